"""What runs of levels say of each other before any adjustment: out against back, and round routes and loops.

A section is the runs that go between the same two marks by the same way, in either direction.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..numerics.arrays import Array, Progress, no_progress, rms
from .levels import Runs
from .network_model import KnownPoints

# Two runs between the same marks went different ways if one is more than this many times as long as the other.
_SAME_WAY_RATIO = 1.25


class LevelClosures(NamedTuple):
    """The misclosures of a levelling network, in metres. Routes and loops go by the mean of each section's runs."""

    ways: list[adjustment.Circuit]
    """The routes between known points, and then the loops. Their sides are sections, and not rows of the runs."""
    length: Array
    """The length of each way. NaN if one of its sections has none."""
    misclosure: Array
    """The rise that was observed along each way, minus the known one."""
    repeats: Array
    """(repeats, 2): the row of a section's first run, and the row of a later one."""
    discrepancy: Array
    """For each repeat, the first run minus the later one, both taken in the direction of the first."""
    repeat_length: Array
    """For each repeat, the mean length of its section, or NaN."""

    @property
    def error_per_km(self) -> float:
        """The standard deviation of the mean of an out and a back run over 1 km, in metres, from the discrepancies.

        It is NaN if no repeat has a length.
        """
        return rms(self.discrepancy / np.sqrt(self.repeat_length / 1000)) / 2


def _went_different_ways(first_length: float, second_length: float) -> bool:
    """Return whether two runs between the same marks differ too much in length. They do not if either is NaN."""
    return first_length > _SAME_WAY_RATIO * second_length or second_length > _SAME_WAY_RATIO * first_length


def _first_runs(runs: Runs) -> Array:
    """Return, for each run, the row of the first run of its section."""
    sections_between: dict[frozenset[int], list[int]] = {}  # by pair of marks, the first run of each section
    first_runs = []
    lengths = runs.length.tolist()
    for row, ends in enumerate(zip(runs.start.tolist(), runs.end.tolist())):
        sections = sections_between.setdefault(frozenset(ends), [])
        same_way = (first for first in sections if not _went_different_ways(lengths[first], lengths[row]))
        first_run = next(same_way, row)
        if first_run == row:
            sections.append(row)
        first_runs.append(first_run)
    return np.array(first_runs)


def close_levels(count: int, runs: Runs, known: KnownPoints, progress: Progress = no_progress) -> LevelClosures:
    """Return the misclosures of the routes and loops among `count` points, and the discrepancies of repeated runs."""
    first_run = _first_runs(runs)
    forward_rise = np.where(runs.start == runs.start[first_run], runs.rise, -runs.rise)
    section_rows, section_of_run = np.unique(first_run, return_inverse=True)
    section_rise = np.bincount(section_of_run, forward_rise) / np.bincount(section_of_run)
    total_length = np.bincount(section_of_run, np.nan_to_num(runs.length))
    runs_with_length = np.bincount(section_of_run, np.isfinite(runs.length))
    with np.errstate(invalid="ignore"):
        section_length = total_length / runs_with_length

    ways = adjustment.routes_and_loops(
        count, runs.start[section_rows], runs.end[section_rows], section_length, known.points, progress
    )
    # Only a loop starts at a point that is not known, and its known rise is zero whatever that point's height.
    known_heights = np.zeros(count)
    known_heights[known.points] = known.values[:, 0]
    misclosures = []
    for way in ways:
        observed_rise = way.signs @ section_rise[way.sides]
        known_rise = known_heights[way.nodes[-1]] - known_heights[way.nodes[0]]
        misclosures.append(observed_rise - known_rise)

    later_runs = np.flatnonzero(first_run != np.arange(len(first_run)))
    later_runs = later_runs[np.argsort(first_run[later_runs], kind="stable")]
    return LevelClosures(
        ways=ways,
        length=np.array([section_length[way.sides].sum() for way in ways]),
        misclosure=np.array(misclosures),
        repeats=np.column_stack([first_run[later_runs], later_runs]),
        discrepancy=forward_rise[first_run[later_runs]] - forward_rise[later_runs],
        repeat_length=section_length[section_of_run[later_runs]],
    )
