"""The datum of a spatial network that has no known points.

A node is a point, or an unknown direction such as the zero of a set. `values` is (nodes, 3): north, east and height for
a point, and for a direction its bearing in radians and two unused zeros.
"""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import Array
from .observations import Kind
from .spatial_model import HEIGHT, SpatialModel


def free_motions(model: SpatialModel, values: Array, is_datum_point: Array) -> Array:
    """Return the motions of the whole network that change no observation, as (nodes, 3, motions).

    They are the three shifts; a turn about the vertical, unless a bearing or a vector fixes it; the two tilts, if only
    slope distances were measured; and a change of scale, if no length was.
    """
    kinds = set(model.observations.kind.tolist())
    is_point = model.is_point[:, None]
    from_centre = (values - values[is_datum_point].mean(axis=0)) * is_point
    north_axis, east_axis, up_axis = np.eye(3)
    motions = [axis * is_point for axis in (north_axis, east_axis, up_axis)]
    if kinds.isdisjoint({Kind.BEARING, Kind.VECTOR}):
        motions.append(np.where(is_point, np.cross(up_axis, from_centre), north_axis))
    if kinds == {Kind.SLOPE}:
        motions += [np.cross(north_axis, from_centre), np.cross(east_axis, from_centre)]
    if kinds.isdisjoint({Kind.DISTANCE, Kind.SLOPE, Kind.VECTOR}):
        motions.append(from_centre)
    return np.stack(motions, axis=2)


def minimal_constraints(model: SpatialModel, motions: Array) -> Array:
    """Return a (nodes, 3) mask of just enough of the points' unknowns to stop all the `motions`.

    They are chosen one by one, each as the unknown that the motions which are still possible move the most. Only points
    with several observations are chosen, since a loose end would hold the network weakly.
    """
    observation_counts = np.bincount(model.nodes[:, :2].ravel(), minlength=len(model.is_point)) * model.is_point
    weights = observation_counts / observation_counts.max()
    remaining = (motions * weights[:, None, None]).reshape(-1, motions.shape[2])
    held = np.zeros(len(remaining), dtype=bool)
    for _ in range(motions.shape[2]):
        unknown = np.linalg.norm(remaining, axis=1).argmax()
        held[unknown] = True
        stopped = remaining[unknown] / np.linalg.norm(remaining[unknown])
        remaining = remaining - np.outer(remaining @ stopped, stopped)
    return held.reshape(-1, 3)


def fitted(values: Array, motions: Array, rough: Array) -> Array:
    """Return the values moved by the small `motions` that bring them nearest to the points' `rough` positions.

    `rough` has NaN where it has no value. Along an axis on which it has none, the first point is put at zero.
    """
    target = rough.copy()
    for axes in ([0, 1], [HEIGHT]):
        if np.isnan(target[:, axes]).all():
            target[0, axes] = 0
    points, axes_of_points = np.nonzero(np.isfinite(target))
    misfits = target[points, axes_of_points] - values[points, axes_of_points]
    # One point cannot turn the network, so it only shifts it.
    usable_motions = motions if len(set(points.tolist())) > 1 else motions[:, :, :3]
    amounts, *_ = np.linalg.lstsq(usable_motions[points, axes_of_points], misfits, rcond=None)
    return np.asarray(values + usable_motions @ amounts)
