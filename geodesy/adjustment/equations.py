"""Linear observation equations and their least-squares solution. Residuals are adjusted minus observed.

A node is a group of unknowns, such as the north, east and up of a station. Cofactors are covariances that have not been
scaled by the variance factor. vᵀPv is the weighted sum of the squared residuals.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from .ordering import Ordering
from .sparse import Factor


class Equations(NamedTuple):
    """The equations of m observations. Each has r correlated values, and ties k nodes of d unknowns each.

    An observation with fewer values or nodes is padded: with zeros in `design` and `misclosure`, and unit variances.
    """

    nodes: Array
    """(m, k): the nodes that each observation ties."""
    design: Array
    """(m, r, k·d): the derivative of each value by the unknowns of those nodes."""
    misclosure: Array
    """(m, r): observed minus computed."""
    covariance: Array
    """(m, r, r): the covariance of each observation's values. Different observations are not correlated."""

    @property
    def used(self) -> Array:
        """An (m, r) mask of the values that are real, and not padding."""
        return np.asarray(self.design.any(axis=2))

    def followed_by(self, other: Equations) -> Equations:
        """Return these equations and then the `other` ones, in new arrays. Both need the same r, k and d."""
        return Equations(
            nodes=np.concatenate([self.nodes, other.nodes]),
            design=np.concatenate([self.design, other.design]),
            misclosure=np.concatenate([self.misclosure, other.misclosure]),
            covariance=np.concatenate([self.covariance, other.covariance]),
        )

    def applied(self, unknowns: Array) -> Array:
        """Return the design matrix times `unknowns`, which are (nodes, d, columns). The result is (m, r, columns)."""
        by_observation = unknowns[self.nodes].reshape(len(self.nodes), -1, unknowns.shape[2])
        return np.asarray(self.design @ by_observation)


class Solution(NamedTuple):
    """The least-squares solution of some equations, with its statistics. Shapes are named as in `Equations`."""

    equations: Equations
    """The equations that were solved."""
    factor: Factor
    """The factorised normal matrix, which can solve for other right sides."""
    correction: Array
    """(nodes, d): what to add to the approximate values. It is zero for an unknown that is held."""
    cofactors: Array
    """(nodes, d, d): the cofactors of each node's unknowns."""
    residuals: Array
    """(m, r): adjusted minus observed."""
    residual_cofactors: Array
    """(m, r, r): the cofactors of each observation's residuals."""
    redundancy: Array
    """(m, r): the share of an error in each value that shows in its own residual. All the shares sum to `freedom`."""
    freedom: int
    """The degrees of freedom: values observed minus unknowns solved for."""
    vtpv: float
    """The weighted sum of the squared residuals."""

    @property
    def variance_factor(self) -> float:
        """The variance of unit weight, vᵀPv over the degrees of freedom. It is 1 if there is no redundancy."""
        return self.vtpv / self.freedom if self.freedom else 1.0


def known_point_equations(like: Equations, nodes: Array, misclosure: Array, covariance: Array) -> Equations:
    """Return equations that observe the unknowns of some `nodes` directly, as weighted known points do.

    They are shaped so that they can be appended to the equations `like`. d is the number of unknowns of a node.
    `misclosure` is (len(nodes), d), as known minus computed, with NaN for a value that is not known. `covariance` is
    (len(nodes), d, d).

    If the observations of `like` have d values each, every node gives one observation. Otherwise the observations of
    `like` must have one value each, and every known value becomes an observation of its own, with no correlation.
    """
    is_known = np.isfinite(misclosure)
    node_size = misclosure.shape[1]
    design = np.zeros((len(nodes), node_size, like.design.shape[2]))
    design[:, :, :node_size] = is_known[:, :, None] * np.eye(node_size)
    are_both_known = is_known[:, :, None] & is_known[:, None, :]
    by_node = Equations(
        nodes=np.tile(nodes[:, None], like.nodes.shape[1]),
        design=design,
        misclosure=np.nan_to_num(misclosure),
        covariance=np.where(are_both_known, covariance, np.eye(node_size)),
    )
    if node_size == like.misclosure.shape[1]:
        return by_node
    rows, components = np.nonzero(is_known)
    return Equations(
        nodes=by_node.nodes[rows],
        design=design[rows, components, None],
        misclosure=misclosure[rows, components, None],
        covariance=by_node.covariance[rows, components, components, None, None],
    )


