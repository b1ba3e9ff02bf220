"""Least-squares adjustment of a network of GNSS vectors."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....geodesy.messages import mark, tr
from ....tool import parameters
from ....tool.base import Tool
from ....tool.choices import is_single_plane, system_options
from ....tool.job import Job
from ... import point_lists
from ...baselines import shared
from ...baselines.coordinates import GEOCENTRIC_ROLES
from ..common import parameters as common
from .columns import COLUMNS
from .limits import limit_parameters


class AdjustNetwork(Tool):
    """Adjusts GNSS vectors in three dimensions, and writes coordinates, misclosures, the report and the forms."""

    ID = "adjustnetwork"
    GROUP = "gnss"
    TITLE = mark("Adjust a network")
    HELP = mark(
        "Adjusts a network of GNSS baselines in three dimensions by least squares, and writes the result sheets to "
        "hand in. Give the known points as they are published, with a name, X, Y and an orthometric height, and give "
        "a geoid.\n"
        "The tool first fixes only one point, to test the baselines and each known point, and reports those that seem "
        "wrong. It also names any station that no redundant baseline checks. It then adjusts with all the known "
        "points held. No outlier is left out automatically. Loop misclosures, repeated baselines and the misfits of "
        "the known points are compared with the limits of the public survey regulation (공공측량 작업규정). You can "
        "change the limits under Advanced."
    )
    KEYWORDS = "gps,gnss,least squares,loop,misclosure,ellipse,망조정,망평균,최소제곱,환폐합차,오차타원,기선"
    KEYWORDS += ",control,기지점,공공기준점,성과표,정확도관리표,망도"
    # The dialog preselects a layer that has from, to and dx. A minus rules out a layer with that column, and so the
    # residuals or the reduced baselines of an earlier run.
    PRESELECT = {"BASELINES": ("from to dx -v_north -dist_wgs",)}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "BASELINES",
            "Baselines",
            "A table with the columns from, to, dx, dy and dz. The covariance columns cxx to czz, in square "
            "metres, are optional.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "A table with each point's name, position (north and east, lat and lon, or geocentric coordinates) and "
            "height (h_ortho or h_ell). A row may have only a position or only a height. A point with standard "
            "deviations in sd_horiz and sd_up, in metres, is weighted instead of fixed.",
            optional=True,
        )
        yield from point_lists.control_source()
        yield parameters.raster(
            "GEOID",
            "Geoid",
            "Converts the orthometric heights of the known points to ellipsoidal heights, and gives orthometric "
            "heights to the adjusted stations.",
            optional=True,
        )
        grids = system_options("none", keep=is_single_plane)
        yield parameters.choice("GRID", "Grid of the result", "Adds north and east in a plane system.", grids)
        yield shared.stations_parameter(optional=True)
        yield parameters.text(
            "FIXED",
            "Fixed stations",
            "The names of the stations to fix, separated by commas. If the list names some of the known points, those "
            "left out are checked but not held. If it is empty, all the known points are held; without known points, "
            "the first station with coordinates is fixed.",
        )
        yield from common.job_names()
        yield from limit_parameters()
        model_help = tr(
            "Used for vectors without a covariance. The standard deviation of each component is the constant error "
            "(mm) plus the proportional error (ppm of the length)."
        )
        yield parameters.number(
            "SIGMA_MM", "Constant error (mm)", model_help, default=5.0, within=(0, 1e6), advanced=True
        )
        yield parameters.number(
            "SIGMA_PPM", "Proportional error (ppm)", model_help, default=1.0, within=(0, 1e6), advanced=True
        )
        yield common.exaggeration()
        yield from shared.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", *shared.COVARIANCES)
        roles = "name", "north", "east", "zone", "h_ortho", "h_ell", "sd_horiz", "sd_up", *GEOCENTRIC_ROLES
        yield from common.control_columns(*roles)
        yield parameters.layer_output(
            "OUTPUT", "Adjusted stations", "Coordinates and their standard deviations, in metres."
        )
        yield parameters.layer_output(
            "RESIDUALS",
            "Residuals",
            "Adjusted vectors with their residuals and tests.",
            parameters.LINES,
            optional=True,
        )
        yield common.ellipses_output()
        yield parameters.layer_output(
            "LOOPS", "Loops", "Misclosures of short loops and repeated baselines.", parameters.LINES, optional=True
        )
        yield from common.last_outputs(
            tr(
                "The result sheet (성과표) and the accuracy form (정확도 관리표), with the columns of annexes 41, 13 "
                "and 4 of the public survey regulation."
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
