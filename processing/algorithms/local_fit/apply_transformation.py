"""A fitted plane transformation applied to any geometry."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from .... import geodesy
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ...base.log import Log, Tally
from ...inputs.axes import Axes, header_axes, named_axes
from ...inputs.batch import Batch
from ...outputs import columns
from ...outputs.sinks import geometry_of
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job
from ..route import target_of

_AREAS = (
    columns.number("area_from", mark("Area before"), "m²", 2, "on the plane; with `AREAS`"),
    columns.number("area_to", mark("Area after"), "m²", 2, "on the plane; with `AREAS`"),
)
_ERROR = columns.metres("sd", mark("Standard error"), "along each axis, the largest of its vertices; with `ERRORS`")


def _vertices(batch: Batch, axes: Axes | None) -> wkb.Vertices:
    if axes:
        return wkb.Vertices(wkb.points(batch.lengths(axes.east), batch.lengths(axes.north), *batch.z_and_m()))
    if batch.schema.crs.isGeographic() and NEAR_KOREA.contains(batch.vertices.y, batch.vertices.x).any():
        raise refusal(
            "{table} is in degrees. Reproject it to the plane system of the common points first.",
            table=batch.schema.title,
        )
    return batch.vertices


def _moved(job: Job, transformation: Any, batch: Batch, vertices: wkb.Vertices, block: int | None) -> Array:
    """Rows of north and east."""
    points = np.column_stack([vertices.y, vertices.x])
    shifts = 0
    move = transformation.helmert if block is not None else transformation
    move = move.inverse if job.flag("INVERSE") else move.forward
    if isinstance(transformation, geodesy.local_fit.Collocation):
        return np.asarray(move(points, job.log.check_cancel))
    if block is not None:
        by_row = transformation.shifts_of(batch.texts(block))
        batch.reject(np.isnan(by_row[:, 0]), tr("the transformation has no common point in this block"), block)
        shifts = by_row[vertices.owner]
    return np.asarray(move(points - shifts) if job.flag("INVERSE") else move(points) + shifts)


class _Areas:
    """Areas before and after, in square metres, and the largest change so far."""

    def __init__(self, units: tuple[float, ...]) -> None:
        self._units = units
        self._largest: tuple[float, float, str] | None = None

    def measure(self, batch: Batch, moved: list[bytes], keep: Array) -> dict[str, Array]:
        before, after = (
            np.array(
                [geometry_of(blob).area() or np.nan if blob and kept else np.nan for blob, kept in zip(blobs, keep)]
            )
            * unit**2
            for blobs, unit in zip((batch.blobs, moved), self._units)
        )
        if np.isfinite(change := after - before).any():
            row = int(np.nanargmax(np.abs(change)))
            if self._largest is None or abs(change[row]) > abs(self._largest[0]):
                self._largest = change[row], change[row] / before[row], batch.label(row)
        return {"area_from": before, "area_to": after}

    def finish(self, log: Log) -> None:
        if self._largest is None:
            log.warn("AREAS is ticked, but the layer has no polygons.")
            return
        change, share, label = self._largest
        log.info(
            "The largest change of area is {change:+.3f} m² ({share:+.4%}), at {row}.",
            change=change,
            share=share,
            row=label,
        )


class ApplyTransformation(Tool):
    ID = "applytransformation"
    GROUP = "repair"
    TITLE = mark("Apply a local transformation")
    HELP = mark(
        "Moves a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's own "
        "CRS is ignored. Features outside the common points are moved too, with a warning, since nothing checks the "
        "fit there. A transformation by blocks takes each feature's block from a column."
    )
    KEYWORDS = "helmert,affine,cadastral,local origin,헬머트,어파인,변환계수,지적,적용"
    COLUMNS = {"OUTPUT": (columns.NORTH, columns.EAST, *_AREAS, _ERROR)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Layer", "Any geometry, or a table with north and east columns.")
        yield parameters.file("TRANSFORMATION", "Transformation file", "From “Fit a local transformation”.", "*.json")
        help_text = tr(
            "It only labels the result. With none, the system that the file was fitted to is taken, if it names one."
        )
        yield from parameters.system(
            "TARGET", "System after", help_text, system_options("none", "other", keep=is_single_plane)
        )
        yield parameters.flag("INVERSE", "Apply it backwards", "From the system after to the one before.")
        yield parameters.flag(
            "AREAS", "Add the areas before and after", "Adds area_from and area_to, in square metres."
        )
        yield parameters.flag("ERRORS", "Add the standard error", "Adds sd. Only collocation has one.", True)
        yield from parameters.columns("INPUT", "north", "east", "block")
        yield parameters.layer_output(
            "OUTPUT", "Transformed layer", "The same features in the target system.", parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        transformation, stored = geodesy.formats.transformation.read(job.path("TRANSFORMATION"))
        inverse = job.flag("INVERSE")
        target = target_of(job, "" if inverse else stored)
        axes = named_axes(table) or (None if table.is_spatial else header_axes(table, plane=True))
        if not (axes.certain if axes else table.is_spatial):
            raise table.missing("north", "east")
        if target is None:
            job.log.warn("The result has no CRS. Choose one in TARGET to place it on the map.")
        wkb_type = table.point_type if axes else table.wkb_type
        affine = geodesy.local_fit.affine_part(transformation)
        block = table.need("block")[0] if isinstance(transformation, geodesy.local_fit.Blocks) else None
        areas = _Areas((affine.unit, 1.0)[:: -1 if inverse else 1]) if job.flag("AREAS") else None
        field = getattr(transformation, "field", None) if job.flag("ERRORS") else None
        if job.flag("ERRORS") and field is None:
            job.log.warn("ERRORS is ignored, because only collocation states an error for each place.")
        whitener = field and field.covariance.whitener(field.points, job.log.check_cancel)
        unwanted = ["north", "east"] * (not axes) + ["area_from", "area_to"] * (not areas) + ["sd"] * (not field)
        writer = job.layer("OUTPUT", wkb_type, target, table, without=unwanted)
        rejects = job.rejects(table)
        outside = Tally()
        for batch in table.batches():
            vertices = _vertices(batch, axes)
            moved = _moved(job, transformation, batch, vertices, block)
            broken = np.isnan(moved).any(axis=1) & ~vertices.empty
            batch.reject(vertices.any_of(broken), tr("its geometry is empty or not finite"))
            before = moved if inverse else np.column_stack([vertices.y, vertices.x])
            outside.add(np.flatnonzero(vertices.any_of(affine.outside_hull(before))), batch.label)
            values = {"north": moved[:, 0], "east": moved[:, 1], "sd": np.full(len(batch), np.nan)}
            shapes = vertices.moved(values["east"], values["north"])
            keep = rejects.sift(batch)
            if field:
                np.fmax.at(
                    values["sd"], vertices.owner, field.errors(before * affine.unit, whitener, job.log.check_cancel)
                )
            values |= areas.measure(batch, shapes, keep) if areas else {}
            writer.write(values, shapes, batch.columns, keep)
        if outside.count:
            job.log.warn("Outside the hull of the common points, where nothing checks the fit: {rows}.", rows=outside)
        rejects.finish()
        if areas:
            areas.finish(job.log)
