"""Regular grids of latitude and longitude, geoids held as such grids, and the heights that a geoid relates.

Values belong to nodes, which are the centres of a raster's cells. A lattice is the positions of the nodes alone, and a
grid is a lattice with its values.
"""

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
"""The most nodes that a grid may have."""

MAX_GEOID_HEIGHT = 200
"""Metres. A point whose ellipsoidal and orthometric heights differ by more has a mistake in one of them."""

# In steps between nodes. An area's edge that passes a node by less than this is taken to be on that node.
_SNAP_TOLERANCE = 1e-6
# An allowance for floating-point error, so that a position on a row or a column of nodes counts as exactly on it. It is
# in steps between nodes, except at the western edge of a grid, where it is in degrees.
_NODE_TOLERANCE = 1e-7


def check_size(rows: float, columns: float) -> None:
    """Raise `GeodesyError` for a grid of over `MAX_CELLS` nodes. Call this before allocating the grid's arrays."""
    if not rows * columns <= MAX_CELLS:  # written with `not`, so that NaN is refused too
        raise refusal(
            "A grid of {rows:,.0f} by {columns:,.0f} cells is over the limit of {limit:,} cells. "
            "Use larger cells or a smaller extent.",
            rows=rows,
            columns=columns,
            limit=MAX_CELLS,
        )


