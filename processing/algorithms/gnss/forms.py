"""The forms of the public survey regulation: annexes 41, 13 and 4. They are handed in in Korean, in any locale."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.formats.angles import format_angles
from ...presentation.workbook import ACROSS, DOWN, Form
from ..control_check import suspect_rows
from .survey import Survey


def _angles(degrees: Array) -> list[str]:
    return [re.sub("[°']", "-", text or "").rstrip('"') for text in format_angles(degrees, 4)]


def _listed(survey: Survey, *columns: Any) -> list[Array]:
    """Names, latitudes, longitudes and more: the known points first, and N2 before N10."""
    values = survey.values
    keys = [
        (not held, [int(part) if at % 2 else part for at, part in enumerate(re.split("([0-9]{1,18})", name))])
        for name, held in zip(values["name"], values["fixed"].tolist())
    ]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    return [
        np.array(column, dtype=object)[order]
        for column in (values["name"], _angles(values["lat"]), _angles(values["lon"]), *columns)
    ]


def _start(name: str, annex: int, title: str, widths: list[int], landscape: bool = False) -> Form:
    form = Form(name, widths, landscape)
    form.note(f"[별표 {annex}]")
    form.title(title)
    return form


def _remarks(survey: Survey) -> Iterator[str]:
    """What a reader of the forms alone has to know."""
    names, known = survey.network.names, survey.accuracy.control.names
    lists = {
        "기지점": [names[at] for at in survey.held],
        "확인이 필요한 기지점": [known[row] for row in suspect_rows(survey.checked.control)],
        "점검되지 않은 점": [names[at] for at in survey.checked.unchecked],
        "이상값으로 판정된 기선": list(map(survey.network.line_name, survey.outliers)),
    }
    for title, items in lists.items():
        if items:
            yield f"{title}: {', '.join(items[:8])}" + (f" 외 {len(items) - 8}개" if len(items) > 8 else "")
    if failures := sum(int(check.failed.sum()) for check in survey.accuracy):
        yield f"허용범위 초과: {failures}건"


def _coordinates(survey: Survey) -> Form:
    values, blank = survey.values, np.full(len(survey.network.names), np.nan)
    form = _start("성과표", 41, "성과표", [18, 17, 17, 14, 15, 15])
    on_grs80 = survey.grid is None or survey.grid.datum.is_geocentric
    form.headings(
        ["측점", "GRS80", *[ACROSS] * 4],
        [DOWN, "위도", "경도", "타원체고 [m]", "투영평면좌표" if on_grs80 else "투영평면좌표(Bessel)", ACROSS],
        [DOWN, DOWN, DOWN, DOWN, "X(N) 좌표\n[m]", "Y(E) 좌표\n[m]"],
    )
    form.repeat_above()
    plane = (values.get(axis, blank) for axis in ("north", "east"))
    form.table(*_listed(survey, values["h_ell"], *plane))
    form.note()
    for remark in ([f"투영평면좌표: {survey.grid.title}"] if survey.grid else []) + list(_remarks(survey)):
        form.note(remark)
    return form


def _heights(survey: Survey) -> Form:
    values, vertical = survey.values, survey.accuracy.vertical
    marks = np.full(len(values["name"]), "기지점", dtype=object)
    marks[survey.new] = np.where(vertical.failed, "X", np.where(np.isnan(vertical.limits), "", "O"))
    marks[survey.checked.unchecked] = "미점검"
    marks[survey.control.stations[suspect_rows(survey.checked.control)]] = "X"
    form = _start("GNSS높이측량 성과표", 13, "GNSS높이측량 성과표", [18, 17, 17, 12, 12, 12, 11, 10])
    form.headings(
        ["측점", "GRS80", ACROSS, ACROSS, "높이", ACROSS, ACROSS, ACROSS],
        [DOWN, "위도", "경도", "보정 타원체고\n[m]", "지오이드고\n[m]", "표고\n[m]", "표준편차\n[m]", "점검결과"],
    )
    form.repeat_above()
    heights = (values[name] for name in ("h_ell", "geoid", "h_ortho", "sd_up"))
    form.table(*_listed(survey, *heights, marks))
    form.note()
    for remark in _remarks(survey):
        form.note(remark)
    return form


def _accuracy(survey: Survey, job: str, surveyor: str) -> Form:
    accuracy, vectors = survey.accuracy, survey.network.vectors
    names, lengths = np.array(survey.network.names, dtype=object), np.linalg.norm(vectors.difference, axis=1)
    form = _start("정확도 관리표", 4, "공공삼각점측량 정확도 관리표(2)", [16, 16, 13, *[11] * 8], landscape=True)
    form.blanks(("작업명", job, 2), ("지역명", "", 1), ("시행자명", "", 2), ("수행자명", surveyor, 2))
    amount = f"신점 {len(survey.new)}점, 기선 {len(lengths)}개"
    form.blanks(("목적", "", 2), ("기간", "", 1), ("작업량", amount, 2), ("현장책임자", "", 2))
    form.blanks(("주요 기기명칭\n번호", "", 2), ("영구표지의\n종별 등", "", 4), ("용역수행\n대리인", "", 2))
    form.note()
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
    form.note()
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
    form.note()
    form.note("특기사항 (단위: m)")
    for remark in _remarks(survey):
        form.note(remark)
    return form


def build(survey: Survey, job: str, surveyor: str) -> list[Form]:
    heights = [_heights(survey)] if "geoid" in survey.values else []
    return [_coordinates(survey), *heights, _accuracy(survey, job, surveyor)]
