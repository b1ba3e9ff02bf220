"""A smooth field of residuals, and the estimation of its covariance.

Each axis has the covariance σ²·exp((ε − √(d² + ε²)) / L). Beyond ε that is the exponential function, which suits a
register that was converted block by block. The rounding within ε keeps the field smooth at the points themselves, so
that it can be inverted and put on a grid; where the data are smooth, the estimate of ε grows.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..numerics import linalg
from ..numerics.arrays import Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from ..numerics.estimation import minimise, sample_masks

_ESTIMATION_SIZE = 600  # points; beyond it, three samples of half as many serve
_LEAST_ROUNDING = 10.0
_LEAST_NOISE = 0.002  # metres
_CELLS = 100_000  # of a matrix at a time, which then stays in the cache


class ResidualCovariance(NamedTuple):
    """σ, L and ε of the model, and the noise of one coordinate, all in metres."""

    signal: float
    length: float
    rounding: float
    noise: float

    def between(self, first: Array, second: Array) -> Array:
        values = np.subtract.outer(first[:, 0], second[:, 0]) ** 2
        values += np.subtract.outer(first[:, 1], second[:, 1]) ** 2
        values += self.rounding**2
        np.sqrt(values, out=values)
        values *= -1 / self.length
        values += self.rounding / self.length + 2 * np.log(self.signal)
        return np.asarray(np.exp(values, out=values))

    def whitener(self, points: Array, progress: Progress = no_progress) -> Array:
        matrix = np.empty((len(points), len(points)))
        for rows in strips(len(points), len(points), stage(progress, 0, 0.2)):
            matrix[rows] = self.between(points[rows], points)
        matrix[np.diag_indices(len(points))] += self.noise**2
        return linalg.whitener(matrix, stage(progress, 0.2, 1))


def strips(rows: int, columns: int, progress: Progress, cells: int = _CELLS) -> Iterator[slice]:
    height = max(1, cells // columns)
    for start in range(0, rows, height):
        progress(start / rows)
        yield slice(start, start + height)


class ResidualField(NamedTuple):
    """The signal at a place is its covariances with the `points` times the `weights`. All is in metres."""

    covariance: ResidualCovariance
    points: Array
    weights: Array

    def at(self, places: Array, progress: Progress = no_progress) -> Array:
        values = np.empty(places.shape)
        for rows in strips(len(places), len(self.points), progress):
            values[rows] = product(self.covariance.between(places[rows], self.points), self.weights)
        return values

    def errors(self, places: Array, whitener: Array, progress: Progress = no_progress) -> Array:
        """The standard deviation along each axis of a new point, its own noise included."""
        explained = np.empty(len(places))
        for rows in strips(len(places), len(self.points), progress, 10 * _CELLS):
            explained[rows] = linalg.whitened_squares(whitener, self.covariance.between(self.points, places[rows]))
        return np.asarray(np.sqrt(np.maximum(self.covariance.signal**2 - explained, 0) + self.covariance.noise**2))


def _deviance(points: Array, residuals: Array, covariance: ResidualCovariance) -> float:
    """Minus twice the restricted log-likelihood. In complex numbers a Helmert transformation is a straight line."""
    try:
        whitener = covariance.whitener(points)
    except np.linalg.LinAlgError:
        return np.inf
    white = product(whitener, np.column_stack([np.ones(len(points)), points - points.mean(axis=0), residuals]))
    _, upper = np.linalg.qr(
        np.column_stack([white[:, 0], white[:, 1] + 1j * white[:, 2], white[:, 3] + 1j * white[:, 4]])
    )
    first, second, rest = np.abs(np.diag(upper))
    return float(rest**2 + 4 * np.log(first * second + 1e-300) - 4 * np.log(np.diag(whitener)).sum())


def estimate(points: Array, residuals: Array, progress: Progress = no_progress) -> ResidualCovariance:
    span = float(np.linalg.norm(np.ptp(points, axis=0)))
    spacing = span / np.sqrt(len(points))
    size = max(rms(residuals), _LEAST_NOISE)
    masks = [np.ones(len(points), dtype=bool)]
    if len(points) > _ESTIMATION_SIZE:
        masks = sample_masks(points[:, 0], points[:, 1], _ESTIMATION_SIZE // 2, lambda _: 1.0)
    # L stays under the size of the district, so that the field does fade outside it.
    lowest = np.log([size / 100, spacing / 4, min(_LEAST_ROUNDING, span / 10), _LEAST_NOISE])
    highest = np.log([size * 3, span / 2, span / 2, size * 3])

    def model(logarithms: Array) -> ResidualCovariance:
        return ResidualCovariance(*np.exp(np.clip(logarithms, lowest, highest)).tolist())

    def cost(logarithms: Array) -> float:
        beyond = logarithms - np.clip(logarithms, lowest, highest)
        return sum(_deviance(points[mask], residuals[mask], model(logarithms)) for mask in masks) + float(
            beyond @ beyond
        )

    return model(minimise(cost, np.clip(np.log([size, 3 * spacing, spacing / 2, size / 4]), lowest, highest), progress))
