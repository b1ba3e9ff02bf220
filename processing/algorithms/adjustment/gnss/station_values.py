"""The columns of the adjusted stations: their coordinates in each system, their heights, and their errors.

`values` holds the columns by name, each with a value for every station. h_ell is the ellipsoidal height, and h_ortho
the orthometric height.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from ..... import geodesy
from .....geodesy import datums, grids
from .....geodesy.messages import listing
from .....geodesy.systems import System
from ....tool.job import Job
from ...baselines import shared
from .control import KnownStations
from .read import VectorNetwork

if TYPE_CHECKING:
    from .....geodesy.gnss.network import Adjustment

_NOTABLE_RISE = 0.1  # metres by which the adjustment may change a listed height, up or down, without a warning
_ZONE_MARGIN = 0.01  # degrees, about a kilometre, by which a station may lie outside the zone without a warning


def _on_grid(job: Job, grid: System, values: dict[str, Any]) -> dict[str, Any]:
    """Return `north` and `east`, and warn of a datum shift and of stations outside the grid's zone."""
    if not grid.datum.is_geocentric:
        for step in datums.steps(datums.WGS84, grid.datum):
            job.log.warn(step.describe())
    latitude, longitude = datums.unshift(grid.datum, datums.WGS84, values["lat"], values["lon"])
    outside = np.flatnonzero(~grid.in_zone(latitude, longitude, margin=_ZONE_MARGIN))
    if outside.size:
        names = [values["name"][station] for station in outside]
        job.log.warn(
            "The following lie outside the zone that {system} is meant for: {rows}. Check that this is the right "
            "system.",
            system=grid.title,
            rows=listing(names),
        )
    plane = grid.from_geographic(latitude, longitude)
    return {"north": plane.north, "east": plane.east}


def _heights_by_geoid(job: Job, geoid: grids.Geoid, values: dict[str, Any]) -> dict[str, Any]:
    """Return `geoid` and `h_ortho`, which are NaN where the geoid has no value."""
    geoid_heights = geoid.height_at(datums.WGS84, values["lat"], values["lon"])
    outside = np.flatnonzero(np.isnan(geoid_heights))
    if outside.size:
        names = [values["name"][station] for station in outside]
        job.log.warn("GEOID does not cover {rows}, so h_ortho stays empty.", rows=listing(names))
    return {"geoid": geoid_heights, "h_ortho": grids.orthometric_height(values["h_ell"], geoid_heights)}


def _heights_as_listed(
    job: Job, network: VectorNetwork, known: KnownStations, values: dict[str, Any]
) -> dict[str, Any]:
    """Return the column `h_ortho` for a run without a geoid, or an empty dict if no table lists such a height.

    The height is that in CONTROL, or else that in STATIONS, or else NaN. It is changed by as much as the adjustment has
    changed the station's ellipsoidal height, so that the two heights never contradict each other.
    """
    orthometric = network.orthometric.copy()
    ellipsoidal_before = shared.position_values(network.xyz)["h_ell"]
    is_published = np.isfinite(known.orthometric)
    published = known.control.stations[is_published]
    orthometric[published] = known.orthometric[is_published]
    ellipsoidal_before[published] = known.control.geodetic[is_published, 2]
    if np.isnan(orthometric).all():
        return {}
    rise = np.nan_to_num(values["h_ell"] - ellipsoidal_before)
    moved = np.flatnonzero(np.isfinite(orthometric) & (np.abs(rise) > _NOTABLE_RISE))
    if moved.size:
        job.log.warn(
            "The adjustment changed the ellipsoidal height of these stations, and their h_ortho was changed by the "
            "same amount: {rows}. For orthometric heights that you will hand in, give a GEOID.",
            rows=listing([f"{network.names[station]} ({rise[station]:+.2f} m)" for station in moved]),
        )
    return {"h_ortho": orthometric + rise}


def station_values(
    job: Job,
    network: VectorNetwork,
    known: KnownStations,
    final: Adjustment,
    grid: System | None,
    geoid: grids.Geoid | None,
) -> dict[str, Any]:
    """Return the columns of OUTPUT by their names, from `final`, the adjustment with all the known points held.

    Without a grid, `north` and `east` are left out. Without a geoid, so is `geoid`, and so is `h_ortho` unless a table
    lists orthometric heights.
    """
    control = known.control
    local_errors = geodesy.adjustment.standard_deviations(final.local_covariance())
    geocentric_errors = geodesy.adjustment.standard_deviations(final.covariance)
    values = shared.position_values(final.xyz)
    values["name"] = network.names
    values["fixed"] = np.isin(np.arange(len(network.names)), control.stations[control.held])
    values |= shared.columns_by_name("sd_north sd_east sd_up", local_errors)
    values |= shared.columns_by_name("sd_x sd_y sd_z", geocentric_errors)
    if grid:
        values |= _on_grid(job, grid, values)
    if geoid:
        values |= _heights_by_geoid(job, geoid, values)
    else:
        values |= _heights_as_listed(job, network, known, values)
    return values
