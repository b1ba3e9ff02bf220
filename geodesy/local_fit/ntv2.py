"""A plane transformation as an NTv2 grid of shifts in latitude and longitude.

One coarse grid covers the district and its surroundings. Each tile of it that bilinear interpolation does not follow
closely enough gets a finer subgrid. NTv2 counts arc seconds, with longitudes positive to the west, and lists nodes
from the south-east.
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

_WITHIN = 0.004  # metres, at the places that are tried; between them it stays under 0.01
_TILE = 8  # cells of the coarse grid along a tile's side
_COARSE_CELLS = 160
_FINEST = 64  # parts of a coarse cell
_MARGIN = 2000.0  # metres round the common points, at least

_Shifts = Callable[[Array, Array], Array]


class GridFile(NamedTuple):
    """`miss` is the farthest that the grid was found from the transformation, in metres."""

    content: bytes
    area: Area
    miss: float


class _Part(NamedTuple):
    """The south-west node, the step, and shifts north and east as (rows from the south, columns, 2), in seconds."""

    south: float
    west: float
    step: float
    shifts: Array

    @property
    def bounds(self) -> Area:
        rows, columns, _ = self.shifts.shape
        return Area(self.west, self.south, self.west + (columns - 1) * self.step, self.south + (rows - 1) * self.step)

    def miss(self, latitude: Array, longitude: Array, true: Array) -> float:
        lattice = Lattice(
            self.bounds.north / 3600, self.west / 3600, self.step / 3600, self.step / 3600, *self.shifts.shape[:2]
        )
        read = [Grid(lattice, self.shifts[::-1, :, axis]).at(latitude / 3600, longitude / 3600) for axis in (0, 1)]
        north, east = (np.stack(read, axis=-1) - true).reshape(-1, 2).T / 3600
        return float(
            np.nan_to_num(sphere_distance(self.south / 3600, 0, self.south / 3600 + north, east)).max(initial=0)
        )


def _nodes(south: float, west: float, step: float, rows: int, columns: int) -> list[Array]:
    return list(np.meshgrid(south + step * np.arange(rows), west + step * np.arange(columns), indexing="ij"))


def _refined(tile: _Part, shifts: _Shifts, probes: Array) -> tuple[_Part, float]:
    """The tile, halved until it is right at the next finer nodes and at the `probes`; and how far it then misses."""
    probes = probes[tile.bounds.contains(*probes.T)]
    at_probes = shifts(*probes.T)
    while True:
        size = 2 * len(tile.shifts) - 1
        nodes = _nodes(tile.south, tile.west, tile.step / 2, size, size)
        finer = tile._replace(step=tile.step / 2, shifts=shifts(*nodes))
        miss = max(tile.miss(nodes[0], nodes[1], finer.shifts), tile.miss(probes[:, 0], probes[:, 1], at_probes))
        if miss <= _WITHIN or size > _TILE * _FINEST + 1:
            return tile, miss
        tile = finer


def _record(name: str, value: str | int | float) -> bytes:
    if isinstance(value, str):
        return f"{name:<8}{value:<8.8}".encode("ascii", "replace")
    return f"{name:<8}".encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)


def _records(parts: list[_Part], source: System, target: System) -> Iterator[bytes]:
    yield from map(_record, ("NUM_OREC", "NUM_SREC", "NUM_FILE"), (11, 11, len(parts)))
    yield from map(_record, ("GS_TYPE", "VERSION"), ("SECONDS", "NTv2.0"))
    for side, system in (("F", source), ("T", target)):
        yield _record(f"SYSTEM_{side}", system.datum.definition.replace(":", ""))
    for side, shape in (("F", source.datum.ellipsoid), ("T", target.datum.ellipsoid)):
        yield _record(f"MAJOR_{side}", float(shape.semimajor_axis))
        yield _record(f"MINOR_{side}", shape.semimajor_axis * (1 - shape.flattening))
    for number, part in enumerate(parts):
        west, south, east, north = map(float, part.bounds)
        texts = f"G{number}", "G0" if number else "NONE", *[f"{date.today():%Y%m%d}"] * 2
        yield from map(_record, ("SUB_NAME", "PARENT", "CREATED", "UPDATED"), texts)
        yield from map(_record, ("S_LAT", "N_LAT", "E_LONG", "W_LONG"), (south, north, -east, -west))
        yield from map(_record, ("LAT_INC", "LONG_INC", "GS_COUNT"), (part.step, part.step, part.shifts.size // 2))
        nodes = np.zeros((*part.shifts.shape[:2], 4), "<f4")
        nodes[..., :2] = part.shifts[:, ::-1] * [1, -1]
        yield nodes.tobytes()
    yield _record("END", 0)


def ntv2(
    transformation: PlaneTransformation | Collocation, source: System, target: System, progress: Progress = no_progress
) -> GridFile:
    """The shifts from the datum of the plane system `source` to that of `target`."""
    affine = affine_part(transformation)
    forward: Callable[[Array], Array] = affine.forward
    probes = affine.hull * affine.unit
    if isinstance(transformation, Collocation):
        forward = partial(transformation.forward, progress=stage(progress, 0, 0))
        probes = np.vstack([probes, transformation.field.points])

    def shifts(latitude: Array, longitude: Array) -> Array:
        plane = source.from_geographic(latitude.ravel() / 3600, longitude.ravel() / 3600)
        moved = target.to_geographic(*forward(np.column_stack([plane.north, plane.east]) / affine.unit).T)
        before: Array = np.stack([latitude, longitude], axis=-1)
        return np.asarray(3600 * np.column_stack(moved).reshape(before.shape) - before)

    places = np.column_stack(source.to_geographic(*probes.T))
    if not NEAR_KOREA.contains(*places.T).all():
        raise refusal("In {system} the common points are not in Korea. Check SOURCE.", system=source.title)
    margin = max(_MARGIN, float(np.ptp(probes, axis=0).max()) / 4) / 88_000
    box = Area(*(3600 * side for side in Area.around(*places.T).grown(margin)))
    step = float(2 ** np.ceil(np.log2(max(box.north - box.south, box.east - box.west) / _COARSE_CELLS)))
    south = box.south // step * step
    west = box.west // step * step
    rows, columns = (int(np.ceil(size / step / _TILE)) for size in (box.north - south, box.east - west))
    coarse = _Part(south, west, step, shifts(*_nodes(south, west, step, rows * _TILE + 1, columns * _TILE + 1)))
    parts = [coarse]
    worst = 0.0
    for done, (row, column) in enumerate(_TILE * np.argwhere(np.ones((rows, columns)))):
        progress(done / (rows * columns))
        own = coarse.shifts[row : row + _TILE + 1, column : column + _TILE + 1]
        tile, miss = _refined(_Part(south + row * step, west + column * step, step, own), shifts, 3600 * places)
        parts += [tile] * (tile.step < step)
        worst = max(worst, miss)
    return GridFile(b"".join(_records(parts, source, target)), Area(*(side / 3600 for side in coarse.bounds)), worst)
