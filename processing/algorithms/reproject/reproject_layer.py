"""Any geometry from one coordinate system to another, whatever its label says."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import partial
from typing import Any

import numpy as np

from ....geodesy.areas import place
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ....geodesy.systems import SystemOrFamily
from ...base.log import Tally
from ...inputs.batch import Batch
from ...inputs.clues import contradiction, findings
from ...inputs.positions import refuse_other_unit, say_outside
from ...inputs.table import Table
from ...outputs.layers import LayerWriter
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single, system_options
from ...tool.job import Job
from ...tool.rejects import Rejects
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


def _check_source(table: Table, batch: Batch, source: SystemOrFamily, north: Array, east: Array) -> bool:
    """Warn if the attributes contradict the system. Returns whether they confirm it."""
    refuse_other_unit(source, table.title, north, east)
    owner = batch.vertices.owner
    with np.errstate(invalid="ignore"):
        middles = [
            np.bincount(owner, axis, len(batch)) / np.bincount(owner, minlength=len(batch)) for axis in (north, east)
        ]
    reach = np.hypot(north - middles[0][owner], east - middles[1][owner]) * (1 if source.is_plane else 1e5)
    found = findings(table, batch, None, source, (*middles, np.zeros(len(batch), dtype=int)))
    # The latitude and longitude of a large shape may be those of any part of it.
    if (reach > 50).sum() > reach.size / 2:
        found = [finding for finding in found if finding.from_addresses or finding.misses[0] > 3 * np.nanmax(reach)]
    table.log.warn(contradiction(table, source, found, 0))
    return bool(found) and found[0].fits[0]


def _progress(job: Job, done: int, layers: int, fraction: float) -> None:
    job.log.progress((done + fraction) / layers)


def _convert(
    job: Job,
    table: Table,
    batches: Iterator[Batch],
    systems: Sequence[SystemOrFamily],
    writer: LayerWriter,
    rejects: Rejects,
) -> None:
    source, target = systems
    reprojection = Reprojection(job.log, source, target)
    outside = Tally()
    shapeless = Tally()
    confirmed = False
    for count, batch in enumerate(batches):
        vertices = batch.vertices
        north, east = (vertices.x, vertices.y) if job.flag("SWAP_AXES") else (vertices.y, vertices.x)
        if not count:
            confirmed = _check_source(table, batch, source, north, east)
        lat, lon = source.to_geographic(north, east, 0)
        moved = reprojection.convert(lat, lon, batch.label, vertices.owner)
        _reject_unplaced(batch, np.isnan(moved.north) & ~vertices.empty, source, lat, lon)
        beyond_zone = vertices.any_of(~source.in_zone(lat, lon, 0, 1e-6) & ~vertices.empty)
        outside.add(np.flatnonzero(beyond_zone & batch.usable), batch.label)
        shapeless.add([row for row, blob in enumerate(batch.blobs) if not blob], batch.label)
        writer.write({}, vertices.moved(moved.east, moved.north), batch.columns, rejects.sift(batch))
    say_outside(job.log, source, outside, confirmed)
    if shapeless.count:
        job.log.warn("Written without a geometry, since they have none: {rows}.", rows=shapeless)
    reprojection.finish()


class ReprojectLayer(Tool):
    ID = "reprojectlayer"
    GROUP = "repair"
    TITLE = mark("Reproject a layer")
    HELP = mark(
        "Moves points, lines or polygons between Korean coordinate systems, keeping parts, curves, Z, M and "
        "attributes.\n"
        "If the layer's CRS is wrong, choose the true system as the source. If the CRS is right but defective (a "
        "datum named only Bessel, or a +towgs84 shift from the web), it is recognised and mended, and the log says "
        "so.\n"
        "Given the path of a ZIP, KML, GPX or GeoPackage file, it converts all the layers, if the result is a "
        "GeoPackage or is left temporary."
    )
    KEYWORDS = "transform,convert,offset,shift,repair,crs,polygon,좌표변환,좌표계,재투영,지적도,위치,어긋남,5174,2097"
    PRESELECT = {"INPUT": ("shapes",)}
    EVERY_LAYER = True

    def define(self) -> Iterator[Any]:
        yield parameters.layer("INPUT", "Layer", "A layer of points, lines or polygons.")
        options = system_options("layer", "other", keep=is_single)
        yield from parameters.system(
            "SOURCE", "Source system", "What the coordinates really are in. It overrides the layer's CRS.", options
        )
        yield from parameters.target(system_options("other", keep=is_single), "EPSG:5186")
        help_text = tr("For a layer drawn with the surveyor's X as the map's X.")
        yield parameters.flag("SWAP_AXES", "The geometry has north and east swapped", help_text, True)
        yield parameters.source_unit()
        yield parameters.layer_output(
            "OUTPUT", "Reprojected layer", "The same features in the target system.", parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        tables = job.every_layer("INPUT", "OUTPUT")
        if not tables[0].is_spatial:
            raise refusal(
                "{table} has no geometry. For coordinates in columns, use “Reproject points”.", table=tables[0].title
            )
        sources = [job.system_of(table) for table in tables]
        target = job.system("TARGET")
        if tables[0].origin.is_drawing or job.outputs.wanted["OUTPUT"].suffix == ".dxf":
            say = job.log.warn if job.outputs.wanted["OUTPUT"].suffix == ".dxf" else job.log.info
            say(tr("For a DXF that keeps its layers, labels, blocks and heights, use “Reproject a drawing”."))
        rejects = job.rejects(tables[0])
        with closing(job.layers("OUTPUT", target, tables)) as layers:
            for number, (table, writer) in enumerate(layers):
                if len(tables) > 1:
                    job.log.info("Layer “{layer}”: {count} features.", layer=table.title, count=table.count)
                batches = table.batches(partial(_progress, job, number, len(tables)))
                _convert(job, table, batches, (sources[number], target), writer, rejects)
        rejects.finish()
