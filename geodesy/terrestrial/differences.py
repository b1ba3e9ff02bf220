"""Networks of plain differences: of heights between marks, or of directions between sights.

Each observation is the value at its `end` node minus the value at its `start` node.
"""

from __future__ import annotations

import numpy as np

from .. import adjustment
from ..gnss import network
from ..numerics.arrays import Array


def carry_differences(count: int, start: Array, end: Array, difference: Array) -> tuple[Array, Array]:
    """Return a value for each of `count` nodes, and the number of each node's connected part.

    The values are carried along the differences, from zero at the first node of each part. Nothing is adjusted.
    """
    zeros = np.zeros((count, 1))
    steps = difference[:, None]
    _, part = network.carry_coordinates(zeros, [], start, end, steps)
    _, first_nodes = np.unique(part, return_index=True)
    carried, _ = network.carry_coordinates(zeros, first_nodes.tolist(), start, end, steps)
    return carried[:, 0], part


def difference_equations(start: Array, end: Array, misclosure: Array, errors: Array) -> adjustment.Equations:
    """Return the equations of differences, given observed minus computed and the standard deviation of each."""
    return adjustment.Equations(
        nodes=np.column_stack([start, end]),
        design=np.tile([[[-1.0, 1.0]]], (len(start), 1, 1)),
        misclosure=misclosure[:, None],
        covariance=errors[:, None, None] ** 2,
    )
