"""Reading a GeoPackage table straight from SQLite, which is several times faster than taking features from QGIS.

Only *plain* content is taken: numbers, text and NULL, and shapes that are all of the table's own geometry type.
Whatever needs a conversion is left to QGIS. GDAL's Arrow stream would be as fast, but GDAL 3.6 returns wrong values
through it.
"""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsField, QgsSqliteUtils, QgsWkbTypes

from ..base.compat import make_field
from ..base.layer_files import read_only_address
from .table import BATCH_BYTES, BATCH_SIZE

_PYTHON_TYPES = {
    "INTEGER": int,
    "INT": int,
    "MEDIUMINT": int,
    "SMALLINT": int,
    "REAL": float,
    "DOUBLE": float,
    "TEXT": str,
}
# A GeoPackage geometry is a header followed by WKB. The header's size in bytes follows from its first four bytes. These
# are those of a little-endian geometry that is not empty, with no envelope, an XY envelope, or an XYZ envelope.
_HEADER_SIZES = {b"GP\0\x01": 8, b"GP\0\x03": 40, b"GP\0\x05": 56}
# Rows to fetch at a time. Shapes other than points may be huge, and a batch must not go far beyond BATCH_BYTES.
_POINTS_PER_FETCH = 256
_SHAPES_PER_FETCH = 8


class Rows(NamedTuple):
    """The content of a `Batch`: each row's feature id, the cells column by column, and each row's WKB."""

    ids: list[int]
    columns: list[list[Any]]
    blobs: list[bytes]


class _TableQuery(NamedTuple):
    """The SQL that selects a table's fields and then its geometry, and the Python type of each field."""

    sql: str
    column_types: list[type]


def _table_query(database: sqlite3.Connection, table: str, fields: list[QgsField]) -> _TableQuery | None:
    """Return the query that reads a table, or None if the table has to be left to QGIS.

    It must have a geometry, an integer primary key as its first column, and exactly `fields`, all numbers or text.
    """
    geometry_row = database.execute(
        "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table]
    ).fetchone()
    if not geometry_row:
        return None
    (geometry_name,) = geometry_row
    stored_columns = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", [table]).fetchall()
    attributes = [(name, sql_type, key) for name, sql_type, key in stored_columns if name != geometry_name]
    names = [name for name, _, _ in attributes]
    if not attributes or names != [field.name() for field in fields]:
        return None
    _, first_type, first_key_position = attributes[0]
    if first_type != "INTEGER" or first_key_position != 1:  # SQLite counts key columns from 1, and gives others 0
        return None

    text_type = make_field("", str).type()
    column_types = []
    for (_, sql_type, _), field in zip(attributes, fields):
        column_type = _PYTHON_TYPES.get(sql_type.partition("(")[0].upper())  # TEXT(20) is TEXT
        qgis_agrees = field.type() == text_type if column_type is str else field.isNumeric()
        if column_type is None or not qgis_agrees:
            return None
        column_types.append(column_type)

    quoted = QgsSqliteUtils.quotedIdentifier
    selected = ", ".join(map(quoted, [*names, geometry_name]))
    sql = f"SELECT {selected} FROM {quoted(table)} ORDER BY 1"  # nosec B608 # names are quoted
    return _TableQuery(sql=sql, column_types=column_types)


def _is_plain(rows: Rows, column_types: list[type], wkb_type: QgsWkbTypes.Type) -> bool:
    """Return whether every shape is little-endian WKB of `wkb_type`, and every cell is NULL or of its column's type."""
    wkb_start = struct.pack("<BI", 1, int(wkb_type))
    if not all(blob.startswith(wkb_start) for blob in rows.blobs):
        return False
    return all(
        set(map(type, cells)) <= {column_type, type(None)} for column_type, cells in zip(column_types, rows.columns)
    )


def _next_rows(cursor: sqlite3.Cursor, column_types: list[type], wkb_type: QgsWkbTypes.Type) -> Rows | None:
    """Return the next batch of rows, which is empty at the end of the table; None if the batch is not plain."""
    is_points = QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point
    fetch_size = min(_POINTS_PER_FETCH if is_points else _SHAPES_PER_FETCH, BATCH_SIZE)
    width = len(column_types) + 1  # the geometry comes last
    cells: list[Any] = []
    geometry_bytes = 0
    while geometry_bytes < BATCH_BYTES and len(cells) < BATCH_SIZE * width:
        fetched = cursor.fetchmany(fetch_size)
        if not fetched:
            break
        fetched_shapes = [row[-1] for row in fetched]
        if set(map(type, fetched_shapes)) != {bytes}:
            return None
        cells += chain.from_iterable(fetched)
        geometry_bytes += sum(map(len, fetched_shapes))
    *columns, shapes = (cells[column::width] for column in range(width))
    # A shape with any other header is cut down to nothing, and so is not plain.
    blobs = [shape[_HEADER_SIZES.get(shape[:4], len(shape)) :] for shape in shapes]
    rows = Rows(ids=list(columns[0]), columns=columns, blobs=blobs)
    return rows if _is_plain(rows, column_types, wkb_type) else None


def plain_rows(path: Path, table: str, fields: list[QgsField], wkb_type: QgsWkbTypes.Type) -> Iterator[Rows | None]:
    """Yield a GeoPackage table's rows in batches, in the order of their ids.

    `fields` and `wkb_type` are what QGIS sees in the table. If something cannot be read here, None is yielded last,
    and the caller has to read the remaining rows through QGIS.
    """
    address = read_only_address(path.absolute())
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True, check_same_thread=False)) as database:
        query = _table_query(database, table, fields)
        if query:
            with closing(database.execute(query.sql)) as cursor:
                while rows := _next_rows(cursor, query.column_types, wkb_type):
                    if not rows.ids:
                        return
                    yield rows
    yield None
