"""The numbers to change in a batch of records. They are gathered first, so that all are transformed at once."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .records import Record, flipped, sound_number

Move = Callable[[Array], Array]
"""Places to places; NaN for one that it cannot take."""
FAR = 1000.0
"""Metres. An arc's centre or a block's base this far from what is drawn is not moved as a place."""


class _Point(NamedTuple):
    owner: int
    x_line: int
    y_line: int
    place: complex
    mirror: float
    origin: complex = 0j
    """What the written numbers are counted from, in the entity's plane."""


class _Local(NamedTuple):
    """It follows the rotation and scale at its owner's anchor. A vector has two `lines`, and a new group none."""

    owner: int
    rule: Callable[[complex, complex], complex]
    value: complex
    mirror: float
    lines: tuple[int, ...]
    added: tuple[int, int, float] | None = None
    """The line to add it after, its group code, and the change that is too small to add."""


def scaled(value: complex, turn: complex) -> complex:
    return value * abs(turn)


def turned(value: complex, turn: complex) -> complex:
    return value * turn / abs(turn)


def stretched(value: complex, turn: complex) -> complex:
    return value * turn


def radians(value: complex, turn: complex) -> complex:
    return value + cmath.phase(turn)


def degrees(value: complex, turn: complex) -> complex:
    return value + math.degrees(cmath.phase(turn))


def degrees_backwards(value: complex, turn: complex) -> complex:
    return degrees(value, turn.conjugate())


def spelled(value: float, like: bytes, decimals: int) -> bytes:
    digits = (b"%.*f" % (decimals, value)).rstrip(b"0")
    return digits + b"0" * digits.endswith(b".") + (b"\r\n" if like.endswith(b"\r\n") else b"\n")


class Edits:
    """Call `begin` for each record, and then the others with the numbers of its groups."""

    def __init__(self, lines: list[bytes]) -> None:
        self._lines = lines
        self._points: list[_Point] = []
        self._locals: list[_Local] = []
        self._carried: list[_Point] = []
        self._anchors: dict[int, complex] = {}
        self._watched: list[tuple[int, complex]] = []
        self._record: Record
        self.owner = -1
        self.misses: dict[int, float] = {}
        """After `apply`, by record: the farthest that a watched place is from where it should have gone."""

    def begin(self, record: Record) -> None:
        self._record = record
        self.owner += 1

    def _pair(self, groups: tuple[int, int], mirror: float, origin: complex = 0j) -> _Point:
        x_line = self._record.line(groups[0])
        y_line = self._record.line(groups[1])
        place = complex(sound_number(self._lines[x_line]), sound_number(self._lines[y_line]))
        return _Point(self.owner, x_line, y_line, flipped(origin + place, mirror), mirror, origin)

    def point(self, group: int, mirror: float = 1.0, origin: complex = 0j) -> None:
        """A place on the ground, written from an `origin` that stays. The first of a record is its anchor."""
        self._points.append(point := self._pair(self._record.pair(group), mirror, origin))
        self._anchors.setdefault(self.owner, point.place)

    def anchor(self, place: complex, mirror: float = 1.0) -> None:
        self._anchors[self.owner] = flipped(place, mirror)

    def places(self) -> list[complex]:
        """The places on the ground that have been gathered, or else the anchors."""
        return [point.place for point in self._points] or list(self._anchors.values())

    def watch(self, places: list[complex]) -> None:
        """Places that the record draws, but that can only follow its anchor. See `misses`."""
        self._watched += [(self.owner, place) for place in places]

    def carried(self, groups: tuple[int, int], mirror: float = 1.0) -> None:
        """A point that is no place on the ground, and keeps its relation to the anchor."""
        self._carried.append(self._pair(groups, mirror))

    def value(self, group: int, rule: Callable[[complex, complex], complex], mirror: float = 1.0) -> None:
        line = self._record.line(group)
        self._locals.append(_Local(self.owner, rule, float(self._lines[line]), mirror, (line,)))

    def vector(self, groups: tuple[int, int], rule: Callable[[complex, complex], complex], mirror: float = 1.0) -> None:
        lines = tuple(map(self._record.line, groups))
        self._locals.append(_Local(self.owner, rule, complex(*(float(self._lines[at]) for at in lines)), mirror, lines))

    def missing(
        self,
        code: int,
        default: float,
        after: int,
        rule: Callable[[complex, complex], complex],
        least: float,
        mirror: float = 1.0,
    ) -> None:
        """A group that was left at its default. It is written only if it changes by more than `least`."""
        self._locals.append(_Local(self.owner, rule, default, mirror, (), (self._record.line(after), code, least)))

    def _frames(self, move: Move) -> tuple[dict[int, tuple[complex, complex]], set[int]]:
        """Where each needed anchor goes, with the rotation and scale there; and the records whose anchor is lost."""
        needed = {edit.owner for edit in self._locals} | {edit.owner for edit in self._carried}
        owners = sorted(needed & self._anchors.keys())
        anchors = np.array([self._anchors[owner] for owner in owners], dtype=complex)
        moved, eastward, northward = move(np.concatenate([anchors, anchors + 1, anchors + 1j])).reshape(3, -1)
        turns = (eastward - moved - 1j * (northward - moved)) / 2
        frames = {
            owner: (place, turn)
            for owner, place, turn in zip(owners, moved.tolist(), turns.tolist())
            if cmath.isfinite(turn)
        }
        return frames, needed - frames.keys()

    def _write(self, point: _Point, place: complex) -> None:
        place = flipped(place, point.mirror) - point.origin
        for line, value in ((point.x_line, place.real), (point.y_line, place.imag)):
            self._lines[line] = spelled(value, self._lines[line], 7)

    def _measure_misses(self, move: Move, frames: dict[int, tuple[complex, complex]], lost: set[int]) -> None:
        watched = [(owner, place) for owner, place in self._watched if owner not in lost]
        if not watched:
            return
        exact = move(np.array([place for _, place in watched], dtype=complex))
        for (owner, place), true_place in zip(watched, exact.tolist()):
            anchor, turn = frames[owner]
            miss = abs(anchor + turn * (place - self._anchors[owner]) - true_place)
            if miss > self.misses.get(owner, 0.0):
                self.misses[owner] = miss

    def apply(self, move: Move, spared: set[int]) -> set[int]:
        """Change the lines, but for the `spared` records. Returns all that stay as they are."""
        places = move(np.array([point.place for point in self._points], dtype=complex))
        owners = np.array([point.owner for point in self._points], dtype=int)
        frames, lost = self._frames(move)
        lost |= spared | set(owners[~np.isfinite(places)].tolist())
        self._measure_misses(move, frames, lost)
        for point, place in zip(self._points, places.tolist()):
            if point.owner not in lost:
                self._write(point, place)
        for point in (point for point in self._carried if point.owner not in lost):
            place, turn = frames[point.owner]
            self._write(point, place + turn * (point.place - self._anchors[point.owner]))
        for owner, rule, value, mirror, lines, added in (edit for edit in self._locals if edit.owner not in lost):
            turn = frames[owner][1]
            new = complex(rule(value, turn if mirror > 0 else turn.conjugate()))
            for line, number in zip(lines, (new.real, new.imag)) if abs(new - value) > 1e-9 else ():
                self._lines[line] = spelled(number, self._lines[line], 10)
            if added and abs(new - value) > added[2]:
                text = spelled(new.real, self._lines[added[0]], 10)
                self._lines[added[0]] += b"%3d" % added[1] + text[len(text.rstrip()) :] + text
        return lost
