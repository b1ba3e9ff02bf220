"""Writing a layer as a DXF drawing: its shapes, with names, heights and codes as text.

QGIS's own DXF writer is not used, because it crashes on our columns.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsAbstractGeometry, QgsCoordinateReferenceSystem, QgsGeometry, QgsPoint, QgsWkbTypes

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

_TEXT_HEIGHTS_PER_SPACING = 25  # text is this many times smaller than the shapes' spacing, so labels seldom overlap
_LARGEST_HEIGHT = 20_000.0  # metres; a column headed Z with larger values holds geocentric coordinates, not heights
_HEIGHT_ROLES = ("h_ortho", "z", "h_ell")  # in order of preference
_PLAIN_HEIGHT_HEADERS = ("height", "높이")


def _cell_number(cell: Any) -> float:
    """Return the number in a cell, or NaN if it holds none."""
    if is_null(cell):
        return math.nan
    try:
        return parse_number(cell) if isinstance(cell, str) else float(cell)
    except (GeodesyError, TypeError):
        return math.nan


def _vertex_lists(shape: QgsAbstractGeometry) -> Iterator[list[Vertex]]:
    """Yield the vertices of each point, line and ring of a shape. Curves are cut into chords."""
    straightened = shape.segmentize()
    for part in straightened.coordinateSequence():
        for ring in part:
            if ring:
                yield [(vertex.x(), vertex.y(), vertex.z()) for vertex in ring]


def _find_height_column(names: Sequence[str], added: Sequence[str], has_z: bool) -> int | None:
    """Return the index of the column whose values become the points' heights.

    `names` are the names of all the columns, and `added` those of the tool's own. An orthometric height that the tool
    has added comes first, then the shapes' own Z, then the input's columns. Returns None if the shapes' Z is to be
    used, or if there are no heights at all.
    """
    if "h_ortho" in added:
        return names.index("h_ortho")
    if has_z:
        return None
    for role in _HEIGHT_ROLES:
        candidates = headers.candidates(names, role)
        if candidates:
            return candidates[0]
    for column, name in enumerate(names):
        if name.lower() in _PLAIN_HEIGHT_HEADERS:
            return column
    return None


def _label_anchor(shape: QgsGeometry) -> QgsPoint:
    """Return the point at which a shape's name is written: one that lies on the shape."""
    if shape.wkbType() == QgsWkbTypes.Type.Point:
        return shape.vertexAt(0)
    inner_point = shape.pointOnSurface()
    if inner_point.isEmpty():
        return shape.vertexAt(0)
    return inner_point.vertexAt(0)


