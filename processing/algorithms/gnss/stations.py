"""Stations and baselines, as the GNSS tools read them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....geodesy import catalogue, datums, grids
from ....geodesy.arrays import Array
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import headers
from ....geodesy.messages import listing, tr
from ...inputs.axes import header_axes, named_axes
from ...inputs.batch import Batch
from ...inputs.positions import Positions
from ...inputs.schema import empty_table
from ...inputs.table import Table
from ...tool.job import Job

_LOWEST, _HIGHEST = -2000.0, 20000.0
_GEOCENTRIC = ("x_ecef", "y_ecef", "z_ecef")


class Stations(NamedTuple):
    """Every row of the stations table. Coordinates are NaN where a row has none."""

    table: Table
    batch: Batch
    names: list[str]
    xyz: Array
    orthometric: Array


def _geocentric_columns(table: Table, batch: Batch) -> list[int]:
    if named_axes(table) and table.chosen("x_ecef") is None and not table.geometry_columns:
        return []
    named = table.find_all(*_GEOCENTRIC)
    plain = [found[0] for role in "xyz" if (found := headers.candidates(table.headers, role))]
    if not named and len(plain) == 3:  # X, Y and Z are geocentric if they lie on the Earth
        trial = batch.subset(range(min(len(batch), 100)))
        if (np.abs(np.linalg.norm([trial.lengths(column) for column in plain], axis=0) - 6.37e6) < 5e4).any():
            for role, column in zip(_GEOCENTRIC, plain):
                table.note(role, column)
            return plain
    return named


def _gnss_positions(job: Job, table: Table, batch: Batch, required: bool) -> tuple[Array, Array]:
    if not (table.is_points or named_axes(table) or header_axes(table, True) or header_axes(table, False)):
        raise table.missing(*_GEOCENTRIC)
    # Latitudes and longitudes that come with GNSS heights are on a geocentric datum unless the user says otherwise.
    system = job.system_of(table, fallback=catalogue.SYSTEMS["EPSG:4737"])
    positions = Positions(table, system, worldwide=True)
    found = positions.read(batch, required)
    positions.finish()
    if system.datum.is_geocentric:
        return found.latitude, found.longitude
    job.log.warn(
        "The stations are not on a GNSS datum. They are shifted, to about 1 m, and h_ell is taken as a GNSS height."
    )
    return datums.shift(system.datum, datums.WGS84, found.latitude, found.longitude)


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


def _coordinates(
    job: Job, table: Table, batch: Batch, orthometric: Array, geoid: grids.Geoid | None, required: bool
) -> Array:
    if sources := _geocentric_columns(table, batch):
        xyz = read_vectors(batch, sources, required)
    else:
        lat, lon = _gnss_positions(job, table, batch, required)
        geoid_height = None if geoid is None else geoid.height_at(datums.WGS84, lat, lon)
        height = _ellipsoidal_heights(table, batch, orthometric, geoid_height)
        batch.reject(np.isfinite(lat) & np.isnan(height), tr("it has no ellipsoidal height"))
        xyz = WGS84.to_geocentric(lat, lon, height)
    height = WGS84.from_geocentric(xyz)[2]
    batch.reject((height < _LOWEST) | (height > _HIGHEST), tr("it is not near the Earth's surface"), *sources)
    batch.reject(np.abs(height - orthometric) > 200, tr("its two heights differ by more than any geoid height"))
    return np.where(batch.usable[:, None], xyz, np.nan)


def read_stations(
    job: Job, geoid: grids.Geoid | None = None, required: bool = True, check: Callable[[int], None] | None = None
) -> Stations:
    """Rows that cannot be used are marked in the batch. Unless `required`, only a good name is needed."""
    table = job.table("STATIONS")
    (name_column,) = table.need("name")
    batch = table.read_all(check)
    if not batch:
        raise empty_table(table.title)
    names = batch.texts(name_column)
    orthometric = batch.lengths(table.find("h_ortho") if required else None, required=False)
    counts = Counter(names)
    batch.reject(
        np.array([counts[name] > 1 for name in names]), tr("the station is defined more than once"), name_column
    )
    misnamed = dict(batch.reasons)
    xyz = _coordinates(job, table, batch, orthometric, geoid, required)
    if geoid is not None:
        lat, lon, height = WGS84.from_geocentric(xyz)
        derived = grids.orthometric_height(height, geoid.height_at(datums.WGS84, lat, lon))
        orthometric = np.where(np.isnan(orthometric), derived, orthometric)
    if not required and len(batch.reasons) > len(misnamed):
        rows = [f"[{names[row]}, {reason}]" for row, reason in sorted(batch.reasons.items()) if row not in misnamed]
        job.log.warn("These stations are taken as having no coordinates: {rows}.", rows=listing(rows))
        batch.reasons = misnamed
    return Stations(table=table, batch=batch, names=names, xyz=xyz, orthometric=orthometric)


def station_indices(batch: Batch, sources: list[int], index: dict[str, int], stations: Stations) -> tuple[Array, Array]:
    """Each baseline's two stations, by `index`. A row that names an unknown or unusable station is rejected."""
    problems = {stations.names[row]: reason for row, reason in stations.batch.reasons.items()}
    ends = []
    for column in sources:
        names = batch.texts(column)
        ends.append(np.array([-1 if name in problems else index.get(name, -1) for name in names], dtype=int))
        for row in np.flatnonzero(ends[-1] < 0).tolist():
            cause = tr("unknown station; it is not in {table}", table=stations.table.title)
            if names[row] in problems:
                cause = tr("the station is unusable ({reason})", reason=problems[names[row]])
            batch.reject_row(row, cause, column)
    batch.reject(ends[0] == ends[1], tr("it starts and ends at the same station"), *sources)
    return ends[0], ends[1]


def read_vectors(batch: Batch, sources: list[int], required: bool) -> Array:
    """Rows of three, or of six for a covariance. A row has all of its numbers or none."""
    values = np.column_stack([batch.lengths(column, required) for column in sources])
    batch.reject(np.isnan(values).any(axis=1) & ~np.isnan(values).all(axis=1), tr("empty"), *sources)
    return values
