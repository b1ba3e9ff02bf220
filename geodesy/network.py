"""Three-dimensional least-squares adjustment of GNSS vectors, each with its full covariance.

The model, X(to) - X(from) = vector, is linear, so one solution is final. Residuals are adjusted minus observed.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from . import linalg
from .arrays import Array, Progress, no_progress, stage
from .blas import product
from .ellipsoids import WGS84, local_axes
from .messages import listing, refusal
from .statistics import CRITICAL_VALUE, chi_square_quantile, robust_sigma

MAX_STATIONS = 3000
_MAX_OUTLIERS = 100


class Vectors(NamedTuple):
    """Station indices, geocentric differences (n, 3) in metres and covariances (n, 3, 3) in m²."""

    start: Array
    end: Array
    difference: Array
    covariance: Array


class Adjustment(NamedTuple):
    """Station covariances are geocentric, and scaled by the variance factor. Residual arrays are north, east, up."""

    xyz: Array
    covariance: Array
    residuals: Array
    standardised: Array
    redundancy: Array
    outliers: list[int]
    """Vectors that fail the test, the worst first."""
    alike: list[list[int]]
    """Groups of those among which no test can choose, such as the sides of a lone loop."""
    freedom: int
    vtpv: float
    parts: list[Array]
    """The stations of each connected part."""
    test_scale: float
    """The factor, one or more, by which the stated errors were enlarged to standardise the residuals."""

    @property
    def variance_factor(self) -> float:
        return self.vtpv / self.freedom if self.freedom else 1.0

    def test_limits(self) -> tuple[float, float]:
        """The range of vᵀPv that passes the two-sided χ² test at 95%."""
        return chi_square_quantile(0.025, self.freedom), chi_square_quantile(0.975, self.freedom)

    def local_covariance(self) -> Array:
        """Each station's covariance in north, east and up."""
        return _rotated(_axes_at(self.xyz), self.covariance)


def check_count(stations: int) -> None:
    if stations > MAX_STATIONS:
        raise refusal("The network is over the limit of {limit:,} stations. Adjust it in parts.", limit=MAX_STATIONS)


def _axes_at(xyz: Array) -> Array:
    return local_axes(*WGS84.from_geocentric(xyz)[:2])


def _rotated(axes: Array, matrices: Array) -> Array:
    return np.asarray(axes @ matrices @ axes.transpose(0, 2, 1))


def standard_deviations(covariance: Array) -> Array:
    """The roots of the diagonals of a stack of matrices."""
    return np.asarray(np.sqrt(np.maximum(np.einsum("nii->ni", covariance), 0)))


def model_covariance(difference: Array, millimetres: float, ppm: float) -> Array:
    """Equal, uncorrelated components with σ = mm + ppm of the length."""
    sigma = millimetres / 1e3 + ppm / 1e6 * np.linalg.norm(difference, axis=1)
    return np.asarray(sigma[:, None, None] ** 2 * np.eye(3))


def is_positive_definite(covariance: Array) -> Array:
    values = np.linalg.eigvalsh(np.nan_to_num(covariance))
    return np.asarray(values[:, 0] > np.maximum(1e-12 * values[:, 2], 1e-18))


def neighbours_of(stations: int, start: Array, end: Array) -> list[list[tuple[int, int, int]]]:
    """For each station: the other station, the vector and its sign, of each vector that touches it."""
    neighbours: list[list[tuple[int, int, int]]] = [[] for _ in range(stations)]
    for index, (first, second) in enumerate(zip(start.tolist(), end.tolist())):
        neighbours[first].append((second, index, 1))
        neighbours[second].append((first, index, -1))
    return neighbours


def carry_coordinates(
    xyz: Array, seeds: Sequence[int], start: Array, end: Array, difference: Array
) -> tuple[Array, Array]:
    """Coordinates carried along the vectors from the seeds, and each station's connected part.

    Parts that hold a seed come first. The coordinates of any other part stay NaN.
    """
    neighbours, part = neighbours_of(len(xyz), start, end), np.full(len(xyz), -1)
    carried = np.full(xyz.shape, np.nan)
    carried[list(seeds)] = xyz[list(seeds)]
    for root in (*seeds, *range(len(xyz))):
        if part[root] >= 0:
            continue
        part[root], queue = part.max() + 1, deque([root])
        while queue:
            station = queue.popleft()
            for other, index, sign in neighbours[station]:
                if part[other] < 0:
                    part[other] = part[root]
                    if np.isnan(carried[other, 0]):
                        carried[other] = carried[station] + sign * difference[index]
                    queue.append(other)
    return carried, part


