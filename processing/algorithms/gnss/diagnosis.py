"""What the log says of an adjustment, from the vectors to the control to the limits."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ....geodesy.messages import listing, tr
from ...tool.job import Job
from .. import control_check
from .survey import Survey

if TYPE_CHECKING:
    from ....geodesy.network import Adjustment


def _global_test(result: Adjustment, control_at_fault: bool = False) -> tuple[bool, str]:
    if not result.freedom:
        return False, tr("No vector is redundant, so nothing checks the result. Observe loops or repeat baselines.")
    low, high = result.test_limits()
    if result.vtpv > high and control_at_fault:
        verdict = tr("failed: the control does not fit the vectors")
    elif result.vtpv > high:
        verdict = tr("failed: there is a blunder, or the stated errors are too small")
    else:
        verdict = tr("passed") if result.vtpv >= low else tr("failed on the low side: the stated errors are too large")
    sentence = tr(
        "Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.",
        vtpv=result.vtpv,
        low=low,
        high=high,
        verdict=verdict,
    )
    return low <= result.vtpv <= high, sentence


def global_tests(survey: Survey) -> list[tuple[bool, str]]:
    """Whether each χ² test passes, and a sentence that says so."""
    checked = survey.checked
    if checked.final is checked.free:
        return [_global_test(checked.final)]
    origins = listing([survey.network.names[at] for at in checked.origins])
    free, final = _global_test(checked.free), _global_test(checked.final, checked.control.disagrees)
    if not checked.free.freedom:
        free = False, tr("No vector is redundant, so an error in one cannot be told from an error in the control.")
    return [
        (free[0], tr("With only {name} fixed: {test}", name=origins, test=free[1])),
        (final[0], tr("With all the control held: {test}", test=final[1])),
    ]


def tell(job: Job, survey: Survey) -> None:
    log, network, checked = job.log, survey.network, survey.checked
    for passed, sentence in global_tests(survey):
        (log.info if passed else log.warn)(sentence)
    if len(checked.final.parts) > 1:
        parts = [f"[{listing([network.names[at] for at in part])}]" for part in checked.final.parts]
        log.warn(
            "The network is disconnected, and each part rests on its own fixed stations: {parts}.", parts=listing(parts)
        )
    if checked.outliers:
        rows = [row for group in checked.outliers for row in group]
        lines = [f"{network.line_name(row)} ({network.baselines.place(row)})" for row in rows]
        log.warn(f"{tr('Outliers, the worst first')}: {listing(lines)}.")
    for group in (group for group in checked.outliers if len(group) > 1):
        lines = list(map(network.line_name, group))
        log.warn(
            "The blunder could be in any of {lines}. Observe another baseline to tell which.", lines=listing(lines)
        )
    misses = survey.accuracy.control
    if len(misses.names) > 1:
        rows = np.argsort(-misses.values[:, 0]).tolist()
        listed = [f"{misses.names[row]} {1000 * misses.values[row, 0]:.0f} mm" for row in rows]
        log.info("Misfits of the known points, with one fixed: {rows}.", rows=listing(listed))
    control_check.tell_of_control(job, checked.control, misses.names, misses.values.max(), network.line_name)
    control_check.tell_of_unchecked(job, network.names, checked.unchecked)
    for check in survey.accuracy:
        log.warn(check.warning())
