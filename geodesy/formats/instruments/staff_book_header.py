"""Finding the header of a staff book, and what each of its columns holds.

A header is read word by word, together with the merged cells above it: 전시 over 이기점 is the foresight to a turning
point, and 후시 over 거리 the distance to the backsight. A header with any word that is not listed here, such as
조정지반고 or 계획고, names no column that is read.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ..numbers import classify, plain_text
from ..text import letters_and_digits

MOST_HEADER_ROWS = 3
METRES_PER_UNIT = {"m": 1.0, "cm": 0.01, "mm": 0.001, "km": 1000.0}

# For each meaning, its spellings in lower case and without punctuation. The words of "" add nothing to a header.
_WORDS = {
    "back": "후시 후시준 後視 bs backsight backsights back",
    "fore": "전시 전시준 前視 fs foresight foresights fore",
    "turning": "이기점 이점 이기 전환점 移器點 tp cp turningpoint changepoint turning",
    "intermediate": "중간점 중간시 중간 중시 간시 간점 中間點 中視 ip is ifs int inter intermediate intermediatepoint",
    "collimation": "기계고 시준고 시준선고 기고 器械高 機械高 ih hi hpc hoc collimation heightofinstrument "
    "instrumentheight heightofcollimation collimationheight",
    "height": "지반고 표고 地盤高 標高 gh gl el rl h elev elevation height "
    "reducedlevel groundheight groundlevel level hortho",
    "rise": "승 상승 昇 rise",
    "fall": "강 하강 降 fall",
    "difference": "고저차 높이차 승강 高低差 dh diff difference",
    "distance": "거리 구간거리 점간거리 단거리 시준거리 시거 距離 dist distance length",
    "chainage": "추가거리 누가거리 누계거리 누적거리 chainage cumulativedistance",
    "point": "측점 측점명 측점번호 점명 점번호 점 명칭 測點 station sta stn st point pt name pointid",
    "serial": "번호 순번 연번 no id",
    "from": "시점 from",
    "to": "종점 to",
    "note": "비고 적요 備考 remark remarks note notes description",
    "stadia": "상 하 상선 하선 상시거 하시거 upper lower top bottom",
    "single": "1회 2회 3회 1차 2차",
    "": "표척 읽음 읽음값 읽기 독정 독정값 독정치 독치 관측 계산 현황 눈금 값 중 중선 중시거 평균 "
    "staff rod reading readings sight middle mid mean",
} | {unit: unit for unit in METRES_PER_UNIT}
_MEANING_OF_WORD = {word: meaning for meaning, words in _WORDS.items() for word in words.split()}
_WORD = re.compile("|".join(sorted(_MEANING_OF_WORD, key=len, reverse=True)))

# The role of a column, by the meanings of the words in its header.
_ROLE_OF_MEANINGS = {
    frozenset(meanings.split()): role
    for role, alternatives in {
        "name": ["point", "point serial"],
        "serial": ["serial"],
        "back_name": ["back point", "from", "from point"],
        "fore_name": ["fore point", "to", "to point"],
        "back": ["back"],
        "fore": ["fore", "turning", "fore turning"],
        "intermediate": ["intermediate", "fore intermediate"],
        "collimation": ["collimation"],
        "height": ["height"],
        "rise": ["rise", "difference rise"],
        "fall": ["fall", "difference fall"],
        "difference": ["difference", "rise fall"],
        "distance": ["distance"],
        "chainage": ["chainage", "distance chainage"],
        "back_distance": ["back distance"],
        "fore_distance": ["fore distance", "fore turning distance"],
        "note": ["note"],
        # Beside these, a book has the middle wire's reading or the mean, which is the one that is read.
        "unread": [f"{staff} {part}" for staff in ("back", "fore") for part in ("stadia", "single")],
    }.items()
    for meanings in alternatives
}
_UNKNOWN = "?"


class BookColumn(NamedTuple):
    """A column of a staff book."""

    position: int
    """Its place in a row, from zero."""
    role: str
    """A key of `BookRow`, or "doubtful" if it stands under a reading's header and its own is not understood."""
    title: str
    """Its header, for messages."""
    unit: str
    """The unit that its header states, as a key of `METRES_PER_UNIT`; empty if it states none."""


