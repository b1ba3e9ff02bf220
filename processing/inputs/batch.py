"""Some rows of a table, and their cells as numbers, angles or names. A cell that cannot be read rejects its row."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...geodesy.formats.angles import parse_angle
from ...geodesy.formats.numbers import BLANKS, parse_number
from ...geodesy.formats.tables import headers
from ...geodesy.formats.wkb import Vertices
from ...geodesy.messages import GeodesyError, excerpt, refusal, tr
from ...geodesy.numerics.arrays import Array
from ..base.cells import cell_text
from .schema import Schema

_LARGEST = 1e12
_WHOLE_DEGREES = re.compile(r"\D*\d+\D*")


class Batch:
    """`ids` are line numbers or feature ids. `blobs` holds each row's geometry as WKB, empty for none."""

    def __init__(self, schema: Schema, ids: list[int], columns: list[list[Any]], blobs: list[bytes]) -> None:
        self.schema = schema
        self.ids = ids
        self.columns = columns
        self.blobs = blobs
        self.reasons: dict[int, str] = {}

    @classmethod
    def empty(cls, schema: Schema) -> Batch:
        return cls(schema, [], [[] for _ in schema.headers], [])

    def __len__(self) -> int:
        return len(self.ids)

    def subset(self, rows: Iterable[int]) -> Batch:
        picked = list(rows)
        columns = [[column[row] for row in picked] for column in self.columns]
        part = Batch(self.schema, [self.ids[row] for row in picked], columns, [self.blobs[row] for row in picked])
        part.reasons = {new: self.reasons[old] for new, old in enumerate(picked) if old in self.reasons}
        return part

    def usable_rows(self) -> Batch:
        return self.subset(np.flatnonzero(self.usable).tolist())

    def extend(self, other: Batch) -> None:
        self.reasons.update({len(self) + row: reason for row, reason in other.reasons.items()})
        self.ids += other.ids
        self.blobs += other.blobs
        for column, more in zip(self.columns, other.columns):
            column += more

    @property
    def usable(self) -> Array:
        mask = np.ones(len(self), dtype=bool)
        mask[list(self.reasons)] = False
        return mask

    @cached_property
    def vertices(self) -> Vertices:
        return Vertices(self.blobs)

    def place(self, row: int) -> str:
        number = self.ids[row]
        return tr("line {number}", number=number) if self.schema.is_file else tr("feature {number}", number=number)

    def label(self, row: int) -> str:
        """A row's name, if it has one, and where it stands."""
        name = "" if self.schema.name_column is None else excerpt(cell_text(self.columns[self.schema.name_column][row]))
        return f"{name} ({self.place(row)})" if name else self.place(row)

    def reject(self, rows: ArrayLike, cause: str | Callable[[int], str], *columns: int) -> None:
        """Reject the rows of a mask, quoting their cells in `columns`. A row keeps its first reason."""
        for row in np.flatnonzero(rows).tolist():
            self.reject_row(row, cause if isinstance(cause, str) else cause(row), *columns)

    def reject_row(self, row: int, cause: str, *columns: int) -> None:
        if row not in self.reasons:
            cells = [
                f"{self.schema.headers[column]} “{excerpt(cell_text(self.columns[column][row]))}”" for column in columns
            ]
            self.reasons[row] = f"{', '.join([self.place(row), *cells])}: {cause}"

    def texts(self, column: int, required: bool = True) -> list[str]:
        texts = [value.strip() if type(value) is str else cell_text(value) for value in self.columns[column]]
        if required and not BLANKS.isdisjoint(texts):
            self.reject(np.array([text in BLANKS for text in texts]), tr("empty"), column)
        return texts

    def names(self) -> list[str]:
        """Each row's name, or failing that its place."""
        texts = [""] * len(self) if self.schema.name_column is None else self.texts(self.schema.name_column, False)
        return [text or self.place(row) for row, text in enumerate(texts)]

    def _parsed(self, column: int, parse: Callable[[str], float], required: bool, as_text: bool = False) -> Array:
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
        huge = np.abs(values) > _LARGEST
        self.reject(huge, tr("not a finite number"), column)
        values[huge] = math.nan
        if required:
            self.reject(np.isnan(values), tr("empty"), column)
        return values

    def numbers(self, column: int | None, required: bool = True) -> Array:
        """All NaN for a column that is not there."""
        if column is None:
            return np.full(len(self), math.nan)
        decimal = self.schema.decimals[column]
        return self._parsed(column, lambda text: parse_number(text, decimal), required)

    def lengths(self, column: int | None, required: bool = True) -> Array:
        """Metres, whatever unit the header states."""
        return self.numbers(column, required) * (
            1 if column is None else headers.metres_per_unit(self.schema.headers[column])
        )

    def angles(self, column: int | None, axis: str = "", required: bool = True) -> Array:
        """Degrees, from one column or from several that hold degrees, minutes and seconds."""
        if column is None:
            return np.full(len(self), math.nan)
        if (unit := headers.degrees_per_unit(self.schema.headers[column])) != 1:
            return self.numbers(column, required) * unit
        later, stated = self.schema.angle_columns(column)
        packed = self.schema.stated.packed
        if not later:
            return self._parsed(column, lambda text: parse_angle(text, axis, packed), required, packed)
        values = np.full(len(self), math.nan)
        for row, cells in enumerate(zip(*(self.columns[at] for at in (column, *later)))):
            parts = [cell_text(cell) for cell in cells]
            if not (stated or (any(parts[1:]) and _WHOLE_DEGREES.fullmatch(parts[0]))):
                del parts[1:]
            try:
                if any(parts) and not all(parts):
                    raise refusal("empty")
                values[row] = parse_angle(" ".join(parts), axis, packed and len(parts) == 1)
            except GeodesyError as error:
                self.reject_row(row, str(error), column, *later)
        if required:
            self.reject(np.isnan(values), tr("empty"), column)
        return values

    def coordinates(self, column: int) -> Array:
        """Each cell as an angle or a length, whichever it can be, for when the system is not known. Rejects nothing."""
        scratch = Batch(self.schema, self.ids, self.columns, self.blobs)
        angles = scratch.angles(column, required=False)
        return np.where(np.abs(angles) <= 360, angles, scratch.lengths(column, required=False))

    def ordinate(self, index: int) -> Array:
        """X (0), Y (1) or a further number of each row's single point; NaN where there is none."""
        vertices = self.vertices
        result = np.full(len(self), math.nan)
        single = np.bincount(vertices.owner, minlength=len(self))[vertices.owner] == 1
        result[vertices.owner[single]] = vertices.ordinate(index)[single]
        return result

    def z_and_m(self) -> tuple[Array | None, Array | None]:
        """None for what the layer's points do not have."""
        z = self.ordinate(2) if self.schema.has_z else None
        return z, self.ordinate(2 + self.schema.has_z) if self.schema.has_m else None

    def columns_as(self, other: Schema) -> list[list[Any]]:
        """The cells in another table's columns, filling the point's name and those of the same name and type."""
        if other is self.schema:
            return self.columns
        columns = []
        for at, field in enumerate(other.fields):
            own = self.schema.name_column if at == other.name_column else self.schema.named(field.name())
            fits = (
                own is not None
                and self.schema.fields[own].type() == field.type()
                and at not in other.origin.key_columns
            )
            columns.append(self.columns[own] if own is not None and fits else [None] * len(self))
        return columns
