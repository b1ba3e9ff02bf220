"""The misclosures of levelling beside the limits for the survey's class.

A section is the line between two neighbouring points, and a run is one levelling of it in one direction. In the core's
`LevelClosures`, `ways` lists the routes between bench marks and then the loops. `repeats` pairs a section's first run
with each later run, and `discrepancy` is the difference within each pair.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ..common.circuits import are_loops, circuit_names
from ..common.regulation import Limit, Limits, survey_class

if TYPE_CHECKING:
    from .....geodesy.terrestrial import LevelClosures
    from ..common.observations import ObservationTable

# The four `defaults` are for the survey classes 1 to 4.
LIMITS = {
    "LIMIT_REPEAT": Limit(mark("Limit of out and back, times √km (mm)"), defaults=(2.5, 5, 10, 20), article="32④"),
    "LIMIT_ROUTE": Limit(mark("Limit of a route, times √km (mm)"), defaults=(15, 15, 15, 25), article="32④"),
    "LIMIT_LOOP": Limit(mark("Limit of a loop, times √km (mm)"), defaults=(2, 5, 10, 20), article="32④"),
}


class LevellingChecks(NamedTuple):
    """The misclosures of the routes between bench marks, of the loops, and of the sections run out and back."""

    routes: LimitCheck
    loops: LimitCheck
    repeats: LimitCheck


def checked_lengths(closures: LevelClosures) -> tuple[Array, Array, Array]:
    """Return the lengths in metres of the routes, of the loops, and of the sections that were run out and back."""
    is_loop = are_loops(closures.ways)
    return closures.length[~is_loop], closures.length[is_loop], closures.repeat_length


def check_limits(job: Job, observations: ObservationTable, closures: LevelClosures) -> LevellingChecks:
    """Return each misclosure beside its limit, which grows with the square root of the length that was levelled."""
    limits = Limits(job, LIMITS, survey_class(job))
    is_loop = are_loops(closures.ways)
    circuits = circuit_names(observations.names, closures.ways)
    sections = [observations.labels[first_run] for first_run in closures.repeats[:, 0]]
    route_lengths, loop_lengths, section_lengths = checked_lengths(closures)
    if np.isnan(closures.length).any() or np.isnan(section_lengths).any():
        job.log.warn(
            "Some runs have no length, so the misclosures that include them have no limit and are not checked. Give "
            "the length of every run."
        )

    def check(limit: str, title: str, names: list[str], misclosures: Array, lengths: Array) -> LimitCheck:
        return limits.check(limit, title, names, misclosures[:, None], "{}·√km", times=np.sqrt(lengths / 1000))

    routes = circuits[~is_loop].tolist()
    loops = circuits[is_loop].tolist()
    return LevellingChecks(
        routes=check("LIMIT_ROUTE", tr("Route misclosures"), routes, closures.misclosure[~is_loop], route_lengths),
        loops=check("LIMIT_LOOP", tr("Loop misclosures"), loops, closures.misclosure[is_loop], loop_lengths),
        repeats=check("LIMIT_REPEAT", tr("Out and back"), sections, closures.discrepancy, section_lengths),
    )
