"""Between ellipsoidal and orthometric heights, through a geoid raster."""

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


class ConvertHeights(Tool):
    ID = "convertheights"
    GROUP = "geoid"
    TITLE = mark("Convert heights")
    HELP = mark(
        "Converts between ellipsoidal (GNSS) and orthometric heights, H = h − N, with the geoid height N interpolated "
        "bilinearly. The height comes from a column or, failing that, from Z, which is then converted too.\n"
        "A point off the grid is rejected. A relative geoid, or a Bessel geoid on GNSS heights, is refused."
    )
    KEYWORDS = "elevation,orthometric,ellipsoidal,kngeoid,vertical,표고,타원체고,정표고,높이,지오이드고,높이변환"
    PRESELECT = {"INPUT": ("h_ell", "h_ortho")}
    COLUMNS = {"OUTPUT": (columns.GEOID_HEIGHT, columns.ELLIPSOIDAL_HEIGHT, columns.ORTHOMETRIC_HEIGHT)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Points", "Positions with h_ell, h_ortho or Z.")
        yield from parameters.positions()
        yield parameters.raster("GEOID", "Geoid", "A geoid raster, such as KNGeoid from “Import a geoid grid”.")
        directions = {
            "auto": tr("Automatic"),
            "to-orthometric": tr("Ellipsoidal to orthometric"),
            "to-ellipsoidal": tr("Orthometric to ellipsoidal"),
        }
        help_text = tr("Automatic starts from the ellipsoidal height, unless there is only an orthometric one.")
        yield parameters.choice("DIRECTION", "Direction", help_text, directions)
        yield from parameters.columns("INPUT", "h_ell", "h_ortho", "name")
        yield parameters.layer_output("OUTPUT", "Converted heights", "Each point with geoid, h_ell and h_ortho.")
        yield parameters.rejected()

    @staticmethod
    def _given_height(job: Job, table: Table) -> tuple[str, int | None]:
        """The role of the height to start from, and its column; None for Z."""
        forced = {"to-orthometric": ("h_ell",), "to-ellipsoidal": ("h_ortho",)}.get(job.choice("DIRECTION"))
        roles = forced or sorted(("h_ell", "h_ortho"), key=lambda role: table.chosen(role) is None)
        for role in roles:
            if (column := table.find(role)) is not None:
                return role, column
        if not table.has_z:
            raise table.missing(*roles)
        if not forced:
            job.log.warn("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title)
        return roles[0], None

    @staticmethod
    def _shows_gnss_heights(table: Table) -> bool:
        """In Korea, h_ell is above h_ortho if it comes from GNSS, and below it if it is measured from Bessel."""
        sources = [
            table.recognised(role) if table.chosen(role) is None else table.chosen(role)
            for role in ("h_ell", "h_ortho")
        ]
        if None in sources:
            return False
        sample = table.sample(100)
        return bool(np.sign(np.nan_to_num(sample.lengths(sources[0]) - sample.lengths(sources[1]))).sum() > 0)

    def _geoid(self, job: Job, table: Table, system: SystemOrFamily) -> grids.Geoid:
        geoid = job.geoid("GEOID")
        geoid.require_absolute(gnss=system.datum.is_geocentric or self._shows_gnss_heights(table))
        for step in datums.steps(system.datum, geoid.datum):
            job.log.info(step.describe())
        if not geoid.datum.is_geocentric:
            job.log.warn(
                "h_ell is taken as measured from {ellipsoid}, like the geoid. If it comes from GNSS, every result is "
                "about 85 m wrong.",
                ellipsoid=geoid.datum.ellipsoid.name,
            )
        return geoid

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        system = job.system_of(table)
        geoid = self._geoid(job, table, system)
        role, column = self._given_height(job, table)
        other, convert = (
            ("h_ortho", grids.orthometric_height) if role == "h_ell" else ("h_ell", grids.ellipsoidal_height)
        )
        positions = Positions(table, system, worldwide=True)
        rejects = job.rejects(table)
        writer = job.layer("OUTPUT", table.point_type, system, table)
        writer.style = vector_styles.triangles(writer.name_field)
        for batch in table.batches():
            found = positions.read(batch)
            z, m = batch.z_and_m()
            given = z if column is None and z is not None else batch.lengths(column)
            height = geoid.height_at(system.datum, found.latitude, found.longitude)
            batch.reject(~np.isfinite(given), tr("it has no height"))
            batch.reject(np.isnan(height), tr(OFF_GRID))
            values = {"geoid": height, role: given, other: convert(given, height)}
            x, y = (found.east, found.north) if isinstance(system, System) else (found.longitude, found.latitude)
            shapes = wkb.points(x, y, values[other] if column is None else z, m)
            writer.write(values, shapes, batch.columns, rejects.sift(batch))
        positions.finish()
        rejects.finish()
