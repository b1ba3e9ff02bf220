"""Moving an INSERT. Its block's definition is not changed, so the block is shifted, rotated and scaled as a whole.

A place is a complex number, X + iY. A block's reach is how far it may draw from the point where it is inserted.
"""

from __future__ import annotations

import math

from . import rules
from .blocks import X_SCALE, Y_SCALE, BlockExtent, Insertion
from .edits import FAR, Edits
from .group_codes import FIRST_POINT, ROTATION
from .records import DxfRecord

# The group codes of an INSERT that repeats its block in an array.
_COLUMN_SPACING = 44
_ROW_SPACING = 45
_COLUMN_COUNT = 70
_ROW_COUNT = 71

_UNSEEN_SHIFT = 0.0005  # metres; an absent scale or rotation is not added if it moves the block's edge by less
_SYMBOL_REACH = 50.0  # metres; a block of no greater reach is a symbol, which is meant to keep its shape


def is_near_origin(place: complex) -> bool:
    """Return whether a place is near 0, 0.

    An INSERT near 0, 0 says nothing of where its block draws, since the block's entities then likely hold world
    coordinates themselves.
    """
    return abs(place) < FAR


def _array_size(record: DxfRecord) -> float:
    """Return the width plus the height of an INSERT's array, or zero if it is no array."""
    width = record.number(_COLUMN_COUNT) * abs(record.number(_COLUMN_SPACING))
    height = record.number(_ROW_COUNT) * abs(record.number(_ROW_SPACING))
    return width + height


def add_insert_edits(edits: Edits, record: DxfRecord, insertion: Insertion, extent: BlockExtent) -> None:
    """Add the edits that make an INSERT follow the rotation and scale at the place where its block draws."""
    mirror = insertion.mirror
    middle = insertion.in_world(extent.middle)
    base_to_middle = abs(middle - insertion.in_world(0j))
    scale = max(abs(insertion.x_scale), abs(insertion.y_scale))
    reach = base_to_middle + scale * extent.radius + _array_size(record)

    point_group = record.codes.index(FIRST_POINT)
    if base_to_middle > FAR:
        # The rotation and scale at so distant a base point are not those where the block draws.
        edits.set_anchor(middle)
        edits.add_carried_point(record.xy_groups(point_group), mirror)
        least_change = 0.0
    else:
        edits.add_point(point_group, mirror)
        least_change = _UNSEEN_SHIFT / max(1.0, reach)  # of a scale factor, or of the rotation in radians

    for group, code in enumerate(record.codes):
        if code in (X_SCALE, Y_SCALE, _COLUMN_SPACING, _ROW_SPACING):
            edits.add_value(group, rules.scale_length)
        elif code == ROTATION:
            edits.add_value(group, rules.turn_degrees, mirror)
    for code in (X_SCALE, Y_SCALE):
        if code not in record.codes:
            edits.add_missing_value(
                code,
                rules.scale_length,
                default=1.0,
                after_group=record.end_of_point(),
                least_change=least_change,
                mirror=mirror,
            )
    if ROTATION not in record.codes:
        edits.add_missing_value(
            ROTATION,
            rules.turn_degrees,
            default=0.0,
            after_group=record.end_of_point(),
            least_change=math.degrees(least_change),
            mirror=mirror,
        )
    if reach > _SYMBOL_REACH:
        # Measure how far the edges of a wide block end up from their true new places.
        edits.watch([insertion.in_world(point) for point in extent.outermost])
