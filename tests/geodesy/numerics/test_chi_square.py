"""The quantiles of χ², against printed tables."""

import pytest

from korea_geodesy.geodesy.numerics.statistics import chi_square_quantile


def test_chi_square_against_tables():
    cases = ((0.975, 3), (0.025, 27), (0.975, 27), (0.975, 1000))
    quantiles = [chi_square_quantile(probability, freedom) for probability, freedom in cases]
    assert quantiles == pytest.approx([9.348, 14.573, 43.195, 1089.531], abs=1e-3)
