"""The misclosures of a GNSS network's loops, as one record for each loop. `closures` gives them as arrays."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Progress, no_progress
from .closures import close_vectors
from .network import Vectors


class Loop(NamedTuple):
    """A loop of vectors. A baseline that was observed twice is a loop of two."""

    stations: list[int]
    """The stations in the order of walking. The last is the first again."""
    length: float
    """The sum of the vectors' lengths, in metres."""
    misclosure: float
    """The length of the vectors' sum, in metres."""

    @property
    def ppm(self) -> float:
        """The misclosure in parts per million of the length. It is zero for a loop of no length."""
        return self.misclosure / self.length * 1e6 if self.length else 0.0


def close_loops(stations: int, vectors: Vectors, progress: Progress = no_progress) -> list[Loop]:
    """Return one loop for each redundant vector. `stations` is the number of stations.

    Vectors are added from the shortest up, and a vector is redundant if earlier vectors already connect its ends. Its
    loop returns by the fewest of those earlier vectors, so no loop is a combination of the others.
    """
    closures = close_vectors(stations, vectors, progress)
    lengths = closures.length.tolist()
    misclosures = np.linalg.norm(closures.misclosure, axis=1).tolist()
    return [
        Loop(stations=circuit.nodes, length=length, misclosure=misclosure)
        for circuit, length, misclosure in zip(closures.loops, lengths, misclosures)
    ]
