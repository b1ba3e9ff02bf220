"""The tool that converts between ellipsoidal and orthometric heights with a geoid raster.

h_ell is the ellipsoidal height, and h_ortho the orthometric height. Z is the height in a point's geometry.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy import datums, grids
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ....geodesy.systems import System, SystemOrFamily
from ...inputs.positions import Positions
from ...inputs.table import Table
from ...outputs import columns
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .observations import OFF_GRID

_SAMPLE_ROWS = 100  # the rows that are read to tell whether h_ell comes from GNSS


def _starting_roles(direction: str, table: Table) -> list[str]:
    """Return the roles of the heights that the conversion may start from, the preferred one first.

    `direction` is the choice in DIRECTION. With "auto", h_ell is preferred, unless the user has named a column for
    h_ortho and none for h_ell.
    """
    if direction == "to-orthometric":
        return ["h_ell"]
    if direction == "to-ellipsoidal":
        return ["h_ortho"]
    ellipsoidal_is_named = table.chosen("h_ell") is not None
    orthometric_is_named = table.chosen("h_ortho") is not None
    if orthometric_is_named and not ellipsoidal_is_named:
        return ["h_ortho", "h_ell"]
    return ["h_ell", "h_ortho"]


def _find_given_height(job: Job, table: Table) -> tuple[str, int | None]:
    """Return the role of the height to start from, h_ell or h_ortho, and its column.

    The column is None if the height is the points' Z. Raises `GeodesyError` if the table has neither a column nor Z.
    """
    direction = job.choice("DIRECTION")
    roles = _starting_roles(direction, table)
    for role in roles:
        column = table.find(role)
        if column is not None:
            return role, column
    if not table.has_z:
        raise table.missing(*roles)
    if direction == "auto":
        job.log.warn("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title)
    return roles[0], None


def _find_without_logging(table: Table, role: str) -> int | None:
    """Return the column that the user named for a role, or else the one whose header fits, or None. Logs nothing."""
    column = table.chosen(role)
    return table.recognised(role) if column is None else column


def _has_gnss_heights(table: Table) -> bool:
    """Return whether a table has both heights, and they show that h_ell comes from GNSS.

    In Korea a height from GNSS is greater than h_ortho, and a height above the Bessel ellipsoid is less than h_ortho.
    """
    ellipsoidal_column = _find_without_logging(table, "h_ell")
    orthometric_column = _find_without_logging(table, "h_ortho")
    if ellipsoidal_column is None or orthometric_column is None:
        return False
    sample = table.sample(_SAMPLE_ROWS)
    geoid_height = grids.geoid_height(sample.lengths(ellipsoidal_column), sample.lengths(orthometric_column))
    return bool((geoid_height > 0).sum() > (geoid_height < 0).sum())


def _open_geoid(job: Job, table: Table, system: SystemOrFamily) -> grids.Geoid:
    """Return GEOID, and log how the points are shifted to its datum.

    Raises if the geoid's level is arbitrary, or if the geoid is on Bessel while the heights come from GNSS.
    """
    geoid = job.geoid("GEOID")
    geoid.require_absolute(gnss=system.datum.is_geocentric or _has_gnss_heights(table))
    for step in datums.steps(system.datum, geoid.datum):
        job.log.info(step.describe())
    if not geoid.datum.is_geocentric:
        job.log.warn(
            "The geoid refers to the ellipsoid {ellipsoid}, so h_ell is taken as a height above that ellipsoid. If "
            "h_ell comes from GNSS, every result is about 85 m wrong; use a geoid on KGD2002 instead.",
            ellipsoid=geoid.datum.ellipsoid.name,
        )
    return geoid


class ConvertHeights(Tool):
    """Give each point its geoid height, and whichever of its ellipsoidal and orthometric heights is to be computed."""

    ID = "convertheights"
    GROUP = "geoid"
    TITLE = mark("Convert heights")
    HELP = mark(
        "Converts ellipsoidal (GNSS) heights h to orthometric heights H, or back, by H = h − N. The geoid height N is "
        "interpolated bilinearly from a geoid raster. The height is read from a column. If there is no height column, "
        "the geometry's Z is read, and is converted too.\n"
        "A point outside the geoid raster is rejected. A relative geoid, whose level is arbitrary, cannot be used. A "
        "geoid on Bessel cannot be used with GNSS heights."
    )
    KEYWORDS = "elevation,orthometric,ellipsoidal,kngeoid,vertical,표고,타원체고,정표고,높이,지오이드고,높이변환"
    PRESELECT = {"INPUT": ("h_ell", "h_ortho")}
    COLUMNS = {"OUTPUT": (columns.GEOID_HEIGHT, columns.ELLIPSOIDAL_HEIGHT, columns.ORTHOMETRIC_HEIGHT)}

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "INPUT",
            "Points",
            "Points with an ellipsoidal height (h_ell), an orthometric height (h_ortho) or a Z value.",
        )
        yield from parameters.positions()
        yield parameters.raster("GEOID", "Geoid", "A geoid raster, such as KNGeoid from “Import a geoid grid”.")
        directions = {
            "auto": tr("Automatic"),
            "to-orthometric": tr("Ellipsoidal to orthometric"),
            "to-ellipsoidal": tr("Orthometric to ellipsoidal"),
        }
        help_text = tr(
            "Automatic converts ellipsoidal heights to orthometric ones. If the table has only orthometric heights, "
            "it converts the other way."
        )
        yield parameters.choice("DIRECTION", "Direction", help_text, directions)
        yield from parameters.columns("INPUT", "h_ell", "h_ortho", "name")
        yield parameters.layer_output("OUTPUT", "Converted heights", "Each point with geoid, h_ell and h_ortho.")
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        system = job.system_of(table)
        geoid = _open_geoid(job, table, system)
        given_role, height_column = _find_given_height(job, table)
        computed_role = "h_ortho" if given_role == "h_ell" else "h_ell"
        convert = grids.orthometric_height if given_role == "h_ell" else grids.ellipsoidal_height
        positions = Positions(table, system, worldwide=True)
        rejects = job.rejects(table)
        writer = job.layer("OUTPUT", table.point_type, system, table)
        writer.style = vector_styles.triangles(writer.name_field)
        for batch in table.batches():
            located = positions.read(batch)
            z, m = batch.z_and_m()
            given_height = z if height_column is None and z is not None else batch.lengths(height_column)
            geoid_height = geoid.height_at(system.datum, located.latitude, located.longitude)
            batch.reject(~np.isfinite(given_height), tr("it has no height"))
            batch.reject(np.isnan(geoid_height), tr(OFF_GRID))
            computed_height = convert(given_height, geoid_height)
            output_z = computed_height if height_column is None else z
            if isinstance(system, System):
                points = wkb.points(located.east, located.north, output_z, m)
            else:  # the zones of a family share no plane, so its layer is in degrees
                points = wkb.points(located.longitude, located.latitude, output_z, m)
            values = {"geoid": geoid_height, given_role: given_height, computed_role: computed_height}
            writer.write(values, points, batch.columns, rejects.sift(batch))
        positions.finish()
        rejects.finish()
