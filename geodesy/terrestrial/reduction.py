"""Reducing what a total station measures to the ellipsoid, and from there to the grid.

Distances go to the ellipsoid as in Kim, Kim, Eo and Kim, "A study on the reduction of the distance on reference
ellipsoid to the distance on geoid". The line scale factor and the arc-to-chord correction are those of Choi Jae-Hwa,
"A Study on the Plane Rectangular Coordinate in Korea". The formulas of both papers are in `distances`.

Places are north + i·east on the grid, in metres. A height is listed if the `Site` gives it, and carried if it is
computed from a listed height by trigonometric levelling.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import datums, distances
from ..gnss import network
from ..grids import Geoid
from ..messages import refusal
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array
from ..projections import Transverse
from ..systems import System
from .observations import Kind, PlaneObservations


class Site(NamedTuple):
    """What the reduction needs to know of the place of a survey. Heights are in metres."""

    grid: System
    """The grid to reduce to: a transverse Mercator or Gauss double projection."""
    orthometric: Array
    """The orthometric height of each point, or NaN."""
    ellipsoidal: Array
    """The ellipsoidal height of each point as GNSS gives it, or NaN."""
    geoid: Geoid | None = None
    """The geoid model, if there is one."""
    height: float = 0.0
    """The orthometric height to assume if no point has a height."""
    refraction: float = 0.0
    """The coefficient of refraction."""

    def only(self, points: Array) -> Site:
        """Return the site with the heights of only some of its points."""
        return self._replace(orthometric=self.orthometric[points], ellipsoidal=self.ellipsoidal[points])


class Heights(NamedTuple):
    """The heights that the reduction uses: for each point, in metres above the ellipsoid of the grid."""

    values: Array
    """The listed height, or else the carried one, or else the mean of all such heights.

    If no height is listed at all, every point is at the site's assumed `height` above the geoid.
    """
    is_listed: Array
    """A mask of the points whose height the site gives."""
    is_carried: Array
    """A mask of the points whose height was carried from listed heights, by distances and zenith angles."""
    geoid: Array
    """The geoid's height. It is NaN, and taken as zero, if neither a model nor a point with both heights tells it."""


class Reductions(NamedTuple):
    """The steps of the reduction. Each array has a row for each observation, and NaN where a step does not apply."""

    heights: Heights
    """The heights of the points."""
    horizontal: Array
    """The horizontal distance at the line's mean `height`, in metres."""
    height: Array
    """The mean height of the instrument and the reflector above the ellipsoid, in metres."""
    ellipsoid: Array
    """The distance on the ellipsoid, in metres, with the scale of the grid's datum."""
    line_scale: Array
    """The grid distance over the distance on the ellipsoid."""
    arc_to_chord: Array
    """The arc-to-chord correction, in arc seconds. It is added to an angle or a direction."""
    skew_normal: Array
    """The correction for the height of the target, in arc seconds. It is added too."""
    value: Array
    """The observation on the grid, in degrees or metres."""


class _Radii(NamedTuple):
    """The ellipsoid's radii of curvature at the station of each observation, in metres."""

    meridian: Array
    prime_vertical: Array

    def along(self, bearing: Array) -> Array:
        """Return the radius of the normal section on each bearing, given in radians, by Euler's formula."""
        return np.asarray(1 / (np.cos(bearing) ** 2 / self.meridian + np.sin(bearing) ** 2 / self.prime_vertical))


def _transverse_projection(grid: System) -> Transverse:
    if not isinstance(grid.projection, Transverse):
        raise refusal("Observations can be reduced only to a transverse Mercator or Gauss double grid.")
    return grid.projection


def _ellipsoidal_heights(site: Site, latitude: Array, longitude: Array) -> Array:
    """Return the site's GNSS heights as heights above the grid's own ellipsoid, for points on the grid's datum."""
    datum = site.grid.datum
    if datum.is_geocentric:
        return site.ellipsoidal
    wgs84_latitude, wgs84_longitude = datums.shift(datum, datums.WGS84, latitude, longitude)
    _, _, heights = datums.shift_3d(datums.WGS84, datum, wgs84_latitude, wgs84_longitude, site.ellipsoidal)
    return heights


