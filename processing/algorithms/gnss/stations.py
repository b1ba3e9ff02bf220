"""Stations and baselines, as the two GNSS tools read them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ....geodesy import catalogue, datums, grids
from ....geodesy.arrays import Array
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, listing, tr
from ...base.crs import source_system
from ...inputs.axes import header_axes, named_axes
from ...inputs.batch import Batch
from ...inputs.positions import Positions
from ...inputs.table import Table

_LOWEST, _HIGHEST = -2000.0, 20000.0
_GEOCENTRIC = ("x_ecef", "y_ecef", "z_ecef")
COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")


class Stations(NamedTuple):
    """Every row of the stations table. Coordinates are NaN where a row has none."""

    batch: Batch
    names: list[str]
    xyz: Array
    orthometric: Array


def _geocentric_columns(table: Table, batch: Batch) -> list[int]:
    if named_axes(table) and table.chosen("x_ecef") is None and not table.geometry_columns:
        return []
    columns = table.find_all(*_GEOCENTRIC)
    plain = [column for role in "xyz" if (column := table.recognised(role, f"{role}_ecef")) is not None]
    if not columns and len(plain) == 3:  # X, Y and Z are geocentric if they lie on the Earth
        trial = batch.subset(range(min(len(batch), 100)))
        if (np.abs(np.linalg.norm([trial.lengths(column) for column in plain], axis=0) - 6.37e6) < 5e4).any():
            for role, column in zip(_GEOCENTRIC, plain):
                table.note(role, column)
            return plain
    return columns


def _from_positions(table: Table, batch: Batch, orthometric: Array, geoid: grids.Geoid | None, required: bool) -> Array:
    job = table.job
    if not (table.is_points or named_axes(table) or header_axes(table, True) or header_axes(table, False)):
        raise table.missing(*_GEOCENTRIC)
    # Latitudes and longitudes that come with GNSS heights are on a geocentric datum unless the user says otherwise.
    system = source_system(job, table.crs, table.title, fallback=catalogue.SYSTEMS["EPSG:4737"])
    positions = Positions(table, system, worldwide=True)
    found = positions.read(batch, required)
    positions.finish()
    lat, lon = found.latitude, found.longitude
    if not system.datum.is_geocentric:
        job.warn(
            tr(
                "The stations are not on a GNSS datum. They are shifted, to about 1 m, and h_ell is taken as a GNSS "
                "height."
            )
        )
        lat, lon = datums.shift(system.datum, datums.WGS84, lat, lon)
    column, z = table.find("h_ell"), batch.z_and_m()[0]
    height = batch.lengths(column, required=False)
    if column is None and z is not None and (geoid is None or np.isnan(orthometric).all()):
        job.warn(tr("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title))
        height = z
    elif geoid is not None:
        height = np.where(
            np.isnan(height), grids.ellipsoidal_height(orthometric, geoid.height_at(datums.WGS84, lat, lon)), height
        )
    elif column is None:
        raise table.missing("h_ell")
    batch.reject(np.isfinite(lat) & np.isnan(height), tr("it has no ellipsoidal height"))
    return WGS84.to_geocentric(lat, lon, height)


def read_stations(
    table: Table, geoid: grids.Geoid | None = None, required: bool = True, check: Callable[[int], None] | None = None
) -> Stations:
    """Rows that cannot be used are marked in the batch. Unless `required`, only a good name is needed."""
    (name_column,), batch = table.need("name"), table.read_all(check)
    if not batch:
        raise GeodesyError(tr("{table} is empty: it has no rows of data. Check the file.", table=table.title))
    names, orthometric = (
        batch.texts(name_column),
        batch.lengths(table.find("h_ortho") if required else None, required=False),
    )
    counts = Counter(names)
    batch.reject(
        np.array([counts[name] > 1 for name in names]), tr("the station is defined more than once"), name_column
    )
    columns, misnamed = _geocentric_columns(table, batch), dict(batch.reasons)
    if columns:
        xyz = np.column_stack([batch.lengths(column, required) for column in columns])
        batch.reject(np.isnan(xyz).any(axis=1) & ~np.isnan(xyz).all(axis=1), tr("empty"), *columns)
    else:
        xyz = _from_positions(table, batch, orthometric, geoid, required)
    lat, lon, height = WGS84.from_geocentric(xyz)
    batch.reject((height < _LOWEST) | (height > _HIGHEST), tr("it is not near the Earth's surface"), *columns)
    batch.reject(np.abs(height - orthometric) > 200, tr("its two heights differ by more than any geoid height"))
    if geoid is not None:
        derived = grids.orthometric_height(height, geoid.height_at(datums.WGS84, lat, lon))
        orthometric = np.where(np.isnan(orthometric), derived, orthometric)
    xyz[~batch.usable] = np.nan
    if not required and len(batch.reasons) > len(misnamed):
        rows = [f"{names[row]}, {reason}" for row, reason in sorted(batch.reasons.items()) if row not in misnamed]
        table.job.warn(
            tr("These stations are taken as having no coordinates: {rows}.", rows=listing([f"[{row}]" for row in rows]))
        )
        batch.reasons = misnamed
    return Stations(batch, names, xyz, orthometric)


def station_indices(batch: Batch, columns: list[int], index: dict[str, int], stations: Stations) -> tuple[Array, Array]:
    """Each baseline's two stations, by `index`. A row that names an unknown or unusable station is rejected."""
    problems = {stations.names[row]: reason for row, reason in stations.batch.reasons.items()}
    ends = []
    for column in columns:
        names = batch.texts(column)
        ends.append(np.array([-1 if name in problems else index.get(name, -1) for name in names], dtype=int))
        for row in np.flatnonzero(ends[-1] < 0).tolist():
            cause = tr("unknown station; it is not in {table}", table=stations.batch.table.title)
            if names[row] in problems:
                cause = tr("the station is unusable ({reason})", reason=problems[names[row]])
            batch.reject_row(row, cause, column)
    batch.reject(ends[0] == ends[1], tr("it starts and ends at the same station"), *columns)
    return ends[0], ends[1]


def read_vectors(batch: Batch, columns: list[int], required: bool) -> Array:
    """Rows of three, or of six for a covariance. A row has all of its numbers or none."""
    values = np.column_stack([batch.lengths(column, required) for column in columns])
    batch.reject(np.isnan(values).any(axis=1) & ~np.isnan(values).all(axis=1), tr("empty"), *columns)
    return values


def lines_between(xyz: Array, start: Array, end: Array) -> list[bytes]:
    """A line in latitude and longitude for each pair of stations; no geometry if one has no position."""
    lat, lon = WGS84.from_geocentric(np.stack([xyz[start], xyz[end]], axis=1))[:2]
    return [blob if known else b"" for blob, known in zip(wkb.lines(lon, lat), np.isfinite(lat.sum(axis=1)).tolist())]


def missing_ends(table: Table | None) -> list[str]:
    """Which of from and to an output has to add. An input column that is already called so serves as it is."""
    if table is None:
        return ["from", "to"]
    return [
        end for end in ("from", "to") if end not in table.headers or table.chosen(end) not in (None, table.named(end))
    ]
