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


def name_parameters() -> Iterator[Any]:
    """Yield the two parameters by which the user overrules what is decided of reused names."""
    yield parameters.text(
        "SAME_NAMES",
        "Names that are one place",
        "Names that are the same point wherever a book uses them, separated by commas, such as TP3, 10*. To join "
        "different spellings, write RP1=rp1. If empty, the tool decides from the heights, and says what it decided.",
        advanced=True,
    )
    yield parameters.text(
        "SEPARATE_NAMES",
        "Names that are several places",
        "Names that are another point each time a book comes to them, separated by commas, such as A, TP*.",
        advanced=True,
    )


class AdjustLevels(Tool):
    """Adjusts books, levels' files or height differences, and writes heights, misclosures, the report and the forms."""

    ID = "adjustlevels"
    GROUP = "terrestrial"
    TITLE = mark("Adjust levelling")
    HELP = mark(
        "Adjusts levelling by least squares, from staff books (야장), the files of Trimble DiNi and Leica digital "
        "levels, or a table of height differences. Each height difference is weighted by its length, or by its "
        "standard deviation if you give one. Out-and-back differences and the misclosures of loops and of "
        "routes between bench marks are compared with the limits of the public survey regulation (공공측량 작업규정). "
        "A blunder or a wrong bench mark is reported, but nothing is left out automatically.\n"
        "If you give GNSS stations, their positions and ellipsoidal heights are joined to the result by name. The "
        "result can then be used as the levelled points of “Fit a geoid”."
    )
    KEYWORDS = "levelling,leveling,height,bench mark,least squares,staff book,digital level,dini,leica,gsi"
    KEYWORDS += ",수준측량,수준망,수준점,고저차,왕복차,환폐합차,표고,공공수준점,야장,기고식,승강식,고차식,전자레벨"
    # The dialog preselects a layer that has these columns. "-w_max" rules out the residuals of an earlier run.
    PRESELECT = {"OBSERVATIONS": ("from to dh -w_max",)}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield from parameters.tables(
            "OBSERVATIONS",
            "Staff book, level's file or height differences",
            "A staff book as CSV or Excel, or a digital level's M5 or GSI file. Or a table with the columns from, to "
            "and dh (the height difference), and either length or sd_dh (its standard deviation), all in metres. Give "
            "a return run as a row of its own, or in a column dh_back.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "A table of bench marks with the columns name and h_ortho. A point with a standard deviation in sd_up, in "
            "metres, is weighted instead of fixed. Without known points, a book starts from its own first height, and "
            "a table of height differences is adjusted as a free network.",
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
        yield from name_parameters()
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
                "The adjusted heights, the accuracy form (정확도 관리표) with the columns of annex 7 of the public "
                "survey regulation, and the computed staff book (야장) if there are readings."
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
