"""Three-dimensional least-squares adjustment of GNSS vectors, each with its full covariance, and its error ellipses.

The model, X(to) - X(from) = vector, is linear, so one solution is final. Residuals are adjusted minus observed.
Stations are numbered from zero, and `xyz` is their geocentric coordinates, as (stations, 3) in metres.
A part is a set of stations that vectors connect to each other. vᵀPv is the weighted sum of the squared residuals.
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
"""The most stations that one adjustment takes."""

# A covariance counts as singular unless its least eigenvalue is over this share of its greatest, and over this in m².
_LEAST_EIGENVALUE_RATIO = 1e-12
_LEAST_VARIANCE = 1e-18


class Vectors(NamedTuple):
    """Observed GNSS vectors, a row for each."""

    start: Array
    """The number of the station that each vector leaves."""
    end: Array
    """The number of the station that it reaches."""
    difference: Array
    """(n, 3): the end minus the start, in geocentric X, Y and Z, in metres."""
    covariance: Array
    """(n, 3, 3): the covariance of `difference`, in m²."""

    @property
    def length(self) -> Array:
        """The length of each vector, which is its slope distance, in metres."""
        return np.asarray(np.linalg.norm(self.difference, axis=1))


class Adjustment(NamedTuple):
    """An adjusted network of vectors. The arrays of residuals are in north, east and up at each vector's start."""

    xyz: Array
    """(stations, 3): the adjusted geocentric coordinates, in metres."""
    covariance: Array
    """(stations, 3, 3): their geocentric covariances in m², scaled by `applied_variance`."""
    residuals: Array
    """(vectors, 3): adjusted minus observed, in metres."""
    standardised: Array
    """(vectors, 3): each residual divided by its standard deviation, and by `test_scale`. NaN if it is unchecked."""
    redundancy: Array
    """(vectors, 3): the share of an error in each value that shows in its own residual."""
    outliers: list[int]
    """The rows of the vectors that fail the outlier test, the worst first."""
    alike: list[list[int]]
    """Groups of outliers among which no test can choose, such as the sides of a lone loop."""
    freedom: int
    """The degrees of freedom."""
    vtpv: float
    """The weighted sum of the squared residuals."""
    parts: list[Array]
    """The stations of each connected part."""
    test_scale: float
    """The factor, one or more, by which the stated errors were enlarged to standardise the residuals."""

    @property
    def variance_factor(self) -> float:
        """The variance of unit weight, vᵀPv over the degrees of freedom. It is 1 if there is no redundancy."""
        return self.vtpv / self.freedom if self.freedom else 1.0

    @property
    def applied_variance(self) -> float:
        """The factor on `covariance`: the variance factor, but at least 1 if the degrees of freedom are too few."""
        return applied_variance(self.vtpv, self.freedom)

    def test_limits(self) -> tuple[float, float]:
        """Return the lowest and the highest vᵀPv that pass the two-sided χ² test at 95%."""
        return chi_square_range(self.freedom)

    def local_covariance(self) -> Array:
        """Return each station's covariance in north, east and up, as (stations, 3, 3) in m²."""
        return _rotated(_local_axes_at(self.xyz), self.covariance)


def check_count(stations: int) -> None:
    """Raise GeodesyError if a network of this many stations is over `MAX_STATIONS`."""
    if stations > MAX_STATIONS:
        raise refusal("The network is over the limit of {limit:,} stations. Adjust it in parts.", limit=MAX_STATIONS)


def _local_axes_at(xyz: Array) -> Array:
    """Return, as (n, 3, 3), the rotation from geocentric X, Y and Z to north, east and up at each point."""
    latitude, longitude, _ = WGS84.from_geocentric(xyz)
    return local_axes(latitude, longitude)


def _rotated(rotations: Array, covariance: Array) -> Array:
    """Return each covariance in the axes that its rotation leads to."""
    return np.asarray(rotations @ covariance @ rotations.transpose(0, 2, 1))


def model_covariance(difference: Array, millimetres: float, ppm: float) -> Array:
    """Return covariances, as (n, 3, 3) in m², for vectors that state none.

    The three components are uncorrelated, and each has the standard deviation `millimetres` plus `ppm` of the length.
    """
    sigma = millimetres / 1e3 + ppm / 1e6 * np.linalg.norm(difference, axis=1)
    return np.asarray(sigma[:, None, None] ** 2 * np.eye(3))


def is_positive_definite(covariance: Array) -> Array:
    """Return a mask of the (n, 3, 3) covariances that are positive definite beyond rounding. NaN counts as zero."""
    least, _, greatest = np.linalg.eigvalsh(np.nan_to_num(covariance)).T
    return np.asarray(least > np.maximum(_LEAST_EIGENVALUE_RATIO * greatest, _LEAST_VARIANCE))


def neighbours_of(stations: int, start: Array, end: Array) -> list[list[tuple[int, int, int]]]:
    """Return, for each station, the vectors that touch it, as (the other station, the vector's row, its sign).

    The sign is 1 if the vector leaves the station, and -1 if it arrives there. `stations` is the number of stations.
    """
    neighbours: list[list[tuple[int, int, int]]] = [[] for _ in range(stations)]
    for row, (first, second) in enumerate(zip(start.tolist(), end.tolist())):
        neighbours[first].append((second, row, 1))
        neighbours[second].append((first, row, -1))
    return neighbours


