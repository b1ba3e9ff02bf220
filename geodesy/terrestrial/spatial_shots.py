"""The side shots of a spatial network: their positions and their errors, from the adjusted stations.

`spatial_model` says what the nodes and their `values` are.
"""

from __future__ import annotations

import numpy as np

from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array
from .observations import Kind
from .side_shots import DetachedShots, shot_cofactors, shot_places
from .sights import as_rows
from .spatial_model import HEIGHT, SpatialModel

# Among the nine unknowns of an observation: the north and east of its station, and those of the node of its zero.
_STATION_AND_ZERO = [0, 1, 6, 7]


def place(model: SpatialModel, shots: DetachedShots, values: Array) -> None:
    """Write the position of each shot into `values`, at the model's present reductions."""
    lengths = model.observations.only(shots.length_rows)
    zenith = np.radians(model.observations.value[shots.zenith_rows])
    to_chord = zenith - model.curvature * lengths.value * np.where(lengths.kind == Kind.SLOPE, np.sin(zenith), 1)
    horizontal = lengths.value * np.where(lengths.kind == Kind.SLOPE, np.sin(to_chord), 1)
    on_grid = horizontal * model.scale[shots.length_rows]
    values[shots.points, :HEIGHT] = as_rows(
        shot_places(model.sights.only(shots.angle_rows), on_grid, values[:, :HEIGHT])
    )
    rise = horizontal / np.tan(to_chord) + lengths.instrument - lengths.reflector
    values[shots.points, HEIGHT] = values[lengths.station, HEIGHT] + rise


def cofactors(model: SpatialModel, shots: DetachedShots, values: Array, reference_cofactors: Array) -> Array:
    """Return the shots' unscaled covariances, as (shots, 3, 3). That between plan and height is left at zero."""
    lengths = model.observations.only(shots.length_rows)
    zeniths = model.observations.only(shots.zenith_rows)
    sine = np.sin(np.radians(zeniths.value))
    cosine = np.cos(np.radians(zeniths.value))
    is_slope = lengths.kind == Kind.SLOPE
    slope = np.where(is_slope, lengths.value, lengths.value / sine)
    across_sight = slope * zeniths.error / ARC_SECONDS_PER_RADIAN  # metres by which the zenith angle's error moves it
    horizontal_errors = np.where(is_slope, np.hypot(lengths.error * sine, across_sight * cosine), lengths.error)
    vertical_errors = np.where(
        is_slope,
        np.hypot(lengths.error * cosine, across_sight * sine),
        np.hypot(lengths.error * cosine, across_sight) / sine,
    )
    station_and_zero = reference_cofactors[np.ix_(range(len(shots.points)), _STATION_AND_ZERO, _STATION_AND_ZERO)]
    unscaled = np.zeros((len(shots.points), 3, 3))
    angles = model.sights.only(shots.angle_rows)
    unscaled[:, :HEIGHT, :HEIGHT] = shot_cofactors(angles, horizontal_errors, values[:, :HEIGHT], station_and_zero)
    unscaled[:, HEIGHT, HEIGHT] = reference_cofactors[:, HEIGHT, HEIGHT] + vertical_errors**2
    return unscaled
