"""The covariance of the geoid about its trend, and the estimation of its parameters.

Collocation takes the geoid for a polynomial, the trend, plus a random signal, and each observation to have noise of its
own. The signal's covariance is the second-order Markov function σ²(1 + s)e⁻ˢ, where σ² is the signal's variance and s
is the straight distance between two points of the ellipsoid, in correlation lengths. That function is twice
differentiable, so the covariances of slopes follow from it, and it is positive definite over any area.

The observations are one vector: the north component ξ of the deflection at every station, then every east component η,
then the geoid height at every levelled point. A place is a station or a levelled point.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..ellipsoids import local_axes
from ..messages import refusal
from ..numerics import linalg
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from ..numerics.estimation import minimise, sample_masks
from . import trend
from .observations import Observations
from .polynomial import Basis

# With up to this many observations, the parameters are estimated from all. With more, three samples of half this size
# are used.
_ESTIMATION_SIZE = 1000

# The bounds of the search for the parameters. The slope is the signal's σ over the correlation length.
_LEAST_SLOPE = 1e-9
_GREATEST_SLOPE = 1e-3
_LEAST_DEFLECTION_NOISE = 0.02  # arc seconds
_GREATEST_DEFLECTION_NOISE = 100.0
_LEAST_HEIGHT_NOISE = 0.002  # metres
_GREATEST_HEIGHT_NOISE = 10.0
_STARTING_HEIGHT_NOISE = 0.03

_ANCHOR_NOISE = 1e-4  # metres; of the made-up height that sets the geoid's level if there is no levelled point
_DISTANCE_FLOOR = 1e-9  # correlation lengths; keeps two observations at one place from dividing by zero
_ROWS_AT_A_TIME = 64  # few enough to stay in the processor's cache


class Covariance(NamedTuple):
    """The model's parameters, where None asks for an estimate.

    If an observation has a standard deviation of its own, its variance and that of the noise are added.
    """

    signal: float | None = None
    """Standard deviation of the geoid about the trend, in metres."""
    length: float | None = None
    """Correlation length in metres."""
    deflection_noise: float | None = None
    """Standard deviation of the noise in ξ and in η, in arc seconds."""
    height_noise: float | None = None
    """Standard deviation of the noise in a levelled point's geoid height, in metres."""


