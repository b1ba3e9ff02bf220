"""The control of a network: the rows of CONTROL, and the stations that FIXED names."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import datums, grids
from .....geodesy.ellipsoids import WGS84
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import SystemOrFamily
from ....inputs.batch import Batch
from ....inputs.table import Table
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ...baselines import coordinates
from .network import Network

if TYPE_CHECKING:
    from .....geodesy.gnss import Control

_HEIGHTS_AGREE = 0.002  # metres


class Known(NamedTuple):
    """`orthometric` has the published height of each row of the control, or NaN."""

    control: Control
    orthometric: Array


def _fixed_rows(stations: list[int], geodetic: Array) -> Control:
    count = len(stations)
    return geodesy.gnss.Control(np.array(stations, dtype=int), geodetic, np.zeros((count, 3, 3)), np.ones(count, bool))


def _geodetic(job: Job, table: Table, batch: Batch, names: list[str], grid: SystemOrFamily | None) -> Array:
    if sources := coordinates.geocentric_columns(table, batch):
        xyz, disputes = coordinates.read_geocentric(table, batch, names, sources)
        coordinates.refuse_disputed(table, [dispute for row, dispute in disputes.items() if row not in batch.reasons])
        return np.where(
            np.isnan(xyz), coordinates.listed_geodetic(table, batch), np.column_stack(WGS84.from_geocentric(xyz))
        )
    geodetic = np.full((len(batch), 3), np.nan)
    geodetic[:, 2] = batch.lengths(table.find("h_ell"), required=False)
    if point_lists.has_positions(table):
        system = point_lists.system_of(job, table, "CONTROL_SOURCE", grid)
        geodetic[:, 0], geodetic[:, 1] = coordinates.gnss_positions(table, batch, system, required=False)
        if system.is_plane and (
            found := coordinates.disputes(names, geodetic, coordinates.listed_geodetic(table, batch))
        ):
            job.log.warn(
                "In {table}, other columns differ from the plane coordinates, which are the ones read: {rows}.",
                table=table.title,
                rows=listing([dispute.text for dispute in found.values()]),
            )
    return geodetic


def _weighted(table: Table, batch: Batch, control: Control) -> Control:
    """An empty or zero standard deviation fixes its value."""
    covariance = coordinates.read_covariances(batch)
    is_stated = np.isfinite(covariance[:, 0, 0])
    batch.reject(
        is_stated & ~geodesy.gnss.network.is_positive_definite(covariance),
        tr("its covariance is not positive definite"),
    )
    errors = []
    for column in (table.find("sd_horiz"), table.find("sd_up")):
        errors.append(batch.lengths(column, required=False))
        batch.reject(
            errors[-1] < 0, tr("a standard deviation cannot be negative"), *([] if column is None else [column])
        )
    return control.with_geocentric_errors(covariance).with_errors(*errors)


def _read_control(job: Job, network: Network, grid: SystemOrFamily | None, rejects: Rejects) -> Known:
    table = job.table("CONTROL", "CONTROL_")
    batch = table.read_all()
    names = point_lists.read_names(table, batch)
    index = {name: at for at, name in enumerate(network.names)}
    stations = [index.get(name, -1) for name in names]
    batch.reject(np.array(stations) < 0, tr("no usable baseline has a station of this name"))
    orthometric = batch.lengths(table.find("h_ortho"), required=False)
    geodetic = _geodetic(job, table, batch, names, grid)
    control = _weighted(table, batch, _fixed_rows(stations, geodetic))
    coordinates.reject_unearthly(batch, np.where(np.isnan(geodetic[:, 2]), orthometric, geodetic[:, 2]), orthometric)
    batch.reject(np.isnan(geodetic).all(axis=1) & np.isnan(orthometric), tr("it has neither a position nor a height"))
    point_lists.require_usable(table, batch, names, network.names)
    keep = rejects.sift(batch)
    return Known(geodesy.gnss.Control(*(part[keep] for part in control)), orthometric[keep])


def _from_stations(job: Job, network: Network, wanted: list[str], in_control: list[str]) -> Known:
    placed = {name: at for at, name in enumerate(network.names) if np.isfinite(network.xyz[at, 0])}
    if not (placed or in_control):
        raise refusal("No station of the network has coordinates. Give the known points as CONTROL, or STATIONS.")
    if unknown := [name for name in wanted if name not in placed]:
        raise refusal(
            "FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.",
            unknown=listing(unknown),
            known=listing(list(dict.fromkeys([*in_control, *placed])), most=30),
        )
    if not (wanted or in_control):
        wanted = list(placed)[:1]
        job.log.warn(
            "No station is fixed, so the network is minimally constrained at {name}. Its position is only as "
            "good as that station's.",
            name=wanted[0],
        )
    held = [placed[name] for name in wanted]
    if stations := network.stations:
        rows = network.rows[held].tolist()
        coordinates.refuse_disputed(
            stations.table, [stations.disputes[row] for row in rows if row in stations.disputes]
        )
    geodetic = np.column_stack(WGS84.from_geocentric(network.xyz[held]))
    return Known(_fixed_rows(held, geodetic), np.full(len(held), np.nan))


def _with_levelled_heights(job: Job, network: Network, known: Known, geoid: grids.Geoid | None) -> Control:
    """With a geoid, a point that has both heights is held at H + N, so that it keeps its published H."""
    control = known.control
    levelled = np.isfinite(known.orthometric)
    listed = control.geodetic[:, 2]

    def named(rows: Array) -> str:
        return listing([network.names[at] for at in control.stations[rows]])

    if geoid is None or job.given("CONTROL_H_ELL_FIELD"):
        levelled &= np.isnan(listed)
    if not levelled.any():
        return control
    if geoid is None:
        raise refusal(
            "These known points have only an orthometric height: {rows}. Give a GEOID, or their ellipsoidal heights.",
            rows=named(levelled),
        )
    rough, _ = geodesy.gnss.rough_positions(network.names, control, network.vectors)
    lat, lon, _ = WGS84.from_geocentric(control.placed(rough, control.known))
    height = grids.ellipsoidal_height(known.orthometric, geoid.height_at(datums.WGS84, lat, lon))
    if (outside := levelled & np.isnan(height)).any():
        raise refusal(
            "GEOID does not cover the known points {rows}. Check CONTROL_SOURCE and the geoid.", rows=named(outside)
        )
    if (differing := np.abs(height - listed) > _HEIGHTS_AGREE).any():
        job.log.warn(
            "These known points are held at h_ortho plus the geoid, up to {metres:.3f} m from their own h_ell: {rows}. "
            "To hold h_ell instead, name it in CONTROL_H_ELL_FIELD.",
            metres=np.nanmax(np.abs(height - listed)),
            rows=named(differing),
        )
    return control._replace(geodetic=np.column_stack([control.geodetic[:, :2], np.where(levelled, height, listed)]))


def read_known(
    job: Job, network: Network, geoid: grids.Geoid | None, grid: SystemOrFamily | None, rejects: Rejects
) -> Known:
    """If FIXED names any row of CONTROL, the other rows are checked but not held."""
    wanted = list(dict.fromkeys(filter(None, map(str.strip, job.text("FIXED").split(",")))))
    if not job.given("CONTROL"):
        return _from_stations(job, network, wanted, [])
    sheet = _read_control(job, network, grid, rejects)
    names = [network.names[at] for at in sheet.control.stations]
    if (is_named := np.isin(names, wanted)).any():
        sheet = sheet._replace(control=sheet.control._replace(held=is_named))
    if not sheet.control.held.all():
        released = [name for name in names if name not in wanted]
        job.log.info("Checked but not held, since FIXED leaves them out: {rows}.", rows=listing(released))
    others = _from_stations(job, network, [name for name in wanted if name not in names], names)
    control = geodesy.gnss.Control(*map(np.concatenate, zip(sheet.control, others.control)))
    known = Known(control, np.concatenate([sheet.orthometric, others.orthometric]))
    return known._replace(control=_with_levelled_heights(job, network, known, geoid))
