"""Korea's two projections: the Gauss conformal double projection and Gauss-Krüger.

Both map the ellipsoid conformally to a sphere, and the sphere to the plane by the transverse Mercator.
They differ in the sphere, and Gauss-Krüger adds a series that makes the central meridian true to scale.

Domain: up to 30° of longitude from the central meridian, short of the poles. Points outside it give NaN.
Accuracy: both agree with PROJ within 0.001 mm over Korea, forward and inverse.

Symbols, with Choi's in brackets: φ latitude [B]; ψ isometric latitude [q]; b and l, latitude and longitude on
the sphere; ξ and η, north and east on the unit sphere's plane [x/r₀, y/r₀]; γ convergence.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from .ellipsoids import Ellipsoid
from .messages import refusal
from .numerics.arrays import Array, horner, in_blocks

MAX_LONGITUDE_OFFSET = 30.0
_MAX_ETA = 0.55  # 30° from the meridian, on the equator
_RADIAN = 180 / math.pi
_DEGREE = math.pi / 180

# Row j multiplies sin 2jζ, and holds the coefficients of n^j ... n^6 for the third flattening n.
# Krüger (1912), carried to sixth order by Karney (2011), "Transverse Mercator with an accuracy of a few nanometers".
_SPHERE_TO_PLANE = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (49561 / 161280, -179 / 168, 6601661 / 7257600),
    (34729 / 80640, -3418889 / 1995840),
    (212378941 / 319334400,),
)
_PLANE_TO_SPHERE = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800),
    (1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720),
    (17 / 480, -37 / 840, -209 / 4480, 5569 / 90720),
    (4397 / 161280, -11 / 504, -830251 / 7257600),
    (4583 / 161280, -108847 / 3991680),
    (20648693 / 638668800,),
)
_CONFORMAL_TO_GEODETIC = (
    (2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675),
    (7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945),
    (56 / 15, -136 / 35, -1262 / 105, 73814 / 2835),
    (4279 / 630, -332 / 35, -399572 / 14175),
    (4174 / 315, -144838 / 6237),
    (601676 / 22275,),
)


class Projected(NamedTuple):
    """Plane coordinates in metres, convergence in degrees (positive east of the meridian) and point scale."""

    north: Array
    east: Array
    convergence: Array
    scale: Array


class Projection(Protocol):
    """What a coordinate system needs of its projection."""

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected: ...

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]: ...


@cache
def _series(table: tuple[tuple[float, ...], ...], n: float) -> tuple[list[float], list[float]]:
    """Σ c_j sin 2jζ as sin 2ζ · P(cos 2ζ), and its derivative as Q(cos 2ζ). Returns P and Q.

    cos 2jζ is the Chebyshev polynomial T_j(cos 2ζ), so the series costs no trigonometric call of its own.
    """
    chebyshev = np.polynomial.chebyshev
    order = np.arange(1, len(table) + 1)
    sines = np.array([sum(c * n ** (j + k) for k, c in enumerate(row)) for j, row in enumerate(table, 1)])
    value = chebyshev.cheb2poly(chebyshev.chebder(np.append(0, sines / order)))
    slope = chebyshev.cheb2poly(np.append(0, 2 * order * sines))
    return [float(c) for c in value], [float(c) for c in slope]


def _sine_cosine(angle: Array) -> tuple[Array, Array]:
    """Both from one tangent of the half angle."""
    half = np.tan(0.5 * angle)
    twice_cos_squared = 2 / (1 + half * half)
    return half * twice_cos_squared, twice_cos_squared - 1


def _sinh_cosh(value: Array) -> tuple[Array, Array]:
    """Both from one exponential."""
    half = 0.5 * np.exp(value)
    reciprocal = 0.25 / half
    return half - reciprocal, half + reciprocal


def _complex(real: Array, imaginary: Array) -> Array:
    joined = np.empty(real.shape, dtype=complex)
    joined.real = real
    joined.imag = imaginary
    return joined


class _Sphere(NamedTuple):
    """The conformal sphere, on which ψ becomes ratio·ψ + offset and longitudes grow by the ratio."""

    ratio: float
    offset: float
    radius: float


class _OnSphere(NamedTuple):
    tan_b: Array
    sec_b: Array
    sin_l: Array
    cos_l: Array
    norm: Array  # 1 / (tan²b + cos²l)
    xi: Array
    eta: Array
    scale_squared: Array  # from the ellipsoid to the plane of ξ and η, times a²


@dataclass(frozen=True)
class Transverse(ABC):
    """The parameters and steps that the two projections share. Angles are degrees; lengths, metres."""

    ellipsoid: Ellipsoid
    origin_latitude: float
    central_meridian: float
    scale_factor: float = 1.0
    false_north: float = 0.0
    false_east: float = 0.0

    def __post_init__(self) -> None:
        if not (abs(self.origin_latitude) < 90 and self.scale_factor > 0):
            raise refusal(
                "A projection needs an origin between the poles and a positive scale, not {latitude} and {scale}.",
                latitude=self.origin_latitude,
                scale=self.scale_factor,
            )

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected:
        """Project latitude and longitude."""
        return Projected(*in_blocks(self._forward, latitude, longitude, 4))

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]:
        """Latitude and longitude of plane coordinates."""
        latitude, longitude = in_blocks(self._inverse, north, east, 2)
        return latitude, longitude

    @property
    @abstractmethod
    def _sphere(self) -> _Sphere: ...

    @abstractmethod
    def _unit_plane(self, point: _OnSphere) -> tuple[Array, Array, Array, Array]:
        """ξ, η, tan γ and the squared scale."""

    @abstractmethod
    def _sphere_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        """The sphere's own ξ and η for those of the projection."""

    @abstractmethod
    def _conformal_tangent(self, tan_b: Array) -> Array:
        """Tangent of the ellipsoid's conformal latitude."""

    @cached_property
    def _origin_xi(self) -> float:
        origin = self._to_sphere(np.array([self.origin_latitude]), np.array([self.central_meridian]))
        return float(self._unit_plane(origin)[0][0])

    def _to_sphere(self, latitude: Array, longitude: Array) -> _OnSphere:
        """Choi 2.36-2.42, with tan b = sinh ψ in place of the half-angle tangents."""
        e2 = self.ellipsoid.eccentricity_squared
        (ratio, offset, _) = self._sphere
        difference = longitude - self.central_meridian
        outside = ~((np.abs(difference) <= MAX_LONGITUDE_OFFSET) & (np.abs(latitude) < 90))
        if outside.any():
            latitude = np.where(outside, np.nan, latitude)
        sin_phi, cos_phi = _sine_cosine(latitude * _DEGREE)
        squared = sin_phi * sin_phi
        # e·artanh(e sin φ) by its power series; the first term left out is below 1e-16.
        flattening_term = sin_phi * horner([e2 ** (k + 1) / (2 * k + 1) for k in range(6)], squared)
        psi = np.log((1 + sin_phi) / cos_phi) - flattening_term
        tan_b, sec_b = _sinh_cosh(ratio * psi + offset)
        sin_l, cos_l = _sine_cosine(difference * (ratio * _DEGREE))
        norm = 1 / (tan_b * tan_b + cos_l * cos_l)
        xi = np.arctan(tan_b / cos_l)
        eta = 0.5 * np.log((sec_b + sin_l) / (sec_b - sin_l))
        return _OnSphere(tan_b, sec_b, sin_l, cos_l, norm, xi, eta, (1 - e2 * squared) * norm / (cos_phi * cos_phi))

    def _forward(self, latitude: Array, longitude: Array) -> tuple[Array, Array, Array, Array]:
        xi, eta, tan_gamma, scale_squared = self._unit_plane(self._to_sphere(latitude, longitude))
        radius = self.scale_factor * self._sphere.radius
        return (
            radius * (xi - self._origin_xi) + self.false_north,
            radius * eta + self.false_east,
            np.arctan(tan_gamma) * _RADIAN,
            np.sqrt(scale_squared) * (radius * self._sphere.ratio / self.ellipsoid.semimajor_axis),
        )

    def _inverse(self, north: Array, east: Array) -> tuple[Array, Array]:
        radius = self.scale_factor * self._sphere.radius
        xi = (north - self.false_north) / radius + self._origin_xi
        eta = (east - self.false_east) / radius
        # Unchecked, a wild northing would wrap round the globe and could land in Korea again.
        xi[~((np.abs(xi) < math.pi / 2) & (np.abs(eta) <= _MAX_ETA))] = np.nan
        xi, eta = self._sphere_plane(xi, eta)
        (sin_xi, cos_xi) = _sine_cosine(xi)
        (sinh_eta, _) = _sinh_cosh(eta)
        tangent = self._conformal_tangent(sin_xi / np.sqrt(sinh_eta * sinh_eta + cos_xi * cos_xi))
        twice_cos_squared = 2 / (1 + tangent * tangent)
        series, _ = _series(_CONFORMAL_TO_GEODETIC, self.ellipsoid.third_flattening)
        phi = np.arctan(tangent) + tangent * twice_cos_squared * horner(series, twice_cos_squared - 1)
        difference = np.arctan(sinh_eta / cos_xi) * (_RADIAN / self._sphere.ratio)
        outside = np.abs(difference) > MAX_LONGITUDE_OFFSET + 1e-9
        phi[outside] = difference[outside] = np.nan
        return phi * _RADIAN, difference + self.central_meridian


