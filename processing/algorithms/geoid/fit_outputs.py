"""The rasters, contours and residuals of a geoid fit."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ....geodesy import datums, grids
from ....geodesy.formats import wkb
from ....geodesy.messages import refusal
from ....geodesy.numerics.arrays import stage
from ...base import raster_tags as tags
from ...base.gdal_calls import STRIP_CELLS
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...outputs.layers import LINE, POINT
from ...outputs.rasters import RasterWriter
from ...presentation import charts, vector_styles
from ...presentation.vector_styles import INK, label, line
from ...tool.job import Job
from .fit_report import residuals

if TYPE_CHECKING:
    from ....geodesy.geoid import GeoidFit

_MOST_CONTOURS = 500


def _write_contours(job: Job, raster: RasterWriter, datum: datums.Datum) -> None:
    """Without an interval, a round one that gives about twenty."""
    raster.require_data()
    span = max(raster.high - raster.low, 0.01)
    interval = job.optional_number("CONTOUR_INTERVAL") or charts.round_step(span / 25)
    if span / interval > _MOST_CONTOURS:
        raise refusal(
            "CONTOUR_INTERVAL gives over {limit} levels. Use at least {least:.3g} m.",
            limit=_MOST_CONTOURS,
            least=span / _MOST_CONTOURS,
        )
    decimals = len(f"{interval:.3f}".rstrip("0").partition(".")[2])

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(line(INK, 0.2)))
        label(layer, f"format_number(\"geoid\", {decimals}) || ' m'", placement="Line")

    levels, shapes = raster.contours(interval)
    writer = job.layer("CONTOURS", LINE, datum)
    writer.style = style
    writer.write({"geoid": levels}, shapes)


def write_surface(job: Job, fit: GeoidFit, lattice: grids.Lattice) -> None:
    share, distance = fit.remote_share(lattice)
    if share > 0.005:
        job.log.warn(
            "{share:.0%} of the cells are far from any station, over {km:.0f} km. The geoid there is extrapolated; see "
            "the standard error.",
            share=share,
            km=distance / 1000,
        )
    geoid = job.raster("OUTPUT", lattice, fit.datum, tags.RELATIVE if fit.relative else tags.ABSOLUTE)
    sigma = job.raster("SIGMA", lattice, fit.datum, tags.STANDARD_ERROR)
    for row, latitudes, longitudes in lattice.strips(STRIP_CELLS):
        start, end = (0.3 + 0.6 * at / lattice.rows for at in (row, row + len(latitudes)))
        job.log.progress(start)
        height, error = fit.on_grid(latitudes, longitudes, job.wanted("SIGMA"), stage(job.log.progress, start, end))
        geoid.write(row, height)
        sigma.write(row, error)
    if job.wanted("CONTOURS"):
        _write_contours(job, geoid, fit.datum)


def write_residuals(job: Job, fit: GeoidFit, table: Table, batches: Sequence[Batch]) -> None:
    """A row for each station, then for each levelled point, in the columns of the first table."""
    lat, lon = fit.observations.places
    values = residuals(fit) | {"outlier": fit.suspect}
    north, east, unit = ("res_xi", "res_eta", "″") if fit.observations.stations else ("res_height", "", " m")
    longest = charts.longest_usual(values[north], values.get(east, 0 * lat), fit.suspect)
    writer = job.layer("RESIDUALS", POINT, fit.datum, table)
    writer.style = vector_styles.arrows(north, east, longest, unit, writer.name_field)
    kept = [[cell for part in parts for cell in part] for parts in zip(*(batch.columns_as(table) for batch in batches))]
    writer.write(values, wkb.points(lon, lat), kept)
