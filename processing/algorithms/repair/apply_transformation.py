"""A fitted plane transformation applied to any geometry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ...base.log import Tally
from ...inputs.axes import Axes, header_axes, named_axes
from ...inputs.batch import Batch
from ...outputs import columns
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job


def _vertices(batch: Batch, axes: Axes | None) -> wkb.Vertices:
    if axes:
        return wkb.Vertices(wkb.points(batch.lengths(axes.east), batch.lengths(axes.north), *batch.z_and_m()))
    if batch.schema.crs.isGeographic() and NEAR_KOREA.contains(batch.vertices.y, batch.vertices.x).any():
        raise refusal(
            "{table} is in degrees. Reproject it to the plane system of the common points first.",
            table=batch.schema.title,
        )
    return batch.vertices


class ApplyTransformation(Tool):
    ID = "applytransformation"
    TITLE = mark("Apply a local transformation")
    HELP = mark(
        "Moves a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own "
        "CRS is ignored. Features outside the common points are moved too, with a warning, since nothing checks the "
        "fit there."
    )
    KEYWORDS = "helmert,affine,cadastral,local origin,헬머트,어파인,변환계수,지적,적용"
    COLUMNS = {"OUTPUT": (columns.NORTH, columns.EAST)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Layer", "Any geometry, or a table with north and east columns.")
        yield parameters.file("TRANSFORMATION", "Transformation file", "From “Fit a local transformation”.", "*.json")
        help_text = tr("The CRS to label the result with. It does not change the coordinates.")
        yield from parameters.system(
            "TARGET", "System after", help_text, system_options("none", "other", keep=is_single_plane)
        )
        yield parameters.flag("INVERSE", "Apply it backwards", "From the system after to the one before.")
        yield from parameters.columns("INPUT", "north", "east")
        yield parameters.layer_output(
            "OUTPUT", "Transformed layer", "The same features in the target system.", parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        transformation = geodesy.formats.transformation.load(job.path("TRANSFORMATION"))
        target = job.optional_system("TARGET")
        inverse = job.flag("INVERSE")
        axes = named_axes(table) or (None if table.is_spatial else header_axes(table, plane=True))
        if not (axes.certain if axes else table.is_spatial):
            raise table.missing("north", "east")
        if target is None:
            job.log.warn("The result has no CRS. Choose one in TARGET to place it on the map.")
        wkb_type = table.point_type if axes else table.wkb_type
        writer = job.layer("OUTPUT", wkb_type, target, table, without=() if axes else ("north", "east"))
        rejects = job.rejects(table)
        outside = Tally()
        for batch in table.batches():
            vertices = _vertices(batch, axes)
            broken = np.isnan(vertices.x + vertices.y) & ~vertices.empty
            batch.reject(vertices.any_of(broken), tr("its geometry is empty or not finite"))
            points = np.column_stack([vertices.y, vertices.x])
            moved = transformation.inverse(points) if inverse else transformation.forward(points)
            unchecked = transformation.outside_hull(moved if inverse else points)
            outside.add(np.flatnonzero(vertices.any_of(unchecked)), batch.label)
            north, east = moved.T
            writer.write(
                {"north": north, "east": east}, vertices.moved(east, north), batch.columns, rejects.sift(batch)
            )
        if outside.count:
            job.log.warn("Outside the hull of the common points, where nothing checks the fit: {rows}.", rows=outside)
        rejects.finish()
