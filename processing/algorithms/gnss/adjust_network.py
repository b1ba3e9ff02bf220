"""Least-squares adjustment of a network of GNSS vectors."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
)

from .... import geodesy
from ....geodesy import datums
from ....geodesy.arrays import stage
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, listing, mark, tr
from ...base import crs
from ...outputs import rasters
from ...outputs.layers import LINE, POINT, POLYGON, LayerWriter
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from . import adjustment_report as adjustment
from .network import Network, read_network
from .stations import COVARIANCES, lines_between, missing_ends

if TYPE_CHECKING:
    from ....geodesy.loops import Loop
    from ....geodesy.network import Adjustment


class AdjustNetwork(Tool):
    ID = "adjustnetwork"
    TITLE = mark("Adjust a network")
    HELP = mark(
        "Adjusts GNSS vectors in three dimensions by least squares with their full covariances, holding the fixed "
        "stations. With none fixed, the network is minimally constrained. Stations need no coordinates unless they "
        "are fixed.\n"
        "It gives loop misclosures, the global χ² test, standardised residuals and 95% error ellipses. Outliers are "
        "named but stay in the adjustment. It takes up to 3,000 stations."
    )
    KEYWORDS = "gps,gnss,least squares,loop,misclosure,ellipse,망조정,망평균,최소제곱,환폐합차,오차타원,기선"

    def define(self) -> Iterator[Any]:
        yield parameters.stations()
        yield parameters.table(
            "BASELINES", tr("Baselines"), tr("from, to, dx, dy and dz, and perhaps cxx to czz in square metres.")
        )
        yield parameters.text(
            "FIXED", tr("Fixed stations"), tr("Names apart by commas. Empty holds only the first station.")
        )
        model_help = tr("For vectors without a covariance, each component's σ is mm + ppm.")
        yield parameters.number("SIGMA_MM", tr("Constant error (mm)"), model_help, 5.0, 0, 1e6, True)
        yield parameters.number("SIGMA_PPM", tr("Proportional error (ppm)"), model_help, 1.0, 0, 1e6, True)
        yield parameters.number(
            "EXAGGERATION",
            tr("Ellipse exaggeration"),
            tr("Empty chooses a factor that suits the network."),
            None,
            0,
            1e9,
            True,
        )
        yield from parameters.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", *COVARIANCES)
        yield parameters.layer_output(
            "OUTPUT", tr("Adjusted stations"), tr("Coordinates and their standard deviations, in metres.")
        )
        yield parameters.layer_output(
            "RESIDUALS", tr("Residuals"), tr("Adjusted vectors with their residuals and tests."), parameters.LINES, True
        )
        yield parameters.layer_output(
            "ELLIPSES",
            tr("Error ellipses"),
            tr("At 95%, enlarged by the factor that the legend states."),
            parameters.POLYGONS,
            True,
        )
        yield parameters.layer_output(
            "LOOPS", tr("Loops"), tr("Misclosures of short loops and repeated baselines."), parameters.LINES, True
        )
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("DOF", tr("Degrees of freedom"))
        yield QgsProcessingOutputNumber("VTPV", "vᵀPv")

    def execute(self, job: Job) -> None:
        network = read_network(job)
        names, vectors, held = network.names, network.vectors, self._held(job, network)
        result = geodesy.network.adjust(names, network.xyz, held, vectors, stage(job.progress, 0, 0.8))
        job.outputs.results.update(DOF=result.freedom, VTPV=result.vtpv)
        passed, verdict = adjustment.global_test(result)
        (job.info if passed else job.warn)(verdict)
        if len(result.parts) > 1:
            parts = [f"[{listing([names[at] for at in part])}]" for part in result.parts]
            job.warn(
                tr(
                    "The network is disconnected, and each part rests on its own fixed stations: {parts}.",
                    parts=listing(parts),
                )
            )
        if result.outliers:
            lines = [
                f"{names[vectors.start[at]]}–{names[vectors.end[at]]} ({network.baselines.place(at)})"
                for at in result.outliers
            ]
            job.warn(f"{tr('Outliers, the worst first')}: {listing(lines)}.")
        for group in result.alike:
            lines = [f"{names[vectors.start[at]]}–{names[vectors.end[at]]}" for at in group]
            job.warn(
                tr(
                    "The blunder could be in any of {lines}. Observe another baseline to tell which.",
                    lines=listing(lines),
                )
            )
        wanted = job.outputs.wanted("LOOPS") or job.outputs.wanted("REPORT")
        loops = geodesy.loops.close_loops(len(names), vectors, stage(job.progress, 0.8, 0.9)) if wanted else []
        self._write_stations(job, network, result, held)
        self._write_residuals(job, network, result)
        self._write_ellipses(job, network, result)
        self._write_loops(job, names, result, loops)
        if job.outputs.wanted("REPORT"):
            adjustment.write(job, result, names, held, vectors, loops)

    @staticmethod
    def _held(job: Job, network: Network) -> list[int]:
        placed = {name: at for at, name in enumerate(network.names) if np.isfinite(network.xyz[at, 0])}
        wanted = list(dict.fromkeys(filter(None, map(str.strip, job.text("FIXED").split(",")))))
        unknown = [name for name in wanted if name not in placed]
        if not placed:
            raise GeodesyError(tr("No station of the network has coordinates. Give them for at least one."))
        if unknown:
            raise GeodesyError(
                tr(
                    "FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: "
                    "{known}.",
                    unknown=listing(unknown),
                    known=listing(list(placed), most=30),
                )
            )
        if not wanted:
            wanted = list(placed)[:1]
            job.warn(
                tr(
                    "No station is fixed, so the network is minimally constrained at {name}. Its position is only as "
                    "good as that station's.",
                    name=wanted[0],
                )
            )
        return [placed[name] for name in wanted]

    @staticmethod
    def _write_stations(job: Job, network: Network, result: Adjustment, held: list[int]) -> None:
        (lat, lon, height), table, deviations = (
            WGS84.from_geocentric(result.xyz),
            network.stations,
            geodesy.network.standard_deviations,
        )
        numbers = [
            *result.xyz.T,
            lat,
            lon,
            height,
            *deviations(result.local_covariance()).T,
            *deviations(result.covariance).T,
        ]
        titles = (
            "x_ecef",
            "y_ecef",
            "z_ecef",
            "lat",
            "lon",
            "h_ell",
            "sd_north",
            "sd_east",
            "sd_up",
            "sd_x",
            "sd_y",
            "sd_z",
        )
        columns: dict[str, Any] = {"name": network.names}
        if table.headers[table.name_column or 0] == "name" and not table.fields[table.name_column or 0].isNumeric():
            columns.clear()  # the input's own column serves
        added = {**dict.fromkeys(columns, str), **dict.fromkeys(titles, float), "fixed": bool}
        writer = LayerWriter(job, "OUTPUT", added, POINT, crs.qgis_crs(datums.WGS84), table)
        writer.style = vector_styles.stations("name")
        writer.write(
            [*network.station_columns, *columns.values(), *numbers, np.isin(np.arange(len(lat)), held)],
            wkb.points(lon, lat),
        )

    @staticmethod
    def _write_residuals(job: Job, network: Network, result: Adjustment) -> None:
        (start, end, _, _), batch = network.vectors, network.baselines
        ends = {
            side: [network.names[at] for at in (start if side == "from" else end)] for side in missing_ends(batch.table)
        }
        numbers = dict(zip(("dx", "dy", "dz"), (result.xyz[end] - result.xyz[start]).T))
        for letter, values in (("v", result.residuals), ("w", result.standardised), ("r", result.redundancy)):
            numbers |= {f"{letter}_{axis}": column for axis, column in zip(("north", "east", "up"), values.T)}
        numbers["w_max"] = np.fmax.reduce(np.abs(result.standardised), axis=1)
        added = {**dict.fromkeys(ends, str), **dict.fromkeys(numbers, float), "outlier": bool}
        writer = LayerWriter(job, "RESIDUALS", added, LINE, crs.qgis_crs(datums.WGS84), batch.table)
        writer.style = vector_styles.significance
        outlier = np.isin(np.arange(len(start)), result.outliers)
        writer.write(
            [*batch.columns, *ends.values(), *numbers.values(), outlier], lines_between(result.xyz, start, end)
        )

    @staticmethod
    def _write_ellipses(job: Job, network: Network, result: Adjustment) -> None:
        major, minor, azimuth = geodesy.network.error_ellipses(result.local_covariance())
        typical = np.median(np.linalg.norm(network.vectors.difference, axis=1))
        factor = job.optional_number("EXAGGERATION") or rasters.round_step(
            max(1.0, 0.08 * typical / max(major.max(), 1e-4))
        )
        job.info(tr("95% error ellipse, enlarged {factor:,.0f} times", factor=factor))
        lat, lon = geodesy.network.ellipse_outlines(result.xyz, major * factor, minor * factor, azimuth)
        added = {"name": str, **dict.fromkeys(("semi_major", "semi_minor", "azimuth", "exaggerate"), float)}
        writer = LayerWriter(job, "ELLIPSES", added, POLYGON, crs.qgis_crs(datums.WGS84))
        writer.style = vector_styles.ellipses(factor)
        writer.write(
            [network.names, major, minor, azimuth, np.full(len(major), factor)],
            wkb.lines(lon, lat, closed=True),
            keep=major > 0,
        )

    @staticmethod
    def _write_loops(job: Job, names: list[str], result: Adjustment, loops: list[Loop]) -> None:
        added = {"stations": str, "vectors": int, "length": float, "misclos_mm": float, "ppm": float}
        writer = LayerWriter(job, "LOOPS", added, LINE, crs.qgis_crs(datums.WGS84))
        writer.style = vector_styles.loops
        lat, lon, _ = WGS84.from_geocentric(result.xyz)
        rows = [
            [
                "–".join(names[at] for at in loop.stations),
                len(loop.stations) - 1,
                loop.length,
                1000 * loop.misclosure,
                loop.ppm,
            ]
            for loop in loops
        ]
        writer.write(
            list(zip(*rows)), [wkb.lines(lon[None, loop.stations], lat[None, loop.stations])[0] for loop in loops]
        )
