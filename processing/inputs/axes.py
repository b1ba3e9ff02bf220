"""Which columns are north and east. X is north to a surveyor and east to a GIS user, and real files do both."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...geodesy.areas import MAINLAND, place
from ...geodesy.arrays import Array
from ...geodesy.messages import refusal, tr
from .schema import Schema


class Axes(NamedTuple):
    """`certain` is false for columns called only X and Y, which are given here as if X were east."""

    north: int
    east: int
    certain: bool = True

    def swapped(self) -> Axes:
        return Axes(self.east, self.north, self.certain)


def named_axes(table: Schema) -> Axes | None:
    """The columns that the user named, in the parameters or when making the layer's geometry."""
    north, east = table.chosen("north"), table.chosen("east")
    if (north is None) != (east is None) or (north is not None and north == east):
        raise refusal(
            "Give both {north} and {east}, as two different columns, or neither.",
            north=table.parameter("north"),
            east=table.parameter("east"),
        )
    if north is None and table.geometry_columns:
        north, east = table.geometry_columns["y"], table.geometry_columns["x"]
    return None if north is None or east is None else Axes(north, east)


def header_axes(table: Schema, plane: bool) -> Axes | None:
    """The columns that the headers name, for plane or for geographic coordinates."""
    for roles in (("north", "east") if plane else ("lat", "lon"), ("y", "x")):
        north, east = (table.recognised(role, parameter) for role, parameter in zip(roles, ("north", "east")))
        if north is not None and east is not None:
            return Axes(north, east, "x" not in roles)
    return None


class OrderTrial:
    """Counts the rows that fit with the axes as given, and swapped."""

    def __init__(self) -> None:
        self.rows, self.fits, self.on_mainland = 0, [0, 0], [0, 0]
        self._places = ["", ""]

    def add(self, north: Array, east: Array, locate: Callable[[Array, Array], tuple[Array, Array, Array]]) -> None:
        """`locate` gives latitude, longitude, and whether each point is where it should be."""
        self.rows += int(np.isfinite(north + east).sum())
        for order, coordinates in enumerate(((north, east), (east, north))):
            lat, lon, fitting = locate(*coordinates)
            self.fits[order] += int(fitting.sum())
            self.on_mainland[order] += int(MAINLAND.contains(lat, lon).sum())
            if not self._places[order] and np.isfinite(lat + lon).any():
                self._places[order] = place(float(np.nanmedian(lat)), float(np.nanmedian(lon)))

    def landing(self, order: int) -> str:
        return self._places[order] or tr("nowhere on Earth")

    def winner(self) -> int | None:
        """0 or 1 if just that order fits; None if both do, or neither."""
        order = int(self.fits[1] > self.fits[0])
        most, fewer = self.fits[order], self.fits[1 - order]
        clear = fewer <= self.rows / 2 or (most >= 0.98 * self.rows and most - fewer >= max(3, 0.2 * self.rows))
        return order if most > self.rows / 2 and clear else None
