"""The computed staff book (수준측량 야장), with its arithmetic check, its corrections and the adjusted heights.

Each line is worked out from the adjusted height of its first point, by height of collimation and by rise and fall at
once. A row's correction is its adjusted height minus the height that this gives.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import nan
from typing import NamedTuple

import numpy as np

from ..... import geodesy
from ....presentation.report import fixed
from ....presentation.workbook import ACROSS, DOWN, Form
from ..common import forms
from .adjust import LevellingSurvey
from .set_up_network import SetUpNetwork


class _BookRow(NamedTuple):
    """A row of the sheet, in the order of its columns. Lengths are in metres, and NaN leaves a cell empty."""

    name: str
    length: float = nan
    back: float = nan
    collimation: float = nan
    fore: float = nan
    intermediate: float = nan
    rise: float = nan
    fall: float = nan
    height: float = nan
    correction_mm: float = nan
    adjusted: float = nan
    remark: str = ""


def _lines(survey: LevellingSurvey, network: SetUpNetwork) -> list[list[int]]:
    """Return the table's rows in unbroken chains. A route breaks where a row of it was rejected or deleted."""
    lines: list[list[int]] = []
    level_at = None  # the route and the point from which the next row has to start
    for row, (start, end) in enumerate(survey.result.observations.ends.tolist()):
        route = network.rows.routes[row]
        if (route, start) != level_at:
            lines.append([])
        lines[-1].append(row)
        level_at = (route, start if network.rows.is_intermediate[row] else end)
    return lines


def _point_row(survey: LevellingSurvey, point: int, height: float, code: str = "") -> _BookRow:
    """Return a row with a point's name, its unadjusted `height`, its correction and its remarks."""
    values = survey.result.values
    adjusted = values["h_ortho"][point]
    remarks = [code, "기지점" if values["fixed"][point] else "", "미점검" if values["unchecked"][point] else ""]
    return _BookRow(
        name=values["name"][point],
        height=height,
        correction_mm=1000 * (adjusted - height),
        adjusted=adjusted,
        remark=", ".join(dict.fromkeys(filter(None, remarks))),
    )


def _book_rows(survey: LevellingSurvey, network: SetUpNetwork, line: Sequence[int]) -> list[_BookRow]:
    ends = survey.result.observations.ends
    rows = network.rows
    first_point = ends[line[0], 0]
    book = [_point_row(survey, first_point, height=survey.result.values["h_ortho"][first_point])]
    back_index = 0  # of the book's row that has the backsight
    for row in line:
        back_height = book[back_index].height
        back_reading = rows.back_reading[row]
        book[back_index] = book[back_index]._replace(back=back_reading, collimation=back_height + back_reading)
        rise = network.rises[row]
        book_row = _point_row(survey, ends[row, 1], height=back_height + rise, code=rows.codes[row])
        if rows.is_intermediate[row]:
            book.append(book_row._replace(intermediate=rows.fore_reading[row]))
            continue
        back_index = len(book)
        book.append(
            book_row._replace(
                length=network.lengths[row],
                fore=rows.fore_reading[row],
                rise=rise if rise >= 0 else nan,
                fall=-rise if rise < 0 else nan,
            )
        )
    return book


def _totals(book: Sequence[_BookRow]) -> _BookRow:
    def total(column: str) -> float:
        return float(np.nansum([getattr(row, column) for row in book]))

    lengths = [row.length for row in book if not np.isnan(row.fore)]
    return _BookRow(
        name="계",
        length=sum(lengths) if lengths else nan,
        back=total("back"),
        fore=total("fore"),
        rise=total("rise"),
        fall=total("fall"),
    )


def _arithmetic_check(book: Sequence[_BookRow], decimals: int) -> str:
    """Return the sentence that compares the three ways to the rise of a line, up to its last foresight."""
    last = max((index for index, row in enumerate(book) if not np.isnan(row.fore)), default=0)
    # A last backsight that serves only intermediate sights is no part of the check.
    totals = _totals([*book[:last], book[last]._replace(back=nan)])
    rises = (totals.back - totals.fore, totals.rise - totals.fall, book[last].height - book[0].height)
    by_readings, by_rises, by_heights = (fixed(rise, decimals) for rise in rises)
    verdict = "일치" if max(rises) - min(rises) < 10.0**-decimals / 2 else "불일치"
    return (
        f"검산: Σ후시 − Σ전시 = {by_readings},  Σ승 − Σ강 = {by_rises},  끝점 − 첫점 지반고 = {by_heights}  ({verdict})"
    )


def _add_line(form: Form, survey: LevellingSurvey, network: SetUpNetwork, line: list[int]) -> None:
    rows = network.rows.only(np.array(line))
    book = _book_rows(survey, network, line)
    is_in_millimetres = geodesy.terrestrial.rounding.reading_step(network.rises[line]) == 0.001
    decimals = 3 if is_in_millimetres else 5
    form.notes(f"노선 {rows.routes[0]}: {book[0].name} → {book[-1].name}  {rows.files[0]}")
    column_decimals = (0, 1, *[decimals] * 7, 1 if is_in_millimetres else 2, decimals, 0)
    form.table(*zip(*book, _totals(book)), decimals=column_decimals)
    form.notes(_arithmetic_check(book, decimals))
    turning = rows.only(~rows.is_intermediate)
    back = turning.back_distance.sum()
    fore = turning.fore_distance.sum()
    if back + fore > 0:
        form.notes(f"시준거리: 후시 {back:.1f} m,  전시 {fore:.1f} m,  차 {back - fore:+.1f} m")
    form.notes("")


def staff_book_sheet(survey: LevellingSurvey, network: SetUpNetwork) -> Form:
    """Return the sheet, with one line after another."""
    widths = [14, 9, 10, 11, 10, 10, 10, 10, 11, 9, 12, 18]
    form = forms.start_form(survey.result, tab="야장", annex=None, title="수준측량 야장", widths=widths)
    form.headings(
        ["측점", "거리", "후시", "기계고", "전시", ACROSS, "승(+)", "강(−)", "지반고", "보정량", "조정 지반고", "비고"],
        [DOWN, "[m]", DOWN, DOWN, "이기점", "중간점", DOWN, DOWN, DOWN, "[mm]", DOWN, DOWN],
    )
    form.repeat_above()
    for line in _lines(survey, network):
        _add_line(form, survey, network, line)
    form.notes(*forms.remarks(survey.result))
    return form
