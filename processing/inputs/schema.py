"""What is known of a table apart from its rows: its columns and their roles, and its kind of geometry."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from types import MappingProxyType
from typing import Any, NamedTuple

from qgis.core import QgsField, QgsWkbTypes

from ...geodesy.formats.tables import headers
from ...geodesy.messages import GeodesyError, listing, refusal, tr
from ..base.log import Log
from .angle_columns import AngleColumns
from .origins import Input
from .roles import column_title, field_parameter

_MAX_LISTED_HEADERS = 30


class ReadingOptions(NamedTuple):
    """What the user has said, in the tool's parameters, about how to read a table."""

    columns: Mapping[str, str] = MappingProxyType({})
    """The header that each field parameter names, by the parameter's name; an empty string where it is not set."""
    prefix: str = ""
    """What the names of those parameters start with, such as CONTROL_."""
    packed: bool = False
    """Whether angles are written as DD.MMSS, so that 37.3015 means 37°30′15″."""
    in_gan: bool = False
    """Whether the coordinates are in 간 (20/11 m) rather than metres."""
    encoding: str = ""
    """The encoding of a text file; empty to detect it."""
    decimal: str = ""
    """The decimal mark, "." or ","; empty to tell it from the numbers."""
    sheet: str = ""
    """The sheet of a workbook; empty for the one that the input names, or else the first that has cells."""


def _is_point(wkb_type: QgsWkbTypes.Type) -> bool:
    """Return whether a geometry type is a point or a multipoint, with or without Z and M."""
    return bool(QgsWkbTypes.flatType(QgsWkbTypes.singleType(wkb_type)) == QgsWkbTypes.Type.Point)


def common_type(types: Collection[QgsWkbTypes.Type]) -> QgsWkbTypes.Type:
    """Return the simplest geometry type that holds all of `types`; Unknown if they mix points, lines or polygons."""
    flat = {QgsWkbTypes.flatType(kind) for kind in types}
    if len(flat) > 1 and any(map(QgsWkbTypes.isCurvedType, flat)):
        flat = set(map(QgsWkbTypes.curveType, flat))
    if len(flat) > 1:
        flat = set(map(QgsWkbTypes.multiType, flat))
    if len(flat) > 1:
        return QgsWkbTypes.Type.Unknown
    has_z = any(map(QgsWkbTypes.hasZ, types))
    has_m = any(map(QgsWkbTypes.hasM, types))
    return QgsWkbTypes.zmType(flat.pop(), has_z, has_m)


