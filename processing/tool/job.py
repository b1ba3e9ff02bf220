"""One run of a tool: its values, and the readers and writers that they call for."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsWkbTypes

from ...geodesy.datums import Datum
from ...geodesy.grids import Geoid, Lattice
from ...geodesy.messages import refusal
from ..base.crs import qgis_crs
from ..base.log import Log
from ..inputs.origins import Input
from ..inputs.rasters import open_geoid
from ..inputs.schema import Stated
from ..inputs.sources import open_table
from ..inputs.table import Table
from ..outputs.columns import REASON, Column
from ..outputs.destinations import Outputs
from ..outputs.fields import Kept
from ..outputs.layers import LayerWriter, Layout
from ..outputs.places import Place
from ..outputs.rasters import RasterWriter
from ..presentation.report import Report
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

    def table(self, name: str, prefix: str = "", **hints: Any) -> Table:
        """The table that a parameter gives. `prefix` goes before the names of its field parameters."""
        if name not in self._inputs:
            raise refusal("{name} could not be opened as a layer or a table. Check its path.", name=name)
        columns = {
            definition.name(): self.text(definition.name())
            for definition in self._tool.parameterDefinitions()
            if definition.type() == "field" and definition.parentLayerParameterName() == name
        }
        packed = self._tool.parameterDefinition("PACKED") is not None and self.flag("PACKED")
        return open_table(self.log, self._inputs[name], Stated(columns, prefix, packed, **hints))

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
    ) -> LayerWriter:
        """A writer of a table's columns and then the tool's declared ones. `system` is a system, datum, CRS or None."""
        declared: Sequence[Column] = self._tool.COLUMNS.get(name, ())
        added = [column for column in declared if column.name not in without]
        return LayerWriter(self.outputs, name, Layout(wkb_type, qgis_crs(system), added, _kept(table)))

    def rejects(self, table: Table) -> Rejects:
        layout = Layout(table.wkb_type, table.crs, [REASON], _kept(table), quiet=True)
        return Rejects(table, LayerWriter(self.outputs, "REJECTED", layout), self.results)

    def raster(self, name: str, lattice: Lattice, datum: Datum, kind: str) -> RasterWriter:
        return RasterWriter(self.outputs, name, lattice, datum, kind)

    def write_report(self, report: Report) -> None:
        self.outputs.write_text("REPORT", report.html(self._tool.displayName(), self.log.warnings, self.log.notes))
