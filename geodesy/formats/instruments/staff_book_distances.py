"""The distances of a staff book, which books write in several ways.

A book may give the distance to each staff, the distance from the row above, the distance to the row below, or the
chainage from the start of the route. All but the first are turned into chainages here.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from math import isnan, nan

from ...messages import mark, tr
from .staff_book_rows import BookRow

# With fewer values than this, distances from row to row might rise by chance, as chainages do.
_FEWEST_CHAINAGES = 4


def _are_chainages(distances: Sequence[float]) -> bool:
    """Return whether the filled cells of a column of distances count up from the start of the route."""
    steps = [later - earlier for earlier, later in zip(distances, distances[1:])]
    rising_steps = sum(step > 0 for step in steps)
    return len(distances) >= _FEWEST_CHAINAGES and min(steps) >= 0 and rising_steps > len(steps) / 2


def _are_sight_distances(rows: Sequence[BookRow]) -> bool:
    """Return whether each staff has a row of its own, and the backsights have distances as well as the foresights."""
    backsights = [row for row in rows if not isnan(row.back)]
    has_foresight_distances = any(row.distance > 0 for row in rows if isnan(row.back))
    return has_foresight_distances and all(isnan(row.fore) and row.distance > 0 for row in backsights)


def _with_chainages(rows: Sequence[BookRow], steps: Sequence[float]) -> list[BookRow]:
    """Return the rows with chainages, given each one's distance from the row above. A blank one counts as zero."""
    chainages = accumulate(step if step > 0 else 0.0 for step in steps)
    return [row._replace(chainage=chainage) for row, chainage in zip(rows, chainages)]


def with_route_distances(rows: list[BookRow]) -> tuple[list[BookRow], str]:
    """Return the rows with a plain `distance` turned into sight distances or chainages, and a sentence that says how.

    The sentence is empty if the book has no such column, or has one of the others too.
    """
    distances = [row.distance for row in rows if not isnan(row.distance)]
    if not any(distances) or any(row.back_distance > 0 or row.chainage > 0 for row in rows):
        return rows, ""
    if _are_sight_distances(rows):
        meaning = mark("Each distance is taken as that from the level to the staff.")
        rows = [row._replace(back_distance=row.distance, fore_distance=row.distance) for row in rows]
    elif _are_chainages(distances):
        meaning = mark("The distances only rise, so they are taken as chainages from the start.")
        rows = [row._replace(chainage=row.distance) for row in rows]
    elif rows[0].distance > 0 and not rows[-1].distance > 0:
        meaning = mark("Each distance is taken as that to the row below.")
        rows = _with_chainages(rows, [nan, *(row.distance for row in rows)])
    else:
        meaning = mark("Each distance is taken as that from the row above.")
        rows = _with_chainages(rows, [row.distance for row in rows])
    return rows, tr(meaning)


def set_up_length(back: BookRow, fore: BookRow) -> float:
    """Return the length in metres of the set-up that reads from one row to another, or NaN if the book gives none."""
    by_sights = back.back_distance + fore.fore_distance
    by_chainage = abs(fore.chainage - back.chainage)
    return next((length for length in (by_sights, by_chainage) if length > 0), nan)
