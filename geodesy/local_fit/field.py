"""A smooth field that interpolates residuals by least-squares collocation, and the estimation of its covariance.

The field gives a shift north and east at any place. It is fitted to the residuals that a Helmert transformation leaves
at the common points, which are known in both systems. Points and residuals are rows of north and east, in metres.

Along each axis, the shifts at two places a distance d apart have the covariance σ²·exp((ε − √(d² + ε²)) / L). Here σ is
the standard deviation of the field, L the correlation length, and ε a distance called the rounding.

Well beyond ε the covariance falls as exp(−d / L), which suits a cadastral register that was converted block by block.
Within ε the sharp peak of that exponential is rounded off. This keeps the field smooth at the common points themselves,
so that the transformation can be inverted and put on a grid. The smoother the data, the larger the estimate of ε.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..numerics import linalg
from ..numerics.arrays import Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from ..numerics.estimation import minimise, sample_masks

_ESTIMATION_SIZE = 600  # points; with more, the covariance is estimated from three samples of half this size
_LEAST_ROUNDING = 10.0  # metres
_LEAST_NOISE = 0.002  # metres
_CELLS_PER_STRIP = 100_000  # this many elements of a matrix stay in the processor's cache
_TINY = 1e-300  # keeps a logarithm finite


class ResidualCovariance(NamedTuple):
    """The covariance function of a field, with every parameter in metres.

    `signal` is σ, the standard deviation of the field. `length` is the correlation length L, and `rounding` is ε.
    `noise` is the standard deviation of the part of a coordinate's residual that no other point shares.
    """

    signal: float
    length: float
    rounding: float
    noise: float

    def between(self, first: Array, second: Array) -> Array:
        """Return the field's covariances in m², with a row for each `first` point and a column for each `second`."""
        # The matrix is large, so it is computed in place, with σ² moved into the exponent.
        values = np.subtract.outer(first[:, 0], second[:, 0]) ** 2
        values += np.subtract.outer(first[:, 1], second[:, 1]) ** 2
        values += self.rounding**2
        np.sqrt(values, out=values)
        values *= -1 / self.length
        values += self.rounding / self.length + 2 * np.log(self.signal)
        return np.asarray(np.exp(values, out=values))

    def whitener(self, points: Array, progress: Progress = no_progress) -> Array:
        """Return the lower triangular W for which WᵀW is the inverse of the points' covariance matrix, noise included.

        Raises numpy's LinAlgError if that matrix is not positive definite.
        """
        matrix = np.empty((len(points), len(points)))
        for rows in row_strips(len(points), len(points), stage(progress, 0, 0.2)):
            matrix[rows] = self.between(points[rows], points)
        matrix[np.diag_indices(len(points))] += self.noise**2
        return linalg.whitener(matrix, stage(progress, 0.2, 1))


