"""Writing a vector layer a batch of rows at a time, to whatever format the user chose.

A *sink* takes the rows and writes them to one output. A file is *staged*: it is written in a hidden folder, and moved
into place only if the whole run succeeds. A temporary layer, a table on a database server and a layer that is appended
to are not staged, and their `Destination.suffix` is empty.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import compress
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
from .fields import KeptColumns, OutputFields
from .sinks import GeoPackageSink, QgisSink, WriteError
from .staging import write_failure
from .styling import PendingStyle

POINT = QgsWkbTypes.Type.Point
LINE = QgsWkbTypes.Type.LineString
POLYGON = QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_ROWS_PER_SLICE = 4096  # rows are handed to the sink, and the user can cancel, this many at a time
_Sink = Union[QgisSink, GeoPackageSink, DrawingSink]


class LayerLayout(NamedTuple):
    """What an output layer is to hold."""

    wkb_type: QgsWkbTypes.Type
    """The type of its shapes, such as `POINT`. `NO_GEOMETRY` makes it a plain table."""
    crs: QgsCoordinateReferenceSystem
    """The CRS of its shapes."""
    added: Sequence[Column] = ()
    """The columns that the tool adds. They come after the kept ones."""
    kept: KeptColumns = KeptColumns()
    """The input's columns that it keeps."""
    is_side_output: bool = False
    """Whether it is a side output, such as the rejected rows.

    Such a layer is not loaded when it is empty. If its format cannot hold its mixed shapes, it is written without them
    and does not stop the run.
    """
    grid: System | None = None
    """The system of the added columns north and east, where the shapes are in degrees. A DXF is drawn in it."""


@contextmanager
def _write_errors_as_refusals(name: str) -> Iterator[None]:
    """Turn an error of a driver or of the disk into a message that the output `name` could not be written."""
    try:
        yield
    except WriteError as error:
        raise write_failure(name, error) from None
    except OSError as error:
        raise write_failure(name, error.strerror) from None


