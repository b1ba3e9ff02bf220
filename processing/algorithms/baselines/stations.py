"""Reading the table STATIONS for the GNSS tools, and finding the stations at the ends of each baseline."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....geodesy import datums, grids
from ....geodesy.ellipsoids import WGS84
from ....geodesy.messages import listing, tr
from ....geodesy.numerics.arrays import Array
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...tool.job import Job
from ..point_lists import GNSS_DEGREES, has_positions, read_names
from . import coordinates
from .coordinates import ColumnConflict

_MAX_GEOID_MISFIT = 0.5  # metres; more than a national geoid is ever wrong by
_NO_STATION = -1


class Stations(NamedTuple):
    """Every row of the table of stations, whether or not it is usable."""

    table: Table
    batch: Batch
    """The rows, with the reason for each one that is rejected."""
    names: list[str]
    xyz: Array
    """Geocentric coordinates in metres, of shape (rows, 3). NaN for a row that has none, or is rejected."""
    orthometric: Array
    """Orthometric heights in metres. NaN for a row that has none."""
    conflicts: dict[int, ColumnConflict]
    """By row, a description of each station whose latitude, longitude or height contradicts its geocentric columns."""


def _ellipsoidal_heights(table: Table, batch: Batch, orthometric: Array, geoid_height: Array | None) -> Array:
    """Return each row's ellipsoidal height in metres, or NaN.

    It comes from the column h_ell, or else from the orthometric height plus the geoid height. The geometry's Z is used
    only if the table has neither source. `geoid_height` is None if there is no geoid. Raises `GeodesyError` if there is
    no such column, no geoid and no Z.
    """
    column = table.find("h_ell")
    z, _ = batch.z_and_m()
    can_derive_heights = geoid_height is not None and not np.isnan(orthometric).all()
    if column is None and z is not None and not can_derive_heights:
        table.log.warn("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title)
        return z
    if column is None and geoid_height is None:
        raise table.missing("h_ell")
    listed = batch.lengths(column, required=False)
    if geoid_height is None:
        return listed
    return np.where(np.isnan(listed), grids.ellipsoidal_height(orthometric, geoid_height), listed)


def _xyz_from_positions(
    job: Job, table: Table, batch: Batch, orthometric: Array, geoid: grids.Geoid | None, required: bool
) -> Array:
    """Return geocentric coordinates for a table that has none, from its horizontal positions and heights.

    A row without a position is NaN, and is rejected if `required`.
    """
    if not has_positions(table):
        raise table.missing(*coordinates.GEOCENTRIC_ROLES)
    system = job.system_of(table, fallback=GNSS_DEGREES)
    latitude, longitude = coordinates.gnss_positions(table, batch, system, required)
    geoid_height = None if geoid is None else geoid.height_at(datums.WGS84, latitude, longitude)
    height = _ellipsoidal_heights(table, batch, orthometric, geoid_height)
    batch.reject(np.isfinite(latitude) & np.isnan(height), tr("it has no ellipsoidal height"))
    return WGS84.to_geocentric(latitude, longitude, height)


def _fill_orthometric_heights(job: Job, names: list[str], xyz: Array, listed: Array, geoid: grids.Geoid) -> Array:
    """Return the `listed` orthometric heights, with each NaN filled from the geoid. Warn where the geoid disagrees."""
    latitude, longitude, ellipsoidal = WGS84.from_geocentric(xyz)
    derived = grids.orthometric_height(ellipsoidal, geoid.height_at(datums.WGS84, latitude, longitude))
    misfit = listed - derived
    contradicted_rows = np.flatnonzero(np.abs(misfit) > _MAX_GEOID_MISFIT)
    if contradicted_rows.size:
        job.log.warn(
            "The listed h_ortho of these stations differs from the height computed from h_ell and the geoid: {rows}. "
            "The listed value is used. If it is out of date, empty the cell.",
            rows=listing([f"{names[row]} ({misfit[row]:+.2f} m)" for row in contradicted_rows]),
        )
    return np.where(np.isnan(listed), derived, listed)


def _keep_without_coordinates(job: Job, batch: Batch, names: list[str], name_rejections: dict[int, str]) -> None:
    """Make the rows that were rejected for their coordinates usable again, and warn that they have no coordinates.

    `name_rejections` has the reasons of the rows whose name is empty or repeated. Those rows stay rejected.
    """
    descriptions = [
        f"[{names[row]}, {reason}]" for row, reason in sorted(batch.reasons.items()) if row not in name_rejections
    ]
    if descriptions:
        job.log.warn("These stations are taken as having no coordinates: {rows}.", rows=listing(descriptions))
        batch.reasons = name_rejections


def read_stations(
    job: Job, geoid: grids.Geoid | None = None, required: bool = True, check: Callable[[int], None] | None = None
) -> Stations:
    """Read every row of STATIONS. Unusable rows are marked in the batch, and the caller writes them to REJECTED.

    A `geoid` supplies whichever of a station's two heights is missing. `required` says whether a station must have
    coordinates. If it is false, a station needs only a name that no other has: faulty coordinates become NaN with a
    warning, and orthometric heights are neither checked nor filled in. `check` is called with the number of rows before
    they are read, and may raise if there are too many.
    """
    table = job.table("STATIONS")
    batch = table.read_all(check)
    names = read_names(table, batch)
    name_rejections = dict(batch.reasons)
    if required:
        orthometric = batch.lengths(table.find("h_ortho"), required=False)
    else:  # a cell such as 미정 (undecided) must not cost the station its coordinates
        orthometric = coordinates.lengths_without_rejecting(batch, table.likeliest("h_ortho"))

    xyz_columns = coordinates.geocentric_columns(table, batch)
    if xyz_columns:
        xyz, conflicts = coordinates.read_geocentric(table, batch, names, xyz_columns)
        if required:
            batch.reject(np.isnan(xyz[:, 0]), tr("empty"), *xyz_columns)
    else:
        xyz = _xyz_from_positions(job, table, batch, orthometric, geoid, required)
        conflicts = {}
    _, _, ellipsoidal = WGS84.from_geocentric(xyz)
    orthometric_to_check = orthometric if required else np.full(len(batch), np.nan)
    coordinates.reject_implausible_heights(batch, ellipsoidal, orthometric_to_check, *xyz_columns)
    xyz = np.where(batch.usable[:, None], xyz, np.nan)

    if not required:
        _keep_without_coordinates(job, batch, names, name_rejections)
    elif geoid is not None:
        orthometric = _fill_orthometric_heights(job, names, xyz, orthometric, geoid)
    return Stations(table=table, batch=batch, names=names, xyz=xyz, orthometric=orthometric, conflicts=conflicts)


def _indices_at_one_end(batch: Batch, column: int, index: dict[str, int], stations: Stations | None) -> Array:
    """Return the index of the station that each row names in a column, as `index` gives it by name.

    If the station is unknown or unusable, the index is -1 and the row is rejected.
    """
    station_rejections = {}
    if stations is not None:
        station_rejections = {stations.names[row]: reason for row, reason in stations.batch.reasons.items()}
    names = batch.texts(column)
    indices = np.array(
        [_NO_STATION if name in station_rejections else index.get(name, _NO_STATION) for name in names], dtype=int
    )
    for row in np.flatnonzero(indices == _NO_STATION).tolist():
        if names[row] in station_rejections:
            cause = tr("the station is unusable ({reason})", reason=station_rejections[names[row]])
        else:
            cause = tr("unknown station; it is not in {table}", table="" if stations is None else stations.table.title)
        batch.reject_row(row, cause, column)
    return indices


def station_indices(
    batch: Batch, sources: list[int], index: dict[str, int], stations: Stations | None
) -> tuple[Array, Array]:
    """Return the index of each baseline's first station, and that of its second.

    `sources` are the from and to columns, and `index` gives a station's index by its name. `stations` is None if there
    is no such table. A station that is unknown or unusable has the index -1, and its baseline is rejected. So is a
    baseline that starts and ends at the same station.
    """
    from_column, to_column = sources
    start = _indices_at_one_end(batch, from_column, index, stations)
    end = _indices_at_one_end(batch, to_column, index, stations)
    batch.reject(start == end, tr("it starts and ends at the same station"), *sources)
    return start, end