class Lattice(NamedTuple):
    """The positions of a grid's nodes, in rows from north to south and columns from west to east.

    `north` and `west` place the first node, and `lat_step` and `lon_step` are the spacing, all in degrees. `rows` and
    `columns` count the nodes.
    """

    north: float
    west: float
    lat_step: float
    lon_step: float
    rows: int
    columns: int

    @classmethod
    def covering(cls, area: Area, step: float) -> Lattice:
        """Return the smallest lattice that spans an area with its nodes on multiples of `step` degrees.

        It has at least two rows and two columns. Raises `GeodesyError` if the area or the step is not valid, or if the
        lattice would be too large.
        """
        if not (step > 0 and area.west <= area.east and -90 < area.south <= area.north < 90):
            raise refusal("The extent or the cell size is not valid. Give an extent with its CRS.")
        check_size((area.north - area.south) / step + 1, (area.east - area.west) / step + 1)
        # The outermost nodes, counted in steps from the equator and from Greenwich.
        west_index = math.floor(area.west / step + _SNAP_TOLERANCE)
        south_index = math.floor(area.south / step + _SNAP_TOLERANCE)
        east_index = math.ceil(area.east / step - _SNAP_TOLERANCE)
        north_index = math.ceil(area.north / step - _SNAP_TOLERANCE)
        return cls(
            north=north_index * step,
            west=west_index * step,
            lat_step=step,
            lon_step=step,
            rows=max(north_index - south_index, 1) + 1,
            columns=max(east_index - west_index, 1) + 1,
        )

    @property
    def latitudes(self) -> Array:
        """The latitude of each row, from north to south."""
        return self.north - self.lat_step * np.arange(self.rows)

    @property
    def longitudes(self) -> Array:
        """The longitude of each column, from west to east."""
        return self.west + self.lon_step * np.arange(self.columns)

    def strips(self, cells: int) -> Iterator[tuple[int, Array, Array]]:
        """Yield the lattice in strips of whole rows, each of about `cells` nodes.

        Each strip comes as a tuple: the index of its first row, its latitudes of shape (rows in the strip, 1), and the
        longitudes of shape (1, columns).
        """
        rows_per_strip = max(1, cells // self.columns)
        latitudes = self.latitudes
        longitudes = self.longitudes
        for first_row in range(0, self.rows, rows_per_strip):
            yield first_row, latitudes[first_row : first_row + rows_per_strip, None], longitudes[None, :]


class Grid(NamedTuple):
    """A value at each node of a lattice."""

    lattice: Lattice
    values: Array
    """Of shape (rows, columns); NaN where there is no data."""

    def at(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return the value at each position, interpolated bilinearly between the four nodes around it.

        The result is NaN beyond the outer nodes, and where one of the four has no data. The exception is a position
        exactly on a node, or on the line between two: the other nodes then have no weight, and need no data.
        """
        lat, lon = floats(latitude, longitude)
        lattice = self.lattice
        with np.errstate(invalid="ignore"):
            row = (lattice.north - lat) / lattice.lat_step
            degrees_east = (lon - lattice.west + _NODE_TOLERANCE) % 360 - _NODE_TOLERANCE
            column = degrees_east / lattice.lon_step
        within_rows = (row >= -_NODE_TOLERANCE) & (row <= lattice.rows - 1 + _NODE_TOLERANCE)
        inside = within_rows & (column <= lattice.columns - 1 + _NODE_TOLERANCE)
        row = np.where(inside, row, 0)
        column = np.where(inside, column, 0)

        top = np.minimum(row.astype(int), lattice.rows - 2)
        left = np.minimum(column.astype(int), lattice.columns - 2)
        row_weights = (1 + top - row, row - top)
        column_weights = (1 + left - column, column - left)
        interpolated = np.zeros(lat.shape)
        for row_offset, row_weight in enumerate(row_weights):
            for column_offset, column_weight in enumerate(column_weights):
                weight = row_weight * column_weight
                node_value = self.values[top + row_offset, left + column_offset]
                is_harmless_gap = np.isnan(node_value) & (weight < _NODE_TOLERANCE)
                interpolated += weight * np.where(is_harmless_gap, 0, node_value)
        return np.where(inside, interpolated, np.nan)


class Geoid(NamedTuple):
    """A geoid model."""

    grid: Grid
    """Geoid heights in metres above the ellipsoid of `datum`."""
    datum: datums.Datum
    """The datum of both the grid's positions and its heights."""
    relative: bool = False
    """True if only differences between its heights are right: all heights are off by the same unknown amount."""

    def height_at(self, datum: datums.Datum, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return geoid heights above the geoid's own ellipsoid, at positions on `datum`; NaN off the grid."""
        return self.grid.at(*datums.shift(datum, self.datum, latitude, longitude))

    def height_above(self, datum: datums.Datum, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return geoid heights above the ellipsoid of `datum`, at positions on that datum; NaN off the grid.

        The heights are carried from the geoid's own datum by the shift in three dimensions.
        """
        own_lat, own_lon = datums.shift(datum, self.datum, latitude, longitude)
        own_height = self.grid.at(own_lat, own_lon)
        _, _, height = datums.shift_3d(self.datum, datum, own_lat, own_lon, own_height)
        return height

    def require_absolute(self, gnss: bool) -> None:
        """Raise `GeodesyError` unless this geoid can convert ellipsoidal heights.

        A relative geoid never can. `gnss` says that the heights to convert are above WGS 84 or GRS80, in which case
        the geoid must be on a geocentric datum too.
        """
        if self.relative:
            raise refusal(
                "This geoid is relative: it was fitted to deflections of the vertical alone, so it gives only "
                "differences of geoid height. Fit it again with levelled GNSS points (HEIGHTS), or use the national "
                "geoid."
            )
        if gnss and not self.datum.is_geocentric:
            raise refusal(
                "This geoid is measured from the ellipsoid of {datum}, but GNSS heights are measured from "
                "GRS80 or WGS 84; in Korea the two are about 85 m apart. Use a geoid on KGD2002.",
                datum=self.datum.title,
            )


def orthometric_height(ellipsoidal: Array, geoid: Array) -> Array:
    """Return H = h - N, from ellipsoidal heights h and geoid heights N, in metres."""
    return np.asarray(ellipsoidal - geoid)


def ellipsoidal_height(orthometric: Array, geoid: Array) -> Array:
    """Return h = H + N, from orthometric heights H and geoid heights N, in metres."""
    return np.asarray(orthometric + geoid)


def geoid_height(ellipsoidal: Array, orthometric: Array) -> Array:
    """Return N = h - H, from ellipsoidal heights h and orthometric heights H, in metres."""
    return np.asarray(ellipsoidal - orthometric)
