"""Converting data between the tools and the core's `terrestrial` package, which solves traverses and levelling."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from .global_test import global_test
from .observations import ObservationTable
from .result import AdjustmentResult, ControlCheck, Terms

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, KnownPoints


def known_points(values: Array, errors: Array) -> KnownPoints:
    """Return the points whose `values` are not NaN, as the core's record of known points.

    `values` is (points, axes), and `errors` has a standard deviation for each point, both in metres. A point whose
    standard deviation is NaN or zero is fixed.
    """
    points = np.flatnonzero(np.isfinite(values[:, 0]))
    return geodesy.terrestrial.KnownPoints(points=points, values=values[points], errors=np.nan_to_num(errors[points]))


def terrestrial_result(
    observations: ObservationTable,
    held: Array,
    adjusted: AdjustedNetwork,
    *,
    axes: Sequence[str],
    weight_column: str,
    values: dict[str, Any],
    positions: Array,
    system: Any,
    checks: Sequence[LimitCheck],
) -> AdjustmentResult:
    """Return the core's solution as an `AdjustmentResult`.

    `held` are the known points, in the order in which the core had them. `axes` name what was adjusted, of "north",
    "east" and "up". `weight_column` names the column that gives a known point's standard deviation. `values` are the
    output columns by name, to which `name` and `fixed` are added in the result. `positions`, `system` and `checks`
    become the result's fields of those names.
    """
    blunders = adjusted.blame
    is_checked = np.isfinite(blunders.misfits).any(axis=1)
    control = ControlCheck(
        points=held,
        axes=axes,
        misfits=blunders.misfits,
        misfit_lengths=np.where(is_checked, np.linalg.norm(np.nan_to_num(blunders.misfits), axis=1), np.nan),
        test=blunders.control,
        rivals=blunders.rivals,
    )
    # The known points are blamed only if no observation is suspected: as an outlier, or as one of the `links`, which
    # may be wrong in place of a known point.
    may_be_an_observation = any(blunders.outliers + blunders.control.links)
    control_at_fault = blunders.control.disagrees and not may_be_an_observation
    is_known = np.isin(np.arange(len(observations.names)), held)
    return AdjustmentResult(
        terms=Terms(
            held_points=mark("Known points"),
            observations=mark("Observations"),
            observation_in_korean="관측",
            weight_columns=weight_column,
        ),
        observations=observations,
        values=values | {"name": observations.names, "fixed": is_known},
        is_adjusted=np.isfinite(adjusted.values[:, 0]),
        held=held.tolist(),
        positions=positions,
        system=system,
        tests=[global_test(adjusted.vtpv, adjusted.freedom, control_at_fault)],
        variance_factor=adjusted.variance_factor,
        applied_variance=adjusted.applied_variance,
        largest_w=np.abs(adjusted.standardised),
        test_scale=blunders.scale,
        outlier_groups=blunders.outliers,
        control=control,
        checks=checks,
        unchecked_points=adjusted.unchecked,
        unchecked_observations=adjusted.unchecked_observations.tolist(),
    )


def blunder_method() -> str:
    """Return the report's paragraph on how the core searches a terrestrial network for blunders."""
    return tr(
        "Residuals are adjusted minus observed. To find blunders, the known points are treated as weighted "
        "observations and tested together with the others. Outliers are found one at a time, where the standardised "
        "residual |w| > 3.29 (a significance level of 0.1%). Nothing is left out automatically: remove or re-observe "
        "what is reported, and adjust again."
    )
