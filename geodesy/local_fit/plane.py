"""Helmert, rigid and affine transformations, fitted to common points with the blunders found and left out.

A common point is known in both systems: the `source`, before the transformation, and the `target`, after it. Points are
rows of north and east. A point's residual is its target minus its transformed source, and its miss is the length of
that residual. The `used` points are those that take part in a fit.

The rigid model shifts and rotates. The Helmert model also scales, and the affine model may also stretch and shear.
"""

from __future__ import annotations

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..messages import listing, refusal, tr
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress

MODELS = {"helmert": 4, "rigid": 3, "affine": 6}
"""Each model, and its number of parameters."""

UNITS = {"metre": 1.0, "gan": 20 / 11}
"""Each unit that source coordinates may be in, and its length in metres. The 간 (gan) is an old cadastral unit."""

_LARGEST_COORDINATE = 1e15  # metres; the squares of far larger numbers would overflow
_LEAST_SPREAD = 1e-3  # metres; points that spread less are one point
_LEAST_WIDTH_RATIO = 1e-3  # points whose width is a smaller share of their length are on one line
LEAST_REDUNDANCY = 1e-9  # a point with a smaller redundancy number is checked by no other point
_MOST_SUBSETS = 400  # of the points, tried as a start for the search for blunders
_MOST_ROUNDS = 20  # of fitting again in that search
# The median length of a circular normal error is 1.18σ, and one in 3,000 exceeds 4σ.
_MEDIAN_IN_SIGMAS = 1.18
BLUNDER_IN_SIGMAS = 4
# Points count as mirrored if their median miss is over _MIRROR_FACTOR times the median miss with swapped axes, plus
# _MIRROR_MARGIN metres.
_MIRROR_FACTOR = 10
_MIRROR_MARGIN = 1


class PlaneTransformation(NamedTuple):
    """The transformation target = `matrix` @ source + `offset`, whose target is in metres.

    `model` is a key of MODELS. `unit` is the metres in one source unit, such as 20/11 for the gan. `matrix` includes
    that factor, so it takes source coordinates as they are. `hull` has the corners of the convex hull of the common
    points that were used, in source units.
    """

    model: str
    matrix: Array
    offset: Array
    unit: float
    hull: Array

    def forward(self, points: Array) -> Array:
        """Return the target coordinates of source points."""
        return np.asarray(points @ self.matrix.T + self.offset)

    def inverse(self, points: Array) -> Array:
        """Return the source coordinates of target points."""
        return np.asarray((points - self.offset) @ np.linalg.inv(self.matrix).T)

    def outside_hull(self, points: Array, slack: float = 0.5) -> Array:
        """Return which source points lie more than `slack` metres outside the hull of the common points."""
        margin = slack / self.unit  # in source units
        # The edges alone would not bound a hull of two points along its line.
        below_box = points < self.hull.min(axis=0) - margin
        above_box = points > self.hull.max(axis=0) + margin
        outside = (below_box | above_box).any(axis=1)
        for start, end in zip(self.hull, np.roll(self.hull, -1, axis=0)):
            outside |= _cross_product(start, end, points) < -margin * np.linalg.norm(end - start)
        return np.asarray(outside)

    def pipeline(self) -> str:
        """Return the same transformation as a PROJ pipeline, which takes east before north."""
        (north_by_north, north_by_east), (east_by_north, east_by_east) = self.matrix.tolist()
        north, east = self.offset.tolist()
        return (
            f"+proj=pipeline +step +proj=affine +xoff={east!r} +yoff={north!r} "
            f"+s11={east_by_east!r} +s12={east_by_north!r} +s21={north_by_east!r} +s22={north_by_north!r}"
        )


class Parameter(NamedTuple):
    """A fitted parameter for a report: its translated `name` with its unit, its `value`, and its standard `error`.

    The error is NaN when there are only just enough points, so that nothing checks the fit.
    """

    name: str
    value: float
    error: float


class PlaneFit(NamedTuple):
    """A fitted `transformation`, and how well it fits each common point.

    `residuals` are target minus transformed, as rows of north and east in metres. `leave_one_out` is the same with each
    point in turn left out of the fit, and is NaN where the others cannot predict the point. `outlier` marks the points
    that were left out as blunders.

    `freedom` is the degrees of freedom, and `sigma` the standard deviation of one coordinate in metres, which is NaN if
    `freedom` is zero. `parameters` are the model's, with their standard errors.
    """

    transformation: PlaneTransformation
    residuals: Array
    leave_one_out: Array
    outlier: Array
    freedom: int
    sigma: float
    parameters: list[Parameter]


