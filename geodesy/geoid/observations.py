"""The two kinds of observation of a geoid, and the single vector that the solvers work on.

A station is where a deflection of the vertical was observed, as its components ξ to the north and η to the east. A
levelled point has both a GNSS height and a levelled one. A place is a station or a levelled point.

A deflection is minus the slope of the geoid, so the code also calls deflections `slopes`. σ is a standard deviation.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import datums, deflections
from ..ellipsoids import Ellipsoid
from ..grids import Geoid
from ..messages import refusal
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array

MAX_OBSERVATIONS = 10_000
"""The most observations that collocation takes, at two for a station. Their covariance matrix then fills 800 MB."""


def check_count(stations: int, levelled: int) -> None:
    """Raise `GeodesyError` if this many stations and levelled points are more than collocation can hold in memory."""
    if 2 * stations + levelled > MAX_OBSERVATIONS:
        raise refusal(
            "Collocation takes at most {limit:,} observations; a deflection station counts as two and a levelled "
            "point as one. Thin the data, fit region by region, or use the polynomial.",
            limit=MAX_OBSERVATIONS,
        )


class Deflections(NamedTuple):
    """Deflections of the vertical from the normal of a datum's ellipsoid, at positions in degrees on that datum."""

    datum: datums.Datum
    latitude: Array
    longitude: Array
    xi: Array
    """The component to the north, in arc seconds."""
    eta: Array
    """The component to the east, in arc seconds."""
    sigma: Array | None = None
    """Standard deviations in arc seconds, as a row for ξ and a row for η. None if they are not known."""

    def on(self, datum: datums.Datum) -> Deflections:
        """Return the same stations on another datum. Each keeps its astronomic direction, so ξ and η change."""
        if datum == self.datum:
            return self
        lat, lon, xi, eta = deflections.change_datum(
            self.datum, datum, self.latitude, self.longitude, self.xi, self.eta
        )
        return Deflections(datum=datum, latitude=lat, longitude=lon, xi=xi, eta=eta, sigma=self.sigma)

    def minus(self, reference: Geoid) -> Deflections:
        """Return the deflections less those of a reference geoid; NaN where the reference has no heights.

        The reference's slopes are central differences, from one cell to either side of each station.
        """
        lattice = reference.grid.lattice
        ellipsoid = self.datum.ellipsoid
        lat = self.latitude
        lon = self.longitude
        to_north, to_south, to_east, to_west = reference.height_above(
            self.datum,
            np.add.outer([lattice.lat_step, -lattice.lat_step, 0, 0], lat),
            np.add.outer([0, 0, lattice.lon_step, -lattice.lon_step], lon),
        )
        reference_xi = (to_south - to_north) / (2 * np.radians(lattice.lat_step) * ellipsoid.meridian_radius(lat))
        reference_eta = (to_west - to_east) / (2 * np.radians(lattice.lon_step) * ellipsoid.parallel_radius(lat))
        return self._replace(
            xi=self.xi - reference_xi * ARC_SECONDS_PER_RADIAN, eta=self.eta - reference_eta * ARC_SECONDS_PER_RADIAN
        )


class Levelled(NamedTuple):
    """Geoid heights from levelled GNSS points, at positions in degrees on a datum."""

    datum: datums.Datum
    latitude: Array
    longitude: Array
    geoid_height: Array
    """Ellipsoidal minus orthometric height: metres above the datum's ellipsoid."""
    sigma: Array | None = None
    """Standard deviations in metres. None if they are not known."""

    def minus(self, reference: Geoid) -> Levelled:
        """Return the geoid heights less those of a reference geoid; NaN where the reference has no heights."""
        reference_height = reference.height_above(self.datum, self.latitude, self.longitude)
        return self._replace(geoid_height=self.geoid_height - reference_height)


class Observations(NamedTuple):
    """Both kinds of observation in one vector: every ξ, then every η, then every geoid height.

    `latitude`, `longitude`, `values` and `sigma` are all in that order, so each station's position appears twice.
    """

    ellipsoid: Ellipsoid
    stations: int
    """The number of deflection stations."""
    latitude: Array
    longitude: Array
    values: Array
    """Arc seconds for ξ and η, and metres for heights."""
    sigma: Array
    """The standard deviation of each value, or zero where none was given."""
    tilt_sigma: float = 0.0
    """The prior σ of the tilt, in arc seconds; zero means that no tilt is solved for.

    The tilt is one offset in every ξ and one in every η, by which the deflections may disagree with the heights.
    """

    @classmethod
    def join(cls, ellipsoid: Ellipsoid, slopes: Deflections | None, heights: Levelled | None) -> Observations:
        """Return deflections and levelled points, which must share a datum, as one vector. Either kind may be None."""
        stations = 0
        parts = []
        if slopes is not None:
            stations = len(slopes.xi)
            xi_sigma, eta_sigma = (0.0, 0.0) if slopes.sigma is None else slopes.sigma
            parts.append(np.broadcast_arrays(slopes.latitude, slopes.longitude, slopes.xi, xi_sigma))
            parts.append(np.broadcast_arrays(slopes.latitude, slopes.longitude, slopes.eta, eta_sigma))
        if heights is not None:
            height_sigma = 0.0 if heights.sigma is None else heights.sigma
            parts.append(np.broadcast_arrays(heights.latitude, heights.longitude, heights.geoid_height, height_sigma))
        latitude, longitude, values, sigma = np.concatenate([np.array(part, dtype=float) for part in parts], axis=1)
        return cls(
            ellipsoid=ellipsoid, stations=stations, latitude=latitude, longitude=longitude, values=values, sigma=sigma
        )

    @property
    def xi(self) -> slice:
        """The part of the arrays that holds every ξ."""
        return slice(0, self.stations)

    @property
    def eta(self) -> slice:
        """The part of the arrays that holds every η."""
        return slice(self.stations, 2 * self.stations)

    @property
    def slopes(self) -> slice:
        """The part of the arrays that holds every ξ and every η."""
        return slice(0, 2 * self.stations)

    @property
    def heights(self) -> slice:
        """The part of the arrays that holds every geoid height."""
        return slice(2 * self.stations, None)

    @property
    def levelled(self) -> int:
        """The number of levelled points."""
        return len(self.values) - 2 * self.stations

    @property
    def places(self) -> tuple[Array, Array]:
        """The latitudes and longitudes of every station, once each, and then of every levelled point."""
        return self.latitude[self.stations :], self.longitude[self.stations :]

    def subset(self, places: Array) -> Observations:
        """Return the observations where the mask `places` is true. It covers the stations, then the levelled points."""
        kept_stations = places[: self.stations]
        keep = np.concatenate([kept_stations, places])
        return self._replace(
            stations=int(kept_stations.sum()),
            latitude=self.latitude[keep],
            longitude=self.longitude[keep],
            values=self.values[keep],
            sigma=self.sigma[keep],
        )

    def anchored(self, latitude: float, longitude: float) -> Observations:
        """Return the observations with an anchor at their end: a made-up geoid height of zero at one place.

        Deflections give only the geoid's shape, so the anchor sets its level. Levelled points set the level too, so no
        anchor is added if there are any.
        """
        if self.levelled:
            return self
        return self._replace(
            latitude=np.append(self.latitude, latitude),
            longitude=np.append(self.longitude, longitude),
            values=np.append(self.values, 0.0),
            sigma=np.append(self.sigma, 0.0),
        )
