"""The few distribution functions and robust measures that the adjustments need."""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from .arrays import Array

CRITICAL_VALUE = 3.29
"""The critical value of the two-sided test at 0.1%: a standard normal value is beyond ±3.29 once in a thousand."""

ENOUGH_FREEDOM = 25
"""The fewest degrees of freedom with which residuals estimate the variance of unit weight well.

A 95% ellipse that is scaled by that estimate then holds the true point 93% of the time.
"""

_BISECTIONS = 60  # more halvings than a double has bits

# The standard deviation of a normal distribution over the median of its absolute values: 1 / 0.6745.
_SIGMA_PER_MEDIAN = 1.4826


def chi_square_probability(value: float, freedom: int) -> float:
    """Return the probability that χ² with `freedom` degrees of freedom is at most `value`.

    That is the regularised incomplete gamma function P(a, x), with a = freedom / 2 and x = value / 2. The terms of its
    power series are formed in logarithms, since their factors overflow when there are many degrees of freedom.
    """
    if value <= 0:
        return 0.0
    a = freedom / 2
    x = value / 2
    # x has the mean a and the standard deviation √a. Forty standard deviations above the mean, the probability is 1.0.
    certain_beyond = a + 40 * math.sqrt(a) + 40
    if x > certain_beyond:
        return 1.0
    # Term k is the one before it times x / (a + k), so the terms shrink from k = x − a. This count goes well past that.
    term_count = int(100 * math.sqrt(a)) + 200
    k = np.arange(1, term_count)
    log_first_term = a * math.log(x) - x - math.lgamma(a + 1)
    log_later_terms = log_first_term + np.cumsum(np.log(x / (a + k)))
    return min(1.0, math.exp(log_first_term) + float(np.exp(log_later_terms).sum()))


def chi_square_quantile(probability: float, freedom: int) -> float:
    """Return the value below which χ² with `freedom` degrees of freedom falls with this probability, by bisection."""
    low = 0.0
    high = freedom + 20 * math.sqrt(freedom) + 20  # over fourteen standard deviations above the mean
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        if chi_square_probability(middle, freedom) < probability:
            low = middle
        else:
            high = middle
    return (low + high) / 2


@cache  # the log, the report and each sheet of a workbook ask for the same range, which takes two bisections
def chi_square_range(freedom: int) -> tuple[float, float]:
    """Return the least and the greatest value of χ² that pass the two-sided test at 95%."""
    return chi_square_quantile(0.025, freedom), chi_square_quantile(0.975, freedom)


def applied_variance(vtpv: float, freedom: int, least_freedom: int = ENOUGH_FREEDOM) -> float:
    """Return the factor that turns an adjustment's cofactors into its covariance.

    The factor is the variance of unit weight: `vtpv`, the weighted sum of squared residuals, over `freedom`, the
    degrees of freedom. If `freedom` is under `least_freedom`, a small sum may be luck, so the factor is then never
    below 1. If `freedom` is zero, the factor is 1.
    """
    unit_variance = vtpv / freedom if freedom else 1.0
    if freedom >= least_freedom:
        return unit_variance
    return max(1.0, unit_variance)


def robust_sigma(values: Array) -> float:
    """Return the standard deviation about zero, estimated from the median absolute value, which blunders hardly move.

    Only finite values count, and the result is NaN if there are none.
    """
    finite = values[np.isfinite(values)]
    if not finite.size:
        return math.nan
    return _SIGMA_PER_MEDIAN * float(np.median(np.abs(finite)))
