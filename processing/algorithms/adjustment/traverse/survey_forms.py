"""The forms for a total station's survey: annexes 41 and 3 of the public survey regulation."""

from __future__ import annotations

import numpy as np

from ....presentation.report import fixed
from ....presentation.workbook import ACROSS, DOWN, Form
from ..common import hand_in, papers
from .survey import Survey
from .survey_accuracy import sides_of


def _coordinates(survey: Survey) -> Form:
    """Latitudes on GRS80 stay empty for a Bessel grid, since the shift is good only to a metre."""
    grid = survey.grid
    points = np.isfinite(survey.values["north"])
    values = {name: np.array(column)[points] for name, column in survey.values.items()}
    if grid and grid.datum.is_geocentric:
        values["lat"], values["lon"] = grid.to_geographic(values["north"], values["east"])
    plain = [] if grid else ["투영 보정 없이 평면에서 계산"]
    return hand_in.coordinates(values, grid, survey.work.verdict, [*plain, *papers.remarks(survey.work)])


def _accuracy(survey: Survey) -> Form:
    job = survey.work.job
    traverses = survey.traverses
    values = survey.values
    angular, routes, loops, *_ = survey.accuracy
    form = hand_in.start(
        "정확도 관리표",
        3,
        "공공삼각점측량 정확도 관리표(1)",
        [12, 30, *[10] * 12, 26],
        survey.work.verdict,
        landscape=True,
    )
    form.blanks(
        ("작업명", job.text("JOB"), 2), ("지역명", "", 3), ("시행자명", "", 4), ("수행자명", job.text("SURVEYOR"), 2)
    )
    amount = f"신점 {len(survey.new)}점, 관측 {len(survey.observations.kind)}개"
    form.blanks(("목적", "", 2), ("기간", "", 3), ("작업량", amount, 4), ("현장\n책임자", "", 2))
    form.blanks(("주요 기기\n명칭 번호", "", 2), ("영구표지의\n종별 등", "", 8), ("용역수행\n대리인", "", 2))
    form.notes("")
    form.headings(
        ["노선번호", "측점번호", "노선길이", "내각수", "변수", "점검계산", *[ACROSS] * 3,
         "편심", "재측수", "엄밀망 평균 계산", ACROSS, ACROSS, "적요"],
        [*[DOWN] * 5, "수평위치", ACROSS, "표고", ACROSS, DOWN, DOWN, "신점위치의 표준편차", ACROSS, ACROSS, DOWN],
        [*[DOWN] * 5, *["폐합차", "허용범위"] * 2, DOWN, DOWN, "X좌표", "Y좌표", "표고", DOWN],
    )  # fmt: skip
    notes = [
        (f"각 {fixed(value, 1)}″ / {fixed(limit, 1)}″" if np.isfinite(value) else "")
        + " 각 초과" * bool(in_angle)
        + " 위치 초과" * bool(in_position)
        for value, limit, in_angle, in_position in zip(
            traverses.angular, angular.limits, angular.failed, [*routes.failed, *loops.failed]
        )
    ]
    errors = np.where(values["fixed"], np.nan, [values["sd_north"], values["sd_east"]])
    form.table(
        range(1, len(notes) + 1),
        map(hand_in.shortened, angular.names),
        traverses.length,
        np.where(np.isfinite(traverses.angular), traverses.angles, np.nan),
        sides_of(traverses),
        np.concatenate([routes.values[:, 0], loops.values[:, 0]]),
        np.concatenate([routes.limits, loops.limits]),
        *[()] * 4,
        *([np.fmax.reduce(axis[way.nodes]) for way in traverses.ways] for axis in errors),
        (),
        notes,
        decimals=(0, 0, 3, 0, 0, *[3] * 10),
    )
    form.notes("")
    form.headings(
        ["점검측량", *[ACROSS] * 10],
        ["측점번호", ACROSS, "거리", ACROSS, ACROSS, "수평각", ACROSS, ACROSS, "연직각", ACROSS, ACROSS],
        ["自", "至", *["점검값", "채택값", "교차"] * 3],
    )
    form.table(*[["", ""]] * 11)
    form.notes(
        "", "특기사항 (단위: m. 표준편차는 노선 안의 최댓값, 적요는 각 폐합차 / 허용범위)", *papers.remarks(survey.work)
    )
    return form


def build(survey: Survey) -> list[Form]:
    return [_coordinates(survey), _accuracy(survey)]
