"""The scale error of a plane system or of a family of zones, and the areas over which it is mapped."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ._aliases import keep_old_names
from .areas import Area
from .numerics.arrays import Array
from .systems import Family, System, SystemOrFamily

# Degrees by which a point may lie beyond a zone, so that one on the very edge counts as inside.
_EDGE_TOLERANCE = 1e-9
# The numbers of rows and columns of the lattice on which a zone is searched for its extreme scale errors.
_SAMPLED_LATITUDES = 121
_SAMPLED_LONGITUDES = 161
_SEGMENTS_PER_SIDE = 20  # of the ring that `outline` draws


def scale_error(system: SystemOrFamily, latitude: ArrayLike, longitude: ArrayLike) -> Array:
    """Return the point scale factor minus one, in parts per million, at positions in degrees on the system's datum.

    A family uses the zone that each position lies in, and gives NaN outside all its zones.
    """
    zone = system.zone_of(latitude, longitude)
    ppm = (system.from_geographic(latitude, longitude, zone).scale - 1) * 1e6
    if not isinstance(system, Family):
        return ppm
    return np.where(system.in_zone(latitude, longitude, zone, _EDGE_TOLERANCE), ppm, np.nan)


def scale_error_range(system: System) -> tuple[float, float]:
    """Return the least and the greatest scale error in a system's zone, in ppm, as sampled on a fine lattice."""
    area = system.zone.area
    latitudes = np.linspace(area.south, area.north, _SAMPLED_LATITUDES)
    longitudes = np.linspace(area.west, area.east, _SAMPLED_LONGITUDES)
    ppm = scale_error(system, latitudes[:, None], longitudes)
    return float(ppm.min()), float(ppm.max())


def whole_area(system: SystemOrFamily) -> Area:
    """Return the smallest box that holds every zone of a system or family."""
    areas = [member.zone.area for member in system.members]
    return Area(
        west=min(area.west for area in areas),
        south=min(area.south for area in areas),
        east=max(area.east for area in areas),
        north=max(area.north for area in areas),
    )


def outline(area: Area) -> tuple[Array, Array]:
    """Return the latitudes and longitudes of a closed ring round a box, anticlockwise from the south-west corner.

    The points are closely spaced, so that the edges stay true when they are projected.
    """
    corner_latitudes = np.array([area.south, area.south, area.north, area.north, area.south])
    corner_longitudes = np.array([area.west, area.east, area.east, area.west, area.west])
    # Places along the ring are counted in sides, so that the corners are at the whole numbers.
    corners = np.arange(5)
    vertices = np.linspace(0, 4, 4 * _SEGMENTS_PER_SIDE + 1)
    return np.interp(vertices, corners, corner_latitudes), np.interp(vertices, corners, corner_longitudes)


keep_old_names(__name__)
