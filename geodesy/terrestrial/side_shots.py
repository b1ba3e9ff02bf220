"""Side shots: points that are measured from one station, and on which nothing else rests.

A shot with just one angle and one distance cannot change the adjustment. So it is detached from the network, and
computed afterwards from the adjusted station and orientation. The result is the same as if it had been adjusted, and
thousands of shots cost no more than a few.

A node is a point, or an unknown direction such as the zero of a set. Places are north + i·east in metres. A row
is the index of an observation, and not a row of the field book.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array
from .final_adjustment import AdjustedNetwork, Labels
from .network_model import KnownPoints
from .observations import Kind, PlaneObservations
from .sights import Sights, as_complex, as_rows


def find_side_shots(observations: PlaneObservations, count: int, known: Array) -> Array:
    """Return, for each of `count` points, whether it is a side shot.

    It is one if it has a distance, is sighted from a single station, and is neither occupied, nor the backsight of an
    angle, nor among `known`, the numbers of the known points.
    """
    sighted, _ = np.unique([observations.target, observations.station], axis=1)
    is_shot = np.bincount(sighted, minlength=count) == 1
    is_shot &= np.bincount(observations.target[observations.is_length], minlength=count) > 0
    backsights = observations.back[observations.kind == Kind.ANGLE]
    vector_ends = observations.target[observations.kind == Kind.VECTOR]
    is_shot[np.concatenate([known, observations.station, backsights, vector_ends])] = False
    return np.asarray(is_shot)


def _count_and_last_row(observations: PlaneObservations, count: int, among: Array) -> tuple[Array, Array]:
    """Return, for each point, how many of the observations in the mask `among` go to it, and the row of the last."""
    rows = np.full(count, -1)
    rows[observations.target[among]] = np.flatnonzero(among)
    return np.bincount(observations.target[among], minlength=count), rows


class DetachedShots(NamedTuple):
    """A book's observations, parted into its network and the shots that are computed afterwards.

    Points and rows are numbered as in the whole book, except where it says otherwise.
    """

    points: Array
    angle_rows: Array
    """For each shot, its direction, angle or bearing."""
    length_rows: Array
    zenith_rows: Array
    """For each shot, its zenith angle if that is an observation of its own, or else -1."""
    reference_rows: Array
    """For each shot, a row of the network, as the network numbers them, with the same station and the same zero."""
    network_points: Array
    network_rows: Array

    @classmethod
    def of(cls, observations: PlaneObservations, count: int, stay: Array) -> DetachedShots:
        """Part a book of `count` points. `stay` are the numbers of points that have to remain in the network."""
        angle_counts, angle_rows = _count_and_last_row(observations, count, observations.is_horizontal_angle)
        length_counts, length_rows = _count_and_last_row(observations, count, observations.is_length)
        zenith_counts, zenith_rows = _count_and_last_row(observations, count, observations.kind == Kind.ZENITH)
        is_detached = find_side_shots(observations, count, stay)
        is_detached &= (angle_counts == 1) & (length_counts == 1) & (zenith_counts <= 1)
        # A zenith angle to another height of the target does not lie along the sight that the distance measures.
        height_offsets = observations.instrument - observations.reflector
        is_detached &= (zenith_counts == 0) | (height_offsets[zenith_rows] == height_offsets[length_rows])
        points = np.flatnonzero(is_detached)
        # The first shot on each zero stays, so that the network has that zero, and refuses if nothing orients it.
        angles = observations.only(angle_rows[points])
        _, first_on_zero, zero_of_shot = np.unique(
            [angles.station, angles.kind, angles.back], axis=1, return_index=True, return_inverse=True
        )
        staying = points[first_on_zero]
        is_detached[staying] = False
        reference_of_shot = staying[zero_of_shot.ravel()]
        reference_rows = angle_rows[reference_of_shot[is_detached[points]]]
        points = np.flatnonzero(is_detached)
        network_rows = np.flatnonzero(~is_detached[observations.target])
        return cls(
            points=points,
            angle_rows=angle_rows[points],
            length_rows=length_rows[points],
            zenith_rows=zenith_rows[points],
            reference_rows=np.searchsorted(network_rows, reference_rows),
            network_points=np.flatnonzero(~is_detached),
            network_rows=network_rows,
        )

    def reference_points(self, observations: PlaneObservations) -> Array:
        """Return, for each shot, the shot on the same zero that stays in the network. Both are fixed, or neither is."""
        return np.asarray(observations.target[self.network_rows[self.reference_rows]])

    def network_observations(self, observations: PlaneObservations) -> PlaneObservations:
        """Return the network's observations, with its points numbered among themselves."""
        network = observations.only(self.network_rows)
        return network._replace(
            station=self.network_number(network.station),
            target=self.network_number(network.target),
            back=np.where(network.kind == Kind.ANGLE, self.network_number(network.back), network.back),
        )

    def network_number(self, points: Array) -> Array:
        """Return the numbers that some of the network's points have among themselves."""
        return np.asarray(np.searchsorted(self.network_points, points))

    def network_labels(self, labels: Labels) -> Labels:
        """Return the labels of the network's points and observations, as the network numbers them."""
        return Labels(
            points=[labels.points[point] for point in self.network_points.tolist()],
            observation=lambda row: labels.observation(int(self.network_rows[row])),
        )

    def network_control(self, known: KnownPoints) -> KnownPoints:
        """Return the known points as the network numbers them."""
        return known._replace(points=self.network_number(known.points))

    def book_values(self, network_values: Array) -> Array:
        """Return the values of the network's nodes as those of the whole book's. A shot's are NaN."""
        point_count = len(self.network_points)
        values = np.full((point_count + len(self.points), network_values.shape[1]), np.nan)
        values[self.network_points] = network_values[:point_count]
        return np.concatenate([values, network_values[point_count:]])

    def joined(self, network: AdjustedNetwork, values: Array, cofactors: Array) -> AdjustedNetwork:
        """Return the adjusted network with the shots put back, given their `values` and their unscaled covariance."""
        point_count = len(self.network_points) + len(self.points)
        row_count = len(self.network_rows) + 2 * len(self.points) + int((self.zenith_rows >= 0).sum())

        def by_point(of_network: Array, of_shots: Array) -> Array:
            joined = np.empty((point_count, *of_network.shape[1:]))
            joined[self.network_points] = of_network
            joined[self.points] = of_shots
            return joined

        def by_row(of_network: Array, of_shots: float) -> Array:
            joined = np.full(row_count, of_shots)
            joined[self.network_rows] = of_network
            return joined

        def book_rows(groups: list[list[int]]) -> list[list[int]]:
            return [self.network_rows[group].tolist() for group in groups]

        blunders = network.blame._replace(
            outliers=book_rows(network.blame.outliers),
            control=network.blame.control._replace(links=book_rows(network.blame.control.links)),
            values=self.book_values(network.blame.values),
        )
        return network._replace(
            values=by_point(network.values, values),
            covariance=by_point(network.covariance, cofactors * network.applied_variance),
            residuals=by_row(network.residuals, 0.0),
            standardised=by_row(network.standardised, np.nan),
            redundancy=by_row(network.redundancy, 0.0),
            blame=blunders,
            unchecked=np.union1d(self.network_points[network.unchecked], self.points),
            unchecked_observations=self.network_rows[network.unchecked_observations],
        )


