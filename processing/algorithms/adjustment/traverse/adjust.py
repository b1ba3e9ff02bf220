"""The steps of adjusting a traverse: read the inputs, solve in the core, and set the result beside its limits.

CONTROL is the table of known points, and STATIONS a table of rough coordinates and heights. A mark is a reference mark:
a point that is sighted from only one station and has no distance, so that it gets no coordinates. To reduce an
observation is to correct it for height and projection, so that it holds on the grid.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import catalogue
from .....geodesy.numerics.arrays import Array, stage
from .....geodesy.systems import System
from ....tool.job import Job
from ..common.point_tables import ListedPoints
from ..common.result import AdjustmentResult
from ..common.terrestrial import known_points, terrestrial_result
from . import assumptions
from .control import read_control, read_stations
from .direction_sets import with_sets
from .limits import TraverseChecks, check_limits
from .read import read_field_book

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, PlaneObservations, Reductions, Site, Traverses


class TraverseSurvey(NamedTuple):
    """An adjusted field book: all that its layers, its report and its forms are made from."""

    result: AdjustmentResult
    """The outcome, in the form that all three kinds of adjustment share."""
    observed: PlaneObservations
    """The angles and distances as they were measured, with the errors that weighted them."""
    reductions: Reductions | None
    """The reduction of the observations to `grid`. None on a local plane."""
    grid: System | None
    """The system of the result. None on a local plane."""
    solution: AdjustedNetwork
    """The core's coordinates, covariances and residuals."""
    closures: Traverses
    """The misclosures of the routes between known points, and of the loops."""
    checks: TraverseChecks
    new_points: Array
    """The indices of the points that are neither known points nor marks."""


def _with_errors(job: Job, observed: PlaneObservations, is_mark: Array) -> PlaneObservations:
    """Return the observations, each with a standard deviation: the field book's, or else the tool's default.

    In `observed.error`, NaN means that the book states none. A bearing is held, by giving it a tiny error, in two
    cases: if its stated error is zero, or if it has no stated error and goes to a mark, so that it only orients its
    station. `is_mark` is a mask over the points.
    """
    errors = observed.error.copy()
    only_orients = (observed.kind == geodesy.terrestrial.Kind.BEARING) & is_mark[observed.target]
    errors[(errors == 0) | (only_orients & np.isnan(errors))] = geodesy.terrestrial.HELD_BEARING_ERROR
    seconds = job.number("SIGMA_ANGLE")
    millimetres = job.number("SIGMA_MM")
    ppm = job.number("SIGMA_PPM")
    if np.isnan(errors[~observed.is_length]).any():
        job.log.info("Angles with no stated error are weighted by {seconds:g}″.", seconds=seconds)
    if np.isnan(errors[observed.is_length]).any():
        job.log.info("Distances with no stated error are weighted by {mm:g} mm + {ppm:g} ppm.", mm=millimetres, ppm=ppm)
    return observed._replace(error=errors).with_model_errors(seconds, millimetres, ppm)


def _site(job: Job, grid: System, control: ListedPoints, stations: ListedPoints) -> Site:
    """Return the grid, heights and geoid for the reductions.

    A point that has either kind of height in CONTROL takes no height from STATIONS.
    """
    geoid = job.optional_geoid("GEOID")
    if geoid is not None:
        geoid.require_absolute(gnss=False)
    is_in_control = np.isfinite(control.orthometric) | np.isfinite(control.ellipsoidal)
    return geodesy.terrestrial.Site(
        grid=grid,
        orthometric=np.where(is_in_control, control.orthometric, stations.orthometric),
        ellipsoidal=np.where(is_in_control, control.ellipsoidal, stations.ellipsoidal),
        geoid=geoid,
        height=job.optional_number("HEIGHT") or 0.0,
        refraction=job.number("REFRACTION"),
    )


def adjust(job: Job) -> TraverseSurvey:
    """Read the run's inputs, and return the adjusted traverse with its tests."""
    chosen_grid = catalogue.SYSTEMS.get(job.choice("GRID"))
    observations, observed, directions, rejects = read_field_book(job)
    names = observations.names
    control = read_control(job, names, chosen_grid, rejects)
    stations = read_stations(job, names, chosen_grid, rejects)
    rejects.finish()
    known = known_points(control.positions, control.errors)
    if not len(known.points):
        assumptions.warn_of_free_network(job, names, observed, stations)
    observed = with_sets(job.log, observed, directions, [names[point] for point in known.points])

    # `placed_by` is the table whose coordinates position the network. The reductions depend on where the network lies
    # on the grid, so if that table has no coordinates, the grid is not used.
    placed_by = control if len(known.points) else stations
    grid = chosen_grid if np.isfinite(placed_by.positions).any() else None
    if grid is None:
        assumptions.log_no_reductions(job, placed_by)
    is_mark = observed.marks(len(names), known.points)
    assumptions.log_sighted_marks(job, names, observed, is_mark)
    observed = _with_errors(job, observed, is_mark)
    site = None
    if grid:
        site = _site(job, grid, control, stations)
        assumptions.log_datum_scale(job, grid)

    def label_with_place(observation: int) -> str:
        """Return an observation's name and its place in the file, such as "distance A–B (line 12)"."""
        return f"{observations.labels[observation]} ({observations.place(observation)})"

    plane = geodesy.terrestrial.adjust_plane(
        geodesy.terrestrial.Labels(points=names, observation=label_with_place),
        observed,
        known,
        stations.positions,
        site,
        progress=stage(job.log.progress, 0, 0.8),
        errors_are_weights=observations.states_every_error,
    )
    solution = plane.adjusted
    if site and plane.reductions:
        assumptions.check_heights(job, names, observed, site, plane.reductions)
    closures = geodesy.terrestrial.close_traverses(plane.sights, known, stage(job.log.progress, 0.8, 0.9))
    new_points = np.setdiff1d(np.flatnonzero(~is_mark), known.points)
    checks = check_limits(job, observations, observed, solution, closures, new_points)

    north, east = solution.values.T
    sd_north, sd_east = geodesy.adjustment.standard_deviations(solution.covariance).T
    result = terrestrial_result(
        observations,
        known,
        solution,
        axes=["north", "east"],
        weight_column="sd_horiz",
        values={"north": north, "east": east, "sd_north": sd_north, "sd_east": sd_east},
        positions=solution.values,
        system=grid or placed_by.system,
        checks=checks,
    )
    return TraverseSurvey(
        result=result,
        observed=observed,
        reductions=plane.reductions,
        grid=grid,
        solution=solution,
        closures=closures,
        checks=checks,
        new_points=new_points,
    )
