"""The steps of adjusting GNSS vectors: read the inputs, solve in the core, and set the result beside its limits.

The core adjusts the network twice. `solution.free` has only one position and one height fixed in each connected part,
at the stations `solution.origins`, and serves to test the vectors and the known points. `solution.final` holds all the
control, which is the known points, and is the result.
"""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy import catalogue, datums
from .....geodesy.messages import listing, mark, tr
from .....geodesy.numerics.arrays import Array, stage
from .....geodesy.systems import System
from ....tool.job import Job
from ..common.global_test import GlobalTest, global_test
from ..common.result import AdjustmentResult, ControlCheck, Terms
from .control import read_control
from .limits import GnssChecks, check_limits
from .read import VectorNetwork, read_network
from .station_values import station_values

if TYPE_CHECKING:
    from .....geodesy.gnss import Closures, Control, GnssAdjustment
    from .....geodesy.gnss.network import Adjustment

_TERMS = Terms(
    held_points=mark("Fixed"),
    observations=mark("Baselines"),
    observation_in_korean="기선",
    weight_columns="sd_horiz, sd_up",
)


class GnssSurvey(NamedTuple):
    """An adjusted GNSS network: all that its layers, its report and its forms are made from."""

    result: AdjustmentResult
    """The outcome, in the form that all three kinds of adjustment share."""
    network: VectorNetwork
    grid: System | None
    """The plane system in which north and east are added, or None."""
    solution: GnssAdjustment
    closures: Closures
    """The misclosures of the loops and of the repeated baselines."""
    checks: GnssChecks
    new_points: Array
    """The indices of the stations that are not held in both position and height."""


def largest_w(adjustment: Adjustment) -> Array:
    """Return the size of the largest of each vector's three standardised residuals; NaN if nothing checks it."""
    return np.asarray(np.fmax.reduce(np.abs(adjustment.standardised), axis=1))


def _global_tests(names: list[str], solution: GnssAdjustment) -> list[GlobalTest]:
    """Return the χ² test with one point fixed. If more than that is held, the test with all the control follows it."""
    free = global_test(solution.free.vtpv, solution.free.freedom)
    if solution.final is solution.free:
        return [free]
    final = global_test(solution.final.vtpv, solution.final.freedom, control_at_fault=solution.control.disagrees)
    free_outcome = free.sentence
    if not free.freedom:  # no degrees of freedom
        free_outcome = tr("No vector is redundant, so an error in one cannot be told from an error in the control.")
    origins = listing([names[station] for station in solution.origins])
    return [
        free._replace(sentence=tr("With only {name} fixed: {test}", name=origins, test=free_outcome)),
        final._replace(sentence=tr("With all the control held: {test}", test=final.sentence)),
    ]


def _result(
    network: VectorNetwork, control: Control, solution: GnssAdjustment, values: dict[str, Any], checks: GnssChecks
) -> AdjustmentResult:
    """Return the solution in the form that all three kinds of adjustment share. `values` are the columns of OUTPUT."""
    final = solution.final
    control_check = ControlCheck(
        points=control.stations,
        axes=["north", "east", "up"],
        misfits=solution.misfits,
        misfit_lengths=geodesy.gnss.misfit_lengths(solution.misfits),
        test=solution.control,
        from_one_fixed_point=True,
    )
    return AdjustmentResult(
        terms=_TERMS,
        observations=network.observations,
        values=values,
        is_adjusted=np.ones(len(network.names), dtype=bool),
        held=control.stations[control.held].tolist(),
        positions=np.column_stack([values["lat"], values["lon"]]),
        system=datums.WGS84,
        tests=_global_tests(network.names, solution),
        variance_factor=final.variance_factor,
        applied_variance=final.applied_variance,
        largest_w=largest_w(final),
        test_scale=final.test_scale,
        outlier_groups=solution.outliers,
        control=control_check,
        checks=checks,
        unchecked_points=solution.unchecked,
        parts=final.parts,
    )


def adjust(job: Job) -> GnssSurvey:
    """Read the run's inputs, and return the adjusted network with its tests."""
    grid = catalogue.SYSTEMS.get(job.choice("GRID"))
    geoid = job.optional_geoid("GEOID")
    if geoid is not None:
        geoid.require_absolute(gnss=True)
    network, rejects = read_network(job)
    known = read_control(job, network, geoid, grid, rejects)
    rejects.finish()
    control = known.control
    station_count = len(network.names)

    solution = geodesy.gnss.adjust_survey(network.names, control, network.vectors, stage(job.log.progress, 0, 0.8))
    closures = geodesy.gnss.close_vectors(station_count, network.vectors, stage(job.log.progress, 0.8, 0.9))
    values = station_values(job, network, known, solution.final, grid, geoid)
    # For each known point, `control.known` says which of its latitude, longitude and height are given.
    wholly_held = control.stations[control.held & control.known.all(axis=1)]
    new_points = np.setdiff1d(np.arange(station_count), wholly_held)
    checks = check_limits(job, network, control, solution, closures, new_points)
    return GnssSurvey(
        result=_result(network, control, solution, values, checks),
        network=network,
        grid=grid,
        solution=solution,
        closures=closures,
        checks=checks,
        new_points=new_points,
    )
