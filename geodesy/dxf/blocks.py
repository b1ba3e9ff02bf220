"""Where a block draws. That may be far from the point that it is inserted at: a base map is often inserted at 0, 0."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from .records import Record, flipped


class Block(NamedTuple):
    """What a block draws, counted from its base point: the middle, how far it reaches, and its outermost points.

    It is not `is_complete` if it draws something more, whose place this file does not tell: an external reference,
    or an entity of an unknown kind.
    """

    middle: complex
    radius: float
    outermost: tuple[complex, ...] = ()
    is_complete: bool = True


UNDEFINED = Block(middle=0j, radius=1.0, is_complete=False)


class Insertion(NamedTuple):
    """An INSERT. `place` and `rotation`, in radians, are in its own plane, which `mirror` tells."""

    name: bytes
    place: complex
    x_scale: float
    y_scale: float
    rotation: float
    mirror: float

    @classmethod
    def of(cls, record: Record) -> Insertion:
        return cls(
            name=record.text(2).upper(),
            place=record.place(),
            x_scale=record.number(41, 1),
            y_scale=record.number(42, 1),
            rotation=math.radians(record.number(50)),
            mirror=record.mirror,
        )

    def in_world(self, point: complex) -> complex:
        """Where it shows a point of its block, given from the base point."""
        scaled = complex(point.real * self.x_scale, point.imag * self.y_scale)
        return flipped(self.place + scaled * cmath.rect(1, self.rotation), self.mirror)


class Definition:
    """A block as it is being read. The blocks that it inserts may be defined further on."""

    def __init__(self, base: complex, is_complete: bool) -> None:
        self.base = base
        self.is_complete = is_complete
        self.points: list[complex] = []
        self.insertions: list[Insertion] = []

    def measured(self, blocks: Mapping[bytes, Block]) -> Block:
        """Where it draws, with its inner blocks. `blocks` has those, already measured."""
        points = list(self.points)
        is_complete = self.is_complete
        for insertion in self.insertions:
            inner = blocks.get(insertion.name, UNDEFINED)
            is_complete = is_complete and inner.is_complete
            if inner.outermost:
                points += map(insertion.in_world, (inner.middle, *inner.outermost))
        places = np.array(points, dtype=complex) - self.base
        if not places.size:
            return Block(middle=0j, radius=1.0, is_complete=is_complete)
        middle = complex(np.median(places.real), np.median(places.imag))
        ends = [places.real.argmin(), places.real.argmax(), places.imag.argmin(), places.imag.argmax()]
        return Block(
            middle=middle,
            radius=float(np.abs(places - middle).max()),
            outermost=tuple(places[ends].tolist()),
            is_complete=is_complete,
        )


def measure_blocks(definitions: Mapping[bytes, Definition]) -> dict[bytes, Block]:
    """By name, the inner blocks first. One that inserts itself, which no sound drawing has, is left out."""
    blocks: dict[bytes, Block] = {}
    waiting = {name: {one.name for one in found.insertions} & definitions.keys() for name, found in definitions.items()}
    while ready := [name for name, inner in waiting.items() if inner <= blocks.keys()]:
        for name in ready:
            blocks[name] = definitions[name].measured(blocks)
            del waiting[name]
    return blocks
