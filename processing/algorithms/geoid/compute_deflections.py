"""Deflections of the vertical and the Laplace condition."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy import datums
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, tr
from ...base import crs
from ...inputs.positions import Positions
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter, point_type
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from ...tool.rejects import Rejects
from .observations import astronomic_deflections


class ComputeDeflections(Tool):
    ID = "computedeflections"
    TITLE = mark("Compute deflections of the vertical")
    HELP = mark(
        "From astronomic and geodetic positions, computes xi = Φ − φ, eta = (Λ − λ) cos φ and the Laplace correction "
        "η tan φ, all in arc seconds. With an azimuth it adds the component along it, and with both the astronomic "
        "and the geodetic azimuth, the Laplace misclosure.\n"
        "Deflections belong to a datum: against the 1910s longitudes, eta is 8.4″ larger than against Korean 1985."
    )
    KEYWORDS = "astronomic,laplace,plumb line,azimuth,연직선편차,천문측량,천문경위도,라플라스,방위각"

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "INPUT",
            tr("Astronomic stations"),
            tr("Geodetic positions, with astro_lat and astro_lon, and perhaps astro_az and geod_az."),
        )
        yield from parameters.positions()
        yield from parameters.columns("INPUT", "astro_lat", "astro_lon", "astro_az", "geod_az", "name")
        yield parameters.layer_output(
            "OUTPUT", tr("Deflections"), tr("Each station with its deflection, ready for “Fit a geoid”.")
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table, formulas = open_table(job, "INPUT"), geodesy.deflections
        system = crs.source_system(job, table.crs, table.title)
        positions, rejects = (
            Positions(table, system, worldwide=system.datum not in datums.BESSEL_DATUMS),
            Rejects(table),
        )
        astronomic, azimuths = table.need("astro_lat", "astro_lon"), (table.find("astro_az"), table.find("geod_az"))
        added = dict.fromkeys(("xi", "eta", "laplace", "misclosure", "along_az"), float)
        writer = LayerWriter(job, "OUTPUT", added, point_type(table), crs.qgis_crs(system.datum), table)
        sums, count, longest = np.zeros(3), 0, 0.0
        for batch in table.batches():
            found = positions.read(batch)
            xi, eta = astronomic_deflections(batch, found, astronomic)
            observed, computed = (batch.angles(column, required=False) for column in azimuths)
            columns = [
                xi,
                eta,
                formulas.laplace_correction(eta, found.latitude),
                formulas.laplace_misclosure(observed, computed, eta, found.latitude),
                formulas.along_azimuth(xi, eta, np.where(np.isnan(computed), observed, computed)),
            ]
            keep = rejects.sift(batch)
            writer.write(
                [*batch.columns, *columns], wkb.points(found.longitude, found.latitude, *batch.z_and_m()), keep
            )
            sums += [values[keep].sum() for values in (found.latitude, found.longitude, eta)]
            count, longest = count + keep.sum(), max(longest, np.hypot(xi, eta)[keep].max(initial=0))
        positions.finish()
        rejects.finish()
        job.warn(formulas.longitude_warning(system.datum, *(sums / count)))
        writer.style = vector_styles.arrows("xi", "eta", longest, "″", writer.name_field, flagged="")
