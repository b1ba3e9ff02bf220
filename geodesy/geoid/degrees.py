"""A geoid fitted at every degree of the polynomial, and the choice among the degrees by leave-one-out errors.

There are two kinds of observation. A station gives the two components of a deflection of the vertical, which the code
also calls slopes. A levelled point gives a geoid height. A place is a station or a levelled point. An anchor is a
made-up geoid height of zero, which sets the geoid's level if there is no levelled point. A weight here is 1/σ, where σ
is a standard deviation.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, rms, stage
from . import collocation, trend
from .observations import Observations
from .polynomial import MAX_DEGREE, Basis

# The standard deviations that an observation starts with if it has none of its own.
_USUAL_DEFLECTION_SIGMA = 1.0  # arc seconds
_USUAL_HEIGHT_SIGMA = 0.05  # metres

# For estimating the variance of each kind of observation.
_REWEIGHTING_PASSES = 8
_LEAST_REDUNDANCY = 3  # degrees of freedom; a kind whose share of them is smaller keeps the weights that it has
_GREATEST_WEIGHT = 50  # times the weight that the usual standard deviation gives
_VARIANCE_FLOOR = 1e-12  # keeps an exact fit from dividing by zero

_ERROR_FLOOR = 1e-4  # arc seconds or metres; keeps an exact fit from taking the logarithm of zero


class DegreeTrial(NamedTuple):
    """How well one degree fits. The figures for a kind of observation that was not given are NaN."""

    degree: int
    terms: int
    """The number of the polynomial's coefficients."""
    rms: float
    """Root mean square of the deflections' residuals, in arc seconds for one component."""
    loo_rms: float
    """The same for their leave-one-out errors."""
    height_rms: float
    """Root mean square of the levelled points' residuals, in metres."""
    height_loo_rms: float
    """The same for their leave-one-out errors."""


class DegreeFit(NamedTuple):
    """The solution at one degree."""

    trial: DegreeTrial
    solution: trend.Trend
    whitener: Array
    """W, for which WᵀW is the inverse of the observations' covariance. Without collocation, just its diagonal."""
    residuals: Array
    """Each observation minus its fitted value."""
    leave_one_out: Array
    """Each observation minus its prediction from the other places."""


def _degree_fit(
    observations: Observations, solution: trend.Trend, whitener: Array, residuals: Array, leave_one_out: Array
) -> DegreeFit:
    """Summarise a solution. If the two arrays of errors end in an entry for an anchor, that entry is cut off."""
    count = len(observations.values)
    residuals = residuals[:count]
    leave_one_out = leave_one_out[:count]
    trial = DegreeTrial(
        degree=solution.basis.degree,
        terms=solution.terms,
        rms=rms(residuals[observations.slopes]),
        loo_rms=rms(leave_one_out[observations.slopes]),
        height_rms=rms(residuals[observations.heights]),
        height_loo_rms=rms(leave_one_out[observations.heights]),
    )
    return DegreeFit(
        trial=trial, solution=solution, whitener=whitener, residuals=residuals, leave_one_out=leave_one_out
    )


def _estimate_weights(observations: Observations, basis: Basis) -> Array | None:
    """Return 1/σ for each observation, or None if a trial solution finds the polynomial undetermined.

    With both deflections and heights, the weights of each kind are scaled until they suit that kind's residuals.
    """
    usual_sigma = np.full(len(observations.values), _USUAL_HEIGHT_SIGMA)
    usual_sigma[observations.slopes] = _USUAL_DEFLECTION_SIGMA
    weights: Array = 1 / np.where(observations.sigma > 0, observations.sigma, usual_sigma)
    if not (observations.stations and observations.levelled):
        return weights
    for _ in range(_REWEIGHTING_PASSES):
        solution = trend.solve(observations, basis, weights)
        if solution is None:
            return None
        leverage = ((solution.influence / weights[:, None]) ** 2).sum(axis=1)
        redundancy = 1 - leverage
        for kind in (observations.slopes, observations.heights):
            kind_redundancy = redundancy[kind].sum()
            if kind_redundancy >= _LEAST_REDUNDANCY:
                standardised = solution.misfit[kind] * weights[kind]
                variance = (standardised**2).sum() / kind_redundancy
                rescaled = weights[kind] / np.sqrt(variance + _VARIANCE_FLOOR)
                weights[kind] = np.minimum(rescaled, _GREATEST_WEIGHT / usual_sigma[kind])
    return weights


