"""Least-squares adjustment of levelled height differences."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....geodesy.messages import mark, tr
from ....outputs import columns
from ....outputs.columns import metres, number
from ....tool import parameters
from ....tool.base import Tool
from ....tool.job import Job
from ..common import book_layers, control_check, network_layers, points, regulation
from . import level_book, level_papers, levelling


class AdjustLevels(Tool):
    ID = "adjustlevels"
    GROUP = "terrestrial"
    TITLE = mark("Adjust levelling")
    HELP = mark(
        "Adjusts levelled height differences by least squares, weighted by their length or a stated error. "
        "Out-and-back differences, routes between bench marks and loops are set beside the limits of the public survey "
        "regulation, and a blunder or a wrong bench mark is named. Nothing is left out by itself.\n"
        "Given GNSS stations, the result takes their positions and ellipsoidal heights by name, and serves as the "
        "levelled points of “Fit a geoid”."
    )
    KEYWORDS = "levelling,leveling,height,bench mark,least squares"
    KEYWORDS += ",수준측량,수준망,수준점,고저차,왕복차,환폐합차,표고,공공수준점"
    PRESELECT = {"OBSERVATIONS": ("from to dh -w_max",)}
    COLUMNS = {
        "OUTPUT": (
            columns.NAME,
            columns.ORTHOMETRIC_HEIGHT._replace(decimals=4),
            network_layers.LOCAL_ERRORS[2],
            network_layers.FIXED,
            columns.ELLIPSOIDAL_HEIGHT._replace(meaning="from `STATIONS`"),
        ),
        "RESIDUALS": (
            metres("v_up", "vU", "adjusted minus observed, from `from` to `to`; of the worse run if there are two", 4),
            number("w_up", "wU", "", 2, "standardised residual"),
            number("r_up", "rU", "", 2, "redundancy number"),
            *book_layers.ROW_TESTS,
        ),
        "LOOPS": (
            network_layers.STATIONS,
            book_layers.KIND._replace(meaning="`route` between known points, `loop`, or `repeat` for out and back"),
            network_layers.LENGTH,
            network_layers.MISCLOSURE,
            network_layers.LIMIT,
            network_layers.OVER_LIMIT,
        ),
        "CONTROL_CHECK": book_layers.control_columns("up"),
    }

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "OBSERVATIONS",
            "Height differences",
            "from, to and dh, with length or sd_dh, in metres. A run back is a row of its own, or a column dh_back.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "name and h_ortho; sd_up, in metres, weights a row. With none, the network is free.",
            True,
        )
        yield regulation.class_parameter()
        yield parameters.table(
            "STATIONS",
            "GNSS stations",
            "Positions and h_ell to join to the result by name. With no known points, the result keeps the mean of "
            "their h_ortho.",
            True,
        )
        yield from control_check.job_parameters()
        yield from regulation.limit_parameters(levelling.LIMITS)
        help_text = tr("For runs without sd_dh. Empty takes 1, 2, 4 or 8 mm, by the class.")
        yield parameters.number("SIGMA_KM", "Error of a run of 1 km (mm)", help_text, None, (0.001, 1e6), True)
        yield from parameters.columns("OBSERVATIONS", *level_book.ROLES)
        yield from parameters.columns(
            "CONTROL", "name", "h_ortho", "sd_up", prefix="CONTROL_", owner=tr("Known points")
        )
        yield from points.station_parameters(tr("GNSS stations"))
        yield parameters.packed()
        yield parameters.layer_output("OUTPUT", "Adjusted heights", "Heights and their standard deviations, in metres.")
        yield from book_layers.line_outputs()
        yield from control_check.outputs()
        yield from control_check.last_outputs(tr("The heights, and the 정확도 관리표 in the columns of annex 7."))

    def execute(self, job: Job) -> None:
        done = levelling.adjust(job)
        done.work.tell("sd_up")
        levelling.write_layers(done)
        if job.wanted("SHEET"):
            job.write_forms(level_papers.forms(done))
        if job.wanted("REPORT"):
            job.write_report(level_papers.report(done))