class Field:
    """Covariances among a set of observations, and between them and the geoid height elsewhere.

    `variance` is that of the signal, in square metres. `noise` holds the variance of each observation's noise, in the
    square of that observation's unit. The `covariance` that it is built from must have a signal and a length.
    """

    def __init__(self, observations: Observations, covariance: Covariance) -> None:
        signal = covariance.signal or 0.0
        self.variance = signal**2
        self._length = covariance.length or 0.0
        self._ellipsoid = observations.ellipsoid
        self._centre = self._ellipsoid.to_geocentric(observations.latitude[0], observations.longitude[0])
        self._points = self._scaled_points(observations.latitude, observations.longitude)

        # One formula serves both kinds: an observation is is_height·N + direction·∇N, where N is the geoid height and
        # its gradient is per correlation length. A height has no direction, and a deflection is minus the slope.
        axes = local_axes(observations.latitude, observations.longitude) * (-ARC_SECONDS_PER_RADIAN / self._length)
        xi_directions = axes[observations.xi, 0]
        eta_directions = axes[observations.eta, 1]
        height_directions = np.zeros((observations.levelled, 3))
        self._directions = np.vstack([xi_directions, eta_directions, height_directions])
        self._is_height = np.arange(len(axes)) >= 2 * observations.stations

        height_noise = covariance.height_noise or _ANCHOR_NOISE
        deflection_noise = covariance.deflection_noise or 0.0
        self.noise = observations.sigma**2 + np.where(self._is_height, height_noise, deflection_noise) ** 2

    def _scaled_points(self, latitude: Array, longitude: Array) -> Array:
        """Return rows of geocentric X, Y and Z, from the first observation and in correlation lengths."""
        return np.asarray((self._ellipsoid.to_geocentric(latitude, longitude) - self._centre) / self._length)

    def _pair_terms(self, rows: slice, others: Array) -> tuple[Array, Array, Array]:
        """Return three matrices, with a row for each observation in `rows` and a column for each of the `others`.

        `others` are points as `_scaled_points` gives them. The matrices hold the distance s, the decay σ²e⁻ˢ, and the
        offset, which is the dot product of the observation's direction with the vector to the other point.
        """
        points = self._points[rows]
        directions = self._directions[rows]
        # |p − q|² = −2p·q + |p|² + |q|², which rounding can leave just under zero.
        distance = product(-2 * points, others.T)
        distance += (points**2).sum(axis=1)[:, None]
        distance += (others**2).sum(axis=1)
        np.abs(distance, out=distance)
        np.sqrt(distance, out=distance)
        decay = self.variance * np.exp(-distance)
        offset = product(directions, others.T)
        offset -= (directions * points).sum(axis=1)[:, None]
        return distance, decay, offset

    def with_heights(self, latitude: Array, longitude: Array) -> Array:
        """Return the covariances of the observations, in rows, with the geoid heights at some points, in columns."""
        others = self._scaled_points(latitude, longitude)
        count = len(self._points)
        covariances = np.empty((count, len(others)))
        for start in range(0, count, _ROWS_AT_A_TIME):
            rows = slice(start, start + _ROWS_AT_A_TIME)
            # The covariance is the decay times a factor, which is the offset for a deflection and 1 + s for a height.
            distance, decay, factor = self._pair_terms(rows, others)
            is_height = self._is_height[rows]
            factor[is_height] = 1 + distance[is_height]
            np.multiply(decay, factor, out=covariances[rows])
        return covariances

    def _signal_covariances(self, rows: slice, columns: slice) -> Array:
        """Return the covariances of the signal between two ranges of the observations."""
        column_points = self._points[columns]
        column_directions = self._directions[columns]
        column_is_height = self._is_height[columns]
        row_is_height = self._is_height[rows, None]
        # Both offsets lead from the row's point to the column's: one along the row's direction, one along the column's.
        distance, decay, row_offset = self._pair_terms(rows, column_points)
        column_positions = (column_directions * column_points).sum(axis=1)
        column_offset = column_positions - product(self._points[rows], column_directions.T)

        # Between two deflections. Since a height has no direction, this is zero for any other pair.
        factor = product(self._directions[rows], column_directions.T)
        factor -= row_offset * column_offset / (distance + _DISTANCE_FLOOR)
        # Between a deflection and a height.
        factor += row_offset * column_is_height
        # Between a height and a height, or a height and a deflection.
        factor += row_is_height * ((1 + distance) * column_is_height - column_offset)
        return np.asarray(decay * factor)

    def whitener(self, progress: Progress = no_progress) -> Array:
        """Return the lower triangular W with WᵀW = C⁻¹, where C is the observations' covariance of signal plus noise.

        Raises numpy's LinAlgError unless C is positive definite.
        """
        count = len(self._points)
        matrix = np.zeros((count, count))
        for start in range(0, count, _ROWS_AT_A_TIME):
            progress(0.2 * start / count)
            rows = slice(start, start + _ROWS_AT_A_TIME)
            columns = slice(0, start + _ROWS_AT_A_TIME)  # only the lower triangle is read
            matrix[rows, columns] = self._signal_covariances(rows, columns)
        matrix[np.diag_indices(count)] += self.noise
        return linalg.whitener(matrix, stage(progress, 0.2, 1))


def _samples(observations: Observations) -> list[Observations]:
    """Return the sets of observations from which the parameters are estimated: all of them, or three samples."""
    if len(observations.values) <= _ESTIMATION_SIZE:
        return [observations]
    lat, lon = observations.places
    places_per_sample = len(lat) * _ESTIMATION_SIZE // (2 * len(observations.values))
    masks = sample_masks(lat, lon, places_per_sample, east_scale=lambda latitude: np.cos(np.radians(latitude)))
    return [observations.subset(mask) for mask in masks]


def _deviance(sample: Observations, degree: int, covariance: Covariance) -> float:
    """Return minus twice the restricted log-likelihood, which allows for the trend being estimated too.

    Less is better. It is infinite if the parameters give no positive definite covariance.
    """
    try:
        whitener = Field(sample, covariance).whitener()
    except np.linalg.LinAlgError:
        return np.inf
    centre = float(sample.latitude.mean()), float(sample.longitude.mean())
    solution = trend.solve(sample, Basis.spanning(sample, centre, degree), whitener)
    if solution is None:
        return 0.0  # this sample says nothing about the parameters
    log_determinant_of_covariance = -2 * float(np.log(np.diag(whitener)).sum())
    return solution.square_sum + solution.log_determinant + log_determinant_of_covariance


