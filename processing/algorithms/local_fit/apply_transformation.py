"""The tool that moves a layer, or a table of coordinates, by a transformation file.

The transformation leads from a source system to a target system, and was fitted to common points, whose coordinates are
known in both. It is a plain affine transformation, or has something added to that: `Blocks` adds a shift for each named
block of land, and `Collocation` a shift that is interpolated between the common points.

`axes` are the columns of north and east, or None if the geometry is moved. `vertices.owner` is each vertex's row.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy.areas import NEAR_KOREA
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array
from ...base.log import Log, Tally
from ...inputs.axes import Axes, header_axes, named_axes
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...outputs import columns
from ...outputs.sinks import geometry_of
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job
from ..route import transformation_target

if TYPE_CHECKING:
    from ....geodesy.local_fit import ResidualField, Transformation

_AREAS = (
    columns.number("area_from", mark("Area before"), "m²", 2, "on the plane; with `AREAS`"),
    columns.number("area_to", mark("Area after"), "m²", 2, "on the plane; with `AREAS`"),
)
_ERROR = columns.metres(
    "sd",
    mark("Standard error"),
    "of north and of east alike; for a line or polygon, the largest at any vertex; with `ERRORS`",
)


def _axes_to_move(table: Table) -> Axes | None:
    """Return the columns of north and east; None if the geometry is to be moved.

    Columns that are called only X and Y are refused unless the user names them, since either of them may be north.
    """
    axes = named_axes(table)
    if axes is None and table.is_spatial:
        return None
    if axes is None:
        axes = header_axes(table, plane=True)
    if axes is None or not axes.certain:
        raise table.missing("north", "east")
    return axes


def _vertices(batch: Batch, axes: Axes | None) -> wkb.Vertices:
    """Return the vertices to move: a point from the columns `axes`, or else the geometry.

    A geometry in degrees is refused.
    """
    if axes is not None:
        return wkb.Vertices(wkb.points(batch.lengths(axes.east), batch.lengths(axes.north), *batch.z_and_m()))
    if batch.schema.crs.isGeographic() and NEAR_KOREA.contains(batch.vertices.y, batch.vertices.x).any():
        raise refusal(
            "{table} is in degrees. Reproject it to the plane system of the common points first.",
            table=batch.schema.title,
        )
    return batch.vertices


def _transform(
    job: Job, transformation: Transformation, batch: Batch, vertices: wkb.Vertices, block_column: int | None
) -> Array:
    """Return the transformed vertices as rows of north and east. A feature in an unknown block is rejected."""
    points = np.column_stack([vertices.y, vertices.x])
    inverse = job.flag("INVERSE")
    if isinstance(transformation, geodesy.local_fit.Collocation):
        if inverse:
            return transformation.inverse(points, job.log.check_cancel)
        return transformation.forward(points, job.log.check_cancel)
    affine = geodesy.local_fit.affine_part(transformation)
    if isinstance(transformation, geodesy.local_fit.Blocks) and block_column is not None:
        feature_shifts = transformation.shifts_of(batch.texts(block_column))
        is_unknown = np.isnan(feature_shifts[:, 0])
        batch.reject(is_unknown, tr("the transformation has no common point in this block"), block_column)
        shifts = feature_shifts[vertices.owner]
        return np.asarray(affine.inverse(points - shifts) if inverse else affine.forward(points) + shifts)
    return affine.inverse(points) if inverse else affine.forward(points)


class _StandardErrors:
    """Gives the standard error of the features that collocation has moved.

    `field` is the interpolated shifts, and `unit` the length of one unit of the source coordinates, in metres.
    """

    def __init__(self, log: Log, field: ResidualField, unit: float) -> None:
        self._log = log
        self._field = field
        self._unit = unit
        # The inverse Cholesky factor of the common points' covariance. It is costly, so it is computed only once.
        self._whitener = field.covariance.whitener(field.points, log.check_cancel)

    def of_features(self, batch: Batch, vertices: wkb.Vertices, source_points: Array) -> Array:
        """Return the largest error among each feature's vertices, in metres; NaN for a feature without vertices.

        `source_points` are the vertices in the source system, as rows of north and east.
        """
        of_vertices = self._field.errors(source_points * self._unit, self._whitener, self._log.check_cancel)
        largest = np.full(len(batch), np.nan)
        np.fmax.at(largest, vertices.owner, of_vertices)
        return largest


def _standard_errors(job: Job, transformation: Transformation) -> _StandardErrors | None:
    """Return the calculator of the column sd; None if ERRORS is not ticked, or the model is not collocation."""
    if not job.flag("ERRORS"):
        return None
    if not isinstance(transformation, geodesy.local_fit.Collocation):
        job.log.warn("ERRORS is ignored, because only collocation states an error for each place.")
        return None
    return _StandardErrors(job.log, transformation.field, transformation.helmert.unit)


def _square_metres(blobs: list[bytes], keep: Array, unit: float) -> Array:
    """Return the area of each WKB shape in m²; NaN for a shape that has no area, or is not in the mask `keep`.

    `unit` is the length of one unit of the shapes' coordinates, in metres.
    """
    areas = np.array([geometry_of(blob).area() if blob and is_kept else np.nan for blob, is_kept in zip(blobs, keep)])
    return np.asarray(np.where(areas == 0, np.nan, areas) * unit**2)


class _AreaChange(NamedTuple):
    """The change of one feature's area, in `square_metres` and as a `share` of the area before, and its `label`."""

    square_metres: float
    share: float
    label: str


