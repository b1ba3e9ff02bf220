"""The two kinds of observation of a geoid, and the single vector that the solvers work on."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import datums, deflections
from ..ellipsoids import Ellipsoid
from ..grids import Geoid
from ..messages import refusal
from ..numerics.arrays import ARC_SECONDS, Array

MAX_OBSERVATIONS = 10_000


def check_count(stations: int, levelled: int) -> None:
    """Refuse more than collocation can hold in memory."""
    if 2 * stations + levelled > MAX_OBSERVATIONS:
        raise refusal(
            "Collocation takes at most {limit:,} observations; a deflection station counts as two and a levelled "
            "point as one. Thin the data, fit region by region, or use the polynomial.",
            limit=MAX_OBSERVATIONS,
        )


class Deflections(NamedTuple):
    """ξ and η in arc seconds, at positions on the datum they belong to. `sigma` has a row for each of the two."""

    datum: datums.Datum
    latitude: Array
    longitude: Array
    xi: Array
    eta: Array
    sigma: Array | None = None

    def on(self, datum: datums.Datum) -> Deflections:
        if datum == self.datum:
            return self
        moved = deflections.change_datum(self.datum, datum, self.latitude, self.longitude, self.xi, self.eta)
        return Deflections(datum, *moved, self.sigma)

    def minus(self, reference: Geoid) -> Deflections:
        """What is left after the reference's slopes, taken across two of its cells; NaN where it has none."""
        lattice = reference.grid.lattice
        ellipsoid = self.datum.ellipsoid
        lat = self.latitude
        lon = self.longitude
        north, south, east, west = reference.height_above(
            self.datum,
            np.add.outer([lattice.lat_step, -lattice.lat_step, 0, 0], lat),
            np.add.outer([0, 0, lattice.lon_step, -lattice.lon_step], lon),
        )
        xi = (south - north) / (2 * np.radians(lattice.lat_step) * ellipsoid.meridian_radius(lat))
        eta = (west - east) / (2 * np.radians(lattice.lon_step) * ellipsoid.parallel_radius(lat))
        return self._replace(xi=self.xi - xi * ARC_SECONDS, eta=self.eta - eta * ARC_SECONDS)


class Levelled(NamedTuple):
    """Geoid heights, ellipsoidal minus orthometric, in metres above the datum's ellipsoid."""

    datum: datums.Datum
    latitude: Array
    longitude: Array
    geoid_height: Array
    sigma: Array | None = None

    def minus(self, reference: Geoid) -> Levelled:
        known = reference.height_above(self.datum, self.latitude, self.longitude)
        return self._replace(geoid_height=self.geoid_height - known)


class Observations(NamedTuple):
    """Every ξ, then every η, then every geoid height. `sigma` is zero where none was given."""

    ellipsoid: Ellipsoid
    stations: int
    latitude: Array
    longitude: Array
    values: Array
    sigma: Array
    tilt_sigma: float = 0.0
    """Arc seconds by which all deflections together may be tilted against the heights."""

    @classmethod
    def join(cls, ellipsoid: Ellipsoid, slopes: Deflections | None, heights: Levelled | None) -> Observations:
        parts = []
        if slopes is not None:
            sigma_xi, sigma_eta = (0.0, 0.0) if slopes.sigma is None else slopes.sigma
            parts.append(np.broadcast_arrays(slopes.latitude, slopes.longitude, slopes.xi, sigma_xi))
            parts.append(np.broadcast_arrays(slopes.latitude, slopes.longitude, slopes.eta, sigma_eta))
        if heights is not None:
            sigma = 0.0 if heights.sigma is None else heights.sigma
            parts.append(np.broadcast_arrays(heights.latitude, heights.longitude, heights.geoid_height, sigma))
        latitude, longitude, values, sigmas = np.concatenate([np.array(part, dtype=float) for part in parts], axis=1)
        return cls(ellipsoid, 0 if slopes is None else len(slopes.xi), latitude, longitude, values, sigmas)

    @property
    def xi(self) -> slice:
        return slice(0, self.stations)

    @property
    def eta(self) -> slice:
        return slice(self.stations, 2 * self.stations)

    @property
    def slopes(self) -> slice:
        return slice(0, 2 * self.stations)

    @property
    def heights(self) -> slice:
        return slice(2 * self.stations, None)

    @property
    def levelled(self) -> int:
        return len(self.values) - 2 * self.stations

    @property
    def places(self) -> tuple[Array, Array]:
        """Each station and levelled point once."""
        return self.latitude[self.stations :], self.longitude[self.stations :]

    def subset(self, places: Array) -> Observations:
        """The observations at the places that a mask over `places` picks."""
        keep = np.concatenate([places[: self.stations], places])
        return self._replace(
            stations=int(places[: self.stations].sum()),
            latitude=self.latitude[keep],
            longitude=self.longitude[keep],
            values=self.values[keep],
            sigma=self.sigma[keep],
        )

    def anchored(self, latitude: float, longitude: float) -> Observations:
        """With a last observation that the geoid is zero at one place, unless heights already set its level."""
        if self.levelled:
            return self
        return self._replace(
            latitude=np.append(self.latitude, latitude),
            longitude=np.append(self.longitude, longitude),
            values=np.append(self.values, 0.0),
            sigma=np.append(self.sigma, 0.0),
        )
