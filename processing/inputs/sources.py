"""Opening an input as a `Table`: a layer through QGIS, a table file or map sheet through the core, or a raster.

Here `origin` says where the input comes from, and `stated` is what the user said about how to read it. For a
vector layer, `origin.source` is the object through which QGIS gives its features.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsProcessingFeatureSource, QgsWkbTypes

from ... import geodesy
from ...geodesy.catalogue import SYSTEMS
from ...geodesy.formats import wkb
from ...geodesy.formats.tables.delimited import SEPARATORS, DelimitedFile
from ...geodesy.formats.tables.sheets import Sheet
from ...geodesy.formats.text import detect_encoding
from ...geodesy.messages import GeodesyError, listing
from ..base.compat import make_field
from ..base.log import Log
from . import rasters
from .batch import Batch
from .map_sheets import MapLayerTable
from .origins import WORKBOOK_SUFFIXES, Input, read_sidecar, unpack_member
from .packages import plain_rows
from .schema import ReadingOptions, common_type, empty_table_error
from .table import BATCH_BYTES, BATCH_SIZE, MAX_HEAD_ROWS, Table
from .unreadable import refuse_unreadable
from .workbooks import read_workbook

# The widest text field that a shapefile can have, in bytes.
_MAX_FIELD_LENGTH = 254


def _widen_for_utf8(fields: list[QgsField]) -> None:
    """Lengthen the text fields by half, since a Korean letter takes two bytes in CP949 and three in UTF-8."""
    for field in fields:
        if not field.isNumeric() and field.length():
            field.setLength(min(_MAX_FIELD_LENGTH, field.length() * 3 // 2 + 1))


class LayerTable(Table):
    """A vector layer, read through QGIS, or straight from SQLite if it is a whole GeoPackage table as saved."""

    def __init__(self, log: Log, origin: Input, stated: ReadingOptions) -> None:
        fields = [QgsField(field) for field in origin.source.fields()]
        if origin.encoding.name:
            _widen_for_utf8(fields)
        super().__init__(log, origin, stated, fields, origin.source.wkbType())
        self.count = max(origin.source.featureCount(), 0)
        if self.is_spatial and not origin.states_its_type:
            self._scan_geometry_types()
        self._check_prj()
        self._log_encoding()

    def _log_encoding(self) -> None:
        """Say which encoding the file is read in, if we had to find that out, and whether the file states another."""
        encoding = self.origin.encoding
        if encoding.false_label:
            self.log.info(
                "{table} is read as {encoding}, as its bytes show, though it states the encoding {label}.",
                table=self.title,
                encoding=encoding.name,
                label=encoding.false_label,
            )
        elif encoding.name:
            self.log.info("{table} is read as {encoding}.", table=self.title, encoding=encoding.name)

    def _scan_geometry_types(self) -> None:
        """Set the table's geometry type from those of all its features.

        Where a file states no geometry type, QGIS takes that of the first feature, and the others would lose their Z.
        """
        types = set()
        for number, feature in enumerate(self.features(QgsFeatureRequest().setNoAttributes())):
            if number % BATCH_SIZE == 0:
                self.log.check_cancel()
            if feature.hasGeometry():
                types.add(feature.geometry().wkbType())
        if types:
            self.shape_types = types
            self.wkb_type = common_type(types)

    def _check_prj(self) -> None:
        """Warn if a shapefile's .prj has the EPSG code of one system and the parameters of another.

        QGIS goes by the code even when the parameters beside it say otherwise.
        """
        code = self.crs.authid()
        if code not in SYSTEMS:
            return
        # This is empty if the input is no shapefile, or has no .prj.
        prj = b"".join(read_sidecar(self.origin.shapefile, ".prj")).decode("latin-1")
        code_number = code[len("EPSG:") :]
        if f'"{code_number}"]]' not in prj:  # as in AUTHORITY["EPSG","5186"]]
            return
        with suppress(GeodesyError):
            key_by_parameters = geodesy.identify.recognition.recognise(prj).system.key
            if key_by_parameters not in ("", code):
                self.log.warn(
                    "The .prj file of {table} contradicts itself: it has the code {code}, but the parameters of "
                    "{stated}. Choose the right system as SOURCE.",
                    table=self.title,
                    code=code,
                    stated=key_by_parameters,
                )

    def features(self, request: QgsFeatureRequest) -> Any:
        """Return QGIS's iterator over the features for a request, including those whose geometry is invalid."""
        # Moving a vertex does not need the shape to be valid.
        return self.origin.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)

    def _next_batch(self, features: Any, size: int) -> Batch:
        """Return the next `size` rows of a feature iterator: fewer if their shapes are large, and none at its end."""
        ids: list[int] = []
        # One flat list of cells is faster than a list for each row, all of which the garbage collector would scan.
        cells: list[Any] = []
        blobs = []
        geometry_bytes = 0
        feature = QgsFeature()
        is_spatial = self.is_spatial
        while len(ids) < size and geometry_bytes < BATCH_BYTES and features.nextFeature(feature):
            ids.append(feature.id())
            cells += feature.attributes()
            blob = feature.geometry().asWkb().data() if is_spatial else b""
            blobs.append(blob)
            geometry_bytes += len(blob)
        if self.origin.is_drawing:
            cells = [geodesy.dxf.mended_text(cell) if type(cell) is str else cell for cell in cells]
        width = len(self.fields)
        columns = [cells[column::width] for column in range(width)]
        return Batch(self, ids, columns, blobs)

    def _batches(self) -> Iterator[Batch]:
        request = QgsFeatureRequest()
        origin = self.origin
        if origin.is_whole_package and origin.path:
            for rows in plain_rows(origin.path, origin.sheet, self.fields, self.wkb_type):
                if rows is None:  # SQLite has met something that only QGIS can read
                    break
                # If QGIS has to take over, it starts after the rows that SQLite has given.
                request.setFilterExpression(f"$id > {rows.ids[-1]}")
                yield Batch(self, rows.ids, rows.columns, rows.blobs)
            else:  # SQLite has given every row
                return
        features = self.features(request)
        while batch := self._next_batch(features, BATCH_SIZE):
            yield batch

    def sample(self, size: int) -> Batch:
        """Return up to `size` rows, at evenly spaced feature ids if the layer allows that."""
        first_rows = self._next_batch(self.features(QgsFeatureRequest()), size)
        if len(first_rows) >= self.count or not first_rows:
            return first_rows
        # Ids are usually consecutive, so evenly spaced ones can be fetched without reading the rest.
        first_id = first_rows.ids[0]
        spaced_ids = np.linspace(first_id, first_id + self.count - 1, len(first_rows)).astype(int)
        request = QgsFeatureRequest().setFilterFids(np.unique(spaced_ids).tolist())
        spread_rows = self._next_batch(self.features(request), size)
        # If the ids have so many gaps that half of those asked for do not exist, the first rows are the better sample.
        return spread_rows if len(spread_rows) > len(first_rows) / 2 else first_rows


