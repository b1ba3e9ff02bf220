"""Levelling: heights from their observed differences, by least squares.

A network with no known point is free. A rough height is an approximate height that the user gives for a point. Rough
heights set the level of a free network, and do not affect its shape.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..messages import listing, refusal
from ..numerics.arrays import Array, Progress, no_progress
from .blunders import find_blunders
from .differences import carry_differences, difference_equations
from .final_adjustment import AdjustedNetwork, Labels, adjust_to_control, summarise_network
from .network_model import KnownPoints, Model


class Runs(NamedTuple):
    """Runs of levels, a row for each. A run goes one way between two marks, so out and back are two runs."""

    start: Array
    """The number of the point at which each run starts."""
    end: Array
    """The number of the point at which it ends."""
    rise: Array
    """The height of the end minus that of the start, in metres."""
    length: Array
    """The length levelled, in metres. NaN if the book does not give it."""
    error: Array
    """The standard deviation of the rise, in metres."""

    def only(self, rows: Array) -> Runs:
        """Return some of the runs, given by a mask or by their rows."""
        return Runs(*(values[rows] for values in self))


def error_by_length(length: Array, millimetres_per_km: float) -> Array:
    """Return the standard deviation of runs, in metres, which grows with the root of their `length` in metres.

    `millimetres_per_km` is the standard deviation of a run of 1 km.
    """
    return np.asarray(millimetres_per_km / 1000 * np.sqrt(length / 1000))


def residual_per_km(runs: Runs, adjusted: AdjustedNetwork) -> float:
    """Return the standard deviation of a run of 1 km, in metres, as the residuals tell it.

    It is NaN if a run that is checked has no length, or if there are no degrees of freedom.
    """
    is_checked = np.isfinite(adjusted.standardised)
    squares_per_km = (adjusted.residuals**2 / (runs.length / 1000))[is_checked]
    freedom = adjusted.freedom if adjusted.freedom else np.nan
    return float(np.sqrt(squares_per_km.sum() / freedom))


def signed_back_runs(out: Array, back: Array) -> Array:
    """Return the rises of the return runs, `back`, with the sign opposite to that of their outward runs, `out`.

    Some books write a return run with the sign of its outward run. So if most pairs have the same sign, every value of
    `back` is negated. Otherwise `back` is returned as it is.
    """
    mostly_same_sign = np.nansum(np.sign(out * back)) > 0
    return -back if mostly_same_sign else back


class _LevellingModel(Model):
    """A levelling network. Each node is a point, and its one unknown is its height."""

    published_error = 0.002  # metres: the standard deviation that the tests allow any known height
    finest_reading = 0.00001  # metres: the finest step to which a level is read

    def __init__(self, count: int, runs: Runs, progress: Progress) -> None:
        super().__init__(progress)
        self.runs = runs
        self.nodes = np.column_stack([runs.start, runs.end])
        self.is_point = np.ones(count, dtype=bool)
        self.held = np.zeros((count, 1), dtype=bool)

    def equations(self, values: Array) -> adjustment.Equations:
        """Return the equations of the runs, for points at the heights `values`, which are (points, 1) in metres."""
        runs = self.runs
        computed_rise = values[runs.end, 0] - values[runs.start, 0]
        return difference_equations(runs.start, runs.end, runs.rise - computed_rise, runs.error)


def _approximate_heights(labels: Labels, runs: Runs, known: KnownPoints, anchors: Array) -> Array:
    """Return heights carried along the runs from a known point in each connected part, or from zero if none is known.

    `anchors` are the known points, or the one point that a free network is computed from. Raises GeodesyError if a part
    has no anchor.
    """
    count = len(labels.points)
    relative_heights, part = carry_differences(count, runs.start, runs.end, runs.rise)
    unconnected = np.flatnonzero(~np.isin(part, part[anchors]))
    if unconnected.size:
        raise refusal(
            "No levelling run joins these points to a known height or to the rest of the network: {points}. Check "
            "their names, or give one of them in CONTROL.",
            points=listing([labels.points[point] for point in unconnected], most=30),
        )
    offset_of_part = np.zeros(count)
    offset_of_part[part[known.points]] = known.values[:, 0] - relative_heights[known.points]
    return np.asarray(relative_heights + offset_of_part[part])


def _on_free_datum(
    heights: Array, solution: adjustment.Solution, rough: Array | None
) -> tuple[Array, adjustment.Solution]:
    """Return a free network's heights, as (points, 1), and its solution, both moved to the datum of the rough heights.

    The points that have a rough height are given the same mean height as their rough heights, and standard deviations
    are relative to that mean. If no point has a rough height, the first point is put at zero, and standard deviations
    are relative to the mean of all the points.
    """
    count = len(heights)
    shifts = np.full(count, np.nan) if rough is None else rough - heights[:, 0]
    has_rough_height = np.isfinite(shifts)
    if has_rough_height.any():
        shifted_heights = heights + shifts[has_rough_height].mean()
        is_datum_point = has_rough_height
    else:
        shifted_heights = heights - heights[0]
        is_datum_point = np.ones(count, dtype=bool)
    common_rise = np.ones((count, 1, 1))  # the one motion that changes no run
    cofactors = adjustment.inner_cofactors(solution, common_rise, is_datum_point)
    return shifted_heights, solution._replace(cofactors=cofactors)


def adjust_levels(
    labels: Labels,
    runs: Runs,
    known: KnownPoints,
    rough: Array | None = None,
    progress: Progress = no_progress,
    errors_are_weights: bool = True,
) -> AdjustedNetwork:
    """Adjust a levelling network, test its runs and known heights, and return the result.

    `rough` has a rough height in metres for each point, or NaN. It is used only if there is no known point. The points
    that have a rough height are then given the mean of those heights as their own mean. With no rough heights, the
    first point is put at zero.

    `errors_are_weights` says that the runs' standard deviations are only relative weights, as textbooks take them.
    Small residuals then scale the result's standard deviations down if there are at least 2 degrees of freedom, unless
    the runs close exactly. If it is False, that takes 25 degrees of freedom. Large residuals always scale them up.

    Raises GeodesyError if the network is too large, or if some points are not joined to a known point or to the rest.
    """
    count = len(labels.points)
    is_free = len(known.points) == 0
    network.check_count(count)
    model = _LevellingModel(count, runs, progress)
    held = model.held.copy()
    anchors = known.points
    if is_free:
        point_with_most_runs = np.bincount(model.nodes.ravel()).argmax()
        anchors = np.array([point_with_most_runs])
        held[anchors] = True

    approximate = _approximate_heights(labels, runs, known, anchors)
    blunders = find_blunders(model, known, held, approximate[:, None])
    progress(0.7)
    heights, solution = adjust_to_control(model, known, held, blunders, labels)
    if is_free:
        heights, solution = _on_free_datum(heights, solution, rough)
    return summarise_network(model, heights, solution, blunders, anchors, count, errors_are_weights)
