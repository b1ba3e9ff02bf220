"""Moving a HATCH or an MPOLYGON, in which one group code means several things."""

from __future__ import annotations

from collections.abc import Iterator

from . import edits as rules
from .edits import Edits
from .records import Record


def _hatch_groups(record: Record) -> Iterator[tuple[int, int, str]]:
    """Each group with the part that it is in: a kind of boundary edge, the pattern, or the rest."""
    part = ""
    is_polyline = False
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


def move_hatch(edits: Edits, record: Record) -> None:
    """Its boundaries are places, and its pattern and seed points follow the first of them."""
    mirror = record.mirror
    # An MPOLYGON has only polylines, whose vertices are counted from its group 11. That offset stays as it is.
    is_polygon = record.kind == b"MPOLYGON"
    origin = record.place(11) if is_polygon else 0j
    for group, code, part in _hatch_groups(record):
        if part == "pattern":
            if code in (52, 53):
                edits.value(group, rules.degrees, mirror)
            elif code in (41, 49):
                edits.value(group, rules.scaled)
            elif code == 43:
                edits.carried(record.pair(group, 1), mirror)
            elif code == 45:
                edits.vector(record.pair(group, 1), rules.stretched, mirror)
        elif part == "seeds":
            if code == 10:
                edits.carried(record.pair(group), mirror)
        elif part and (code == 10 or (code == 11 and part != "ellipse" and not is_polygon)):
            edits.point(group, mirror, origin)
        elif (part, code) in (("ellipse", 11), ("spline", 12), ("spline", 13)):
            edits.vector(record.pair(group), rules.stretched if code == 11 else rules.turned, mirror)
        elif (part, code) == ("arc", 40):
            edits.value(group, rules.scaled)
        elif part == "arc" and code in (50, 51):
            # A clockwise arc stores its angles with the other sign.
            is_clockwise = not int(record.lines[record.line(record.codes.index(73, group))])
            edits.value(group, rules.degrees_backwards if is_clockwise else rules.degrees, mirror)
