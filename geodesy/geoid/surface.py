"""A fitted geoid: how well it fits, and its heights and their standard errors at any position.

The geoid is the sum of up to three parts: a polynomial in x (north) and y (east), called the trend; in collocation, a
random signal for the detail that the trend cannot follow; and a reference geoid, if an existing model was given.

It is fitted to stations, where the north and east components ξ and η of the deflection of the vertical were observed,
and to levelled points, where GNSS and levelling together give the geoid height. A place is either a station or a
levelled point.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .. import datums
from ..areas import Area, sphere_distance
from ..grids import Geoid, Lattice
from ..numerics import linalg
from ..numerics.arrays import Array, Progress, floats, no_progress
from ..numerics.blas import product
from . import collocation, trend
from .degrees import DegreeTrial
from .observations import Observations

# Heights are predicted a batch of points at a time, with progress reported between batches. In collocation, a point's
# error takes about as many operations as the square of the number of observations, so more observations mean a smaller
# batch.
_POLYNOMIAL_BATCH = 8192
_OPERATIONS_PER_BATCH = 8e9
_SMALLEST_BATCH = 64
_LARGEST_BATCH = 1024

_MARGIN_SHARE = 0.1  # of the longer side of the observations' box
_LEAST_MARGIN = 0.05  # degrees, or 3′

# The limits, in metres, of the distance from the observations at which a cell counts as remote.
_LEAST_REMOTE_DISTANCE = 10_000.0
_GREATEST_REMOTE_DISTANCE = 100_000.0
_SAMPLED_CELLS = 40  # at most, along each side of a lattice


@dataclass(frozen=True)
class GeoidFit:
    """A fitted geoid, as `fit_geoid` returns it.

    An array over the observations holds every ξ, then every η, both in arc seconds, and then every height, in metres.
    """

    datum: datums.Datum
    """The datum of its positions, and the ellipsoid that its heights are above."""
    relative: bool
    """Whether it gives only differences of geoid height, because there were no levelled points."""
    observations: Observations
    """What was fitted: the observations on `datum`, less the reference geoid if there is one."""
    residuals: Array
    """Each observation minus its fitted value."""
    loo: Array
    """Leave-one-out errors: each observation minus its prediction from the other places.

    It is NaN where the other places alone do not determine the polynomial.
    """
    suspect: Array
    """A mask of the places that the others contradict: every station, then every levelled point."""
    trials: tuple[DegreeTrial, ...]
    """How well the polynomial fits at each degree that the observations determine."""
    unit_sigma: float
    """The standard deviation of unit weight. It is one in collocation, where the covariance sets the scale."""
    covariance: collocation.Covariance | None
    """The parameters of collocation, as given or estimated. None for a polynomial."""
    _trend: trend.Trend
    _field: collocation.Field | None  # the signal's covariances; None for a polynomial
    _whitener: Array  # W, for which WᵀW is the inverse of the observations' covariance
    _scatter: float  # metres by which levelled points stray from the surface, beyond their stated σ
    _offset: float  # metres added to every height, which set the level of a relative geoid
    _reference: Geoid | None

    @property
    def chosen(self) -> DegreeTrial:
        """The trial of the degree that is used."""
        return next(trial for trial in self.trials if trial.degree == self._trend.basis.degree)

    @property
    def origin(self) -> tuple[float, float]:
        """The latitude and longitude at which the polynomial's x and y are zero."""
        return self._trend.basis.origin_latitude, self._trend.basis.origin_longitude

    @property
    def tilt(self) -> Array:
        """The offsets in ξ and in η, in arc seconds, that all stations have beyond the geoid's own slopes.

        They are solved for only if stations and levelled points were both given, and only one of the two on a
        geocentric datum, since the datum shift between them leaves a tilt in doubt. Otherwise the array is empty.
        """
        return self._trend.coefficients[self._trend.terms :]

    @property
    def _polynomial_coefficients(self) -> Array:
        """The trend's coefficients without the tilt."""
        return self._trend.coefficients[: self._trend.terms]

    @property
    def _polynomial_root(self) -> Array:
        """A matrix R with a row for each coefficient. R @ R.T is their covariance, if `unit_sigma` is one."""
        return self._trend.root[: self._trend.terms]

    def coefficients(self, unit: float = 100_000.0) -> tuple[Array, Array, Array]:
        """Return three arrays over the polynomial's terms xⁱyʲ: rows of (i, j), coefficients, and standard errors.

        Coefficients and errors are in metres, for x and y in units of `unit` metres.
        """
        basis = self._trend.basis
        factors = basis.per_unit(unit)
        errors = self.unit_sigma * np.linalg.norm(self._polynomial_root, axis=1)
        return basis.powers, self._polynomial_coefficients * factors, errors * factors

    def at(
        self, latitude: ArrayLike, longitude: ArrayLike, errors: bool = True, progress: Progress = no_progress
    ) -> tuple[Array, Array]:
        """Return the geoid height and its standard error, in metres, at positions in degrees on `datum`.

        Both are NaN outside the reference geoid's grid. The errors are slow to compute, and are left NaN unless
        `errors` is true.

        A polynomial's error is that of equations 20-22 of Baick, Mock and Lee, "A Study on Astro-Geodetic Geoid in
        Korea". On deflections alone it greatly understates the error of a real geoid, since it leaves out all that a
        polynomial cannot follow. Collocation's error also includes the part of the signal that the data do not
        determine. Both methods add the levelled points' unexplained scatter, since a new point will show it too.
        """
        lat, lon = floats(latitude, longitude)
        flat_lat = lat.ravel()
        flat_lon = lon.ravel()
        height = np.empty(lat.size)
        variance = np.empty(lat.size)
        batch_size = self._batch_size()
        for start in range(0, lat.size, batch_size):
            progress(start / lat.size)
            batch = slice(start, start + batch_size)
            height[batch], variance[batch] = self._predict(flat_lat[batch], flat_lon[batch], errors)
        wanted_variance = variance.reshape(lat.shape) if errors else None
        return self._restore(lat, lon, height.reshape(lat.shape), wanted_variance)

    def _batch_size(self) -> int:
        if self._field is None:
            return _POLYNOMIAL_BATCH
        operations_per_point = len(self._whitener) ** 2
        return int(np.clip(_OPERATIONS_PER_BATCH / operations_per_point, _SMALLEST_BATCH, _LARGEST_BATCH))

    def _predict(self, latitude: Array, longitude: Array, errors: bool) -> tuple[Array, Array]:
        """Return each point's fitted height in metres, and its variance before scaling by `unit_sigma` squared.

        The height still lacks the reference geoid and `_offset`, which `_restore` adds.

        Unless `errors` is true, the variance lacks its slow part and must not be used.
        """
        terms = self._trend.basis.values(latitude, longitude)
        height = terms @ self._polynomial_coefficients
        # A row for each point, whose squares add up to the variance that is due to the coefficients.
        trend_errors = terms @ self._polynomial_root
        signal_variance = np.zeros(len(latitude))
        if self._field is not None:
            # Between the signal in each observation and the signal's height at each point: (observations, points).
            covariances = self._field.with_heights(latitude, longitude)
            height += product(covariances.T, self._trend.weighted_misfit)
            # The signal is predicted from what the polynomial leaves over, so it makes up for part of that one's error.
            trend_errors -= product(covariances.T, self._trend.influence)
            if errors:
                signal_variance = self._field.variance - linalg.whitened_squares(self._whitener, covariances)
        return height, signal_variance + (trend_errors**2).sum(axis=1)

    def on_grid(
        self, latitudes: Array, longitudes: Array, errors: bool = True, progress: Progress = no_progress
    ) -> tuple[Array, Array]:
        """Return what `at` does, for `latitudes` of shape (rows, 1) and `longitudes` of shape (1, columns).

        For a polynomial this is much faster than `at`, since each term is a factor that depends only on the row times
        a factor that depends only on the column.
        """
        if self._field is not None:
            return self.at(latitudes, longitudes, errors, progress)
        by_row, by_column = self._trend.basis.separated(latitudes.ravel(), longitudes.ravel())
        variance = self._variance_on_grid(by_row, by_column) if errors else None
        height = product(self._polynomial_coefficients @ by_row, by_column)
        return self._restore(latitudes, longitudes, height, variance)

    def _variance_on_grid(self, by_row: Array, by_column: Array) -> Array:
        """Return the polynomial's variance in each cell, from the factors that `Basis.separated` gives.

        `by_row` has the shape (rows, terms, powers), and `by_column` the shape (powers, columns).

        The terms in a cell are `by_row[row] @ by_column[:, column]`. So the variance is cᵀQc, where the matrix Q
        depends only on the row and the vector c only on the column. With each Q and each ccᵀ flattened, the whole grid
        is one matrix product.
        """
        row_errors = self._polynomial_root.T @ by_row
        row_matrices = row_errors.transpose(0, 2, 1) @ row_errors
        column_matrices = by_column[:, None] * by_column
        return product(row_matrices.reshape(len(by_row), -1), column_matrices.reshape(-1, by_column.shape[1]))

    def _restore(self, latitude: Array, longitude: Array, height: Array, variance: Array | None) -> tuple[Array, Array]:
        """Add the offset and the reference geoid to `height`, in place, and return it with its standard error.

        The standard error is from `variance`, scaled by `unit_sigma` squared, and the levelled points' scatter. It is
        NaN if `variance` is None.
        """
        height += self._offset
        if self._reference is not None:
            height += self._reference.height_above(self.datum, latitude, longitude)
        if variance is None:
            return height, np.broadcast_to(np.nan, height.shape)
        error = np.sqrt(self.unit_sigma**2 * np.maximum(variance, 0) + self._scatter**2)
        return height, np.where(np.isnan(height), np.nan, error)

    def default_area(self) -> Area:
        """Return the box around every observation, with a margin of a tenth of its longer side, and at least 3′."""
        area = Area.around(*self.observations.places)
        longer_side = max(area.east - area.west, area.north - area.south)
        return area.grown(max(_LEAST_MARGIN, _MARGIN_SHARE * longer_side))

    def remote_share(self, lattice: Lattice) -> tuple[float, float]:
        """Return the share of a lattice's cells that are far from every observation, and the metres that count as far.

        That distance is about the spacing of the observations, but between 10 and 100 km. The share is from a sample of
        at most 40 × 40 cells.
        """
        lat, lon = self.observations.places
        area = Area.around(lat, lon)
        diagonal = float(sphere_distance(area.south, area.west, area.north, area.east))
        spacing = diagonal / np.sqrt(len(lat))
        remote_distance = min(_GREATEST_REMOTE_DISTANCE, max(_LEAST_REMOTE_DISTANCE, spacing))

        places = self.datum.ellipsoid.to_geocentric(lat, lon)
        row_step = 1 + lattice.rows // _SAMPLED_CELLS
        column_step = 1 + lattice.columns // _SAMPLED_CELLS
        latitudes = lattice.latitudes[::row_step]
        longitudes = lattice.longitudes[::column_step]
        remote_cells = 0
        for cells in self.datum.ellipsoid.to_geocentric(latitudes[:, None], longitudes):
            squared_distances = (places**2).sum(axis=1) - 2 * cells @ places.T + (cells**2).sum(axis=1)[:, None]
            is_remote = squared_distances.min(axis=1) > remote_distance**2
            remote_cells += int(is_remote.sum())
        return remote_cells / (len(latitudes) * len(longitudes)), remote_distance
