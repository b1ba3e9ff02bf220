"""A total station's survey beside the limits for its class."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark, tr
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ..common.book import Book
from ..common.regulation import Limit, Limits, survey_class
from ..common.work import are_loops, way_names

if TYPE_CHECKING:
    from .....geodesy.terrestrial import AdjustedNetwork, PlaneObservations, Traverses

LIMITS = {
    # The public survey regulation has no limit for the angles; this is the cadastre's, for a first-class route.
    "LIMIT_ANGLES": Limit(mark("Limit of an angular misclosure, times √n (″)"), [20], "14", "″", "지적측량 시행규칙"),
    "LIMIT_ROUTE": Limit(mark("Limit of a route's misclosure (mm)"), (100, 100, 150, 150), "27②"),
    "LIMIT_ROUTE_SIDE": Limit(mark("Added to that, times √N·km (mm)"), (20, 30, 50, 100), "27②"),
    "LIMIT_LOOP": Limit(mark("Limit of a loop, times √N·km (mm)"), (10, 15, 25, 50), "27②"),
    "LIMIT_DIRECTION": Limit(mark("Limit of an angular residual (″)"), (5, 10, 20, 80), "28③", "″"),
    "LIMIT_DISTANCE": Limit(mark("Limit of a distance's residual (mm)"), (80, 100, 0, 0), "28③"),
    "LIMIT_HORIZONTAL": Limit(mark("Limit of a new point's horizontal σ (mm)"), [100], "28③"),
}


class Accuracy(NamedTuple):
    """`angular` has the routes and then the loops."""

    angular: LimitCheck
    routes: LimitCheck
    loops: LimitCheck
    directions: LimitCheck
    distances: LimitCheck
    horizontal: LimitCheck


def sides_of(traverses: Traverses) -> Array:
    return np.array([len(way.sides) for way in traverses.ways], dtype=int)


def judge(
    job: Job, book: Book, observations: PlaneObservations, adjusted: AdjustedNetwork, traverses: Traverses, new: Array
) -> Accuracy:
    limits = Limits(job, LIMITS, survey_class(job))
    labels = np.array(book.labels, dtype=object)
    ways = way_names(book.names, traverses.ways)
    is_loop = are_loops(traverses.ways)
    misses = np.linalg.norm(traverses.position, axis=1, keepdims=True)
    size = np.sqrt(sides_of(traverses)) * traverses.length / 1000
    errors = geodesy.gnss.network.standard_deviations(adjusted.covariance[new])

    def residuals(name: str, title: str, rows: Array) -> LimitCheck:
        return limits.check(name, title, labels[rows].tolist(), adjusted.residuals[rows, None])

    return Accuracy(
        angular=limits.check(
            "LIMIT_ANGLES",
            tr("Angular misclosures"),
            ways.tolist(),
            traverses.angular[:, None],
            "{}·√n",
            np.sqrt(traverses.angles),
        ),
        routes=LimitCheck(
            title=tr("Route misclosures"),
            rule=limits.rule("{} + {}·√N·km", "LIMIT_ROUTE", "LIMIT_ROUTE_SIDE"),
            names=ways[~is_loop].tolist(),
            values=misses[~is_loop],
            limits=limits.value("LIMIT_ROUTE") + limits.term("LIMIT_ROUTE_SIDE") * size[~is_loop],
        ),
        loops=limits.check(
            "LIMIT_LOOP", tr("Loop misclosures"), ways[is_loop].tolist(), misses[is_loop], "{}·√N·km", size[is_loop]
        ),
        directions=residuals("LIMIT_DIRECTION", tr("Angular residuals"), ~observations.is_length),
        distances=residuals("LIMIT_DISTANCE", tr("Residuals of the distances"), observations.is_length),
        horizontal=limits.check(
            "LIMIT_HORIZONTAL",
            tr("Horizontal σ of the new points"),
            [book.names[at] for at in new],
            np.linalg.norm(errors, axis=1, keepdims=True),
        ),
    )
