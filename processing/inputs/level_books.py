"""Opening an input as staff books or as a digital level's file, if its content shows that it is one."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from ... import geodesy
from ...geodesy.formats.tables import headers, layout
from ...geodesy.formats.tables.delimited import Record
from ...geodesy.messages import listing
from ..base.cells import cell_text
from ..base.log import Log
from .origins import WORKBOOK_SUFFIXES, Input, unpack_member
from .schema import ReadingOptions
from .sources import LayerTable, open_text_file, selected_lines
from .unreadable import refuse_unreadable
from .workbooks import read_workbook, sheet_names

if TYPE_CHECKING:
    from ...geodesy.formats.instruments import LevelBook


def _lists_differences(first_records: Sequence[Record]) -> bool:
    """Return whether a sheet is a table of height differences. It is read as that even if it has the readings too."""
    names = layout.find_layout(first_records).names
    return all(headers.candidates(names, role) for role in ("from", "to", "dh"))


def _is_staff_book(records: Iterable[Record]) -> bool:
    instruments = geodesy.formats.instruments
    first_records = list(islice(records, instruments.HEAD_ROWS))
    return instruments.is_staff_book(first_records) and not _lists_differences(first_records)


def _selected(records: list[Record], selection: frozenset[int] | None) -> list[Record]:
    """Return the headers of a sheet, and the rows whose line numbers are in `selection`; all if that is None."""
    if selection is None:
        return records
    return [(line, cells) for line, cells in records if line in selection or not any(map(layout.is_numeric, cells))]


def _read_sheets(log: Log, sheets: Mapping[str, list[Record]]) -> list[LevelBook]:
    return geodesy.formats.instruments.read_staff_books(sheets, log.check_cancel)


def _books_of_layer(log: Log, origin: Input) -> list[LevelBook]:
    header = (0, list(origin.shown_names))
    if not _is_staff_book([header]):
        return []
    batch = LayerTable(log, origin, ReadingOptions()).read_all()
    rows = [(row_id, list(map(cell_text, cells))) for row_id, cells in zip(batch.ids, zip(*batch.columns))]
    return _read_sheets(log, {origin.title: [header, *rows]})


def _books_of_workbook(log: Log, origin: Input, path: Path) -> list[LevelBook]:
    """Return a book for the sheet that the input names, or else for each sheet that is one."""
    # A workbook that cannot be opened has no names. Reading its unnamed first sheet then says why.
    names = [origin.sheet] if origin.sheet else sheet_names(path) or [""]
    sheets = {}
    others = []
    for name in names:
        records = read_workbook(log.silent(), path, name)
        if _is_staff_book(records):
            title = f"{path.name} [{name}]" if len(names) > 1 else path.name
            sheets[title] = _selected(records, origin.selection)
        elif not sheets and _lists_differences(records[: layout.HEAD_ROWS]):
            return []
        elif records:
            others.append(name)
    if not sheets:
        return []
    if others:
        log.warn(
            "These sheets of {file} have no columns for backsight and foresight, and are left out: {sheets}.",
            file=path.name,
            sheets=listing(others),
        )
    return _read_sheets(log, sheets)


def read_level_books(log: Log, origin: Input) -> list[LevelBook]:
    """Return the books that an input holds: one for a file or a layer, or one for each sheet of a workbook.

    The list is empty if it is neither a staff book nor a digital level's file. Raises GeodesyError if it is one but is
    damaged, or if it cannot be read as a table either.
    """
    if origin.is_raster:
        return []
    if origin.source is not None or origin.path is None:
        return _books_of_layer(log, origin)
    path = unpack_member(origin, log.check_cancel) if origin.member else origin.path
    if path.is_file() and (book := geodesy.formats.instruments.read_level_file(path, log.check_cancel)):
        return [book]
    refuse_unreadable(origin)
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        return _books_of_workbook(log, origin, path)
    file = open_text_file(log.silent(), path, "", origin.settings)
    if not _is_staff_book(file.records()):
        return []
    return _read_sheets(log, {path.name: _selected(list(file.records()), selected_lines(origin, file))})
