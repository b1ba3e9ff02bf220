"""Reduction of measured distances to the ellipsoid, the geoid and the grid.

Two papers are cited here by their first author. Kim is Kim, Kim, Eo and Kim, "A study on the reduction of the distance
on reference ellipsoid to the distance on geoid". Choi is Choi Jae-Hwa, "A Study on the Plane Rectangular Coordinate in
Korea".

"The grid" here is the plane of a map projection. Lengths are metres. The geoid height is the ellipsoidal height h minus
the orthometric height H, and is signed: in Korea the geoid lies about 25 m above WGS 84, and about 60 m below Bessel.
A result whose inputs are missing (NaN) is NaN.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import datums, proj
from ._aliases import keep_old_names
from .areas import NEAR_KOREA
from .ellipsoids import BESSEL, WGS84
from .numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, floats, wrap_degrees
from .projections import GaussDouble, Transverse
from .systems import System

# Under this length, in metres, dividing two rigorous lengths loses more digits than Choi's series does.
_SHORT_LINE = 100.0
# A vector that ends farther than this from its station, in metres, does not describe that pair of stations.
_MAX_VECTOR_MISFIT = 100.0
# The geoid height may change along a line by this many metres, plus a slope of this many arc seconds.
_GEOID_CHANGE_ALLOWANCE = 0.3
_STEEPEST_GEOID_SLOPE = 15
# The step, in metres, over which the northward change of the scale is taken as a finite difference.
_NORTHWARD_STEP = 1e3


class Ends(NamedTuple):
    """The stations at one end of n lines."""

    xyz: Array
    """Geocentric coordinates on KGD2002 or WGS 84, of shape (n, 3)."""
    orthometric: Array
    """Orthometric heights, of shape (n,); NaN for a station that has none."""


class ReducedDistances(NamedTuple):
    """The length of each line on several surfaces, in metres.

    `old`, `wgs`, `geoid` and `orthometric` are Kim's cases 1 to 4. Each reduces the line to a sphere. An ellipsoid's
    "radius" below is √(MN) at the line's mean latitude, where M and N are the radii of curvature of the meridian and of
    the prime vertical.
    """

    slope: Array
    """The slope distance that was reduced."""
    old: Array
    """Case 1, the old practice: at sea level, from orthometric heights and Bessel's radius."""
    wgs: Array
    """Case 2: on the WGS 84 ellipsoid, from ellipsoidal heights and the radius of WGS 84."""
    geoid: Array
    """Case 3: on the geoid, from orthometric heights and the radius of WGS 84 plus the mean geoid height."""
    orthometric: Array
    """Case 4: at sea level, from orthometric heights and the radius of WGS 84."""
    bessel: Array
    """On the Bessel ellipsoid, from heights above that ellipsoid and Bessel's radius. NaN far from Korea."""
    geodesic: Array
    """The length of the geodesic on the WGS 84 ellipsoid, which is rigorous: no sphere stands in for the ellipsoid."""
    azimuth: Array
    """The azimuth of that geodesic at its start, in degrees."""
    geoid_mean: Array
    """The mean of the geoid heights at the two ends."""
    correction_ppm: Array
    """The correction from the distance on WGS 84 to the distance on the geoid, in parts per million."""
    misfit: Array
    """How far the observed vector or distance is from what the stations' coordinates give; never negative."""


class OnGrid(NamedTuple):
    """Each line as it is on the plane of a projection."""

    distance: Array
    """The grid distance in metres: the length on the ellipsoid times `line_scale`."""
    bearing: Array
    """The grid bearing in degrees: the azimuth, minus the convergence, plus `arc_to_chord`."""
    line_scale: Array
    """The scale factor of the line as a whole."""
    arc_to_chord: Array
    """The angle t - T from the projected geodesic to the straight line, at the start, in arc seconds."""


