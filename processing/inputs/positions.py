"""Where each row of a table is: its coordinates, its zone, and the checks that catch a wrong system."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ... import geodesy
from ...geodesy.areas import NEAR_KOREA, place
from ...geodesy.arrays import Array
from ...geodesy.messages import GeodesyError, listing, refusal, tr
from ...geodesy.systems import Family, SystemOrFamily
from ..base.log import Tally
from .axes import OrderTrial, header_axes, named_axes
from .batch import Batch
from .table import Table

# Surveys overlap a belt's edge, so only a point more than this many degrees beyond it counts against an axis order.
_ZONE_MARGIN = 0.25


class Located(NamedTuple):
    """Coordinates as the table gives them, the zone, and latitude and longitude on the system's datum."""

    north: Array
    east: Array
    zone: Array
    latitude: Array
    longitude: Array


def refuse_degrees(system: SystemOrFamily, title: str, north: Array, east: Array) -> None:
    """Degrees read as metres would land beside the origin of a system with no false origin, and look right."""
    known = np.isfinite(north + east)
    if (
        system.is_plane
        and known.any()
        and (NEAR_KOREA.contains(north, east) | NEAR_KOREA.contains(east, north))[known].all()
    ):
        raise refusal(
            "The coordinates of {table} look like degrees, but {system} is in metres. Choose a latitude and "
            "longitude system as SOURCE, or name the plane columns in NORTH_FIELD and EAST_FIELD.",
            table=title,
            system=system.title,
        )


