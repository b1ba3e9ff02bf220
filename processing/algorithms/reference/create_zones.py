"""The tool that draws the zones of a family of systems as polygons, and their origins as points."""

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
from ....geodesy.systems import Family
from ...outputs import columns
from ...outputs.columns import number, text
from ...outputs.layers import POINT, POLYGON
from ...presentation import vector_styles
from ...presentation.vector_styles import BLUE, fill, label
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job

_NAME_COLUMNS = (columns.ZONE, text("label", mark("Zone name")))
_SCALE_ERROR_COLUMNS = (
    number("min_ppm", mark("Least scale error"), "ppm", 0),
    number("max_ppm", mark("Greatest scale error"), "ppm", 0),
)


def _style_zones(layer: QgsVectorLayer) -> None:
    """Tint each zone, and label it with its name and its range of scale error."""
    layer.setRenderer(QgsSingleSymbolRenderer(fill(BLUE, 18)))
    caption = "\"label\" || '\\n' || format_number(\"min_ppm\", 0) || ' … ' || format_number(\"max_ppm\", 0) || ' ppm'"
    label(layer, caption, BLUE, "Horizontal", 10)


def _name_values(family: Family) -> dict[str, list[str]]:
    """Return the key and the translated name of each zone, by output column."""
    return {
        "zone": [member.key for member in family.members],
        "label": [tr(member.zone.name) for member in family.members],
    }


def _write_zones(job: Job, family: Family) -> None:
    """Write OUTPUT: a polygon for each zone, with its least and greatest scale error in parts per million."""
    min_ppm, max_ppm = np.array([geodesy.distortion.scale_error_range(member) for member in family.members]).T
    outlines = [geodesy.distortion.outline(member.zone.area) for member in family.members]
    latitudes = np.array([latitude for latitude, _ in outlines])
    longitudes = np.array([longitude for _, longitude in outlines])
    writer = job.layer("OUTPUT", POLYGON, family)
    writer.style = _style_zones
    values = {**_name_values(family), "min_ppm": min_ppm, "max_ppm": max_ppm}
    writer.write(values, wkb.lines(longitudes, latitudes, closed=True))


def _write_origins(job: Job, family: Family) -> None:
    """Write ORIGINS: a point at the origin of each zone's projection."""
    projections = [member.projection for member in family.members if isinstance(member.projection, Transverse)]
    latitude = np.array([projection.origin_latitude for projection in projections], dtype=float)
    longitude = np.array([projection.central_meridian for projection in projections], dtype=float)
    writer = job.layer("ORIGINS", POINT, family)
    writer.style = vector_styles.triangles("label")
    writer.write({**_name_values(family), "lat": latitude, "lon": longitude}, wkb.points(longitude, latitude))


class CreateZones(Tool):
    """Draw the zones of a family, with their origins and their range of scale error."""

    ID = "createzones"
    GROUP = "reference"
    TITLE = mark("Draw zones")
    HELP = mark(
        "Draws the zones of a family of plane coordinate systems and their origins, with each zone's least and "
        "greatest scale error in ppm.\n"
        "The eight proposed zones are not official: Choi Jae-Hwa proposed them in his paper “A Study on the Plane "
        "Rectangular Coordinate in Korea”. The paper's zone map is lost, so this plugin sets the boundaries: zone "
        "VIII is east of 130°E, zone VII is south of 34°N, and the other six are divided at 37°N, 126°E and 128°E."
    )
    KEYWORDS = "belt,origin,polygon,원점,투영원점,구역,좌표계,중부,동부,서부"
    COLUMNS = {
        "OUTPUT": (*_NAME_COLUMNS, *_SCALE_ERROR_COLUMNS),
        "ORIGINS": (*_NAME_COLUMNS, columns.LATITUDE, columns.LONGITUDE),
    }

    def define(self) -> Iterator[Any]:
        options = {key: f"{tr(family.series)} ({key})" for key, family in catalogue.FAMILIES.items()}
        yield parameters.choice("FAMILY", "Family", "The set of zones to draw.", options, "proposed")
        yield parameters.layer_output(
            "OUTPUT", "Zones", "A polygon for each zone, with min_ppm and max_ppm.", parameters.POLYGONS
        )
        yield parameters.layer_output("ORIGINS", "Origins", "The origin of each zone.", optional=True)

    def execute(self, job: Job) -> None:
        family = catalogue.FAMILIES[job.choice("FAMILY")]
        _write_zones(job, family)
        _write_origins(job, family)
