"""Which columns are north and east. X is north to a surveyor and east to a GIS user, and real files do both."""

from __future__ import annotations

from itertools import product
from typing import NamedTuple

from ... import geodesy
from ...geodesy import catalogue
from ...geodesy.formats.tables import headers
from ...geodesy.messages import refusal
from ...geodesy.systems import System, SystemOrFamily
from .schema import Schema
from .table import Table


class Axes(NamedTuple):
    """`certain` is false for columns called only X and Y, or nothing, which are given here as if X were east."""

    north: int
    east: int
    certain: bool = True

    def swapped(self) -> Axes:
        return Axes(self.east, self.north, self.certain)


def named_axes(table: Schema) -> Axes | None:
    """The columns that the user named, in the parameters or when making the layer's geometry."""
    north = table.chosen("north")
    east = table.chosen("east")
    if (north is None) != (east is None) or (north is not None and north == east):
        raise refusal(
            "Give both {north} and {east}, as two different columns, or neither.",
            north=table.parameter("north"),
            east=table.parameter("east"),
        )
    if north is None and table.geometry_columns:
        north = table.geometry_columns["y"]
        east = table.geometry_columns["x"]
    return None if north is None or east is None else Axes(north, east)


def in_degrees(table: Table, axes: Axes) -> bool | None:
    return geodesy.identify.columns.looks_like_degrees(
        table.head.coordinates(axes.north), table.head.coordinates(axes.east)
    )


def system_in_headers(table: Table, axes: Axes) -> System | None:
    """The system that the headers of two columns state, if their values can be in it."""
    keys = {headers.named_system(table.headers[column]) for column in axes[:2]} - {""}
    if len(keys) != 1:
        return None
    key = keys.pop()
    system = catalogue.SYSTEMS.get(key) or geodesy.identify.recognition.recognise(key).system
    return None if in_degrees(table, axes) is system.is_plane else system


def _pairs(table: Schema, roles: tuple[str, str]) -> list[Axes]:
    """Every pair of columns for two roles. Where there are several, the first north goes with the first east."""
    norths, easts = (
        [at for at, header in enumerate(table.headers) if headers.candidates([header], role)] for role in roles
    )
    if len(norths) != len(easts):
        norths, easts = (headers.candidates(table.headers, role) for role in roles)
    pairs = zip(norths, easts) if len(norths) == len(easts) else product(norths, easts)
    return [Axes(north, east, certain="x" not in roles) for north, east in pairs]


def likeliest_pairs(table: Table, plane: bool, system: SystemOrFamily | None = None) -> list[Axes]:
    """The pairs of columns that the headers name best, by their values, the system they state, and their wording."""
    pairs = _pairs(table, ("north", "east") if plane else ("lat", "lon")) + _pairs(table, ("y", "x"))

    def doubts(pair: Axes) -> tuple[int, ...]:
        stated = system and system_in_headers(table, pair)
        ranks = [(headers.recognise(table.headers[column]) or ("", 0))[1] for column in pair[:2]]
        other_system = 1 if not stated else 0 if stated == system else 2
        return (
            in_degrees(table, pair) is plane,
            other_system,
            max(ranks) == headers.BY_PARTS,
            not pair.certain,
            sum(ranks),
        )

    ranked = {pair: doubts(pair) if len(pairs) > 1 else () for pair in pairs}
    return [pair for pair in pairs if ranked[pair] == min(ranked.values())]


def header_axes(table: Table, plane: bool, system: SystemOrFamily | None = None) -> Axes | None:
    """The columns for plane or for geographic coordinates: by their headers, or by their values if there are none."""
    if not table.has_header:
        columns = [table.head.coordinates(column) for column in range(len(table.headers))]
        first = geodesy.identify.columns.coordinate_pair(columns, plane)
        return None if first is None else Axes(first + 1, first, certain=False)
    pairs = likeliest_pairs(table, plane, system)
    if len(pairs) > 1:
        side = "north" if len({pair.north for pair in pairs}) > 1 else "east"
        raise table.ambiguous(side, list(dict.fromkeys(getattr(pair, side) for pair in pairs)))
    return pairs[0] if pairs else None


def stated_system(table: Table) -> System | None:
    """The system that the headers of the coordinates state; a plane one if they state both kinds."""
    named = named_axes(table)
    pairs = [named] if named else likeliest_pairs(table, plane=True) + likeliest_pairs(table, plane=False)
    return next(filter(None, (system_in_headers(table, pair) for pair in pairs)), None)