class FileTable(Table):
    """A text file or a workbook's sheet, read by the core.

    `lines` are the numbers of the lines to use; None for all. The table has geometry only if it was given as a text
    layer of points.
    """

    is_file = True

    def __init__(
        self, log: Log, origin: Input, stated: ReadingOptions, sheet: Sheet, lines: frozenset[int] | None
    ) -> None:
        fields = [make_field(column.name, column.kind) for column in sheet.columns]
        super().__init__(log, origin, stated, fields, QgsWkbTypes.Type.NoGeometry)
        self._sheet = sheet
        self._lines = lines
        self.count = sheet.count if lines is None else len(lines)
        self.decimals = [column.decimal for column in sheet.columns]
        self._find_geometry_columns()
        if sheet.layout.title_unit:  # a unit that the title above the header names, but that is not applied
            self.warn_of_unit(sheet.layout.title_unit)
        self.has_header = bool(sheet.layout.last_line)  # the header's last line, or zero
        if not self.has_header:
            self._guess_name_column()
            log.warn(
                "{table} has no header row, so its columns are called field_1, field_2 and so on.", table=self.title
            )
        if sheet.layout.last_note_line:
            log.warn(
                "The first {count} lines of {table} are taken for notes, and are not read.",
                count=sheet.layout.last_note_line,
                table=self.title,
            )
        if sheet.assumed_thousands:
            log.warn(
                "In {columns}, the comma in a number such as 1,234 is read as a thousands mark. If it is a decimal "
                "comma, set DECIMAL in “Import a table”.",
                columns=listing(sheet.assumed_thousands),
            )

    def _find_geometry_columns(self) -> None:
        """Make this a table of points if the text layer's settings name its X and Y columns."""
        columns = {}
        for axis in "xyzm":
            header = self.origin.settings.get(f"{axis}Field")
            column = self.named(header) if header else None
            if column is not None:
                columns[axis] = column
        if "x" in columns and "y" in columns:
            self.geometry_columns = columns
            self.wkb_type = QgsWkbTypes.zmType(QgsWkbTypes.Type.Point, "z" in columns, "m" in columns)
            self.shape_types = {self.wkb_type}

    def _guess_name_column(self) -> None:
        """Take the first column as the point names, if its first rows are distinct and hold no decimal number."""
        cells = self.head.columns[0]
        are_distinct = len(set(cells)) == len(cells)
        if self.name_column is None and are_distinct and float not in map(type, cells):
            self.name_column = 0
            self.log_column("name", 0)

    @cached_property
    def _first_columns(self) -> list[list[Any]]:
        first_chunk = next(self._sheet.chunks())
        step = 1 + len(first_chunk.lines) // MAX_HEAD_ROWS
        return [cells[::step] for cells in first_chunk.columns]

    def first_cells(self, column: int) -> list[Any]:
        # `head` will not do here, because making its points already needs to know how the angles are written.
        return self._first_columns[column]

    def _point_blobs(self, batch: Batch) -> list[bytes]:
        """Return each row's point as WKB, from the geometry columns; empty where X or Y is missing.

        X and Y are in degrees or metres, whichever the columns hold. Z and M are in metres.
        """
        columns = self.geometry_columns
        x = batch.coordinates(columns["x"])
        y = batch.coordinates(columns["y"])
        z = batch.lengths(columns["z"], required=False) if "z" in columns else None
        m = batch.lengths(columns["m"], required=False) if "m" in columns else None
        has_point = np.isfinite(x + y).tolist()
        return [blob if is_known else b"" for blob, is_known in zip(wkb.points(x, y, z, m), has_point)]

    def _batches(self) -> Iterator[Batch]:
        for lines, columns, faults in self._sheet.chunks():
            batch = Batch(self, lines, columns, [b""] * len(lines))
            batch.reasons = {row: f"{batch.place(row)}: {fault}" for row, fault in faults.items()}
            if self.geometry_columns:
                batch.blobs = self._point_blobs(batch)
            if self._lines is not None:
                batch = batch.subset(row for row, line in enumerate(lines) if line in self._lines)
            if batch:
                yield batch

    def sample(self, size: int) -> Batch:
        """Return up to `size` rows, evenly spaced through the file."""
        step = 1 + self.count // size
        rows_read = 0
        sample = Batch.empty(self)
        for batch in self.batches(self.log.check_cancel):
            first_row = -rows_read % step  # carries the spacing on from the batch before
            sample.extend(batch.subset(range(first_row, len(batch), step)))
            rows_read += len(batch)
        return sample