def _geoid_heights(site: Site, ellipsoidal: Array, latitude: Array, longitude: Array) -> Array:
    """Return the geoid's height above the grid's ellipsoid at each point. All are NaN if no point has one.

    It comes from the geoid model, or else from the point's own two heights, or else it is the mean over the other
    points.
    """
    geoid = ellipsoidal - site.orthometric
    if site.geoid is not None:
        modelled = site.geoid.height_above(site.grid.datum, latitude, longitude)
        geoid = np.where(np.isnan(modelled), geoid, modelled)
    if np.isfinite(geoid).any():
        geoid = np.where(np.isnan(geoid), np.nanmean(geoid), geoid)
    return np.asarray(geoid)


def orthometric_heights(site: Site, places: Array, default_geoid: float = np.nan) -> Array:
    """Return the heights above the geoid of the site's ellipsoidal heights, in metres.

    A point whose place is NaN is taken to be in the middle of the others. `default_geoid` is the geoid's height if
    nothing tells it.
    """
    everywhere = np.where(np.isnan(places), np.nanmean(places), places)
    latitude, longitude = site.grid.to_geographic(everywhere.real, everywhere.imag)
    ellipsoidal = _ellipsoidal_heights(site, latitude, longitude)
    geoid = _geoid_heights(site, ellipsoidal, latitude, longitude)
    return np.asarray(ellipsoidal - np.where(np.isnan(geoid), default_geoid, geoid))


def _carry_heights(site: Site, observations: PlaneObservations, listed: Array) -> Array:
    """Return the `listed` heights, with others carried from them by trigonometric levelling. NaN if not reached."""
    rows = observations.is_length & (observations.zenith > 0)  # a sight straight up has no horizontal length
    horizontal = observations.level[rows]
    earth_radius = site.grid.datum.ellipsoid.semimajor_axis
    curvature_and_refraction = (1 - site.refraction) * horizontal**2 / (2 * earth_radius)
    rise_of_sight = horizontal / np.tan(np.radians(observations.zenith[rows])) + curvature_and_refraction
    rise = rise_of_sight + (observations.instrument[rows] - observations.reflector[rows])
    seeds = np.flatnonzero(np.isfinite(listed)).tolist()
    carried, _ = network.carry_coordinates(
        listed[:, None], seeds, observations.station[rows], observations.target[rows], rise[:, None]
    )
    return carried[:, 0]


def _point_heights(site: Site, observations: PlaneObservations, latitude: Array, longitude: Array) -> Heights:
    """Return a height for every point. A point's orthometric height is preferred to its GNSS height."""
    ellipsoidal = _ellipsoidal_heights(site, latitude, longitude)
    geoid = _geoid_heights(site, ellipsoidal, latitude, longitude)
    listed = np.where(np.isnan(site.orthometric), ellipsoidal, site.orthometric + np.nan_to_num(geoid))
    is_listed = np.isfinite(listed)
    carried = _carry_heights(site, observations, listed)
    assumed = np.nanmean(carried) if is_listed.any() else site.height + np.nan_to_num(geoid)
    return Heights(
        values=np.where(np.isnan(carried), assumed, carried),
        is_listed=is_listed,
        is_carried=np.isfinite(carried) & np.isnan(listed),
        geoid=geoid,
    )


def _sight_corrections(
    projection: Transverse, radii: _Radii, start: Array, end: Array, end_height: Array
) -> tuple[Array, Array, Array]:
    """Return the line scale factor, and the arc-to-chord and skew normal corrections, of sights between places.

    The corrections are in arc seconds, and are zero where a place is NaN.
    """
    line_scale, arc_to_chord = distances.series_corrections(projection, start.real, start.imag, end.real, end.imag)
    bearing = np.angle(end - start)
    skew_normal = end_height * (1 / radii.meridian - 1 / radii.prime_vertical) * np.sin(2 * bearing) / 2
    return line_scale, np.nan_to_num(arc_to_chord), np.nan_to_num(skew_normal * ARC_SECONDS_PER_RADIAN)


