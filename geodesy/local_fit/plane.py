"""Plane transformations fitted to common points, with blunders found and left out. Points are rows (north, east)."""

from __future__ import annotations

import math
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..messages import listing, refusal, tr
from ..numerics.arrays import ARC_SECONDS, Array, Progress, no_progress

MODELS = {"helmert": 4, "rigid": 3, "affine": 6}
"""Each model, and its number of parameters."""

UNITS = {"metre": 1.0, "gan": 20 / 11}
_TRIALS = 400
_LARGEST = 1e15  # metres; the squares of far larger numbers would overflow


class PlaneTransformation(NamedTuple):
    """target = matrix @ source + offset. The matrix includes `unit`, the metres in one source unit."""

    model: str
    matrix: Array
    offset: Array
    unit: float
    hull: Array
    """The convex hull of the common points, in source coordinates."""

    def forward(self, points: Array) -> Array:
        return np.asarray(points @ self.matrix.T + self.offset)

    def inverse(self, points: Array) -> Array:
        return np.asarray((points - self.offset) @ np.linalg.inv(self.matrix).T)

    def outside_hull(self, points: Array, slack: float = 0.5) -> Array:
        """Which source points lie more than `slack` metres beyond the common points."""
        margin = slack / self.unit
        outside = ((points < self.hull.min(axis=0) - margin) | (points > self.hull.max(axis=0) + margin)).any(axis=1)
        for start, end in zip(self.hull, np.roll(self.hull, -1, axis=0)):
            outside |= _turn(start, end, points) < -margin * np.linalg.norm(end - start)
        return np.asarray(outside)

    def pipeline(self) -> str:
        """The same transformation for PROJ, which takes east before north."""
        ((nn, ne), (en, ee)) = self.matrix.tolist()
        (north, east) = self.offset.tolist()
        terms = f"+xoff={east!r} +yoff={north!r} +s11={ee!r} +s12={en!r} +s21={ne!r} +s22={nn!r}"
        return f"+proj=pipeline +step +proj=affine {terms}"


class Parameter(NamedTuple):
    """`error` is NaN when nothing checks the fit."""

    name: str
    value: float
    error: float


class PlaneFit(NamedTuple):
    """Residuals and leave-one-out errors are target minus transformed, in metres."""

    transformation: PlaneTransformation
    residuals: Array
    leave_one_out: Array
    outlier: Array
    freedom: int
    sigma: float
    parameters: list[Parameter]


def _turn(start: Array, end: Array, points: Array) -> Array:
    along = end - start
    offset = points - start
    return np.asarray(along[0] * offset[..., 1] - along[1] * offset[..., 0])


def convex_hull(points: Array) -> Array:
    """Andrew's monotone chain."""
    ordered = np.unique(points, axis=0)
    hull = []
    for sweep in (ordered, ordered[::-1]):
        chain: list[Array] = []
        for point in sweep:
            while len(chain) > 1 and _turn(chain[-2], chain[-1], point) <= 0:
                chain.pop()
            chain.append(point)
        hull += chain[:-1]
    return np.array(hull)


def _solve(model: str, source: Array, target: Array) -> tuple[Array, Array] | None:
    """Matrix and offset by least squares; None for degenerate geometry."""
    a = source - source.mean(axis=0)
    b = target - target.mean(axis=0)
    for centred in (a, b):
        spread = np.linalg.svd(centred, compute_uv=False)
        if spread[0] < 1e-3 or (model == "affine" and spread[1] < 1e-3 * spread[0]):
            return None
    if model == "affine":
        matrix = np.linalg.lstsq(a, b, rcond=None)[0].T
    else:
        turn = complex(np.vdot(a @ [1, 1j], b @ [1, 1j]))
        if not turn:
            return None
        turn /= abs(turn) if model == "rigid" else float((a**2).sum())
        matrix = np.array([[turn.real, -turn.imag], [turn.imag, turn.real]])
    return matrix, target.mean(axis=0) - matrix @ source.mean(axis=0)


def _misses(model: str, source: Array, target: Array, used: Array) -> Array | None:
    solved = _solve(model, source[used], target[used])
    return None if solved is None else np.linalg.norm(target - source @ solved[0].T - solved[1], axis=1)


def _good_points(model: str, source: Array, target: Array, tolerance: float, progress: Progress) -> Array:
    """Start from the least trimmed squares fit among minimal subsets, then take in all that agree with it.

    A point is left out when it misses by more than the tolerance and also stands out from the scatter of the rest.
    Data that is merely too rough for the tolerance therefore keeps its points.
    """
    count = len(source)
    least = 3 if model == "affine" else 2
    everything = np.ones(count, dtype=bool)
    core = (count + least + 1) // 2
    misses = _misses(model, source, target, everything)
    if count < least + 2 or misses is None or misses.max() <= tolerance:
        return everything
    if math.comb(count, least) <= _TRIALS:
        subsets = [np.array(subset) for subset in combinations(range(count), least)]
    else:
        generator = np.random.default_rng(0)
        subsets = [generator.choice(count, least, replace=False) for _ in range(_TRIALS)]
    for done, subset in enumerate(subsets):
        progress(done / len(subsets))
        trial = _misses(model, source, target, subset)
        if trial is not None and (np.sort(trial)[:core] ** 2).sum() < (np.sort(misses)[:core] ** 2).sum():
            misses = trial
    used = misses <= np.sort(misses)[core - 1]
    for _ in range(20):
        misses = _misses(model, source, target, used)
        if misses is None:
            return everything
        # The median of a circular normal error is 1.18σ, and one in 3,000 exceeds 4σ.
        sigma = np.median(misses) / 1.18 * math.sqrt(2 * count / (2 * count - MODELS[model]))
        # A point outside the fit also carries the error of its prediction.
        leverage = np.where(used, 0, np.einsum("nij,nij->n", *[_spread(model, source, used)[0]] * 2) / 2)
        agreeing = misses / np.sqrt(1 + leverage) <= max(tolerance, 4 * sigma)
        if (agreeing == used).all() or agreeing.sum() < core:
            break
        used = agreeing
    return np.asarray(used)


