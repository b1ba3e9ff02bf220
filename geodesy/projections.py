"""Korea's two projections: the Gauss conformal double projection and Gauss-Krüger.

Both map the ellipsoid conformally to a sphere, and the sphere to the plane by the transverse Mercator.
They differ in the sphere, and Gauss-Krüger adds a series that makes the central meridian true to scale.

Domain: up to 30° of longitude from the central meridian, short of the poles. Points outside it give NaN.
Accuracy: both agree with PROJ within 0.001 mm over Korea, forward and inverse.

Equation numbers are those of Choi Jae-Hwa, "A Study on the Plane Rectangular Coordinate in Korea". The symbols, with
his in brackets, are:

    φ [B]               latitude
    ψ [q]               isometric latitude
    b, l                latitude and longitude on the sphere, with l counted from the central meridian
    ξ, η [x/r₀, y/r₀]   north and east on the unit plane, which is the map of a sphere of radius one; ζ = ξ + iη
    γ                   meridian convergence
    a, e, n             the ellipsoid's semi-major axis, eccentricity and third flattening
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
"""Degrees of longitude from the central meridian to the edge of the domain."""

_MAX_ETA = 0.55  # η at 30° from the central meridian, on the equator
_EDGE_ROUNDING = 1e-9  # degrees by which the inverse of a point on the edge of the domain may fall outside it
_DEGREES_PER_RADIAN = 180 / math.pi
_RADIANS_PER_DEGREE = math.pi / 180
_ARTANH_TERMS = 6  # of the power series of e·artanh(e sin φ); the first term left out is below 1e-16

# Row j, counted from 1, multiplies sin 2jζ. It holds the coefficients of n^j ... n^6 for the third flattening n.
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
# The same layout, for latitude minus conformal latitude. Row j multiplies the sine of 2j times the conformal latitude.
_CONFORMAL_TO_GEODETIC = (
    (2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675),
    (7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945),
    (56 / 15, -136 / 35, -1262 / 105, 73814 / 2835),
    (4279 / 630, -332 / 35, -399572 / 14175),
    (4174 / 315, -144838 / 6237),
    (601676 / 22275,),
)


class Projected(NamedTuple):
    """Points on a map plane, as arrays of one shape."""

    north: Array
    """In the projection's unit, which is usually the metre."""
    east: Array
    """In the projection's unit, which is usually the metre."""
    convergence: Array
    """Meridian convergence in degrees, positive east of the central meridian."""
    scale: Array
    """Point scale factor: a short length on the plane over the same length on the ellipsoid."""


class Projection(Protocol):
    """What a coordinate system needs of its projection."""

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected:
        """Return the plane coordinates, convergence and scale of positions in degrees."""

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]:
        """Return the latitude and longitude of plane coordinates, in degrees."""


@cache
def _series_polynomials(table: tuple[tuple[float, ...], ...], n: float) -> tuple[list[float], list[float]]:
    """Return the polynomials P and Q, lowest power first, for one of the tables above and the third flattening `n`.

    Row j of the table gives the coefficient c_j. The series Σ c_j sin 2jζ equals sin 2ζ · P(cos 2ζ), and its derivative
    equals Q(cos 2ζ). That is because cos 2jζ is the Chebyshev polynomial T_j(cos 2ζ). In this form the series costs no
    trigonometric call of its own.
    """
    chebyshev = np.polynomial.chebyshev
    orders = np.arange(1, len(table) + 1)
    sine_coefficients = np.empty(len(table))
    for j, row in enumerate(table, 1):
        sine_coefficients[j - 1] = sum(factor * n**power for power, factor in enumerate(row, j))
    # sin 2jζ = sin 2ζ · T_j′(cos 2ζ) / j
    value = chebyshev.cheb2poly(chebyshev.chebder(np.append(0, sine_coefficients / orders)))
    derivative = chebyshev.cheb2poly(np.append(0, 2 * orders * sine_coefficients))
    return [float(coefficient) for coefficient in value], [float(coefficient) for coefficient in derivative]


def _sine_cosine(angle: Array) -> tuple[Array, Array]:
    """Return the sine and cosine of an angle in radians, for the cost of one tangent of the half angle."""
    tan_half = np.tan(0.5 * angle)
    twice_cos_squared = 2 / (1 + tan_half * tan_half)
    return tan_half * twice_cos_squared, twice_cos_squared - 1


