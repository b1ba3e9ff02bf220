"""Checks of GNSS vectors: loop misclosures and duplicates before an adjustment, and lengths of misfits after it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..adjustment import Circuit, circuits, standard_deviations
from ..numerics.arrays import Array, Progress, no_progress
from .network import Vectors

# Metres. One baseline solution that a program exports in two formats can differ by this much through rounding. Two
# separate sessions on a baseline differ by more.
_SAME_SOLUTION = 0.00025


class Closures(NamedTuple):
    """The loops of a network of vectors. The arrays have a row for each loop."""

    loops: list[Circuit]
    """The stations and the vectors of each loop."""
    length: Array
    """The sum of its vectors' lengths, in metres."""
    misclosure: Array
    """(loops, 3): the sum of its vectors, in geocentric X, Y and Z, in metres."""
    sides: Array
    """How many vectors it has. A baseline that was observed twice is a loop of two."""

    @property
    def misclosure_length(self) -> Array:
        """The length of each loop's misclosure, in metres."""
        return np.asarray(np.linalg.norm(self.misclosure, axis=1))

    @property
    def ppm(self) -> Array:
        """Each misclosure in parts per million of its loop's length. It is zero for a loop that has no length."""
        return np.asarray(1e6 * self.misclosure_length / np.where(self.length, self.length, np.inf))


def close_vectors(stations: int, vectors: Vectors, progress: Progress = no_progress) -> Closures:
    """Return one short loop for each redundant vector, with its misclosure. No loop is a combination of the others.

    `stations` is the number of stations.
    """
    lengths = vectors.length
    loops = circuits(stations, vectors.start, vectors.end, lengths, progress)
    return Closures(
        loops=loops,
        length=np.array([lengths[loop.sides].sum() for loop in loops]),
        misclosure=np.array([loop.signs @ vectors.difference[loop.sides] for loop in loops]).reshape(-1, 3),
        sides=np.array([len(loop.sides) for loop in loops], dtype=int),
    )


def duplicate_vectors(vectors: Vectors) -> dict[int, int]:
    """Return the row of each vector that is a copy of an earlier one, mapped to the row of that earlier one.

    A copy joins the same stations, either way round, and agrees within 0.25 mm in its components and their standard
    deviations. A covariance may be NaN, and is then not compared. The ends may be names instead of numbers.
    """
    is_forward = vectors.start < vectors.end
    forward_difference = np.where(is_forward[:, None], vectors.difference, -vectors.difference)
    compared = np.column_stack([forward_difference, standard_deviations(vectors.covariance)])
    originals_by_baseline: dict[tuple[object, object], list[int]] = {}
    original_of = {}
    for row, ends in enumerate(zip(vectors.start.tolist(), vectors.end.tolist())):
        originals = originals_by_baseline.setdefault((min(ends), max(ends)), [])
        if originals:
            # Any comparison with NaN is False, so a missing standard deviation does not count as a difference.
            differs = (np.abs(compared[originals] - compared[row]) > _SAME_SOLUTION).any(axis=1)
            matches = np.flatnonzero(~differs)
            if matches.size:
                original_of[row] = originals[matches[0]]
                continue
        originals.append(row)
    return original_of


def component_residuals(xyz: Array, vectors: Vectors) -> Array:
    """Return each vector between the adjusted stations `xyz` minus the observed one, as (vectors, 3) in metres."""
    return np.asarray(xyz[vectors.end] - xyz[vectors.start] - vectors.difference)


def slope_residuals(xyz: Array, vectors: Vectors) -> Array:
    """Return each vector's length between the adjusted stations `xyz`, minus its observed length, in metres."""
    adjusted = np.linalg.norm(xyz[vectors.end] - xyz[vectors.start], axis=1)
    observed = vectors.length
    return np.asarray(adjusted - observed)


def misfit_lengths(misfits: Array) -> Array:
    """Return the length of each row of north, east and up, in metres. A component that is NaN counts as zero."""
    return np.asarray(np.linalg.norm(np.nan_to_num(misfits), axis=1))