def row_strips(rows: int, columns: int, progress: Progress, cells: int = _CELLS_PER_STRIP) -> Iterator[slice]:
    """Yield slices that divide the rows of a matrix into strips of about `cells` elements, reporting progress."""
    height = max(1, cells // columns)
    for start in range(0, rows, height):
        progress(start / rows)
        yield slice(start, start + height)


class ResidualField(NamedTuple):
    """A field of shifts, fitted to the residuals at some `points`.

    The shift at a place is its `covariance` with each of the points, times that point's `weights`, summed. Both arrays
    have a row of north and east for each point.
    """

    covariance: ResidualCovariance
    points: Array
    weights: Array

    def at(self, places: Array, progress: Progress = no_progress) -> Array:
        """Return the shift north and east at each place, in metres."""
        shifts = np.empty(places.shape)
        for rows in row_strips(len(places), len(self.points), progress):
            shifts[rows] = product(self.covariance.between(places[rows], self.points), self.weights)
        return shifts

    def errors(self, places: Array, whitener: Array, progress: Progress = no_progress) -> Array:
        """Return the standard error, in metres, of the shift that the field predicts for a new point at each place.

        One value serves both north and east, and it includes the new point's own noise.

        `whitener` is `covariance.whitener(points)`. It is costly, so the caller computes it once.
        """
        explained_variance = np.empty(len(places))
        for rows in row_strips(len(places), len(self.points), progress, cells=10 * _CELLS_PER_STRIP):
            covariances = self.covariance.between(self.points, places[rows])
            explained_variance[rows] = linalg.whitened_squares(whitener, covariances)
        remaining_variance = np.maximum(self.covariance.signal**2 - explained_variance, 0)
        return np.asarray(np.sqrt(remaining_variance + self.covariance.noise**2))


def _deviance(points: Array, residuals: Array, covariance: ResidualCovariance) -> float:
    """Return minus twice the restricted log-likelihood of a covariance, up to a constant; infinite if it is unusable.

    The likelihood allows for a Helmert transformation, the trend, being fitted too. With each point as the complex
    number z = north + i·east, that transformation is shift + slope·z. So its design matrix has only two columns, and
    one QR factorisation gives both the normal matrix's determinant and the weighted sum of the squared residuals.
    """
    try:
        whitener = covariance.whitener(points)
    except np.linalg.LinAlgError:
        return np.inf
    centred = points - points.mean(axis=0)
    whitened = product(whitener, np.column_stack([np.ones(len(points)), centred, residuals]))
    shift_column = whitened[:, 0]
    slope_column = whitened[:, 1] + 1j * whitened[:, 2]
    residual_column = whitened[:, 3] + 1j * whitened[:, 4]
    _, upper = np.linalg.qr(np.column_stack([shift_column, slope_column, residual_column]))
    shift_norm, slope_norm, residual_norm = np.abs(np.diag(upper))
    trend_term = 4 * np.log(shift_norm * slope_norm + _TINY)
    whitener_term = 4 * np.log(np.diag(whitener)).sum()
    return float(residual_norm**2 + trend_term - whitener_term)


def estimate_covariance(points: Array, residuals: Array, progress: Progress = no_progress) -> ResidualCovariance:
    """Return the covariance that best explains the residuals of a Helmert fit, by restricted maximum likelihood."""
    span = float(np.linalg.norm(np.ptp(points, axis=0)))
    spacing = span / np.sqrt(len(points))
    scatter = max(rms(residuals), _LEAST_NOISE)
    if len(points) > _ESTIMATION_SIZE:
        samples = sample_masks(points[:, 0], points[:, 1], _ESTIMATION_SIZE // 2, lambda _: 1.0)
    else:
        samples = [np.ones(len(points), dtype=bool)]

    # The search is over the logarithms of the parameters. L stays within half the span of the points, so that the field
    # fades to zero outside the area that they cover.
    least_rounding = min(_LEAST_ROUNDING, span / 10)
    lowest = np.log(
        ResidualCovariance(signal=scatter / 100, length=spacing / 4, rounding=least_rounding, noise=_LEAST_NOISE)
    )
    highest = np.log(ResidualCovariance(signal=scatter * 3, length=span / 2, rounding=span / 2, noise=scatter * 3))
    guess = np.log(ResidualCovariance(signal=scatter, length=3 * spacing, rounding=spacing / 2, noise=scatter / 4))

    def covariance_of(logarithms: Array) -> ResidualCovariance:
        return ResidualCovariance(*np.exp(np.clip(logarithms, lowest, highest)).tolist())

    def cost(logarithms: Array) -> float:
        covariance = covariance_of(logarithms)
        deviance = sum(_deviance(points[sample], residuals[sample], covariance) for sample in samples)
        # The search knows no bounds, so a penalty leads it back within them.
        beyond_bounds = logarithms - np.clip(logarithms, lowest, highest)
        return deviance + float(beyond_bounds @ beyond_bounds)

    return covariance_of(minimise(cost, np.clip(guess, lowest, highest), progress))
