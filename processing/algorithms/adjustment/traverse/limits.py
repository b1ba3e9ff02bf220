"""The misclosures, residuals and standard deviations of a traverse beside the limits for the survey's class."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from .....geodesy.numerics.statistics import CRITICAL_VALUE
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ..common.circuits import are_loops, circuit_names
from ..common.regulation import Limit, Limits, survey_class

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, Traverses
    from .....geodesy.terrestrial.rounds import Spreads
    from ..common.observations import ObservationTable
    from .heights import Heights
    from .network import Network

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
    # Class 2 has the figures for a first-class instrument.
    "LIMIT_DOUBLE_ANGLE": Limit(
        mark("Limit of 배각차, the range of left plus right (″)"), defaults=(15, 20, 30, 60), article="24④", unit="″"
    ),
    "LIMIT_FACE_DIFFERENCE": Limit(
        mark("Limit of 관측차, the range of left minus right (″)"), defaults=(8, 10, 20, 40), article="24④", unit="″"
    ),
    "LIMIT_VERTICAL_INDEX": Limit(
        mark("Limit of the range of 고도정수, the vertical index (″)"),
        defaults=(10, 15, 30, 60),
        article="24④",
        unit="″",
    ),
    "LIMIT_DISTANCE_RANGE": Limit(
        mark("Limit of the range of the distances in a mean (mm)"), defaults=[20], article="24④"
    ),
    "LIMIT_RECIPROCAL": Limit(
        mark("Limit between height differences from both ends (mm)"), defaults=(300, 200, 150, 100), article="27②"
    ),
    "LIMIT_HEIGHT_ROUTE": Limit(mark("Limit of a route's misclosure in height (mm)"), defaults=[200], article="27②"),
    "LIMIT_HEIGHT_SIDE": Limit(
        mark("Limit in height of a loop, also added to a route's (mm per km), over √N"),
        defaults=(50, 100, 150, 300),
        article="27②",
    ),
    "LIMIT_VERTICAL": Limit(mark("Limit of a new point's σ in height (mm)"), defaults=[200], article="28③"),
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
    double_angles: LimitCheck
    """배각차 of each direction that has several rounds."""
    face_differences: LimitCheck
    """관측차 of the same directions."""
    vertical_index: LimitCheck
    """The range of 고도정수 in each set."""
    lone_rounds: LimitCheck
    """The difference between the faces of each direction that has one round, beyond the collimation error."""
    distance_ranges: LimitCheck
    reciprocal: LimitCheck
    """The differences between the rises that were observed from the two ends of a line."""
    height_routes: LimitCheck
    height_loops: LimitCheck
    vertical: LimitCheck
    """The standard deviations of the new points' heights."""

    @property
    def of_rounds(self) -> tuple[LimitCheck, ...]:
        """The checks that are made on the readings before they are meaned."""
        return self.double_angles, self.face_differences, self.vertical_index, self.lone_rounds, self.distance_ranges

    @property
    def limits_in_height(self) -> Array:
        """The limits in height of the routes and then of the loops, in metres. NaN for one with no misclosure."""
        checks = (self.height_routes, self.height_loops)
        return np.concatenate([np.where(np.isnan(check.values[:, 0]), np.nan, check.limits) for check in checks])


def tested_observations(network: Network, solution: AdjustedNetwork) -> Array:
    """Return a mask of the adjusted observations but those of side shots, whose residuals are zero by their nature."""
    targets = network.observed.target[network.is_adjusted]
    return np.asarray(~network.is_shot[targets] | np.isfinite(solution.standardised))


