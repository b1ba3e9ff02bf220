"""Placing points one from another: by bearing and distance where that is possible, and else where their loci cross.

To place a point is to give it approximate coordinates. Places are north + i·east in metres, and angles are radians. A
locus is the curve on which one observation puts a point: a ray, a circle or an arc.

A family is a set of lines whose angles to each other follow from the observed angles and sets of directions. So each
line's bearing is known from an arbitrary zero that the family shares. Once both ends of any one line are placed, the
family is oriented: the bearing of its zero, and so of all its lines, is known.

A fork is a point whose loci cross in two places, as two distances do.
"""

from __future__ import annotations

import cmath
import copy
import heapq
import math
from collections.abc import Iterable, Iterator, Mapping
from itertools import count
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress
from . import loci
from .differences import carry_differences
from .sights import Sights

NORTH = 0
"""The family of the lines whose bearings are from north."""

# The methods of placing a point, the best first. Polar is by bearing and distance. A method is not tried while any
# point is waiting for a better method.
_POLAR = 0
_CROSSING = 1
_FLAT_CROSSING = 2
# A crossing is flat if the sine of its angle is less than this, which is about 12°.
_LEAST_GOOD_STRENGTH = 0.2

# How many later forks are tried, to rule out one of a fork's two places.
_FORKS_AHEAD = 4
# One of a fork's places is ruled out if its misfit is over: ratio × the other place's misfit + margin. Misfits are in
# radians, or a share of the distance.
_RULED_OUT_RATIO = 10
_RULED_OUT_MARGIN = 1e-3


class Line(NamedTuple):
    """What the observations say of the line from one point to another."""

    length: float
    """Metres, or NaN if it was not measured."""
    family: int
    """The number of its family."""
    bearing: float
    """Radians from the family's zero."""


def _number_lines(sights: Sights) -> tuple[Array, Array, Array]:
    """Return the distinct lines, and for each observation the numbers of its lines to the target and backsight.

    The lines are (2, lines): the lower and the higher of the numbers of each line's ends. Line 0 stands for north, and
    is written (-1, -1). In `sights`, an end that is the station itself means north. Line 0 is there even if no
    observation uses it, so that its family is always `NORTH`.
    """
    ends = np.concatenate([sights.target, sights.back])
    stations = np.tile(sights.station, 2)
    sighted_lines = np.where(ends == stations, -1, np.sort([stations, ends], axis=0))
    line_ends, numbers = np.unique(sighted_lines, axis=1, return_inverse=True)
    if line_ends[0, 0] >= 0:
        line_ends = np.insert(line_ends, 0, -1, axis=1)
        numbers = numbers + 1
    target_line, back_line = numbers.reshape(2, -1)
    return line_ends, target_line, back_line


class ObservedLines:
    """What the observations say of each line between two points, before any point has coordinates."""

    def __init__(self, sights: Sights) -> None:
        line_ends, target_line, back_line = _number_lines(sights)
        line_count = line_ends.shape[1]
        is_angular = ~sights.is_length
        # A line runs from its lower node to its higher, so a sight the other way is half a turn from it.
        target_half_turn = np.where(sights.target < sights.station, np.pi, 0.0)
        back_half_turn = np.where(sights.back < sights.station, np.pi, 0.0)
        angles = sights.value - target_half_turn + back_half_turn
        bearings, families = carry_differences(
            line_count, back_line[is_angular], target_line[is_angular], angles[is_angular]
        )
        lengths = np.full(line_count, np.nan)
        lengths[target_line[sights.is_length]] = sights.value[sights.is_length]

        self.has_angles = bool(is_angular.any())
        """Whether anything but distances was observed. If not, a figure cannot be told from its mirror image."""
        self.from_point: list[dict[int, Line]] = [{} for _ in sights.is_point]
        """By point and then by neighbour, the line to that neighbour."""
        self.family_points: dict[int, list[int]] = {}
        """By family, both ends of each of its lines."""
        columns = zip(line_ends.T.tolist(), lengths.tolist(), families.tolist(), bearings.tolist())
        for (low, high), length, family, bearing in columns:
            if low >= 0 and sights.is_point[low] and sights.is_point[high]:
                self.from_point[low][high] = Line(length=length, family=family, bearing=bearing)
                self.from_point[high][low] = Line(length=length, family=family, bearing=bearing + math.pi)
                self.family_points.setdefault(family, []).extend((low, high))


