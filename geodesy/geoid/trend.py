"""Generalised least squares for the polynomial, with leave-one-out errors and a test for blunders in closed form.

The trend is the polynomial part of a fitted geoid. The observations are one vector: the north component ξ of the
deflection at every station, then every east component η, then the geoid height at every levelled point. A place is a
station or a levelled point. The tilt, if one is allowed, is an unknown offset in every ξ and another in every η.

The polynomial method and collocation differ only in the observations' covariance C, which is given as a whitener W:
a matrix for which C⁻¹ = WᵀW. For the polynomial method W is diagonal, and is passed as a vector of 1/σ; for collocation
W is triangular. To whiten is to multiply by W, and C⁻¹ is also called the precision.

The matrix P is C⁻¹ − influence @ influence.T, and P @ observations is `weighted_misfit`; `Trend` defines both names.
P also says how `weighted_misfit` changes when an observation is left out, so nothing has to be solved again.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress
from ..numerics.blas import product
from ..numerics.statistics import CRITICAL_VALUE
from .observations import Observations
from .polynomial import Basis

_WORST_CONDITION = 1e8  # of the scaled design matrix; beyond it, the polynomial counts as undetermined

# An observation whose diagonal entry in P is under this share of that in C⁻¹ is not checked by the others.
_LEAST_REDUNDANCY = 1e-9

_MOST_SUSPECTS = 100
# An observation whose error is smaller than these is never suspect. Noise-free data would otherwise flag its rounding.
_LEAST_DEFLECTION_BLUNDER = 0.05  # arc seconds
_LEAST_HEIGHT_BLUNDER = 0.005  # metres


class Trend(NamedTuple):
    """A solved polynomial. The unknowns are its coefficients, and then the tilt in ξ and in η if one is allowed."""

    basis: Basis
    coefficients: Array
    """The unknowns: metres for the polynomial, and arc seconds for the tilt."""
    root: Array
    """A square root of the unknowns' covariance, which is root @ root.T for a variance of unit weight of one."""
    misfit: Array
    """Each observation minus what the polynomial and the tilt give."""
    weighted_misfit: Array
    """C⁻¹ @ misfit."""
    influence: Array
    """C⁻¹ @ design @ root, with a row for each observation and a column for each unknown."""
    square_sum: float
    """The weighted sum of the squared misfits. If a tilt is allowed, it includes (tilt / prior σ)² for ξ and for η."""
    freedom: int
    """The degrees of freedom."""
    log_determinant: float
    """The natural logarithm of the determinant of the normal matrix."""

    @property
    def terms(self) -> int:
        """The number of the polynomial's own coefficients, without the tilt."""
        return len(self.basis.powers)


def _multiply(whitener: Array, operand: Array) -> Array:
    """Return `whitener @ operand`, for a vector or matrix operand. A 1-D whitener stands for a diagonal matrix."""
    if whitener.ndim == 2:
        return product(whitener, operand)
    return np.asarray((whitener * operand.T).T)


def _design_and_prior(observations: Observations, basis: Basis) -> tuple[Array, Array]:
    """Return the design matrix, and the whitened rows of the prior on its unknowns.

    A tilt adds two columns to the design matrix. The prior is then two made-up observations that the tilt is zero, with
    the standard deviation `tilt_sigma`. Without a tilt the prior has no rows.
    """
    design = basis.design(observations)
    terms = design.shape[1]
    if not observations.tilt_sigma:
        return design, np.empty((0, terms))
    tilt_columns = np.zeros((len(observations.values), 2))
    tilt_columns[observations.xi, 0] = 1
    tilt_columns[observations.eta, 1] = 1
    prior = np.hstack([np.zeros((2, terms)), np.eye(2) / observations.tilt_sigma])
    return np.hstack([design, tilt_columns]), prior


def solve(observations: Observations, basis: Basis, whitener: Array) -> Trend | None:
    """Return the least-squares polynomial; None if it is undetermined, or would leave no degree of freedom.

    The method is the singular value decomposition of the design matrix, with each column scaled to length one. Normal
    equations would square the condition number.
    """
    design, prior = _design_and_prior(observations, basis)
    white_design = np.vstack([_multiply(whitener, design), prior])
    equations, unknowns = white_design.shape
    freedom = equations - unknowns
    column_lengths = np.linalg.norm(white_design, axis=0)
    if freedom < 1 or not column_lengths.all():
        return None
    left_vectors, singular_values, right_vectors = np.linalg.svd(white_design / column_lengths, full_matrices=False)
    if singular_values[0] > singular_values[-1] * _WORST_CONDITION:
        return None

    observed = slice(len(observations.values))  # the equations without those of the prior
    root = right_vectors.T / singular_values / column_lengths[:, None]
    white_values = _multiply(whitener, observations.values)
    coefficients = root @ (left_vectors[observed].T @ white_values)
    white_misfit = np.append(white_values, np.zeros(len(prior))) - white_design @ coefficients
    return Trend(
        basis=basis,
        coefficients=coefficients,
        root=root,
        misfit=observations.values - design @ coefficients,
        weighted_misfit=_multiply(whitener.T, white_misfit[observed]),
        influence=_multiply(whitener.T, left_vectors[observed]),
        square_sum=float(white_misfit @ white_misfit),
        freedom=freedom,
        log_determinant=2 * float(np.log(singular_values * column_lengths).sum()),
    )


