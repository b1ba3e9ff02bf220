"""What a plane network and a levelling network have in common, and the iteration that solves either."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..gnss import network
from ..numerics.arrays import Array, Progress

_MOST_PASSES = 40
_SETTLED = 1e-5  # metres
_LEFT_OUT = 1e6  # times its variance; an observation then only keeps the network in one piece


class KnownPoints(NamedTuple):
    """`values` has a row of north and east, or of a height, for each of `points`. An error of zero fixes it."""

    points: Array
    values: Array
    errors: Array

    def only(self, rows: Array) -> KnownPoints:
        return KnownPoints(*(part[rows] for part in self))


def potentials(count: int, start: Array, end: Array, difference: Array) -> tuple[Array, Array]:
    """Values carried along differences, from zero at the first node of each connected part; and each node's part."""
    zeros = np.zeros((count, 1))
    steps = difference[:, None]
    _, part = network.carry_coordinates(zeros, [], start, end, steps)
    firsts = np.unique(part, return_index=True)[1].tolist()
    return network.carry_coordinates(zeros, firsts, start, end, steps)[0][:, 0], part


def differences(start: Array, end: Array, misclosure: Array, errors: Array) -> adjustment.Equations:
    """Observations of one node's value minus another's."""
    return adjustment.Equations(
        nodes=np.column_stack([start, end]),
        design=np.tile([[[-1.0, 1.0]]], (len(start), 1, 1)),
        misclosure=misclosure[:, None],
        covariance=errors[:, None, None] ** 2,
    )


class Model(ABC):
    """Observations, and the nodes that they tie. Rows count the observations first, and then the known points."""

    nodes: Array
    is_point: Array
    """By node. Any other node is a direction, such as the zero of a set."""
    held: Array
    """The unknowns that no observation is to move, whatever the control."""
    published_error: float
    """The metres that any known point is allowed, before it is blamed."""
    finest_reading: Array | float
    """The step to which each observation is read at best, in metres or radians."""

    def __init__(self, progress: Progress) -> None:
        self.check_cancel: Progress = lambda _: progress(0)

    @cached_property
    def ordering(self) -> adjustment.Ordering:
        return adjustment.order_nodes(len(self.held), self.nodes, self.check_cancel)

    @abstractmethod
    def equations(self, values: Array) -> adjustment.Equations:
        """Each has as many values as a node has unknowns. Only the first is used."""

    def is_gross(self, row: int, error: float) -> bool:
        """Whether an error of this size bends the network too much for a linear test."""
        return False

    def restart(self, values: Array, known: KnownPoints, left_out: Sequence[int]) -> Array:
        """Values to iterate from, that owe nothing to some rows."""
        return values

    def system(self, values: Array, known: KnownPoints, left_out: Sequence[int] = ()) -> adjustment.Equations:
        """The observations, and then the known points as weighted ones."""
        equations = self.equations(values)
        covariance = known.errors[:, None, None] ** 2 * np.eye(values.shape[1])
        misfits = known.values - values[known.points]
        both = equations.followed_by(adjustment.known_values(equations, known.points, misfits, covariance))
        both.covariance[list(left_out)] *= _LEFT_OUT
        both.misclosure[list(left_out)] = 0
        return both

    def solve(self, equations: adjustment.Equations, held: Array) -> adjustment.Solution:
        return adjustment.solve(self.ordering, equations, held, self.check_cancel)

    def settle(self, values: Array, known: KnownPoints, held: Array, left_out: Sequence[int] = ()) -> Array | None:
        """By Gauss and Newton; None if that does not converge."""
        for _ in range(_MOST_PASSES):
            with np.errstate(all="ignore"):
                try:
                    equations = self.system(values, known, left_out)
                    step, _ = adjustment.corrections(self.ordering, equations, held, self.check_cancel)
                except np.linalg.LinAlgError:
                    return None
            largest = np.abs(step[self.is_point]).max()
            if not largest < 1e7:
                return None
            values = values + step
            if largest < _SETTLED:
                return values
        return None
