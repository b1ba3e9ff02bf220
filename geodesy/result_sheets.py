"""Checking a result sheet (성과표), which lists each point in both geographic and plane coordinates.

The plane coordinates are computed again from the latitude and longitude, and compared with those listed. Choi Jae-Hwa
audits the first-order triangulation points in this way in "A Study on the Plane Rectangular Coordinate in Korea".

A sheet on the Bessel ellipsoid may list either of two kinds of longitude: those of Korean 1985, or those of the 1910s
survey (the datum Tokyo 1892), which are 10.405″ less.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from . import datums
from .numerics.arrays import Array, rms
from .projections import Transverse
from .systems import SystemOrFamily

# Metres. A point that misses by less was projected from the right kind of longitude; the wrong kind is about 260 m off.
_SAME_KIND_OF_LONGITUDE = 10


class ResultSheet(NamedTuple):
    """The points of a result sheet, as it lists them: north and east in metres, latitude and longitude in degrees."""

    north: Array
    east: Array
    zone: Array
    """The index of each point's zone within the family of the plane coordinates; zero for a single system."""
    latitude: Array
    longitude: Array


class SheetComparison(NamedTuple):
    """The listed plane coordinates of n points, compared with the computed ones."""

    latitude: Array
    """The listed latitudes, shifted to the datum of the plane system."""
    longitude: Array
    """The listed longitudes, shifted likewise."""
    differences: Array
    """Listed minus computed, in metres, of shape (2, n): north, then east."""
    outlier: Array
    """A mask of the points that miss by more than the tolerance, or that cannot be projected."""


class DifferenceStatistics(NamedTuple):
    """Statistics of the differences, in metres. Each field holds two values: north, then east."""

    mean: Array
    standard_deviation: Array
    """The sample standard deviation, with the divisor n − 1; zero for a single point."""
    rms: Array
    largest: Array
    """The largest absolute difference."""


def _listed_minus_computed(sheet: ResultSheet, system: SystemOrFamily, latitude: Array, longitude: Array) -> Array:
    """Return the north and east differences, of shape (2, n), against positions on the system's datum."""
    computed = system.from_geographic(latitude, longitude, sheet.zone)
    return np.array([sheet.north - computed.north, sheet.east - computed.east])


def compare(sheet: ResultSheet, system: SystemOrFamily, datum: datums.Datum, tolerance: float) -> SheetComparison:
    """Project each point in its own zone of `system`, and compare the result with its listed plane coordinates.

    `datum` is that of the listed latitudes and longitudes. `tolerance` is the largest horizontal difference that
    passes, in metres.
    """
    latitude, longitude = datums.shift(datum, system.datum, sheet.latitude, sheet.longitude)
    differences = _listed_minus_computed(sheet, system, latitude, longitude)
    passes = np.hypot(*differences) <= tolerance
    return SheetComparison(latitude=latitude, longitude=longitude, differences=differences, outlier=~passes)


def _has_1910s_meridian(system: SystemOrFamily) -> bool:
    """Return whether a system is on Korean 1985, with the 10.405″ of the 1910s longitudes in its central meridian."""
    projection = system.members[0].projection
    if system.datum != datums.KOREAN_1985 or not isinstance(projection, Transverse):
        return False
    # Without the 10.405″, a central meridian is a whole or a half degree.
    return projection.central_meridian % 0.5 != 0


def lists_1910s_longitudes(sheet: ResultSheet, system: SystemOrFamily) -> bool:
    """Return whether most of a sheet's points fit when their longitudes are read as those of the 1910s.

    The result is False unless the system's central meridian includes the 10.405″. Only the sheets of such a system are
    tried, since they may list either kind of longitude.
    """
    if not _has_1910s_meridian(system):
        return False
    latitude, longitude = datums.shift(datums.TOKYO_1892, system.datum, sheet.latitude, sheet.longitude)
    differences = _listed_minus_computed(sheet, system, latitude, longitude)
    agrees = np.hypot(*differences) < _SAME_KIND_OF_LONGITUDE
    return bool(agrees.mean() > 0.5)


def statistics_without_outliers(comparison: SheetComparison) -> DifferenceStatistics | None:
    """Return the statistics of the points that are not outliers, or None if there is no such point."""
    differences = comparison.differences[:, ~comparison.outlier]
    point_count = differences.shape[1]
    if point_count == 0:
        return None
    return DifferenceStatistics(
        mean=differences.mean(axis=1),
        standard_deviation=differences.std(axis=1, ddof=1 if point_count > 1 else 0),
        rms=np.array([rms(axis) for axis in differences]),
        largest=np.abs(differences).max(axis=1),
    )
