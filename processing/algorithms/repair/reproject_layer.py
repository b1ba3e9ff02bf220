"""Any geometry from one coordinate system to another, whatever its label says."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy.areas import place
from ....geodesy.arrays import Array
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.systems import SystemOrFamily
from ...base.log import Tally
from ...inputs.batch import Batch
from ...inputs.positions import refuse_degrees
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single, system_options
from ...tool.job import Job
from ..reprojection import Reprojection


def _reject_unplaced(batch: Batch, failed: Array, source: SystemOrFamily, lat: Array, lon: Array) -> None:
    """Reject each feature for the first of its vertices that has `failed`."""
    vertices = np.flatnonzero(failed)
    rows, firsts = np.unique(batch.vertices.owner[vertices], return_index=True)
    for row, vertex in zip(rows.tolist(), vertices[firsts].tolist()):
        if np.isnan(lat[vertex] + lon[vertex]):
            batch.reject_row(row, tr("there is no such place in {system}", system=source.title))
        else:
            batch.reject_row(row, tr("it lands at {place}, far outside Korea", place=place(lat[vertex], lon[vertex])))


class ReprojectLayer(Tool):
    ID = "reprojectlayer"
    TITLE = mark("Reproject a layer")
    HELP = mark(
        "Moves points, lines or polygons between Korean coordinate systems, keeping parts, curves, Z, M and "
        "attributes.\n"
        "If the layer's CRS is wrong, choose the true system as the source. If the CRS is right but defective (a "
        "datum named only Bessel, or a +towgs84 shift from the web), it is recognised and mended, and the log says so."
    )
    KEYWORDS = "transform,convert,offset,shift,repair,crs,polygon,좌표변환,좌표계,재투영,지적도,위치,어긋남,5174,2097"

    def define(self) -> Iterator[Any]:
        yield parameters.layer("INPUT", "Layer", "A layer of points, lines or polygons.")
        options = system_options("layer", "other", keep=is_single)
        yield from parameters.system(
            "SOURCE", "Source system", "What the coordinates really are in. It overrides the layer's CRS.", options
        )
        yield from parameters.target(system_options("other", keep=is_single), "EPSG:5186")
        help_text = tr("For a layer drawn with the surveyor's X as the map's X.")
        yield parameters.flag("SWAP_AXES", "The geometry has north and east swapped", help_text, True)
        yield parameters.layer_output(
            "OUTPUT", "Reprojected layer", "The same features in the target system.", parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        if not table.is_spatial:
            raise refusal(
                "{table} has no geometry. For coordinates in columns, use “Reproject points”.", table=table.title
            )
        source = job.source_system(table.crs, table.title)
        target = job.system("TARGET")
        reprojection = Reprojection(job.log, source, target)
        rejects = job.rejects(table)
        writer = job.layer("OUTPUT", table.wkb_type, target, table)
        outside, shapeless = Tally(), Tally()
        for count, batch in enumerate(table.batches()):
            vertices = batch.vertices
            north, east = (vertices.x, vertices.y) if job.flag("SWAP_AXES") else (vertices.y, vertices.x)
            if not count:
                refuse_degrees(source, table.title, north, east)
            lat, lon = source.to_geographic(north, east, 0)
            moved = reprojection.convert(lat, lon, batch.label, vertices.owner)
            _reject_unplaced(batch, np.isnan(moved.north) & ~vertices.empty, source, lat, lon)
            beyond_zone = vertices.any_of(~source.in_zone(lat, lon, 0, 1e-6) & ~vertices.empty)
            outside.add(np.flatnonzero(beyond_zone & batch.usable), batch.label)
            shapeless.add([row for row, blob in enumerate(batch.blobs) if not blob], batch.label)
            writer.write({}, vertices.moved(moved.east, moved.north), batch.columns, rejects.sift(batch))
        if outside.count:
            job.log.warn("Outside their zone of {system}: {rows}.", system=source.title, rows=outside)
        if shapeless.count:
            job.log.warn("Written without a geometry, since they have none: {rows}.", rows=shapeless)
        reprojection.finish()
        rejects.finish()
