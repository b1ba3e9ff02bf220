"""Finding the header among the titles, unit rows and blank rows at the top of a sheet."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from statistics import median_high
from typing import NamedTuple

from ...messages import GeodesyError
from ..angles import parse_angle
from ..numbers import classify, is_missing
from . import headers
from .delimited import Record

HEAD_ROWS = 200


class Layout(NamedTuple):
    """`names` is empty where a column has no header. Data starts after `last_line`; zero means no header at all."""

    names: list[str]
    last_line: int
    title_unit: str = ""
    """A unit other than metres that a title row states."""


def is_numeric(cell: str) -> bool:
    """Whether a cell is a number or an angle."""
    if classify(cell):
        return True
    try:
        return not is_missing(cell) and parse_angle(cell) is not None
    except GeodesyError:
        return False


def is_filler(cells: Sequence[str]) -> bool:
    """A blank row, or a ruled line."""
    joined = "".join(cells).strip()
    return not joined or (
        joined[0] in "-=─`_" and bool(re.fullmatch(r"[-=─_:+\s]*(?:---|===|───)[-=─_:+\s]*|```\w*", joined))
    )


def _clean(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", cell).lstrip("\ufeff").split())


def _filled(cells: Sequence[str]) -> int:
    return sum(map(bool, cells))


def _numbers(cells: Sequence[str]) -> int:
    return sum(map(is_numeric, cells))


def _header_row(rows: list[list[str]]) -> int | None:
    typical = median_high([_filled(cells) for cells in rows])
    best = None
    best_score = (0, False)
    for index, cells in enumerate(rows[:40]):
        full = _filled(cells) >= 0.6 * typical and (_filled(cells) > 1 or typical == 1)
        numbers = _numbers(cells)
        known = len({found[0] for cell in cells if (found := headers.recognise(cell))})
        score = (known if known > 1 else 0, _filled(cells) >= typical)
        if (not numbers or known > max(numbers, 1)) and (full or known > 1) and (best is None or score > best_score):
            best = index
            best_score = score
        elif best is not None and best_score[1] and _filled(cells) >= typical and (numbers or best_score[0]):
            break  # the data has begun
    if (
        best is not None
        and not best_score[0]
        and any(_numbers(cells) > 1 and _filled(cells) >= typical for cells in rows[:best])
    ):
        return None  # a row of words in the middle of a table with no header
    return best


def _qualified(upper: str, lower: str) -> str:
    """One name from a header cell and the cell under it."""
    if not (upper and lower):
        return upper or lower
    if headers.is_unit(lower):
        telling = headers.metres_per_unit(lower) != 1 or headers.angle_part(f"{upper} {lower}") in ("m", "s")
        return f"{upper} ({lower.strip('()[]')})" if telling else upper
    return f"{upper} ({lower})"


def find_layout(records: Sequence[Record]) -> Layout:
    """The layout shown by the first records of a sheet."""
    kept = [(line, [_clean(cell) for cell in cells]) for line, cells in records if not is_filler(cells)]
    if not kept:
        return Layout([], 0)
    rows = [cells for _, cells in kept]
    index = _header_row(rows)
    used = [max(place for place, cell in enumerate(["-", *cells]) if cell) for cells in rows[index or 0 :]]
    if index is None:
        return Layout([""] * max(used), 0)
    # A column without a header counts if the header row reaches it, or most rows fill it.
    width = max(used[0], median_high(used), min(len(rows[index]), max(used)))
    above, names, below = (
        (rows[at] + [""] * width)[:width] if 0 <= at < len(rows) else [""] * width for at in range(index - 1, index + 2)
    )
    names[0] = names[0].lstrip("# ") or names[0]
    if _filled(above) > 1 and not _numbers(above):
        # Cells merged over two rows keep their text in the upper one. A group's name tells repeated headers apart.
        groups = [next(filter(None, above[at::-1]), "") for at in range(width)]
        names = [
            f"{group} {name}".strip() if name and names.count(name) > 1 else name or upper
            for name, upper, group in zip(names, above, groups)
        ]
    stated = re.search(
        r"(?:단위|unit)s?\s*[:=]?\s*(km|cm|mm|ft|간|間)", " ".join(map(" ".join, rows[:index])), re.IGNORECASE
    )
    unit = stated[1] if stated else ""
    cells = [cell for cell in below if not is_missing(cell)]
    units = any(map(headers.is_unit, cells)) and all(headers.is_unit(cell) or cell[0] in "([" for cell in cells)
    subheads = len(cells) > 1 and not all(names) and all(map(headers.recognise, cells))
    if (units or subheads) and not _numbers(below):
        return Layout([_qualified(upper, lower) for upper, lower in zip(names, below)], kept[index + 1][0], unit)
    return Layout(names, kept[index][0], unit)
