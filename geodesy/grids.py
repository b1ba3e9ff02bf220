"""Regular grids of latitude and longitude. Values belong to nodes, which are the centres of a raster's cells."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import datums
from .areas import Area
from .messages import refusal
from .numerics.arrays import Array, floats

MAX_CELLS = 25_000_000


def check_size(rows: float, columns: float) -> None:
    """Refuse a grid that is too large, before anything is allocated for it."""
    if not rows * columns <= MAX_CELLS:
        raise refusal(
            "A grid of {rows:,.0f} by {columns:,.0f} cells is over the limit of {limit:,} cells. "
            "Use larger cells or a smaller extent.",
            rows=rows,
            columns=columns,
            limit=MAX_CELLS,
        )


class Lattice(NamedTuple):
    """Nodes in rows from the north. `north` and `west` place the first node; all are degrees."""

    north: float
    west: float
    lat_step: float
    lon_step: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, area: Area, step: float) -> Lattice:
        """The smallest lattice on multiples of `step` whose nodes span the area."""
        if not (step > 0 and area.west <= area.east and -90 < area.south <= area.north < 90):
            raise refusal("The extent or the cell size is not valid. Give an extent with its CRS.")
        check_size((area.north - area.south) / step + 1, (area.east - area.west) / step + 1)
        west, south = (math.floor(edge / step + 1e-6) for edge in (area.west, area.south))
        east, north = (math.ceil(edge / step - 1e-6) for edge in (area.east, area.north))
        return cls(north * step, west * step, step, step, max(north - south, 1) + 1, max(east - west, 1) + 1)

    @property
    def latitudes(self) -> Array:
        return self.north - self.lat_step * np.arange(self.rows)

    @property
    def longitudes(self) -> Array:
        return self.west + self.lon_step * np.arange(self.columns)

    def strips(self, cells: int) -> Iterator[tuple[int, Array, Array]]:
        """Bands of about `cells` nodes: the first row, a column of latitudes and the row of longitudes."""
        height = max(1, cells // self.columns)
        latitudes = self.latitudes
        longitudes = self.longitudes
        for row in range(0, self.rows, height):
            yield row, latitudes[row : row + height, None], longitudes[None, :]


class Grid(NamedTuple):
    """Values on a lattice; NaN where there is no data."""

    lattice: Lattice
    values: Array

    def at(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Bilinear interpolation. NaN beyond the outer nodes, or where a node that counts has no data."""
        (lat, lon) = floats(latitude, longitude)
        lattice = self.lattice
        slack = 1e-7
        with np.errstate(invalid="ignore"):
            row = (lattice.north - lat) / lattice.lat_step
            column = ((lon - lattice.west + slack) % 360 - slack) / lattice.lon_step
        inside = (row >= -slack) & (row <= lattice.rows - 1 + slack) & (column <= lattice.columns - 1 + slack)
        row = np.where(inside, row, 0)
        column = np.where(inside, column, 0)
        top = np.minimum(row.astype(int), lattice.rows - 2)
        left = np.minimum(column.astype(int), lattice.columns - 2)
        total = np.zeros(lat.shape)
        for down, row_weight in enumerate((1 + top - row, row - top)):
            for right, column_weight in enumerate((1 + left - column, column - left)):
                weight = row_weight * column_weight
                node = self.values[top + down, left + right]
                total += weight * np.where(np.isnan(node) & (weight < slack), 0, node)
        return np.where(inside, total, np.nan)


class Geoid(NamedTuple):
    """Geoid heights above a datum's ellipsoid. A relative geoid has the right shape at an arbitrary level."""

    grid: Grid
    datum: datums.Datum
    relative: bool = False

    def height_at(self, datum: datums.Datum, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """The geoid's own heights, at positions given on `datum`."""
        return self.grid.at(*datums.shift(datum, self.datum, latitude, longitude))

    def height_above(self, datum: datums.Datum, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Heights above the ellipsoid of `datum`, by the shift in 3D, at positions given on that datum."""
        lat, lon = datums.shift(datum, self.datum, latitude, longitude)
        return datums.shift_3d(self.datum, datum, lat, lon, self.grid.at(lat, lon))[2]

    def require_absolute(self, gnss: bool) -> None:
        """Raise unless it can convert ellipsoidal heights; `gnss` says that those are above WGS 84 or GRS80."""
        if self.relative:
            raise refusal(
                "This geoid is relative: it was fitted to deflections alone, so its level is arbitrary. "
                "Fit it again with levelled GNSS points (HEIGHTS), or use the national geoid."
            )
        if gnss and not self.datum.is_geocentric:
            raise refusal(
                "This geoid is measured from the ellipsoid of {datum}, but GNSS heights are measured from "
                "GRS80 or WGS 84; in Korea the two are about 85 m apart. Use a geoid on KGD2002.",
                datum=self.datum.title,
            )


def orthometric_height(ellipsoidal: Array, geoid: Array) -> Array:
    """H = h - N."""
    return np.asarray(ellipsoidal - geoid)


def ellipsoidal_height(orthometric: Array, geoid: Array) -> Array:
    """h = H + N."""
    return np.asarray(orthometric + geoid)