class GaussDouble(Transverse):
    """The Gauss conformal double projection of the 1910s survey (Choi 2.36-2.53; PROJ's gstmerc)."""

    @cached_property
    def _sphere(self) -> _Sphere:
        e2 = self.ellipsoid.eccentricity_squared
        phi = math.radians(self.origin_latitude)
        ratio = math.sqrt(1 + e2 / (1 - e2) * math.cos(phi) ** 4)
        psi = math.atanh(math.sin(phi)) - math.sqrt(e2) * math.atanh(math.sqrt(e2) * math.sin(phi))
        offset = math.atanh(math.sin(phi) / ratio) - ratio * psi
        return _Sphere(ratio, offset, float(self.ellipsoid.mean_radius(self.origin_latitude)))

    def _unit_plane(self, point: _OnSphere) -> tuple[Array, Array, Array, Array]:
        return point.xi, point.eta, point.tan_b * point.sin_l / (point.sec_b * point.cos_l), point.scale_squared

    def _sphere_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        return xi, eta

    def _conformal_tangent(self, tan_b: Array) -> Array:
        return _sinh_cosh((np.arcsinh(tan_b) - self._sphere.offset) / self._sphere.ratio)[0]


class GaussKrueger(Transverse):
    """The transverse Mercator by Krüger's series in the third flattening, to sixth order (PROJ's tmerc)."""

    @cached_property
    def _sphere(self) -> _Sphere:
        n = self.ellipsoid.third_flattening
        return _Sphere(1.0, 0.0, self.ellipsoid.semimajor_axis / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256))

    def _unit_plane(self, point: _OnSphere) -> tuple[Array, Array, Array, Array]:
        value, slope = _series(_SPHERE_TO_PLANE, self.ellipsoid.third_flattening)
        # The sine and cosine of ζ = ξ + iη, each divided by the norm, follow from the sphere by algebra.
        sine = _complex(point.tan_b * point.sec_b, point.cos_l * point.sin_l)
        cosine = _complex(point.cos_l * point.sec_b, -point.tan_b * point.sin_l)
        scaled = cosine * (2 * point.norm * point.norm)
        cos_double = scaled * cosine - 1
        correction = scaled * sine * horner(value, cos_double)
        derivative = horner([1 + slope[0], *slope[1:]], cos_double)
        turned = cosine * derivative  # its argument is -γ
        stretch = derivative.real**2 + derivative.imag**2
        xi = point.xi + correction.real
        eta = point.eta + correction.imag
        return xi, eta, -turned.imag / turned.real, point.scale_squared * stretch

    def _sphere_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        value, _ = _series(_PLANE_TO_SPHERE, self.ellipsoid.third_flattening)
        (sine, cosine) = _sine_cosine(2 * xi)
        (sinh, cosh) = _sinh_cosh(2 * eta)
        correction = _complex(sine * cosh, cosine * sinh) * horner(value, _complex(cosine * cosh, -sine * sinh))
        return xi - correction.real, eta - correction.imag

    def _conformal_tangent(self, tan_b: Array) -> Array:
        return tan_b