class BookHeader(NamedTuple):
    """The header of a staff book."""

    columns: list[BookColumn]
    """The columns that have a role."""
    row_count: int
    """How many rows the header takes."""


def _meanings(cell: str) -> set[str]:
    """Return the meanings of the words in a cell, or `_UNKNOWN` alone if any of them is not known."""
    sign = plain_text(cell).strip("() ")
    if sign in ("+", "-"):  # under 고저차
        return {"rise" if sign == "+" else "fall"}
    text = letters_and_digits(cell)
    words = _WORD.findall(text)
    if "".join(words) != text:
        return {_UNKNOWN}
    return {_MEANING_OF_WORD[word] for word in words} - {""}


def _role(cells: Sequence[str]) -> str:
    """Return the role that some cells of a header name together, or an empty string."""
    meanings = set().union(*map(_meanings, cells)) - set(METRES_PER_UNIT)
    if meanings & {"back", "fore", "turning", "intermediate"}:
        meanings -= {"rise", "fall"}  # 후시 is added and 전시 subtracted, so a book may write (+) and (−) under them
    return _ROLE_OF_MEANINGS.get(frozenset(meanings), "")


def _role_in_group(own_cells: Sequence[str], group: Sequence[str]) -> str:
    """Return a column's role, given its own header cells and those of the merged cells that may reach over it."""
    if role := _role([*group, *own_cells]):
        return role
    *upper_cells, lowest = [*group, *own_cells]
    upper_meanings = set().union(*map(_meanings, upper_cells))
    if _UNKNOWN in _meanings(lowest):
        return "doubtful" if _role(upper_cells) in ("back", "fore", "intermediate") else ""
    # A group that we cannot read, such as 왕, leaves a reading what it is. Over a height it may mean "adjusted".
    if _UNKNOWN in upper_meanings and _role([lowest]) == "height":
        return ""
    return _role(own_cells) or _role([lowest])


def _column(position: int, own_cells: Sequence[str], group: Sequence[str]) -> BookColumn:
    units = [unit for cell in (*group, *own_cells) for unit in _meanings(cell) if unit in METRES_PER_UNIT]
    return BookColumn(
        position=position,
        role=_role_in_group(own_cells, group),
        title=" ".join(" ".join(own_cells).split()),
        unit=units[-1] if units else "",
    )


def _columns(rows: Sequence[Sequence[str]]) -> list[BookColumn]:
    """Return the columns that have a role, if `rows` are the header."""
    columns = []
    group: list[str] = []
    for position in range(max(map(len, rows))):
        cells = [row[position].strip() if position < len(row) else "" for row in rows]
        own_cells = [cell for cell in cells if cell]
        # A merged cell keeps its text in its first column, and reaches over the next ones that are blank in its row.
        if cells[0]:
            group = cells[:1] if len(own_cells) > 1 else []
        if own_cells:
            columns.append(_column(position, own_cells, group=[] if cells[0] else group))
    return [column for column in columns if column.role]


def _is_header_row(cells: Sequence[str], is_first: bool) -> bool:
    """Return whether a row has no number, and has words that a header has or lies under merged cells."""
    filled = [cell for cell in cells if cell.strip()]
    if any(map(classify, filled)):
        return False
    known_count = sum(_UNKNOWN not in _meanings(cell) for cell in filled)
    lies_under_merged_cells = not is_first and len(filled) > 1 and not cells[0].strip()
    return known_count > 1 or (known_count == 1 and len(filled) <= 2) or lies_under_merged_cells


def header_at(rows: Sequence[Sequence[str]]) -> BookHeader | None:
    """Return the header that starts at the first of some rows, or None if no staff book's header does."""
    row_count = 0
    while row_count < min(len(rows), MOST_HEADER_ROWS) and _is_header_row(rows[row_count], is_first=not row_count):
        row_count += 1
    if not row_count:
        return None
    columns = _columns(rows[:row_count])
    roles = {column.role for column in columns}
    if "back" in roles and roles & {"fore", "intermediate"}:
        return BookHeader(columns=[column for column in columns if column.role != "unread"], row_count=row_count)
    # With no column that is plainly a reading, those under 후시 and 전시 are in doubt, and the book will be refused.
    unclear = [column._replace(role="doubtful") for column in columns if column.role in ("doubtful", "unread")]
    return BookHeader(columns=unclear, row_count=row_count) if unclear else None
