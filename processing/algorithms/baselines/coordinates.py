"""The coordinates of stations and known points, in whichever columns a table has them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....geodesy import datums
from ....geodesy.areas import sphere_distance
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

GEOCENTRIC = ("x_ecef", "y_ecef", "z_ecef")
_LOWEST = -2000.0
_HIGHEST = 20000.0
_SAME = 0.002  # metres
_OLD_DATUM = 25.0  # metres that a published Bessel position may be from where the national shift puts it
_ANGLE_STEPS = [unit / 10**decimals for decimals in range(9) for unit in (1, 1 / 3600)]


def read_vectors(batch: Batch, sources: list[int], required: bool) -> Array:
    """Rows of three, or of six for a covariance. A row has all of its numbers or none."""
    values = np.column_stack([batch.lengths(column, required) for column in sources])
    batch.reject(np.isnan(values).any(axis=1) & ~np.isnan(values).all(axis=1), tr("empty"), *sources)
    return values


def read_covariances(batch: Batch) -> Array:
    """NaN for a row that states none."""
    sources = batch.schema.find_all(*COVARIANCES)
    upper = read_vectors(batch, sources, False) if sources else np.full((len(batch), 6), np.nan)
    return upper[:, [[0, 1, 2], [1, 3, 4], [2, 4, 5]]]


def geocentric_columns(table: Table, batch: Batch) -> list[int]:
    if named_axes(table) and table.chosen("x_ecef") is None and not table.geometry_columns:
        return []
    named = table.find_all(*GEOCENTRIC)
    plain = [found[0] for role in "xyz" if (found := headers.candidates(table.headers, role))]
    if not named and len(plain) == 3:  # X, Y and Z are geocentric if they lie on the Earth
        trial = batch.subset(range(min(len(batch), 100)))
        if (np.abs(np.linalg.norm([trial.lengths(column) for column in plain], axis=0) - 6.37e6) < 5e4).any():
            for role, column in zip(GEOCENTRIC, plain):
                table.note(role, column)
            return plain
    return named


def gnss_positions(table: Table, batch: Batch, system: SystemOrFamily, required: bool) -> tuple[Array, Array]:
    positions = Positions(table, system, worldwide=True)
    found = positions.read(batch, required)
    positions.finish()
    if system.datum.is_geocentric:
        return found.latitude, found.longitude
    table.log.warn(
        "The stations are not on a GNSS datum. They are shifted, to about 1 m, and h_ell is taken as a GNSS height."
    )
    return datums.shift(system.datum, datums.WGS84, found.latitude, found.longitude)


def reject_unearthly(batch: Batch, height: Array, orthometric: Array, *sources: int) -> None:
    batch.reject((height < _LOWEST) | (height > _HIGHEST), tr("it is not near the Earth's surface"), *sources)
    batch.reject(np.abs(height - orthometric) > 200, tr("its two heights differ by more than any geoid height"))


def listed_geodetic(table: Table, batch: Batch) -> Array:
    """Rows of what the columns of latitude, longitude and ellipsoidal height say, whether or not they are used."""
    listed = np.full((len(batch), 3), np.nan)
    pairs = [pair for pair in likeliest_pairs(table, plane=False) if pair.certain and in_degrees(table, pair)]
    if len(pairs) == 1:
        listed[:, 0], listed[:, 1] = batch.coordinates(pairs[0].north), batch.coordinates(pairs[0].east)
    chosen = table.chosen("h_ell")
    heights = headers.candidates(table.headers, "h_ell") if chosen is None else [chosen]
    if len(heights) == 1 and not headers.is_bare_height(table.headers[heights[0]]):
        listed[:, 2] = batch.subset(range(len(batch))).lengths(heights[0], required=False)
    return listed


def _rounding(values: Array, steps: list[float]) -> float:
    """The coarsest step that all the values are on."""
    known = values[np.isfinite(values)]
    return max((step for step in steps if np.allclose(known, np.round(known / step) * step, 0, 1e-11)), default=0.0)


class Dispute(NamedTuple):
    """A row whose columns give two places. It is `grave` unless one of them may merely be rounded."""

    text: str
    grave: bool


def disputes(names: list[str], used: Array, listed: Array) -> dict[int, Dispute]:
    """Where rows of latitude, longitude and height that are `listed` differ from those `used`."""
    lat = used[:, 0]
    lon = used[:, 1]
    apart = sphere_distance(lat, lon, listed[:, 0], listed[:, 1])
    if (apart > _OLD_DATUM).any():
        for datum in datums.BESSEL_DATUMS:
            on_bessel = sphere_distance(*datums.shift(datums.WGS84, datum, lat, lon), listed[:, 0], listed[:, 1])
            apart[(on_bessel < _OLD_DATUM) & (apart > _OLD_DATUM)] = 0
    misses = np.column_stack([apart, np.abs(used[:, 2] - listed[:, 2])])
    slack = [0.75 * 111_000 * _rounding(listed[:, :2], _ANGLE_STEPS), _rounding(listed[:, 2], [1, 0.1, 0.01]) / 2]
    return {
        row: Dispute(
            text=f"{names[row]} ("
            + ", ".join(f"{what} {miss:.3f} m" for what, miss in zip(("lat/lon", "h_ell"), misses[row]) if miss > _SAME)
            + ")",
            grave=bool((misses[row] > np.add(slack, _SAME)).any()),
        )
        for row in np.flatnonzero((misses > _SAME).any(axis=1)).tolist()
    }


def read_geocentric(
    table: Table, batch: Batch, names: list[str], sources: list[int]
) -> tuple[Array, dict[int, Dispute]]:
    """A row whose geocentric cells are empty takes its latitude, longitude and height, unless those are on Bessel."""
    xyz = read_vectors(batch, sources, False)
    listed = listed_geodetic(table, batch)
    used = np.column_stack(WGS84.from_geocentric(xyz))
    found = disputes(names, used, listed)
    apart = sphere_distance(used[:, 0], used[:, 1], listed[:, 0], listed[:, 1])
    if not any(row not in found for row in np.flatnonzero(apart > _OLD_DATUM).tolist()):
        xyz = np.where(np.isnan(xyz), WGS84.to_geocentric(*listed.T), xyz)
    if found:
        table.log.warn(
            "In {table}, other columns differ from the geocentric coordinates, which are the ones read: {rows}.",
            table=table.title,
            rows=listing([dispute.text for dispute in found.values()]),
        )
    return xyz, {} if table.chosen("x_ecef") is not None else found


def refuse_disputed(table: Table, held: list[Dispute]) -> None:
    if grave := [dispute.text for dispute in held if dispute.grave]:
        raise refusal(
            "In {table}, the columns of a held station disagree: {rows}. If its latitude, longitude and height are the "
            "true ones, empty its three geocentric cells. If not, correct them, or name the column in {parameter}.",
            table=table.title,
            rows=listing(grave),
            parameter=table.parameter("x_ecef"),
        )
