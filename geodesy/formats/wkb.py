"""The vertices of many geometries as one array, through ISO well-known binary.

Only X and Y are touched, so parts, rings, curves, Z and M come back as they were.
"""

from __future__ import annotations

import struct
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array

_POINT = 1
_STRINGS = (2, 8)
_RINGS = (3, 17)
_header = struct.Struct("<BII").unpack_from
_count = struct.Struct("<I").unpack_from


def _walk(data: bytes, offset: int, runs: list[int]) -> int:
    """Add offset, count and stride of each run of vertices in one geometry to `runs`. Returns the geometry's end."""
    order, code, count = _header(data, offset)
    if order != 1:
        raise refusal("Big-endian geometries are not supported.")
    dimensions, kind = divmod(code & 0xFFFF, 1000)
    stride = 24 if code >> 31 else (16, 24, 24, 32)[dimensions]
    if kind == _POINT:
        runs += (offset + 5, 1, stride)
        return offset + 5 + stride
    offset += 9
    if kind in _STRINGS:
        runs += (offset, count, stride)
        return int(offset + count * stride)
    for _ in range(count):
        if kind in _RINGS:
            (vertices,) = _count(data, offset)
            runs += (offset + 4, vertices, stride)
            offset += 4 + vertices * stride
        else:
            offset = _walk(data, offset, runs)
    return offset


def _runs(data: bytes, edges: list[int]) -> tuple[Array, Array, Array]:
    """Offset, count and stride of every run of vertices."""
    starts = np.array(edges[:-1], dtype=np.int64)
    sizes = np.diff(edges).astype(np.int64)
    if (sizes >= 21).all() and (np.frombuffer(data, np.uint8)[starts + 1] == _POINT).all():  # plain points, at once
        return starts + 5, np.ones_like(starts), sizes - 5
    runs: list[int] = []
    for start in starts[sizes > 0].tolist():
        _walk(data, start, runs)
    offsets, counts, strides = np.array(runs, dtype=np.int64).reshape(-1, 3).T
    return offsets, counts, strides


def _blobs(head: bytes, numbers: Array) -> list[bytes]:
    """A geometry for each row of numbers."""
    heads = np.broadcast_to(np.frombuffer(head, np.uint8), (len(numbers), len(head)))
    rows = np.hstack([heads, np.ascontiguousarray(numbers, "<f8").view(np.uint8)])
    return list(rows.view(f"V{rows.shape[1]}").ravel().tolist())


def points(x: Array, y: Array, z: Array | None = None, m: Array | None = None) -> list[bytes]:
    """A point for each x and y."""
    code = _POINT + 1000 * (z is not None) + 2000 * (m is not None)
    return _blobs(struct.pack("<BI", 1, code), np.column_stack([axis for axis in (x, y, z, m) if axis is not None]))


def lines(x: Array, y: Array, closed: bool = False) -> list[bytes]:
    """A line, or if `closed` a polygon, for each row of x and y."""
    head = struct.pack("<BIII", 1, 3, 1, x.shape[1]) if closed else struct.pack("<BII", 1, 2, x.shape[1])
    return _blobs(head, np.stack([x, y], axis=-1).reshape(len(x), 2 * x.shape[1]))


class Vertices:
    """`x`, `y` and `owner`, the index of its geometry, for every vertex. An empty blob is a null geometry."""

    def __init__(self, blobs: Sequence[bytes]) -> None:
        data = b"".join(blobs)
        self._edges = [0, *accumulate(map(len, blobs))]
        starts, counts, strides = _runs(data, self._edges)
        within = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        self._strides = np.repeat(strides, counts)
        self._offsets = np.repeat(starts, counts) + within * self._strides
        self._data = bytearray(data + bytes(32))
        # Doubles lie at any byte offset, so view the buffer as doubles that start one byte apart.
        self._doubles: Array = np.ndarray(len(data) + 25, "<f8", self._data, strides=(1,))
        self.x, self.y = self.ordinate(0), self.ordinate(1)
        # An empty point is written as NaN.
        self.empty = np.isnan(self._doubles[self._offsets]) & np.isnan(self._doubles[self._offsets + 8])
        self.owner = np.repeat(np.searchsorted(self._edges, starts) - 1, counts)

    def ordinate(self, index: int) -> Array:
        """X (0), Y (1) or a further number of each vertex; NaN where it has none, or X or Y is absurdly large."""
        values = self._doubles[self._offsets + 8 * index]
        return np.where(np.abs(values) < 1e12 if index < 2 else self._strides > 8 * index, values, np.nan)

    def any_of(self, flags: Array) -> Array:
        """Which geometries have a flagged vertex."""
        return np.bincount(self.owner[flags], minlength=len(self._edges) - 1) > 0

    def moved(self, x: Array, y: Array) -> list[bytes]:
        """The geometries with new X and Y."""
        self._doubles[self._offsets] = x
        self._doubles[self._offsets + 8] = y
        data = bytes(self._data)
        return [data[start:end] for start, end in zip(self._edges, self._edges[1:])]
