"""Writing the rasters, contours and residuals of a geoid fit.

A lattice is the rows and columns of a raster in latitude and longitude. A deflection station has residuals in ξ and η,
the north and east components of its deflection. A levelled point has a residual in its geoid height.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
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
from .fit_report import residual_values

if TYPE_CHECKING:
    from ....geodesy.geoid import GeoidFit

PROGRESS_AFTER_FIT = 0.3
"""Where the progress bar stands when the fit is done and the rasters are begun."""
_PROGRESS_OF_RASTERS = 0.6  # the share of the progress bar that writing the rasters takes

_MAX_CONTOURS = 500
# The automatic interval is the geoid's range of heights over this number, rounded up. That gives about twenty contours.
_AUTOMATIC_CONTOURS = 25
# Metres. A flat geoid is taken to span this much, so that it still has an interval.
_LEAST_SPAN = 0.01
# The user is warned if more than this share of the cells is far from every observation.
_MAX_REMOTE_SHARE = 0.005


def _contour_interval(job: Job, raster: RasterWriter) -> float:
    """Return CONTOUR_INTERVAL in metres, or a round interval if it is empty or zero. Raises if it is too fine."""
    span = max(raster.high - raster.low, _LEAST_SPAN)
    interval = job.optional_number("CONTOUR_INTERVAL")
    if not interval:
        interval = charts.round_step(span / _AUTOMATIC_CONTOURS)
    if span / interval > _MAX_CONTOURS:
        raise refusal(
            "CONTOUR_INTERVAL gives over {limit} levels. Use at least {least:.3g} m.",
            limit=_MAX_CONTOURS,
            least=span / _MAX_CONTOURS,
        )
    return interval


def _decimals_needed(interval: float) -> int:
    """Return how many decimals, up to three, it takes to write multiples of an interval."""
    _, _, fraction_digits = f"{interval:.3f}".partition(".")
    return len(fraction_digits.rstrip("0"))


def _write_contours(job: Job, raster: RasterWriter, datum: datums.Datum) -> None:
    """Write CONTOURS from the geoid raster, which must be complete, with each line labelled by its height."""
    raster.require_data()
    interval = _contour_interval(job, raster)
    decimals = _decimals_needed(interval)

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(line(INK, 0.2)))
        label(layer, f"format_number(\"geoid\", {decimals}) || ' m'", placement="Line")

    levels, shapes = raster.contours(interval)
    writer = job.layer("CONTOURS", LINE, datum)
    writer.style = style
    writer.write({"geoid": levels}, shapes)


def _warn_of_extrapolation(job: Job, fit: GeoidFit, lattice: grids.Lattice) -> None:
    """Warn if a notable share of the raster's cells is far from every observation."""
    remote_share, remote_metres = fit.remote_share(lattice)
    if remote_share > _MAX_REMOTE_SHARE:
        job.log.warn(
            "{share:.0%} of the cells are far from any station (over {km:.0f} km), so the geoid is extrapolated "
            "there. Check the standard error raster before you use those cells.",
            share=remote_share,
            km=remote_metres / 1000,
        )


def write_surface(job: Job, fit: GeoidFit, lattice: grids.Lattice) -> None:
    """Write the geoid on a lattice to OUTPUT, and SIGMA and CONTOURS if they are wanted."""
    _warn_of_extrapolation(job, fit, lattice)
    geoid_raster = job.raster("OUTPUT", lattice, fit.datum, tags.RELATIVE if fit.relative else tags.ABSOLUTE)
    sigma_raster = job.raster("SIGMA", lattice, fit.datum, tags.STANDARD_ERROR)

    def progress_at(row: int) -> float:
        return PROGRESS_AFTER_FIT + _PROGRESS_OF_RASTERS * row / lattice.rows

    for first_row, latitudes, longitudes in lattice.strips(STRIP_CELLS):
        job.log.progress(progress_at(first_row))
        strip_progress = stage(job.log.progress, progress_at(first_row), progress_at(first_row + len(latitudes)))
        geoid_height, standard_error = fit.on_grid(latitudes, longitudes, job.wanted("SIGMA"), strip_progress)
        geoid_raster.write(first_row, geoid_height)
        sigma_raster.write(first_row, standard_error)
    if job.wanted("CONTOURS"):
        _write_contours(job, geoid_raster, fit.datum)


def _stacked_columns(table: Table, batches: Sequence[Batch]) -> list[list[Any]]:
    """Return the cells of the batches one below the other, in the columns of `table`."""
    stacked: list[list[Any]] = [[] for _ in table.headers]
    for batch in batches:
        for column, cells in zip(stacked, batch.columns_as(table)):
            column.extend(cells)
    return stacked


def write_residuals(job: Job, fit: GeoidFit, table: Table, batches: Sequence[Batch]) -> None:
    """Write RESIDUALS: a point for each deflection station, then for each levelled point.

    `batches` has the input rows in that order, and the output has the columns of `table`. Arrows show the residuals of
    the deflections or, if there are none, those of the heights.
    """
    latitude, longitude = fit.observations.places
    values = residual_values(fit) | {"outlier": fit.suspect}
    writer = job.layer("RESIDUALS", POINT, fit.datum, table)
    if fit.observations.stations:
        longest_arrow = charts.longest_without_outliers(values["res_xi"], values["res_eta"], fit.suspect)
        writer.style = vector_styles.arrows("res_xi", "res_eta", longest_arrow, "″", writer.name_field)
    else:  # a height residual is drawn as an arrow with no east component
        longest_arrow = charts.longest_without_outliers(values["res_height"], np.zeros(len(latitude)), fit.suspect)
        writer.style = vector_styles.arrows("res_height", "", longest_arrow, " m", writer.name_field)
    writer.write(values, wkb.points(longitude, latitude), _stacked_columns(table, batches))
