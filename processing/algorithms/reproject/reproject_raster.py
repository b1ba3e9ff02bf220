"""A scanned sheet, an orthophoto or a terrain model from one coordinate system to another, whatever its label says."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ...base import raster_tags as tags
from ...base.crs import qgis_crs
from ...inputs import rasters
from ...outputs.warping import RasterFrame, warp
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single
from ...tool.job import Job
from ..route import Route, choose_route, route_parameters

_SAME_SCALE = 0.002


def _frame(dataset: Any, route: Route, edge: Array, title: str) -> RasterFrame:
    """Cells keep their size on the ground, and their round figure if the scale hardly changes.

    In the middle they lie exactly on the old cells, so that a mere shift loses nothing.
    """
    outline = route.move(edge)
    if np.isnan(outline).any():
        raise refusal("Part of {file} is far outside Korea. Clip it first.", file=title)
    first, by_column, by_row = rasters.placing(dataset)
    steps = np.array([0, by_column, by_row])
    moved = route.move(first + dataset.RasterXSize // 2 * by_column + dataset.RasterYSize // 2 * by_row + steps)
    moved_steps = moved[1:] - moved[0]
    before = np.abs(steps[1:])
    sizes = np.where(np.abs(np.abs(moved_steps) / before - 1) < _SAME_SCALE, before, np.abs(moved_steps))
    is_on_its_side = abs(moved_steps[0].imag) > abs(moved_steps[0].real)
    return RasterFrame(outline, moved[0], *sizes[:: -1 if is_on_its_side else 1].tolist())


class ReprojectRaster(Tool):
    ID = "reprojectraster"
    GROUP = "repair"
    TITLE = mark("Reproject a raster")
    HELP = mark(
        "Warps a scanned sheet, an orthophoto or a terrain model between Korean coordinate systems, or by a local "
        "transformation. It needs a world file or the like, but its CRS may be missing or wrong.\n"
        "Bands, the palette and no-data are kept. Heights are not changed."
    )
    KEYWORDS = "warp,tiff,world file,orthophoto,dem,scan,래스터,영상,정사영상,항공사진,수치표고모형,스캔,좌표변환"

    def define(self) -> Iterator[Any]:
        yield parameters.raster("INPUT", "Raster", "Any raster file that has coordinates.")
        yield from route_parameters(is_single)
        methods = {"nearest": tr("Nearest cell"), "bilinear": tr("Bilinear"), "cubic": tr("Cubic")}
        help_text = tr("Nearest keeps every value, and suits maps and classes. The others suit photos and heights.")
        yield parameters.choice("RESAMPLING", "Resampling", help_text, methods)
        yield parameters.flag(
            "SWAP_AXES",
            "The world file has north and east swapped",
            "For one written with the surveyor's X first.",
            True,
        )
        yield parameters.raster_output("OUTPUT", "Reprojected raster", "A GeoTIFF in the target system.")

    def execute(self, job: Job) -> None:
        origin = job.origin("INPUT")
        dataset = rasters.open_placed(origin)
        resampling = job.choice("RESAMPLING")
        if dataset.GetMetadataItem(tags.KIND) in (tags.ABSOLUTE, tags.RELATIVE):
            raise refusal(
                "{raster} is a geoid, whose heights belong to its datum. Use it as it is.", raster=origin.title
            )
        if dataset.GetRasterBand(1).GetColorTable() is not None and resampling != "nearest":
            job.log.warn("The raster has a palette, whose numbers cannot be blended, so the nearest cell is taken.")
            resampling = "nearest"
        dataset = rasters.swapped(dataset) if job.flag("SWAP_AXES") else dataset
        edge = rasters.outline(dataset, 50)
        route = choose_route(job, origin.crs, origin.title, edge)
        if route.target is None:
            job.log.warn("The result has no CRS. Choose one in TARGET to place it on the map.")
        frame = _frame(dataset, route, edge, origin.title)
        method = resampling.removesuffix("est")
        warp(job.outputs, "OUTPUT", dataset, route.pipeline(), frame, method, qgis_crs(route.target))
