"""The datum of a plane network, which places, turns and scales it: the known points, or the constraints of a free one.

A free network has no known points. Places are north + i·east in metres, and a rough place is an approximate position
that the user gives. A node is a point, or an unknown direction such as the zero of a set. `values` is (nodes, 2): north
and east for a point, and for a direction its bearing in radians and an unused zero.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import listing, refusal
from ..numerics.arrays import Array
from .approximate_coordinates import fit_similarity
from .differences import carry_differences
from .sights import Sights, as_complex, as_rows

# Columns of `values`.
_NORTH = 0
_EAST = 1


def require_datum(names: Sequence[str], sights: Sights, given: Array) -> None:
    """Raise GeodesyError unless every connected part of the network can be placed, turned and scaled.

    `given` are the numbers of the points that have coordinates. Each part needs two such points, or one together with a
    bearing and a distance. If no point is given, the network is free: it must be in one part, and have a distance.
    """
    ends = np.concatenate([sights.target, sights.back])
    _, part = carry_differences(len(sights.is_point), np.tile(sights.station, 2), ends, np.zeros(len(ends)))
    largest_part = np.bincount(part).argmax()
    given_in_part = np.bincount(part[given], minlength=part.max() + 1)
    for number in np.flatnonzero(given_in_part < 2).tolist():
        points = listing([names[point] for point in np.flatnonzero((part == number) & sights.is_point)])
        is_in_part = part[sights.station] == number
        has_given_point = given_in_part[number] > 0
        is_free_network = len(given) == 0 and number == largest_part
        if not has_given_point and not is_free_network:
            raise refusal(
                "No observation ties these points to a known point or to the rest of the network: {points}. Check "
                "their names, or give two of them in CONTROL.",
                points=points,
            )
        if not sights.is_length[is_in_part].any():
            raise refusal(
                "The network lacks a scale, because no distance was measured among these points: {points}. Measure a "
                "distance, or give two known points.",
                points=points,
            )
        if has_given_point and not sights.is_bearing[is_in_part].any():
            given_point = given[part[given] == number][0]
            raise refusal(
                "The network lacks an orientation for {points}: these points are free to rotate about {known}, their "
                "only known point. Give a bearing, or a second known point.",
                points=points,
                known=names[given_point],
            )


class FreeDatum:
    """The datum of a network that has no known points.

    The network is computed with just enough unknowns held to stop it from moving, and is then fitted to the `rough`
    places. `rough` has a place for each point, or NaN. `places` are where the observations put the points, in the frame
    in which the network is computed.
    """

    def __init__(self, sights: Sights, places: Array, rough: Array) -> None:
        self._is_point = sights.is_point
        self._can_turn = not sights.is_bearing.any()
        self._can_scale = not sights.is_length.any()
        self._rough = np.full(len(sights.is_point), np.nan, dtype=complex)
        self._rough[: len(rough)] = rough
        self._has_rough_place = np.isfinite(self._rough) & sights.is_point
        self.is_datum_point = self._has_rough_place if self._has_rough_place.any() else sights.is_point
        """A mask of the points to whose mean position the standard deviations are relative."""

        observations_at_node = np.bincount(np.concatenate([sights.station, sights.target]))[: len(places)]
        node_count = len(observations_at_node)
        observations_at_point = np.where(sights.is_point[:node_count], observations_at_node, 0)
        self.origin = int(observations_at_point.argmax())
        """The point that is held in both coordinates: the one with the most observations."""
        chords = np.nan_to_num(places[:node_count] - places[self.origin])
        # The second point that is held should be both far from the origin and well observed.
        far_point = int((np.abs(chords) * observations_at_point).argmax())
        self.held = self._minimal_constraints(far_point, chords[far_point])
        """A (nodes, 2) mask of the unknowns that are held to stop the network from moving."""

    def _minimal_constraints(self, far_point: int, chord: complex) -> Array:
        """Return a mask that holds the origin, and a far point as much as the scale and the orientation need.

        `chord` is the far point minus the origin. Holding the far point's coordinate that is more nearly along the
        chord stops the network from scaling, and holding its other coordinate stops the network from turning.
        """
        if abs(chord.imag) > abs(chord.real):
            along = _EAST
            across = _NORTH
        else:
            along = _NORTH
            across = _EAST
        held = np.zeros((len(self._is_point), 2), dtype=bool)
        held[self.origin] = True
        held[far_point, along] = self._can_scale
        held[far_point, across] = self._can_turn
        return held

    def fitted(self, values: Array) -> Array:
        """Return the values shifted onto the rough places, and turned and scaled as far as the observations allow.

        With no rough places, the first point is put at zero.
        """
        places = as_complex(values)
        if self._has_rough_place.any():
            source = places[self._has_rough_place]
            target = self._rough[self._has_rough_place]
        else:
            source = places[self._is_point][:1]
            target = np.zeros(1)
        best_factor = 1 + 0j
        if len(source) > 1:
            best_factor, _ = fit_similarity(source, target)
        turn = np.angle(best_factor) if self._can_turn else 0.0
        scale = abs(best_factor) if self._can_scale else 1
        factor = scale * np.exp(1j * turn)
        moved_points = as_rows(factor * (places - source.mean()) + target.mean())
        turned_directions = values + np.array([turn, 0])
        return np.where(self._is_point[:, None], moved_points, turned_directions)

    def motions(self, values: Array) -> Array:
        """Return the motions of the whole network that change no observation, as (nodes, 2, motions).

        They are a shift north and a shift east, then a rotation if no bearing was observed, and then a change of scale
        if no distance was. The rotation turns the nodes that are directions too.
        """
        places = as_complex(values)
        from_centre = places - places[self.is_datum_point].mean()
        shift_north = np.ones_like(from_centre)
        shift_east = np.full_like(from_centre, 1j)
        motions = [shift_north * self._is_point, shift_east * self._is_point]
        if self._can_turn:
            motions.append(np.where(self._is_point, 1j * from_centre, 1))
        if self._can_scale:
            motions.append(from_centre * self._is_point)
        return np.stack([as_rows(motion) for motion in motions], axis=2)
