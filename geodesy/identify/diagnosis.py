"""Naming the likely mistake behind a wrong coordinate, such as swapped axes or the wrong origin.

`explain_sheet_outliers` explains the outliers of a result sheet, which lists each point both in degrees and on the
plane. `StrayFinder` finds and explains the strays of a table: the few rows that lie far from all the others.

The bulk of a table is the three quarters of its rows that are nearest to its middle. The 10.405″ correction is what the
longitudes of the 1910s survey need to become those of Korean 1985.
"""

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

# Each mistake, and what it does to north and east. Making the same mistake again undoes it.
_AXIS_MISTAKES: tuple[tuple[str, Callable[[Any, Any], tuple[Any, Any]]], ...] = (
    (mark("axes swapped"), lambda north, east: (east, north)),
    (mark("a lost sign on north"), lambda north, east: (-north, east)),
    (mark("a lost sign on east"), lambda north, east: (north, -east)),
    (mark("lost signs on both axes"), lambda north, east: (-north, -east)),
)
_FALSE_NORTHINGS = (0, 500000, 550000, 600000)  # metres; those of Korea's belts, past and present
_USUAL_FALSE_EASTING = 200000  # metres

# An outlier's miss is the distance from its listed to its computed plane coordinates. A mistake explains the outlier
# if, with the mistake allowed for, the miss is within twice the tolerance or within _LEAST_ALLOWANCE metres. The miss
# must also become _LEAST_IMPROVEMENT times smaller, so that a mistake cannot fit by chance.
_LEAST_ALLOWANCE = 1.5
_LEAST_IMPROVEMENT = 20

_CELL_SIZE = 0.05  # degrees
_CELL_METRES = 5000  # the side of a cell, roughly
_CELLS_PER_SIDE = 400  # enough to cover NEAR_KOREA
_EXAMPLES_PER_CELL = 3
_MOST_ROWS_IN_SPARSE_CELL = 4 * _EXAMPLES_PER_CELL
_MOST_CELLS_WITH_EXAMPLES = 2000
_BULK_SHARE = 0.75  # of the rows; only the rest can be strays
_FEWEST_ROWS = 4
_LEAST_GAP = 25_000.0  # metres between the bulk of the rows and a stray
_LEAST_GAP_IN_RADII = 1.5  # the gap must also be this many times the bulk's radius
_LEAST_REACH = 10_000.0  # metres from the other rows, within which a corrected stray counts as back among them


def _other_origins(system: System) -> list[System]:
    """Return the systems that differ from this one only in zone or origin, such as the other belts of its family."""
    return [other for other in catalogue.SYSTEMS.values() if other.series == system.series and other != system]


def _mistaken_coordinates(system: System, lat: Array, lon: Array) -> Iterator[tuple[str, Array, Array]]:
    """Yield each known mistake, the commonest first, with the north and east that it would give these positions."""
    north, east = system.from_geographic(lat, lon)[:2]
    for cause, mistake in _AXIS_MISTAKES:
        yield (tr(cause), *mistake(north, east))
    for sign, cause in (
        (1, tr("10.405″ missing from the longitude")),
        (-1, tr("10.405″ missing from the meridian")),
    ):
        shifted = system.from_geographic(lat, lon + sign * datums.OLD_LONGITUDE_OFFSET)
        yield cause, shifted.north, shifted.east
    projection = system.projection
    if isinstance(projection, Transverse):
        for false_north in _FALSE_NORTHINGS:
            cause = tr("another false northing: {metres} m", metres=false_north)
            matching_false_east = _USUAL_FALSE_EASTING if false_north else 0
            for false_east in {projection.false_east, matching_false_east}:
                yield cause, north - projection.false_north + false_north, east - projection.false_east + false_east
    for other in _other_origins(system):
        if other.is_plane:
            projected = other.from_geographic(lat, lon)
            yield tr("wrong origin: it fits {system}", system=other.title), projected.north, projected.east
    for other in catalogue.SYSTEMS.values():
        if other.is_plane:
            converted = conversion.from_geographic(system.datum, other, lat, lon)
            yield tr("another system: it fits {system}", system=other.title), converted.north, converted.east