def corrections(
    ordering: Ordering, equations: Equations, held: Array, progress: Progress = no_progress
) -> tuple[Array, Factor]:
    """Return the least-squares corrections, as (nodes, d), and the factorised normal matrix.

    This is `solve` without the statistics, for the passes of an iteration. `held` is a (nodes, d) mask of the unknowns
    that get no correction. Raises numpy's LinAlgError if the normal matrix is singular.
    """
    nodes = equations.nodes
    node_size = held.shape[1]
    is_free = ~held[nodes].reshape(len(nodes), 1, -1)
    design = equations.design * is_free
    weighted_design = design.transpose(0, 2, 1) @ np.linalg.inv(equations.covariance)  # AᵀP, by observation
    factor = Factor(ordering, nodes, weighted_design @ design, held, progress)

    right_side_terms = weighted_design @ equations.misclosure[..., None]
    right_side = np.zeros(held.shape)
    np.add.at(right_side, nodes, right_side_terms.reshape(len(nodes), -1, node_size))
    correction = factor.solve(right_side.reshape(-1, 1))
    return correction.reshape(held.shape), factor


def solve(ordering: Ordering, equations: Equations, held: Array, progress: Progress = no_progress) -> Solution:
    """Solve the equations by least squares, and return the solution with all its statistics.

    `ordering` comes from `order_nodes`. `held` is a (nodes, d) mask of the unknowns that get no correction.
    Raises GeodesyError if the normal matrix is singular.
    """
    try:
        correction, factor = corrections(ordering, equations, held, stage(progress, 0, 0.5))
    except np.linalg.LinAlgError:
        raise refusal(
            "The network cannot be solved, because the covariances of the observations differ too much in size. Check "
            "their units."
        ) from None
    design = equations.design
    weights = np.linalg.inv(equations.covariance)
    residuals = equations.applied(correction[..., None])[..., 0] - equations.misclosure
    cofactors_by_node, cofactors_by_observation = factor.inverse_blocks(stage(progress, 0.5, 1))
    residual_cofactors = equations.covariance - design @ cofactors_by_observation @ design.transpose(0, 2, 1)
    return Solution(
        equations=equations,
        factor=factor,
        correction=correction,
        cofactors=cofactors_by_node,
        residuals=residuals,
        residual_cofactors=residual_cofactors,
        redundancy=np.einsum("nij,nji->ni", residual_cofactors, weights) * equations.used,  # the diagonal of Qv P
        freedom=int(equations.used.sum() - (~held).sum()),
        vtpv=float(np.einsum("ni,nij,nj->", residuals, weights, residuals)),
    )


def inner_cofactors(solution: Solution, motions: Array, chosen: Array) -> Array:
    """Return the cofactors of a free network's nodes, as (nodes, d, d), relative to the mean of the `chosen` nodes.

    `solution` holds just enough unknowns to stop the network from moving. `motions` is (nodes, d, datum defect): the
    ways in which the whole network can move without changing an observation. `chosen` is a mask of nodes.
    """
    each_node = np.arange(len(motions))[:, None]
    return inner_joint_cofactors(solution, motions, chosen, each_node, solution.cofactors)


def joint_cofactors(solution: Solution, rows: Array) -> Array:
    """Return the cofactors of all the unknowns that each of some observations ties, as (rows, k·d, k·d)."""
    if not len(rows):
        size = solution.equations.design.shape[2]
        return np.empty((0, size, size))
    _, by_observation = solution.factor.inverse_blocks(no_progress)
    return np.asarray(by_observation[rows])


def inner_joint_cofactors(solution: Solution, motions: Array, chosen: Array, nodes: Array, cofactors: Array) -> Array:
    """Return what `inner_cofactors` does for groups of k `nodes`, from joint `cofactors` as (groups, k·d, k·d)."""
    # Baarda's S-transformation. With G the motions and C the constraints, the cofactors Q become S Q Sᵀ, where
    # S = I - K Cᵀ and K = G (CᵀG)⁻¹. It is multiplied out, so that only each group's own block is ever formed.
    constraints = motions * chosen[:, None, None]
    defect = motions.shape[2]
    q_c = solution.factor.solve(constraints.reshape(-1, defect)).reshape(motions.shape)
    by_group = (len(nodes), cofactors.shape[1], defect)
    k = (motions @ np.linalg.inv(np.einsum("nij,nik->jk", constraints, motions)))[nodes].reshape(by_group)
    cross_term = k @ q_c[nodes].reshape(by_group).transpose(0, 2, 1)
    square_term = k @ np.einsum("nij,nik->jk", constraints, q_c) @ k.transpose(0, 2, 1)
    return np.asarray(cofactors - cross_term - cross_term.transpose(0, 2, 1) + square_term)
