"""Reading the format of Topcon's GTS-210 and its successors, which is one stream of fields.

Each field starts with an underscore and a mark. A target's code and height come after its measurement:

    _'K1_(CP_)1.512_+101_ ?+00092460m0893015+0350032d+00092457t60+00+00103_*MH_,1.500
"""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from pathlib import Path

from ....messages import tr
from ....numerics.arrays import Progress
from ..raw_lines import decoded
from .builder import FileBuilder
from .fields import FOOT, AngleUnit, FieldReader
from .records import NOT_RECORDED, Measurement, StationFile

SIGNATURE = re.compile(r".*_ [?R]\+[0-9]{8}[mf][0-9]{7}|.*_ <[0-9]{7}[-+]|\x02?_'[^_]*_\([^_]*_\)")

_STATION = "'"
_STATION_CODE = "("
_INSTRUMENT_HEIGHT = ")"
_TARGET = "+"
_MEASUREMENT = " "
_CODE = "*"
_TARGET_HEIGHT = ","
_FIELD = re.compile(r"_([!-,/ ])((?:(?!_[!-,/ ]).)*)", re.DOTALL)
# A block from the cable stands between STX and ETX, and ends with four digits of count and checksum.
_BLOCK_MARKS = re.compile(r"[0-9]{4}\x03|[\x00-\x1f]")
# Some programs that receive the blocks drop the STX and the ETX.
_BARE_BLOCK = re.compile(r"[^\x02\x03]{128}[0-9]{4}")
# The first length is the slope distance after a question mark, and the horizontal distance after an R.
_WITH_DISTANCE = re.compile(r"([?R])\+([0-9]{8})([mf])([0-9]{7})([-+][0-9]{7})([dgm])")
_ANGLES_ALONE = re.compile(r"<([0-9]{7})([-+][0-9]{7})(?:[-+][0-9*]{4})?([dgm])")
# By the letter for a unit of angles: the unit, and how many of the digits are decimals.
_ANGLE_UNITS = {"d": (AngleUnit.PACKED, 4), "g": (AngleUnit.GON, 4), "m": (AngleUnit.MIL, 3)}


def _fields(path: Path) -> Iterator[tuple[int, str, str]]:
    """Yield the line number, the mark and the text of each field. A field may be cut anywhere by the end of a block."""
    lines = [line.decode("latin-1") for line in path.read_bytes().splitlines()]
    # The last line may be an end mark, or a block that is not full.
    full_lines = [line for line in lines if line][:-1]
    has_bare_blocks = bool(full_lines) and all(map(_BARE_BLOCK.fullmatch, full_lines))
    pieces = []
    line_starts = [0]
    for line in lines:
        is_bare_block = has_bare_blocks and _BARE_BLOCK.fullmatch(line)
        pieces.append(line[:-4] if is_bare_block else _BLOCK_MARKS.sub("", line))
        line_starts.append(line_starts[-1] + len(pieces[-1]))
    for match in _FIELD.finditer("".join(pieces)):
        mark, text = match.groups()
        yield bisect_right(line_starts, match.start()), mark, text.rstrip("_ ")


class _Gts210Reader:
    def __init__(self, path: Path) -> None:
        self.builder = FileBuilder(path)
        self.fields = FieldReader(path, AngleUnit.PACKED)
        self.awaits_target_height = False
        self._target = ""
        self._awaiting_code: Measurement | None = None
        # Heights state no unit. They are in that of the distances, which the first measurement shows.
        self._instrument_height = ""
        self._target_height = ""

    def _angles(self, letter: str, *digits: str) -> list[float]:
        """Return angles in degrees, given the letter of their unit and their digits without a decimal point."""
        self.fields.angle_unit, decimals = _ANGLE_UNITS[letter]
        return [self.fields.angle(f"{text[:-decimals]}.{text[-decimals:]}") for text in digits]

    def _read_measurement(self, text: str) -> None:
        line_number = self.fields.line_number
        if match := _WITH_DISTANCE.match(text):
            mode, thousandths, length_unit, vertical, circle, angle_unit = match.groups()
            self.fields.metres_per_unit = FOOT if length_unit == "f" else 1.0
            length = self.fields.length(thousandths) / 1000
        elif match := _ANGLES_ALONE.match(text):
            vertical, circle, angle_unit = match.groups()
            mode = "<"
            length = NOT_RECORDED
        elif text.startswith(("?", "R", "<")):
            raise self.fields.damaged(text)
        else:
            self.builder.pass_over(line_number, f"_ {decoded(text[:1])}")
            return
        self.awaits_target_height = True
        zenith, direction = self._angles(angle_unit, vertical, circle)
        measurement = Measurement(line_number=line_number, target=self._target, direction=direction, zenith=zenith)
        self._awaiting_code = (
            measurement._replace(horizontal=length) if mode == "R" else measurement._replace(slope=length)
        )

    def end_measurement(self) -> None:
        """Add the latest measurement, now that its code and its target's height have been read."""
        if self._awaiting_code is not None:
            self.builder.instrument_height = self.fields.length(self._instrument_height)
            self.builder.target_height = self.fields.length(self._target_height)
            self.builder.measure(self._awaiting_code)
        self._awaiting_code = None

    def read(self, line_number: int, mark: str, text: str) -> None:
        """Take one field."""
        if mark not in (_CODE, _TARGET_HEIGHT):
            self.end_measurement()
        self.fields.line_number = line_number
        if mark == _STATION:
            self.builder.occupy(line_number, decoded(text))
        elif mark == _INSTRUMENT_HEIGHT:
            self._instrument_height = text
        elif mark == _TARGET:
            self._target = decoded(text)
        elif mark == _MEASUREMENT:
            if text:  # the last block is padded with spaces
                self._read_measurement(text)
        elif mark == _TARGET_HEIGHT:
            self._target_height = text
            self.awaits_target_height = not text
        elif mark == _CODE:
            if self._awaiting_code is not None:
                self._awaiting_code = self._awaiting_code._replace(code=decoded(text))
        elif mark != _STATION_CODE:
            self.builder.pass_over(line_number, f"_{mark}")


def read_gts210(path: Path, progress: Progress) -> StationFile:
    """Return what a GTS-210 file holds. Raises GeodesyError at a field that is damaged."""
    reader = _Gts210Reader(path)
    for line_number, mark, text in _fields(path):
        progress(0)
        reader.read(line_number, mark, text)
    if reader.awaits_target_height:
        reader.builder.warn(tr("its last measurement has no target height, so it may be cut off."))
    reader.end_measurement()
    return reader.builder.finish("Topcon GTS-210")
