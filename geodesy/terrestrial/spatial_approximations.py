"""Approximate coordinates and heights for the adjustment of a spatial network to start from.

Heights and plan help each other: a zenith angle gives a height once its line has a length, and a slope distance gives a
horizontal one once its ends have heights. So the two are carried in turn until neither reaches further. The earth is
taken as flat.

Positions are rows of north, east and height in metres, with NaN for what is not known yet.
"""

from __future__ import annotations

import numpy as np

from ..gnss import network
from ..numerics.arrays import Array, Progress
from .approximate_coordinates import find_approximate_places
from .observations import Kind, PlaneObservations
from .sights import Sights, as_complex, as_rows
from .spatial_model import HEIGHT, are_plumb

# A sight's length follows from its rise only if it is steeper than this gradient.
_LEAST_GRADIENT = 0.05
# One of a point's two mirror images is ruled out if it misses its distances by over ratio × the other's miss + margin.
_RULED_OUT_RATIO = 10
_RULED_OUT_MARGIN = 0.01  # metres
_TRILATERATION_PASSES = 10


def _on_same_line(observations: PlaneObservations, kind: Kind) -> Array:
    """Return, for each observation, the value of one of a `kind` from the same station to the same target, or NaN."""
    lines = list(zip(observations.station.tolist(), observations.target.tolist()))
    value_of = {lines[row]: observations.value[row] for row in np.flatnonzero(observations.kind == kind).tolist()}
    return np.array([value_of.get(line, np.nan) for line in lines])


def as_plane_observations(observations: PlaneObservations, vectors: Array, positions: Array) -> PlaneObservations:
    """Return the horizontal angles, and a horizontal distance for every other observation that gives one.

    `vectors` has the north, east and up of each vector, which also gives a bearing. A plumb sight gives nothing.
    """
    zenith = np.where(observations.kind == Kind.ZENITH, observations.value, _on_same_line(observations, Kind.ZENITH))
    zenith = np.where(np.isnan(observations.zenith), zenith, observations.zenith)
    rise = positions[observations.target, HEIGHT] - positions[observations.station, HEIGHT]
    rise_of_sight = rise + observations.reflector - observations.instrument
    gradient = np.tan(np.radians(90 - zenith))
    with np.errstate(invalid="ignore", divide="ignore"):
        by_heights = np.sqrt(observations.value**2 - rise_of_sight**2)
        of_slope = np.where(np.isnan(zenith), by_heights, observations.value * np.sin(np.radians(zenith)))
        of_zenith = np.where(np.abs(gradient) > _LEAST_GRADIENT, rise_of_sight / gradient, np.nan)
    has_length = np.isfinite(
        np.fmax(_on_same_line(observations, Kind.SLOPE), _on_same_line(observations, Kind.DISTANCE))
    )
    value = np.select(
        [observations.kind == Kind.SLOPE, observations.kind == Kind.ZENITH],
        [of_slope, np.where(has_length, np.nan, of_zenith)],
        observations.value,
    )
    is_vector = observations.kind == Kind.VECTOR
    value[is_vector] = np.hypot(vectors[:, 0], vectors[:, 1])
    is_angle = observations.is_horizontal_angle
    in_plan = observations._replace(kind=np.where(is_angle, observations.kind, Kind.DISTANCE), value=value)
    bearings = observations.only(is_vector)._replace(
        kind=np.full(len(vectors), Kind.BEARING), value=np.degrees(np.angle(as_complex(vectors))) % 360
    )
    return in_plan.only(is_angle | ((value > 0) & ~are_plumb(zenith))).followed_by(bearings)


def _rises(observations: PlaneObservations, vectors: Array, positions: Array) -> Array:
    """Return the rise from mark to mark that each zenith angle and each vector gives; NaN for any other observation."""
    zenith = np.radians(np.where(observations.kind == Kind.ZENITH, observations.value, np.nan))
    slope = _on_same_line(observations, Kind.SLOPE)
    on_plane = np.abs(as_complex(positions[observations.target] - positions[observations.station]))
    measured = _on_same_line(observations, Kind.DISTANCE)
    horizontal = np.where(np.isnan(measured), on_plane, measured)
    horizontal[are_plumb(np.degrees(zenith))] = np.nan
    with np.errstate(divide="ignore", invalid="ignore"):
        rises = np.where(np.isnan(slope), horizontal / np.tan(zenith), slope * np.cos(zenith))
    rises += observations.instrument - observations.reflector
    rises[observations.kind == Kind.VECTOR] = vectors[:, HEIGHT]
    return rises


