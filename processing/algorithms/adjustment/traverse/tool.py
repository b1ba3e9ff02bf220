"""Least-squares adjustment of a total station's angles and distances."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from .....geodesy.messages import mark, tr
from .....geodesy.projections import Transverse
from .....geodesy.systems import System, SystemOrFamily
from ....tool import parameters
from ....tool.base import Tool
from ....tool.choices import system_options
from ....tool.job import Job
from ... import point_lists
from ..common import parameters as common
from ..common import regulation
from ..common.finish import finish
from ..common.point_tables import EARTH_HEIGHTS
from .adjust import adjust
from .forms import build_forms
from .layers import COLUMNS, write_layers
from .limits import LIMITS
from .read import ROLES
from .report import build_report


def _is_survey_grid(entry: SystemOrFamily) -> bool:
    """Return whether a system is one transverse zone with a scale near one, which the reductions can handle."""
    projection = entry.projection if isinstance(entry, System) else None
    return isinstance(projection, Transverse) and abs(projection.scale_factor - 1) < 0.001


class AdjustSurvey(Tool):
    """Adjusts a field book on the plane, and writes coordinates, misclosures, the report and the forms."""

    ID = "adjustsurvey"
    GROUP = "terrestrial"
    TITLE = mark("Adjust a traverse")
    HELP = mark(
        "Adjusts a total station's angles, sets of directions, bearings and distances by least squares: a traverse, a "
        "network of them, an intersection or a resection. New points need no approximate coordinates. With a grid, "
        "distances and directions are first reduced to it.\n"
        "Routes and loops are set beside the limits of the public survey regulation, and a blunder or a wrong known "
        "point is named. Nothing is left out by itself."
    )
    KEYWORDS = "total station,triangulation,trilateration,resection,intersection,field book,least squares,misclosure"
    KEYWORDS += ",트래버스,다각측량,도근점,공공기준점,토털스테이션,야장,삼각망,교회법,망조정,폐합차"
    PRESELECT = {"OBSERVATIONS": tuple(f"station target {kind} -w_max" for kind in ("angle", "direction", "zenith"))}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "OBSERVATIONS",
            "Field book",
            "station and target, with any of: angle with back; direction; bearing; distance; slope with zenith. "
            "sd_angle, in arc seconds, and sd_dist, in metres, weight a row.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "name, north and east, and for a grid h_ortho or h_ell; a row may have only a height. sd_horiz, in metres, "
            "weights a row. With none, the network is free.",
            optional=True,
        )
        grids = system_options("none", keep=_is_survey_grid)
        yield parameters.choice(
            "GRID",
            "Grid of the result",
            "Observations are reduced to it. None is a plain plane, with no reductions.",
            grids,
        )
        yield parameters.raster("GEOID", "Geoid", "To bring orthometric heights to the ellipsoid.", optional=True)
        yield regulation.class_parameter()
        yield parameters.table(
            "STATIONS",
            "Rough coordinates and heights",
            "Heights of new points, and rough coordinates where the observations allow two places. With no known "
            "points, the free network is fitted to these.",
            optional=True,
            advanced=True,
        )
        yield from common.job_names()
        yield from regulation.limit_parameters(LIMITS)
        help_text = tr("Of an angle, a direction or a bearing without sd_angle.")
        yield parameters.number(
            "SIGMA_ANGLE", "Angular error (″)", help_text, default=5.0, within=(0.001, 1e6), advanced=True
        )
        help_text = tr("For distances without sd_dist, σ is mm + ppm.")
        yield parameters.number(
            "SIGMA_MM", "Constant error (mm)", help_text, default=3.0, within=(0.001, 1e6), advanced=True
        )
        yield parameters.number(
            "SIGMA_PPM", "Proportional error (ppm)", help_text, default=2.0, within=(0, 1e6), advanced=True
        )
        help_text = tr("Orthometric. It serves for the reductions if no point has a height.")
        yield parameters.number("HEIGHT", "Height of the site (m)", help_text, within=EARTH_HEIGHTS, advanced=True)
        help_text = tr("For zenith angles; 0.13 is usual on long lines. It cancels on a line measured from both ends.")
        yield parameters.number(
            "REFRACTION", "Coefficient of refraction", help_text, default=0.0, within=(-5, 5), advanced=True
        )
        yield common.exaggeration()
        yield from parameters.columns("OBSERVATIONS", *ROLES)
        yield parameters.packed()
        yield from point_lists.control_source(advanced=True)
        yield from common.control_columns("name", "north", "east", "zone", "h_ortho", "h_ell", "sd_horiz")
        yield from common.station_columns(tr("Rough coordinates and heights"))
        help_text = tr("Coordinates and their standard deviations, in metres.")
        yield parameters.layer_output("OUTPUT", "Adjusted stations", help_text)
        yield from common.line_outputs()
        yield common.ellipses_output()
        yield from common.last_outputs(tr("The 성과표 and the 정확도 관리표, in the columns of annexes 41 and 3."))

    def execute(self, job: Job) -> None:
        finish(job, adjust(job), write_layers, build_forms, build_report)
