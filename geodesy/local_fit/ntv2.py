"""Writing a local transformation as an NTv2 grid: shifts in latitude and longitude, which PROJ and other programs read.

One coarse grid covers the common points, to which the transformation was fitted, and their surroundings. That grid is
divided into square tiles, and each tile in which bilinear interpolation does not follow the transformation closely
enough gets a finer subgrid. The true shifts are those that the transformation itself gives, and a miss is how far the
interpolated shift is from the true one.

Angles in this module are arc seconds, as in the file, unless they are said to be degrees. Longitudes are positive to
the east until they are written: the file has them positive to the west, and lists nodes from the south-east.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from datetime import date
from functools import partial
from typing import NamedTuple

import numpy as np

from ..areas import NEAR_KOREA, Area, sphere_distance
from ..grids import Grid, Lattice
from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from ..systems import System
from .plane import PlaneTransformation
from .transformations import Collocation, affine_part

_SECONDS_IN_A_DEGREE = 3600
_METRES_PER_DEGREE_EAST = 88_000  # in Korea
_TOLERANCE = 0.004  # metres of miss at the places that are checked; between them the miss then stays under 0.01 m
_MOST_COARSE_CELLS = 160  # along the longer side of the area
_CELLS_PER_TILE = 8  # cells of the coarse grid along a tile's side
_MOST_SUBDIVISIONS = 64  # of the side of a coarse cell
_LEAST_MARGIN = 2000.0  # metres round the common points
_RECORDS_IN_A_HEADER = 11

# Takes latitudes and longitudes, and returns the true shifts north and east along a new last axis.
_ShiftFunction = Callable[[Array, Array], Array]


class GridFile(NamedTuple):
    """An NTv2 grid: the `content` of its .gsb file, and the `area` that it covers, in degrees on the source's datum.

    `miss` is the farthest that the grid was found to be from the transformation, in metres.
    """

    content: bytes
    area: Area
    miss: float


class _Subgrid(NamedTuple):
    """The coarse grid, or a tile of it.

    `south` and `west` place its first node, and `step` is the spacing of its nodes. `shifts` are north and east, with
    the shape (rows from the south, columns from the west, 2).
    """

    south: float
    west: float
    step: float
    shifts: Array

    @property
    def bounds(self) -> Area:
        """The box of its outermost nodes, in arc seconds."""
        rows, columns, _ = self.shifts.shape
        east = self.west + (columns - 1) * self.step
        north = self.south + (rows - 1) * self.step
        return Area(west=self.west, south=self.south, east=east, north=north)

    def largest_miss(self, latitude: Array, longitude: Array, true_shifts: Array) -> float:
        """Return the most that interpolation differs from the true shifts at some places, in metres."""
        rows, columns, _ = self.shifts.shape
        lattice = Lattice(
            north=self.bounds.north / _SECONDS_IN_A_DEGREE,
            west=self.west / _SECONDS_IN_A_DEGREE,
            lat_step=self.step / _SECONDS_IN_A_DEGREE,
            lon_step=self.step / _SECONDS_IN_A_DEGREE,
            rows=rows,
            columns=columns,
        )
        lat_degrees = latitude / _SECONDS_IN_A_DEGREE
        lon_degrees = longitude / _SECONDS_IN_A_DEGREE
        from_the_north = self.shifts[::-1]
        interpolated = [Grid(lattice, from_the_north[:, :, axis]).at(lat_degrees, lon_degrees) for axis in (0, 1)]
        differences = np.stack(interpolated, axis=-1) - true_shifts
        degrees_north, degrees_east = differences.reshape(-1, 2).T / _SECONDS_IN_A_DEGREE
        south_degrees = self.south / _SECONDS_IN_A_DEGREE
        misses = sphere_distance(south_degrees, 0, south_degrees + degrees_north, degrees_east)
        return float(np.nan_to_num(misses).max(initial=0))


def _nodes(south: float, west: float, step: float, rows: int, columns: int) -> list[Array]:
    """Return the latitudes and the longitudes of a grid's nodes, each with the shape (rows, columns)."""
    return list(np.meshgrid(south + step * np.arange(rows), west + step * np.arange(columns), indexing="ij"))


