"""The error that levelling has merely because its figures are rounded. No limit and no test should ask for less."""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array
from ..numerics.statistics import CRITICAL_VALUE

# The steps to which levelling is booked, in metres. The last is the finest that the public survey regulation reads to.
_STEPS = (0.001, 0.0005, 0.0001)


def reading_step(rises: Array) -> float:
    """Return the step to which some rises are rounded, in metres: 1 mm, 0.5 mm, or else 0.1 mm."""
    for step in _STEPS:
        if np.allclose(rises / step, np.round(rises / step), rtol=0, atol=1e-4):
            return step
    return _STEPS[-1]


def rounding_error(step: float, figures: int) -> float:
    """Return the standard deviation of a sum of so many `figures`, each rounded to `step`, in the unit of `step`."""
    return float(step * np.sqrt(figures / 12))  # an error that is spread evenly over one step has the variance 1/12


def least_limit(rounding_errors: Array) -> Array:
    """Return the misclosure that rounding alone exceeds once in a thousand times, given its standard deviation."""
    return np.asarray(CRITICAL_VALUE * rounding_errors)


def rounding_factor(errors: Array, rounding_errors: Array) -> float:
    """Return the factor, one or more, that makes the runs' standard deviations as large as rounding alone makes them.

    One factor serves all the runs, so that a misclosure is still shared by length.
    """
    if not len(errors):
        return 1.0
    return max(1.0, float(np.linalg.norm(rounding_errors) / np.linalg.norm(errors)))
