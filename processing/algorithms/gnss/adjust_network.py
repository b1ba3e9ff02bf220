"""Least-squares adjustment of a network of GNSS vectors."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from .... import geodesy
from ....geodesy.arrays import stage
from ....geodesy.messages import listing, mark, refusal, tr
from ...base.log import Log
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from . import adjustment_layers as layers
from . import adjustment_report, shared
from .network import Network, read_network


def _held(job: Job, network: Network) -> list[int]:
    placed = {name: at for at, name in enumerate(network.names) if np.isfinite(network.xyz[at, 0])}
    wanted = list(dict.fromkeys(filter(None, map(str.strip, job.text("FIXED").split(",")))))
    unknown = [name for name in wanted if name not in placed]
    if not placed:
        raise refusal("No station of the network has coordinates. Give them for at least one.")
    if unknown:
        raise refusal(
            "FIXED names {unknown}, but a fixed station needs coordinates and a usable baseline. Choose from: {known}.",
            unknown=listing(unknown),
            known=listing(list(placed), most=30),
        )
    if not wanted:
        wanted = list(placed)[:1]
        job.log.warn(
            "No station is fixed, so the network is minimally constrained at {name}. Its position is only as "
            "good as that station's.",
            name=wanted[0],
        )
    return [placed[name] for name in wanted]


def _diagnose(log: Log, network: Network, result: geodesy.network.Adjustment) -> None:
    passed, verdict = adjustment_report.global_test(result)
    (log.info if passed else log.warn)(verdict)
    if len(result.parts) > 1:
        parts = [f"[{listing([network.names[at] for at in part])}]" for part in result.parts]
        log.warn(
            "The network is disconnected, and each part rests on its own fixed stations: {parts}.", parts=listing(parts)
        )
    if result.outliers:
        lines = [f"{network.line_name(at)} ({network.baselines.place(at)})" for at in result.outliers]
        log.warn(f"{tr('Outliers, the worst first')}: {listing(lines)}.")
    for group in result.alike:
        lines = list(map(network.line_name, group))
        log.warn(
            "The blunder could be in any of {lines}. Observe another baseline to tell which.", lines=listing(lines)
        )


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
    SUITS = {"STATIONS": ("name x_ecef", "name h_ell"), "BASELINES": ("from to dx",)}
    COLUMNS = layers.COLUMNS

    def define(self) -> Iterator[Any]:
        yield shared.stations_parameter()
        yield parameters.table(
            "BASELINES", "Baselines", "from, to, dx, dy and dz, and perhaps cxx to czz in square metres."
        )
        yield parameters.text("FIXED", "Fixed stations", "Names apart by commas. Empty holds only the first station.")
        model_help = tr("For vectors without a covariance, each component's σ is mm + ppm.")
        yield parameters.number("SIGMA_MM", "Constant error (mm)", model_help, 5.0, (0, 1e6), True)
        yield parameters.number("SIGMA_PPM", "Proportional error (ppm)", model_help, 1.0, (0, 1e6), True)
        help_text = tr("Empty chooses a factor that suits the network.")
        yield parameters.number("EXAGGERATION", "Ellipse exaggeration", help_text, within=(0, 1e9), advanced=True)
        yield from shared.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", *shared.COVARIANCES)
        yield parameters.layer_output(
            "OUTPUT", "Adjusted stations", "Coordinates and their standard deviations, in metres."
        )
        yield parameters.layer_output(
            "RESIDUALS", "Residuals", "Adjusted vectors with their residuals and tests.", parameters.LINES, True
        )
        help_text = tr("At 95%, enlarged by the factor that the legend states.")
        yield parameters.layer_output("ELLIPSES", "Error ellipses", help_text, parameters.POLYGONS, True)
        yield parameters.layer_output(
            "LOOPS", "Loops", "Misclosures of short loops and repeated baselines.", parameters.LINES, True
        )
        yield parameters.rejected()
        yield parameters.report()
        yield QgsProcessingOutputNumber("DOF", tr("Degrees of freedom"))
        yield QgsProcessingOutputNumber("VTPV", "vᵀPv")

    def execute(self, job: Job) -> None:
        network = read_network(job)
        held = _held(job, network)
        progress = job.log.progress
        result = geodesy.network.adjust(network.names, network.xyz, held, network.vectors, stage(progress, 0, 0.8))
        job.results.update(DOF=result.freedom, VTPV=result.vtpv)
        _diagnose(job.log, network, result)
        loops = []
        if job.wanted("LOOPS") or job.wanted("REPORT"):
            loops = geodesy.loops.close_loops(len(network.names), network.vectors, stage(progress, 0.8, 0.9))
        layers.write_stations(job, network, result, held)
        layers.write_residuals(job, network, result)
        layers.write_ellipses(job, network, result)
        layers.write_loops(job, network.names, result, loops)
        if job.wanted("REPORT"):
            job.write_report(adjustment_report.build(network, result, held, loops))
