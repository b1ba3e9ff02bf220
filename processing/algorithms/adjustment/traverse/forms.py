"""The forms that are handed in for a traverse: annexes 41 and 3 of the public survey regulation.

A circuit is a route from one known point to another, or a loop. `closures.ways` lists the circuits, the routes first.
In a table's headings, ACROSS merges a cell with the one to its left, and DOWN with the one above it.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....presentation.limits import LimitCheck
from ....presentation.report import fixed
from ....presentation.workbook import ACROSS, DOWN, Form
from ....tool.job import Job
from ..common import forms
from .adjust import TraverseSurvey

_BY_HAND = ()  # a column that is left empty
_KINDS_IN_KOREAN = {"known": "기지점", "new": "신점", "shot": "세부점"}
# The checks of the rounds in their order, and then the reciprocal height differences.
_CHECKS_IN_KOREAN = ("배각차", "관측차", "고도정수의 교차", "1대회 정반 교차", "거리의 교차", "표고의 정반교차")


def _result_sheet(survey: TraverseSurvey) -> Form:
    """Return annex 41, the list of coordinates (성과표). Detail is left to the sheet of all points."""
    result = survey.result
    grid = survey.grid
    columns = result.values | {"h_ell": survey.heights.values + survey.network.geoid_above_grs80(survey.reductions)}
    values = {name: np.array(column)[result.is_adjusted & ~survey.is_detail] for name, column in columns.items()}
    # The form wants latitudes and longitudes on GRS80. They stay empty for a grid on Bessel, since the datum shift from
    # Bessel is good only to a metre.
    if grid and grid.datum.is_geocentric:
        values["lat"], values["lon"] = grid.to_geographic(values["north"], values["east"])
    notes = [] if grid else ["투영 보정 없이 평면에서 계산"]
    return forms.result_sheet(result, values, grid, notes)


def _add_job_boxes(form: Form, job: Job, survey: TraverseSurvey) -> None:
    """Add the boxes at the top of the form. Each is a label, its entry, and how many columns the entry spans."""
    amount = f"신점 {len(survey.new_points)}점, 관측 {len(survey.observed.kind)}개"
    form.blanks(
        ("작업명", job.text("JOB"), 2), ("지역명", "", 3), ("시행자명", "", 4), ("수행자명", job.text("SURVEYOR"), 2)
    )
    form.blanks(("목적", "", 2), ("기간", "", 3), ("작업량", amount, 4), ("현장\n책임자", "", 2))
    form.blanks(("주요 기기\n명칭 번호", "", 2), ("영구표지의\n종별 등", "", 8), ("용역수행\n대리인", "", 2))


def _circuit_notes(survey: TraverseSurvey) -> list[str]:
    """Return each circuit's note (적요): its angular misclosure and limit, and which limits it exceeds."""
    checks = survey.checks
    position_failed = [*checks.routes.failed, *checks.loops.failed]
    height_failed = [*checks.height_routes.failed, *checks.height_loops.failed]
    rows = zip(survey.closures.angular, checks.angular.limits, checks.angular.failed, position_failed, height_failed)
    notes = []
    for misclosure, limit, angle_is_over, position_is_over, height_is_over in rows:
        note = f"각 {fixed(misclosure, 1)}″ / {fixed(limit, 1)}″" if np.isfinite(misclosure) else ""
        if angle_is_over:
            note += " 각 초과"
        if position_is_over:
            note += " 위치 초과"
        if height_is_over:
            note += " 표고 초과"
        notes.append(note)
    return notes


def _largest_errors(survey: TraverseSurvey, column: str) -> list[float]:
    """Return, for each circuit, the largest standard deviation of a new point on it, in metres; NaN if it has none.

    `column` is "sd_north", "sd_east" or "sd_up".
    """
    values = survey.result.values
    errors = np.where(values["fixed"], np.nan, values[column])
    return [np.fmax.reduce(errors[circuit.nodes]) for circuit in survey.closures.ways]


