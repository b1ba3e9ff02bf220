"""What the geoid and the plane transformation share in estimating a covariance by restricted maximum likelihood."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .arrays import Array, Progress


def sample_masks(north: Array, east: Array, size: int, east_scale: Callable[[float], float]) -> list[Array]:
    """One sample spread over the whole area, for long distances, and two compact ones, for short distances."""
    by_north = np.lexsort((east, north))
    picks = [by_north[np.linspace(0, len(north) - 1, size).astype(int)]]
    for quarter in (1, 3):
        middle = north[by_north[quarter * len(north) // 4]]
        picks.append(np.argsort(np.hypot(north - middle, (east - np.median(east)) * east_scale(middle)))[:size])
    return [np.isin(np.arange(len(north)), pick) for pick in picks]


def minimise(cost: Callable[[Array], float], start: Array, progress: Progress, rounds: int = 90) -> Array:
    """Nelder and Mead's simplex search, until the cost is flat to 0.05."""
    simplex = np.vstack([start, start - np.eye(len(start))])
    costs = np.array([cost(point) for point in simplex])
    for done in range(rounds):
        progress(done / rounds)
        order = np.argsort(costs)
        simplex = simplex[order]
        costs = costs[order]
        if costs[-1] < costs[0] + 0.05:
            break
        centre = simplex[:-1].mean(axis=0)
        away = centre - simplex[-1]
        trials = [(cost(centre + away), 1.0)]
        if trials[0][0] < costs[0]:
            trials.append((cost(centre + 2 * away), 2.0))
        elif trials[0][0] >= costs[-2]:
            trials.append((cost(centre - away / 2), -0.5))
        lowest, factor = min(trials)
        if lowest < costs[-1]:
            simplex[-1] = centre + factor * away
            costs[-1] = lowest
        else:
            simplex = (simplex + simplex[0]) / 2
            costs = np.array([cost(point) for point in simplex])
    return np.asarray(simplex[np.argmin(costs)])