def _sinh_cosh(value: Array) -> tuple[Array, Array]:
    """Return the hyperbolic sine and cosine, for the cost of one exponential."""
    half_exp = 0.5 * np.exp(value)
    half_reciprocal = 0.25 / half_exp
    return half_exp - half_reciprocal, half_exp + half_reciprocal


def _complex(real: Array, imaginary: Array) -> Array:
    """Return real + i·imaginary. Filling in the two parts spares the arithmetic of `real + 1j * imaginary`."""
    joined = np.empty(real.shape, dtype=complex)
    joined.real = real
    joined.imag = imaginary
    return joined


class _Sphere(NamedTuple):
    """The conformal sphere, on which ψ becomes ratio·ψ + offset and longitudes are multiplied by the ratio."""

    ratio: float
    offset: float
    radius: float
    """Metres in one unit of ξ and η, before the scale factor."""


class _OnSphere(NamedTuple):
    """Points on the conformal sphere, with ξ and η by the sphere's own transverse Mercator."""

    tan_b: Array
    sec_b: Array
    sin_l: Array
    cos_l: Array
    norm: Array
    """1 / (tan²b + cos²l)."""
    xi: Array
    eta: Array
    scale_squared: Array
    """The squared scale from the ellipsoid to ξ and η, times (a / ratio)², where a is the semi-major axis."""


class _OnUnitPlane(NamedTuple):
    """Points on the unit plane of a projection. `scale_squared` is as in `_OnSphere`."""

    xi: Array
    eta: Array
    tan_gamma: Array
    scale_squared: Array


