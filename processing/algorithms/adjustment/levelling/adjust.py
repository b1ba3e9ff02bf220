"""The steps of adjusting levelling: read the inputs, solve in the core, and set the misclosures beside their limits.

A section is the line between two neighbouring points, and a run is one levelling of it in one direction. CONTROL is the
table of bench marks. STATIONS is a table of GNSS stations, whose positions and ellipsoidal heights are joined to the
result by name.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import stage
from ....tool.job import Job
from ..common.point_tables import ListedPoints
from ..common.regulation import survey_class
from ..common.result import AdjustmentResult
from ..common.terrestrial import known_points, terrestrial_result
from .control import read_control, read_stations
from .limits import LevellingChecks, check_limits
from .read import read_level_book

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, LevelClosures, Runs

# The standard deviation of a run of 1 km in each survey class, in mm. With these, a section that is run out and back
# stays within its class's limit about nine times in ten.
_ERROR_PER_KM = {1: 1, 2: 2, 3: 4, 4: 8}


class LevellingSurvey(NamedTuple):
    """Adjusted levelling: all that its layers, its report and its forms are made from."""

    result: AdjustmentResult
    """The outcome, in the form that all three kinds of adjustment share."""
    runs: Runs
    solution: AdjustedNetwork
    """The core's heights, covariances and residuals."""
    closures: LevelClosures
    """The misclosures of the routes between bench marks and of the loops, and the differences of repeated runs."""
    checks: LevellingChecks


def _warn_of_free_network(job: Job, names: list[str], stations: ListedPoints) -> None:
    """Warn that no height is held, and say where the level of the network comes from instead."""
    if np.isnan(stations.orthometric).all():
        job.log.warn(
            "No height is known, so the network is free. The heights are relative to {name}, which is taken as 0 m.",
            name=names[0],
        )
    else:
        job.log.warn("No point is held, so the network is free, and is fitted to STATIONS.")


def adjust(job: Job) -> LevellingSurvey:
    """Read the run's inputs, and return the adjusted levelling with its tests."""
    millimetres_per_km = job.optional_number("SIGMA_KM") or _ERROR_PER_KM[survey_class(job)]
    observations, runs, rejects = read_level_book(job, millimetres_per_km)
    names = observations.names
    control = read_control(job, names, rejects)
    stations = read_stations(job, names, rejects)
    rejects.finish()
    known = known_points(control.orthometric[:, None], control.errors)
    if not len(known.points):
        _warn_of_free_network(job, names, stations)

    solution = geodesy.terrestrial.adjust_levels(
        geodesy.terrestrial.Labels(points=names, observation=lambda run: observations.labels[run]),
        runs,
        known,
        rough=stations.orthometric,
        progress=stage(job.log.progress, 0, 0.8),
        errors_are_weights=observations.states_every_error,
    )
    closures = geodesy.terrestrial.close_levels(len(names), runs, known, stage(job.log.progress, 0.8, 0.9))
    checks = check_limits(job, observations, closures)

    values = {
        "h_ortho": solution.values[:, 0],
        "sd_up": geodesy.adjustment.standard_deviations(solution.covariance)[:, 0],
        "h_ell": stations.ellipsoidal,
    }
    result = terrestrial_result(
        observations,
        known,
        solution,
        axes=["up"],
        weight_column="sd_up",
        values=values,
        positions=stations.positions,
        system=stations.system,
        checks=checks,
    )
    return LevellingSurvey(result=result, runs=runs, solution=solution, closures=closures, checks=checks)
