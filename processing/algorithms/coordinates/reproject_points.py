"""Points from one coordinate system to another."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy.formats import wkb
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import mark, tr
from ....geodesy.systems import System
from ...base import crs
from ...inputs.positions import Positions
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter, point_type
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from ...tool.rejects import Rejects
from ..reprojection import Reprojection


class ReprojectPoints(Tool):
    ID = "reprojectpoints"
    TITLE = mark("Reproject points")
    HELP = mark(
        "Converts a list or layer of points between Korean coordinate systems, or any other CRS. Coordinates may be in "
        "the geometry or in columns, and angles may be decimal or degrees, minutes and seconds.\n"
        "It adds north, east, zone, gamma (convergence) and scale for a plane target, and lat and lon. “All zones” as "
        "the source reads each row's origin from a column; as the target it gives each point the zone it lies in.\n"
        "Between Bessel and KGD2002 the national datum shift is good to about 1 m. The log names every step."
    )
    KEYWORDS = "transform,convert,triangulation,crs,tm,좌표변환,좌표계,투영,삼각점,기준점,세계측지계,베셀,경위도,도분초"

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Points"), tr("A point layer, or a CSV, text or Excel table."))
        yield from parameters.source()
        yield from parameters.system(
            "TARGET", tr("Target system"), tr("The system to convert to."), system_options("other"), "belts-2010"
        )
        yield from parameters.columns("INPUT", "north", "east", "zone", advanced=False)
        yield parameters.flag("DMS", tr("Add degrees, minutes and seconds"), tr("Adds lat_dms and lon_dms as text."))
        yield from parameters.columns("INPUT", "name")
        yield parameters.packed()
        yield parameters.layer_output(
            "OUTPUT", tr("Reprojected points"), tr("The input's columns with the new coordinates.")
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = open_table(job, "INPUT")
        source, target = crs.source_system(job, table.crs, table.title), crs.required_system(job, "TARGET")
        positions, reprojection, rejects = Positions(table, source), Reprojection(job, source, target), Rejects(table)
        added: dict[str, type] = (
            {"north": float, "east": float, "zone": str, "gamma": float, "scale": float} if target.is_plane else {}
        )
        added |= {"lat": float, "lon": float} | ({"lat_dms": str, "lon_dms": str} if job.flag("DMS") else {})
        writer = LayerWriter(job, "OUTPUT", added, point_type(table), crs.qgis_crs(target), table)
        writer.style = vector_styles.triangles(writer.name_field)
        zones = np.array([member.label for member in target.members], dtype=object)
        for batch in table.batches():
            found = positions.read(batch)
            moved = reprojection.convert(found.latitude, found.longitude, batch.label)
            batch.reject(np.isnan(moved.north), tr("there is no such place in {system}", system=target.label))
            columns: list[Any] = (
                [moved.north, moved.east, zones[moved.zone], moved.convergence, moved.scale] if target.is_plane else []
            )
            columns += [moved.latitude, moved.longitude]
            if "lat_dms" in added:
                columns += [format_angles(moved.latitude), format_angles(moved.longitude)]
            x, y = (moved.east, moved.north) if isinstance(target, System) else (moved.longitude, moved.latitude)
            writer.write(batch.columns + columns, wkb.points(x, y, *batch.z_and_m()), rejects.sift(batch))
        positions.finish()
        reprojection.finish()
        rejects.finish()
