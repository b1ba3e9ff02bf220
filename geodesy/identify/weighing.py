"""Checking a table's coordinates against what else the table says of where its rows are.

There are three kinds of clue. From the strongest, they are the rows' own latitudes and longitudes, their addresses,
and the zone that the coordinates land in. The reader of tables uses them to settle the axis order and to check the
stated system. Identification uses them to rank every system.

An axis order is a number here: 0 for north and east as given, and 1 for swapped. The sample is the rows that are
examined. A candidate is one system and axis order, with the latitudes and longitudes that it gives the sample. Its miss
is the metres by which it disagrees with a clue. `Evidence` holds the function that measures the miss. Rough evidence
also has a `radius` in metres, within which all candidates fit equally well; precise evidence has none. The `slack` is
how far beyond the radius a runner-up may lie and still be kept.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from .. import datums
from ..areas import METRES_PER_DEGREE, NEAR_KOREA, SOUTH_KOREA, sphere_distance
from ..messages import tr
from ..numerics.arrays import Array
from ..systems import SystemOrFamily
from . import ranking
from .districts import District, district_at, place_name
from .ranking import MATCH_LIMIT, Candidate, Evidence

_NOWHERE = 1e7  # metres: the miss of a row that a candidate cannot place
_EXACT_FIT = 1.5  # metres; if the stated system misses by no more, no other system is tried
# Metres. Latitudes and longitudes that were computed from the coordinates, to four decimals or more, miss by no more.
# Positions that every candidate misses by more are called rough.
_PRECISE = 5.0

# For n points with normal errors, the standard error of each axis's median is 1.06 times the median distance over √n.
_MEDIAN_ERROR_FACTOR = 1.06
_MOST_SCATTER_RADIUS = 2000  # metres; the largest radius that the scatter of rough positions can justify
_ROUNDING_STEPS = (0.1, 1 / 60, 0.01, 0.001)  # degrees, from the coarsest
_ROUNDING_FACTOR = 1.3  # in Korea, the diagonal of a cell of latitude and longitude over its north-south side

_ADDRESS_MARGIN = 1000.0  # metres beyond a district's box
# Some addresses are wrong, and by chance a wrong system puts up to half of a province's rows inside it. So a candidate
# has to put more than half of the rows in their districts, and at least this share of the best candidate's count.
_SHARE_OF_BEST = 0.8

# If both axis orders put most rows in the zone, one order still wins if it puts nearly all rows there and leads the
# other clearly: by at least this share of the rows, and this number of rows.
_NEARLY_ALL = 0.98
_LEAST_LEAD_SHARE = 0.2
_LEAST_LEAD_ROWS = 3


class Clues(NamedTuple):
    """What each row of a sample says of its own place.

    `latitude` and `longitude` are in degrees, and NaN for a row that has none. `districts` has the districts that each
    row's address may mean: an empty set for a row without one, and no sets at all if the table has no addresses.
    """

    latitude: Array
    longitude: Array
    districts: Sequence[frozenset[District]] = ()


def _offsets(latitude: Array, longitude: Array, candidate: Candidate) -> Array:
    """Return the metres north and east from each row's own position to where the candidate puts the row.

    Rows whose `latitude` is NaN are left out, and the shape is (2, remaining rows).
    """
    degrees_north = candidate.latitude - latitude
    degrees_east = (candidate.longitude - longitude) * np.cos(np.radians(latitude))
    degrees = np.array([degrees_north, degrees_east])[:, np.isfinite(latitude)]
    return np.nan_to_num(METRES_PER_DEGREE * degrees, nan=_NOWHERE)


def _by_rough_positions(
    candidates: Sequence[Candidate], latitude: Array, longitude: Array, rounding: float
) -> Evidence:
    """Return the evidence of rough positions on KGD2002, which their `rounding` may have moved by that many metres.

    Rough positions scatter round the true ones, while a wrong system moves all of them one way. So the miss is the
    length of the median offset, and the radius allows for three of its standard errors.
    """

    def miss(candidate: Candidate) -> float:
        median_offset = np.median(_offsets(latitude, longitude, candidate), axis=1)
        return float(np.hypot(*median_offset))

    offsets = _offsets(latitude, longitude, min(candidates, key=miss))
    deviations = offsets - np.median(offsets, axis=1, keepdims=True)
    scatter = np.median(np.hypot(*deviations))
    three_standard_errors = 3 * _MEDIAN_ERROR_FACTOR * scatter / np.sqrt(offsets.shape[1])
    radius = max(MATCH_LIMIT, rounding, min(three_standard_errors, _MOST_SCATTER_RADIUS))
    return Evidence(miss=miss, radius=radius, slack=0.0)


def _rounding_error(latitude: Array) -> float:
    """Return the most that cutting off digits may have moved some positions, in metres, judged from their latitudes.

    The latitudes may be whole minutes, or have one, two or three decimals. The result is zero if they are finer.

    A whole step is allowed for, because digits that are cut off rather than rounded move every position the same way,
    as a wrong system does.
    """
    for step in _ROUNDING_STEPS:
        rounded = np.round(latitude / step) * step
        if np.allclose(latitude, rounded, rtol=0, atol=1e-9):
            return float(_ROUNDING_FACTOR * METRES_PER_DEGREE * step)
    return 0.0


def by_positions(found: Sequence[Candidate], clues: Clues, datum: datums.Datum | None = None) -> Evidence | None:
    """Return the evidence of the rows' own latitudes and longitudes, for judging the candidates in `found`.

    The evidence has a `radius` if the positions are rough. It is None if there is no candidate, or no position near
    Korea. `datum` is that of the positions. If it is None, they are taken as on KGD2002, with two exceptions: precise
    positions that miss by less than half as much on a Bessel datum, and rough ones that fit only on a Bessel datum.
    """
    known = NEAR_KOREA.contains(clues.latitude, clues.longitude)
    if not (found and known.any()):
        return None
    lat, lon = np.where(known, [clues.latitude, clues.longitude], np.nan)
    possible_datums = [datum] if datum else [datums.KGD2002, *datums.BESSEL_DATUMS]

    on_likeliest_datum = ranking.own_positions_evidence(found, lat, lon, possible_datums[0])
    on_any_datum = ranking.own_positions_evidence(found, lat, lon, datum)
    miss_on_likeliest = min(map(on_likeliest_datum.miss, found))
    miss_on_any = min(map(on_any_datum.miss, found))
    if min(miss_on_likeliest, miss_on_any) <= _PRECISE:
        return on_any_datum if miss_on_any < miss_on_likeliest / 2 else on_likeliest_datum

    rounding = _rounding_error(lat[known])
    rough_by_datum = [
        _by_rough_positions(found, *datums.shift(possible, datums.KGD2002, lat, lon), rounding)
        for possible in possible_datums
    ]
    for evidence in rough_by_datum:
        if any(map(evidence.admits, found)):
            return evidence
    return rough_by_datum[0]


def by_addresses(found: Sequence[Candidate], clues: Clues) -> Evidence | None:
    """Return the evidence of the rows' addresses, for judging the candidates in `found`.

    A candidate's miss is the metres by which the districts' boxes would have to grow for enough rows to lie in a
    district that they name. The comment on `_SHARE_OF_BEST` says how many are enough. The evidence is None if there is
    no candidate, or no row names a district.
    """
    # A row may name several districts, so it is repeated for the box of each.
    row_of_box = [row for row, districts in enumerate(clues.districts) for _ in districts]
    if not (found and row_of_box):
        return None
    west, south, east, north = np.array([district.box for districts in clues.districts for district in districts]).T
    _, first_box_of_row = np.unique(row_of_box, return_index=True)

    def distances_outside(candidate: Candidate) -> Array:
        """Return the metres from each row with an address to the nearest of its boxes, in ascending order."""
        lat = candidate.latitude[row_of_box]
        lon = candidate.longitude[row_of_box]
        to_boxes = sphere_distance(lat, lon, np.clip(lat, south, north), np.clip(lon, west, east))
        to_nearest_box = np.minimum.reduceat(np.nan_to_num(to_boxes, nan=_NOWHERE), first_box_of_row)
        return np.sort(to_nearest_box)

    most_rows_placed = max(int((distances_outside(candidate) <= _ADDRESS_MARGIN).sum()) for candidate in found)
    majority = len(first_box_of_row) // 2 + 1
    rows_needed = max(int(np.ceil(_SHARE_OF_BEST * most_rows_placed)), majority)

    def miss(candidate: Candidate) -> float:
        return float(distances_outside(candidate)[rows_needed - 1])

    return Evidence(miss=miss, radius=_ADDRESS_MARGIN, slack=0.0)


def rows_agreeing_with_clues(latitude: Array, longitude: Array, clues: Clues) -> list[bool]:
    """Return whether each row, placed at these degrees, is within 1 km of its own position or a district it names."""
    distances = sphere_distance(latitude, longitude, clues.latitude, clues.longitude)
    near_own_position = (distances <= _ADDRESS_MARGIN).tolist()
    margin = _ADDRESS_MARGIN / METRES_PER_DEGREE
    # `clues.districts` is empty for a table without addresses.
    rows = zip_longest(near_own_position, latitude, longitude, clues.districts)
    return [
        is_near or any(district.box.contains(lat, lon, margin) for district in districts or ())
        for is_near, lat, lon, districts in rows
    ]


class Finding(NamedTuple):
    """What one kind of clue says of the system that a table is stated to be in.

    `from_addresses` is True for the rows' addresses, and False for their own latitudes and longitudes. `misses` and
    `fits` have an entry for each axis order: the metres by which the stated system misses the clue, and whether that
    is near enough. `better` has the candidates, from the whole catalogue, that fit the clue best. It is empty if no
    candidate fits, or if the stated system fits exactly in either order.
    """

    from_addresses: bool
    misses: tuple[float, ...]
    fits: tuple[bool, ...]
    better: list[Candidate]

    @property
    def order(self) -> int | None:
        """The axis order that the clue shows to be right, even if the system is wrong; None if the clue cannot tell."""
        if all(self.fits):
            # Addresses are too coarse to choose between two orders that both fit.
            nearer = int(np.argmin(self.misses))
            is_clearly_nearer = self.misses[1 - nearer] > 2 * self.misses[nearer] + _PRECISE
            return nearer if is_clearly_nearer and not self.from_addresses else None
        if any(self.fits):
            return self.fits.index(True)
        orders = {int(candidate.swapped) for candidate in self.better}
        return orders.pop() if len(orders) == 1 else None


def _in_both_orders(system: SystemOrFamily, north: Array, east: Array, zone: Array) -> list[Candidate]:
    """Return two candidates for the stated system: with the axes as given, and swapped."""
    stated = []
    for swapped, coordinates in ((False, (north, east)), (True, (east, north))):
        lat, lon = datums.shift(system.datum, datums.KGD2002, *system.to_geographic(*coordinates, zone))
        stated.append(Candidate(system=system.members[0], swapped=swapped, latitude=lat, longitude=lon, in_zone=1.0))
    return stated


def _first_exact_fit(alternatives: Sequence[Evidence | None], stated: Sequence[Candidate]) -> Evidence | None:
    """Return the first evidence that the stated system fits exactly in either axis order; None if it fits none."""
    for evidence in alternatives:
        if evidence is not None and min(map(evidence.miss, stated)) <= _EXACT_FIT:
            return evidence
    return None


def check_against_clues(
    system: SystemOrFamily, north: Array, east: Array, zone: Array, clues: Clues
) -> Iterator[Finding]:
    """Yield what each kind of clue in a sample says of the stated `system`: first positions, then addresses.

    `north` and `east` are as the table gives them. `zone` is the index of each row's zone within a family, and zero
    for a single system. A kind of clue that the sample lacks gives no finding.
    """
    stated = _in_both_orders(system, north, east, zone)

    # Trying every system takes a moment, so it is done only if the stated one does not fit exactly, and only once.
    @cache
    def every_candidate() -> list[Candidate]:
        return ranking.candidates(north, east)

    for from_addresses in (False, True):
        if from_addresses:
            alternatives = [by_addresses(stated, clues)]
        else:
            alternatives = [by_positions(stated, clues, datum) for datum in {datums.KGD2002, system.datum}]
        evidence = _first_exact_fit(alternatives, stated)
        better = []
        has_clue = alternatives[0] is not None
        if evidence is None and has_clue:
            evidence_of = by_addresses if from_addresses else by_positions
            evidence = evidence_of(stated + every_candidate(), clues)
            outcome = ranking.rank_candidates(every_candidate(), [evidence] if evidence else [])
            better = outcome.ranked[: outcome.leaders]
        if evidence is not None:
            yield Finding(
                from_addresses=from_addresses,
                misses=tuple(map(evidence.miss, stated)),
                fits=tuple(map(evidence.admits, stated)),
                better=better,
            )


class ZoneCounts:
    """Counts the rows that land in their zone in each axis order, which is the weakest clue to the right order.

    `rows` is the number of rows with both coordinates so far. "The middle of the rows" below is the median position of
    the first batch in which that axis order gives any row a latitude and longitude.
    """

    def __init__(self) -> None:
        self.rows = 0
        self._rows_in_zone = [0, 0]
        self._middles: list[tuple[float, float] | None] = [None, None]

    def add(self, north: Array, east: Array, locate: Callable[[Array, Array], tuple[Array, Array, Array]]) -> None:
        """Count a batch of rows in both axis orders.

        `locate` takes north and east, and returns latitude, longitude, and whether each point counts as in its zone.
        """
        self.rows += int(np.isfinite(north + east).sum())
        for order, coordinates in enumerate(((north, east), (east, north))):
            lat, lon, is_in_zone = locate(*coordinates)
            self._rows_in_zone[order] += int(is_in_zone.sum())
            if self._middles[order] is None and np.isfinite(lat + lon).any():
                self._middles[order] = float(np.nanmedian(lat)), float(np.nanmedian(lon))

    def landing(self, order: int) -> str:
        """Return where the middle of the rows lands in an axis order, as text for a message."""
        middle = self._middles[order]
        return tr("nowhere on Earth") if middle is None else place_name(*middle)

    def near_korea(self, order: int) -> bool:
        """Return whether an axis order puts the middle of the rows within a degree of South Korea's box."""
        middle = self._middles[order]
        return middle is not None and bool(SOUTH_KOREA.contains(*middle, margin=1))

    def on_land(self, order: int) -> bool:
        """Return whether an axis order puts the middle of the rows in a district of South Korea."""
        middle = self._middles[order]
        return middle is not None and district_at(*middle) is not None

    def winner(self) -> int | None:
        """Return the axis order that puts most rows in their zone; None if neither does, or both do about as well."""
        order = 1 if self._rows_in_zone[1] > self._rows_in_zone[0] else 0
        placed = self._rows_in_zone[order]
        placed_by_other = self._rows_in_zone[1 - order]
        if placed <= self.rows / 2:
            return None
        if placed_by_other <= self.rows / 2:
            return order
        places_nearly_all = placed >= _NEARLY_ALL * self.rows
        leads_clearly = placed - placed_by_other >= max(_LEAST_LEAD_ROWS, _LEAST_LEAD_SHARE * self.rows)
        return order if places_nearly_all and leads_clearly else None