def _require_connection(names: Sequence[str], carried: Array, part: Array) -> None:
    loose = np.unique(part[np.isnan(carried[:, 0])])
    if loose.size:
        groups = [f"[{listing([names[index] for index in np.flatnonzero(part == number)])}]" for number in loose]
        raise refusal(
            "The network is disconnected: no vectors join these stations to a fixed one: {parts}. "
            "Fix a station in each part, or add baselines between the parts.",
            parts=listing(groups),
        )


def _snoop(
    vectors: Vectors, residuals: Array, cofactors: Array, axes: Array, solver: _Solver
) -> tuple[list[list[int]], float]:
    """Baarda's data snooping: name the worst vector, take its effect out of all the others, and test again.

    Without that, a blunder's neighbours would be named too. Stated covariances are often far too small, so the test
    is scaled by the residuals' own robust scatter when that is larger.
    """
    residuals, cofactors, found = residuals.copy(), cofactors.copy(), []
    stated, scale = standard_deviations(_rotated(axes, vectors.covariance)), 1.0
    removed: list[tuple[Array, Array]] = []
    for _ in range(_MAX_OUTLIERS):
        solver.progress(1)
        deviations = standard_deviations(_rotated(axes, cofactors))
        tested = np.flatnonzero((deviations > 1e-3 * stated).all(axis=1))
        if not tested.size:
            break
        ratios = (axes[tested] @ residuals[tested, :, None])[..., 0] / deviations[tested]
        inverses = np.linalg.inv(cofactors[tested])
        statistic = np.einsum("ni,nij,nj->n", residuals[tested], inverses, residuals[tested])
        rank = int(np.argmax(statistic))
        worst = int(tested[rank])
        coupling = -solver.coupling(worst)
        for earlier_coupling, earlier_gain in removed:
            coupling -= earlier_gain @ earlier_coupling[worst].T
        coupling[worst] = cofactors[worst]
        gain = coupling @ inverses[rank]
        residuals, cofactors = residuals - gain @ residuals[worst], cofactors - gain @ coupling.transpose(0, 2, 1)
        # Judge the suspect against the scatter that is left without it.
        deviations = standard_deviations(_rotated(axes, cofactors))
        rest = (deviations > 1e-3 * stated).all(axis=1)
        others = (axes[rest] @ residuals[rest, :, None])[..., 0] / deviations[rest]
        scale = float(np.fmax(1.0, robust_sigma(others)))
        if np.abs(ratios[rank]).max() <= CRITICAL_VALUE * scale:
            break
        # A vector that only this one checked is just as likely to hold the blunder.
        found.append([worst, *(int(at) for at in np.setdiff1d(tested, np.flatnonzero(rest)) if at != worst)])
        removed.append((coupling, gain))
    return found, scale


