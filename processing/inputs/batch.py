"""A batch of a table's rows, and reading its cells as numbers, angles or names."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...geodesy.formats.angles import parse_angle
from ...geodesy.formats.numbers import BLANKS, parse_number
from ...geodesy.formats.scaled_degrees import parse_scaled_angle
from ...geodesy.formats.tables import headers
from ...geodesy.formats.wkb import Vertices
from ...geodesy.messages import GeodesyError, excerpt, refusal, tr
from ...geodesy.numerics.arrays import Array
from ..base.cells import cell_text
from .angle_columns import WHOLE_NUMBER
from .schema import Schema

# A number beyond this is rejected as if it were infinite.
_LARGEST_NUMBER = 1e12


class Batch:
    """Some rows of a table, held column by column.

    `numbers`, `lengths`, `angles` and `texts` each read one column, given by its index, and return a value for every
    row. A number or angle that cannot be read does not raise: it gives NaN, and its row is marked as rejected, with a
    reason. An empty cell rejects its row too, unless `required` is false. A tool computes on all the rows, may `reject`
    more of them, and then passes the batch to `Rejects.sift`, which returns the mask of the rows to write.

    Throughout, `row` is an index into this batch, counted from zero.
    """

    def __init__(self, schema: Schema, ids: list[int], columns: list[list[Any]], blobs: list[bytes]) -> None:
        self.schema = schema
        """The table that the rows come from."""
        self.ids = ids
        """Each row's line number in its file, or its feature id in its layer."""
        self.columns = columns
        """The cells, as `columns[column][row]`."""
        self.blobs = blobs
        """Each row's geometry as WKB; empty if it has none."""
        self.reasons: dict[int, str] = {}
        """Why each rejected row was rejected, by row."""

    @classmethod
    def empty(cls, schema: Schema) -> Batch:
        """Return a batch with the columns of a table and no rows."""
        return cls(schema, [], [[] for _ in schema.headers], [])

    def __len__(self) -> int:
        return len(self.ids)

    def subset(self, rows: Iterable[int]) -> Batch:
        """Return a new batch of the given rows, in that order. Rejected rows keep their reasons."""
        picked = list(rows)
        subset = Batch(
            self.schema,
            ids=[self.ids[row] for row in picked],
            columns=[[cells[row] for row in picked] for cells in self.columns],
            blobs=[self.blobs[row] for row in picked],
        )
        subset.reasons = {new_row: self.reasons[row] for new_row, row in enumerate(picked) if row in self.reasons}
        return subset

    def usable_rows(self) -> Batch:
        """Return a new batch of the rows that have not been rejected."""
        return self.subset(np.flatnonzero(self.usable).tolist())

    def extend(self, other: Batch) -> None:
        """Append the rows of another batch of the same table. Call this before `vertices`, which is cached."""
        self.reasons.update({len(self) + row: reason for row, reason in other.reasons.items()})
        self.ids += other.ids
        self.blobs += other.blobs
        for cells, other_cells in zip(self.columns, other.columns):
            cells += other_cells

    @property
    def usable(self) -> Array:
        """A mask that is true for each row that has not been rejected so far."""
        mask = np.ones(len(self), dtype=bool)
        mask[list(self.reasons)] = False
        return mask

    @cached_property
    def vertices(self) -> Vertices:
        """The vertices of all the rows' geometries. Its `owner` gives the row of each vertex."""
        return Vertices(self.blobs)

    def place(self, row: int) -> str:
        """Return where a row stands in its source, for a message: “line 7” or “feature 7”."""
        return self.schema.place(self.ids[row])

    def _excerpt(self, row: int, column: int) -> str:
        """Return a cell as text that is short enough to quote in a message."""
        return excerpt(cell_text(self.columns[column][row]))

    def label(self, row: int) -> str:
        """Return a row's name and place for a message, such as “P4 (line 6)”; only the place if it has no name."""
        name_column = self.schema.name_column
        name = "" if name_column is None else self._excerpt(row, name_column)
        return f"{name} ({self.place(row)})" if name else self.place(row)

    def reject(self, rows: ArrayLike, cause: str | Callable[[int], str], *columns: int) -> None:
        """Reject each row for which the mask `rows` is true.

        `cause` is the translated reason, or a function that gives it for a row. The row's cells in `columns` are quoted
        with it. A row that is already rejected keeps its first reason.
        """
        for row in np.flatnonzero(rows).tolist():
            self.reject_row(row, cause if isinstance(cause, str) else cause(row), *columns)

    def reject_row(self, row: int, cause: str, *columns: int) -> None:
        """Reject one row, unless it is rejected already. The reason reads like: line 5, 종선 “없다”: not a number."""
        if row in self.reasons:
            return
        quoted_cells = [f"{self.schema.headers[column]} “{self._excerpt(row, column)}”" for column in columns]
        location = ", ".join([self.place(row), *quoted_cells])
        self.reasons[row] = f"{location}: {cause}"

    def texts(self, column: int, required: bool = True) -> list[str]:
        """Return a column as stripped text. If it is `required`, a blank cell (empty, - or #N/A) rejects its row."""
        texts = [value.strip() if type(value) is str else cell_text(value) for value in self.columns[column]]
        if required and not BLANKS.isdisjoint(texts):
            self.reject(np.array([text in BLANKS for text in texts]), tr("empty"), column)
        return texts

    def names(self) -> list[str]:
        """Return each row's point name. A row without one is named by its place, such as “line 7”."""
        name_column = self.schema.name_column
        texts = [""] * len(self) if name_column is None else self.texts(name_column, required=False)
        return [text or self.place(row) for row, text in enumerate(texts)]

    def _parse_column(self, column: int, parse: Callable[[str], float], required: bool, as_text: bool = False) -> Array:
        """Return a column as floats, with NaN for each cell that is empty or that `parse` refuses.

        A cell that is already a number is taken as it is, unless `as_text` sends it through `parse` too.
        """
        cells = self.columns[column]
        if not as_text and set(map(type, cells)) <= {float, int, type(None)}:
            values = np.array(cells, dtype=float)
        else:
            values = np.full(len(cells), math.nan)
            for row, cell in enumerate(cells):
                try:
                    values[row] = cell if type(cell) is float and not as_text else parse(cell_text(cell))
                except GeodesyError as error:
                    self.reject_row(row, str(error), column)
        too_large = np.abs(values) > _LARGEST_NUMBER
        self.reject(too_large, tr("not a finite number"), column)
        values[too_large] = math.nan
        if required:
            self.reject(np.isnan(values), tr("empty"), column)
        return values

    def numbers(self, column: int | None, required: bool = True) -> Array:
        """Return a column as numbers, with no unit applied. If `column` is None, all are NaN and no row is rejected."""
        if column is None:
            return np.full(len(self), math.nan)
        decimal = self.schema.decimals[column]
        return self._parse_column(column, lambda text: parse_number(text, decimal), required)

    def lengths(self, column: int | None, required: bool = True) -> Array:
        """Return a column in metres, converted from the unit that its header states. Otherwise like `numbers`."""
        metres_per_unit = 1 if column is None else headers.metres_per_unit(self.schema.headers[column])
        return self.numbers(column, required) * metres_per_unit

    def angles(self, column: int | None, axis: str = "", required: bool = True) -> Array:
        """Return a column in decimal degrees. If `column` is None, all are NaN and no row is rejected.

        A cell may hold any spelling of an angle, or its minutes and seconds may be in other columns. A unit in the
        header, such as gon, is converted. `axis` is "lat" or "lon" to check that a letter N, S, E or W suits the axis;
        empty accepts any. Raises GeodesyError if the table has minutes or seconds that cannot be matched to the angle.
        """
        if column is None:
            return np.full(len(self), math.nan)
        self.schema.angle_columns.check(column)
        return self._degrees(column, axis, required)

    def _degrees(self, column: int, axis: str, required: bool) -> Array:
        """Return what `angles` does, without a word to the user, since the column may turn out to hold no angle."""
        degrees_per_unit = headers.degrees_per_unit(self.schema.headers[column])
        if degrees_per_unit != 1:
            return self.numbers(column, required) * degrees_per_unit
        layout = self.schema.angle_columns.layout(column)
        packed = self.schema.stated.packed  # the user said that 37.3015 means 37°30′15″
        if layout.implied_decimals:
            parse = partial(parse_scaled_angle, decimals=layout.implied_decimals, axis=axis, packed=packed)
            return self._parse_column(column, parse, required, as_text=True)
        if not layout.parts:
            return self._parse_column(column, lambda text: parse_angle(text, axis, packed), required, as_text=packed)
        values = self._split_angles([column, *layout.parts], layout.is_split, axis)
        if required:
            self.reject(np.isnan(values), tr("empty"), column)
        return values

    def _split_angles(self, columns: list[int], is_split: bool, axis: str) -> Array:
        """Return decimal degrees from a column of degrees and its columns of minutes and seconds.

        `is_split` is true if every row has to have all the parts. If it is false, the later columns are used only in a
        row that has something in them, and whose degrees are a whole number.
        """
        packed = self.schema.stated.packed
        values = np.full(len(self), math.nan)
        for row, cells in enumerate(zip(*(self.columns[column] for column in columns))):
            parts = [cell_text(cell) for cell in cells]
            has_parts = is_split or (any(parts[1:]) and WHOLE_NUMBER.fullmatch(parts[0]))
            if not has_parts:
                del parts[1:]
            parts[:-1] = [part.removesuffix(".0") for part in parts[:-1]]
            try:
                if any(parts) and not all(parts):
                    raise refusal("empty")
                values[row] = parse_angle(" ".join(parts), axis, packed and len(parts) == 1)
            except GeodesyError as error:
                self.reject_row(row, str(error), *columns)
        return values

    def coordinates(self, column: int) -> Array:
        """Return a column of coordinates whose system is not known yet. No row is rejected.

        A cell that reads as an angle of at most 360° is given in degrees. Any other number is given in metres, and a
        cell that is neither gives NaN.
        """
        # This batch shares the cells but has its own reasons, so what it rejects is forgotten.
        scratch = Batch(self.schema, self.ids, self.columns, self.blobs)
        angles = scratch._degrees(column, axis="", required=False)
        if self.schema.angle_columns.layout(column).is_split:  # or a row with bad seconds would give its bare degrees
            return angles
        return np.where(np.abs(angles) <= 360, angles, scratch.lengths(column, required=False))

    def ordinate(self, index: int) -> Array:
        """Return one coordinate of each row's point geometry; NaN where a row does not have exactly one vertex.

        `index` is 0 for X (east), 1 for Y (north), and 2 or 3 for the Z and M that may follow.
        """
        vertices = self.vertices
        vertex_counts = np.bincount(vertices.owner, minlength=len(self))
        is_only_vertex = vertex_counts[vertices.owner] == 1
        values = np.full(len(self), math.nan)
        values[vertices.owner[is_only_vertex]] = vertices.ordinate(index)[is_only_vertex]
        return values

    def z_and_m(self) -> tuple[Array | None, Array | None]:
        """Return the Z and the M of each row's point. Either is None if the table's points do not have it."""
        z = self.ordinate(2) if self.schema.has_z else None
        m_index = 3 if self.schema.has_z else 2
        m = self.ordinate(m_index) if self.schema.has_m else None
        return z, m

    def columns_as(self, other: Schema) -> list[list[Any]]:
        """Return the cells arranged in the columns of another table.

        The point's name goes into that table's name column, and the other cells into the column of the same name.
        A column is filled with None if there is no match, if the types differ, or if it is part of the other table's
        primary key.
        """
        if other is self.schema:
            return self.columns
        columns = []
        for other_column, field in enumerate(other.fields):
            is_name = other_column == other.name_column
            own_column = self.schema.name_column if is_name else self.schema.named(field.name())
            is_key = other_column in other.origin.key_columns
            if own_column is not None and self.schema.fields[own_column].type() == field.type() and not is_key:
                columns.append(self.columns[own_column])
            else:
                columns.append([None] * len(self))
        return columns
