"""A fitted plane transformation applied to any geometry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, mark, tr
from ...base import crs
from ...inputs.axes import header_axes, named_axes
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter, point_type
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job, Tally
from ...tool.rejects import Rejects


class ApplyTransformation(Tool):
    ID = "applytransformation"
    TITLE = mark("Apply a local transformation")
    HELP = mark(
        "Moves a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own "
        "CRS is ignored. Features outside the common points are moved too, with a warning, since nothing checks the "
        "fit there."
    )
    KEYWORDS = "helmert,affine,cadastral,local origin,헬머트,어파인,변환계수,지적,적용"

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Layer"), tr("Any geometry, or a table with north and east columns."))
        yield parameters.file(
            "TRANSFORMATION", tr("Transformation file"), tr("From “Fit a local transformation”."), "*.json"
        )
        help_text = tr("The CRS to label the result with. It does not change the coordinates.")
        yield from parameters.system(
            "TARGET", tr("System after"), help_text, system_options("none", "other", keep=is_single_plane)
        )
        yield parameters.flag("INVERSE", tr("Apply it backwards"), tr("From the system after to the one before."))
        yield from parameters.columns("INPUT", "north", "east")
        yield parameters.layer_output(
            "OUTPUT", tr("Transformed layer"), tr("The same features in the target system."), parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table, transformation = (
            open_table(job, "INPUT"),
            geodesy.formats.transformation.load(job.path("TRANSFORMATION")),
        )
        target, inverse = crs.chosen_system(job, "TARGET"), job.flag("INVERSE")
        axes = named_axes(table) or (None if table.is_spatial else header_axes(table, plane=True))
        if not (axes.certain if axes else table.is_spatial):
            raise table.missing("north", "east")
        if target is None:
            job.warn(tr("The result has no CRS. Choose one in TARGET to place it on the map."))
        added, wkb_type = ({"north": float, "east": float}, point_type(table)) if axes else ({}, table.wkb_type)
        writer, rejects, outside = (
            LayerWriter(job, "OUTPUT", added, wkb_type, crs.qgis_crs(target), table),
            Rejects(table),
            Tally(),
        )
        for batch in table.batches():
            vertices = (
                wkb.Vertices(wkb.points(batch.lengths(axes.east), batch.lengths(axes.north), *batch.z_and_m()))
                if axes
                else batch.vertices
            )
            points = np.column_stack([vertices.y, vertices.x])
            if not axes and table.crs.isGeographic() and NEAR_KOREA.contains(*points.T).any():
                raise GeodesyError(
                    tr(
                        "{table} is in degrees. Reproject it to the plane system of the common points first.",
                        table=table.title,
                    )
                )
            broken = np.isnan(vertices.x + vertices.y) & ~vertices.empty
            batch.reject(vertices.any_of(broken), tr("its geometry is empty or not finite"))
            moved = transformation.inverse(points) if inverse else transformation.forward(points)
            outside.add(
                np.flatnonzero(vertices.any_of(transformation.outside_hull(moved if inverse else points))), batch.label
            )
            writer.write(
                [*batch.columns, *(moved.T if axes else ())],
                vertices.moved(moved[:, 1], moved[:, 0]),
                rejects.sift(batch),
            )
        if outside.count:
            job.warn(tr("Outside the hull of the common points, where nothing checks the fit: {rows}.", rows=outside))
        rejects.finish()
