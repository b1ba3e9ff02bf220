"""Sampling and minimising, for estimating a covariance by restricted maximum likelihood.

The collocation of a geoid and that of a plane transformation both use them.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .arrays import Array, Progress

# The search ends when the costs at all corners of the simplex are within this of each other.
_COST_TOLERANCE = 0.05

# Where Nelder and Mead try a new corner, in multiples of the step from the worst corner to the centre of the others.
_REFLECTION = 1.0
_EXPANSION = 2.0
_CONTRACTION = -0.5


def sample_masks(north: Array, east: Array, size: int, east_scale: Callable[[float], float]) -> list[Array]:
    """Return three masks over the points, each of which picks a sample of `size` points.

    The first sample is spread over the whole area, and shows the covariance at long distances. The other two are
    compact, and show the covariance at short distances. `east_scale` takes a value of `north`, and returns the length
    there of one unit of `east` in units of `north`. That is 1 on a plane, and the cosine of the latitude for degrees.
    """
    count = len(north)
    south_to_north = np.lexsort((east, north))
    evenly_spaced = np.linspace(0, count - 1, size).astype(int)
    samples = [south_to_north[evenly_spaced]]
    centre_east = np.median(east)
    for quartile in (1, 3):
        centre_north = north[south_to_north[quartile * count // 4]]
        distances = np.hypot(north - centre_north, (east - centre_east) * east_scale(centre_north))
        samples.append(np.argsort(distances)[:size])
    return [np.isin(np.arange(count), sample) for sample in samples]


def minimise(cost: Callable[[Array], float], start: Array, progress: Progress, rounds: int = 90) -> Array:
    """Return the parameters at which `cost` is least, by Nelder and Mead's simplex search from `start`.

    The simplex is a set of trial points, its corners. At first these are `start`, and `start` with each parameter in
    turn lowered by 1. The search ends when the costs at all corners are within 0.05 of each other, or after `rounds`
    rounds; either way it returns the best corner so far.
    """
    simplex = np.vstack([start, start - np.eye(len(start))])
    costs = np.array([cost(corner) for corner in simplex])
    for rounds_done in range(rounds):
        progress(rounds_done / rounds)
        best_first = np.argsort(costs)
        simplex = simplex[best_first]
        costs = costs[best_first]
        if costs[-1] < costs[0] + _COST_TOLERANCE:
            break

        centre = simplex[:-1].mean(axis=0)
        away_from_worst = centre - simplex[-1]
        reflected_cost = cost(centre + _REFLECTION * away_from_worst)
        trials = [(reflected_cost, _REFLECTION)]
        if reflected_cost < costs[0]:
            trials.append((cost(centre + _EXPANSION * away_from_worst), _EXPANSION))
        elif reflected_cost >= costs[-2]:
            trials.append((cost(centre + _CONTRACTION * away_from_worst), _CONTRACTION))

        trial_cost, step = min(trials)
        if trial_cost < costs[-1]:
            simplex[-1] = centre + step * away_from_worst
            costs[-1] = trial_cost
        else:  # no trial beats the worst corner, so shrink towards the best
            simplex = (simplex + simplex[0]) / 2
            costs = np.array([cost(corner) for corner in simplex])
    return np.asarray(simplex[np.argmin(costs)])