class DrawingSink:
    """Writes rows to a new DXF file. Call `add` for each batch, and then `close`.

    `names` are the names of all the columns, and `added` those of the columns that the tool adds. `name_field` is the
    input's column of point names, or empty; a column "name" that the tool adds is preferred to it.

    A drawing in degrees is of no use in CAD. So points in degrees are drawn at their north and east, if the tool adds
    those columns. `grid` is the system of those two columns. If the tool also adds a column "zone", that column names
    the system instead.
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
        label_field = "name" if "name" in added else name_field
        self._name_column = self._names.index(label_field) if label_field else None
        self._code_column = self._names.index("code") if "code" in added else None
        self._height_column = _find_height_column(self._names, added, QgsWkbTypes.hasZ(wkb_type))
        are_points = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
        self._is_drawn_on_grid = are_points and crs.isGeographic() and {"north", "east"} <= set(added)
        self._has_zones = self._is_drawn_on_grid and "zone" in added
        self._zones: set[str] = set()
        self._crs = crs
        self._grid = grid
        self._is_first_batch = True
        self._stream = path.open("wb")
        self._writer = geodesy.dxf.DrawingWriter(self._stream)

    def _shape_to_draw(self, blob: bytes, row: dict[str, Any]) -> QgsGeometry:
        """Return a row's shape, moved to its north and east if it is drawn on the grid. Empty if the row has none."""
        if not blob:
            return QgsGeometry()
        shape = geometry_of(blob)
        if self._is_drawn_on_grid and not shape.isEmpty():
            shape.get().setX(_cell_number(row["east"]))
            shape.get().setY(_cell_number(row["north"]))
        return shape

    def _choose_text_height(self, shapes: Sequence[QgsGeometry]) -> None:
        """Set the height of the text from the mean spacing of the shapes."""
        extent = shapes[0].boundingBox()
        for shape in shapes:
            extent.combineExtentWith(shape.boundingBox())
        spacing = max(extent.width(), extent.height()) / math.sqrt(len(shapes))
        if 0 < spacing < math.inf:
            self._writer.text_height = float(round_step(spacing / _TEXT_HEIGHTS_PER_SPACING))

    def _height(self, cells: Sequence[Any]) -> float:
        """Return the value of a row's height column in metres, or NaN if it has none that can be a height."""
        if self._height_column is None:
            return math.nan
        metres_per_unit = headers.metres_per_unit(self._names[self._height_column])
        height = _cell_number(cells[self._height_column]) * metres_per_unit
        return height if abs(height) < _LARGEST_HEIGHT else math.nan

    def _draw(self, shape: QgsGeometry, cells: Sequence[Any]) -> None:
        """Write one row's shape, its name and its code."""
        height = self._height(cells)
        for vertices in _vertex_lists(shape.constGet()):
            if len(vertices) > 1:
                self._writer.add_line(vertices)
            else:
                east, north, own_z = vertices[0]
                z = own_z if self._height_column is None else height
                self._writer.add_point((east, north, z))
        if self._name_column is not None:
            anchor = _label_anchor(shape)
            self._writer.add_name(cell_text(cells[self._name_column]), (anchor.x(), anchor.y(), height))
            if self._code_column is not None:
                self._writer.add_code(cell_text(cells[self._code_column]), (anchor.x(), anchor.y(), height))

    def add(self, columns: Sequence[Iterable[Any]], blobs: Sequence[bytes], keep: Sequence[bool]) -> None:
        """Draw the rows for which `keep` is true. `blobs` are their shapes as WKB; a row without one is left out."""
        drawable = []
        for blob, *cells in compress(zip(blobs, *columns), keep):
            row = dict(zip(self._names, cells))
            shape = self._shape_to_draw(blob, row)
            if not shape.isEmpty() and math.isfinite(shape.vertexAt(0).x()):
                drawable.append((shape, cells))
                if self._has_zones:
                    self._zones.add(row["zone"])
        if drawable and self._is_first_batch:
            self._choose_text_height([shape for shape, _ in drawable])
            self._is_first_batch = False
        for shape, cells in drawable:
            self._draw(shape, cells)

    def close(self) -> None:
        """Finish the drawing and close its file."""
        with self._stream:
            self._writer.finish()

    def drawn_crs(self, output: str) -> QgsCoordinateReferenceSystem:
        """Return the CRS of the coordinates in the drawing.

        Raises a refusal, which names the parameter `output`, if the points lie in several zones.
        """
        if len(self._zones) > 1:
            raise refusal(
                "{name} was not written: its points lie in several zones ({zones}), and a drawing has only one. Choose "
                "a single system as TARGET.",
                name=output,
                zones=listing(sorted(self._zones)),
            )
        if not self._is_drawn_on_grid:
            return self._crs
        if self._zones:
            (zone,) = self._zones
            return qgis_crs(catalogue.SYSTEMS.get(zone))
        return qgis_crs(self._grid)

    def log_contents(self, log: Log, output: str, crs: QgsCoordinateReferenceSystem) -> None:
        """Tell the user what the drawing holds and lacks. `output` names its parameter, and `crs` is `drawn_crs`."""
        log.warn(
            "{name}: a DXF holds only the shapes, with names, heights and codes as text. It has no other columns, "
            "and does not state its CRS, which is {crs}.",
            name=output,
            crs=crs.description() or tr("Unknown"),
        )
        if crs.isGeographic():
            log.warn("{name} is drawn in degrees. For CAD, convert the result to a plane system first.", name=output)
        if self._height_column is not None:
            header = self._names[self._height_column]
            log.info("{name}: the heights are taken from the column “{header}”.", name=output, header=header)
