"""The terms of the polynomial that stands for the geoid, and the deflections of the vertical that they give.

The surface is that of Baick, Mock and Lee, "A Study on Astro-Geodetic Geoid in Korea": the geoid height N is a
polynomial in x = R(φ - φ₀) and y = R(λ - λ₀) cos φ. Here φ is the latitude, λ the longitude, (φ₀, λ₀) the origin and R
the earth's radius. ξ and η are the north and east components of a deflection.

Two things differ from the paper. The paper ignores that y depends on φ; here the derivatives are exact. And the paper
takes slopes on a sphere; here they are taken on the ellipsoid, as ξ = -∂N/(ρ ∂φ) and η = -∂N/(ν cos φ ∂λ), with the
radii of curvature ρ of the meridian and ν of the prime vertical. Bessel's ellipsoid is tilted 12″ against the geoid, so
for a geoid on Bessel the sphere would cause an error of 5 cm across the country.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas import EARTH_RADIUS
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array
from .observations import Observations

MAX_DEGREE = 7

_LEAST_REACH = 1e-6  # degrees; keeps observations that all lie at the origin from dividing by zero


class Basis(NamedTuple):
    """The terms xⁱyʲ of a polynomial, where i + j is at most `degree`. The origin is in degrees."""

    origin_latitude: float
    origin_longitude: float
    degree: int
    constant: bool
    """Whether it has the constant term."""
    reach: float
    """The largest offset of an observation from the origin, in radians of latitude or longitude.

    x and y are computed in units of R times the reach. That keeps them within ±1, and high degrees well conditioned.
    """

    @classmethod
    def spanning(cls, observations: Observations, origin: tuple[float, float], degree: int) -> Basis:
        """Return the basis that reaches every observation. It has a constant term only if some are geoid heights."""
        origin_latitude, origin_longitude = origin
        latitude_reach = np.abs(observations.latitude - origin_latitude).max()
        longitude_reach = np.abs(observations.longitude - origin_longitude).max()
        return cls(
            origin_latitude=origin_latitude,
            origin_longitude=origin_longitude,
            degree=degree,
            constant=observations.levelled > 0,
            reach=float(np.radians(max(latitude_reach, longitude_reach, _LEAST_REACH))),
        )

    @property
    def powers(self) -> Array:
        """A row (i, j) for each term xⁱyʲ, in the paper's order: x, y, x², xy, y² and so on, after any constant."""
        lowest_degree = 0 if self.constant else 1
        degrees = range(lowest_degree, self.degree + 1)
        return np.array([(degree - j, j) for degree in degrees for j in range(degree + 1)])

    def per_unit(self, length: float) -> Array:
        """Return the factor for each coefficient that converts it to x and y in units of `length` metres."""
        length_in_reaches = length / (EARTH_RADIUS * self.reach)
        return np.asarray(length_in_reaches ** self.powers.sum(axis=1))

    def _offsets(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        """Return φ - φ₀, which is x, and λ - λ₀, both in units of `reach` and each with a new last axis."""
        north = np.radians(latitude - self.origin_latitude)
        east = np.radians(longitude - self.origin_longitude)
        return north[..., None] / self.reach, east[..., None] / self.reach

    def values(self, latitude: Array, longitude: Array) -> Array:
        """Return the value of each term at each point, with the terms along a new last axis."""
        x, longitude_offset = self._offsets(latitude, longitude)
        y = longitude_offset * np.cos(np.radians(latitude))[..., None]
        i, j = self.powers.T
        return np.asarray(x**i * y**j)

    def separated(self, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
        """Return the terms on a grid as two factors, one that depends on the row and one on the column.

        `by_row` has the shape (rows, terms, degree + 1), and `by_column` the shape (degree + 1, columns). The terms in
        a cell are `by_row[row] @ by_column[:, column]`.
        """
        x, longitude_offset = self._offsets(latitudes, longitudes)
        i, j = self.powers.T
        # xⁱyʲ = xⁱ cosʲφ · (λ - λ₀)ʲ. `by_column` has every power of λ - λ₀, and a mask picks each term's own.
        longitude_powers = np.arange(self.degree + 1)
        is_own_power = j[:, None] == longitude_powers
        latitude_factors = x**i * np.cos(np.radians(latitudes))[:, None] ** j
        by_row = latitude_factors[:, :, None] * is_own_power
        by_column = (longitude_offset**longitude_powers).T
        return by_row, by_column

    def design(self, observations: Observations) -> Array:
        """Return the design matrix, with a row for each observation and a column for each term.

        An entry is the deflection in arc seconds, or the height in metres, that a coefficient of one metre gives.
        """
        lat = observations.latitude[observations.xi]
        lon = observations.longitude[observations.xi]
        phi = np.radians(lat)[:, None]
        x, longitude_offset = self._offsets(lat, lon)
        y = longitude_offset * np.cos(phi)
        i, j = self.powers.T
        # Derivatives of the terms, per radian. A power of -1 is replaced by 0: such a derivative is zero anyway, and
        # the power would divide by zero where x or y is zero.
        by_x = i * x ** np.maximum(i - 1, 0) * y**j / self.reach
        by_y = j * x**i * y ** np.maximum(j - 1, 0) / self.reach
        by_latitude = by_x - by_y * longitude_offset * self.reach * np.sin(phi)
        xi = -by_latitude / observations.ellipsoid.meridian_radius(lat)[:, None]
        eta = -by_y / observations.ellipsoid.prime_vertical_radius(lat)[:, None]
        heights = self.values(observations.latitude[observations.heights], observations.longitude[observations.heights])
        return np.vstack([xi * ARC_SECONDS_PER_RADIAN, eta * ARC_SECONDS_PER_RADIAN, heights])