def _carried(values: Array, observations: PlaneObservations, differences: Array) -> Array:
    """Return `values`, which are (points, axes), with those that are NaN carried along the finite `differences`."""
    rows = np.isfinite(differences[:, 0])
    seeds = np.flatnonzero(np.isfinite(values[:, 0])).tolist()
    station = observations.station[rows]
    carried, _ = network.carry_coordinates(values, seeds, station, observations.target[rows], differences[rows])
    return carried


def _trilaterated(centres: Array, radii: Array, rough: Array) -> Array:
    """Return the position that lies at these distances from three or more others, or NaN if it could be either of two.

    Points in one plane leave a mirror image on each side of it. `rough` then chooses, unless it is NaN.
    """
    middle = centres.mean(axis=0)
    _, spreads, axes = np.linalg.svd(centres - middle)
    if spreads[1] < 1e-6 * spreads[0]:  # they lie on one line
        return np.full(3, np.nan)
    in_plane = (centres - middle) @ axes[:2].T
    right_side = radii**2 - (in_plane**2).sum(axis=1)
    foot, *_ = np.linalg.lstsq(-2 * in_plane, right_side - right_side.mean(), rcond=None)
    off_plane = np.sqrt(max(right_side.mean() - foot @ foot, 1e-6 * radii.mean() ** 2))
    candidates = []
    for side in (1, -1):
        position = middle + foot @ axes[:2] + side * off_plane * axes[2]
        for _ in range(_TRILATERATION_PASSES):
            lengths = np.linalg.norm(position - centres, axis=1)
            step, *_ = np.linalg.lstsq((position - centres) / lengths[:, None], radii - lengths, rcond=None)
            position = position + step
        candidates.append((np.abs(np.linalg.norm(position - centres, axis=1) - radii).max(), position))
    (best_miss, best), (other_miss, other) = sorted(candidates, key=lambda candidate: candidate[0])
    if (
        other_miss > _RULED_OUT_RATIO * best_miss + _RULED_OUT_MARGIN
        or np.linalg.norm(best - other) < _RULED_OUT_MARGIN
    ):
        return np.asarray(best)
    if np.isnan(rough).all():
        return np.full(3, np.nan)
    return np.asarray(min(best, other, key=lambda position: float(np.nansum((position - rough) ** 2))))


def _trilaterate(observations: PlaneObservations, positions: Array, rough: Array) -> None:
    """Give a position to each point that lacks one, and has slope distances to three points that have theirs."""
    slopes = observations.only(observations.kind == Kind.SLOPE)
    ends = np.concatenate([slopes.target, slopes.station])
    other_ends = np.concatenate([slopes.station, slopes.target])
    raised_by = np.concatenate([slopes.instrument - slopes.reflector, slopes.reflector - slopes.instrument])
    is_placed = np.isfinite(positions.sum(axis=1))
    for point in np.unique(ends[~is_placed[ends] & is_placed[other_ends]]).tolist():
        rows = (ends == point) & is_placed[other_ends]
        if len(set(other_ends[rows].tolist())) >= 3:
            centres = positions[other_ends[rows]] + np.outer(raised_by[rows], [0, 0, 1])
            found = _trilaterated(centres, np.tile(slopes.value, 2)[rows], rough[point])
            positions[point] = np.where(np.isnan(positions[point]), found, positions[point])


def approximate_positions(
    observations: PlaneObservations, vectors: Array, is_mark: Array, seeds: Array, rough: Array, check_cancel: Progress
) -> Array:
    """Return a position for each point that the observations reach from the `seeds`, and NaN for the rest.

    `seeds` and `rough` are positions by point. A rough one serves only where the observations leave a doubt. `vectors`
    has the north, east and up of each vector. With no seeds in plan, the frame is that of the largest figure.
    """
    positions = seeds.copy()
    is_plumb = (observations.kind == Kind.ZENITH) & are_plumb(observations.value)
    plumb_offsets = np.where(is_plumb[:, None], np.zeros((len(is_plumb), 2)), np.nan)
    nowhere = np.full(len(seeds), complex(np.nan, np.nan))
    for rough_places in (nowhere, as_complex(rough)):
        while True:
            missing_before = np.isnan(positions).sum()
            rises = _rises(observations, vectors, positions)
            positions[:, HEIGHT:] = _carried(positions[:, HEIGHT:], observations, rises[:, None])
            in_plan = as_plane_observations(observations, vectors, positions)
            if len(in_plan.kind):
                sights = Sights.from_observations(in_plan, is_mark)
                places = find_approximate_places(sights, as_complex(positions), rough_places, check_cancel).places
                positions[:, :HEIGHT] = np.where(np.isnan(places)[:, None], np.nan, as_rows(places))
            positions[:, :HEIGHT] = _carried(positions[:, :HEIGHT], observations, plumb_offsets)
            _trilaterate(observations, positions, rough)
            if np.isnan(positions).sum() == missing_before:
                break
    return np.where(np.isnan(positions), rough, positions)
