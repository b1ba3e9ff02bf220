"""The forms that are handed in for a GNSS survey: annexes 41, 13 and 4 of the public survey regulation.

In a table's headings, ACROSS merges a cell with the one to its left, and DOWN with the one above it.
"""

from __future__ import annotations

import numpy as np

from .....geodesy.numerics.arrays import Array
from ....presentation.workbook import ACROSS, DOWN, Form
from ....tool.job import Job
from ..common import forms
from .adjust import GnssSurvey


def _check_results(survey: GnssSurvey) -> Array:
    """Return the text of each station in the column of check results (점검결과).

    The last of these that applies is used:
    - 기지점 for a known point;
    - O for a new point, or nothing if the standard deviation of its height has no limit;
    - 보류 (withheld) for a new point, if the adjustment as a whole is in doubt;
    - X for a new point, if the standard deviation of its height is over the limit;
    - 미점검 for an unchecked station;
    - X for a suspect known point.
    """
    result = survey.result
    vertical = survey.checks.vertical
    marks = np.full(len(result.names), "기지점", dtype=object)
    if result.verdict.doubts_every_point:
        marks[survey.new_points] = "보류"
    else:
        marks[survey.new_points] = np.where(np.isnan(vertical.limits), "", "O")
    marks[survey.new_points[vertical.failed]] = "X"
    marks[result.unchecked_points] = "미점검"
    marks[result.control.suspect_points] = "X"
    return marks


def _height_sheet(survey: GnssSurvey) -> Form:
    """Return annex 13, the list of heights from GNSS and a geoid."""
    result = survey.result
    values = result.values
    title = "GNSS높이측량 성과표"
    form = forms.start_form(result, tab=title, annex=13, title=title, widths=[18, 17, 17, 12, 12, 12, 11, 10])
    form.headings(
        ["측점", "GRS80", ACROSS, ACROSS, "높이", ACROSS, ACROSS, ACROSS],
        [DOWN, "위도", "경도", "보정 타원체고\n[m]", "지오이드고\n[m]", "표고\n[m]", "표준편차\n[m]", "점검결과"],
    )
    form.repeat_above()
    latitudes = forms.dashed_angles(values["lat"])
    longitudes = forms.dashed_angles(values["lon"])
    heights = [values[name] for name in ("h_ell", "geoid", "h_ortho", "sd_up")]
    form.table(*forms.in_sheet_order(values, latitudes, longitudes, *heights, _check_results(survey)))
    form.notes("", *forms.remarks(result))
    return form


def _add_job_boxes(form: Form, job: Job, survey: GnssSurvey) -> None:
    """Add the boxes at the top of the form. Each is a label, its entry, and how many columns the entry spans."""
    amount = f"신점 {len(survey.new_points)}점, 기선 {len(survey.network.vectors.start)}개"
    form.blanks(
        ("작업명", job.text("JOB"), 2), ("지역명", "", 1), ("시행자명", "", 2), ("수행자명", job.text("SURVEYOR"), 2)
    )
    form.blanks(("목적", "", 2), ("기간", "", 1), ("작업량", amount, 2), ("현장책임자", "", 2))
    form.blanks(("주요 기기명칭\n번호", "", 2), ("영구표지의\n종별 등", "", 4), ("용역수행\n대리인", "", 2))


def _add_baselines(form: Form, survey: GnssSurvey) -> None:
    """Add a row for each baseline, with its residuals and their limits.

    The residuals in X, Y and Z are those with one point fixed. That of the length is with all the known points held.
    """
    vectors = survey.network.vectors
    components = survey.checks.components
    slopes = survey.checks.slopes
    residual_x, residual_y, residual_z = components.values.T
    form.headings(
        ["기선해석변", ACROSS, ACROSS, "가정 삼차원 망평균", *[ACROSS] * 5, "삼차원 망평균 계산", ACROSS],
        ["측점명", ACROSS, "변장\n(사거리)", "△X", ACROSS, "△Y", ACROSS, "△Z", ACROSS, "사거리의 잔차", ACROSS],
        ["自", "至", DOWN, *["잔차", "허용범위"] * 3, "잔차", "제한"],
    )
    form.table(
        survey.result.names_of(vectors.start),
        survey.result.names_of(vectors.end),
        vectors.length,
        residual_x,
        components.limits,
        residual_y,
        components.limits,
        residual_z,
        components.limits,
        slopes.values[:, 0],
        slopes.limits,
    )


def _add_new_points(form: Form, survey: GnssSurvey) -> None:
    """Add a row for each new point, with its standard deviations and their limits."""
    horizontal = survey.checks.horizontal
    vertical = survey.checks.vertical
    form.headings(
        ["신점위치의 표준편차", *[ACROSS] * 4],
        ["신점번호", "수평위치", ACROSS, "표고", ACROSS],
        [DOWN, *["표준편차", "허용범위"] * 2],
    )
    form.table(horizontal.names, horizontal.values[:, 0], horizontal.limits, vertical.values[:, 0], vertical.limits)


def _add_check_survey(form: Form, survey: GnssSurvey) -> None:
    """Add the check survey (점검측량): for each repeated baseline, its later length beside its first."""
    vectors = survey.network.vectors
    # A repeated baseline is a loop of two vectors, and `loop.sides` has the indices of those vectors.
    pairs = [sorted(loop.sides.tolist()) for loop in survey.closures.loops if len(loop.sides) == 2]
    first, later = np.array(sorted(pairs), dtype=int).reshape(-1, 2).T
    # Rounded first, so that the printed difference is that of the printed lengths.
    lengths = vectors.length.round(3)
    form.headings(
        ["점검측량", *[ACROSS] * 4],
        ["측점명", ACROSS, "점검치 변장\n(사거리)", "채택값 변장\n(사거리)", "교차"],
        ["自", "至", DOWN, DOWN, DOWN],
    )
    form.table(
        survey.result.names_of(vectors.start[first]),
        survey.result.names_of(vectors.end[first]),
        lengths[later],
        lengths[first],
        lengths[later] - lengths[first],
    )


def _accuracy_sheet(job: Job, survey: GnssSurvey) -> Form:
    """Return annex 4, the record of accuracy (정확도 관리표)."""
    form = forms.start_form(
        survey.result,
        tab="정확도 관리표",
        annex=4,
        title="공공삼각점측량 정확도 관리표(2)",
        widths=[16, 16, 13, *[11] * 8],
        landscape=True,
    )
    _add_job_boxes(form, job, survey)
    form.notes("")
    _add_baselines(form, survey)
    form.new_page()
    _add_new_points(form, survey)
    form.notes("")
    _add_check_survey(form, survey)
    form.notes("", "특기사항 (단위: m)", *forms.remarks(survey.result))
    return form


def build_forms(job: Job, survey: GnssSurvey) -> list[Form]:
    """Return the sheets of the workbook. Annex 13 is among them only if there is a geoid."""
    result = survey.result
    sheets = [forms.result_sheet(result, result.values, survey.grid)]
    if "geoid" in result.values:
        sheets.append(_height_sheet(survey))
    sheets.append(_accuracy_sheet(job, survey))
    return sheets
