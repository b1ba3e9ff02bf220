"""The report of an adjusted field book, in the order in which the work is checked."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import tr
from ....outputs import columns
from ....presentation import charts
from ....presentation.facts import system_facts
from ....presentation.report import Report, TableColumn
from ..common import network_layers, papers
from ..common.work import are_loops
from .survey import Survey
from .survey_accuracy import sides_of


def _map(report: Report, survey: Survey) -> None:
    work = survey.work
    drawn = np.flatnonzero(np.isfinite(work.places[:, 0]))
    is_angle = survey.observations.kind == geodesy.terrestrial.Kind.ANGLE
    backs = np.column_stack([survey.observations.station, survey.observations.back])[is_angle]
    ends = np.vstack([work.book.ends, backs])
    lines = np.flatnonzero(np.isin(ends, drawn).all(axis=1))
    major, minor, azimuth = geodesy.gnss.network.error_ellipses(work.adjusted.ellipse_covariance[drawn])
    sketch = charts.Sketch(
        north=work.places[drawn, 0],
        east=work.places[drawn, 1],
        names=work.names_of(drawn),
        known=np.searchsorted(drawn, work.known.points).tolist(),
        start=np.searchsorted(drawn, ends[lines, 0]),
        end=np.searchsorted(drawn, ends[lines, 1]),
        flagged=np.flatnonzero(np.isin(lines, work.book.rows[work.outliers])).tolist(),
        major=major,
        minor=minor,
        azimuth=azimuth,
    )
    report.heading(tr("Network map"))
    caption = tr("Known points are triangles, and outliers red. The arrow points to grid north.")
    report.chart(charts.network_map(sketch, tr("(95% error ellipses)")), caption)


def _closures(report: Report, survey: Survey) -> None:
    traverses = survey.traverses
    accuracy = survey.accuracy
    is_loop = are_loops(survey.traverses.ways)
    accuracy.angular.add_to(report, tr("Stations"), [tr("Misclosure")], TableColumn("n", traverses.angles, 0))
    for check, rows in ((accuracy.routes, ~is_loop), (accuracy.loops, is_loop)):
        check.add_to(
            report,
            tr("Stations"),
            [tr("Misclosure")],
            TableColumn("N", sides_of(traverses)[rows], 0),
            network_layers.LENGTH.reported(traverses.length[rows]),
            *(TableColumn(f"Δ{axis} (mm)", 1000 * part, 1) for axis, part in zip("NE", traverses.position[rows].T)),
        )
    papers.report_control(survey.work, report, "dN", "dE")


def _reductions(report: Report, survey: Survey) -> None:
    reduced = survey.reductions
    observed = survey.observations
    book = survey.work.book
    if reduced is None:
        return
    labels = np.array(book.labels, dtype=object)
    rows = observed.is_length
    if rows.any():
        report.heading(tr("Reduction of the distances"))
        is_slope = observed.kind[rows] == geodesy.terrestrial.Kind.SLOPE
        report.table(
            TableColumn(tr("Observation"), labels[rows]),
            TableColumn(f"{tr('Slope distance')} (m)", np.where(is_slope, observed.value[rows], np.nan), 4),
            TableColumn(tr("Zenith angle"), format_angles(observed.zenith[rows], 0)),
            TableColumn(f"{tr('Horizontal distance')} (m)", reduced.horizontal[rows], 4),
            TableColumn(f"{tr('Mean height')} (m)", reduced.height[rows], 1),
            TableColumn(f"{tr('On the ellipsoid')} (m)", reduced.ellipsoid[rows], 4),
            TableColumn(tr("Line scale factor"), reduced.line_scale[rows], 7),
            TableColumn(f"{tr('Grid distance')} (m)", reduced.value[rows], 4),
        )
        heights = reduced.heights
        points = np.flatnonzero(np.isfinite(survey.work.places[:, 0]))
        sources = np.select(
            [heights.is_listed, heights.is_carried], [tr("listed"), tr("by zenith angles")], tr("assumed")
        )
        report.heading(tr("Heights for the reductions"))
        report.table(
            columns.NAME.reported(survey.work.names_of(points)),
            columns.ELLIPSOIDAL_HEIGHT._replace(decimals=1).reported(heights.values[points]),
            columns.GEOID_HEIGHT._replace(decimals=1).reported(heights.geoid[points]),
            TableColumn(tr("Source of the height"), sources[points]),
        )
    if (rows := np.isfinite(reduced.arc_to_chord)).any():
        report.heading(tr("Reduction of the angles"))
        report.table(
            TableColumn(tr("Observation"), labels[rows]),
            TableColumn(tr("Observed"), format_angles(observed.value[rows], 2)),
            TableColumn(f"{tr('Arc-to-chord correction')} (″)", reduced.arc_to_chord[rows], 2),
            TableColumn(f"{tr('For the height of the target')} (″)", reduced.skew_normal[rows], 2),
            TableColumn(tr("On the grid"), format_angles(reduced.value[rows] % 360, 2)),
        )


def _stations(report: Report, survey: Survey) -> None:
    work = survey.work
    values = survey.values
    points = np.concatenate([np.sort(work.known.points), survey.new])
    report.heading(tr("Adjusted stations; fixed ones are marked"))
    report.paragraph(
        survey.grid.title if survey.grid else tr("The network is computed on a plain plane, with no reductions.")
    )
    report.table(
        columns.NAME.reported(work.names_of(points)),
        *(column.reported(values[column.name][points]) for column in (columns.NORTH, columns.EAST)),
        *(column.reported_in_mm(values[column.name][points]) for column in network_layers.LOCAL_ERRORS[:2]),
        network_layers.reported_ellipses(work.adjusted.ellipse_covariance[points]),
        flagged=range(len(work.known.points)),
    )
    survey.accuracy.horizontal.add_to(report, tr("Point name"), ["σ"])


def _residuals(report: Report, survey: Survey) -> None:
    work = survey.work
    observed = survey.observations
    accuracy = survey.accuracy
    report.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))
    for check, rows, value in (
        (accuracy.directions, ~observed.is_length, TableColumn(tr("Observed"), format_angles(observed.value, 1))),
        (accuracy.distances, observed.is_length, TableColumn(f"{tr('Observed')} (m)", observed.value, 4)),
    ):
        if rows.any():
            report.paragraph(f"{check.title}. {tr('Limit')}: {check.rule}")
            verdicts = np.full(len(rows), "", dtype=object)
            verdicts[rows] = check.verdicts()
            papers.report_residuals(
                work,
                report,
                rows,
                value,
                TableColumn(f"σ ({check.unit})", check.shown(observed.error), 1),
                TableColumn(f"v ({check.unit})", check.shown(work.adjusted.residuals), 1),
                TableColumn(tr("Verdict"), verdicts),
            )


def build(survey: Survey) -> Report:
    report = papers.start_report(survey.work)
    for part in (_map, _closures, _reductions, _stations, _residuals):
        part(report, survey)
    paragraphs = [
        tr(
            "Angles, directions, bearings and distances are adjusted on the plane by least squares, with an unknown "
            "zero for each set of directions. A route of N sides and n angles is closed as observed minus known, and "
            "its angular misclosure is spread evenly before that of its position is computed."
        )
    ]
    facts = []
    if survey.grid:
        paragraphs.append(
            tr(
                "Distances go to the ellipsoid by Kim's equations 6, 7 and 14, and to the grid by Choi's 2.35. "
                "Directions get his correction 2.34. Bearings are taken as on the grid already. Heights serve only "
                "these reductions, and are not adjusted."
            )
        )
        facts = [
            *system_facts(survey.grid),
            (tr("Coefficient of refraction"), f"{survey.work.job.number('REFRACTION'):g}"),
        ]
    papers.report_method(survey.work, report, *paragraphs, facts=facts)
    return report
