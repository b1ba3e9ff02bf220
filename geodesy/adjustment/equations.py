"""Linear observation equations and their solution. Residuals are adjusted minus observed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from .ordering import Ordering
from .sparse import Factor


class Equations(NamedTuple):
    """m observations of r correlated values each, that tie k nodes of d unknowns.

    `nodes` is (m, k), `design` (m, r, k·d), `misclosure` (m, r) as observed minus computed, and `covariance` (m, r, r).
    An observation of fewer values or nodes is padded with zeros in `design` and `misclosure`, and unit variances.
    """

    nodes: Array
    design: Array
    misclosure: Array
    covariance: Array

    @property
    def used(self) -> Array:
        """Which values are no padding."""
        return np.asarray(self.design.any(axis=2))

    def followed_by(self, other: Equations) -> Equations:
        return Equations(*(np.concatenate(parts) for parts in zip(self, other)))

    def applied(self, unknowns: Array) -> Array:
        """The design times (nodes, d, columns) of unknowns."""
        return np.asarray(self.design @ unknowns[self.nodes].reshape(len(self.nodes), -1, unknowns.shape[2]))


class Solution(NamedTuple):
    """`correction` and `cofactors` are by node. The other arrays are by observation."""

    equations: Equations
    factor: Factor
    correction: Array
    cofactors: Array
    residuals: Array
    residual_cofactors: Array
    redundancy: Array
    freedom: int
    vtpv: float

    @property
    def variance_factor(self) -> float:
        return self.vtpv / self.freedom if self.freedom else 1.0


def known_values(like: Equations, nodes: Array, misclosure: Array, covariance: Array) -> Equations:
    """Observations of the unknowns of some nodes, to follow `like`. `misclosure` is NaN for one that is not known."""
    used = np.isfinite(misclosure)
    size = misclosure.shape[1]
    design = np.zeros((len(nodes), size, like.design.shape[2]))
    design[:, :, :size] = used[:, :, None] * np.eye(size)
    covariance = np.where(used[:, :, None] & used[:, None, :], covariance, np.eye(size))
    known = Equations(np.tile(nodes[:, None], like.nodes.shape[1]), design, np.nan_to_num(misclosure), covariance)
    if size == like.misclosure.shape[1]:
        return known
    rows, values = np.nonzero(used)  # among single values, each is an observation of its own
    return Equations(
        nodes=known.nodes[rows],
        design=design[rows, values, None],
        misclosure=misclosure[rows, values, None],
        covariance=covariance[rows, values, values, None, None],
    )


def corrections(
    ordering: Ordering, equations: Equations, held: Array, progress: Progress = no_progress
) -> tuple[Array, Factor]:
    """Least squares alone, for the passes of an iteration. Raises numpy's LinAlgError if it is singular."""
    nodes = equations.nodes
    size = held.shape[1]
    design = equations.design * ~held[nodes].reshape(len(nodes), 1, -1)
    weighted = design.transpose(0, 2, 1) @ np.linalg.inv(equations.covariance)
    factor = Factor(ordering, nodes, weighted @ design, held, progress)
    right_side = np.zeros(held.shape)
    np.add.at(right_side, nodes, (weighted @ equations.misclosure[..., None]).reshape(len(nodes), -1, size))
    return factor.solve(right_side.reshape(-1, 1)).reshape(held.shape), factor


def solve(ordering: Ordering, equations: Equations, held: Array, progress: Progress = no_progress) -> Solution:
    """Least squares with all its statistics. `held` marks, for each node, the unknowns that get no correction."""
    try:
        correction, factor = corrections(ordering, equations, held, stage(progress, 0, 0.5))
    except np.linalg.LinAlgError:
        raise refusal("The covariances differ too much in size to be solved together. Check their units.") from None
    design = equations.design
    weights = np.linalg.inv(equations.covariance)
    residuals = equations.applied(correction[..., None])[..., 0] - equations.misclosure
    by_node, by_observation = factor.inverse(stage(progress, 0.5, 1))
    residual_cofactors = equations.covariance - design @ by_observation @ design.transpose(0, 2, 1)
    return Solution(
        equations=equations,
        factor=factor,
        correction=correction,
        cofactors=by_node,
        residuals=residuals,
        residual_cofactors=residual_cofactors,
        redundancy=np.einsum("nij,nji->ni", residual_cofactors, weights) * equations.used,
        freedom=int(equations.used.sum() - (~held).sum()),
        vtpv=float(np.einsum("ni,nij,nj->", residuals, weights, residuals)),
    )


def inner_cofactors(solution: Solution, motions: Array, chosen: Array) -> Array:
    """The cofactors of a free network, about the mean place of the `chosen` nodes: Baarda's S-transformation.

    `motions` is (nodes, d, defect): the ways in which the whole network can move without changing an observation.
    """
    constraints = motions * chosen[:, None, None]
    spread = solution.factor.solve(constraints.reshape(-1, motions.shape[2])).reshape(motions.shape)
    back = motions @ np.linalg.inv(np.einsum("nij,nik->jk", constraints, motions))
    cross = back @ spread.transpose(0, 2, 1)
    own = back @ np.einsum("nij,nik->jk", constraints, spread) @ back.transpose(0, 2, 1)
    return np.asarray(solution.cofactors - cross - cross.transpose(0, 2, 1) + own)