class Positions:
    """Reads positions from the named columns, else the geometry, else the columns that the headers name.

    `worldwide` lets points lie outside Korea. `prefer_columns` puts the headers before the geometry. `fits` replaces
    "lies in its zone" as the test of an axis order.
    """

    def __init__(
        self,
        table: Table,
        system: SystemOrFamily,
        worldwide: bool = False,
        prefer_columns: bool = False,
        fits: Callable[[Batch, Array, Array], Array] | None = None,
    ) -> None:
        self._table = table
        self._system = system
        self._worldwide = worldwide
        self._fits = fits
        self._outside = Tally()
        self._strays = geodesy.diagnosis.StrayFinder(system)
        self._zone_column = table.need("zone")[0] if isinstance(system, Family) else None
        self._axes = named_axes(table)
        # A layer that was written for a family keeps degrees in its geometry, and the plane coordinates in columns.
        prefer_columns |= isinstance(system, Family) and table.crs.isGeographic()
        if self._axes is None and (prefer_columns or not table.is_points):
            self._axes = header_axes(table, system.is_plane)
        if self._axes is None and not table.is_points:
            if table.is_spatial:
                raise refusal(
                    "{table} does not hold points. For lines and polygons, use “Reproject a layer”.", table=table.title
                )
            error = table.missing("north", "east")
            if header_axes(table, not system.is_plane):
                error = GeodesyError(
                    f"{error} " + tr("SOURCE is {system}; check that this is right.", system=system.title)
                )
            raise error
        self._check_order()
        if self._axes is None:
            table.log.info("Positions: the geometry of {table}.", table=table.title)
        else:
            table.note("north", self._axes.north)
            table.note("east", self._axes.east)

    def _zones(self, batch: Batch) -> Array:
        if self._zone_column is None or not isinstance(self._system, Family):
            return np.zeros(len(batch), dtype=int)
        texts, numbers, problems = batch.texts(self._zone_column), {}, {}
        for text in set(texts):
            try:
                numbers[text] = self._system.zone_named(text)
            except GeodesyError as error:
                problems[text] = str(error)
        zones = np.array([numbers.get(text, -1) for text in texts], dtype=int)
        batch.reject(zones < 0, lambda row: problems[texts[row]], self._zone_column)
        return zones

    def coordinates(self, batch: Batch, required: bool = True) -> tuple[Array, Array, Array]:
        """North, east and zone as the table gives them."""
        axes = self._axes
        if axes is None:
            east, north = batch.ordinate(0), batch.ordinate(1)
            several = np.bincount(batch.vertices.owner, minlength=len(batch)) > 1
            batch.reject(several, tr("its geometry is not a single point; use “Reproject a layer”, or split it"))
            batch.reject(np.isnan(north + east) & required, tr("its geometry is empty or not finite"))
        elif self._system.is_plane:
            north, east = batch.lengths(axes.north, required), batch.lengths(axes.east, required)
        else:
            hemispheres = ("lat", "lon") if axes.certain else ("", "")
            north, east = (batch.angles(column, axis, required) for column, axis in zip(axes[:2], hemispheres))
        return north, east, self._zones(batch)

    def _try_orders(self, trial: OrderTrial, batch: Batch) -> None:
        north, east, zone = self.coordinates(batch)
        north = np.where(batch.usable, north, np.nan)
        refuse_degrees(self._system, self._table.title, north, east)
        known = np.isfinite(north + east)
        if self._axes and not self._system.is_plane and known.any() and not (north[known] % 1 + east[known] % 1).any():
            self._table.log.warn(
                "Every latitude and longitude is a whole degree. If minutes and seconds are in the next columns, "
                "head them 분 and 초."
            )

        def locate(first: Array, second: Array) -> tuple[Array, Array, Array]:
            lat, lon = self._system.to_geographic(first, second, zone)
            if self._fits is not None:
                return lat, lon, self._fits(batch, lat, lon)
            if self._worldwide and not (self._system.is_plane and self._system.key):
                return lat, lon, np.isfinite(lat + lon)
            return lat, lon, self._system.in_zone(lat, lon, zone, _ZONE_MARGIN)

        trial.add(north, east, locate)

    def _check_order(self) -> None:
        """Settle X and Y if the headers do not, and warn if a stated order looks swapped."""
        table, trial, axes = self._table, OrderTrial(), self._axes
        for batch in table.batches(table.log.check_cancel):
            self._try_orders(trial, batch)
            if trial.rows and (axes is None or axes.certain or trial.winner() is not None):
                break
        if not trial.rows:
            return  # every row is going to be rejected, with its own reason
        parameters = {side: table.parameter(side) for side in ("north", "east")}
        if axes is None or axes.certain:
            if trial.winner() == 1:
                table.log.warn(
                    "North and east look swapped in {table}: as given, the points land at {given}; the other way "
                    "round, at {swapped}, inside the zone. Check {north} and {east}.",
                    table=table.title,
                    given=trial.landing(0),
                    swapped=trial.landing(1),
                    **parameters,
                )
            return
        names = {"x": table.headers[axes.east], "y": table.headers[axes.north]}
        if trial.winner() is None:
            raise refusal(
                "Cannot tell which of “{x}” and “{y}” is north. With “{x}” as north the points land at {surveyor}; "
                "with “{x}” as east, at {gis}. Name the columns in {north} and {east}. If neither place is right, "
                "check SOURCE.",
                surveyor=trial.landing(1),
                gis=trial.landing(0),
                **names,
                **parameters,
            )
        self._axes = (axes.swapped() if trial.winner() else axes)._replace(certain=True)
        loser = int(not trial.winner())
        if trial.on_mainland[loser] > trial.rows / 2 and self._fits is None:
            table.log.warn(
                "“{header}” is taken as north, which puts the points in the zone, at {chosen}. But national data "
                "is often kept in one zone, and the other order lands in Korea too, at {other}. If that is the "
                "true place, name the columns in {north} and {east}.",
                header=table.headers[self._axes.north],
                chosen=trial.landing(1 - loser),
                other=trial.landing(loser),
                **parameters,
            )
        table.log.info(
            "The headers do not say which axis is north. Only “{header}” as north puts the points in the zone.",
            header=table.headers[self._axes.north],
        )

    def read(self, batch: Batch, required: bool = True) -> Located:
        """Positions, NaN for each row that is rejected."""
        north, east, zone = self.coordinates(batch, required)
        lat, lon = self._system.to_geographic(north, east, zone)
        columns, given = self._axes[:2] if self._axes else (), np.isfinite(north + east)
        batch.reject(
            given & np.isnan(lat + lon), tr("there is no such place in {system}", system=self._system.title), *columns
        )
        if not self._worldwide:
            batch.reject(
                given & ~NEAR_KOREA.contains(lat, lon),
                lambda row: tr("it lands at {place}, far outside Korea", place=place(lat[row], lon[row])),
                *columns,
            )
        if batch.reasons:
            lat, lon = np.where(batch.usable, lat, np.nan), np.where(batch.usable, lon, np.nan)
        if self._system.is_plane and self._system.key:
            self._outside.add(
                np.flatnonzero(np.isfinite(lat) & ~self._system.in_zone(lat, lon, zone, 1e-6)), batch.label
            )
        self._strays.add(lat, lon, north, east, zone, batch.label)
        return Located(north, east, zone, lat, lon)

    def finish(self) -> None:
        """Warn of what only shows once every row has been read."""
        log = self._table.log
        if self._outside.count:
            log.warn("Outside their zone of {system}: {rows}.", system=self._system.title, rows=self._outside)
        strays, count = self._strays.strays()
        if strays:
            items = [
                f"{stray.label}, {stray.distance / 1000:.0f} km" + (f": {stray.cause}" if stray.cause else "")
                for stray in strays
            ]
            log.warn(
                "These rows lie far from all the others, and may be in another system or zone: {rows}.",
                rows=listing([f"[{item}]" for item in items], count),
            )
