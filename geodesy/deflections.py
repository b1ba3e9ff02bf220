"""Deflections of the vertical, after Baick, Mock and Lee, eq. 1-4. Angles are degrees; deflections, arc seconds."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from . import datums
from .areas import SOUTH_KOREA
from .messages import tr
from .numerics.arrays import Array, floats, wrap_degrees

MAX_DEFLECTION = 180.0
"""Arc seconds. The largest on Earth are about 100″, so more than this is a mistake."""

# The mean η over the mainland against Korean 1985, from EGM96 carried to Bessel.
_USUAL_ETA = -10.5


def from_astronomic(
    latitude: ArrayLike, longitude: ArrayLike, astronomic_latitude: ArrayLike, astronomic_longitude: ArrayLike
) -> tuple[Array, Array]:
    """ξ = Φ - φ and η = (Λ - λ) cos φ."""
    lat, lon, astro_lat, astro_lon = floats(latitude, longitude, astronomic_latitude, astronomic_longitude)
    return (astro_lat - lat) * 3600, wrap_degrees(astro_lon - lon) * 3600 * np.cos(np.radians(lat))


def along_azimuth(xi: ArrayLike, eta: ArrayLike, azimuth: ArrayLike) -> Array:
    """The component ξ cos α + η sin α."""
    xi, eta, azimuth = floats(xi, eta, azimuth)
    return np.asarray(xi * np.cos(np.radians(azimuth)) + eta * np.sin(np.radians(azimuth)))


def laplace_correction(eta: ArrayLike, latitude: ArrayLike) -> Array:
    """η tan φ: astronomic minus geodetic azimuth, for a level sight."""
    eta, latitude = floats(eta, latitude)
    return np.asarray(eta * np.tan(np.radians(latitude)))


def laplace_misclosure(astronomic_azimuth: Array, geodetic_azimuth: Array, eta: Array, latitude: Array) -> Array:
    """(A - α) - η tan φ, in arc seconds."""
    return np.asarray(wrap_degrees(astronomic_azimuth - geodetic_azimuth) * 3600 - laplace_correction(eta, latitude))


def change_datum(
    source: datums.Datum, target: datums.Datum, latitude: Array, longitude: Array, xi: Array, eta: Array
) -> tuple[Array, Array, Array, Array]:
    """Latitude, longitude, ξ and η on another datum. The plumb line stays where the stars put it."""
    lat, lon, _ = datums.shift_3d(source, target, latitude, longitude, 0.0)
    astronomic = latitude + xi / 3600, longitude + eta / 3600 / np.cos(np.radians(latitude))
    return (lat, lon, *from_astronomic(lat, lon, *astronomic))


def longitude_warning(datum: datums.Datum, latitude: float, longitude: float, mean_eta: float) -> str:
    """A warning if the mean η of stations around a place fits the other kind of Bessel longitude; else empty."""
    if datum not in datums.BESSEL_DATUMS or not SOUTH_KOREA.contains(latitude, longitude):
        return ""
    gap = datums.OLD_LONGITUDE_OFFSET * 3600 * float(np.cos(np.radians(latitude)))
    usual = {datums.KOREAN_1985: _USUAL_ETA, datums.TOKYO_1892: _USUAL_ETA + gap}
    other = datums.TOKYO_1892 if datum == datums.KOREAN_1985 else datums.KOREAN_1985
    if not abs(mean_eta - usual[other]) < abs(mean_eta - usual[datum]):
        return ""
    return tr(
        "The mean η is {mean:.1f}″, where about {usual:.1f}″ is usual on {datum}. That suggests the longitudes are "
        "really on {other} ({key}), 10.405″ away, which would tilt a geoid by 10 m across the country. Check SOURCE.",
        mean=mean_eta,
        usual=usual[datum],
        datum=datum.title,
        other=other.title,
        key=other.definition,
    )
