"""The curve on which one observation puts a point, its locus, and the place where several such curves cross.

Places are north + i·east in metres, and angles are radians. Each kind of locus has two methods. `curve` gives its
equation. `misfit` tells how far a place is from fitting it: in radians, or as a share of the distance, which is
comparable. A placed point is one that already has coordinates. `curve` takes a `centre`, the place from which its
equation's coordinates are measured.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple, Union

# The sine of the flattest angle at which two curves may cross.
_FLATTEST_CROSSING = 1e-3
# Only this many of a point's loci are crossed with each other. Each crossing is still tested against all the loci.
_MOST_CROSSED = 6
# The misfit within which a crossing of two curves lies on both loci. A curve is more than its locus: it also has the
# line behind a ray's origin, or the rest of an arc's circle.
_ON_LOCUS = 1e-3
# The misfit that errors of measurement can explain.
_SMALL_MISFIT = 3e-4
# Among crossings that fit equally well, this favours the one nearest to a right angle.
_FLATNESS_PENALTY = 1e-6
# A place that is nearer to an end of an arc than this share of its chord is that end.
_AT_END = 1e-6
# A coefficient of a curve that is no larger than this is zero but for rounding.
_NEGLIGIBLE = 1e-9


class _Curve(NamedTuple):
    """The places z for which a|z|² + Re(b̄z) + c = 0: a circle, or a straight line if `a` is zero."""

    a: float
    b: complex
    c: float

    def normal(self, place: complex) -> complex:
        """Return the unit vector at right angles to the curve, at a place on it."""
        return cmath.exp(1j * cmath.phase(2 * self.a * place + self.b))


class Ray(NamedTuple):
    """The places that lie on a `bearing` from a placed point, the `origin`."""

    origin: complex
    bearing: float

    def curve(self, centre: complex) -> _Curve:
        """Return the whole line of the ray, in coordinates from `centre`."""
        across = 1j * cmath.exp(1j * self.bearing)
        return _Curve(a=0.0, b=across, c=-(across.conjugate() * (self.origin - centre)).real)

    def misfit(self, place: complex) -> float:
        """Return the angle between the ray and the line from its origin to a place."""
        return abs(math.remainder(cmath.phase(place - self.origin) - self.bearing, math.tau))


class Circle(NamedTuple):
    """The places at a measured distance, the `radius`, from a placed point, the `origin`."""

    origin: complex
    radius: float

    def curve(self, centre: complex) -> _Curve:
        """Return the circle in coordinates from `centre`."""
        origin = self.origin - centre
        return _Curve(a=1.0, b=-2 * origin, c=abs(origin) ** 2 - self.radius**2)

    def misfit(self, place: complex) -> float:
        """Return how far a place is from the circle, as a share of the radius."""
        return abs(abs(place - self.origin) / self.radius - 1)


class Arc(NamedTuple):
    """The places at which the clockwise angle from the placed point `origin` to the placed point `other` is `angle`."""

    origin: complex
    other: complex
    angle: float

    def curve(self, centre: complex) -> _Curve:
        """Return the whole circle of the arc, in coordinates from `centre`."""
        # At a place z that sees the angle, (second - z) · conj(first - z) · turn is real. This is its imaginary part.
        first = self.origin - centre
        second = self.other - centre
        turn = cmath.exp(-1j * self.angle)
        return _Curve(
            a=turn.imag,
            b=1j * (turn * second - turn.conjugate() * first),
            c=(turn * second * first.conjugate()).imag,
        )

    def misfit(self, place: complex) -> float:
        """Return by how much the angle at a place is off. It is π at either end of the arc, where there is no angle."""
        distance_to_end = min(abs(place - self.origin), abs(place - self.other))
        if distance_to_end < _AT_END * abs(self.other - self.origin):
            return math.pi
        seen = cmath.phase(self.other - place) - cmath.phase(self.origin - place)
        return abs(math.remainder(seen - self.angle, math.tau))


Locus = Union[Ray, Circle, Arc]


class LociCrossing(NamedTuple):
    """Where two loci cross."""

    places: list[complex]
    """One place, or two between which the loci cannot choose."""
    strength: float
    """The sine of the angle at which they cross: one at a right angle."""


def _intersections(first: _Curve, second: _Curve) -> list[complex]:
    """Return the places, at most two, where two curves cross. Curves that only touch have none.

    Subtracting one curve from the other leaves the straight line through both crossings. Substituting that line into
    the more sharply curved of the two gives a quadratic equation in the distance along the line.
    """
    if abs(first.a * second.b) > abs(second.a * first.b):  # make `second` the more sharply curved
        first, second = second, first
    ratio = first.a / second.a if second.a else 0.0
    across = first.b - ratio * second.b
    offset = first.c - ratio * second.c
    if abs(across) <= _NEGLIGIBLE * abs(first.b):  # the circles have one centre
        return []
    foot = -offset * across / abs(across) ** 2
    along = 1j * across / abs(across)

    # At foot + t·along, the equation of `second` is a·t² + linear·t + constant = 0.
    linear = (second.b.conjugate() * along).real
    constant = second.a * abs(foot) ** 2 + (second.b.conjugate() * foot).real + second.c
    discriminant = linear**2 - 4 * second.a * constant
    if discriminant <= 0:
        return []
    # This form of the roots has no cancellation, and its first root holds for a straight line too.
    q = -(linear + math.copysign(math.sqrt(discriminant), linear)) / 2
    distances = [constant / q]
    if abs(second.a) > _NEGLIGIBLE:
        distances.append(q / second.a)
    return [foot + distance * along for distance in distances]


def _cross(first: Locus, second: Locus) -> LociCrossing | None:
    """Return where two loci cross. None if they do not, or do so too flatly."""
    centre = first.origin
    first_curve = first.curve(centre)
    second_curve = second.curve(centre)
    offsets = [
        offset
        for offset in _intersections(first_curve, second_curve)
        if first.misfit(offset + centre) + second.misfit(offset + centre) < _ON_LOCUS
    ]
    if not offsets:
        return None
    strength = abs((first_curve.normal(offsets[0]) / second_curve.normal(offsets[0])).imag)
    if strength < _FLATTEST_CROSSING:
        return None
    return LociCrossing(places=[offset + centre for offset in offsets], strength=strength)


def best_crossing(loci: Sequence[Locus]) -> LociCrossing | None:
    """Return the crossing of two loci that fits all of them best. None if no two cross at a usable angle."""
    best = None
    least_cost = math.inf
    for first, second in combinations(loci[:_MOST_CROSSED], 2):
        crossing = _cross(first, second)
        if crossing is None:
            continue
        misfits = [math.hypot(*(locus.misfit(place) for locus in loci)) for place in crossing.places]
        least_misfit = min(misfits)
        cost = least_misfit + _FLATNESS_PENALTY / crossing.strength
        if cost < least_cost:
            # The worse of two places is kept as a candidate if it fits nearly as well as the better, and its own misfit
            # is still small.
            nearly_as_good = min(3 * least_misfit + _SMALL_MISFIT, 30 * _SMALL_MISFIT)
            tolerated = max(least_misfit, nearly_as_good)
            places = [place for place, misfit in zip(crossing.places, misfits) if misfit <= tolerated]
            best = crossing._replace(places=places)
            least_cost = cost
    return best
