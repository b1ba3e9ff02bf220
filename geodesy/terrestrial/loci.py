"""Where a point can be, by one observation, and where several such curves meet. Places are north + i·east."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple, Union

_FLATTEST = 1e-3  # the sine of the angle at which two curves have to cross
_MOST_CROSSED = 6
_FITS = 3e-4  # of a side's length


class _Curve(NamedTuple):
    """The line or circle of a|z|² + Re(b̄z) + c = 0."""

    a: float
    b: complex
    c: float

    def normal(self, place: complex) -> complex:
        return cmath.exp(1j * cmath.phase(2 * self.a * place + self.b))


class Ray(NamedTuple):
    origin: complex
    bearing: float

    def curve(self, centre: complex) -> _Curve:
        across = 1j * cmath.exp(1j * self.bearing)
        return _Curve(0.0, across, -(across.conjugate() * (self.origin - centre)).real)

    def miss(self, place: complex) -> float:
        return abs(math.remainder(cmath.phase(place - self.origin) - self.bearing, math.tau))


class Circle(NamedTuple):
    origin: complex
    radius: float

    def curve(self, centre: complex) -> _Curve:
        return _Curve(1.0, -2 * (self.origin - centre), abs(self.origin - centre) ** 2 - self.radius**2)

    def miss(self, place: complex) -> float:
        return abs(abs(place - self.origin) / self.radius - 1)


class Arc(NamedTuple):
    """From which `angle` is seen, clockwise from `origin` to `other`."""

    origin: complex
    other: complex
    angle: float

    def curve(self, centre: complex) -> _Curve:
        first = self.origin - centre
        second = self.other - centre
        turn = cmath.exp(-1j * self.angle)
        linear = 1j * (turn * second - turn.conjugate() * first)
        return _Curve(turn.imag, linear, (turn * second * first.conjugate()).imag)

    def miss(self, place: complex) -> float:
        if min(abs(place - self.origin), abs(place - self.other)) < 1e-6 * abs(self.other - self.origin):
            return math.pi
        seen = cmath.phase(self.other - place) - cmath.phase(self.origin - place)
        return abs(math.remainder(seen - self.angle, math.tau))


Locus = Union[Ray, Circle, Arc]


class Fix(NamedTuple):
    """One place, or two between which the curves cannot choose. `strength` is the sine of the crossing."""

    places: list[complex]
    strength: float


def _roots(first: _Curve, second: _Curve) -> list[complex]:
    """A straight line through both crossings is put into the rounder of the curves."""
    if abs(first.a * second.b) > abs(second.a * first.b):
        first, second = second, first
    share = first.a / second.a if second.a else 0.0
    across = first.b - share * second.b
    offset = first.c - share * second.c
    if abs(across) <= 1e-9 * abs(first.b):
        return []
    foot = -offset * across / abs(across) ** 2
    along = 1j * across / abs(across)
    linear = (second.b.conjugate() * along).real
    constant = second.a * abs(foot) ** 2 + (second.b.conjugate() * foot).real + second.c
    if (square := linear**2 - 4 * second.a * constant) <= 0:
        return []
    half = -(linear + math.copysign(math.sqrt(square), linear)) / 2
    steps = [constant / half] + ([half / second.a] if abs(second.a) > 1e-9 else [])
    return [foot + step * along for step in steps]


def fix(loci: Sequence[Locus]) -> Fix | None:
    """The crossing of two curves that fits all of them best. None if they do not cross, or do so too flatly."""
    best = None
    least = math.inf
    for first, second in combinations(loci[:_MOST_CROSSED], 2):
        centre = first.origin
        one = first.curve(centre)
        other = second.curve(centre)
        roots = [root for root in _roots(one, other) if first.miss(root + centre) + second.miss(root + centre) < 1e-3]
        strength = abs((one.normal(roots[0]) / other.normal(roots[0])).imag) if roots else 0.0
        if strength < _FLATTEST:
            continue
        places = [root + centre for root in roots]
        misses = [math.hypot(*(locus.miss(place) for locus in loci)) for place in places]
        if (cost := min(misses) + 1e-6 / strength) < least:
            tolerated = max(min(misses), min(3 * min(misses) + _FITS, 30 * _FITS))
            best = Fix([place for place, miss in zip(places, misses) if miss <= tolerated], strength)
            least = cost
    return best
