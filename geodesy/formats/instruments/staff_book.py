"""Reading a staff book (야장).

A book is kept by height of collimation (기고식), by rise and fall (승강식) or by sums (고차식).
The three differ only in what the surveyor has worked out beside the readings. As a rule a row is a point, so a turning
point has the foresight of one set-up and the backsight of the next. Some books have a row for each set-up instead.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import isnan, nan

from ...messages import listing, refusal, tr
from ..tables.delimited import Record
from ..tables.layout import is_filler
from .level_records import LevelBook, SetUp, Sight
from .staff_book_distances import set_up_length, with_route_distances
from .staff_book_rows import BookRow, book_error, find_header, read_rows

HEAD_ROWS = 60
"""How many rows from the top of a sheet to give to `is_staff_book`."""

_BOTH_NAMES = re.compile(r"(.+?)\s*(?:->|[~∼→–]| - )\s*(.+)|([^-]+)-([^-]+)")
_MILLIMETRE = 0.001


def is_staff_book(records: Sequence[Record]) -> bool:
    """Return whether the first rows of a sheet have a header with a backsight and a foresight."""
    return find_header([record for record in records if not is_filler(record[1])]) is not None


def _forward_reading(row: BookRow) -> float:
    return row.intermediate if isnan(row.fore) else row.fore


def _rows_by_point(title: str, rows: Sequence[BookRow]) -> Iterator[BookRow]:
    """Yield a row for the backsight and one for the foresight of each row, in a book with a row for each set-up."""
    for row in rows:
        names = [row.back_name, row.fore_name]
        if not any(names) and (match := _BOTH_NAMES.fullmatch(row.name)):
            names = [name.strip() for name in match.groups() if name]
        if not names[1] or isnan(_forward_reading(row)):
            problem = tr(
                "the book starts with a foresight, so each row is taken as one set-up, and needs both readings and "
                "both points. Name them in columns 후시점 and 전시점, or write the first backsight on a row of its own."
            )
            raise book_error(title, row.line_number, problem)
        if not isnan(row.back):
            yield BookRow(
                line_number=row.line_number,
                name=names[0],
                back=row.back,
                collimation=row.collimation,
                chainage=0.0,
                back_distance=row.back_distance,
            )
        yield row._replace(name=names[1], back=nan, chainage=row.distance)


def _forward_sight(row: BookRow) -> Sight:
    return Sight(
        name=row.name or f"@{row.line_number}",
        reading=_forward_reading(row),
        line_number=row.line_number,
        distance=row.fore_distance if row.fore_distance > 0 else nan,
        stated_height=row.height,
        stated_rise=row.rise,
        note=row.note,
    )


def _set_up(back: BookRow, forward_rows: Sequence[BookRow], turning_row: BookRow | None) -> SetUp:
    """Return a set-up. `turning_row` is the one of `forward_rows` that is its foresight, or None."""
    back_sight = _forward_sight(back)._replace(
        reading=back.back, distance=back.back_distance if back.back_distance > 0 else nan, stated_rise=nan
    )
    return SetUp(
        back=back_sight,
        fore=_forward_sight(turning_row) if turning_row else None,
        intermediates=[_forward_sight(row) for row in forward_rows if row is not turning_row],
        length=set_up_length(back, turning_row) if turning_row else nan,
        stated_collimation=back.collimation,
    )


def _turning_row(forward_rows: Sequence[BookRow], next_back: BookRow) -> BookRow | None:
    """Return the row of the point on which the next backsight was read, or None if that starts another line."""
    if not isnan(_forward_reading(next_back)):
        return next_back
    if next_back.name:
        return next((row for row in reversed(forward_rows) if row.name == next_back.name), None)
    return _last_foresight(forward_rows)


def _last_foresight(forward_rows: Sequence[BookRow]) -> BookRow | None:
    return next((row for row in reversed(forward_rows) if not isnan(row.fore)), None)


def _lines(title: str, rows: Sequence[BookRow]) -> list[list[SetUp]]:
    """Return the lines of a book that has a row for each point."""
    back, *later_rows = rows
    if isnan(back.back):
        raise book_error(title, back.line_number, tr("the first point has no backsight. Add it, or delete the row."))
    lines: list[list[SetUp]] = [[]]
    forward_rows: list[BookRow] = []
    for row in later_rows:
        if not isnan(_forward_reading(row)):
            forward_rows.append(row)
        if isnan(row.back):
            continue
        if not forward_rows:
            problem = tr("the backsight above has no foresight. Add the missing reading, or delete that row.")
            raise book_error(title, row.line_number, problem)
        turning_row = _turning_row(forward_rows, row)
        lines[-1].append(_set_up(back, forward_rows, turning_row or _last_foresight(forward_rows)))
        back = row
        if turning_row is None:
            lines.append([])
        else:
            chainage = turning_row.chainage if isnan(row.chainage) else row.chainage
            back = row._replace(name=_forward_sight(turning_row).name, chainage=chainage)
        forward_rows = []
    if not forward_rows:
        problem = tr("the book ends with a backsight that has no foresight. Add the missing rows, or delete it.")
        raise book_error(title, back.line_number, problem)
    lines[-1].append(_set_up(back, forward_rows, _last_foresight(forward_rows)))
    return lines


def read_staff_book(title: str, records: Sequence[Record]) -> LevelBook:
    """Return the lines of a staff book, given all the rows of its sheet. `title` names it in messages.

    A point that has no name is called after its row, such as @12. Raises GeodesyError, with the row's number, if a
    reading is missing or is no number.
    """
    rows, titles, warnings = read_rows(title, records)
    if not rows:
        raise refusal("{table} is empty: it has no rows of data. Check the file.", table=title)
    notes = [tr("Columns of {file}: {columns}.", file=title, columns=listing(titles, most=len(titles)))]
    first = rows[0]
    if not isnan(first.back + _forward_reading(first)):
        rows = list(_rows_by_point(title, rows))
    else:
        rows, meaning = with_route_distances(rows)
        notes += [f"{title}: {meaning}"] if meaning else []
    return LevelBook(
        title=title,
        format=tr("staff book"),
        lines=_lines(title, rows),
        rounding=_MILLIMETRE / 2,
        is_typed=True,
        notes=notes,
        warnings=warnings,
    )
