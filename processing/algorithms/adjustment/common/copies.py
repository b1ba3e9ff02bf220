"""Leaving out a file that was given twice, for the adjustments that read several."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import TYPE_CHECKING, TypeVar

from ....base.log import Log

if TYPE_CHECKING:
    from .....geodesy.formats.instruments import LevelBook, StationFile

_File = TypeVar("_File", "LevelBook", "StationFile")


def without_copies(log: Log, files: Sequence[_File], readings_of: Callable[[_File], Hashable]) -> list[_File]:
    """Return the files without any whose readings repeat an earlier one's, as a copy would pass for a perfect check."""
    first_with: dict[Hashable, _File] = {}
    for file in files:
        first = first_with.setdefault(readings_of(file), file)
        if first is not file:
            log.warn("{copy} has the same readings as {file}, and is left out.", copy=file.title, file=first.title)
    return list(first_with.values())
