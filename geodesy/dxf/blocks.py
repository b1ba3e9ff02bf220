"""Measuring where a block draws.

A block is a named set of entities, and an INSERT draws it with its base point at some place. The block's entities may
lie far from that place: a base map is often inserted at 0, 0.

A point or a place is a complex number, X + iY.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .group_codes import ROTATION
from .records import DxfRecord, mirrored

# The group codes of an INSERT's scale factors.
X_SCALE = 41
Y_SCALE = 42


class BlockExtent(NamedTuple):
    """Where a block draws, in the block's own units and counted from its base point."""

    middle: complex
    """The median X and the median Y of its points."""
    radius: float
    """The distance from the middle to its farthest point."""
    outermost: tuple[complex, ...] = ()
    """Its points of least and greatest X and Y. Empty if no point is known; `middle` and `radius` are then dummies."""
    is_complete: bool = True
    """False if the block also draws at unknown places, as with an external reference or an unknown kind of entity."""


UNKNOWN_EXTENT = BlockExtent(middle=0j, radius=1.0, is_complete=False)
"""The extent of a block that the drawing does not define."""


class Insertion(NamedTuple):
    """How an INSERT places the block called `name`.

    `place` and `rotation`, in radians, are in the INSERT's own plane. `mirror` is 1 if that is the ground plane, -1 if
    it is the ground plane seen from below, and 0 if it is tilted.
    """

    name: bytes
    place: complex
    x_scale: float
    y_scale: float
    rotation: float
    mirror: float

    @classmethod
    def from_record(cls, record: DxfRecord) -> Insertion:
        """Read an INSERT. Raises ValueError if one of its numbers is broken."""
        return cls(
            name=record.name,
            place=record.place(),
            x_scale=record.number(X_SCALE, default=1),
            y_scale=record.number(Y_SCALE, default=1),
            rotation=math.radians(record.number(ROTATION)),
            mirror=record.mirror,
        )

    def in_world(self, point: complex) -> complex:
        """Return the world coordinates at which the INSERT draws a point, given from the block's base point."""
        scaled = complex(point.real * self.x_scale, point.imag * self.y_scale)
        return mirrored(self.place + scaled * cmath.rect(1, self.rotation), self.mirror)


class BlockDefinition:
    """A block as it is being read: its base point, the `points` of its entities, and its `insertions` of other blocks.

    The inserted blocks may be defined further on, so a block is measured only when the whole file has been read.
    `is_complete` is False if the block also draws at unknown places.
    """

    def __init__(self, base: complex, is_complete: bool) -> None:
        self.base = base
        self.is_complete = is_complete
        self.points: list[complex] = []
        self.insertions: list[Insertion] = []

    def measure(self, extents: Mapping[bytes, BlockExtent]) -> BlockExtent:
        """Return where this block draws, with the blocks that it inserts. `extents` gives their extents by name."""
        points = list(self.points)
        is_complete = self.is_complete
        for insertion in self.insertions:
            inner = extents.get(insertion.name, UNKNOWN_EXTENT)
            if not inner.is_complete:
                is_complete = False
            if inner.outermost:
                points += map(insertion.in_world, (inner.middle, *inner.outermost))
        places = np.array(points, dtype=complex) - self.base
        if not places.size:
            return BlockExtent(middle=0j, radius=1.0, is_complete=is_complete)
        middle = complex(np.median(places.real), np.median(places.imag))
        outermost = [places.real.argmin(), places.real.argmax(), places.imag.argmin(), places.imag.argmax()]
        return BlockExtent(
            middle=middle,
            radius=float(np.abs(places - middle).max()),
            outermost=tuple(places[outermost].tolist()),
            is_complete=is_complete,
        )


def measure_blocks(definitions: Mapping[bytes, BlockDefinition]) -> dict[bytes, BlockExtent]:
    """Return the extent of each block by its name. Each is measured after the blocks that it inserts.

    A block that inserts itself, which no sound drawing has, is left out, and so is any block that inserts that one.
    """
    extents: dict[bytes, BlockExtent] = {}
    waiting = {}  # for each block not yet measured, the defined blocks that it inserts
    for name, definition in definitions.items():
        waiting[name] = {insertion.name for insertion in definition.insertions} & definitions.keys()
    while True:
        ready = [name for name, inner_names in waiting.items() if inner_names <= extents.keys()]
        if not ready:
            return extents
        for name in ready:
            extents[name] = definitions[name].measure(extents)
            del waiting[name]
