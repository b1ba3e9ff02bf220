"""Reading what is known of the levelled points beforehand: bench marks in CONTROL, and GNSS stations in STATIONS.

`names` are the levelled points. A `ListedPoints` has NaN for whatever its table does not give.
"""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing
from ....base.log import Log
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ..common.point_tables import ListedPoints, PointTable


def known_heights(job: Job) -> dict[str, float]:
    """Return the heights in CONTROL by name, as evidence on the names of a book. Its faults are reported later."""
    if not job.given("CONTROL"):
        return {}
    table = job.table("CONTROL", "CONTROL_", silent=True)
    batch = table.read_all()
    names = point_lists.read_names(table, batch)
    (height_column,) = table.need("h_ortho")
    heights = batch.lengths(height_column).tolist()
    return {name: height for name, height, is_usable in zip(names, heights, batch.usable) if is_usable}


def own_control(log: Log, names: list[str], own_heights: Mapping[str, float]) -> ListedPoints:
    """Return the books' own heights as the known ones, and tell the log so."""
    held = listing([f"{name} = {height:.3f} m" for name, height in own_heights.items()], most=30)
    if len(own_heights) > 1:
        log.warn(
            "CONTROL is empty, and the lines fall into {count} parts that do not meet. Each part is held at the first "
            "height that its file gives: {points}. Different parts can be compared only if those heights are true.",
            count=len(own_heights),
            points=held,
        )
    elif any(map(geodesy.terrestrial.is_made_up, own_heights.values())):
        log.warn(
            "CONTROL is empty, so the first height in the file is held: {points}. It looks made up; if so, the heights "
            "are only relative to that point.",
            points=held,
        )
    else:
        log.info("CONTROL is empty, so the first height in the file is held: {points}.", points=held)
    heights = np.array([own_heights.get(name, np.nan) for name in names])
    return ListedPoints.empty(len(names))._replace(orthometric=heights)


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