class OutlineTable(Table):
    """A raster as a table of one row and no columns, whose geometry is the polygon that the raster covers."""

    count = 1

    def __init__(self, log: Log, origin: Input, stated: ReadingOptions) -> None:
        super().__init__(log, origin, stated, [], QgsWkbTypes.Type.Polygon)
        # Each corner is a complex number, X + iY, in the raster's own coordinates.
        corners = rasters.outline(rasters.open_georeferenced(log, origin), per_side=1)
        ring = corners[np.newaxis, [0, 1, 2, 3, 0]]
        self._blobs = wkb.lines(ring.real, ring.imag, closed=True)

    def _batches(self) -> Iterator[Batch]:
        yield self.sample(1)

    def sample(self, size: int) -> Batch:
        """Return the one row."""
        return Batch(self, ids=[1], columns=[], blobs=list(self._blobs))


def open_text_file(log: Log, path: Path, encoding: str, settings: Mapping[str, str]) -> DelimitedFile:
    """Open a text file and log its encoding, which is detected if `encoding` is empty.

    `settings` are what the user set when adding the file to QGIS as a delimited text layer; empty if it is not one.
    """
    # A layer's delimiter counts only if it is unusual, since a usual one is often just the dialog's default.
    delimiter = settings.get("delimiter", "")
    unusual_delimiter = delimiter if len(delimiter) == 1 and delimiter not in SEPARATORS else ""
    skip_setting = settings.get("skipLines", "")
    skipped_lines = int(skip_setting) if skip_setting.isdigit() else 0
    file = DelimitedFile(path, encoding or detect_encoding(path, log.progress), unusual_delimiter, skipped_lines)
    log.info("{table} is read as {encoding}.", table=path.name, encoding=file.encoding.upper().replace("-SIG", ""))
    return file


