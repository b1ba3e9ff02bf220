"""Reading what is known of the levelled points beforehand: bench marks in CONTROL, and GNSS stations in STATIONS.

`names` are the levelled points. A `ListedPoints` has NaN for whatever its table does not give.
"""

from __future__ import annotations

import numpy as np

from .....geodesy.messages import listing
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ..common.point_tables import ListedPoints, PointTable


def read_control(job: Job, names: list[str], rejects: Rejects) -> ListedPoints:
    """Return the height and its standard deviation that CONTROL gives for each of the named points."""
    if not job.given("CONTROL"):
        return ListedPoints.empty(len(names))
    control = PointTable(job, "CONTROL", names)
    (height_column,) = control.table.need("h_ortho")
    by_row = control.blank()._replace(
        orthometric=control.heights(height_column, required=True),
        errors=control.standard_deviations("sd_up"),
    )
    return control.by_point(rejects, by_row)


def read_stations(job: Job, names: list[str], rejects: Rejects) -> ListedPoints:
    """Return the latitude, longitude and heights that STATIONS gives for each of the named points."""
    if not job.given("STATIONS"):
        return ListedPoints.empty(len(names))
    stations = PointTable(job, "STATIONS", names)
    by_row = stations.blank()._replace(ellipsoidal=stations.heights(stations.table.find("h_ell")))
    # The orthometric heights serve only to set the level of a network that has no bench mark.
    if not job.given("CONTROL"):
        by_row = by_row._replace(orthometric=stations.heights(stations.table.find("h_ortho")))
    if point_lists.has_positions(stations.table):
        positions, datum = stations.positions(grid=None)
        by_row = by_row._replace(positions=positions, system=datum)
    listed = stations.by_point(rejects, by_row)
    unplaced = [names[point] for point in np.flatnonzero(np.isnan(listed.positions[:, 0]))]
    # `system` is None if STATIONS has no coordinates at all. No map is expected then.
    if listed.system and unplaced:
        job.log.info(
            "These points have no position in STATIONS, so they are not on the map: {rows}.", rows=listing(unplaced)
        )
    return listed
