"""Reading the known points of a GNSS network: the rows of CONTROL, and the stations that FIXED names.

STATIONS is an optional table of the stations' coordinates. FIXED is a text of station names, separated by commas. A
conflict is a row that gives a station's position twice, in columns that disagree. `grid` is the plane system of the
result, or None.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import datums, grids
from .....geodesy.ellipsoids import WGS84
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import SystemOrFamily
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ...baselines import coordinates
from ..common.point_tables import PointTable
from .read import VectorNetwork

if TYPE_CHECKING:
    from .....geodesy.gnss import Control

_HEIGHTS_AGREE = 0.002  # metres; heights that are published to the millimetre may differ by this much from rounding


class KnownStations(NamedTuple):
    """The known points as the core takes them, and the orthometric heights that were published for them."""

    control: Control
    orthometric: Array
    """In metres, for each row of `control`; NaN if there is none."""


def _fixed_control(stations: Array | list[int], geodetic: Array) -> Control:
    """Return known points that are held fixed, which the core tells by a covariance of zero.

    `stations` are indices into the network's names. `geodetic` has a row for each: latitude and longitude in degrees,
    and ellipsoidal height in metres.
    """
    return geodesy.gnss.Control(
        stations=np.array(stations, dtype=int),
        geodetic=geodetic,
        covariance=np.zeros((len(stations), 3, 3)),
        held=np.ones(len(stations), dtype=bool),
    )


def _from_geocentric_columns(points: PointTable, columns: list[int]) -> Array:
    """Return rows of latitude, longitude and ellipsoidal height, from the three `columns` of X, Y and Z.

    A row without X, Y and Z takes what its columns of latitude, longitude and height give, and NaN for the rest. Raises
    if a usable row has a conflict that rounding cannot explain.
    """
    table = points.table
    batch = points.batch
    xyz, conflicts = coordinates.read_geocentric(table, batch, points.names, columns)
    coordinates.refuse_column_conflicts(
        table, [conflict for row, conflict in conflicts.items() if row not in batch.reasons]
    )
    from_xyz = np.column_stack(WGS84.from_geocentric(xyz))
    return np.where(np.isnan(xyz), coordinates.listed_geodetic(table, batch), from_xyz)


def _read_geodetic(job: Job, points: PointTable, grid: SystemOrFamily | None) -> Array:
    """Return each row's latitude, longitude and ellipsoidal height on WGS 84; NaN for what it does not give."""
    table = points.table
    batch = points.batch
    geocentric_columns = coordinates.geocentric_columns(table, batch)
    if geocentric_columns:
        return _from_geocentric_columns(points, geocentric_columns)
    geodetic = np.full((len(batch), 3), np.nan)
    geodetic[:, 2] = batch.lengths(table.find("h_ell"), required=False)
    if not point_lists.has_positions(table):
        return geodetic
    system = point_lists.system_of(job, table, "CONTROL_SOURCE", grid)
    geodetic[:, 0], geodetic[:, 1] = coordinates.gnss_positions(table, batch, system, required=False)
    if system.is_plane:
        conflicts = coordinates.find_column_conflicts(points.names, geodetic, coordinates.listed_geodetic(table, batch))
        if conflicts:
            job.log.warn(
                "In {table}, the latitude and longitude of these points differ from their plane coordinates: {rows}. "
                "The plane coordinates are used.",
                table=table.title,
                rows=listing([conflict.text for conflict in conflicts.values()]),
            )
    return geodetic


def _with_weights(points: PointTable, control: Control) -> Control:
    """Return the control, weighted by the covariances or standard deviations that its rows state.

    A position or a height for which neither is stated stays fixed.
    """
    covariances = coordinates.read_covariances(points.batch)
    is_stated = np.isfinite(covariances[:, 0, 0])
    is_sound = geodesy.gnss.network.is_positive_definite(covariances)
    points.batch.reject(is_stated & ~is_sound, tr("its covariance is not positive definite"))
    horizontal = points.standard_deviations("sd_horiz")
    vertical = points.standard_deviations("sd_up")
    return control.with_geocentric_errors(covariances).with_errors(horizontal, vertical)


def _read_table(job: Job, network: VectorNetwork, grid: SystemOrFamily | None, rejects: Rejects) -> KnownStations:
    """Return the usable rows of CONTROL, all of them held."""
    points = PointTable(job, "CONTROL", network.names, not_observed=tr("no usable baseline has a station of this name"))
    orthometric = points.batch.lengths(points.table.find("h_ortho"), required=False)
    geodetic = _read_geodetic(job, points, grid)
    control = _with_weights(points, _fixed_control(points.points, geodetic))
    ellipsoidal = geodetic[:, 2]
    coordinates.reject_implausible_heights(
        points.batch, np.where(np.isnan(ellipsoidal), orthometric, ellipsoidal), orthometric
    )
    keep = points.usable_rows(rejects, geodetic, orthometric)
    usable_control = geodesy.gnss.Control(*(field[keep] for field in control))
    return KnownStations(control=usable_control, orthometric=orthometric[keep])