def _add_circuits(form: Form, survey: TraverseSurvey) -> None:
    """Add a row for each route and each loop, with its misclosure, its limit and its new points' errors."""
    closures = survey.closures
    checks = survey.checks
    form.headings(
        ["노선번호", "측점번호", "노선길이", "내각수", "변수", "점검계산", *[ACROSS] * 3,
         "편심", "재측수", "엄밀망 평균 계산", ACROSS, ACROSS, "적요"],
        [*[DOWN] * 5, "수평위치", ACROSS, "표고", ACROSS, DOWN, DOWN, "신점위치의 표준편차", ACROSS, ACROSS, DOWN],
        [*[DOWN] * 5, *["폐합차", "허용범위"] * 2, DOWN, DOWN, "X좌표", "Y좌표", "표고", DOWN],
    )  # fmt: skip
    form.table(
        range(1, len(closures.ways) + 1),
        map(forms.shortened_route, checks.angular.names),
        closures.length,
        np.where(np.isfinite(closures.angular), closures.angles, np.nan),  # the number of angles, if they close
        closures.side_counts,
        np.concatenate([checks.routes.values[:, 0], checks.loops.values[:, 0]]),
        np.concatenate([checks.routes.limits, checks.loops.limits]),
        survey.heights.closures.misclosure,
        checks.limits_in_height,
        *[_BY_HAND] * 2,  # the eccentricity, and the re-observations
        _largest_errors(survey, "sd_north"),
        _largest_errors(survey, "sd_east"),
        _largest_errors(survey, "sd_up"),
        _circuit_notes(survey),
        decimals=(0, 0, 3, 0, 0, *[3] * 10),
    )


def _add_check_survey(form: Form) -> None:
    """Add the table of the check survey (점검측량), with two empty rows to be filled in by hand."""
    form.headings(
        ["점검측량", *[ACROSS] * 10],
        ["측점번호", ACROSS, "거리", ACROSS, ACROSS, "수평각", ACROSS, ACROSS, "연직각", ACROSS, ACROSS],
        ["自", "至", *["점검값", "채택값", "교차"] * 3],
    )
    form.table(*[["", ""]] * 11)


def _accuracy_sheet(job: Job, survey: TraverseSurvey) -> Form:
    """Return annex 3, the record of accuracy (정확도 관리표)."""
    form = forms.start_form(
        survey.result,
        tab="정확도 관리표",
        annex=3,
        title="공공삼각점측량 정확도 관리표(1)",
        widths=[12, 30, *[10] * 12, 26],
        landscape=True,
    )
    _add_job_boxes(form, job, survey)
    form.notes("")
    _add_circuits(form, survey)
    form.notes("")
    _add_check_survey(form)
    form.notes("", "특기사항 (단위: m. 표준편차는 노선 안의 최댓값, 적요는 각 폐합차 / 허용범위)")
    form.notes(*forms.remarks(survey.result))
    return form


def _point_sheet(survey: TraverseSurvey) -> Form:
    """Return the list of every point with its orthometric height and its code, for which annex 41 has no columns."""
    result = survey.result
    values = {name: np.array(column)[result.is_adjusted] for name, column in result.values.items()}
    kinds = [_KINDS_IN_KOREAN[kind] for kind in values["kind"]]
    form = forms.start_form(
        result, tab="좌표·표고", annex=None, title="좌표 및 표고 성과", widths=[16, 9, 15, 15, 11, 11, 16]
    )
    form.headings(["점명", "구분", "X(N) 좌표\n[m]", "Y(E) 좌표\n[m]", "표고\n[m]", "표고\n표준편차", "코드"])
    form.repeat_above()
    columns = forms.in_sheet_order(
        values, kinds, *(values[name] for name in ("north", "east", "h_ortho", "sd_up", "code"))
    )
    shots_last = np.argsort(columns[1] == _KINDS_IN_KOREAN["shot"], kind="stable")
    form.table(*(column[shots_last] for column in columns))
    form.notes("", "표고: 천정각에 의한 간접수준측량", *forms.remarks(result))
    return form


def _check_sheet(survey: TraverseSurvey, checks: Sequence[tuple[str, LimitCheck]]) -> Form:
    """Return the checks of the measurements (관측값 점검). Each is given with its name in Korean."""
    form = forms.start_form(
        survey.result, tab="관측값 점검", annex=None, title="관측값 점검표", widths=[20, 34, 8, 12, 12, 10]
    )
    form.headings(["항목", "측점", "단위", "교차", "허용범위", "판정"])
    form.repeat_above()
    for title, check in checks:
        count = len(check.names)
        verdicts = np.select([np.isnan(check.shares), check.failed], ["", "초과"], "적합")
        values = (check.shown(check.values[:, 0]), check.shown(check.limits))
        form.table(
            [title] * count, check.names, [check.unit] * count, *values, verdicts.tolist(), decimals=(0, 0, 0, 1, 1, 0)
        )
    return form


def build_forms(job: Job, survey: TraverseSurvey) -> list[Form]:
    """Return the sheets of the workbook. The last two are there only if the job has something to put on them."""
    sheets = [_result_sheet(survey), _accuracy_sheet(job, survey)]
    if survey.has_heights or survey.is_detail.any():
        sheets.append(_point_sheet(survey))
    checks = [*survey.checks.of_rounds, survey.checks.reciprocal]
    if any(len(check.names) for check in checks):
        sheets.append(_check_sheet(survey, list(zip(_CHECKS_IN_KOREAN, checks))))
    return sheets
