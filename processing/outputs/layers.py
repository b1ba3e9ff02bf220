"""Vector outputs, written a batch at a time and checked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import compress, islice
from pathlib import Path
from typing import Any, NamedTuple, Union

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsProcessingException, QgsWkbTypes

from ...geodesy.messages import refusal, tr
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import System
from ..base.crs import require_definition
from ..base.main_thread import on_main_thread
from ..presentation.vector_styles import Style
from . import formats, geopackages, loaded, reopening
from .columns import Column
from .destinations import Outputs
from .drawings import DrawingSink
from .fields import Fields, Kept
from .sinks import GeoPackageSink, QgisSink, WriteError, geometry_of
from .staging import write_failure
from .styling import PendingStyle

POINT = QgsWkbTypes.Type.Point
LINE = QgsWkbTypes.Type.LineString
POLYGON = QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_SLICE = 4096
_Sink = Union[QgisSink, GeoPackageSink, DrawingSink]


class LayerLayout(NamedTuple):
    """What a layer is to hold. A `quiet` one is not loaded when it is empty.

    `grid` is the system of the added columns north and east, where the shapes themselves are in degrees.
    """

    wkb_type: QgsWkbTypes.Type
    crs: QgsCoordinateReferenceSystem
    added: Sequence[Column] = ()
    kept: Kept = Kept()
    quiet: bool = False
    grid: System | None = None


@contextmanager
def _reported(name: str) -> Iterator[None]:
    try:
        yield
    except WriteError as error:
        raise write_failure(name, error) from None
    except OSError as error:
        raise write_failure(name, error.strerror) from None


class LayerWriter:
    """Does nothing for an optional output that is not wanted."""

    def __init__(self, outputs: Outputs, name: str, layout: LayerLayout) -> None:
        self.style: Style | None = None
        self.name_field = ""
        self._sink: _Sink | None = None
        if name not in outputs.wanted:
            return
        require_definition(layout.crs, name)
        self._outputs = outputs
        self._log = outputs.log
        self._name = name
        self._destination = outputs.wanted[name]
        self._layout = layout._replace(wkb_type=self._held_type(layout))
        self._fields = Fields(self._log, self._destination, layout.kept, layout.added)
        self.name_field = self._fields.name_field
        self._written = 0
        self._first_shapes: list[QgsGeometry] = []
        self._path = outputs.stage(name) if self._destination.suffix else None
        with _reported(name):
            self._sink = on_main_thread(self._open, outputs.context)
        outputs.closers.append(self._close)

    def _held_type(self, layout: LayerLayout) -> QgsWkbTypes.Type:
        """The geometry type, or none if the format holds no such shapes."""
        suffix = self._destination.suffix
        if layout.wkb_type == NO_GEOMETRY and suffix == ".dxf":
            raise refusal(
                "{name} is a table with no shapes, which a {format} file cannot hold. Choose a GeoPackage, CSV or "
                "Excel file.",
                name=self._name,
                format=suffix,
            )
        if layout.wkb_type != NO_GEOMETRY and suffix in formats.NO_SHAPES:
            say = self._log.info if layout.added else self._log.warn  # without columns, the shapes are the result
            say(tr("{name}: a {format} file holds no geometry.", name=self._name, format=suffix))
            return NO_GEOMETRY
        one_kind = suffix in formats.ONE_KIND_OF_SHAPE or self._destination.is_temporary
        if layout.wkb_type != QgsWkbTypes.Type.Unknown or not one_kind:
            return layout.wkb_type
        if layout.quiet:
            return NO_GEOMETRY
        raise refusal(
            "The layer mixes points, lines or polygons, and a shapefile, geodatabase or temporary layer holds one kind "
            "only. Save {name} as a GeoPackage, or add each kind to QGIS and run on it alone.",
            name=self._name,
        )

    def _open(self) -> _Sink:
        fields = self._fields.fields
        wkb_type = self._layout.wkb_type
        crs = self._layout.crs
        if self._path is None:
            try:
                sink, self._outputs.results[self._name] = self._destination.open_sink(fields, wkb_type, crs)
            except QgsProcessingException as error:
                raise WriteError(error) from None
            if not crs.isValid() and (layer := self._outputs.context.getMapLayer(self._outputs.results[self._name])):
                layer.setCrs(crs)  # QGIS 3.22 makes it EPSG:4326
            return QgisSink(sink, fields)
        if self._destination.suffix == ".dxf":
            added = [column.name for column in self._layout.added]
            return DrawingSink(self._path, fields.names(), added, self.name_field, wkb_type, crs, self._layout.grid)
        transformations = self._outputs.context.transformContext()
        writer = formats.open_writer(self._path, fields, wkb_type, crs, self._fields.limits.encoding, transformations)
        sink = QgisSink(writer, fields, fill_z=self._destination.suffix == ".shp" and QgsWkbTypes.hasZ(wkb_type))
        if self._destination.suffix == ".gpkg" and GeoPackageSink.takes(fields, wkb_type):
            sink.close()
            return GeoPackageSink(self._path, fields, wkb_type)
        return sink

    def write(
        self,
        values: Mapping[str, Any],
        shapes: Sequence[bytes] | None = None,
        kept: Sequence[Sequence[Any]] = (),
        keep: Array | None = None,
    ) -> None:
        """Write rows: `values` by column name, `shapes` as WKB, and the input's `kept` columns. `keep` is a mask."""
        if self._sink is None:
            return
        columns = [*kept, *(values[column.name] for column in self._layout.added)]
        total = len(columns[0] if columns else shapes or ())
        if shapes is None or self._layout.wkb_type == NO_GEOMETRY:
            shapes = [b""] * total
        for start in range(0, total, _SLICE):
            self._log.check_cancel()
            part = slice(start, start + _SLICE)
            mask = [True] * len(shapes[part]) if keep is None else keep[part].tolist()
            with _reported(self._name):
                self._sink.add(self._fields.cells([column[part] for column in columns], mask), shapes[part], mask)
            self._written += sum(mask)
            written = map(geometry_of, filter(None, compress(shapes[part], mask)))
            room = reopening.SHAPES_COMPARED - len(self._first_shapes)
            self._first_shapes += islice((shape for shape in written if not shape.isEmpty()), room)

    def _close(self, succeeded: bool) -> None:
        sink = self._sink
        self._sink = None
        if sink is None:
            return
        with _reported(self._name):
            sink.close()
            if not succeeded:
                return
            if self._path and not isinstance(sink, DrawingSink):
                self._finish_file(self._path)
        self._log.check_cancel()
        result = self._outputs.results[self._name]
        if self._layout.quiet and not self._written:
            loaded.do_not_load(self._outputs.context, [result])
        elif isinstance(sink, DrawingSink):  # it has none of the columns that a style would use
            self._outputs.styles.append(PendingStyle(result, None, crs=sink.describe(self._log, self._name)))
        else:
            self._outputs.styles.append(PendingStyle(result, self.style, self._layout.added, crs=self._layout.crs))

    def _finish_file(self, staged: Path) -> None:
        suffix = self._destination.suffix
        path = formats.written_file(staged)
        if path != staged:
            self._outputs.rename_result(self._name, str(Path(self._outputs.results[self._name]).with_suffix(".dbf")))
        self._fields.warn_of_spoiled_values()
        if self._written:
            # These formats' names were fitted beforehand, and GDAL may not read them in their encoding.
            names = [] if suffix in formats.TEXT + formats.SHAPEFILE else self._fields.fields.names()
            meant = reopening.Meant(self._name, self._written, names, self._layout.crs, self._first_shapes)
            reopening.compare(self._log, path, meant)
        if suffix == ".gpkg" and self._layout.wkb_type != NO_GEOMETRY:
            geopackages.finish(path, lambda: self._log.cancelled)