def precision(observations: Observations, whitener: Array) -> tuple[Array, Array]:
    """Return two parts of C⁻¹: the diagonal, and for each station the entry that links that station's ξ and η."""
    if whitener.ndim == 1:
        return whitener**2, np.zeros(observations.stations)
    diagonal = np.einsum("ij,ij->j", whitener, whitener)
    between_components = np.einsum("ij,ij->j", whitener[:, observations.xi], whitener[:, observations.eta])
    return diagonal, between_components


def leave_one_out(observations: Observations, trend: Trend, weights: tuple[Array, Array]) -> Array:
    """Return each observation minus its prediction from the other places; NaN where they cannot predict it.

    `weights` is what `precision` returns. A station's ξ and η are left out together. The errors at one place are the
    inverse of P's block there, which is 2 × 2 for a station, times that place's `weighted_misfit`.
    """
    xi = observations.xi
    eta = observations.eta
    influence = trend.influence
    precision_diagonal, precision_between = weights
    p_diagonal = precision_diagonal - np.einsum("ij,ij->i", influence, influence)
    p_between = precision_between - np.einsum("ij,ij->i", influence[xi], influence[eta])
    pivot = p_diagonal.copy()
    right_side = trend.weighted_misfit.copy()
    with np.errstate(divide="ignore", invalid="ignore"):
        # Solve each station's two equations for one component by eliminating the other.
        for own, other in ((xi, eta), (eta, xi)):
            pivot[own] -= p_between**2 / p_diagonal[other]
            right_side[own] -= p_between / p_diagonal[other] * trend.weighted_misfit[other]
        is_checked = pivot > _LEAST_REDUNDANCY * precision_diagonal
    pivot[~is_checked] = np.nan
    return np.asarray(right_side / pivot)


def _critical_t_squared(freedom: int) -> float:
    """Return the square of Student's t for the two-sided test at 0.1%, by Wallace's approximation."""
    return float(freedom * np.expm1(CRITICAL_VALUE**2 * (freedom - 1.5) / (freedom - 1) ** 2))


def _precision_column(whitener: Array, index: int) -> Array:
    """Return one column of C⁻¹."""
    if whitener.ndim == 2:
        return _multiply(whitener.T, whitener[:, index])
    column = np.zeros(len(whitener))
    column[index] = whitener[index] * whitener[index]
    return column


def suspects(observations: Observations, trend: Trend, whitener: Array, progress: Progress) -> Array:
    """Return a mask of the places that fail Student's test at 0.1%: every station, then every levelled point.

    Each observation is tested against all the others, and a station fails if either component does. The worst
    observation is taken out before the next test, or a blunder's neighbours would fail too. The search stops after 99
    observations have failed. `progress` is called only so that the user can cancel.
    """
    precision_diagonal, _ = precision(observations, whitener)
    # These three are brought up to date as each observation is taken out.
    weighted_misfit = trend.weighted_misfit
    square_sum = trend.square_sum
    p_diagonal = precision_diagonal - np.einsum("ij,ij->i", trend.influence, trend.influence)

    failed = np.zeros(len(precision_diagonal), dtype=bool)
    downdates: list[Array] = []  # a vector d for each observation taken out, which changed P to P − d dᵀ
    # `freedom` is what remains without the observation under test, and must be over two.
    for freedom in range(trend.freedom - 1, max(2, trend.freedom - _MOST_SUSPECTS), -1):
        progress(0)
        is_checked = p_diagonal > _LEAST_REDUNDANCY * precision_diagonal
        # How much the sum of squares would fall without each observation.
        reductions = weighted_misfit**2 / np.where(is_checked, p_diagonal, np.inf)
        worst = int(np.argmax(reductions))
        square_sum -= reductions[worst]
        critical_reduction = _critical_t_squared(freedom) * max(square_sum, 0) / freedom
        is_deflection = worst < 2 * observations.stations
        least_blunder = _LEAST_DEFLECTION_BLUNDER if is_deflection else _LEAST_HEIGHT_BLUNDER
        is_negligible = abs(weighted_misfit[worst]) < least_blunder * p_diagonal[worst]
        if reductions[worst] <= critical_reduction or is_negligible:
            break

        failed[worst] = True
        original_p_column = _precision_column(whitener, worst) - trend.influence @ trend.influence[worst]
        p_column = original_p_column - sum(earlier * earlier[worst] for earlier in downdates)
        downdate = p_column / np.sqrt(p_diagonal[worst])
        downdates.append(downdate)
        weighted_misfit = weighted_misfit - p_column * weighted_misfit[worst] / p_diagonal[worst]
        p_diagonal = p_diagonal - downdate**2

    failed_stations = failed[observations.xi] | failed[observations.eta]
    # The solution may end in an anchor, a made-up height that sets the geoid's level. It is no place, so it is cut off.
    failed_heights = failed[observations.heights][: observations.levelled]
    return np.concatenate([failed_stations, failed_heights])
