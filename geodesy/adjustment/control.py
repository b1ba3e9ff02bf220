"""Testing known points against observations that have been tested on their own, and finding what nothing checks."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from ..numerics.statistics import chi_square_quantile
from .equations import Solution
from .graph import hops
from .snooping import MOST_OUTLIERS, RemainingResiduals

CHECKED = 1e-4
"""The least redundancy that counts."""


class ControlTest(NamedTuple):
    """Known points are counted from zero, in the order of their equations."""

    scattered: bool
    """Whether, even without the suspects, they fit the observations worse than the errors of both allow."""
    suspects: list[list[int]]
    """Those that stand out from the others, the worst first. Within a group no test can choose."""
    links: list[list[int]]
    """For each group, the observations that only it checks. The error may as well be in those."""

    @property
    def disagrees(self) -> bool:
        return self.scattered or bool(self.suspects)


def check_control(
    solution: Solution, observations: int, alone: tuple[float, int], progress: Progress = no_progress
) -> ControlTest:
    """`solution` has that many `observations`, and then the known points as weighted ones.

    `alone` is vᵀPv and the degrees of freedom without the known points. They are left out one by one, the worst first,
    up to under half of them. A point is named if it fails at 0.1%, and stands out from the scatter of those left.
    """
    misfit = solution.vtpv - alone[0]
    freedom = solution.freedom - alone[1]
    if freedom <= 0:
        return ControlTest(False, [], [])
    scattered = misfit > chi_square_quantile(0.999, freedom)
    remainder = RemainingResiduals(solution)
    steps = []
    named = 0
    most = min(MOST_OUTLIERS, max(1, (len(solution.residuals) - observations - 1) // 2))
    for done in range(most):
        progress(done / most)
        checked = remainder.shares().sum(axis=1) > CHECKED
        tested = observations + np.flatnonzero((remainder.testable() & checked)[observations:])
        if not tested.size:
            break
        worst, drop = remainder.worst(tested)
        size = remainder.freedom(worst)
        if drop <= chi_square_quantile(0.999, size):
            break
        remainder.leave_out(worst)
        misfit = misfit - drop
        freedom = freedom - size
        steps.append(np.flatnonzero(checked & (remainder.shares().sum(axis=1) <= CHECKED)))
        rest_agree = not freedom or misfit <= chi_square_quantile(0.99, freedom)
        # Few points tell their own scatter poorly, so it is taken at its upper 90% bound.
        if rest_agree or drop > chi_square_quantile(0.99, size) * misfit / chi_square_quantile(0.1, freedom):
            named = len(steps)
            scattered = not rest_agree
    return ControlTest(
        scattered=scattered,
        suspects=[(rows[rows >= observations] - observations).tolist() for rows in steps[:named]],
        links=[rows[rows < observations].tolist() for rows in steps[:named]],
    )


def unchecked_nodes(count: int, nodes: Array, redundancy: Array, known: Sequence[int]) -> Array:
    """Those that reach no `known` node but through an observation whose error would not show."""
    return np.flatnonzero(hops(count, nodes[(redundancy > CHECKED).all(axis=1)], known) < 0)
