"""A spatial network as a `Model`: directions, distances, zenith angles and GNSS vectors in one set of equations.

A point's unknowns are its north and east, on the grid or on a local plane, and its height. So the earth's curvature is
a term of each zenith angle, and the projection a scale on each line. With a coefficient of refraction of 1 and no grid,
both vanish, and the equations are those of plain Cartesian space.

A node is a point, or an unknown direction such as the zero of a set. `values` is (nodes, 3): north, east and height for
a point, and for a direction its bearing in radians and two unused zeros.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import adjustment, datums
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress
from ..systems import System
from .network_model import Model
from .observations import Kind, PlaneObservations
from .sights import Sights, as_complex
from .trig_heights import curvature_angle

HEIGHT = 2
"""The column of `values` that holds the heights."""

# An angular error is gross if it is over this many radians, and any other if it is over this share of the median line.
_GROSS_ERROR = 0.003
_FINEST_DISTANCE = 0.0001  # metres
_FINEST_ANGLE = 0.1 / ARC_SECONDS_PER_RADIAN  # radians
_PLUMB = 1 / 60  # degrees from the zenith or the nadir

# Where the unknowns of an observation's station and target stand among its nine.
_STATION = slice(0, 3)
_TARGET = slice(3, 6)
_PLAN_COLUMNS = [0, 1, 3, 4, 6, 7]


def are_plumb(zenith: Array) -> Array:
    """Return a mask of the zenith angles, in degrees as in face left, that are within a minute of the vertical.

    Such a sight has no direction to speak of. It says that its target is straight above or below its station.
    """
    return np.asarray(np.abs(zenith - 90) > 90 - _PLUMB)


def holds_on_plane(observations: PlaneObservations) -> Array:
    """Return a mask of the horizontal angles, and of the distances that give a horizontal one by themselves."""
    is_reducible = np.isfinite(observations.level) & ~are_plumb(observations.zenith)
    return np.asarray((observations.kind <= Kind.SLOPE) & is_reducible)


class SpatialVectors(NamedTuple):
    """The components of the observations of the kind `VECTOR`, in their order."""

    difference: Array
    """(n, 3): the target minus the station, in metres.

    They are geocentric X, Y and Z if the network is on a grid, and north, east and up if it is on a local plane.
    """
    covariance: Array
    """(n, 3, 3), in m²."""


NO_VECTORS = SpatialVectors(difference=np.empty((0, 3)), covariance=np.empty((0, 3, 3)))


class GridFrame(NamedTuple):
    """How a network's unknowns lie in geocentric space."""

    grid: System
    geoid: Array
    """For each point, the height of the geoid above the grid's ellipsoid, in metres."""

    def geocentric(self, points: Array, values: Array) -> Array:
        """Return the geocentric coordinates on WGS 84 of some points, given their north, east and height."""
        latitude, longitude = self.grid.to_geographic(values[:, 0], values[:, 1])
        on_wgs84 = (latitude, longitude, values[:, HEIGHT] + self.geoid[points])
        if not self.grid.datum.is_geocentric:
            on_wgs84 = datums.shift_3d(self.grid.datum, datums.WGS84, *on_wgs84)
        return datums.WGS84.ellipsoid.to_geocentric(*on_wgs84)

    def axes(self, points: Array, values: Array) -> Array:
        """Return, as (n, 3, 3), how far each point moves in X, Y and Z for a metre of north, of east and of height."""
        here = self.geocentric(points, values)
        return np.stack([self.geocentric(points, values + step) - here for step in np.eye(3)], axis=2)


