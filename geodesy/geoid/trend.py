"""Generalised least squares for the polynomial, with leave-one-out errors in closed form.

The polynomial method and collocation differ only in the observations' covariance C, given as a whitener W with
C⁻¹ = WᵀW: a vector of 1/σ for the first, a triangular matrix for the second.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress
from ..numerics.blas import product
from ..numerics.statistics import CRITICAL_VALUE
from .observations import Observations
from .polynomial import Basis

_WORST_CONDITION = 1e8
_MOST_SUSPECTS = 100


class Trend(NamedTuple):
    """A solved polynomial. After its own coefficients come two for the deflections' tilt, if that is free."""

    basis: Basis
    coefficients: Array
    root: Array
    """The coefficients' covariance is root @ root.T, for a unit variance of one."""
    misfit: Array
    """Observed minus polynomial."""
    weighted_misfit: Array
    """C⁻¹ @ misfit."""
    influence: Array
    """C⁻¹ @ design @ root."""
    square_sum: float
    freedom: int
    log_determinant: float
    """Of the normal matrix."""

    @property
    def terms(self) -> int:
        return len(self.basis.powers)


def _times(whitener: Array, matrix: Array) -> Array:
    return np.asarray(product(whitener, matrix) if whitener.ndim == 2 else (whitener * matrix.T).T)


def solve(observations: Observations, basis: Basis, whitener: Array) -> Trend | None:
    """Solve by the SVD of the scaled design, never by normal equations. None if the data do not determine it."""
    design = basis.design(observations)
    count = len(observations.values)
    prior: Array = np.empty((0, design.shape[1]))
    if observations.tilt_sigma:
        tilt = np.zeros((count, 2))
        tilt[observations.xi, 0] = tilt[observations.eta, 1] = 1
        prior = np.hstack([np.zeros((2, design.shape[1])), np.eye(2) / observations.tilt_sigma])
        design = np.hstack([design, tilt])
    white = np.vstack([_times(whitener, design), prior])
    freedom = white.shape[0] - white.shape[1]
    lengths = np.linalg.norm(white, axis=0)
    if freedom < 1 or not lengths.all():
        return None
    left, singular, right = np.linalg.svd(white / lengths, full_matrices=False)
    if singular[0] > singular[-1] * _WORST_CONDITION:
        return None
    root = right.T / singular / lengths[:, None]
    target = _times(whitener, observations.values)
    coefficients = root @ (left[:count].T @ target)
    residual = np.append(target, np.zeros(len(prior))) - white @ coefficients
    return Trend(
        basis,
        coefficients,
        root,
        observations.values - design @ coefficients,
        _times(whitener.T, residual[:count]),
        _times(whitener.T, left[:count]),
        float(residual @ residual),
        freedom,
        2 * float(np.log(singular * lengths).sum()),
    )


def precision(observations: Observations, whitener: Array) -> tuple[Array, Array]:
    """The diagonal of C⁻¹, and its entry between each station's ξ and η."""
    if whitener.ndim == 1:
        return whitener**2, np.zeros(observations.stations)
    cross = np.einsum("ij,ij->j", whitener[:, observations.xi], whitener[:, observations.eta])
    return np.einsum("ij,ij->j", whitener, whitener), cross


def leave_one_out(observations: Observations, trend: Trend, weights: tuple[Array, Array]) -> Array:
    """Each observation minus its prediction from the other places.

    With P = C⁻¹ less the polynomial's share, the errors at one place are P's block there, inverted, times
    C⁻¹ @ misfit. NaN marks a place without which there is no solution.
    """
    xi = observations.xi
    eta = observations.eta
    influence = trend.influence
    weighted = trend.weighted_misfit
    diagonal = weights[0] - np.einsum("ij,ij->i", influence, influence)
    cross = weights[1] - np.einsum("ij,ij->i", influence[xi], influence[eta])
    pivot = diagonal.copy()
    right_side = weighted.copy()
    with np.errstate(divide="ignore", invalid="ignore"):
        for own, other in ((xi, eta), (eta, xi)):
            pivot[own] -= cross**2 / diagonal[other]
            right_side[own] -= cross / diagonal[other] * weighted[other]
        pivot[~(pivot > 1e-9 * weights[0])] = np.nan
    return np.asarray(right_side / pivot)


def suspects(observations: Observations, trend: Trend, whitener: Array, progress: Progress) -> Array:
    """Which places fail Student's test at 0.1% against the others: every station, then every levelled point.

    They are found one at a time, each taken out before the next test, or a blunder's neighbours would fail too.
    """
    full = precision(observations, whitener)[0]
    weighted = trend.weighted_misfit
    square_sum = trend.square_sum
    diagonal = full - np.einsum("ij,ij->i", trend.influence, trend.influence)
    failed = np.zeros(len(full), dtype=bool)
    removed: list[Array] = []
    for freedom in range(trend.freedom - 1, max(2, trend.freedom - _MOST_SUSPECTS), -1):
        progress(0)
        squares = weighted**2 / np.where(diagonal > 1e-9 * full, diagonal, np.inf)
        worst = int(np.argmax(squares))
        square_sum -= squares[worst]
        # Wallace's approximation to the squared quantile of Student's t.
        critical = freedom * np.expm1(CRITICAL_VALUE**2 * (freedom - 1.5) / (freedom - 1) ** 2)
        # Noise-free data would otherwise flag its rounding.
        least = 0.05 if worst < 2 * observations.stations else 0.005
        if squares[worst] <= critical * max(square_sum, 0) / freedom or abs(weighted[worst]) < least * diagonal[worst]:
            break
        failed[worst] = True
        column = _times(
            whitener.T, whitener[:, worst] if whitener.ndim == 2 else whitener * (np.arange(len(full)) == worst)
        )
        column = (
            column - trend.influence @ trend.influence[worst] - sum(earlier * earlier[worst] for earlier in removed)
        )
        removed.append(column / np.sqrt(diagonal[worst]))
        weighted = weighted - column * weighted[worst] / diagonal[worst]
        diagonal = diagonal - removed[-1] ** 2
    heights = failed[observations.heights][: observations.levelled]
    return np.concatenate([failed[observations.xi] | failed[observations.eta], heights])
