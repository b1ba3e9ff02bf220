"""Known points, which may be fixed or weighted, and may have only a position or only a height."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..ellipsoids import WGS84, local_axes
from ..messages import listing, refusal
from ..numerics.arrays import Array
from . import network


class Control(NamedTuple):
    """`geodetic` has rows of latitude, longitude and ellipsoidal height, NaN where one is not known.

    `covariance` is in north, east and up; a value with no variance is fixed. A row that is not `held` is only checked.
    """

    stations: Array
    geodetic: Array
    covariance: Array
    held: Array

    @property
    def known(self) -> Array:
        return np.asarray(np.isfinite(self.geodetic))

    @property
    def fixed(self) -> Array:
        return np.asarray(self.known & self.held[:, None] & (np.einsum("nii->ni", self.covariance) == 0))

    def placed(self, xyz: Array, values: Array) -> Array:
        """The stations' rows of `xyz`, with the marked `values` replaced by the known ones."""
        current = np.column_stack(WGS84.from_geocentric(xyz[self.stations]))
        return WGS84.to_geocentric(*np.where(values, self.geodetic, current).T)

    def misfits(self, xyz: Array) -> Array:
        """Known minus computed, in north, east and up; NaN where a value is not known."""
        axes = local_axes(*WGS84.from_geocentric(xyz[self.stations])[:2])
        misses = (axes @ (self.placed(xyz, self.known) - xyz[self.stations])[..., None])[..., 0]
        return np.where(self.known, misses, np.nan)

    def minimal(self, names: Sequence[str], part: Array, shunned: Sequence[int] = ()) -> Control:
        """One position and one height in each connected part, fixed: of its first complete row that is not shunned."""
        geodetic = np.full(self.geodetic.shape, np.nan)
        rows = np.lexsort([~self.known.all(axis=1), np.isin(np.arange(len(self.held)), shunned)])
        for values in (np.array([0, 1]), np.array([2])):
            usable = rows[(self.known[:, values[0]] & self.held)[rows]]
            parts, firsts = np.unique(part[self.stations[usable]], return_index=True)
            geodetic[np.ix_(usable[firsts], values)] = self.geodetic[np.ix_(usable[firsts], values)]
            if len(parts) <= part.max():
                raise refusal(
                    "No known height is held among these stations: {stations}. Give one of them h_ell, or h_ortho "
                    "with a GEOID.",
                    stations=listing([names[at] for at in np.flatnonzero(~np.isin(part, parts))]),
                )
        return self._replace(geodetic=geodetic, covariance=0 * self.covariance)

    def with_errors(self, horizontal: Array, vertical: Array) -> Control:
        """Weighted by standard deviations along each axis. NaN leaves a value as it is."""
        variances = np.column_stack([horizontal, horizontal, vertical]) ** 2
        stated = np.isfinite(variances)
        untouched = ~stated[:, :, None] & ~stated[:, None, :]
        return self._replace(covariance=self.covariance * untouched + np.nan_to_num(variances)[:, None] * np.eye(3))

    def with_geocentric_errors(self, covariance: Array) -> Control:
        """Weighted by covariances in X, Y and Z, in the rows that have one and a position."""
        axes = local_axes(*self.geodetic[:, :2].T)
        local = axes @ covariance @ axes.transpose(0, 2, 1)
        return self._replace(covariance=np.where(np.isfinite(local), local, self.covariance))


def rough_positions(names: Sequence[str], control: Control, vectors: network.Vectors) -> tuple[Array, Array]:
    """Coordinates carried along the vectors from one held position in each connected part, and each station's part."""
    rows = np.flatnonzero(control.known[:, 0] & control.held)
    rows = rows[np.argsort(~control.known[rows, 2], kind="stable")]
    seeds = control.stations[rows]
    xyz = np.full((len(names), 3), np.nan)
    xyz[seeds] = WGS84.to_geocentric(*np.nan_to_num(control.geodetic[rows]).T)
    carried, part = network.carry_coordinates(xyz, seeds.tolist(), vectors.start, vectors.end, vectors.difference)
    network.require_connection(names, carried, part)
    return carried, part
