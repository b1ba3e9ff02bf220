"""`Job`, through which a tool reads its parameters and inputs and writes its outputs."""

from __future__ import annotations

from collections.abc import Collection, Generator, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsWkbTypes

from ...geodesy.datums import Datum
from ...geodesy.grids import Geoid, Lattice
from ...geodesy.messages import listing, refusal
from ...geodesy.systems import System, SystemOrFamily
from ..base.crs import qgis_crs
from ..base.log import Log
from ..inputs.axes import stated_system
from ..inputs.map_sheets import is_map_sheet, read_map_sheet
from ..inputs.origins import Input
from ..inputs.rasters import open_geoid
from ..inputs.schema import ReadingOptions
from ..inputs.sources import open_table
from ..inputs.table import Table
from ..inputs.unreadable import refuse_other_format
from ..outputs.bundles import Bundle, holds_layers
from ..outputs.columns import REASON, Column
from ..outputs.destinations import Outputs
from ..outputs.fields import KeptColumns
from ..outputs.layers import LayerLayout, LayerWriter
from ..outputs.places import Place
from ..outputs.rasters import RasterWriter
from ..presentation.report import Report
from ..presentation.workbook import Form, write_workbook
from .capture import numbered
from .destinations import wanted_destinations
from .rejects import Rejects
from .values import Values


def _kept_columns(table: Table | None) -> KeptColumns:
    """Return the columns that an output copies from a table; none if there is no table."""
    if table is None:
        return KeptColumns()
    return KeptColumns(
        fields=table.fields, name_column=table.name_column, key_columns=table.origin.key_columns, texts=table.texts
    )


