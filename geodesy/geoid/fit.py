"""The steps of fitting a geoid: bring the observations to one datum, remove the reference, check them, and solve.

A station is where a deflection of the vertical was observed. A levelled point has both a GNSS height and a levelled
height, and so gives a geoid height. A place is a station or a levelled point. The reference is an existing geoid model,
which the fit then only corrects. σ is a standard deviation.
"""

from __future__ import annotations

import math

import numpy as np

from .. import datums
from ..grids import Geoid
from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, rms, stage
from . import collocation, trend
from .degrees import DegreeFit, DegreeTrial, choose_fit, fit_collocations, fit_polynomials
from .observations import Deflections, Levelled, Observations, check_count
from .polynomial import MAX_DEGREE
from .surface import GeoidFit

__all__ = ["DegreeTrial", "GeoidFit", "fit_geoid"]

# The rotations of the national datum shift tilt the vertical in Korea by 0.55″. So deflections that were converted from
# Bessel may all disagree with GNSS heights by about that much. The tilt is solved for, with this prior σ.
_DATUM_TILT_SIGMA = 1.0  # arc seconds

_FEWEST_PLACES = 3
# Places count as collinear if their spread across their main direction is under this share of that along it.
_LEAST_WIDTH_SHARE = 0.01
# Added to that limit, in the points' own unit. It catches places that coincide, whose two spreads are both rounding.
_LEAST_WIDTH = 1e-9


def _datum_of_result(
    deflections: Deflections | None, levelled: Levelled | None, reference: Geoid | None
) -> datums.Datum:
    if levelled is not None:
        return levelled.datum
    if deflections is None:
        raise refusal("There is nothing to fit. Give INPUT, HEIGHTS or both.")
    if reference is not None:
        return reference.datum
    return deflections.datum


def _reduce_observations(
    datum: datums.Datum, deflections: Deflections | None, levelled: Levelled | None, reference: Geoid | None
) -> Observations:
    """Return the observations as one vector on `datum`, less the reference geoid. Raises if any is not finite."""
    slopes = None if deflections is None else deflections.on(datum)
    heights = levelled
    if reference is not None and slopes is not None:
        slopes = slopes.minus(reference)
    if reference is not None and heights is not None:
        heights = heights.minus(reference)
    observations = Observations.join(datum.ellipsoid, slopes, heights)
    if not np.isfinite([observations.latitude, observations.longitude, observations.values, observations.sigma]).all():
        raise refusal("Some observations lack a value, or lie outside the area of the reference geoid. Leave them out.")
    # A tilt is needed if the deflections crossed the national datum shift, and heights are there to determine it.
    if deflections is not None and levelled is not None and deflections.datum.is_geocentric != datum.is_geocentric:
        return observations._replace(tilt_sigma=_DATUM_TILT_SIGMA)
    return observations


def _check_enough_observations(observations: Observations, degree: int) -> None:
    """Refuse observations that would leave a polynomial of this degree with no degree of freedom."""
    all_terms = (degree + 1) * (degree + 2) // 2
    unknowns = all_terms if observations.levelled else all_terms - 1  # deflections say nothing of the constant term
    place_count = observations.stations + observations.levelled
    if place_count < _FEWEST_PLACES or len(observations.values) <= unknowns:
        raise refusal(
            "Degree {degree} needs at least {stations} deflection stations or {points} levelled points, and there "
            "are {have_stations} and {have_points}. Add stations or lower DEGREE.",
            degree=degree,
            stations=max(_FEWEST_PLACES, math.ceil(all_terms / 2)),
            points=all_terms + 1,
            have_stations=observations.stations,
            have_points=observations.levelled,
        )


def _are_collinear(points: Array) -> bool:
    """Return whether points, given as rows of coordinates, lie along one straight line."""
    spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return bool(spread[1] <= _LEAST_WIDTH_SHARE * spread[0] + _LEAST_WIDTH)


def _check_not_collinear(observations: Observations) -> None:
    """Refuse places in a row, whether that is straight on the ground or straight in latitude and longitude."""
    lat, lon = observations.places
    geocentric = observations.ellipsoid.to_geocentric(lat, lon)
    centre = geocentric.mean(axis=0)
    up = centre / np.linalg.norm(centre)
    seen_from_above = geocentric - np.outer(geocentric @ up, up)
    in_degrees = np.column_stack([lat, lon * np.cos(np.radians(lat.mean()))])
    if _are_collinear(seen_from_above) or _are_collinear(in_degrees):
        raise refusal(
            "The stations are collinear: they lie on one line, so the surface beside it is unknown. "
            "At least three stations that are not on one line are needed; add some to either side."
        )


