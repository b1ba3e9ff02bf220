"""A plane transformation fitted to common points."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from .... import geodesy
from ....geodesy.formats import wkb
from ....geodesy.messages import listing, mark, refusal, tr
from ....geodesy.numerics.arrays import Array, stage
from ....geodesy.systems import System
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
from .common_points import CommonPoints

_OUTLIER = columns.OUTLIER._replace(meaning="left out of the fit")
_OTHER_SYSTEM = 50.0  # metres; no district is this far from its nominal system
_GRIDS_WRITTEN: set[Path] = set()  # since QGIS started


def _check_mirror(log: Log, source: Array, target: Array, model: str) -> None:
    if geodesy.local_fit.plane.is_mirrored(source, target):
        problem = refusal(
            "The points fit only as a mirror image, so north and east are swapped on one side. Check the four columns."
        )
        if model != "affine":
            raise problem
        log.warn(str(problem))


def _warn_of_weak_points(log: Log, fit: geodesy.local_fit.plane.PlaneFit, names: list[str], tolerance: float) -> None:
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


def _nominal_misses(job: Job, points: CommonPoints, systems: list[System | None]) -> Array | None:
    """What is left over by converting from SOURCE to TARGET, if both are given."""
    source, target = systems
    if source is None or target is None:
        return None
    moved = geodesy.conversion.convert(source, target, *(points.source * points.unit).T)
    misses = points.target - np.column_stack([moved.north, moved.east])
    typical = float(np.median(np.nan_to_num(np.linalg.norm(misses, axis=1), nan=1e7)))
    if typical > _OTHER_SYSTEM:
        problem = refusal(
            "Converted from {source} to {target}, the common points miss by {metres:.0f} m. Check SOURCE and TARGET.",
            source=source.title,
            target=target.title,
            metres=typical,
        )
        if job.wanted("NTV2"):
            raise problem
        job.log.warn(str(problem))
    return np.asarray(misses)


def _warn_if_grid_is_cached(log: Log, path: Path) -> None:
    """PROJ keeps a grid that it has read for as long as QGIS runs, even if the file is deleted and written again."""
    if path.exists() or path.absolute() in _GRIDS_WRITTEN:
        log.warn(
            "{file} replaces an earlier grid. If QGIS has used that one, it goes on using it, and shows the old fit. "
            "Restart QGIS, or save the grid under a new name and put that in the custom CRS.",
            file=path.name,
        )
    _GRIDS_WRITTEN.add(path.absolute())


def _write_grid(job: Job, transformation: Any, source: System, target: System) -> None:
    grid = geodesy.local_fit.ntv2(transformation, source, target, stage(job.log.progress, 0.8, 0.95))
    job.outputs.stage("NTV2").write_bytes(grid.content)
    path = Path(job.results["NTV2"])
    _warn_if_grid_is_cached(job.log, path)
    (job.log.info if grid.miss <= 0.01 else job.log.warn)(
        tr(
            "The grid covers {south:.2f}-{north:.2f}°N {west:.2f}-{east:.2f}°E, and follows the transformation within "
            "{mm:.0f} mm.",
            mm=np.ceil(1000 * grid.miss),
            **grid.area._asdict(),
        )
    )
    if definition := geodesy._pipelines.with_grid(source, target, path):
        job.log.info("To use it in QGIS, give the old layers this custom CRS: {definition}", definition=definition)
    if not str(path).isascii():
        job.log.warn("QGIS ignores a grid whose path has Korean letters. Move it to a path in English letters only.")


class FitTransformation(Tool):
    ID = "fittransformation"
    GROUP = "repair"
    TITLE = mark("Fit a local transformation")
    HELP = mark(
        "Fits a plane transformation to points known in both systems, for a district where the national shift (about "
        "1 m) is too rough, or for an old local origin. Blunders are found and left out. Blocks add each block's mean"
        " residual, as the cadastral regulation does. Collocation follows the residuals from place to place, and is "
        "usually the most accurate. Use the file it writes with "
        "“Apply a local transformation”.\n"
        "The result is not an officially certified cadastral result."
    )
    KEYWORDS = "helmert,affine,common points,cadastral,local origin,공통점,헬머트,어파인,변환계수,지적,구소삼각,간"
    KEYWORDS += ",collocation,ntv2,grid,평균편차조정,콜로케이션,격자,세계측지계변환"
    PRESELECT = {"INPUT": ("from_north from_east to_north to_east",)}
    COLUMNS = {"RESIDUALS": (*transformation_report.RESIDUALS, _OUTLIER, transformation_report.ERROR)}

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
        yield parameters.source_unit(tr("Unit before"), tr("The unit of from_north and from_east."))
        planes = system_options("none", "other", keep=is_single_plane)
        help_text = tr("For the NTv2 grid, and to compare the fit with the national shift.")
        yield from parameters.system("SOURCE", "System before", help_text, planes, advanced=True)
        help_text = tr("For the same, and to place the residuals on the map. The file remembers it.")
        yield from parameters.system("TARGET", "System after", help_text, planes, advanced=True)
        yield from parameters.columns("INPUT", "name", "block")
        output = QgsProcessingParameterFileDestination("OUTPUT", tr("Transformation file"), "JSON (*.json)")
        yield parameters.described(output, tr("The parameters, for the other tools of this plugin."))
        grid = QgsProcessingParameterFileDestination("NTV2", tr("NTv2 grid"), "NTv2 (*.gsb)", None, True, False)
        yield parameters.described(
            grid, tr("For PROJ, QGIS and other programs. It needs both systems, under Advanced.")
        )
        yield parameters.fit_residuals()
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("OUTLIER_COUNT", tr("Number of outliers"))

    def execute(self, job: Job) -> None:
        table = job.table("INPUT")
        model = job.choice("MODEL")
        tolerance = job.number("TOLERANCE")
        systems = [system and system.members[0] for system in map(job.optional_system, ("SOURCE", "TARGET"))]
        if job.wanted("NTV2") and model == "blocks":
            raise refusal("Blocks have no outlines here, so they make no NTv2 grid. Choose collocation, or skip NTV2.")
        if job.wanted("NTV2") and not all(system and system.is_plane for system in systems):
            raise refusal("NTV2 needs SOURCE and TARGET. Choose them under Advanced.")
        batch, points = self._read(job, table, model)
        names = batch.names()
        source = points.source
        target = points.target
        unit = points.unit
        _check_mirror(job.log, source, target, model)
        fitted = points.fit(model, tolerance, stage(job.log.progress, 0, 0.5))
        fit = fitted.fit
        nominal = _nominal_misses(job, points, systems)
        _warn_of_weak_points(job.log, fit, names, tolerance)
        if abs((scale := geodesy.local_fit.plane.apparent_scale(source * unit, target)) - 1) > 0.05:
            job.log.warn("The scale is {scale:.4f}. Check the unit before: one 간 is 1.8182 m.", scale=scale)
        statistics = {
            "points_used": int((~fit.outlier).sum()),
            "outliers": [names[row] for row in np.flatnonzero(fit.outlier)[:1000]],
            "tolerance_metres": tolerance,
            "sigma_metres": fit.sigma if fit.freedom else None,
        }
        job.outputs.write_text(
            "OUTPUT",
            geodesy.formats.transformation.dumps(
                fitted.transformation, statistics, systems[1].key if systems[1] else ""
            ),
        )
        job.results["OUTLIER_COUNT"] = int(fit.outlier.sum())
        values = transformation_report.residuals(fit) | {"outlier": fit.outlier, "sd_loo": fitted.errors}
        writer = job.layer(
            "RESIDUALS", POINT, systems[1], table, without=["sd_loo"] * (model in geodesy.local_fit.plane.MODELS)
        )
        north, east = transformation_report.arrow_columns(model)
        longest = charts.longest_usual(values[north], values[east], fit.outlier)
        writer.style = vector_styles.arrows(north, east, longest, " m", writer.name_field)
        writer.write(values, wkb.points(target[:, 1], target[:, 0]), batch.columns)
        if job.wanted("REPORT"):
            others = points.compare(model, fit, tolerance, stage(job.log.progress, 0.5, 0.8))
            job.write_report(transformation_report.build(points, model, fitted, others, nominal, names, tolerance))
        if job.wanted("NTV2"):
            _write_grid(job, fitted.transformation, *filter(None, systems))

    @staticmethod
    def _read(job: Job, table: Table, model: str) -> tuple[Batch, CommonPoints]:
        """The usable rows. Blocks are read for any model, so that the report can compare them."""
        sides = table.need("from_north", "from_east", "to_north", "to_east")
        column = table.need("block")[0] if model == "blocks" else table.likeliest("block")
        batch = table.read_all(geodesy.local_fit.check_count if model == "collocation" else None)
        points = np.column_stack([batch.lengths(side) for side in sides])
        blocks = [] if column is None else batch.texts(column, required=model == "blocks")
        rejects = job.rejects(table)
        keep = rejects.sift(batch)
        rejects.finish()
        return batch.usable_rows(), CommonPoints(
            source=points[keep, :2],
            target=points[keep, 2:],
            unit=geodesy.local_fit.plane.UNITS[job.choice("SOURCE_UNIT")],
            blocks=list(compress(blocks, keep)),
        )
