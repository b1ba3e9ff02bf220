"""Baarda's data snooping: name the worst observation, take its effect out of all the others, and test again.

Without that, a blunder's neighbours would be named too.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from ..numerics.statistics import CRITICAL_VALUE, robust_sigma
from .equations import Solution

MOST_OUTLIERS = 100
_LEAST_SHARE = 1e-6  # of a value's variance that has to show in its residual, for it to be tested


class Outliers(NamedTuple):
    """`groups` come worst first. Within one, no test can choose, as among the sides of a lone loop.

    `scale`, one or more, is the factor by which the stated errors were enlarged.
    """

    groups: list[list[int]]
    scale: float


class RemainingResiduals:
    """The residuals of a solution, as observations are left out of it one by one."""

    def __init__(self, solution: Solution) -> None:
        self._solution = solution
        self._used = solution.equations.used
        self._variances = np.einsum("nii->ni", solution.equations.covariance)
        self._residuals = solution.residuals.copy()
        self._cofactors = solution.residual_cofactors.copy()
        self._out = np.zeros(len(self._residuals), dtype=bool)
        # Leaving out a row a of the design adds u G uᵀ to the unknowns' cofactors Q, where u = Q aᵀ and G = Qv⁻¹.
        self._updates: list[tuple[Array, Array]] = []

    def shares(self) -> Array:
        """How much of each value's variance shows in its residual."""
        return np.asarray(np.einsum("nii->ni", self._cofactors) / self._variances * self._used)

    def testable(self) -> Array:
        return np.asarray((self.shares() > _LEAST_SHARE).any(axis=1))

    def standardised(self) -> Array:
        """NaN for a value that nothing checks."""
        shares = self.shares()
        return np.asarray(self._residuals / np.sqrt(np.where(shares > _LEAST_SHARE, shares, np.nan) * self._variances))

    def drops(self, among: Array) -> Array:
        """How much the absence of each of some testable observations would lower vᵀPv."""
        residuals = self._residuals[among]
        # A known point that is only sighted is checked across the line alone, so its cofactors are singular.
        ridge = _LEAST_SHARE / 10 * self._variances[among][:, None] * np.eye(residuals.shape[1])
        weighted = np.linalg.solve(self._cofactors[among] + ridge, residuals[..., None])[..., 0]
        return np.asarray((residuals * weighted).sum(axis=1))

    def worst(self, among: Array) -> tuple[int, float]:
        """The one whose absence lowers vᵀPv the most, and by how much."""
        drops = self.drops(among)
        return int(among[np.argmax(drops)]), float(drops.max())

    def _inverse(self, row: int) -> tuple[Array, int]:
        """Of a residual's cofactors, in the directions that are checked; and how many those are."""
        scale = self._used[row] / np.sqrt(self._variances[row])
        shares, directions = np.linalg.eigh(self._cofactors[row] * np.outer(scale, scale))
        checked = shares > _LEAST_SHARE
        whitener = scale[:, None] * directions[:, checked] / np.sqrt(shares[checked])
        return whitener @ whitener.T, int(checked.sum())

    def freedom(self, row: int) -> int:
        """The degrees of freedom that would go with an observation."""
        return self._inverse(row)[1]

    def miss(self, row: int) -> Array:
        """Observed minus what the others give, as far as they check it; NaN if they do not."""
        inverse, freedom = self._inverse(row)
        miss = -self._solution.equations.covariance[row] @ inverse @ self._residuals[row]
        return np.asarray(miss if freedom else miss * np.nan)

    def leave_out(self, row: int) -> None:
        equations = self._solution.equations
        shape = self._solution.correction.shape
        nodes = equations.nodes[row]
        design = equations.design[row]
        spread = np.zeros((*shape, len(design)))
        np.add.at(spread, nodes, design.T.reshape(len(nodes), shape[1], -1))
        reach = self._solution.factor.solve(spread.reshape(-1, len(design)))
        for earlier, inverse in self._updates:
            seen = design @ earlier.reshape(spread.shape)[nodes].reshape(-1, len(design))
            reach += earlier @ (inverse @ seen.T)
        coupling = -equations.applied(reach.reshape(spread.shape))
        coupling[self._out], coupling[row] = 0, self._cofactors[row]
        inverse, _ = self._inverse(row)
        gain = coupling @ inverse
        self._residuals -= gain @ self._residuals[row]
        self._cofactors -= gain @ coupling.transpose(0, 2, 1)
        self._out[row] = True
        self._updates.append((reach, inverse))


def find_outliers(solution: Solution, progress: Progress = no_progress, margin: float = 0.0) -> Outliers:
    """Stated errors are often far too small, so the test goes by the residuals' robust scatter if that is larger.

    Explanations whose vᵀPv differ by less than `margin` are grouped, and the one with fewer values goes first.
    """
    remainder = RemainingResiduals(solution)
    groups = []
    scale = 1.0
    sizes = solution.equations.used.sum(axis=1)
    for done in range(MOST_OUTLIERS):
        progress(done / MOST_OUTLIERS)
        tested = np.flatnonzero(remainder.testable())
        if not tested.size:
            break
        drops = remainder.drops(tested)
        best = np.argmax(drops - margin * sizes[tested])
        worst = int(tested[best])
        largest = np.nanmax(np.abs(remainder.standardised()[worst]))
        remainder.leave_out(worst)
        # Judge the suspect against the scatter that is left without it.
        rest = remainder.testable()
        scale = float(np.fmax(1.0, robust_sigma(remainder.standardised()[rest])))
        if largest <= CRITICAL_VALUE * scale:
            break
        # One that only this one checked is just as likely to hold the blunder. So is one that explains it as well.
        close = np.flatnonzero(rest[tested] & (drops > drops[best] - margin * scale**2))
        close = close[remainder.drops(tested[close]) < drops[close] / 4]
        others = [*tested[~rest[tested]].tolist(), *tested[close[np.argsort(-drops[close])]].tolist()]
        groups.append([worst, *(row for row in others if row != worst)])
    return Outliers(groups, scale)