def carry_coordinates(
    xyz: Array, seeds: Sequence[int], start: Array, end: Array, difference: Array
) -> tuple[Array, Array]:
    """Return coordinates carried along the vectors from the `seeds`, and the number of each station's connected part.

    The seeds are stations that keep their rows of `xyz`; the other rows are not read. `xyz` may have any number of
    columns, so heights can be carried too. Parts that hold a seed are numbered first, and the coordinates of any
    other part are NaN.
    """
    neighbours = neighbours_of(len(xyz), start, end)
    part = np.full(len(xyz), -1)
    carried = np.full(xyz.shape, np.nan)
    carried[list(seeds)] = xyz[list(seeds)]
    for root in (*seeds, *range(len(xyz))):
        if part[root] >= 0:
            continue
        part[root] = part.max() + 1
        queue = deque([root])
        while queue:
            station = queue.popleft()
            for other, row, sign in neighbours[station]:
                if part[other] < 0:
                    part[other] = part[root]
                    if np.isnan(carried[other, 0]):
                        carried[other] = carried[station] + sign * difference[row]
                    queue.append(other)
    return carried, part


def require_connection(names: Sequence[str], carried: Array, part: Array) -> None:
    """Raise GeodesyError, naming the stations, if `carry_coordinates` has left any part without coordinates."""
    listed_parts = []
    for number in np.unique(part[np.isnan(carried[:, 0])]):
        part_names = [names[station] for station in np.flatnonzero(part == number)]
        listed_parts.append(f"[{listing(part_names)}]")
    if listed_parts:
        raise refusal(
            "The network is disconnected: no vectors join these stations to a fixed one: {parts}. "
            "Fix a station in each part, or add baselines between the parts.",
            parts=listing(listed_parts),
        )


def vector_equations(xyz: Array, vectors: Vectors) -> adjustment.Equations:
    """Return the observation equations of the vectors, at the approximate coordinates `xyz`.

    The unknowns are each station's shifts to its own north, east and up, so that a position or a height can be held
    alone. Each vector is taken in the north, east and up of its start.
    """
    axes = _local_axes_at(xyz)
    start_axes = axes[vectors.start]
    geocentric_misclosure = vectors.difference - (xyz[vectors.end] - xyz[vectors.start])
    design_of_end = start_axes @ axes[vectors.end].transpose(0, 2, 1)
    design_of_start = np.broadcast_to(-np.eye(3), design_of_end.shape)
    return adjustment.Equations(
        nodes=np.column_stack([vectors.start, vectors.end]),
        design=np.concatenate([design_of_start, design_of_end], axis=2),
        misclosure=(start_axes @ geocentric_misclosure[..., None])[..., 0],
        covariance=_rotated(start_axes, vectors.covariance),
    )


def summarise(
    xyz: Array, part: Array, vectors: int, solution: adjustment.Solution, progress: Progress = no_progress
) -> Adjustment:
    """Test a solution for outliers, and return it as an adjusted network.

    `xyz` are the coordinates at which its equations were formed, and `part` is each station's connected part.
    `vectors` is the number of vectors. Any equations after those of the vectors are weighted known points, and are not
    reported.
    """
    to_geocentric = _local_axes_at(xyz).transpose(0, 2, 1)
    outliers = adjustment.find_outliers(solution, progress)
    vector_groups = [[row for row in group if row < vectors] for group in outliers.groups]
    return Adjustment(
        xyz=xyz + (to_geocentric @ solution.correction[..., None])[..., 0],
        covariance=_rotated(to_geocentric, solution.cofactors) * applied_variance(solution.vtpv, solution.freedom),
        residuals=solution.residuals[:vectors],
        standardised=RemainingResiduals(solution).standardised()[:vectors] / outliers.scale,
        redundancy=solution.redundancy[:vectors],
        outliers=[row for group in vector_groups for row in group],
        alike=[group for group in vector_groups if len(group) > 1],
        freedom=solution.freedom,
        vtpv=solution.vtpv,
        parts=[np.flatnonzero(part == number) for number in range(part.max() + 1)],
        test_scale=outliers.scale,
    )


def adjust(
    names: Sequence[str], xyz: Array, fixed: Sequence[int], vectors: Vectors, progress: Progress = no_progress
) -> Adjustment:
    """Adjust the vectors with the `fixed` stations held at their rows of `xyz`, and return the result.

    The other rows of `xyz` are not used, and may be NaN. `names` are the stations' names, for messages.
    Raises GeodesyError if the network is too large, if a part of it has no fixed station, or if it is singular.
    """
    check_count(len(names))
    approximate, part = carry_coordinates(xyz, fixed, vectors.start, vectors.end, vectors.difference)
    require_connection(names, approximate, part)
    equations = vector_equations(approximate, vectors)
    ordering = adjustment.order_nodes(len(names), equations.nodes, stage(progress, 0, 0.2))
    held = np.zeros(xyz.shape, dtype=bool)
    held[list(fixed)] = True
    solution = adjustment.solve(ordering, equations, held, stage(progress, 0.2, 0.7))
    return summarise(approximate, part, len(vectors.start), solution, stage(progress, 0.7, 1))


def ellipse_outlines(xyz: Array, major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
    """Return the latitudes and longitudes, each as (stations, vertices), of a closed ellipse round each station.

    The result is in degrees. The semi-axes `major` and `minor` are in metres, and `azimuth` is in degrees.
    """
    north_and_east_axes = _local_axes_at(xyz)[:, :2]
    vertices = xyz[:, None] + adjustment.ellipse_offsets(major, minor, azimuth) @ north_and_east_axes
    latitude, longitude, _ = WGS84.from_geocentric(vertices)
    return latitude, longitude


def on_tangent_plane(xyz: Array) -> Array:
    """Return north and east in metres, as (stations, 2), on the plane that touches the middle of the network."""
    middle = xyz.mean(axis=0)
    latitude, longitude, _ = WGS84.from_geocentric(middle)
    north, east, _ = local_axes(latitude, longitude) @ (xyz - middle).T
    return np.column_stack([north, east])
