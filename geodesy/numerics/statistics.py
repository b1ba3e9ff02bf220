"""The few distribution functions and robust measures that the adjustments need."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from .arrays import Array

CRITICAL_VALUE = 3.29
"""A standard normal value exceeds this, either way, once in a thousand."""

ENOUGH_FREEDOM = 25
"""The degrees of freedom from which residuals tell the variance well: a 95% ellipse scaled by it then holds 93%."""


def chi_square_probability(value: float, freedom: int) -> float:
    """P(χ² ≤ value), by the power series of the incomplete gamma function, summed in logarithms."""
    if value <= 0:
        return 0.0
    shape = freedom / 2
    half = value / 2
    if half > shape + 40 * math.sqrt(shape) + 40:
        return 1.0
    steps = np.arange(1, int(100 * math.sqrt(shape)) + 200)
    first = shape * math.log(half) - half - math.lgamma(shape + 1)
    return min(1.0, math.exp(first) + float(np.exp(first + np.cumsum(np.log(half / (shape + steps)))).sum()))


def chi_square_quantile(probability: float, freedom: int) -> float:
    """The value below which χ² falls with this probability."""
    low = 0.0
    high = freedom + 20 * math.sqrt(freedom) + 20
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if chi_square_probability(middle, freedom) < probability else (low, middle)
    return (low + high) / 2


@cache  # the log, the report and each sheet ask for it, and it takes two bisections
def chi_square_range(freedom: int) -> tuple[float, float]:
    """The values of χ² that pass the two-sided test at 95%."""
    return chi_square_quantile(0.025, freedom), chi_square_quantile(0.975, freedom)


def applied_variance(vtpv: float, freedom: int, least_freedom: int = ENOUGH_FREEDOM) -> float:
    """The factor on the cofactors that gives the covariance: the variance of unit weight, or one.

    With under `least_freedom` degrees of freedom, a small vᵀPv may be luck, so the factor is then never below one.
    """
    estimate = vtpv / freedom if freedom else 1.0
    return estimate if freedom >= least_freedom else max(1.0, estimate)


def robust_sigma(values: Array) -> float:
    """Standard deviation about zero from the median absolute value, which blunders hardly move."""
    finite = values[np.isfinite(values)]
    return 1.4826 * float(np.median(np.abs(finite))) if finite.size else math.nan