class LayerWriter:
    """Writes the rows of one vector output. A tool gets one from `Job.layer`, and calls `write` for each batch::

        writer = job.layer("OUTPUT", POINT, system, table)
        for batch in table.batches():
            ...
            writer.write({"north": north, "east": east}, wkb.points(east, north), batch.columns, rejects.sift(batch))
        writer.style = vector_styles.triangles(writer.name_field)

    The tool does not close the writer. When the run ends, the file is closed, read back to see what its format has
    kept, and moved into place. For an optional output that the user does not want, the writer does nothing, so a tool
    need not check whether the output is wanted.

    `name` is the name of the output's parameter. Raises a refusal if the output cannot be created, or if its format
    cannot hold such a layer.
    """

    def __init__(self, outputs: Outputs, name: str, layout: LayerLayout) -> None:
        self.style: Style | None = None
        """How the layer is to look. The tool may set it at any time before the run ends. None leaves QGIS's default."""
        self.name_field = ""
        """What the input's column of point names is called in this output, for labels. Empty if there is none."""
        self._sink: _Sink | None = None
        if name not in outputs.wanted:
            return
        require_definition(layout.crs, name)
        self._outputs = outputs
        self._log = outputs.log
        self._name = name
        self._destination = outputs.wanted[name]
        self._layout = layout._replace(wkb_type=self._storable_geometry_type(layout))
        self._fields = OutputFields(self._log, self._destination, layout.kept, layout.added)
        self.name_field = self._fields.name_field
        self._row_count = 0
        self._first_shapes: list[QgsGeometry] = []
        self._staged_path = outputs.stage(name) if self._destination.suffix else None
        with _write_errors_as_refusals(name):
            self._sink = on_main_thread(self._open_sink, outputs.context)
        outputs.closers.append(self._close)

    def _storable_geometry_type(self, layout: LayerLayout) -> QgsWkbTypes.Type:
        """Return the geometry type to write: the layout's own, or `NO_GEOMETRY` if the shapes have to be left out.

        Raises a refusal for a DXF without shapes, and for mixed shapes in a format that holds one kind only.
        """
        suffix = self._destination.suffix
        has_shapes = layout.wkb_type != NO_GEOMETRY
        if not has_shapes and suffix == ".dxf":
            raise refusal(
                "{name} is a table with no shapes, which a {format} file cannot hold. Choose a GeoPackage, CSV or "
                "Excel file.",
                name=self._name,
                format=suffix,
            )
        if has_shapes and suffix in formats.NO_SHAPES:
            message = tr("{name}: a {format} file holds no geometry.", name=self._name, format=suffix)
            if layout.added:
                self._log.info(message)
            else:  # the tool adds no columns, so the shapes were its whole result
                self._log.warn(message)
            return NO_GEOMETRY
        is_mixed = layout.wkb_type == QgsWkbTypes.Type.Unknown
        holds_one_kind = suffix in formats.ONE_KIND_OF_SHAPE or self._destination.is_temporary
        if not (is_mixed and holds_one_kind):
            return layout.wkb_type
        if layout.is_side_output:
            return NO_GEOMETRY
        raise refusal(
            "The layer mixes points, lines or polygons, and a shapefile, geodatabase or temporary layer holds one kind "
            "only. Save {name} as a GeoPackage, or add each kind to QGIS and run on it alone.",
            name=self._name,
        )

    def _open_sink(self) -> _Sink:
        """Create the output, and return the kind of sink that suits it. This runs on the main thread."""
        if self._staged_path is None:
            return self._open_unstaged_sink()
        if self._destination.suffix == ".dxf":
            return DrawingSink(
                self._staged_path,
                names=self._fields.fields.names(),
                added=[column.name for column in self._layout.added],
                name_field=self.name_field,
                wkb_type=self._layout.wkb_type,
                crs=self._layout.crs,
                grid=self._layout.grid,
            )
        return self._open_file_sink(self._staged_path)

    def _open_unstaged_sink(self) -> QgisSink:
        """Have Processing open a temporary layer, a table on a database server, or a layer to append to."""
        fields = self._fields.fields
        crs = self._layout.crs
        try:
            feature_sink, source = self._destination.open_sink(fields, self._layout.wkb_type, crs)
        except QgsProcessingException as error:
            raise WriteError(error) from None
        self._outputs.results[self._name] = source
        if not crs.isValid():
            layer = self._outputs.context.getMapLayer(source)
            if layer:
                layer.setCrs(crs)  # QGIS 3.22 gives EPSG:4326 to a layer that is to have no CRS
        return QgisSink(feature_sink, fields)

    def _open_file_sink(self, path: Path) -> QgisSink | GeoPackageSink:
        """Create a file of any format but DXF."""
        fields = self._fields.fields
        wkb_type = self._layout.wkb_type
        suffix = self._destination.suffix
        encoding = self._fields.limits.encoding
        transformations = self._outputs.context.transformContext()
        file_writer = formats.open_writer(path, fields, wkb_type, self._layout.crs, encoding, transformations)
        sink = QgisSink(file_writer, fields, fill_z=suffix == ".shp" and QgsWkbTypes.hasZ(wkb_type))
        if suffix == ".gpkg" and GeoPackageSink.can_write(fields, wkb_type):
            sink.close()  # QGIS has made the empty table, which the faster sink fills
            return GeoPackageSink(path, fields, wkb_type)
        return sink

    def write(
        self,
        values: Mapping[str, Any],
        shapes: Sequence[bytes] | None = None,
        kept: Sequence[Sequence[Any]] = (),
        keep: Array | None = None,
    ) -> None:
        """Write a batch of rows. Every sequence that is passed has one entry for each row.

        `values` holds a list or an array for each column that the tool adds, under the column's name. Other keys are
        ignored. None is written as NULL, and so are NaN and infinity in an array.

        `shapes` are the rows' geometries as WKB, with b"" for a row that has none. If it is None, no row has one.

        `kept` holds the values of each of the input's columns, in their order, as `Batch.columns` does. It is needed
        if the writer was made with a table.

        `keep` is a boolean array that marks the rows to write, as `Rejects.sift` returns it. None writes them all.

        Raises a refusal if the rows cannot be written, and `Cancelled` if the user has stopped the run.
        """
        if self._sink is None:
            return
        added = [values[column.name] for column in self._layout.added]
        columns = [*kept, *added]
        row_count = len(columns[0]) if columns else len(shapes or ())
        if shapes is None or self._layout.wkb_type == NO_GEOMETRY:
            shapes = [b""] * row_count
        for start in range(0, row_count, _ROWS_PER_SLICE):
            self._log.check_cancel()
            rows = slice(start, start + _ROWS_PER_SLICE)
            blobs = shapes[rows]
            mask = [True] * len(blobs) if keep is None else keep[rows].tolist()
            with _write_errors_as_refusals(self._name):
                cells = self._fields.cells([column[rows] for column in columns], mask)
                self._sink.add(cells, blobs, mask)
            self._row_count += sum(mask)
            self._remember_first_shapes(compress(blobs, mask))

    def _remember_first_shapes(self, blobs: Iterable[bytes]) -> None:
        """Keep the first few shapes that are written, to compare with those that the file turns out to hold."""
        still_needed = reopening.SHAPES_COMPARED - len(self._first_shapes)
        self._first_shapes += reopening.first_shapes(blobs, still_needed)

    def _close(self, succeeded: bool) -> None:
        """Close the sink, unless it is closed already. If the run has `succeeded`, check and finish the file too."""
        sink = self._sink
        self._sink = None
        if sink is None:
            return
        with _write_errors_as_refusals(self._name):
            sink.close()
            if not succeeded:
                return
            if self._staged_path and not isinstance(sink, DrawingSink):
                self._finish_file(self._staged_path)
        self._log.check_cancel()
        self._prepare_loading(sink)

    def _prepare_loading(self, sink: _Sink) -> None:
        """Put the finished layer on the list of results to be styled, or keep it off the map if it is not to show."""
        source = self._outputs.results[self._name]
        if self._layout.is_side_output and not self._row_count:
            loaded.do_not_load(self._outputs.context, [source])
        elif isinstance(sink, DrawingSink):
            crs = sink.drawn_crs(self._name)
            sink.log_contents(self._log, self._name, crs)
            # A drawing has none of the columns that the tool's style would use.
            self._outputs.styles.append(PendingStyle(destination=source, style=None, crs=crs))
        else:
            self._outputs.styles.append(
                PendingStyle(destination=source, style=self.style, columns=self._layout.added, crs=self._layout.crs)
            )

    def _finish_file(self, staged_path: Path) -> None:
        """Check what the closed file holds, warn of what it has lost, and give a GeoPackage its spatial index."""
        path = formats.written_file(staged_path)
        if path != staged_path:  # a shapefile without shapes is just its .dbf
            final_path = Path(self._outputs.results[self._name])
            self._outputs.rename_result(self._name, str(final_path.with_suffix(".dbf")))
        self._fields.warn_of_spoiled_values()
        if self._row_count:
            reopening.check_file(self._log, path, self._expected_contents())
        if self._destination.suffix == ".gpkg" and self._layout.wkb_type != NO_GEOMETRY:
            geopackages.finish(path, lambda: self._log.cancelled)

    def _expected_contents(self) -> reopening.ExpectedContents:
        """Return what the file should hold when it is read back."""
        if self._destination.suffix in formats.TEXT + formats.SHAPEFILE:
            # The names are not checked. They were fitted beforehand, and GDAL may not read them in their encoding.
            column_names = []
        else:
            column_names = self._fields.fields.names()
        return reopening.ExpectedContents(
            output=self._name,
            row_count=self._row_count,
            column_names=column_names,
            crs=self._layout.crs,
            shapes=self._first_shapes,
        )
