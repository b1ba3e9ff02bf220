"""A plane transformation fitted to common points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from .... import geodesy
from ....geodesy.arrays import Array, rms
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, listing, mark, tr
from ...base import crs
from ...inputs.sources import open_table
from ...outputs.layers import POINT, LayerWriter
from ...presentation import charts, vector_styles
from ...presentation.report import Report, fixed
from ...tool import parameters
from ...tool.base import Tool
from ...tool.choices import is_single_plane, system_options
from ...tool.job import Job
from ...tool.rejects import Rejects

if TYPE_CHECKING:
    from ....geodesy.plane_fit import PlaneFit


def _models() -> dict[str, str]:
    return {
        "helmert": tr("Helmert: shift, rotation and scale"),
        "rigid": tr("Rigid: shift and rotation"),
        "affine": tr("Affine: six parameters"),
    }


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

    def define(self) -> Iterator[Any]:
        yield parameters.table("INPUT", tr("Common points"), tr("name, from_north, from_east, to_north and to_east."))
        yield from parameters.columns("INPUT", "from_north", "from_east", "to_north", "to_east", advanced=False)
        yield parameters.choice("MODEL", tr("Model"), tr("Cadastral work uses Helmert."), _models())
        yield parameters.number(
            "TOLERANCE",
            tr("Tolerance (m)"),
            tr("The largest residual that passes; usually 0.10 or 0.25."),
            0.10,
            0.0001,
        )
        units = {"metre": tr("Metres"), "gan": tr("간 (20/11 m)")}
        yield parameters.choice("SOURCE_UNIT", tr("Unit before"), tr("The unit of from_north and from_east."), units)
        help_text = tr("Only places the residuals on the map.")
        yield from parameters.system(
            "TARGET",
            tr("System after"),
            help_text,
            system_options("none", "other", keep=is_single_plane),
            advanced=True,
        )
        yield from parameters.columns("INPUT", "name")
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Transformation file"), "JSON (*.json)")
        yield parameters.described(output, tr("The parameters, with an equivalent PROJ pipeline."))
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("OUTLIER_COUNT", tr("Number of outliers"))

    def execute(self, job: Job) -> None:
        table, model, tolerance, plane_fit = (
            open_table(job, "INPUT"),
            job.choice("MODEL"),
            job.number("TOLERANCE"),
            geodesy.plane_fit,
        )
        columns, batch, rejects = (
            table.need("from_north", "from_east", "to_north", "to_east"),
            table.read_all(),
            Rejects(table),
        )
        points = np.column_stack([batch.lengths(column) for column in columns])
        keep = rejects.sift(batch)
        rejects.finish()
        batch, source, target, unit = (
            batch.subset(np.flatnonzero(keep)),
            points[keep, :2],
            points[keep, 2:],
            plane_fit.UNITS[job.choice("SOURCE_UNIT")],
        )
        if plane_fit.is_mirrored(source, target):
            message = tr(
                "The points fit only as a mirror image, so north and east are swapped on one side. Check the four "
                "columns."
            )
            if model != "affine":
                raise GeodesyError(message)
            job.warn(message)
        fit, names = plane_fit.fit(source, target, model, tolerance, unit, job.progress), batch.names()
        self._warn(job, fit, names, tolerance)
        if abs((scale := plane_fit.apparent_scale(source * unit, target)) - 1) > 0.05:
            job.warn(tr("The scale is {scale:.4f}. Check the unit before: one 간 is 1.8182 m.", scale=scale))
        statistics = {
            "points_used": int((~fit.outlier).sum()),
            "outliers": [names[row] for row in np.flatnonzero(fit.outlier)[:1000]],
            "tolerance_metres": tolerance,
            "sigma_metres": fit.sigma if fit.freedom else None,
        }
        job.outputs.write_text("OUTPUT", geodesy.formats.transformation.dumps(fit.transformation, statistics))
        job.outputs.results["OUTLIER_COUNT"] = int(fit.outlier.sum())
        added = {**dict.fromkeys(("d_north", "d_east", "loo_north", "loo_east"), float), "outlier": bool}
        writer = LayerWriter(job, "RESIDUALS", added, POINT, crs.qgis_crs(crs.chosen_system(job, "TARGET")), table)
        writer.style = vector_styles.arrows(
            "d_north",
            "d_east",
            charts.longest_usual(fit.residuals[:, 0], fit.residuals[:, 1], fit.outlier),
            " m",
            writer.name_field,
        )
        writer.write(
            [*batch.columns, *fit.residuals.T, *fit.leave_one_out.T, fit.outlier],
            wkb.points(target[:, 1], target[:, 0]),
        )
        if job.outputs.wanted("REPORT"):
            self._report(job, fit, names, fit.transformation.forward(source))

    @staticmethod
    def _warn(job: Job, fit: PlaneFit, names: list[str], tolerance: float) -> None:
        misses = np.linalg.norm(fit.residuals, axis=1)

        def named(rows: Array) -> str:
            return listing([f"{names[row]} ({misses[row]:.3f} m)" for row in np.flatnonzero(rows)])

        if not fit.freedom:
            job.warn(tr("There are only just enough points, so nothing checks the fit. Add at least two more."))
        if fit.outlier.any():
            job.warn(tr("Left out as blunders: {rows}.", rows=named(fit.outlier)))
        if (rough := ~fit.outlier & (misses > tolerance)).any():
            job.warn(
                tr(
                    "The fit does not meet the tolerance, and no single blunder explains it: {rows}. Check the "
                    "points, or fit a smaller district.",
                    rows=named(rough),
                )
            )
        if (
            fit.freedom
            and (weak := ~fit.outlier & ~(np.linalg.norm(fit.leave_one_out, axis=1) <= 3 * tolerance) & ~rough).any()
        ):
            job.warn(
                tr(
                    "The other points do not confirm these, so a blunder in them would go unseen: {rows}. Add points "
                    "near them.",
                    rows=listing([names[row] for row in np.flatnonzero(weak)]),
                )
            )

    @staticmethod
    def _report(job: Job, fit: PlaneFit, names: list[str], places: Array) -> None:
        report, used, (titles, values, errors) = Report(job), ~fit.outlier, zip(*fit.parameters)
        report.heading(tr("Result"))
        report.facts(
            [
                (tr("Model"), _models()[fit.transformation.model]),
                (tr("Common points"), f"{used.sum()} / {len(used)}"),
                (tr("Tolerance (m)"), f"{job.number('TOLERANCE'):g}"),
                (f"{tr('Standard deviation')} (m)", fixed(fit.sigma, 4)),
                (f"{tr('Leave-one-out rms')} (m)", fixed(rms(np.linalg.norm(fit.leave_one_out[used], axis=1)), 4)),
            ]
        )
        decimals = 9 if fit.transformation.model == "affine" else 4
        report.table(
            (tr("Parameter"), titles, None), (tr("Value"), values, decimals), (tr("Standard error"), errors, decimals)
        )
        report.chart(
            charts.arrow_map(
                (places[:, 0], places[:, 1]), fit.residuals[:, 0], fit.residuals[:, 1], fit.outlier, names, " m"
            ),
            tr("Listed minus computed. Outliers are red, and may be cut short."),
        )
        report.table(
            (tr("Point name"), names, None),
            *(
                (f"{title}: {axis} (m)", column, 3)
                for title, pairs in ((tr("Residual"), fit.residuals), (tr("Leave-one-out"), fit.leave_one_out))
                for axis, column in zip((tr("North"), tr("East")), pairs.T)
            ),
            flagged=np.flatnonzero(fit.outlier).tolist(),
        )
        report.heading(tr("Method and constants"))
        report.paragraph(
            tr(
                "Least squares, starting from the half of the points that agree best. A point is left out if it "
                "misses by more than the tolerance and by four times the others' scatter. This is not an officially "
                "certified cadastral result."
            )
        )
        report.facts([("PROJ", fit.transformation.pipeline())])
        report.write()
