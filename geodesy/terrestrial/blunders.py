"""Finding the observations and the known points that are wrong, in a plane or levelling network.

A traverse is checked by nothing but its control, so its observations cannot be tested first and its control afterwards,
as is done with GNSS vectors. The known points are weighted, and compete with the observations to explain the
misclosures. There are three steps:

1. A gross error bends the figure too much for a linear test, so it is found by adjusting without each likely row.
2. Other outliers are found by data snooping.
3. The known points are tested against the observations that are left.

Rows number the observations first, and then the known points. A node is a point, or an unknown direction such as the
zero of a set. `values` are the nodes' coordinates, heights or bearings, as (nodes, d). vᵀPv is the weighted sum of the
squared residuals. The published error is the standard deviation that the tests allow any known point on top of its
stated one.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.snooping import RemainingResiduals
from ..numerics.arrays import Array
from ..numerics.statistics import CRITICAL_VALUE
from .network_model import KnownPoints, Model

# Two errors can explain a misclosure almost equally well. Both are reported when their vᵀPv differ by less than this,
# the 99% point of χ² with one degree of freedom.
_VTPV_MARGIN = 6.63

_MOST_GROSS_ERRORS = 5
# Each row that is tried as a gross error costs an adjustment, so a larger network tries fewer. The number of trials is
# this figure divided by the number of observations, kept between the fewest and the most.
_OBSERVATIONS_IN_ALL_TRIALS = 12_000
_FEWEST_TRIALS = 2
_MOST_TRIALS = 60

# A known point that is given this many times the published error only places the network, and does not strain it.
_LOOSE_ERROR_FACTOR = 1e3
# The fewest degrees of freedom with which the observations' residuals are used to estimate their accuracy.
_LEAST_OWN_FREEDOM = 3


class Blunders(NamedTuple):
    """The observations and the known points that the tests find wrong."""

    outliers: list[list[int]]
    """Groups of observations by their rows, the worst first. No test can choose within a group."""
    control: adjustment.ControlTest
    """The test of the known points. It numbers them by their rows in `KnownPoints`, from zero."""
    misfits: Array
    """Each known point minus where the observations and the other sound points put it, in metres; NaN if unchecked."""
    scale: float
    """The factor, one or more, by which the stated errors were enlarged for the test."""
    values: Array
    """The values of the nodes, adjusted without the gross errors and with the known points weighted."""
    rivals: Sequence[Sequence[int]] = ()
    """Groups of known points, by their rows, that could be wrong in place of an outlier but explain no more than it."""


def _weighted_squares(equations: adjustment.Equations, residuals: Array) -> Array:
    """Return each row's share of vᵀPv. `residuals` may also be misclosures, and are taken as uncorrelated."""
    variances = np.einsum("nii->ni", equations.covariance)
    return np.asarray((residuals**2 / variances).sum(axis=1))