class Schema:
    """The columns and geometry type of a table, and the ways to find a column by its role.

    A column is known by its index, since headers may repeat. A role is what a column stands for, such as "h_ortho".
    A tool usually calls `need` for the columns that it cannot do without, and `find` for an optional one. Both take
    the column that the user named, or else the one whose header fits, and say in the log which they took.
    """

    is_file = False
    """Whether the rows are lines of a text file or workbook, rather than features of a layer."""
    has_header = True
    """False for a file without a header row. Its columns are then called field_1, field_2 and so on."""

    def __init__(
        self, log: Log, origin: Input, stated: ReadingOptions, fields: list[QgsField], wkb_type: QgsWkbTypes.Type
    ) -> None:
        self.log = log
        self.origin = origin
        """Where the table comes from."""
        self.stated = stated
        """What the user has said about how to read it."""
        self.title = origin.title
        self.crs = origin.crs
        self.fields = fields
        self.headers: list[str] = [field.name() for field in fields]
        self.decimals = ["."] * len(fields)
        """Each column's decimal mark: "." or ",", or empty where nothing tells which."""
        self.wkb_type = wkb_type
        self.shape_types = {wkb_type}
        """The geometry types that occur. There are several if the layer mixes them."""
        self.geometry_columns: dict[str, int] = {}
        """For a text layer of points, the column that each of "x", "y", "z" and "m" comes from."""
        self.angle_columns = AngleColumns(log, self.headers, self.first_cells, self._chosen_coordinates, stated.packed)
        """How each of the table's angles is written."""
        self.name_column = self.likeliest("name")
        """The column of point names, or None."""

    @property
    def is_spatial(self) -> bool:
        """Whether the table has geometry."""
        return bool(self.wkb_type != QgsWkbTypes.Type.NoGeometry)

    @property
    def is_points(self) -> bool:
        """Whether the table may hold points. This includes a layer of mixed geometries, whose points can be used."""
        return any(_is_point(kind) or kind == QgsWkbTypes.Type.Unknown for kind in self.shape_types)

    @property
    def has_z(self) -> bool:
        """Whether the table's points have Z. Lines and polygons do not count."""
        return any(QgsWkbTypes.hasZ(kind) for kind in self.shape_types if _is_point(kind))

    @property
    def has_m(self) -> bool:
        """Whether the table's points have M. Lines and polygons do not count."""
        return any(QgsWkbTypes.hasM(kind) for kind in self.shape_types if _is_point(kind))

    @property
    def point_type(self) -> QgsWkbTypes.Type:
        """The geometry type for an output of these rows as single points, with Z and M if the table's have them."""
        return QgsWkbTypes.zmType(QgsWkbTypes.Type.Point, self.has_z, self.has_m)

    def place(self, row_id: int) -> str:
        """Return where the row with an id stands in its source, for a message: “line 7” or “feature 7”."""
        return tr("line {number}", number=row_id) if self.is_file else tr("feature {number}", number=row_id)

    def parameter(self, role: str) -> str:
        """Return the name of the parameter that chooses a role's column in this table."""
        return field_parameter(role, self.stated.prefix)

    def named(self, name: str) -> int | None:
        """Return the column that has a given name, or None.

        The name is tried as the exact header, then without regard to case and padding, then as the name that QGIS
        shows, which may be garbled, and last as X_2, which is GDAL's name for the second column called X.
        """
        if name in self.headers:
            return self.headers.index(name)
        folded_name = name.strip().lower()
        loose_matches = [column for column, header in enumerate(self.headers) if header.strip().lower() == folded_name]
        if len(loose_matches) == 1:
            return loose_matches[0]
        shown_names = self.origin.shown_names
        if name in shown_names and len(shown_names) == len(self.headers):
            return shown_names.index(name)
        stem, _, number = name.rpartition("_")
        same_header = [column for column, header in enumerate(self.headers) if header == stem]
        return same_header[1] if len(same_header) > 1 and number == "2" else None

    def chosen(self, role: str) -> int | None:
        """Return the column that the user named for a role, or None. Raises GeodesyError if there is no such column."""
        name = self.stated.columns.get(self.parameter(role))
        column = self.named(name) if name else None
        if name and column is None:
            raise refusal(
                "{parameter}: {table} has no column “{name}”. Its columns are: {columns}.",
                parameter=self.parameter(role),
                table=self.title,
                name=name,
                columns=listing(self.headers, most=_MAX_LISTED_HEADERS),
            )
        return column

    def _chosen_coordinates(self) -> list[int | None]:
        return [self.chosen(role) for role in ("north", "east", "lat", "lon")]

    def likeliest(self, role: str) -> int | None:
        """Return the column that the user named for a role, or else the first whose header fits best, or None.

        Unlike `find`, this logs nothing and accepts a tie between headers.
        """
        column = self.chosen(role)
        if column is not None:
            return column
        candidates = headers.candidates(self.headers, role)
        return candidates[0] if candidates else None

    def ambiguous(self, role: str, columns: list[int]) -> GeodesyError:
        """Return the error to raise when each of several columns could have a role."""
        return refusal(
            "In {table}, the columns {columns} could each be “{role}”. Name the right one in {parameter}.",
            table=self.title,
            columns=listing([self.headers[index] for index in columns]),
            role=column_title(role),
            parameter=self.parameter(role),
        )

    def recognised(self, role: str) -> int | None:
        """Return the column whose header names a role, or None. Raises GeodesyError if two name it equally well."""
        candidates = headers.candidates(self.headers, role)
        if len(candidates) > 1:
            raise self.ambiguous(role, candidates)
        return candidates[0] if candidates else None

    def warn_of_unit(self, unit: str) -> None:
        """Warn that the table mentions a unit that is not applied, unless it is 간 and the user has chosen 간."""
        if self.stated.in_gan and unit in ("간", "間"):
            return
        self.log.warn(
            "{table} mentions the unit or notation “{unit}”, but its numbers are read without conversion. If the "
            "angles are written as DD.MMSS, tick PACKED.",
            table=self.title,
            unit=unit,
        )

    def log_column(self, role: str, column: int) -> None:
        """Log that a column is used for a role, and warn if its header states a unit that is not applied."""
        unit = headers.unapplied_unit(self.headers[column])
        is_applied = self.stated.packed and "." in unit  # only DD.MMSS has a dot
        if unit and not is_applied:
            self.warn_of_unit(unit)
        self.log.info(
            "{role}: column “{header}” of {table}.",
            role=column_title(role),
            header=self.headers[column],
            table=self.title,
        )

    def find(self, role: str) -> int | None:
        """Return the column for a role, or None if the table has none. The log says which column was taken.

        It is the column that the user named, or else the one whose header fits. Raises GeodesyError if the named
        column does not exist, or if two headers fit equally well.
        """
        column = self.chosen(role)
        if column is None:
            column = self.recognised(role)
            if column is None:
                return None
            self._warn_of_bare_height(role, column)
        self.log_column(role, column)
        return column

    def _warn_of_bare_height(self, role: str, column: int) -> None:
        """Warn if a header is just h or H, unless the table has the other kind of height as well."""
        other_height = "h_ortho" if role == "h_ell" else "h_ell"
        if headers.is_bare_height(self.headers[column]) and not headers.candidates(self.headers, other_height):
            self.log.warn(
                "Column “{header}” is taken as “{role}”, because by convention h is the ellipsoidal height and H the "
                "orthometric height. The two heights differ by about 25 m. If the column holds the other height, "
                "choose the column for that height under Advanced.",
                header=self.headers[column],
                role=column_title(role),
            )

    def missing(self, *roles: str) -> GeodesyError:
        """Return the error to raise when the table has no column for some roles."""
        return refusal(
            "{table} has no column for: {roles}. Name it in {parameters}, or give it a header such as {headers}. "
            "Its columns are: {columns}.",
            table=self.title,
            roles=", ".join(map(column_title, roles)),
            parameters=", ".join(map(self.parameter, roles)),
            headers=", ".join(roles),
            columns=listing(self.headers, most=_MAX_LISTED_HEADERS),
        )

    def find_all(self, *roles: str) -> list[int]:
        """Return the columns for roles that only make sense together, in the order of the roles.

        The list is empty if the table has none of those columns. Raises GeodesyError if it has only some of them, or if
        one column is taken for two roles.
        """
        column_by_role = {role: self.find(role) for role in roles}
        present = [column for column in column_by_role.values() if column is not None]
        if present and len(present) < len(roles):
            raise self.missing(*(role for role, column in column_by_role.items() if column is None))
        if len(set(present)) < len(present):
            raise refusal(
                "One column of {table} is named twice in {parameters}. Choose a different column for each. If two "
                "columns have the same header, such as X, enter the second as X_2.",
                table=self.title,
                parameters=", ".join(map(self.parameter, roles)),
            )
        return present

    def need(self, *roles: str) -> list[int]:
        """Return the column for each role, in order, as `find` takes them. Raises GeodesyError if any is missing."""
        columns = self.find_all(*roles)
        if not columns:
            raise self.missing(*roles)
        return columns

    def first_cells(self, column: int) -> list[Any]:
        """Return the cells of a column in some of the table's first rows."""
        raise NotImplementedError

    def no_usable_rows_error(self, details: str = "") -> GeodesyError:
        """Return the error to raise when no row of the table can be used.

        `details` is appended to the message. So are the run's warnings so far, since they may tell why.
        """
        text = tr("No row of {table} is usable. Check the system and the columns.", table=self.title)
        return GeodesyError("\n".join([text + details, *self.log.warnings]))


def empty_table_error(title: str) -> GeodesyError:
    """Return the error to raise for a table that has no rows."""
    return refusal("{table} is empty: it has no rows of data. Check the file.", table=title)
