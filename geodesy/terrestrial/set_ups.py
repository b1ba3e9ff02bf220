"""Levelling whose runs are single set-ups: joining them into sections, and the heights of intermediate sights.

A *mark* is a point between which the levelling is judged, as opposed to a turning point on the way. A *section* is the
chain of set-ups from one mark to the next.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .level_names import is_bench_mark, is_temporary
from .levels import Runs

NOMINAL_SET_UP_LENGTH = 100.0
"""The length in metres that is assumed for a set-up if no distances were booked: two sights of 50 m."""


def assumed_length(lengths: Array) -> float:
    """Return the length in metres to assume for a set-up whose length is NaN: the mean of the others, if any."""
    measured = lengths[np.isfinite(lengths)]
    return float(measured.mean()) if len(measured) else NOMINAL_SET_UP_LENGTH


def find_marks(names: Sequence[str], runs: Runs, routes: Array, known: Array) -> Array:
    """Return a mask of the points that are marks.

    `runs` are the set-ups in the order of observation, and `routes` has a label for the line of each. `known` are the
    numbers of the known points. Those are marks, and so are the bench marks by name, the ends of the lines, the points
    at which a line turns back, and the junctions. A peg that only the way out and the way back share is no junction.
    """
    is_mark = np.array([is_bench_mark(name) for name in names])
    is_mark[known] = True
    carries_on = (runs.start[1:] == runs.end[:-1]) & (routes[1:] == routes[:-1])
    starts_line = np.ones(len(routes), dtype=bool)
    starts_line[1:] = ~carries_on
    ends_line = np.ones(len(routes), dtype=bool)
    ends_line[:-1] = ~carries_on
    is_mark[runs.start[starts_line]] = True
    is_mark[runs.end[ends_line]] = True
    sides = np.unique(np.sort(np.column_stack([runs.start, runs.end]), axis=1), axis=0)
    neighbour_counts = np.bincount(sides.ravel(), minlength=len(names))
    has_proper_name = np.array([not is_temporary(name) for name in names])
    is_mark |= (neighbour_counts == 1) | ((neighbour_counts > 2) & has_proper_name)

    sections, section = join_sections(runs, is_mark)
    section_ends = np.sort(np.column_stack([sections.start, sections.end]), axis=1)
    passages = np.unique(np.column_stack([runs.end, section_ends[section]]), axis=0)  # a point, and its section's marks
    joins_other_sections = np.bincount(passages[:, 0], minlength=len(names)) > 1
    return np.asarray(is_mark | ((neighbour_counts > 2) & joins_other_sections))


def join_sections(runs: Runs, is_mark: Array) -> tuple[Runs, Array]:
    """Return the sections as runs, and the index of each set-up's section. `is_mark` is from `find_marks`."""
    section = np.cumsum(is_mark[runs.start]) - 1
    sections = Runs(
        start=runs.start[is_mark[runs.start]],
        end=runs.end[is_mark[runs.end]],
        rise=np.bincount(section, runs.rise),
        length=np.bincount(section, runs.length),
        error=np.sqrt(np.bincount(section, runs.error**2)),
    )
    return sections, section


class SideShots(NamedTuple):
    """Intermediate sights that take no part in the adjustment. Each array has a value for each sight."""

    back: Array
    """The number of the point on which its set-up had the backsight."""
    target: Array
    """The number of the point that was sighted."""
    rise: Array
    """The backsight minus the sight's own reading, in metres."""
    set_up_residual: Array
    """The residual of its set-up's rise, in metres; zero if the set-up has no foresight."""
    back_share: Array
    """The distance to the backsight as a share of the set-up's length; NaN if that is not known."""


def with_side_shots(heights: Array, shots: SideShots) -> tuple[Array, Array]:
    """Return the adjusted `heights` of all the points with those of the side shots put in, and each point's spread.

    A set-up's line of sight is adjusted too. It takes the share of the set-up's residual that falls on the backsight,
    which is half if the distances are not known. A point that was sighted more than once gets the mean. Its spread is
    the highest minus the lowest of its heights, and that of any other point is zero. All are in metres.
    """
    collimation_correction = np.nan_to_num(shots.back_share, nan=0.5) * shots.set_up_residual
    sighted = heights[shots.back] + shots.rise + collimation_correction
    counts = np.bincount(shots.target, minlength=len(heights))
    sums = np.bincount(shots.target, sighted, minlength=len(heights))
    means = np.where(counts > 0, sums / np.maximum(counts, 1), heights)
    highest = means.copy()
    lowest = means.copy()
    np.maximum.at(highest, shots.target, sighted)
    np.minimum.at(lowest, shots.target, sighted)
    return means, highest - lowest
