"""Points placed one from another: by bearing and distance where that is possible, and else where loci cross."""

from __future__ import annotations

import cmath
import copy
import heapq
import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import count
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Progress
from . import loci
from .differences import carry_differences
from .sights import Sights

NORTH = 0
"""The family of lines whose bearings are from north."""
_POLAR, _CROSSING, _FLAT_CROSSING = range(3)
_FORKS_AHEAD = 4


class Line(NamedTuple):
    """Angles tie lines into families. `bearing` is from a zero that the family shares. `length` may be NaN."""

    length: float
    family: int
    bearing: float


class Lines:
    """What the observations say of each line, before any point has coordinates."""

    def __init__(self, sights: Sights) -> None:
        ends = np.concatenate([sights.target, sights.back])
        stations = np.tile(sights.station, 2)
        pairs = np.where(ends == stations, -1, np.sort([stations, ends], axis=0))
        pairs, index = np.unique(pairs, axis=1, return_inverse=True)
        if pairs[0, 0] >= 0:  # north is the first line, and so the first family, even if nothing ties to it
            pairs = np.insert(pairs, 0, -1, axis=1)
            index = index + 1
        forward, backward = index.reshape(2, -1)
        turns = np.pi * (ends < stations).reshape(2, -1)
        rows = ~sights.is_length
        steps = (sights.value - turns[0] + turns[1])[rows]
        bearings, families = carry_differences(pairs.shape[1], backward[rows], forward[rows], steps)
        lengths = np.full(pairs.shape[1], np.nan)
        lengths[forward[~rows]] = sights.value[~rows]
        self.has_angles = bool(rows.any())
        self.of: list[dict[int, Line]] = [{} for _ in sights.is_point]
        self.members: dict[int, list[int]] = {}
        for (low, high), *parts in zip(pairs.T.tolist(), lengths.tolist(), families.tolist(), bearings.tolist()):
            if low >= 0 and sights.is_point[low] and sights.is_point[high]:
                line = self.of[low][high] = Line(*parts)
                self.of[high][low] = line._replace(bearing=line.bearing + math.pi)
                self.members.setdefault(line.family, []).extend((low, high))


class Frame:
    """Places as north + i·east, and the turn of each family's zero. Unless `is_scaled`, lengths are not used."""

    def __init__(self, lines: Lines, check_cancel: Progress, is_scaled: bool = True) -> None:
        self.lines = lines
        self.is_scaled = is_scaled
        self.places: dict[int, complex] = {}
        self.turns: dict[int, float] = {}
        self.forks: dict[int, list[complex]] = {}
        """Points that have two places to choose from."""
        self._check_cancel = check_cancel
        self._queue: list[tuple[int, int, int]] = []
        self._queued: set[tuple[int, int]] = set()
        self._clock = count()

    def _wake(self, points: Iterable[int], stage: int = _POLAR) -> None:
        for point in points:
            if point not in self.places and (stage, point) not in self._queued:
                self._queued.add((stage, point))
                heapq.heappush(self._queue, (stage, next(self._clock), point))

    def _ties(self, point: int) -> Iterator[tuple[complex, Line]]:
        """The placed neighbours, and the line to each."""
        return ((self.places[other], line) for other, line in self.lines.of[point].items() if other in self.places)

    def _place(self, point: int, place: complex) -> None:
        self.places[point] = place
        self.forks.pop(point, None)
        for other, line in self._ties(point):
            if line.family not in self.turns:
                self.turns[line.family] = cmath.phase(other - place) - line.bearing
                members = self.lines.members[line.family]
                neighbours = (near for placed in self.places for near in self.lines.of[placed])
                self._wake(members if len(members) < 8 * len(self.places) else neighbours)
        self._wake(self.lines.of[point])

    def _loci(self, point: int) -> list[loci.Locus]:
        found: list[loci.Locus] = []
        firsts: dict[int, tuple[complex, float]] = {}
        for other, line in self._ties(point):
            if self.is_scaled and line.length > 0:
                found.append(loci.Circle(other, line.length))
            if line.family in self.turns:
                found.append(loci.Ray(other, line.bearing + self.turns[line.family] + math.pi))
            elif line.family in firsts:
                found.append(loci.Arc(firsts[line.family][0], other, line.bearing - firsts[line.family][1]))
            else:
                firsts[line.family] = other, line.bearing
        return found

    def _by_polar(self, point: int) -> None:
        for other, line in self._ties(point):
            if self.is_scaled and line.length > 0 and line.family in self.turns:
                self._place(point, other - cmath.rect(line.length, line.bearing + self.turns[line.family]))
                return
        self._wake([point], _CROSSING)

    def _by_crossing(self, point: int, stage: int) -> None:
        found = loci.fix(self._loci(point))
        if found and len(found.places) > 1:
            self.forks[point] = found.places
        elif found and found.strength < 0.2 and stage == _CROSSING:
            self._wake([point], _FLAT_CROSSING)
        elif found:
            self._place(point, found.places[0])

    def grow(self, places: Mapping[int, complex]) -> None:
        """Place these points, and then all that follow from them without a choice."""
        for point, place in places.items():
            self._place(point, place)
        while self._queue:
            self._check_cancel(0)
            stage, _, point = heapq.heappop(self._queue)
            self._queued.remove((stage, point))
            if point not in self.places and stage == _POLAR:
                self._by_polar(point)
            elif point not in self.places:
                self._by_crossing(point, stage)

    def _least_strain(self, point: int, place: complex, ahead: int) -> float:
        """The worst miss of any observation if a point were at `place`, with the next few choices made at best."""
        trial = copy.copy(self)
        trial.places = dict(self.places)
        trial.turns = dict(self.turns)
        trial.forks = {}
        trial.grow({point: place})
        added = list(trial.places)[len(self.places) :]
        strain = max(locus.miss(trial.places[new]) for new in added for locus in trial._loci(new))
        if not (ahead and trial.forks):
            return strain
        fork, places = next(iter(trial.forks.items()))
        return max(strain, min(trial._least_strain(fork, place, ahead - 1) for place in places))

    def choose(self) -> None:
        """Take each fork at which one of the two places leads to a contradiction further on."""
        tried: set[int] = set()
        while (point := next((fork for fork in self.forks if fork not in tried), None)) is not None:
            tried.add(point)
            strains = [self._least_strain(point, place, _FORKS_AHEAD) for place in self.forks[point]]
            if max(strains) > 10 * min(strains) + 1e-3:
                self.grow({point: self.forks[point][strains.index(min(strains))]})