class _AreaComparison:
    """Measures areas before and after a transformation, and remembers the largest change.

    `source_unit` is the length in metres of one unit of the source system; the target system is in metres. If
    `inverse` is true, the shapes move from the target system to the source system.
    """

    def __init__(self, source_unit: float, inverse: bool) -> None:
        self._unit_before = 1.0 if inverse else source_unit
        self._unit_after = source_unit if inverse else 1.0
        self._largest: _AreaChange | None = None

    def measure(self, batch: Batch, moved_shapes: list[bytes], keep: Array) -> dict[str, Array]:
        """Return the two columns of areas for a batch, in square metres."""
        before = _square_metres(batch.blobs, keep, self._unit_before)
        after = _square_metres(moved_shapes, keep, self._unit_after)
        change = after - before
        if np.isfinite(change).any():
            row = int(np.nanargmax(np.abs(change)))
            if self._largest is None or abs(change[row]) > abs(self._largest.square_metres):
                self._largest = _AreaChange(
                    square_metres=change[row], share=change[row] / before[row], label=batch.label(row)
                )
        return {"area_from": before, "area_to": after}

    def finish(self, log: Log) -> None:
        """Log the largest change, or warn that there was no area to measure."""
        if self._largest is None:
            log.warn("AREAS is ticked, but the layer has no polygons.")
            return
        log.info(
            "The largest change of area is {change:+.3f} m² ({share:+.4%}), at {row}.",
            change=self._largest.square_metres,
            share=self._largest.share,
            row=self._largest.label,
        )


class ApplyTransformation(Tool):
    """Applies a fitted transformation to every vertex, forwards or backwards, and may add areas and errors."""

    ID = "applytransformation"
    GROUP = "repair"
    TITLE = mark("Apply a local transformation")
    HELP = mark(
        "Transforms a layer, or a table of north and east, with a file from “Fit a local transformation”. The layer's "
        "own CRS is ignored. Features outside the area of the common points are transformed too, but with a warning, "
        "since nothing checks the fit there. If the transformation was fitted by blocks, each feature's block is read "
        "from a column."
    )
    KEYWORDS = "helmert,affine,cadastral,local origin,헬머트,어파인,변환계수,지적,적용"
    COLUMNS = {"OUTPUT": (columns.NORTH, columns.EAST, *_AREAS, _ERROR)}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Layer", "Any geometry, or a table with north and east columns.")
        yield parameters.file("TRANSFORMATION", "Transformation file", "From “Fit a local transformation”.", "*.json")
        help_text = tr(
            "The CRS to assign to the result. It does not change the coordinates. If you choose none, the target "
            "system recorded in the transformation file is used, unless the transformation is applied backwards."
        )
        yield from parameters.system(
            "TARGET", "System after", help_text, system_options("none", "other", keep=is_single_plane)
        )
        yield parameters.flag(
            "INVERSE",
            "Apply it backwards",
            "Transforms from the target system of the transformation back to its source system.",
        )
        yield parameters.flag(
            "AREAS", "Add the areas before and after", "Adds area_from and area_to, in square metres."
        )
        yield parameters.flag(
            "ERRORS",
            "Add the standard error",
            "Adds the column sd, the standard error of the transformation at each feature. Only a collocation model "
            "provides it.",
            advanced=True,
        )
        yield from parameters.columns("INPUT", "north", "east", "block")
        yield parameters.layer_output(
            "OUTPUT", "Transformed layer", "The same features in the target system.", parameters.ANY_GEOMETRY
        )
        yield parameters.rejected()

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        transformation, stored_key = geodesy.formats.transformation.read(job.path("TRANSFORMATION"))
        inverse = job.flag("INVERSE")
        # The file names only its target system. Applied backwards, the result is in the source system, so that name is
        # not used.
        target = transformation_target(job, "" if inverse else stored_key)
        axes = _axes_to_move(table)
        if target is None:
            job.log.warn("The result has no CRS. Choose one in TARGET to place it on the map.")
        wkb_type = table.wkb_type if axes is None else table.point_type
        affine = geodesy.local_fit.affine_part(transformation)
        block_column = table.need("block")[0] if isinstance(transformation, geodesy.local_fit.Blocks) else None
        areas = _AreaComparison(affine.unit, inverse) if job.flag("AREAS") else None
        errors = _standard_errors(job, transformation)

        unwanted = []
        if axes is None:
            unwanted += ["north", "east"]
        if areas is None:
            unwanted += ["area_from", "area_to"]
        if errors is None:
            unwanted += ["sd"]
        writer = job.layer("OUTPUT", wkb_type, target, table, without=unwanted)
        rejects = job.rejects(table)
        outside_hull = Tally()
        for batch in table.batches():
            vertices = _vertices(batch, axes)
            moved = _transform(job, transformation, batch, vertices, block_column)
            failed = np.isnan(moved).any(axis=1) & ~vertices.empty
            batch.reject(vertices.any_of(failed), tr("its geometry is empty or not finite"))
            source_points = moved if inverse else np.column_stack([vertices.y, vertices.x])
            # The hull is the convex polygon around the common points, in the source system.
            leaves_hull = vertices.any_of(affine.outside_hull(source_points))
            outside_hull.add(np.flatnonzero(leaves_hull), batch.label)

            north, east = moved.T
            shapes = vertices.moved(east, north)
            keep = rejects.sift(batch)
            values = {"north": north, "east": east}
            if errors is not None:
                values["sd"] = errors.of_features(batch, vertices, source_points)
            if areas is not None:
                values |= areas.measure(batch, shapes, keep)
            writer.write(values, shapes, batch.columns, keep)
        if outside_hull.count:
            job.log.warn(
                "These features lie outside the area enclosed by the common points, where nothing checks the fit: "
                "{rows}.",
                rows=outside_hull,
            )
        rejects.finish()
        if areas is not None:
            areas.finish(job.log)
