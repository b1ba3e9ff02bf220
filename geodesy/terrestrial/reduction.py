"""From what a total station measures to the grid: Kim's reduction to the ellipsoid, and Choi's corrections."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import datums, distances
from ..gnss import network
from ..grids import Geoid
from ..messages import refusal
from ..numerics.arrays import ARC_SECONDS, Array
from ..projections import Transverse
from ..systems import System
from .observations import Kind, PlaneObservations


class Site(NamedTuple):
    """`orthometric` and `ellipsoidal` are by point, and NaN where not known. The second are GNSS heights.

    `height` is the orthometric height to assume if no point has one.
    """

    grid: System
    orthometric: Array
    ellipsoidal: Array
    geoid: Geoid | None = None
    height: float = 0.0
    refraction: float = 0.0


class Heights(NamedTuple):
    """Of each point, above the grid's ellipsoid. One that is neither listed nor carried has the mean of the others."""

    values: Array
    is_listed: Array
    is_carried: Array
    geoid: Array
    """NaN where neither a geoid nor a point with both heights tells. It is then taken as zero."""


class Reductions(NamedTuple):
    """By observation, and NaN where a step does not apply. Corrections are arc seconds, and are added."""

    heights: Heights
    horizontal: Array
    """At the line's mean `height`."""
    height: Array
    ellipsoid: Array
    """With the scale of the grid's datum."""
    line_scale: Array
    arc_to_chord: Array
    skew_normal: Array
    value: Array
    """On the grid, in degrees or metres."""


def _heights(site: Site, observations: PlaneObservations, lat: Array, lon: Array, radius: float) -> Heights:
    datum = site.grid.datum
    listed = site.ellipsoidal
    if not datum.is_geocentric:
        listed = datums.shift_3d(datums.WGS84, datum, *datums.shift(datum, datums.WGS84, lat, lon), listed)[2]
    geoid = listed - site.orthometric
    if site.geoid is not None:
        modelled = site.geoid.height_above(datum, lat, lon)
        geoid = np.where(np.isnan(modelled), geoid, modelled)
    if np.isfinite(geoid).any():
        geoid = np.where(np.isnan(geoid), np.nanmean(geoid), geoid)
    listed = np.where(np.isnan(site.orthometric), listed, site.orthometric + np.nan_to_num(geoid))
    sighted = PlaneObservations(
        *(part[observations.is_length & np.isfinite(observations.zenith)] for part in observations)
    )
    rise = sighted.level / np.tan(np.radians(sighted.zenith)) + (1 - site.refraction) * sighted.level**2 / (2 * radius)
    rise += sighted.instrument - sighted.reflector
    seeds = np.flatnonzero(np.isfinite(listed)).tolist()
    carried = network.carry_coordinates(listed[:, None], seeds, sighted.station, sighted.target, rise[:, None])[0][:, 0]
    assumed = np.nanmean(carried) if seeds else site.height + np.nan_to_num(geoid)
    return Heights(
        values=np.where(np.isnan(carried), assumed, carried),
        is_listed=np.isfinite(listed),
        is_carried=np.isfinite(carried) & np.isnan(listed),
        geoid=geoid,
    )


def reduce(site: Site, observations: PlaneObservations, places: Array) -> Reductions:
    """`places` are north + i·east on the grid, to some tens of metres. A sight to one that is NaN is not corrected."""
    projection = site.grid.projection
    ellipsoid = site.grid.datum.ellipsoid
    station = observations.station
    if not isinstance(projection, Transverse):
        raise refusal("Observations can be reduced only to a transverse Mercator or Gauss double grid.")
    lat, lon = projection.inverse(places.real, places.imag)
    heights = _heights(site, observations, lat, lon, ellipsoid.semimajor_axis)
    meridian = ellipsoid.meridian_radius(lat[station])
    prime = ellipsoid.prime_vertical_radius(lat[station])

    def corrections(end: Array) -> tuple[Array, Array, Array]:
        first = places[station]
        second = places[end]
        line_scale, arc_to_chord = distances.series_corrections(
            projection, first.real, first.imag, second.real, second.imag
        )
        skew = heights.values[end] * (1 / meridian - 1 / prime) * np.sin(2 * np.angle(second - first)) / 2
        return line_scale, np.nan_to_num(arc_to_chord), np.nan_to_num(skew * ARC_SECONDS)

    is_angle = observations.kind == Kind.ANGLE
    is_length = observations.is_length
    line_scale, *forward = corrections(observations.target)
    _, *backward = corrections(np.where(is_angle, observations.back, station))
    arc_to_chord, skew = np.where(
        observations.kind <= Kind.DIRECTION, np.array(forward) - is_angle * np.array(backward), np.nan
    )

    # The radius is that of the line's own normal section; Kim's mean radius is 0.2 mm/km off at 500 m of height.
    bearing = np.angle(places[observations.target] - places[station])
    radius = 1 / (np.cos(bearing) ** 2 / meridian + np.sin(bearing) ** 2 / prime)
    length = np.where(is_length, observations.value, np.nan)
    is_slope = observations.kind == Kind.SLOPE
    zenith = np.radians(observations.zenith) + site.refraction * length / (2 * radius)
    start = heights.values[station] + observations.instrument
    reached = np.hypot(length * np.sin(zenith), radius + start + length * np.cos(zenith)) - radius
    end = np.where(is_slope, reached, heights.values[observations.target] + observations.reflector)
    height = np.where(is_length, (start + end) / 2, np.nan)
    true_length = np.where(
        is_slope,
        distances.reduce_slope(length, start, end, radius),
        distances.geoid_to_ellipsoid(length, height, radius),
    )
    on_ellipsoid = true_length * datums.length_scale(site.grid.datum)
    return Reductions(
        heights=heights,
        horizontal=distances.ellipsoid_to_geoid(true_length, height, radius),
        height=height,
        ellipsoid=on_ellipsoid,
        line_scale=np.where(is_length, line_scale, np.nan),
        arc_to_chord=arc_to_chord,
        skew_normal=skew,
        value=np.where(
            is_length, on_ellipsoid * line_scale, observations.value + np.nan_to_num(arc_to_chord + skew) / 3600
        ),
    )
