"""Scale error of a system or family, in parts per million."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .areas import Area
from .numerics.arrays import Array
from .systems import Family, System, SystemOrFamily


def scale_error(system: SystemOrFamily, latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """(point scale - 1) in ppm. A family gives NaN outside its zones."""
    zone = system.zone_of(latitude, longitude)
    ppm = (system.from_geographic(latitude, longitude, zone).scale - 1) * 1e6
    return np.where(system.in_zone(latitude, longitude, zone, 1e-9), ppm, np.nan) if isinstance(system, Family) else ppm


def zone_range(system: System) -> tuple[float, float]:
    """The least and the greatest scale error in a system's zone."""
    west, south, east, north = system.zone.area
    ppm = scale_error(system, np.linspace(south, north, 121)[:, None], np.linspace(west, east, 161))
    return float(ppm.min()), float(ppm.max())


def whole_area(system: SystemOrFamily) -> Area:
    """The box round all of its zones."""
    west, south, east, north = zip(*(member.zone.area for member in system.members))
    return Area(min(west), min(south), max(east), max(north))


def outline(area: Area) -> tuple[Array, Array]:
    """Latitudes and longitudes round a box, closely spaced so that its edges stay true when projected."""
    corners = (
        np.array([area.south, area.south, area.north, area.north, area.south]),
        np.array([area.west, area.east, area.east, area.west, area.west]),
    )
    latitude, longitude = (np.interp(np.linspace(0, 4, 81), np.arange(5), axis) for axis in corners)
    return latitude, longitude
