"""The meridian arc, against the tables of Park, Kim and Ahn, and against numerical integration."""

from fractions import Fraction

import numpy as np
import pytest

from korea_geodesy.geodesy import meridian
from korea_geodesy.geodesy.ellipsoids import BESSEL, BESSEL_STATUTE, ELLIPSOIDS


def test_the_coefficients_of_the_conclusion():
    full = [
        1.005037306045577,
        0.002523924618950,
        0.000002640946720,
        0.000000003438892,
        0.000000000004858,
        0.000000000000007,
    ]
    assert meridian.coefficients(BESSEL_STATUTE)[:6] == pytest.approx(full, abs=1e-15)
    simplified = (1.005037306046, 0.002523924619, 0.000002640947, 0.000000003439, 0.000000000005)
    assert meridian.coefficients(BESSEL_STATUTE, simplified=True) == simplified


def test_the_last_row_of_table_4():
    expected = [
        "693693/1048576",
        "297297/524288",
        "1486485/8388608",
        "55055/1048576",
        "99099/8388608",
        "9009/5242880",
        "1001/8388608",
    ]
    assert [row[6] for row in meridian.rational_coefficients()] == list(map(Fraction, expected))


@pytest.mark.parametrize(
    ("latitude", "first", "second"),
    [
        (360, 40003423.05780040, 40003423.05777770),
        (90, 10000855.76445010, 10000855.76444440),
        (38, 4207077.70776269, 4207077.70776060),
        (10, 1105748.49458163, 1105748.49458232),
        (1, 110563.78891729, 110563.78891740),
        (1 / 60, 1842.72794267, 1842.72794267),
        (1 / 3600, 30.71213237, 30.71213237),
    ],
)
def test_table_11(latitude, first, second):
    """The table rounds a(1 - e²), so it is good to 0.03 mm. `first` is by the full formula, `second` the simplified."""
    assert meridian.arc_length(BESSEL_STATUTE, 0, latitude) == pytest.approx(first, abs=3e-5)
    assert meridian.arc_length(BESSEL_STATUTE, 0, latitude, simplified=True) == pytest.approx(second, abs=3e-5)


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS.values())
def test_against_quadrature_and_back(ellipsoid):
    nodes, weights = np.polynomial.legendre.leggauss(40)
    latitude = np.linspace(-90, 90, 61)
    f = 1 / ellipsoid.inverse_flattening
    phi = np.radians(latitude)[:, None] * (nodes + 1) / 2
    e2 = f * (2 - f)
    meridian_radius = ellipsoid.semimajor_axis * (1 - e2) / (1 - e2 * np.sin(phi) ** 2) ** 1.5
    exact = np.radians(latitude) / 2 * (meridian_radius @ weights)
    assert np.abs(meridian.arc_length(ellipsoid, 0, latitude) - exact).max() < 1e-6
    assert np.abs(meridian.latitude_at(ellipsoid, exact) - latitude).max() < 1e-11
    assert np.isnan(meridian.latitude_at(ellipsoid, 1.1e7))


def test_the_two_flattenings_of_bessel():
    assert meridian.arc_length(BESSEL_STATUTE, 0, 38) == pytest.approx(4207077.707760, abs=1e-6)
    assert meridian.arc_length(BESSEL, 0, 38) == pytest.approx(4207077.707745, abs=1e-6)
