"""The regional transformations: a Helmert transformation plus a shift for each block, or plus a smooth field.

The module `regional` fits them to common points, which are known in both systems. A block is a named part of the area.

Points are rows of north and east. Target coordinates, after the transformation, are in metres. Source coordinates may
be in another unit: `helmert.unit` is the metres in one source unit, such as 20/11 for the old unit gan (간).
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple, Union

import numpy as np

from ..messages import listing, refusal
from ..numerics.arrays import Array, Progress, no_progress
from .field import ResidualField
from .plane import PlaneTransformation

_CONVERGED = 1e-6  # source units, which is 0.001 mm for a source in metres
_MOST_ITERATIONS = 60


class Blocks(NamedTuple):
    """A `helmert` transformation followed by a shift for each block: the cadastral regulation's 평균편차조정.

    `shifts` maps the name of each block to its shift north and east, in metres.
    """

    helmert: PlaneTransformation
    shifts: Mapping[str, Array]

    def shifts_of(self, names: Sequence[str]) -> Array:
        """Return a row with the shift of each named block, in metres; NaN for a block that had no common point."""
        return np.array([self.shifts.get(name, (np.nan, np.nan)) for name in names]).reshape(-1, 2)

    def within(self, name: str) -> PlaneTransformation:
        """Return the transformation that holds within one block. Raises GeodesyError if there is no such block."""
        if name not in self.shifts:
            raise refusal(
                "This transformation has a different shift for each block. Enter one of these blocks in BLOCK: "
                "{blocks}.",
                blocks=listing(list(self.shifts), most=30),
            )
        return self.helmert._replace(offset=self.helmert.offset + self.shifts[name])


class Collocation(NamedTuple):
    """A `helmert` transformation plus a smooth `field` of shifts, which are added to the target coordinates.

    The field takes source coordinates that have been converted to metres, and gives shifts in metres.
    """

    helmert: PlaneTransformation
    field: ResidualField

    def forward(self, points: Array, progress: Progress = no_progress) -> Array:
        """Return the target coordinates of source points."""
        return np.asarray(self.helmert.forward(points) + self.field.at(points * self.helmert.unit, progress))

    def inverse(self, points: Array, progress: Progress = no_progress) -> Array:
        """Return the source coordinates of target points, found by iteration.

        A point's iteration ends when neither coordinate changes by more than a millionth of a source unit. The point is
        NaN if that never happens, as where the field is so steep that two source points share one target.
        """
        source = self.helmert.inverse(points)
        unconverged = np.flatnonzero(np.isfinite(points).all(axis=1))
        for _ in range(_MOST_ITERATIONS):
            previous = source[unconverged]
            shifts = self.field.at(previous * self.helmert.unit, progress)
            source[unconverged] = self.helmert.inverse(points[unconverged] - shifts)
            changes = np.abs(source[unconverged] - previous).max(axis=1)
            unconverged = unconverged[changes > _CONVERGED]
        source[unconverged] = np.nan
        return source


Transformation = Union[PlaneTransformation, Blocks, Collocation]
"""Any local transformation."""


def affine_part(transformation: Transformation) -> PlaneTransformation:
    """Return the Helmert part of a regional transformation, or a plane transformation as it is."""
    return transformation if isinstance(transformation, PlaneTransformation) else transformation.helmert