def _check_rounds(job: Job, limits: Limits, network: Network) -> dict[str, LimitCheck]:
    """Return the checks of the rounds, by their fields of `TraverseChecks`."""
    book = network.book
    rounds = network.means.checks

    def named(spreads: Spreads) -> tuple[list[str], Array]:
        """Return the names and the values of a check's rows."""
        lines = ["–".join(book.names[end] for end in book.ends[row]) for row in spreads.rows]
        names = [f"{line} ({book.place(row)})" for line, row in zip(lines, spreads.rows)]
        return names, np.array(spreads.values).reshape(-1, 1)

    lone_names, lone_values = named(rounds.lone_round)
    # The regulation has no check for a single round, in which a misread face would otherwise vanish in the mean.
    lone_limit = CRITICAL_VALUE * np.sqrt(2) * job.number("SIGMA_ANGLE")
    return {
        "double_angles": limits.check(
            "LIMIT_DOUBLE_ANGLE", tr("Range of left plus right (배각차)"), *named(rounds.double_angle)
        ),
        "face_differences": limits.check(
            "LIMIT_FACE_DIFFERENCE", tr("Range of left minus right (관측차)"), *named(rounds.face_difference)
        ),
        "vertical_index": limits.check(
            "LIMIT_VERTICAL_INDEX",
            tr("Range of the vertical index (고도정수)"),
            *named(rounds.vertical_index),
        ),
        "lone_rounds": LimitCheck(
            title=tr("Left minus right in a single round, less the collimation"),
            rule=tr("{limit:.0f}″, which is 3.29·√2 times the angular error", limit=lone_limit),
            names=lone_names,
            values=lone_values,
            limits=np.full(len(lone_names), lone_limit),
            unit="″",
        ),
        "distance_ranges": limits.check(
            "LIMIT_DISTANCE_RANGE", tr("Range of the distances in a mean"), *named(rounds.length)
        ),
    }


def _check_heights(
    limits: Limits, names: list[str], closures: Traverses, heights: Heights, new_points: Array
) -> dict[str, LimitCheck]:
    """Return the checks of the heights, by their fields of `TraverseChecks`."""
    circuits = circuit_names(names, closures.ways)
    is_loop = are_loops(closures.ways)
    misclosures = heights.closures.misclosure[:, None]
    km_over_root_n = closures.length / 1000 / np.sqrt(closures.side_counts)
    lines = [f"{names[start]}–{names[end]}" for start, end in heights.closures.lines]
    with_height = new_points[np.isfinite(heights.values[new_points])]
    return {
        "reciprocal": limits.check(
            "LIMIT_RECIPROCAL",
            tr("Height differences from both ends (정반교차)"),
            lines,
            heights.closures.reciprocal[:, None],
        ),
        "height_routes": LimitCheck(
            title=tr("Route misclosures in height"),
            rule=limits.rule("{} + {}·km/√N", "LIMIT_HEIGHT_ROUTE", "LIMIT_HEIGHT_SIDE"),
            names=circuits[~is_loop].tolist(),
            values=misclosures[~is_loop],
            limits=limits.value("LIMIT_HEIGHT_ROUTE") + limits.term("LIMIT_HEIGHT_SIDE") * km_over_root_n[~is_loop],
        ),
        "height_loops": limits.check(
            "LIMIT_HEIGHT_SIDE",
            tr("Loop misclosures in height"),
            circuits[is_loop].tolist(),
            misclosures[is_loop],
            formula="{}·km/√N",
            times=km_over_root_n[is_loop],
        ),
        "vertical": limits.check(
            "LIMIT_VERTICAL",
            tr("σ of the new points' heights"),
            [names[point] for point in with_height],
            heights.errors[with_height, None],
        ),
    }


def check_limits(
    job: Job,
    network: Network,
    observations: ObservationTable,
    solution: AdjustedNetwork,
    closures: Traverses,
    heights: Heights,
    new_points: Array,
) -> TraverseChecks:
    """Return each misclosure, residual and standard deviation beside its limit.

    `closures.ways` lists the routes between known points, and then the loops. `new_points` are the indices of the
    points that the adjustment has given coordinates.
    """
    limits = Limits(job, LIMITS, survey_class(job))
    observed = network.observed.only(network.is_adjusted)
    is_tested = tested_observations(network, solution)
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
        directions=check_residuals(
            "LIMIT_DIRECTION", tr("Angular residuals"), observed.is_horizontal_angle & is_tested
        ),
        distances=check_residuals("LIMIT_DISTANCE", tr("Residuals of the distances"), observed.is_length & is_tested),
        horizontal=limits.check(
            "LIMIT_HORIZONTAL",
            tr("Horizontal σ of the new points"),
            [observations.names[point] for point in new_points],
            sd_horizontal[:, None],
        ),
        **_check_rounds(job, limits, network),
        **_check_heights(limits, observations.names, closures, heights, new_points),
    )
