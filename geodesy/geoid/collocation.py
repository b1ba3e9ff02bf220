"""The covariance of the geoid about its trend, and the estimation of its parameters.

The model is the second-order Markov function σ²(1 + s)e⁻ˢ, with s the straight distance between two points of the
ellipsoid over the correlation length. It is twice differentiable, so the covariances of slopes follow from it, and it
is positive definite over any area.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..ellipsoids import local_axes
from ..messages import refusal
from ..numerics import linalg
from ..numerics.arrays import ARC_SECONDS, Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from ..numerics.estimation import minimise, sample_masks
from . import trend
from .observations import Observations
from .polynomial import Basis

# Parameters come from all the data up to this many observations, and from three samples of half that beyond it.
_ESTIMATION_SIZE = 1000
_LEAST_DEFLECTION_NOISE = 0.02
_LEAST_HEIGHT_NOISE = 0.002
_ANCHOR_NOISE = 1e-4


class Covariance(NamedTuple):
    """The model's parameters; None asks for an estimate. Noise is added to any σ given with the observations."""

    signal: float | None = None
    """Standard deviation of the geoid about the trend, in metres."""
    length: float | None = None
    """Correlation length in metres."""
    deflection_noise: float | None = None
    height_noise: float | None = None


class Field:
    """Covariances among a set of observations, and between them and the geoid height elsewhere."""

    def __init__(self, observations: Observations, covariance: Covariance) -> None:
        signal, length, deflection_noise, height_noise = (value or 0.0 for value in covariance)
        self.variance = signal**2
        self._length = length
        self._observations = observations
        self._centre = observations.ellipsoid.to_geocentric(observations.latitude[0], observations.longitude[0])
        self._points = self._scaled(observations.latitude, observations.longitude)
        # An observation is is_height·N + direction·∇N, with the gradient per correlation length.
        axes = local_axes(observations.latitude, observations.longitude) * (-ARC_SECONDS / length)
        self._directions = np.vstack(
            [axes[observations.xi, 0], axes[observations.eta, 1], 0 * axes[observations.heights, 2]]
        )
        self._is_height = np.arange(len(axes)) >= 2 * observations.stations
        self.noise = (
            observations.sigma**2 + np.where(self._is_height, height_noise or _ANCHOR_NOISE, deflection_noise) ** 2
        )

    def _scaled(self, latitude: Array, longitude: Array) -> Array:
        return np.asarray(
            (self._observations.ellipsoid.to_geocentric(latitude, longitude) - self._centre) / self._length
        )

    def _towards(self, rows: slice, others: Array) -> tuple[Array, Array, Array]:
        """Distance s, σ²e⁻ˢ, and the offset to each other point along each observation's direction."""
        points = self._points[rows]
        directions = self._directions[rows]
        distance = product(-2 * points, others.T)
        distance += (points**2).sum(axis=1)[:, None]
        distance += (others**2).sum(axis=1)
        np.sqrt(np.abs(distance, out=distance), out=distance)
        along = product(directions, others.T)
        along -= (directions * points).sum(axis=1)[:, None]
        return distance, self.variance * np.exp(-distance), along

    def with_heights(self, latitude: Array, longitude: Array) -> Array:
        """A row for each observation, a column for the geoid height at each point."""
        others = self._scaled(latitude, longitude)
        count = len(self._points)
        result = np.empty((count, len(others)))
        for start in range(0, count, 64):  # small enough for the cache
            rows = slice(start, start + 64)
            distance, decay, along = self._towards(rows, others)
            heights = self._is_height[rows]
            along[heights] = 1 + distance[heights]
            np.multiply(decay, along, out=result[rows])
        return result

    def whitener(self, progress: Progress = no_progress) -> Array:
        """The whitener of signal plus noise."""
        count = len(self._points)
        matrix = np.zeros((count, count))
        for start in range(0, count, 64):
            progress(0.2 * start / count)
            rows = slice(start, start + 64)
            columns = slice(0, start + 64)  # only the lower triangle is read
            points = self._points[columns]
            directions = self._directions[columns]
            is_height = self._is_height[columns]
            distance, decay, along = self._towards(rows, points)
            back = (directions * points).sum(axis=1) - product(self._points[rows], directions.T)
            block = product(self._directions[rows], directions.T) - along * back / (distance + 1e-9) + along * is_height
            block += self._is_height[rows, None] * ((1 + distance) * is_height - back)
            matrix[rows, columns] = decay * block
        matrix[np.diag_indices(count)] += self.noise
        return linalg.whitener(matrix, stage(progress, 0.2, 1))


