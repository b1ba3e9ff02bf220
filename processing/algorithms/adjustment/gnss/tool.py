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
from ..common.finish import finish
from .adjust import adjust
from .forms import build_forms
from .layers import COLUMNS, write_layers
from .limits import limit_parameters
from .report import build_report


class AdjustNetwork(Tool):
    """Adjusts GNSS vectors in three dimensions, and writes coordinates, misclosures, the report and the forms."""

    ID = "adjustnetwork"
    GROUP = "gnss"
    TITLE = mark("Adjust a network")
    HELP = mark(
        "Adjusts GNSS vectors in three dimensions by least squares, from known points to the sheets that are handed "
        "in. Give the known points as they are published: a name, X, Y and an orthometric height, with a geoid.\n"
        "It first holds one point, to test the vectors and then each known point, and names what is wrong or "
        "unchecked. Then it holds all the control. Nothing is left out by itself. Loops, repeats and misfits are set "
        "beside the limits of the public survey regulation, which are under Advanced."
    )
    KEYWORDS = "gps,gnss,least squares,loop,misclosure,ellipse,망조정,망평균,최소제곱,환폐합차,오차타원,기선"
    KEYWORDS += ",control,기지점,공공기준점,성과표,정확도관리표,망도"
    PRESELECT = {"BASELINES": ("from to dx -v_north -dist_wgs",)}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "BASELINES", "Baselines", "from, to, dx, dy and dz, and perhaps cxx to czz in square metres."
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "name; north and east, lat and lon, or geocentric; and h_ortho or h_ell. A row may have only a position or "
            "only a height. sd_horiz and sd_up, in metres, weight it.",
            optional=True,
        )
        yield from point_lists.control_source()
        yield parameters.raster(
            "GEOID", "Geoid", "For orthometric heights, of the known points and the result.", optional=True
        )
        grids = system_options("none", keep=is_single_plane)
        yield parameters.choice("GRID", "Grid of the result", "Adds north and east in a plane system.", grids)
        yield shared.stations_parameter(optional=True)
        yield parameters.text(
            "FIXED",
            "Fixed stations",
            "Names apart by commas. Empty holds all the known points, or without those the first station. Known points "
            "that are left out of the list are only checked.",
        )
        yield from common.job_names()
        yield from limit_parameters()
        model_help = tr("For vectors without a covariance, each component's σ is mm + ppm.")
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
        yield from common.last_outputs(tr("The 성과표 and the 정확도 관리표, in the columns of annexes 41, 13 and 4."))

    def execute(self, job: Job) -> None:
        finish(job, adjust(job), write_layers, build_forms, build_report)
