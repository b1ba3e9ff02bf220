"""The limits of the public survey regulation (공공측량 작업규정), and the survey beside them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .... import geodesy
from ....geodesy.arrays import Array
from ....geodesy.messages import mark, tr
from ...presentation.limits import Judged
from ...tool import parameters
from ...tool.job import Job
from .network import Network

if TYPE_CHECKING:
    from ....geodesy.gnss import Checked, Closures, Control

_LIMITS = {
    "LIMIT_LOOP": (mark("Limit of a loop, times √N (mm)"), 25.0, (27, "③")),
    "LIMIT_REPEAT": (mark("Limit of a repeated baseline (mm)"), 25.0, (27, "③")),
    "LIMIT_CONTROL": (mark("Limit of a known point's misfit (mm)"), 100.0, (28, "②")),
    "LIMIT_CONTROL_SIDE": (mark("Added to that, times √N (mm)"), 40.0, (28, "②")),
    "LIMIT_SLOPE": (mark("Limit of a slope distance's residual (mm)"), 80.0, (28, "③")),
    "LIMIT_HORIZONTAL": (mark("Limit of a new point's horizontal σ (mm)"), 100.0, (28, "③")),
    "LIMIT_HEIGHT": (mark("Limit of a new point's vertical σ (mm)"), 200.0, (28, "③")),
}


class Accuracy(NamedTuple):
    loops: Judged
    repeats: Judged
    control: Judged
    components: Judged
    slopes: Judged
    horizontal: Judged
    vertical: Judged


def _article(name: str) -> str:
    number, clause = _LIMITS[name][2]
    return tr("공공측량 작업규정 article {number}{clause}", number=number, clause=clause)


def limit_parameters() -> Iterator[Any]:
    for name, (title, default, _) in _LIMITS.items():
        help_text = tr("The default is that of {article} for class 1. Zero sets no limit.", article=_article(name))
        yield parameters.number(name, title, help_text, default, parameters.FROM_ZERO, True)
    yield parameters.number(
        "LIMIT_RESIDUAL",
        "Limit of a component's residual (mm)",
        "With one point fixed. The form has a column for it; zero leaves that empty.",
        0.0,
        parameters.FROM_ZERO,
        True,
    )


def _limit(job: Job, name: str) -> float:
    return job.number(name) / 1000 or np.nan


def _rule(job: Job, text: str, *names: str) -> str:
    """A limit that the user has changed is not passed off as the regulation's."""
    if not job.number(names[0]):
        return tr("None")
    stated = text.format(*(f"{job.number(name):g} mm" for name in names))
    if all(name in _LIMITS and job.number(name) == _LIMITS[name][1] for name in names):
        return f"{stated}, {_article(names[0])}"
    return tr("{limit}, as set for this job", limit=stated)


def _judged(job: Job, name: str, title: str, names: list[str], values: Array) -> Judged:
    return Judged(title, _rule(job, "{}", name), names, values, np.full(len(names), _limit(job, name)))


def judge(job: Job, network: Network, control: Control, checked: Checked, closures: Closures, new: Array) -> Accuracy:
    """`new` are the stations that are not wholly known."""
    names, vectors = np.array(network.names, dtype=object), network.vectors
    lines = list(map(network.line_name, range(len(vectors.start))))
    routes = np.array(["–".join(names[loop.nodes]) for loop in closures.loops], dtype=object)
    is_repeat = closures.sides == 2
    misses = geodesy.gnss.misfit_lengths(checked.misfits)
    allowed = _limit(job, "LIMIT_CONTROL") + job.number("LIMIT_CONTROL_SIDE") / 1000 * np.sqrt(checked.sides)
    sd = geodesy.network.standard_deviations(checked.final.local_covariance())[new]
    return Accuracy(
        loops=Judged(
            title=tr("Loop misclosures"),
            rule=_rule(job, "{}·√N", "LIMIT_LOOP"),
            names=routes[~is_repeat].tolist(),
            values=closures.misclosure[~is_repeat],
            limits=_limit(job, "LIMIT_LOOP") * np.sqrt(closures.sides[~is_repeat]),
        ),
        repeats=_judged(
            job, "LIMIT_REPEAT", tr("Repeated baselines"), routes[is_repeat].tolist(), closures.misclosure[is_repeat]
        ),
        control=Judged(
            title=tr("Control check"),
            rule=_rule(job, "{} + {}·√N", "LIMIT_CONTROL", "LIMIT_CONTROL_SIDE"),
            names=names[control.stations].tolist(),
            values=misses[:, None],
            limits=np.where((checked.sides == 0) & (misses < 1e-5), np.nan, allowed),
        ),
        components=_judged(
            job,
            "LIMIT_RESIDUAL",
            tr("Residuals with one point fixed"),
            lines,
            checked.free.xyz[vectors.end] - checked.free.xyz[vectors.start] - vectors.difference,
        ),
        slopes=_judged(
            job,
            "LIMIT_SLOPE",
            tr("Residuals of the slope distances"),
            lines,
            geodesy.gnss.slope_residuals(checked.final.xyz, vectors)[:, None],
        ),
        horizontal=_judged(
            job,
            "LIMIT_HORIZONTAL",
            tr("Horizontal σ of the new points"),
            names[new].tolist(),
            np.hypot(sd[:, :1], sd[:, 1:2]),
        ),
        vertical=_judged(job, "LIMIT_HEIGHT", tr("Vertical σ of the new points"), names[new].tolist(), sd[:, 2:]),
    )
