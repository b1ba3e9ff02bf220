"""The surface of Baick, Mock and Lee: a polynomial in x = R(φ - φ₀) and y = R(λ - λ₀) cos φ.

Two things differ from the paper. The derivatives are exact, where it leaves out that y depends on φ. And slopes are
taken along the ellipsoid, ξ = -∂N/(M ∂φ) and η = -∂N/(N cos φ ∂λ), where it uses a sphere: on Bessel, tilted 12″
against the geoid, the sphere would cost 5 cm across the country.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas import EARTH_RADIUS
from ..numerics.arrays import ARC_SECONDS, Array
from .observations import Observations

MAX_DEGREE = 7


class Basis(NamedTuple):
    """The terms xⁱyʲ. x and y are divided by `reach`, in radians, which keeps high degrees well conditioned."""

    origin_latitude: float
    origin_longitude: float
    degree: int
    constant: bool
    reach: float

    @classmethod
    def spanning(cls, observations: Observations, origin: tuple[float, float], degree: int) -> Basis:
        """It has a constant term only if heights can determine one."""
        reach = max(np.abs(observations.latitude - origin[0]).max(), np.abs(observations.longitude - origin[1]).max())
        return cls(*origin, degree, observations.levelled > 0, float(np.radians(max(reach, 1e-6))))

    @property
    def powers(self) -> Array:
        """A row (i, j) for each term, in the paper's order."""
        first = 0 if self.constant else 1
        return np.array([(total - j, j) for total in range(first, self.degree + 1) for j in range(total + 1)])

    def per_unit(self, length: float) -> Array:
        """Factors that turn coefficients into those for x and y in units of `length` metres."""
        return np.asarray((length / (EARTH_RADIUS * self.reach)) ** self.powers.sum(axis=1))

    def _offsets(self, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        north = np.radians(latitude - self.origin_latitude)
        east = np.radians(longitude - self.origin_longitude)
        return north[..., None] / self.reach, east[..., None] / self.reach

    def values(self, latitude: Array, longitude: Array) -> Array:
        """Each term at each point, along a new last axis."""
        (x, along) = self._offsets(latitude, longitude)
        (i, j) = self.powers.T
        return np.asarray(x**i * (along * np.cos(np.radians(latitude))[..., None]) ** j)

    def separated(self, latitudes: Array, longitudes: Array) -> tuple[Array, Array]:
        """Factors of the terms on a grid: terms[row, :, column] = by_row[row] @ by_column[:, column]."""
        (x, along) = self._offsets(latitudes, longitudes)
        (i, j) = self.powers.T
        orders = np.arange(self.degree + 1)
        by_row = (x**i * np.cos(np.radians(latitudes))[:, None] ** j)[:, :, None] * (j[:, None] == orders)
        return by_row, (along**orders).T

    def design(self, observations: Observations) -> Array:
        """Each term's share of each observation."""
        lat = observations.latitude[observations.xi]
        lon = observations.longitude[observations.xi]
        (x, along) = self._offsets(lat, lon)
        (i, j) = self.powers.T
        phi = np.radians(lat)[:, None]
        y = along * np.cos(phi)
        by_x = i * x ** np.maximum(i - 1, 0) * y**j / self.reach
        by_y = j * x**i * y ** np.maximum(j - 1, 0) / self.reach
        xi = -(by_x - by_y * along * self.reach * np.sin(phi)) / observations.ellipsoid.meridian_radius(lat)[:, None]
        eta = -by_y / observations.ellipsoid.prime_vertical_radius(lat)[:, None]
        heights = self.values(observations.latitude[observations.heights], observations.longitude[observations.heights])
        return np.vstack([xi * ARC_SECONDS, eta * ARC_SECONDS, heights])
