"""Coordinates from one system or family to another: inverse projection, datum shift, projection.

`NEAR_KOREA` is the box around the peninsula and its seas. The `members` of a family are the systems of its zones, and a
single system is its own only member.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import catalogue, datums
from .areas import NEAR_KOREA
from .messages import refusal, tr
from .numerics.arrays import Array
from .systems import Family, SystemOrFamily


class Converted(NamedTuple):
    """Points in the target system, as arrays of one shape. For a point far outside Korea, all but `zone` are NaN."""

    north: Array
    """In the target's unit, which is usually the metre. The latitude in degrees if the target is geographic."""
    east: Array
    """In the target's unit, which is usually the metre. The longitude in degrees if the target is geographic."""
    convergence: Array
    """Meridian convergence in degrees, positive east of the central meridian. NaN if the target is geographic."""
    scale: Array
    """Point scale factor. NaN if the target is geographic."""
    latitude: Array
    """Degrees on the target's datum."""
    longitude: Array
    """Degrees on the target's datum."""
    zone: Array
    """The index of each point's zone in the target's `members`."""


def from_geographic(datum: datums.Datum, target: SystemOrFamily, latitude: Array, longitude: Array) -> Converted:
    """Convert latitude and longitude, in degrees on `datum`, to `target`.

    A family puts each point in the zone that it lies in. Points outside `NEAR_KOREA` give NaN.
    Raises `GeodesyError` if no shift is known between the datums.
    """
    is_near = NEAR_KOREA.contains(latitude, longitude)
    source_lat = np.where(is_near, latitude, np.nan)
    source_lon = np.where(is_near, longitude, np.nan)
    target_lat, target_lon = datums.shift(datum, target.datum, source_lat, source_lon)
    zone = target.zone_of(target_lat, target_lon)
    projected = target.from_geographic(target_lat, target_lon, zone)
    return Converted(
        north=projected.north,
        east=projected.east,
        convergence=projected.convergence,
        scale=projected.scale,
        latitude=target_lat,
        longitude=target_lon,
        zone=zone,
    )


def convert(
    source: SystemOrFamily | str,
    target: SystemOrFamily | str,
    north: ArrayLike,
    east: ArrayLike,
    zone: ArrayLike | None = None,
) -> Converted:
    """Convert coordinates from `source` to `target`, each of which is a system, a family or a key of the catalogue.

    In a geographic source, `north` and `east` are latitude and longitude in degrees. A source family needs `zone`,
    each point's index in its `members`, since coordinates alone cannot tell the zone. Points outside `NEAR_KOREA` give
    NaN. The projections are good to 0.001 mm, and the national datum shift to about 1 m.

    Raises `GeodesyError` for an unknown key, a family without `zone`, or datums with no known shift between them.
    """
    if isinstance(source, str):
        source = catalogue.find(source)
    if isinstance(target, str):
        target = catalogue.find(target)
    if zone is None:
        if isinstance(source, Family):
            raise refusal("Coordinates in {family} need each point's zone.", family=source.key)
        zone = 0
    latitude, longitude = source.to_geographic(north, east, zone)
    return from_geographic(source.datum, target, latitude, longitude)


def describe(source: SystemOrFamily, target: SystemOrFamily) -> list[str]:
    """Return a translated sentence for each step of a conversion, in order, with the step's accuracy."""
    lines = []
    if source.is_plane:
        lines.append(tr("Inverse projection from {system}: good to 0.001 mm.", system=source.title))
    lines += [step.describe() for step in datums.steps(source.datum, target.datum)]
    if target.is_plane:
        lines.append(tr("Projection to {system}: good to 0.001 mm.", system=target.title))
    return lines