class _BlunderSearch:
    """A network with all its known points weighted, from which gross errors are taken out one by one."""

    def __init__(self, model: Model, known: KnownPoints, held: Array, values: Array) -> None:
        self.model = model
        self.known = known._replace(errors=np.hypot(known.errors, model.published_error))
        self.held = held
        self.observation_count = len(model.nodes)
        # For each gross error, the rows that could hold it, the likeliest first.
        self.gross_groups: list[list[int]] = []
        # A gross error may keep the iteration from converging. The search then starts from the approximate values.
        converged = model.iterate(values, self.known, held)
        self.values = values if converged is None else converged

    @property
    def gross_rows(self) -> list[int]:
        """The rows that are left out as gross errors: the likeliest of each group."""
        return [group[0] for group in self.gross_groups]

    def solve(self) -> adjustment.Solution:
        """Return the solution at the current values, without the gross errors."""
        equations = self.model.equations_with_control(self.values, self.known, self.gross_rows)
        return self.model.solve(equations, self.held)

    def _rows_to_try(self, solution: adjustment.Solution) -> list[int]:
        """Return the rows that are likeliest to hold a gross error, in that order. Empty if no error is gross."""
        remaining = RemainingResiduals(solution)
        tested = np.setdiff1d(np.flatnonzero(remaining.is_testable()), self.gross_rows)
        drops = remaining.vtpv_drops(tested)
        trial_count = np.clip(_OBSERVATIONS_IN_ALL_TRIALS // self.observation_count, _FEWEST_TRIALS, _MOST_TRIALS)
        likeliest_first = tested[np.argsort(-drops, kind="stable")]
        rows: list[int] = likeliest_first[:trial_count].tolist()
        if not rows or drops.max() < CRITICAL_VALUE**2:
            return []
        likeliest_error = float(np.linalg.norm(remaining.misfit_of(rows[0])))
        return rows if self.model.is_gross(rows[0], likeliest_error) else []

    def _adjust_without(self, row: int) -> tuple[float, Array]:
        """Adjust without one more row, and return the cost of that explanation and the values of the nodes.

        The cost is vᵀPv plus `_VTPV_MARGIN` for each value in the row: one for an observation, and two for a known
        north and east. The penalty is needed because leaving out more values always fits better. The cost is infinite
        if the adjustment does not converge.
        """
        left_out = [*self.gross_rows, row]
        start = self.model.fresh_values(self.values, self.known, left_out)
        values = self.model.iterate(start, self.known, self.held, left_out)
        if values is None:
            return np.inf, start
        equations = self.model.equations_with_control(values, self.known, left_out)
        vtpv = _weighted_squares(equations, equations.misclosure).sum()
        return vtpv + _VTPV_MARGIN * equations.used[row].sum(), values

    def take_out_gross_error(self, solution: adjustment.Solution) -> bool:
        """Find one gross error in the current solution and leave it out. Return whether there was one."""
        rows = self._rows_to_try(solution)
        if not rows:
            return False
        costs, trial_values = zip(*(self._adjust_without(row) for row in rows))
        cheapest_first = np.argsort(costs, kind="stable").tolist()
        best = cheapest_first[0]
        if not np.isfinite(costs[best]):
            return False
        # Rows that explain the misclosures almost as well are named too. The margin grows with the scatter left over.
        variance_factor = max(1.0, (costs[best] - _VTPV_MARGIN) / solution.freedom)
        value_counts = solution.equations.used.sum(axis=1)[rows]
        vtpvs = np.array(costs) - _VTPV_MARGIN * value_counts
        vtpv_limit = vtpvs[best] + _VTPV_MARGIN * variance_factor
        self.gross_groups.append([rows[trial] for trial in cheapest_first if vtpvs[trial] < vtpv_limit])
        self.values = trial_values[best]
        return True

    def _fit_of_observations_alone(self, left_out: list[int]) -> tuple[float, int]:
        """Return the vᵀPv and the degrees of freedom of the observations not `left_out`, free of the known points."""
        model = self.model
        count = self.observation_count
        left_out_observations = [row for row in left_out if row < count]
        loose_errors = np.maximum(self.known.errors, _LOOSE_ERROR_FACTOR * model.published_error)
        loose_known = self.known._replace(errors=loose_errors)
        equations = model.equations_with_control(self.values, loose_known, left_out_observations)
        solution = model.solve(equations, self.held)
        vtpv = _weighted_squares(equations, solution.residuals)[:count].sum()
        redundancy = np.delete(solution.redundancy[:count], left_out_observations, axis=0)
        return float(vtpv), round(float(redundancy.sum()))

    def test_control(self, outliers: list[int], scale: float) -> tuple[adjustment.ControlTest, adjustment.Solution]:
        """Test the known points without the gross errors and the `outliers`. Return the test and its solution.

        The observations' standard deviations are first scaled up to match their residuals. If there are too few degrees
        of freedom for that, the standard deviations are multiplied by `scale`, the factor of the outlier test.
        """
        model = self.model
        left_out = [*self.gross_rows, *outliers]
        vtpv, freedom = self._fit_of_observations_alone(left_out)
        variance_factor = max(1.0, vtpv / freedom) if freedom >= _LEAST_OWN_FREEDOM else scale**2
        equations = model.equations_with_control(self.values, self.known, left_out)
        equations.covariance[: self.observation_count] *= variance_factor
        solution = model.solve(equations, self.held)
        # The rows that are left out still count in the solution's degrees of freedom, but are not the control's.
        left_out_freedom = round(float(solution.redundancy[left_out].sum()))
        vtpv_and_freedom_alone = (vtpv / variance_factor, freedom + left_out_freedom)
        test = adjustment.check_control(solution, self.observation_count, vtpv_and_freedom_alone, model.check_cancel)
        return test, solution


def _control_misfits(solution: adjustment.Solution, observation_count: int, suspects: list[list[int]]) -> Array:
    """Return each known point minus where the rest of the solution puts it.

    Suspects that are alone in their group are left out, the worst first, so that they do not spoil the others' misfits.
    """
    remaining = RemainingResiduals(solution)
    misfit_of_row = {}
    for group in suspects:
        if len(group) == 1:
            row = observation_count + group[0]
            misfit_of_row[row] = remaining.misfit_of(row)
            remaining.leave_out(row)
    control_rows = range(observation_count, len(solution.residuals))
    for row in control_rows:
        if row not in misfit_of_row:
            misfit_of_row[row] = remaining.misfit_of(row)
    return np.array([misfit_of_row[row] for row in control_rows])


def _observations_in(group: list[int], observation_count: int) -> list[int]:
    """Return the rows of a group that are observations, and not known points."""
    return [row for row in group if row < observation_count]


def _with_rival_points(
    test: adjustment.ControlTest, groups: list[list[int]], observation_count: int
) -> adjustment.ControlTest:
    """Return the control test with more suspects in front: the known points in `groups`.

    Each of `groups` is a list of rows that explain one misclosure equally well. Its known points become a group of
    suspects, and its observations become their `links`, the observations that may be wrong instead. The test's own
    groups of suspects follow, unless they name one of the same points.
    """
    suspects = [[row - observation_count for row in group if row >= observation_count] for group in groups]
    links = [_observations_in(group, observation_count) for group in groups]
    already_named = {point for points in suspects for point in points}
    for points, linked_rows in zip(test.suspects, test.links):
        if already_named.isdisjoint(points):
            suspects.append(points)
            links.append(linked_rows)
    return test._replace(suspects=suspects, links=links)


def _cleared_of_rivals(blunders: Blunders, groups: list[list[int]], observation_count: int) -> Blunders:
    """Return the result with no known point suspected that only rivals an observation.

    `groups` are lists of rows that explain one misclosure, the likeliest first. A slip in the field is far more common
    than a wrong published point, so a known point is a suspect only if it is the likeliest of its group.
    """
    rivals = [
        [row - observation_count for row in group if row >= observation_count]
        for group in groups
        if group[0] < observation_count
    ]
    likeliest = {group[0] - observation_count for group in groups}
    cleared = {point for points in rivals for point in points} - likeliest
    test = blunders.control
    kept = [
        index
        for index, points in enumerate(test.suspects)
        if cleared.isdisjoint(points) or likeliest.intersection(points)
    ]
    return blunders._replace(
        control=test._replace(
            suspects=[test.suspects[index] for index in kept], links=[test.links[index] for index in kept]
        ),
        rivals=rivals,
    )


def find_blunders(model: Model, known: KnownPoints, held: Array, values: Array) -> Blunders:
    """Test a network's observations and known points together, and return those that are wrong.

    `values` are the approximate values of the nodes. `held` is a (nodes, d) mask of the unknowns that may not move:
    those of `model.held`, and in a network with no known points also those that define its datum.
    """
    search = _BlunderSearch(model, known, held, values)
    count = search.observation_count
    solution = search.solve()
    for _ in range(_MOST_GROSS_ERRORS):
        if not search.take_out_gross_error(solution):
            break
        solution = search.solve()

    outliers = adjustment.find_outliers(solution, model.check_cancel, _VTPV_MARGIN)
    outlier_groups = outliers.groups
    is_control_checked = RemainingResiduals(solution).is_testable()[count:].any()
    if is_control_checked:
        observation_groups = [group for group in outlier_groups if max(group) < count]
        test, control_solution = search.test_control([group[0] for group in observation_groups], outliers.scale)
        misfits = _control_misfits(control_solution, count, test.suspects)
        if test.scattered and not test.suspects:
            # The control fits badly as a whole, so no group that includes a known point is singled out.
            outlier_groups = observation_groups
    else:
        test = adjustment.ControlTest(scattered=False, suspects=[], links=[])
        misfits = np.full(known.values.shape, np.nan)

    # A known point with a gross error is already out of the adjustment, so its misfit is simply its difference.
    is_gross_point = np.isin(count + np.arange(len(misfits)), search.gross_rows)
    misfits = np.where(is_gross_point[:, None], known.values - search.values[known.points], misfits)

    gross_groups_with_points = [group for group in search.gross_groups if max(group) >= count]
    mixed_groups = [group for group in outlier_groups if min(group) < count <= max(group)]
    wrong_observations = [_observations_in(group, count) for group in search.gross_groups + outlier_groups]
    blunders = Blunders(
        outliers=[group for group in wrong_observations if group],
        control=_with_rival_points(test, gross_groups_with_points + mixed_groups, count),
        misfits=misfits,
        scale=outliers.scale,
        values=search.values,
    )
    if model.prefers_observations:
        return _cleared_of_rivals(blunders, gross_groups_with_points + mixed_groups, count)
    return blunders
