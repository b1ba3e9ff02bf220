"""Reading an instrument's file as lines whose columns count bytes, as the makers' formats do."""

from __future__ import annotations

import codecs
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ...messages import GeodesyError, excerpt, tr
from ...numerics.arrays import Progress, no_progress
from ..text import line_error, read_lines

# In Latin-1 each byte is one character, so a Korean name does not shift the columns after it.
_BYTE_FOR_BYTE = "latin-1"
_BYTE_ORDER_MARK = codecs.BOM_UTF8.decode(_BYTE_FOR_BYTE)
# What a transfer by cable leaves round the data: STX, ETX, and the Ctrl-Z that ends a DOS file.
_TRANSFER_MARKS = "\x02\x03\x1a"
_LONGEST_RECORD = 500  # characters


def _trimmed(line: str) -> str:
    return line.removeprefix(_BYTE_ORDER_MARK).strip(f" \t\n{_TRANSFER_MARKS}")


def raw_lines(path: Path, progress: Progress = no_progress) -> Iterator[tuple[int, str]]:
    """Yield the number and the text of each line that is not blank, with one character for each byte.

    Pass a name or a code that is cut from such a line to `decoded`. `progress` is only called with 0, so that the user
    can cancel.
    """
    for number, line in enumerate(read_lines(path, _BYTE_FOR_BYTE), 1):
        progress(0)
        if text := _trimmed(line):
            yield number, text


def head_lines(path: Path, byte_count: int) -> list[str]:
    """Return the starts of the lines in a file's first bytes, as `raw_lines` gives them, to tell its format by."""
    with path.open("rb") as stream:
        head = stream.read(byte_count)
    return [_trimmed(line[:_LONGEST_RECORD].decode(_BYTE_FOR_BYTE)) for line in head.splitlines()]


def decoded(field: str) -> str:
    """Return a field of a raw line as trimmed text. It is read as UTF-8 if it can be, else CP949, else Latin-1."""
    for encoding in ("utf-8", "cp949"):
        with suppress(UnicodeDecodeError):
            return field.encode(_BYTE_FOR_BYTE).decode(encoding).strip()
    return field.strip()


def damaged(path: Path, line_number: int, field: str) -> GeodesyError:
    """Return the error to raise for a part of a raw line that does not fit the format."""
    problem = tr("“{text}” is damaged or cut off. Copy or export the file again.", text=excerpt(decoded(field)))
    return line_error(path, line_number, problem)
