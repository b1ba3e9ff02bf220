"""Putting the rows of a staff book together into set-ups and lines.

As a rule a row is a point, so a turning point has the foresight of one set-up and the backsight of the next. It may
also take two rows, one for each. A *forward* row has a foresight or an intermediate sight.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from math import isnan, nan

from ...messages import GeodesyError, tr
from .level_records import SetUp, Sight
from .staff_book_cells import BookRow, book_error
from .staff_book_distances import set_up_length

_BOTH_NAMES = re.compile(r"(.+?)\s*(?:->|[~∼→–]| - )\s*(.+)|([^-]+)-([^-]+)")  # BM1~TP1, or BM1-TP1
_TURNING_POINT = re.compile(r"t\.?p|이기점", re.IGNORECASE)


def _no_first_backsight(title: str, row: BookRow) -> GeodesyError:
    return book_error(title, row.line_number, tr("the first point has no backsight. Add it, or delete the row."))


def point_names(row: BookRow) -> list[str]:
    """Return the backsight's and the foresight's point, if the row is a whole set-up; and else two empty strings."""
    match = None if row.back_name or row.fore_name else _BOTH_NAMES.fullmatch(row.name)
    return [name.strip() for name in match.groups() if name] if match else [row.back_name, row.fore_name]


def rows_from_opening(title: str, opening_row: BookRow, rows: Sequence[BookRow]) -> list[BookRow]:
    """Return a row for each point, in a book that starts with a bare point and then has a row for each set-up.

    Each such row is named after its foresight, so its backsight belongs to the row above. Raises GeodesyError if a row
    lacks either, since the book is then of the usual kind, and has lost its first backsight.
    """
    if not all(row.has_back and row.has_forward for row in rows):
        raise _no_first_backsight(title, opening_row)
    moved = [
        above._replace(back=row.back, collimation=row.collimation, back_distance=row.back_distance)
        for above, row in zip([opening_row, *rows], rows)
    ]
    return [*moved, rows[-1]._replace(back=nan)]


def rows_by_point(title: str, rows: Sequence[BookRow]) -> Iterator[BookRow]:
    """Yield a row for the backsight and one for the foresight of each row, in a book with a row for each set-up."""
    all_names = list(map(point_names, rows))
    # A name such as TP-1 splits too, but then no set-up starts where the one before it ended.
    do_join = len(rows) == 1 or any(above[1] == below[0] for above, below in zip(all_names, all_names[1:]))
    for row, names in zip(rows, all_names):
        if not (names[1] and row.has_forward and (do_join or row.fore_name)):
            problem = tr(
                "the book starts with a foresight, so each row is taken as one set-up, and needs both readings and "
                "both points. Name them in columns 후시점 and 전시점, or write the first backsight on a row of its own."
            )
            raise book_error(title, row.line_number, problem)
        if row.has_back:
            yield BookRow(
                line_number=row.line_number,
                name=names[0],
                back=row.back,
                collimation=row.collimation,
                back_distance=row.back_distance,
            )
        yield row._replace(name=names[1], back=nan)


def split_lines(title: str, rows: Sequence[BookRow]) -> list[list[BookRow]]:
    """Return the rows of each line. A line starts with a backsight on a point that the last set-up did not sight.

    Raises GeodesyError if a backsight has no foresight, or the first foresight no backsight.
    """
    if not rows[0].has_back:
        raise _no_first_backsight(title, rows[0])
    lines = [[rows[0]]]
    sighted: set[str] = set()  # the names that the set-up has read so far
    for row in rows[1:]:
        if row.has_forward:
            sighted.add(row.name)
        if row.has_back:
            if not sighted:
                problem = tr("the backsight above has no foresight. Add the missing reading, or delete that row.")
                raise book_error(title, row.line_number, problem)
            if row.name and row.name not in sighted:
                lines.append([])
            sighted = set()
        lines[-1].append(row)
    if not sighted:
        problem = tr("the book ends with a backsight that has no foresight. Add the missing rows, or delete it.")
        raise book_error(title, rows[-1].line_number, problem)
    return lines


def _sight(row: BookRow, reading: float, distance: float) -> Sight:
    return Sight(
        name=row.name or f"@{row.line_number}",
        reading=reading,
        line_number=row.line_number,
        distance=distance if distance > 0 else nan,
        stated_height=row.height,
        note=row.note,
    )


def _forward_sight(row: BookRow) -> Sight:
    return _sight(row, row.forward, row.fore_distance)._replace(stated_rise=row.rise)


def _set_up(back: BookRow, forward_rows: Sequence[BookRow], turning_row: BookRow | None) -> SetUp:
    """Return a set-up. `turning_row` is the one of `forward_rows` that is its foresight, or None."""
    return SetUp(
        back=_sight(back, back.back, back.back_distance),
        fore=_forward_sight(turning_row) if turning_row else None,
        intermediates=[_forward_sight(row) for row in forward_rows if row is not turning_row],
        length=set_up_length(back, turning_row) if turning_row else nan,
        stated_collimation=back.collimation,
    )


def _last_foresight(forward_rows: Sequence[BookRow]) -> BookRow | None:
    return next((row for row in reversed(forward_rows) if not isnan(row.fore)), None)


def _turning_row(forward_rows: Sequence[BookRow], next_back: BookRow) -> BookRow:
    """Return the forward row of the point on which the next backsight was read."""
    if next_back.has_forward:
        return next_back
    if next_back.name:
        return next(row for row in reversed(forward_rows) if row.name == next_back.name)
    return _last_foresight(forward_rows) or forward_rows[-1]


def join_set_ups(rows: Sequence[BookRow]) -> list[SetUp]:
    """Return the set-ups of one of the lines that `split_lines` gives."""
    back = rows[0]
    forward_rows: list[BookRow] = []
    set_ups = []
    for row in rows[1:]:
        if row.has_forward:
            forward_rows.append(row)
        if row.has_back:
            turning_row = _turning_row(forward_rows, row)
            set_ups.append(_set_up(back, forward_rows, turning_row))
            back = row._replace(name=_forward_sight(turning_row).name, chainage=turning_row.chainage)
            forward_rows = []
    return [*set_ups, _set_up(back, forward_rows, _last_foresight(forward_rows))]


def missing_backsights(rows: Sequence[BookRow]) -> list[BookRow]:
    """Return the rows of a line that are booked as turning points, and are read past with no backsight on them."""
    has_intermediate_column = any(not isnan(row.intermediate) for row in rows)
    missing = []
    pending: list[BookRow] = []
    for row in rows:
        is_turning = not isnan(row.fore) and (has_intermediate_column or bool(_TURNING_POINT.match(row.name)))
        if row.has_back:
            # A backsight on a row of its own belongs to the foresight of its name or, if it has none, to the last.
            missing += [above for above in pending if row.has_forward or row.name not in ("", above.name)]
            pending = []
        elif is_turning and row is not rows[-1]:
            pending.append(row)
    return missing + pending
