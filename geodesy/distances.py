"""Reduction of measured distances to the ellipsoid, the geoid and the grid.

After Kim, Kim, Eo and Kim, "A study on the reduction of the distance on reference ellipsoid to the distance on
geoid", and Choi 2.34 and 2.35. Heights are signed: the geoid lies about 25 m above WGS 84 in Korea, and about 60 m
below Bessel. A result whose inputs are missing (NaN) is NaN.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import datums, proj
from .areas import NEAR_KOREA
from .ellipsoids import BESSEL, WGS84
from .numerics.arrays import ARC_SECONDS, Array, floats, wrap_degrees
from .projections import GaussDouble, Transverse
from .systems import System

# Under this length, in metres, dividing two rigorous lengths loses more digits than Choi's series does.
_SHORT_LINE = 100.0
# A vector that ends farther than this from its station does not describe that pair of stations.
_VECTOR_SLACK = 100.0


class Ends(NamedTuple):
    """One end of each line: geocentric coordinates on KGD2002 or WGS 84, and orthometric height."""

    xyz: Array
    orthometric: Array


class Reduced(NamedTuple):
    """Lengths in metres. `old`, `wgs`, `geoid` and `orthometric` are the paper's cases 1 to 4."""

    slope: Array
    old: Array
    wgs: Array
    geoid: Array
    orthometric: Array
    bessel: Array
    geodesic: Array
    azimuth: Array
    geoid_mean: Array
    correction_ppm: Array
    """From the distance on WGS 84 to the distance on the geoid."""
    misfit: Array
    """How far the observation is from what the stations' coordinates give."""


class OnGrid(NamedTuple):
    """bearing = azimuth - convergence + arc_to_chord (t - T, arc seconds); distance = geodesic × line_scale."""

    distance: Array
    bearing: Array
    line_scale: Array
    arc_to_chord: Array


def reduce_slope(slope: ArrayLike, from_height: ArrayLike, to_height: ArrayLike, radius: ArrayLike) -> Array:
    """Kim eq. 6 and 7: the arc on a sphere under a slope distance. NaN if shorter than the height difference."""
    slope, start, end, radius = floats(slope, from_height, to_height, radius)
    with np.errstate(invalid="ignore", over="ignore"):
        chord = np.sqrt((slope**2 - (end - start) ** 2) / ((1 + start / radius) * (1 + end / radius)))
        return np.asarray(2 * radius * np.arcsin(chord / (2 * radius)))


def heights_disagree(start: Ends, end: Ends) -> Array:
    """Whether h − H changes along each line by more than 0.3 m and a deflection of 15″ would explain."""
    first, second = (WGS84.from_geocentric(side.xyz)[2] - side.orthometric for side in (start, end))
    return np.asarray(np.abs(second - first) > 0.3 + 15 / ARC_SECONDS * np.linalg.norm(end.xyz - start.xyz, axis=-1))


def geoid_to_ellipsoid(distance: ArrayLike, geoid_height: ArrayLike, radius: ArrayLike) -> Array:
    """Kim eq. 14 with a signed geoid height: a distance on the geoid moved to the ellipsoid."""
    distance, height, radius = floats(distance, geoid_height, radius)
    return np.asarray(distance * radius / (radius + height))


def ellipsoid_to_geoid(distance: ArrayLike, geoid_height: ArrayLike, radius: ArrayLike) -> Array:
    """The inverse of `geoid_to_ellipsoid`."""
    distance, height, radius = floats(distance, geoid_height, radius)
    return np.asarray(distance * (radius + height) / radius)


def _observed_end(start: Ends, end: Ends, vector: Array | None) -> Array:
    """Where the vector puts the far end, since it is usually better than the stations' coordinates."""
    if vector is None:
        return end.xyz
    reached = start.xyz + vector
    agrees = np.linalg.norm(reached - end.xyz, axis=-1) <= _VECTOR_SLACK
    return np.where(agrees[..., None], reached, end.xyz)


def _observed_slope(chord: Array, vector: Array | None, slope: Array | None) -> Array:
    observed = chord if slope is None else np.where(np.isnan(slope), chord, slope)
    if vector is None:
        return observed
    length = np.linalg.norm(vector, axis=-1)
    return np.where(np.isnan(length), observed, length)


def _on_datum(xyz: Array, datum: datums.Datum) -> tuple[Array, Array, Array]:
    """Latitude, longitude and height on a Korean datum; NaN far from Korea."""
    lat, lon, height = datum.ellipsoid.from_geocentric(xyz) if datum.is_geocentric else WGS84.from_geocentric(xyz)
    lat = np.where(NEAR_KOREA.contains(lat, lon), lat, np.nan)
    return (lat, lon, height) if datum.is_geocentric else datums.shift_3d(datums.WGS84, datum, lat, lon, height)


