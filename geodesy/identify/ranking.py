"""Which system of the catalogue a set of raw coordinates is in, judged only on the evidence there is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from .. import catalogue, datums
from ..areas import MAINLAND, NEAR_KOREA, SOUTH_KOREA, sphere_distance
from ..numerics.arrays import Array, Progress, no_progress
from ..systems import System
from .districts import district_at

# Systems that place the sample within this many metres of each other are one answer. The two projections differ by
# 15 cm at most inside a belt.
_SAME_PLACE = 0.5
# The smallest mix-up between Korean systems is 255 m, so a match has to be much closer than that.
MATCH_LIMIT = 100.0


class Candidate(NamedTuple):
    """One reading of the sample, placed on KGD2002. `miss` is in metres by the strongest evidence; NaN without any."""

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
        return float(np.nanmedian(self.latitude)), float(np.nanmedian(self.longitude))


class Evidence(NamedTuple):
    """`miss` measures a candidate in metres. With `radius`, every candidate within it fits equally well."""

    miss: Callable[[Candidate], float]
    radius: float | None = None
    slack: float = 500.0
    """Once one candidate is within the radius, so are those this many metres beyond it."""

    def admits(self, candidate: Candidate) -> bool:
        return self.miss(candidate) <= (MATCH_LIMIT if self.radius is None else self.radius)


class Ranking(NamedTuple):
    """Candidates, the likeliest first. `leaders` is how many of them the evidence leaves standing."""

    ranked: list[Candidate]
    leaders: int

    @property
    def best(self) -> Candidate | None:
        return self.ranked[0] if self.leaders == 1 else None


def _typical(distances: Array) -> float:
    return float(np.median(np.nan_to_num(distances, nan=np.inf)))


def candidates(north: Array, east: Array, progress: Progress = no_progress) -> list[Candidate]:
    """Every system and axis order that puts most of the sample near Korea, with look-alikes merged."""
    found: list[Candidate] = []
    systems = sorted(catalogue.SYSTEMS.values(), key=lambda system: not system.key.startswith("EPSG:"))
    if (NEAR_KOREA.contains(north, east) | NEAR_KOREA.contains(east, north)).mean() > 0.9:
        systems = [system for system in systems if not system.is_plane]  # nobody surveys 37 m by 127 m from an origin
    for done, system in enumerate(systems):
        progress(done / len(systems))
        for swapped in (False, True):
            lat, lon = system.to_geographic(*((east, north) if swapped else (north, east)))
            if NEAR_KOREA.contains(lat, lon).mean() <= 0.5:
                continue
            in_zone = float((system.in_zone(lat, lon, margin=0.1) & SOUTH_KOREA.contains(lat, lon)).mean())
            if in_zone < 0.4 and catalogue.is_old_origin(system.key):
                continue
            lat, lon = datums.shift(system.datum, datums.KGD2002, lat, lon)
            for index, other in enumerate(found):
                if (
                    other.swapped == swapped
                    and _typical(sphere_distance(lat, lon, other.latitude, other.longitude)) < _SAME_PLACE
                ):
                    found[index] = other._replace(also=(*other.also, system.key), in_zone=max(in_zone, other.in_zone))
                    break
            else:
                found.append(Candidate(system, swapped, lat, lon, in_zone))
    return found


def within(miss: Callable[[Candidate], float], radius: float) -> Evidence:
    """The layer is within `radius` metres of something. A radius is a guess, so a tenth more does not exclude."""
    return Evidence(miss, radius, slack=min(500.0, radius / 10))


def near_place(latitude: float, longitude: float, radius: float) -> Evidence:
    """Some of the sample lies within `radius` metres of a place on KGD2002."""
    return within(
        lambda one: float(np.nanmin(sphere_distance(latitude, longitude, one.latitude, one.longitude))), radius
    )


def distance_to(one: Candidate, north: float, east: float, latitude: float, longitude: float) -> float:
    """Metres from a place on KGD2002 to where a candidate puts some raw coordinates; infinite if that is nowhere."""
    lat, lon = one.system.to_geographic(*((east, north) if one.swapped else (north, east)))
    distance = sphere_distance(latitude, longitude, *datums.shift(one.system.datum, datums.KGD2002, lat, lon))
    return float(distance) if np.isfinite(distance) else np.inf


def one_pair(north: float, east: float, latitude: float, longitude: float) -> Evidence:
    """One point, in the layer's raw coordinates, truly lies at a place on KGD2002, give or take MATCH_LIMIT."""
    return Evidence(lambda one: distance_to(one, north, east, latitude, longitude), MATCH_LIMIT, slack=0.0)


