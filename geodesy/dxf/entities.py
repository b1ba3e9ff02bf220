"""Finding the edits that move each kind of entity. `layouts` says what their groups hold.

A group is a code with its value. A variable named `group` holds the index of a group within its record, and a place is
a complex number, X + iY.

Points on the ground are moved exactly. Lengths, angles and carried points follow the rotation and scale at one place of
the entity, its anchor. `mirror` is 1 for an entity in the ground plane, -1 for one that is seen from below, and 0 for a
tilted one.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from ..numerics.arrays import Array
from . import layouts, rules
from .blocks import UNKNOWN_EXTENT, BlockExtent, Insertion
from .edits import FAR, Edits
from .group_codes import FIRST_POINT, NAME, ROTATION, X_TO_Y, X_TO_Z
from .hatches import add_hatch_edits
from .inserts import add_insert_edits, is_near_origin
from .layouts import GroupLayout
from .records import DxfRecord

DIMENSIONS = (b"DIMENSION", b"ARC_DIMENSION", b"LARGE_RADIAL_DIMENSION")
"""The kinds of entity that are dimensions."""

# The group codes that are read here by name.
_ARC_RADIUS = 40
_ARC_START_ANGLE = 50
_POLYLINE_START_WIDTH = 40
_MTEXT_DIRECTION = 11
_EMBEDDED_OBJECT = 101  # the groups after it belong to an object within the entity
_ORDINATE_POINT = 13  # the point whose coordinate an ordinate dimension prints
_SECOND_MEASURED_POINT = 14
_DIMENSION_HORIZONTAL = 51  # the negative of the direction that a dimension takes as horizontal
_MULTILEADER_PART_STARTS = (300, 302, 304)
_MULTILEADER_PART_ENDS = (301, 303, 305)
_MULTILEADER_ROTATIONS = (42, 46)  # of its text and of its block, in radians
_MULTILEADER_MATRIX = 47  # each number of the 4 × 4 matrix that places its block, row by row

# The flags of a DIMENSION hold its type in their three low bits.
_DIMENSION_TYPE_BITS = 0b111
_ROTATED = 0
_ORDINATE = 6
# The flags of a POLYLINE whose vertices are in the world's coordinates: a 3D line, a polygon mesh, a polyface mesh.
_POLYLINE_IN_WORLD = 8 | 16 | 64
# The flags of a VERTEX. With `_OF_POLYFACE` and without `_MESH_VERTEX`, it is a face, which only names its corners.
_MESH_VERTEX = 64
_OF_POLYFACE = 128

# Metres. An entity farther than this from 0, 0 is not drawn round a local origin, and an INSERT farther than this from
# every sampled place of the drawing lies outside the drawing.
_LOCAL_REACH = 30_000.0
# A rotation that was left at its default is written only if it changes by more than so many degrees.
_LEAST_TEXT_TURN = 0.01
_LEAST_DIMENSION_TURN = 1e-6
_LEAST_ORDINATE_TURN = 1e-9


def _dimension_type(record: DxfRecord) -> int | None:
    """Return the type of a DIMENSION, or None for any other entity."""
    return record.flags & _DIMENSION_TYPE_BITS if record.kind == b"DIMENSION" else None


def is_ordinate(record: DxfRecord) -> bool:
    """Return whether an entity is a dimension that prints a coordinate."""
    return _dimension_type(record) == _ORDINATE


def _has_only_world_points(kind: bytes) -> bool:
    """Return whether a kind of entity has all its points in world coordinates, and so can be moved even if tilted."""
    return kind in layouts.SIMPLE_ENTITIES and not layouts.SIMPLE_ENTITIES[kind].plane


def _is_unset(record: DxfRecord, group: int) -> bool:
    """Return whether the point whose X is that group is not in use.

    Programs write an unused point as 0, 0. But in a drawing round a local origin, 0, 0 is a place like any other. So
    the point counts as unused only if the entity itself lies far from the origin.
    """
    if any(float(record.value_at(coordinate)) for coordinate in record.xy_groups(group)):
        return False
    entity_place = record.place(_ORDINATE_POINT if is_ordinate(record) else FIRST_POINT)
    return abs(entity_place) > _LOCAL_REACH


def _add_layout_edits(
    edits: Edits, record: DxfRecord, layout: GroupLayout, groups: range, mirror: float, skip_unset: bool = False
) -> None:
    """Add an edit for each of `groups` that the layout lists.

    With `skip_unset`, an unused point, written as 0, 0, is left alone, unless it is the entity's first point.
    """
    for group in groups:
        code = record.codes[group]
        if code in layout.world or code in layout.plane:
            if skip_unset and code != FIRST_POINT and _is_unset(record, group):
                continue
            edits.add_point(group, mirror if code in layout.plane else 1.0)
        elif code in layout.lengths:
            edits.add_value(group, rules.scale_length)
        elif code in layout.angles:
            edits.add_value(group, rules.turn_degrees, mirror)
        elif code in layout.directions:
            edits.add_vector(record.xy_groups(group), rules.turn_direction)
        elif code in layout.vectors:
            edits.add_vector(record.xy_groups(group), rules.turn_and_scale)


def _add_block_matrix_edits(edits: Edits, record: DxfRecord) -> None:
    """Add the edits of the matrix that places a MULTILEADER's block, if it has one with a shift in X."""
    matrix = [group for group, code in enumerate(record.codes) if code == _MULTILEADER_MATRIX]
    if len(matrix) != 4 * 4:
        return
    # Each of these is one column of the matrix, as a pair of groups: that in the row of X, and that in the row of Y.
    x_axis, y_axis, _z_axis, shift = zip(matrix[0:4], matrix[4:8])
    if float(record.value_at(shift[0])):
        edits.add_vector(x_axis, rules.turn_and_scale)
        edits.add_vector(y_axis, rules.turn_and_scale)
        edits.add_carried_point(shift)


