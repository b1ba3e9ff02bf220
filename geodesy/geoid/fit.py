"""Fitting a geoid: bring the observations to one datum, remove the reference, solve, and predict."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from .. import datums
from ..areas import Area, sphere_distance
from ..grids import Geoid, Lattice
from ..messages import refusal
from ..numerics import linalg
from ..numerics.arrays import Array, Progress, floats, no_progress, rms, stage
from ..numerics.blas import product
from . import collocation, trend
from .observations import Deflections, Levelled, Observations, check_count
from .polynomial import MAX_DEGREE, Basis

# The national shift's rotations tilt the vertical in Korea by 0.55″, so deflections carried over from Bessel may
# lean against GNSS heights by about that much. The tilt is solved for, with this prior σ in arc seconds.
_DATUM_TILT = 1.0
_USUAL_DEFLECTION_SIGMA = 1.0
_USUAL_HEIGHT_SIGMA = 0.05


class DegreeTrial(NamedTuple):
    """How one degree fits: arc seconds per component for deflections, metres for heights; NaN for a kind not there."""

    degree: int
    terms: int
    rms: float
    loo_rms: float
    height_rms: float
    height_loo_rms: float


@dataclass(frozen=True)
class GeoidFit:
    """A fitted geoid. Arrays over observations hold every ξ, then every η, then every height."""

    datum: datums.Datum
    relative: bool
    observations: Observations
    """On `datum`, less the reference."""
    residuals: Array
    """Observed minus fitted."""
    loo: Array
    """Observed minus predicted from the other places."""
    suspect: Array
    """Which places the others contradict: every station, then every levelled point."""
    trials: tuple[DegreeTrial, ...]
    unit_sigma: float
    covariance: collocation.Covariance | None
    _trend: trend.Trend
    _field: collocation.Field | None
    _whitener: Array
    _scatter: float
    _offset: float
    _reference: Geoid | None

    @property
    def chosen(self) -> DegreeTrial:
        return next(trial for trial in self.trials if trial.degree == self._trend.basis.degree)

    @property
    def origin(self) -> tuple[float, float]:
        return self._trend.basis.origin_latitude, self._trend.basis.origin_longitude

    @property
    def tilt(self) -> Array:
        """The ξ and η common to all stations, if they came on another datum than the heights; else empty."""
        return self._trend.coefficients[self._trend.terms :]

    def coefficients(self, unit: float = 100_000.0) -> tuple[Array, Array, Array]:
        """Powers of x and y, values and standard errors in metres, for x and y in units of `unit` metres."""
        solved = self._trend
        factors = self._trend.basis.per_unit(unit)
        errors = self.unit_sigma * np.linalg.norm(solved.root[: solved.terms], axis=1)
        return solved.basis.powers, solved.coefficients[: solved.terms] * factors, errors * factors

    def at(
        self, latitude: ArrayLike, longitude: ArrayLike, errors: bool = True, progress: Progress = no_progress
    ) -> tuple[Array, Array]:
        """Geoid height at positions on `datum`, and its standard error, which is slow and left NaN unless `errors`.

        The polynomial's error is the paper's eq. 20-22, and collocation adds the signal that the data leave open.
        Both add the levelled points' unexplained scatter, since a new point will show it too.
        """
        (lat, lon) = floats(latitude, longitude)
        solved = self._trend
        height = np.empty(lat.size)
        variance = np.empty(lat.size)
        flat_lat = lat.ravel()
        flat_lon = lon.ravel()
        count = len(self._whitener)
        tile = 8192 if self._field is None else int(np.clip(8e9 / count**2, 64, 1024))
        for start in range(0, lat.size, tile):
            progress(start / lat.size)
            part = slice(start, start + tile)
            terms = solved.basis.values(flat_lat[part], flat_lon[part])
            height[part] = terms @ solved.coefficients[: solved.terms]
            variance[part] = 0
            spread = terms @ solved.root[: solved.terms]
            if self._field is not None:
                cross = self._field.with_heights(flat_lat[part], flat_lon[part])
                height[part] += product(cross.T, solved.weighted_misfit)
                spread -= product(cross.T, solved.influence)
                if errors:
                    variance[part] = self._field.variance - linalg.whitened_squares(self._whitener, cross)
            variance[part] += (spread**2).sum(axis=1)
        return self._restored(lat, lon, height.reshape(lat.shape), variance.reshape(lat.shape) if errors else None)

    def on_grid(
        self, latitudes: Array, longitudes: Array, errors: bool = True, progress: Progress = no_progress
    ) -> tuple[Array, Array]:
        """The same as `at` for a column of latitudes and a row of longitudes, but much faster for a polynomial."""
        if self._field is not None:
            return self.at(latitudes, longitudes, errors, progress)
        solved = self._trend
        variance = None
        by_row, by_column = solved.basis.separated(latitudes.ravel(), longitudes.ravel())
        if errors:
            spread = solved.root[: solved.terms].T @ by_row
            products = (by_column[:, None] * by_column).reshape(-1, by_column.shape[1])
            variance = product((spread.transpose(0, 2, 1) @ spread).reshape(len(by_row), -1), products)
        height = product(solved.coefficients[: solved.terms] @ by_row, by_column)
        return self._restored(latitudes, longitudes, height, variance)

    def _restored(
        self, latitude: Array, longitude: Array, height: Array, variance: Array | None
    ) -> tuple[Array, Array]:
        height += self._offset
        if self._reference is not None:
            height += self._reference.height_above(self.datum, latitude, longitude)
        if variance is None:
            return height, np.broadcast_to(np.nan, height.shape)
        return height, np.where(
            np.isnan(height), np.nan, np.sqrt(self.unit_sigma**2 * np.maximum(variance, 0) + self._scatter**2)
        )

    def default_area(self) -> Area:
        """Every observation, with a margin of a tenth of their spread, and at least 3′."""
        area = Area.around(*self.observations.places)
        return area.grown(max(0.05, 0.1 * max(area.east - area.west, area.north - area.south)))

    def remote_share(self, lattice: Lattice) -> tuple[float, float]:
        """The share of cells far from every observation, and the distance in metres that counts as far."""
        lat, lon = self.observations.places
        area = Area.around(lat, lon)
        diagonal = float(sphere_distance(area.south, area.west, area.north, area.east))
        limit = min(100_000.0, max(10_000.0, diagonal / np.sqrt(len(lat))))
        points = self.datum.ellipsoid.to_geocentric(lat, lon)
        rows = lattice.latitudes[:: 1 + lattice.rows // 40]
        columns = lattice.longitudes[:: 1 + lattice.columns // 40]
        remote = 0
        for cells in self.datum.ellipsoid.to_geocentric(rows[:, None], columns):
            squares = (points**2).sum(axis=1) - 2 * cells @ points.T + (cells**2).sum(axis=1)[:, None]
            remote += int((squares.min(axis=1) > limit**2).sum())
        return remote / (len(rows) * len(columns)), limit


def _check_geometry(observations: Observations, degree: int) -> None:
    lat, lon = observations.places
    needed = (degree + 1) * (degree + 2) // 2 + (1 if observations.levelled else 0)
    if len(lat) < 3 or len(observations.values) < needed:
        raise refusal(
            "Degree {degree} needs at least {stations} deflection stations or {points} levelled points, and there "
            "are {have_stations} and {have_points}. Add stations or lower DEGREE.",
            degree=degree,
            stations=max(3, -(-(degree + 1) * (degree + 2) // 4)),
            points=(degree + 1) * (degree + 2) // 2 + 1,
            have_stations=observations.stations,
            have_points=observations.levelled,
        )
    # A row of stations may be straight on the ground, or straight in latitude and longitude.
    ground = observations.ellipsoid.to_geocentric(lat, lon)
    up = ground.mean(axis=0) / np.linalg.norm(ground.mean(axis=0))
    for points in (ground - np.outer(ground @ up, up), np.column_stack([lat, lon * np.cos(np.radians(lat.mean()))])):
        spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
        if spread[1] <= 0.01 * spread[0] + 1e-9:
            raise refusal(
                "The stations are collinear: they lie on one line, so the surface beside it is unknown. "
                "At least three stations that are not on one line are needed; add some to either side."
            )


def _solve_weighted(observations: Observations, basis: Basis) -> tuple[trend.Trend, Array] | None:
    """Weighted least squares. With both kinds of observation, each kind's variance is estimated in turn."""
    usual = np.full(len(observations.values), _USUAL_HEIGHT_SIGMA)
    usual[observations.slopes] = _USUAL_DEFLECTION_SIGMA
    weights = 1 / np.where(observations.sigma > 0, observations.sigma, usual)
    for _ in range(8 if observations.stations and observations.levelled else 0):
        solved = trend.solve(observations, basis, weights)
        if solved is None:
            return None
        redundancy = 1 - ((solved.influence / weights[:, None]) ** 2).sum(axis=1)
        for kind in (observations.slopes, observations.heights):
            if redundancy[kind].sum() >= 3:
                variance = ((solved.misfit * weights)[kind] ** 2).sum() / redundancy[kind].sum()
                weights[kind] = np.minimum(weights[kind] / np.sqrt(variance + 1e-12), 50 / usual[kind])
    solved = trend.solve(observations, basis, weights)
    return None if solved is None else (solved, weights)


