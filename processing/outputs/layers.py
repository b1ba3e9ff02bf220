"""Vector outputs: the input's columns, then ours, written a batch at a time and checked."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import compress, count, islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...geodesy.arrays import Array
from ...geodesy.formats import headers
from ...geodesy.formats.layout import is_numeric
from ...geodesy.messages import GeodesyError, excerpt, listing, tr
from ..base.compat import make_field
from ..base.crs import require_definition
from ..base.main_thread import on_main_thread
from ..tool.job import Job
from . import formats, geopackages, reopening
from .formats import TextLimits
from .sinks import GeoPackageSink, QgisSink, WriteError, geometry_of
from .staging import write_failure
from .styling import PendingStyle, Style

if TYPE_CHECKING:
    from ..inputs.table import Table

POINT, LINE, POLYGON = QgsWkbTypes.Type.Point, QgsWkbTypes.Type.LineString, QgsWkbTypes.Type.Polygon
NO_GEOMETRY = QgsWkbTypes.Type.NoGeometry
_SLICE = 4096
_UNLIMITED = TextLimits()


def point_type(table: Table) -> QgsWkbTypes.Type:
    """A single point, with Z and M if the table's points have them."""
    return QgsWkbTypes.zmType(POINT, table.has_z, table.has_m)


def kept_names(originals: Sequence[str], reserved: Sequence[str], limits: TextLimits = _UNLIMITED) -> list[str]:
    """The input's column names, each with a suffix if it clashes, ignoring case, with ours or an earlier one."""
    taken, names = {name.lower() for name in reserved}, []
    later = {name.lower() for name in originals}
    for original in originals:
        name = limits.name(original)
        if name.lower() in taken:
            # H beside h keeps its meaning, where a mere number would lose it.
            role = [(headers.recognise(original) or ("",))[0]] if headers.is_bare_height(original) else []
            spares = (spare for number in count(1) for spare in (*role, limits.name(original, f"_{number}")))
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
    except OSError as error:
        raise write_failure(name, error.strerror) from None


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
        self._job, self._name, self._crs, self._quiet = job, name, crs, quiet
        self._sink: QgisSink | GeoPackageSink | None = None
        self._staged: Path | None = None
        self._written = 0
        self._first_shapes: list[QgsGeometry] = []
        self._spoiled: dict[str, list[Any]] = defaultdict(lambda: [0, ""])
        self.wanted = job.outputs.wanted(name)
        self.style: Style | None = None
        self.name_field = ""
        if not self.wanted:
            return
        require_definition(crs, name)
        place = job.outputs.staged_place(name)
        self._suffix = place.suffix if place else ""
        self._wkb_type = self._held_type(wkb_type, shapes_are_the_result=not (added or quiet))
        self._limits = formats.text_limits(
            self._suffix, job.outputs.encoding(name), table.headers if table else (), table.texts() if table else ()
        )
        self._fields = self._kept_fields(table, list(added)) if table else QgsFields()
        for field_name, kind in added.items():
            self._fields.append(make_field(field_name, kind))
        with _reported(name):
            self._sink = self._open_file() if place else on_main_thread(self._open_in_place, job.context)
        job.outputs.closers.append(self._close)

    def _held_type(self, wkb_type: QgsWkbTypes.Type, shapes_are_the_result: bool) -> QgsWkbTypes.Type:
        """The geometry type, or none if the format holds no such shapes."""
        if wkb_type != NO_GEOMETRY and self._suffix in formats.NO_SHAPES:
            text = tr("{name}: a {format} file holds no geometry.", name=self._name, format=self._suffix)
            (self._job.warn if shapes_are_the_result else self._job.info)(text)
            return NO_GEOMETRY
        one_kind = self._suffix in formats.ONE_KIND_OF_SHAPE or self._job.outputs.is_temporary(self._name)
        if wkb_type != QgsWkbTypes.Type.Unknown or not one_kind:
            return wkb_type
        if self._quiet:
            return NO_GEOMETRY
        raise GeodesyError(
            tr(
                "The layer mixes points, lines or polygons, and a shapefile, geodatabase or temporary layer holds "
                "one kind only. Save {name} as a GeoPackage, or add each kind to QGIS and run on it alone.",
                name=self._name,
            )
        )

    def _kept_fields(self, table: Table, reserved: list[str]) -> QgsFields:
        # A GeoPackage takes a column called fid as its key, and refuses repeats.
        if self._suffix in (".gpkg", ".sqlite"):
            keys = [table.headers[index].lower() for index in table.origin.key_columns]
            reserved += [key for key in ("fid", "geom") if keys != [key]]
        names = kept_names(table.headers, reserved, self._limits)
        if cut := [f"{old} → {new}" for old, new in zip(table.headers, names) if self._limits.name(old) != old]:
            self._job.warn(
                tr(
                    "{name}: these column names do not fit a {format} file in {encoding}: {columns}. A GeoPackage "
                    "keeps them whole.",
                    name=self._name,
                    format=self._suffix,
                    encoding=self._limits.encoding,
                    columns=listing(cut, most=30),
                )
            )
        self.name_field = "" if table.name_column is None else names[table.name_column]
        fields = QgsFields()
        for field, kept in zip(table.fields, names):
            copy = QgsField(field)
            copy.setName(_inert(kept) if self._suffix in formats.TEXT else kept)
            if field.type() == make_field("", str).type() and field.length() and self._suffix in formats.MAPINFO:
                copy.setLength(self._limits.value_bytes)
            elif table.origin.encoding and not field.isNumeric() and field.length():
                copy.setLength(min(254, field.length() * 3 // 2 + 1))  # Korean takes three bytes in UTF-8, two in CP949
            fields.append(copy)
        return fields

    def _open_in_place(self) -> QgisSink:
        job = self._job
        try:
            sink, destination = job.tool.parameterAsSink(
                job.parameters, self._name, job.context, self._fields, self._wkb_type, self._crs
            )
        except QgsProcessingException as error:
            raise WriteError(error) from None
        if sink is None:
            raise WriteError(job.outputs.destination(self._name))
        job.outputs.results[self._name] = destination
        return QgisSink(sink, self._fields)

    def _open_file(self) -> QgisSink | GeoPackageSink:
        path = self._staged = self._job.outputs.stage(self._name)
        transformations = self._job.context.transformContext()
        writer = on_main_thread(
            lambda: formats.open_writer(
                path, self._fields, self._wkb_type, self._crs, self._limits.encoding, transformations
            )
        )
        through_qgis = QgisSink(writer, self._fields, self._suffix == ".shp" and QgsWkbTypes.hasZ(self._wkb_type))
        if self._suffix == ".gpkg" and GeoPackageSink.takes(self._fields, self._wkb_type):
            through_qgis.close()
            return GeoPackageSink(path, self._fields, self._wkb_type)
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
                shapes = [b""] * size if blobs is None or self._wkb_type == NO_GEOMETRY else blobs[part]
                if self._suffix in formats.TEXT:
                    values = [list(map(_inert, column)) for column in values]
                if not self._limits.hold_everything:
                    values = [self._fitted(*pair, kept) for pair in zip(self._fields.names(), values)]
                self._sink.add(values, shapes, kept)
                self._written += sum(kept)
                filled = (
                    shape for shape in map(geometry_of, filter(None, compress(shapes, kept))) if not shape.isEmpty()
                )
                self._first_shapes += islice(filled, reopening.SHAPES_COMPARED - len(self._first_shapes))

    def _fitted(self, name: str, column: Sequence[Any], kept: list[bool]) -> list[Any]:
        """The values as the format holds them, counting those that change."""
        fitted = [self._limits.value(value) if type(value) is str else value for value in column]
        for old, new in compress(zip(column, fitted), kept):
            if old is not new and old != new:
                self._spoiled[name] = [self._spoiled[name][0] + 1, self._spoiled[name][1] or old]
        return fitted

    def _close(self, succeeded: bool) -> None:
        sink, self._sink = self._sink, None
        if sink is None:
            return
        with _reported(self._name):
            sink.close()
            if not succeeded:
                return
            if self._staged:
                self._finish_file(self._staged)
        self._job.progress(1)
        destination = self._job.outputs.results[self._name]
        if self._quiet and not self._written:
            self._job.outputs.do_not_load(destination)
        else:
            self._job.outputs.styles.append(PendingStyle(destination, self.style, crs=self._crs))

    def _finish_file(self, staged: Path) -> None:
        job, path = self._job, formats.written_file(staged)
        if path != staged:
            job.outputs.rename_result(self._name, str(Path(job.outputs.results[self._name]).with_suffix(path.suffix)))
        if self._spoiled:
            job.warn(
                tr(
                    "{name}: a {format} file in {encoding} cuts these values short, or writes ? for letters that it "
                    "lacks: {values}. A GeoPackage keeps them whole.",
                    name=self._name,
                    format=self._suffix,
                    encoding=self._limits.encoding,
                    values=listing(
                        [f"{name} ×{rows} (“{excerpt(first, 30)}”)" for name, (rows, first) in self._spoiled.items()]
                    ),
                )
            )
        if self._written:
            # These were fitted beforehand, and GDAL may not read them in their encoding.
            names = [] if self._suffix in formats.TEXT + formats.SHAPEFILE else self._fields.names()
            meant = reopening.Meant(self._name, self._written, names, self._crs, self._first_shapes)
            for warning in reopening.compare(path, meant):
                job.warn(warning)
        if self._suffix == ".gpkg" and self._wkb_type != NO_GEOMETRY:
            geopackages.finish(path, lambda: job.cancelled)
