"""The numbers to change in a batch of DXF records. They are gathered first, so that all are transformed at once.

A place is a complex number, X + iY, and the move is the function that gives each place its new coordinates. A point on
the ground is moved exactly. All else in a record, such as a radius, an angle or a far-off centre, follows the rotation
and scale that the move has at one place: the record's anchor. A carried point is one, such as that centre, that only
keeps its position relative to the anchor. A rule, from `rules`, says how a length, an angle or a vector follows the
rotation and scale.

The `owner` of an edit is the index of its record among those given to `Edits.begin`. A `group` is the index of a code
and its value within a record. `mirror` is 1 for numbers in the world's coordinates, and -1 for numbers in a plane that
is seen from below, where X has the other sign.
"""

from __future__ import annotations

import cmath
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .records import COORDINATE_DECIMALS, DxfRecord, mirrored, number_line, read_number
from .rules import Rule

Move = Callable[[Array], Array]
"""A function from an array of places to where they go. It gives NaN for a place that it cannot move."""
FAR = 1000.0
"""Metres. An arc's centre or a block's base point that is farther than this from what is drawn is a carried point."""

_VALUE_DECIMALS = 10
_LEAST_REWRITTEN_CHANGE = 1e-9


class _PointEdit(NamedTuple):
    """A point to move: the indices of the lines of its X and Y, and its place in the world."""

    owner: int
    x_line: int
    y_line: int
    place: complex
    mirror: float
    origin: complex
    """What the written numbers are counted from, in the entity's plane."""


class _NewGroup(NamedTuple):
    """A group that the record lacks, to add after line `after_line` if its value changes by over `least_change`."""

    after_line: int
    code: int
    least_change: float


class _ValueEdit(NamedTuple):
    """A value that follows the rotation and scale at its owner's anchor, by a rule."""

    owner: int
    rule: Rule
    value: complex
    mirror: float
    lines: tuple[int, ...]
    """The indices of its lines: one for a number, two for a vector, and none for a new group."""
    new_group: _NewGroup | None = None


class _AnchorMove(NamedTuple):
    """What the move does at an anchor. The size of `turn` is the scale factor there, and its phase is the rotation."""

    old_place: complex
    new_place: complex
    turn: complex

    def carry(self, place: complex) -> complex:
        """Return where a place goes if it is shifted, rotated and scaled with the anchor."""
        return self.new_place + self.turn * (place - self.old_place)