def _lengths_on_ellipsoid(
    observations: PlaneObservations, heights: Array, radius: Array, refraction: float
) -> tuple[Array, Array]:
    """Return each distance reduced to the ellipsoid, and its line's mean height. Both are NaN for an angular row.

    `heights` are by point, and `radius` is the ellipsoid's along each line.
    """
    is_slope = observations.kind == Kind.SLOPE
    length = np.where(observations.is_length, observations.value, np.nan)
    start_height = heights[observations.station] + observations.instrument
    # A slope distance ends at the height that its own zenith angle gives, whatever the target's listed height.
    zenith = np.radians(observations.zenith) + refraction * length / (2 * radius)
    sighted_height = np.hypot(length * np.sin(zenith), radius + start_height + length * np.cos(zenith)) - radius
    end_height = np.where(is_slope, sighted_height, heights[observations.target] + observations.reflector)
    mean_height = np.where(observations.is_length, (start_height + end_height) / 2, np.nan)

    from_slope = distances.reduce_slope(length, start_height, end_height, radius)
    # A horizontal distance is taken as measured at the line's mean height. The formula that brings a distance from the
    # geoid to the ellipsoid works from any height, so it serves here too.
    from_horizontal = distances.geoid_to_ellipsoid(length, mean_height, radius)
    return np.where(is_slope, from_slope, from_horizontal), mean_height


def line_scales(grid: System, start: Array, end: Array, mean_height: Array) -> Array:
    """Return the length on the grid over the horizontal length on the ground, for lines between places.

    `mean_height` is each line's above the grid's ellipsoid. The grid is a transverse Mercator or Gauss double one.
    """
    projection = _transverse_projection(grid)
    latitude, _ = projection.inverse(start.real, start.imag)
    ellipsoid = grid.datum.ellipsoid
    radii = _Radii(
        meridian=ellipsoid.meridian_radius(latitude), prime_vertical=ellipsoid.prime_vertical_radius(latitude)
    )
    to_ellipsoid = distances.geoid_to_ellipsoid(1.0, mean_height, radii.along(np.angle(end - start)))
    line_scale, _ = distances.series_corrections(projection, start.real, start.imag, end.real, end.imag)
    return np.asarray(to_ellipsoid * datums.length_scale(grid.datum) * line_scale)


def reduce_to_grid(site: Site, observations: PlaneObservations, places: Array) -> Reductions:
    """Return the observations reduced to the site's grid, with every step. Bearings are left as they are.

    `places` are by point, as north + i·east on the grid, and need be right only to some tens of metres. A sight to a
    point whose place is NaN is not corrected. Raises GeodesyError unless the grid is a transverse Mercator or Gauss
    double one.
    """
    projection = _transverse_projection(site.grid)
    ellipsoid = site.grid.datum.ellipsoid
    station = observations.station
    target = observations.target
    latitude, longitude = projection.inverse(places.real, places.imag)
    heights = _point_heights(site, observations, latitude, longitude)
    radii = _Radii(
        meridian=ellipsoid.meridian_radius(latitude[station]),
        prime_vertical=ellipsoid.prime_vertical_radius(latitude[station]),
    )

    # A direction gets the corrections of its sight. An angle gets the corrections of its sight to the target, minus
    # those of its backsight.
    is_angle = observations.kind == Kind.ANGLE
    is_corrected = is_angle | (observations.kind == Kind.DIRECTION)
    back = np.where(is_angle, observations.back, station)
    line_scale, target_arc_to_chord, target_skew = _sight_corrections(
        projection, radii, places[station], places[target], heights.values[target]
    )
    _, back_arc_to_chord, back_skew = _sight_corrections(
        projection, radii, places[station], places[back], heights.values[back]
    )
    arc_to_chord = np.where(is_corrected, target_arc_to_chord - np.where(is_angle, back_arc_to_chord, 0), np.nan)
    skew_normal = np.where(is_corrected, target_skew - np.where(is_angle, back_skew, 0), np.nan)
    angle_on_grid = observations.value + np.nan_to_num(arc_to_chord + skew_normal) / 3600

    # The radius is that of the line's own normal section; Kim's mean radius is 0.2 mm/km off at 500 m of height.
    radius = radii.along(np.angle(places[target] - places[station]))
    on_ellipsoid, mean_height = _lengths_on_ellipsoid(observations, heights.values, radius, site.refraction)
    at_datum_scale = on_ellipsoid * datums.length_scale(site.grid.datum)
    return Reductions(
        heights=heights,
        horizontal=distances.ellipsoid_to_geoid(on_ellipsoid, mean_height, radius),
        height=mean_height,
        ellipsoid=at_datum_scale,
        line_scale=np.where(observations.is_length, line_scale, np.nan),
        arc_to_chord=arc_to_chord,
        skew_normal=skew_normal,
        value=np.where(observations.is_length, at_datum_scale * line_scale, angle_on_grid),
    )
