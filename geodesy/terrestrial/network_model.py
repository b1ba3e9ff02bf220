"""What a plane network and a levelling network have in common, and the iteration that solves either.

A node is whatever has unknowns: a point, or a direction such as the zero of a set. Each node has d unknowns, which is 2
on a plane and 1 in levelling.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.snooping import LEFT_OUT_VARIANCE_FACTOR
from ..numerics.arrays import Array, Progress

_MOST_PASSES = 40
# Metres. The iteration has converged once every point moves by less than the first of these steps, and has failed if
# any point moves by the second or more.
_CONVERGED_STEP = 1e-5
_DIVERGED_STEP = 1e7


class KnownPoints(NamedTuple):
    """The known points of a plane or levelling network, a row for each. A free network has no rows."""

    points: Array
    """The number of each point."""
    values: Array
    """(n, 2) of north and east, or (n, 1) of heights, in metres."""
    errors: Array
    """For each point, one standard deviation in metres, which applies to north and east alike. Zero fixes the point."""

    def only(self, rows: Array) -> KnownPoints:
        """Return some of the known points. `rows` is a mask, or their row numbers."""
        return KnownPoints(points=self.points[rows], values=self.values[rows], errors=self.errors[rows])


class Model(ABC):
    """The observations of a network, and the nodes that they tie. A subclass sets the attributes below.

    In the methods, `values` is (nodes, d): the current value of each node's unknowns. `held` is a mask of that shape,
    of the unknowns that may not move. Rows count the observations first, and then the known points.
    """

    nodes: Array
    """For each observation, the nodes that it ties."""
    is_point: Array
    """A mask of the nodes that are points. Any other node is a direction, such as the zero of a set."""
    held: Array
    """A mask of the unknowns that no observation is to move, whatever the control."""
    published_error: float
    """The standard deviation, in metres, that any known point is allowed in the tests on top of its stated one."""
    finest_reading: Array | float
    """The step to which each observation is read at best, in metres or radians."""
    prefers_observations = False
    """Whether a known point is spared suspicion where an observation explains the misclosure as well."""

    def __init__(self, progress: Progress) -> None:
        # Passed to steps whose share of the whole work is not known. It reports no progress, but lets the user cancel.
        self.check_cancel: Progress = lambda _: progress(0)

    @cached_property
    def ordering(self) -> adjustment.Ordering:
        """The order of elimination, which serves every solution of this network."""
        return adjustment.order_nodes(len(self.held), self.nodes, self.check_cancel)

    @abstractmethod
    def equations(self, values: Array) -> adjustment.Equations:
        """Return the equations of the observations, linearised at `values`.

        Each observation has one value. It is padded to d values, so that the equations of the known points, which have
        d values each, can be appended.
        """

    def is_gross(self, row: int, error: float) -> bool:
        """Return whether an error of this size in a row, in metres or radians, is too large for a linear test.

        It is always False for linear equations. A subclass whose equations are not linear overrides it.
        """
        return False

    def fresh_values(self, values: Array, known: KnownPoints, left_out: Sequence[int]) -> Array:
        """Return values to iterate from that owe nothing to the rows `left_out`. A linear model can keep `values`."""
        return values

    def equations_with_control(
        self, values: Array, known: KnownPoints, left_out: Sequence[int] = ()
    ) -> adjustment.Equations:
        """Return the equations of the observations, followed by those of the known points, weighted by their errors.

        The rows `left_out` are still there, so that no row is renumbered, but have no misclosure and next to no weight.
        """
        observed = self.equations(values)
        control = adjustment.known_point_equations(
            like=observed,
            nodes=known.points,
            misclosure=known.values - values[known.points],
            covariance=known.errors[:, None, None] ** 2 * np.eye(values.shape[1]),
        )
        equations = observed.followed_by(control)
        equations.covariance[list(left_out)] *= LEFT_OUT_VARIANCE_FACTOR
        equations.misclosure[list(left_out)] = 0
        return equations

    def solve(self, equations: adjustment.Equations, held: Array) -> adjustment.Solution:
        """Return the solution of one linear pass, with its statistics. Raises GeodesyError if it is singular."""
        return adjustment.solve(self.ordering, equations, held, self.check_cancel)

    def iterate(self, values: Array, known: KnownPoints, held: Array, left_out: Sequence[int] = ()) -> Array | None:
        """Return the least-squares values, by Gauss–Newton iteration from `values`. None if that does not converge."""
        for _ in range(_MOST_PASSES):
            with np.errstate(all="ignore"):
                try:
                    equations = self.equations_with_control(values, known, left_out)
                    step, _ = adjustment.corrections(self.ordering, equations, held, self.check_cancel)
                except np.linalg.LinAlgError:
                    return None
            largest_step = np.abs(step[self.is_point]).max()
            if np.isnan(largest_step) or largest_step >= _DIVERGED_STEP:
                return None
            values = values + step
            if largest_step < _CONVERGED_STEP:
                return values
        return None
