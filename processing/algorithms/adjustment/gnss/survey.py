"""An adjusted survey: all that its layers, its report and its workbook are made from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import catalogue, datums, grids
from .....geodesy.messages import listing
from .....geodesy.numerics.arrays import Array, stage
from .....geodesy.systems import System
from ....tool.job import Job
from ...baselines import shared
from ..common.verdict import GlobalTest, Verdict
from .accuracy import Accuracy, judge
from .known_points import Known, read_known
from .network import Network, read_network

if TYPE_CHECKING:
    from .....geodesy.gnss import Closures, Control, GnssAdjustment

_MOVED = 0.1  # metres


class Survey(NamedTuple):
    """`values` are the stations' by column. `new` are the stations that are not wholly held."""

    network: Network
    control: Control
    checked: GnssAdjustment
    closures: Closures
    accuracy: Accuracy
    values: dict[str, Any]
    new: Array
    grid: System | None

    @property
    def held(self) -> list[int]:
        return list(self.control.stations[self.control.held].tolist())

    @property
    def outliers(self) -> list[int]:
        """With those that may be to blame in place of a known point."""
        return list(dict.fromkeys(row for group in self.checked.outliers + self.checked.control.links for row in group))

    @property
    def verdict(self) -> Verdict:
        solutions = self.checked.free, self.checked.final
        return Verdict(
            tests=[GlobalTest(solution.vtpv, solution.freedom) for solution in solutions],
            checks=self.accuracy,
            has_outliers=bool(self.outliers),
            control_disagrees=self.checked.control.disagrees,
        )


def _on_grid(job: Job, grid: System, values: dict[str, Any]) -> dict[str, Any]:
    for step in () if grid.datum.is_geocentric else datums.steps(datums.WGS84, grid.datum):
        job.log.warn(step.describe())
    lat, lon = datums.unshift(grid.datum, datums.WGS84, values["lat"], values["lon"])
    if (outside := np.flatnonzero(~grid.in_zone(lat, lon, margin=0.01))).size:
        rows = listing([values["name"][at] for at in outside])
        job.log.warn("Outside their zone of {system}: {rows}.", system=grid.title, rows=rows)
    plane = grid.from_geographic(lat, lon)
    return {"north": plane.north, "east": plane.east}


def _by_geoid(job: Job, geoid: grids.Geoid, values: dict[str, Any]) -> dict[str, Any]:
    height = geoid.height_at(datums.WGS84, values["lat"], values["lon"])
    if (outside := np.flatnonzero(np.isnan(height))).size:
        job.log.warn(
            "GEOID does not cover {rows}, so h_ortho stays empty.", rows=listing([values["name"][at] for at in outside])
        )
    return {"geoid": height, "h_ortho": grids.orthometric_height(values["h_ell"], height)}


def _carried_heights(job: Job, network: Network, known: Known, values: dict[str, Any]) -> dict[str, Any]:
    """Without a geoid, a listed orthometric height moves as its ellipsoidal height has, and so never goes stale."""
    listed = network.orthometric.copy()
    before = shared.position_values(network.xyz)["h_ell"]
    published = np.isfinite(known.orthometric)
    listed[known.control.stations[published]] = known.orthometric[published]
    before[known.control.stations[published]] = known.control.geodetic[published, 2]
    if np.isnan(listed).all():
        return {}
    rise = np.nan_to_num(values["h_ell"] - before)
    if (moved := np.flatnonzero(np.isfinite(listed) & (np.abs(rise) > _MOVED))).size:
        job.log.warn(
            "Their h_ortho has moved with the adjusted height: {rows}. For heights to hand in, give a GEOID.",
            rows=listing([f"{network.names[at]} ({rise[at]:+.2f} m)" for at in moved]),
        )
    return {"h_ortho": listed + rise}


def adjust(job: Job) -> Survey:
    grid = catalogue.SYSTEMS.get(job.choice("GRID"))
    geoid = job.optional_geoid("GEOID")
    if geoid is not None:
        geoid.require_absolute(gnss=True)
    network, rejects = read_network(job)
    known = read_known(job, network, geoid, grid, rejects)
    rejects.finish()
    control = known.control
    progress = job.log.progress
    checked = geodesy.gnss.adjust_survey(network.names, control, network.vectors, stage(progress, 0, 0.8))
    closures = geodesy.gnss.close_vectors(len(network.names), network.vectors, stage(progress, 0.8, 0.9))
    final = checked.final
    everyone = np.arange(len(network.names))
    values = shared.position_values(final.xyz) | {"name": network.names}
    values |= shared.by_axis(
        "sd_north sd_east sd_up", geodesy.gnss.network.standard_deviations(final.local_covariance())
    )
    values |= shared.by_axis("sd_x sd_y sd_z", geodesy.gnss.network.standard_deviations(final.covariance))
    values["fixed"] = np.isin(everyone, control.stations[control.held])
    values |= _on_grid(job, grid, values) if grid else {}
    values |= _by_geoid(job, geoid, values) if geoid else _carried_heights(job, network, known, values)
    new = np.setdiff1d(everyone, control.stations[control.held & control.known.all(axis=1)])
    return Survey(
        network=network,
        control=control,
        checked=checked,
        closures=closures,
        accuracy=judge(job, network, control, checked, closures, new),
        values=values,
        new=new,
        grid=grid,
    )
