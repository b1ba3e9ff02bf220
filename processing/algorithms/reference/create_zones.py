"""The zones of a family as polygons, with their origins."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy import catalogue
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ....geodesy.projections import Transverse
from ...base import crs
from ...outputs.layers import POINT, POLYGON, LayerWriter
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job


class CreateZones(Tool):
    ID = "createzones"
    TITLE = mark("Draw zones")
    HELP = mark(
        "Draws the zones of a family of systems and their origins, with each zone's least and greatest scale error in "
        "ppm.\n"
        "The map of Choi's eight zones is lost, so their limits are this plugin's: east of 130°E is VIII, south of "
        "34°N is VII, and the rest splits at 37°N, 126°E and 128°E."
    )
    KEYWORDS = "belt,origin,polygon,원점,투영원점,구역,좌표계,중부,동부,서부"

    def define(self) -> Iterator[Any]:
        options = {key: f"{tr(family.series)} ({key})" for key, family in catalogue.FAMILIES.items()}
        yield parameters.choice("FAMILY", tr("Family"), tr("The set of zones to draw."), options, "proposed")
        yield parameters.layer_output(
            "OUTPUT", tr("Zones"), tr("A polygon for each zone, with min_ppm and max_ppm."), parameters.POLYGONS
        )
        yield parameters.layer_output("ORIGINS", tr("Origins"), tr("The origin of each zone."), optional=True)

    def execute(self, job: Job) -> None:
        family, distortion = catalogue.FAMILIES[job.choice("FAMILY")], geodesy.distortion
        members, geographic = family.members, crs.qgis_crs(family)
        names = [[member.key for member in members], [tr(member.zone.name) for member in members]]
        lat, lon = np.array([distortion.outline(member.zone.area) for member in members]).transpose(1, 0, 2)
        zones = LayerWriter(
            job, "OUTPUT", {"zone": str, "label": str, "min_ppm": float, "max_ppm": float}, POLYGON, geographic
        )
        zones.style = vector_styles.zones
        zones.write(
            [*names, *np.array([distortion.zone_range(member) for member in members]).T],
            wkb.lines(lon, lat, closed=True),
        )
        projections = [member.projection for member in members if isinstance(member.projection, Transverse)]
        lat, lon = np.array(
            [(projection.origin_latitude, projection.central_meridian) for projection in projections], dtype=float
        ).T
        origins = LayerWriter(
            job, "ORIGINS", {"zone": str, "label": str, "lat": float, "lon": float}, POINT, geographic
        )
        origins.style = vector_styles.triangles("label")
        origins.write([*names, lat, lon], wkb.points(lon, lat))
