"""Reading the coordinates of stations and known points, in whichever columns a table has them.

A table may give a station's position twice, say as geocentric coordinates and as latitude, longitude and height. Only
one of the two is used. The other, called the listed position, is compared with it, because the user may have corrected
the listed position alone. A row in which the two differ has a conflict.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats.tables import headers
from ....geodesy.messages import listing, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...inputs.axes import in_degrees, likeliest_pairs, named_axes
from ...inputs.batch import Batch
from ...inputs.positions import Positions
from ...inputs.table import Table
from .shared import COVARIANCES

if TYPE_CHECKING:
    from ....geodesy.discrepancies import Discrepancies

GEOCENTRIC_ROLES = ("x_ecef", "y_ecef", "z_ecef")
"""The roles of the columns of geocentric coordinates."""

# The heights, in metres, between which a station counts as near the Earth's surface.
_LOWEST_HEIGHT = -2000.0
_HIGHEST_HEIGHT = 20000.0
# This many rows are read to tell whether columns that are called only X, Y and Z are geocentric.
_SAMPLE_ROWS = 100
# For each element of a covariance matrix, its place among the columns of `COVARIANCES`.
_COVARIANCE_LAYOUT = [[0, 1, 2], [1, 3, 4], [2, 4, 5]]


class ColumnConflict(NamedTuple):
    """A row whose columns give two different positions."""

    text: str
    """The station's name and the size of each difference, for a message."""
    beyond_rounding: bool
    """False if one of the positions may merely be rounded."""


def read_vectors(batch: Batch, sources: list[int], required: bool) -> Array:
    """Return the values of the columns whose indices are in `sources`, in metres, of shape (rows, columns).

    A row that fills only some of these cells is rejected. A row that fills none is NaN, and is rejected if `required`.
    """
    values = np.column_stack([batch.lengths(column, required) for column in sources])
    is_empty = np.isnan(values)
    partly_filled = is_empty.any(axis=1) & ~is_empty.all(axis=1)
    batch.reject(partly_filled, tr("empty"), *sources)
    return values


def read_covariances(batch: Batch) -> Array:
    """Return each row's covariance matrix in m², as an array of shape (rows, 3, 3); NaN for a row that states none."""
    covariance_columns = batch.schema.find_all(*COVARIANCES)
    if covariance_columns:
        upper_triangles = read_vectors(batch, covariance_columns, required=False)
    else:
        upper_triangles = np.full((len(batch), len(COVARIANCES)), np.nan)
    return upper_triangles[:, _COVARIANCE_LAYOUT]


def lengths_without_rejecting(batch: Batch, column: int | None) -> Array:
    """Return a column in metres. A cell that is empty or cannot be read is NaN, and its row stays usable."""
    scratch_copy = batch.subset(range(len(batch)))
    return scratch_copy.lengths(column, required=False)


def _plain_xyz_columns(table: Table) -> list[int]:
    """Return the columns that are called only X, Y and Z, or an empty list unless there are all three."""
    candidates = [headers.candidates(table.headers, role) for role in ("x", "y", "z")]
    return [columns[0] for columns in candidates] if all(candidates) else []


def _look_geocentric(batch: Batch, xyz_columns: list[int]) -> bool:
    """Return whether any of the first rows lies on the Earth, when three columns are read as geocentric."""
    sample = batch.subset(range(min(len(batch), _SAMPLE_ROWS)))
    return geodesy.identify.columns.looks_geocentric(*(sample.lengths(column) for column in xyz_columns))


def geocentric_columns(table: Table, batch: Batch) -> list[int]:
    """Return the three columns of geocentric coordinates, or an empty list if positions are to be read otherwise.

    Geocentric columns are passed over if the tool's parameters name north and east columns and no geocentric column.
    """
    # `geometry_columns` is set if QGIS made the layer's points from two columns of a text file. `named_axes` returns
    # those columns too, but they are no choice against the geocentric ones.
    if named_axes(table) and table.chosen("x_ecef") is None and not table.geometry_columns:
        return []
    stated_columns = table.find_all(*GEOCENTRIC_ROLES)
    if stated_columns:
        return stated_columns
    plain_columns = _plain_xyz_columns(table)
    if not plain_columns or not _look_geocentric(batch, plain_columns):
        return []
    for role, column in zip(GEOCENTRIC_ROLES, plain_columns):
        table.log_column(role, column)
    return plain_columns


def gnss_positions(table: Table, batch: Batch, system: SystemOrFamily, required: bool) -> tuple[Array, Array]:
    """Return each row's latitude and longitude on a geocentric datum, in degrees, from its position in `system`.

    Positions on any other datum are shifted to WGS 84, with a warning. A row without a position is NaN, and is rejected
    if `required`.
    """
    positions = Positions(table, system, worldwide=True)
    located = positions.read(batch, required)
    positions.finish()
    if system.datum.is_geocentric:
        return located.latitude, located.longitude
    table.log.warn(
        "The stations are not on a GNSS datum, so their positions are shifted to WGS 84, with an accuracy of about 1 "
        "m. Their h_ell is taken as a GNSS height."
    )
    return datums.shift(system.datum, datums.WGS84, located.latitude, located.longitude)


