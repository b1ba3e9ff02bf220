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
from ...baselines.coordinates import GEOCENTRIC
from ..common import control_check, network_layers
from . import accuracy, adjustment_report, diagnosis, forms
from . import adjustment_layers as layers
from .survey import Survey, adjust


def _sources(job: Job, survey: Survey) -> list[str]:
    """The receivers' files, if the baselines still name them, and then the files that were given."""
    table = survey.network.baseline_table
    batch = survey.network.baselines
    column = table.named("file")
    named = [] if column is None else batch.texts(column, required=False)
    return list(dict.fromkeys(filter(None, [*named, *(path.name for path in job.input_files())]))) or [table.title]


class AdjustNetwork(Tool):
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
    COLUMNS = layers.COLUMNS

    def define(self) -> Iterator[Any]:
        yield parameters.table(
            "BASELINES", "Baselines", "from, to, dx, dy and dz, and perhaps cxx to czz in square metres."
        )
        yield parameters.table(
            "CONTROL",
            "Known points",
            "name; north and east, lat and lon, or geocentric; and h_ortho or h_ell. A row may have only a position or "
            "only a height. sd_horiz and sd_up, in metres, weight it.",
            True,
        )
        yield from point_lists.control_source()
        yield parameters.raster("GEOID", "Geoid", "For orthometric heights, of the known points and the result.", True)
        grids = system_options("none", keep=is_single_plane)
        yield parameters.choice("GRID", "Grid of the result", "Adds north and east in a plane system.", grids)
        yield shared.stations_parameter(optional=True)
        yield parameters.text(
            "FIXED",
            "Fixed stations",
            "Names apart by commas. Empty holds all the known points, or without those the first station. Known points "
            "that are left out of the list are only checked.",
        )
        yield from control_check.job_parameters()
        yield from accuracy.limit_parameters()
        model_help = tr("For vectors without a covariance, each component's σ is mm + ppm.")
        yield parameters.number("SIGMA_MM", "Constant error (mm)", model_help, 5.0, (0, 1e6), True)
        yield parameters.number("SIGMA_PPM", "Proportional error (ppm)", model_help, 1.0, (0, 1e6), True)
        yield network_layers.exaggeration()
        yield from shared.station_columns()
        yield from parameters.columns("BASELINES", "from", "to", "dx", "dy", "dz", *shared.COVARIANCES)
        roles = "name", "north", "east", "zone", "h_ortho", "h_ell", "sd_horiz", "sd_up", *GEOCENTRIC
        yield from parameters.columns("CONTROL", *roles, prefix="CONTROL_", owner=tr("Known points"))
        yield parameters.layer_output(
            "OUTPUT", "Adjusted stations", "Coordinates and their standard deviations, in metres."
        )
        yield parameters.layer_output(
            "RESIDUALS", "Residuals", "Adjusted vectors with their residuals and tests.", parameters.LINES, True
        )
        yield network_layers.ellipses_output()
        yield parameters.layer_output(
            "LOOPS", "Loops", "Misclosures of short loops and repeated baselines.", parameters.LINES, True
        )
        yield from control_check.outputs()
        yield from control_check.last_outputs(
            tr("The 성과표 and the 정확도 관리표, in the columns of annexes 41, 13 and 4.")
        )

    def execute(self, job: Job) -> None:
        survey = adjust(job)
        job.results.update(DOF=survey.checked.final.freedom, VTPV=survey.checked.final.vtpv)
        diagnosis.tell(job, survey)
        layers.write_stations(job, survey)
        layers.write_residuals(job, survey)
        layers.write_ellipses(job, survey)
        layers.write_loops(job, survey)
        layers.write_control(job, survey)
        heading = job.text("JOB"), job.text("SURVEYOR")
        if job.wanted("SHEET"):
            job.write_forms(forms.build(survey, *heading))
            job.log.progress(0.95)
        if job.wanted("REPORT"):
            job.write_report(adjustment_report.build(survey, *heading, _sources(job, survey)))