def reduce_slope(slope: ArrayLike, from_height: ArrayLike, to_height: ArrayLike, radius: ArrayLike) -> Array:
    """Return the arc under a slope distance, on a sphere above which the two heights are measured (Kim eq. 6 and 7).

    The result is NaN where the slope distance is shorter than the height difference.
    """
    slope, h1, h2, radius = floats(slope, from_height, to_height, radius)
    with np.errstate(invalid="ignore", over="ignore"):
        chord = np.sqrt((slope**2 - (h2 - h1) ** 2) / ((1 + h1 / radius) * (1 + h2 / radius)))
        return np.asarray(2 * radius * np.arcsin(chord / (2 * radius)))


def heights_disagree(start: Ends, end: Ends) -> Array:
    """Return a mask of the lines along which the geoid height h − H changes by more than a real geoid's does.

    The change that is allowed is 0.3 m plus what a slope of 15″ gives over the line, which is 7 cm a kilometre. The
    mask is false for a line that lacks a height.
    """
    start_geoid_height = WGS84.from_geocentric(start.xyz)[2] - start.orthometric
    end_geoid_height = WGS84.from_geocentric(end.xyz)[2] - end.orthometric
    length = np.linalg.norm(end.xyz - start.xyz, axis=-1)
    allowed_change = _GEOID_CHANGE_ALLOWANCE + _STEEPEST_GEOID_SLOPE / ARC_SECONDS_PER_RADIAN * length
    return np.asarray(np.abs(end_geoid_height - start_geoid_height) > allowed_change)


def geoid_to_ellipsoid(distance: ArrayLike, geoid_height: ArrayLike, radius: ArrayLike) -> Array:
    """Return the length on the ellipsoid of a distance on the geoid (Kim eq. 14).

    Unlike the paper's, `geoid_height` is signed: it is negative where the geoid lies below the ellipsoid.
    """
    distance, height, radius = floats(distance, geoid_height, radius)
    return np.asarray(distance * radius / (radius + height))


def ellipsoid_to_geoid(distance: ArrayLike, geoid_height: ArrayLike, radius: ArrayLike) -> Array:
    """Return the length on the geoid of a distance on the ellipsoid. This is the inverse of `geoid_to_ellipsoid`."""
    distance, height, radius = floats(distance, geoid_height, radius)
    return np.asarray(distance * (radius + height) / radius)


def _observed_end(start: Ends, end: Ends, vector: Array | None) -> Array:
    """Return the geocentric position of each line's far end.

    That position is the start plus the observed vector, since a vector is usually better than the stations'
    coordinates. A line with no vector, or whose vector ends far from the end station, keeps that station's coordinates.
    """
    if vector is None:
        return end.xyz
    vector_end = start.xyz + vector
    ends_near_station = np.linalg.norm(vector_end - end.xyz, axis=-1) <= _MAX_VECTOR_MISFIT
    return np.where(ends_near_station[..., None], vector_end, end.xyz)


def _observed_slope(chord: Array, vector: Array | None, slope: Array | None) -> Array:
    """Return each line's slope distance: its vector's length, else its `slope`, else the `chord` between its ends."""
    without_vector = chord if slope is None else np.where(np.isnan(slope), chord, slope)
    if vector is None:
        return without_vector
    vector_length = np.linalg.norm(vector, axis=-1)
    return np.where(np.isnan(vector_length), without_vector, vector_length)


def _misfit(start: Ends, end: Ends, observed_slope: Array, vector: Array | None) -> Array:
    """Return the metres by which each observation disagrees with the stations' coordinates.

    For a slope distance that is the difference in length. For a vector it is the gap from its tip to the end station.
    """
    length_misfit = np.abs(observed_slope - np.linalg.norm(end.xyz - start.xyz, axis=-1))
    if vector is None:
        return np.asarray(length_misfit)
    vector_misfit = np.linalg.norm(start.xyz + vector - end.xyz, axis=-1)
    return np.asarray(np.fmax(length_misfit, vector_misfit))


