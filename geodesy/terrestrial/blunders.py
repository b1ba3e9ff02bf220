"""Finding the observations and the known points that are wrong.

A traverse is checked by nothing but its control, so the two cannot be tested one after the other, as with vectors.
The known points are weighted, and compete with the observations to explain the misclosures.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.snooping import RemainingResiduals
from ..numerics.arrays import Array
from ..numerics.statistics import CRITICAL_VALUE
from .network_model import KnownPoints, Model

_MARGIN = 6.63  # χ² of one degree of freedom at 1%: explanations that are closer in vᵀPv are not told apart
_MOST_GROSS = 5
_TRIALS = 12_000  # observations, in all the adjustments that look for one gross error
_LOOSE = 1e3  # times the published error; a known point then only places the network
_OWN_SCATTER = 3  # degrees of freedom from which the observations tell their own accuracy


class Blame(NamedTuple):
    outliers: list[list[int]]
    """Observations, the worst first. Within a group no test can choose."""
    control: adjustment.ControlTest
    misfits: Array
    """Each known point minus where the observations and the other sound ones put it."""
    scale: float
    """The factor, one or more, by which the stated errors were enlarged for the test."""
    values: Array
    """Of the nodes, free of any gross error."""


def _weighted_squares(equations: adjustment.Equations, values: Array) -> Array:
    return np.asarray((values**2 / np.einsum("nii->ni", equations.covariance)).sum(axis=1))


class _Search:
    def __init__(self, model: Model, known: KnownPoints, held: Array, values: Array) -> None:
        self.model = model
        self.known = known._replace(errors=np.hypot(known.errors, model.published_error))
        self.held = held
        self.count = len(model.nodes)
        self.gross: list[list[int]] = []
        settled = model.iterate(values, self.known, held)
        self.values = values if settled is None else settled

    @property
    def left_out(self) -> list[int]:
        return [group[0] for group in self.gross]

    def solution(self) -> adjustment.Solution:
        return self.model.solve(self.model.equations_with_control(self.values, self.known, self.left_out), self.held)

    def _without(self, row: int) -> tuple[float, Array]:
        """vᵀPv, with the margin for each value that is left out, and the nodes' values."""
        left_out = [*self.left_out, row]
        start = self.model.fresh_values(self.values, self.known, left_out)
        values = self.model.iterate(start, self.known, self.held, left_out)
        if values is None:
            return np.inf, start
        equations = self.model.equations_with_control(values, self.known, left_out)
        return _weighted_squares(equations, equations.misclosure).sum() + _MARGIN * equations.used[row].sum(), values

    def take_out_gross(self, solution: adjustment.Solution) -> bool:
        """Tries the likeliest rows by adjusting without each. False if no error is gross."""
        remainder = RemainingResiduals(solution)
        tested = np.setdiff1d(np.flatnonzero(remainder.is_testable()), self.left_out)
        drops = remainder.vtpv_drops(tested)
        rows = tested[np.argsort(-drops, kind="stable")][: np.clip(_TRIALS // self.count, 2, 60)].tolist()
        if not rows or drops.max() < CRITICAL_VALUE**2:
            return False
        if not self.model.is_gross(rows[0], float(np.linalg.norm(remainder.misfit_of(rows[0])))):
            return False
        costs, values = zip(*map(self._without, rows))
        order = np.argsort(costs, kind="stable").tolist()
        least = costs[order[0]]
        if not np.isfinite(least):
            return False
        slack = _MARGIN * max(1.0, (least - _MARGIN) / solution.freedom)
        sizes = solution.equations.used.sum(axis=1)[rows]
        plain = np.array(costs) - _MARGIN * sizes
        self.gross.append([rows[at] for at in order if plain[at] < plain[order[0]] + slack])
        self.values = values[order[0]]
        return True

    def test_control(self, outliers: list[int], scale: float) -> tuple[adjustment.ControlTest, RemainingResiduals]:
        """Without the gross errors and some other observations."""
        model = self.model
        count = self.count
        left_out = [*self.left_out, *outliers]
        loose = self.known._replace(errors=np.maximum(self.known.errors, _LOOSE * model.published_error))
        alone = model.solve(
            model.equations_with_control(self.values, loose, [row for row in left_out if row < count]), self.held
        )
        vtpv = float(_weighted_squares(alone.equations, alone.residuals)[:count].sum())
        freedom = round(float(np.delete(alone.redundancy[:count], [row for row in left_out if row < count], 0).sum()))
        variance = max(1.0, vtpv / freedom) if freedom >= _OWN_SCATTER else scale**2
        equations = model.equations_with_control(self.values, self.known, left_out)
        equations.covariance[:count] *= variance
        solution = model.solve(equations, self.held)
        idle = round(float(solution.redundancy[left_out].sum()))
        test = adjustment.check_control(solution, count, (vtpv / variance, freedom + idle), model.check_cancel)
        return test, RemainingResiduals(solution)


def _misfits(remainder: RemainingResiduals, count: int, known: int, suspects: list[list[int]]) -> Array:
    misfits = {}
    for row in (group[0] for group in suspects if len(group) == 1):
        misfits[row] = remainder.misfit_of(count + row)
        remainder.leave_out(count + row)
    return np.array([misfits[row] if row in misfits else remainder.misfit_of(count + row) for row in range(known)])


def blame(model: Model, known: KnownPoints, held: Array, values: Array) -> Blame:
    """`held` is the model's, with the datum if there are no known points."""
    search = _Search(model, known, held, values)
    count = search.count
    solution = search.solution()
    while len(search.gross) < _MOST_GROSS and search.take_out_gross(solution):
        solution = search.solution()
    found = adjustment.find_outliers(solution, model.check_cancel, _MARGIN)
    groups = found.groups
    test = adjustment.ControlTest(False, [], [])
    misfits = known.values * np.nan

    def observed(group: list[int]) -> list[int]:
        return [row for row in group if row < count]

    if RemainingResiduals(solution).is_testable()[count:].any():
        test, remainder = search.test_control([group[0] for group in groups if max(group) < count], found.scale)
        misfits = _misfits(remainder, count, len(known.points), test.suspects)
        if test.scattered and not test.suspects:
            groups = [group for group in groups if max(group) < count]
    # The known points that explain a misclosure as well as an observation does are named with it.
    rivals = [group for group in search.gross if max(group) >= count]
    rivals += [group for group in groups if min(group) < count <= max(group)]
    suspects = [[row - count for row in group if row >= count] for group in rivals]
    others = [at for at, group in enumerate(test.suspects) if not set(group) & set().union(*suspects)]
    return Blame(
        outliers=list(filter(None, map(observed, search.gross + groups))),
        control=test._replace(
            suspects=suspects + [test.suspects[at] for at in others],
            links=list(map(observed, rivals)) + [test.links[at] for at in others],
        ),
        misfits=np.where(
            np.isin(count + np.arange(len(misfits)), search.left_out)[:, None],
            known.values - search.values[known.points],
            misfits,
        ),
        scale=found.scale,
        values=search.values,
    )
