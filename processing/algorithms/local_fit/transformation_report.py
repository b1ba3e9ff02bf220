"""The report of a fitted transformation, and the columns of residuals that it shares with the tool's layer.

The plane models are helmert, rigid and affine. The regional models add local shifts to a Helmert transformation:
"blocks" one shift for each named block of land, and "collocation" a field of shifts that is interpolated between the
common points. For a regional model, `fit` has the residuals of the whole model, but `fit.transformation` and
`fit.parameters` are those of the Helmert part alone.

A point's leave-one-out error, `loo` for short, is its residual from a fit to all the other points.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from .... import geodesy
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array, rms
from ...outputs import columns
from ...outputs.columns import metres
from ...presentation import charts
from ...presentation.report import Report, TableColumn, fixed
from .common_points import CommonPoints

if TYPE_CHECKING:
    from ....geodesy.local_fit import Blocks, Collocation, RegionalFit
    from ....geodesy.local_fit.plane import PlaneFit

RESIDUALS = (
    metres("d_north", mark("North residual"), "target minus transformed"),
    metres("d_east", mark("East residual"), "target minus transformed"),
    metres("loo_north", mark("North, left out"), "the residual with the point left out of the fit"),
    metres("loo_east", mark("East, left out"), "the residual with the point left out of the fit"),
)
ERROR = metres(
    "sd_loo",
    mark("Expected error, left out"),
    "the standard deviation expected of `loo_north` and of `loo_east`; only for the Blocks and Collocation models",
)
_FIELD_ARROWS = 24  # about this many arrows along the longer side of the map of collocation's field
_LONGEST_SHIFT_ARROW = 18  # in the chart's own units


def model_titles() -> dict[str, str]:
    """Return the translated title of each model, by its key, in the order of the tool's choices."""
    return {
        "helmert": tr("Helmert: shift, rotation and scale"),
        "rigid": tr("Rigid: shift and rotation"),
        "affine": tr("Affine: six parameters"),
        "blocks": tr("Blocks: Helmert and each block's mean shift"),
        "collocation": tr("Collocation: Helmert and a field of residuals"),
    }


def residual_columns(fit: PlaneFit) -> dict[str, Array]:
    """Return the values of each column of RESIDUALS, in metres, by the column's name."""
    d_north, d_east = fit.residuals.T
    loo_north, loo_east = fit.leave_one_out.T
    return {"d_north": d_north, "d_east": d_east, "loo_north": loo_north, "loo_east": loo_east}


def arrow_columns(model: str) -> tuple[str, str]:
    """Return the names of the north and east columns to draw as arrows.

    Collocation leaves almost no residual at the common points, so its arrows are the leave-one-out errors.
    """
    return ("loo_north", "loo_east") if model == "collocation" else ("d_north", "d_east")


def _add_summary(report: Report, model: str, fit: PlaneFit, tolerance: float) -> None:
    """Add the main figures of the fit, and its parameters."""
    used = ~fit.outlier
    leave_one_out_rms = rms(geodesy.local_fit.assessment.miss_lengths(fit.leave_one_out[used]))
    report.facts(
        [
            (tr("Model"), model_titles()[model]),
            (tr("Common points"), f"{used.sum()} / {len(used)}"),
            (tr("Tolerance (m)"), f"{tolerance:g}"),
            (f"{tr('Standard deviation')} (m)", fixed(fit.sigma, 4)),
            (f"{tr('Leave-one-out rms')} (m)", fixed(leave_one_out_rms, 4)),
        ]
    )
    decimals = 9 if fit.transformation.model == "affine" else 4
    report.table(
        TableColumn(tr("Parameter"), [parameter.name for parameter in fit.parameters]),
        TableColumn(tr("Value"), [parameter.value for parameter in fit.parameters], decimals),
        TableColumn(tr("Standard error"), [parameter.error for parameter in fit.parameters], decimals),
    )


