"""A raster of scale error."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .... import geodesy
from ....geodesy import grids
from ....geodesy.messages import GeodesyError, mark, tr
from ...base import crs
from ...outputs import rasters
from ...presentation import raster_styles
from ...presentation.report import fixed
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job


class MapDistortion(Tool):
    ID = "mapdistortion"
    TITLE = mark("Map scale error")
    HELP = mark(
        "Maps by how many parts per million a system's grid distances differ from those on the ellipsoid. Red is too "
        "long and blue too short; 100 ppm is 10 cm in a kilometre. With “All zones”, each cell uses the zone it lies "
        "in."
    )
    KEYWORDS = "distortion,scale factor,ppm,축척계수,선증대율,왜곡,투영"

    def define(self) -> Iterator[Any]:
        options = system_options("other", keep=lambda entry: entry.is_plane)
        yield from parameters.system(
            "SYSTEM", tr("System"), tr("A plane system, or all the zones of a family."), options, "proposed"
        )
        yield from parameters.grid(tr("Empty covers the system's zones."))
        yield parameters.raster_output("OUTPUT", tr("Scale error"), tr("In parts per million."))

    def execute(self, job: Job) -> None:
        system = crs.required_system(job, "SYSTEM")
        if not system.is_plane:
            raise GeodesyError(
                tr("{system} is not a plane system, so it has no scale error. Choose one that is.", system=system.title)
            )
        area = crs.chosen_area(job, system.datum) or geodesy.distortion.whole_area(system)
        lattice = grids.Lattice.covering(area, job.number("CELL_SIZE") / 60)
        writer = rasters.RasterWriter(
            job, "OUTPUT", lattice, system.datum, rasters.SCALE_ERROR, raster_styles.scale_error
        )
        for row, latitudes, longitudes in lattice.strips(rasters.STRIP_CELLS):
            job.progress(row / lattice.rows)
            writer.write(row, geodesy.distortion.scale_error(system, latitudes, longitudes))
        writer.require_data()
        job.info(
            tr("The scale error runs from {low} to {high} ppm.", low=fixed(writer.low, 1), high=fixed(writer.high, 1))
        )
