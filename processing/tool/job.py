"""One run of a tool: its values, and the readers and writers that they call for."""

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
from ..inputs.origins import Input
from ..inputs.rasters import open_geoid
from ..inputs.schema import Stated
from ..inputs.sources import open_table
from ..inputs.table import Table
from ..outputs.bundles import Bundle, holds_layers
from ..outputs.columns import REASON, Column
from ..outputs.destinations import Outputs
from ..outputs.fields import Kept
from ..outputs.layers import LayerLayout, LayerWriter
from ..outputs.places import Place
from ..outputs.rasters import RasterWriter
from ..presentation.report import Report
from ..presentation.workbook import Form, write_workbook
from .destinations import wanted_destinations
from .rejects import Rejects
from .values import Values


def _kept(table: Table | None) -> Kept:
    return Kept(table.fields, table.name_column, table.origin.key_columns, table.texts) if table else Kept()


class Job(Values):
    """As a context manager it publishes the outputs if the block succeeds, and discards them if not."""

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
        self.results = self.outputs.results

    def __enter__(self) -> Job:
        return self

    def __exit__(self, kind: type | None, *_: object) -> None:
        try:
            if kind is None:
                self.log.progress(1)
                self.outputs.publish()
        finally:
            self.outputs.clean_up()

    def input_files(self) -> list[Path]:
        return list(dict.fromkeys(origin.path.resolve() for origin in self._inputs.values() if origin.path))

    def origin(self, name: str) -> Input:
        if name not in self._inputs:
            raise refusal("{name} could not be opened as a layer or a table. Check its path and its filter.", name=name)
        return self._inputs[name]

    def _name_other_layers(self, origin: Input, read: Sequence[Input]) -> None:
        left = [layer.name for layer in origin.layers[len(read) :] if not layer.is_repeat]
        if left and origin.path:
            self.log.warn(
                "{file} has {count} layers. Read: {read}. Left out: {left}. To choose one, add it to the map and "
                "pick it there, or write “{example}”.",
                file=origin.path.name,
                count=len(origin.layers),
                read=listing([layer.name for layer in origin.layers[: len(read)]]),
                left=listing(left, most=100),
                example=f"{origin.path.name}|layername={left[0]}",
            )
            if origin.siblings and len(read) == 1:
                self.log.warn("To convert all the layers at once, save the result as a GeoPackage.")

    def every_layer(self, name: str, output: str) -> list[Table]:
        """All the layers of a file if the output can hold them, and else the first."""
        origin = self.origin(name)
        read = [origin, *origin.siblings] if holds_layers(self.outputs.wanted[output]) else [origin]
        self._name_other_layers(origin, read)
        return [open_table(self.log, one, Stated({})) for one in read]

    def table(self, name: str, prefix: str = "", **hints: Any) -> Table:
        """The table that a parameter gives. `prefix` goes before the names of its field parameters."""
        origin = self.origin(name)
        self._name_other_layers(origin, [origin])
        columns = {
            definition.name(): self.text(definition.name())
            for definition in self._tool.parameterDefinitions()
            if definition.type() == "field" and definition.parentLayerParameterName() == name
        }
        packed = self._tool.parameterDefinition("PACKED") is not None and self.flag("PACKED")
        return open_table(self.log, origin, Stated(columns, prefix, packed, self.in_gan, **hints))

    def system_of(self, table: Table, name: str = "SOURCE", fallback: SystemOrFamily | None = None) -> SystemOrFamily:
        """The chosen system, else the layer's own, else the one that its headers state, else `fallback`."""
        stated = None if table.crs.isValid() or self.choice(name) != "layer" else stated_system(table)
        if stated and (fallback is None or stated.is_plane or not stated.datum.is_geocentric):
            fallback = stated
        return self.source_system(table.crs, table.title, name, fallback)

    def geoid(self, name: str) -> Geoid:
        return open_geoid(self.log, self._inputs.get(name), name)

    def optional_geoid(self, name: str) -> Geoid | None:
        return self.geoid(name) if self.given(name) else None

    def wanted(self, name: str) -> bool:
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
        """A writer of a table's columns and then the tool's declared ones.

        `system` is that of the shapes: a system, datum, CRS or None. `grid` is as in `LayerLayout`.
        """
        declared: Sequence[Column] = self._tool.COLUMNS.get(name, ())
        added = [column for column in declared if column.name not in without]
        return LayerWriter(self.outputs, name, LayerLayout(wkb_type, qgis_crs(system), added, _kept(table), grid=grid))

    def layers(
        self, name: str, system: Any, tables: Sequence[Table]
    ) -> Generator[tuple[Table, LayerWriter], None, None]:
        """Each table with a writer for its like, all in one output."""
        destination = self.outputs.wanted[name]
        is_mixed = tables[0].wkb_type == QgsWkbTypes.Type.Unknown
        if len(tables) == 1 and not (is_mixed and destination.is_temporary and holds_layers(destination)):
            yield tables[0], self.layer(name, tables[0].wkb_type, system, tables[0])
            return
        bundle = Bundle(self.outputs, name)
        for table in tables:
            with bundle.layer(table.title, LayerLayout(table.wkb_type, qgis_crs(system), (), _kept(table))) as writer:
                yield table, writer

    def rejects(self, table: Table) -> Rejects:
        layout = LayerLayout(table.wkb_type, table.crs, [REASON], _kept(table), quiet=True)
        return Rejects(table, LayerWriter(self.outputs, "REJECTED", layout), self.results)

    def raster(self, name: str, lattice: Lattice, datum: Datum, kind: str) -> RasterWriter:
        return RasterWriter(self.outputs, name, lattice, datum, kind)

    def write_forms(self, forms: Sequence[Form]) -> None:
        self.log.check_cancel()
        path = self.outputs.stage("SHEET")
        if path.suffix.lower() != ".xlsx":
            raise refusal("SHEET is written as an Excel workbook. Give it a name that ends in .xlsx.")
        write_workbook(path, forms)

    def write_report(self, report: Report) -> None:
        self.outputs.write_text("REPORT", report.html(self._tool.displayName(), self.log.warnings, self.log.notes))