def shot_places(angles: Sights, lengths: Array, values: Array) -> Array:
    """Return the place of each shot, given its angular sight, its length on the plane, and the nodes' `values`."""
    back_bearing, _ = angles.bearings_to(angles.back, values)
    return np.asarray(as_complex(values[angles.station]) + lengths * np.exp(1j * (back_bearing + angles.value)))


def shot_cofactors(angles: Sights, length_errors: Array, values: Array, reference_cofactors: Array) -> Array:
    """Return the unscaled covariance of each shot's north and east, as (shots, 2, 2) in m².

    `values` include the shots' own. `reference_cofactors` is (shots, 4, 4): the joint cofactors of the station's north
    and east, and of the two unknowns of the node that the angle is measured from.
    """
    chord = as_complex(values[angles.target] - values[angles.station])
    along = as_rows(np.exp(1j * np.angle(chord)))
    across = as_rows(1j * chord)  # how the shot moves for each radian by which its bearing turns
    _, back_gradient = angles.bearings_to(angles.back, values)
    station_gradient = -back_gradient * angles.is_point[angles.back]
    turn = np.concatenate([as_rows(station_gradient), as_rows(back_gradient)], axis=1)
    derivatives = across[:, :, None] * turn[:, None, :]
    derivatives[:, :, :2] += np.eye(2)
    from_network = derivatives @ reference_cofactors @ derivatives.transpose(0, 2, 1)
    from_angle = angles.error[:, None, None] ** 2 * across[:, :, None] * across[:, None, :]
    from_length = length_errors[:, None, None] ** 2 * along[:, :, None] * along[:, None, :]
    return np.asarray(from_network + from_angle + from_length)
