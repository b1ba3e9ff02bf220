"""The end of every adjustment's run: its results for scripts, its log, its layers, its forms and its report.

The kinds of adjustment are GNSS, traverse and levelling. The forms are the sheets of the workbook that is handed in.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol, TypeVar

from ....presentation.report import Report
from ....presentation.workbook import Form
from ....tool.job import Job
from .log import log_result
from .result import AdjustmentResult


class AdjustedSurvey(Protocol):
    """What a kind's `adjust` returns: the common result, beside whatever only that kind's outputs need."""

    @property
    def result(self) -> AdjustmentResult: ...


_Survey = TypeVar("_Survey", bound=AdjustedSurvey)


def finish(
    job: Job,
    survey: _Survey,
    write_layers: Callable[[Job, _Survey], None],
    build_forms: Callable[[Job, _Survey], list[Form]],
    build_report: Callable[[Job, _Survey], Report],
) -> None:
    """Write all the outputs of an adjusted survey. The three functions are those of the survey's own kind."""
    result = survey.result
    job.results.update(
        DOF=result.final_test.freedom,
        VTPV=result.final_test.vtpv,
        SUSPECT_CONTROL=",".join(result.names_of(result.control.suspect_points)),
        UNCHECKED=",".join(result.names_of(result.unchecked_points)),
    )
    log_result(job.log, result)
    write_layers(job, survey)
    if job.wanted("SHEET"):
        job.write_forms(build_forms(job, survey))
        job.log.progress(0.95)
    # The report comes last, since it repeats the log.
    if job.wanted("REPORT"):
        job.write_report(build_report(job, survey))
