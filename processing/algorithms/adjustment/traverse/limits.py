"""The misclosures, residuals and standard deviations of a traverse beside the limits for the survey's class."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ..common.circuits import are_loops, circuit_names
from ..common.regulation import Limit, Limits, survey_class

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, PlaneObservations, Traverses
    from ..common.observations import ObservationTable

# N is the number of sides of a route or loop, n the number of its angles, and km its length in kilometres. Four
# `defaults` are for the survey classes 1 to 4, and zero means no limit.
LIMITS = {
    # The public survey regulation has no limit for the angles; this is the cadastral rules' first-class limit.
    "LIMIT_ANGLES": Limit(
        mark("Limit of an angular misclosure (″), times √n for n angles"),
        defaults=[20],
        article="14",
        unit="″",
        regulation="지적측량 시행규칙",
    ),
    "LIMIT_ROUTE": Limit(mark("Limit of a route's misclosure (mm)"), defaults=(100, 100, 150, 150), article="27②"),
    "LIMIT_ROUTE_SIDE": Limit(
        mark("Added to a route's limit (mm per km), times √N for N sides"), defaults=(20, 30, 50, 100), article="27②"
    ),
    "LIMIT_LOOP": Limit(
        mark("Limit of a loop (mm per km), times √N for N sides"), defaults=(10, 15, 25, 50), article="27②"
    ),
    "LIMIT_DIRECTION": Limit(
        mark("Limit of an angular residual (″)"), defaults=(5, 10, 20, 80), article="28③", unit="″"
    ),
    "LIMIT_DISTANCE": Limit(mark("Limit of a distance's residual (mm)"), defaults=(80, 100, 0, 0), article="28③"),
    "LIMIT_HORIZONTAL": Limit(mark("Limit of a new point's horizontal σ (mm)"), defaults=[100], article="28③"),
}


class TraverseChecks(NamedTuple):
    """Each thing that the regulation limits in a traverse."""

    angular: LimitCheck
    """The angular misclosures of the routes, and then of the loops."""
    routes: LimitCheck
    """The misclosures in position of the routes between known points."""
    loops: LimitCheck
    """The misclosures in position of the loops."""
    directions: LimitCheck
    """The residuals of the angles, directions and bearings."""
    distances: LimitCheck
    """The residuals of the distances."""
    horizontal: LimitCheck
    """The standard deviations of the new points."""


def check_limits(
    job: Job,
    observations: ObservationTable,
    observed: PlaneObservations,
    solution: AdjustedNetwork,
    closures: Traverses,
    new_points: Array,
) -> TraverseChecks:
    """Return each misclosure, residual and standard deviation beside its limit.

    `closures.ways` lists the routes between known points, and then the loops. `new_points` are the indices of the
    points that the adjustment has given coordinates.
    """
    limits = Limits(job, LIMITS, survey_class(job))
    labels = np.array(observations.labels, dtype=object)
    circuits = circuit_names(observations.names, closures.ways)
    is_loop = are_loops(closures.ways)
    misclosures = closures.misclosure_length[:, None]
    # √N times the length in kilometres. The length is not under the root.
    root_n_km = np.sqrt(closures.side_counts) * closures.length / 1000
    sd_horizontal = geodesy.adjustment.horizontal_deviations(solution.covariance[new_points])

    def check_residuals(limit: str, title: str, among: Array) -> LimitCheck:
        """Return the residuals of the observations in the mask `among`, beside the parameter that `limit` names."""
        return limits.check(limit, title, labels[among].tolist(), solution.residuals[among, None])

    return TraverseChecks(
        angular=limits.check(
            "LIMIT_ANGLES",
            tr("Angular misclosures"),
            circuits.tolist(),
            closures.angular[:, None],
            formula="{}·√n",
            times=np.sqrt(closures.angles),  # `angles` is n, a count
        ),
        routes=LimitCheck(
            title=tr("Route misclosures"),
            rule=limits.rule("{} + {}·√N·km", "LIMIT_ROUTE", "LIMIT_ROUTE_SIDE"),
            names=circuits[~is_loop].tolist(),
            values=misclosures[~is_loop],
            limits=limits.value("LIMIT_ROUTE") + limits.term("LIMIT_ROUTE_SIDE") * root_n_km[~is_loop],
        ),
        loops=limits.check(
            "LIMIT_LOOP",
            tr("Loop misclosures"),
            circuits[is_loop].tolist(),
            misclosures[is_loop],
            formula="{}·√N·km",
            times=root_n_km[is_loop],
        ),
        directions=check_residuals("LIMIT_DIRECTION", tr("Angular residuals"), ~observed.is_length),
        distances=check_residuals("LIMIT_DISTANCE", tr("Residuals of the distances"), observed.is_length),
        horizontal=limits.check(
            "LIMIT_HORIZONTAL",
            tr("Horizontal σ of the new points"),
            [observations.names[point] for point in new_points],
            sd_horizontal[:, None],
        ),
    )
