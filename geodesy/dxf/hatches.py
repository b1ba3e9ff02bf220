"""Moving a HATCH or an MPOLYGON, in which one group code means several things.

Such a record has its boundaries first, then its pattern, and then its seed points. A boundary is a polyline, or else a
series of edges: lines, arcs, ellipses and splines. What a code means depends on the part that it is in.

A variable named `group` holds the index of a code and its value within the record. `mirror` is 1 for a hatch in the
ground plane, and -1 for one that is seen from below.
"""

from __future__ import annotations

from collections.abc import Iterator

from . import rules
from .edits import Edits
from .group_codes import FIRST_POINT
from .records import DxfRecord

# The group codes that start a part.
_BOUNDARY_FLAGS = 92
_EDGE_TYPE = 72  # in a polyline, it says instead whether the vertices have bulges
_PATTERN_STYLE_AND_TYPE = (75, 76)
_SEED_COUNT = 98

_POLYLINE_FLAG = 2
_EDGE_TYPES = {1: "line", 2: "arc", 3: "ellipse", 4: "spline"}

# The group codes of an edge. Its first point is a vertex, the start of a line, a centre, or a spline's control point.
_SECOND_POINT = 11  # the end of a line, a spline's fit point, or an ellipse's major axis as a vector
_SPLINE_TANGENTS = (12, 13)
_ARC_RADIUS = 40
_ARC_ANGLES = (50, 51)
_IS_ANTICLOCKWISE = 73

# The group codes of the pattern, and of each of its families of parallel lines.
_PATTERN_AND_LINE_ANGLES = (52, 53)
_SCALE_AND_DASH_LENGTH = (41, 49)
_LINE_BASE_X = 43  # its Y is 44
_LINE_OFFSET_X = 45  # from one line to the next; its Y is 46

_MPOLYGON_OFFSET = 11


def _groups_with_parts(record: DxfRecord) -> Iterator[tuple[int, int, str]]:
    """Yield each group's index and code, and the part that it is in.

    A part is one of `_EDGE_TYPES`, "pattern" or "seeds". A polyline counts as "line". The part is empty before the
    first boundary, and from an edge of an unknown type on.
    """
    part = ""
    is_polyline = False
    for group, code in enumerate(record.codes):
        if code == _BOUNDARY_FLAGS:
            is_polyline = bool(int(record.value_at(group)) & _POLYLINE_FLAG)
            part = "line"
        elif code == _EDGE_TYPE and part and not is_polyline:
            part = _EDGE_TYPES.get(int(record.value_at(group)), "")
        elif code in _PATTERN_STYLE_AND_TYPE:
            part = "pattern"
        elif code == _SEED_COUNT:
            part = "seeds"
        yield group, code, part


def _add_pattern_edit(edits: Edits, record: DxfRecord, group: int, mirror: float) -> None:
    code = record.codes[group]
    if code in _PATTERN_AND_LINE_ANGLES:
        edits.add_value(group, rules.turn_degrees, mirror)
    elif code in _SCALE_AND_DASH_LENGTH:
        edits.add_value(group, rules.scale_length)
    elif code == _LINE_BASE_X:
        edits.add_carried_point(record.xy_groups(group, x_to_y=1), mirror)
    elif code == _LINE_OFFSET_X:
        edits.add_vector(record.xy_groups(group, x_to_y=1), rules.turn_and_scale, mirror)


def _add_arc_edit(edits: Edits, record: DxfRecord, group: int, mirror: float) -> None:
    code = record.codes[group]
    if code == _ARC_RADIUS:
        edits.add_value(group, rules.scale_length)
    elif code in _ARC_ANGLES:
        # A clockwise arc stores its angles with the other sign.
        is_anticlockwise = int(record.value_at(record.codes.index(_IS_ANTICLOCKWISE, group)))
        edits.add_value(group, rules.turn_degrees if is_anticlockwise else rules.turn_clockwise_degrees, mirror)


def add_hatch_edits(edits: Edits, record: DxfRecord) -> None:
    """Add the edits of a hatch.

    The points of its boundaries are moved exactly. Its pattern and seed points follow the shift, rotation and scale at
    the first boundary point.
    """
    mirror = record.mirror
    # An MPOLYGON has only polylines, whose vertices are counted from its offset. That offset stays as it is.
    is_mpolygon = record.kind == b"MPOLYGON"
    origin = record.place(_MPOLYGON_OFFSET) if is_mpolygon else 0j
    for group, code, part in _groups_with_parts(record):
        if not part:
            continue
        if part == "pattern":
            _add_pattern_edit(edits, record, group, mirror)
        elif part == "seeds":
            if code == FIRST_POINT:
                edits.add_carried_point(record.xy_groups(group), mirror)
        elif part == "ellipse" and code == _SECOND_POINT:
            edits.add_vector(record.xy_groups(group), rules.turn_and_scale, mirror)
        elif code == FIRST_POINT or (code == _SECOND_POINT and not is_mpolygon):
            edits.add_point(group, mirror, origin)
        elif part == "spline" and code in _SPLINE_TANGENTS:
            edits.add_vector(record.xy_groups(group), rules.turn_direction, mirror)
        elif part == "arc":
            _add_arc_edit(edits, record, group, mirror)