class _Solver:
    """The inverse of the normal matrix, held as Q = WᵀW with three columns of W to a station."""

    def __init__(self, vectors: Vectors, weights: Array, free: Array, progress: Progress) -> None:
        self._vectors, self.progress = vectors, progress
        count = int(free.sum())
        # Fixed stations share one spare slot, which is kept at zero.
        self._slot = np.where(free, np.cumsum(free) - 1, count)
        normal = np.zeros((count + 1, 3, count + 1, 3))
        start, end = self._slot[vectors.start], self._slot[vectors.end]
        for row, column, sign in ((start, start, 1), (end, end, 1), (start, end, -1), (end, start, -1)):
            np.add.at(normal.transpose(0, 2, 1, 3), (row, column), sign * weights)
        normal[count], normal[:, :, count] = 0, 0
        self._lower = normal.reshape(3 * count + 3, 3 * count + 3)
        linalg.whitener(self._lower[:-3, :-3], stage(progress, 0, 0.7))

    def solve(self, by_station: Array) -> Array:
        """Q times a (stations, 3) array."""
        packed = np.zeros((len(self._lower) // 3, 3))
        np.add.at(packed, self._slot, by_station)
        return np.asarray(product(self._lower.T, product(self._lower, packed.ravel())).reshape(-1, 3)[self._slot])

    def blocks(self, first: Array, second: Array, progress: Progress) -> Array:
        """The 3×3 blocks of Q between pairs of stations."""
        pairs, back = np.unique(np.column_stack([self._slot[first], self._slot[second]]), axis=0, return_inverse=True)
        result = np.empty((len(pairs), 3, 3))
        for index, (row, column) in enumerate(pairs.tolist()):
            progress(index / len(pairs))
            below = self._lower[3 * max(row, column) :]
            result[index] = product(below[:, 3 * row : 3 * row + 3].T, below[:, 3 * column : 3 * column + 3])
        return np.asarray(result[back.ravel()])

    def coupling(self, index: int) -> Array:
        """The cofactors between every adjusted vector and this one."""
        start, end = self._slot[self._vectors.start], self._slot[self._vectors.end]
        by_slot = self._lower.reshape(len(self._lower), -1, 3)
        columns = product(self._lower.T, by_slot[:, end[index]] - by_slot[:, start[index]]).reshape(-1, 3, 3)
        return np.asarray(columns[end] - columns[start])


def adjust(
    names: Sequence[str], xyz: Array, fixed: Sequence[int], vectors: Vectors, progress: Progress = no_progress
) -> Adjustment:
    """Adjust with the `fixed` stations held at their rows of `xyz`. The other rows are not used, and may be NaN."""
    check_count(len(names))
    approximate, part = carry_coordinates(xyz, fixed, vectors.start, vectors.end, vectors.difference)
    _require_connection(names, approximate, part)
    free, weights = ~np.isin(np.arange(len(names)), fixed), np.linalg.inv(vectors.covariance)
    try:
        solver = _Solver(vectors, weights, free, progress)
    except np.linalg.LinAlgError:
        raise refusal("The covariances differ too much in size to be solved together. Check their units.") from None
    misclosure = vectors.difference - (approximate[vectors.end] - approximate[vectors.start])
    weighted, right_side = (weights @ misclosure[..., None])[..., 0], np.zeros(xyz.shape)
    np.add.at(right_side, vectors.end, weighted)
    np.subtract.at(right_side, vectors.start, weighted)
    correction = solver.solve(right_side)
    residuals = correction[vectors.end] - correction[vectors.start] - misclosure
    freedom = 3 * (len(residuals) - int(free.sum()))
    vtpv = float(np.einsum("ni,nij,nj->", residuals, weights, residuals))

    everyone = np.arange(len(names))
    own = solver.blocks(everyone, everyone, stage(progress, 0.7, 0.8))
    between = solver.blocks(vectors.start, vectors.end, stage(progress, 0.8, 1))
    cofactors = vectors.covariance - (own[vectors.start] + own[vectors.end] - between - between.transpose(0, 2, 1))
    adjusted = approximate + correction
    axes = _axes_at(adjusted[vectors.start])
    groups, scale = _snoop(vectors, residuals, cofactors, axes, solver)
    local, deviations = (axes @ residuals[..., None])[..., 0], standard_deviations(_rotated(axes, cofactors))
    checked = deviations > 1e-3 * standard_deviations(_rotated(axes, vectors.covariance))
    return Adjustment(
        adjusted,
        own * (vtpv / freedom if freedom else 1.0),
        local,
        local / np.where(checked, deviations * scale, np.nan),
        np.einsum("nii->ni", _rotated(axes, cofactors @ weights)),
        [index for group in groups for index in group],
        [group for group in groups if len(group) > 1],
        freedom,
        vtpv,
        [np.flatnonzero(part == number) for number in range(part.max() + 1)],
        scale,
    )


def error_ellipses(local_covariance: Array) -> tuple[Array, Array, Array]:
    """Semi-major and semi-minor axes in metres at 95% (2.448σ), and the major axis's azimuth in degrees."""
    values, directions = np.linalg.eigh(local_covariance[:, :2, :2])
    minor, major = np.sqrt(np.maximum(values, 0) * -2 * np.log(0.05)).T
    return major, minor, np.degrees(np.arctan2(directions[:, 1, 1], directions[:, 0, 1])) % 180


def ellipse_outlines(xyz: Array, major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
    """Latitudes and longitudes of a closed ring round each station."""
    turn = np.radians(np.arange(0, 361, 5) % 360)
    offsets = (major[:, None] * np.cos(turn) + 1j * minor[:, None] * np.sin(turn)) * np.exp(1j * np.radians(azimuth))[
        :, None
    ]
    return WGS84.from_geocentric(xyz[:, None] + np.stack([offsets.real, offsets.imag], axis=-1) @ _axes_at(xyz)[:, :2])[
        :2
    ]
