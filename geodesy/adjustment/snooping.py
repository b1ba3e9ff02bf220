"""Baarda's data snooping: name the worst observation, take its effect out of all the others, and test again.

Without that, a blunder's neighbours would be named too.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, Progress, no_progress
from ..statistics import CRITICAL_VALUE, robust_sigma
from .equations import Solution

MOST_OUTLIERS = 100
_LEAST_SHARE = 1e-6  # of a value's variance that has to show in its residual, for it to be tested


class Outliers(NamedTuple):
    """`groups` come worst first. Within one, no test can choose, as among the sides of a lone loop.

    `scale`, one or more, is the factor by which the stated errors were enlarged.
    """

    groups: list[list[int]]
    scale: float


class Remainder:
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
        return np.asarray(((self.shares() > _LEAST_SHARE) | ~self._used).all(axis=1))

    def standardised(self) -> Array:
        """NaN for a value that nothing checks."""
        shares = self.shares()
        return np.asarray(self._residuals / np.sqrt(np.where(shares > _LEAST_SHARE, shares, np.nan) * self._variances))

    def worst(self, among: Array) -> tuple[int, float]:
        """The one of some testable observations whose absence lowers vᵀPv the most, and by how much."""
        residuals = self._residuals[among]
        drops = (residuals * np.linalg.solve(self._cofactors[among], residuals[..., None])[..., 0]).sum(axis=1)
        return int(among[np.argmax(drops)]), float(drops.max())

    def leave_out(self, row: int) -> None:
        equations, shape = self._solution.equations, self._solution.correction.shape
        nodes, design = equations.nodes[row], equations.design[row]
        spread = np.zeros((*shape, len(design)))
        np.add.at(spread, nodes, design.T.reshape(len(nodes), shape[1], -1))
        reach = self._solution.factor.solve(spread.reshape(-1, len(design)))
        for earlier, inverse in self._updates:
            seen = design @ earlier.reshape(spread.shape)[nodes].reshape(-1, len(design))
            reach += earlier @ (inverse @ seen.T)
        coupling = -equations.applied(reach.reshape(spread.shape))
        coupling[self._out], coupling[row] = 0, self._cofactors[row]
        inverse = np.linalg.inv(self._cofactors[row])
        gain = coupling @ inverse
        self._residuals -= gain @ self._residuals[row]
        self._cofactors -= gain @ coupling.transpose(0, 2, 1)
        self._out[row] = True
        self._updates.append((reach, inverse))


def find_outliers(solution: Solution, progress: Progress = no_progress) -> Outliers:
    """Stated errors are often far too small, so the test goes by the residuals' robust scatter if that is larger."""
    remainder, groups, scale = Remainder(solution), [], 1.0
    for done in range(MOST_OUTLIERS):
        progress(done / MOST_OUTLIERS)
        tested = np.flatnonzero(remainder.testable())
        if not tested.size:
            break
        worst, _ = remainder.worst(tested)
        largest = np.nanmax(np.abs(remainder.standardised()[worst]))
        remainder.leave_out(worst)
        # Judge the suspect against the scatter that is left without it.
        rest = remainder.testable()
        scale = float(np.fmax(1.0, robust_sigma(remainder.standardised()[rest])))
        if largest <= CRITICAL_VALUE * scale:
            break
        # One that only this one checked is just as likely to hold the blunder.
        groups.append([worst, *(row for row in tested[~rest[tested]].tolist() if row != worst)])
    return Outliers(groups, scale)
