"""The misclosures, residuals and standard deviations of a GNSS survey beside the regulation's limits for class 1.

`solution.free` is the adjustment with one point fixed, and `solution.final` the one with all the known points held. A
known point's misfit is its listed position minus its position in `solution.free`.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool import parameters
from ....tool.job import Job
from ..common import regulation
from ..common.circuits import circuit_names
from ..common.regulation import Limit, Limits

if TYPE_CHECKING:
    from .....geodesy.gnss import Closures, Control, GnssAdjustment
    from .read import VectorNetwork

# N is a number of baselines: those of a loop, or those between a known point and the fixed one.
LIMITS = {
    "LIMIT_LOOP": Limit(mark("Limit of a loop (mm), times √N for N baselines"), defaults=[25], article="27③"),
    "LIMIT_REPEAT": Limit(mark("Limit of a repeated baseline (mm)"), defaults=[25], article="27③"),
    "LIMIT_CONTROL": Limit(mark("Limit of a known point's misfit (mm)"), defaults=[100], article="28②"),
    "LIMIT_CONTROL_SIDE": Limit(
        mark("Added to a known point's limit (mm), times √N for N baselines"), defaults=[40], article="28②"
    ),
    "LIMIT_SLOPE": Limit(mark("Limit of a slope distance's residual (mm)"), defaults=[80], article="28③"),
    "LIMIT_HORIZONTAL": Limit(mark("Limit of a new point's horizontal σ (mm)"), defaults=[100], article="28③"),
    "LIMIT_HEIGHT": Limit(mark("Limit of a new point's vertical σ (mm)"), defaults=[200], article="28③"),
}
# Metres. A smaller misfit is only the noise of the arithmetic.
_NO_MISFIT = 1e-5


class GnssChecks(NamedTuple):
    """Each thing that is limited in a GNSS survey."""

    loops: LimitCheck
    """The misclosures in X, Y and Z of the loops of three or more baselines."""
    repeats: LimitCheck
    """The differences in X, Y and Z between two observations of one baseline."""
    control: LimitCheck
    """The known points' misfits, with one point fixed."""
    components: LimitCheck
    """The residuals in X, Y and Z, with one point fixed."""
    slopes: LimitCheck
    """The residuals of the slope distances, with all the control held."""
    horizontal: LimitCheck
    """The horizontal standard deviations of the new points."""
    vertical: LimitCheck
    """The standard deviations of the new points' heights."""


def limit_parameters() -> Iterator[Any]:
    """Yield a parameter for each of the regulation's limits, and LIMIT_RESIDUAL, for which it sets no value."""
    yield from regulation.limit_parameters(LIMITS)
    yield parameters.number(
        "LIMIT_RESIDUAL",
        "Limit of a component's residual (mm)",
        "The limit for the residuals of ΔX, ΔY and ΔZ in the adjustment with one point fixed. The accuracy form "
        "(정확도 관리표) has a column for this limit. Zero leaves that column empty.",
        default=0.0,
        within=parameters.FROM_ZERO,
        advanced=True,
    )


def _check_control(limits: Limits, names: list[str], solution: GnssAdjustment) -> LimitCheck:
    """Return the length of each known point's misfit beside its limit. `names` are those of the known points.

    The limit grows with `solution.sides`, the fewest baselines between the fixed point and each known point.
    """
    misfits = geodesy.gnss.misfit_lengths(solution.misfits)
    allowed = limits.value("LIMIT_CONTROL") + limits.term("LIMIT_CONTROL_SIDE") * np.sqrt(solution.sides)
    # The point that was fixed fits by construction, so it gets a limit of NaN and does not count as a pass.
    is_the_fixed_point = (solution.sides == 0) & (misfits < _NO_MISFIT)
    return LimitCheck(
        title=tr("Control check"),
        rule=limits.rule("{} + {}·√N", "LIMIT_CONTROL", "LIMIT_CONTROL_SIDE"),
        names=names,
        values=misfits[:, None],
        limits=np.where(is_the_fixed_point, np.nan, allowed),
    )


def check_limits(
    job: Job, network: VectorNetwork, control: Control, solution: GnssAdjustment, closures: Closures, new_points: Array
) -> GnssChecks:
    """Return each misclosure, misfit, residual and standard deviation beside its limit."""
    limits = Limits(job, LIMITS)
    vectors = network.vectors
    baselines = network.observations.labels
    loops = circuit_names(network.names, closures.loops)
    is_repeat = closures.sides == 2  # a baseline that was observed twice is a loop of two vectors
    new_names = [network.names[station] for station in new_points]
    covariance = solution.final.local_covariance()[new_points]
    sd_horizontal = geodesy.adjustment.horizontal_deviations(covariance)
    sd_up = geodesy.adjustment.standard_deviations(covariance)[:, 2]
    component_residuals = geodesy.gnss.component_residuals(solution.free.xyz, vectors)
    slope_residuals = geodesy.gnss.slope_residuals(solution.final.xyz, vectors)
    return GnssChecks(
        loops=limits.check(
            "LIMIT_LOOP",
            tr("Loop misclosures"),
            loops[~is_repeat].tolist(),
            closures.misclosure[~is_repeat],
            formula="{}·√N",
            times=np.sqrt(closures.sides[~is_repeat]),
        ),
        repeats=limits.check(
            "LIMIT_REPEAT", tr("Repeated baselines"), loops[is_repeat].tolist(), closures.misclosure[is_repeat]
        ),
        control=_check_control(limits, [network.names[station] for station in control.stations], solution),
        components=limits.check("LIMIT_RESIDUAL", tr("Residuals with one point fixed"), baselines, component_residuals),
        slopes=limits.check("LIMIT_SLOPE", tr("Residuals of the slope distances"), baselines, slope_residuals[:, None]),
        horizontal=limits.check(
            "LIMIT_HORIZONTAL", tr("Horizontal σ of the new points"), new_names, sd_horizontal[:, None]
        ),
        vertical=limits.check("LIMIT_HEIGHT", tr("Vertical σ of the new points"), new_names, sd_up[:, None]),
    )
