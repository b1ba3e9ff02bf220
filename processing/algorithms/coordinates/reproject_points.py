"""Points from one coordinate system to another."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy import datums
from ....geodesy.formats import wkb
from ....geodesy.formats.angles import format_angles
from ....geodesy.messages import mark, tr
from ....geodesy.systems import System, SystemOrFamily
from ...inputs.point_numbers import NumberedPositions, point_number_column
from ...inputs.positions import Positions
from ...inputs.table import Table
from ...outputs import columns
from ...outputs.columns import number, text
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from ..reprojection import Reprojection

_ON_GRID = (
    columns.NORTH,
    columns.EAST,
    columns.ZONE,
    number("gamma", mark("Convergence"), "°", 7, "positive east of the meridian; result sheets list its negative"),
    number("scale", mark("Scale factor"), "", 9),
)
_DMS = (columns.LATITUDE_DMS, columns.LONGITUDE_DMS)
_POINT_NUMBER = text("point_no", mark("National point number"), "the 10 m square, on KGD2002")
_SHEET = text("sheet", mark("Map sheet, 1:5,000"), "on KGD2002")
_ON_REQUEST = {"DMS": _DMS, "POINT_NUMBER": (_POINT_NUMBER,), "MAP_SHEET": (_SHEET,)}


def _positions(job: Job, table: Table) -> tuple[SystemOrFamily, Positions | NumberedPositions]:
    column = point_number_column(table)
    if column is None:
        source = job.system_of(table)
        return source, Positions(table, source)
    numbered = NumberedPositions(table, column)
    if job.optional_system("SOURCE") not in (None, numbered.system):
        job.log.warn("SOURCE is ignored, because national point numbers are always in EPSG:5179.")
    return numbered.system, numbered


class ReprojectPoints(Tool):
    ID = "reprojectpoints"
    GROUP = "coordinates"
    TITLE = mark("Reproject points")
    HELP = mark(
        "Converts a list or layer of points between Korean coordinate systems, or any other CRS. Coordinates may be in "
        "the geometry or in columns, and angles may be decimal or degrees, minutes and seconds. A column of national "
        "point numbers serves too.\n"
        "It adds north, east, zone, gamma (convergence) and scale for a plane target, and lat and lon. “All zones” as "
        "the source reads each row's origin from a column; as the target it gives each point the zone it lies in.\n"
        "Between Bessel and KGD2002 the national datum shift is good to about 1 m. The log names every step."
    )
    KEYWORDS = "transform,convert,triangulation,tm,좌표변환,좌표계,삼각점,기준점,세계측지계,동경측지계,베셀,도분초"
    KEYWORDS += ",crs,투영,경위도,국가지점번호,도엽번호,point number,map sheet"
    PRESELECT = {"INPUT": ("points zone", "points", "north east", "lat lon", "x y", "point_no")}
    COLUMNS = {"OUTPUT": (*_ON_GRID, columns.LATITUDE, columns.LONGITUDE, *_DMS, _POINT_NUMBER, _SHEET)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Points", "A point layer, or a CSV, text or Excel table.")
        yield from parameters.source()
        yield from parameters.target(system_options("other"), "belts-2010")
        yield from parameters.columns("INPUT", "north", "east", "zone", advanced=False)
        yield parameters.flag("DMS", "Add degrees, minutes and seconds", "Adds lat_dms and lon_dms as text.")
        yield parameters.flag("POINT_NUMBER", "Add the national point number", "Adds point_no, such as 다사52414090.")
        yield parameters.flag("MAP_SHEET", "Add the map sheet", "Adds sheet, the 1:5,000 sheet's number.")
        yield from parameters.columns("INPUT", "name", "point_no")
        yield parameters.packed()
        yield parameters.source_unit()
        yield parameters.layer_output("OUTPUT", "Reprojected points", "The input's columns with the new coordinates.")
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        source, positions = _positions(job, table)
        target = job.system("TARGET")
        asked = {name for name in _ON_REQUEST if job.flag(name)}
        reprojection = Reprojection(job.log, source, target)
        rejects = job.rejects(table)
        unwanted = [column for name, added in _ON_REQUEST.items() if name not in asked for column in added]
        unwanted += () if target.is_plane else _ON_GRID
        writer = job.layer("OUTPUT", table.point_type, target, table, without=[column.name for column in unwanted])
        writer.style = vector_styles.triangles(writer.name_field)
        zones = np.array([member.label for member in target.members], dtype=object)
        for batch in table.batches():
            found = positions.read(batch)
            moved = reprojection.convert(found.latitude, found.longitude, batch.label)
            batch.reject(np.isnan(moved.north), tr("there is no such place in {system}", system=target.title))
            values: dict[str, Any] = {"lat": moved.latitude, "lon": moved.longitude, "zone": zones[moved.zone]}
            values |= {"north": moved.north, "east": moved.east, "gamma": moved.convergence, "scale": moved.scale}
            if "DMS" in asked:
                values |= {"lat_dms": format_angles(moved.latitude), "lon_dms": format_angles(moved.longitude)}
            if asked - {"DMS"}:
                place = datums.shift(source.datum, datums.KGD2002, found.latitude, found.longitude)
                values["point_no"] = geodesy.lookup.point_numbers(*place)
                values["sheet"] = geodesy.lookup.map_sheets(*place)
            x, y = (moved.east, moved.north) if isinstance(target, System) else (moved.longitude, moved.latitude)
            writer.write(values, wkb.points(x, y, *batch.z_and_m()), batch.columns, rejects.sift(batch))
        positions.finish()
        reprojection.finish()
        rejects.finish()
