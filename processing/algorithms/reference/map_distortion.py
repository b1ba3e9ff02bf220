"""The tool that maps the scale error of a plane system as a raster."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .... import geodesy
from ....geodesy import grids
from ....geodesy.messages import mark, refusal, tr
from ...base import raster_tags as tags
from ...base.gdal_calls import STRIP_CELLS
from ...presentation.report import fixed
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job


class MapDistortion(Tool):
    """Write a raster of the scale error of a system or a family of zones, in parts per million."""

    ID = "mapdistortion"
    GROUP = "reference"
    TITLE = mark("Map scale error")
    HELP = mark(
        "Shows where, and by how much, a plane system's grid distances differ from distances on the ellipsoid. The "
        "raster is in parts per million: 100 ppm is 10 cm in a kilometre. Grid distances are too long in the red "
        "areas and too short in the blue ones. With “All zones”, each cell uses the zone it lies in."
    )
    KEYWORDS = "distortion,scale factor,ppm,축척계수,선증대율,왜곡,투영"

    def define(self) -> Iterator[Any]:
        options = system_options("other", keep=lambda entry: entry.is_plane)
        yield from parameters.system(
            "SYSTEM", "System", "A plane system, or all the zones of a family.", options, "proposed"
        )
        yield from parameters.grid(tr("Empty covers the system's zones."))
        yield parameters.raster_output("OUTPUT", "Scale error", "In parts per million.")

    def execute(self, job: Job) -> None:
        system = job.system("SYSTEM")
        if not system.is_plane:
            raise refusal(
                "{system} is not a plane system, so it has no scale error. Choose one that is.", system=system.title
            )
        area = job.area(system.datum)
        if area is None:  # the user gave no extent
            area = geodesy.distortion.whole_area(system)
        cell_degrees = job.number("CELL_SIZE") / 60  # CELL_SIZE is in minutes of arc
        lattice = grids.Lattice.covering(area, cell_degrees)
        writer = job.raster("OUTPUT", lattice, system.datum, tags.SCALE_ERROR)
        for first_row, latitudes, longitudes in lattice.strips(STRIP_CELLS):
            job.log.progress(first_row / lattice.rows)
            writer.write(first_row, geodesy.distortion.scale_error(system, latitudes, longitudes))
        writer.require_data()
        job.log.info(
            "The scale error runs from {low} to {high} ppm.", low=fixed(writer.low, 1), high=fixed(writer.high, 1)
        )
