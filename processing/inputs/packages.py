"""A GeoPackage table read straight from SQLite, which is several times faster than taking features from QGIS.

Only plain content is taken; whatever needs a conversion is left to QGIS. GDAL's Arrow stream would be as fast, but
GDAL 3.6 returns wrong values through it.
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

_KINDS = {"INTEGER": int, "INT": int, "MEDIUMINT": int, "SMALLINT": int, "REAL": float, "DOUBLE": float, "TEXT": str}
# By the flags of a geometry that is not empty: the header, with no envelope, one in XY, or one in XYZ.
_HEADER_SIZES = {b"GP\0\x01": 8, b"GP\0\x03": 40, b"GP\0\x05": 56}


class Rows(NamedTuple):
    ids: list[int]
    columns: list[list[Any]]
    blobs: list[bytes]


def _plan(database: sqlite3.Connection, table: str, fields: list[QgsField]) -> tuple[str, list[type]] | None:
    """The query and each column's type, if the table has just these fields and all are numbers or text."""
    shape = database.execute("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", [table]).fetchone()
    stored = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", [table]).fetchall()
    stored = [column for column in stored if (column[0],) != shape]
    names = [name for name, _, _ in stored]
    if not (shape and stored and stored[0][1:] == ("INTEGER", 1) and names == [field.name() for field in fields]):
        return None
    kinds = [_KINDS.get(declared.partition("(")[0].upper(), object) for _, declared, _ in stored]
    text = make_field("", str).type()
    for kind, field in zip(kinds, fields):
        if kind is object or not (field.type() == text if kind is str else field.isNumeric()):
            return None
    quoted = QgsSqliteUtils.quotedIdentifier
    columns = ", ".join(map(quoted, [*names, *shape]))
    return f"SELECT {columns} FROM {quoted(table)} ORDER BY 1", kinds  # nosec B608 # names are quoted


def _rows(cursor: sqlite3.Cursor, kinds: list[type], wkb_type: QgsWkbTypes.Type) -> Rows | None:
    """The next batch, which is empty at the end of the table. None if it holds anything unusual."""
    cells: list[Any] = []
    weight = 0
    width = len(kinds) + 1
    step = 256 if QgsWkbTypes.flatType(wkb_type) == QgsWkbTypes.Type.Point else 8  # other shapes may be huge
    while (
        weight < BATCH_BYTES and len(cells) < BATCH_SIZE * width and (rows := cursor.fetchmany(min(step, BATCH_SIZE)))
    ):
        some = [row[-1] for row in rows]
        if set(map(type, some)) != {bytes}:
            return None
        cells += chain.from_iterable(rows)
        weight += sum(map(len, some))
    *columns, shapes = (cells[at::width] for at in range(width))
    blobs = [shape[_HEADER_SIZES.get(shape[:4], len(shape)) :] for shape in shapes]
    plain = {blob[:5] for blob in blobs} <= {struct.pack("<BI", 1, int(wkb_type))} and all(
        set(map(type, column)) <= {kind, type(None)} for kind, column in zip(kinds, columns)
    )
    return Rows(list(columns[0]), columns, blobs) if plain else None


def plain_rows(path: Path, table: str, fields: list[QgsField], wkb_type: QgsWkbTypes.Type) -> Iterator[Rows | None]:
    """Batches in the order of their ids. A None, last, says that QGIS has to read the rest."""
    address = read_only_address(path.absolute())
    with suppress(sqlite3.Error), closing(sqlite3.connect(address, uri=True, check_same_thread=False)) as database:
        if plan := _plan(database, table, fields):
            with closing(database.execute(plan[0])) as cursor:
                while rows := _rows(cursor, plan[1], wkb_type):
                    if not rows.ids:
                        return
                    yield rows
    yield None
