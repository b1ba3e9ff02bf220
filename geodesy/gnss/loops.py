"""Loop misclosures over a basis of short loops."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Progress, no_progress
from .closures import close_vectors
from .network import Vectors


class Loop(NamedTuple):
    """`stations` ends where it starts; a repeated baseline is a loop of two vectors. Lengths are metres."""

    stations: list[int]
    length: float
    misclosure: float

    @property
    def ppm(self) -> float:
        return self.misclosure / self.length * 1e6 if self.length else 0.0


def close_loops(stations: int, vectors: Vectors, progress: Progress = no_progress) -> list[Loop]:
    """One independent loop for each redundant vector.

    Vectors are added from the shortest up, and each closes its loop by the fewest of those already there.
    """
    found = close_vectors(stations, vectors, progress)
    misclosures = np.linalg.norm(found.misclosure, axis=1)
    return list(map(Loop, (loop.nodes for loop in found.loops), found.length.tolist(), misclosures.tolist()))
