"""A table as every tool sees it, whether it comes from a layer, a text file or a workbook."""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from itertools import takewhile
from operator import eq

from qgis.core import QgsField, QgsWkbTypes

from ...geodesy.formats import headers
from ...geodesy.messages import GeodesyError, listing, tr
from ..tool.capture import Input
from ..tool.job import Job
from ..tool.parameters import column_title, field_parameter
from .batch import Batch

BATCH_SIZE = 4096
BATCH_BYTES = 4_000_000
"""Large shapes make a short batch, so that memory stays flat."""
_UNNAMED = re.compile(r"field_?[0-9]+", re.IGNORECASE)


def _is_point(wkb_type: QgsWkbTypes.Type) -> bool:
    return bool(QgsWkbTypes.flatType(QgsWkbTypes.singleType(wkb_type)) == QgsWkbTypes.Type.Point)


class Table(ABC):
    """Columns are known by position, since headers may repeat. `count` is zero if the source cannot tell."""

    is_file = False

    def __init__(
        self, job: Job, origin: Input, fields: list[QgsField], count: int, wkb_type: QgsWkbTypes.Type, prefix: str
    ) -> None:
        self.job, self.origin, self.fields, self.count, self.wkb_type = job, origin, fields, max(count, 0), wkb_type
        self.title, self.crs, self.prefix = origin.title, origin.crs, prefix
        self.shape_types = {wkb_type}
        """More than `wkb_type` if the layer mixes them."""
        self.headers: list[str] = [field.name() for field in fields]
        self.decimals = ["."] * len(fields)
        self.geometry_columns: dict[str, int] = {}
        """The columns that a text layer's x, y, z and m come from."""
        self.packed = bool(job.tool.parameterDefinition("PACKED")) and job.flag("PACKED")
        named = self.chosen("name")
        self.name_column = next(iter(headers.candidates(self.headers, "name")), None) if named is None else named

    @property
    def is_spatial(self) -> bool:
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @property
    def is_points(self) -> bool:
        """True too for a layer of mixed geometries, whose points can be used."""
        return any(_is_point(kind) or kind == QgsWkbTypes.Type.Unknown for kind in self.shape_types)

    @property
    def has_z(self) -> bool:
        return any(QgsWkbTypes.hasZ(kind) for kind in self.shape_types if _is_point(kind))

    @property
    def has_m(self) -> bool:
        return any(QgsWkbTypes.hasM(kind) for kind in self.shape_types if _is_point(kind))

    @abstractmethod
    def _batches(self) -> Iterator[Batch]: ...

    @abstractmethod
    def sample(self, size: int) -> Batch:
        """Up to `size` rows spread through the table."""

    def batches(self, progress: Callable[[float], None] | None = None) -> Iterator[Batch]:
        """Every row, a batch at a time, reporting progress and honouring cancel."""
        done = 0
        for batch in self._batches():
            (progress or self.job.progress)(done / max(self.count, done + len(batch)))
            done += len(batch)
            yield batch

    def read_all(self, check: Callable[[int], None] | None = None) -> Batch:
        """Every row at once. `check` is given the number of rows before they are held, and may refuse it."""
        whole = Batch.empty(self)
        for batch in self.batches(lambda _: self.job.progress(0)):
            if check:
                check(max(self.count, len(whole) + len(batch)))
            whole.extend(batch)
        return whole

    def texts(self) -> Iterator[str]:
        """Every cell of text."""
        columns = [at for at, field in enumerate(self.fields) if not field.isNumeric()]
        for batch in self.batches(lambda _: self.job.progress(0)) if columns else ():
            yield from (cell for at in columns for cell in batch.columns[at] if type(cell) is str)

    def named(self, name: str) -> int | None:
        """A column by its header, or by the name that QGIS shows for it."""
        shown = self.origin.shown_names
        folded = [index for index, header in enumerate(self.headers) if header.strip().lower() == name.strip().lower()]
        if name in self.headers:
            return self.headers.index(name)
        if len(folded) == 1:
            return folded[0]
        if name in shown and len(shown) == len(self.headers):
            return shown.index(name)
        # X_2 is the second column called X, as GDAL names it.
        stem, _, number = name.rpartition("_")
        twins = [index for index, header in enumerate(self.headers) if header == stem]
        return twins[1] if len(twins) > 1 and number == "2" else None

    def chosen(self, role: str) -> int | None:
        """The column that the user named for a role."""
        parameter = field_parameter(role, self.prefix)
        if not (self.job.tool.parameterDefinition(parameter) and self.job.given(parameter)):
            return None
        column = self.named(self.job.text(parameter))
        if column is None:
            raise GeodesyError(
                tr(
                    "{parameter}: {table} has no column “{name}”. Its columns are: {columns}.",
                    parameter=parameter,
                    table=self.title,
                    name=self.job.text(parameter),
                    columns=listing(self.headers, most=30),
                )
            )
        return column

    def recognised(self, role: str, parameter_role: str = "") -> int | None:
        """The column whose header names a role. Two that name it equally well are refused."""
        found = headers.candidates(self.headers, role)
        if len(found) > 1:
            raise GeodesyError(
                tr(
                    "In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.",
                    table=self.title,
                    columns=listing([self.headers[index] for index in found]),
                    role=column_title(role),
                    parameter=field_parameter(parameter_role or role, self.prefix),
                )
            )
        return found[0] if found else None

    def warn_of_unit(self, unit: str) -> None:
        self.job.warn(
            tr(
                "{table} mentions “{unit}”, which is not applied: numbers are read as they stand. For DD.MMSS, tick "
                "PACKED.",
                table=self.title,
                unit=unit,
            )
        )

    def note(self, role: str, column: int) -> None:
        """Log that a column is used."""
        unit = headers.unread_unit(self.headers[column])
        if unit and not (self.packed and "." in unit):
            self.warn_of_unit(unit)
        self.job.info(
            tr(
                "{role}: column “{header}” of {table}.",
                role=column_title(role),
                header=self.headers[column],
                table=self.title,
            )
        )

    def find(self, role: str) -> int | None:
        """The column for a role, as the user named it or else by its header. The log says what was taken."""
        column = self.chosen(role)
        if column is None and (column := self.recognised(role)) is not None:
            partner = headers.candidates(self.headers, "h_ortho" if role == "h_ell" else "h_ell")
            if headers.is_bare_height(self.headers[column]) and not partner:
                self.job.warn(
                    tr(
                        "Column “{header}” is taken as “{role}”, since h is ellipsoidal and H orthometric by "
                        "convention. The two differ by about 25 m; if this is wrong, name the column under Advanced.",
                        header=self.headers[column],
                        role=column_title(role),
                    )
                )
        if column is not None:
            self.note(role, column)
        return column

    def missing(self, *roles: str) -> GeodesyError:
        return GeodesyError(
            tr(
                "{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. "
                "Its columns are: {columns}.",
                table=self.title,
                roles=", ".join(map(column_title, roles)),
                parameters=", ".join(field_parameter(role, self.prefix) for role in roles),
                headers=", ".join(roles),
                columns=listing(self.headers, most=30),
            )
        )

    def find_all(self, *roles: str) -> list[int]:
        """Columns that only make sense together: all of them, or an empty list if there is none."""
        found = {role: self.find(role) for role in roles}
        present = [column for column in found.values() if column is not None]
        if present and len(present) < len(roles):
            raise self.missing(*(role for role, column in found.items() if column is None))
        if len(set(present)) < len(present):
            raise GeodesyError(
                tr(
                    "One column of {table} is named twice in {parameters}. If two share a header, call the second X_2.",
                    table=self.title,
                    parameters=", ".join(field_parameter(role, self.prefix) for role in roles),
                )
            )
        return present

    def need(self, *roles: str) -> list[int]:
        found = self.find_all(*roles)
        if not found:
            raise self.missing(*roles)
        return found

    def angle_columns(self, column: int) -> tuple[list[int], bool]:
        """The columns after this one that may hold its minutes and seconds, and whether their headers say so.

        A header merged over several cells leaves the later ones without a name.
        """
        following = self.headers[column + 1 : column + 3]
        named = list(takewhile(bool, map(eq, map(headers.angle_part, following), "ms")))
        unnamed = [] if _UNNAMED.fullmatch(self.headers[column]) else list(takewhile(_UNNAMED.fullmatch, following))
        return [column + 1 + at for at in range(len(named) or len(unnamed))], bool(named)
