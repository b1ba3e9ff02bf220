"""Deflections of the vertical: the angle between the plumb line and the normal to the ellipsoid.

The formulas are equations 1 to 4 of Baick, Mock and Lee, "A Study on Astro-Geodetic Geoid in Korea". ξ (xi) is the
north component of a deflection and η (eta) the east one, in arc seconds. Φ, Λ and A are the astronomic latitude,
longitude and azimuth, and φ, λ and α the geodetic ones, in degrees.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from . import datums
from .areas import SOUTH_KOREA
from .messages import tr
from .numerics.arrays import Array, floats, wrap_degrees

MAX_DEFLECTION = 180.0
"""Arc seconds. The largest on Earth are about 100″, so more than this is a mistake."""

# The mean η over the mainland against Korean 1985, in arc seconds, from the EGM96 geoid shifted to Bessel.
_USUAL_ETA = -10.5


def from_astronomic(
    latitude: ArrayLike, longitude: ArrayLike, astronomic_latitude: ArrayLike, astronomic_longitude: ArrayLike
) -> tuple[Array, Array]:
    """Return ξ = Φ - φ and η = (Λ - λ) cos φ, in arc seconds, on the datum of the geodetic position."""
    lat, lon, astro_lat, astro_lon = floats(latitude, longitude, astronomic_latitude, astronomic_longitude)
    xi = (astro_lat - lat) * 3600
    eta = wrap_degrees(astro_lon - lon) * 3600 * np.cos(np.radians(lat))
    return xi, eta


def total_deflection(xi: ArrayLike, eta: ArrayLike) -> Array:
    """Return the size of each deflection whatever its direction, √(ξ² + η²), in arc seconds."""
    return np.asarray(np.hypot(xi, eta))


def along_azimuth(xi: ArrayLike, eta: ArrayLike, azimuth: ArrayLike) -> Array:
    """Return the component of each deflection along an azimuth, ξ cos α + η sin α, in arc seconds."""
    xi, eta, azimuth = floats(xi, eta, azimuth)
    return np.asarray(xi * np.cos(np.radians(azimuth)) + eta * np.sin(np.radians(azimuth)))


def laplace_correction(eta: ArrayLike, latitude: ArrayLike) -> Array:
    """Return η tan φ, in arc seconds: the astronomic minus the geodetic azimuth of a horizontal line of sight."""
    eta, latitude = floats(eta, latitude)
    return np.asarray(eta * np.tan(np.radians(latitude)))


def laplace_misclosure(astronomic_azimuth: Array, geodetic_azimuth: Array, eta: Array, latitude: Array) -> Array:
    """Return (A - α) - η tan φ, in arc seconds: what the Laplace correction leaves between the two azimuths."""
    azimuth_difference = wrap_degrees(astronomic_azimuth - geodetic_azimuth) * 3600
    return np.asarray(azimuth_difference - laplace_correction(eta, latitude))


def change_datum(
    source: datums.Datum, target: datums.Datum, latitude: Array, longitude: Array, xi: Array, eta: Array
) -> tuple[Array, Array, Array, Array]:
    """Return the latitude, longitude, ξ and η on `target` of stations that are given on `source`.

    The direction of the plumb line does not depend on the datum. So the astronomic position is recovered, and the
    deflection is taken again from the shifted geodetic position.
    """
    target_lat, target_lon, _ = datums.shift_3d(source, target, latitude, longitude, 0.0)
    astro_lat = latitude + xi / 3600
    astro_lon = longitude + eta / 3600 / np.cos(np.radians(latitude))
    target_xi, target_eta = from_astronomic(target_lat, target_lon, astro_lat, astro_lon)
    return target_lat, target_lon, target_xi, target_eta


def longitude_warning(datum: datums.Datum, latitude: float, longitude: float, mean_eta: float) -> str:
    """Return a warning if stations stated to be on one Bessel datum seem to be on the other; else an empty string.

    The two datums are Korean 1985 and Tokyo 1892, whose longitudes are those of the 1910s survey. The 1910s longitudes
    are 10.405″ less than those of Korean 1985, which makes η about 8.4″ larger. The warning is given when `mean_eta`,
    in arc seconds, is nearer to what is usual on the other datum than on `datum`. `latitude` and `longitude` are the
    stations' mean position. There is no warning outside South Korea, or if `datum` is neither of the two.
    """
    if datum not in datums.BESSEL_DATUMS or not SOUTH_KOREA.contains(latitude, longitude):
        return ""
    eta_offset = datums.OLD_LONGITUDE_OFFSET * 3600 * float(np.cos(np.radians(latitude)))
    usual_eta = {datums.KOREAN_1985: _USUAL_ETA, datums.TOKYO_1892: _USUAL_ETA + eta_offset}
    other_datum = datums.TOKYO_1892 if datum == datums.KOREAN_1985 else datums.KOREAN_1985
    fits_other_datum = abs(mean_eta - usual_eta[other_datum]) < abs(mean_eta - usual_eta[datum])
    if not fits_other_datum:
        return ""
    return tr(
        "The east-west deflection η averages {mean:.1f}″, but about {usual:.1f}″ is usual on {datum}. The longitudes "
        "may really be on {other} ({key}), whose longitudes differ by 10.405″. That mistake would tilt a geoid by 10 "
        "m across the country. Check SOURCE.",
        mean=mean_eta,
        usual=usual_eta[datum],
        datum=datum.title,
        other=other_datum.title,
        key=other_datum.definition,
    )
