"""The parts that the adjustments' forms are built from.

The forms are the annexes (별표) of the public survey regulation. Each form is one sheet of a workbook, and is in Korean
whatever the locale. In a form's headings, `ACROSS` merges a cell with the one to its left, and `DOWN` with the one
above.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .....geodesy.formats.angles import format_angles
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....presentation.workbook import ACROSS, DOWN, Form
from .result import AdjustmentResult

_MOST_NAMES_IN_A_REMARK = 8
_LONGEST_ROUTE_NAME = 26  # characters that fit the route's cell


def dashed_angles(degrees: Array, decimals: int = 4) -> list[str]:
    """Return angles as the forms write them, such as 37-30-15.5000. NaN gives an empty text."""
    return [re.sub("[°']", "-", text or "").rstrip('"') for text in format_angles(degrees, decimals)]


def _natural_key(name: str) -> list[Any]:
    """Return a key by which N2 sorts before N10."""
    # Splitting on a group leaves text at the even places and digits at the odd ones.
    parts = re.split("([0-9]{1,18})", name)
    return [int(part) if place % 2 else part for place, part in enumerate(parts)]


def in_sheet_order(values: Mapping[str, Any], *columns: Any) -> list[Array]:
    """Return the points' names and then `columns`, sorted with the known points first and otherwise by name.

    `values` are the output columns by name, of which "name" and "fixed" are read. Each of `columns` has a value for
    each point.
    """
    keys = [(not is_held, _natural_key(name)) for name, is_held in zip(values["name"], values["fixed"].tolist())]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    return [np.array(column, dtype=object)[order] for column in (values["name"], *columns)]


def shortened_route(route: str) -> str:
    """Return a route's name, such as A–B–C, with its middle left out if it would not fit its cell."""
    names = route.split("–")
    if len(route) <= _LONGEST_ROUTE_NAME or len(names) <= 4:
        return route
    return "–".join([*names[:2], "…", *names[-2:]])


def start_form(
    result: AdjustmentResult, *, tab: str, annex: int | None, title: str, widths: list[int], landscape: bool = False
) -> Form:
    """Return a sheet that holds its annex's number, a red banner if the job has not passed, and its title.

    `tab` names the sheet in the workbook. `annex` is None for a sheet that follows no annex. `widths` are those of the
    columns, in characters.
    """
    form = Form(tab, widths, landscape)
    label = f"[별표 {annex}]" if annex else ""
    alert = result.verdict.alert()
    if alert:
        form.alert(alert, label)
    elif label:
        form.notes(label)
    form.title(title)
    return form


def remarks(result: AdjustmentResult) -> list[str]:
    """Return the lines for the foot of every sheet, with all that someone who sees only the forms has to know.

    They name the known points, the suspect ones, the unchecked points and the outliers.
    """
    observations = result.observations
    outliers = result.labels_of(outlier for outlier in result.outliers if outlier in result.chains)
    single_outliers = [outlier for outlier in result.outliers if outlier not in result.chains]
    outliers += ["–".join(result.names_of(ends)) for ends in observations.ends[observations.rows[single_outliers]]]
    lists = {
        "기지점": result.names_of(result.held) or ["없음 (자유망 조정)"],
        "확인이 필요한 기지점": result.names_of(result.control.suspect_points),
        "점검되지 않은 점": result.unchecked_names,
        f"이상값으로 판정된 {result.terms.observation_in_korean}": outliers,
    }
    lines = []
    for title, names in lists.items():
        if names:
            shown = ", ".join(names[:_MOST_NAMES_IN_A_REMARK])
            left_out = len(names) - _MOST_NAMES_IN_A_REMARK
            lines.append(f"{title}: {shown} 외 {left_out}개" if left_out > 0 else f"{title}: {shown}")
    return lines + result.verdict.remarks()


def result_sheet(
    result: AdjustmentResult, values: Mapping[str, Any], grid: System | None, notes: Iterable[str] = ()
) -> Form:
    """Return annex 41, the list of coordinates (성과표), with `notes` before its remarks.

    `values` are the points' output columns, by name. If it lacks any of lat, lon, h_ell, north and east, that column of
    the sheet stays empty. `grid` is the system of north and east, or None.
    """
    blank = np.full(len(values["name"]), np.nan)
    latitudes = dashed_angles(values.get("lat", blank))
    longitudes = dashed_angles(values.get("lon", blank))
    columns_in_metres = [values.get(name, blank) for name in ("h_ell", "north", "east")]
    is_on_grs80 = grid is None or grid.datum.is_geocentric
    form = start_form(result, tab="성과표", annex=41, title="성과표", widths=[18, 17, 17, 14, 15, 15])
    form.headings(
        ["측점", "GRS80", *[ACROSS] * 4],
        [DOWN, "위도", "경도", "타원체고 [m]", "투영평면좌표" if is_on_grs80 else "투영평면좌표(Bessel)", ACROSS],
        [DOWN, DOWN, DOWN, DOWN, "X(N) 좌표\n[m]", "Y(E) 좌표\n[m]"],
    )
    form.repeat_above()
    form.table(*in_sheet_order(values, latitudes, longitudes, *columns_in_metres))
    form.notes("")
    if grid:
        form.notes(f"투영평면좌표: {grid.title}")
    form.notes(*notes, *remarks(result))
    return form
