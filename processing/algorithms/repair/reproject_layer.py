"""Any geometry from one coordinate system to another, whatever its label says."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy.areas import place
from ....geodesy.messages import GeodesyError, mark, tr
from ....geodesy.systems import SystemOrFamily
from ...base import crs
from ...inputs.positions import refuse_degrees
from ...inputs.sources import open_table
from ...outputs.layers import LayerWriter
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single, system_options
from ...tool.job import Job, Tally
from ...tool.rejects import Rejects
from ..reprojection import Reprojection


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
        yield parameters.layer("INPUT", tr("Layer"), tr("A layer of points, lines or polygons."))
        options = system_options("layer", "other", keep=is_single)
        yield from parameters.system(
            "SOURCE",
            tr("Source system"),
            tr("What the coordinates really are in. It overrides the layer's CRS."),
            options,
        )
        options = system_options("other", keep=is_single)
        yield from parameters.system(
            "TARGET", tr("Target system"), tr("The system to convert to."), options, "EPSG:5186"
        )
        yield parameters.flag(
            "SWAP_AXES",
            tr("The geometry has north and east swapped"),
            tr("For a layer drawn with the surveyor's X as the map's X."),
            True,
        )
        yield parameters.layer_output(
            "OUTPUT", tr("Reprojected layer"), tr("The same features in the target system."), parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = open_table(job, "INPUT")
        if not table.is_spatial:
            raise GeodesyError(
                tr("{table} has no geometry. For coordinates in columns, use “Reproject points”.", table=table.title)
            )
        source, target = crs.source_system(job, table.crs, table.title), crs.required_system(job, "TARGET")
        reprojection, rejects, outside = Reprojection(job, source, target), Rejects(table), Tally()
        shapeless = Tally()
        writer = LayerWriter(job, "OUTPUT", {}, table.wkb_type, crs.qgis_crs(target), table)
        for number, batch in enumerate(table.batches()):
            vertices = batch.vertices
            north, east = (vertices.x, vertices.y) if job.flag("SWAP_AXES") else (vertices.y, vertices.x)
            if not number:
                refuse_degrees(source, table.title, north, east)
            lat, lon = source.to_geographic(north, east, 0)
            moved = reprojection.convert(lat, lon, batch.label, vertices.owner)
            failed = np.flatnonzero(np.isnan(moved.north) & ~vertices.empty)
            for row, first in zip(*(part.tolist() for part in np.unique(vertices.owner[failed], return_index=True))):
                batch.reject_row(row, self._cause(source, lat[failed[first]], lon[failed[first]]))
            outside.add(
                np.flatnonzero(vertices.any_of(~source.in_zone(lat, lon, 0, 1e-6) & ~vertices.empty) & batch.usable),
                batch.label,
            )
            shapeless.add([row for row, blob in enumerate(batch.blobs) if not blob], batch.label)
            writer.write(batch.columns, vertices.moved(moved.east, moved.north), rejects.sift(batch))
        if outside.count:
            job.warn(tr("Outside their zone of {system}: {rows}.", system=source.label, rows=outside))
        if shapeless.count:
            job.warn(tr("Written without a geometry, since they have none: {rows}.", rows=shapeless))
        reprojection.finish()
        rejects.finish()

    @staticmethod
    def _cause(source: SystemOrFamily, latitude: float, longitude: float) -> str:
        if np.isnan(latitude + longitude):
            return tr("there is no such place in {system}", system=source.label)
        return tr("it lands at {place}, far outside Korea", place=place(latitude, longitude))
