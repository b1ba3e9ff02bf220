"""A sparse normal matrix: its multifrontal Cholesky factor, and the parts of its inverse that the statistics need.

The inverse comes from Takahashi's recurrence (1973), which stays inside the fronts and so costs about as much as the
factor.
"""

from __future__ import annotations

import numpy as np

from ..numerics import linalg
from ..numerics.arrays import Array, Progress, stage
from ..numerics.blas import product
from .ordering import Ordering


class Factor:
    """The factor of Σ `matrices`, each of which is over the unknowns of one row of `nodes`.

    `held` has a row for each node. Those unknowns have zeros in `matrices`, and come out as zero.
    Raises numpy's LinAlgError unless the sum is positive definite in the others.
    """

    def __init__(self, ordering: Ordering, nodes: Array, matrices: Array, held: Array, progress: Progress) -> None:
        self._fronts = ordering.fronts
        self._held = held
        self._size = held.shape[1]
        self._observed = self._unknowns(nodes)
        self._indices = [self._unknowns(front.nodes) for front in self._fronts]
        homes = ordering.front_of[nodes].min(axis=1)
        by_home = np.argsort(homes, kind="stable")
        self._rows = np.split(by_home, np.searchsorted(homes[by_home], np.arange(1, len(self._fronts))))
        self._children: list[list[int]] = [[] for _ in self._fronts]
        for number, front in enumerate(self._fronts):
            if front.parent >= 0:
                self._children[front.parent].append(number)
        # With N = [A Bᵀ; B C] for a front's own unknowns and the rest: A⁻¹ = WᵀW, and the gain is B A⁻¹.
        self._whiteners: list[Array] = []
        self._gains: list[Array] = []
        self._factorise(matrices, progress)

    def _unknowns(self, nodes: Array) -> Array:
        return np.asarray((nodes[..., None] * self._size + np.arange(self._size)).reshape(*nodes.shape[:-1], -1))

    def _split(self, number: int) -> tuple[Array, Array]:
        own = self._fronts[number].own * self._size
        return self._indices[number][:own], self._indices[number][own:]

    def _factorise(self, matrices: Array, progress: Progress) -> None:
        place = np.empty(self._held.size, dtype=int)
        updates = dict[int, Array]()
        for number, indices in enumerate(self._indices):
            place[indices] = np.arange(len(indices))
            front = np.zeros((len(indices), len(indices)))
            at = place[self._observed[self._rows[number]]]
            np.add.at(front, (at[:, :, None], at[:, None, :]), matrices[self._rows[number]])
            for child in self._children[number]:
                at = place[self._split(child)[1]]
                front[np.ix_(at, at)] += updates.pop(child)
            own = len(self._split(number)[0])
            held = np.flatnonzero(self._held.ravel()[indices[:own]])
            front[held, held] = 1
            share = stage(progress, number / len(self._indices), (number + 1) / len(self._indices))
            whitener = linalg.whitener(np.ascontiguousarray(front[:own, :own]), share)
            below = product(front[own:, :own], whitener.T)
            updates[number] = front[own:, own:] - product(below, below.T)
            self._whiteners.append(whitener)
            self._gains.append(product(below, whitener))

    def solve(self, right_sides: Array) -> Array:
        """N⁻¹ times columns that have a row for each unknown."""
        values = np.where(self._held.reshape(-1, 1), 0, right_sides)
        for number, gain in enumerate(self._gains):
            own, rest = self._split(number)
            values[rest] -= product(gain, values[own])
        for number in reversed(range(len(self._gains))):
            own, rest = self._split(number)
            whitener = self._whiteners[number]
            gain = self._gains[number]
            values[own] = product(whitener.T, product(whitener, values[own])) - product(gain.T, values[rest])
        return values

    def _inverse_of_front(self, number: int, rest: Array, progress: Progress) -> Array:
        whitener = self._whiteners[number]
        gain = self._gains[number]
        own = len(whitener)
        between = -product(rest, gain)
        front = np.empty((own + len(rest), own + len(rest)))
        for start in range(0, own, 256):
            progress(start / own)
            rows = slice(start, min(start + 256, own))
            front[rows, :own] = product(whitener[start:, rows].T, whitener[start:]) - product(gain[:, rows].T, between)
        front[own:, :own], front[:own, own:], front[own:, own:] = between, between.T, rest
        held = np.flatnonzero(self._held.ravel()[self._indices[number][:own]])
        front[held, held] = 0
        return front

    def inverse(self, progress: Progress) -> tuple[Array, Array]:
        """The blocks of N⁻¹ for each node, and for the unknowns of each observation."""
        by_node = np.empty((len(self._held), self._size, self._size))
        by_observation = np.empty((*self._observed.shape, self._observed.shape[1]))
        place = np.empty(self._held.size, dtype=int)
        handed_down = dict[int, Array]()
        for done, number in enumerate(reversed(range(len(self._fronts)))):
            share = stage(progress, done / len(self._fronts), (done + 1) / len(self._fronts))
            front = self._inverse_of_front(number, handed_down.pop(number, np.empty((0, 0))), share)
            place[self._indices[number]] = np.arange(len(front))
            own = self._fronts[number].nodes[: self._fronts[number].own]
            at = place[self._unknowns(own[:, None])]
            by_node[own] = front[at[:, :, None], at[:, None, :]]
            at = place[self._observed[self._rows[number]]]
            by_observation[self._rows[number]] = front[at[:, :, None], at[:, None, :]]
            for child in self._children[number]:
                at = place[self._split(child)[1]]
                handed_down[child] = front[np.ix_(at, at)]
        return by_node, by_observation
