"""Least-squares adjustment of levelled height differences."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....geodesy.messages import mark, tr
from ....tool import parameters
from ....tool.base import Tool
from ....tool.job import Job
from ..common import parameters as common
from ..common import regulation
from ..common.finish import finish
from .adjust import adjust
from .forms import build_forms
from .layers import COLUMNS, write_layers
from .limits import LIMITS
from .read import ROLES
from .report import build_report


class AdjustLevels(Tool):
    """Adjusts a table of height differences, and writes heights, misclosures, the report and the forms."""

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
    COLUMNS = COLUMNS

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
            optional=True,
        )
        yield regulation.class_parameter()
        yield parameters.table(
            "STATIONS",
            "GNSS stations",
            "Positions and h_ell to join to the result by name. With no known points, the result keeps the mean of "
            "their h_ortho.",
            optional=True,
        )
        yield from common.job_names()
        yield from regulation.limit_parameters(LIMITS)
        help_text = tr("For runs without sd_dh. Empty takes 1, 2, 4 or 8 mm, by the class.")
        yield parameters.number(
            "SIGMA_KM", "Error of a run of 1 km (mm)", help_text, within=(0.001, 1e6), advanced=True
        )
        yield from parameters.columns("OBSERVATIONS", *ROLES)
        yield from common.control_columns("name", "h_ortho", "sd_up")
        yield from common.station_columns(tr("GNSS stations"))
        yield parameters.packed()
        yield parameters.layer_output("OUTPUT", "Adjusted heights", "Heights and their standard deviations, in metres.")
        yield from common.line_outputs()
        yield from common.last_outputs(tr("The heights, and the 정확도 관리표 in the columns of annex 7."))

    def execute(self, job: Job) -> None:
        finish(job, adjust(job), write_layers, build_forms, build_report)
