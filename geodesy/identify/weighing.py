"""Weighing readings of a table's coordinates against what else the table says.

From the strongest: its own latitudes and longitudes, its addresses, and the zone that a reading lands in. The reader
uses this to settle the axis order and to check the stated system; identification uses it to rank every system.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from .. import datums
from ..areas import EARTH_RADIUS, NEAR_KOREA, SOUTH_KOREA, sphere_distance
from ..messages import tr
from ..numerics.arrays import Array
from ..systems import SystemOrFamily
from . import ranking
from .districts import District, district_at, place_name
from .ranking import MATCH_LIMIT, Candidate, Evidence

_METRES_IN_A_DEGREE = EARTH_RADIUS * np.pi / 180
_PRECISE = 5.0  # metres: latitudes and longitudes that were computed from the coordinates, to four decimals or more
_ADDRESS_MARGIN = 1000.0  # metres beyond a district's box


class Clues(NamedTuple):
    """For each row of a sample: its own position, NaN if it has none, and its districts, empty if it names none."""

    latitude: Array
    longitude: Array
    districts: Sequence[frozenset[District]] = ()


def _offsets(latitude: Array, longitude: Array, one: Candidate) -> Array:
    """Rows of north and east in metres, from each known position to the candidate's."""
    steps = np.array([one.latitude - latitude, (one.longitude - longitude) * np.cos(np.radians(latitude))])
    return np.nan_to_num(_METRES_IN_A_DEGREE * steps[:, np.isfinite(latitude)], nan=1e7)


def _rough(found: Sequence[Candidate], latitude: Array, longitude: Array, rounding: float) -> Evidence:
    """Rough positions scatter round the true ones, where a wrong system moves all of them one way."""

    def miss(one: Candidate) -> float:
        return float(np.hypot(*np.median(_offsets(latitude, longitude, one), axis=1)))

    offsets = _offsets(latitude, longitude, min(found, key=miss))
    scatter = np.median(np.hypot(*(offsets - np.median(offsets, axis=1, keepdims=True))))
    # For normal errors, the standard error of each axis's median is 1.06 times the median distance over √n.
    radius = max(MATCH_LIMIT, rounding, min(3 * 1.06 * scatter / np.sqrt(offsets.shape[1]), 2000))
    return Evidence(miss, radius, slack=0.0)


def _rounding(latitude: Array) -> float:
    """Metres in the last digit or the last minute. Digits that are cut off, not rounded, all move one way too."""
    steps = (
        step for step in (0.1, 1 / 60, 0.01, 0.001) if np.allclose(latitude, np.round(latitude / step) * step, 0, 1e-9)
    )
    return float(1.3 * _METRES_IN_A_DEGREE * next(steps, 0))


def by_positions(found: Sequence[Candidate], clues: Clues, datum: datums.Datum | None = None) -> Evidence | None:
    """The rows' own latitudes and longitudes. The evidence has a `radius` if they are rough; None if there are none.

    Without a `datum` they are taken as on KGD2002, unless Bessel fits distinctly better or KGD2002 not at all.
    """
    known = NEAR_KOREA.contains(clues.latitude, clues.longitude)
    if not (found and known.any()):
        return None
    lat, lon = np.where(known, [clues.latitude, clues.longitude], np.nan)
    possible = [datum] if datum else [datums.KGD2002, *datums.BESSEL_DATUMS]
    usual, either = (ranking.same_points(found, lat, lon, stated) for stated in (possible[0], datum))
    on_usual, on_either = (min(map(piece.miss, found)) for piece in (usual, either))
    if min(on_usual, on_either) <= _PRECISE:
        return either if on_either < on_usual / 2 else usual
    rounding = _rounding(lat[known])
    pieces = [_rough(found, *datums.shift(each, datums.KGD2002, lat, lon), rounding) for each in possible]
    return next((piece for piece in pieces if any(map(piece.admits, found))), pieces[0])


