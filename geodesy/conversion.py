"""Coordinates from one system or family to another: inverse projection, datum shift, projection."""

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
    """Points in the target. All values are NaN for a point far outside Korea.

    `latitude` and `longitude` are on the target's datum, and `zone` indexes the target's `members`.
    """

    north: Array
    east: Array
    convergence: Array
    scale: Array
    latitude: Array
    longitude: Array
    zone: Array


def from_geographic(datum: datums.Datum, target: SystemOrFamily, latitude: Array, longitude: Array) -> Converted:
    """Convert latitude and longitude on `datum`."""
    near = NEAR_KOREA.contains(latitude, longitude)
    lat, lon = datums.shift(datum, target.datum, np.where(near, latitude, np.nan), np.where(near, longitude, np.nan))
    zone = target.zone_of(lat, lon)
    return Converted(*target.from_geographic(lat, lon, zone), lat, lon, zone)


def convert(
    source: SystemOrFamily | str,
    target: SystemOrFamily | str,
    north: ArrayLike,
    east: ArrayLike,
    zone: ArrayLike | None = None,
) -> Converted:
    """Convert between systems, families or their keys. A source family needs each point's `zone`."""
    source, target = (catalogue.find(side) if isinstance(side, str) else side for side in (source, target))
    if zone is None and isinstance(source, Family):
        raise refusal("Coordinates in {family} need each point's zone.", family=source.key)
    return from_geographic(source.datum, target, *source.to_geographic(north, east, 0 if zone is None else zone))


def describe(source: SystemOrFamily, target: SystemOrFamily) -> list[str]:
    """Each step of a conversion with its accuracy."""
    lines = [step.describe() for step in datums.steps(source.datum, target.datum)]
    if source.is_plane:
        lines.insert(0, tr("Inverse projection from {system}: good to 0.001 mm.", system=source.title))
    if target.is_plane:
        lines.append(tr("Projection to {system}: good to 0.001 mm.", system=target.title))
    return lines
