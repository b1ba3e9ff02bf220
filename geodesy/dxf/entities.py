"""What each kind of entity holds in its groups, after Autodesk's DXF reference.

Some keep their coordinates in the world, and others in their own plane, whose X runs west if it is seen from below.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from typing import NamedTuple

from . import edits as rules
from .edits import Edits
from .records import Record
from .survey import DIMENSIONS, Block, drawn_at, mirror_of

_FAR = 1000.0  # metres; an arc's centre or a block's base this far from what is drawn is not moved as a place
_LOCAL = 30_000.0  # metres from the origin
_UNSEEN_TURN = 0.01  # degrees; a text that has no rotation does not get one for this
_UNSEEN = 0.0005  # metres, at the edge of a block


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
    b"INSERT": _Layout(plane=(10,), lengths=(41, 42, 44, 45), angles=(50,)),
    b"LEADER": _Layout(world=(10,), lengths=(40, 41), directions=(211,), vectors=(212, 213)),
    b"MLINE": _Layout(world=(10, 11), lengths=(40, 41), directions=(12, 13)),
    **dict.fromkeys((b"IMAGE", b"WIPEOUT"), _PICTURE),
    **dict.fromkeys(DIMENSIONS, _Layout(world=(10, 13, 14, 15), plane=(11, 16), angles=(50, 52), vectors=(12,))),
}
# After group 101, an attribute holds an MTEXT; and an MTEXT holds its columns, with the two points exchanged.
_EMBEDDED = {b"MTEXT": _Layout(world=(11,), lengths=(40, 41, 42, 43, 44, 45, 46), directions=(10,))}


def _is_unset(record: Record, group: int) -> bool:
    """Programs write a point that is not in use as 0, 0. But in a drawing round a local origin, that is a place."""
    is_zero = not any(float(record.lines[record.line(at)]) for at in _pair(record, group))
    return is_zero and abs(record.place()) > _LOCAL


def _pair(record: Record, group: int, step: int = 10) -> tuple[int, int]:
    return group, record.codes.index(record.codes[group] + step, group)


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
            edits.vector(_pair(record, group), rules.turned if code in layout.directions else rules.stretched)


def _end_of_point(record: Record) -> int:
    return max(record.codes.index(code) for code in (20, 30) if code in record.codes)


def _insert(edits: Edits, record: Record, blocks: dict[bytes, Block], mirror: float) -> None:
    middle, block = drawn_at(record, blocks), blocks.get(record.text(2).upper(), Block(0j, 1.0))
    size = max(abs(record.number(41, 1)), abs(record.number(42, 1)))
    spread = record.number(70) * abs(record.number(44)) + record.number(71) * abs(record.number(45))
    least = _UNSEEN / max(1.0, abs(middle - record.place()) + size * block.radius + spread)
    layout = _LAYOUTS[b"INSERT"]
    if abs(middle - record.place()) > _FAR:
        edits.anchor(middle, mirror)
        edits.carried(_pair(record, record.codes.index(10)), mirror)
        layout, least = layout._replace(plane=()), 0.0
    _by_layout(edits, record, layout, range(len(record.codes)), mirror, optional=False)
    for code, default, rule in ((41, 1.0, rules.scaled), (42, 1.0, rules.scaled), (50, 0.0, rules.degrees)):
        if code not in record.codes:
            edits.missing(
                code, default, _end_of_point(record), rule, math.degrees(least) if code == 50 else least, mirror
            )


def _hatch_groups(record: Record) -> Iterator[tuple[int, int, str]]:
    """Each group with the part that it is in: a kind of boundary edge, the pattern, or the rest."""
    part, is_polyline = "", False
    for group, code in enumerate(record.codes):
        if code == 92:
            is_polyline = bool(int(record.lines[record.line(group)]) & 2)
            part = "line"
        elif code == 72 and part and not is_polyline:
            part = {1: "line", 2: "arc", 3: "ellipse", 4: "spline"}.get(int(record.lines[record.line(group)]), "")
        elif code in (75, 76):
            part = "pattern"
        elif code == 98:
            part = "seeds"
        yield group, code, part


def _hatch(edits: Edits, record: Record, mirror: float) -> None:
    for group, code, part in _hatch_groups(record):
        if part == "pattern":
            if code in (52, 53):
                edits.value(group, rules.degrees, mirror)
            elif code in (41, 49):
                edits.value(group, rules.scaled)
            elif code == 43:
                edits.carried(_pair(record, group, 1), mirror)
            elif code == 45:
                edits.vector(_pair(record, group, 1), rules.stretched, mirror)
        elif part == "seeds":
            if code == 10:
                edits.carried(_pair(record, group), mirror)
        elif part and (code == 10 or (code == 11 and part != "ellipse")):
            edits.point(group, mirror)
        elif (part, code) in (("ellipse", 11), ("spline", 12), ("spline", 13)):
            edits.vector(_pair(record, group), rules.stretched if code == 11 else rules.turned, mirror)
        elif (part, code) == ("arc", 40):
            edits.value(group, rules.scaled)
        elif part == "arc" and code in (50, 51):
            # A clockwise arc stores its angles with the other sign.
            is_clockwise = not int(record.lines[record.line(record.codes.index(73, group))])
            edits.value(group, rules.degrees_backwards if is_clockwise else rules.degrees, mirror)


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
    kind, codes, layout = record.kind, record.codes, _LAYOUTS[record.kind]
    own = codes.index(101) if 101 in codes else len(codes)
    is_text = layout in (_TEXT, _MTEXT)
    if kind == b"ARC" and record.number(40) > _FAR:
        edits.anchor(record.place() + cmath.rect(record.number(40), math.radians(record.number(50))), mirror)
        edits.carried(_pair(record, codes.index(10)), mirror)
        layout = layout._replace(plane=())
    _by_layout(edits, record, layout, range(own), mirror, optional=is_text or kind in DIMENSIONS)
    _by_layout(edits, record, _EMBEDDED.get(kind, _MTEXT), range(own, len(codes)), mirror, optional=False)
    if is_text and 50 not in codes[:own] and not (kind == b"MTEXT" and 11 in codes[:own]):
        edits.missing(50, 0.0, _end_of_point(record), rules.degrees, _UNSEEN_TURN, mirror)
    if kind == b"DIMENSION" and not int(record.number(70)) & 7 and 50 not in codes and 24 in codes:
        edits.missing(50, 0.0, codes.index(34 if 34 in codes else 24), rules.degrees, 1e-6, mirror)


class Reader:
    """Gathers the edits of entities in their order, since a polyline's vertices are records of their own."""

    def __init__(self, blocks: dict[bytes, Block], middle: complex) -> None:
        self._blocks = blocks
        self._middle = middle
        self._vertex_mirror = 1.0

    def read(self, edits: Edits, record: Record) -> None:
        """Raises ValueError for an entity that is unknown, tilted or broken."""
        kind, mirror = record.kind, mirror_of(record)
        if kind == b"POLYLINE":
            self._vertex_mirror = 1.0 if int(record.number(70)) & (8 | 16 | 64) else mirror  # those are in the world
            if not self._vertex_mirror:
                raise ValueError("its plane is tilted")
            if 40 in record.codes:
                edits.anchor(self._middle)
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
            _hatch(edits, record, mirror)
        elif kind == b"INSERT":
            _insert(edits, record, self._blocks, mirror)
        elif kind in (b"MULTILEADER", b"MLEADER"):
            _multileader(edits, record)
        elif kind in _LAYOUTS:
            _plain(edits, record, mirror)
        elif kind not in (b"SEQEND", b"VIEWPORT"):
            raise ValueError(kind)
