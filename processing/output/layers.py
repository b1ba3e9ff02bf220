"""Vector outputs: the input's columns, then ours, written a batch at a time and checked."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...geodesy.arrays import Array
from ...geodesy.formats import headers
from ...geodesy.formats.layout import is_numeric
from ...geodesy.messages import tr
from ..compat import make_field
from ..gdal_calls import attempt
from ..job import Job
from .sinks import GeoPackageSink, QgisSink, WriteError, index_geopackage
from .staging import write_failure
from .styling import PendingStyle, Style

if TYPE_CHECKING:
    from ..tables.table import Table

POINT, LINE, POLYGON = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_SLICE = 4096


def point_type(table: Table) -> QgsWkbTypes.Type:
    """A single point, with Z and M if the table's points have them."""
    return QgsWkbTypes.zmType(POINT, table.has_z, table.has_m)


def kept_names(originals: Sequence[str], reserved: Sequence[str], most_bytes: int = 0) -> list[str]:
    """The input's column names, each with a suffix if it clashes, ignoring case, with ours or an earlier one."""
    taken, names = {name.lower() for name in reserved}, []
    later = {name.lower() for name in originals}

    def fitted(stem: str, suffix: str) -> str:
        return (stem.encode()[: most_bytes - len(suffix)].decode(errors="ignore") if most_bytes else stem) + suffix

    for original in originals:
        name = fitted(original, "")
        if name.lower() in taken:
            # H beside h keeps its meaning, where a mere number would lose it.
            role = [(headers.recognise(original) or ("",))[0]] if headers.is_bare_height(original) else []
            spares = (spare for number in count(1) for spare in (*role, fitted(original, f"_{number}")))
            name = next(spare for spare in spares if spare.lower() not in taken and spare.lower() not in later)
        taken.add(name.lower())
        names.append(name)
    return names


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    risky = (
        isinstance(value, str)
        and value.lstrip()[:1] in ("=", "+", "-", "@")
        and len(value) > 1
        and not is_numeric(value)
    )
    return f"'{value}" if risky else value


def _values(column: Any) -> Sequence[Any]:
    if not isinstance(column, np.ndarray):
        return column
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        return [value if math.isfinite(value) else None for value in column.tolist()]
    return column.tolist()


@contextmanager
def _reported(name: str) -> Iterator[None]:
    try:
        yield
    except WriteError as error:
        raise write_failure(name, error) from None