def _coarse_grid(area: Area, shifts_at: _ShiftFunction) -> _Subgrid:
    """Return a grid of whole tiles that covers an area given in degrees. Its step is a power of two seconds."""
    box = Area(*(_SECONDS_IN_A_DEGREE * side for side in area))
    longer_side = max(box.north - box.south, box.east - box.west)
    step = float(2 ** np.ceil(np.log2(longer_side / _MOST_COARSE_CELLS)))
    south = box.south // step * step
    west = box.west // step * step
    tile_rows = int(np.ceil((box.north - south) / step / _CELLS_PER_TILE))
    tile_columns = int(np.ceil((box.east - west) / step / _CELLS_PER_TILE))
    nodes = _nodes(south, west, step, tile_rows * _CELLS_PER_TILE + 1, tile_columns * _CELLS_PER_TILE + 1)
    return _Subgrid(south=south, west=west, step=step, shifts=shifts_at(*nodes))


def _tiles(coarse: _Subgrid) -> list[_Subgrid]:
    """Return the tiles of the coarse grid, row by row from the south-west. Neighbours share the nodes of their edge."""
    rows, columns, _ = coarse.shifts.shape
    return [
        _Subgrid(
            south=coarse.south + row * coarse.step,
            west=coarse.west + column * coarse.step,
            step=coarse.step,
            shifts=coarse.shifts[row : row + _CELLS_PER_TILE + 1, column : column + _CELLS_PER_TILE + 1],
        )
        for row in range(0, rows - 1, _CELLS_PER_TILE)
        for column in range(0, columns - 1, _CELLS_PER_TILE)
    ]


def _refine(tile: _Subgrid, shifts_at: _ShiftFunction, check_points: Array) -> tuple[_Subgrid, float]:
    """Return a tile with its step halved as often as it needs, and the metres by which it then misses.

    The miss is measured at the nodes of the next finer step, and at the `check_points` inside the tile, which are rows
    of latitude and longitude. Halving stops at `_MOST_SUBDIVISIONS`, even if the miss is still over the tolerance.
    """
    check_lat, check_lon = check_points[tile.bounds.contains(*check_points.T)].T
    true_at_checks = shifts_at(check_lat, check_lon)
    while True:
        finer_size = 2 * len(tile.shifts) - 1
        node_lat, node_lon = _nodes(tile.south, tile.west, tile.step / 2, finer_size, finer_size)
        finer = tile._replace(step=tile.step / 2, shifts=shifts_at(node_lat, node_lon))
        miss_at_nodes = tile.largest_miss(node_lat, node_lon, finer.shifts)
        miss_at_checks = tile.largest_miss(check_lat, check_lon, true_at_checks)
        miss = max(miss_at_nodes, miss_at_checks)
        is_finest = finer_size > _CELLS_PER_TILE * _MOST_SUBDIVISIONS + 1
        if miss <= _TOLERANCE or is_finest:
            return tile, miss
        tile = finer


def _record(name: str, value: str | int | float) -> bytes:
    """Return a record of a header: eight bytes of name, then eight of value, as text, a padded integer or a double."""
    if isinstance(value, str):
        return f"{name:<8}{value:<8.8}".encode("ascii", "replace")
    layout = "<i4x" if isinstance(value, int) else "<d"
    return f"{name:<8}".encode() + struct.pack(layout, value)


def _overview_header(subgrid_count: int, source: System, target: System) -> Iterator[bytes]:
    """Yield the records that start the file. Their names end in F for "from", and in T for "to"."""
    yield _record("NUM_OREC", _RECORDS_IN_A_HEADER)
    yield _record("NUM_SREC", _RECORDS_IN_A_HEADER)
    yield _record("NUM_FILE", subgrid_count)
    yield _record("GS_TYPE", "SECONDS")
    yield _record("VERSION", "NTv2.0")
    yield _record("SYSTEM_F", source.datum.definition.replace(":", ""))
    yield _record("SYSTEM_T", target.datum.definition.replace(":", ""))
    for side, ellipsoid in (("F", source.datum.ellipsoid), ("T", target.datum.ellipsoid)):
        yield _record(f"MAJOR_{side}", float(ellipsoid.semimajor_axis))
        yield _record(f"MINOR_{side}", ellipsoid.semimajor_axis * (1 - ellipsoid.flattening))


