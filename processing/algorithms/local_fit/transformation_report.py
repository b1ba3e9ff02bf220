"""The report of a fitted transformation."""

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
    from ....geodesy.local_fit import RegionalFit
    from ....geodesy.local_fit.plane import PlaneFit

RESIDUALS = (
    metres("d_north", mark("North residual"), "target minus transformed"),
    metres("d_east", mark("East residual"), "target minus transformed"),
    metres("loo_north", mark("North, left out"), "the residual with the point left out of the fit"),
    metres("loo_east", mark("East, left out"), "the residual with the point left out of the fit"),
)
ERROR = metres("sd_loo", mark("Expected error, left out"), "σ of each of those two; for `blocks` and `collocation`")
_FIELD_ARROWS = 24  # along a side of the map


def models() -> dict[str, str]:
    return {
        "helmert": tr("Helmert: shift, rotation and scale"),
        "rigid": tr("Rigid: shift and rotation"),
        "affine": tr("Affine: six parameters"),
        "blocks": tr("Blocks: Helmert and each block's mean shift"),
        "collocation": tr("Collocation: Helmert and a field of residuals"),
    }


def residuals(fit: PlaneFit) -> dict[str, Array]:
    d_north, d_east = fit.residuals.T
    loo_north, loo_east = fit.leave_one_out.T
    return {"d_north": d_north, "d_east": d_east, "loo_north": loo_north, "loo_east": loo_east}


def arrow_columns(model: str) -> tuple[str, str]:
    """Collocation passes through its points, so only leaving them out shows anything."""
    return ("loo_north", "loo_east") if model == "collocation" else ("d_north", "d_east")


def _comparison(report: Report, errors: Mapping[str, Array], used: Array, tolerance: float, chosen: str) -> None:
    misses = [np.linalg.norm(error[used], axis=1) for error in errors.values()]
    misses = [miss[np.isfinite(miss)] if np.isfinite(miss).any() else np.array([np.nan]) for miss in misses]
    within = [np.nan if np.isnan(miss[0]) else 100 * (miss <= tolerance).mean() for miss in misses]
    report.heading(tr("The models compared by leave-one-out"))
    report.table(
        TableColumn(tr("Model"), list(errors)),
        TableColumn("RMS (m)", list(map(rms, misses)), 3),
        TableColumn(f"{tr('Median')} (m)", list(map(np.median, misses)), 3),
        TableColumn(f"{tr('Largest')} (m)", list(map(np.max, misses)), 3),
        TableColumn(f"{tr('Within the tolerance')} (%)", within, 0),
        flagged=[list(errors).index(chosen)],
    )
    report.paragraph(
        tr("Each point is predicted from the others. All models are judged on the points that this one uses.")
    )


def _regional(report: Report, points: CommonPoints, fitted: RegionalFit) -> None:
    """What is added to the Helmert transformation, as figures and as a map."""
    transformation = fitted.transformation
    used = ~fitted.fit.outlier
    places = points.source[used]
    if isinstance(transformation, geodesy.local_fit.Blocks):
        blocks = np.array(points.blocks)[used]
        report.heading(tr("The shift of each block"))
        north, east = transformation.shifts_of(list(transformation.shifts)).T
        report.table(
            TableColumn(tr("Block"), list(transformation.shifts)),
            TableColumn(tr("Common points"), np.unique(blocks, return_counts=True)[1], 0),
            TableColumn(f"{tr('North')} (m)", north, 3),
            TableColumn(f"{tr('East')} (m)", east, 3),
        )
        shifts = transformation.shifts_of(blocks.tolist())
    elif isinstance(transformation, geodesy.local_fit.Collocation):
        report.heading(tr("The field of residuals"))
        titles = tr("Signal σ (m)"), tr("Correlation length L (m)"), tr("Rounding ε (m)"), tr("Noise (m)")
        report.facts(zip(titles, map(fixed, transformation.field.covariance, (3, 0, 0, 3))))
        step = np.ptp(places, axis=0).max() / _FIELD_ARROWS
        axes = (
            np.arange(low - step, high + 2 * step, step) for low, high in zip(places.min(axis=0), places.max(axis=0))
        )
        places = np.stack(np.meshgrid(*axes), axis=-1).reshape(-1, 2)
        shifts = transformation.field.at(places * points.unit)
    else:
        return
    north, east = fitted.fit.transformation.forward(places).T
    chart = charts.arrow_map(
        (north, east), shifts[:, 0], shifts[:, 1], np.zeros(len(places), dtype=bool), (), " m", longest=18
    )
    report.chart(chart, tr("What is added to the Helmert transformation."))
    inside = np.abs(fitted.fit.leave_one_out[used]) <= 2 * fitted.errors[used, None]
    if (checked := np.isfinite(fitted.fit.leave_one_out[used])).any():
        report.paragraph(
            tr("{share:.0%} of the leave-one-out errors are within twice their stated σ.", share=inside[checked].mean())
        )


def build(
    points: CommonPoints,
    model: str,
    fitted: RegionalFit,
    others: Mapping[str, PlaneFit],
    nominal: Array | None,
    names: Sequence[str],
    tolerance: float,
) -> Report:
    """`nominal` is what the plain conversion between the two systems leaves."""
    fit = fitted.fit
    source = points.source
    used = ~fit.outlier
    report = Report()
    report.facts(
        [
            (tr("Model"), models()[model]),
            (tr("Common points"), f"{used.sum()} / {len(used)}"),
            (tr("Tolerance (m)"), f"{tolerance:g}"),
            (f"{tr('Standard deviation')} (m)", fixed(fit.sigma, 4)),
            (f"{tr('Leave-one-out rms')} (m)", fixed(rms(np.linalg.norm(fit.leave_one_out[used], axis=1)), 4)),
        ]
    )
    decimals = 9 if fit.transformation.model == "affine" else 4
    report.table(
        TableColumn(tr("Parameter"), [parameter.name for parameter in fit.parameters]),
        TableColumn(tr("Value"), [parameter.value for parameter in fit.parameters], decimals),
        TableColumn(tr("Standard error"), [parameter.error for parameter in fit.parameters], decimals),
    )
    errors = {} if nominal is None else {tr("No fit: the national shift"): nominal}
    errors |= {models()[name]: other.leave_one_out for name, other in others.items()}
    _comparison(report, errors, used, tolerance, models()[model])
    _regional(report, points, fitted)
    report.heading(tr("Residuals"))
    north, east = fit.transformation.forward(source).T
    values = residuals(fit)
    northward, eastward = (values[name] for name in arrow_columns(model))
    caption = tr("Listed minus computed. Outliers are red, and may be cut short.")
    if model == "collocation":
        caption += " " + tr("Each point is computed from the others.")
    report.chart(charts.arrow_map((north, east), northward, eastward, fit.outlier, names, " m"), caption)
    report.table(
        columns.NAME.reported(names),
        *(column.reported(values[column.name]) for column in RESIDUALS),
        flagged=np.flatnonzero(fit.outlier).tolist(),
    )
    if model in geodesy.local_fit.plane.MODELS:
        method = tr(
            "Least squares, starting from the half of the points that agree best. A point is left out if it misses by "
            "more than the tolerance and by four times the others' scatter. This is not an officially certified "
            "cadastral result."
        )
        report.method(method, facts=[("PROJ", fit.transformation.pipeline())])
    else:
        method = tr(
            "The parameters are those of the Helmert part. A point is left out only if none of its neighbours agrees "
            "with it, and it misses by more than the tolerance and by four times its expected error. This is not an "
            "officially certified cadastral result."
        )
        report.method(method, facts=())
    return report
