"""A Helmert transformation with a shift for each block, or with a field added."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

import numpy as np

from ..messages import listing, refusal
from ..numerics.arrays import Array, Progress, no_progress
from .field import ResidualField
from .plane import PlaneTransformation

_CLOSED = 1e-6  # metres
_MOST_STEPS = 60


class Blocks(NamedTuple):
    """평균편차조정: after the Helmert transformation, each block is shifted by north and east in metres."""

    helmert: PlaneTransformation
    shifts: Mapping[str, Array]

    def shifts_of(self, names: Sequence[str]) -> Array:
        """NaN for a block that had no common point."""
        return np.array([self.shifts.get(name, (np.nan, np.nan)) for name in names]).reshape(-1, 2)

    def within(self, name: str) -> PlaneTransformation:
        if name not in self.shifts:
            raise refusal(
                "This transformation shifts each block in its own way. Name one of these in BLOCK: {blocks}.",
                blocks=listing(list(self.shifts), most=30),
            )
        return self.helmert._replace(offset=self.helmert.offset + self.shifts[name])


class Collocation(NamedTuple):
    """The field's points are the source coordinates in metres."""

    helmert: PlaneTransformation
    field: ResidualField

    def forward(self, points: Array, progress: Progress = no_progress) -> Array:
        return np.asarray(self.helmert.forward(points) + self.field.at(points * self.helmert.unit, progress))

    def inverse(self, points: Array, progress: Progress = no_progress) -> Array:
        """By iteration, to 0.001 mm. NaN where the field is so steep that it folds the plane."""
        found = self.helmert.inverse(points)
        open_rows = np.flatnonzero(np.isfinite(points).all(axis=1))
        for _ in range(_MOST_STEPS):
            shift = self.field.at(found[open_rows] * self.helmert.unit, progress)
            before = found[open_rows]
            found[open_rows] = self.helmert.inverse(points[open_rows] - shift)
            open_rows = open_rows[np.abs(found[open_rows] - before).max(axis=1) > _CLOSED]
        found[open_rows] = np.nan
        return found


Transformation = Union[PlaneTransformation, Blocks, Collocation]


def affine_part(transformation: Transformation) -> PlaneTransformation:
    return transformation if isinstance(transformation, PlaneTransformation) else transformation.helmert