class LayerWriter:
    """Does nothing for an optional output that is not wanted. A `quiet` layer is not loaded when it is empty."""

    def __init__(
        self,
        job: Job,
        name: str,
        added: Mapping[str, type],
        wkb_type: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        table: Table | None = None,
        quiet: bool = False,
    ) -> None:
        self._job, self._name, self._wkb_type, self._crs, self._quiet = job, name, wkb_type, crs, quiet
        self._sink: QgisSink | GeoPackageSink | None = None
        self._staged: Path | None = None
        self._written, self._is_package = 0, False
        self.wanted = job.outputs.wanted(name)
        self.style: Style | None = None
        place = job.outputs.staged_place(name)
        self._suffix = place.path.suffix.lower() if place else ""
        self._is_text = self._suffix in (".csv", ".tsv")
        reserved = list(added)
        # A GeoPackage takes a column called fid as its key, and refuses repeats.
        if table and self._suffix in (".gpkg", ".sqlite"):
            keys = [table.headers[index].lower() for index in table.origin.key_columns]
            reserved += [key for key in ("fid", "geom") if keys != [key]]
        names = kept_names(table.headers if table else (), reserved, 10 if self._suffix in (".shp", ".dbf") else 0)
        self.name_field = names[table.name_column] if table and table.name_column is not None else ""
        self._fields = QgsFields()
        for field, kept in zip(table.fields if table else (), names):
            copy = QgsField(field)
            copy.setName(_inert(kept) if self._is_text else kept)
            if table and table.origin.encoding and not field.isNumeric() and field.length():
                copy.setLength(min(254, field.length() * 3 // 2 + 1))  # Korean takes three bytes in UTF-8, two in CP949
            self._fields.append(copy)
        for field_name, kind in added.items():
            self._fields.append(make_field(field_name, kind))
        if self.wanted:
            with _reported(name):
                self._sink = self._open()
            job.outputs.closers.append(self._close)

    def _open(self) -> QgisSink | GeoPackageSink:
        job, parameters = self._job, self._job.parameters
        if self._suffix:
            self._staged = job.outputs.stage(self._name)
            staged = QgsProcessingOutputLayerDefinition(str(self._staged))
            staged.createOptions = {"fileEncoding": "UTF-8"}
            parameters = {self._name: staged}
        self._is_package = self._suffix == ".gpkg" and self._wkb_type != NO_GEOMETRY
        # The mark lets Excel read Korean text.
        options = ["WRITE_BOM=YES"] if self._is_text else ["SPATIAL_INDEX=NO"] if self._is_package else []
        try:
            sink, destination = job.tool.parameterAsSink(
                parameters, self._name, job.context, self._fields, self._wkb_type, self._crs, layerOptions=options
            )
        except QgsProcessingException as error:
            raise WriteError(error) from None
        if sink is None:
            raise WriteError(job.outputs.destination(self._name))
        job.outputs.results.setdefault(self._name, destination)
        through_qgis = QgisSink(sink, self._fields)
        if self._staged and self._is_package and GeoPackageSink.takes(self._fields, self._wkb_type):
            through_qgis.close()
            return GeoPackageSink(self._staged, self._fields, self._wkb_type)
        return through_qgis

    def write(self, columns: Sequence[Any], blobs: Sequence[bytes] | None = None, keep: Array | None = None) -> None:
        """Write the input's columns followed by ours, with geometries as WKB. `keep` is a mask over the rows."""
        if self._sink is None:
            return
        total = len(columns[0] if columns else blobs or ())
        with _reported(self._name):
            for start in range(0, total, _SLICE):
                self._job.progress(0)
                part, size = slice(start, start + _SLICE), min(_SLICE, total - start)
                values: list[Any] = [_values(column[part]) for column in columns]
                kept = [True] * size if keep is None else keep[part].tolist()
                if self._is_text:
                    values = [map(_inert, column) for column in values]
                self._sink.add(values, [b""] * size if blobs is None else blobs[part], kept)
                self._written += sum(kept)

    def _close(self, succeeded: bool) -> None:
        sink, self._sink = self._sink, None
        if sink is None:
            return
        with _reported(self._name):
            sink.close()
            if not succeeded:
                return
            if self._staged and self._suffix == ".shp" and self._wkb_type == NO_GEOMETRY:
                # A shapefile without shapes is just its .dbf.
                self._staged = self._staged.with_suffix(".dbf")
                self._job.outputs.rename_result(self._name, self._job.outputs.results[self._name][:-4] + ".dbf")
            if self._staged and self._written:
                self._verify(self._staged)
            if self._staged and self._is_package:
                index_geopackage(self._staged, lambda: self._job.cancelled)
        self._job.progress(1)
        destination = self._job.outputs.results[self._name]
        if self._quiet and not self._written:
            self._job.outputs.do_not_load(destination)
        elif self.style is not None:
            self._job.outputs.styles.append(PendingStyle(destination, self.style))

    def _verify(self, path: Path) -> None:
        """Some drivers drop features without a word."""
        dataset = attempt(gdal.OpenEx, str(path), gdal.OF_VECTOR)
        found = dataset.GetLayer(0).GetFeatureCount() if dataset and dataset.GetLayerCount() else 0
        if found < self._written:
            raise WriteError(tr("only {found} of {count} features arrived", found=found, count=self._written))
