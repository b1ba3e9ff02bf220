"""The report of a fitted transformation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.arrays import Array, rms
from ....geodesy.messages import mark, tr
from ...outputs import columns
from ...outputs.columns import metres
from ...presentation import charts
from ...presentation.report import Report, TableColumn, fixed

if TYPE_CHECKING:
    from ....geodesy.plane_fit import PlaneFit

RESIDUALS = (
    metres("d_north", mark("North residual"), "target minus transformed"),
    metres("d_east", mark("East residual"), "target minus transformed"),
    metres("loo_north", mark("North, left out"), "the residual with the point left out of the fit"),
    metres("loo_east", mark("East, left out"), "the residual with the point left out of the fit"),
)


def models() -> dict[str, str]:
    return {
        "helmert": tr("Helmert: shift, rotation and scale"),
        "rigid": tr("Rigid: shift and rotation"),
        "affine": tr("Affine: six parameters"),
    }


def residuals(fit: PlaneFit) -> dict[str, Array]:
    d_north, d_east = fit.residuals.T
    loo_north, loo_east = fit.leave_one_out.T
    return {"d_north": d_north, "d_east": d_east, "loo_north": loo_north, "loo_east": loo_east}


def build(fit: PlaneFit, names: Sequence[str], source: Array, tolerance: float) -> Report:
    used = ~fit.outlier
    report = Report()
    report.facts(
        [
            (tr("Model"), models()[fit.transformation.model]),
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
    north, east = fit.transformation.forward(source).T
    values = residuals(fit)
    report.chart(
        charts.arrow_map((north, east), values["d_north"], values["d_east"], fit.outlier, names, " m"),
        tr("Listed minus computed. Outliers are red, and may be cut short."),
    )
    report.table(
        columns.NAME.reported(names),
        *(column.reported(values[column.name]) for column in RESIDUALS),
        flagged=np.flatnonzero(fit.outlier).tolist(),
    )
    report.method(
        tr(
            "Least squares, starting from the half of the points that agree best. A point is left out if it misses by "
            "more than the tolerance and by four times the others' scatter. This is not an officially certified "
            "cadastral result."
        ),
        facts=[("PROJ", fit.transformation.pipeline())],
    )
    return report
