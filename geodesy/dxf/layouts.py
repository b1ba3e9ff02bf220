"""What the groups of each kind of entity hold, after Autodesk's DXF reference, as far as a move changes them.

Some entities keep their points in the world's coordinates. Others keep them in their own plane, whose X runs west if it
is seen from below. A point or a vector is listed by the group code of its X. The numbers in the comments are group
codes too.
"""

from __future__ import annotations

from typing import NamedTuple


class GroupLayout(NamedTuple):
    """The group codes of an entity, by how each follows a move."""

    world: tuple[int, ...] = ()
    """Points in the world's coordinates."""
    plane: tuple[int, ...] = ()
    """Points in the entity's plane."""
    lengths: tuple[int, ...] = ()
    """Numbers that are scaled."""
    angles: tuple[int, ...] = ()
    """Degrees in the entity's plane, to which the rotation is added."""
    directions: tuple[int, ...] = ()
    """Vectors that are rotated."""
    vectors: tuple[int, ...] = ()
    """Vectors that are rotated and scaled."""


_CORNERS = (10, 11, 12, 13)

# 10 the start, 11 the point that it is aligned on, 40 the height, 50 the rotation.
TEXT = GroupLayout(plane=(10, 11), lengths=(40,), angles=(50,))
# 10 the insertion point, 40 the letters' height, 41 and 46 the width and height of its box, 42 and 43 those that the
# text takes up, 50 the rotation, 11 the direction of writing.
MTEXT = GroupLayout(world=(10,), lengths=(40, 41, 42, 43, 46), angles=(50,), directions=(11,))
# The object embedded in an MTEXT of several columns has 10 for the direction and 11 for the insertion point. 40 to 43
# are the sizes of the whole text, 44 a column's width, 45 the gap between columns, and 46 a column's height.
MTEXT_COLUMNS = GroupLayout(world=(11,), lengths=(40, 41, 42, 43, 44, 45, 46), directions=(10,))

# The kinds that are one record, in which each code has one meaning.
SIMPLE_ENTITIES = {
    b"POINT": GroupLayout(world=(10,)),
    # 10 the start, 11 the end.
    b"LINE": GroupLayout(world=(10, 11)),
    b"3DFACE": GroupLayout(world=_CORNERS),
    # 10 each vertex.
    b"MESH": GroupLayout(world=(10,)),
    **dict.fromkeys((b"SOLID", b"TRACE"), GroupLayout(plane=_CORNERS)),
    # 10 the point, 11 the direction from it.
    **dict.fromkeys((b"RAY", b"XLINE", b"TOLERANCE"), GroupLayout(world=(10,), directions=(11,))),
    # 10 each vertex, 40 and 41 the widths at the start and end of its segment, 43 the width of the whole line.
    b"LWPOLYLINE": GroupLayout(plane=(10,), lengths=(40, 41, 43)),
    # 10 the centre, 40 the radius, 50 and 51 the angles at which an arc starts and ends.
    b"CIRCLE": GroupLayout(plane=(10,), lengths=(40,)),
    b"ARC": GroupLayout(plane=(10,), lengths=(40,), angles=(50, 51)),
    # 10 the centre, 11 the major semi-axis, 210 the normal of its plane.
    b"ELLIPSE": GroupLayout(world=(10,), vectors=(11,), directions=(210,)),
    # 10 each control point, 11 each fit point, 12 and 13 the tangents at the start and end.
    b"SPLINE": GroupLayout(world=(10, 11), directions=(12, 13)),
    **dict.fromkeys((b"TEXT", b"ATTRIB", b"ATTDEF", b"SHAPE"), TEXT),
    b"MTEXT": MTEXT,
    # 10 each vertex, 40 and 41 the height and width of its text, 211 the direction that it takes as horizontal, 212 and
    # 213 the offsets of the last vertex from its block and from its text.
    b"LEADER": GroupLayout(world=(10,), lengths=(40, 41), directions=(211,), vectors=(212, 213)),
    # 10 the start, 11 each vertex, 40 the scale, 41 the offsets and breaks of its parallel lines, 12 and 13 the
    # directions of the segment and of the mitre at a vertex.
    b"MLINE": GroupLayout(world=(10, 11), lengths=(40, 41), directions=(12, 13)),
    # 10 the corner, 11 and 12 the two sides of a pixel.
    **dict.fromkeys((b"IMAGE", b"WIPEOUT"), GroupLayout(world=(10,), vectors=(11, 12))),
}

# 40 and 41 the widths at the start and end of each segment, unless its vertex gives others.
POLYLINE = GroupLayout(lengths=(40, 41))
# 10 the place, 40 and 41 the widths at the start and end of its segment, 50 the direction of a fitted curve.
VERTEX = GroupLayout(plane=(10,), lengths=(40, 41), angles=(50,))

# 10 and 13 to 17 the points that define it, by its type; 11 the middle of its text, 50 the direction that it measures
# along, 12 the offset of its block. 52 and 53, the angles of the extension lines and the text, count from the
# dimension's own direction, and so are not changed.
DIMENSION = GroupLayout(world=(10, 13, 14, 15, 17), plane=(11, 16), angles=(50,), vectors=(12,))
# 13 the point whose coordinate it prints, 14 the end of its leader.
ORDINATE_DIMENSION = DIMENSION._replace(world=(13, 14))

# The parts of a MULTILEADER, which lie one within another, by the value of the group that opens each.
MULTILEADER_PARTS = {
    # 10 the base of its content, 12 the place of its text, 15 that of its block, 41 the letters' height, 140 the
    # arrow's size, 145 the gap before the text, 43 and 44 the text's width and height, 16 and 26 the block's scales, 13
    # the direction of writing.
    b"CONTEXT_DATA{": GroupLayout(world=(10, 12, 15), lengths=(41, 140, 145, 43, 44, 16, 26), directions=(13,)),
    # 10 where its lines meet, 12 and 13 the ends of a break, 40 and 11 the length and direction of its last stretch.
    b"LEADER{": GroupLayout(world=(10, 12, 13), lengths=(40,), directions=(11,)),
    # 10 each vertex, 11 and 12 the ends of a break.
    b"LEADER_LINE{": GroupLayout(world=(10, 11, 12)),
}
