"""Moving the header's extents and the saved views with the drawing, so that it does not open on empty space.

A place is a complex number, X + iY, and `move` gives the new places of an array of places, or NaN where it cannot.
`middle` is the middle of the drawing before the move. A group is a code with its value, and a variable named `group`
holds the index of a group within its record.

Only a VPORT, the view that a drawing opens with, is moved reliably. A named view, a VIEW record, is read with a VPORT's
group codes although its own differ, so it may have to be set again. `move_view` has the details.
"""

from __future__ import annotations

import cmath
import math

import numpy as np

from .edits import Move
from .group_codes import FIRST_POINT, VARIABLE, X_TO_Y
from .records import COORDINATE_DECIMALS, DxfRecord, number_line

# The group codes of a VPORT.
_CENTRE = 12  # counted from the target, along the axes of the screen
_DIRECTION = 16  # from the target to the eye
_TARGET = 17  # the point that the view looks at
_HEIGHT = 40
_TWIST = 51  # the rotation of the view on the screen, in degrees

_NO_EXTENT = 1e19  # an empty drawing has extents of ±1e20
_LEAST_ZOOM = 0.001  # a view keeps its height if the move's scale factor is within this of 1


def _read_place(record: DxfRecord, group: int) -> complex:
    """Return the place whose X is in that group and whose Y is in the next."""
    return complex(float(record.value_at(group)), float(record.value_at(group + 1)))


def _write_number(record: DxfRecord, group: int, value: float) -> None:
    record.lines[record.line_index(group)] = number_line(value, record.value_at(group), COORDINATE_DECIMALS)


def _write_place(record: DxfRecord, group: int, place: complex) -> None:
    _write_number(record, group, place.real)
    _write_number(record, group + 1, place.imag)


def _move_places(move: Move, middle: complex, places: list[complex]) -> list[complex]:
    """Return the new places.

    A place that `move` cannot move, such as the corner of a very wide view, gets the shift, rotation and scale that the
    move has at `middle`.
    """
    new_middle, eastward = move(np.array([middle, middle + 1]))
    exact = move(np.array(places))
    turn = eastward - new_middle
    approximate = new_middle + turn * (np.array(places) - middle)
    return list(np.where(np.isfinite(exact), exact, approximate).tolist())


def _move_box(header: DxfRecord, low_group: int, high_group: int, move: Move, middle: complex) -> None:
    """Replace the lower left and upper right corners of a box by those of the box round its four moved corners."""
    low = _read_place(header, low_group)
    high = _read_place(header, high_group)
    corners = [low, high, complex(low.real, high.imag), complex(high.real, low.imag)]
    new_corners = np.array(_move_places(move, middle, corners))
    _write_place(header, low_group, complex(new_corners.real.min(), new_corners.imag.min()))
    _write_place(header, high_group, complex(new_corners.real.max(), new_corners.imag.max()))


def _starts_place(header: DxfRecord, group: int | None) -> bool:
    """Return whether a group holds an X and the next group its Y. `group` is None for a variable that is absent."""
    return group is not None and header.codes[group : group + 2] == [FIRST_POINT, FIRST_POINT + X_TO_Y]


def move_extents(header: DxfRecord, move: Move, middle: complex) -> None:
    """Move the header's extents, $EXTMIN and $EXTMAX, and its limits, $LIMMIN and $LIMMAX.

    The limits are moved only if they enclose `middle`, since otherwise they are likely the default sheet at the origin.
    The extents are moved unless they are those of an empty drawing, or a single point other than `middle`. Raises
    ValueError for a broken number.
    """
    value_groups = {
        header.value_at(group).strip(): group + 1 for group, code in enumerate(header.codes) if code == VARIABLE
    }
    for prefix in (b"$EXT", b"$LIM"):
        if not all(_starts_place(header, value_groups.get(prefix + end)) for end in (b"MIN", b"MAX")):
            continue
        low_group = value_groups[prefix + b"MIN"]
        high_group = value_groups[prefix + b"MAX"]
        low = _read_place(header, low_group)
        high = _read_place(header, high_group)
        is_round_drawing = low.real <= middle.real <= high.real and low.imag <= middle.imag <= high.imag
        is_stated_extent = prefix == b"$EXT" and low != high
        if abs(low) < _NO_EXTENT and (is_round_drawing or is_stated_extent):
            _move_box(header, low_group, high_group, move, middle)


def move_view(view: DxfRecord, move: Move, middle: complex) -> None:
    """Move a view of model space, and scale its height. Raises ValueError if it is broken.

    A plan view, which looks straight down, keeps its target. Its centre is moved, and is stored as an offset from the
    target along the axes of the screen. In any other view, the target is shifted by as much as `middle` is.

    A named VIEW is read with a VPORT's group codes. But in a VIEW, code 12 is the target and not the centre. So a VIEW
    is always taken as a plan view, its target is moved as if it were the centre, and its true centre (code 10) and its
    width (code 41) stay as they are.
    """
    if view.codes.count(_CENTRE) != 1:
        return
    centre_group = view.codes.index(_CENTRE)
    if view.codes.index(_CENTRE + X_TO_Y) != centre_group + 1:
        return
    twist = cmath.rect(1, math.radians(view.number(_TWIST)))
    target = view.place(_TARGET)
    is_plan = view.place(_DIRECTION) == 0  # it looks straight down
    centre = target + view.place(_CENTRE) / twist if is_plan else middle
    new_centre, eastward = _move_places(move, middle, [centre, centre + 1])
    if is_plan:
        _write_place(view, centre_group, (new_centre - target) * twist)
    elif _TARGET in view.codes:
        _write_place(view, view.codes.index(_TARGET), target + new_centre - centre)
    if _HEIGHT in view.codes:
        scale = abs(eastward - new_centre)
        if abs(scale - 1) > _LEAST_ZOOM:
            _write_number(view, view.codes.index(_HEIGHT), view.number(_HEIGHT) * scale)
