"""The known points of a GNSS network. Each may be fixed or weighted, and may have only a position or only a height.

A position is a latitude and a longitude. `xyz` is the geocentric coordinates of all the stations, as (stations, 3) in
metres. A part is a set of stations that vectors connect to each other.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..ellipsoids import WGS84, local_axes
from ..messages import listing, refusal
from ..numerics.arrays import Array
from . import network

# Columns of `Control.geodetic`. A position's latitude and longitude are known together, or not at all.
_LATITUDE = 0
_LONGITUDE = 1
_HEIGHT = 2


class Control(NamedTuple):
    """The known points of a network, a row for each."""

    stations: Array
    """The number of each point's station."""
    geodetic: Array
    """(n, 3): latitude and longitude in degrees and ellipsoidal height in metres, on WGS 84. NaN if not known."""
    covariance: Array
    """(n, 3, 3): in north, east and up, in m². A value whose variance is zero is fixed, and any other is weighted."""
    held: Array
    """Whether each point takes part in the adjustment. One that does not is only compared with the result."""

    @property
    def known(self) -> Array:
        """An (n, 3) mask of the values of `geodetic` that are given."""
        return np.asarray(np.isfinite(self.geodetic))

    @property
    def fixed(self) -> Array:
        """An (n, 3) mask of the values that the adjustment may not move: known, held and with zero variance."""
        variances = np.einsum("nii->ni", self.covariance)
        return np.asarray(self.known & self.held[:, None] & (variances == 0))

    def placed(self, xyz: Array, values: Array) -> Array:
        """Return the geocentric coordinates of the known points, as (n, 3), with some values set to the known ones.

        `values` is an (n, 3) mask of the latitudes, longitudes and heights to set. The others come from `xyz`, which
        has a row for every station of the network.
        """
        computed = np.column_stack(WGS84.from_geocentric(xyz[self.stations]))
        latitude, longitude, height = np.where(values, self.geodetic, computed).T
        return WGS84.to_geocentric(latitude, longitude, height)

    def misfits(self, xyz: Array) -> Array:
        """Return each known point minus its station in `xyz`, as north, east and up in metres; NaN where not known."""
        computed = xyz[self.stations]
        latitude, longitude, _ = WGS84.from_geocentric(computed)
        geocentric_misfits = self.placed(xyz, self.known) - computed
        local_misfits = (local_axes(latitude, longitude) @ geocentric_misfits[..., None])[..., 0]
        return np.where(self.known, local_misfits, np.nan)

    def minimal(self, names: Sequence[str], part: Array, shunned: Sequence[int] = ()) -> Control:
        """Return the minimal constraints: this control with only one position and one height in each connected part.

        That position and that height are fixed, and every other value is NaN. Each comes from the first held row that
        has it, but rows with both a position and a height are preferred, and the rows in `shunned` are used only as a
        last resort. `part` is the connected part of each station, and `names` are the stations' names.

        Raises GeodesyError if a part has no held position or no held height.
        """
        geodetic = np.full(self.geodetic.shape, np.nan)
        is_incomplete = ~self.known.all(axis=1)
        is_shunned = np.isin(np.arange(len(self.held)), shunned)
        preferred_first = np.lexsort([is_incomplete, is_shunned])  # sorts by the last key first
        for columns in ([_LATITUDE, _LONGITUDE], [_HEIGHT]):
            is_usable = self.known[:, columns[0]] & self.held
            usable_rows = preferred_first[is_usable[preferred_first]]
            covered_parts, first_in_part = np.unique(part[self.stations[usable_rows]], return_index=True)
            chosen = np.ix_(usable_rows[first_in_part], columns)
            geodetic[chosen] = self.geodetic[chosen]
            if len(covered_parts) <= part.max():
                uncovered_stations = np.flatnonzero(~np.isin(part, covered_parts))
                raise refusal(
                    "No known height is held among these stations: {stations}. Give one of them an ellipsoidal height "
                    "(h_ell), or an orthometric height (h_ortho) together with GEOID.",
                    stations=listing([names[station] for station in uncovered_stations]),
                )
        return self._replace(geodetic=geodetic, covariance=0 * self.covariance)

    def with_errors(self, horizontal: Array, vertical: Array) -> Control:
        """Return this control weighted by a `horizontal` and a `vertical` standard deviation for each row, in metres.

        `horizontal` applies to north and east alike. A coordinate that is given a standard deviation loses its
        correlations with the other two. Where the standard deviation is NaN, the coordinate keeps the variance that it
        has.
        """
        variances = np.column_stack([horizontal, horizontal, vertical]) ** 2
        is_stated = np.isfinite(variances)
        is_kept = ~is_stated[:, :, None] & ~is_stated[:, None, :]
        stated_covariance = np.nan_to_num(variances)[:, None] * np.eye(3)
        return self._replace(covariance=self.covariance * is_kept + stated_covariance)

    def with_geocentric_errors(self, covariance: Array) -> Control:
        """Return this control weighted by covariances in X, Y and Z, which are (n, 3, 3) in m².

        A row stays as it is if its covariance is NaN, or if it has no position.
        """
        axes = local_axes(self.geodetic[:, _LATITUDE], self.geodetic[:, _LONGITUDE])
        local = axes @ covariance @ axes.transpose(0, 2, 1)
        return self._replace(covariance=np.where(np.isfinite(local), local, self.covariance))


def rough_positions(names: Sequence[str], control: Control, vectors: network.Vectors) -> tuple[Array, Array]:
    """Return approximate geocentric coordinates for all the stations, and the number of each one's connected part.

    The coordinates are carried along the vectors from the held positions. A held position with no height is put on the
    ellipsoid. Raises GeodesyError if a part has no held position.
    """
    held_rows = np.flatnonzero(control.known[:, _LATITUDE] & control.held)
    # The seeds are the stations to carry from. Each part starts at its first seed, so seeds with a height are put
    # first.
    lacks_height = ~control.known[held_rows, _HEIGHT]
    seed_rows = held_rows[np.argsort(lacks_height, kind="stable")]
    seeds = control.stations[seed_rows]
    latitude, longitude, height = np.nan_to_num(control.geodetic[seed_rows]).T
    xyz = np.full((len(names), 3), np.nan)
    xyz[seeds] = WGS84.to_geocentric(latitude, longitude, height)
    carried, part = network.carry_coordinates(xyz, seeds.tolist(), vectors.start, vectors.end, vectors.difference)
    network.require_connection(names, carried, part)
    return carried, part
