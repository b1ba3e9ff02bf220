"""Testing known points against observations that have been tested on their own, and finding what nothing checks.

vᵀPv is the weighted sum of the squared residuals, and `freedom` is degrees of freedom. A value's redundancy number is
the share of an error in it that shows in its own residual. A node is a station, or anything else that has unknowns.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from ..numerics.statistics import chi_square_quantile
from .equations import Solution
from .graph import hops
from .snooping import MOST_OUTLIERS, RemainingResiduals

LEAST_REDUNDANCY = 1e-4
"""The redundancy number above which a value counts as checked by other observations."""


class ControlTest(NamedTuple):
    """How the known points fit the observations. They are counted from zero, in the order of their equations."""

    scattered: bool
    """Whether the known points, even without the suspects, fit worse than their errors and the observations' allow."""
    suspects: list[list[int]]
    """Groups of known points that stand out from the others, the worst first. No test can choose within a group."""
    links: list[list[int]]
    """For each group of suspects, the rows of observations that may be wrong instead, as nothing else checks them."""

    @property
    def disagrees(self) -> bool:
        """Whether the test has found anything wrong with the known points."""
        return self.scattered or bool(self.suspects)


def check_control(
    solution: Solution, observations: int, alone: tuple[float, int], progress: Progress = no_progress
) -> ControlTest:
    """Test whether the known points agree with the observations, and name those that do not.

    The first `observations` rows of `solution` are observations, and the rest are the known points, weighted.
    `alone` is the vᵀPv and the degrees of freedom of the observations without the known points.

    Known points are left out one by one, the worst first. Fewer than half are left out, but one always may be.
    A point is named if it fails a χ² test at 0.1%, and the remaining points either agree without it or scatter much
    less than it misses.
    """
    vtpv_alone, freedom_alone = alone
    control_vtpv = solution.vtpv - vtpv_alone
    control_freedom = solution.freedom - freedom_alone
    if control_freedom <= 0:
        return ControlTest(scattered=False, suspects=[], links=[])
    scattered = control_vtpv > chi_square_quantile(0.999, control_freedom)

    remaining = RemainingResiduals(solution)
    known_count = len(solution.residuals) - observations
    under_half = (known_count - 1) // 2
    most_suspects = min(MOST_OUTLIERS, max(1, under_half))
    # For each point that is left out: its own row, and the rows that nothing checks once it is gone.
    groups = []
    suspect_groups = []
    for done in range(most_suspects):
        progress(done / most_suspects)
        was_checked = remaining.variance_shares().sum(axis=1) > LEAST_REDUNDANCY
        is_candidate = remaining.is_testable() & was_checked
        candidates = observations + np.flatnonzero(is_candidate[observations:])
        if not candidates.size:
            break
        worst, drop = remaining.worst_of(candidates)
        point_freedom = remaining.freedom_of(worst)
        if drop <= chi_square_quantile(0.999, point_freedom):
            break

        remaining.leave_out(worst)
        control_vtpv = control_vtpv - drop
        control_freedom = control_freedom - point_freedom
        is_unchecked = remaining.variance_shares().sum(axis=1) <= LEAST_REDUNDANCY
        groups.append(np.flatnonzero(was_checked & is_unchecked))
        rest_agree = control_freedom == 0 or control_vtpv <= chi_square_quantile(0.99, control_freedom)
        if rest_agree or _stands_out(drop, point_freedom, control_vtpv, control_freedom):
            # The points that were left out before this one are named with it, even if they did not stand out then.
            suspect_groups = list(groups)
            scattered = not rest_agree
    return ControlTest(
        scattered=scattered,
        suspects=[(rows[rows >= observations] - observations).tolist() for rows in suspect_groups],
        links=[rows[rows < observations].tolist() for rows in suspect_groups],
    )


def _stands_out(drop: float, point_freedom: int, rest_vtpv: float, rest_freedom: int) -> bool:
    """Return whether a known point fails a χ² test at 1% when the variance is estimated from the other known points.

    Leaving the point out lowers vᵀPv by `drop`, and the degrees of freedom by `point_freedom`. `rest_vtpv` and
    `rest_freedom` are what the other known points contribute.
    """
    # Few points tell their own scatter poorly, so it is taken at its upper 90% bound.
    limit = chi_square_quantile(0.99, point_freedom) * rest_vtpv / chi_square_quantile(0.1, rest_freedom)
    return drop > limit


def unchecked_nodes(count: int, nodes: Array, redundancy: Array, known: Sequence[int]) -> Array:
    """Return the nodes that reach no `known` node except through an observation whose error would not show.

    `count` is the number of nodes. `nodes` and `redundancy` have a row for each observation.
    """
    is_checked = (redundancy > LEAST_REDUNDANCY).all(axis=1)
    return np.flatnonzero(hops(count, nodes[is_checked], known) < 0)