@dataclass(frozen=True)
class Transverse(ABC):
    """The parameters and steps that the two projections share. Angles are in degrees, and lengths in metres.

    `scale_factor` is the scale at the origin, and `false_north` and `false_east` are the origin's coordinates.
    Raises `GeodesyError` unless the origin lies between the poles and the scale factor is positive.
    """

    ellipsoid: Ellipsoid
    origin_latitude: float
    central_meridian: float
    scale_factor: float = 1.0
    false_north: float = 0.0
    false_east: float = 0.0

    def __post_init__(self) -> None:
        if not (abs(self.origin_latitude) < 90 and self.scale_factor > 0):
            raise refusal(
                "A projection needs a latitude of origin between −90° and 90° and a positive scale factor, but the "
                "latitude is {latitude} and the scale factor is {scale}.",
                latitude=self.origin_latitude,
                scale=self.scale_factor,
            )

    def forward(self, latitude: ArrayLike, longitude: ArrayLike) -> Projected:
        """Return the plane coordinates, convergence and scale of positions, good to 0.001 mm over Korea.

        All four are NaN at the poles, and more than 30° of longitude from the central meridian.
        """
        north, east, convergence, scale = in_blocks(self._forward_block, latitude, longitude, results=4)
        return Projected(north=north, east=east, convergence=convergence, scale=scale)

    def inverse(self, north: ArrayLike, east: ArrayLike) -> tuple[Array, Array]:
        """Return the latitude and longitude of plane coordinates, good to 0.001 mm over Korea.

        Both are NaN beyond a pole, and more than 30° of longitude from the central meridian.
        """
        latitude, longitude = in_blocks(self._inverse_block, north, east, results=2)
        return latitude, longitude

    @property
    @abstractmethod
    def _sphere(self) -> _Sphere:
        """The conformal sphere of this projection."""

    @abstractmethod
    def _to_unit_plane(self, point: _OnSphere) -> _OnUnitPlane:
        """Carry points from the sphere to the unit plane of this projection."""

    @abstractmethod
    def _from_unit_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        """Return ξ and η by the sphere's own transverse Mercator, given ξ and η on this projection's unit plane."""

    @abstractmethod
    def _conformal_tangent(self, tan_b: Array) -> Array:
        """Return the tangent of the ellipsoid's conformal latitude, given the tangent of the latitude on the sphere."""

    @cached_property
    def _origin_xi(self) -> float:
        origin = self._to_sphere(np.array([self.origin_latitude]), np.array([self.central_meridian]))
        return float(self._to_unit_plane(origin).xi[0])

    def _to_sphere(self, latitude: Array, longitude: Array) -> _OnSphere:
        """Map positions to the sphere by Choi 2.36-2.42, with tan b = sinh ψ in place of his half-angle tangents."""
        e2 = self.ellipsoid.eccentricity_squared
        sphere = self._sphere
        from_meridian = longitude - self.central_meridian
        outside = ~((np.abs(from_meridian) <= MAX_LONGITUDE_OFFSET) & (np.abs(latitude) < 90))
        if outside.any():
            latitude = np.where(outside, np.nan, latitude)

        sin_phi, cos_phi = _sine_cosine(latitude * _RADIANS_PER_DEGREE)
        sin_phi_squared = sin_phi * sin_phi
        # ψ = artanh(sin φ) − e·artanh(e sin φ), with the second term by its power series.
        artanh_series = [e2 ** (k + 1) / (2 * k + 1) for k in range(_ARTANH_TERMS)]
        flattening_term = sin_phi * horner(artanh_series, sin_phi_squared)
        psi = np.log((1 + sin_phi) / cos_phi) - flattening_term

        tan_b, sec_b = _sinh_cosh(sphere.ratio * psi + sphere.offset)
        sin_l, cos_l = _sine_cosine(from_meridian * (sphere.ratio * _RADIANS_PER_DEGREE))
        norm = 1 / (tan_b * tan_b + cos_l * cos_l)
        return _OnSphere(
            tan_b=tan_b,
            sec_b=sec_b,
            sin_l=sin_l,
            cos_l=cos_l,
            norm=norm,
            xi=np.arctan(tan_b / cos_l),
            eta=0.5 * np.log((sec_b + sin_l) / (sec_b - sin_l)),
            scale_squared=(1 - e2 * sin_phi_squared) * norm / (cos_phi * cos_phi),
        )

    def _forward_block(self, latitude: Array, longitude: Array) -> Projected:
        point = self._to_unit_plane(self._to_sphere(latitude, longitude))
        radius = self.scale_factor * self._sphere.radius
        return Projected(
            north=radius * (point.xi - self._origin_xi) + self.false_north,
            east=radius * point.eta + self.false_east,
            convergence=np.arctan(point.tan_gamma) * _DEGREES_PER_RADIAN,
            scale=np.sqrt(point.scale_squared) * (radius * self._sphere.ratio / self.ellipsoid.semimajor_axis),
        )

    def _geodetic_latitude(self, tan_b: Array) -> Array:
        """Return φ in radians, for the tangent of the latitude on the sphere."""
        tan_conformal = self._conformal_tangent(tan_b)
        twice_cos_squared = 2 / (1 + tan_conformal * tan_conformal)
        sin_double = tan_conformal * twice_cos_squared
        cos_double = twice_cos_squared - 1
        polynomial, _ = _series_polynomials(_CONFORMAL_TO_GEODETIC, self.ellipsoid.third_flattening)
        phi: Array = np.arctan(tan_conformal) + sin_double * horner(polynomial, cos_double)
        return phi

    def _inverse_block(self, north: Array, east: Array) -> tuple[Array, Array]:
        radius = self.scale_factor * self._sphere.radius
        xi = (north - self.false_north) / radius + self._origin_xi
        eta = (east - self.false_east) / radius
        # Unchecked, a wild northing would wrap round the globe and could land in Korea again.
        on_map = (np.abs(xi) < math.pi / 2) & (np.abs(eta) <= _MAX_ETA)
        xi[~on_map] = np.nan

        sphere_xi, sphere_eta = self._from_unit_plane(xi, eta)
        sin_xi, cos_xi = _sine_cosine(sphere_xi)
        sinh_eta, _ = _sinh_cosh(sphere_eta)
        tan_b = sin_xi / np.sqrt(sinh_eta * sinh_eta + cos_xi * cos_xi)
        phi = self._geodetic_latitude(tan_b)
        from_meridian = np.arctan(sinh_eta / cos_xi) * (_DEGREES_PER_RADIAN / self._sphere.ratio)

        outside = np.abs(from_meridian) > MAX_LONGITUDE_OFFSET + _EDGE_ROUNDING
        phi[outside] = np.nan
        from_meridian[outside] = np.nan
        return phi * _DEGREES_PER_RADIAN, from_meridian + self.central_meridian


