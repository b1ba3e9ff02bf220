"""Between ellipsoidal and orthometric heights, through a geoid raster."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy import datums, grids
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, mark, tr
from ....geodesy.systems import System
from ...base import crs
from ...inputs.positions import Positions
from ...inputs.rasters import open_geoid
from ...inputs.sources import open_table
from ...inputs.table import Table
from ...outputs.layers import LayerWriter, point_type
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from ...tool.rejects import Rejects


class ConvertHeights(Tool):
    ID = "convertheights"
    TITLE = mark("Convert heights")
    HELP = mark(
        "Converts between ellipsoidal (GNSS) and orthometric heights, H = h − N, with the geoid height N interpolated "
        "bilinearly. The height comes from a column or, failing that, from Z, which is then converted too.\n"
        "A point off the grid is rejected. A relative geoid, or a Bessel geoid on GNSS heights, is refused."
    )
    KEYWORDS = "elevation,orthometric,ellipsoidal,kngeoid,vertical,표고,타원체고,정표고,높이,지오이드고,높이변환"

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Points"), tr("Positions with h_ell, h_ortho or Z."))
        yield from parameters.positions()
        yield parameters.raster("GEOID", tr("Geoid"), tr("A geoid raster, such as KNGeoid from “Import a geoid grid”."))
        directions = {
            "auto": tr("Automatic"),
            "to-orthometric": tr("Ellipsoidal to orthometric"),
            "to-ellipsoidal": tr("Orthometric to ellipsoidal"),
        }
        yield parameters.choice(
            "DIRECTION",
            tr("Direction"),
            tr("Automatic starts from the ellipsoidal height, unless there is only an orthometric one."),
            directions,
        )
        yield from parameters.columns("INPUT", "h_ell", "h_ortho", "name")
        yield parameters.layer_output(
            "OUTPUT", tr("Converted heights"), tr("Each point with geoid, h_ell and h_ortho.")
        )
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
            job.warn(tr("{table} has no height column, so Z is taken as the ellipsoidal height.", table=table.title))
        return roles[0], None

    @staticmethod
    def _shows_gnss_heights(table: Table) -> bool:
        """In Korea, h_ell is above h_ortho if it comes from GNSS, and below it if it is measured from Bessel."""
        columns = [
            table.recognised(role) if table.chosen(role) is None else table.chosen(role)
            for role in ("h_ell", "h_ortho")
        ]
        if None in columns:
            return False
        sample = table.sample(100)
        return bool(np.sign(np.nan_to_num(sample.lengths(columns[0]) - sample.lengths(columns[1]))).sum() > 0)

    def execute(self, job: Job) -> None:
        table, geoid = open_table(job, "INPUT"), open_geoid(job, "GEOID")
        if geoid is None:
            raise GeodesyError(
                tr("{name} could not be opened as a raster file. Run “Import a geoid grid” on it.", name="GEOID")
            )
        system = crs.source_system(job, table.crs, table.title)
        geoid.require_absolute(gnss=system.datum.is_geocentric or self._shows_gnss_heights(table))
        for step in datums.steps(system.datum, geoid.datum):
            job.info(step.describe())
        if not geoid.datum.is_geocentric:
            job.warn(
                tr(
                    "h_ell is taken as measured from {ellipsoid}, like the geoid. If it comes from GNSS, every result "
                    "is about 85 m wrong.",
                    ellipsoid=geoid.datum.ellipsoid.name,
                )
            )
        (role, column), positions, rejects = (
            self._given_height(job, table),
            Positions(table, system, worldwide=True),
            Rejects(table),
        )
        writer = LayerWriter(
            job,
            "OUTPUT",
            dict.fromkeys(("geoid", "h_ell", "h_ortho"), float),
            point_type(table),
            crs.qgis_crs(system),
            table,
        )
        writer.style = vector_styles.triangles(writer.name_field)
        for batch in table.batches():
            found, (z, m) = positions.read(batch), batch.z_and_m()
            given = z if column is None and z is not None else batch.lengths(column)
            height = geoid.height_at(system.datum, found.latitude, found.longitude)
            batch.reject(~np.isfinite(given), tr("it has no height"))
            batch.reject(np.isnan(height), tr("it lies off the geoid grid, or where the grid has no data"))
            result = (grids.orthometric_height if role == "h_ell" else grids.ellipsoidal_height)(given, height)
            x, y = (found.east, found.north) if isinstance(system, System) else (found.longitude, found.latitude)
            columns = [height, given, result] if role == "h_ell" else [height, result, given]
            writer.write(
                [*batch.columns, *columns], wkb.points(x, y, result if column is None else z, m), rejects.sift(batch)
            )
        positions.finish()
        rejects.finish()