def _add_comparison(
    report: Report, misfits_by_title: Mapping[str, Array], used: Array, tolerance: float, chosen_title: str
) -> None:
    """Add a table of how well each model predicts the common points, with the chosen model's row highlighted.

    `misfits_by_title` has each model's leave-one-out errors, as rows of north and east in metres. Only the points in
    the mask `used` count, which are those that the chosen model did not leave out as outliers.
    """
    titles = list(misfits_by_title)
    summaries = [
        geodesy.local_fit.assessment.summarise_misses(misfits[used], tolerance) for misfits in misfits_by_title.values()
    ]
    report.heading(tr("The models compared by leave-one-out"))
    report.table(
        TableColumn(tr("Model"), titles),
        TableColumn("RMS (m)", [summary.rms for summary in summaries], 3),
        TableColumn(f"{tr('Median')} (m)", [summary.median for summary in summaries], 3),
        TableColumn(f"{tr('Largest')} (m)", [summary.largest for summary in summaries], 3),
        TableColumn(f"{tr('Within the tolerance')} (%)", [summary.percent_within for summary in summaries], 0),
        flagged=[titles.index(chosen_title)],
    )
    report.paragraph(
        tr(
            "Each point is predicted from a fit to the other points. All the models are compared on the points that "
            "the chosen model uses."
        )
    )


def _add_shift_map(report: Report, fit: PlaneFit, source_places: Array, shifts: Array) -> None:
    """Add a map, in the target system, of the shifts that a regional model adds to its Helmert part.

    `source_places` are where to draw the arrows, in source coordinates. `shifts` are in metres. Both are rows of north
    and east.
    """
    north, east = fit.transformation.forward(source_places).T
    none_flagged = np.zeros(len(source_places), dtype=bool)
    chart = charts.arrow_map(
        (north, east), shifts[:, 0], shifts[:, 1], none_flagged, (), " m", longest=_LONGEST_SHIFT_ARROW
    )
    report.chart(chart, tr("The arrows show the shifts that are added to the Helmert transformation."))


def _add_blocks(report: Report, points: CommonPoints, fit: PlaneFit, transformation: Blocks) -> None:
    """Add each block's shift, as a table and as a map."""
    used = ~fit.outlier
    block_of_point = np.array(points.blocks)[used]
    # The transformation lists its blocks in sorted order, as np.unique does.
    block_names = list(transformation.shifts)
    _, point_counts = np.unique(block_of_point, return_counts=True)
    north, east = transformation.shifts_of(block_names).T
    report.heading(tr("The shift of each block"))
    report.table(
        TableColumn(tr("Block"), block_names),
        TableColumn(tr("Common points"), point_counts, 0),
        TableColumn(f"{tr('North')} (m)", north, 3),
        TableColumn(f"{tr('East')} (m)", east, 3),
    )
    _add_shift_map(report, fit, points.source[used], transformation.shifts_of(block_of_point.tolist()))


def _grid_over(points: Array) -> Array:
    """Return the nodes of a square grid that reaches at least one step past some points, as rows of north and east."""
    step = np.ptp(points, axis=0).max() / _FIELD_ARROWS
    south, west = points.min(axis=0)
    north, east = points.max(axis=0)
    northings = np.arange(south - step, north + 2 * step, step)
    eastings = np.arange(west - step, east + 2 * step, step)
    return np.stack(np.meshgrid(northings, eastings), axis=-1).reshape(-1, 2)


def _add_field(report: Report, points: CommonPoints, fit: PlaneFit, transformation: Collocation) -> None:
    """Add the covariance of collocation's field, and a map of the field."""
    covariance = transformation.field.covariance
    report.heading(tr("The field of residuals"))
    report.facts(
        [
            (tr("Signal σ (m)"), fixed(covariance.signal, 3)),
            (tr("Correlation length L (m)"), fixed(covariance.length, 0)),
            (tr("Rounding ε (m)"), fixed(covariance.rounding, 0)),
            (tr("Noise (m)"), fixed(covariance.noise, 3)),
        ]
    )
    nodes = _grid_over(points.source[~fit.outlier])
    _add_shift_map(report, fit, nodes, transformation.field.at(nodes * points.unit))