class Edits:
    """The edits to the lines of one batch. Call `begin` for each record and add its edits; at the end, call `apply`.

    Adding an edit raises ValueError if a group that it needs is absent or holds no number.
    """

    def __init__(self, lines: list[bytes]) -> None:
        self._lines = lines
        self._points: list[_PointEdit] = []
        self._carried_points: list[_PointEdit] = []
        self._values: list[_ValueEdit] = []
        self._anchors: dict[int, complex] = {}
        self._watched: list[tuple[int, complex]] = []
        self._record: DxfRecord
        self.owner = -1
        """The index of the record that was last given to `begin`, or -1 before the first."""
        self.misses: dict[int, float] = {}
        """After `apply`, by owner: the largest error in metres at the places that were given to `watch`."""

    def begin(self, record: DxfRecord) -> None:
        """Make a record the owner of the edits that are added next."""
        self._record = record
        self.owner += 1

    def _read_point(self, groups: tuple[int, int], mirror: float, origin: complex = 0j) -> _PointEdit:
        x_line = self._record.line_index(groups[0])
        y_line = self._record.line_index(groups[1])
        written = complex(read_number(self._lines[x_line]), read_number(self._lines[y_line]))
        place = mirrored(origin + written, mirror)
        return _PointEdit(self.owner, x_line, y_line, place, mirror, origin)

    def add_point(self, group: int, mirror: float = 1.0, origin: complex = 0j) -> None:
        """Add a point on the ground, given the group of its X.

        Its written numbers are counted from `origin`, which is not moved. A record's first such point is its anchor,
        unless `set_anchor` gives another.
        """
        point = self._read_point(self._record.xy_groups(group), mirror, origin)
        self._points.append(point)
        self._anchors.setdefault(self.owner, point.place)

    def set_anchor(self, place: complex, mirror: float = 1.0) -> None:
        """Set the place whose rotation and scale the record follows."""
        self._anchors[self.owner] = mirrored(place, mirror)

    def add_carried_point(self, groups: tuple[int, int], mirror: float = 1.0) -> None:
        """Add a point that only keeps its position relative to the anchor, given the groups of its X and Y."""
        self._carried_points.append(self._read_point(groups, mirror))

    def add_value(self, group: int, rule: Rule, mirror: float = 1.0) -> None:
        """Add a length or an angle, which changes by a rule."""
        line = self._record.line_index(group)
        value = float(self._lines[line])
        self._values.append(_ValueEdit(self.owner, rule, value, mirror, (line,)))

    def add_vector(self, groups: tuple[int, int], rule: Rule, mirror: float = 1.0) -> None:
        """Add a vector, which changes by a rule, given the groups of its X and Y."""
        x_line, y_line = map(self._record.line_index, groups)
        vector = complex(float(self._lines[x_line]), float(self._lines[y_line]))
        self._values.append(_ValueEdit(self.owner, rule, vector, mirror, (x_line, y_line)))

    def add_missing_value(
        self, code: int, rule: Rule, *, default: float, after_group: int, least_change: float, mirror: float
    ) -> None:
        """Add a value for which the record has no group, and which therefore stands at `default`.

        If the rule changes the value by more than `least_change`, a group with `code` is written after `after_group`.
        """
        new_group = _NewGroup(after_line=self._record.line_index(after_group), code=code, least_change=least_change)
        self._values.append(
            _ValueEdit(owner=self.owner, rule=rule, value=default, mirror=mirror, lines=(), new_group=new_group)
        )

    def watch(self, places: list[complex]) -> None:
        """Note places in the world that the record draws, but that can only follow its anchor.

        `apply` measures how far each ends up from where the move itself would put it, and fills `misses`.
        """
        self._watched += [(self.owner, place) for place in places]

    def places(self) -> list[complex]:
        """Return the places on the ground that have been added or, if there are none, the anchors."""
        if self._points:
            return [point.place for point in self._points]
        return list(self._anchors.values())

    def _move_anchors(self, move: Move, owners: list[int]) -> dict[int, _AnchorMove]:
        """Return what the move does at each owner's anchor, leaving out the anchors that it cannot move."""
        anchors = np.array([self._anchors[owner] for owner in owners], dtype=complex)
        moved, eastward, northward = move(np.concatenate([anchors, anchors + 1, anchors + 1j])).reshape(3, -1)
        # A step of one metre east, once moved, gives the rotation and scale. So does a step north, if it is then turned
        # clockwise by a right angle. The turn is the mean of the two.
        turns = (eastward - moved - 1j * (northward - moved)) / 2
        return {
            owner: _AnchorMove(self._anchors[owner], new_place, turn)
            for owner, new_place, turn in zip(owners, moved.tolist(), turns.tolist())
            if cmath.isfinite(turn)
        }

    def _measure_misses(self, move: Move, anchor_moves: dict[int, _AnchorMove], unmoved: set[int]) -> None:
        watched = [(owner, place) for owner, place in self._watched if owner not in unmoved]
        if not watched:
            return
        exact_places = move(np.array([place for _, place in watched], dtype=complex))
        for (owner, place), exact_place in zip(watched, exact_places.tolist()):
            miss = abs(anchor_moves[owner].carry(place) - exact_place)
            if miss > self.misses.get(owner, 0.0):
                self.misses[owner] = miss

    def _write_point(self, point: _PointEdit, new_place: complex) -> None:
        written = mirrored(new_place, point.mirror) - point.origin
        self._lines[point.x_line] = number_line(written.real, self._lines[point.x_line], COORDINATE_DECIMALS)
        self._lines[point.y_line] = number_line(written.imag, self._lines[point.y_line], COORDINATE_DECIMALS)

    def _write_value(self, edit: _ValueEdit, turn: complex) -> None:
        if not edit.mirror > 0:
            turn = turn.conjugate()  # seen from below, the rotation runs the other way
        new_value = complex(edit.rule(edit.value, turn))
        change = abs(new_value - edit.value)
        if change > _LEAST_REWRITTEN_CHANGE:
            for line, number in zip(edit.lines, (new_value.real, new_value.imag)):
                self._lines[line] = number_line(number, self._lines[line], _VALUE_DECIMALS)
        if edit.new_group is not None and change > edit.new_group.least_change:
            # The new group's two lines are appended to the list item before them, so that no other index changes.
            line_before = self._lines[edit.new_group.after_line]
            value_line = number_line(new_value.real, line_before, _VALUE_DECIMALS)
            line_end = value_line[len(value_line.rstrip()) :]
            code_line = b"%3d" % edit.new_group.code + line_end
            self._lines[edit.new_group.after_line] = line_before + code_line + value_line

    def apply(self, move: Move, skipped: set[int]) -> set[int]:
        """Change the lines, and return the owners whose records stay as they are.

        A record is changed whole or not at all. It stays if its owner is among the `skipped`, if one of its points
        cannot be moved, or if it needs an anchor and that anchor is missing or cannot be moved.
        """
        new_places = move(np.array([point.place for point in self._points], dtype=complex))
        point_owners = np.array([point.owner for point in self._points], dtype=int)
        with_lost_point = set(point_owners[~np.isfinite(new_places)].tolist())
        needing_anchor = {edit.owner for edit in self._values} | {point.owner for point in self._carried_points}
        anchor_moves = self._move_anchors(move, sorted(needing_anchor & self._anchors.keys()))
        unmoved = skipped | with_lost_point | (needing_anchor - anchor_moves.keys())

        self._measure_misses(move, anchor_moves, unmoved)
        for point, new_place in zip(self._points, new_places.tolist()):
            if point.owner not in unmoved:
                self._write_point(point, new_place)
        for point in self._carried_points:
            if point.owner not in unmoved:
                self._write_point(point, anchor_moves[point.owner].carry(point.place))
        for edit in self._values:
            if edit.owner not in unmoved:
                self._write_value(edit, anchor_moves[edit.owner].turn)
        return unmoved
