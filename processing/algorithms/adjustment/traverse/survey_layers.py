"""The layers of an adjusted field book: their columns and values."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.messages import mark
from .....geodesy.numerics.arrays import Array
from ....outputs import columns
from ....outputs.columns import Column, metres, number
from ..common import book_layers, network_layers
from .survey import Survey
from .survey_accuracy import sides_of

_REDUCED = (
    metres("dist_horiz", mark("Horizontal distance"), "with `GRID`: at the line's mean height", 4),
    metres("dist_ell", mark("On the ellipsoid"), "with `GRID`", 4),
    metres("dist_grid", mark("Grid distance"), "with `GRID`", 4),
    number("arc_chord", mark("Arc-to-chord correction"), "″", 2, "with `GRID`: t − T, added to the angle or direction"),
)
COLUMNS = {
    "OUTPUT": (columns.NAME, columns.NORTH, columns.EAST, *network_layers.LOCAL_ERRORS[:2], network_layers.FIXED),
    "RESIDUALS": (
        number(
            "v_angle", mark("Angular residual"), "″", 1, "adjusted minus observed; of the worst if a row has several"
        ),
        number("w_angle", mark("w of the angle"), "", 2, "standardised residual"),
        number("r_angle", mark("r of the angle"), "", 2, "redundancy number"),
        metres("v_dist", mark("Distance residual"), "adjusted minus observed", 4),
        number("w_dist", mark("w of the distance"), "", 2),
        number("r_dist", mark("r of the distance"), "", 2),
        *book_layers.ROW_TESTS,
        *_REDUCED,
    ),
    "LOOPS": (
        network_layers.STATIONS,
        book_layers.KIND,
        Column("sides", int, mark("Sides")),
        network_layers.LENGTH,
        number("angle_sec", mark("Angular misclosure"), "″", 1, "observed minus known"),
        number("limit_sec", mark("Limit"), "″", 1),
        number("dn_mm", "ΔN", "mm", 1, "after the angular misclosure is spread evenly"),
        number("de_mm", "ΔE", "mm", 1),
        network_layers.MISCLOSURE,
        network_layers.PPM,
        network_layers.LIMIT,
        network_layers.OVER_LIMIT,
    ),
    "ELLIPSES": network_layers.ELLIPSES,
    "CONTROL_CHECK": book_layers.control_columns("north", "east"),
}


def _residuals(survey: Survey) -> None:
    work = survey.work
    adjusted = survey.work.adjusted
    reduced = survey.reductions
    is_length = survey.observations.is_length
    tests = (adjusted.residuals, adjusted.standardised, adjusted.redundancy)
    values = dict(zip(("v_angle", "w_angle", "r_angle"), book_layers.by_row(work, ~is_length, *tests)))
    values |= zip(("v_dist", "w_dist", "r_dist"), book_layers.by_row(work, is_length, *tests))
    if reduced:
        lengths = book_layers.by_row(work, is_length, reduced.horizontal, reduced.ellipsoid, reduced.value)
        values |= zip(("dist_horiz", "dist_ell", "dist_grid"), lengths)
        (values["arc_chord"],) = book_layers.by_row(work, np.isfinite(reduced.arc_to_chord), reduced.arc_to_chord)
    book_layers.write_residuals(work, values, without=[] if reduced else [column.name for column in _REDUCED])


def _ways(survey: Survey) -> None:
    traverses = survey.traverses
    (angular, routes, loops, *_) = survey.accuracy
    misclosure = np.linalg.norm(traverses.position, axis=1)
    values = {
        "stations": angular.names,
        "kind": ["route"] * len(routes.names) + ["loop"] * len(loops.names),
        "sides": sides_of(traverses),
        "length": traverses.length,
        "angle_sec": traverses.angular,
        "limit_sec": angular.limits,
        "dn_mm": 1000 * traverses.position[:, 0],
        "de_mm": 1000 * traverses.position[:, 1],
        "misclos_mm": 1000 * misclosure,
        "ppm": 1e6 * misclosure / traverses.length,
        "limit_mm": 1000 * np.concatenate([routes.limits, loops.limits]),
        "over_limit": angular.failed | np.concatenate([routes.failed, loops.failed]),
    }
    book_layers.write_ways(survey.work, [way.nodes for way in traverses.ways], values)


def write(survey: Survey) -> None:
    work = survey.work
    places = survey.work.places

    def outlines(major: Array, minor: Array, azimuth: Array) -> tuple[Array, Array]:
        rings = places[:, None] + geodesy.gnss.network.ellipse_offsets(major, minor, azimuth)
        return rings[..., 0], rings[..., 1]

    book_layers.write_points(work, survey.values)
    _residuals(survey)
    _ways(survey)
    lengths = np.linalg.norm(places[work.book.ends[:, 1]] - places[work.book.ends[:, 0]], axis=1)
    covariance = np.nan_to_num(work.adjusted.ellipse_covariance)
    network_layers.write_ellipses(work.job, work.book.names, covariance, lengths, work.system, outlines)
    book_layers.write_control(work, "north", "east")
