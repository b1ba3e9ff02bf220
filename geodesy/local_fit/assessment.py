"""Judging a fitted transformation: which points it serves badly, and how well it predicts them.

A misfit is a row of north and east in metres, such as a residual or a leave-one-out error. A miss is its length. A
point's leave-one-out error is the residual that it would have if it were left out of the fit.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, rms
from .plane import PlaneFit

_NOWHERE = 1e7  # metres: the miss of a point that has no position
_CONFIRMATION_LIMIT = 3  # times the tolerance
_MOST_SHEAR = 0.01  # as a share of the length of a step; see `keeps_shapes`


class MissSummary(NamedTuple):
    """The `rms`, `median` and `largest` of some misses in metres, and the percentage that are within a tolerance."""

    rms: float
    median: float
    largest: float
    percent_within: float


def miss_lengths(misfits: Array) -> Array:
    """Return the length of each misfit, in metres; NaN where a component is NaN."""
    return np.asarray(np.linalg.norm(misfits, axis=1))


def median_miss(misfits: Array) -> float:
    """Return the median length of some misfits, in metres. One that is NaN counts as 10,000 km."""
    return float(np.median(np.nan_to_num(miss_lengths(misfits), nan=_NOWHERE)))


def summarise_misses(misfits: Array, tolerance: float) -> MissSummary:
    """Return the statistics of the finite misfits, with `tolerance` in metres. All are NaN if none is finite."""
    misses = miss_lengths(misfits)
    finite = misses[np.isfinite(misses)]
    if not finite.size:
        return MissSummary(rms=np.nan, median=np.nan, largest=np.nan, percent_within=np.nan)
    return MissSummary(
        rms=rms(finite),
        median=float(np.median(finite)),
        largest=float(np.max(finite)),
        percent_within=float(100 * (finite <= tolerance).mean()),
    )


def beyond_tolerance(fit: PlaneFit, tolerance: float) -> Array:
    """Return which points are used in the fit although their residual is longer than `tolerance` metres."""
    return np.asarray(~fit.outlier & (miss_lengths(fit.residuals) > tolerance))


def unconfirmed(fit: PlaneFit, tolerance: float) -> Array:
    """Return which points meet `tolerance` only by pulling the fit towards them, so that a blunder would not show.

    The other points predict such a point no better than to three times the tolerance, or cannot predict it at all.
    """
    is_confirmed = miss_lengths(fit.leave_one_out) <= _CONFIRMATION_LIMIT * tolerance
    return np.asarray(~fit.outlier & ~beyond_tolerance(fit, tolerance) & ~is_confirmed)


def share_within_two_sigma(misfits: Array, sigmas: Array) -> float | None:
    """Return the share of the north and east misfits that are within twice their point's standard deviation.

    `sigmas` has one standard deviation for each point, in metres. Only finite misfits count, and the result is None if
    no misfit is finite.
    """
    is_finite = np.isfinite(misfits)
    if not is_finite.any():
        return None
    is_within = np.abs(misfits) <= 2 * sigmas[:, None]
    return float(is_within[is_finite].mean())


def keeps_shapes(move: Callable[[Array], Array], places: Array) -> bool:
    """Return whether, around the majority of the `places`, `move` only shifts, turns and scales, to within 1%.

    Here a place is the complex number east + i·north. Under such a move, a step north is a step east turned through a
    right angle, which is a multiplication by i.
    """
    moved = move(places)
    step_east = move(places + 1) - moved
    step_north = move(places + 1j) - moved
    shear = np.abs(step_north - 1j * step_east)
    return bool(np.nanmedian(shear) < _MOST_SHEAR * np.nanmedian(np.abs(step_east)))