def _spread(model: str, source: Array, used: Array, matrix: Array | None = None) -> tuple[Array, Array]:
    """For every point, its design rows times a root of the parameters' cofactor matrix; and that root."""
    north, east = ((source - source[used].mean(axis=0)) @ (np.eye(2) if matrix is None else matrix.T)).T
    one = np.ones(len(source))
    zero = np.zeros(len(source))
    columns = [(one, zero), (zero, one)]
    if model == "affine":
        columns += [(north, zero), (east, zero), (zero, north), (zero, east)]
    else:
        columns += [(-east, north), (north, east)][: MODELS[model] - 2]
    design = np.array(columns).T
    root = np.linalg.inv(np.linalg.qr(design[used].reshape(-1, len(columns)), mode="r"))
    return design @ root, root


def _parameters(model: str, matrix: Array, centres: tuple[Array, Array], errors: Array) -> list[Parameter]:
    shift = centres[1] - centres[0]
    values = [(tr("Shift north at the centre (m)"), shift[0], 1.0), (tr("Shift east at the centre (m)"), shift[1], 1.0)]
    if model == "affine":
        values += [(name, value, 1.0) for name, value in zip(("a₁₁", "a₁₂", "a₂₁", "a₂₂"), matrix.ravel())]
    else:
        scale = math.hypot(matrix[0, 0], matrix[1, 0])
        values.append(
            (tr("Rotation, clockwise (″)"), math.atan2(matrix[1, 0], matrix[0, 0]) * ARC_SECONDS, ARC_SECONDS)
        )
        values.append((tr("Scale difference (ppm)"), (scale - 1) * 1e6, scale * 1e6))
    return [
        Parameter(name, float(value), float(error * factor)) for (name, value, factor), error in zip(values, errors)
    ]


def _check_arguments(source: Array, target: Array, model: str, unit: float) -> None:
    if model not in MODELS:
        raise refusal("“{model}” is not a plane model. Use one of: {models}.", model=model, models=", ".join(MODELS))
    if not 0 < unit < math.inf:
        raise refusal("The unit must be a length above zero, in metres.")
    if np.shape(source) != np.shape(target) or np.shape(source)[1:] != (2,):
        raise refusal("Give the same number of points before and after, each as a row of north and east.")
    is_usable = (np.abs(np.hstack([source * unit, target])) <= _LARGEST).all(axis=1)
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
    """Fit source points, in units of `unit` metres, to target points in metres.

    Raises GeodesyError for a model that is not in `MODELS`, and for points that are unusable or do not determine it.
    """
    _check_arguments(source, target, model, unit)
    metres = source * unit
    least = 3 if model == "affine" else 2
    used = _good_points(model, metres, target, tolerance, progress) if len(source) >= least else None
    solved = None if used is None else _solve(model, metres[used], target[used])
    if used is None or solved is None:
        raise refusal(
            "The common points do not determine the transformation. The affine model needs three that are not on "
            "one line, and the others two that are apart. Add points spread over the district."
        )
    matrix, offset = solved
    residuals = target - metres @ matrix.T - offset
    freedom = 2 * int(used.sum()) - MODELS[model]
    sigma = math.sqrt((residuals[used] ** 2).sum() / freedom) if freedom else math.nan
    spread, root = _spread(model, metres, used, None if model == "affine" else matrix)
    redundancy = np.eye(2) - used[:, None, None] * (spread @ spread.transpose(0, 2, 1))
    checked = np.linalg.eigvalsh(redundancy)[:, 0] > 1e-9
    left_out = np.full(residuals.shape, np.nan)
    left_out[checked] = np.linalg.solve(redundancy[checked], residuals[checked, :, None])[..., 0]
    centres = metres[used].mean(axis=0), target[used].mean(axis=0)
    return PlaneFit(
        PlaneTransformation(model, matrix * unit, offset, unit, convex_hull(source[used])),
        residuals,
        left_out,
        ~used,
        freedom,
        sigma,
        _parameters(model, matrix, centres, sigma * np.linalg.norm(root, axis=1)),
    )


def apparent_scale(source: Array, target: Array) -> float:
    """The median ratio of the distances between successive points, whatever the model."""
    before, after = (np.linalg.norm(np.diff(points, axis=0), axis=1) for points in (source, target))
    return float(np.median(after[before > 0] / before[before > 0]))


def is_mirrored(source: Array, target: Array) -> bool:
    """Whether the points fit far better with one side's axes swapped."""
    everything = np.ones(len(source), dtype=bool)
    straight, swapped = (_misses("helmert", points, target, everything) for points in (source, source[:, ::-1]))
    return (
        len(source) > 2
        and straight is not None
        and swapped is not None
        and bool(np.median(straight) > 10 * np.median(swapped) + 1)
    )
