"""What is known of a table apart from its rows: its columns and their roles, and its kind of geometry."""

from __future__ import annotations

import re
from collections.abc import Mapping
from itertools import takewhile
from operator import eq
from types import MappingProxyType
from typing import NamedTuple

from qgis.core import QgsField, QgsWkbTypes

from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError, listing, refusal, tr
from ..base.log import Log
from .origins import Input
from .roles import column_title, field_parameter

_UNNAMED = re.compile(r"field_?[0-9]+", re.IGNORECASE)


class Stated(NamedTuple):
    """What the user has said of a table."""

    columns: Mapping[str, str] = MappingProxyType({})
    """Headers, by the name of the parameter that gives each."""
    prefix: str = ""
    """What the names of those parameters start with."""
    packed: bool = False
    in_gan: bool = False
    encoding: str = ""
    decimal: str = ""
    sheet: str = ""


def _is_point(wkb_type: QgsWkbTypes.Type) -> bool:
    return bool(QgsWkbTypes.flatType(QgsWkbTypes.singleType(wkb_type)) == QgsWkbTypes.Type.Point)


class Schema:
    """Columns are known by position, since headers may repeat."""

    is_file = False
    has_header = True

    def __init__(
        self, log: Log, origin: Input, stated: Stated, fields: list[QgsField], wkb_type: QgsWkbTypes.Type
    ) -> None:
        self.log = log
        self.origin = origin
        self.stated = stated
        self.title = origin.title
        self.crs = origin.crs
        self.fields = fields
        self.headers: list[str] = [field.name() for field in fields]
        self.decimals = ["."] * len(fields)
        self.wkb_type = wkb_type
        self.shape_types = {wkb_type}
        """More than `wkb_type` if the layer mixes them."""
        self.geometry_columns: dict[str, int] = {}
        """The columns that a text layer's x, y, z and m come from."""
        self.name_column = self.likeliest("name")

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

    @property
    def point_type(self) -> QgsWkbTypes.Type:
        """A single point, with Z and M if the table's points have them."""
        return QgsWkbTypes.zmType(QgsWkbTypes.Type.Point, self.has_z, self.has_m)

    def parameter(self, role: str) -> str:
        """The name of the parameter that chooses a role's column."""
        return field_parameter(role, self.stated.prefix)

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
        name = self.stated.columns.get(self.parameter(role))
        column = self.named(name) if name else None
        if name and column is None:
            raise refusal(
                "{parameter}: {table} has no column “{name}”. Its columns are: {columns}.",
                parameter=self.parameter(role),
                table=self.title,
                name=name,
                columns=listing(self.headers, most=30),
            )
        return column

    def likeliest(self, role: str) -> int | None:
        """The column that the user named, or else the first whose header fits. Nothing is logged or refused."""
        column = self.chosen(role)
        return next(iter(headers.candidates(self.headers, role)), None) if column is None else column

    def ambiguous(self, role: str, columns: list[int]) -> GeodesyError:
        return refusal(
            "In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.",
            table=self.title,
            columns=listing([self.headers[index] for index in columns]),
            role=column_title(role),
            parameter=self.parameter(role),
        )

    def recognised(self, role: str) -> int | None:
        """The column whose header names a role. Two that name it equally well are refused."""
        found = headers.candidates(self.headers, role)
        if len(found) > 1:
            raise self.ambiguous(role, found)
        return found[0] if found else None

    def warn_of_unit(self, unit: str) -> None:
        if self.stated.in_gan and unit in ("간", "間"):
            return
        self.log.warn(
            "{table} mentions “{unit}”, which is not applied: numbers are read as they stand. For DD.MMSS, tick "
            "PACKED.",
            table=self.title,
            unit=unit,
        )

    def note(self, role: str, column: int) -> None:
        """Log that a column is used."""
        unit = headers.unread_unit(self.headers[column])
        if unit and not (self.stated.packed and "." in unit):
            self.warn_of_unit(unit)
        self.log.info(
            "{role}: column “{header}” of {table}.",
            role=column_title(role),
            header=self.headers[column],
            table=self.title,
        )

    def find(self, role: str) -> int | None:
        """The column for a role, as the user named it or else by its header. The log says what was taken."""
        column = self.chosen(role)
        if column is None and (column := self.recognised(role)) is not None:
            partner = headers.candidates(self.headers, "h_ortho" if role == "h_ell" else "h_ell")
            if headers.is_bare_height(self.headers[column]) and not partner:
                self.log.warn(
                    "Column “{header}” is taken as “{role}”, since h is ellipsoidal and H orthometric by "
                    "convention. The two differ by about 25 m; if this is wrong, name the column under Advanced.",
                    header=self.headers[column],
                    role=column_title(role),
                )
        if column is not None:
            self.note(role, column)
        return column

    def missing(self, *roles: str) -> GeodesyError:
        return refusal(
            "{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. "
            "Its columns are: {columns}.",
            table=self.title,
            roles=", ".join(map(column_title, roles)),
            parameters=", ".join(map(self.parameter, roles)),
            headers=", ".join(roles),
            columns=listing(self.headers, most=30),
        )

    def find_all(self, *roles: str) -> list[int]:
        """Columns that only make sense together: all of them, or an empty list if there is none."""
        found = {role: self.find(role) for role in roles}
        present = [column for column in found.values() if column is not None]
        if present and len(present) < len(roles):
            raise self.missing(*(role for role, column in found.items() if column is None))
        if len(set(present)) < len(present):
            raise refusal(
                "One column of {table} is named twice in {parameters}. If two share a header, call the second X_2.",
                table=self.title,
                parameters=", ".join(map(self.parameter, roles)),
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

    def unusable(self, details: str = "") -> GeodesyError:
        """The error for a table none of whose rows can be used. The warnings so far may tell why."""
        text = tr("No row of {table} is usable. Check the system and the columns.", table=self.title)
        return GeodesyError("\n".join([text + details, *self.log.warnings]))


def empty_table(title: str) -> GeodesyError:
    return refusal("{table} is empty: it has no rows of data. Check the file.", table=title)
