"""What the log says of an adjustment, from the vectors to the control to the limits."""

from __future__ import annotations

import numpy as np

from .....geodesy.messages import listing, tr
from ....tool.job import Job
from ..common import control_check
from .survey import Survey


def global_tests(survey: Survey) -> list[tuple[bool, str]]:
    """Whether each χ² test passes, and a sentence that says so."""
    checked = survey.checked
    if checked.final is checked.free:
        return [control_check.global_test(checked.final.vtpv, checked.final.freedom)]
    origins = listing([survey.network.names[at] for at in checked.origins])
    free = control_check.global_test(checked.free.vtpv, checked.free.freedom)
    final = control_check.global_test(checked.final.vtpv, checked.final.freedom, checked.control.disagrees)
    if not checked.free.freedom:
        free = False, tr("No vector is redundant, so an error in one cannot be told from an error in the control.")
    return [
        (free[0], tr("With only {name} fixed: {test}", name=origins, test=free[1])),
        (final[0], tr("With all the control held: {test}", test=final[1])),
    ]


def variance_used(survey: Survey) -> str:
    final = survey.checked.final
    return control_check.variance_used(final.vtpv, final.freedom, final.applied_variance)


def tell(job: Job, survey: Survey) -> None:
    log = job.log
    network = survey.network
    checked = survey.checked
    for passed, sentence in global_tests(survey):
        (log.info if passed else log.warn)(sentence)
    log.info(variance_used(survey))
    if len(checked.final.parts) > 1:
        parts = [f"[{listing([network.names[at] for at in part])}]" for part in checked.final.parts]
        log.warn(
            "The network is disconnected, and each part rests on its own fixed stations: {parts}.", parts=listing(parts)
        )
    control_check.tell_of_outliers(job, checked.outliers, network.line_name, network.baselines.place)
    misses = survey.accuracy.control
    if len(misses.names) > 1:
        rows = np.argsort(-misses.values[:, 0]).tolist()
        listed = [f"{misses.names[row]} {1000 * misses.values[row, 0]:.0f} mm" for row in rows]
        log.info("Misfits of the known points, with one fixed: {rows}.", rows=listing(listed))
    control_check.tell_of_control(job, checked.control, misses.names, misses.values.max(), network.line_name)
    control_check.tell_of_unchecked(job, network.names, checked.unchecked)
    for check in survey.accuracy:
        log.warn(check.warning())
