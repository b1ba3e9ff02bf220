"""Finding outliers by Baarda's data snooping.

The worst observation is reported, its effect is taken out of all the other residuals, and those are tested again.
Otherwise a blunder's neighbours would be reported too.

An observation has one value or several, such as the three of a vector, and its row is its number. vᵀPv is the weighted
sum of the squared residuals. An observation's drop is the amount by which vᵀPv would fall without it. Cofactors are
covariances that have not been scaled by the variance factor.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from ..numerics.statistics import CRITICAL_VALUE, robust_sigma
from .equations import Solution

LEFT_OUT_VARIANCE_FACTOR = 1e6
"""An observation is left out by multiplying its covariance by this. It then only keeps the network in one piece."""

MOST_OUTLIERS = 100
"""The most observations, or known points, that one test leaves out."""

# A value is tested only if more than this share of its variance shows in its residual.
_LEAST_SHARE = 1e-6


class Outliers(NamedTuple):
    """The observations that fail data snooping."""

    groups: list[list[int]]
    """Their rows, the worst group first. No test can choose within a group, as among the sides of a lone loop."""
    scale: float
    """The factor, one or more, by which the stated errors were enlarged for the test."""


class RemainingResiduals:
    """The residuals of a solution and their cofactors, as observations are left out of it one by one.

    Leaving one out gives what adjusting without it would give, but the normal matrix is not factorised again.
    The solution itself is not changed.
    """

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self._is_used = solution.equations.used
        self._variances = np.einsum("nii->ni", solution.equations.covariance)
        self._residuals = solution.residuals.copy()
        self._cofactors = solution.residual_cofactors.copy()
        self._is_left_out = np.zeros(len(self._residuals), dtype=bool)
        # Leaving out an observation with the design a adds u G uᵀ to the unknowns' cofactors Q, where u = Q aᵀ and G
        # is the inverse of its residuals' cofactors. The list holds u and G for each observation that has been left
        # out.
        self._updates: list[tuple[Array, Array]] = []

    def variance_shares(self) -> Array:
        """Return the share of each value's variance that shows in its residual, as (observations, values)."""
        return np.asarray(np.einsum("nii->ni", self._cofactors) / self._variances * self._is_used)

    def is_testable(self) -> Array:
        """Return a mask of the observations that have at least one value that others check."""
        return np.asarray((self.variance_shares() > _LEAST_SHARE).any(axis=1))

    def standardised(self) -> Array:
        """Return each residual over its own standard deviation, Baarda's w. It is NaN if nothing checks the value."""
        shares = self.variance_shares()
        checked_shares = np.where(shares > _LEAST_SHARE, shares, np.nan)
        return np.asarray(self._residuals / np.sqrt(checked_shares * self._variances))

    def vtpv_drops(self, rows: Array) -> Array:
        """Return, for each of these testable observations, by how much vᵀPv would fall without it."""
        residuals = self._residuals[rows]
        # A known point that is only sighted is checked across the line alone, so its cofactors are singular. A little
        # on their diagonal lets them be solved.
        ridge = _LEAST_SHARE / 10 * self._variances[rows][:, None] * np.eye(residuals.shape[1])
        weighted = np.linalg.solve(self._cofactors[rows] + ridge, residuals[..., None])[..., 0]
        return np.asarray((residuals * weighted).sum(axis=1))

    def worst_of(self, rows: Array) -> tuple[int, float]:
        """Return the one of these testable observations without which vᵀPv would fall the most, and by how much."""
        drops = self.vtpv_drops(rows)
        return int(rows[np.argmax(drops)]), float(drops.max())

    def _inverse_cofactors(self, row: int) -> tuple[Array, int]:
        """Return the inverse of an observation's residual cofactors in its checked directions, and their count."""
        inverse_errors = self._is_used[row] / np.sqrt(self._variances[row])
        shares, directions = np.linalg.eigh(self._cofactors[row] * np.outer(inverse_errors, inverse_errors))
        is_checked = shares > _LEAST_SHARE
        whitener = inverse_errors[:, None] * directions[:, is_checked] / np.sqrt(shares[is_checked])
        return whitener @ whitener.T, int(is_checked.sum())

    def freedom_of(self, row: int) -> int:
        """Return the degrees of freedom that would be lost with an observation."""
        _, freedom = self._inverse_cofactors(row)
        return freedom

    def misfit_of(self, row: int) -> Array:
        """Return an observation's values minus what the other observations give for them.

        Only the directions that the others check count. All the values are NaN if they check none.
        """
        inverse, freedom = self._inverse_cofactors(row)
        misfit = -self._solution.equations.covariance[row] @ inverse @ self._residuals[row]
        if freedom == 0:
            return np.full_like(misfit, np.nan)
        return np.asarray(misfit)

    def _influence_on_unknowns(self, row: int) -> Array:
        """Return u = Q aᵀ for an observation, as (all unknowns, its values), with Q updated for those left out."""
        equations = self._solution.equations
        node_count, node_size = self._solution.correction.shape
        nodes = equations.nodes[row]
        design = equations.design[row]
        value_count = len(design)
        full_design = np.zeros((node_count, node_size, value_count))
        np.add.at(full_design, nodes, design.T.reshape(len(nodes), node_size, -1))
        influence = self._solution.factor.solve(full_design.reshape(-1, value_count))
        for earlier_influence, earlier_inverse in self._updates:
            at_own_nodes = earlier_influence.reshape(full_design.shape)[nodes].reshape(-1, value_count)
            overlap = design @ at_own_nodes
            influence += earlier_influence @ (earlier_inverse @ overlap.T)
        return influence

    def leave_out(self, row: int) -> None:
        """Take an observation's effect out of all the residuals and their cofactors."""
        influence = self._influence_on_unknowns(row)
        influence_by_node = influence.reshape(*self._solution.correction.shape, -1)
        # The cofactors between each observation's residuals and this one's.
        cross_cofactors = -self._solution.equations.applied(influence_by_node)
        cross_cofactors[self._is_left_out] = 0
        cross_cofactors[row] = self._cofactors[row]
        inverse, _ = self._inverse_cofactors(row)
        gain = cross_cofactors @ inverse
        self._residuals -= gain @ self._residuals[row]
        self._cofactors -= gain @ cross_cofactors.transpose(0, 2, 1)
        self._is_left_out[row] = True
        self._updates.append((influence, inverse))