def reduce_baselines(start: Ends, end: Ends, vector: Array | None = None, slope: Array | None = None) -> Reduced:
    """Reduce lines. Each takes its length from `vector`, else from `slope`, else from the coordinates."""
    far = _observed_end(start, end, vector)
    chord = np.linalg.norm(far - start.xyz, axis=-1)
    observed = _observed_slope(chord, vector, slope)
    misfit = np.abs(observed - np.linalg.norm(end.xyz - start.xyz, axis=-1))
    if vector is not None:
        misfit = np.fmax(misfit, np.linalg.norm(start.xyz + vector - end.xyz, axis=-1))
    (lat1, lon1, h1) = WGS84.from_geocentric(start.xyz)
    (lat2, lon2, h2) = WGS84.from_geocentric(far)
    (old_lat1, _, old_h1), (old_lat2, _, old_h2) = (_on_datum(xyz, datums.KOREAN_1985) for xyz in (start.xyz, far))
    latitude = (lat1 + lat2) / 2
    old_latitude = (old_lat1 + old_lat2) / 2
    radius = WGS84.mean_radius(latitude)
    old_radius = BESSEL.mean_radius(np.where(np.isnan(old_latitude), latitude, old_latitude))
    geoid_mean = (h1 - start.orthometric + h2 - end.orthometric) / 2
    on_wgs = reduce_slope(observed, h1, h2, radius)
    on_geoid = reduce_slope(observed, start.orthometric, end.orthometric, radius + geoid_mean)
    geodesic, azimuth = proj.geodesic(WGS84, lat1, lon1, lat2, lon2)
    with np.errstate(invalid="ignore", divide="ignore"):
        correction = (on_geoid / on_wgs - 1) * 1e6
    return Reduced(
        observed,
        reduce_slope(observed, start.orthometric, end.orthometric, old_radius),
        on_wgs,
        on_geoid,
        reduce_slope(observed, start.orthometric, end.orthometric, radius),
        reduce_slope(observed, old_h1, old_h2, old_radius),
        # The sphere's error is the same for the observed and the computed chord, and cancels.
        geodesic + on_wgs - reduce_slope(chord, h1, h2, radius),
        azimuth,
        geoid_mean,
        correction,
        misfit,
    )


def series_corrections(
    projection: Transverse, from_north: Array, from_east: Array, to_north: Array, to_east: Array
) -> tuple[Array, Array]:
    """Line scale factor and arc-to-chord correction (arc seconds) by Choi 2.35 and 2.34.

    His series start from the sphere. The scale along the central meridian carries them back to the ellipsoid, and
    its change northwards bends the line a little. Within a zone, up to 50 km, they hold to 1 mm and 0.01″.
    """
    middle_north = (from_north + to_north) / 2
    middle_east = (from_east + to_east) / 2
    latitude, _ = projection.inverse(
        [from_north, middle_north, to_north, middle_north + 1e3], [from_east, middle_east, to_east, middle_east]
    )
    first, centre, last, beyond = projection.forward(latitude, projection.central_meridian).scale
    # The double projection has one sphere, that of its origin. For Gauss-Krüger it is the one that fits locally.
    touching = projection.origin_latitude if isinstance(projection, GaussDouble) else latitude[1]
    radius = projection.ellipsoid.mean_radius(touching) * projection.scale_factor
    total = (from_east + to_east - 2 * projection.false_east) / radius
    d_north = (to_north - from_north) / radius
    d_east = (to_east - from_east) / radius
    line_scale = (first + 4 * centre + last) / 6 * np.exp(total**2 / 8 + d_east**2 / 24 - total**4 / 192)
    curvature = total * d_north / 4 * (1 - total**2 / 12) - d_north * d_east / 12
    bend = (beyond - centre) / 1e3 * (to_east - from_east) / 2
    return line_scale, (bend - curvature) * ARC_SECONDS


def reduce_to_grid(
    system: System, start: Ends, end: Ends, vector: Array | None = None, slope: Array | None = None
) -> OnGrid:
    """Reduce lines to a plane system, rigorously at any length. Bessel grids are reached by the shift in 3D."""
    far = _observed_end(start, end, vector)
    ellipsoid = system.datum.ellipsoid
    (lat1, lon1, h1) = _on_datum(start.xyz, system.datum)
    (lat2, lon2, h2) = _on_datum(far, system.datum)
    first = system.from_geographic(lat1, lon1)
    second = system.from_geographic(lat2, lon2)
    geodesic, azimuth = proj.geodesic(ellipsoid, lat1, lon1, lat2, lon2)
    d_north = second.north - first.north
    d_east = second.east - first.east
    bearing = np.degrees(np.arctan2(d_east, d_north)) % 360
    with np.errstate(invalid="ignore", divide="ignore"):
        line_scale = np.hypot(d_north, d_east) / geodesic
    arc_to_chord = wrap_degrees(bearing - azimuth + first.convergence) * 3600
    short = geodesic < _SHORT_LINE
    if isinstance(system.projection, Transverse) and short.any():
        ends = (axis[short] for axis in (first.north, first.east, second.north, second.east))
        line_scale[short], arc_to_chord[short] = series_corrections(system.projection, *ends)
    chord = np.linalg.norm(far - start.xyz, axis=-1)
    radius = ellipsoid.mean_radius((lat1 + lat2) / 2)
    excess = reduce_slope(_observed_slope(chord, vector, slope), h1, h2, radius) - reduce_slope(chord, h1, h2, radius)
    return OnGrid((geodesic + excess) * line_scale, bearing, line_scale, arc_to_chord)
