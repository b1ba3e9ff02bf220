"""What each kind of entity holds in its groups, after Autodesk's DXF reference.

Some keep their coordinates in the world, and others in their own plane, whose X runs west if it is seen from below.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from . import edits as rules
from .blocks import UNDEFINED, Block, Insertion
from .edits import FAR, Edits
from .hatches import move_hatch
from .inserts import is_near_origin, move_insert
from .records import Record

DIMENSIONS = (b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION")
_ROTATED = 0
_ORDINATE = 6  # types of dimension, in the three low bits of group 70
_LOCAL = 30_000.0  # metres from the origin
_UNSEEN_TURN = 0.01  # degrees; a text that has no rotation does not get one for this


class _Layout(NamedTuple):
    """Group codes: of points in the world and in the entity's plane, and of what follows the rotation and scale."""

    world: tuple[int, ...] = ()
    plane: tuple[int, ...] = ()
    lengths: tuple[int, ...] = ()
    angles: tuple[int, ...] = ()
    directions: tuple[int, ...] = ()
    vectors: tuple[int, ...] = ()


_CORNERS = (10, 11, 12, 13)
_TEXT = _Layout(plane=(10, 11), lengths=(40,), angles=(50,))
_MTEXT = _Layout(world=(10,), lengths=(40, 41, 42, 43, 46), angles=(50,), directions=(11,))
_PICTURE = _Layout(world=(10,), vectors=(11, 12))
_LAYOUTS = {
    b"POINT": _Layout(world=(10,)),
    b"LINE": _Layout(world=(10, 11)),
    b"3DFACE": _Layout(world=_CORNERS),
    b"MESH": _Layout(world=(10,)),
    **dict.fromkeys((b"SOLID", b"TRACE"), _Layout(plane=_CORNERS)),
    **dict.fromkeys((b"RAY", b"XLINE", b"TOLERANCE"), _Layout(world=(10,), directions=(11,))),
    b"LWPOLYLINE": _Layout(plane=(10,), lengths=(40, 41, 43)),
    b"CIRCLE": _Layout(plane=(10,), lengths=(40,)),
    b"ARC": _Layout(plane=(10,), lengths=(40,), angles=(50, 51)),
    b"ELLIPSE": _Layout(world=(10,), vectors=(11,), directions=(210,)),
    b"SPLINE": _Layout(world=(10, 11), directions=(12, 13)),
    **dict.fromkeys((b"TEXT", b"ATTRIB", b"ATTDEF", b"SHAPE"), _TEXT),
    b"MTEXT": _MTEXT,
    b"LEADER": _Layout(world=(10,), lengths=(40, 41), directions=(211,), vectors=(212, 213)),
    b"MLINE": _Layout(world=(10, 11), lengths=(40, 41), directions=(12, 13)),
    **dict.fromkeys((b"IMAGE", b"WIPEOUT"), _PICTURE),
}
# Groups 52 and 53, the angles of the extension lines and the text, count from a dimension's own direction. They stay.
_DIMENSION = _Layout(world=(10, 13, 14, 15, 17), plane=(11, 16), angles=(50,), vectors=(12,))
# After group 101, an attribute holds an MTEXT; and an MTEXT holds its columns, with the two points exchanged.
_EMBEDDED = {b"MTEXT": _Layout(world=(11,), lengths=(40, 41, 42, 43, 44, 45, 46), directions=(10,))}


def _dimension_type(record: Record) -> int | None:
    return int(record.number(70)) & 7 if record.kind == b"DIMENSION" else None


def is_ordinate(record: Record) -> bool:
    """Whether it is a dimension that prints a coordinate."""
    return _dimension_type(record) == _ORDINATE


def _is_unset(record: Record, group: int) -> bool:
    """Programs write a point that is not in use as 0, 0. But in a drawing round a local origin, that is a place."""
    is_zero = not any(float(record.lines[record.line(at)]) for at in record.pair(group))
    return is_zero and abs(record.place(13 if is_ordinate(record) else 10)) > _LOCAL


def _by_layout(edits: Edits, record: Record, layout: _Layout, groups: range, mirror: float, optional: bool) -> None:
    """With `optional`, points other than the first may be unset."""
    for group in groups:
        code = record.codes[group]
        if code in layout.world or code in layout.plane:
            if not (optional and code != 10 and _is_unset(record, group)):
                edits.point(group, mirror if code in layout.plane else 1.0)
        elif code in layout.lengths:
            edits.value(group, rules.scaled)
        elif code in layout.angles:
            edits.value(group, rules.degrees, mirror)
        elif code in layout.directions or code in layout.vectors:
            edits.vector(record.pair(group), rules.turned if code in layout.directions else rules.stretched)


_LEADER_PARTS = {
    b"CONTEXT_DATA{": _Layout(world=(10, 12, 15), lengths=(41, 140, 145, 43, 44, 16, 26), directions=(13,)),
    b"LEADER{": _Layout(world=(10, 12, 13), lengths=(40,), directions=(11,)),
    b"LEADER_LINE{": _Layout(world=(10, 11, 12)),
}


def _multileader(edits: Edits, record: Record) -> None:
    opened: list[_Layout] = []
    for group, code in enumerate(record.codes):
        if code in (300, 302, 304) and (layout := _LEADER_PARTS.get(record.lines[record.line(group)].strip())):
            opened.append(layout)
        elif code in (301, 303, 305) and opened:
            opened.pop()
        elif len(opened) == 1 and code in (42, 46):
            edits.value(group, rules.radians)
        elif opened and not (code in opened[-1].world and _is_unset(record, group)):
            _by_layout(edits, record, opened[-1], range(group, group + 1), 1.0, optional=False)
    matrix = [group for group, code in enumerate(record.codes) if code == 47]
    if len(matrix) == 16 and float(record.lines[record.line(matrix[3])]):  # of the block, row by row
        edits.vector((matrix[0], matrix[4]), rules.stretched)
        edits.vector((matrix[1], matrix[5]), rules.stretched)
        edits.carried((matrix[3], matrix[7]))


