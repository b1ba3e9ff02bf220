"""The tool that computes deflections of the vertical and checks azimuths by the Laplace condition.

ξ (`xi`) and η (`eta`) are the north and east components of a deflection, in arc seconds. Positions and azimuths are in
degrees.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy.formats import wkb
from ....geodesy.messages import mark
from ....geodesy.numerics.arrays import Array
from ...outputs.columns import number
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .observations import astronomic_deflections, station_positions

_DEFLECTION_COLUMNS = (
    number("xi", mark("Deflection ξ"), "″", 2, "north"),
    number("eta", mark("Deflection η"), "″", 2, "east"),
    number("laplace", mark("Laplace correction"), "″", 2, "η tan φ"),
    number(
        "misclosure", mark("Laplace misclosure"), "″", 2, "astronomic azimuth − geodetic azimuth − Laplace correction"
    ),
    number("along_az", mark("Deflection along the azimuth"), "″", 2),
)


def _output_values(
    latitude: Array, xi: Array, eta: Array, astronomic_azimuth: Array, geodetic_azimuth: Array
) -> dict[str, Array]:
    """Return the values of the output columns by name, in arc seconds.

    An azimuth is NaN where the row does not give it, and a value that needs that azimuth is then NaN too.
    """
    deflections = geodesy.deflections
    either_azimuth = np.where(np.isnan(geodetic_azimuth), astronomic_azimuth, geodetic_azimuth)
    return {
        "xi": xi,
        "eta": eta,
        "laplace": deflections.laplace_correction(eta, latitude),
        "misclosure": deflections.laplace_misclosure(astronomic_azimuth, geodetic_azimuth, eta, latitude),
        "along_az": deflections.along_azimuth(xi, eta, either_azimuth),
    }


class _DeflectionSummary:
    """The stations' mean position, mean η and largest deflection, gathered a batch at a time.

    The means show whether the longitudes are on the wrong Bessel datum. The largest deflection scales the arrows.
    """

    def __init__(self) -> None:
        self._count = 0
        self._sums = np.zeros(3)  # of latitude, longitude and η
        self.largest_deflection = 0.0

    def add(self, latitude: Array, longitude: Array, xi: Array, eta: Array) -> None:
        """Take in the usable stations of one batch."""
        self._count += len(latitude)
        self._sums += [latitude.sum(), longitude.sum(), eta.sum()]
        sizes = geodesy.deflections.total_deflection(xi, eta)
        self.largest_deflection = float(sizes.max(initial=self.largest_deflection))

    def means(self) -> Array:
        """Return the mean latitude, longitude and η."""
        return self._sums / self._count


class ComputeDeflections(Tool):
    """Compute each station's deflection from its astronomic and geodetic positions."""

    ID = "computedeflections"
    GROUP = "geoid"
    TITLE = mark("Compute deflections of the vertical")
    HELP = mark(
        "Computes the deflection of the vertical at stations that have both an astronomic position (Φ, Λ) and a "
        "geodetic position (φ, λ). It gives the north component xi = Φ − φ, the east component eta = (Λ − λ) cos φ "
        "and the Laplace correction η tan φ, all in arc seconds. If a station has an azimuth, the component along "
        "that azimuth is added. If it has both an astronomic and a geodetic azimuth, the Laplace misclosure is added "
        "too.\n"
        "Deflections depend on the datum of the geodetic positions. On Bessel, eta is 8.4″ larger with the longitudes "
        "of the 1910s survey than with the corrected longitudes (Korean 1985)."
    )
    KEYWORDS = "astronomic,laplace,plumb line,azimuth,연직선편차,천문측량,천문경위도,라플라스,방위각"
    PRESELECT = {"INPUT": ("astro_lat",)}
    COLUMNS = {"OUTPUT": _DEFLECTION_COLUMNS}

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "INPUT",
            "Astronomic stations",
            "Stations with a geodetic position and the astronomic latitude and longitude (astro_lat, astro_lon). The "
            "astronomic and geodetic azimuths (astro_az, geod_az) are optional.",
        )
        yield from parameters.positions()
        yield from parameters.columns("INPUT", "astro_lat", "astro_lon", "astro_az", "geod_az", "name")
        yield parameters.layer_output(
            "OUTPUT", "Deflections", "Each station with its deflection, ready for “Fit a geoid”."
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        system = job.system_of(table)
        positions = station_positions(table, system)
        rejects = job.rejects(table)
        astronomic_columns = table.need("astro_lat", "astro_lon")
        astronomic_azimuth_column = table.find("astro_az")
        geodetic_azimuth_column = table.find("geod_az")
        writer = job.layer("OUTPUT", table.point_type, system.datum, table)
        summary = _DeflectionSummary()
        for batch in table.batches():
            located = positions.read(batch)
            xi, eta = astronomic_deflections(batch, located, astronomic_columns)
            astronomic_azimuth = batch.angles(astronomic_azimuth_column, required=False)
            geodetic_azimuth = batch.angles(geodetic_azimuth_column, required=False)
            values = _output_values(located.latitude, xi, eta, astronomic_azimuth, geodetic_azimuth)
            usable = rejects.sift(batch)
            points = wkb.points(located.longitude, located.latitude, *batch.z_and_m())
            writer.write(values, points, batch.columns, usable)
            summary.add(located.latitude[usable], located.longitude[usable], xi[usable], eta[usable])
        positions.finish()
        rejects.finish()
        job.log.warn(geodesy.deflections.longitude_warning(system.datum, *summary.means()))
        writer.style = vector_styles.arrows("xi", "eta", summary.largest_deflection, "″", writer.name_field, flagged="")
