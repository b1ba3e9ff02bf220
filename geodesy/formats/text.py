"""Reading text files in the encodings that Korean software writes, and the errors that name a line of one."""

from __future__ import annotations

import codecs
import io
import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from ..messages import GeodesyError, refusal, tr
from ..numerics.arrays import Progress, no_progress

MAX_LINE = 100_000
"""The most characters that a line may have."""

_CHUNK_BYTES = 1 << 20
_HEAD_BYTES = 4096
_BLOCK_CHARACTERS = 8192
_BYTE_ORDER_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))

# One of ° º ´ ’ ” in CP1252, after a digit and not before another byte that is outside ASCII.
_CP1252_ANGLE_MARK = re.compile(rb"(?<=[0-9])[\xb0\xba\xb4\x92\x94](?![\x80-\xff])")
# Two bytes in a row that are outside ASCII, as each usual Korean syllable is in CP949.
_NON_ASCII_PAIR = re.compile(rb"[\x80-\xff]{2}")
_CONTROL_BYTE = re.compile(rb"[\x01-\x08]")


def line_error(path: Path, line: int, problem: str) -> GeodesyError:
    """Return an error to raise for a line of a file, counted from 1. `problem` is already translated."""
    return refusal("{file}, line {line}: {problem}", file=path.name, line=line, problem=problem)


def cut_off(path: Path, line: int) -> GeodesyError:
    """Return the error to raise when the record on a line is incomplete."""
    return line_error(path, line, tr("the record is cut off. Copy or export the file again."))


def letters_and_digits(text: str) -> str:
    """Return only the letters and digits of a text, in lower case, so that UTM-K and utmk compare as the same."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())


def count_decimals(number: str) -> int:
    """Return how many characters follow the decimal point of a written number; zero if it has none.

    An exponent counts among those characters, so this measures rounding only for a number that has none.
    """
    return len(number.partition(".")[2])


def _unreadable(path: Path, error: OSError) -> GeodesyError:
    return refusal("Cannot read {file}: {error}. Check the path.", file=path, error=error.strerror)


def _first_bad_line(chunks: Iterable[bytes], encoding: str) -> int:
    """Return the number of the first line that is not valid in the encoding, or zero if all are."""
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    try:
        for chunk in chunks:
            decoder.decode(chunk)
            line += chunk.count(b"\n")
        decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        return line + error.object[: error.start].count(b"\n")
    return 0


def guess_encoding(chunks: Callable[[], Iterable[bytes]], path: Path) -> str:
    """Return the encoding that all of a file's bytes fit.

    These are tried in turn: UTF-8; CP1252, if every byte outside ASCII is an angle mark after a digit; CP949, which
    contains EUC-KR; and CP1252 again, if every byte outside ASCII stands alone, so that none can be Korean.

    Each call of `chunks` gives the file's bytes afresh from the start. `path` only names the file in the GeodesyError
    that is raised if none of these fits.
    """
    bad_utf8_line = _first_bad_line(chunks(), "utf-8")
    if not bad_utf8_line:
        return "utf-8"
    # This comes before CP949, in which degree signs and curly quotes after digits would pass for rare syllables.
    if all(_CP1252_ANGLE_MARK.sub(b"", chunk).isascii() for chunk in chunks()):
        return "cp1252"
    bad_cp949_line = _first_bad_line(chunks(), "cp949")
    if not bad_cp949_line:
        return "cp949"
    may_hold_korean = any(_NON_ASCII_PAIR.search(chunk) for chunk in chunks())
    if not may_hold_korean and not _first_bad_line(chunks(), "cp1252"):
        return "cp1252"
    problem = tr("the text is neither UTF-8 nor CP949, or mixes them. Save the file again as UTF-8.")
    # The encoding that reads further is the likelier one, so the line at which it fails is the one to look at.
    raise line_error(path, max(bad_utf8_line, bad_cp949_line), problem)


def _unmarked_utf16(head: bytes) -> str:
    """Return the kind of UTF-16 that a file's first bytes are in, or an empty string if they are not UTF-16.

    UTF-16 writes an ASCII character with a zero byte, so zeros are many, and nearly all are at even offsets or nearly
    all at odd ones.
    """
    even_zeros = head[0::2].count(0)
    odd_zeros = head[1::2].count(0)
    fewer, more = sorted((even_zeros, odd_zeros))
    if more > len(head) / 8 and fewer < more / 4:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return ""


def detect_encoding(path: Path, progress: Progress = no_progress) -> str:
    """Return the encoding that a file's byte order mark declares, or else the one that its bytes fit.

    `progress` is only called with 0, so that the user can cancel. Raises GeodesyError if the file cannot be read, is
    not text, or fits no encoding.
    """

    def chunks() -> Iterator[bytes]:
        with path.open("rb") as stream:
            for chunk in iter(partial(stream.read, _CHUNK_BYTES), b""):
                progress(0)
                yield chunk

    try:
        with path.open("rb") as stream:
            head = stream.read(_HEAD_BYTES)
        for mark, encoding in _BYTE_ORDER_MARKS:
            if head.startswith(mark):
                return encoding
        if utf16 := _unmarked_utf16(head):
            return utf16
        is_binary = len(_CONTROL_BYTE.findall(head)) > len(head) / 100
        if is_binary:
            raise line_error(path, 1, tr("this is not a text file. Export it as text or CSV."))
        return guess_encoding(chunks, path)
    except OSError as error:
        raise _unreadable(path, error) from None


def _line_blocks(path: Path, encoding: str) -> Iterator[list[str]]:
    """Yield the lines of a file many at a time, which is faster than one by one."""
    encoding = encoding or detect_encoding(path)
    lines_read = 0
    try:
        with path.open(encoding=encoding) as stream:
            while block := stream.read(_BLOCK_CHARACTERS):
                block += stream.readline(MAX_LINE + 1)  # the rest of the block's last line
                lines = io.StringIO(block).readlines()
                lines_read += len(lines)
                if len(lines[-1]) > MAX_LINE:
                    problem = tr("the line is over the limit of {limit:,} characters. Check the file.", limit=MAX_LINE)
                    raise line_error(path, lines_read, problem)
                if "\0" in block:
                    lines = [line.replace("\0", "") for line in lines]
                yield lines
    except UnicodeError:
        problem = tr("from about here the text is not valid {encoding}. Save it again as UTF-8.", encoding=encoding)
        raise line_error(path, lines_read + 1, problem) from None
    except OSError as error:
        raise _unreadable(path, error) from None


def read_lines(path: Path, encoding: str = "") -> Iterator[str]:
    """Return the lines of a text file as they are read, without any NUL characters.

    Each ends in \\n, whatever the file uses, except the last line if the file has no line end after it. The encoding is
    detected unless it is given. Iterating raises GeodesyError if the file cannot be read or decoded, or has a line of
    over MAX_LINE characters. Such a line is never read far past that limit.
    """
    return chain.from_iterable(_line_blocks(path, encoding))
