"""Fitting the regional models.

A residual that a neighbour shares is the region's, and never a blunder. A point that stands alone is kept out of a
first fit, and is a blunder only if it misses that by more than the tolerance and by four times its expected error.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from . import plane
from .field import ResidualField, estimate, strips
from .plane import PlaneFit
from .transformations import Blocks, Collocation, Transformation

MODELS = ("blocks", "collocation")
MOST_POINTS = 10_000
_FEWEST_POINTS = 8
_NEIGHBOURS = 8
_SAME_POINT = 1.0  # metres; a row that is entered twice does not vouch for itself


class RegionalFit(NamedTuple):
    """`fit` has the whole model's residuals and its Helmert part's parameters. `errors` are σ of `leave_one_out`."""

    transformation: Transformation
    fit: PlaneFit
    errors: Array


def check_count(points: int) -> None:
    if points > MOST_POINTS:
        raise refusal("Collocation takes at most {limit:,} common points. Fit district by district.", limit=MOST_POINTS)


def _alone(places: Array, residuals: Array, tolerance: float, progress: Progress) -> Array:
    """Which points differ from each of their nearest neighbours by more than the tolerance, and more than is usual."""
    nearest = np.empty(len(places))
    count = min(_NEIGHBOURS, len(places) - 1)
    for rows in strips(len(places), len(places), progress):
        apart = np.abs(np.subtract.outer(places[rows] @ [1, 1j], places @ [1, 1j]))
        apart[apart < _SAME_POINT] = np.inf
        neighbours = np.argpartition(apart, count - 1, axis=1)[:, :count]
        differences = np.linalg.norm(residuals[neighbours] - residuals[rows, None], axis=2)
        nearest[rows] = np.where(np.isfinite(np.take_along_axis(apart, neighbours, 1)), differences, np.inf).min(axis=1)
    return np.asarray(nearest > max(tolerance, 4 * float(np.median(nearest))))


def _helmert_changes(places: Array, residuals: Array, used: Array) -> tuple[Array, Array]:
    """In complex numbers: the design, and for each point how the parameters change when the fit does without it."""
    offsets = (places - places[used].mean(axis=0)) @ [1, 1j]
    design = np.column_stack([np.ones(len(places)), offsets])
    gains = design.conj() / (np.abs(design[used]) ** 2).sum(axis=0)
    redundancy = 1 - (design * gains).sum(axis=1).real
    left_out = np.where(used, residuals @ [1, 1j], 0) / np.where((redundancy > 1e-9) | ~used, redundancy, np.nan)
    return design, -gains * left_out[:, None]


def _rows(values: Array) -> Array:
    return np.column_stack([values.real, values.imag])


def _helmert_of(source: Array, target: Array, used: Array, unit: float) -> tuple[PlaneFit, Array]:
    fit = plane.fit(source[used], target[used], "helmert", np.inf, unit)
    return fit, target - fit.transformation.forward(source)


def _blocks(source: Array, target: Array, names: Array, used: Array, unit: float) -> RegionalFit:
    helmert, leftover = _helmert_of(source, target, used, unit)
    labels, block = np.unique(names, return_inverse=True)
    design, changes = _helmert_changes(source * unit, leftover, used)
    values = np.column_stack([leftover @ [1, 1j], design])
    sums = np.zeros((len(labels), 3), dtype=complex)
    np.add.at(sums, block[used], values[used])
    counts = np.bincount(block[used], minlength=len(labels))
    shifts = _rows(sums[:, 0] / np.maximum(counts, 1))
    others = counts[block] - used
    apart = values - (sums[block] - values * used[:, None]) / np.maximum(others, 1)[:, None]
    left_out = _rows(np.where(others > 0, apart[:, 0] - (apart[:, 1:] * changes).sum(axis=1), complex(np.nan, np.nan)))
    residuals = leftover - shifts[block]
    freedom = max(0, 2 * int(used.sum()) - 2 * int((counts > 0).sum()) - 2)
    sigma = float(np.sqrt((residuals[used] ** 2).sum() / freedom)) if freedom else np.nan
    errors = np.where(others > 0, sigma * np.sqrt(1 + 1 / np.maximum(others, 1)), rms(leftover[used]))
    fit = helmert._replace(residuals=residuals, leave_one_out=left_out, outlier=~used, freedom=freedom, sigma=sigma)
    known = {str(label): shift for label, shift, count in zip(labels, shifts, counts) if count}
    return RegionalFit(Blocks(helmert.transformation, known), fit, errors)


def _blunders(first: RegionalFit, tolerance: float) -> Array:
    misses = np.linalg.norm(first.fit.residuals, axis=1)
    return np.asarray(first.fit.outlier & (misses > np.fmax(tolerance, 4 * first.errors)))


def fit_blocks(
    source: Array,
    target: Array,
    names: Sequence[str],
    tolerance: float = 0.10,
    unit: float = 1.0,
    progress: Progress = no_progress,
) -> RegionalFit:
    """One Helmert fit to all the points, and then each block's mean residual. `names` gives each point's block."""
    robust = plane.fit(source, target, "helmert", tolerance, unit, stage(progress, 0, 0.5))
    alone = _alone(source * unit, robust.residuals, tolerance, stage(progress, 0.5, 1))
    labels = np.array(names)
    if alone.sum() > len(source) - 3:
        alone[:] = False
    used = ~_blunders(_blocks(source, target, labels, ~alone, unit), tolerance)
    return _blocks(source, target, labels, used, unit)


def _collocation(helmert: PlaneFit, places: Array, used: Array, progress: Progress) -> RegionalFit:
    leftover = helmert.residuals
    covariance = estimate(places[used], leftover[used], stage(progress, 0, 0.5))
    whitener = covariance.whitener(places[used], stage(progress, 0.5, 0.9))
    design, changes = _helmert_changes(places, leftover, ~helmert.outlier)
    solved = product(whitener.T, product(whitener, np.column_stack([leftover, design.real, design.imag])[used]))
    field = ResidualField(covariance, places[used], solved[:, :2])
    residuals = leftover - field.at(places, stage(progress, 0.9, 0.95))
    precision = np.einsum("ij,ij->j", whitener, whitener)
    left_out = residuals.copy()
    errors = np.empty(len(places))
    drawn = ((solved[:, 2:4] + 1j * solved[:, 4:]) * changes[used]).sum(axis=1)
    left_out[used] = (field.weights - _rows(drawn)) / precision[:, None]
    errors[used], errors[~used] = precision**-0.5, field.errors(places[~used], whitener, stage(progress, 0.95, 1))
    transformation = helmert.transformation._replace(hull=plane.convex_hull(places[used] / helmert.transformation.unit))
    fit = helmert._replace(
        transformation=transformation,
        residuals=residuals,
        leave_one_out=left_out,
        outlier=~used,
        freedom=2 * int(used.sum()) - 4,
        sigma=rms(left_out[used]),
    )
    return RegionalFit(Collocation(transformation, field), fit, errors)


def fit_collocation(
    source: Array, target: Array, tolerance: float = 0.10, unit: float = 1.0, progress: Progress = no_progress
) -> RegionalFit:
    """The Helmert fit of `plane_fit.fit`, and a field of what that leaves, which fades away from the points."""
    check_count(len(source))
    if len(np.unique(source, axis=0)) < _FEWEST_POINTS:
        raise refusal(
            "Collocation needs at least {count} common points, to estimate its covariance. Add some, or use Helmert.",
            count=_FEWEST_POINTS,
        )
    helmert = plane.fit(source, target, "helmert", tolerance, unit, stage(progress, 0, 0.05))
    places = source * unit
    alone = _alone(places, helmert.residuals, tolerance, stage(progress, 0.05, 0.1))
    first = _collocation(helmert, places, ~alone, stage(progress, 0.1, 0.55))
    blunders = _blunders(first, tolerance)
    return first if (blunders == alone).all() else _collocation(helmert, places, ~blunders, stage(progress, 0.55, 1))
