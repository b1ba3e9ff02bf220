"""The misclosures of levelling beside the limits for the survey's class.

A section is the line between two marks, and a run is one levelling of it in one direction. In the core's
`LevelClosures`, `ways` lists the routes between bench marks and then the loops. `repeats` pairs a section's first run
with each later run, and `discrepancy` is the difference within each pair.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ..common.circuits import are_loops, circuit_names
from ..common.regulation import Limit, Limits, survey_class

if TYPE_CHECKING:
    from .....geodesy.terrestrial import LevelClosures
    from .read import LevelObservations
    from .sections import Sections

# The four `defaults` are for the survey classes 1 to 4.
LIMITS = {
    "LIMIT_REPEAT": Limit(mark("Limit of out and back, times √km (mm)"), defaults=(2.5, 5, 10, 20), article="32④"),
    "LIMIT_ROUTE": Limit(mark("Limit of a route, times √km (mm)"), defaults=(15, 15, 15, 25), article="32④"),
    "LIMIT_LOOP": Limit(mark("Limit of a loop, times √km (mm)"), defaults=(2, 5, 10, 20), article="32④"),
    "LIMIT_SIGHT": Limit(mark("Longest sight (m)"), defaults=(50, 60, 70, 70), article="38②", unit="m"),
}


class LevellingChecks(NamedTuple):
    """The misclosures of the routes between bench marks, of the loops, and of the sections run out and back.

    `sights` has the distances of each set-up, and no rows if there are none.
    """

    routes: LimitCheck
    loops: LimitCheck
    repeats: LimitCheck
    sights: LimitCheck

    @property
    def misclosures(self) -> tuple[LimitCheck, LimitCheck, LimitCheck]:
        """The checks of the routes, the loops and the repeats."""
        return self.routes, self.loops, self.repeats


class _Misclosures(NamedTuple):
    """Misclosures with all that sets their limits: a value for each, in metres or square metres."""

    values: Array
    lengths: Array
    are_assumed: Array
    """Whether a part of the length is assumed."""
    rounding_variances: Array

    def only(self, rows: Array) -> _Misclosures:
        return _Misclosures(*(values[rows] for values in self))


def checked_lengths(closures: LevelClosures) -> tuple[Array, Array, Array]:
    """Return the lengths in metres of the routes, of the loops, and of the sections that were run out and back."""
    is_loop = are_loops(closures.ways)
    return closures.length[~is_loop], closures.length[is_loop], closures.repeat_length


def _check_misclosures(
    log: Log, limits: Limits, name: str, title: str, row_names: Sequence[str], misclosures: _Misclosures
) -> LimitCheck:
    """Return misclosures beside the limit `name`, which grows with the root of the length but allows for rounding."""
    check = limits.check(
        name, title, row_names, misclosures.values[:, None], "{}·√km", times=np.sqrt(misclosures.lengths / 1000)
    )
    least = geodesy.terrestrial.rounding.least_limit(np.sqrt(misclosures.rounding_variances))
    rule = check.rule
    is_raised = bool((least > check.limits).any())
    if is_raised:
        rule = tr("{limit}, but no less than the rounding of the readings", limit=rule)
        log.info("{check}: some limits are raised, since the readings are not fine enough to show less.", check=title)
    if misclosures.are_assumed.any():
        rule = tr("{limit}; set-ups without distances count with an assumed length", limit=rule)
    return check._replace(rule=rule, limits=np.maximum(check.limits, least), is_raised=is_raised)


def check_limits(job: Job, read: LevelObservations, sections: Sections) -> LevellingChecks:
    """Return each misclosure, and each sight's length, beside its limit."""
    limits = Limits(job, LIMITS, survey_class(job))
    closures = sections.closures
    circuit_lengths, repeat_lengths = sections.limit_lengths
    if np.isnan(circuit_lengths).any() or np.isnan(repeat_lengths).any():
        job.log.warn(
            "Some runs have no length, so the misclosures that include them have no limit and are not checked. Give "
            "the length of every run."
        )
    circuit_variances, repeat_variances = closures.summed(sections.rounding_variances)
    assumed_circuits, assumed_repeats = sections.has_assumed_length
    circuits = _Misclosures(
        values=closures.misclosure,
        lengths=circuit_lengths,
        are_assumed=assumed_circuits,
        rounding_variances=circuit_variances,
    )
    repeats = _Misclosures(
        values=closures.discrepancy,
        lengths=repeat_lengths,
        are_assumed=assumed_repeats,
        rounding_variances=repeat_variances,
    )
    is_loop = are_loops(closures.ways)
    names = circuit_names(read.observations.names, closures.ways)
    repeat_names = [sections.labels[first_run] for first_run in closures.repeats[:, 0]]
    check = partial(_check_misclosures, job.log, limits)
    return LevellingChecks(
        routes=check("LIMIT_ROUTE", tr("Route misclosures"), names[~is_loop].tolist(), circuits.only(~is_loop)),
        loops=check("LIMIT_LOOP", tr("Loop misclosures"), names[is_loop].tolist(), circuits.only(is_loop)),
        repeats=check("LIMIT_REPEAT", tr("Out and back"), repeat_names, repeats),
        sights=limits.check("LIMIT_SIGHT", tr("Lengths of sights"), *read.measured_sights()),
    )