def _add_multileader_edits(edits: Edits, record: DxfRecord) -> None:
    """Add the edits of a MULTILEADER, in which a code's meaning depends on the innermost part that is open."""
    open_parts: list[GroupLayout] = []
    for group, code in enumerate(record.codes):
        if code in _MULTILEADER_PART_STARTS:
            label = record.value_at(group).strip()
            if label in layouts.MULTILEADER_PARTS:  # 304 also holds the leader's own text
                open_parts.append(layouts.MULTILEADER_PARTS[label])
        elif not open_parts:
            continue
        elif code in _MULTILEADER_PART_ENDS:
            open_parts.pop()
        elif len(open_parts) == 1 and code in _MULTILEADER_ROTATIONS:
            edits.add_value(group, rules.turn_radians)
        elif not (code in open_parts[-1].world and _is_unset(record, group)):
            _add_layout_edits(edits, record, open_parts[-1], range(group, group + 1), mirror=1.0)
    _add_block_matrix_edits(edits, record)


def _add_simple_edits(edits: Edits, record: DxfRecord, mirror: float) -> None:
    """Add the edits of one of `layouts.SIMPLE_ENTITIES`."""
    kind = record.kind
    codes = record.codes
    layout = layouts.SIMPLE_ENTITIES[kind]
    is_text = layout in (layouts.TEXT, layouts.MTEXT)
    if kind == b"ARC" and record.number(_ARC_RADIUS) > FAR:
        # The rotation and scale at so distant a centre are not those at the arc, so the arc follows its own start.
        centre = record.place()
        start = centre + cmath.rect(record.number(_ARC_RADIUS), math.radians(record.number(_ARC_START_ANGLE)))
        edits.set_anchor(start, mirror)
        edits.add_carried_point(record.xy_groups(codes.index(FIRST_POINT)), mirror)
        layout = layout._replace(plane=())

    own_count = codes.index(_EMBEDDED_OBJECT) if _EMBEDDED_OBJECT in codes else len(codes)
    _add_layout_edits(edits, record, layout, range(own_count), mirror, skip_unset=is_text)
    # An MTEXT embeds its columns, and an attribute embeds an MTEXT.
    embedded_layout = layouts.MTEXT_COLUMNS if kind == b"MTEXT" else layouts.MTEXT
    _add_layout_edits(edits, record, embedded_layout, range(own_count, len(codes)), mirror)

    if is_text:
        own_codes = codes[:own_count]
        has_rotation = ROTATION in own_codes or (kind == b"MTEXT" and _MTEXT_DIRECTION in own_codes)
        if not has_rotation:
            edits.add_missing_value(
                ROTATION,
                rules.turn_degrees,
                default=0.0,
                after_group=record.end_of_point(),
                least_change=_LEAST_TEXT_TURN,
                mirror=mirror,
            )


def _add_dimension_edits(edits: Edits, record: DxfRecord, mirror: float) -> None:
    """Add the edits of a dimension's own record.

    The lines and text of a dimension are entities in a block of its own, and are moved like those of model space.
    """
    codes = record.codes
    layout = layouts.DIMENSION
    if is_ordinate(record):
        # Its first point is the origin that it measures from, often 0, 0. That origin follows the measured point.
        edits.set_anchor(record.place(_ORDINATE_POINT))
        edits.add_carried_point(record.xy_groups(codes.index(FIRST_POINT)))
        layout = layouts.ORDINATE_DIMENSION
    _add_layout_edits(edits, record, layout, range(len(codes)), mirror, skip_unset=True)

    if _DIMENSION_HORIZONTAL in codes:
        edits.add_value(codes.index(_DIMENSION_HORIZONTAL), rules.turn_clockwise_degrees, mirror)
    elif is_ordinate(record):  # an ordinate is measured along the horizontal direction, so that has to turn
        edits.add_missing_value(
            _DIMENSION_HORIZONTAL,
            rules.turn_clockwise_degrees,
            default=0.0,
            after_group=record.end_of_point(),
            least_change=_LEAST_ORDINATE_TURN,
            mirror=mirror,
        )
    second_y = _SECOND_MEASURED_POINT + X_TO_Y
    second_z = _SECOND_MEASURED_POINT + X_TO_Z
    if _dimension_type(record) == _ROTATED and ROTATION not in codes and second_y in codes:
        edits.add_missing_value(
            ROTATION,
            rules.turn_degrees,
            default=0.0,
            after_group=codes.index(second_z if second_z in codes else second_y),
            least_change=_LEAST_DIMENSION_TURN,
            mirror=mirror,
        )


