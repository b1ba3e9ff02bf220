"""Reading what is known of a field book's points beforehand: known points in CONTROL, and rough ones in STATIONS.

`names` are the points of the field book. A `ListedPoints` has NaN for whatever its table does not give. `grid` is the
system of the result, or None for a local plane.
"""

from __future__ import annotations

import numpy as np

from .....geodesy.messages import refusal
from .....geodesy.systems import System
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ..common.point_tables import ListedPoints, PointTable


def _read_heights(points: PointTable, grid: System | None) -> ListedPoints:
    """Return the heights of each row. Only the reduction to a grid needs them, so without a grid they are all NaN."""
    if grid is None:
        return points.blank()
    return points.blank()._replace(
        orthometric=points.heights(points.table.find("h_ortho")),
        ellipsoidal=points.heights(points.table.find("h_ell")),
    )


def _with_positions(by_row: ListedPoints, points: PointTable, grid: System | None) -> ListedPoints:
    """Return `by_row` with each row's north and east, and their system. Raises if the table has no coordinates."""
    if not point_lists.has_positions(points.table):
        raise points.table.missing("north", "east")
    positions, system = points.positions(grid) if grid else points.plane_positions()
    return by_row._replace(positions=positions, system=system)


def read_control(job: Job, names: list[str], grid: System | None, rejects: Rejects) -> ListedPoints:
    """Return the position, its standard deviation and the heights that CONTROL gives for each of the named points.

    Positions are converted to the grid. Without a grid, they are taken as the table gives them.
    """
    if not job.given("CONTROL"):
        return ListedPoints.empty(len(names))
    control = PointTable(job, "CONTROL", names)
    by_row = _read_heights(control, grid)
    by_row = by_row._replace(errors=control.standard_deviations("sd_horiz"))
    by_row = _with_positions(by_row, control, grid)
    listed = control.by_point(rejects, by_row)
    if np.isnan(listed.positions).all():
        raise refusal("No usable row of CONTROL has a position. For a free network, leave CONTROL empty.")
    return listed


def read_stations(job: Job, names: list[str], grid: System | None, rejects: Rejects) -> ListedPoints:
    """Return the rough position and the heights that STATIONS gives for each of the named points."""
    if not job.given("STATIONS"):
        return ListedPoints.empty(len(names))
    stations = PointTable(job, "STATIONS", names)
    by_row = _read_heights(stations, grid)
    # With a grid, STATIONS may list heights alone. Without a grid, heights are not read, so it must have positions.
    if grid is None or point_lists.has_positions(stations.table):
        by_row = _with_positions(by_row, stations, grid)
    return stations.by_point(rejects, by_row)