def explain_sheet_outliers(
    system: System, lat: Array, lon: Array, north: Array, east: Array, tolerance: float
) -> list[str]:
    """Return the mistake that explains each outlier of a result sheet, in words; an empty text where none does.

    `lat` and `lon` are the degrees that the sheet lists, and `north` and `east` the metres that it lists in `system`.
    `tolerance` is the largest distance that passes, in metres, between the listed and the computed north and east.
    """
    computed = system.from_geographic(lat, lon)
    miss = np.hypot(north - computed.north, east - computed.east)
    limit = np.minimum(max(2 * tolerance, _LEAST_ALLOWANCE), miss / _LEAST_IMPROVEMENT)
    causes = np.full(len(lat), "", dtype=object)
    for cause, mistaken_north, mistaken_east in _mistaken_coordinates(system, lat, lon):
        is_explained = np.hypot(north - mistaken_north, east - mistaken_east) <= limit
        causes[(causes == "") & is_explained] = cause
        if (causes != "").all():
            break
    return [str(cause) for cause in causes]


class Stray(NamedTuple):
    """A row that lies far from the rest.

    `label` is what the caller calls the row, and `distance` is in metres from the middle of all the rows. `cause` is
    the likely mistake in words, or empty if correcting no known mistake would bring the row back among the others.
    """

    label: str
    distance: float
    cause: str


class _ExampleRow(NamedTuple):
    """A row that is remembered in case it proves a stray: its label, and its coordinates as the table gives them."""

    label: str
    north: float
    east: float
    zone: int


def _weighted_quantile(values: Array, counts: Array, share: float) -> float:
    """Return the value that `share` of the rows do not exceed, where each value stands for `counts` rows."""
    order = np.argsort(values)
    rows_so_far = np.cumsum(counts[order])
    return float(values[order][np.searchsorted(rows_so_far, share * int(counts.sum()))])