def selected_lines(origin: Input, file: DelimitedFile) -> frozenset[int] | None:
    """Return the line numbers of a text layer's selected features; None if all are used.

    With QGIS's delimited text provider, a feature's id is its line number already. With GDAL (the provider "ogr"), the
    ids count only the lines that are not empty, and the first line after the header is 1.
    """
    if origin.selection is None or origin.provider != "ogr":
        return origin.selection
    filled_lines = (line for line, cells in file.records() if cells)
    gdal_saw_no_header = origin.shown_names[:1] == ("field_1",) and origin.shown_names[-1].startswith("field_")
    first_id = 1 if gdal_saw_no_header else 0  # a header takes the number 0, which no feature has
    return frozenset(line for feature_id, line in enumerate(filled_lines, first_id) if feature_id in origin.selection)


def open_table(log: Log, origin: Input, stated: ReadingOptions) -> Table:
    """Open an input as the kind of table that suits it.

    Raises GeodesyError if a file cannot be read or has no rows.
    """
    if origin.is_raster:
        return OutlineTable(log, origin, stated)
    if origin.map_layer is not None:
        return MapLayerTable(log, origin, stated, origin.map_layer)
    if origin.source is not None or origin.path is None:
        return LayerTable(log, origin, stated)
    refuse_unreadable(origin)
    decimal = stated.decimal
    if not decimal and origin.settings.get("decimalPoint") == ",":
        decimal = ","
    path = unpack_member(origin, log.check_cancel) if origin.member else origin.path
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        rows = read_workbook(log, path, stated.sheet or origin.sheet)
        usual_decimal = "."
        sheet = Sheet(rows.__iter__, decimal, usual_decimal, log.progress)
        lines = origin.selection
    else:
        file = open_text_file(log, path, stated.encoding, origin.settings)
        # Spreadsheets separate by semicolons where the comma is the decimal mark, so there 1,234 could be either.
        # An empty text says that neither mark is the usual one.
        usual_decimal = "" if file.separator == ";" else "."
        sheet = Sheet(file.records, decimal, usual_decimal, log.progress, file.blocks)
        lines = selected_lines(origin, file)
    if not sheet.count:
        raise empty_table_error(origin.title)
    return FileTable(log, origin, stated, sheet, lines)
