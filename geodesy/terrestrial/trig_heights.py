"""Heights from zenith angles: the differences along the sights, their checks, and their adjustment as levelling.

A zenith angle is read from the plumb line, so the differences are those of orthometric heights. A sight is measured if
its row of the book has a distance. Otherwise its length has to come from the adjusted coordinates.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress, no_progress
from .final_adjustment import AdjustedNetwork, Labels
from .levels import Runs, adjust_levels
from .network_model import KnownPoints
from .observations import Kind, PlaneObservations

EARTH_RADIUS = 6_372_000.0
"""Metres: the mean radius of curvature in Korea. Any other place on Earth differs by under 0.6%."""


class HeightDifferences(NamedTuple):
    """The height differences between marks that zenith angles give, a row for each."""

    runs: Runs
    """Each from the station to the target. Its `length` is the horizontal distance."""
    observations: Array
    """The number of each one's zenith angle among the observations."""
    is_measured: Array
    """A mask of the differences whose distance was measured, and not taken from the coordinates."""


class TrigHeights(NamedTuple):
    """The outcome of `adjust_heights`."""

    values: Array
    """The height of each point in metres; NaN if no sight ties it to a known height."""
    errors: Array
    """Their standard deviations."""
    used: Array
    """The rows of the height differences that were adjusted. Side shots are computed afterwards."""
    known_points: Array
    """The known points that took part, in the order in which `adjusted` tests them."""
    adjusted: AdjustedNetwork | None
    """The adjustment, whose observations are `used`. None if there was nothing to adjust."""


def curvature_angle(horizontal: Array, refraction: float) -> Array:
    """Return what curvature and refraction add to the zenith angle of a sight of this length, in radians."""
    return np.asarray((1 - refraction) * horizontal / (2 * EARTH_RADIUS))


def _length_in_same_row(observations: PlaneObservations, rows: Array) -> Array:
    """Return, for each observation, the number of the distance on its row of the book, or -1."""
    length_of_row = np.full(rows.max() + 1, -1)
    length_of_row[rows[observations.is_length]] = np.flatnonzero(observations.is_length)
    return np.asarray(length_of_row[rows])


def spare_zenith_angles(observations: PlaneObservations, rows: Array, has_known_height: Array) -> Array:
    """Return a mask of the zenith angles that have no distance, between points that get their heights otherwise.

    An instrument records a zenith angle with every sight, even one aimed at no particular height, as on a spire
    or a pole. `has_known_height` is a mask over the points.
    """
    is_zenith = observations.kind == Kind.ZENITH
    is_measured = is_zenith & (_length_in_same_row(observations, rows) >= 0)
    has_height = has_known_height.copy()
    has_height[observations.station[is_measured]] = True
    has_height[observations.target[is_measured]] = True
    return np.asarray(is_zenith & ~is_measured & has_height[observations.station] & has_height[observations.target])


def with_height_errors(observations: PlaneObservations, rows: Array, height_errors: Array) -> PlaneObservations:
    """Return the observations with the errors of their zenith angles and slope distances enlarged for taped heights.

    `height_errors` has, for each observation, the standard deviation of the instrument's height minus the target's, in
    metres. It is not applied where both heights are zero, nor to a zenith angle whose row of the book has no distance.
    """
    lengths = _length_in_same_row(observations, rows)
    zenith = np.radians(observations.zenith)
    measured = observations.only(lengths)
    with np.errstate(divide="ignore", invalid="ignore"):
        slope = np.where(measured.kind == Kind.SLOPE, measured.value, measured.value / np.sin(zenith))
        on_zenith = np.sin(zenith) / slope * ARC_SECONDS_PER_RADIAN
    effects = np.select(
        [(observations.kind == Kind.ZENITH) & (lengths >= 0), observations.kind == Kind.SLOPE],
        [on_zenith, np.nan_to_num(np.cos(zenith))],
    )
    is_taped = (observations.instrument != 0) | (observations.reflector != 0)
    return observations._replace(error=np.hypot(observations.error, effects * height_errors * is_taped))


def height_differences(
    observations: PlaneObservations, rows: Array, ground_lengths: Array, refraction: float, height_error: float
) -> HeightDifferences:
    """Return the height difference of each zenith angle that has a length, with curvature and refraction.

    `rows` has each observation's row of the book, which pairs a zenith angle with its distance. `ground_lengths` has
    the horizontal length of each observation's line as the coordinates give it, or NaN. `height_error` is the standard
    deviation of the instrument's height minus the target's, in metres.
    """
    numbers = np.flatnonzero(observations.kind == Kind.ZENITH)
    length_numbers = _length_in_same_row(observations, rows)[numbers]
    zeniths = observations.only(numbers)
    is_measured = length_numbers >= 0
    lengths = observations.only(length_numbers)
    is_slope = is_measured & (lengths.kind == Kind.SLOPE)
    zenith = np.radians(zeniths.value)
    horizontal = np.where(is_measured, lengths.level, ground_lengths[numbers])
    with np.errstate(divide="ignore", invalid="ignore"):
        slope = np.where(is_slope, lengths.value, horizontal / np.sin(zenith))
        # How fast the rise changes with the zenith angle, and with the distance that was measured.
        rise_per_radian = np.where(is_slope, horizontal, slope / np.sin(zenith))
        rise_per_metre = np.where(is_slope, np.cos(zenith), 1 / np.tan(zenith)) * is_measured
        rise_of_sight = slope * np.cos(zenith) + horizontal * curvature_angle(horizontal, refraction)
        sight_error = np.hypot(rise_per_radian * zeniths.error / ARC_SECONDS_PER_RADIAN, rise_per_metre * lengths.error)
    runs = Runs(
        start=zeniths.station,
        end=zeniths.target,
        rise=rise_of_sight + zeniths.instrument - zeniths.reflector,
        length=horizontal,
        error=np.hypot(sight_error, height_error),
    )
    has_rise = np.isfinite(runs.rise + runs.error)
    return HeightDifferences(
        runs=runs.only(has_rise), observations=numbers[has_rise], is_measured=is_measured[has_rise]
    )


