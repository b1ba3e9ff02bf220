"""A GNSS survey beside the limits of the regulation's class 1."""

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
from ..common.regulation import Limit
from .network import Network

if TYPE_CHECKING:
    from .....geodesy.gnss import Closures, Control, GnssAdjustment

_LIMITS = {
    "LIMIT_LOOP": Limit(mark("Limit of a loop, times √N (mm)"), [25], "27③"),
    "LIMIT_REPEAT": Limit(mark("Limit of a repeated baseline (mm)"), [25], "27③"),
    "LIMIT_CONTROL": Limit(mark("Limit of a known point's misfit (mm)"), [100], "28②"),
    "LIMIT_CONTROL_SIDE": Limit(mark("Added to that, times √N (mm)"), [40], "28②"),
    "LIMIT_SLOPE": Limit(mark("Limit of a slope distance's residual (mm)"), [80], "28③"),
    "LIMIT_HORIZONTAL": Limit(mark("Limit of a new point's horizontal σ (mm)"), [100], "28③"),
    "LIMIT_HEIGHT": Limit(mark("Limit of a new point's vertical σ (mm)"), [200], "28③"),
}


class Accuracy(NamedTuple):
    loops: LimitCheck
    repeats: LimitCheck
    control: LimitCheck
    components: LimitCheck
    slopes: LimitCheck
    horizontal: LimitCheck
    vertical: LimitCheck


def limit_parameters() -> Iterator[Any]:
    yield from regulation.limit_parameters(_LIMITS)
    yield parameters.number(
        "LIMIT_RESIDUAL",
        "Limit of a component's residual (mm)",
        "With one point fixed. The form has a column for it; zero leaves that empty.",
        0.0,
        parameters.FROM_ZERO,
        True,
    )


def judge(
    job: Job, network: Network, control: Control, checked: GnssAdjustment, closures: Closures, new: Array
) -> Accuracy:
    """`new` are the stations that are not wholly known."""
    names = np.array(network.names, dtype=object)
    vectors = network.vectors
    lines = list(map(network.line_name, range(len(vectors.start))))
    routes = np.array(["–".join(names[loop.nodes]) for loop in closures.loops], dtype=object)
    is_repeat = closures.sides == 2
    misses = geodesy.gnss.misfit_lengths(checked.misfits)
    limits = regulation.Limits(job, _LIMITS)
    allowed = limits.value("LIMIT_CONTROL") + limits.term("LIMIT_CONTROL_SIDE") * np.sqrt(checked.sides)
    sd = geodesy.gnss.network.standard_deviations(checked.final.local_covariance())[new]
    return Accuracy(
        loops=limits.check(
            "LIMIT_LOOP",
            tr("Loop misclosures"),
            routes[~is_repeat].tolist(),
            closures.misclosure[~is_repeat],
            "{}·√N",
            np.sqrt(closures.sides[~is_repeat]),
        ),
        repeats=limits.check(
            "LIMIT_REPEAT", tr("Repeated baselines"), routes[is_repeat].tolist(), closures.misclosure[is_repeat]
        ),
        control=LimitCheck(
            title=tr("Control check"),
            rule=limits.rule("{} + {}·√N", "LIMIT_CONTROL", "LIMIT_CONTROL_SIDE"),
            names=names[control.stations].tolist(),
            values=misses[:, None],
            limits=np.where((checked.sides == 0) & (misses < 1e-5), np.nan, allowed),
        ),
        components=limits.check(
            "LIMIT_RESIDUAL",
            tr("Residuals with one point fixed"),
            lines,
            checked.free.xyz[vectors.end] - checked.free.xyz[vectors.start] - vectors.difference,
        ),
        slopes=limits.check(
            "LIMIT_SLOPE",
            tr("Residuals of the slope distances"),
            lines,
            geodesy.gnss.slope_residuals(checked.final.xyz, vectors)[:, None],
        ),
        horizontal=limits.check(
            "LIMIT_HORIZONTAL",
            tr("Horizontal σ of the new points"),
            names[new].tolist(),
            np.hypot(sd[:, :1], sd[:, 1:2]),
        ),
        vertical=limits.check("LIMIT_HEIGHT", tr("Vertical σ of the new points"), names[new].tolist(), sd[:, 2:]),
    )