def _complete_origin(origin: tuple[float | None, float | None], observations: Observations) -> tuple[float, float]:
    """Return the origin, with the mean of the places for a latitude or longitude that is None."""
    origin_latitude, origin_longitude = origin
    lat, lon = observations.places
    if origin_latitude is None:
        origin_latitude = float(lat.mean())
    if origin_longitude is None:
        origin_longitude = float(lon.mean())
    return origin_latitude, origin_longitude


def _starting_trend(polynomials: dict[int, DegreeFit], degree: int, observations: Observations) -> trend.Trend:
    """Return the polynomial about which the covariance is estimated. `polynomials` holds the fits by their degree.

    A `degree` of 0 means that the degree is still to be chosen. Degree 2 is then taken if it was fitted, and else 1.
    """
    if degree == 0:
        degree = 2 if 2 in polynomials else 1
    return choose_fit(polynomials, degree, observations).solution


def _unexplained_scatter(observations: Observations, trial: DegreeTrial) -> float:
    """Return the σ, in metres, of the levelled points' scatter about a polynomial, beyond their own stated σ.

    It is zero if there are no levelled points, or if their stated σ explains all the scatter.
    """
    stated_sigma = rms(observations.sigma[observations.heights])
    # Residuals understate the scatter by the factor by which leave-one-out errors overstate it, so the product is fair.
    observed_variance = trial.height_rms * trial.height_loo_rms
    return float(np.sqrt(np.fmax(0.0, observed_variance - stated_sigma**2)))


def fit_geoid(
    deflections: Deflections | None = None,
    levelled: Levelled | None = None,
    *,
    degree: int = 2,
    covariance: collocation.Covariance | None = None,
    origin: tuple[float | None, float | None] = (None, None),
    origin_height: float = 0.0,
    reference: Geoid | None = None,
    progress: Progress = no_progress,
) -> GeoidFit:
    """Fit a geoid to deflections of the vertical, to levelled GNSS points, or to both.

    The surface is a polynomial of `degree` 1 to 7. With `degree` 0, the degree with the least leave-one-out error is
    chosen. With a `covariance`, collocation also models the detail that the polynomial cannot follow, and any parameter
    of the covariance that is None is estimated. A `reference` geoid is subtracted from the observations before the fit,
    and added to every height after the fit.

    The result is on the datum of the levelled points, or else of the reference, or else of the deflections.
    `origin` is the polynomial's latitude and longitude of origin on that datum; None means the mean of the places.
    Without levelled points the geoid is relative, so its level has to be chosen. The geoid height at the origin is then
    `origin_height` metres, plus the height of the reference there if a reference is given.

    Raises `GeodesyError` if the observations are too few, collinear, not finite, off the reference, or too many for
    collocation, or if the degree or a covariance parameter is out of range.
    """
    if not 0 <= degree <= MAX_DEGREE:
        raise refusal("DEGREE is {degree}; use 1 to 7, or 0 to have it chosen.", degree=degree)
    datum = _datum_of_result(deflections, levelled, reference)
    observations = _reduce_observations(datum, deflections, levelled, reference)
    if covariance is not None:
        check_count(observations.stations, observations.levelled)
    _check_enough_observations(observations, max(degree, 1))
    _check_not_collinear(observations)
    full_origin = _complete_origin(origin, observations)

    fits = fit_polynomials(observations, full_origin, stage(progress, 0, 0.05))
    if covariance is None:
        field = None
        best = choose_fit(fits, degree, observations)
        unit_sigma = float(np.sqrt(best.solution.square_sum / best.solution.freedom))
        scatter = _unexplained_scatter(observations, best.trial)
    else:
        start = _starting_trend(fits, degree, observations)
        covariance = collocation.estimate(
            observations, start.basis.degree, start.misfit, covariance, stage(progress, 0.05, 0.6)
        )
        fits, field = fit_collocations(observations, full_origin, covariance, stage(progress, 0.6, 1))
        best = choose_fit(fits, degree, observations)
        unit_sigma = 1.0
        scatter = covariance.height_noise or 0.0

    is_relative = levelled is None
    return GeoidFit(
        datum=datum,
        relative=is_relative,
        observations=observations,
        residuals=best.residuals,
        loo=best.leave_one_out,
        suspect=trend.suspects(observations, best.solution, best.whitener, stage(progress, 1, 1)),
        trials=tuple(fit.trial for fit in fits.values()),
        unit_sigma=unit_sigma,
        covariance=covariance,
        _trend=best.solution,
        _field=field,
        _whitener=best.whitener,
        _scatter=scatter,
        _offset=origin_height if is_relative else 0.0,
        _reference=reference,
    )