def by_addresses(found: Sequence[Candidate], clues: Clues) -> Evidence | None:
    """How far the rows lie outside the districts that they name; None if they name none."""
    rows = [row for row, districts in enumerate(clues.districts) for _ in districts]
    if not (found and rows):
        return None
    west, south, east, north = np.array([one.box for districts in clues.districts for one in districts]).T
    starts = np.unique(rows, return_index=True)[1]

    def outside(one: Candidate) -> Array:
        lat = one.latitude[rows]
        lon = one.longitude[rows]
        distances = sphere_distance(lat, lon, np.clip(lat, south, north), np.clip(lon, west, east))
        return np.sort(np.minimum.reduceat(np.nan_to_num(distances, nan=1e7), starts))

    # Some addresses are wrong, and by chance a wrong reading puts up to half of a province's rows inside it. So a
    # reading has to place four fifths as many rows as the best one does.
    most = max(int((outside(one) <= _ADDRESS_MARGIN).sum()) for one in found)
    needed = max(int(np.ceil(0.8 * most)), len(starts) // 2 + 1)
    return Evidence(lambda one: float(outside(one)[needed - 1]), _ADDRESS_MARGIN, slack=0.0)


def agreeing(latitude: Array, longitude: Array, clues: Clues) -> list[bool]:
    """Whether each row lies near its own position, or else in a district that it names."""
    near = (sphere_distance(latitude, longitude, clues.latitude, clues.longitude) <= _ADDRESS_MARGIN).tolist()
    return [
        is_near or any(one.box.contains(lat, lon, _ADDRESS_MARGIN / _METRES_IN_A_DEGREE) for one in districts or ())
        for is_near, lat, lon, districts in zip_longest(near, latitude, longitude, clues.districts)
    ]


class Finding(NamedTuple):
    """What one kind of clue says of a system. Pairs are for the axes as given, and swapped."""

    from_addresses: bool
    misses: tuple[float, ...]
    fits: tuple[bool, ...]
    better: list[Candidate]
    """The readings of any system that fit best; empty if the axes as given fit exactly."""

    @property
    def order(self) -> int | None:
        """0 or 1 if the clue shows which order is right, even if the system is wrong."""
        if all(self.fits):
            nearer = int(np.argmin(self.misses))
            return (
                nearer
                if self.misses[1 - nearer] > 2 * self.misses[nearer] + _PRECISE and not self.from_addresses
                else None
            )
        orders = {int(one.swapped) for one in self.better}
        return self.fits.index(True) if any(self.fits) else orders.pop() if len(orders) == 1 else None


def weigh(system: SystemOrFamily, north: Array, east: Array, zone: Array, clues: Clues) -> Iterator[Finding]:
    """A finding for each kind of clue that the sample has, the strongest first."""
    readings = []
    for swapped, axes in ((False, (north, east)), (True, (east, north))):
        lat, lon = datums.shift(system.datum, datums.KGD2002, *system.to_geographic(*axes, zone))
        readings.append(Candidate(system.members[0], swapped, lat, lon, in_zone=1.0))
    others = cache(lambda: ranking.candidates(north, east))
    for from_addresses in (False, True):
        if from_addresses:
            quick = [by_addresses(readings, clues)]
        else:
            quick = [by_positions(readings, clues, datum) for datum in {datums.KGD2002, system.datum}]
        # Trying every system takes a moment, so it is left out if the stated one fits exactly.
        piece = next((piece for piece in quick if piece and min(map(piece.miss, readings)) <= 1.5), None)
        better = []
        if piece is None and quick[0] is not None:
            piece = (by_addresses if from_addresses else by_positions)(readings + others(), clues)
            verdict = ranking.judge(others(), [piece] if piece else [])
            better = verdict.ranked[: verdict.leaders]
        if piece is not None:
            yield Finding(from_addresses, tuple(map(piece.miss, readings)), tuple(map(piece.admits, readings)), better)


class ZoneTrial:
    """The weakest evidence: counts the rows that lie where they should, with the axes as given and swapped."""

    def __init__(self) -> None:
        self.rows = 0
        self._fits = [0, 0]
        self._middles: list[tuple[float, float] | None] = [None, None]

    def add(self, north: Array, east: Array, locate: Callable[[Array, Array], tuple[Array, Array, Array]]) -> None:
        """`locate` gives latitude, longitude, and whether each point is where it should be."""
        self.rows += int(np.isfinite(north + east).sum())
        for order, coordinates in enumerate(((north, east), (east, north))):
            lat, lon, fitting = locate(*coordinates)
            self._fits[order] += int(fitting.sum())
            if self._middles[order] is None and np.isfinite(lat + lon).any():
                self._middles[order] = float(np.nanmedian(lat)), float(np.nanmedian(lon))

    def landing(self, order: int) -> str:
        middle = self._middles[order]
        return place_name(*middle) if middle else tr("nowhere on Earth")

    def near_korea(self, order: int) -> bool:
        middle = self._middles[order]
        return bool(middle and SOUTH_KOREA.contains(*middle, margin=1))

    def on_land(self, order: int) -> bool:
        middle = self._middles[order]
        return bool(middle and district_at(*middle))

    def winner(self) -> int | None:
        """0 or 1 if just that order fits; None if both do, or neither."""
        order = int(self._fits[1] > self._fits[0])
        most = self._fits[order]
        fewer = self._fits[1 - order]
        clear = fewer <= self.rows / 2 or (most >= 0.98 * self.rows and most - fewer >= max(3, 0.2 * self.rows))
        return order if most > self.rows / 2 and clear else None
