"""The forms of the public survey regulation: annexes 41, 13 and 4."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .....geodesy.numerics.arrays import Array
from ....presentation.workbook import ACROSS, DOWN, Form
from ..common import hand_in
from ..common.control_check import suspect_rows
from .survey import Survey


def _remarks(survey: Survey) -> Iterator[str]:
    names = survey.network.names
    known = survey.accuracy.control.names
    lists = {
        "기지점": [names[at] for at in survey.held],
        "확인이 필요한 기지점": [known[row] for row in suspect_rows(survey.checked.control)],
        "점검되지 않은 점": [names[at] for at in survey.checked.unchecked],
        "이상값으로 판정된 기선": list(map(survey.network.line_name, survey.outliers)),
    }
    return hand_in.remarks(lists, survey.verdict)


def _check_results(survey: Survey) -> Array:
    """Each station's 점검결과: O if its height's σ passes, X if not, and 보류 (withheld) if the job is in doubt."""
    vertical = survey.accuracy.vertical
    new = survey.new
    marks = np.full(len(survey.network.names), "기지점", dtype=object)
    marks[new] = "보류" if survey.verdict.doubts_every_point else np.where(np.isnan(vertical.limits), "", "O")
    marks[new[vertical.failed]] = "X"
    marks[survey.checked.unchecked] = "미점검"
    marks[survey.control.stations[suspect_rows(survey.checked.control)]] = "X"
    return marks


def _heights(survey: Survey) -> Form:
    values = survey.values
    marks = _check_results(survey)
    form = hand_in.start(
        "GNSS높이측량 성과표", 13, "GNSS높이측량 성과표", [18, 17, 17, 12, 12, 12, 11, 10], survey.verdict
    )
    form.headings(
        ["측점", "GRS80", ACROSS, ACROSS, "높이", ACROSS, ACROSS, ACROSS],
        [DOWN, "위도", "경도", "보정 타원체고\n[m]", "지오이드고\n[m]", "표고\n[m]", "표준편차\n[m]", "점검결과"],
    )
    form.repeat_above()
    heights = (values[name] for name in ("h_ell", "geoid", "h_ortho", "sd_up"))
    form.table(*hand_in.listed(values, hand_in.dashed(values["lat"]), hand_in.dashed(values["lon"]), *heights, marks))
    form.notes("", *_remarks(survey))
    return form


def _accuracy(survey: Survey, job: str, surveyor: str) -> Form:
    accuracy = survey.accuracy
    vectors = survey.network.vectors
    names = np.array(survey.network.names, dtype=object)
    lengths = np.linalg.norm(vectors.difference, axis=1)
    form = hand_in.start(
        "정확도 관리표", 4, "공공삼각점측량 정확도 관리표(2)", [16, 16, 13, *[11] * 8], survey.verdict, landscape=True
    )
    form.blanks(("작업명", job, 2), ("지역명", "", 1), ("시행자명", "", 2), ("수행자명", surveyor, 2))
    amount = f"신점 {len(survey.new)}점, 기선 {len(lengths)}개"
    form.blanks(("목적", "", 2), ("기간", "", 1), ("작업량", amount, 2), ("현장책임자", "", 2))
    form.blanks(("주요 기기명칭\n번호", "", 2), ("영구표지의\n종별 등", "", 4), ("용역수행\n대리인", "", 2))
    form.notes("")
    form.headings(
        ["기선해석변", ACROSS, ACROSS, "가정 삼차원 망평균", *[ACROSS] * 5, "삼차원 망평균 계산", ACROSS],
        ["측점명", ACROSS, "변장\n(사거리)", "△X", ACROSS, "△Y", ACROSS, "△Z", ACROSS, "사거리의 잔차", ACROSS],
        ["自", "至", DOWN, *["잔차", "허용범위"] * 3, "잔차", "제한"],
    )
    components = [part for axis in accuracy.components.values.T for part in (axis, accuracy.components.limits)]
    slopes = accuracy.slopes
    form.table(names[vectors.start], names[vectors.end], lengths, *components, slopes.values[:, 0], slopes.limits)
    form.new_page()
    form.headings(
        ["신점위치의 표준편차", *[ACROSS] * 4],
        ["신점번호", "수평위치", ACROSS, "표고", ACROSS],
        [DOWN, *["표준편차", "허용범위"] * 2],
    )
    errors = [part for check in (accuracy.horizontal, accuracy.vertical) for part in (check.values[:, 0], check.limits)]
    form.table(names[survey.new], *errors)
    form.notes("")
    form.headings(
        ["점검측량", *[ACROSS] * 4],
        ["측점명", ACROSS, "점검치 변장\n(사거리)", "채택값 변장\n(사거리)", "교차"],
        ["自", "至", DOWN, DOWN, DOWN],
    )
    pairs = [sorted(loop.sides.tolist()) for loop in survey.closures.loops if len(loop.sides) == 2]
    first, again = np.array(sorted(pairs), dtype=int).reshape(-1, 2).T
    rounded = lengths.round(3)
    form.table(
        names[vectors.start[first]],
        names[vectors.end[first]],
        rounded[again],
        rounded[first],
        rounded[again] - rounded[first],
    )
    form.notes("", "특기사항 (단위: m)", *_remarks(survey))
    return form


def build(survey: Survey, job: str, surveyor: str) -> list[Form]:
    heights = [_heights(survey)] if "geoid" in survey.values else []
    return [
        hand_in.coordinates(survey.values, survey.grid, survey.verdict, _remarks(survey)),
        *heights,
        _accuracy(survey, job, surveyor),
    ]
