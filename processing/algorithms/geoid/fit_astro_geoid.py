"""A geoid from deflections of the vertical, levelled GNSS points, or both."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterExpression,
)

from .... import geodesy
from ....geodesy import datums, grids
from ....geodesy.arrays import Array, stage
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, listing, mark, tr
from ...base import crs
from ...inputs.batch import Batch
from ...inputs.rasters import open_geoid
from ...inputs.sources import open_table
from ...outputs import rasters
from ...outputs.layers import POINT, LayerWriter
from ...presentation import charts, raster_styles, vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import system_options
from ...tool.job import Job
from ...tool.rejects import Rejects
from . import fit_report as geoid_report
from . import observations as geoid_data

if TYPE_CHECKING:
    from ....geodesy.geoid import Covariance, GeoidFit

_COVARIANCE = {"SIGNAL": 1, "CORRELATION_LENGTH": 1000, "DEFLECTION_NOISE": 1, "HEIGHT_NOISE": 1}


class FitAstroGeoid(Tool):
    ID = "fitastrogeoid"
    TITLE = mark("Fit a geoid")
    HELP = mark(
        "Fits a geoid to deflections of the vertical, to GNSS points with levelled heights, or to both, and gives its "
        "raster, standard error, contours and residuals.\n"
        "The polynomial gives the trend, to some decimetres. Collocation follows local relief too, and with the "
        "national geoid as reference reaches a few centimetres. It takes up to 10,000 observations.\n"
        "From deflections alone the geoid is relative: it is 0 m at the origin, and cannot convert heights."
    )
    KEYWORDS = "astro-geodetic,collocation,deflection,levelling,천문지오이드,지오이드고,연직선편차,콜로케이션,수준"

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "INPUT",
            tr("Deflection stations"),
            tr("Positions with xi and eta in arc seconds, or with astro_lat and astro_lon."),
            True,
        )
        yield from parameters.positions()
        yield parameters.table(
            "HEIGHTS",
            tr("Levelled points"),
            tr("GNSS points with h_ell and h_ortho. They make the geoid absolute."),
            True,
        )
        yield from parameters.system(
            "HEIGHTS_SOURCE",
            tr("System of the levelled points"),
            tr("By default the layer's CRS, or for a table the source system."),
            system_options("layer", "other"),
            advanced=True,
        )
        methods = {
            "polynomial": tr("Polynomial (the trend only)"),
            "collocation": tr("Collocation (trend and local relief)"),
        }
        yield parameters.choice(
            "METHOD", tr("Method"), tr("Collocation needs some tens of stations to estimate its covariance."), methods
        )
        yield parameters.number(
            "DEGREE",
            tr("Degree (0 chooses it)"),
            tr("The polynomial's degree, 1 to 7. 0 takes the best by leave-one-out."),
            2,
            0,
            7,
        )
        yield parameters.raster(
            "REFERENCE",
            tr("Reference geoid"),
            tr("An existing geoid, removed before the fit and restored after it."),
            True,
        )
        expression = QgsProcessingParameterExpression(
            "FILTER", tr("Use only stations where"), None, "INPUT", optional=True
        )
        yield parameters.described(
            expression, tr("An expression that is true for the stations to keep, such as year >= 1973."), True
        )
        yield parameters.text(
            "ORIGIN_LAT", tr("Origin latitude"), tr("Empty takes the stations' centre."), advanced=True
        )
        yield parameters.text(
            "ORIGIN_LON", tr("Origin longitude"), tr("Empty takes the stations' centre."), advanced=True
        )
        origin_help = tr("Above the reference, if there is one. Levelled points override it.")
        yield parameters.number(
            "ORIGIN_HEIGHT", tr("Geoid height at the origin (m)"), origin_help, 0.0, -1000, 1000, True
        )
        yield from parameters.grid(tr("Empty covers every station with a margin."))
        yield parameters.number(
            "CONTOUR_INTERVAL",
            tr("Contour interval (m)"),
            tr("Empty gives about twenty contours."),
            least=0,
            advanced=True,
        )
        titles = tr("Signal σ (m)"), tr("Correlation length L (km)"), tr("Deflection noise (″)"), tr("Height noise (m)")
        for name, title in zip(_COVARIANCE, titles):
            yield parameters.number(
                name, title, tr("For collocation. Empty estimates it from the data."), None, 0, 1e5, True
            )
        yield from parameters.columns("INPUT", "name", "xi", "eta", "astro_lat", "astro_lon", "sigma_xi", "sigma_eta")
        roles = "north", "east", "zone", "name", "h_ell", "h_ortho", "sigma_h"
        yield from parameters.columns("HEIGHTS", *roles, prefix="HEIGHTS_", owner=tr("Levelled points"))
        yield parameters.raster_output("OUTPUT", tr("Geoid"), tr("Geoid heights in metres."))
        yield parameters.raster_output(
            "SIGMA",
            tr("Geoid standard error"),
            tr("One standard deviation, in metres. For a polynomial on deflections alone, it leaves out local relief."),
            True,
        )
        yield parameters.layer_output(
            "CONTOURS", tr("Geoid contours"), tr("Lines of equal geoid height."), parameters.LINES, True
        )
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        for name, title in (("RMS", tr("Residual rms")), ("LOO_RMS", tr("Leave-one-out rms"))):
            yield QgsProcessingOutputNumber(name, f"{title} (″)")
            yield QgsProcessingOutputNumber(f"HEIGHT_{name}", f"{title} (m)")

    def execute(self, job: Job) -> None:
        covariance, reference = self._covariance(job), open_geoid(job, "REFERENCE")
        stations, points = self._read(job, covariance is not None, reference)
        latitude, longitude = (
            job.angle(name, axis) if job.given(name) else None
            for name, axis in (("ORIGIN_LAT", "lat"), ("ORIGIN_LON", "lon"))
        )
        step = job.number("CELL_SIZE") / 60
        if (extent := crs.chosen_area(job, datums.WGS84)) is not None:
            grids.Lattice.covering(extent, step)  # refuse an oversized grid before the fit, not after it
        fit = geodesy.geoid.fit_geoid(
            stations.observed if stations else None,
            points.observed if points else None,
            degree=int(job.number("DEGREE")),
            covariance=covariance,
            origin=(latitude, longitude),
            origin_height=job.number("ORIGIN_HEIGHT"),
            reference=reference,
            progress=stage(job.progress, 0, 0.3),
        )
        batches = [part.batch for part in (stations, points) if part]
        names = [name for batch in batches for name in batch.names()]
        self._describe(job, fit, names, stations.observed.datum if stations else fit.datum)
        self._write_rasters(
            job, fit, grids.Lattice.covering(crs.chosen_area(job, fit.datum) or fit.default_area(), step)
        )
        self._write_residuals(job, fit, batches)
        if job.outputs.wanted("REPORT"):
            geoid_report.write(job, fit, names)

    @staticmethod
    def _covariance(job: Job) -> Covariance | None:
        values = [job.number(name) * unit if job.given(name) else None for name, unit in _COVARIANCE.items()]
        return geodesy.geoid.Covariance(*values) if job.choice("METHOD") == "collocation" else None

    @staticmethod
    def _read(
        job: Job, limited: bool, reference: grids.Geoid | None
    ) -> tuple[geoid_data.Stations | None, geoid_data.Points | None]:
        first = open_table(job, "INPUT") if job.given("INPUT") else None
        second = open_table(job, "HEIGHTS", "HEIGHTS_") if job.given("HEIGHTS") else None
        main, text = first or second, job.text("FILTER")
        if main is None:
            raise GeodesyError(
                tr("There is nothing to fit. Give deflection stations (INPUT), levelled points (HEIGHTS) or both.")
            )
        if limited and not text:
            geodesy.geoid.check_count(first.count if first else 0, second.count if second else 0)
        rejects, stations, points = Rejects(main), None, None
        batch = geoid_data.filtered(main.read_all(), text) if text else main.read_all()
        if first is not None:
            stations = geoid_data.read_deflections(
                batch, crs.source_system(job, first.crs, first.title), reference, rejects
            )
        if second is not None:
            # GNSS heights are hardly ever listed on Bessel, so beside Bessel deflections their system must be stated.
            shared = crs.chosen_system(job, "SOURCE")
            if first is None and job.choice("HEIGHTS_SOURCE") == "layer":
                system = crs.source_system(job, second.crs, second.title)
            else:
                system = crs.source_system(
                    job,
                    second.crs,
                    second.title,
                    "HEIGHTS_SOURCE",
                    shared if shared and shared.datum.is_geocentric else None,
                )
            points = geoid_data.read_levelled(second.read_all() if first else batch, system, reference, rejects)
        rejects.finish()
        for part in (stations, points):
            if part is not None and not part.batch:
                raise GeodesyError(
                    tr("No row of {table} is usable. Check the system and the columns.", table=part.batch.table.title)
                    + "".join(f"\n{warning}" for warning in job.warnings)
                )
        return stations, points

    @staticmethod
    def _describe(job: Job, fit: GeoidFit, names: list[str], station_datum: datums.Datum) -> None:
        for step in datums.steps(station_datum, fit.datum):
            job.info(step.describe())
        job.info(
            tr(
                "The geoid is on {datum}, with a polynomial of degree {degree}.",
                datum=fit.datum.title,
                degree=fit.chosen.degree,
            )
        )
        if fit.relative:
            job.info(tr("Relative: the shape is fitted, and the level is arbitrary"))
        if fit.observations.levelled and job.number("ORIGIN_HEIGHT"):
            job.warn(tr("ORIGIN_HEIGHT is ignored, because the levelled points set the level."))
        if fit.suspect.any():
            job.warn(
                tr(
                    "The other stations contradict these, which stay in the fit: {rows}. Check them, or drop them "
                    "with FILTER.",
                    rows=listing([names[at] for at in np.flatnonzero(fit.suspect)]),
                )
            )
        for name, value in zip(("RMS", "LOO_RMS", "HEIGHT_RMS", "HEIGHT_LOO_RMS"), fit.chosen[2:]):
            job.outputs.results[name] = value if np.isfinite(value) else None

    @staticmethod
    def _write_rasters(job: Job, fit: GeoidFit, lattice: grids.Lattice) -> None:
        share, distance = fit.remote_share(lattice)
        if share > 0.005:
            job.warn(
                tr(
                    "{share:.0%} of the cells are far from any station, over {km:.0f} km. The geoid there is "
                    "extrapolated; see the standard error.",
                    share=share,
                    km=distance / 1000,
                )
            )
        geoid = rasters.RasterWriter(
            job,
            "OUTPUT",
            lattice,
            fit.datum,
            rasters.RELATIVE if fit.relative else rasters.ABSOLUTE,
            raster_styles.geoid,
        )
        sigma = rasters.RasterWriter(
            job, "SIGMA", lattice, fit.datum, rasters.STANDARD_ERROR, raster_styles.standard_error
        )
        for row, latitudes, longitudes in lattice.strips(rasters.STRIP_CELLS):
            start, end = (0.3 + 0.6 * at / lattice.rows for at in (row, row + len(latitudes)))
            job.progress(start)
            height, error = fit.on_grid(
                latitudes, longitudes, job.outputs.wanted("SIGMA"), stage(job.progress, start, end)
            )
            geoid.write(row, height)
            sigma.write(row, error)
        geoid.write_contours("CONTOURS", job.optional_number("CONTOUR_INTERVAL"))

    @staticmethod
    def _write_residuals(job: Job, fit: GeoidFit, batches: list[Batch]) -> None:
        """A row for each station, then for each levelled point, in the columns of the first table."""
        seen, table, (lat, lon) = fit.observations, batches[0].table, fit.observations.places
        after, before = np.full(seen.levelled, np.nan), np.full(seen.stations, np.nan)
        columns: dict[str, Array] = {}
        for prefix, values in (("res", fit.residuals), ("loo", fit.loo)):
            columns |= {
                f"{prefix}_xi": np.append(values[seen.xi], after),
                f"{prefix}_eta": np.append(values[seen.eta], after),
            }
            columns[f"{prefix}_height"] = np.append(before, values[seen.heights])
        writer = LayerWriter(
            job, "RESIDUALS", {**dict.fromkeys(columns, float), "outlier": bool}, POINT, crs.qgis_crs(fit.datum), table
        )
        if seen.stations:
            longest = charts.longest_usual(columns["res_xi"], columns["res_eta"], fit.suspect)
            writer.style = vector_styles.arrows("res_xi", "res_eta", longest, "″", writer.name_field)
        else:
            longest = charts.longest_usual(columns["res_height"], 0 * lat, fit.suspect)
            writer.style = vector_styles.arrows("res_height", "", longest, " m", writer.name_field)
        kept = [
            [cell for part in parts for cell in part] for parts in zip(*(batch.columns_as(table) for batch in batches))
        ]
        writer.write([*kept, *columns.values(), fit.suspect], wkb.points(lon, lat))