class _SearchRange(NamedTuple):
    """Where the search starts, and its bounds. Each array holds the slope, length, deflection noise and height noise.

    The slope is the signal's σ over the correlation length. The data determine that ratio much better than either of
    its terms, so the search runs on the slope in place of σ.
    """

    start: Array
    lowest: Array
    highest: Array


def _search_range(observations: Observations, misfit: Array) -> _SearchRange:
    """Return a start and bounds that suit the spacing of the places, and the `misfit` that a polynomial leaves."""
    lat, lon = observations.places
    extents = np.ptp(observations.ellipsoid.to_geocentric(lat, lon), axis=0)
    span = float(np.linalg.norm(extents))
    spacing = span / np.sqrt(len(lat))
    deflection_misfit = rms(misfit[observations.slopes])  # NaN without deflections

    length = 2 * spacing
    signal = (
        deflection_misfit / ARC_SECONDS_PER_RADIAN * length
        if observations.stations
        else rms(misfit[observations.heights])
    )
    guess = np.nan_to_num([signal / length, length, deflection_misfit / 3, _STARTING_HEIGHT_NOISE])
    lowest = np.array([_LEAST_SLOPE, spacing / 4, _LEAST_DEFLECTION_NOISE, _LEAST_HEIGHT_NOISE])
    highest = np.array([_GREATEST_SLOPE, span, _GREATEST_DEFLECTION_NOISE, _GREATEST_HEIGHT_NOISE])
    # The search first tries each parameter at its start divided by 2.72. The factor 3 keeps that above the lower bound.
    start = np.clip(guess, 3 * lowest, highest)
    return _SearchRange(start=start, lowest=lowest, highest=highest)


def _fill_in(given: Covariance, estimates: Array, observations: Observations) -> Covariance:
    """Return `given`, with each parameter that is None taken from `estimates`, which are ordered as `_SearchRange`."""
    slope, estimated_length, estimated_deflection_noise, estimated_height_noise = estimates.tolist()
    length = given.length or estimated_length
    deflection_noise = given.deflection_noise or estimated_deflection_noise
    height_noise = given.height_noise or estimated_height_noise
    return Covariance(
        signal=given.signal or slope * length,
        length=length,
        deflection_noise=deflection_noise if observations.stations else None,
        height_noise=height_noise if observations.levelled else None,
    )


def estimate(
    observations: Observations, degree: int, misfit: Array, given: Covariance, progress: Progress = no_progress
) -> Covariance:
    """Return `given`, with each parameter that is None estimated by restricted maximum likelihood.

    `degree` is that of the trend. `misfit` is what a plain polynomial leaves of each observation, and sets the starting
    values. In the result, the noise of a kind of observation that is not there is None.

    Raises `GeodesyError` if a given parameter is not above zero.
    """
    if any(value is not None and not value > 0 for value in given):
        raise refusal("Covariance parameters must be above zero. Leave one empty to have it estimated.")
    search = _search_range(observations, misfit)
    samples = _samples(observations)
    is_free = np.array(
        [
            given.signal is None,
            given.length is None,
            given.deflection_noise is None and observations.stations > 0,
            given.height_noise is None and observations.levelled > 0,
        ]
    )

    def covariance_at(logarithms: Array) -> Covariance:
        """Return the covariance whose free parameters have these logarithms, kept within the bounds."""
        estimates = search.start.copy()
        estimates[is_free] = np.exp(logarithms)
        return _fill_in(given, np.clip(estimates, search.lowest, search.highest), observations)

    def cost(logarithms: Array) -> float:
        covariance = covariance_at(logarithms)
        deviance = sum(_deviance(sample, degree, covariance) for sample in samples)
        # Beyond a bound the deviance no longer changes, so a penalty leads the search back.
        within_bounds = np.clip(logarithms, np.log(search.lowest[is_free]), np.log(search.highest[is_free]))
        excess = logarithms - within_bounds
        return deviance + float(excess @ excess)

    if not is_free.any():
        return covariance_at(np.empty(0))
    return covariance_at(minimise(cost, np.log(search.start[is_free]), progress))