def _on_datum(xyz: Array, datum: datums.Datum) -> tuple[Array, Array, Array]:
    """Return the latitude, longitude and ellipsoidal height on `datum` of geocentric GNSS positions.

    The latitude is NaN far from Korea.
    """
    ellipsoid = datum.ellipsoid if datum.is_geocentric else WGS84
    lat, lon, height = ellipsoid.from_geocentric(xyz)
    lat = np.where(NEAR_KOREA.contains(lat, lon), lat, np.nan)
    if datum.is_geocentric:
        return lat, lon, height
    return datums.shift_3d(datums.WGS84, datum, lat, lon, height)


def reduce_baselines(
    start: Ends, end: Ends, vector: Array | None = None, slope: Array | None = None
) -> ReducedDistances:
    """Reduce n lines to WGS 84, to the geoid and to Bessel.

    `vector` holds observed geocentric differences, of shape (n, 3), and `slope` observed slope distances. Either may
    be None, or NaN for some lines. A line takes its length from its vector, else from its slope distance, else from
    the coordinates of its stations.
    """
    end_xyz = _observed_end(start, end, vector)
    chord = np.linalg.norm(end_xyz - start.xyz, axis=-1)
    observed_slope = _observed_slope(chord, vector, slope)

    lat1, lon1, h1 = WGS84.from_geocentric(start.xyz)
    lat2, lon2, h2 = WGS84.from_geocentric(end_xyz)
    mean_latitude = (lat1 + lat2) / 2
    radius = WGS84.mean_radius(mean_latitude)

    bessel_lat1, _, bessel_h1 = _on_datum(start.xyz, datums.KOREAN_1985)
    bessel_lat2, _, bessel_h2 = _on_datum(end_xyz, datums.KOREAN_1985)
    bessel_latitude = (bessel_lat1 + bessel_lat2) / 2
    bessel_radius = BESSEL.mean_radius(np.where(np.isnan(bessel_latitude), mean_latitude, bessel_latitude))

    geoid_mean = (h1 - start.orthometric + h2 - end.orthometric) / 2
    on_wgs = reduce_slope(observed_slope, h1, h2, radius)
    on_geoid = reduce_slope(observed_slope, start.orthometric, end.orthometric, radius + geoid_mean)
    with np.errstate(invalid="ignore", divide="ignore"):
        correction_ppm = (on_geoid / on_wgs - 1) * 1e6

    # The geodesic between the ends is corrected by the observed arc minus the computed one. The error of taking the
    # ellipsoid for a sphere is the same in both arcs, and cancels.
    computed_geodesic, azimuth = proj.geodesic(WGS84, lat1, lon1, lat2, lon2)
    observed_geodesic = computed_geodesic + on_wgs - reduce_slope(chord, h1, h2, radius)
    return ReducedDistances(
        slope=observed_slope,
        old=reduce_slope(observed_slope, start.orthometric, end.orthometric, bessel_radius),
        wgs=on_wgs,
        geoid=on_geoid,
        orthometric=reduce_slope(observed_slope, start.orthometric, end.orthometric, radius),
        bessel=reduce_slope(observed_slope, bessel_h1, bessel_h2, bessel_radius),
        geodesic=observed_geodesic,
        azimuth=azimuth,
        geoid_mean=geoid_mean,
        correction_ppm=correction_ppm,
        misfit=_misfit(start, end, observed_slope, vector),
    )