def _add_regional_part(report: Report, points: CommonPoints, fitted: RegionalFit) -> None:
    """Add a regional model's shifts, and whether its expected errors are realistic. For a plane model, add nothing."""
    transformation = fitted.transformation
    if isinstance(transformation, geodesy.local_fit.Blocks):
        _add_blocks(report, points, fitted.fit, transformation)
    elif isinstance(transformation, geodesy.local_fit.Collocation):
        _add_field(report, points, fitted.fit, transformation)
    else:
        return
    used = ~fitted.fit.outlier
    share = geodesy.local_fit.assessment.share_within_two_sigma(fitted.fit.leave_one_out[used], fitted.errors[used])
    if share is not None:
        report.paragraph(
            tr("{share:.0%} of the leave-one-out errors are within twice their expected error (σ).", share=share)
        )


def _add_residuals(report: Report, points: CommonPoints, model: str, fit: PlaneFit, names: Sequence[str]) -> None:
    """Add every point's residuals, as a map and as a table."""
    report.heading(tr("Residuals"))
    north, east = fit.transformation.forward(points.source).T
    values = residual_columns(fit)
    north_column, east_column = arrow_columns(model)
    caption = tr(
        "The arrows show listed minus computed coordinates. The arrows of outliers are red, and may be drawn shorter "
        "than to scale."
    )
    if model == "collocation":
        caption += " " + tr("Each point is computed from the others.")
    chart = charts.arrow_map((north, east), values[north_column], values[east_column], fit.outlier, names, " m")
    report.chart(chart, caption)
    report.table(
        columns.NAME.reported(names),
        *(column.reported(values[column.name]) for column in RESIDUALS),
        flagged=np.flatnonzero(fit.outlier).tolist(),
    )


def _add_method(report: Report, model: str, fit: PlaneFit) -> None:
    """Add how the fit was made, and for a plane model its PROJ pipeline."""
    if model in geodesy.local_fit.plane.MODELS:
        method = tr(
            "The transformation is fitted by least squares, starting from the half of the points that agree best. A "
            "point is left out if its residual exceeds both the tolerance and four times the standard deviation of "
            "the other points. This is not an officially certified cadastral result."
        )
        report.method(method, facts=[("PROJ", fit.transformation.pipeline())])
    else:
        method = tr(
            "The parameters are those of the Helmert part. A point is left out only if none of its neighbours agrees "
            "with it, and it misses by more than the tolerance and by four times its expected error. This is not an "
            "officially certified cadastral result."
        )
        report.method(method, facts=())


def build(
    points: CommonPoints,
    model: str,
    fitted: RegionalFit,
    every_fit: Mapping[str, PlaneFit],
    national_misfits: Array | None,
    names: Sequence[str],
    tolerance: float,
) -> Report:
    """Return the report of `fitted`, which is the fit of the chosen `model` to the points.

    `every_fit` has the fit of each model to compare, the chosen one included. `national_misfits` are the residuals of
    a plain conversion between the two systems, or None if the systems are not given. `tolerance` is in metres.
    """
    titles = model_titles()
    misfits_by_title = {}
    if national_misfits is not None:
        misfits_by_title[tr("The national shift alone, without a fit")] = national_misfits
    for compared_model, compared_fit in every_fit.items():
        misfits_by_title[titles[compared_model]] = compared_fit.leave_one_out

    report = Report()
    _add_summary(report, model, fitted.fit, tolerance)
    _add_comparison(report, misfits_by_title, ~fitted.fit.outlier, tolerance, titles[model])
    _add_regional_part(report, points, fitted)
    _add_residuals(report, points, model, fitted.fit, names)
    _add_method(report, model, fitted.fit)
    return report