def _subgrid_records(subgrid: _Subgrid, number: int) -> Iterator[bytes]:
    """Yield the header and the nodes of a subgrid. Number 0 is the coarse grid, and the parent of all the others."""
    west, south, east, north = map(float, subgrid.bounds)
    rows, columns, _ = subgrid.shifts.shape
    today = f"{date.today():%Y%m%d}"
    yield _record("SUB_NAME", f"G{number}")
    yield _record("PARENT", "G0" if number else "NONE")
    yield _record("CREATED", today)
    yield _record("UPDATED", today)
    yield _record("S_LAT", south)
    yield _record("N_LAT", north)
    yield _record("E_LONG", -east)
    yield _record("W_LONG", -west)
    yield _record("LAT_INC", subgrid.step)
    yield _record("LONG_INC", subgrid.step)
    yield _record("GS_COUNT", rows * columns)
    # A node has its shifts north and west, and then their accuracies, which are left at zero.
    nodes = np.zeros((rows, columns, 4), "<f4")
    from_the_east = subgrid.shifts[:, ::-1]
    nodes[..., :2] = from_the_east * [1, -1]
    yield nodes.tobytes()


def _file_content(subgrids: list[_Subgrid], source: System, target: System) -> bytes:
    """Return the whole file, in little-endian byte order. The first of the subgrids is the coarse grid."""
    records = list(_overview_header(len(subgrids), source, target))
    for number, subgrid in enumerate(subgrids):
        records.extend(_subgrid_records(subgrid, number))
    records.append(_record("END", 0))
    return b"".join(records)


def ntv2(
    transformation: PlaneTransformation | Collocation, source: System, target: System, progress: Progress = no_progress
) -> GridFile:
    """Return an NTv2 grid that does what a transformation from the plane system `source` to `target` does.

    The grid shifts from the datum of `source` to the datum of `target`. It reaches about 2 km past the common points,
    or a quarter of their extent if that is more.

    Raises GeodesyError if `source` does not put the common points near Korea.
    """
    affine = affine_part(transformation)
    forward: Callable[[Array], Array] = affine.forward
    # The hull is the outermost common points, in source units, and `affine.unit` is the metres in one such unit.
    common_points = affine.hull * affine.unit
    if isinstance(transformation, Collocation):
        # A stage from 0 to 0 reports no headway, but still lets the user cancel while the field is computed.
        forward = partial(transformation.forward, progress=stage(progress, 0, 0))
        common_points = np.vstack([common_points, transformation.field.points])

    def shifts_at(latitude: Array, longitude: Array) -> Array:
        projected = source.from_geographic(
            latitude.ravel() / _SECONDS_IN_A_DEGREE, longitude.ravel() / _SECONDS_IN_A_DEGREE
        )
        transformed = forward(np.column_stack([projected.north, projected.east]) / affine.unit)
        degrees_after = np.column_stack(target.to_geographic(*transformed.T))
        before: Array = np.stack([latitude, longitude], axis=-1)
        return np.asarray(_SECONDS_IN_A_DEGREE * degrees_after.reshape(before.shape) - before)

    common_degrees = np.column_stack(source.to_geographic(*common_points.T))
    if not NEAR_KOREA.contains(*common_degrees.T).all():
        raise refusal("In {system} the common points are not in Korea. Check SOURCE.", system=source.title)
    extent = float(np.ptp(common_points, axis=0).max())
    margin = max(_LEAST_MARGIN, extent / 4) / _METRES_PER_DEGREE_EAST
    coarse = _coarse_grid(Area.around(*common_degrees.T).grown(margin), shifts_at)

    subgrids = [coarse]
    largest_miss = 0.0
    tiles = _tiles(coarse)
    for done, tile in enumerate(tiles):
        progress(done / len(tiles))
        refined, miss = _refine(tile, shifts_at, _SECONDS_IN_A_DEGREE * common_degrees)
        if refined.step < coarse.step:
            subgrids.append(refined)
        largest_miss = max(largest_miss, miss)
    return GridFile(
        content=_file_content(subgrids, source, target),
        area=Area(*(side / _SECONDS_IN_A_DEGREE for side in coarse.bounds)),
        miss=largest_miss,
    )
