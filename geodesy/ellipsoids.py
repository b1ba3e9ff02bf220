"""Reference ellipsoids, their radii of curvature, and geocentric coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .numerics.arrays import Array, floats

# Each pass of the iteration for latitude multiplies its error by the squared eccentricity, which is about 1/150.
_LATITUDE_PASSES = 5


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution. Lengths are in metres, and latitudes and longitudes in degrees.

    `citation` says where its two defining constants come from.
    """

    name: str
    semimajor_axis: float
    inverse_flattening: float
    citation: str = ""

    @property
    def flattening(self) -> float:
        """f = (a − b) / a, where a and b are the semi-major and semi-minor axes."""
        return 1 / self.inverse_flattening

    @property
    def third_flattening(self) -> float:
        """n = (a − b) / (a + b)."""
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        """e² = (a² − b²) / a², the square of the first eccentricity."""
        return self.flattening * (2 - self.flattening)

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """Return N, the radius of curvature from east to west."""
        sine = np.sin(np.radians(latitude))
        return np.asarray(self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2))

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """Return M, the radius of curvature from north to south."""
        normal_cubed = self.prime_vertical_radius(latitude) ** 3
        return np.asarray(normal_cubed * (1 - self.eccentricity_squared) / self.semimajor_axis**2)

    def mean_radius(self, latitude: ArrayLike) -> Array:
        """Return Gauss's mean radius √(MN), the mean of the radii of curvature over all directions."""
        normal_squared = self.prime_vertical_radius(latitude) ** 2
        return np.asarray(normal_squared * np.sqrt(1 - self.eccentricity_squared) / self.semimajor_axis)

    def parallel_radius(self, latitude: ArrayLike) -> Array:
        """Return N cos φ, the radius of the parallel at latitude φ, which is the length of a radian of longitude."""
        return np.asarray(self.prime_vertical_radius(latitude) * np.cos(np.radians(latitude)))

    def to_geocentric(self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike = 0.0) -> Array:
        """Return geocentric X, Y and Z along a new last axis. `height` is the ellipsoidal height."""
        latitude, longitude, height = floats(latitude, longitude, height)
        phi = np.radians(latitude)
        lam = np.radians(longitude)
        normal = self.prime_vertical_radius(latitude)
        from_axis = (normal + height) * np.cos(phi)
        x = from_axis * np.cos(lam)
        y = from_axis * np.sin(lam)
        z = (normal * (1 - self.eccentricity_squared) + height) * np.sin(phi)
        return np.stack([x, y, z], axis=-1)

    def from_geocentric(self, xyz: ArrayLike) -> tuple[Array, Array, Array]:
        """Return latitude, longitude and ellipsoidal height, for X, Y and Z along the last axis of `xyz`.

        The result is good to 0.001 mm within 100 km of the surface.
        """
        x, y, z = np.moveaxis(np.asarray(xyz, dtype=float), -1, 0)
        e2 = self.eccentricity_squared
        from_axis = np.hypot(x, y)
        phi = np.arctan2(z, from_axis * (1 - e2))  # exact at height zero
        for _ in range(_LATITUDE_PASSES):
            sine = np.sin(phi)
            phi = np.arctan2(z + e2 * self.semimajor_axis * sine / np.sqrt(1 - e2 * sine**2), from_axis)
        sine = np.sin(phi)
        # This form of the height does not divide by cos φ, so it holds at the poles too.
        height = from_axis * np.cos(phi) + z * sine - self.semimajor_axis * np.sqrt(1 - e2 * sine**2)
        return np.degrees(phi), np.degrees(np.arctan2(y, x)), height


def local_axes(latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """Return a 3 × 3 matrix for each position, whose rows are the geocentric unit vectors north, east and up.

    The shape is (..., 3, 3). A matrix times a geocentric vector gives that vector's north, east and up.
    """
    phi, lam = (np.radians(angle) for angle in floats(latitude, longitude))
    north = np.stack([-np.sin(phi) * np.cos(lam), -np.sin(phi) * np.sin(lam), np.cos(phi)], axis=-1)
    east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
    up = np.cross(east, north)
    return np.stack([north, east, up], axis=-2)


# The statute rounds Bessel's inverse flattening to six decimals. The datums use EPSG's, which has seven.
BESSEL_STATUTE = Ellipsoid("Bessel 1841", 6377397.155, 299.152813, "Korean Survey Act, as quoted by Park, Kim and Ahn")
BESSEL = Ellipsoid("Bessel 1841", 6377397.155, 299.1528128, "EPSG:7004")
GRS80 = Ellipsoid("GRS 1980", 6378137.0, 298.257222101, "EPSG:7019")
WGS84 = Ellipsoid("WGS 84", 6378137.0, 298.257223563, "EPSG:7030")

ELLIPSOIDS = {"bessel-statute": BESSEL_STATUTE, "bessel": BESSEL, "grs80": GRS80, "wgs84": WGS84}
"""The ellipsoids that a user can choose, by key."""
