"""Telling the user what a traverse had to assume before it could be adjusted, and what each assumption costs.

`names` has the name of each point, and `observed` has the angles and distances. CONTROL is the table of known points,
and STATIONS a table of rough coordinates and heights.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..... import geodesy
from .....geodesy import datums
from .....geodesy.messages import listing, refusal, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....tool.job import Job
from ..common.point_tables import ListedPoints

if TYPE_CHECKING:
    from .....geodesy.terrestrial import PlaneObservations, Reductions, Site


def warn_of_free_network(job: Job, names: list[str], observed: PlaneObservations, stations: ListedPoints) -> None:
    """Warn that the network has no known point, and say where its position and orientation come from instead."""
    if np.isfinite(stations.positions).any():
        job.log.warn("No point is held, so the network is free, and is fitted to STATIONS.")
        return
    job.log.warn(
        "No point is known, so the network is free. It is computed on a simple plane, with {name} as the origin. "
        "Unless a bearing was observed, the direction of north is arbitrary.",
        name=names[0],
    )
    if observed.is_length.all():
        job.log.warn("With distances alone, the result may be the mirror image of the true figure.")


def log_no_reductions(job: Job, placed_by: ListedPoints) -> None:
    """Say that the observations are not reduced, with a warning if the user seems to expect coordinates on a grid.

    `placed_by` is what the table that positions the network lists: CONTROL, or STATIONS if there is no known point.
    """
    # A local plane has no CRS, no use for a geoid and no system to choose. So any of these suggests a grid.
    table_has_crs = bool(placed_by.system)
    system_was_chosen = job.choice("CONTROL_SOURCE") != "layer"  # the default, "layer", means the table's own CRS
    seems_to_be_on_a_grid = table_has_crs or job.given("GEOID") or system_was_chosen
    if seems_to_be_on_a_grid:
        job.log.warn(
            "With no GRID, or no point with coordinates in it, nothing is reduced, and distances may be off by 10 "
            "cm/km or more. Choose a GRID, and give the known points."
        )
    else:
        job.log.info("The network is computed on a simple plane, with no reductions for height or projection.")


def log_sighted_marks(job: Job, names: list[str], observed: PlaneObservations, is_mark: Array) -> None:
    """Name the points in the mask `is_mark`, which get no coordinates.

    Each of them is sighted from only one station, and has no distance.
    """
    marks = np.flatnonzero(is_mark)
    if not marks.size:
        return
    text = tr(
        "These points are sighted from only one station and have no distance, so they cannot be fixed and get no "
        "coordinates: {rows}.",
        rows=listing([names[mark] for mark in marks], most=30),
    )
    # A point with a bearing is meant as a reference mark. Any other may be a misspelt name.
    with_bearing = observed.target[observed.kind == geodesy.terrestrial.Kind.BEARING]
    if np.isin(marks, with_bearing).all():
        job.log.info(text)
    else:
        job.log.warn(text)


def log_datum_scale(job: Job, grid: System) -> None:
    """Say by how much the national datum shift scales the distances, if the grid is on Bessel."""
    if not grid.datum.is_geocentric:
        job.log.info(
            "The grid is on Bessel, so distances are shortened by {ppm:.1f} ppm to match the scale of the national "
            "datum shift.",
            ppm=1e6 * (1 - datums.length_scale(grid.datum)),
        )


def check_heights(job: Job, names: list[str], observed: PlaneObservations, site: Site, reductions: Reductions) -> None:
    """Warn of the heights that were assumed in reducing the distances. Raises if GEOID misses the whole network.

    `site` has the heights and the geoid model that the user gave, and `reductions.heights` the heights that were used.
    A point's height is listed if CONTROL or STATIONS gives it, and carried if it was computed from a listed height
    along zenith angles. Any other height is assumed.
    """
    heights = reductions.heights
    is_length = observed.is_length
    ends_of_distances = np.union1d(observed.station[is_length], observed.target[is_length])
    if not ends_of_distances.size:
        return
    has_height = heights.is_listed | heights.is_carried
    points_without_height = ends_of_distances[~has_height[ends_of_distances]]
    none_is_listed = not heights.is_listed.any()
    if none_is_listed:
        if not job.given("HEIGHT"):
            job.log.warn(
                "No point has a height, so {height:g} m is assumed for reducing the distances. Each 100 m of error in "
                "that height changes a kilometre by 16 mm. Give the heights of the known points, or HEIGHT.",
                height=site.height,
            )
    elif points_without_height.size:
        job.log.warn(
            "These points have no height, so the mean of the others is assumed, {height:.1f} m above the ellipsoid: "
            "{rows}. Each 10 m of error in a height changes a reduced distance by 1.6 mm in a kilometre. Give zenith "
            "angles, or the heights of these points in STATIONS.",
            height=heights.values[points_without_height[0]],
            rows=listing([names[point] for point in points_without_height]),
        )
    # Geoid heights come from GEOID, or from a point that lists both of its heights. They are all NaN if neither gives
    # any, which happens both when GEOID is not given and when the network lies outside it.
    has_geoid_heights = not np.isnan(heights.geoid).all()
    if has_geoid_heights:
        return
    if site.geoid is not None:
        raise refusal("GEOID does not cover the network. Check GRID, the known points and the geoid.")
    # Only an orthometric height needs a geoid. With no listed height HEIGHT is used, and that is orthometric.
    if none_is_listed or np.isfinite(site.orthometric).any():
        job.log.warn(
            "With no GEOID, the geoid height is assumed to be zero, so distances are reduced only to sea level. In "
            "Korea that leaves them about 4 mm/km too long on GRS80, and 10 mm/km too short on Bessel."
        )