class Job(Values):
    """One run of a tool. `Tool.execute` is given one, and reaches everything else through it.

    `name` is always the name of a parameter, such as "INPUT". Plain values come from the methods of `Values`, such as
    `number` and `choice`, and messages go to `log`. A tool that works row by row has this outline:

        table = job.table("INPUT")
        system = job.system_of(table)
        positions = Positions(table, system)
        rejects = job.rejects(table)
        writer = job.layer("OUTPUT", table.point_type, system, table)
        for batch in table.batches():
            located = positions.read(batch)
            ...  # call the core, for `values` by column name and `shapes` as WKB
            writer.write(values, shapes, batch.columns, rejects.sift(batch))
        positions.finish()
        rejects.finish()

    `Tool` uses the job as a context manager, which publishes the outputs if `execute` returns and discards them if it
    raises.
    """

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        log: Log,
        inputs: Mapping[str, Input],
    ) -> None:
        super().__init__(tool, parameters, context, log)
        self._inputs = inputs
        protected = {name: Place(origin.path, origin.sheet) for name, origin in inputs.items() if origin.path}
        self.outputs = Outputs(log, context, wanted_destinations(tool, parameters, context), protected)
        """The run's outputs. None of them may overwrite an input."""
        self.results = self.outputs.results
        """What the run returns, by output name. Writers add their own; a tool adds its numbers and text."""

    def __enter__(self) -> Job:
        return self

    def __exit__(self, error_type: type | None, *_: object) -> None:
        try:
            if error_type is None:
                self.log.progress(1)
                self.outputs.publish()
        finally:
            self.outputs.clean_up()

    def input_files(self) -> list[Path]:
        """Return the resolved path of each input that is a file, without repeats."""
        return list(dict.fromkeys(origin.path.resolve() for origin in self._inputs.values() if origin.path))

    def origin(self, name: str) -> Input:
        """Return where an input comes from. Raises GeodesyError if it was not given or could not be opened."""
        if name not in self._inputs:
            raise refusal("{name} could not be opened as a layer or a table. Check its path and its filter.", name=name)
        return self._inputs[name]

    def origins(self, name: str) -> list[Input]:
        """Return all the inputs of a pair from `parameters.tables`. Raises GeodesyError if one could not be opened."""
        value = self._parameters.get(name)
        count = len(value) if isinstance(value, (list, tuple)) and value else 1
        more = [origin for key, origin in self._inputs.items() if key.rstrip("0123456789") == f"MORE_{name}"]
        return [self.origin(numbered(name, number)) for number in range(count)] + more

    def warn_of_unread_layers(self, origin: Input, read: Sequence[Input]) -> None:
        """Warn if an input's file has layers that are not read, and say how to choose one.

        `read` are the inputs that are read. They stand for the first entries of `origin.layers`, the file's layers.
        """
        unread = [layer.name for layer in origin.layers[len(read) :] if not layer.is_repeat]
        if unread and origin.path:
            self.log.warn(
                "{file} has {count} layers. Read: {read}. Left out: {left}. To read another layer, add that layer to "
                "the map and choose it as the input, or enter “{example}” as the input.",
                file=origin.path.name,
                count=len(origin.layers),
                read=listing([layer.name for layer in origin.layers[: len(read)]]),
                left=listing(unread, most=100),
                example=f"{origin.path.name}|layername={unread[0]}",
            )
            if origin.siblings and len(read) == 1:
                self.log.warn("To convert all the layers at once, save the result as a GeoPackage.")

    def _table_origin(self, name: str) -> Input:
        """Return `origin` for an input that is to be read as a table. A map sheet is read now, to find its layers."""
        origin = self.origin(name)
        if origin.is_raster and not self._tool.TAKES_RASTER:
            if origin.path:
                refuse_other_format(origin.path)  # GDAL opens a PDF as a picture
            raise refusal(
                "{file} is a raster, but {name} takes a vector layer or a table. To convert a raster, use “Reproject a "
                "raster”.",
                file=origin.title,
                name=name,
            )
        if not is_map_sheet(origin):
            return origin
        self.warn_of_unread_layers(origin, [origin])  # the other sheets of a ZIP
        return read_map_sheet(self.log, origin)

    def every_layer(self, name: str, output: str) -> list[Table]:
        """Open as a table each layer of an input's file that has geometry of its own. The tool must set EVERY_LAYER.

        Only the first layer is opened if the output named `output` cannot hold several. Write the tables with `layers`.
        """
        origin = self._table_origin(name)
        read = [origin, *origin.siblings] if holds_layers(self.outputs.wanted[output]) else [origin]
        self.warn_of_unread_layers(origin, read)
        return [open_table(self.log, layer, ReadingOptions()) for layer in read]

    def table(self, name: str, prefix: str = "", silent: bool = False, **hints: Any) -> Table:
        """Open an input as a table, whether it is a layer, a text file or a workbook.

        The table is told which columns the user named, and whether the user chose DD.MMSS angles (PACKED) or
        coordinates in 간 (SOURCE_UNIT). `prefix` is what the names of this input's column parameters start with, such
        as "CONTROL_". `hints` are further fields of `ReadingOptions`: `encoding`, `decimal` and `sheet`. A
        `silent` table logs nothing, for a first look at an input that is opened again later. Raises GeodesyError if the
        input cannot be opened.
        """
        origin = self._table_origin(name)
        self.warn_of_unread_layers(origin, [origin])
        columns = {
            definition.name(): self.text(definition.name())
            for definition in self._tool.parameterDefinitions()
            if definition.type() == "field" and definition.parentLayerParameterName() == name
        }
        packed = self._tool.parameterDefinition("PACKED") is not None and self.flag("PACKED")
        stated = ReadingOptions(columns=columns, prefix=prefix, packed=packed, in_gan=self.in_gan, **hints)
        return open_table(self.log.silent() if silent else self.log, origin, stated)

    def system_of(self, table: Table, name: str = "SOURCE", fallback: SystemOrFamily | None = None) -> SystemOrFamily:
        """Return the system that a table's coordinates are in, and log it.

        It is the one chosen in the parameter `name`, else the layer's own, else the one that the headers state, else
        `fallback`. Headers that only state latitude and longitude on a geocentric datum do not override a fallback.
        Raises GeodesyError if none of these gives a system.
        """
        if not table.crs.isValid() and self.choice(name) == "layer":
            stated = stated_system(table)
            if stated and (fallback is None or stated.is_plane or not stated.datum.is_geocentric):
                fallback = stated
        return self.source_system(table.crs, table.title, name, fallback)

    def geoid(self, name: str) -> Geoid:
        """Read a raster parameter as a geoid. Raises GeodesyError if it is missing or is not a geoid."""
        return open_geoid(self.log, self._inputs.get(name), name)

    def optional_geoid(self, name: str) -> Geoid | None:
        """Read a raster parameter as a geoid, or return None if it was left empty."""
        return self.geoid(name) if self.given(name) else None

    def wanted(self, name: str) -> bool:
        """Return whether the user asked for an output. An optional one may be skipped."""
        return name in self.outputs.wanted

    def layer(
        self,
        name: str,
        wkb_type: QgsWkbTypes.Type,
        system: Any,
        table: Table | None = None,
        without: Collection[str] = (),
        grid: System | None = None,
    ) -> LayerWriter:
        """Return a writer for an output layer. If the user skipped the output, the writer does nothing.

        The layer has the columns of `table`, if one is given, and then those that the tool's COLUMNS declares for this
        output, apart from the ones named in `without`. `system` is that of the shapes: a system, a datum, a QGIS CRS or
        None. `grid` is the system of the added columns north and east, where the shapes themselves are in degrees.
        """
        declared: Sequence[Column] = self._tool.COLUMNS.get(name, ())
        added = [column for column in declared if column.name not in without]
        layout = LayerLayout(wkb_type=wkb_type, crs=qgis_crs(system), added=added, kept=_kept_columns(table), grid=grid)
        return LayerWriter(self.outputs, name, layout)

    def layers(
        self, name: str, system: Any, tables: Sequence[Table]
    ) -> Generator[tuple[Table, LayerWriter], None, None]:
        """Yield each table with a writer for a layer of the same columns and geometry type, all in the one output.

        `tables` come from `every_layer`, and `system` is as in `layer`. Write each table before taking the next.
        """
        destination = self.outputs.wanted[name]
        first = tables[0]
        is_mixed = first.wkb_type == QgsWkbTypes.Type.Unknown
        # A bundle is a GeoPackage of layers. A temporary layer cannot mix kinds of shape, so a mixed one needs it too.
        needs_bundle = len(tables) > 1 or (is_mixed and destination.is_temporary and holds_layers(destination))
        if not needs_bundle:
            yield first, self.layer(name, first.wkb_type, system, first)
            return
        bundle = Bundle(self.outputs, name)
        for table in tables:
            layout = LayerLayout(wkb_type=table.wkb_type, crs=qgis_crs(system), kept=_kept_columns(table))
            with bundle.layer(table.title, layout, table.shape_types) as writer:
                yield table, writer

    def rejects(self, table: Table) -> Rejects:
        """Return the collector of rejected rows, which writes them to REJECTED with the columns of `table`."""
        layout = LayerLayout(
            wkb_type=table.wkb_type, crs=table.crs, added=[REASON], kept=_kept_columns(table), is_side_output=True
        )
        return Rejects(table, LayerWriter(self.outputs, "REJECTED", layout), self.results)

    def raster(self, name: str, lattice: Lattice, datum: Datum, kind: str) -> RasterWriter:
        """Return a writer for an output raster that has a cell centred on each node of `lattice`.

        `kind` says what the values are, as `ABSOLUTE` or `STANDARD_ERROR` of base/raster_tags.py does.
        """
        return RasterWriter(self.outputs, name, lattice, datum, kind)

    def write_forms(self, forms: Sequence[Form]) -> None:
        """Write forms to SHEET, as an Excel workbook. Call this only if SHEET is `wanted`."""
        self.log.check_cancel()
        path = self.outputs.stage("SHEET")
        if path.suffix.lower() != ".xlsx":
            raise refusal("SHEET is written as an Excel workbook. Give it a name that ends in .xlsx.")
        write_workbook(path, forms)

    def write_report(self, report: Report) -> None:
        """Write a report to REPORT, if that is wanted. It includes the log so far, so write it last."""
        self.outputs.write_text("REPORT", report.html(self._tool.displayName(), self.log.warnings, self.log.notes))
