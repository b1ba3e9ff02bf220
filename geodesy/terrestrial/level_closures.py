"""What runs of levels say of each other before any adjustment: out against back, and round routes and loops.

A run is one levelling from one mark to another. A section is all the runs between the same two marks along the same
path, in either direction. A circuit is a chain of sections: a route between two known points, or a loop.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..numerics.arrays import Array, Progress, no_progress, rms
from .levels import Runs
from .network_model import KnownPoints

# Two runs between the same marks took different paths if one is more than this many times as long as the other.
_SAME_PATH_RATIO = 1.25


class LevelClosures(NamedTuple):
    """The misclosures of a levelling network, in metres. Routes and loops go by the mean of each section's runs."""

    ways: list[adjustment.Circuit]
    """The circuits: first the routes, and then the loops. Their `sides` number the sections, and not the runs."""
    length: Array
    """The length of each circuit. NaN if one of its sections has no length."""
    misclosure: Array
    """The rise that was observed along each circuit, minus the known rise, which is zero for a loop."""
    repeats: Array
    """(repeats, 2): for each repeated run, the row of its section's first run and then its own row."""
    discrepancy: Array
    """For each repeat, the first run minus the later one, both taken in the direction of the first."""
    repeat_length: Array
    """For each repeat, the mean length of its section, or NaN."""
    section_rows: Sequence[int] = ()
    """For each section, the row of its first run."""

    def summed(self, by_run: Array) -> tuple[Array, Array]:
        """Return the sum of a quantity over each circuit, and over the two runs of each repeat.

        `by_run` has its value for each run. In a circuit, each section counts with the value of its first run.
        """
        by_section = by_run[list(self.section_rows)]
        return np.array([by_section[circuit.sides].sum() for circuit in self.ways]), by_run[self.repeats].sum(axis=1)

    @property
    def error_per_km(self) -> float:
        """The standard deviation of the mean of an out and a back run over 1 km, in metres, from the discrepancies.

        It is NaN if no repeat has a length.
        """
        return rms(self.discrepancy / np.sqrt(self.repeat_length / 1000)) / 2


def _took_different_paths(first_length: float, second_length: float) -> bool:
    """Return whether two runs between the same marks differ too much in length. They do not if either is NaN."""
    return first_length > _SAME_PATH_RATIO * second_length or second_length > _SAME_PATH_RATIO * first_length


def _first_runs(runs: Runs) -> Array:
    """Return, for each run, the row of the first run of its section."""
    sections_between: dict[frozenset[int], list[int]] = {}  # by pair of marks, the first run of each section
    first_runs = []
    lengths = runs.length.tolist()
    for row, ends in enumerate(zip(runs.start.tolist(), runs.end.tolist())):
        sections = sections_between.setdefault(frozenset(ends), [])
        on_same_path = (first for first in sections if not _took_different_paths(lengths[first], lengths[row]))
        is_loop = ends[0] == ends[1]
        first_run = row if is_loop else next(on_same_path, row)
        if first_run == row:
            sections.append(row)
        first_runs.append(first_run)
    return np.array(first_runs, dtype=int)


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

    start = runs.start[section_rows]
    end = runs.end[section_rows]
    circuits = adjustment.routes_and_loops(count, start, end, section_length, known.points, progress)
    # A section that returns to its own mark is a loop by itself.
    for section in np.flatnonzero(start == end).tolist():
        mark = int(start[section])
        circuits.append(adjustment.Circuit(nodes=[mark, mark], sides=np.array([section]), signs=np.ones(1, dtype=int)))
    # Only a loop starts at a point that is not known, and its known rise is zero whatever that point's height.
    known_heights = np.zeros(count)
    known_heights[known.points] = known.values[:, 0]
    misclosures = []
    for circuit in circuits:
        observed_rise = circuit.signs @ section_rise[circuit.sides]
        known_rise = known_heights[circuit.nodes[-1]] - known_heights[circuit.nodes[0]]
        misclosures.append(observed_rise - known_rise)

    later_runs = np.flatnonzero(first_run != np.arange(len(first_run)))
    later_runs = later_runs[np.argsort(first_run[later_runs], kind="stable")]
    return LevelClosures(
        ways=circuits,
        length=np.array([section_length[circuit.sides].sum() for circuit in circuits]),
        misclosure=np.array(misclosures),
        repeats=np.column_stack([first_run[later_runs], later_runs]),
        discrepancy=forward_rise[first_run[later_runs]] - forward_rise[later_runs],
        repeat_length=section_length[section_of_run[later_runs]],
        section_rows=section_rows.tolist(),
    )
