"""The header's extents and the opening view, which follow the drawing so that it does not open on empty space."""

from __future__ import annotations

import cmath
import math

import numpy as np

from .edits import Move, spelled
from .records import Record

_NO_EXTENT = 1e19  # an empty drawing's are ±1e20


def _place(record: Record, group: int) -> complex:
    return complex(*(float(record.lines[record.line(group + at)]) for at in (0, 1)))


def _put(record: Record, group: int, place: complex) -> None:
    for at, value in enumerate((place.real, place.imag)):
        line = record.line(group + at)
        record.lines[line] = spelled(value, record.lines[line], 7)


def _moved(move: Move, middle: complex, places: list[complex]) -> list[complex]:
    """A place that cannot be moved, as the corner of a very wide view, goes as the drawing's middle does."""
    moved, eastward = move(np.array([middle, middle + 1]))
    exact = move(np.array(places))
    return list(np.where(np.isfinite(exact), exact, moved + (eastward - moved) * (np.array(places) - middle)).tolist())


def follow_extents(header: Record, move: Move, middle: complex) -> None:
    """$LIMMIN and $LIMMAX follow only if they are round the drawing, and not the default sheet at the origin."""
    variables = {
        header.lines[header.line(group)].strip(): group + 1 for group, code in enumerate(header.codes) if code == 9
    }
    for name in (b"$EXT", b"$LIM"):
        groups = [variables.get(name + end, 0) for end in (b"MIN", b"MAX")]
        if not all(header.codes[group : group + 2] == [10, 20] for group in groups):
            continue
        low, high = (_place(header, group) for group in groups)
        is_around = low.real <= middle.real <= high.real and low.imag <= middle.imag <= high.imag
        if abs(low) < _NO_EXTENT and (is_around or (name == b"$EXT" and low != high)):
            corners = np.array(
                _moved(move, middle, [low, high, complex(low.real, high.imag), complex(high.real, low.imag)])
            )
            _put(header, groups[0], complex(corners.real.min(), corners.imag.min()))
            _put(header, groups[1], complex(corners.real.max(), corners.imag.max()))


def follow_view(view: Record, move: Move, middle: complex) -> None:
    """A plan view keeps its target, and its centre is counted from that along its twisted axes."""
    if view.codes.count(12) != 1 or view.codes.index(12) + 1 != view.codes.index(22):
        return
    twist = cmath.rect(1, math.radians(view.number(51)))
    target = view.place(17)
    is_plan = not view.place(16)
    centre = target + view.place(12) / twist if is_plan else middle
    new, eastward = _moved(move, middle, [centre, centre + 1])
    if is_plan:
        _put(view, view.codes.index(12), (new - target) * twist)
    elif 17 in view.codes:
        _put(view, view.codes.index(17), target + new - centre)
    if 40 in view.codes and abs(abs(eastward - new) - 1) > 0.001:
        line = view.line(view.codes.index(40))
        view.lines[line] = spelled(view.number(40) * abs(eastward - new), view.lines[line], 7)