class PlacedFigure:
    """Points that have been placed in one frame of coordinates, from which more can be placed.

    Unless `is_scaled`, the frame's unit is arbitrary, and measured lengths are not used.
    """

    def __init__(self, lines: ObservedLines, check_cancel: Progress, is_scaled: bool = True) -> None:
        self.lines = lines
        self.is_scaled = is_scaled
        self.places: dict[int, complex] = {}
        """By point, in the order in which they were placed."""
        self.orientations: dict[int, float] = {}
        """By family, the bearing of its zero in this frame, once that is known."""
        self.forks: dict[int, list[complex]] = {}
        """By point, the two places that it has to choose from."""
        self._check_cancel = check_cancel
        # A heap of (method, order of arrival, point), and the (method, point) of each entry.
        self._queue: list[tuple[int, int, int]] = []
        self._queued: set[tuple[int, int]] = set()
        self._turns_in_queue = count()

    def _enqueue(self, points: Iterable[int], method: int = _POLAR) -> None:
        """Queue each of the points that is not yet placed, to be tried by this method."""
        for point in points:
            if point not in self.places and (method, point) not in self._queued:
                self._queued.add((method, point))
                heapq.heappush(self._queue, (method, next(self._turns_in_queue), point))

    def _placed_neighbours(self, point: int) -> Iterator[tuple[complex, Line]]:
        """Yield the place of each of a point's placed neighbours, and the line from the point to it."""
        for neighbour, line in self.lines.from_point[point].items():
            if neighbour in self.places:
                yield self.places[neighbour], line

    def _place(self, point: int, place: complex) -> None:
        """Place a point, orient the families that this settles, and queue the points that may now follow."""
        self.places[point] = place
        self.forks.pop(point, None)
        for neighbour_place, line in self._placed_neighbours(point):
            if line.family not in self.orientations:
                self.orientations[line.family] = cmath.phase(neighbour_place - place) - line.bearing
                self._enqueue(self._points_helped_by(line.family))
        self._enqueue(self.lines.from_point[point])

    def _points_helped_by(self, family: int) -> Iterable[int]:
        """Return every point that a newly oriented family can help to place, and perhaps some others.

        Such a point is in the family, and is also next to a placed point. So it is enough to return either the family's
        points or the neighbours of the placed points. The list that is likely to be shorter is taken.
        """
        family_points = self.lines.family_points[family]
        if len(family_points) < 8 * len(self.places):
            return family_points
        return (neighbour for placed in self.places for neighbour in self.lines.from_point[placed])

    def _loci(self, point: int) -> list[loci.Locus]:
        """Return the curves on which a point's lines to its placed neighbours put it."""
        point_loci: list[loci.Locus] = []
        # For each family that is not oriented: the place of its first neighbour, and the bearing to that neighbour.
        # Each later neighbour in the family makes a known angle with the first, as in a resection.
        first_in_family: dict[int, tuple[complex, float]] = {}
        for neighbour_place, line in self._placed_neighbours(point):
            if self.is_scaled and line.length > 0:
                point_loci.append(loci.Circle(origin=neighbour_place, radius=line.length))
            if line.family in self.orientations:
                bearing_back = line.bearing + self.orientations[line.family] + math.pi
                point_loci.append(loci.Ray(origin=neighbour_place, bearing=bearing_back))
            elif line.family in first_in_family:
                first_place, first_bearing = first_in_family[line.family]
                angle = line.bearing - first_bearing
                point_loci.append(loci.Arc(origin=first_place, other=neighbour_place, angle=angle))
            else:
                first_in_family[line.family] = (neighbour_place, line.bearing)
        return point_loci

    def _try_polar(self, point: int) -> None:
        """Place a point by bearing and distance from a neighbour, or else queue it for a crossing."""
        for neighbour_place, line in self._placed_neighbours(point):
            if self.is_scaled and line.length > 0 and line.family in self.orientations:
                bearing = line.bearing + self.orientations[line.family]
                self._place(point, neighbour_place - cmath.rect(line.length, bearing))
                return
        self._enqueue([point], _CROSSING)

    def _try_crossing(self, point: int, accept_flat: bool) -> None:
        """Place a point where its loci cross, or note it as a fork. A flat crossing is put off unless `accept_flat`."""
        crossing = loci.best_crossing(self._loci(point))
        if crossing is None:
            return
        if len(crossing.places) > 1:
            self.forks[point] = crossing.places
        elif crossing.strength < _LEAST_GOOD_STRENGTH and not accept_flat:
            self._enqueue([point], _FLAT_CROSSING)
        else:
            self._place(point, crossing.places[0])

    def grow(self, places: Mapping[int, complex]) -> None:
        """Place these points, and then all that follow from them without a choice."""
        for point, place in places.items():
            self._place(point, place)
        while self._queue:
            self._check_cancel(0)
            method, _, point = heapq.heappop(self._queue)
            self._queued.remove((method, point))
            if point in self.places:
                continue
            if method == _POLAR:
                self._try_polar(point)
            else:
                self._try_crossing(point, accept_flat=method == _FLAT_CROSSING)

    def _misfit_if_placed(self, point: int, place: complex, forks_ahead: int) -> float:
        """Return the worst misfit among the points that would follow if a point were at `place`, itself included.

        Up to `forks_ahead` further forks are followed, each to the better of its places. The trial is made on a copy,
        so `self` is not changed.
        """
        trial = copy.copy(self)
        trial.places = dict(self.places)
        trial.orientations = dict(self.orientations)
        trial.forks = {}
        trial.grow({point: place})
        added_points = list(trial.places)[len(self.places) :]
        misfit = max(locus.misfit(trial.places[added]) for added in added_points for locus in trial._loci(added))
        if forks_ahead == 0 or not trial.forks:
            return misfit
        next_fork, choices = next(iter(trial.forks.items()))
        misfit_ahead = min(trial._misfit_if_placed(next_fork, choice, forks_ahead - 1) for choice in choices)
        return max(misfit, misfit_ahead)

    def resolve_forks(self) -> None:
        """Place each fork at which one of the two places leads to a contradiction further on, and grow from it."""
        tried: set[int] = set()
        while True:
            # Growing adds forks and removes others, so they are looked through afresh each time.
            point = next((fork for fork in self.forks if fork not in tried), None)
            if point is None:
                return
            tried.add(point)
            choices = self.forks[point]
            misfits = [self._misfit_if_placed(point, choice, _FORKS_AHEAD) for choice in choices]
            if max(misfits) > _RULED_OUT_RATIO * min(misfits) + _RULED_OUT_MARGIN:
                better = misfits.index(min(misfits))
                self.grow({point: choices[better]})
