"""Reading staff books (야장).

A book is kept by height of collimation (기고식), by rise and fall (승강식) or by sums (고차식).
The three differ only in what the surveyor has worked out beside the readings.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from math import nan

from ...messages import listing, refusal, tr
from ...numerics.arrays import Progress, no_progress
from ..tables.delimited import Record
from .level_records import LevelBook, SetUp
from .staff_book_cells import BookRow
from .staff_book_distances import DistanceKind, distance_kind, with_distances
from .staff_book_lines import (
    join_set_ups,
    missing_backsights,
    point_names,
    rows_by_point,
    rows_from_opening,
    split_lines,
)
from .staff_book_rows import BookRows, read_rows, repeats

HEAD_ROWS = 60
"""How many rows from the top of a sheet to give to `is_staff_book`."""

# In metres.
_ROUNDING = 0.0005
_SHORTEST_SET_UP = 1.0  # if none is this long, the distances are probably kilometres


def _carry_over(page: list[BookRow], next_page: list[BookRow]) -> BookRow | None:
    """If a set-up runs on from one sheet to the next, change their rows so that the next starts with its backsight.

    Return that backsight's row if nothing but the lack of another shows that it runs on, and else None.
    """
    last_back = next((row for row in reversed(page) if row.has_back), None)
    if last_back is None:
        return None
    first = next_page[0]
    ends_with_backsight = last_back is page[-1]
    is_repeated = repeats(first, last_back)
    lacks_backsight = first.has_forward and (ends_with_backsight or not point_names(first)[1])
    if not (is_repeated or lacks_backsight):
        return None
    carried = next_page.pop(0) if is_repeated else last_back._replace(line_number=first.line_number)
    next_page.insert(0, carried._replace(fore=nan, intermediate=nan, rise=nan))
    if ends_with_backsight:
        page[-1] = last_back._replace(back=nan)
        if not last_back.has_forward:
            page.pop()
    return None if is_repeated or ends_with_backsight else last_back


def _doubts(title: str, row_lines: Sequence[Sequence[BookRow]], lines: Sequence[Sequence[SetUp]]) -> Iterator[str]:
    """Yield a warning for each sign that a book does not mean what it says."""
    if missing := [row for rows in row_lines for row in missing_backsights(rows)]:
        yield tr(
            "{file}: these turning points have no backsight, so the sights after them are taken from the same set-up: "
            "{points}. If the level was moved there, the later heights are wrong; add the backsight.",
            file=title,
            points=listing([f"{row.name} ({tr('line {number}', number=row.line_number)})" for row in missing]),
        )
    set_ups = [set_up for line in lines for set_up in line if set_up.fore]
    if set_ups and all(set_up.fore and set_up.fore.reading < 0 < set_up.back.reading for set_up in set_ups):
        yield tr(
            "{file}: every foresight is negative, and is taken as read on an inverted staff. If the minus only shows "
            "that it is subtracted, the heights are wrong; remove it.",
            file=title,
        )
    if 0 < max((set_up.length for set_up in set_ups if set_up.length > 0), default=0) < _SHORTEST_SET_UP:
        yield tr(
            "{file}: the distances are read in metres. If they are kilometres, add (km) to the header.", file=title
        )


def _book(title: str, sheet: BookRows, has_row_for_each_set_up: bool) -> LevelBook:
    """Return a sheet's rows as a book of set-ups, with all that the user should be told of it."""
    row_lines = split_lines(title, sheet.rows)
    # 구간거리 and 점간거리 both mean the distance from one point to the next.
    is_headed_stepwise = any("구간" in header or "점간" in header for header in sheet.titles)
    kind = distance_kind(row_lines, is_stepwise=has_row_for_each_set_up or is_headed_stepwise)
    lines = [join_set_ups(with_distances(rows, kind)) for rows in row_lines]
    notes = [tr("Columns of {file}: {columns}.", file=title, columns=", ".join(sheet.titles))]
    warnings = [*sheet.warnings, *_doubts(title, row_lines, lines)]
    if kind:
        messages = warnings if kind is DistanceKind.CHAINAGES else notes
        messages.append(f"{title}: {tr(kind.value)}")
    return LevelBook(
        title=title,
        format=tr("staff book"),
        lines=lines,
        rounding=_ROUNDING,
        is_typed=True,
        notes=notes,
        warnings=warnings,
    )


def read_staff_books(sheets: Mapping[str, Sequence[Record]], progress: Progress = no_progress) -> list[LevelBook]:
    """Return a book for each sheet that has readings. `sheets` has all the rows of each, by its title for messages.

    A line may run on from one sheet to the next. A point that has no name is called after its row, such as @12. Raises
    GeodesyError, with the row's number, if a reading is missing or is no number, and if no sheet has any. `progress` is
    only called with 0, so that the user can cancel.
    """
    pages: dict[str, BookRows] = {}
    by_set_up = set()
    previous_rows: list[BookRow] = []
    for title, records in sheets.items():
        page = read_rows(title, records, progress)
        if not page.rows:
            continue
        if assumed := _carry_over(previous_rows, page.rows):
            page.warnings.append(
                tr(
                    "{file} starts without a backsight, so the last one of the sheet before it, on {name}, is used.",
                    file=title,
                    name=assumed.name,
                )
            )
        first = page.rows[0]
        if page.opening_row and first.has_forward and not first.fore_name:
            by_set_up.add(title)
            page = page._replace(rows=rows_from_opening(title, page.opening_row, page.rows))
        elif first.has_back and first.has_forward:
            by_set_up.add(title)
            page = page._replace(rows=list(rows_by_point(title, page.rows)))
        pages[title] = page
        previous_rows = page.rows
    books = [_book(title, page, title in by_set_up) for title, page in pages.items() if page.rows]
    if not books:
        raise refusal("{table} is empty: it has no rows of data. Check the file.", table=listing(list(sheets)))
    return books