def fit_polynomials(
    observations: Observations, origin: tuple[float, float], progress: Progress
) -> dict[int, DegreeFit]:
    """Return the polynomial's fit by weighted least squares, for each degree that the observations determine."""
    fits = {}
    for degree in range(1, MAX_DEGREE + 1):
        progress(degree / MAX_DEGREE)
        basis = Basis.spanning(observations, origin, degree)
        weights = _estimate_weights(observations, basis)
        if weights is None:
            continue
        solution = trend.solve(observations, basis, weights)
        if solution is not None:
            leave_one_out = trend.leave_one_out(observations, solution, trend.precision(observations, weights))
            fits[degree] = _degree_fit(observations, solution, weights, solution.misfit, leave_one_out)
    return fits


def fit_collocations(
    observations: Observations, origin: tuple[float, float], covariance: collocation.Covariance, progress: Progress
) -> tuple[dict[int, DegreeFit], collocation.Field]:
    """Return a fit by collocation for each degree that the observations determine, and the covariances that all share.

    Without levelled points the geoid is anchored at zero at `origin`.
    Raises `GeodesyError` if the covariance matrix is not positive definite.
    """
    anchored = observations.anchored(*origin)
    field = collocation.Field(anchored, covariance)
    try:
        whitener = field.whitener(stage(progress, 0, 0.8))
    except np.linalg.LinAlgError:
        raise refusal(
            "Collocation is numerically unstable with these covariance parameters. Increase the noise, or shorten the "
            "correlation length."
        ) from None
    precision = trend.precision(anchored, whitener)
    fits = {}
    for degree in range(1, MAX_DEGREE + 1):
        progress(0.8 + 0.2 * degree / MAX_DEGREE)
        solution = trend.solve(anchored, Basis.spanning(anchored, origin, degree), whitener)
        if solution is not None:
            # Collocation splits what the polynomial leaves into signal and noise. The residual is the noise alone.
            residuals = field.noise * solution.weighted_misfit
            leave_one_out = trend.leave_one_out(anchored, solution, precision)
            fits[degree] = _degree_fit(observations, solution, whitener, residuals, leave_one_out)
    progress(1)
    return fits, field


def _leave_one_out_score(fit: DegreeFit, observations: Observations) -> float:
    """Return one figure for the leave-one-out errors of both kinds, where less is better.

    The score adds logarithms, so that the ranking does not depend on the units. The score is infinite if some place
    cannot be predicted from the others. A lone levelled point is excused: nothing else sets the geoid's level, so no
    degree can predict it.
    """
    excused = 1 if observations.levelled == 1 else 0
    if np.isnan(fit.leave_one_out).sum() > excused:
        return np.inf
    score = 0.0
    if observations.stations:
        score += 2 * observations.stations * np.log(fit.trial.loo_rms + _ERROR_FLOOR)
    if observations.levelled > 1:
        score += observations.levelled * np.log(fit.trial.height_loo_rms + _ERROR_FLOOR)
    return float(score)


def choose_fit(fits: dict[int, DegreeFit], degree: int, observations: Observations) -> DegreeFit:
    """Return the fit of the given degree, or for degree 0 the fit with the least leave-one-out error.

    Raises `GeodesyError` if there is no such fit.
    """
    if degree == 0 and fits:
        return min(fits.values(), key=lambda fit: _leave_one_out_score(fit, observations))
    if degree not in fits:
        raise refusal(
            "The stations do not determine a surface of degree {degree}: too many coincide or line up. "
            "Add stations spread over the area, or lower DEGREE.",
            degree=max(degree, 1),
        )
    return fits[degree]
