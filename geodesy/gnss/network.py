"""Three-dimensional least-squares adjustment of GNSS vectors, each with its full covariance.

The model, X(to) - X(from) = vector, is linear, so one solution is final. Residuals are adjusted minus observed.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.snooping import RemainingResiduals
from ..ellipsoids import WGS84, local_axes
from ..messages import listing, refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from ..numerics.statistics import applied_variance, chi_square_range

MAX_STATIONS = 30_000


class Vectors(NamedTuple):
    """Station indices, geocentric differences (n, 3) in metres and covariances (n, 3, 3) in m²."""

    start: Array
    end: Array
    difference: Array
    covariance: Array


class Adjustment(NamedTuple):
    """Station covariances are geocentric, and scaled by `applied_variance`. Residual arrays are north, east, up."""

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

    @property
    def applied_variance(self) -> float:
        """The variance factor, but not below one where there are too few degrees of freedom to trust it."""
        return applied_variance(self.vtpv, self.freedom)

    def test_limits(self) -> tuple[float, float]:
        """The range of vᵀPv that passes the two-sided χ² test at 95%."""
        return chi_square_range(self.freedom)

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
    neighbours = neighbours_of(len(xyz), start, end)
    part = np.full(len(xyz), -1)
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


def require_connection(names: Sequence[str], carried: Array, part: Array) -> None:
    """Raise if `carry_coordinates` has left any part without coordinates."""
    loose = np.unique(part[np.isnan(carried[:, 0])])
    if loose.size:
        groups = [f"[{listing([names[index] for index in np.flatnonzero(part == number)])}]" for number in loose]
        raise refusal(
            "The network is disconnected: no vectors join these stations to a fixed one: {parts}. "
            "Fix a station in each part, or add baselines between the parts.",
            parts=listing(groups),
        )


def vector_equations(xyz: Array, vectors: Vectors) -> adjustment.Equations:
    """The unknowns are each station's north, east and up, and a vector is taken in those of its start."""
    axes = _axes_at(xyz)
    at_start = axes[vectors.start]
    misclosure = vectors.difference - (xyz[vectors.end] - xyz[vectors.start])
    by_end = at_start @ axes[vectors.end].transpose(0, 2, 1)
    return adjustment.Equations(
        nodes=np.column_stack([vectors.start, vectors.end]),
        design=np.concatenate([np.broadcast_to(-np.eye(3), by_end.shape), by_end], axis=2),
        misclosure=(at_start @ misclosure[..., None])[..., 0],
        covariance=_rotated(at_start, vectors.covariance),
    )


def summarise(
    xyz: Array, part: Array, vectors: int, solution: adjustment.Solution, progress: Progress = no_progress
) -> Adjustment:
    """The result of equations that were formed at `xyz`, of which the first so many are those of vectors."""
    to_geocentric = _axes_at(xyz).transpose(0, 2, 1)
    outliers = adjustment.find_outliers(solution, progress)
    groups = [[row for row in group if row < vectors] for group in outliers.groups]
    return Adjustment(
        xyz=xyz + (to_geocentric @ solution.correction[..., None])[..., 0],
        covariance=_rotated(to_geocentric, solution.cofactors) * applied_variance(solution.vtpv, solution.freedom),
        residuals=solution.residuals[:vectors],
        standardised=RemainingResiduals(solution).standardised()[:vectors] / outliers.scale,
        redundancy=solution.redundancy[:vectors],
        outliers=[row for group in groups for row in group],
        alike=[group for group in groups if len(group) > 1],
        freedom=solution.freedom,
        vtpv=solution.vtpv,
        parts=[np.flatnonzero(part == number) for number in range(part.max() + 1)],
        test_scale=outliers.scale,
    )


def adjust(
    names: Sequence[str], xyz: Array, fixed: Sequence[int], vectors: Vectors, progress: Progress = no_progress
) -> Adjustment:
    """Adjust with the `fixed` stations held at their rows of `xyz`. The other rows are not used, and may be NaN."""
    check_count(len(names))
    approximate, part = carry_coordinates(xyz, fixed, vectors.start, vectors.end, vectors.difference)
    require_connection(names, approximate, part)
    equations = vector_equations(approximate, vectors)
    ordering = adjustment.order_nodes(len(names), equations.nodes, stage(progress, 0, 0.2))
    held = np.zeros(xyz.shape, dtype=bool)
    held[list(fixed)] = True
    solution = adjustment.solve(ordering, equations, held, stage(progress, 0.2, 0.7))
    return summarise(approximate, part, len(vectors.start), solution, stage(progress, 0.7, 1))


def error_ellipses(local_covariance: Array) -> tuple[Array, Array, Array]:
    """Semi-major and semi-minor axes in metres at 95% (2.448σ), and the major axis's azimuth in degrees."""
    values, directions = np.linalg.eigh(local_covariance[:, :2, :2])
    minor, major = np.sqrt(np.maximum(values, 0) * -2 * np.log(0.05)).T
    return major, minor, np.degrees(np.arctan2(directions[:, 1, 1], directions[:, 0, 1])) % 180


def ellipse_offsets(major: Array, minor: Array, azimuth: Array) -> Array:
    """A closed ring for each ellipse, as north and east from its centre."""
    turn = np.radians(np.arange(0, 361, 5) % 360)
    upright = major[:, None] * np.cos(turn) + 1j * minor[:, None] * np.sin(turn)
    offsets = upright * np.exp(1j * np.radians(azimuth))[:, None]
    return np.stack([offsets.real, offsets.imag], axis=-1)


def ellipse_outlines(xyz: Array, major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
    """Latitudes and longitudes of a closed ring round each station."""
    return WGS84.from_geocentric(xyz[:, None] + ellipse_offsets(major, minor, azimuth) @ _axes_at(xyz)[:, :2])[:2]
