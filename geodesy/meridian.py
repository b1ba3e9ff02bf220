"""Length of the meridian, after Park, Kim and Ahn, "A Study on a Computation of the Meridian Length".

    L = a(1 - e²) [A Δφ - B Δsin 2φ + C Δsin 4φ - ... + G Δsin 12φ]

The full form keeps powers up to e¹² and is within 0.01 mm of the integral over a quadrant. The simplified form
rounds the coefficients to 12 decimals, which leaves A to E.
"""

from __future__ import annotations

from fractions import Fraction
from functools import cache
from math import comb

import numpy as np
from numpy.typing import ArrayLike

from .ellipsoids import Ellipsoid
from .numerics.arrays import Array, floats

_ORDER = 6


def rational_coefficients() -> list[list[Fraction]]:
    """Row j is the coefficient A, B, ... G; column k multiplies e to the power 2k (the paper's table 4).

    Expand (1 - e² sin²φ)^(-3/2) binomially, write each sin²ᵏφ as cosines of 2jφ, and integrate.
    """
    binomial = [Fraction((2 * k + 1) * comb(2 * k, k), 4**k) for k in range(_ORDER + 1)]
    return [
        [binomial[k] * Fraction(comb(2 * k, k + j), 4**k * max(j, 1)) for k in range(_ORDER + 1)]
        for j in range(_ORDER + 1)
    ]


@cache
def coefficients(ellipsoid: Ellipsoid, simplified: bool = False) -> tuple[float, ...]:
    """A, B, C ... for an ellipsoid, all positive."""
    e2 = Fraction(ellipsoid.eccentricity_squared)
    exact = [sum((c * e2**k for k, c in enumerate(row)), Fraction()) for row in rational_coefficients()]
    return tuple(float(round(c, 12)) for c in exact[:5]) if simplified else tuple(float(c) for c in exact)


def arc_terms(
    ellipsoid: Ellipsoid, from_latitude: ArrayLike, to_latitude: ArrayLike, simplified: bool = False
) -> Array:
    """Each term's signed share of the arc in metres, along a new first axis."""
    start, end = (np.radians(angle) for angle in floats(from_latitude, to_latitude))
    first, *rest = coefficients(ellipsoid, simplified)
    terms = [first * (end - start)]
    # A difference of sines as a product keeps its digits over short arcs.
    terms += [(-1) ** j * c * 2 * np.cos(j * (end + start)) * np.sin(j * (end - start)) for j, c in enumerate(rest, 1)]
    return np.asarray(ellipsoid.meridian_radius(0) * np.array(terms))


def arc_length(
    ellipsoid: Ellipsoid, from_latitude: ArrayLike, to_latitude: ArrayLike, simplified: bool = False
) -> Array:
    """Metres along the meridian between latitudes in degrees; negative southwards."""
    return np.asarray(arc_terms(ellipsoid, from_latitude, to_latitude, simplified)[::-1].sum(axis=0))


def latitude_at(ellipsoid: Ellipsoid, length: ArrayLike, from_latitude: ArrayLike = 0.0) -> Array:
    """The latitude reached after `length` metres northwards; NaN beyond a pole."""
    length, latitude = floats(length, from_latitude)
    for _ in range(5):  # Newton's method; the derivative of the arc is M
        miss = length - arc_length(ellipsoid, from_latitude, latitude)
        latitude = latitude + np.degrees(miss / ellipsoid.meridian_radius(latitude))
    return np.where(np.abs(latitude) <= 90 + 1e-9, latitude, np.nan)
