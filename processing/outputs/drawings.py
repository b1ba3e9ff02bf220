"""A layer as a DXF drawing: its shapes, with names and heights as text. QGIS's own writer crashes on our columns."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsAbstractGeometry, QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ... import geodesy
from ...geodesy import catalogue
from ...geodesy.formats.numbers import parse_number
from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError, listing, refusal, tr
from ...geodesy.systems import System
from ..base.cells import cell_text
from ..base.compat import is_null
from ..base.crs import qgis_crs
from ..base.log import Log
from ..presentation.charts import round_step
from .sinks import geometry_of

if TYPE_CHECKING:
    from ...geodesy.dxf import Vertex

_TEXTS_BETWEEN_POINTS = 25  # text heights in the mean spacing of the shapes, so that labels seldom overlap
_HIGHEST = 20_000.0  # metres


def _number(cell: Any) -> float:
    """The number in a cell, or NaN if it holds none."""
    if is_null(cell):
        return math.nan
    try:
        return parse_number(cell) if isinstance(cell, str) else float(cell)
    except (GeodesyError, TypeError):
        return math.nan


def _strings(shape: QgsAbstractGeometry) -> Iterator[list[Vertex]]:
    """The vertices of each point, line and ring of a shape. Curves are cut into chords."""
    straight = shape.segmentize()
    for part in straight.coordinateSequence():
        for ring in filter(None, part):
            yield [(vertex.x(), vertex.y(), vertex.z()) for vertex in ring]


def _height_column(names: Sequence[str], added: Sequence[str], has_z: bool) -> int | None:
    """The column whose values become the points' heights. None if the shapes' own Z serves, or nothing does."""
    if "h_ortho" in added:
        return names.index("h_ortho")
    if has_z:
        return None
    found = (column for role in ("h_ortho", "z", "h_ell") for column in headers.candidates(names, role))
    plain = (column for column, name in enumerate(names) if name.lower() in ("height", "높이"))
    return next(chain(found, plain), None)


class DrawingSink:
    """`names` are those of all the columns, of which the tool has `added` some.

    A drawing in degrees is of no use in CAD. So points in degrees are drawn at their north and east, if the tool adds
    those. `grid` is then their system, unless a column `zone` names it.
    """

    def __init__(
        self,
        path: Path,
        names: Sequence[str],
        added: Sequence[str],
        name_field: str,
        wkb_type: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        grid: System | None,
    ) -> None:
        self._names = list(names)
        name_field = "name" if "name" in added else name_field
        self._name_column = self._names.index(name_field) if name_field else None
        self._height_column = _height_column(self._names, added, QgsWkbTypes.hasZ(wkb_type))
        are_points = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
        self._by_columns = are_points and crs.isGeographic() and {"north", "east"} <= set(added)
        self._has_zones = self._by_columns and "zone" in added
        self._zones: set[str] = set()
        self._crs = crs
        self._grid = grid
        self._is_first_batch = True
        self._stream = path.open("wb")
        self._writer = geodesy.dxf.DrawingWriter(self._stream)

    def _shape(self, blob: bytes, row: dict[str, Any]) -> QgsGeometry:
        shape = geometry_of(blob)
        if self._by_columns and not shape.isEmpty():
            shape.get().setX(_number(row["east"]))
            shape.get().setY(_number(row["north"]))
        return shape

    def _fit_text_to(self, shapes: Sequence[QgsGeometry]) -> None:
        extent = shapes[0].boundingBox()
        for shape in shapes:
            extent.combineExtentWith(shape.boundingBox())
        spacing = max(extent.width(), extent.height()) / math.sqrt(len(shapes))
        if 0 < spacing < math.inf:
            self._writer.text_height = float(round_step(spacing / _TEXTS_BETWEEN_POINTS))

    def _height(self, cells: Sequence[Any]) -> float:
        """In metres, or NaN. A column headed Z may be geocentric, and then holds no height."""
        if self._height_column is None:
            return math.nan
        height = _number(cells[self._height_column]) * headers.metres_per_unit(self._names[self._height_column])
        return height if abs(height) < _HIGHEST else math.nan

    def _draw(self, shape: QgsGeometry, cells: Sequence[Any]) -> None:
        height = self._height(cells)
        for vertices in _strings(shape.constGet()):
            if len(vertices) > 1:
                self._writer.add_line(vertices)
            else:
                east, north, z = vertices[0]
                self._writer.add_point((east, north, z if self._height_column is None else height))
        if self._name_column is not None:
            inside = shape if shape.wkbType() == QgsWkbTypes.Type.Point else shape.pointOnSurface()
            anchor = (shape if inside.isEmpty() else inside).vertexAt(0)
            self._writer.add_name(cell_text(cells[self._name_column]), (anchor.x(), anchor.y(), height))

    def add(self, columns: Sequence[Iterable[Any]], blobs: Sequence[bytes], keep: Sequence[bool]) -> None:
        drawn = []
        for blob, *cells in compress(zip(blobs, *columns), keep):
            row = dict(zip(self._names, cells))
            shape = self._shape(blob, row) if blob else QgsGeometry()
            if not shape.isEmpty() and math.isfinite(shape.vertexAt(0).x()):
                drawn.append((shape, cells))
                if self._has_zones:
                    self._zones.add(row["zone"])
        if drawn and self._is_first_batch:
            self._fit_text_to([shape for shape, _ in drawn])
            self._is_first_batch = False
        for shape, cells in drawn:
            self._draw(shape, cells)

    def close(self) -> None:
        with self._stream:
            self._writer.finish()

    def describe(self, log: Log, output: str) -> QgsCoordinateReferenceSystem:
        """Say what the drawing holds, and return its CRS. Raises if its points are in several zones."""
        if len(self._zones) > 1:
            raise refusal(
                "{name} was not written: its points lie in several zones ({zones}), and a drawing has only one. Choose "
                "a single system as TARGET.",
                name=output,
                zones=listing(sorted(self._zones)),
            )
        crs = self._crs
        if self._by_columns:
            crs = qgis_crs(catalogue.SYSTEMS.get(self._zones.pop()) if self._zones else self._grid)
        log.warn(
            "{name}: a DXF holds only the shapes, with names and heights as text. It has no other columns, and does "
            "not state its CRS, which is {crs}.",
            name=output,
            crs=crs.description() or tr("Unknown"),
        )
        if crs.isGeographic():
            log.warn("{name} is drawn in degrees. For CAD, convert the result to a plane system first.", name=output)
        if self._height_column is not None:
            log.info(
                "{name}: the heights are those of “{header}”.", name=output, header=self._names[self._height_column]
            )
        return crs
