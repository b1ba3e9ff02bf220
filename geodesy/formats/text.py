"""Text files in the encodings that Korean software writes."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from pathlib import Path

from ..messages import GeodesyError, refusal, tr
from ..numerics.arrays import Progress, no_progress

MAX_LINE = 100_000
_CHUNK = 1 << 20
_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def line_error(path: Path, line: int, problem: str) -> GeodesyError:
    return refusal("{file}, line {line}: {problem}", file=path.name, line=line, problem=problem)


def cut_off(path: Path, line: int) -> GeodesyError:
    return line_error(path, line, tr("the record is cut off. Copy or export the file again."))


def _unreadable(path: Path, error: OSError) -> GeodesyError:
    return refusal("Cannot read {file}: {error}. Check the path.", file=path, error=error.strerror)


def _first_bad_line(chunks: Iterable[bytes], encoding: str) -> int:
    """Zero if everything decodes."""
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
    """UTF-8, else CP949 (which contains EUC-KR), else CP1252 if all that is not ASCII is lone signs such as °."""
    bad_utf8 = _first_bad_line(chunks(), "utf-8")
    if not bad_utf8:
        return "utf-8"
    # Degree signs and curly quotes after digits would pass for rare Korean syllables.
    if all(re.sub(rb"(?<=[0-9])[\xb0\xba\xb4\x92\x94](?![\x80-\xff])", b"", chunk).isascii() for chunk in chunks()):
        return "cp1252"
    bad_cp949 = _first_bad_line(chunks(), "cp949")
    if not bad_cp949:
        return "cp949"
    if not any(re.search(rb"[\x80-\xff]{2}", chunk) for chunk in chunks()) and not _first_bad_line(chunks(), "cp1252"):
        return "cp1252"
    problem = tr("the text is neither UTF-8 nor CP949, or mixes them. Save the file again as UTF-8.")
    raise line_error(path, max(bad_utf8, bad_cp949), problem)


def detect_encoding(path: Path, progress: Progress = no_progress) -> str:
    """The encoding that the file's mark declares, or that all of its bytes fit."""

    def chunks() -> Iterator[bytes]:
        with path.open("rb") as stream:
            for chunk in iter(partial(stream.read, _CHUNK), b""):
                progress(0)
                yield chunk

    try:
        with path.open("rb") as stream:
            head = stream.read(4096)
        for mark, encoding in _MARKS:
            if head.startswith(mark):
                return encoding
        even = head[0::2].count(0)
        odd = head[1::2].count(0)
        if max(even, odd) > len(head) / 8 and min(even, odd) < max(even, odd) / 4:
            return "utf-16-le" if odd > even else "utf-16-be"
        if len(re.findall(rb"[\x01-\x08]", head)) > len(head) / 100:
            raise line_error(path, 1, tr("this is not a text file. Export it as text or CSV."))
        return guess_encoding(chunks, path)
    except OSError as error:
        raise _unreadable(path, error) from None


def _line_blocks(path: Path, encoding: str) -> Iterator[list[str]]:
    number = 0
    try:
        with path.open(encoding=encoding or detect_encoding(path)) as stream:
            while block := stream.read(8192):
                block += stream.readline(MAX_LINE + 1)
                lines = io.StringIO(block).readlines()
                number += len(lines)
                if len(lines[-1]) > MAX_LINE:
                    problem = tr("the line is over the limit of {limit:,} characters. Check the file.", limit=MAX_LINE)
                    raise line_error(path, number, problem)
                yield [line.replace("\0", "") for line in lines] if "\0" in block else lines
    except UnicodeError:
        problem = tr("from about here the text is not valid {encoding}. Save it again as UTF-8.", encoding=encoding)
        raise line_error(path, number + 1, problem) from None
    except OSError as error:
        raise _unreadable(path, error) from None


def read_lines(path: Path, encoding: str = "") -> Iterator[str]:
    """Lines, each ended by \\n whatever the file uses. A line is never read far past MAX_LINE characters."""
    return chain.from_iterable(_line_blocks(path, encoding))
