"""The distances of a staff book, which books write in several ways.

A book may give the distance to each staff, the distance from the row above, the distance to the row below, or the
chainage from the start of the line. All but the first are turned into chainages here. `rows` are those of one line.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from math import isnan, nan

import numpy as np

from ...messages import mark
from .staff_book_cells import BookRow

# Distances from row to row might rise by chance fewer times running than this.
_FEWEST_RISING_STEPS = 3


class DistanceKind(Enum):
    """What a column that is headed only 거리 holds. Each value says so to the user, once it is translated."""

    SIGHTS = mark("Each distance is taken as that from the level to the staff.")
    CHAINAGES = mark(
        "The distances only rise, so they are taken as chainages from the start. To confirm that, head the column "
        "추가거리. If they are from row to row, head it 구간거리."
    )
    TO_BELOW = mark("Each distance is taken as that to the row below.")
    FROM_ABOVE = mark("Each distance is taken as that from the row above.")


def _are_chainages(lines: Sequence[Sequence[BookRow]]) -> bool:
    """Return whether the distances count up along every line, and often enough in one of them."""
    longest_rise = 0
    for rows in lines:
        steps = np.diff([row.distance for row in rows if not isnan(row.distance)])
        if (steps < 0).any():
            return False
        longest_rise = max(longest_rise, int((steps > 0).sum()))
    return longest_rise >= _FEWEST_RISING_STEPS


def _are_sight_distances(rows: Sequence[BookRow]) -> bool:
    """Return whether each staff has a row of its own, and the backsights have distances as well as the foresights."""
    has_foresight_distances = any(row.distance > 0 for row in rows if not row.has_back)
    return has_foresight_distances and all(not row.has_forward and row.distance > 0 for row in rows if row.has_back)


def distance_kind(lines: Sequence[Sequence[BookRow]], is_stepwise: bool) -> DistanceKind | None:
    """Return what a book's column `distance` holds, or None if it is empty or the book has a plainer column too.

    `is_stepwise` says that the header rules chainages out.
    """
    rows = [row for line in lines for row in line]
    if not any(row.distance > 0 for row in rows) or any(row.back_distance > 0 or row.chainage > 0 for row in rows):
        return None
    if not is_stepwise and _are_chainages(lines):
        return DistanceKind.CHAINAGES
    if _are_sight_distances(rows):
        return DistanceKind.SIGHTS
    if rows[0].distance > 0 and not rows[-1].distance > 0:
        return DistanceKind.TO_BELOW
    return DistanceKind.FROM_ABOVE


def _summed(steps: Sequence[float]) -> list[float]:
    """Return the chainage of each row, given its distance from the row above. It is NaN where that is blank."""
    later_steps = np.array(steps[1:])  # the first row is at zero, whatever it says
    is_filled = later_steps > 0
    chainages = np.cumsum(np.where(is_filled, later_steps, 0.0))
    return [0.0, *np.where(is_filled, chainages, nan)]


def _interpolated(rows: Sequence[BookRow], chainages: Sequence[float]) -> list[float]:
    """Return the chainages with the blank ones spread evenly between their neighbours.

    Some books give a distance only at the marks, or only at the stations and not at the turning points.
    """
    sight_counts = np.cumsum([row.has_forward for row in rows])
    is_filled = np.isfinite(chainages)
    if not is_filled.any():
        return list(chainages)
    spread = np.interp(sight_counts, sight_counts[is_filled], np.array(chainages)[is_filled], left=nan, right=nan)
    return list(np.where(is_filled, chainages, spread).tolist())


def with_distances(rows: Sequence[BookRow], kind: DistanceKind | None) -> list[BookRow]:
    """Return a line's rows with their sight distances or their chainages filled in."""
    distances = [row.distance for row in rows]
    if kind is DistanceKind.SIGHTS:
        return [row._replace(back_distance=row.distance, fore_distance=row.distance) for row in rows]
    if kind is DistanceKind.TO_BELOW:
        chainages = _summed([nan, *distances[:-1]])
    elif kind is DistanceKind.FROM_ABOVE:
        chainages = _summed(distances)
    else:
        chainages = distances if kind is DistanceKind.CHAINAGES else [row.chainage for row in rows]
    return [row._replace(chainage=chainage) for row, chainage in zip(rows, _interpolated(rows, chainages))]


def set_up_length(back: BookRow, fore: BookRow) -> float:
    """Return the length in metres of the set-up that reads from one row to another, or NaN if the book gives none."""
    by_sights = back.back_distance + fore.fore_distance
    by_chainage = abs(fore.chainage - back.chainage)
    return next((length for length in (by_sights, by_chainage) if length > 0), nan)