class SpatialModel(Model):
    """The observations of a spatial network. Set `sights`, `scale` and `frame` to put it on a grid."""

    published_error = 0.005  # metres: the standard deviation that the tests allow any known point
    prefers_observations = True

    def __init__(
        self,
        observations: PlaneObservations,
        vectors: SpatialVectors,
        is_mark: Array,
        refraction: float,
        progress: Progress,
    ) -> None:
        super().__init__(progress)
        self.observations = observations
        self.vectors = vectors
        self.sights = Sights.from_observations(observations, is_mark)
        """The horizontal angles, which are reduced to the grid. Any other observation is a length here."""
        self.scale = np.ones(len(observations.kind))
        """For each observation, the length of its line on the grid over that on the ground."""
        self.frame: GridFrame | None = None
        self.curvature = float(curvature_angle(np.array(1.0), refraction))
        """Radians that curvature and refraction add to a zenith angle for each metre of its sight."""
        self.nodes = np.column_stack([self.sights.station, self.sights.target, self.sights.back])
        self.is_point = self.sights.is_point
        self.held = np.column_stack([np.zeros_like(self.is_point), ~self.is_point, ~self.is_point])
        self.is_plumb = (observations.kind == Kind.ZENITH) & are_plumb(observations.value)
        self.is_angular = observations.is_horizontal_angle | (observations.kind == Kind.ZENITH)
        self.finest_reading = np.where(self.is_angular, _FINEST_ANGLE, _FINEST_DISTANCE)
        self._typical_line = 1.0  # metres

    def start_from(self, positions: Array) -> Array:
        """Return the values of the nodes for points at these approximate positions, and ready the model for them."""
        plan_values, arbitrary_directions = self.sights.only(~self.sights.is_length).oriented(as_complex(positions))
        self.held[arbitrary_directions] = True
        values = np.column_stack([plan_values, np.zeros(len(plan_values))])
        points = np.flatnonzero(self.is_point)
        values[points, HEIGHT] = positions[points, HEIGHT]
        to_points = self.sights.only(self.is_point[self.sights.target])
        self._typical_line = float(
            np.median(np.linalg.norm(values[to_points.target] - values[to_points.station], axis=1))
        )
        return values

    def is_gross(self, row: int, error: float) -> bool:
        """Return whether an error in a row, in metres or radians, bends the figure too much for a linear test."""
        is_angular = row < len(self.nodes) and self.is_angular[row]
        return error > (_GROSS_ERROR if is_angular else _GROSS_ERROR * self._typical_line)

    def _put_lines(self, equations: adjustment.Equations, values: Array) -> None:
        """Write the equations of the distances and the zenith angles, from the instrument to the reflector."""
        rows = np.flatnonzero(self.sights.is_length & (self.observations.kind != Kind.VECTOR))
        lines = self.observations.only(rows)
        chord = values[lines.target] - values[lines.station]
        scale = self.scale[rows]
        on_plane = np.hypot(chord[:, 0], chord[:, 1])
        horizontal = on_plane / scale
        vertical = chord[:, HEIGHT] + lines.reflector - lines.instrument
        slope = np.hypot(horizontal, vertical)
        zenith = np.arctan2(horizontal, vertical) + self.curvature * horizontal
        is_slope = lines.kind == Kind.SLOPE
        is_zenith = lines.kind == Kind.ZENITH
        computed = np.select([is_slope, is_zenith], [slope, zenith], horizontal)
        by_horizontal = np.select([is_slope, is_zenith], [horizontal / slope, vertical / slope**2 + self.curvature], 1)
        by_vertical = np.select([is_slope, is_zenith], [vertical / slope, -horizontal / slope**2], 0)
        bearing = np.arctan2(chord[:, 1], chord[:, 0])
        gradient = np.column_stack(
            [by_horizontal * np.cos(bearing) / scale, by_horizontal * np.sin(bearing) / scale, by_vertical]
        )
        equations.design[rows, 0] = np.column_stack([-gradient, gradient, np.zeros_like(gradient)])
        equations.misclosure[rows, 0] = np.where(is_zenith, np.radians(lines.value), lines.value) - computed
        errors = np.where(is_zenith, lines.error / ARC_SECONDS_PER_RADIAN, lines.error)
        equations.covariance[rows, 0, 0] = errors**2

        # A plumb sight is two observations instead: its tilts to the north and to the east, each of which is zero.
        is_plumb = self.is_plumb[rows]
        for axis in (0, 1):
            tilt_gradient = np.eye(3)[axis] / np.abs(vertical[is_plumb, None])
            equations.design[rows[is_plumb], axis, _STATION] = -tilt_gradient
            equations.design[rows[is_plumb], axis, _TARGET] = tilt_gradient
            equations.misclosure[rows[is_plumb], axis] = -chord[is_plumb, axis] / np.abs(vertical[is_plumb])
            equations.covariance[rows[is_plumb], axis, axis] = errors[is_plumb] ** 2

    def _put_vectors(self, equations: adjustment.Equations, values: Array) -> None:
        """Write the equations of the vectors, each in the north, east and height of its start."""
        rows = np.flatnonzero(self.observations.kind == Kind.VECTOR)
        start = self.observations.station[rows]
        end = self.observations.target[rows]
        if self.frame is None or not rows.size:
            computed = values[end] - values[start]
            to_start_axes = np.tile(np.eye(3), (len(rows), 1, 1))
            end_axes = to_start_axes
        else:
            computed = self.frame.geocentric(end, values[end]) - self.frame.geocentric(start, values[start])
            to_start_axes = np.linalg.inv(self.frame.axes(start, values[start]))
            end_axes = self.frame.axes(end, values[end])
        equations.design[rows] = 0
        equations.design[rows, :, _STATION] = -np.eye(3)
        equations.design[rows, :, _TARGET] = to_start_axes @ end_axes
        equations.misclosure[rows] = (to_start_axes @ (self.vectors.difference - computed)[..., None])[..., 0]
        equations.covariance[rows] = to_start_axes @ self.vectors.covariance @ to_start_axes.transpose(0, 2, 1)

    def equations(self, values: Array) -> adjustment.Equations:
        """Return the equations, linearised at `values`. Each ties station, target and back, and has three values."""
        count = len(self.nodes)
        in_plan = self.sights.equations(values[:, :2])
        equations = adjustment.Equations(
            nodes=self.nodes,
            design=np.zeros((count, 3, 9)),
            misclosure=np.zeros((count, 3)),
            covariance=np.tile(np.eye(3), (count, 1, 1)),
        )
        equations.design[:, 0, _PLAN_COLUMNS] = in_plan.design[:, 0]
        equations.misclosure[:, 0] = in_plan.misclosure[:, 0]
        equations.covariance[:, 0, 0] = in_plan.covariance[:, 0, 0]
        self._put_lines(equations, values)
        self._put_vectors(equations, values)
        return equations