def _rivals(remaining: RemainingResiduals, tested: Array, drops: Array, least_drop: float) -> list[int]:
    """Return the rows that may hold a blunder in place of the observation that has just been left out.

    `tested` are the rows that were testable before it was left out, and `drops` are their drops at that time.

    The result starts with the rows that nothing checks any more, which include the row left out. Then come the rows
    that explained the same misclosure almost as well, the likeliest first: their drop was over `least_drop`, and has
    now fallen below a quarter of what it was.
    """
    is_still_testable = remaining.is_testable()[tested]
    unchecked = tested[~is_still_testable]
    is_close = is_still_testable & (drops > least_drop)
    close = tested[is_close]
    close_drops = drops[is_close]
    is_explained = remaining.vtpv_drops(close) < close_drops / 4
    likeliest_first = np.argsort(-close_drops[is_explained])
    return [*unchecked.tolist(), *close[is_explained][likeliest_first].tolist()]


def find_outliers(solution: Solution, progress: Progress = no_progress, margin: float = 0.0) -> Outliers:
    """Return the observations whose standardised residuals fail the test at 0.1%, the worst first.

    Stated errors are often far too small, so the test goes by the robust scatter of the residuals if that scatter is
    larger.

    Two errors can explain a misclosure almost equally well. They are put in one group if their vᵀPv differ by less
    than `margin`, and the observation with fewer values then goes first.
    """
    remaining = RemainingResiduals(solution)
    groups = []
    scale = 1.0
    value_counts = solution.equations.used.sum(axis=1)
    for done in range(MOST_OUTLIERS):
        progress(done / MOST_OUTLIERS)
        tested = np.flatnonzero(remaining.is_testable())
        if not tested.size:
            break
        drops = remaining.vtpv_drops(tested)
        worst_index = np.argmax(drops - margin * value_counts[tested])
        worst = int(tested[worst_index])
        largest_standardised = np.nanmax(np.abs(remaining.standardised()[worst]))

        # The suspect is judged against the scatter that is left without it.
        remaining.leave_out(worst)
        scatter = robust_sigma(remaining.standardised()[remaining.is_testable()])
        scale = float(np.fmax(1.0, scatter))
        if largest_standardised <= CRITICAL_VALUE * scale:
            break
        rivals = _rivals(remaining, tested, drops, least_drop=drops[worst_index] - margin * scale**2)
        groups.append([worst, *(row for row in rivals if row != worst)])
    return Outliers(groups=groups, scale=scale)