class GaussDouble(Transverse):
    """The Gauss conformal double projection of the 1910s survey and the cadastre (Choi 2.36-2.53; PROJ's gstmerc).

    Its sphere has Gauss's mean radius at the origin. The sphere's transverse Mercator is the map: no series follows.
    """

    @cached_property
    def _sphere(self) -> _Sphere:
        e2 = self.ellipsoid.eccentricity_squared
        e = math.sqrt(e2)
        phi = math.radians(self.origin_latitude)
        ratio = math.sqrt(1 + e2 / (1 - e2) * math.cos(phi) ** 4)
        psi_on_ellipsoid = math.atanh(math.sin(phi)) - e * math.atanh(e * math.sin(phi))
        psi_on_sphere = math.atanh(math.sin(phi) / ratio)
        return _Sphere(
            ratio=ratio,
            offset=psi_on_sphere - ratio * psi_on_ellipsoid,
            radius=float(self.ellipsoid.mean_radius(self.origin_latitude)),
        )

    def _to_unit_plane(self, point: _OnSphere) -> _OnUnitPlane:
        tan_gamma = point.tan_b * point.sin_l / (point.sec_b * point.cos_l)
        return _OnUnitPlane(xi=point.xi, eta=point.eta, tan_gamma=tan_gamma, scale_squared=point.scale_squared)

    def _from_unit_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        return xi, eta

    def _conformal_tangent(self, tan_b: Array) -> Array:
        psi = (np.arcsinh(tan_b) - self._sphere.offset) / self._sphere.ratio
        sinh_psi, _ = _sinh_cosh(psi)
        return sinh_psi


class GaussKrueger(Transverse):
    """The transverse Mercator by Krüger's series in the third flattening, to sixth order (PROJ's tmerc)."""

    @cached_property
    def _sphere(self) -> _Sphere:
        n = self.ellipsoid.third_flattening
        # The radius of the circle that is as long as the meridian.
        rectifying_radius = self.ellipsoid.semimajor_axis / (1 + n) * (1 + n**2 / 4 + n**4 / 64 + n**6 / 256)
        return _Sphere(ratio=1.0, offset=0.0, radius=rectifying_radius)

    def _to_unit_plane(self, point: _OnSphere) -> _OnUnitPlane:
        polynomial, slope = _series_polynomials(_SPHERE_TO_PLANE, self.ellipsoid.third_flattening)
        # The sine and cosine of ζ = ξ + iη, each divided by `point.norm`, follow from b and l by algebra.
        sine = _complex(point.tan_b * point.sec_b, point.cos_l * point.sin_l)
        cosine = _complex(point.cos_l * point.sec_b, -point.tan_b * point.sin_l)
        scaled_cosine = cosine * (2 * point.norm * point.norm)
        cos_double = scaled_cosine * cosine - 1
        sin_double = scaled_cosine * sine
        correction = sin_double * horner(polynomial, cos_double)
        # The derivative of ζ plus its correction says how the series turns and stretches the map.
        derivative = horner([1 + slope[0], *slope[1:]], cos_double)
        rotation = cosine * derivative  # its argument is -γ
        stretch_squared = derivative.real**2 + derivative.imag**2
        return _OnUnitPlane(
            xi=point.xi + correction.real,
            eta=point.eta + correction.imag,
            tan_gamma=-rotation.imag / rotation.real,
            scale_squared=point.scale_squared * stretch_squared,
        )

    def _from_unit_plane(self, xi: Array, eta: Array) -> tuple[Array, Array]:
        polynomial, _ = _series_polynomials(_PLANE_TO_SPHERE, self.ellipsoid.third_flattening)
        sine, cosine = _sine_cosine(2 * xi)
        sinh, cosh = _sinh_cosh(2 * eta)
        sin_double = _complex(sine * cosh, cosine * sinh)
        cos_double = _complex(cosine * cosh, -sine * sinh)
        correction = sin_double * horner(polynomial, cos_double)
        return xi - correction.real, eta - correction.imag

    def _conformal_tangent(self, tan_b: Array) -> Array:
        return tan_b