class _Candidate(NamedTuple):
    trial: DegreeTrial
    solved: trend.Trend
    whitener: Array
    residuals: Array
    loo: Array

    def cost(self, observations: Observations) -> float:
        """Leave-one-out error over both kinds, made unit-free by logarithms; infinite if a place cannot be left out."""
        kinds = ((2 * observations.stations, self.trial.loo_rms), (observations.levelled, self.trial.height_loo_rms))
        cost = sum(count * np.log(error + 1e-4) for count, error in kinds if count > 1)
        return float(cost) if np.isnan(self.loo).sum() <= (observations.levelled == 1) else np.inf


def _candidate(
    observations: Observations, solved: trend.Trend, whitener: Array, residuals: Array, loo: Array
) -> _Candidate:
    count = len(observations.values)  # an anchor, if there is one, is cut off here
    residuals = residuals[:count]
    loo = loo[:count]
    figures = (rms(values[kind]) for kind in (observations.slopes, observations.heights) for values in (residuals, loo))
    return _Candidate(DegreeTrial(solved.basis.degree, solved.terms, *figures), solved, whitener, residuals, loo)


def _polynomials(observations: Observations, origin: tuple[float, float], progress: Progress) -> dict[int, _Candidate]:
    found = {}
    for degree in range(1, MAX_DEGREE + 1):
        progress(degree / MAX_DEGREE)
        result = _solve_weighted(observations, Basis.spanning(observations, origin, degree))
        if result is not None:
            solved, weights = result
            errors = trend.leave_one_out(observations, solved, trend.precision(observations, weights))
            found[degree] = _candidate(observations, solved, weights, solved.misfit, errors)
    return found