def _reaches_known_height(count: int, runs: Runs, known: KnownPoints) -> Array:
    """Return a mask of the points that the runs tie to a known height."""
    return np.asarray(adjustment.hops(count, np.column_stack([runs.start, runs.end]), known.points.tolist()) >= 0)


def need_unmeasured_sights(count: int, differences: HeightDifferences, known: KnownPoints) -> Array:
    """Return a mask of the `count` points that the sights with a distance do not tie to a known height."""
    return ~_reaches_known_height(count, differences.runs.only(differences.is_measured), known)


def _usable(count: int, differences: HeightDifferences, known: KnownPoints) -> Array:
    """Return a mask of the differences that give heights.

    A sight without a distance is often aimed at no particular height on its target, as on a spire or a pole. So it is
    used only where one of its ends would otherwise have no height.
    """
    runs = differences.runs
    lacks_height = need_unmeasured_sights(count, differences, known)
    is_usable = differences.is_measured | lacks_height[runs.start] | lacks_height[runs.end]
    return np.asarray(is_usable & _reaches_known_height(count, runs.only(is_usable), known)[runs.start])


def adjust_heights(
    labels: Labels, differences: HeightDifferences, known: KnownPoints, progress: Progress = no_progress
) -> TrigHeights:
    """Adjust the height differences to the `known` heights, and return a height for every point that they reach.

    `labels.observation` names the differences by their own rows.
    """
    count = len(labels.points)
    runs = differences.runs
    values = np.full(count, np.nan)
    errors = np.full(count, np.nan)
    values[known.points] = known.values[:, 0]
    errors[known.points] = known.errors

    is_usable = _usable(count, differences, known)
    runs_at_point = np.bincount(np.concatenate([runs.start[is_usable], runs.end[is_usable]]), minlength=count)
    is_shot = is_usable & (runs_at_point[runs.end] == 1) & np.isnan(values[runs.end])
    used = np.flatnonzero(is_usable & ~is_shot)
    points = np.union1d(runs.start[used], runs.end[used])
    held = known.only(np.isin(known.points, points))
    adjusted = None
    if used.size:
        network = runs.only(used)
        adjusted = adjust_levels(
            Labels([labels.points[point] for point in points.tolist()], lambda row: labels.observation(int(used[row]))),
            network._replace(start=np.searchsorted(points, network.start), end=np.searchsorted(points, network.end)),
            held._replace(points=np.searchsorted(points, held.points)),
            progress=progress,
            errors_are_weights=False,
        )
        values[points] = adjusted.values[:, 0]
        errors[points] = adjustment.standard_deviations(adjusted.covariance)[:, 0]

    shots = runs.only(is_shot)
    # A shot's own error is never scaled down, since nothing has tested it.
    variance_factor = max(1.0, adjusted.applied_variance) if adjusted else 1.0
    values[shots.end] = values[shots.start] + shots.rise
    errors[shots.end] = np.sqrt(errors[shots.start] ** 2 + variance_factor * shots.error**2)
    return TrigHeights(values=values, errors=errors, used=used, known_points=held.points, adjusted=adjusted)


class HeightClosures(NamedTuple):
    """What the measured height differences say of each other before any adjustment, in metres."""

    lines: list[tuple[int, int]]
    """The lines that were observed from both ends."""
    reciprocal: Array
    """For each of those lines, the rise one way plus the rise back (정반교차)."""
    misclosure: Array
    """For each circuit, the observed rise minus the known one. NaN if a side or an end has no height."""


def close_heights(
    differences: HeightDifferences, circuits: Sequence[adjustment.Circuit], known: KnownPoints
) -> HeightClosures:
    """Return the reciprocal differences, and the misclosures in height of a traverse's routes and loops."""
    runs = differences.runs.only(differences.is_measured)
    observed: dict[tuple[int, int], list[float]] = {}
    for start, end, rise in zip(runs.start.tolist(), runs.end.tolist(), runs.rise.tolist()):
        observed.setdefault((start, end), []).append(rise)
    mean_rise = {line: sum(rises) / len(rises) for line, rises in observed.items()}
    lines = [(start, end) for start, end in mean_rise if start < end and (end, start) in mean_rise]

    def rise_of_side(start: int, end: int) -> float:
        """Return the mean of the rise as seen from each end, or NaN if neither end observed it."""
        forward = mean_rise.get((start, end), -mean_rise.get((end, start), np.nan))
        backward = mean_rise.get((end, start), -forward)
        return (forward - backward) / 2

    known_height = dict(zip(known.points.tolist(), known.values[:, 0].tolist()))
    misclosures = []
    for circuit in circuits:
        first = circuit.nodes[0]
        last = circuit.nodes[-1]
        known_rise = 0.0 if first == last else known_height.get(last, np.nan) - known_height.get(first, np.nan)
        misclosures.append(sum(map(rise_of_side, circuit.nodes, circuit.nodes[1:])) - known_rise)
    return HeightClosures(
        lines=lines,
        reciprocal=np.array([mean_rise[start, end] + mean_rise[end, start] for start, end in lines]),
        misclosure=np.array(misclosures),
    )
