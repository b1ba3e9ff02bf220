"""Reading the two kinds of observation of a geoid from tables: deflection stations and levelled GNSS points.

A deflection station gives ξ (`xi`) and η (`eta`), the north and east components of the deflection of the vertical, in
arc seconds. A levelled point gives the geoid height, as its ellipsoidal height h_ell minus its orthometric height
h_ortho. A `reference` geoid is an existing model that the fit is to improve.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.messages import mark, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...inputs.batch import Batch
from ...inputs.positions import Positions, RowPositions
from ...inputs.table import Table
from ...tool.rejects import Rejects

OFF_GRID = mark("it lies off the geoid grid, or where the grid has no data")
"""The reason for rejecting a point at which a geoid has no height."""


class DeflectionStations(NamedTuple):
    """The usable rows of a table of deflections (`batch`), and what they observe, in the same order."""

    batch: Batch
    observed: geodesy.geoid.Deflections


class LevelledPoints(NamedTuple):
    """The usable rows of a table of levelled GNSS points (`batch`), and their geoid heights, in the same order."""

    batch: Batch
    observed: geodesy.geoid.Levelled


def _reject_implausible(batch: Batch, xi: Array, eta: Array, source_columns: list[int]) -> None:
    """Reject the rows whose deflection is larger than any on Earth, quoting their cells in `source_columns`."""
    limit = geodesy.deflections.MAX_DEFLECTION
    cause = tr("the deflection is over {limit:.0f}″, which no place on Earth has", limit=limit)
    batch.reject(geodesy.deflections.total_deflection(xi, eta) > limit, cause, *source_columns)


def astronomic_deflections(batch: Batch, located: RowPositions, astronomic_columns: list[int]) -> tuple[Array, Array]:
    """Return ξ and η, in arc seconds, from the two columns of astronomic latitude and longitude.

    `located` holds the rows' geodetic positions. A row whose deflection is implausibly large is rejected.
    """
    lat_column, lon_column = astronomic_columns
    astro_lat = batch.angles(lat_column, "lat")
    astro_lon = batch.angles(lon_column, "lon")
    xi, eta = geodesy.deflections.from_astronomic(located.latitude, located.longitude, astro_lat, astro_lon)
    _reject_implausible(batch, xi, eta, astronomic_columns)
    return xi, eta


def station_positions(table: Table, system: SystemOrFamily) -> Positions:
    """Return the reader of a table's positions. They may lie anywhere on Earth, unless they are on Bessel."""
    return Positions(table, system, worldwide=system.datum not in datums.BESSEL_DATUMS)


def _read_positions(table: Table, batch: Batch, system: SystemOrFamily) -> RowPositions:
    """Return the positions of a table that has been read as a single batch."""
    positions = station_positions(table, system)
    located = positions.read(batch)
    positions.finish()
    return located


def _read_sigmas(batch: Batch, sigma_columns: list[int]) -> Array | None:
    """Return standard deviations of shape (columns, rows), or None if there are no such columns.

    They are in the unit of the observations. A row is rejected unless all its standard deviations are above zero.
    """
    if not sigma_columns:
        return None
    sigma = np.array([batch.numbers(column) for column in sigma_columns])
    batch.reject((sigma <= 0).any(axis=0), tr("a standard deviation must be above zero"), *sigma_columns)
    return sigma


def _read_xi_and_eta(table: Table, batch: Batch, located: RowPositions) -> tuple[Array, Array]:
    """Return ξ and η, from the columns xi and eta or else from the astronomic position.

    The astronomic position is used if the table lacks those columns, or if the user has named the column astro_lat.
    """
    astronomic_is_named = table.chosen("astro_lat") is not None
    deflection_columns = [] if astronomic_is_named else table.find_all("xi", "eta")
    if deflection_columns:
        xi_column, eta_column = deflection_columns
        xi = batch.numbers(xi_column)
        eta = batch.numbers(eta_column)
        _reject_implausible(batch, xi, eta, deflection_columns)
        return xi, eta
    astronomic_columns = table.find_all("astro_lat", "astro_lon")
    if not astronomic_columns:
        raise table.missing("xi", "eta")
    return astronomic_deflections(batch, located, astronomic_columns)


