"""Naming the likely mistake behind a coordinate: a result sheet's outliers, and rows far from all the others."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

import numpy as np

from .. import catalogue, conversion, datums
from ..areas import NEAR_KOREA, sphere_distance
from ..messages import mark, tr
from ..numerics.arrays import Array
from ..projections import Transverse
from ..systems import System, SystemOrFamily

_SLIPS: tuple[tuple[str, Callable[[Any, Any], tuple[Any, Any]]], ...] = (
    (mark("axes swapped"), lambda north, east: (east, north)),
    (mark("a lost sign on north"), lambda north, east: (-north, east)),
    (mark("a lost sign on east"), lambda north, east: (north, -east)),
    (mark("lost signs on both axes"), lambda north, east: (-north, -east)),
)
_FALSE_NORTHINGS = (0, 500000, 550000, 600000)


def _siblings(system: System) -> list[System]:
    """The other origins of the same series."""
    return [other for other in catalogue.SYSTEMS.values() if other.series == system.series and other != system]


def _listings(system: System, lat: Array, lon: Array) -> Iterator[tuple[str, Array, Array]]:
    """What a sheet would list for these positions after each known mistake, the commonest first."""
    north, east = system.from_geographic(lat, lon)[:2]
    for cause, slip in _SLIPS:
        yield (tr(cause), *slip(north, east))
    for sign, cause in ((1, tr("10.405″ missing from the longitude")), (-1, tr("10.405″ missing from the meridian"))):
        yield (cause, *system.from_geographic(lat, lon + sign * datums.OLD_LONGITUDE_OFFSET)[:2])
    projection = system.projection
    if isinstance(projection, Transverse):
        for value in _FALSE_NORTHINGS:
            cause = tr("another false northing: {metres} m", metres=value)
            for false_east in {projection.false_east, 200000 if value else 0}:
                yield cause, north - projection.false_north + value, east - projection.false_east + false_east
    for other in _siblings(system):
        if other.is_plane:
            yield (tr("wrong origin: it fits {system}", system=other.title), *other.from_geographic(lat, lon)[:2])
    for other in catalogue.SYSTEMS.values():
        if other.is_plane:
            moved = conversion.from_geographic(system.datum, other, lat, lon)
            yield tr("another system: it fits {system}", system=other.title), moved.north, moved.east


def sheet_causes(system: System, lat: Array, lon: Array, north: Array, east: Array, tolerance: float) -> list[str]:
    """For each outlier of a result sheet, the mistake that explains it; empty where none does."""
    computed = system.from_geographic(lat, lon)
    miss = np.hypot(north - computed.north, east - computed.east)
    # An explanation has to remove nearly all of the miss, so that it cannot fit by chance.
    limit = np.minimum(max(2 * tolerance, 1.5), miss / 20)
    causes = np.full(len(lat), "", dtype=object)
    for cause, other_north, other_east in _listings(system, lat, lon):
        causes[(causes == "") & (np.hypot(north - other_north, east - other_east) <= limit)] = cause
        if (causes != "").all():
            break
    return [str(cause) for cause in causes]


class Stray(NamedTuple):
    """A row far from the rest: what the caller calls it, its distance in metres, and the likely cause or nothing."""

    label: str
    distance: float
    cause: str


class StrayFinder:
    """Finds a few rows far from all the others, in one pass and flat memory, by counting in 0.05° cells."""

    _CELL = 0.05
    _COLUMNS = 400
    _KEPT = 3

    def __init__(self, source: SystemOrFamily) -> None:
        self._source = source
        self._counts = np.zeros(self._COLUMNS**2, dtype=np.int64)
        self._examples: dict[int, list[tuple[str, float, float, int]]] = {}
        self._doubted: set[int] = set()

    def add(
        self,
        lat: Array,
        lon: Array,
        north: Array,
        east: Array,
        zone: Array,
        label: Callable[[int], str],
        vouched: Callable[[list[int]], Iterable[bool]] = lambda rows: [False] * len(rows),
    ) -> None:
        """Count the points near Korea. `north` and `east` are as in the table; `label` names a row by position.

        `vouched` tells which of some rows are known to be in place, as those on an island may be.
        """
        rows = np.flatnonzero(NEAR_KOREA.contains(lat, lon))
        row_of = (lat[rows] - NEAR_KOREA.south) // self._CELL
        column_of = (lon[rows] - NEAR_KOREA.west) // self._CELL
        cells = (row_of * self._COLUMNS + column_of).astype(int)
        self._counts += np.bincount(cells, minlength=len(self._counts))
        lonely = self._counts[cells] <= 4 * self._KEPT
        # Once rows are all over the country, none of them can be far from the rest.
        if len(self._examples) < 2000:
            kept = {}
            for row, cell in zip(rows[lonely].tolist(), cells[lonely].tolist()):
                examples = self._examples.setdefault(cell, [])
                if len(examples) < self._KEPT:
                    examples.append((label(row), float(north[row]), float(east[row]), int(zone[row])))
                    kept[row] = cell
            self._doubted.update(cell for cell, sure in zip(kept.values(), vouched(list(kept))) if not sure)

    def _cause(self, north: float, east: float, zone: int, lat: Array, lon: Array, reach: float) -> str:
        own = self._source.members[zone]
        readings = [(tr(cause), own, slip(north, east)) for cause, slip in _SLIPS]
        for other in (*_siblings(own), *catalogue.SYSTEMS.values()):
            if own.is_plane and other.is_plane:
                readings.append((tr("it fits {system}", system=other.title), other, (north, east)))
        misses = []
        for _, system, coordinates in readings:
            position = datums.shift(system.datum, own.datum, *system.to_geographic(*coordinates))
            misses.append(float(np.nan_to_num(sphere_distance(*position, lat, lon), nan=np.inf).min()))
        # Readings within a cell of the best are as good, and the likelier ones come first.
        return (
            next(r[0] for r, miss in zip(readings, misses) if miss <= min(misses) + 5000)
            if min(misses) <= reach
            else ""
        )

    def strays(self, most: int = 20) -> tuple[list[Stray], int]:
        """Some of the strays, and how many there are."""
        cells = np.flatnonzero(self._counts)
        counts = self._counts[cells]
        total = int(self._counts.sum())
        if total < 4:
            return [], 0
        lat = NEAR_KOREA.south + (cells // self._COLUMNS + 0.5) * self._CELL
        lon = NEAR_KOREA.west + (cells % self._COLUMNS + 0.5) * self._CELL

        def quantile(values: Array, share: float) -> float:
            order = np.argsort(values)
            return float(values[order][np.searchsorted(np.cumsum(counts[order]), share * total)])

        distance = sphere_distance(quantile(lat, 0.5), quantile(lon, 0.5), lat, lon)
        radius = quantile(distance, 0.75)
        ordered = np.sort(distance)
        # Strays lie beyond an empty ring that is wide compared with the bulk of the rows.
        rings = np.flatnonzero((np.diff(ordered) > max(25_000.0, 1.5 * radius)) & (ordered[:-1] >= radius))
        if not rings.size:
            return [], 0
        far = (distance > ordered[rings[0]]) & ~np.isin(cells, list(self._examples.keys() - self._doubted))
        examples = ((at, example) for at in np.flatnonzero(far) for example in self._examples.get(int(cells[at]), ()))
        reach = max(10_000.0, radius / 2)
        found = [
            Stray(label, float(distance[at]), self._cause(north, east, zone, lat[~far], lon[~far], reach))
            for at, (label, north, east, zone) in islice(examples, most)
        ]
        return found, int(counts[far].sum())