def _plain(edits: Edits, record: Record, mirror: float) -> None:
    kind = record.kind
    codes = record.codes
    layout = _LAYOUTS[record.kind]
    own = codes.index(101) if 101 in codes else len(codes)
    is_text = layout in (_TEXT, _MTEXT)
    if kind == b"ARC" and record.number(40) > FAR:
        edits.anchor(record.place() + cmath.rect(record.number(40), math.radians(record.number(50))), mirror)
        edits.carried(record.pair(codes.index(10)), mirror)
        layout = layout._replace(plane=())
    _by_layout(edits, record, layout, range(own), mirror, optional=is_text)
    _by_layout(edits, record, _EMBEDDED.get(kind, _MTEXT), range(own, len(codes)), mirror, optional=False)
    if is_text and 50 not in codes[:own] and not (kind == b"MTEXT" and 11 in codes[:own]):
        edits.missing(50, 0.0, record.end_of_point(), rules.degrees, _UNSEEN_TURN, mirror)


def _dimension(edits: Edits, record: Record, mirror: float) -> None:
    codes = record.codes
    layout = _DIMENSION
    if is_ordinate(record):
        # Group 10 is the origin that it measures from, often 0, 0. That keeps its relation to the measured point.
        edits.anchor(record.place(13))
        edits.carried(record.pair(codes.index(10)))
        layout = layout._replace(world=(13, 14))
    _by_layout(edits, record, layout, range(len(codes)), mirror, optional=True)
    # Group 51 is the negative of the direction that the dimension takes as horizontal. An ordinate measures along it.
    if 51 in codes:
        edits.value(codes.index(51), rules.degrees_backwards, mirror)
    elif is_ordinate(record):
        edits.missing(51, 0.0, record.end_of_point(), rules.degrees_backwards, 1e-9, mirror)
    if _dimension_type(record) == _ROTATED and 50 not in codes and 24 in codes:
        edits.missing(50, 0.0, codes.index(34 if 34 in codes else 24), rules.degrees, 1e-6, mirror)


class Reader:
    """Gathers the edits of entities in their order, since a polyline's vertices are records of their own.

    `places` are a sample of the drawing.
    """

    def __init__(self, blocks: dict[bytes, Block], places: Array) -> None:
        self._blocks = blocks
        self._places = places
        self.middle = complex(np.median(places.real), np.median(places.imag))
        self._vertex_mirror = 1.0
        self.blocks_left: dict[bytes, None] = {}
        """The names of those whose inserts are not moved, since nothing tells where they draw."""

    def places_of(self, record: Record) -> list[complex]:
        """The places in the world that define an entity other than an INSERT. Raises as `read` does."""
        edits = Edits(record.lines)
        edits.begin(record)
        self.read(edits, record)
        return [] if record.kind == b"POLYLINE" else edits.places()

    def _insert(self, edits: Edits, record: Record) -> None:
        """A block of which nothing is known is taken to draw where it is inserted, if that is within the drawing."""
        insertion = Insertion.of(record)
        block = self._blocks.get(insertion.name, UNDEFINED)
        if not block.is_complete:
            place = insertion.in_world(block.middle)
            is_astray = not block.outermost and np.abs(self._places - place).min() > _LOCAL
            if is_near_origin(place) or is_astray:
                self.blocks_left[record.text(2)] = None
                raise ValueError("its extent is unknown")
        move_insert(edits, record, insertion, block)

    def read(self, edits: Edits, record: Record) -> None:
        """Raises ValueError for an entity that is unknown, tilted or broken, or an INSERT that cannot be placed."""
        kind = record.kind
        mirror = record.mirror
        if kind == b"POLYLINE":
            self._vertex_mirror = 1.0 if int(record.number(70)) & (8 | 16 | 64) else mirror  # those are in the world
            if not self._vertex_mirror:
                raise ValueError("its plane is tilted")
            if 40 in record.codes:
                edits.anchor(self.middle)
                _by_layout(edits, record, _Layout(lengths=(40, 41)), range(len(record.codes)), 1.0, optional=False)
        elif kind == b"VERTEX":
            if not self._vertex_mirror:
                raise ValueError("its plane is tilted")
            if int(record.number(70)) & (64 | 128) != 128:  # else it is a face, which only names its corners
                layout = _Layout(plane=(10,), lengths=(40, 41), angles=(50,))
                _by_layout(edits, record, layout, range(len(record.codes)), self._vertex_mirror, optional=False)
        elif not mirror and (kind not in _LAYOUTS or _LAYOUTS[kind].plane):
            raise ValueError("its plane is tilted")
        elif kind in (b"HATCH", b"MPOLYGON"):
            move_hatch(edits, record)
        elif kind == b"INSERT":
            self._insert(edits, record)
        elif kind in DIMENSIONS:
            _dimension(edits, record, mirror)
        elif kind in (b"MULTILEADER", b"MLEADER"):
            _multileader(edits, record)
        elif kind in _LAYOUTS:
            _plain(edits, record, mirror)
        elif kind not in (b"SEQEND", b"VIEWPORT"):
            raise ValueError(kind)