def _cross_product(start: Array, end: Array, points: Array) -> Array:
    """Return (end − start) × (point − start) for each point. It is positive to the right of the line, on a map."""
    along = end - start
    offset = points - start
    return np.asarray(along[0] * offset[..., 1] - along[1] * offset[..., 0])


def convex_hull(points: Array) -> Array:
    """Return the corners of the points' convex hull, clockwise on a map, by Andrew's monotone chain algorithm."""
    ordered = np.unique(points, axis=0)
    hull = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[Array] = []
        for point in sweep:
            while len(chain) > 1 and _cross_product(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return np.array(hull)


def _fewest_points(model: str) -> int:
    """Return how many common points just determine a model."""
    return 3 if model == "affine" else 2


def _is_degenerate(model: str, centred: Array) -> bool:
    """Return whether points, given as offsets from their mean, all coincide or, for the affine model, lie in a line."""
    spread = np.linalg.svd(centred, compute_uv=False)
    if spread[0] < _LEAST_SPREAD:
        return True
    return model == "affine" and bool(spread[1] < _LEAST_WIDTH_RATIO * spread[0])


def _least_squares(model: str, source: Array, target: Array) -> tuple[Array, Array] | None:
    """Return the matrix and the offset that fit all the points best; None if the points do not determine them."""
    centred_source = source - source.mean(axis=0)
    centred_target = target - target.mean(axis=0)
    if _is_degenerate(model, centred_source) or _is_degenerate(model, centred_target):
        return None
    if model == "affine":
        matrix = np.linalg.lstsq(centred_source, centred_target, rcond=None)[0].T
    else:
        # With points as north + i·east, rotation and scale together are a multiplication by one complex factor.
        correlation = complex(np.vdot(centred_source @ [1, 1j], centred_target @ [1, 1j]))
        if not correlation:
            return None
        divisor = abs(correlation) if model == "rigid" else float((centred_source**2).sum())
        factor = correlation / divisor
        matrix = np.array([[factor.real, -factor.imag], [factor.imag, factor.real]])
    offset = target.mean(axis=0) - matrix @ source.mean(axis=0)
    return matrix, offset


def _misses(model: str, source: Array, target: Array, used: Array) -> Array | None:
    """Return the length of every point's residual after a fit to the `used` points; None if they determine no fit."""
    solution = _least_squares(model, source[used], target[used])
    if solution is None:
        return None
    matrix, offset = solution
    return np.asarray(np.linalg.norm(target - source @ matrix.T - offset, axis=1))


def _minimal_subsets(count: int, size: int) -> list[Array]:
    """Return every subset of `size` out of `count` points, as indexes. If there are too many, return a random choice.

    The random choice is the same on every run.
    """
    if math.comb(count, size) <= _MOST_SUBSETS:
        return [np.array(subset) for subset in combinations(range(count), size)]
    generator = np.random.default_rng(0)
    return [generator.choice(count, size, replace=False) for _ in range(_MOST_SUBSETS)]


def _trimmed_squares(misses: Array, kept: int) -> float:
    """Return the sum of the squares of the `kept` smallest misses."""
    return float((np.sort(misses)[:kept] ** 2).sum())


def _agreeing_points(model: str, source: Array, used: Array, misses: Array, tolerance: float) -> Array:
    """Return which points agree with a fit to the `used` ones, given the `misses` of that fit."""
    coordinate_count = 2 * len(source)
    freedom_correction = math.sqrt(coordinate_count / (coordinate_count - MODELS[model]))
    sigma = np.median(misses) / _MEDIAN_IN_SIGMAS * freedom_correction
    # A point outside the fit also carries the error of its prediction.
    design, _ = _normalised_design(model, source, used)
    leverage = np.where(used, 0, np.einsum("nij,nij->n", design, design) / 2)
    return np.asarray(misses / np.sqrt(1 + leverage) <= max(tolerance, BLUNDER_IN_SIGMAS * sigma))


def _points_to_use(model: str, source: Array, target: Array, tolerance: float, progress: Progress) -> Array:
    """Return which points are not blunders.

    The search starts from least trimmed squares. That is, it fits many subsets with just enough points for the model,
    and keeps the fit that best suits a majority of all the points. It then takes in every point that agrees with that
    fit, and fits again until the set of points no longer changes.

    A point is left out when it misses by more than the tolerance and also stands out from the scatter of the rest.
    Data that is merely too rough for the tolerance therefore keeps its points. `source`, `target` and `tolerance` are
    all in metres here.
    """
    count = len(source)
    fewest = _fewest_points(model)
    all_points = np.ones(count, dtype=bool)
    best_misses = _misses(model, source, target, all_points)
    can_find_blunder = count >= fewest + 2
    if not can_find_blunder or best_misses is None or best_misses.max() <= tolerance:
        return all_points

    majority = (count + fewest + 1) // 2
    subsets = _minimal_subsets(count, fewest)
    for done, subset in enumerate(subsets):
        progress(done / len(subsets))
        trial = _misses(model, source, target, subset)
        if trial is not None and _trimmed_squares(trial, majority) < _trimmed_squares(best_misses, majority):
            best_misses = trial

    used = best_misses <= np.sort(best_misses)[majority - 1]
    for _ in range(_MOST_ROUNDS):
        misses = _misses(model, source, target, used)
        if misses is None:
            return all_points
        agreeing = _agreeing_points(model, source, used, misses, tolerance)
        if (agreeing == used).all() or agreeing.sum() < majority:
            break
        used = agreeing
    return np.asarray(used)


def _normalised_design(model: str, source: Array, used: Array, matrix: Array | None = None) -> tuple[Array, Array]:
    """Return A·R and R, where A is the design matrix and R·Rᵀ the cofactor matrix of a fit to the `used` points.

    A·R has the shape (points, 2, parameters), with rows for unused points too. The parameters are the shifts north and
    east at the centre of the used points, followed by the four elements of the matrix (affine), the rotation and scale
    (Helmert), or the rotation alone (rigid). The rotation and scale are small changes to `matrix`, which is the
    identity if it is None.
    """
    if matrix is None:
        matrix = np.eye(2)
    centred = source - source[used].mean(axis=0)
    north, east = (centred @ matrix.T).T
    ones = np.ones(len(source))
    zeros = np.zeros(len(source))
    # For each parameter, the derivatives of north and of east.
    columns = [(ones, zeros), (zeros, ones)]
    if model == "affine":
        columns += [(north, zeros), (east, zeros), (zeros, north), (zeros, east)]
    elif model == "helmert":
        columns += [(-east, north), (north, east)]
    else:
        columns += [(-east, north)]
    design = np.array(columns).T
    cofactor_root = np.linalg.inv(np.linalg.qr(design[used].reshape(-1, len(columns)), mode="r"))
    return design @ cofactor_root, cofactor_root


def _leave_one_out(residuals: Array, normalised_design: Array, used: Array) -> Array:
    """Return each point's residual had it been left out of the fit; NaN if the other points cannot predict it.

    No fit is repeated: that residual is the inverse of the point's 2 × 2 block of the redundancy matrix, times the
    ordinary residual.
    """
    leverage = normalised_design @ normalised_design.transpose(0, 2, 1)
    redundancy = np.eye(2) - used[:, None, None] * leverage
    is_checked = np.linalg.eigvalsh(redundancy)[:, 0] > LEAST_REDUNDANCY
    leave_one_out = np.full(residuals.shape, np.nan)
    leave_one_out[is_checked] = np.linalg.solve(redundancy[is_checked], residuals[is_checked, :, None])[..., 0]
    return leave_one_out


def _parameters(model: str, matrix: Array, shift: Array, errors: Array) -> list[Parameter]:
    """Return the parameters as a report states them.

    `matrix` is for a source in metres, and `shift` is that of the common points' centre. `errors` are the standard
    errors of the parameters of `_normalised_design`.
    """
    # Each name and value, and the factor that brings its error into the same unit.
    entries = [
        (tr("Shift north at the centre (m)"), shift[0], 1.0),
        (tr("Shift east at the centre (m)"), shift[1], 1.0),
    ]
    if model == "affine":
        entries += [(name, value, 1.0) for name, value in zip(("a₁₁", "a₁₂", "a₂₁", "a₂₂"), matrix.ravel())]
    else:
        rotation = math.atan2(matrix[1, 0], matrix[0, 0])
        entries.append((tr("Rotation, clockwise (″)"), rotation * ARC_SECONDS_PER_RADIAN, ARC_SECONDS_PER_RADIAN))
    if model == "helmert":
        scale = math.hypot(matrix[0, 0], matrix[1, 0])
        entries.append((tr("Scale difference (ppm)"), (scale - 1) * 1e6, scale * 1e6))
    return [
        Parameter(name=name, value=float(value), error=float(error * factor))
        for (name, value, factor), error in zip(entries, errors)
    ]


def _check_arguments(source: Array, target: Array, model: str, unit: float) -> None:
    """Raise GeodesyError for an unknown model, an impossible unit, or points that are not finite pairs."""
    if model not in MODELS:
        raise refusal("“{model}” is not a plane model. Use one of: {models}.", model=model, models=", ".join(MODELS))
    if not 0 < unit < math.inf:
        raise refusal("The unit must be a length above zero, in metres.")
    if np.shape(source) != np.shape(target) or np.shape(source)[1:] != (2,):
        raise refusal("Give the same number of points before and after, each as a row of north and east.")
    is_usable = (np.abs(np.hstack([source * unit, target])) <= _LARGEST_COORDINATE).all(axis=1)
    if not is_usable.all():
        raise refusal(
            "These common points lack a finite coordinate: {rows}. Correct them, or leave them out.",
            rows=listing((np.flatnonzero(~is_usable) + 1).tolist()),
        )


def fit(
    source: Array,
    target: Array,
    model: str = "helmert",
    tolerance: float = 0.10,
    unit: float = 1.0,
    progress: Progress = no_progress,
) -> PlaneFit:
    """Fit a transformation from the `source` points to the same points in `target`.

    `target` is in metres, and `unit` is the metres in one unit of `source`.

    A point is left out as a blunder if it misses by more than `tolerance` metres, and by more than four standard
    deviations as estimated from the median miss. Finding a blunder takes at least four points, or five for affine.

    Raises GeodesyError for a model that is not in `MODELS`, and for points that are unusable or do not determine the
    transformation.
    """
    _check_arguments(source, target, model, unit)
    source_metres = source * unit
    solution = None
    if len(source) >= _fewest_points(model):
        used = _points_to_use(model, source_metres, target, tolerance, progress)
        solution = _least_squares(model, source_metres[used], target[used])
    if solution is None:
        raise refusal(
            "The common points do not determine the transformation. The affine model needs three points that are not "
            "on one line, and the other models need two separate points. Add points spread over the district."
        )
    matrix, offset = solution
    residuals = target - source_metres @ matrix.T - offset
    freedom = 2 * int(used.sum()) - MODELS[model]
    sigma = math.sqrt((residuals[used] ** 2).sum() / freedom) if freedom else math.nan
    design, cofactor_root = _normalised_design(model, source_metres, used, None if model == "affine" else matrix)
    standard_errors = sigma * np.linalg.norm(cofactor_root, axis=1)
    centre_shift = target[used].mean(axis=0) - source_metres[used].mean(axis=0)
    transformation = PlaneTransformation(
        model=model, matrix=matrix * unit, offset=offset, unit=unit, hull=convex_hull(source[used])
    )
    return PlaneFit(
        transformation=transformation,
        residuals=residuals,
        leave_one_out=_leave_one_out(residuals, design, used),
        outlier=~used,
        freedom=freedom,
        sigma=sigma,
        parameters=_parameters(model, matrix, centre_shift, standard_errors),
    )


def apparent_scale(source: Array, target: Array) -> float:
    """Return the median ratio of target to source distance between successive points. It needs no model or fit."""
    source_distances = np.linalg.norm(np.diff(source, axis=0), axis=1)
    target_distances = np.linalg.norm(np.diff(target, axis=0), axis=1)
    are_apart = source_distances > 0
    return float(np.median(target_distances[are_apart] / source_distances[are_apart]))


def is_mirrored(source: Array, target: Array) -> bool:
    """Return whether a Helmert transformation fits far better once the source's north and east are swapped."""
    all_points = np.ones(len(source), dtype=bool)
    misses_as_given = _misses("helmert", source, target, all_points)
    misses_swapped = _misses("helmert", source[:, ::-1], target, all_points)
    # Two points fit exactly either way.
    if len(source) <= 2 or misses_as_given is None or misses_swapped is None:
        return False
    return bool(np.median(misses_as_given) > _MIRROR_FACTOR * np.median(misses_swapped) + _MIRROR_MARGIN)
