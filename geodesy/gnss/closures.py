"""What the vectors say of each other before any adjustment: loops, repeats and mere copies."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment import Circuit, circuits
from ..numerics.arrays import Array, Progress, no_progress
from .network import Vectors, standard_deviations

# Metres. One solution, written in two of a program's forms, differs by this much; two occupations differ by more.
_SAME_SOLUTION = 0.00025


class Closures(NamedTuple):
    """For each loop: its length, its geocentric misclosure, and how many vectors it has. A repeat has two."""

    loops: list[Circuit]
    length: Array
    misclosure: Array
    sides: Array


def close_vectors(stations: int, vectors: Vectors, progress: Progress = no_progress) -> Closures:
    lengths = np.linalg.norm(vectors.difference, axis=1)
    loops = circuits(stations, vectors.start, vectors.end, lengths, progress)
    return Closures(
        loops=loops,
        length=np.array([lengths[loop.sides].sum() for loop in loops]),
        misclosure=np.array([loop.signs @ vectors.difference[loop.sides] for loop in loops]).reshape(-1, 3),
        sides=np.array([len(loop.sides) for loop in loops], dtype=int),
    )


def duplicate_vectors(vectors: Vectors) -> dict[int, int]:
    """Each vector that is an earlier one again, either way round, and that earlier one.

    The ends may be names, and a covariance NaN. Standard deviations, where there are any, have to agree too.
    """
    forward = np.where((vectors.start < vectors.end)[:, None], vectors.difference, -vectors.difference)
    values = np.column_stack([forward, standard_deviations(vectors.covariance)])
    earlier: dict[tuple[object, object], list[int]] = {}
    found = {}
    for row, ends in enumerate(zip(vectors.start.tolist(), vectors.end.tolist())):
        others = earlier.setdefault((min(ends), max(ends)), [])
        same = (
            np.flatnonzero(~(np.abs(values[others] - values[row]) > _SAME_SOLUTION).any(axis=1)).tolist()
            if others
            else []
        )
        if same:
            found[row] = others[same[0]]
        else:
            others.append(row)
    return found


def slope_residuals(xyz: Array, vectors: Vectors) -> Array:
    """Adjusted minus observed length."""
    adjusted = np.linalg.norm(xyz[vectors.end] - xyz[vectors.start], axis=1)
    return np.asarray(adjusted - np.linalg.norm(vectors.difference, axis=1))


def misfit_lengths(misfits: Array) -> Array:
    """Of rows of north, east and up, as far as each is known."""
    return np.asarray(np.linalg.norm(np.nan_to_num(misfits), axis=1))
