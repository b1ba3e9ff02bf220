"""Moving an INSERT. Its block stays as it is defined, so it is shifted, turned and scaled as a whole."""

from __future__ import annotations

import math

from . import edits as rules
from .blocks import Block, Insertion
from .edits import FAR, Edits
from .records import Record

_UNSEEN = 0.0005  # metres, at the edge of a block
_SYMBOL = 50.0  # metres; a block within this reach is a symbol, whose shape is meant to stay


def is_near_origin(place: complex) -> bool:
    """An insert there says nothing of where its block draws, which is then likely in the world's coordinates."""
    return abs(place) < FAR


def move_insert(edits: Edits, record: Record, insertion: Insertion, block: Block) -> None:
    """It follows the rotation and scale at the place where it draws."""
    mirror = insertion.mirror
    middle = insertion.in_world(block.middle)
    offset = abs(middle - insertion.in_world(0j))
    size = max(abs(insertion.x_scale), abs(insertion.y_scale))
    array_size = record.number(70) * abs(record.number(44)) + record.number(71) * abs(record.number(45))
    reach = offset + size * block.radius + array_size
    point = record.codes.index(10)
    if offset > FAR:
        edits.anchor(middle)
        edits.carried(record.pair(point), mirror)
        least_change = 0.0
    else:
        edits.point(point, mirror)
        least_change = _UNSEEN / max(1.0, reach)
    for group, code in enumerate(record.codes):
        if code in (41, 42, 44, 45):  # the scales, and the spacing of an array
            edits.value(group, rules.scaled)
        elif code == 50:
            edits.value(group, rules.degrees, mirror)
    for code in (41, 42):
        if code not in record.codes:
            edits.missing(code, 1.0, record.end_of_point(), rules.scaled, least_change, mirror)
    if 50 not in record.codes:
        edits.missing(50, 0.0, record.end_of_point(), rules.degrees, math.degrees(least_change), mirror)
    if reach > _SYMBOL:
        edits.watch(list(map(insertion.in_world, block.outermost)))
