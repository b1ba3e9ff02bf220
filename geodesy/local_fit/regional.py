"""Fitting the two regional models, which correct the residuals that a Helmert fit leaves at the common points.

A common point is known in both the source and the target system. The model of blocks adds one shift for each block,
which is a named part of the area. The model of collocation adds a smooth field of shifts.

Blunders need care here. A residual that a neighbouring point shares belongs to the region, and is never a blunder. A
point whose residual no neighbour shares is called isolated. Such a point is kept out of a first fit, and is a blunder
only if it misses that fit by more than the tolerance and by more than four times its expected error.

Points and residuals are rows of north and east. `target`, residuals and the tolerance are in metres. `source` is in its
own unit, `unit` is the metres in one such unit, and `places` are the source points converted to metres. Some formulas
take a point as the complex number z = north + i·east, so that a Helmert transformation is a + b·z for complex a and b.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, rms, stage
from ..numerics.blas import product
from . import plane
from .field import ResidualField, estimate_covariance, row_strips
from .plane import PlaneFit
from .transformations import Blocks, Collocation, Transformation

MODELS = ("blocks", "collocation")
"""The names of the regional models."""

MOST_POINTS = 10_000
"""The most common points that collocation takes."""

_FEWEST_FOR_COLLOCATION = 8
_FEWEST_IN_FIRST_BLOCK_FIT = 3
_NEIGHBOURS = 8
_SAME_POINT = 1.0  # metres; a nearer point is no neighbour, so that a row entered twice does not confirm itself
_ISOLATED_IN_MEDIANS = 4  # times the usual difference; see `_isolated_points`


class RegionalFit(NamedTuple):
    """A fitted `transformation`, and how well it fits each common point.

    `fit` has the residuals, leave-one-out errors and outliers of the whole model, but the transformation and parameters
    of its Helmert part only. `errors` has the expected standard deviation of each point's leave-one-out error along
    each axis, in metres.
    """

    transformation: Transformation
    fit: PlaneFit
    errors: Array


def check_collocation_size(points: int) -> None:
    """Raise GeodesyError if this number of common points is too many for collocation."""
    if points > MOST_POINTS:
        raise refusal("Collocation takes at most {limit:,} common points. Fit district by district.", limit=MOST_POINTS)


def _as_complex(rows: Array) -> Array:
    """Return rows of north and east as north + i·east."""
    return np.asarray(rows @ [1, 1j])


def _as_rows(numbers: Array) -> Array:
    """Return north + i·east as rows of north and east."""
    return np.column_stack([numbers.real, numbers.imag])


def _isolated_points(places: Array, residuals: Array, tolerance: float, progress: Progress) -> Array:
    """Return a mask of the isolated points.

    Each point's residual is compared with those of its eight nearest neighbours, and the least difference is taken. The
    point is isolated if that is over the tolerance, and over four times the usual one, the median for all points.
    """
    least_difference = np.empty(len(places))
    neighbour_count = min(_NEIGHBOURS, len(places) - 1)
    for rows in row_strips(len(places), len(places), progress):
        distances = np.abs(np.subtract.outer(_as_complex(places[rows]), _as_complex(places)))
        distances[distances < _SAME_POINT] = np.inf
        neighbours = np.argpartition(distances, neighbour_count - 1, axis=1)[:, :neighbour_count]
        is_other_point = np.isfinite(np.take_along_axis(distances, neighbours, axis=1))
        differences = np.linalg.norm(residuals[neighbours] - residuals[rows, None], axis=2)
        least_difference[rows] = np.where(is_other_point, differences, np.inf).min(axis=1)
    usual_difference = float(np.median(least_difference))
    return np.asarray(least_difference > max(tolerance, _ISOLATED_IN_MEDIANS * usual_difference))


def _blunders(first_fit: RegionalFit, tolerance: float) -> Array:
    """Return a mask of the points that were kept out of a first fit, and miss that fit by too much to be used."""
    misses = np.linalg.norm(first_fit.fit.residuals, axis=1)
    limits = np.fmax(tolerance, plane.BLUNDER_IN_SIGMAS * first_fit.errors)
    return np.asarray(first_fit.fit.outlier & (misses > limits))


def _helmert_influence(places: Array, residuals: Array, used: Array) -> tuple[Array, Array]:
    """Return the design matrix of a Helmert fit to the `used` points, and how its parameters change without each point.

    Both are complex, with a row for each point and a column for each parameter: the shift, and the rotation with the
    scale. The change is zero for a point that is not used, and NaN for one that the fit cannot do without.
    """
    centred = _as_complex(places - places[used].mean(axis=0))
    design = np.column_stack([np.ones(len(places)), centred])
    # Centring makes the two columns orthogonal, so the normal matrix is diagonal.
    normal_diagonal = (np.abs(design[used]) ** 2).sum(axis=0)
    gains = design.conj() / normal_diagonal
    redundancy = 1 - (design * gains).sum(axis=1).real
    is_predictable = (redundancy > plane.LEAST_REDUNDANCY) | ~used
    leave_one_out = np.where(used, _as_complex(residuals), 0) / np.where(is_predictable, redundancy, np.nan)
    return design, -gains * leave_one_out[:, None]


def _fit_blocks_to(source: Array, target: Array, names: Array, used: Array, unit: float) -> RegionalFit:
    """Fit the model of blocks to exactly the `used` points, and give residuals for all."""
    helmert = plane.fit(source[used], target[used], "helmert", tolerance=np.inf, unit=unit)
    helmert_residuals = target - helmert.transformation.forward(source)
    design, parameter_changes = _helmert_influence(source * unit, helmert_residuals, used)

    # `terms` has three columns: the point's residual and its two entries in the design matrix. Each is summed by block.
    block_names, block_of_point = np.unique(names, return_inverse=True)
    terms = np.column_stack([_as_complex(helmert_residuals), design])
    block_sums = np.zeros((len(block_names), 3), dtype=complex)
    np.add.at(block_sums, block_of_point[used], terms[used])
    block_sizes = np.bincount(block_of_point[used], minlength=len(block_names))
    shifts = _as_rows(block_sums[:, 0] / np.maximum(block_sizes, 1))
    residuals = helmert_residuals - shifts[block_of_point]

    # Leaving a point out changes both its block's mean and the Helmert parameters.
    other_count = block_sizes[block_of_point] - used.astype(int)
    has_others = other_count > 0
    sums_of_others = block_sums[block_of_point] - terms * used[:, None]
    from_mean_of_others = terms - sums_of_others / np.maximum(other_count, 1)[:, None]
    helmert_change = (from_mean_of_others[:, 1:] * parameter_changes).sum(axis=1)
    leave_one_out = np.where(has_others, from_mean_of_others[:, 0] - helmert_change, complex(np.nan, np.nan))

    # The unknowns are two shifts for each block, and the rotation and scale that all share.
    unknown_count = 2 * int((block_sizes > 0).sum()) + 2
    freedom = max(0, 2 * int(used.sum()) - unknown_count)
    sigma = float(np.sqrt((residuals[used] ** 2).sum() / freedom)) if freedom else np.nan
    errors = np.where(has_others, sigma * np.sqrt(1 + 1 / np.maximum(other_count, 1)), rms(helmert_residuals[used]))

    fit = helmert._replace(
        residuals=residuals, leave_one_out=_as_rows(leave_one_out), outlier=~used, freedom=freedom, sigma=sigma
    )
    shift_by_name = {str(name): shift for name, shift, size in zip(block_names, shifts, block_sizes) if size}
    transformation = Blocks(helmert=helmert.transformation, shifts=shift_by_name)
    return RegionalFit(transformation=transformation, fit=fit, errors=errors)


def fit_blocks(
    source: Array,
    target: Array,
    names: Sequence[str],
    tolerance: float = 0.10,
    unit: float = 1.0,
    progress: Progress = no_progress,
) -> RegionalFit:
    """Fit one Helmert transformation to all the points, and then shift each block by its mean residual.

    `names` has the name of each point's block. Raises GeodesyError if the points are unusable, or do not determine a
    Helmert transformation.
    """
    robust_helmert = plane.fit(source, target, "helmert", tolerance, unit, stage(progress, 0, 0.5))
    isolated = _isolated_points(source * unit, robust_helmert.residuals, tolerance, stage(progress, 0.5, 1))
    if (~isolated).sum() < _FEWEST_IN_FIRST_BLOCK_FIT:
        isolated[:] = False
    block_names = np.array(names)
    first_fit = _fit_blocks_to(source, target, block_names, ~isolated, unit)
    blunders = _blunders(first_fit, tolerance)
    return _fit_blocks_to(source, target, block_names, ~blunders, unit)


def _fit_collocation_to(helmert: PlaneFit, places: Array, used: Array, progress: Progress) -> RegionalFit:
    """Fit a field to the Helmert residuals of exactly the `used` points. `places` are all source points in metres."""
    covariance = estimate_covariance(places[used], helmert.residuals[used], stage(progress, 0, 0.5))
    whitener = covariance.whitener(places[used], stage(progress, 0.5, 0.9))
    design, parameter_changes = _helmert_influence(places, helmert.residuals, ~helmert.outlier)

    # With C the covariance matrix, C⁻¹ is applied to the residuals and to the design matrix in one pass.
    right_hand_sides = np.column_stack([helmert.residuals, design.real, design.imag])[used]
    solved = product(whitener.T, product(whitener, right_hand_sides))
    weights = solved[:, :2]
    design_weights = solved[:, 2:4] + 1j * solved[:, 4:]
    field = ResidualField(covariance=covariance, points=places[used], weights=weights)
    residuals = helmert.residuals - field.at(places, stage(progress, 0.9, 0.95))

    # A used point's leave-one-out error is its row of `weights` over its diagonal element of C⁻¹. Leaving the point out
    # also changes the Helmert parameters, so that row is first corrected for the change. An unused point is left out
    # already, so its leave-one-out error is its residual.
    inverse_diagonal = np.einsum("ij,ij->j", whitener, whitener)
    weight_changes = (design_weights * parameter_changes[used]).sum(axis=1)
    leave_one_out = residuals.copy()
    leave_one_out[used] = (weights - _as_rows(weight_changes)) / inverse_diagonal[:, None]
    errors = np.empty(len(places))
    errors[used] = inverse_diagonal**-0.5
    errors[~used] = field.errors(places[~used], whitener, stage(progress, 0.95, 1))

    hull = plane.convex_hull(places[used] / helmert.transformation.unit)
    helmert_part = helmert.transformation._replace(hull=hull)
    fit = helmert._replace(
        transformation=helmert_part,
        residuals=residuals,
        leave_one_out=leave_one_out,
        outlier=~used,
        freedom=2 * int(used.sum()) - plane.MODELS["helmert"],
        sigma=rms(leave_one_out[used]),
    )
    return RegionalFit(transformation=Collocation(helmert=helmert_part, field=field), fit=fit, errors=errors)


def fit_collocation(
    source: Array, target: Array, tolerance: float = 0.10, unit: float = 1.0, progress: Progress = no_progress
) -> RegionalFit:
    """Fit a Helmert transformation, and then a smooth field to its residuals, which fades away from the points.

    The field passes almost through the points, so the fit's `sigma` is the root mean square of the leave-one-out
    errors, not of the residuals.

    Raises GeodesyError if the points are unusable, or if there are fewer than eight distinct points or more than
    MOST_POINTS.
    """
    check_collocation_size(len(source))
    if len(np.unique(source, axis=0)) < _FEWEST_FOR_COLLOCATION:
        raise refusal(
            "Collocation needs at least {count} common points, to estimate its covariance. Add some, or use Helmert.",
            count=_FEWEST_FOR_COLLOCATION,
        )
    helmert = plane.fit(source, target, "helmert", tolerance, unit, stage(progress, 0, 0.05))
    places = source * unit
    isolated = _isolated_points(places, helmert.residuals, tolerance, stage(progress, 0.05, 0.1))
    first_fit = _fit_collocation_to(helmert, places, ~isolated, stage(progress, 0.1, 0.55))
    blunders = _blunders(first_fit, tolerance)
    if (blunders == isolated).all():
        return first_fit
    return _fit_collocation_to(helmert, places, ~blunders, stage(progress, 0.55, 1))
