"""Reference ellipsoids, their radii of curvature, and geocentric coordinates."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .numerics.arrays import Array, floats


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution. Lengths are metres; latitudes and longitudes, degrees."""

    name: str
    semimajor_axis: float
    inverse_flattening: float
    citation: str = ""

    @property
    def flattening(self) -> float:
        return 1 / self.inverse_flattening

    @property
    def third_flattening(self) -> float:
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        return self.flattening * (2 - self.flattening)

    def prime_vertical_radius(self, latitude: ArrayLike) -> Array:
        """N, the radius of curvature east-west."""
        sine = np.sin(np.radians(latitude))
        return np.asarray(self.semimajor_axis / np.sqrt(1 - self.eccentricity_squared * sine**2))

    def meridian_radius(self, latitude: ArrayLike) -> Array:
        """M, the radius of curvature north-south."""
        cubed = self.prime_vertical_radius(latitude) ** 3
        return np.asarray(cubed * (1 - self.eccentricity_squared) / self.semimajor_axis**2)

    def mean_radius(self, latitude: ArrayLike) -> Array:
        """Gauss's mean radius, √(MN)."""
        squared = self.prime_vertical_radius(latitude) ** 2
        return np.asarray(squared * np.sqrt(1 - self.eccentricity_squared) / self.semimajor_axis)

    def parallel_radius(self, latitude: ArrayLike) -> Array:
        """N cos φ: metres per radian of longitude."""
        return np.asarray(self.prime_vertical_radius(latitude) * np.cos(np.radians(latitude)))

    def to_geocentric(self, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike = 0.0) -> Array:
        """X, Y and Z, along a new last axis."""
        latitude, longitude, height = floats(latitude, longitude, height)
        phi = np.radians(latitude)
        lam = np.radians(longitude)
        normal = self.prime_vertical_radius(latitude)
        axial = (normal + height) * np.cos(phi)
        z = (normal * (1 - self.eccentricity_squared) + height) * np.sin(phi)
        return np.stack([axial * np.cos(lam), axial * np.sin(lam), z], axis=-1)

    def from_geocentric(self, xyz: ArrayLike) -> tuple[Array, Array, Array]:
        """Latitude, longitude and height; good to 0.001 mm within 100 km of the surface."""
        x, y, z = np.moveaxis(np.asarray(xyz, dtype=float), -1, 0)
        e2 = self.eccentricity_squared
        axial = np.hypot(x, y)
        phi = np.arctan2(z, axial * (1 - e2))
        for _ in range(5):  # each pass shrinks the error by e²
            sine = np.sin(phi)
            phi = np.arctan2(z + e2 * self.semimajor_axis * sine / np.sqrt(1 - e2 * sine**2), axial)
        sine = np.sin(phi)
        height = axial * np.cos(phi) + z * sine - self.semimajor_axis * np.sqrt(1 - e2 * sine**2)
        return np.degrees(phi), np.degrees(np.arctan2(y, x)), height


def local_axes(latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """Matrices whose rows are the geocentric unit vectors north, east and up."""
    phi, lam = (np.radians(angle) for angle in floats(latitude, longitude))
    north = np.stack([-np.sin(phi) * np.cos(lam), -np.sin(phi) * np.sin(lam), np.cos(phi)], axis=-1)
    east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
    return np.stack([north, east, np.cross(east, north)], axis=-2)


BESSEL_STATUTE = Ellipsoid("Bessel 1841", 6377397.155, 299.152813, "Korean Survey Act, as quoted by Park, Kim and Ahn")
BESSEL = Ellipsoid("Bessel 1841", 6377397.155, 299.1528128, "EPSG:7004")
GRS80 = Ellipsoid("GRS 1980", 6378137.0, 298.257222101, "EPSG:7019")
WGS84 = Ellipsoid("WGS 84", 6378137.0, 298.257223563, "EPSG:7030")

ELLIPSOIDS = {"bessel-statute": BESSEL_STATUTE, "bessel": BESSEL, "grs80": GRS80, "wgs84": WGS84}