class StrayFinder:
    """Finds the few rows of a table that lie far from all the others.

    Call `add` with each batch of rows, whose coordinates are in `source`, and then call `strays`. Rows are only
    counted, in cells of 0.05°. A cell with few rows is called sparse, and up to three of its rows are remembered as
    examples. So one pass is enough, and memory does not grow with the table. A cell whose examples are all known to be
    in the right place is called confirmed, and holds no strays.
    """

    def __init__(self, source: SystemOrFamily) -> None:
        self._source = source
        self._counts = np.zeros(_CELLS_PER_SIDE**2, dtype=np.int64)
        self._examples: dict[int, list[_ExampleRow]] = {}
        self._unconfirmed_cells: set[int] = set()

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
        """Count a batch of rows. Those that are not near Korea are ignored.

        `lat` and `lon` are in degrees, and `north` and `east` are as the table gives them. `zone` is the index of each
        row's zone within a family, and zero for a single system. `label` takes a row's index in the batch, and returns
        the row's name. `vouched` takes a list of such indexes, and returns whether each row is known to be in the right
        place. For example, a row on a remote island may have an address there.
        """
        rows = np.flatnonzero(NEAR_KOREA.contains(lat, lon))
        cells_north = (lat[rows] - NEAR_KOREA.south) // _CELL_SIZE
        cells_east = (lon[rows] - NEAR_KOREA.west) // _CELL_SIZE
        cells = (cells_north * _CELLS_PER_SIDE + cells_east).astype(int)
        self._counts += np.bincount(cells, minlength=len(self._counts))
        # Once rows are all over the country, none of them can be far from the rest.
        if len(self._examples) >= _MOST_CELLS_WITH_EXAMPLES:
            return
        is_sparse = self._counts[cells] <= _MOST_ROWS_IN_SPARSE_CELL
        cell_of_new_example = {}
        for row, cell in zip(rows[is_sparse].tolist(), cells[is_sparse].tolist()):
            examples = self._examples.setdefault(cell, [])
            if len(examples) < _EXAMPLES_PER_CELL:
                examples.append(
                    _ExampleRow(label=label(row), north=float(north[row]), east=float(east[row]), zone=int(zone[row]))
                )
                cell_of_new_example[row] = cell
        for cell, is_confirmed in zip(cell_of_new_example.values(), vouched(list(cell_of_new_example))):
            if not is_confirmed:
                self._unconfirmed_cells.add(cell)

    def strays(self, most: int = 20) -> tuple[list[Stray], int]:
        """Return up to `most` of the strays, and how many there are in all."""
        cells = np.flatnonzero(self._counts)
        counts = self._counts[cells]
        if counts.sum() < _FEWEST_ROWS:
            return [], 0
        lat = NEAR_KOREA.south + (cells // _CELLS_PER_SIDE + 0.5) * _CELL_SIZE
        lon = NEAR_KOREA.west + (cells % _CELLS_PER_SIDE + 0.5) * _CELL_SIZE
        middle_lat = _weighted_quantile(lat, counts, 0.5)
        middle_lon = _weighted_quantile(lon, counts, 0.5)
        distances = sphere_distance(middle_lat, middle_lon, lat, lon)
        bulk_radius = _weighted_quantile(distances, counts, _BULK_SHARE)

        # Strays lie beyond an empty ring that is wide compared with the bulk of the rows.
        ascending = np.sort(distances)
        is_wide_gap = np.diff(ascending) > max(_LEAST_GAP, _LEAST_GAP_IN_RADII * bulk_radius)
        rings = np.flatnonzero(is_wide_gap & (ascending[:-1] >= bulk_radius))
        if not rings.size:
            return [], 0
        confirmed_cells = list(self._examples.keys() - self._unconfirmed_cells)
        is_stray = (distances > ascending[rings[0]]) & ~np.isin(cells, confirmed_cells)

        examples = (
            (example, float(distances[index]))
            for index in np.flatnonzero(is_stray)
            for example in self._examples.get(int(cells[index]), ())
        )
        reach = max(_LEAST_REACH, bulk_radius / 2)
        strays = []
        for example, distance in islice(examples, most):
            cause = self._likely_cause(example, lat[~is_stray], lon[~is_stray], reach)
            strays.append(Stray(label=example.label, distance=distance, cause=cause))
        return strays, int(counts[is_stray].sum())

    def _likely_cause(self, stray: _ExampleRow, others_lat: Array, others_lon: Array, reach: float) -> str:
        """Return the mistake whose correction brings a stray within `reach` metres of the others; empty if none."""
        stated = self._source.members[stray.zone]
        corrections = [(tr(cause), stated, mistake(stray.north, stray.east)) for cause, mistake in _AXIS_MISTAKES]
        for other in (*_other_origins(stated), *catalogue.SYSTEMS.values()):
            if stated.is_plane and other.is_plane:
                corrections.append((tr("it fits {system}", system=other.title), other, (stray.north, stray.east)))
        causes = []
        misses = []
        for cause, system, coordinates in corrections:
            position = datums.shift(system.datum, stated.datum, *system.to_geographic(*coordinates))
            distances = sphere_distance(*position, others_lat, others_lon)
            causes.append(cause)
            misses.append(float(np.nan_to_num(distances, nan=np.inf).min()))
        least_miss = min(misses)
        if least_miss > reach:
            return ""
        # The other rows are known only to a cell, so a miss within one cell of the least is just as good. Of those
        # corrections the first is taken, since the likelier mistakes are listed first.
        return next(cause for cause, miss in zip(causes, misses) if miss <= least_miss + _CELL_METRES)
