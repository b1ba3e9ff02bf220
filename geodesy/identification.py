"""Which system of the catalogue a set of raw coordinates is in, judged only on the evidence there is."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from . import catalogue, datums
from .areas import NEAR_KOREA, SOUTH_KOREA, sphere_distance
from .arrays import Array, Progress, no_progress
from .systems import System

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


class Verdict(NamedTuple):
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
    for done, system in enumerate(systems):
        progress(done / len(systems))
        for swapped in (False, True):
            lat, lon = system.to_geographic(*((east, north) if swapped else (north, east)))
            if NEAR_KOREA.contains(lat, lon).mean() <= 0.5:
                continue
            in_zone = float((system.in_zone(lat, lon, margin=0.1) & SOUTH_KOREA.contains(lat, lon)).mean())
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


def near_place(latitude: float, longitude: float, radius: float) -> Evidence:
    """Some of the layer lies within `radius` metres of a place on KGD2002."""
    return Evidence(
        lambda one: float(np.nanmin(sphere_distance(latitude, longitude, one.latitude, one.longitude))), radius
    )


def same_points(latitude: Array, longitude: Array) -> Evidence:
    """The sample's own positions on KGD2002, NaN where a row has none."""
    known = np.isfinite(latitude + longitude)
    return Evidence(lambda one: _typical(sphere_distance(latitude, longitude, one.latitude, one.longitude)[known]))


def judge(found: Sequence[Candidate], evidence: Sequence[Evidence]) -> Verdict:
    """Rank candidates on evidence given from the strongest to the weakest.

    Each piece keeps the candidates it cannot tell apart. Without any, all that mostly lie in their own zone stay.
    Land only orders them: the map is coarse, and lacks small islands.
    """
    standing = [True] * len(found) if evidence else [one.in_zone >= 0.4 for one in found]
    shown = [np.nan] * len(found)
    for position, piece in enumerate(evidence):
        misses = [piece.miss(one) if alive else np.inf for one, alive in zip(found, standing)]
        best = min(misses, default=np.inf)
        if piece.radius is None:
            # Systems under a metre apart cannot be separated through a datum shift that is good to a metre.
            standing = [best <= MATCH_LIMIT and miss <= 2 * best + 1.5 for miss in misses]
        else:
            standing = [best <= piece.radius and miss <= piece.radius + 500 for miss in misses]
        shown = shown if position else misses
    leaders = sum(standing)
    marked = [one._replace(miss=miss, tied=alive and leaders > 1) for one, miss, alive in zip(found, shown, standing)]

    def order(index: int) -> tuple[float, ...]:
        one = marked[index]
        sharp = bool(evidence) and (evidence[0].radius is None or not standing[index])
        land = 0.0 if np.isnan(one.on_land) else round(one.on_land, 1)
        return not standing[index], one.miss if sharp else 0.0, -round(one.in_zone, 1), -land, one.swapped

    return Verdict([marked[index] for index in sorted(range(len(found)), key=order)], leaders)
