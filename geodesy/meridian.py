"""Length of the meridian, after Park, Kim and Ahn, "A Study on a Computation of the Meridian Length".

    L = a(1 - e²) [A Δφ - B Δsin 2φ + C Δsin 4φ - ... + G Δsin 12φ]

L is the length of the arc, φ the latitude, a the semi-major axis and e the eccentricity. Δ is the value at the end of
the arc minus that at its start, and the coefficients A to G are power series in e². The full form keeps powers up to
e¹², and is within 0.01 mm of the exact integral from the equator to a pole. The simplified form rounds the coefficients
to 12 decimals, and keeps only A to E.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from math import comb

import numpy as np
from numpy.typing import ArrayLike

from .ellipsoids import Ellipsoid
from .numerics.arrays import Array, floats

_ORDER = 6  # the highest power of e²
_SIMPLIFIED_DECIMALS = 12
_SIMPLIFIED_TERMS = 5
_NEWTON_ITERATIONS = 5
_POLE_TOLERANCE = 1e-9  # degrees


def rational_coefficients() -> list[list[Fraction]]:
    """Return the power series of the coefficients A to G as exact fractions (the paper's table 4).

    Row 0 belongs to A, row 1 to B, and so on. Entry k of row j multiplies e to the power 2k. To derive them, expand
    (1 - e² sin²φ)^(-3/2) binomially, write each sin²ᵏφ as cosines of 2jφ, and integrate.
    """
    powers = range(_ORDER + 1)
    binomial = [Fraction((2 * k + 1) * comb(2 * k, k), 4**k) for k in powers]
    rows = []
    for j in range(_ORDER + 1):
        rows.append([binomial[k] * Fraction(comb(2 * k, k + j), 4**k * max(j, 1)) for k in powers])
    return rows


@cache
def coefficients(ellipsoid: Ellipsoid, simplified: bool = False) -> tuple[float, ...]:
    """Return the coefficients A to G of an ellipsoid, all positive. If `simplified`, return A to E, rounded."""
    e2 = Fraction(ellipsoid.eccentricity_squared)
    exact = []
    for series in rational_coefficients():
        terms = [factor * e2**k for k, factor in enumerate(series)]
        exact.append(sum(terms, Fraction()))
    if simplified:
        return tuple(float(round(coefficient, _SIMPLIFIED_DECIMALS)) for coefficient in exact[:_SIMPLIFIED_TERMS])
    return tuple(float(coefficient) for coefficient in exact)


def arc_terms(
    ellipsoid: Ellipsoid, from_latitude: ArrayLike, to_latitude: ArrayLike, simplified: bool = False
) -> Array:
    """Return what each term of the series adds to the arc, in metres and with its sign.

    The terms lie along a new first axis, starting with A Δφ. The latitudes are degrees.
    """
    start, end = (np.radians(angle) for angle in floats(from_latitude, to_latitude))
    linear_coefficient, *sine_coefficients = coefficients(ellipsoid, simplified)
    terms = [linear_coefficient * (end - start)]
    for j, coefficient in enumerate(sine_coefficients, 1):
        # Δsin 2jφ is written as a product, which keeps its digits over short arcs.
        terms.append((-1) ** j * coefficient * 2 * np.cos(j * (end + start)) * np.sin(j * (end - start)))
    radius_at_equator = ellipsoid.meridian_radius(0)  # a(1 - e²)
    return np.asarray(radius_at_equator * np.array(terms))


def arc_length(
    ellipsoid: Ellipsoid, from_latitude: ArrayLike, to_latitude: ArrayLike, simplified: bool = False
) -> Array:
    """Return the metres along the meridian between two latitudes in degrees. The length is negative southwards."""
    smallest_first = arc_terms(ellipsoid, from_latitude, to_latitude, simplified)[::-1]
    return np.asarray(smallest_first.sum(axis=0))


def latitude_at(ellipsoid: Ellipsoid, length: ArrayLike, from_latitude: ArrayLike = 0.0) -> Array:
    """Return the latitude, in degrees, that lies `length` metres north of `from_latitude`; NaN beyond a pole."""
    length, latitude = floats(length, from_latitude)
    for _ in range(_NEWTON_ITERATIONS):
        # The derivative of the arc by latitude is the meridian's radius of curvature.
        remaining = length - arc_length(ellipsoid, from_latitude, latitude)
        latitude = latitude + np.degrees(remaining / ellipsoid.meridian_radius(latitude))
    return np.where(np.abs(latitude) <= 90 + _POLE_TOLERANCE, latitude, np.nan)
