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
from .columns import COLUMNS, ROLES
from .limits import LIMITS


def _is_survey_grid(entry: SystemOrFamily) -> bool:
    """Return whether the reductions can handle a system: one transverse Mercator zone with a scale factor near 1."""
    projection = entry.projection if isinstance(entry, System) else None
    return isinstance(projection, Transverse) and abs(projection.scale_factor - 1) < 0.001


class AdjustSurvey(Tool):
    """Adjusts a field book on the plane or in space, and writes the points, their checks, the report and the forms."""

    ID = "adjustsurvey"
    GROUP = "terrestrial"
    TITLE = mark("Adjust a traverse")
    HELP = mark(
        "Adjusts a total station survey by least squares: a traverse, a network of them, an intersection or a "
        "resection. Give it the instrument's raw files, or a typed field book of angles, sets of directions, bearings "
        "and distances. The two faces and the rounds are meaned and checked, and side shots are computed with their "
        "heights and codes. New points need no approximate coordinates. If you choose a grid, distances and directions "
        "are first reduced to it.\n"
        "The misclosures in position of routes and loops are compared with the limits that the public survey "
        "regulation (공공측량 작업규정) sets for your class of survey. It sets none for angular misclosures, so in "
        "every class these are compared with 20″·√n for n angles, the limit for a first-class traverse in the "
        "cadastral survey rules (지적측량 시행규칙, article 14). A blunder or a wrong known point is reported, but "
        "nothing is left out automatically."
    )
    KEYWORDS = "total station,triangulation,trilateration,resection,intersection,field book,least squares,misclosure"
    KEYWORDS += ",트래버스,다각측량,도근점,공공기준점,토털스테이션,야장,삼각망,교회법,망조정,폐합차"
    KEYWORDS += ",raw,sdr,gsi,gts,jxl,rw5,side shot,3d,광파기,세부측량,현황측량,삼각수준,배각차,관측차"
    # The dialog preselects a layer that has these columns. "-w_max" rules out the residuals of an earlier run.
    PRESELECT = {"OBSERVATIONS": tuple(f"station target {kind} -w_max" for kind in ("angle", "direction", "zenith"))}
    COLUMNS = COLUMNS

    def define(self) -> Iterator[Any]:
        yield from parameters.tables(
            "OBSERVATIONS",
            "Field book or total station's file",
            "A raw file of a Sokkia, Leica, Topcon, Nikon, Trimble or Carlson instrument. Or a table with the columns "
            "station and target, and any of these observations: angle (with the backsight in back), direction, "
            "bearing, distance (horizontal), or slope (with the zenith angle in zenith). To weight a row, give its "
            "standard deviations in sd_angle, in arc seconds, and sd_dist, in metres.",
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "A table with the columns name, north and east, or an instrument's file of coordinates. For heights and "
            "for reductions to a grid, add h_ortho or h_ell; a row may have only a height. A point with a standard "
            "deviation in sd_horiz or sd_up, in metres, is weighted instead of fixed. Without known points, the "
            "coordinates in the instrument's file are used, or else the network is adjusted as a free network.",
            optional=True,
        )
        grids = system_options("none", keep=_is_survey_grid)
        yield parameters.choice(
            "GRID",
            "Grid of the result",
            "The plane system that the observations are reduced to. With “None”, the network is computed on a simple "
            "plane, with no reductions for height or projection.",
            grids,
        )
        yield parameters.raster(
            "GEOID",
            "Geoid",
            "Converts orthometric heights to ellipsoidal heights, so that distances can be reduced to the ellipsoid.",
            optional=True,
        )
        yield regulation.class_parameter()
        yield parameters.table(
            "STATIONS",
            "Rough coordinates and heights",
            "Gives the heights of new points, and approximate coordinates for any point that the observations alone "
            "would allow in two positions. If there are no known points, the free network is fitted to these "
            "coordinates.",
            optional=True,
            advanced=True,
        )
        yield parameters.choice(
            "MODEL",
            "Kind of adjustment",
            "On the plane, the heights come from a second adjustment, as the regulation has it. In space, slope "
            "distances, zenith angles and directions are adjusted together, which suits steep and plumb sights and "
            "GNSS baselines.",
            {"plane": tr("On the plane, then the heights"), "spatial": tr("In space (3D)")},
            advanced=True,
        )
        yield parameters.table(
            "BASELINES",
            "Baselines",
            "GNSS vectors to adjust together with the field book, in space. The table is that of “Adjust a network”.",
            optional=True,
            advanced=True,
        )
        yield parameters.text(
            "SAME_NAMES",
            "Names that are one place",
            "Joins two names of one point, as when a loop closes on K1 as K1A: write K1=K1A. Separate entries by "
            "commas.",
            advanced=True,
        )
        yield from common.job_names()
        yield from regulation.limit_parameters(LIMITS)
        help_text = tr(
            "The standard deviation of an angle, a direction or a bearing that has no sd_angle. A bearing without "
            "sd_angle is held fixed instead if it goes to a reference mark: an unknown point that is sighted from one "
            "station, with no distance, and never occupied."
        )
        yield parameters.number(
            "SIGMA_ANGLE", "Angular error (″)", help_text, default=5.0, within=(0.001, 1e6), advanced=True
        )
        help_text = tr(
            "Used for distances without sd_dist. The standard deviation is the constant error (mm) plus the "
            "proportional error (ppm of the distance)."
        )
        yield parameters.number(
            "SIGMA_MM", "Constant error (mm)", help_text, default=3.0, within=(0.001, 1e6), advanced=True
        )
        yield parameters.number(
            "SIGMA_PPM", "Proportional error (ppm)", help_text, default=2.0, within=(0, 1e6), advanced=True
        )
        help_text = tr("The standard deviation of the instrument's height minus the target's, as they are taped.")
        yield parameters.number(
            "SIGMA_HEIGHTS", "Error of the taped heights (mm)", help_text, default=5.0, within=(0, 1e6), advanced=True
        )
        help_text = tr(
            "The orthometric height of the site. It is used to reduce the distances if no point has a height."
        )
        yield parameters.number(
            "HEIGHT", "Height of the site (m)", help_text, within=common.EARTH_HEIGHTS, advanced=True
        )
        help_text = tr(
            "Corrects zenith angles for refraction; 0.13 is usual on long lines. Refraction cancels out on a line "
            "that is measured from both ends. With 1, the earth is taken as flat."
        )
        yield parameters.number(
            "REFRACTION", "Coefficient of refraction", help_text, default=0.0, within=(-5, 5), advanced=True
        )
        yield common.exaggeration()
        yield from parameters.columns("OBSERVATIONS", *ROLES)
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", owner=tr("Baselines"))
        yield parameters.packed()
        yield from point_lists.control_source(advanced=True)
        yield from common.control_columns("name", "north", "east", "zone", "h_ortho", "h_ell", "sd_horiz", "sd_up")
        yield from common.station_columns(tr("Rough coordinates and heights"))
        help_text = tr("Stations and side shots, with coordinates, heights, standard deviations and codes.")
        yield parameters.layer_output("OUTPUT", "Adjusted stations", help_text)
        yield from common.line_outputs()
        yield common.ellipses_output()
        yield from common.last_outputs(
            tr(
                "The result sheet (성과표) and the accuracy form (정확도 관리표), with the columns of annexes 41 and "
                "3 of the public survey regulation."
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