def _collocations(
    observations: Observations, origin: tuple[float, float], covariance: collocation.Covariance, progress: Progress
) -> tuple[dict[int, _Candidate], collocation.Field]:
    anchored = observations.anchored(*origin)
    found = {}
    field = collocation.Field(anchored, covariance)
    try:
        whitener = field.whitener(stage(progress, 0, 0.8))
    except np.linalg.LinAlgError:
        raise refusal(
            "The covariance parameters leave the solution unstable. Raise the noise, or shorten the length."
        ) from None
    weights = trend.precision(anchored, whitener)
    for degree in range(1, MAX_DEGREE + 1):
        progress(0.8 + 0.2 * degree / MAX_DEGREE)
        solved = trend.solve(anchored, Basis.spanning(anchored, origin, degree), whitener)
        if solved is not None:
            errors = trend.leave_one_out(anchored, solved, weights)
            found[degree] = _candidate(observations, solved, whitener, field.noise * solved.weighted_misfit, errors)
    progress(1)
    return found, field


def _pick(candidates: dict[int, _Candidate], degree: int, observations: Observations) -> _Candidate:
    if not degree and candidates:
        return min(candidates.values(), key=lambda candidate: candidate.cost(observations))
    if degree not in candidates:
        raise refusal(
            "The stations do not determine a surface of degree {degree}: too many coincide or line up. "
            "Add stations spread over the area, or lower DEGREE.",
            degree=degree or 1,
        )
    return candidates[degree]


