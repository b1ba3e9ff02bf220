"""What a column's values say of it, where its header says too little."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..areas import NEAR_KOREA
from ..numerics.arrays import Array

_LARGEST_IN_KOREA = 5e6  # metres, in any system of the catalogue but the east of Web Mercator
_LARGEST_MERCATOR = 1.6e7


def looks_like_degrees(first: Array, second: Array) -> bool | None:
    """Whether most rows could be angles rather than metres; None if there are no numbers."""
    sizes = np.fmax(np.abs(first), np.abs(second))
    known = sizes[np.isfinite(first + second) & (sizes > 0)]
    return bool(np.median(known) <= 360) if known.size else None


def _likeness(first: Array, second: Array) -> int:
    """How much two columns look like the coordinates of places in Korea; zero if not at all."""
    known = np.isfinite(first + second)
    if known.sum() <= len(known) / 2:
        return 0
    pair = np.array([first[known], second[known]])
    if (NEAR_KOREA.contains(*pair) | NEAR_KOREA.contains(*pair[::-1])).mean() > 0.5:
        return 3
    smaller, larger = np.sort(np.median(np.abs(pair), axis=1))
    if not (1000 < larger < _LARGEST_MERCATOR and smaller < _LARGEST_IN_KOREA):
        return 0
    # A height is smaller than a coordinate, and a code or a serial number has no decimals.
    return 1 + 2 * bool(smaller > 2000) + bool((pair % 1 != 0).any(axis=1).all())


def coordinate_pair(columns: Sequence[Array], plane: bool | None = None) -> int | None:
    """Where the first of two neighbouring columns of coordinates stands; None unless one pair is the likeliest.

    `plane` says whether metres or degrees are wanted, if that is known.
    """
    scores = [
        _likeness(first, second) if plane is None or looks_like_degrees(first, second) is (not plane) else 0
        for first, second in zip(columns, columns[1:])
    ]
    best = max(scores, default=0)
    return scores.index(best) if best and scores.count(best) == 1 else None
