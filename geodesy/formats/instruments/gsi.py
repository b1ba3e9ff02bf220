"""Splitting a file in Leica's GSI format into blocks and words.

A block is one line of words. A word has an index of two or three digits, information up to its sixth character, a sign,
and 8 characters of data. If the line starts with an asterisk, the data has 16 characters.

    110003+00000BM1 32...6+00253400 331.06+00015230
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ...messages import GeodesyError
from ...numerics.arrays import Progress, no_progress
from .raw_lines import damaged, decoded, raw_lines

POINT = "11"
"""The index of the word that starts a block of measurements, and names its point."""
CODE = "41"
"""The index of the word that starts a block of codes."""

_WORD_HEAD = re.compile(r"[0-9]{2}[0-9.]{4}[+-]")
_HEAD_WIDTH = 7
_UNIT_COLUMN = 5
# The value of the last digit in metres, by the character that gives a word's unit.
_STEPS = {"0": 0.001, ".": 0.001, "1": 0.001 * 0.3048, "6": 0.0001, "7": 0.0001 * 0.3048, "8": 0.00001}


class GsiBlock(NamedTuple):
    """One line of the file. A method raises GeodesyError if the word that it reads is damaged."""

    path: Path
    line_number: int
    words: dict[str, str]
    """Each whole word, as raw text, by its index."""

    def text(self, index: str) -> str:
        """Return a word's data as text, without the zeros that pad it; an empty string if there is no such word."""
        if index not in self.words:
            return ""
        return decoded(self.words[index][_HEAD_WIDTH:].lstrip("0 ")) or "0"

    def unit_and_data(self, index: str) -> tuple[str, str]:
        """Return the character that gives a word's unit, and its data with the sign. Both are empty if it is absent."""
        word = self.words.get(index, "")
        return word[_UNIT_COLUMN : _UNIT_COLUMN + 1], word[_HEAD_WIDTH - 1 :]

    def step(self, index: str) -> float:
        """Return the value of the last digit of a length, in metres."""
        word = self.words[index]
        if word[_UNIT_COLUMN] not in _STEPS:
            raise damaged(self.path, self.line_number, word)
        return _STEPS[word[_UNIT_COLUMN]]

    def metres(self, index: str, required: bool = False) -> float:
        """Return a length in metres. Unless it is `required`, it is NaN if the word is absent or holds dashes."""
        word = self.words.get(index, "")
        data = word[_HEAD_WIDTH:]
        if re.fullmatch("[0-9]+", data):
            return int(word[_HEAD_WIDTH - 1 :]) * self.step(index)
        if required or data.strip("0-"):
            raise damaged(self.path, self.line_number, word)
        return float("nan")


def _index_of(word: str) -> str:
    # The first word of a block has the block's number straight after its two digits.
    return word[:2] if word.startswith((POINT, CODE)) else word[:3].rstrip(".")


def _split_words(path: Path, line_number: int, line: str) -> dict[str, str]:
    """Return the words of a line by their indices. They are cut by width, since their text may hold spaces."""
    width = _HEAD_WIDTH + (16 if line.startswith("*") else 8)
    rest = line.removeprefix("*")
    words: dict[str, str] = {}
    while rest:
        word = rest[:width]
        index = _index_of(word)
        is_whole = len(word) == width and rest[width : width + 1] in ("", " ")
        if not (is_whole and _WORD_HEAD.match(word)) or index in words:
            raise damaged(path, line_number, rest)
        words[index] = word
        rest = rest[width:].lstrip(" ")
    return words


def _code_words(path: Path, line_number: int, line: str) -> dict[str, str]:
    """Return the words of a block of codes. If they are not of the usual width, only the first is returned."""
    try:
        return _split_words(path, line_number, line)
    except GeodesyError:
        return {CODE: line.removeprefix("*").partition(" ")[0]}


def read_blocks(
    path: Path, progress: Progress = no_progress, on_other_block: Callable[[int, str], None] | None = None
) -> Iterator[GsiBlock]:
    """Yield the blocks of measurements and the blocks of codes.

    Other blocks are the reports of the instrument's programs. Each is passed over, after `on_other_block` has been
    called with its line's number and its first index. Raises GeodesyError at a line that is damaged or cut off.
    """
    for line_number, line in raw_lines(path, progress):
        first_word = line.removeprefix("*")
        if not _WORD_HEAD.match(first_word):
            raise damaged(path, line_number, line)
        if first_word.startswith(POINT):
            yield GsiBlock(path=path, line_number=line_number, words=_split_words(path, line_number, line))
        elif first_word.startswith(CODE):
            yield GsiBlock(path=path, line_number=line_number, words=_code_words(path, line_number, line))
        elif on_other_block:
            on_other_block(line_number, _index_of(first_word))