def _scatter(observations: Observations, trial: DegreeTrial) -> float:
    """How far levelled points stray from a polynomial, beyond the σ given with them."""
    stated = rms(observations.sigma[observations.heights])
    # Residuals understate it by as much as leave-one-out errors overstate it.
    return float(np.sqrt(np.fmax(0.0, trial.height_rms * trial.height_loo_rms - stated**2)))


def _reduced(
    deflections: Deflections | None, levelled: Levelled | None, reference: Geoid | None
) -> tuple[datums.Datum, Observations]:
    lead = levelled or (reference if deflections else None) or deflections
    if lead is None:
        raise refusal("There is nothing to fit. Give INPUT, HEIGHTS or both.")
    datum = lead.datum
    slopes = deflections and deflections.on(lead.datum)
    if reference is not None:
        slopes = slopes and slopes.minus(reference)
        levelled = levelled and levelled.minus(reference)
    observations = Observations.join(datum.ellipsoid, slopes, levelled)
    if not np.isfinite([observations.latitude, observations.longitude, observations.values, observations.sigma]).all():
        raise refusal("Some observations are missing, or lie off the reference geoid. Leave them out.")
    if deflections and levelled and deflections.datum.is_geocentric != datum.is_geocentric:
        observations = observations._replace(tilt_sigma=_DATUM_TILT)
    return datum, observations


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
    """Fit a polynomial, or with `covariance` (even an empty one) a polynomial trend and collocation.

    Degree 0 picks the degree by leave-one-out. The result is on the datum of the levelled points, else of the
    reference, else of the deflections. Without levelled points it is `origin_height` at the origin (by default the
    centre of the observations), above the reference if there is one, and counts as relative.
    """
    if not 0 <= degree <= MAX_DEGREE:
        raise refusal("DEGREE is {degree}; use 1 to 7, or 0 to have it chosen.", degree=degree)
    datum, observations = _reduced(deflections, levelled, reference)
    if covariance is not None:
        check_count(observations.stations, observations.levelled)
    _check_geometry(observations, degree or 1)
    lat, lon = (float(axis.mean()) if given is None else given for given, axis in zip(origin, observations.places))
    candidates = _polynomials(observations, (lat, lon), stage(progress, 0, 0.05))
    field = None
    if covariance is not None:
        plain = _pick(candidates, degree or (2 if 2 in candidates else 1), observations).solved
        covariance = collocation.estimate(
            observations, plain.basis.degree, plain.misfit, covariance, stage(progress, 0.05, 0.6)
        )
        candidates, field = _collocations(observations, (lat, lon), covariance, stage(progress, 0.6, 1))
    best = _pick(candidates, degree, observations)
    return GeoidFit(
        datum,
        levelled is None,
        observations,
        best.residuals,
        best.loo,
        trend.suspects(observations, best.solved, best.whitener, stage(progress, 1, 1)),
        tuple(candidate.trial for candidate in candidates.values()),
        1.0 if field else float(np.sqrt(best.solved.square_sum / best.solved.freedom)),
        covariance,
        best.solved,
        field,
        best.whitener,
        (covariance.height_noise or 0.0) if covariance else _scatter(observations, best.trial),
        origin_height if levelled is None else 0.0,
        reference,
    )
