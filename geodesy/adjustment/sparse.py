"""A sparse normal matrix: its multifrontal Cholesky factor, and the parts of its inverse that the statistics need.

A node is a group of d unknowns, such as those of one station. A front is a group of nodes that are eliminated together,
with the nodes that they are tied to. Each front of the `Ordering` is a small dense matrix [A Bᵀ; B C]. A is over its
own unknowns, which it eliminates, and C over the rest, which it passes on to a later front, its parent. Two things are
kept of each front: the whitener W, which is the inverse of A's Cholesky factor, so that A⁻¹ = WᵀW; and the gain B A⁻¹.

The inverse comes from Takahashi's recurrence (1973), which stays inside the fronts and so costs about as much as the
factor.
"""

from __future__ import annotations

import numpy as np

from ..numerics import linalg
from ..numerics.arrays import Array, Progress, stage
from ..numerics.blas import product
from .ordering import Ordering

# A front is inverted this many rows at a time, and progress is reported between them.
_BLOCK_ROWS = 256


def _blocks_at(positions: Array) -> tuple[Array, Array]:
    """Return an index that picks a square block of a matrix for each row of `positions`: (n, k) gives (n, k, k)."""
    return positions[:, :, None], positions[:, None, :]


class Factor:
    """The factorised normal matrix N of a network.

    N is the sum of `matrices`, which has one matrix for each observation, over the unknowns of its row of `nodes`.
    `held` is a (nodes, d) mask of the unknowns that get no correction. They must have zeros in `matrices`, and they
    come out as zero. Unknowns are numbered through the whole network, node by node.

    Raises numpy's LinAlgError unless N is positive definite in the unknowns that are not held.
    """

    def __init__(self, ordering: Ordering, nodes: Array, matrices: Array, held: Array, progress: Progress) -> None:
        self._fronts = ordering.fronts
        self._held = held
        self._node_size = held.shape[1]
        self._observation_unknowns = self._unknowns_of(nodes)
        self._front_unknowns = [self._unknowns_of(front.nodes) for front in self._fronts]

        # An observation belongs to the first front that eliminates any of its nodes, which holds all of them.
        front_of_row = ordering.front_of[nodes].min(axis=1)
        rows_by_front = np.argsort(front_of_row, kind="stable")
        boundaries = np.searchsorted(front_of_row[rows_by_front], np.arange(1, len(self._fronts)))
        self._front_rows = np.split(rows_by_front, boundaries)

        self._children: list[list[int]] = [[] for _ in self._fronts]
        for number, front in enumerate(self._fronts):
            if front.parent >= 0:
                self._children[front.parent].append(number)
        self._whiteners: list[Array] = []
        self._gains: list[Array] = []
        self._factorise(matrices, progress)

    def _unknowns_of(self, nodes: Array) -> Array:
        """Return the numbers of the nodes' unknowns: a last axis of k nodes becomes one of k·d unknowns."""
        unknowns = nodes[..., None] * self._node_size + np.arange(self._node_size)
        return np.asarray(unknowns.reshape(*nodes.shape[:-1], -1))

    def _own_and_rest(self, number: int) -> tuple[Array, Array]:
        """Return the unknowns that a front eliminates, and those that it passes on to its parent."""
        own_count = self._fronts[number].own * self._node_size
        unknowns = self._front_unknowns[number]
        return unknowns[:own_count], unknowns[own_count:]

    def _held_positions(self, number: int) -> Array:
        """Return where the held unknowns stand among a front's own."""
        own, _ = self._own_and_rest(number)
        return np.flatnonzero(self._held.ravel()[own])

    def _factorise(self, matrices: Array, progress: Progress) -> None:
        """Work out the whitener and the gain of each front, children before parents."""
        position_in_front = np.empty(self._held.size, dtype=int)  # by unknown, for the front at hand
        passed_on: dict[int, Array] = {}  # by front, C - B A⁻¹ Bᵀ, until its parent takes it
        front_count = len(self._fronts)
        for number, unknowns in enumerate(self._front_unknowns):
            position_in_front[unknowns] = np.arange(len(unknowns))
            matrix = np.zeros((len(unknowns), len(unknowns)))
            rows = self._front_rows[number]
            np.add.at(matrix, _blocks_at(position_in_front[self._observation_unknowns[rows]]), matrices[rows])
            for child in self._children[number]:
                _, child_rest = self._own_and_rest(child)
                positions = position_in_front[child_rest]
                matrix[np.ix_(positions, positions)] += passed_on.pop(child)
            # The row and column of a held unknown are zero, and would make the matrix singular.
            held = self._held_positions(number)
            matrix[held, held] = 1

            own_count = self._fronts[number].own * self._node_size
            own = slice(None, own_count)
            rest = slice(own_count, None)
            front_progress = stage(progress, number / front_count, (number + 1) / front_count)
            whitener = linalg.whitener(np.ascontiguousarray(matrix[own, own]), front_progress)
            lower_factor = product(matrix[rest, own], whitener.T)
            passed_on[number] = matrix[rest, rest] - product(lower_factor, lower_factor.T)
            self._whiteners.append(whitener)
            self._gains.append(product(lower_factor, whitener))

    def solve(self, right_sides: Array) -> Array:
        """Return N⁻¹ times `right_sides`, which are columns with a row for each unknown."""
        values = np.where(self._held.reshape(-1, 1), 0, right_sides)
        for number, gain in enumerate(self._gains):
            own, rest = self._own_and_rest(number)
            values[rest] -= product(gain, values[own])
        for number in reversed(range(len(self._gains))):
            own, rest = self._own_and_rest(number)
            whitener = self._whiteners[number]
            gain = self._gains[number]
            values[own] = product(whitener.T, product(whitener, values[own])) - product(gain.T, values[rest])
        return values

    def _inverse_of_front(self, number: int, rest_inverse: Array, progress: Progress) -> Array:
        """Return the block of N⁻¹ over all of a front's unknowns, given the block over those that it passes on."""
        whitener = self._whiteners[number]
        gain = self._gains[number]
        own_count = len(whitener)
        own = slice(None, own_count)
        rest = slice(own_count, None)
        rest_by_own = -product(rest_inverse, gain)
        size = own_count + len(rest_inverse)
        inverse = np.empty((size, size))
        for start in range(0, own_count, _BLOCK_ROWS):
            progress(start / own_count)
            rows = slice(start, min(start + _BLOCK_ROWS, own_count))
            # These rows of WᵀW. W is lower triangular, so its rows before `start` add nothing.
            own_inverse = product(whitener[start:, rows].T, whitener[start:])
            inverse[rows, own] = own_inverse - product(gain[:, rows].T, rest_by_own)
        inverse[rest, own] = rest_by_own
        inverse[own, rest] = rest_by_own.T
        inverse[rest, rest] = rest_inverse
        held = self._held_positions(number)
        inverse[held, held] = 0
        return inverse

    def inverse_blocks(self, progress: Progress) -> tuple[Array, Array]:
        """Return the blocks of N⁻¹ for each node, as (nodes, d, d), and for each observation, as (m, k·d, k·d).

        There are m observations, and each ties k nodes.
        """
        by_node = np.empty((len(self._held), self._node_size, self._node_size))
        observation_count, observation_size = self._observation_unknowns.shape
        by_observation = np.empty((observation_count, observation_size, observation_size))
        position_in_front = np.empty(self._held.size, dtype=int)  # by unknown, for the front at hand
        from_parent: dict[int, Array] = {}  # by front, the block of N⁻¹ over the unknowns that it passed on
        front_count = len(self._fronts)
        for done, number in enumerate(reversed(range(front_count))):
            front_progress = stage(progress, done / front_count, (done + 1) / front_count)
            rest_inverse = from_parent.pop(number, np.empty((0, 0)))
            inverse = self._inverse_of_front(number, rest_inverse, front_progress)
            position_in_front[self._front_unknowns[number]] = np.arange(len(inverse))

            front = self._fronts[number]
            own_nodes = front.nodes[: front.own]
            by_node[own_nodes] = inverse[_blocks_at(position_in_front[self._unknowns_of(own_nodes[:, None])])]
            rows = self._front_rows[number]
            by_observation[rows] = inverse[_blocks_at(position_in_front[self._observation_unknowns[rows]])]
            for child in self._children[number]:
                _, child_rest = self._own_and_rest(child)
                positions = position_in_front[child_rest]
                from_parent[child] = inverse[np.ix_(positions, positions)]
        return by_node, by_observation
