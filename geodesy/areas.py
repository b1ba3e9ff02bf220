"""Boxes of latitude and longitude, and rough distances between places."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ._aliases import keep_old_names
from .numerics.arrays import Array, floats

EARTH_RADIUS = 6371000.0
"""The mean radius of the earth in metres, to the nearest kilometre."""

METRES_PER_DEGREE = EARTH_RADIUS * np.pi / 180
"""The length of a degree of latitude on a sphere of that radius. It serves for margins and tolerances."""


class Area(NamedTuple):
    """A box between two meridians and two parallels, in degrees. It cannot cross the 180th meridian."""

    west: float
    south: float
    east: float
    north: float

    def contains(self, latitude: ArrayLike, longitude: ArrayLike, margin: float = 0.0) -> Array:
        """Return a mask of the points inside the box, on its edge, or within `margin` degrees. NaN is outside."""
        lat, lon = floats(latitude, longitude)
        west, south, east, north = self.grown(margin)
        return np.asarray((lat >= south) & (lat <= north) & (lon >= west) & (lon <= east))

    def grown(self, margin: float) -> Area:
        """Return the box with each side moved outwards by `margin` degrees."""
        return Area(
            west=self.west - margin, south=self.south - margin, east=self.east + margin, north=self.north + margin
        )

    @classmethod
    def around(cls, latitude: ArrayLike, longitude: ArrayLike) -> Area:
        """Return the smallest box that holds all the points. There must be at least one, and none may be NaN."""
        lat, lon = floats(latitude, longitude)
        return cls(west=float(lon.min()), south=float(lat.min()), east=float(lon.max()), north=float(lat.max()))


SOUTH_KOREA = Area(west=124.0, south=33.0, east=132.0, north=39.0)
"""All of South Korea's land, out to the islands of Baengnyeongdo (west), Dokdo (east) and Marado (south)."""

MAINLAND = Area(west=126.1, south=34.3, east=129.6, north=38.6)
"""The mainland of South Korea, with some sea in the corners."""

NEAR_KOREA = Area(west=121.0, south=28.0, east=136.0, north=45.0)
"""The peninsula and its seas. A point outside is taken for a mistake."""


def sphere_distance(from_lat: ArrayLike, from_lon: ArrayLike, to_lat: ArrayLike, to_lon: ArrayLike) -> Array:
    """Return the great-circle distance in metres between positions in degrees.

    It takes the earth for a sphere, so it is good to 0.5%: enough for comparing places, but not for surveying.
    """
    phi1, lam1, phi2, lam2 = (np.radians(angle) for angle in floats(from_lat, from_lon, to_lat, to_lon))
    haversine = np.sin((phi2 - phi1) / 2) ** 2 + np.cos(phi1) * np.cos(phi2) * np.sin((lam2 - lam1) / 2) ** 2
    return np.asarray(2 * EARTH_RADIUS * np.arcsin(np.sqrt(np.clip(haversine, 0, 1))))


def format_position(latitude: float, longitude: float) -> str:
    """Return a position as text for a message, such as 37.57°N 126.98°E."""
    north_or_south = "S" if latitude < 0 else "N"
    east_or_west = "W" if longitude < 0 else "E"
    return f"{abs(latitude):.2f}°{north_or_south} {abs(longitude):.2f}°{east_or_west}"


keep_old_names(__name__)