def series_corrections(
    projection: Transverse, from_north: Array, from_east: Array, to_north: Array, to_east: Array
) -> tuple[Array, Array]:
    """Return the line scale factor and the arc-to-chord correction, in arc seconds, of lines on the grid.

    Choi's series 2.35 and 2.34 give the two for the step from a sphere to the plane. The step from the ellipsoid to
    that sphere is added here: it multiplies the line scale by the scale along the central meridian, and the northward
    change of that scale bends the line a little. Within a zone, for lines of up to 50 km, the results are good to 1 mm
    and 0.01″.
    """
    middle_north = (from_north + to_north) / 2
    middle_east = (from_east + to_east) / 2
    latitudes, _ = projection.inverse(
        [from_north, middle_north, to_north, middle_north + _NORTHWARD_STEP],
        [from_east, middle_east, to_east, middle_east],
    )
    on_central_meridian = projection.forward(latitudes, projection.central_meridian)
    start_scale, middle_scale, end_scale, northward_scale = on_central_meridian.scale

    # The double projection has one sphere, that of its origin. Gauss-Krüger takes the sphere that fits at the line.
    middle_latitude = latitudes[1]
    sphere_latitude = projection.origin_latitude if isinstance(projection, GaussDouble) else middle_latitude
    radius = projection.ellipsoid.mean_radius(sphere_latitude) * projection.scale_factor

    # Choi's y₁ + y₂, x₂ - x₁ and y₂ - y₁, in units of the radius. His x is north, and y is east of the meridian.
    east_sum = (from_east + to_east - 2 * projection.false_east) / radius
    d_north = (to_north - from_north) / radius
    d_east = (to_east - from_east) / radius

    meridian_scale = (start_scale + 4 * middle_scale + end_scale) / 6  # Simpson's rule
    sphere_scale = np.exp(east_sum**2 / 8 + d_east**2 / 24 - east_sum**4 / 192)
    sphere_curvature = east_sum * d_north / 4 * (1 - east_sum**2 / 12) - d_north * d_east / 12
    scale_gradient = (northward_scale - middle_scale) / _NORTHWARD_STEP
    bend = scale_gradient * (to_east - from_east) / 2
    return meridian_scale * sphere_scale, (bend - sphere_curvature) * ARC_SECONDS_PER_RADIAN


def reduce_to_grid(
    system: System, start: Ends, end: Ends, vector: Array | None = None, slope: Array | None = None
) -> OnGrid:
    """Reduce lines to the grid of a plane system, rigorously at any length.

    `vector` and `slope` are as in `reduce_baselines`. For a grid on Bessel, the ends are first shifted in three
    dimensions. A line far from Korea gives NaN.
    """
    end_xyz = _observed_end(start, end, vector)
    ellipsoid = system.datum.ellipsoid
    lat1, lon1, h1 = _on_datum(start.xyz, system.datum)
    lat2, lon2, h2 = _on_datum(end_xyz, system.datum)
    geodesic, azimuth = proj.geodesic(ellipsoid, lat1, lon1, lat2, lon2)

    grid_start = system.from_geographic(lat1, lon1)
    grid_end = system.from_geographic(lat2, lon2)
    d_north = grid_end.north - grid_start.north
    d_east = grid_end.east - grid_start.east
    bearing = np.degrees(np.arctan2(d_east, d_north)) % 360
    with np.errstate(invalid="ignore", divide="ignore"):
        line_scale = np.hypot(d_north, d_east) / geodesic
    arc_to_chord = wrap_degrees(bearing - azimuth + grid_start.convergence) * 3600

    short = geodesic < _SHORT_LINE
    if isinstance(system.projection, Transverse) and short.any():
        line_scale[short], arc_to_chord[short] = series_corrections(
            system.projection,
            from_north=grid_start.north[short],
            from_east=grid_start.east[short],
            to_north=grid_end.north[short],
            to_east=grid_end.east[short],
        )

    # As in `reduce_baselines`, the geodesic is corrected by the observed arc minus the computed one.
    chord = np.linalg.norm(end_xyz - start.xyz, axis=-1)
    radius = ellipsoid.mean_radius((lat1 + lat2) / 2)
    observed_arc = reduce_slope(_observed_slope(chord, vector, slope), h1, h2, radius)
    computed_arc = reduce_slope(chord, h1, h2, radius)
    observed_geodesic = geodesic + (observed_arc - computed_arc)
    return OnGrid(
        distance=observed_geodesic * line_scale, bearing=bearing, line_scale=line_scale, arc_to_chord=arc_to_chord
    )


keep_old_names(__name__)
