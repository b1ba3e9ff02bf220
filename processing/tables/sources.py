"""The two kinds of table, and the choice between them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsField, QgsProcessingFeatureSource, QgsWkbTypes

from ...geodesy.formats.delimited import DelimitedFile, Record
from ...geodesy.formats.sheets import Sheet
from ...geodesy.formats.text import detect_encoding
from ...geodesy.messages import GeodesyError, listing, tr
from ..compat import make_field
from ..job import Job
from .batch import Batch
from .inputs import WORKBOOK_SUFFIXES, Input
from .table import BATCH_SIZE, Table
from .workbooks import read_workbook


class LayerTable(Table):
    """A layer, read through QGIS."""

    def __init__(self, job: Job, origin: Input, prefix: str) -> None:
        source = origin.source
        super().__init__(
            job, origin, [QgsField(field) for field in source.fields()], source.featureCount(), source.wkbType(), prefix
        )
        if origin.encoding:
            job.info(tr("{table} is read as {encoding}.", table=self.title, encoding=origin.encoding))

    def features(self, request: QgsFeatureRequest) -> Any:
        # Moving a vertex does not need the shape to be valid.
        return self.origin.source.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)

    def _batch(self, features: Any, size: int) -> Batch:
        ids: list[int] = []
        # One flat list of cells gives the garbage collector nothing to chase, as a list for each row would.
        cells: list[Any] = []
        blobs, weight, feature, spatial = [], 0, QgsFeature(), self.is_spatial
        # Large shapes make a short batch, so that memory stays flat.
        while len(ids) < size and weight < 4_000_000 and features.nextFeature(feature):
            ids.append(feature.id())
            cells += feature.attributes()
            blobs.append(blob := feature.geometry().asWkb().data() if spatial else b"")
            weight += len(blob)
        return Batch(self, ids, [cells[at :: len(self.fields)] for at in range(len(self.fields))], blobs)

    def _batches(self) -> Iterator[Batch]:
        features = self.features(QgsFeatureRequest())
        while batch := self._batch(features, BATCH_SIZE):
            yield batch

    def sample(self, size: int) -> Batch:
        head = self._batch(self.features(QgsFeatureRequest()), size)
        if len(head) >= self.count or not head:
            return head
        # Ids are usually consecutive, so evenly spaced ones can be fetched without reading the rest.
        ids = np.unique(np.linspace(head.ids[0], head.ids[0] + self.count - 1, len(head)).astype(int)).tolist()
        spread = self._batch(self.features(QgsFeatureRequest().setFilterFids(ids)), size)
        return spread if len(spread) > len(head) / 2 else head


class FileTable(Table):
    """A text file or a workbook's sheet, read by the core."""

    is_file = True

    def __init__(self, job: Job, origin: Input, prefix: str, sheet: Sheet) -> None:
        self._sheet = sheet
        fields = [make_field(column.name, column.kind) for column in sheet.columns]
        super().__init__(job, origin, fields, sheet.count, QgsWkbTypes.Type.NoGeometry, prefix)
        self.decimals = [column.decimal for column in sheet.columns]
        self.whole_columns = {
            at for at, column in enumerate(sheet.columns) if column.kind is int and sheet.layout.names[at]
        }
        if not sheet.layout.last_line:
            job.warn(
                tr("{table} has no header row, so its columns are called field_1, field_2 and so on.", table=self.title)
            )
        if sheet.assumed_thousands:
            job.warn(
                tr(
                    "In {columns}, a number such as 1,234 is read with a thousands mark. If it is a decimal comma, "
                    "set DECIMAL in “Import a table”.",
                    columns=listing(sheet.assumed_thousands),
                )
            )

    def _batches(self) -> Iterator[Batch]:
        for lines, columns, faults in self._sheet.chunks():
            batch = Batch(self, lines, columns, [b""] * len(lines))
            batch.reasons = {row: f"{batch.place(row)}: {fault}" for row, fault in faults.items()}
            yield batch

    def sample(self, size: int) -> Batch:
        step, seen, whole = -(-self.count // size), 0, Batch.empty(self)
        for batch in self.batches(lambda _: self.job.progress(0)):
            whole.extend(batch.subset(range(-seen % step, len(batch), step)))
            seen += len(batch)
        return whole


def _text_records(job: Job, path: Path, encoding: str) -> tuple[Callable[[], Iterator[Record]], str]:
    """A way to read the file's rows, and the decimal mark to expect."""
    file = DelimitedFile(path, encoding or detect_encoding(path, job.progress))
    job.info(tr("{table} is read as {encoding}.", table=path.name, encoding=file.encoding.upper().replace("-SIG", "")))
    # Spreadsheets separate by semicolons where the comma is the decimal mark, so there 1,234 could be either.
    return file.records, "" if file.separator == ";" else "."


def open_table(
    job: Job, name: str, prefix: str = "", encoding: str = "", decimal: str = "", sheet_name: str = ""
) -> Table:
    """The table that a parameter gives. `prefix` goes before the names of its field parameters."""
    origin = job.inputs.get(name)
    if origin is None:
        raise GeodesyError(tr("{name} could not be opened as a layer or a table. Check its path.", name=name))
    if origin.source is not None or origin.path is None:
        return LayerTable(job, origin, prefix)
    if origin.path.suffix.lower() in WORKBOOK_SUFFIXES:
        rows = read_workbook(job, origin.path, sheet_name or origin.sheet)
        sheet = Sheet(rows.__iter__, decimal, ".", job.progress)
    else:
        records, usual = _text_records(job, origin.path, encoding)
        sheet = Sheet(records, decimal, usual, job.progress)
    if not sheet.count:
        raise GeodesyError(tr("{table} is empty: it has no rows of data. Check the file.", table=origin.title))
    return FileTable(job, origin, prefix, sheet)
