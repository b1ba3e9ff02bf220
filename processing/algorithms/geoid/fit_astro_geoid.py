"""The tool that fits a geoid to deflections of the vertical, to levelled GNSS points, or to both.

INPUT is the table of deflection stations. HEIGHTS is the table of levelled points, which have both a GNSS height and a
levelled height. The geoid is a polynomial, to which collocation may add the local relief. A `reference` geoid is
subtracted from the observations before the fit, and added back afterwards.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterExpression

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.messages import listing, mark, refusal, tr
from ....geodesy.numerics.arrays import stage
from ....geodesy.systems import SystemOrFamily
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...outputs import columns
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from . import fit_outputs, fit_report
from .observations import DeflectionStations, LevelledPoints, read_deflections, read_levelled
from .station_filter import apply_filter


class _GeoidObservations(NamedTuple):
    """What was read from INPUT and HEIGHTS. `stations` is None without INPUT, and `levelled` without HEIGHTS."""

    main_table: Table
    """INPUT if it is given, or else HEIGHTS. FILTER applies to it, and RESIDUALS and REJECTED copy its columns."""
    stations: DeflectionStations | None
    levelled: LevelledPoints | None

    @property
    def batches(self) -> list[Batch]:
        """The usable rows of each table that was given, the deflection stations first."""
        return [kind.batch for kind in (self.stations, self.levelled) if kind is not None]


def _given_covariance(job: Job) -> geodesy.geoid.Covariance | None:
    """Return the parameters of the covariance for collocation, or None if METHOD is the polynomial.

    A parameter that the user has left empty is None in the record, which tells the core to estimate it.
    """
    given = {}
    for parameter in fit_report.COVARIANCE_PARAMETERS:
        if job.given(parameter.name):
            given[parameter.core_field] = job.number(parameter.name) * parameter.core_units
    return geodesy.geoid.Covariance(**given) if job.choice("METHOD") == "collocation" else None


def _system_of_heights(job: Job, table: Table) -> SystemOrFamily:
    """Return the system of the levelled points.

    It is the one chosen in HEIGHTS_SOURCE, whose default "layer" means the table's own CRS. With that default, SOURCE
    applies to HEIGHTS if there is no INPUT. Beside INPUT, SOURCE applies only if HEIGHTS states no system.
    """
    if not job.given("INPUT") and job.choice("HEIGHTS_SOURCE") == "layer":
        return job.system_of(table)
    # GNSS points are hardly ever listed on Bessel. So a SOURCE on Bessel is not assumed to hold for them too.
    source = job.optional_system("SOURCE")
    fallback = source if source is not None and source.datum.is_geocentric else None
    return job.system_of(table, "HEIGHTS_SOURCE", fallback)


def _read_observations(job: Job, reference: grids.Geoid | None) -> _GeoidObservations:
    """Read INPUT and HEIGHTS, and write the rows that cannot be used to REJECTED.

    Raises `GeodesyError` if neither table is given, if a table has no usable row, or if there are too many rows for
    collocation.
    """
    station_table = job.table("INPUT") if job.given("INPUT") else None
    levelled_table = job.table("HEIGHTS", "HEIGHTS_") if job.given("HEIGHTS") else None
    main_table = levelled_table if station_table is None else station_table
    if main_table is None:
        raise refusal("There is nothing to fit. Give INPUT, HEIGHTS or both.")
    # Too many rows are refused before they are read. With FILTER, it is not yet known how many will be left.
    if job.choice("METHOD") == "collocation" and not job.text("FILTER"):
        station_count = 0 if station_table is None else station_table.count
        levelled_count = 0 if levelled_table is None else levelled_table.count
        geodesy.geoid.check_count(station_count, levelled_count)

    rejects = job.rejects(main_table)
    main_batch = apply_filter(job, main_table.read_all())
    stations = None
    if station_table is not None:
        stations = read_deflections(station_table, main_batch, job.system_of(station_table), reference, rejects)
    levelled = None
    if levelled_table is not None:
        levelled_batch = main_batch if levelled_table is main_table else levelled_table.read_all()
        levelled_system = _system_of_heights(job, levelled_table)
        levelled = read_levelled(levelled_table, levelled_batch, levelled_system, reference, rejects)
    rejects.finish()

    observations = _GeoidObservations(main_table=main_table, stations=stations, levelled=levelled)
    for batch in observations.batches:
        if not batch:
            raise batch.schema.no_usable_rows_error()
    return observations


def _set_results(job: Job, fit: geodesy.geoid.GeoidFit) -> None:
    """Set the outputs that give the rms of the residuals and of the leave-one-out (LOO) errors.

    RMS and LOO_RMS are of the deflections, in arc seconds. The other two are of the levelled points, in metres. An
    output is None if it cannot be computed, as for a kind of observation that was not given.
    """
    rms_by_output = {
        "RMS": fit.chosen.rms,
        "LOO_RMS": fit.chosen.loo_rms,
        "HEIGHT_RMS": fit.chosen.height_rms,
        "HEIGHT_LOO_RMS": fit.chosen.height_loo_rms,
    }
    for output, rms in rms_by_output.items():
        job.results[output] = rms if np.isfinite(rms) else None


def _log_fit(job: Job, fit: geodesy.geoid.GeoidFit, names: list[str], station_datum: datums.Datum) -> None:
    """Log the fit's datum, degree and level, and warn of suspect stations.

    `names` are those of the deflection stations, then of the levelled points.
    """
    log = job.log
    for step in datums.steps(station_datum, fit.datum):
        log.info(step.describe())
    log.info(
        "The geoid is on {datum}, with a polynomial of degree {degree}.",
        datum=fit.datum.title,
        degree=fit.chosen.degree,
    )
    if fit.relative:  # there are no levelled points
        log.info("Relative: the shape is fitted, and the level is arbitrary")
    if fit.observations.levelled and job.number("ORIGIN_HEIGHT"):
        log.warn("ORIGIN_HEIGHT is ignored, because the levelled points set the level.")
    if fit.suspect.any():
        log.warn(
            "These stations disagree with the others, but are still used in the fit: {rows}. Check them, or exclude "
            "them with FILTER.",
            rows=listing([names[row] for row in np.flatnonzero(fit.suspect)]),
        )


class FitAstroGeoid(Tool):
    """Fit a geoid, and write its raster, standard error, contours, residuals and report."""

    ID = "fitastrogeoid"
    GROUP = "geoid"
    TITLE = mark("Fit a geoid")
    HELP = mark(
        "Makes a geoid model from your own observations: deflections of the vertical, GNSS points with levelled "
        "heights, or both. It gives a geoid raster, its standard error, contours and residuals.\n"
        "The polynomial method gives the general trend of the geoid, to some decimetres. The collocation method also "
        "follows the local relief of the geoid, and reaches a few centimetres with the national geoid as the "
        "reference geoid. Collocation takes up to 10,000 observations.\n"
        "A geoid from deflections alone is relative: its shape is known, but its level is not. It cannot be used to "
        "convert heights. By default it is 0 m at the centre of the stations; you can set another origin and height "
        "under Advanced."
    )
    KEYWORDS = "astro-geodetic,collocation,deflection,levelling,천문지오이드,지오이드고,연직선편차,콜로케이션,수준"
    PRESELECT = {"INPUT": ("xi eta", "astro_lat astro_lon")}
    COLUMNS = {
        "CONTOURS": (columns.GEOID_HEIGHT,),
        "RESIDUALS": (
            *fit_report.RESIDUAL_COLUMNS,
            columns.OUTLIER._replace(meaning="an outlier is only flagged, and is still used in the fit"),
        ),
    }

    def define(self) -> Iterator[Any]:
        help_text = tr("Positions with xi and eta in arc seconds, or with astro_lat and astro_lon.")
        yield parameters.table("INPUT", "Deflection stations", help_text, optional=True)
        yield from parameters.positions()
        yield parameters.table(
            "HEIGHTS",
            "Levelled points",
            "GNSS points with both an ellipsoidal height (h_ell) and a levelled height (h_ortho). They fix the level "
            "of the geoid, so that it can be used to convert heights.",
            optional=True,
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
        help_text = tr(
            "The degree of the polynomial, 1 to 7. With 0, the tool takes the degree that best predicts each point "
            "from all the others (leave-one-out)."
        )
        yield parameters.number("DEGREE", "Degree (0 chooses it)", help_text, default=2, within=(0, 7))
        yield parameters.raster(
            "REFERENCE",
            "Reference geoid",
            "An existing geoid to improve. It is subtracted from the observations before the fit, and added back to "
            "the result.",
            optional=True,
        )
        expression = QgsProcessingParameterExpression(
            "FILTER", tr("Use only stations where"), None, "INPUT", optional=True
        )
        yield parameters.described(
            expression, tr("An expression that is true for the stations to keep, such as year >= 1973."), advanced=True
        )
        yield parameters.text(
            "ORIGIN_LAT",
            "Origin latitude",
            "The origin is the point at which a relative geoid's level is set, and from which the polynomial is "
            "measured. If empty, the centre of the stations is used.",
            advanced=True,
        )
        yield parameters.text(
            "ORIGIN_LON",
            "Origin longitude",
            "The origin is the point at which a relative geoid's level is set, and from which the polynomial is "
            "measured. If empty, the centre of the stations is used.",
            advanced=True,
        )
        origin_help = tr(
            "Sets the level of a geoid that is fitted to deflections alone. With a reference geoid, this is the "
            "height above that geoid. It is ignored if there are levelled points."
        )
        yield parameters.number(
            "ORIGIN_HEIGHT",
            "Geoid height at the origin (m)",
            origin_help,
            default=0.0,
            within=(-1000, 1000),
            advanced=True,
        )
        yield from parameters.grid(tr("If empty, the raster covers all the stations, with a margin."))
        yield parameters.number(
            "CONTOUR_INTERVAL",
            "Contour interval (m)",
            "Empty gives about twenty contours.",
            within=parameters.FROM_ZERO,
            advanced=True,
        )
        help_text = tr("Used only by collocation. If empty, it is estimated from your observations.")
        for parameter in fit_report.COVARIANCE_PARAMETERS:
            yield parameters.number(parameter.name, tr(parameter.title), help_text, within=(0, 1e5), advanced=True)
        yield from parameters.columns("INPUT", "name", "xi", "eta", "astro_lat", "astro_lon", "sigma_xi", "sigma_eta")
        roles = "north", "east", "zone", "name", "h_ell", "h_ortho", "sigma_h"
        yield from parameters.columns("HEIGHTS", *roles, prefix="HEIGHTS_", owner=tr("Levelled points"))
        yield parameters.raster_output("OUTPUT", "Geoid", "Geoid heights in metres.")
        yield parameters.raster_output(
            "SIGMA",
            "Geoid standard error",
            "One standard deviation of the geoid height, in metres. For a polynomial fitted to deflections alone, it "
            "does not include the error from the geoid's local relief.",
            optional=True,
        )
        yield parameters.layer_output(
            "CONTOURS", "Geoid contours", "Lines of equal geoid height.", parameters.LINES, optional=True
        )
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        for name, title in (("RMS", tr("Residual rms")), ("LOO_RMS", tr("Leave-one-out rms"))):
            yield QgsProcessingOutputNumber(name, f"{title} (″)")
            yield QgsProcessingOutputNumber(f"HEIGHT_{name}", f"{title} (m)")

    def execute(self, job: Job) -> None:
        reference = job.optional_geoid("REFERENCE")
        observations = _read_observations(job, reference)
        stations = observations.stations
        levelled = observations.levelled
        origin_latitude = job.angle("ORIGIN_LAT", "lat") if job.given("ORIGIN_LAT") else None
        origin_longitude = job.angle("ORIGIN_LON", "lon") if job.given("ORIGIN_LON") else None
        cell_degrees = job.number("CELL_SIZE") / 60  # CELL_SIZE is in minutes of arc
        extent = job.area(datums.WGS84)
        if extent is not None:
            grids.Lattice.covering(extent, cell_degrees)  # refuse an oversized grid before the fit, not after it

        fit = geodesy.geoid.fit_geoid(
            None if stations is None else stations.observed,
            None if levelled is None else levelled.observed,
            degree=int(job.number("DEGREE")),
            covariance=_given_covariance(job),
            origin=(origin_latitude, origin_longitude),
            origin_height=job.number("ORIGIN_HEIGHT"),
            reference=reference,
            progress=stage(job.log.progress, 0, fit_outputs.PROGRESS_AFTER_FIT),
        )
        names = [name for batch in observations.batches for name in batch.names()]
        station_datum = fit.datum if stations is None else stations.observed.datum
        _log_fit(job, fit, names, station_datum)
        _set_results(job, fit)

        area = job.area(fit.datum)
        if area is None:
            area = fit.default_area()
        fit_outputs.write_surface(job, fit, grids.Lattice.covering(area, cell_degrees))
        fit_outputs.write_residuals(job, fit, observations.main_table, observations.batches)
        if job.wanted("REPORT"):
            job.write_report(fit_report.build(fit, names))
