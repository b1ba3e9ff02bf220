"""Stations and baselines, as the GNSS tools read them."""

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
from .coordinates import Dispute

_GEOID_MISFIT = 0.5  # metres; more than a national geoid is ever wrong by


class Stations(NamedTuple):
    """Every row of the stations table. Coordinates are NaN where a row has none."""

    table: Table
    batch: Batch
    names: list[str]
    xyz: Array
    orthometric: Array
    disputes: dict[int, Dispute]


def _ellipsoidal_heights(table: Table, batch: Batch, orthometric: Array, geoid_height: Array | None) -> Array:
    """From their column, else from the orthometric heights and a geoid, else from Z."""
    column = table.find("h_ell")
    z = batch.z_and_m()[0]
    if column is None and z is not None and (geoid_height is None or np.isnan(orthometric).all()):
        table.log.warn("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title)
        return z
    if column is None and geoid_height is None:
        raise table.missing("h_ell")
    height = batch.lengths(column, required=False)
    if geoid_height is None:
        return height
    return np.where(np.isnan(height), grids.ellipsoidal_height(orthometric, geoid_height), height)


def _from_positions(
    job: Job, table: Table, batch: Batch, orthometric: Array, geoid: grids.Geoid | None, required: bool
) -> Array:
    if not has_positions(table):
        raise table.missing(*coordinates.GEOCENTRIC)
    system = job.system_of(table, fallback=GNSS_DEGREES)
    lat, lon = coordinates.gnss_positions(table, batch, system, required)
    geoid_height = None if geoid is None else geoid.height_at(datums.WGS84, lat, lon)
    height = _ellipsoidal_heights(table, batch, orthometric, geoid_height)
    batch.reject(np.isfinite(lat) & np.isnan(height), tr("it has no ellipsoidal height"))
    return WGS84.to_geocentric(lat, lon, height)


def _heights_if_any(table: Table, batch: Batch) -> Array:
    """Orthometric heights that are only carried along, so that a cell such as 미정 costs the station nothing."""
    return batch.subset(range(len(batch))).lengths(table.likeliest("h_ortho"), required=False)


def _with_geoid(job: Job, names: list[str], xyz: Array, orthometric: Array, geoid: grids.Geoid) -> Array:
    lat, lon, height = WGS84.from_geocentric(xyz)
    derived = grids.orthometric_height(height, geoid.height_at(datums.WGS84, lat, lon))
    stale = np.flatnonzero(np.abs(derived - orthometric) > _GEOID_MISFIT)
    if stale.size:
        job.log.warn(
            "Their h_ortho is used, though it differs from what h_ell and the geoid give: {rows}. If it is out of "
            "date, empty it.",
            rows=listing([f"{names[row]} ({orthometric[row] - derived[row]:+.2f} m)" for row in stale]),
        )
    return np.where(np.isnan(orthometric), derived, orthometric)


def read_stations(
    job: Job, geoid: grids.Geoid | None = None, required: bool = True, check: Callable[[int], None] | None = None
) -> Stations:
    """Rows that cannot be used are marked in the batch. Unless `required`, only a good name is needed."""
    table = job.table("STATIONS")
    batch = table.read_all(check)
    names = read_names(table, batch)
    misnamed = dict(batch.reasons)
    orthometric = batch.lengths(table.find("h_ortho"), False) if required else _heights_if_any(table, batch)
    found: dict[int, Dispute] = {}
    if sources := coordinates.geocentric_columns(table, batch):
        xyz, found = coordinates.read_geocentric(table, batch, names, sources)
        batch.reject(np.isnan(xyz[:, 0]) & required, tr("empty"), *sources)
    else:
        xyz = _from_positions(job, table, batch, orthometric, geoid, required)
    compared = orthometric if required else np.full(len(batch), np.nan)
    coordinates.reject_unearthly(batch, WGS84.from_geocentric(xyz)[2], compared, *sources)
    xyz = np.where(batch.usable[:, None], xyz, np.nan)
    if geoid is not None and required:
        orthometric = _with_geoid(job, names, xyz, orthometric, geoid)
    if not required and len(batch.reasons) > len(misnamed):
        rows = [f"[{names[row]}, {reason}]" for row, reason in sorted(batch.reasons.items()) if row not in misnamed]
        job.log.warn("These stations are taken as having no coordinates: {rows}.", rows=listing(rows))
        batch.reasons = misnamed
    return Stations(table=table, batch=batch, names=names, xyz=xyz, orthometric=orthometric, disputes=found)


def station_indices(
    batch: Batch, sources: list[int], index: dict[str, int], stations: Stations | None
) -> tuple[Array, Array]:
    """Each baseline's two stations, by `index`. A row that names an unknown or unusable station is rejected."""
    problems = {stations.names[row]: reason for row, reason in stations.batch.reasons.items()} if stations else {}
    ends = []
    for column in sources:
        names = batch.texts(column)
        ends.append(np.array([-1 if name in problems else index.get(name, -1) for name in names], dtype=int))
        for row in np.flatnonzero(ends[-1] < 0).tolist():
            cause = tr("unknown station; it is not in {table}", table=stations.table.title if stations else "")
            if names[row] in problems:
                cause = tr("the station is unusable ({reason})", reason=problems[names[row]])
            batch.reject_row(row, cause, column)
    batch.reject(ends[0] == ends[1], tr("it starts and ends at the same station"), *sources)
    return ends[0], ends[1]
