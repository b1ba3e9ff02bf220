"""Levelling: heights from their differences, and what the runs say of each other before any adjustment."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..messages import listing, refusal
from ..numerics.arrays import Array, Progress, no_progress, rms
from .blunders import find_blunders
from .differences import carry_differences, difference_equations
from .final_adjustment import AdjustedNetwork, Labels, adjust_to_control, summarise_network
from .network_model import KnownPoints, Model

_SAME_WAY = 1.25  # two runs between the same marks whose lengths differ by more went different ways


class Runs(NamedTuple):
    """The height of `end` minus that of `start`. Metres; a length may be NaN."""

    start: Array
    end: Array
    rise: Array
    length: Array
    error: Array


class LevelClosures(NamedTuple):
    """Observed minus known, in metres. Routes and loops go by the mean of each section's runs."""

    ways: list[adjustment.Circuit]
    length: Array
    misclosure: Array
    repeats: Array
    """Pairs of rows: a section's first run, and each later one."""
    discrepancy: Array
    """The first run minus the later one, both taken the way of the first."""
    repeat_length: Array

    @property
    def error_per_km(self) -> float:
        """Of the mean of an out and a back run, from their discrepancies."""
        return rms(self.discrepancy / np.sqrt(self.repeat_length / 1000)) / 2


def error_by_length(length: Array, millimetres_per_km: float) -> Array:
    return np.asarray(millimetres_per_km / 1000 * np.sqrt(length / 1000))


def residual_per_km(runs: Runs, adjusted: AdjustedNetwork) -> float:
    """The standard deviation of a run of 1 km, from the residuals."""
    return float(np.sqrt((adjusted.residuals**2 / (runs.length / 1000)).sum() / (adjusted.freedom or np.nan)))


def runs_back(out: Array, back: Array) -> Array:
    """Return runs with their own sign, whether or not the book has turned them to that of the outward ones."""
    return -back if np.nansum(np.sign(out * back)) > 0 else back


class _Levels(Model):
    published_error = 0.002
    finest_reading = 0.00001

    def __init__(self, count: int, runs: Runs, progress: Progress) -> None:
        super().__init__(progress)
        self.runs = runs
        self.nodes = np.column_stack([runs.start, runs.end])
        self.is_point = np.ones(count, dtype=bool)
        self.held = np.zeros((count, 1), dtype=bool)

    def equations(self, values: Array) -> adjustment.Equations:
        runs = self.runs
        return difference_equations(
            runs.start, runs.end, runs.rise - (values[runs.end] - values[runs.start])[:, 0], runs.error
        )


def adjust_levels(
    labels: Labels,
    runs: Runs,
    known: KnownPoints,
    rough: Array | None = None,
    progress: Progress = no_progress,
    errors_are_weights: bool = True,
) -> AdjustedNetwork:
    """With no known point the network is free: it keeps the mean of the `rough` heights, or else starts at zero.

    `errors_are_weights` lets the residuals scale the stated errors down from two degrees of freedom, as in textbooks.
    """
    count = len(labels.points)
    network.check_count(count)
    model = _Levels(count, runs, progress)
    heights, part = carry_differences(count, runs.start, runs.end, runs.rise)
    anchors = known.points if len(known.points) else np.array([np.bincount(model.nodes.ravel()).argmax()])
    if (loose := np.flatnonzero(~np.isin(part, part[anchors]))).size:
        raise refusal(
            "No run joins these points to a known height, or to the rest: {points}. Check their names, or give one of "
            "them in CONTROL.",
            points=listing([labels.points[at] for at in loose], most=30),
        )
    held = model.held.copy()
    offsets = np.zeros(count)
    held[anchors] = not len(known.points)
    offsets[part[known.points]] = known.values[:, 0] - heights[known.points]
    found = find_blunders(model, known, held, (heights + offsets[part])[:, None])
    progress(0.7)
    values, solution = adjust_to_control(model, known, held, found, labels)
    if not len(known.points):
        shifts = np.full(count, np.nan) if rough is None else rough - values[:, 0]
        chosen = np.isfinite(shifts)
        values += shifts[chosen].mean() if chosen.any() else -values[0]
        cofactors = adjustment.inner_cofactors(solution, np.ones((count, 1, 1)), chosen | ~chosen.any())
        solution = solution._replace(cofactors=cofactors)
    return summarise_network(model, values, solution, found, anchors, count, errors_are_weights)


def _first_runs(runs: Runs) -> Array:
    """For each run, the first of its section."""
    earlier: dict[frozenset[int], list[int]] = {}
    firsts = []
    lengths = runs.length.tolist()
    for row, ends in enumerate(zip(runs.start.tolist(), runs.end.tolist())):
        others = earlier.setdefault(frozenset(ends), [])
        same = (
            at
            for at in others
            if not (lengths[at] > _SAME_WAY * lengths[row] or lengths[row] > _SAME_WAY * lengths[at])
        )
        firsts.append(next(same, row))
        others += [row] * (firsts[-1] == row)
    return np.array(firsts)


def close_levels(count: int, runs: Runs, known: KnownPoints, progress: Progress = no_progress) -> LevelClosures:
    first = _first_runs(runs)
    forward = np.where(runs.start == runs.start[first], runs.rise, -runs.rise)
    rows, section = np.unique(first, return_inverse=True)
    rise = np.bincount(section, forward) / np.bincount(section)
    with np.errstate(invalid="ignore"):
        length = np.bincount(section, np.nan_to_num(runs.length)) / np.bincount(section, np.isfinite(runs.length))
    ways = adjustment.routes_and_loops(count, runs.start[rows], runs.end[rows], length, known.points, progress)
    heights = np.zeros(count)
    heights[known.points] = known.values[:, 0]
    later = np.flatnonzero(first != np.arange(len(first)))
    later = later[np.argsort(first[later], kind="stable")]
    return LevelClosures(
        ways=ways,
        length=np.array([length[way.sides].sum() for way in ways]),
        misclosure=np.array(
            [way.signs @ rise[way.sides] - (heights[way.nodes[-1]] - heights[way.nodes[0]]) for way in ways]
        ),
        repeats=np.column_stack([first[later], later]),
        discrepancy=forward[first[later]] - forward[later],
        repeat_length=length[section[later]],
    )
