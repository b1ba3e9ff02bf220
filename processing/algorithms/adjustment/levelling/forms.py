"""The forms that are handed in for levelling: the list of heights, annex 7 of the regulation, and the staff book.

A section is the line between two marks, and a run is one levelling of it in one direction. A circuit is a
route from one bench mark to another, or a loop.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..... import geodesy
from ....presentation.report import fixed
from ....presentation.workbook import ACROSS, Form
from ....tool.job import Job
from ..common import forms
from ..common.result import AdjustmentResult
from .adjust import LevellingSurvey
from .limits import checked_lengths
from .staff_book_form import staff_book_sheet


def _height_sheet(result: AdjustmentResult) -> Form:
    """Return the list of heights (수준점 성과표), which marks the known, the unchecked and the suspect points."""
    values = result.values
    marks = np.where(values["fixed"], "기지점", "").astype(object)
    marks[result.unchecked_points] = "미점검"
    marks[list(result.side_points)] = "중간점, 미점검"
    marks[result.control.suspect_points] = "기지점, 확인 필요"
    form = forms.start_form(result, tab="성과표", annex=None, title="수준점 성과표", widths=[22, 16, 16, 22])
    form.headings(["측점", "표고\n[m]", "표준편차\n[mm]", "비고"])
    form.repeat_above()
    form.table(*forms.in_sheet_order(values, values["h_ortho"], 1000 * values["sd_up"], marks), decimals=(0, 3, 1, 0))
    form.notes("", *forms.remarks(result))
    return form


def _add_job_boxes(form: Form, job: Job, survey: LevellingSurvey) -> None:
    """Add the boxes at the top of the form. Each is a label, its entry, and how many columns the entry spans."""
    new_point_count = len(survey.result.names) - len(survey.result.held)
    amount = f"신점 {new_point_count}점, 관측 {len(survey.runs.rise)}개"
    form.blanks(
        ("작업명", job.text("JOB"), 3), ("지구명", "", 2), ("시행자명", "", 3), ("수행자명", job.text("SURVEYOR"), 1)
    )
    form.blanks(("목적", "", 3), ("기간", "", 2), ("작업량", amount, 3), ("현장책임자", "", 1))
    form.blanks(
        ("주요 기기\n명칭 번호", "", 3), ("영구표식\n종별 등", "", 2), ("재측률", "", 3), ("용역수행 대리인", "", 1)
    )


def _observer_columns(job: Job, survey: LevellingSurvey) -> list[list[Any]]:
    """Return the eight columns that sum up the differences between the runs out and back.

    They are the observer, the kilometres that were run twice, the standard deviation per km, the numbers of positive,
    negative and zero differences, and the sums of the positive and of the negative ones. The deviation and the sums are
    in millimetres. Each column has one cell, or no cell if no section was run twice.
    """
    closures = survey.sections.closures
    # Rounded to 0.01 mm, the finest that a level reads, so that floating-point noise does not make a zero count as
    # positive or negative.
    differences = closures.discrepancy.round(5)
    positive = differences[differences > 0]
    negative = differences[differences < 0]
    cells = [
        job.text("SURVEYOR"),
        closures.repeat_length.sum() / 1000,
        1000 * closures.error_per_km,
        len(positive),
        len(negative),
        (differences == 0).sum(),
        1000 * positive.sum(),
        1000 * negative.sum(),
    ]
    return [[cell] if len(differences) else [] for cell in cells]


def _add_circuits(form: Form, job: Job, survey: LevellingSurvey) -> None:
    """Add a row for each route and each loop, with its misclosure and its limit."""
    checks = (survey.checks.routes, survey.checks.loops)
    route_lengths, loop_lengths, _ = checked_lengths(survey.sections.closures)
    notes = []
    for check in checks:
        for name, is_over_limit in zip(check.names, check.failed):
            route = forms.shortened_route(name)
            notes.append(f"{route} (초과)" if is_over_limit else route)
    form.headings(
        [
            *("노선번호", "거리\n[km]", "폐합차\n[mm]", "허용범위\n[mm]", "관측자", "거리\n[km]", "관측자별\n표준오차"),
            *("정 횟수", "부 횟수", "0 횟수", "정 합계\n[mm]", "부 합계\n[mm]", "적요"),
        ]
    )
    form.table(
        range(1, len(notes) + 1),
        np.concatenate([route_lengths, loop_lengths]) / 1000,
        1000 * np.concatenate([check.values[:, 0] for check in checks]),
        1000 * np.concatenate([check.limits for check in checks]),
        *_observer_columns(job, survey),
        notes,
        decimals=(0, 3, 1, 1, 0, 3, 1, 0, 0, 0, 1, 1, 0),
    )


def _add_errors_per_km(form: Form, survey: LevellingSurvey) -> None:
    """Add two estimates of the standard deviation per km: from the runs out and back, and from the residuals."""
    from_out_and_back = 1000 * survey.sections.closures.error_per_km
    from_residuals = 1000 * geodesy.terrestrial.residual_per_km(survey.runs, survey.solution)
    form.blanks(
        ("왕복차에서\n구해진 전선의\n1km당 표준편차", f"{fixed(from_out_and_back, 2)} mm", 5),
        ("단위중량당의\n관측 표준편차", f"{fixed(from_residuals, 2)} mm", 6),
    )


def _remarks_on_limits(survey: LevellingSurvey) -> list[str]:
    """Return a line for each way in which the form's limits are not simply the regulation's for its distances."""
    assumed_circuits, _ = survey.sections.has_assumed_length
    remarks = []
    if assumed_circuits.any():
        remarks.append("거리가 없는 노선의 허용범위는 기계 설치 횟수로 가정한 거리에 의함")
    if any(check.is_raised for check in survey.checks):
        remarks.append("규정의 허용범위가 읽음 단위의 반올림 오차보다 작은 곳은 그 오차를 허용범위로 함")
    if survey.checks.sights.failed.any():
        remarks.append(f"시준거리 초과: {survey.checks.sights.failed.sum()}개소")
    return remarks


def _accuracy_sheet(job: Job, survey: LevellingSurvey) -> Form:
    """Return annex 7, the record of accuracy (정확도 관리표)."""
    form = forms.start_form(
        survey.result,
        tab="정확도 관리표",
        annex=7,
        title="공공수준점측량 정확도 관리표",
        widths=[16, 10, 10, 10, 11, 10, 14, *[9] * 4, 11, 36],
        landscape=True,
    )
    _add_job_boxes(form, job, survey)
    form.notes("")
    _add_circuits(form, job, survey)
    form.notes("")
    _add_errors_per_km(form, survey)
    form.notes("")
    # The check survey (점검측량) gets two empty rows, to be filled in by hand.
    form.headings(["점검측량", *[ACROSS] * 4], ["구간", "거리", "점검치", "채택치", "교차"])
    form.table(*[["", ""]] * 5)
    form.notes("", "특기사항", *forms.remarks(survey.result), *_remarks_on_limits(survey))
    return form


def build_forms(job: Job, survey: LevellingSurvey) -> list[Form]:
    """Return the sheets of the workbook."""
    sheets = [_height_sheet(survey.result), _accuracy_sheet(job, survey)]
    if survey.set_ups:
        sheets.append(staff_book_sheet(survey, survey.set_ups))
    return sheets