def read_deflections(
    table: Table, batch: Batch, system: SystemOrFamily, reference: grids.Geoid | None, rejects: Rejects
) -> DeflectionStations:
    """Return the usable deflection stations of a batch, and pass the other rows to `rejects`.

    If there is a `reference` geoid, a station is also rejected if that geoid has too little data there for a slope.
    """
    located = _read_positions(table, batch, system)
    xi, eta = _read_xi_and_eta(table, batch, located)
    sigma = _read_sigmas(batch, table.find_all("sigma_xi", "sigma_eta"))
    if reference is not None:
        every_station = geodesy.geoid.Deflections(
            datum=system.datum, latitude=located.latitude, longitude=located.longitude, xi=xi, eta=eta
        )
        less_reference = every_station.on(reference.datum).minus(reference)
        batch.reject(np.isnan(less_reference.xi + less_reference.eta), tr(OFF_GRID))
    usable = rejects.sift(batch)
    observed = geodesy.geoid.Deflections(
        datum=system.datum,
        latitude=located.latitude[usable],
        longitude=located.longitude[usable],
        xi=xi[usable],
        eta=eta[usable],
        sigma=None if sigma is None else sigma[:, usable],
    )
    if usable.any():
        warning = geodesy.deflections.longitude_warning(
            system.datum, observed.latitude.mean(), observed.longitude.mean(), observed.eta.mean()
        )
        table.log.warn(warning)
    return DeflectionStations(batch=batch.usable_rows(), observed=observed)


def _datum_of_heights(table: Table, position_datum: datums.Datum, geoid_height: Array) -> datums.Datum:
    """Return the datum whose ellipsoid h_ell is measured from, and warn if it is not that of the positions.

    In Korea the geoid lies below Bessel and above GRS80, so mostly positive geoid heights mean GNSS heights.
    """
    mostly_positive = (geoid_height > 0).sum() > len(geoid_height) / 2
    if position_datum in datums.BESSEL_DATUMS and mostly_positive:
        table.log.warn(
            "h_ell of {table} holds GNSS heights, so its positions are shifted to KGD2002 to match.", table=table.title
        )
        return datums.KGD2002
    return position_datum


def read_levelled(
    table: Table, batch: Batch, system: SystemOrFamily, reference: grids.Geoid | None, rejects: Rejects
) -> LevelledPoints:
    """Return the usable levelled points of a batch, and pass the other rows to `rejects`.

    A usable point has both heights, and is covered by the `reference` geoid if there is one.
    """
    located = _read_positions(table, batch, system)
    ellipsoidal_column, orthometric_column = table.need("h_ell", "h_ortho")
    geoid_height = grids.geoid_height(batch.lengths(ellipsoidal_column), batch.lengths(orthometric_column))
    batch.reject(
        np.abs(geoid_height) > grids.MAX_GEOID_HEIGHT,
        tr("its two heights differ by more than any geoid height"),
        ellipsoidal_column,
        orthometric_column,
    )
    datum = _datum_of_heights(table, system.datum, geoid_height[batch.usable])
    latitude, longitude = datums.shift(system.datum, datum, located.latitude, located.longitude)
    sigma = _read_sigmas(batch, table.find_all("sigma_h"))
    if reference is not None:
        batch.reject(np.isnan(reference.height_at(datum, latitude, longitude)), tr(OFF_GRID))
    usable = rejects.sift(batch)
    observed = geodesy.geoid.Levelled(
        datum=datum,
        latitude=latitude[usable],
        longitude=longitude[usable],
        geoid_height=geoid_height[usable],
        sigma=None if sigma is None else sigma[0, usable],
    )
    return LevelledPoints(batch=batch.usable_rows(), observed=observed)
