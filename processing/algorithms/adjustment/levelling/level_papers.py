"""What is handed in for levelling: the report, the heights, and annex 7 of the public survey regulation."""

from __future__ import annotations

import numpy as np

from ..... import geodesy
from .....geodesy.messages import tr
from ....outputs import columns
from ....presentation.report import Report, TableColumn, fixed
from ....presentation.workbook import ACROSS, Form
from ..common import hand_in, network_layers, papers
from .levelling import Levelling


def report(done: Levelling) -> Report:
    work = done.work
    runs = done.runs
    values = done.values
    page = papers.start_report(work)
    length = f"{tr('Length')} (m)"
    for check, lengths in zip(done.checks, done.lengths):
        check.add_to(page, tr("Stations"), [tr("Misclosure")], TableColumn(length, lengths, 0))
    papers.report_control(work, page, "dH")
    page.heading(tr("Adjusted stations; fixed ones are marked"))
    page.table(
        columns.NAME.reported(values["name"]),
        columns.ORTHOMETRIC_HEIGHT._replace(decimals=4).reported(values["h_ortho"]),
        network_layers.LOCAL_ERRORS[2].reported_in_mm(values["sd_up"]),
        flagged=work.known.points.tolist(),
    )
    page.heading(tr("Residuals v, standardised residuals w and redundancy numbers r, the worst first"))
    papers.report_residuals(
        work,
        page,
        np.ones(len(runs.rise), dtype=bool),
        TableColumn(f"{tr('Levelled difference')} (m)", runs.rise, 4),
        TableColumn(length, runs.length, 0),
        TableColumn("σ (mm)", 1000 * runs.error, 1),
        TableColumn("v (mm)", 1000 * work.adjusted.residuals, 1),
    )
    papers.report_method(
        work,
        page,
        tr(
            "Each run is an observation, weighted by its stated error or else by the inverse of its length. Routes and "
            "loops are closed with the mean of each section's runs, as observed minus known. No staff or orthometric "
            "correction is applied."
        ),
        facts=[(tr("Error of 1 km, from out and back (mm)"), fixed(1000 * done.closures.error_per_km, 2))],
    )
    return page


def _heights(done: Levelling) -> Form:
    work = done.work
    values = done.values
    marks = np.where(work.is_known, "기지점", "").astype(object)
    marks[work.adjusted.unchecked] = "미점검"
    marks[work.known.points[work.suspects]] = "기지점, 확인 필요"
    form = hand_in.start("성과표", None, "수준점 성과표", [22, 16, 16, 22], work.verdict)
    form.headings(["측점", "표고\n[m]", "표준편차\n[mm]", "비고"])
    form.repeat_above()
    form.table(*hand_in.listed(values, values["h_ortho"], 1000 * values["sd_up"], marks), decimals=(0, 3, 1, 0))
    form.notes("", *papers.remarks(work))
    return form


def _accuracy(done: Levelling) -> Form:
    work = done.work
    closures = done.closures
    checks = done.checks
    job = work.job
    differences = closures.discrepancy.round(5)
    form = hand_in.start(
        "정확도 관리표",
        7,
        "공공수준점측량 정확도 관리표",
        [16, 10, 10, 10, 11, 10, 14, *[9] * 4, 11, 36],
        work.verdict,
        landscape=True,
    )
    form.blanks(
        ("작업명", job.text("JOB"), 3), ("지구명", "", 2), ("시행자명", "", 3), ("수행자명", job.text("SURVEYOR"), 1)
    )
    amount = f"신점 {(~work.is_known).sum()}점, 관측 {len(done.runs.rise)}개"
    form.blanks(("목적", "", 3), ("기간", "", 2), ("작업량", amount, 3), ("현장책임자", "", 1))
    form.blanks(
        ("주요 기기\n명칭 번호", "", 3), ("영구표식\n종별 등", "", 2), ("재측률", "", 3), ("용역수행 대리인", "", 1)
    )
    form.notes("")
    form.headings(
        [
            *("노선번호", "거리\n[km]", "폐합차\n[mm]", "허용범위\n[mm]", "관측자", "거리\n[km]", "관측자별\n표준오차"),
            *("정 횟수", "부 횟수", "0 횟수", "정 합계\n[mm]", "부 합계\n[mm]", "적요"),
        ]
    )
    ways = checks.routes, checks.loops
    notes = [
        hand_in.shortened(name) + " (초과)" * bool(failed)
        for check in ways
        for name, failed in zip(check.names, check.failed)
    ]
    signed = differences[differences > 0], differences[differences < 0]
    observer = [job.text("SURVEYOR"), closures.repeat_length.sum() / 1000, 1000 * closures.error_per_km]
    observer += [*map(len, signed), (differences == 0).sum(), *(1000 * part.sum() for part in signed)]
    form.table(
        range(1, len(notes) + 1),
        np.concatenate(done.lengths[:2]) / 1000,
        1000 * np.concatenate([check.values[:, 0] for check in ways]),
        1000 * np.concatenate([check.limits for check in ways]),
        *([cell] * bool(len(differences)) for cell in observer),
        notes,
        decimals=(0, 3, 1, 1, 0, 3, 1, 0, 0, 0, 1, 1, 0),
    )
    unit_weight = 1000 * geodesy.terrestrial.residual_per_km(done.runs, work.adjusted)
    form.notes("")
    form.blanks(
        ("왕복차에서\n구해진 전선의\n1km당 표준편차", f"{fixed(1000 * closures.error_per_km, 2)} mm", 5),
        ("단위중량당의\n관측 표준편차", f"{fixed(unit_weight, 2)} mm", 6),
    )
    form.notes("")
    form.headings(["점검측량", *[ACROSS] * 4], ["구간", "거리", "점검치", "채택치", "교차"])
    form.table(*[["", ""]] * 5)
    form.notes("", "특기사항", *papers.remarks(work))
    return form


def forms(done: Levelling) -> list[Form]:
    return [_heights(done), _accuracy(done)]
