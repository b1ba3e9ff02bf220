"""Adjusted levelling, beside its limits: all that its layers, its report and its workbook are made from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, mark, tr
from .....geodesy.numerics.arrays import Array, stage
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from ....tool.rejects import Rejects
from ... import point_lists
from ..common import book_layers
from ..common.points import Listed, PointList
from ..common.regulation import Limit, Limits, survey_class
from ..common.work import Work, are_loops, way_names
from .level_book import read_level_book

if TYPE_CHECKING:
    from .....geodesy.terrestrial import LevelClosures, Runs

LIMITS = {
    "LIMIT_REPEAT": Limit(mark("Limit of out and back, times √km (mm)"), (2.5, 5, 10, 20), "32④"),
    "LIMIT_ROUTE": Limit(mark("Limit of a route, times √km (mm)"), (15, 15, 15, 25), "32④"),
    "LIMIT_LOOP": Limit(mark("Limit of a loop, times √km (mm)"), (2, 5, 10, 20), "32④"),
}
_ERRORS_PER_KM = (1, 2, 4, 8)  # mm; out and back then stay within the class's limit about nine times in ten


class Checks(NamedTuple):
    routes: LimitCheck
    loops: LimitCheck
    repeats: LimitCheck


class Levelling(NamedTuple):
    """`values` are the points' by column. `lengths` are those of each check's rows."""

    work: Work
    runs: Runs
    closures: LevelClosures
    checks: Checks
    lengths: list[Array]
    values: dict[str, Any]


def _control(job: Job, names: list[str], rejects: Rejects) -> Listed:
    if not job.given("CONTROL"):
        return Listed.nothing(len(names))
    control = PointList(job, "CONTROL", names)
    control.heights("h_ortho", control.table.need("h_ortho")[0], required=True)
    control.errors("sd_up")
    return control.finish(rejects)


def _stations(job: Job, names: list[str], rejects: Rejects) -> Listed:
    if not job.given("STATIONS"):
        return Listed.nothing(len(names))
    stations = PointList(job, "STATIONS", names)
    stations.heights("h_ell", stations.table.find("h_ell"))
    if not job.given("CONTROL"):
        stations.heights("h_ortho", stations.table.find("h_ortho"))
    if point_lists.has_positions(stations.table):
        stations.positions(None)
    listed = stations.finish(rejects)
    if listed.system and (lacking := np.flatnonzero(np.isnan(listed.places[:, 0]))).size:
        job.log.info("Not in STATIONS, and so not on the map: {rows}.", rows=listing([names[at] for at in lacking]))
    return listed


def _judge(job: Job, names: list[str], labels: list[str], closures: LevelClosures) -> tuple[Checks, list[Array]]:
    limits = Limits(job, LIMITS, survey_class(job))
    is_loop = are_loops(closures.ways)
    ways = way_names(names, closures.ways)
    lengths = [closures.length[~is_loop], closures.length[is_loop], closures.repeat_length]
    parts = [
        ("LIMIT_ROUTE", tr("Route misclosures"), ways[~is_loop].tolist(), closures.misclosure[~is_loop, None]),
        ("LIMIT_LOOP", tr("Loop misclosures"), ways[is_loop].tolist(), closures.misclosure[is_loop, None]),
        (
            "LIMIT_REPEAT",
            tr("Out and back"),
            [labels[row] for row in closures.repeats[:, 0]],
            closures.discrepancy[:, None],
        ),
    ]
    if np.isnan(np.concatenate(lengths)).any():
        job.log.warn("A misclosure has no limit where a run has no length.")
    return Checks(
        *(limits.check(*part, "{}·√km", np.sqrt(length / 1000)) for part, length in zip(parts, lengths))
    ), lengths


def adjust(job: Job) -> Levelling:
    error_per_km = job.optional_number("SIGMA_KM") or _ERRORS_PER_KM[survey_class(job) - 1]
    book, runs, rejects = read_level_book(job, error_per_km)
    names = book.names
    progress = job.log.progress
    control = _control(job, names, rejects)
    stations = _stations(job, names, rejects)
    rejects.finish()
    known = control.known(control.orthometric[:, None])
    if not len(known.points) and np.isnan(stations.orthometric).all():
        job.log.warn("No height is known, so the network is free, and its heights are above {name}.", name=names[0])
    elif not len(known.points):
        job.log.warn("No point is held, so the network is free, and is fitted to STATIONS.")
    labels = geodesy.terrestrial.Labels(names, book.labels.__getitem__)
    adjusted = geodesy.terrestrial.adjust_levels(
        labels, runs, known, stations.orthometric, stage(progress, 0, 0.8), errors_are_weights=book.states_every_error
    )
    closures = geodesy.terrestrial.close_levels(len(names), runs, known, stage(progress, 0.8, 0.9))
    checks, lengths = _judge(job, names, book.labels, closures)
    work = Work(
        job=job,
        book=book,
        known=known,
        adjusted=adjusted,
        checks=checks,
        places=stations.places,
        system=stations.system,
    )
    values = {"name": names, "h_ortho": adjusted.values[:, 0], "fixed": work.is_known, "h_ell": stations.ellipsoidal}
    values["sd_up"] = geodesy.gnss.network.standard_deviations(adjusted.covariance)[:, 0]
    return Levelling(
        work=work,
        runs=runs,
        closures=closures,
        checks=checks,
        lengths=lengths,
        values=values,
    )


def write_layers(done: Levelling) -> None:
    work = done.work
    adjusted = done.work.adjusted
    runs = done.runs
    checks = done.checks
    book_layers.write_points(work, done.values, without=["h_ell"] if np.isnan(done.values["h_ell"]).all() else [])
    sign = np.where(runs.start == work.book.ends[work.book.rows, 0], 1, -1)
    tests = book_layers.by_row(
        work, sign != 0, sign * adjusted.residuals, sign * adjusted.standardised, adjusted.redundancy
    )
    book_layers.write_residuals(work, dict(zip(("v_up", "w_up", "r_up"), tests)))
    sections = [[runs.start[row], runs.end[row]] for row in done.closures.repeats[:, 0]]
    values = {
        "stations": [name for check in checks for name in check.names],
        "kind": [kind for kind, check in zip(("route", "loop", "repeat"), checks) for _ in check.names],
        "length": np.concatenate(done.lengths),
        "misclos_mm": 1000 * np.concatenate([check.values[:, 0] for check in checks]),
        "limit_mm": 1000 * np.concatenate([check.limits for check in checks]),
        "over_limit": np.concatenate([check.failed for check in checks]),
    }
    book_layers.write_ways(work, [way.nodes for way in done.closures.ways] + sections, values)
    book_layers.write_control(work, "up")
