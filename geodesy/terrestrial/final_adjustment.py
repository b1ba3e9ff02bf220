"""The last step in adjusting a plane or levelling network: hold the control, and tell how good the result is.

A node is a point, or an unknown direction such as the zero of a set. `values` are the nodes' coordinates, heights or
bearings, as (nodes, d). The anchors are the known points, or the one point that a network without any was computed
from. vᵀPv is the weighted sum of the squared residuals, and the variance factor is vᵀPv over the degrees of freedom.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.control import LEAST_REDUNDANCY
from ..adjustment.snooping import RemainingResiduals
from ..messages import GeodesyError, listing, tr
from ..numerics import statistics
from ..numerics.arrays import Array
from .blunders import Blunders
from .network_model import KnownPoints, Model

# The fewest degrees of freedom at which published examples scale their standard deviations down to the residuals.
_TEXTBOOK_FREEDOM = 2
# The most groups of outliers that are named when the adjustment does not converge.
_MOST_GROUPS_NAMED = 3
# A node is unchecked in a direction along which the squares of its checked unit gradients add up to less than this.
_LEAST_COVERAGE = 1e-6
# Added to a divisor, so that a gradient of zero stays zero.
_TINY = 1e-300


class AdjustedNetwork(NamedTuple):
    """An adjusted plane or levelling network. A point has d values: north and east, or a height."""

    values: Array
    """(points, d), in metres. NaN for a reference mark, which is only sighted."""
    covariance: Array
    """(points, d, d), in m², scaled by `applied_variance`. NaN for a reference mark."""
    residuals: Array
    """For each observation, adjusted minus observed, in metres or arc seconds."""
    standardised: Array
    """Each residual divided by its standard deviation, and by `blame.scale`. NaN if nothing checks the observation."""
    redundancy: Array
    """For each observation, the share of an error in it that shows in its own residual."""
    freedom: int
    """The degrees of freedom."""
    vtpv: float
    """The weighted sum of the squared residuals."""
    blame: Blunders
    """The observations and known points that the tests find wrong. They are still in this adjustment."""
    unchecked: Array
    """The points whose error would not show in any residual."""
    unchecked_observations: Array
    """The rows of unchecked observations that touch no `unchecked` point, such as the one angle that orients a loop."""
    applied_variance: float = 1.0
    """The factor by which `covariance` has been scaled.

    It is the variance factor, but is not below 1 if there are too few degrees of freedom to trust a smaller value.
    """

    @property
    def variance_factor(self) -> float:
        """The variance of unit weight, vᵀPv over the degrees of freedom. It is 1 if there is no redundancy."""
        return self.vtpv / self.freedom if self.freedom else 1.0

    @property
    def ellipse_covariance(self) -> Array:
        """The covariance for ellipses that hold the truth 95 times in 100.

        If `covariance` has been scaled down on few degrees of freedom, as textbooks do, this undoes that scaling.
        Otherwise the two are equal.
        """
        if self.freedom >= statistics.ENOUGH_FREEDOM:  # nothing to undo, and the divisor below may be zero
            return self.covariance
        return self.covariance * statistics.applied_variance(self.vtpv, self.freedom) / self.applied_variance


class SolvedNetwork(NamedTuple):
    """An adjusted network, with what is needed to compute side shots from it."""

    adjusted: AdjustedNetwork
    values: Array
    """(nodes, d): the adjusted values of the points, and of the directions after them."""
    reference_cofactors: Array
    """For each shot, the joint cofactors of the station, the target and the zero of its reference observation."""


class Labels(NamedTuple):
    """What messages call the points and the observations."""

    points: Sequence[str]
    """The name of each point. Its length is the number of points."""
    observation: Callable[[int], str] = str
    """Returns the name of the observation in a row."""


def _not_converged(labels: Labels, known: KnownPoints, blunders: Blunders) -> GeodesyError:
    """Return the error for an adjustment that does not converge, which names the likeliest causes."""
    likely = [labels.observation(row) for group in blunders.outliers[:_MOST_GROUPS_NAMED] for row in group]
    likely += [labels.points[known.points[row]] for group in blunders.control.suspects for row in group]
    text = tr(
        "The adjustment does not converge, so nothing is written. Look for a wrong point name, an angle measured in "
        "the wrong direction, or a mistyped digit."
    )
    if not likely:
        return GeodesyError(text)
    advice = tr("Check these first: {rows}.", rows=listing(likely))
    return GeodesyError(f"{text} {advice}")


def adjust_to_control(
    model: Model, known: KnownPoints, held: Array, blunders: Blunders, labels: Labels
) -> tuple[Array, adjustment.Solution]:
    """Adjust with every observation and all the control, and return the values of the nodes and the last solution.

    A known point whose standard deviation is zero is fixed, and any other is weighted. `held` is a (nodes, d) mask of
    further unknowns that may not move. The iteration starts from `blunders.values`. Raises GeodesyError if it does not
    converge.
    """
    values = blunders.values.copy()
    held = held.copy()
    fixed = known.only(known.errors == 0)
    weighted = known.only(known.errors > 0)
    rows, axes = np.nonzero(np.isfinite(fixed.values))  # in space, a position or a height may be known alone
    values[fixed.points[rows], axes] = fixed.values[rows, axes]
    held[fixed.points[rows], axes] = True
    converged = model.iterate(values, weighted, held)
    if converged is None:
        raise _not_converged(labels, known, blunders)
    solution = model.solve(model.equations_with_control(converged, weighted), held)
    return converged + solution.correction, solution


def with_inner_constraints(
    solution: adjustment.Solution, motions: Array, is_datum_point: Array, reference_rows: Array
) -> tuple[adjustment.Solution, Array]:
    """Return a free network's solution, and the joint cofactors of some rows, relative to the datum points' mean.

    `motions` are the ways in which the whole network can move, as `adjustment.inner_cofactors` takes them.
    """
    nodes = solution.equations.nodes[reference_rows]
    joint = adjustment.joint_cofactors(solution, reference_rows)
    inner_joint = adjustment.inner_joint_cofactors(solution, motions, is_datum_point, nodes, joint)
    return solution._replace(cofactors=adjustment.inner_cofactors(solution, motions, is_datum_point)), inner_joint


def _has_unchecked_direction(model: Model, solution: adjustment.Solution, is_checked: Array) -> Array:
    """Return a mask of the nodes that could move in some direction without changing any checked observation.

    The end of a side shot is such a node, even if its distance was measured twice. `is_checked` is a mask of
    observations.
    """
    node_size = model.held.shape[1]
    observation_count = len(model.nodes)
    design = solution.equations.design[:observation_count][is_checked]
    nodes = model.nodes[is_checked]
    gradients = design.reshape(*design.shape[:2], nodes.shape[1], node_size)  # by observation, value and node
    unit_gradients = gradients / (np.linalg.norm(gradients, axis=3, keepdims=True) + _TINY)
    coverage = model.held[:, :, None] * np.eye(node_size)  # an unknown that is held needs no check
    np.add.at(coverage, nodes, np.einsum("nvki,nvkj->nkij", unit_gradients, unit_gradients))
    return np.asarray(np.linalg.eigvalsh(coverage)[:, 0] < _LEAST_COVERAGE)


def _find_unchecked(model: Model, solution: adjustment.Solution, anchors: Array) -> tuple[Array, Array]:
    """Return the points whose error would not show in any residual, and the other observations that nothing checks."""
    node_count = len(model.held)
    is_checked = solution.redundancy[: len(model.nodes), 0] > LEAST_REDUNDANCY
    is_unchecked_point = _has_unchecked_direction(model, solution, is_checked)
    cut_off_nodes = adjustment.unchecked_nodes(node_count, model.nodes, is_checked[:, None], anchors.tolist())
    is_unchecked_point[cut_off_nodes] = True
    is_unchecked_point[anchors] = False
    is_unchecked_point &= model.is_point

    # An unchecked observation is not listed if one of its points is listed as unchecked. The only observation of a
    # reference mark or of a set is not listed either, since an error in it moves no point.
    is_lone_direction = ~model.is_point & (np.bincount(model.nodes.ravel(), minlength=node_count) == 1)
    is_accounted_for = (is_unchecked_point | is_lone_direction)[model.nodes].any(axis=1)
    return np.flatnonzero(is_unchecked_point), np.flatnonzero(~is_checked & ~is_accounted_for)


def _applied_variance(model: Model, solution: adjustment.Solution, errors_are_weights: bool) -> float:
    """Return the factor by which the cofactors, the unscaled covariances, are multiplied to give the covariance.

    If the stated standard deviations are only relative weights, their size has to come from the residuals. Residuals
    that are all below the instrument's finest reading give no size, so the stated standard deviations are then trusted.
    """
    residuals = solution.residuals[: len(model.nodes), 0]
    closes_exactly = (np.abs(residuals) < model.finest_reading).all()
    if errors_are_weights and not closes_exactly:
        return statistics.applied_variance(solution.vtpv, solution.freedom, _TEXTBOOK_FREEDOM)
    return statistics.applied_variance(solution.vtpv, solution.freedom)


def summarise_network(
    model: Model,
    values: Array,
    solution: adjustment.Solution,
    blunders: Blunders,
    anchors: Array,
    point_count: int,
    errors_are_weights: bool = True,
) -> AdjustedNetwork:
    """Return the final `values` of the nodes and their `solution` as an adjusted network.

    Angular residuals are left in radians. The first `point_count` nodes are reported. With `errors_are_weights`, small
    residuals scale the covariance down if there are at least 2 degrees of freedom; without it, at least 25.
    """
    variance = _applied_variance(model, solution, errors_are_weights)
    observation_count = len(model.nodes)
    is_point = model.is_point[:point_count]
    unchecked_points, unchecked_observations = _find_unchecked(model, solution, anchors)
    standardised = RemainingResiduals(solution).standardised()[:observation_count]
    # An observation of several values, such as a vector, is reported by the one that fits worst.
    worst = (np.arange(observation_count), np.nan_to_num(np.abs(standardised)).argmax(axis=1))
    return AdjustedNetwork(
        values=np.where(is_point[:, None], values[:point_count], np.nan),
        covariance=np.where(is_point[:, None, None], solution.cofactors[:point_count], np.nan) * variance,
        residuals=solution.residuals[worst],
        standardised=standardised[worst] / blunders.scale,
        redundancy=solution.redundancy[worst],
        freedom=solution.freedom,
        vtpv=solution.vtpv,
        blame=blunders,
        unchecked=unchecked_points,
        unchecked_observations=unchecked_observations,
        applied_variance=variance,
    )
