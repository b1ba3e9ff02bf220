"""The last step of an adjustment: hold the control, and tell how good the result is."""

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
from .blunders import Blame
from .network_model import KnownPoints, Model

_TEXTBOOK_FREEDOM = 2  # the fewest degrees of freedom on which published networks scale their errors down


class AdjustedNetwork(NamedTuple):
    """`values` and `covariance` are by point, and NaN for one that is only sighted. The covariance is scaled by
    `applied_variance`. Residuals are adjusted minus observed, in metres or arc seconds."""

    values: Array
    covariance: Array
    residuals: Array
    standardised: Array
    redundancy: Array
    freedom: int
    vtpv: float
    blame: Blame
    unchecked: Array
    """Points whose error would not show in any residual."""
    unchecked_observations: Array
    """Other observations that nothing checks, such as the one angle that orients a loop."""
    applied_variance: float = 1.0
    """The variance factor, or one where that is smaller and there are too few degrees of freedom to trust it."""

    @property
    def variance_factor(self) -> float:
        return self.vtpv / self.freedom if self.freedom else 1.0

    @property
    def ellipse_covariance(self) -> Array:
        """The covariance for ellipses that hold the truth 95 times in 100.

        It is larger than `covariance` where that has been scaled down on few degrees of freedom, as textbooks do.
        """
        if self.freedom >= statistics.ENOUGH_FREEDOM:  # `applied_variance` may then be zero
            return self.covariance
        return self.covariance * statistics.applied_variance(self.vtpv, self.freedom) / self.applied_variance


class Labels(NamedTuple):
    """The names of the points, and of an observation by its row, for messages."""

    points: Sequence[str]
    observation: Callable[[int], str] = str


def unsettled(labels: Labels, known: KnownPoints, found: Blame) -> GeodesyError:
    likely = [labels.observation(row) for group in found.outliers[:3] for row in group]
    likely += [labels.points[known.points[row]] for group in found.control.suspects for row in group]
    text = tr(
        "The adjustment does not converge, so nothing is written. Look for a wrong name, an angle read the wrong way "
        "round, or a slipped digit."
    )
    return GeodesyError(f"{text} {tr('Check these first: {rows}.', rows=listing(likely))}" if likely else text)


def _unchecked(model: Model, solution: adjustment.Solution, anchors: Array) -> tuple[Array, Array]:
    count, size = model.held.shape
    checked = solution.redundancy[: len(model.nodes), 0] > LEAST_REDUNDANCY
    slopes = solution.equations.design[: len(model.nodes), 0].reshape(len(checked), -1, size)[checked]
    slopes /= np.linalg.norm(slopes, axis=2, keepdims=True) + 1e-300
    crossing = np.zeros((count, size, size))
    np.add.at(crossing, model.nodes[checked], slopes[..., None] * slopes[..., None, :])
    is_loose = np.linalg.eigvalsh(crossing)[:, 0] < 1e-6
    is_loose[adjustment.unchecked_nodes(count, model.nodes, checked[:, None], anchors.tolist())] = True
    is_loose[anchors] = False
    is_loose &= model.is_point
    is_idle = ~model.is_point & (np.bincount(model.nodes.ravel(), minlength=count) == 1)
    return np.flatnonzero(is_loose), np.flatnonzero(~checked & ~(is_loose | is_idle)[model.nodes].any(axis=1))


def hold(
    model: Model, known: KnownPoints, held: Array, found: Blame, labels: Labels
) -> tuple[Array, adjustment.Solution]:
    """The nodes' values with every observation and all the control, and the solution there."""
    values = found.values.copy()
    held = held.copy()
    fixed = known.only(known.errors == 0)
    weighted = known.only(known.errors > 0)
    values[fixed.points] = fixed.values
    held[fixed.points] = True
    settled = model.iterate(values, weighted, held)
    if settled is None:
        raise unsettled(labels, known, found)
    solution = model.solve(model.equations_with_control(settled, weighted), held)
    return settled + solution.correction, solution


def _applied_variance(model: Model, solution: adjustment.Solution, errors_are_weights: bool) -> float:
    """The factor on the cofactors that gives the covariance.

    Errors that are only weights have no size of their own, so the residuals give it, unless the work closes exactly.
    """
    residuals = solution.residuals[: len(model.nodes), 0]
    closes_exactly = (np.abs(residuals) < model.finest_reading).all()
    if errors_are_weights and not closes_exactly:
        return statistics.applied_variance(solution.vtpv, solution.freedom, _TEXTBOOK_FREEDOM)
    return statistics.applied_variance(solution.vtpv, solution.freedom)


def summarise(
    model: Model,
    values: Array,
    solution: adjustment.Solution,
    found: Blame,
    anchors: Array,
    points: int,
    errors_are_weights: bool = True,
) -> AdjustedNetwork:
    """`anchors` are the known points, or those that a free network was computed from."""
    variance = _applied_variance(model, solution, errors_are_weights)
    count = len(model.nodes)
    is_point = model.is_point[:points]
    unchecked, observations = _unchecked(model, solution, anchors)
    return AdjustedNetwork(
        values=np.where(is_point[:, None], values[:points], np.nan),
        covariance=np.where(is_point[:, None, None], solution.cofactors[:points], np.nan) * variance,
        residuals=solution.residuals[:count, 0],
        standardised=RemainingResiduals(solution).standardised()[:count, 0] / found.scale,
        redundancy=solution.redundancy[:count, 0],
        freedom=solution.freedom,
        vtpv=solution.vtpv,
        blame=found,
        unchecked=unchecked,
        unchecked_observations=observations,
        applied_variance=variance,
    )