def _samples(observations: Observations) -> list[Observations]:
    if len(observations.values) <= _ESTIMATION_SIZE:
        return [observations]
    lat, lon = observations.places
    size = len(lat) * _ESTIMATION_SIZE // (2 * len(observations.values))
    return list(map(observations.subset, sample_masks(lat, lon, size, lambda middle: np.cos(np.radians(middle)))))


def _deviance(sample: Observations, degree: int, covariance: Covariance) -> float:
    """Minus twice the restricted log-likelihood, which allows for the trend being estimated too."""
    try:
        whitener = Field(sample, covariance).whitener()
    except np.linalg.LinAlgError:
        return np.inf
    centre = float(sample.latitude.mean()), float(sample.longitude.mean())
    solved = trend.solve(sample, Basis.spanning(sample, centre, degree), whitener)
    if solved is None:
        return 0.0  # this sample says nothing about the parameters
    return solved.square_sum + solved.log_determinant - 2 * float(np.log(np.diag(whitener)).sum())


def estimate(
    observations: Observations, degree: int, misfit: Array, given: Covariance, progress: Progress = no_progress
) -> Covariance:
    """Fill in the parameters that `given` leaves open, by restricted maximum likelihood.

    `misfit` is what a plain polynomial leaves; it sets the starting values.
    """
    if any(value is not None and not value > 0 for value in given):
        raise refusal("Covariance parameters must be above zero. Leave one empty to have it estimated.")
    lat, lon = observations.places
    span = float(np.linalg.norm(np.ptp(observations.ellipsoid.to_geocentric(lat, lon), axis=0)))
    spacing = span / np.sqrt(len(lat))
    samples = _samples(observations)
    slope_misfit = rms(misfit[observations.slopes])
    height_misfit = rms(misfit[observations.heights])
    signal = slope_misfit / ARC_SECONDS * 2 * spacing if observations.stations else height_misfit
    # The data fix the slope σ/length much better than either alone, so the search runs on the slope.
    lowest = np.array([1e-9, spacing / 4, _LEAST_DEFLECTION_NOISE, _LEAST_HEIGHT_NOISE])
    highest = np.array([1e-3, span, 100.0, 10.0])
    start = np.clip(np.nan_to_num([signal / (2 * spacing), 2 * spacing, slope_misfit / 3, 0.03]), 3 * lowest, highest)
    used = (True, True, observations.stations > 0, observations.levelled > 0)
    free = np.array([value is None and wanted for value, wanted in zip(given, used)])

    def parameters(logarithms: Array) -> Covariance:
        values = start.copy()
        values[free] = np.exp(logarithms)
        slope, length, deflection_noise, height_noise = (float(value) for value in np.clip(values, lowest, highest))
        length = given.length or length
        return Covariance(
            given.signal or slope * length,
            length,
            (given.deflection_noise or deflection_noise) if used[2] else None,
            (given.height_noise or height_noise) if used[3] else None,
        )

    def cost(logarithms: Array) -> float:
        beyond = logarithms - np.clip(logarithms, np.log(lowest[free]), np.log(highest[free]))
        return sum(_deviance(sample, degree, parameters(logarithms)) for sample in samples) + float(beyond @ beyond)

    return parameters(minimise(cost, np.log(start[free]), progress) if free.any() else np.empty(0))
