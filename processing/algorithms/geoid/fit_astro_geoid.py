"""A geoid from deflections of the vertical, levelled GNSS points, or both."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterExpression

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.messages import listing, mark, refusal, tr
from ....geodesy.numerics.arrays import stage
from ....geodesy.systems import SystemOrFamily
from ...inputs.table import Table
from ...outputs import columns
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from . import fit_outputs, fit_report, observations


def _covariance(job: Job) -> geodesy.geoid.Covariance | None:
    values = [job.number(name) * unit if job.given(name) else None for name, (_, unit) in fit_report.COVARIANCE.items()]
    return geodesy.geoid.Covariance(*values) if job.choice("METHOD") == "collocation" else None


def _system_of_heights(job: Job, table: Table) -> SystemOrFamily:
    if not job.given("INPUT") and job.choice("HEIGHTS_SOURCE") == "layer":
        return job.system_of(table)
    # GNSS heights are hardly ever listed on Bessel, so beside Bessel deflections their system must be stated.
    shared = job.optional_system("SOURCE")
    return job.system_of(table, "HEIGHTS_SOURCE", shared if shared and shared.datum.is_geocentric else None)


def _read(
    job: Job, reference: grids.Geoid | None
) -> tuple[Table, observations.DeflectionStations | None, observations.Points | None]:
    """The first of the two tables, and what each gives."""
    first = job.table("INPUT") if job.given("INPUT") else None
    second = job.table("HEIGHTS", "HEIGHTS_") if job.given("HEIGHTS") else None
    main = first or second
    if main is None:
        raise refusal("There is nothing to fit. Give INPUT, HEIGHTS or both.")
    if job.choice("METHOD") == "collocation" and not job.text("FILTER"):
        geodesy.geoid.check_count(first.count if first else 0, second.count if second else 0)
    rejects = job.rejects(main)
    batch = observations.filtered(job, main.read_all())
    stations = points = None
    if first is not None:
        system = job.system_of(first)
        stations = observations.read_deflections(first, batch, system, reference, rejects)
    if second is not None:
        batch = second.read_all() if first else batch
        points = observations.read_levelled(second, batch, _system_of_heights(job, second), reference, rejects)
    rejects.finish()
    for part in (stations, points):
        if part is not None and not part.batch:
            raise part.batch.schema.unusable()
    return main, stations, points


def _describe(job: Job, fit: geodesy.geoid.GeoidFit, names: list[str], station_datum: datums.Datum) -> None:
    log = job.log
    for step in datums.steps(station_datum, fit.datum):
        log.info(step.describe())
    log.info(
        "The geoid is on {datum}, with a polynomial of degree {degree}.",
        datum=fit.datum.title,
        degree=fit.chosen.degree,
    )
    if fit.relative:
        log.info("Relative: the shape is fitted, and the level is arbitrary")
    if fit.observations.levelled and job.number("ORIGIN_HEIGHT"):
        log.warn("ORIGIN_HEIGHT is ignored, because the levelled points set the level.")
    if fit.suspect.any():
        log.warn(
            "The other stations contradict these, which stay in the fit: {rows}. Check them, or drop them with FILTER.",
            rows=listing([names[at] for at in np.flatnonzero(fit.suspect)]),
        )


class FitAstroGeoid(Tool):
    ID = "fitastrogeoid"
    GROUP = "geoid"
    TITLE = mark("Fit a geoid")
    HELP = mark(
        "Fits a geoid to deflections of the vertical, to GNSS points with levelled heights, or to both, and gives its "
        "raster, standard error, contours and residuals.\n"
        "The polynomial gives the trend, to some decimetres. Collocation follows local relief too, and with the "
        "national geoid as reference reaches a few centimetres. It takes up to 10,000 observations.\n"
        "From deflections alone the geoid is relative: it is 0 m at the origin, and cannot convert heights."
    )
    KEYWORDS = "astro-geodetic,collocation,deflection,levelling,천문지오이드,지오이드고,연직선편차,콜로케이션,수준"
    PRESELECT = {"INPUT": ("xi eta", "astro_lat astro_lon")}
    COLUMNS = {
        "CONTOURS": (columns.GEOID_HEIGHT,),
        "RESIDUALS": (*fit_report.RESIDUALS, columns.OUTLIER._replace(meaning="it stays in the fit")),
    }

    def define(self) -> Iterator[Any]:
        help_text = tr("Positions with xi and eta in arc seconds, or with astro_lat and astro_lon.")
        yield parameters.table("INPUT", "Deflection stations", help_text, True)
        yield from parameters.positions()
        yield parameters.table(
            "HEIGHTS", "Levelled points", "GNSS points with h_ell and h_ortho. They make the geoid absolute.", True
        )
        help_text = tr("By default the layer's CRS, or for a table the source system.")
        yield from parameters.system(
            "HEIGHTS_SOURCE",
            "System of the levelled points",
            help_text,
            system_options("layer", "other"),
            advanced=True,
        )
        methods = {
            "polynomial": tr("Polynomial (the trend only)"),
            "collocation": tr("Collocation (trend and local relief)"),
        }
        yield parameters.choice(
            "METHOD", "Method", "Collocation needs some tens of stations to estimate its covariance.", methods
        )
        help_text = tr("The polynomial's degree, 1 to 7. 0 takes the best by leave-one-out.")
        yield parameters.number("DEGREE", "Degree (0 chooses it)", help_text, 2, (0, 7))
        yield parameters.raster(
            "REFERENCE", "Reference geoid", "An existing geoid, removed before the fit and restored after it.", True
        )
        expression = QgsProcessingParameterExpression(
            "FILTER", tr("Use only stations where"), None, "INPUT", optional=True
        )
        yield parameters.described(
            expression, tr("An expression that is true for the stations to keep, such as year >= 1973."), True
        )
        yield parameters.text("ORIGIN_LAT", "Origin latitude", "Empty takes the stations' centre.", advanced=True)
        yield parameters.text("ORIGIN_LON", "Origin longitude", "Empty takes the stations' centre.", advanced=True)
        origin_help = tr("Above the reference, if there is one. Levelled points override it.")
        yield parameters.number(
            "ORIGIN_HEIGHT", "Geoid height at the origin (m)", origin_help, 0.0, (-1000, 1000), True
        )
        yield from parameters.grid(tr("Empty covers every station with a margin."))
        yield parameters.number(
            "CONTOUR_INTERVAL",
            "Contour interval (m)",
            "Empty gives about twenty contours.",
            None,
            parameters.FROM_ZERO,
            True,
        )
        help_text = tr("For collocation. Empty estimates it from the data.")
        for name, (title, _) in fit_report.COVARIANCE.items():
            yield parameters.number(name, tr(title), help_text, None, (0, 1e5), True)
        yield from parameters.columns("INPUT", "name", "xi", "eta", "astro_lat", "astro_lon", "sigma_xi", "sigma_eta")
        roles = "north", "east", "zone", "name", "h_ell", "h_ortho", "sigma_h"
        yield from parameters.columns("HEIGHTS", *roles, prefix="HEIGHTS_", owner=tr("Levelled points"))
        yield parameters.raster_output("OUTPUT", "Geoid", "Geoid heights in metres.")
        yield parameters.raster_output(
            "SIGMA",
            "Geoid standard error",
            "One standard deviation, in metres. For a polynomial on deflections alone, it leaves out local relief.",
            True,
        )
        yield parameters.layer_output(
            "CONTOURS", "Geoid contours", "Lines of equal geoid height.", parameters.LINES, True
        )
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        for name, title in (("RMS", tr("Residual rms")), ("LOO_RMS", tr("Leave-one-out rms"))):
            yield QgsProcessingOutputNumber(name, f"{title} (″)")
            yield QgsProcessingOutputNumber(f"HEIGHT_{name}", f"{title} (m)")

    def execute(self, job: Job) -> None:
        reference = job.optional_geoid("REFERENCE")
        table, stations, points = _read(job, reference)
        latitude = job.angle("ORIGIN_LAT", "lat") if job.given("ORIGIN_LAT") else None
        longitude = job.angle("ORIGIN_LON", "lon") if job.given("ORIGIN_LON") else None
        step = job.number("CELL_SIZE") / 60
        if (extent := job.area(datums.WGS84)) is not None:
            grids.Lattice.covering(extent, step)  # refuse an oversized grid before the fit, not after it
        fit = geodesy.geoid.fit_geoid(
            stations.observed if stations else None,
            points.observed if points else None,
            degree=int(job.number("DEGREE")),
            covariance=_covariance(job),
            origin=(latitude, longitude),
            origin_height=job.number("ORIGIN_HEIGHT"),
            reference=reference,
            progress=stage(job.log.progress, 0, 0.3),
        )
        batches = [part.batch for part in (stations, points) if part]
        names = [name for batch in batches for name in batch.names()]
        _describe(job, fit, names, stations.observed.datum if stations else fit.datum)
        for name in ("RMS", "LOO_RMS", "HEIGHT_RMS", "HEIGHT_LOO_RMS"):
            value = getattr(fit.chosen, name.lower())
            job.results[name] = value if np.isfinite(value) else None
        fit_outputs.write_surface(job, fit, grids.Lattice.covering(job.area(fit.datum) or fit.default_area(), step))
        fit_outputs.write_residuals(job, fit, table, batches)
        if job.wanted("REPORT"):
            job.write_report(fit_report.build(fit, names))
