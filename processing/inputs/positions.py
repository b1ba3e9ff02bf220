"""Where each row of a table is: its coordinates, its zone, and the checks that catch a wrong system."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ... import geodesy
from ...geodesy.areas import NEAR_KOREA, place
from ...geodesy.messages import GeodesyError, listing, refusal, tr
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import Family, SystemOrFamily
from ..base.log import Log, Tally
from .axes import Axes, header_axes, named_axes, system_in_headers
from .batch import Batch
from .clues import findings, read_clues
from .order import Trial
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


def refuse_other_unit(system: SystemOrFamily, title: str, north: Array, east: Array) -> None:
    """Degrees read as metres would land beside the origin of a system with no false origin, and look right."""
    known = np.isfinite(north + east)
    north = north[known]
    east = east[known]
    words = {"table": title, "system": system.title}
    if known.any() and system.is_plane and (NEAR_KOREA.contains(north, east) | NEAR_KOREA.contains(east, north)).all():
        raise refusal(
            "The coordinates of {table} look like degrees, but {system} is in metres. Choose a latitude and longitude "
            "system as SOURCE, or name the plane columns in NORTH_FIELD and EAST_FIELD.",
            **words,
        )
    if not system.is_plane and geodesy.identify.columns.looks_like_degrees(north, east) is False:
        raise refusal(
            "The coordinates of {table} look like metres, but {system} is in degrees; a GeoJSON file that states no "
            "CRS is taken so. Choose the true system as SOURCE. To find it, run “Identify a layer's system”.",
            **words,
        )


def say_outside(log: Log, system: SystemOrFamily, outside: Tally, confirmed: bool) -> None:
    """Rows outside their zone hint at a wrong system, unless other evidence has confirmed it."""
    if outside.count:
        text = tr("Outside their zone of {system}: {rows}.", system=system.title, rows=outside)
        (log.info if confirmed else log.warn)(text)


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
        self._strays = geodesy.identify.diagnosis.StrayFinder(system)
        self._zone_column = table.need("zone")[0] if isinstance(system, Family) else None
        self._confirmed = False
        self._axes = self._find_axes(prefer_columns)
        self._check_order()
        if self._axes is None:
            table.log.info("Positions: the geometry of {table}.", table=table.title)
            return
        table.note("north", self._axes.north)
        table.note("east", self._axes.east)
        stated = system_in_headers(table, self._axes)
        if stated and stated not in system.members and (stated.is_plane or not system.datum.is_geocentric):
            table.log.warn(
                "The headers of {table} state {stated}, but it is read as {system}. Check SOURCE.",
                table=table.title,
                stated=stated.title,
                system=system.title,
            )

    def _find_axes(self, prefer_columns: bool) -> Axes | None:
        """None for the geometry."""
        table = self._table
        system = self._system
        axes = named_axes(table)
        # A layer that was written for a family keeps degrees in its geometry, and the plane coordinates in columns.
        prefer_columns |= isinstance(system, Family) and table.crs.isGeographic()
        if axes is None and (prefer_columns or not table.is_points):
            axes = header_axes(table, system.is_plane, system)
            if axes and not table.has_header:
                table.log.info("Without a header, the coordinates are found by their values.")
        if axes is not None or table.is_points:
            return axes
        if table.is_spatial:
            raise refusal(
                "{table} does not hold points. For lines and polygons, use “Reproject a layer”.", table=table.title
            )
        error = table.missing("north", "east")
        if header_axes(table, not system.is_plane):
            raise GeodesyError(f"{error} " + tr("SOURCE is {system}; check that this is right.", system=system.title))
        raise error

    def _zones(self, batch: Batch) -> Array:
        if self._zone_column is None or not isinstance(self._system, Family):
            return np.zeros(len(batch), dtype=int)
        texts = batch.texts(self._zone_column)
        numbers = {}
        problems = {}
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
            east = batch.ordinate(0)
            north = batch.ordinate(1)
            several = np.bincount(batch.vertices.owner, minlength=len(batch)) > 1
            batch.reject(several, tr("its geometry is not a single point; use “Reproject a layer”, or split it"))
            batch.reject(np.isnan(north + east) & required, tr("its geometry is empty or not finite"))
        elif self._system.is_plane:
            north = batch.lengths(axes.north, required)
            east = batch.lengths(axes.east, required)
        else:
            hemispheres = ("lat", "lon") if axes.certain else ("", "")
            north, east = (batch.angles(column, axis, required) for column, axis in zip(axes[:2], hemispheres))
        if axes and not required:
            batch.reject(np.isnan(north) != np.isnan(east), tr("empty"), *axes[:2])
        return north, east, self._zones(batch)

    def _check_units(self, batch: Batch, north: Array, east: Array) -> None:
        raw = (
            [batch.coordinates(column) for column in self._axes[:2]] if self._axes and not self._system.is_plane else []
        )
        refuse_other_unit(self._system, self._table.title, *(raw or (north, east)))
        known = np.isfinite(north + east)
        if raw and known.any() and not (north[known] % 1 + east[known] % 1).any():
            self._table.log.warn(
                "Every latitude and longitude is a whole degree. If minutes and seconds are in the next columns, head "
                "them 분 and 초."
            )

    def _locate(self, batch: Batch, zone: Array, north: Array, east: Array) -> tuple[Array, Array, Array]:
        lat, lon = self._system.to_geographic(north, east, zone)
        if self._fits is not None:
            return lat, lon, self._fits(batch, lat, lon)
        if self._worldwide and not (self._system.is_plane and self._system.key):
            return lat, lon, np.isfinite(lat + lon)
        return lat, lon, self._system.in_zone(lat, lon, zone, _ZONE_MARGIN)

    def _check_order(self) -> None:
        """Settle X and Y if the headers do not, and check the result against the table's other columns."""
        table = self._table
        trial = Trial(table, self._system, self._axes, [], geodesy.identify.weighing.ZoneTrial())
        for batch in table.batches(table.log.check_cancel):
            north, east, zone = self.coordinates(batch)
            north = np.where(batch.usable, north, np.nan)
            self._check_units(batch, north, east)
            if not trial.findings and self._fits is None:
                trial = trial._replace(findings=findings(table, batch, self._axes, self._system, (north, east, zone)))
            trial.zones.add(north, east, partial(self._locate, batch, zone))
            if trial.zones.rows and (trial.is_stated or trial.by_evidence() or trial.zones.winner() is not None):
                break
        if not trial.zones.rows:
            return  # every row is going to be rejected, with its own reason
        order, self._confirmed = trial.settle(warn_of_other_order=self._fits is None)
        if self._axes:
            self._axes = (self._axes.swapped() if order else self._axes)._replace(certain=True)

    def _vouched(self, batch: Batch, lat: Array, lon: Array, rows: list[int]) -> list[bool]:
        if not (rows and self._confirmed):
            return [False] * len(rows)
        return geodesy.identify.weighing.agreeing(
            lat[rows], lon[rows], read_clues(self._table, batch.subset(rows), self._axes)
        )

    def read(self, batch: Batch, required: bool = True) -> Located:
        """Positions, NaN for each row that is rejected."""
        north, east, zone = self.coordinates(batch, required)
        lat, lon = self._system.to_geographic(north, east, zone)
        columns = self._axes[:2] if self._axes else ()
        given = np.isfinite(north + east)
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
            lat = np.where(batch.usable, lat, np.nan)
            lon = np.where(batch.usable, lon, np.nan)
        if self._system.is_plane and self._system.key:
            self._outside.add(
                np.flatnonzero(np.isfinite(lat) & ~self._system.in_zone(lat, lon, zone, 1e-6)), batch.label
            )
        self._strays.add(lat, lon, north, east, zone, batch.label, partial(self._vouched, batch, lat, lon))
        return Located(north, east, zone, lat, lon)

    def finish(self) -> None:
        """Warn of what only shows once every row has been read."""
        log = self._table.log
        say_outside(log, self._system, self._outside, self._confirmed)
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
