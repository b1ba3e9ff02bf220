"""Deflections of the vertical and the Laplace condition."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy.formats import wkb
from ....geodesy.messages import mark
from ...outputs.columns import number
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .observations import astronomic_deflections, station_positions

_DEFLECTIONS = (
    number("xi", mark("Deflection ξ"), "″", 2, "north"),
    number("eta", mark("Deflection η"), "″", 2, "east"),
    number("laplace", mark("Laplace correction"), "″", 2, "η tan φ"),
    number("misclosure", mark("Laplace misclosure"), "″", 2, "astronomic minus geodetic azimuth, minus the correction"),
    number("along_az", mark("Deflection along the azimuth"), "″", 2),
)


class ComputeDeflections(Tool):
    ID = "computedeflections"
    GROUP = "geoid"
    TITLE = mark("Compute deflections of the vertical")
    HELP = mark(
        "From astronomic and geodetic positions, computes xi = Φ − φ, eta = (Λ − λ) cos φ and the Laplace correction "
        "η tan φ, all in arc seconds. With an azimuth it adds the component along it, and with both the astronomic "
        "and the geodetic azimuth, the Laplace misclosure.\n"
        "Deflections belong to a datum: against the 1910s longitudes, eta is 8.4″ larger than against Korean 1985."
    )
    KEYWORDS = "astronomic,laplace,plumb line,azimuth,연직선편차,천문측량,천문경위도,라플라스,방위각"
    PRESELECT = {"INPUT": ("astro_lat",)}
    COLUMNS = {"OUTPUT": _DEFLECTIONS}

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "INPUT",
            "Astronomic stations",
            "Geodetic positions, with astro_lat and astro_lon, and perhaps astro_az and geod_az.",
        )
        yield from parameters.positions()
        yield from parameters.columns("INPUT", "astro_lat", "astro_lon", "astro_az", "geod_az", "name")
        yield parameters.layer_output(
            "OUTPUT", "Deflections", "Each station with its deflection, ready for “Fit a geoid”."
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        formulas = geodesy.deflections
        table = job.table("INPUT")
        system = job.system_of(table)
        positions = station_positions(table, system)
        rejects = job.rejects(table)
        astronomic = table.need("astro_lat", "astro_lon")
        azimuths = table.find("astro_az"), table.find("geod_az")
        writer = job.layer("OUTPUT", table.point_type, system.datum, table)
        sums = np.zeros(3)
        count = 0
        longest = 0.0
        for batch in table.batches():
            found = positions.read(batch)
            xi, eta = astronomic_deflections(batch, found, astronomic)
            observed, computed = (batch.angles(column, required=False) for column in azimuths)
            values = {"xi": xi, "eta": eta, "laplace": formulas.laplace_correction(eta, found.latitude)}
            values["misclosure"] = formulas.laplace_misclosure(observed, computed, eta, found.latitude)
            values["along_az"] = formulas.along_azimuth(xi, eta, np.where(np.isnan(computed), observed, computed))
            keep = rejects.sift(batch)
            writer.write(values, wkb.points(found.longitude, found.latitude, *batch.z_and_m()), batch.columns, keep)
            sums += [summed[keep].sum() for summed in (found.latitude, found.longitude, eta)]
            count += keep.sum()
            longest = np.hypot(xi, eta)[keep].max(initial=longest)
        positions.finish()
        rejects.finish()
        job.log.warn(formulas.longitude_warning(system.datum, *(sums / count)))
        writer.style = vector_styles.arrows("xi", "eta", float(longest), "″", writer.name_field, flagged="")
