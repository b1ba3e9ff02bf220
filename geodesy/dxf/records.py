"""A text DXF as a stream of records. A record starts at each group code 0, and is lines of codes and values in turn."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..formats.text import line_error
from ..messages import excerpt, refusal, tr
from ..numerics.arrays import Progress

_BATCH = 1 << 20  # bytes
_LARGEST = 1e30
_MARK = b"\xef\xbb\xbf"


def sound_number(text: bytes) -> float:
    """Raises ValueError for what no sound drawing holds: no number, or one that arithmetic would overflow on."""
    value = float(text)
    if not abs(value) < _LARGEST:
        raise ValueError(text)
    return value


def flipped(place: complex, mirror: float) -> complex:
    """Between the world and a plane that is seen from below, X changes its sign."""
    return place if mirror > 0 else -place.conjugate()


class Record:
    """`lines` are those of its whole batch, and the value of its group n is line 2·(first + n) + 1."""

    __slots__ = ("block", "codes", "first", "kind", "lines", "section")

    def __init__(self, lines: list[bytes], first: int, codes: list[int], section: bytes, block: bytes) -> None:
        self.lines = lines
        self.first = first
        self.codes = codes
        self.kind = lines[2 * first + 1].strip().upper()
        self.section = section
        self.block = block

    def line(self, group: int) -> int:
        return 2 * (self.first + group) + 1

    def text(self, code: int) -> bytes:
        return self.lines[self.line(self.codes.index(code))].strip() if code in self.codes else b""

    def number(self, code: int, default: float = 0.0) -> float:
        return sound_number(self.text(code)) if code in self.codes else default

    def place(self, code: int = 10) -> complex:
        return complex(self.number(code), self.number(code + 10))

    def pair(self, group: int, step: int = 10) -> tuple[int, int]:
        """The groups of an X and of its Y, whose code is `step` higher."""
        return group, self.codes.index(self.codes[group] + step, group)

    def end_of_point(self) -> int:
        """The last group of the first point, after which a group may be added."""
        return max(self.codes.index(code) for code in (20, 30) if code in self.codes)

    @property
    def mirror(self) -> float:
        """1 for an entity in the ground plane, -1 for one that is seen from below, and 0 for a tilted one."""
        if 230 not in self.codes:
            return 1.0
        normal_z = self.number(230)
        return 0.0 if abs(self.place(210)) > 1e-6 or not normal_z else math.copysign(1.0, normal_z)

    @property
    def on_paper(self) -> bool:
        return self.text(67) == b"1"


def _refuse_other_formats(path: Path, head: bytes) -> None:
    if re.match(rb"AC10\d\d|AutoCAD Binary DXF", head):
        raise refusal(
            "{file} is a {format} file. Open it in your CAD program, choose Save As, and save it as DXF in text "
            "(ASCII) form.",
            file=path.name,
            format="DWG" if head.startswith(b"AC") else tr("binary DXF"),
        )
    if not re.match(rb"\s*(0|999)[ \t]*\r?\n", head.removeprefix(_MARK)):
        raise refusal("{file} is not a DXF drawing. Save it as DXF in text (ASCII) form.", file=path.name)


def _codes(path: Path, lines: list[bytes], before: int) -> list[int]:
    try:
        return list(map(int, lines[::2]))
    except ValueError:
        at = next(at for at in range(0, len(lines), 2) if not re.fullmatch(rb"\s*[-+]?[0-9]{1,9}\s*", lines[at]))
        if at and lines[at - 1].strip() == b"EOF":
            return list(map(int, lines[:at:2]))
        problem = tr(
            "“{text}” is not a group code. Save the drawing again.", text=excerpt(lines[at].decode("cp949", "replace"))
        )
        raise line_error(path, before + at + 1, problem) from None


def batches(path: Path, progress: Progress) -> Iterator[tuple[list[bytes], list[Record]]]:
    """Some lines, and the whole records in them. All the lines together are the file."""
    section = b""
    block = b""
    done = 0
    size = path.stat().st_size
    with path.open("rb") as stream:
        head = stream.read(64)
        _refuse_other_formats(path, head)
        stream.seek(len(_MARK) * head.startswith(_MARK))
        yield [head[: stream.tell()]], []
        lines: list[bytes] = []
        while more := stream.readlines(_BATCH):
            progress(stream.tell() / size)
            lines += more
            codes = _codes(path, lines, done)[: len(lines) // 2]
            starts = [at for at, code in enumerate(codes) if code == 0]
            records = []
            for first, end in zip(starts, starts[1:]):
                record = Record(lines, first, codes[first:end], section, block)
                if record.kind == b"SECTION":
                    record.section = section = record.text(2).upper()
                elif record.kind in (b"BLOCK", b"ENDBLK"):
                    block = record.text(2).upper()
                records.append(record)
            if starts and lines[2 * starts[-1] + 1].strip() == b"EOF":
                lines += stream.readlines()
                yield lines, records
                return
            whole = 2 * starts[-1] if starts else 0
            rest = lines[whole:]
            del lines[whole:]
            yield lines, records
            lines = rest
            done = done + whole
    raise refusal("{file} ends before its EOF mark, so it is cut off. Copy or save it again.", file=path.name)


def mended_text(text: str) -> str:
    """Korean that was read as Latin-1, as GDAL reads a drawing that states no code page, or the wrong one."""
    if not text.isascii():
        for encoding in ("utf-8", "cp949"):
            with suppress(UnicodeError):
                mended = text.encode("latin-1").decode(encoding)
                # Größe and 20°C are valid CP949 too, but as Chinese letters inside a word, or as a rare syllable.
                is_usual = any(len(letter.encode("euc-kr")) == 2 for letter in re.findall("[가-힣]", mended))
                if encoding == "utf-8" or is_usual or not re.search("[A-Za-z]", text):
                    return mended
    return text