def reject_implausible_heights(batch: Batch, height: Array, orthometric: Array, *sources: int) -> None:
    """Reject the rows whose ellipsoidal `height` is far from the Earth's surface, or from their orthometric height.

    Heights are in metres, and NaN passes. For a row far from the surface, the reason quotes its cells in the columns
    whose indices are `sources`.
    """
    off_surface = (height < _LOWEST_HEIGHT) | (height > _HIGHEST_HEIGHT)
    batch.reject(off_surface, tr("it is not near the Earth's surface"), *sources)
    heights_differ = np.abs(grids.geoid_height(height, orthometric)) > grids.MAX_GEOID_HEIGHT
    batch.reject(heights_differ, tr("its two heights differ by more than any geoid height"))


def listed_geodetic(table: Table, batch: Batch) -> Array:
    """Return what the columns of latitude, longitude and ellipsoidal height say, as an array of shape (rows, 3).

    They need not be the columns that positions are read from, so no row is rejected and nothing is logged. A value is
    NaN if it cannot be read, or if the headers leave a doubt as to which column holds it.
    """
    listed = np.full((len(batch), 3), np.nan)
    axis_pairs = [axes for axes in likeliest_pairs(table, plane=False) if axes.certain and in_degrees(table, axes)]
    if len(axis_pairs) == 1:
        (axes,) = axis_pairs
        listed[:, 0] = batch.coordinates(axes.north)
        listed[:, 1] = batch.coordinates(axes.east)
    named_column = table.chosen("h_ell")
    height_columns = headers.candidates(table.headers, "h_ell") if named_column is None else [named_column]
    # A header of just h or H does not say surely which kind of height the column holds.
    if len(height_columns) == 1 and not headers.is_bare_height(table.headers[height_columns[0]]):
        listed[:, 2] = lengths_without_rejecting(batch, height_columns[0])
    return listed


def _describe_conflicts(names: list[str], discrepancies: Discrepancies) -> dict[int, ColumnConflict]:
    """Return a conflict for each row whose two positions differ, by row."""
    conflicts = {}
    for row in np.flatnonzero(discrepancies.differs).tolist():
        sizes = {"lat/lon": discrepancies.horizontal[row], "h_ell": discrepancies.vertical[row]}
        differences = [
            f"{label} {metres:.3f} m" for label, metres in sizes.items() if metres > geodesy.discrepancies.SAME_POSITION
        ]
        conflicts[row] = ColumnConflict(
            text=f"{names[row]} ({', '.join(differences)})", beyond_rounding=bool(discrepancies.beyond_rounding[row])
        )
    return conflicts


def find_column_conflicts(names: list[str], used: Array, listed: Array) -> dict[int, ColumnConflict]:
    """Return a conflict for each row whose `listed` position differs from the one that is `used`, by row.

    Both are latitude, longitude and ellipsoidal height, of shape (rows, 3). A listed position that is the same
    place, but on the Bessel datum, is no conflict.
    """
    return _describe_conflicts(names, geodesy.discrepancies.between(used, listed))


def read_geocentric(
    table: Table, batch: Batch, names: list[str], sources: list[int]
) -> tuple[Array, dict[int, ColumnConflict]]:
    """Return the geocentric coordinates in the columns `sources`, of shape (rows, 3), and the conflicts by row.

    A row whose geocentric cells are empty takes its latitude, longitude and height instead, unless other rows show
    those columns to be on Bessel. It is then NaN.

    Conflicts are always warned of. But none is returned if the user named the geocentric columns, since that settles
    which position is meant.
    """
    xyz = read_vectors(batch, sources, required=False)
    listed = listed_geodetic(table, batch)
    discrepancies = geodesy.discrepancies.between(np.column_stack(WGS84.from_geocentric(xyz)), listed)
    conflicts = _describe_conflicts(names, discrepancies)
    if not discrepancies.on_bessel.any():
        xyz = np.where(np.isnan(xyz), WGS84.to_geocentric(*listed.T), xyz)
    if conflicts:
        table.log.warn(
            "In {table}, the latitude, longitude or height of these points differs from their geocentric coordinates: "
            "{rows}. The geocentric coordinates are used.",
            table=table.title,
            rows=listing([conflict.text for conflict in conflicts.values()]),
        )
    if table.chosen("x_ecef") is not None:
        return xyz, {}
    return xyz, conflicts


def refuse_column_conflicts(table: Table, held: list[ColumnConflict]) -> None:
    """Raise `GeodesyError` if a conflict is too large to come from rounding. `held` has those of the held stations."""
    descriptions = [conflict.text for conflict in held if conflict.beyond_rounding]
    if descriptions:
        raise refusal(
            "In {table}, the geocentric coordinates of a held station disagree with its latitude, longitude or "
            "height: {rows}. If the latitude, longitude and height are right, empty the station's three geocentric "
            "cells. If the geocentric coordinates are right, correct the other values, or choose the geocentric X "
            "column in {parameter}.",
            table=table.title,
            rows=listing(descriptions),
            parameter=table.parameter("x_ecef"),
        )
