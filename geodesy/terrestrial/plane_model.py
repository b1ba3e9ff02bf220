"""A plane network as a `Model`: what the iteration and the search for blunders need to know of it.

Places are north + i·east in metres, and a rough place is an approximate position that the user gives. A node is a
point, or an unknown direction such as the zero of a set. `values` is (nodes, 2): north and east for a point, and for a
direction its bearing in radians and an unused zero. Rows number the observations first, and then the known points.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .. import adjustment
from ..numerics.arrays import ARC_SECONDS_PER_RADIAN, Array, Progress
from .approximate_coordinates import ApproximatePlaces, find_approximate_places
from .network_model import KnownPoints, Model
from .sights import Sights, as_complex

# An angular error is gross if it is over this many radians, which is 10′. An error in a distance or a known point is
# gross if it is over this share of the median side.
_GROSS_ERROR = 0.003

_FINEST_DISTANCE = 0.0001  # metres
_FINEST_ANGLE = 0.1 / ARC_SECONDS_PER_RADIAN  # radians

# In m². To find the points that the observations do not fix, every point is tied to its place with `_SPRING_VARIANCE`,
# as by a faint spring. A point whose variance comes out over `_UNFIXED_VARIANCE` is held by little but its spring.
_SPRING_VARIANCE = 1e12
_UNFIXED_VARIANCE = 1e8


def known_places(count: int, known: KnownPoints) -> Array:
    """Return a place for each of `count` points, which is NaN unless the point is known."""
    places = np.full(count, complex(np.nan, np.nan))
    places[known.points] = as_complex(known.values)
    return places


class PlaneModel(Model):
    """The sights of a plane network. `rough` has a rough place for each point, or NaN.

    Call `start_from` before adjusting. `sights` may be replaced by the same observations with other values or errors.
    """

    published_error = 0.005  # metres: the standard deviation that the tests allow any known point
    prefers_observations = True

    def __init__(self, sights: Sights, rough: Array, progress: Progress) -> None:
        super().__init__(progress)
        self.sights = sights
        self.rough = rough
        self.nodes = np.column_stack([sights.station, sights.target, sights.back])
        self.is_point = sights.is_point
        # A node that is a direction has no use for its second unknown.
        self.held = np.column_stack([np.zeros_like(self.is_point), ~self.is_point])
        self.finest_reading = np.where(sights.is_length, _FINEST_DISTANCE, _FINEST_ANGLE)
        self._typical_side = 1.0  # metres

    def _sights_without(self, left_out: Sequence[int]) -> Sights:
        return self.sights.only(np.setdiff1d(np.arange(len(self.nodes)), left_out))

    def approximate_places(self, seeds: Array, left_out: Sequence[int] = ()) -> ApproximatePlaces:
        """Return where the observations, without the rows `left_out`, put each point.

        `seeds` has the place of each point that the others are computed from, and NaN for those others.
        """
        return find_approximate_places(self._sights_without(left_out), seeds, self.rough, self.check_cancel)

    def start_from(self, places: Array) -> Array:
        """Return the values of the nodes for points at these approximate places, and make the model ready for them.

        It holds the directions that nothing orients, and notes the length of a typical side.
        """
        values, arbitrary_directions = self.sights.oriented(places)
        self.held[arbitrary_directions] = True
        sights_a_point = self.is_point[self.sights.target]
        chords = places[self.sights.target[sights_a_point]] - places[self.sights.station[sights_a_point]]
        self._typical_side = float(np.median(np.abs(chords)))
        return values

    def equations(self, values: Array) -> adjustment.Equations:
        """Return the equations of the sights, linearised at `values`."""
        return self.sights.equations(values)

    def is_gross(self, row: int, error: float) -> bool:
        """Return whether an error in a row, in metres or radians, bends the figure too much for a linear test."""
        is_known_point = row >= len(self.nodes)
        if is_known_point or self.sights.is_length[row]:
            return error > _GROSS_ERROR * self._typical_side
        return error > _GROSS_ERROR

    def fresh_values(self, values: Array, known: KnownPoints, left_out: Sequence[int]) -> Array:
        """Return values carried anew without the rows `left_out`. A point that is not reached stays where it is."""
        current_places = as_complex(values)[: len(self.rough)]
        if len(known.points):
            control_rows = len(self.nodes) + np.arange(len(known.points))
            sound_points = known.only(~np.isin(control_rows, left_out))
            seeds = known_places(len(current_places), sound_points)
        else:
            seeds = self.rough
        carried = self.approximate_places(seeds, left_out).places
        places = np.where(np.isnan(carried), current_places, carried)
        fresh, _ = self._sights_without(left_out).oriented(places)
        return fresh

    def worst_misclosure(self, places: Array) -> float:
        """Return the largest misclosure for points at these places, in radians or as a share of the distance.

        It is NaN unless every observed point has a place.
        """
        values, _ = self.sights.oriented(places)
        misclosure = self.equations(values).misclosure[:, 0]
        relative_misclosure = misclosure / np.where(self.sights.is_length, self.sights.value, 1)
        return float(np.abs(relative_misclosure).max())

    def unfixed_points(self, values: Array, held: Array) -> Array:
        """Return the points that can move without changing any observation, while the unknowns `held` stay."""
        # Only the shape of the figure matters, so each distance gets a standard deviation of 1 m, and each angle the
        # standard deviation that makes 1 m across a typical side.
        observed = self.equations(values)
        observed.covariance[:, 0, 0] = np.where(self.sights.is_length, 1, self._typical_side**-2)
        points = np.flatnonzero(self.is_point)
        springs = adjustment.known_point_equations(
            like=observed,
            nodes=points,
            misclosure=np.zeros((len(points), 2)),
            covariance=np.tile(_SPRING_VARIANCE * np.eye(2), (len(points), 1, 1)),
        )
        solution = self.solve(observed.followed_by(springs), held)
        position_variances = np.einsum("nii->n", solution.cofactors[points])
        return np.asarray(points[position_variances > _UNFIXED_VARIANCE])