class EntityReader:
    """Gathers the edits of entities.

    Give the entities in the file's order, since a polyline's vertices are records of their own.

    `extents` say where each of the drawing's blocks draws, by name. `places` are a sample of where model space draws.
    """

    def __init__(self, extents: dict[bytes, BlockExtent], places: Array) -> None:
        self._extents = extents
        self._places = places
        self._vertex_mirror = 1.0  # the mirror of the last POLYLINE, which its vertices share
        self.middle = complex(np.median(places.real), np.median(places.imag))
        """The middle of the drawing: the median X and the median Y of `places`."""
        self.blocks_left: dict[bytes, None] = {}
        """An ordered set: the names of blocks whose INSERTs are not moved, since nothing tells where they draw."""

    def places_of(self, record: DxfRecord) -> list[complex]:
        """Return the places in the world that define an entity other than an INSERT. Raises as `add_edits` does."""
        edits = Edits(record.lines)
        edits.begin(record)
        self.add_edits(edits, record)
        return [] if record.kind == b"POLYLINE" else edits.places()

    def _add_polyline_edits(self, edits: Edits, record: DxfRecord, mirror: float) -> None:
        """Note the plane of the vertices that follow, and add the edits of the polyline's widths."""
        self._vertex_mirror = 1.0 if record.flags & _POLYLINE_IN_WORLD else mirror
        if not self._vertex_mirror:
            raise ValueError("its plane is tilted")
        if _POLYLINE_START_WIDTH in record.codes:
            edits.set_anchor(self.middle)  # a POLYLINE record has no place of its own
            _add_layout_edits(edits, record, layouts.POLYLINE, range(len(record.codes)), mirror=1.0)

    def _add_vertex_edits(self, edits: Edits, record: DxfRecord) -> None:
        if not self._vertex_mirror:
            raise ValueError("its plane is tilted")
        is_face = record.flags & (_MESH_VERTEX | _OF_POLYFACE) == _OF_POLYFACE
        if not is_face:
            _add_layout_edits(edits, record, layouts.VERTEX, range(len(record.codes)), self._vertex_mirror)

    def _add_insert_edits(self, edits: Edits, record: DxfRecord) -> None:
        """Add the edits of an INSERT, or raise ValueError if nothing tells where its block draws.

        A block of which nothing is known is taken to draw where it is inserted, if that place is within the drawing and
        is not near 0, 0.
        """
        insertion = Insertion.from_record(record)
        extent = self._extents.get(insertion.name, UNKNOWN_EXTENT)
        if not extent.is_complete:
            place = insertion.in_world(extent.middle)
            is_astray = not extent.outermost and np.abs(self._places - place).min() > _LOCAL_REACH
            if is_near_origin(place) or is_astray:
                self.blocks_left[record.text(NAME)] = None
                raise ValueError("its extent is unknown")
        add_insert_edits(edits, record, insertion, extent)

    def add_edits(self, edits: Edits, record: DxfRecord) -> None:
        """Add the edits that move an entity. Call `edits.begin` with its record first.

        Raises ValueError for an entity that is unknown, tilted or broken, or an INSERT that cannot be placed.
        """
        kind = record.kind
        mirror = record.mirror
        if kind == b"POLYLINE":
            self._add_polyline_edits(edits, record, mirror)
        elif kind == b"VERTEX":
            self._add_vertex_edits(edits, record)
        elif not mirror and not _has_only_world_points(kind):
            raise ValueError("its plane is tilted")
        elif kind in (b"HATCH", b"MPOLYGON"):
            add_hatch_edits(edits, record)
        elif kind == b"INSERT":
            self._add_insert_edits(edits, record)
        elif kind in DIMENSIONS:
            _add_dimension_edits(edits, record, mirror)
        elif kind in (b"MULTILEADER", b"MLEADER"):
            _add_multileader_edits(edits, record)
        elif kind in layouts.SIMPLE_ENTITIES:
            _add_simple_edits(edits, record, mirror)
        elif kind not in (b"SEQEND", b"VIEWPORT"):
            raise ValueError(kind)
