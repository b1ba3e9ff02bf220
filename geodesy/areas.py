"""Boxes of latitude and longitude, and rough distances between places."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .numerics.arrays import Array, floats

EARTH_RADIUS = 6371000.0


class Area(NamedTuple):
    """A box in degrees."""

    west: float
    south: float
    east: float
    north: float

    def contains(self, latitude: ArrayLike, longitude: ArrayLike, margin: float = 0.0) -> Array:
        """Which points lie inside, or within `margin` degrees. NaN is outside."""
        lat, lon = floats(latitude, longitude)
        west, south, east, north = self.grown(margin)
        return np.asarray((lat >= south) & (lat <= north) & (lon >= west) & (lon <= east))

    def grown(self, margin: float) -> Area:
        return Area(self.west - margin, self.south - margin, self.east + margin, self.north + margin)

    @classmethod
    def around(cls, latitude: ArrayLike, longitude: ArrayLike) -> Area:
        lat, lon = floats(latitude, longitude)
        return cls(float(lon.min()), float(lat.min()), float(lon.max()), float(lat.max()))


SOUTH_KOREA = Area(124.0, 33.0, 132.0, 39.0)
"""Every piece of land from Baengnyeongdo to Dokdo and Marado."""

MAINLAND = Area(126.1, 34.3, 129.6, 38.6)
"""The mainland of South Korea, with some sea in the corners."""

NEAR_KOREA = Area(121.0, 28.0, 136.0, 45.0)
"""The peninsula and its seas. A point outside is taken for a mistake."""


def sphere_distance(from_lat: ArrayLike, from_lon: ArrayLike, to_lat: ArrayLike, to_lon: ArrayLike) -> Array:
    """Great-circle distance in metres, good to 0.5%: for comparing places, not for surveying."""
    phi1, lam1, phi2, lam2 = (np.radians(angle) for angle in floats(from_lat, from_lon, to_lat, to_lon))
    haversine = np.sin((phi2 - phi1) / 2) ** 2 + np.cos(phi1) * np.cos(phi2) * np.sin((lam2 - lam1) / 2) ** 2
    return np.asarray(2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(haversine, 0, 1))))


def place(latitude: float, longitude: float) -> str:
    """A position for a message, such as 37.57°N 126.98°E."""
    return f"{abs(latitude):.2f}°{'S' if latitude < 0 else 'N'} {abs(longitude):.2f}°{'W' if longitude < 0 else 'E'}"
