"""The report of a network adjustment, in the order in which the work is checked."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..... import geodesy
from .....geodesy.ellipsoids import WGS84, local_axes
from .....geodesy.formats.angles import format_angles
from .....geodesy.messages import listing, tr
from ....outputs import columns
from ....presentation import charts, limits
from ....presentation.facts import ellipsoid_fact, system_facts
from ....presentation.report import Report, TableColumn, fixed
from ...baselines import shared
from ..common.control_check import named, start_report, suspect_rows
from ..common.network_layers import LOCAL_ERRORS, reported_ellipses
from . import adjustment_layers as layers
from .diagnosis import global_tests, variance_used
from .survey import Survey

_AXES = ("ΔX", "ΔY", "ΔZ")


def _summary(report: Report, survey: Survey) -> None:
    names = survey.network.names
    final = survey.checked.final
    report.heading(tr("Result"))
    report.facts(
        [
            (tr("Stations"), len(names)),
            (tr("Fixed"), named([names[at] for at in survey.held])),
            (tr("Baselines"), len(survey.network.vectors.start)),
            (tr("Degrees of freedom"), final.freedom),
            (tr("Standard deviation of unit weight"), fixed(np.sqrt(final.variance_factor), 3)),
            (tr("Outliers, the worst first"), named(list(map(survey.network.line_name, survey.outliers)))),
            (
                tr("Suspect known points"),
                named([survey.accuracy.control.names[row] for row in suspect_rows(survey.checked.control)]),
            ),
            (tr("Stations that nothing checks"), named([names[at] for at in survey.checked.unchecked])),
        ]
    )
    for _, sentence in global_tests(survey):
        report.paragraph(sentence)
    report.paragraph(variance_used(survey))
    limits.summarise(report, survey.accuracy)


def _map(report: Report, survey: Survey) -> None:
    final = survey.checked.final
    vectors = survey.network.vectors
    middle = final.xyz.mean(axis=0)
    north, east, _ = local_axes(*WGS84.from_geocentric(middle)[:2]) @ (final.xyz - middle).T
    major, minor, azimuth = geodesy.gnss.network.error_ellipses(final.local_covariance())
    sketch = charts.Sketch(
        north=north,
        east=east,
        names=survey.network.names,
        known=survey.held,
        start=vectors.start,
        end=vectors.end,
        flagged=survey.outliers,
        major=major,
        minor=minor,
        azimuth=azimuth,
    )
    report.heading(tr("Network map"))
    caption = tr("Known points are triangles, and outliers red. The arrow points to true north.")
    report.chart(charts.network_map(sketch, tr("(95% error ellipses)")), caption)


def _observed(report: Report, survey: Survey) -> None:
    vectors = survey.network.vectors
    errors = geodesy.gnss.network.standard_deviations(vectors.covariance)
    report.heading(tr("Observed vectors"))
    report.table(
        TableColumn(tr("Baseline"), survey.accuracy.slopes.names),
        *(column.reported(values) for column, values in zip(shared.VECTOR, vectors.difference.T)),
        TableColumn(f"{tr('Slope distance')} (m)", np.linalg.norm(vectors.difference, axis=1), 3),
        *(column.reported_in_mm(values) for column, values in zip(layers.GEOCENTRIC_ERRORS, errors.T)),
        flagged=survey.outliers,
    )
    closures = survey.closures
    accuracy = survey.accuracy
    is_loop = closures.sides > 2
    length = f"{tr('Length')} (m)"
    sizes = TableColumn("N", closures.sides[is_loop], 0), TableColumn(length, closures.length[is_loop], 1)
    accuracy.loops.add_to(report, tr("Stations"), _AXES, *sizes)
    accuracy.repeats.add_to(report, tr("Stations"), _AXES, TableColumn(length, closures.length[~is_loop] / 2, 1))


def _control(report: Report, survey: Survey) -> None:
    checked = survey.checked
    if len(checked.misfits) < 2:
        return
    suspects = suspect_rows(checked.control)
    survey.accuracy.control.add_to(
        report,
        tr("Point name"),
        [tr("Miss")],
        TableColumn(tr("Suspect"), [tr("Yes") if row in suspects else "" for row in range(len(checked.sides))]),
        TableColumn("N", checked.sides, 0),
        *(TableColumn(f"d{axis} (mm)", 1000 * values, 1) for axis, values in zip("NEU", checked.misfits.T)),
    )
    origins = listing([survey.network.names[at] for at in checked.origins])
    report.paragraph(
        tr(
            "Known minus computed with only {name} fixed, N vectors away.",
            name=origins,
        )
    )


def _stations(report: Report, survey: Survey) -> None:
    values = survey.values
    names = columns.NAME.reported(survey.network.names)
    plane = [
        column
        for column in (columns.NORTH, columns.EAST, columns.ORTHOMETRIC_HEIGHT, columns.GEOID_HEIGHT)
        if column.name in values
    ]
    report.heading(tr("Adjusted stations; fixed ones are marked"))
    if survey.grid:
        report.paragraph(survey.grid.title)
    if survey.grid or "geoid" in values:
        report.table(names, *(column.reported(values[column.name]) for column in plane), flagged=survey.held)
    report.table(
        names,
        columns.LATITUDE_DMS.reported(format_angles(values["lat"])),
        columns.LONGITUDE_DMS.reported(format_angles(values["lon"])),
        shared.HEIGHT.reported(values["h_ell"]),
        *(column.reported_in_mm(values[column.name]) for column in LOCAL_ERRORS),
        reported_ellipses(survey.checked.final.local_covariance()),
        flagged=survey.held,
    )
    report.table(
        names,
        *(column.reported(values[column.name]) for column in shared.GEOCENTRIC),
        *(column.reported_in_mm(values[column.name]) for column in layers.GEOCENTRIC_ERRORS),
        flagged=survey.held,
    )
    for check in (survey.accuracy.horizontal, survey.accuracy.vertical):
        check.add_to(report, tr("Point name"), ["σ"])


def _residuals(report: Report, survey: Survey) -> None:
    values = layers.residual_values(survey)
    by_size = np.argsort(-np.nan_to_num(values["w_max"])).tolist()
    order = list(dict.fromkeys(survey.outliers + by_size))
    report.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))
    report.table(
        TableColumn(tr("Baseline"), list(map(survey.network.line_name, order))),
        *(column.reported_in_mm(values[column.name][order]) for column in layers.MISSES),
        *(column.reported(values[column.name][order]) for column in (*layers.TESTS, layers.FREE_TEST)),
        flagged=range(len(survey.outliers)),
    )
    if np.isfinite(survey.accuracy.components.limits).any():
        survey.accuracy.components.add_to(report, tr("Baseline"), _AXES)
    survey.accuracy.slopes.add_to(report, tr("Baseline"), ["v"])


def build(survey: Survey, job: str, surveyor: str, sources: Sequence[str]) -> Report:
    report = start_report(job, surveyor, sources)
    for part in (_summary, _map, _observed, _control, _stations, _residuals):
        part(report, survey)
    report.method(
        tr(
            "Geocentric vectors are adjusted by least squares, weighted by their inverse covariances: first with one "
            "point fixed, to test the vectors and the known points, and then with all the control held. Residuals "
            "are adjusted minus observed, in north, east and up. Outliers are found one at a time at |w| > 3.29 "
            "(0.1%), and stay in the adjustment: remove or re-observe them, and adjust again."
        ),
        facts=[
            ellipsoid_fact(WGS84),
            *(system_facts(survey.grid) if survey.grid else ()),
            (tr("Factor on the stated errors in w"), fixed(survey.checked.final.test_scale, 2)),
        ],
    )
    return report
