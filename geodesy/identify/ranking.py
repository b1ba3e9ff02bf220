"""Ranking the systems of the catalogue that some raw coordinates may be in.

`candidates` reads a sample of the coordinates in every system and both axis orders. Each piece of `Evidence`, such as
a known place, measures how far a candidate is from the truth. `rank_candidates` then ranks the candidates, and leaves
tied those that the evidence cannot tell apart.

Raw coordinates are the numbers as the data gives them, in a system that is not known. A candidate's miss is the metres
by which it disagrees with a piece of evidence. An old origin is the system of one of the eleven old local
triangulations (구소삼각), each of which covers a small area around its point (0, 0).
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from .. import catalogue, datums
from ..areas import MAINLAND, NEAR_KOREA, SOUTH_KOREA, sphere_distance
from ..numerics.arrays import Array, Progress, no_progress
from ..systems import System
from .districts import district_at

MATCH_LIMIT = 100.0
"""The largest miss of a match, in metres. It is well under 255 m, the smallest mix-up between Korean systems."""

# Systems that place the sample within this many metres of each other are one answer. The Gauss-Krüger and the Gauss
# double projection differ by 15 cm at most inside a belt.
_SAME_PLACE = 0.5
# Metres. Systems under a metre apart cannot be separated through a datum shift that is good to a metre.
_DATUM_SHIFT_ALLOWANCE = 1.5
_EXACT_FIT = 1  # metres; positions that fit this well on KGD2002 are tried on no other datum
_MOST_SLACK = 500.0  # metres; see `Evidence`
_ZONE_MARGIN = 0.1  # degrees beyond a zone within which a point still counts as in the zone
_CHANCE_STEP = 0.003  # degrees, or about 300 m, by which a candidate is moved aside to see what miss luck would give

# Shares of the sample.
_LEAST_SHARE_NEAR_KOREA = 0.5
_LEAST_SHARE_IN_ZONE = 0.4
_LEAST_SHARE_ON_MAINLAND = 0.8
_LEAST_SHARE_IN_DEGREES = 0.9

# A match is clear if its miss is at most this share of the miss that luck would give.
_CLEAR_MATCH = 0.25
_CLEAR_MATCH_OF_TWO_POINTS = 0.05  # for a sample of one or two points
# If the best match is not clear, a candidate still fits if its miss is at most this many times the miss by luck.
_UNCLEAR_LIMIT = 4

# Data of the whole country is often kept in one of these, far beyond its zone.
_CENTRAL_BELTS = ("EPSG:5174", "EPSG:2097", "EPSG:5181", "EPSG:5186")


class Candidate(NamedTuple):
    """One way to read a sample of raw coordinates, and where that puts it.

    The sample is read in `system`, with north and east exchanged if `swapped`. `latitude` and `longitude` are then its
    points on KGD2002, in degrees. `in_zone` is the share of them in the system's zone and in South Korea, and `on_land`
    the share on land, or NaN if that was not measured. `also` has the keys of other systems that put the sample in the
    same place.

    `rank_candidates` fills in the rest. `miss` is in metres by the strongest evidence, or NaN without any. `tied` says
    that this is one of several candidates that the evidence cannot tell apart.
    """

    system: System
    swapped: bool
    latitude: Array
    longitude: Array
    in_zone: float
    also: tuple[str, ...] = ()
    on_land: float = np.nan
    miss: float = np.nan
    tied: bool = False

    @property
    def centre(self) -> tuple[float, float]:
        """The median latitude and longitude of the sample, in degrees on KGD2002."""
        return float(np.nanmedian(self.latitude)), float(np.nanmedian(self.longitude))


class Evidence(NamedTuple):
    """Something that is known of where the sample truly lies.

    `miss` takes a candidate, and returns the metres by which the candidate disagrees with what is known. Evidence whose
    `radius` is None is precise: the smaller the miss, the better. Evidence with a radius is rough: every candidate
    within `radius` metres fits equally well. Provided that some candidate is within the radius, candidates up to
    `slack` metres beyond the radius fit too.
    """

    miss: Callable[[Candidate], float]
    radius: float | None = None
    slack: float = _MOST_SLACK

    def admits(self, candidate: Candidate) -> bool:
        """Return whether a candidate is within the radius, or within MATCH_LIMIT if there is no radius."""
        limit = MATCH_LIMIT if self.radius is None else self.radius
        return self.miss(candidate) <= limit


class Ranking(NamedTuple):
    """The candidates, `ranked` with the likeliest first. `leaders` is how many fit the evidence; those come first."""

    ranked: list[Candidate]
    leaders: int

    @property
    def best(self) -> Candidate | None:
        """The only candidate that fits; None if several do, or none."""
        return self.ranked[0] if self.leaders == 1 else None


def median_distance(distances: Array) -> float:
    """Return the median of some distances. One that is NaN counts as farther than all the others."""
    return float(np.median(np.nan_to_num(distances, nan=np.inf)))


def _systems_to_try(north: Array, east: Array) -> list[System]:
    """Return the systems that a sample may be in.

    Those with an EPSG code come first, because systems that put the sample in one place are merged into the first.
    """
    systems = sorted(catalogue.SYSTEMS.values(), key=lambda system: not system.key.startswith("EPSG:"))
    is_degrees_near_korea = NEAR_KOREA.contains(north, east) | NEAR_KOREA.contains(east, north)
    if is_degrees_near_korea.mean() > _LEAST_SHARE_IN_DEGREES:
        # These could be metres too, but nobody surveys at 37 m north and 127 m east of an origin.
        return [system for system in systems if not system.is_plane]
    return systems


def _read_sample(system: System, swapped: bool, north: Array, east: Array) -> Candidate | None:
    """Return the sample as read in one system and axis order; None if that is not worth considering."""
    coordinates = (east, north) if swapped else (north, east)
    lat, lon = system.to_geographic(*coordinates)
    if NEAR_KOREA.contains(lat, lon).mean() <= _LEAST_SHARE_NEAR_KOREA:
        return None
    is_in_zone = system.in_zone(lat, lon, margin=_ZONE_MARGIN) & SOUTH_KOREA.contains(lat, lon)
    share_in_zone = float(is_in_zone.mean())
    if share_in_zone < _LEAST_SHARE_IN_ZONE and catalogue.is_old_origin(system.key):
        return None
    latitude, longitude = datums.shift(system.datum, datums.KGD2002, lat, lon)
    return Candidate(system=system, swapped=swapped, latitude=latitude, longitude=longitude, in_zone=share_in_zone)


def _add_or_merge(distinct: list[Candidate], new: Candidate) -> None:
    """Append `new` to `distinct`, or merge it into an earlier candidate with the same axis order and place."""
    for index, earlier in enumerate(distinct):
        if earlier.swapped != new.swapped:
            continue
        distances = sphere_distance(new.latitude, new.longitude, earlier.latitude, earlier.longitude)
        if median_distance(distances) < _SAME_PLACE:
            distinct[index] = earlier._replace(
                also=(*earlier.also, new.system.key), in_zone=max(new.in_zone, earlier.in_zone)
            )
            return
    distinct.append(new)


def candidates(north: Array, east: Array, progress: Progress = no_progress) -> list[Candidate]:
    """Return a candidate for every system and axis order that puts most of a sample near Korea.

    `north` and `east` are raw coordinates, in metres or degrees. Systems that put them in the same place are merged
    into one candidate. An old origin is left out unless at least 40% of the sample lies in its zone.
    """
    distinct: list[Candidate] = []
    systems = _systems_to_try(north, east)
    for done, system in enumerate(systems):
        progress(done / len(systems))
        for swapped in (False, True):
            candidate = _read_sample(system, swapped, north, east)
            if candidate is not None:
                _add_or_merge(distinct, candidate)
    return distinct


def radius_evidence(miss: Callable[[Candidate], float], radius: float) -> Evidence:
    """Return the evidence that the right candidate has a `miss` of at most `radius` metres.

    A radius is a guess, so the slack is a tenth of it, up to 500 m.
    """
    return Evidence(miss=miss, radius=radius, slack=min(_MOST_SLACK, radius / 10))


def near_place(latitude: float, longitude: float, radius: float) -> Evidence:
    """Return the evidence that some of the sample lies within `radius` metres of a place, in degrees on KGD2002."""

    def miss(candidate: Candidate) -> float:
        return float(np.nanmin(sphere_distance(latitude, longitude, candidate.latitude, candidate.longitude)))

    return radius_evidence(miss, radius)


def distance_to(one: Candidate, north: float, east: float, latitude: float, longitude: float) -> float:
    """Return the metres from a place to where the candidate `one` puts the raw coordinates `north` and `east`.

    The place is in degrees on KGD2002. The distance is infinite if the candidate puts the coordinates nowhere.
    """
    coordinates = (east, north) if one.swapped else (north, east)
    on_own_datum = one.system.to_geographic(*coordinates)
    on_kgd2002 = datums.shift(one.system.datum, datums.KGD2002, *on_own_datum)
    distance = sphere_distance(latitude, longitude, *on_kgd2002)
    return float(distance) if np.isfinite(distance) else np.inf


def known_point_evidence(north: float, east: float, latitude: float, longitude: float) -> Evidence:
    """Return the evidence that one point in raw coordinates lies within MATCH_LIMIT of a place on KGD2002."""

    def miss(candidate: Candidate) -> float:
        return distance_to(candidate, north, east, latitude, longitude)

    return Evidence(miss=miss, radius=MATCH_LIMIT, slack=0.0)


def own_positions_evidence(
    found: Sequence[Candidate], latitude: Array, longitude: Array, datum: datums.Datum | None
) -> Evidence:
    """Return the evidence that each point of the sample lies at its own `latitude` and `longitude`, on `datum`.

    A candidate's miss is its median distance from those positions. Positions that are NaN, or not near Korea, do not
    count.

    A `datum` of None means that it is not known. The positions are then taken as on KGD2002, provided that one of the
    candidates in `found` fits them within a metre that way. If no candidate does, each is measured against the
    positions on KGD2002 and on both Bessel datums, and its least miss counts.
    """
    known = NEAR_KOREA.contains(latitude, longitude)

    def evidence_on(*possible_datums: datums.Datum) -> Evidence:
        positions_by_datum = [
            datums.shift(possible, datums.KGD2002, latitude[known], longitude[known]) for possible in possible_datums
        ]

        def miss(candidate: Candidate) -> float:
            return min(
                median_distance(sphere_distance(*positions, candidate.latitude[known], candidate.longitude[known]))
                for positions in positions_by_datum
            )

        return Evidence(miss=miss)

    if datum is not None:
        return evidence_on(datum)
    on_kgd2002 = evidence_on(datums.KGD2002)
    if any(on_kgd2002.miss(candidate) <= _EXACT_FIT for candidate in found):
        return on_kgd2002
    return evidence_on(datums.KGD2002, *datums.BESSEL_DATUMS)


def _miss_by_luck(evidence: Evidence, candidate: Candidate) -> float:
    """Return the miss that a wrong system would have: the median for the candidate moved aside in six directions."""
    azimuths = np.radians(np.arange(10, 360, 60))
    misses = []
    for step in _CHANCE_STEP * np.exp(1j * azimuths):
        moved = candidate._replace(latitude=candidate.latitude + step.real, longitude=candidate.longitude + step.imag)
        misses.append(evidence.miss(moved))
    return float(np.median(misses))


def _fits_evidence(evidence: Evidence, all_candidates: Sequence[Candidate], misses: list[float]) -> list[bool]:
    """Return which candidates fit one piece of evidence, given the miss of each. None fits unless the best does."""
    least_miss = min(misses, default=np.inf)
    if evidence.radius is not None:
        return [least_miss <= evidence.radius and miss <= evidence.radius + evidence.slack for miss in misses]
    if not least_miss <= MATCH_LIMIT:
        return [False] * len(misses)
    limit = 2 * least_miss + _DATUM_SHIFT_ALLOWANCE
    # Any position is near some feature of a dense reference layer. So a small miss proves little unless it is clearly
    # smaller than the miss that luck would give.
    nearest = all_candidates[misses.index(least_miss)]
    miss_by_luck = _miss_by_luck(evidence, nearest)
    clear_share = _CLEAR_MATCH if len(nearest.latitude) > 2 else _CLEAR_MATCH_OF_TWO_POINTS
    if least_miss > miss_by_luck * clear_share:
        limit = max(limit, _UNCLEAR_LIMIT * miss_by_luck)
    return [miss <= limit for miss in misses]


def _is_plausible(candidate: Candidate) -> bool:
    """Return whether a candidate stays when there is no evidence, which is mainly whether it lies in its own zone."""
    key = candidate.system.key
    if catalogue.is_old_origin(key):
        # Any small coordinates fit all eleven old origins, so only evidence can speak for one.
        return False
    if key == "wcongnamul":
        # Kakao's map system has a scale of 2.5, which brings most plane coordinates into its zone, though at sea. So
        # the test is whether the sample lies in a district.
        return district_at(*candidate.centre) is not None
    if candidate.in_zone >= _LEAST_SHARE_IN_ZONE:
        return True
    if key not in _CENTRAL_BELTS:
        return False
    share_on_mainland = float(MAINLAND.contains(candidate.latitude, candidate.longitude).mean())
    return share_on_mainland >= _LEAST_SHARE_ON_MAINLAND


def _sort_key(candidate: Candidate, fits: bool, strongest: Evidence | None) -> tuple[float, ...]:
    """Return a key that sorts the likeliest candidate first."""
    # Candidates that fit rough evidence fit it equally well, so their misses must not order them.
    miss_counts = strongest is not None and (strongest.radius is None or not fits)
    share_on_land = 0.0 if np.isnan(candidate.on_land) else round(candidate.on_land, 1)
    return (
        not fits,
        candidate.miss if miss_counts else 0.0,
        catalogue.is_old_origin(candidate.system.key),
        -round(candidate.in_zone, 1),
        -share_on_land,
        candidate.swapped,
    )


def rank_candidates(found: Sequence[Candidate], evidence: Sequence[Evidence]) -> Ranking:
    """Rank the candidates in `found` by the `evidence`, which is given from the strongest to the weakest.

    Each piece of evidence in turn narrows the fitting candidates down to those that suit it best and that it cannot
    tell apart. Without any evidence, a candidate fits mainly if it lies in its own zone. The share on land affects only
    the order, since it is measured on a coarse world map that lacks small islands.
    """
    fitting = [True] * len(found) if evidence else [_is_plausible(candidate) for candidate in found]
    strongest_misses = [np.nan] * len(found)
    for index, current in enumerate(evidence):
        misses = [current.miss(candidate) if fits else np.inf for candidate, fits in zip(found, fitting)]
        fitting = _fits_evidence(current, found, misses)
        if index == 0:
            strongest_misses = misses
    leaders = sum(fitting)
    judged = [
        candidate._replace(miss=miss, tied=fits and leaders > 1)
        for candidate, miss, fits in zip(found, strongest_misses, fitting)
    ]
    strongest = evidence[0] if evidence else None
    order = sorted(range(len(found)), key=lambda index: _sort_key(judged[index], fitting[index], strongest))
    return Ranking(ranked=[judged[index] for index in order], leaders=leaders)