def _fix_stations(job: Job, network: VectorNetwork, wanted: list[str], in_control: list[str]) -> KnownStations:
    """Return the stations that `wanted` names, fixed at their coordinates in STATIONS.

    `in_control` names the points that CONTROL has. If both lists are empty, the first station that has coordinates is
    fixed, since vectors alone do not say where the network lies.
    """
    stations_with_xyz = {
        name: station for station, name in enumerate(network.names) if np.isfinite(network.xyz[station, 0])
    }
    if not (stations_with_xyz or in_control):
        raise refusal(
            "No station of the network has coordinates. Give the known points as CONTROL, or give a table with "
            "coordinates as STATIONS."
        )
    unknown = [name for name in wanted if name not in stations_with_xyz]
    if unknown:
        raise refusal(
            "FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.",
            unknown=listing(unknown),
            known=listing(list(dict.fromkeys([*in_control, *stations_with_xyz])), most=30),
        )
    if not (wanted or in_control):
        wanted = list(stations_with_xyz)[:1]
        job.log.warn(
            "No fixed station was given, so the network is minimally constrained at {name}. The position of the whole "
            "network is only as accurate as that station's coordinates.",
            name=wanted[0],
        )
    fixed = [stations_with_xyz[name] for name in wanted]
    if network.stations:
        conflicts = network.stations.conflicts
        rows = network.station_rows[fixed].tolist()
        coordinates.refuse_column_conflicts(
            network.stations.table, [conflicts[row] for row in rows if row in conflicts]
        )
    geodetic = np.column_stack(WGS84.from_geocentric(network.xyz[fixed]))
    return KnownStations(control=_fixed_control(fixed, geodetic), orthometric=np.full(len(fixed), np.nan))


def _with_levelled_heights(
    job: Job, network: VectorNetwork, known: KnownStations, geoid: grids.Geoid | None
) -> Control:
    """Return the control, with h_ortho plus the geoid height as the ellipsoidal height of each point that has h_ortho.

    This replaces a listed ellipsoidal height too, so that the point keeps its published orthometric height. The listed
    one stays only if there is no geoid, or if the user chose its column in CONTROL_H_ELL_FIELD. Raises if a point needs
    a geoid height, and GEOID is not given or does not cover the point.
    """
    control = known.control
    listed_heights = control.geodetic[:, 2]
    uses_geoid = np.isfinite(known.orthometric)
    if geoid is None or job.given("CONTROL_H_ELL_FIELD"):
        uses_geoid &= np.isnan(listed_heights)
    if not uses_geoid.any():
        return control

    def names_of(among: Array) -> str:
        return listing([network.names[station] for station in control.stations[among]])

    if geoid is None:
        raise refusal(
            "These known points have only an orthometric height: {rows}. Give a GEOID, or their ellipsoidal heights.",
            rows=names_of(uses_geoid),
        )
    # A bench mark may be listed with a height only. The vectors give it a position that is good enough to look up the
    # geoid height. `control.placed` uses that position only where none is listed.
    rough_xyz, _ = geodesy.gnss.rough_positions(network.names, control, network.vectors)
    latitude, longitude, _ = WGS84.from_geocentric(control.placed(rough_xyz, control.known))
    heights_by_geoid = grids.ellipsoidal_height(known.orthometric, geoid.height_at(datums.WGS84, latitude, longitude))
    is_outside = uses_geoid & np.isnan(heights_by_geoid)
    if is_outside.any():
        raise refusal(
            "GEOID does not cover the known points {rows}. Check CONTROL_SOURCE and the geoid.",
            rows=names_of(is_outside),
        )
    differences = np.abs(heights_by_geoid - listed_heights)
    if (differences > _HEIGHTS_AGREE).any():
        job.log.warn(
            "These known points are held at h_ortho plus the geoid height, which differs from their listed h_ell by "
            "up to {metres:.3f} m: {rows}. To hold h_ell instead, choose its column in CONTROL_H_ELL_FIELD.",
            metres=np.nanmax(differences),
            rows=names_of(differences > _HEIGHTS_AGREE),
        )
    held_heights = np.where(uses_geoid, heights_by_geoid, listed_heights)
    return control._replace(geodetic=np.column_stack([control.geodetic[:, :2], held_heights]))


def read_control(
    job: Job, network: VectorNetwork, geoid: grids.Geoid | None, grid: SystemOrFamily | None, rejects: Rejects
) -> KnownStations:
    """Return the known points: the rows of CONTROL, and then the other stations that FIXED names.

    If FIXED names any row of CONTROL, the other rows are checked but not held.
    """
    typed_names = [name.strip() for name in job.text("FIXED").split(",")]
    wanted = list(dict.fromkeys(name for name in typed_names if name))
    if not job.given("CONTROL"):
        return _fix_stations(job, network, wanted, in_control=[])
    from_table = _read_table(job, network, grid, rejects)
    in_control = [network.names[station] for station in from_table.control.stations]
    is_wanted = np.isin(in_control, wanted)
    if is_wanted.any():
        from_table = from_table._replace(control=from_table.control._replace(held=is_wanted))
    if not from_table.control.held.all():
        released = [name for name in in_control if name not in wanted]
        job.log.info(
            "These known points are checked but not held, because they are not listed in FIXED: {rows}.",
            rows=listing(released),
        )
    from_stations = _fix_stations(job, network, [name for name in wanted if name not in in_control], in_control)
    fields = zip(from_table.control, from_stations.control)
    known = KnownStations(
        control=geodesy.gnss.Control(*(np.concatenate(pair) for pair in fields)),
        orthometric=np.concatenate([from_table.orthometric, from_stations.orthometric]),
    )
    return known._replace(control=_with_levelled_heights(job, network, known, geoid))
