"""The steps of adjusting levelling: read the inputs, solve in the core, and set the misclosures beside their limits.

A run is one levelling in one direction: a row of height differences, or a single set-up. CONTROL is the table of bench
marks. STATIONS is a table of GNSS stations, whose positions and ellipsoidal heights are joined to the result by name.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array, stage
from ....tool.job import Job
from ..common.point_tables import ListedPoints
from ..common.result import AdjustmentResult
from ..common.terrestrial import known_points, terrestrial_result
from . import set_up_network
from .control import own_control, read_control, read_stations
from .limits import LevellingChecks, check_limits
from .read import LevelObservations, read_observations
from .sections import Sections, close_sections, outlier_chains
from .set_up_network import SetUpNetwork
from .sights import SightBalance, log_balance, sight_balance
from .weights import weigh

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, Runs


class LevellingSurvey(NamedTuple):
    """Adjusted levelling: all that its layers, its report and its forms are made from."""

    result: AdjustmentResult
    """The outcome, in the form that all three kinds of adjustment share."""
    runs: Runs
    solution: AdjustedNetwork
    """The core's heights, covariances and residuals."""
    sections: Sections
    """The sections, with the misclosures of the routes and loops and the differences of repeated runs."""
    checks: LevellingChecks
    balance: SightBalance
    set_ups: SetUpNetwork | None
    """The readings. None if the observations are plain height differences."""


def _warn_of_free_network(job: Job, names: list[str], stations: ListedPoints) -> None:
    """Warn that no height is held, and say where the level of the network comes from instead."""
    if np.isnan(stations.orthometric).all():
        job.log.warn(
            "No height is known, so the network is free. The heights are relative to {name}, which is taken as 0 m.",
            name=names[0],
        )
    else:
        job.log.warn("No point is held, so the network is free, and is fitted to STATIONS.")


def _point_kinds(read: LevelObservations, set_ups: SetUpNetwork, sections: Sections) -> Array:
    """Return the column `kind`, which says whether each point is a mark, a turning point or an intermediate sight."""
    kinds = np.where(sections.is_mark, "mark", "turning").astype(object)
    kinds[read.observations.ends[set_ups.is_side_shot, 1]] = "intermediate"
    return kinds


def adjust(job: Job) -> LevellingSurvey:
    """Read the run's inputs, and return the adjusted levelling with its tests."""
    read = read_observations(job)
    observations = read.observations
    names = observations.names
    set_ups = read.set_ups
    weights = weigh(job, read)
    runs = read.runs._replace(error=weights.errors)
    if set_ups and set_ups.own_heights:
        control = own_control(job.log, names, set_ups.own_heights)
    else:
        control = read_control(job, names, read.rejects)
    stations = read_stations(job, names, read.rejects)
    read.rejects.finish()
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
    sections = close_sections(read, weights, known, stage(job.log.progress, 0.8, 0.9))
    checks = check_limits(job, read, sections)
    balance = sight_balance(read, sections)
    log_balance(job.log, balance)

    values = {
        "h_ortho": solution.values[:, 0],
        "sd_up": geodesy.adjustment.standard_deviations(solution.covariance)[:, 0],
        "h_ell": stations.ellipsoidal,
    }
    side_points: list[int] = []
    if set_ups:
        values["h_ortho"] = set_up_network.heights_with_side_shots(job.log, observations, set_ups, solution)
        values["kind"] = _point_kinds(read, set_ups, sections)
        values["unchecked"] = np.isin(np.arange(len(names)), solution.unchecked)
        side_points = np.flatnonzero(values["kind"] == "intermediate").tolist()
        set_up_network.warn_of_unused_start_heights(job.log, observations, set_ups, values["h_ortho"])
    result = terrestrial_result(
        observations,
        known.points,
        solution,
        axes=["up"],
        weight_column="sd_up",
        values=values,
        positions=stations.positions,
        system=stations.system,
        checks=checks,
    )
    return LevellingSurvey(
        result=result._replace(side_points=side_points, chains=outlier_chains(read, sections, result.outliers)),
        runs=runs,
        solution=solution,
        sections=sections,
        checks=checks,
        balance=balance,
        set_ups=set_ups,
    )
