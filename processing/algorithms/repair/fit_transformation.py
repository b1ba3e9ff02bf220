"""A plane transformation fitted to common points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from .... import geodesy
from ....geodesy.arrays import Array
from ....geodesy.formats import wkb
from ....geodesy.messages import listing, mark, refusal, tr
from ...base.log import Log
from ...inputs.batch import Batch
from ...inputs.table import Table
from ...outputs import columns
from ...outputs.layers import POINT
from ...presentation import charts, vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job
from . import transformation_report


def _check_mirror(log: Log, source: Array, target: Array, model: str) -> None:
    if geodesy.plane_fit.is_mirrored(source, target):
        problem = refusal(
            "The points fit only as a mirror image, so north and east are swapped on one side. Check the four columns."
        )
        if model != "affine":
            raise problem
        log.warn(str(problem))


def _warn_of_weak_points(log: Log, fit: geodesy.plane_fit.PlaneFit, names: list[str], tolerance: float) -> None:
    misses = np.linalg.norm(fit.residuals, axis=1)
    rough = ~fit.outlier & (misses > tolerance)
    unconfirmed = ~fit.outlier & ~rough & ~(np.linalg.norm(fit.leave_one_out, axis=1) <= 3 * tolerance)

    def named(rows: Array) -> str:
        return listing([f"{names[row]} ({misses[row]:.3f} m)" for row in np.flatnonzero(rows)])

    if not fit.freedom:
        log.warn("There are only just enough points, so nothing checks the fit. Add at least two more.")
    if fit.outlier.any():
        log.warn("Left out as blunders: {rows}.", rows=named(fit.outlier))
    if rough.any():
        log.warn(
            "The fit does not meet the tolerance, and no single blunder explains it: {rows}. Check the points, or fit "
            "a smaller district.",
            rows=named(rough),
        )
    if fit.freedom and unconfirmed.any():
        log.warn(
            "The other points do not confirm these, so a blunder in them would go unseen: {rows}. Add points near "
            "them.",
            rows=listing([names[row] for row in np.flatnonzero(unconfirmed)]),
        )


class FitTransformation(Tool):
    ID = "fittransformation"
    TITLE = mark("Fit a local transformation")
    HELP = mark(
        "Fits a plane transformation to points known in both systems, for a district where the national shift (about "
        "1 m) is too rough, or for an old local origin. Blunders are found and left out. Use the file it writes with "
        "“Apply a local transformation”.\n"
        "The result is not an officially certified cadastral result."
    )
    KEYWORDS = "helmert,affine,common points,cadastral,local origin,공통점,헬머트,어파인,변환계수,지적,구소삼각,간"
    SUITS = {"INPUT": ("from_north from_east to_north to_east",)}
    COLUMNS = {"RESIDUALS": (*transformation_report.RESIDUALS, columns.OUTLIER._replace(meaning="left out of the fit"))}

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", "Common points", "name, from_north, from_east, to_north and to_east.")
        yield from parameters.columns("INPUT", "from_north", "from_east", "to_north", "to_east", advanced=False)
        yield parameters.choice("MODEL", "Model", "Cadastral work uses Helmert.", transformation_report.models())
        yield parameters.number(
            "TOLERANCE",
            "Tolerance (m)",
            "The largest residual that passes; usually 0.10 or 0.25.",
            0.10,
            (0.0001, parameters.FROM_ZERO[1]),
        )
        units = {"metre": tr("Metres"), "gan": tr("간 (20/11 m)")}
        yield parameters.choice("SOURCE_UNIT", "Unit before", "The unit of from_north and from_east.", units)
        help_text = tr("Only places the residuals on the map.")
        yield from parameters.system(
            "TARGET", "System after", help_text, system_options("none", "other", keep=is_single_plane), advanced=True
        )
        yield from parameters.columns("INPUT", "name")
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Transformation file"), "JSON (*.json)")
        yield parameters.described(output, tr("The parameters, with an equivalent PROJ pipeline."))
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("OUTLIER_COUNT", tr("Number of outliers"))

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        model = job.choice("MODEL")
        tolerance = job.number("TOLERANCE")
        unit = geodesy.plane_fit.UNITS[job.choice("SOURCE_UNIT")]
        batch, source, target = self._read(job, table)
        names = batch.names()
        _check_mirror(job.log, source, target, model)
        fit = geodesy.plane_fit.fit(source, target, model, tolerance, unit, job.log.progress)
        _warn_of_weak_points(job.log, fit, names, tolerance)
        if abs((scale := geodesy.plane_fit.apparent_scale(source * unit, target)) - 1) > 0.05:
            job.log.warn("The scale is {scale:.4f}. Check the unit before: one 간 is 1.8182 m.", scale=scale)
        statistics = {
            "points_used": int((~fit.outlier).sum()),
            "outliers": [names[row] for row in np.flatnonzero(fit.outlier)[:1000]],
            "tolerance_metres": tolerance,
            "sigma_metres": fit.sigma if fit.freedom else None,
        }
        job.outputs.write_text("OUTPUT", geodesy.formats.transformation.dumps(fit.transformation, statistics))
        job.results["OUTLIER_COUNT"] = int(fit.outlier.sum())
        values = transformation_report.residuals(fit) | {"outlier": fit.outlier}
        writer = job.layer("RESIDUALS", POINT, job.optional_system("TARGET"), table)
        longest = charts.longest_usual(values["d_north"], values["d_east"], fit.outlier)
        writer.style = vector_styles.arrows("d_north", "d_east", longest, " m", writer.name_field)
        writer.write(values, wkb.points(target[:, 1], target[:, 0]), batch.columns)
        if job.wanted("REPORT"):
            job.write_report(transformation_report.build(fit, names, source, tolerance))

    @staticmethod
    def _read(job: Job, table: Table) -> tuple[Batch, Array, Array]:
        """The usable rows, and their north and east before and after."""
        sides = table.need("from_north", "from_east", "to_north", "to_east")
        batch = table.read_all()
        points = np.column_stack([batch.lengths(column) for column in sides])
        rejects = job.rejects(table)
        keep = rejects.sift(batch)
        rejects.finish()
        return batch.usable_rows(), points[keep, :2], points[keep, 2:]
