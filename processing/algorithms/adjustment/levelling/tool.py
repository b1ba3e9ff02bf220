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
from .columns import COLUMNS, ROLES
from .limits import LIMITS


class AdjustLevels(Tool):
    """Adjusts a table of height differences, and writes heights, misclosures, the report and the forms."""

    ID = "adjustlevels"
    GROUP = "terrestrial"
    TITLE = mark("Adjust levelling")
    HELP = mark(
        "Adjusts a levelling network by least squares. Each height difference is weighted by the length of its run, "
        "or by its standard deviation if you give one. Out-and-back differences and the misclosures of loops and of "
        "routes between bench marks are compared with the limits of the public survey regulation (공공측량 작업규정). "
        "A blunder or a wrong bench mark is reported, but nothing is left out automatically.\n"
        "If you give GNSS stations, their positions and ellipsoidal heights are joined to the result by name. The "
        "result can then be used as the levelled points of “Fit a geoid”."
    )
    KEYWORDS = "levelling,leveling,height,bench mark,least squares"
    KEYWORDS += ",수준측량,수준망,수준점,고저차,왕복차,환폐합차,표고,공공수준점"
    # The dialog preselects a layer that has these columns. "-w_max" rules out the residuals of an earlier run.
    PRESELECT = {"OBSERVATIONS": ("from to dh -w_max",)}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "OBSERVATIONS",
            "Height differences",
            "A table with the columns from, to and dh (the height difference), and either length or sd_dh (its "
            "standard deviation), all in metres. Give a return run as a row of its own, or in a column dh_back.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "A table of bench marks with the columns name and h_ortho. A point with a standard deviation in sd_up, in "
            "metres, is weighted instead of fixed. Without known points, the network is adjusted as a free network.",
            optional=True,
        )
        yield regulation.class_parameter()
        yield parameters.table(
            "STATIONS",
            "GNSS stations",
            "Stations whose positions and ellipsoidal heights (h_ell) are joined to the result by name. If there are "
            "no known points, the adjusted heights are shifted to keep the mean of these stations' h_ortho.",
            optional=True,
        )
        yield from common.job_names()
        yield from regulation.limit_parameters(LIMITS)
        help_text = tr(
            "The standard deviation of 1 km of one-way levelling, used for runs without sd_dh. If empty, it is 1, 2, "
            "4 or 8 mm for classes 1 to 4."
        )
        yield parameters.number(
            "SIGMA_KM", "Error of a run of 1 km (mm)", help_text, within=(0.001, 1e6), advanced=True
        )
        yield from parameters.columns("OBSERVATIONS", *ROLES)
        yield from common.control_columns("name", "h_ortho", "sd_up")
        yield from common.station_columns(tr("GNSS stations"))
        yield parameters.packed()
        yield parameters.layer_output("OUTPUT", "Adjusted heights", "Heights and their standard deviations, in metres.")
        yield from common.line_outputs()
        yield from common.last_outputs(
            tr(
                "The adjusted heights, and the accuracy form (정확도 관리표) with the columns of annex 7 of the "
                "public survey regulation."
            )
        )

    def execute(self, job: Job) -> None:
        # Imported only for a run, since this module is loaded whenever QGIS starts.
        from ..common.finish import finish
        from .adjust import adjust
        from .forms import build_forms
        from .layers import write_layers
        from .report import build_report

        finish(job, adjust(job), write_layers, build_forms, build_report)
