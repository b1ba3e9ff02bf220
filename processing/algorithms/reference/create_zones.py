"""The zones of a family as polygons, with their origins."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from .... import geodesy
from ....geodesy import catalogue
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ....geodesy.projections import Transverse
from ...outputs import columns
from ...outputs.columns import number, text
from ...outputs.layers import POINT, POLYGON
from ...presentation import vector_styles
from ...presentation.vector_styles import BLUE, fill, label
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job

_NAMES = (columns.ZONE, text("label", mark("Zone name")))
_RANGE = (
    number("min_ppm", mark("Least scale error"), "ppm", 0),
    number("max_ppm", mark("Greatest scale error"), "ppm", 0),
)


def _style(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(fill(BLUE, 18)))
    shown = "\"label\" || '\\n' || format_number(\"min_ppm\", 0) || ' … ' || format_number(\"max_ppm\", 0) || ' ppm'"
    label(layer, shown, BLUE, "Horizontal", 10)


class CreateZones(Tool):
    ID = "createzones"
    GROUP = "reference"
    TITLE = mark("Draw zones")
    HELP = mark(
        "Draws the zones of a family of systems and their origins, with each zone's least and greatest scale error in "
        "ppm.\n"
        "The map of Choi's eight zones is lost, so their limits are this plugin's: east of 130°E is VIII, south of "
        "34°N is VII, and the rest splits at 37°N, 126°E and 128°E."
    )
    KEYWORDS = "belt,origin,polygon,원점,투영원점,구역,좌표계,중부,동부,서부"
    COLUMNS = {"OUTPUT": (*_NAMES, *_RANGE), "ORIGINS": (*_NAMES, columns.LATITUDE, columns.LONGITUDE)}

    def define(self) -> Iterator[Any]:
        options = {key: f"{tr(family.series)} ({key})" for key, family in catalogue.FAMILIES.items()}
        yield parameters.choice("FAMILY", "Family", "The set of zones to draw.", options, "proposed")
        yield parameters.layer_output(
            "OUTPUT", "Zones", "A polygon for each zone, with min_ppm and max_ppm.", parameters.POLYGONS
        )
        yield parameters.layer_output("ORIGINS", "Origins", "The origin of each zone.", optional=True)

    def execute(self, job: Job) -> None:
        family = catalogue.FAMILIES[job.choice("FAMILY")]
        members = family.members
        names = {"zone": [member.key for member in members], "label": [tr(member.zone.name) for member in members]}
        least, greatest = np.array([geodesy.distortion.zone_range(member) for member in members]).T
        lat, lon = np.array([geodesy.distortion.outline(member.zone.area) for member in members]).transpose(1, 0, 2)
        zones = job.layer("OUTPUT", POLYGON, family)
        zones.style = _style
        zones.write({**names, "min_ppm": least, "max_ppm": greatest}, wkb.lines(lon, lat, closed=True))

        projections = [member.projection for member in members if isinstance(member.projection, Transverse)]
        lat = np.array([projection.origin_latitude for projection in projections], dtype=float)
        lon = np.array([projection.central_meridian for projection in projections], dtype=float)
        origins = job.layer("ORIGINS", POINT, family)
        origins.style = vector_styles.triangles("label")
        origins.write({**names, "lat": lat, "lon": lon}, wkb.points(lon, lat))
