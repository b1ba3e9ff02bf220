"""What the forms of the three adjustments share. They are handed in in Korean, in any locale."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from .....geodesy.formats.angles import format_angles
from .....geodesy.numerics.arrays import Array
from .....geodesy.systems import System
from ....presentation.workbook import ACROSS, DOWN, Form
from .verdict import Verdict


def dashed(degrees: Array, decimals: int = 4) -> list[str]:
    return [re.sub("[°']", "-", text or "").rstrip('"') for text in format_angles(degrees, decimals)]


def listed(values: Mapping[str, Any], *columns: Any) -> list[Array]:
    """Names, and more columns: the known points first, and N2 before N10."""
    keys = [
        (not held, [int(part) if at % 2 else part for at, part in enumerate(re.split("([0-9]{1,18})", name))])
        for name, held in zip(values["name"], values["fixed"].tolist())
    ]
    order = sorted(range(len(keys)), key=keys.__getitem__)
    return [np.array(column, dtype=object)[order] for column in (values["name"], *columns)]


def shortened(way: str) -> str:
    """The names along a way, as they fit a cell."""
    names = way.split("–")
    return way if len(way) <= 26 or len(names) <= 4 else "–".join([*names[:2], "…", *names[-2:]])


def start(
    name: str, annex: int | None, title: str, widths: list[int], verdict: Verdict, landscape: bool = False
) -> Form:
    """A sheet with its title, under the number of its annex and the verdict on a job that has not passed."""
    form = Form(name, widths, landscape)
    label = f"[별표 {annex}]" if annex else ""
    if alert := verdict.alert():
        form.alert(alert, label)
    elif label:
        form.notes(label)
    form.title(title)
    return form


def remarks(lists: Mapping[str, Sequence[str]], verdict: Verdict) -> Iterator[str]:
    """What a reader of the forms alone has to know."""
    for title, items in lists.items():
        if items:
            yield f"{title}: {', '.join(items[:8])}" + (f" 외 {len(items) - 8}개" if len(items) > 8 else "")
    yield from verdict.remarks()


def coordinates(values: Mapping[str, Any], grid: System | None, verdict: Verdict, notes: Iterable[str]) -> Form:
    """Annex 41. What `values` lack stays empty."""
    lat, lon, *lengths = (
        values.get(name, np.full(len(values["name"]), np.nan)) for name in ("lat", "lon", "h_ell", "north", "east")
    )
    form = start("성과표", 41, "성과표", [18, 17, 17, 14, 15, 15], verdict)
    on_grs80 = grid is None or grid.datum.is_geocentric
    form.headings(
        ["측점", "GRS80", *[ACROSS] * 4],
        [DOWN, "위도", "경도", "타원체고 [m]", "투영평면좌표" if on_grs80 else "투영평면좌표(Bessel)", ACROSS],
        [DOWN, DOWN, DOWN, DOWN, "X(N) 좌표\n[m]", "Y(E) 좌표\n[m]"],
    )
    form.repeat_above()
    form.table(*listed(values, dashed(lat), dashed(lon), *lengths))
    form.notes("", *([f"투영평면좌표: {grid.title}"] if grid else []), *notes)
    return form