def same_points(found: Sequence[Candidate], latitude: Array, longitude: Array, datum: datums.Datum | None) -> Evidence:
    """The sample's own positions; a row outside Korea has none.

    Without a datum they are on KGD2002 if some system then fits within a metre, and otherwise may be on Bessel.
    """
    known = NEAR_KOREA.contains(latitude, longitude)

    def evidence(*possible: datums.Datum) -> Evidence:
        places = [datums.shift(each, datums.KGD2002, latitude[known], longitude[known]) for each in possible]
        return Evidence(
            lambda one: min(_typical(sphere_distance(*at, one.latitude[known], one.longitude[known])) for at in places)
        )

    first = evidence(datum or datums.KGD2002)
    return (
        first
        if datum or any(first.miss(one) <= 1 for one in found)
        else evidence(datums.KGD2002, *datums.BESSEL_DATUMS)
    )


def _chance(piece: Evidence, one: Candidate) -> float:
    """The miss that a wrong system would have by luck, from the candidate moved about 300 m in six directions."""
    steps = 0.003 * np.exp(1j * np.radians(np.arange(10, 360, 60)))
    return float(
        np.median(
            [
                piece.miss(one._replace(latitude=one.latitude + step.real, longitude=one.longitude + step.imag))
                for step in steps
            ]
        )
    )


def _plausible(one: Candidate) -> bool:
    """In its zone, or on the mainland in a central belt, in which national data is often kept."""
    if catalogue.is_old_origin(one.system.key):  # any small coordinates fit all eleven, so only evidence speaks for one
        return False
    if one.system.key == "wcongnamul":  # most plane coordinates, divided by 2.5, fall in Korea's seas
        return district_at(*one.centre) is not None
    nationwide = one.system.key in ("EPSG:5174", "EPSG:2097", "EPSG:5181", "EPSG:5186")
    return one.in_zone >= 0.4 or (nationwide and float(MAINLAND.contains(one.latitude, one.longitude).mean()) >= 0.8)


def judge(found: Sequence[Candidate], evidence: Sequence[Evidence]) -> Ranking:
    """Rank candidates on evidence given from the strongest to the weakest.

    Each piece keeps the candidates it cannot tell apart. Without any, all that mostly lie in their own zone stay.
    Land only orders them: the map is coarse, and lacks small islands.
    """
    standing = [True] * len(found) if evidence else list(map(_plausible, found))
    shown = [np.nan] * len(found)
    for position, piece in enumerate(evidence):
        misses = [piece.miss(one) if alive else np.inf for one, alive in zip(found, standing)]
        best = min(misses, default=np.inf)
        if piece.radius is None:
            # Systems under a metre apart cannot be separated through a datum shift that is good to a metre.
            limit = 2 * best + 1.5
            if best <= MATCH_LIMIT:
                leader = found[misses.index(best)]
                chance = _chance(piece, leader)
                if best > chance * (0.25 if len(leader.latitude) > 2 else 0.05):  # a dense reference is near everything
                    limit = max(limit, 4 * chance)
            standing = [best <= MATCH_LIMIT and miss <= limit for miss in misses]
        else:
            standing = [best <= piece.radius and miss <= piece.radius + piece.slack for miss in misses]
        shown = shown if position else misses
    leaders = sum(standing)
    marked = [one._replace(miss=miss, tied=alive and leaders > 1) for one, miss, alive in zip(found, shown, standing)]

    def order(index: int) -> tuple[float, ...]:
        one = marked[index]
        sharp = bool(evidence) and (evidence[0].radius is None or not standing[index])
        land = 0.0 if np.isnan(one.on_land) else round(one.on_land, 1)
        is_old = catalogue.is_old_origin(one.system.key)
        return not standing[index], one.miss if sharp else 0.0, is_old, -round(one.in_zone, 1), -land, one.swapped

    return Ranking([marked[index] for index in sorted(range(len(found)), key=order)], leaders)
