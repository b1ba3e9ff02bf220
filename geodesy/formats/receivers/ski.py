"""Leica's SKI-ASCII baselines. A record is a tag of two characters; a name follows, as a rule in sixteen places.

@%Unit: m                        @%Coordinate type: Cartesian
@#point   X Y Z class            @+base    X Y Z              @-rover   dX dY dZ
@=m0 qxx qxy qxz qyy qyz qzz     @:base's antenna height      @;rover's antenna height
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...messages import excerpt, listing, tr
from ...numerics.arrays import Array
from ..text import cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

_NAME = slice(2, 18)
_NUMBER = r"-?[0-9]+(?:\.[0-9]*)?"
_GAP = r"(?:\s+|(?=-))"  # a minus sign may fill the gap between two fields
# It only looks ahead, so that it finds runs that overlap.
_THREE_NUMBERS = re.compile(rf"(?:(?<=\s)|(?=-))(?=({_NUMBER}){_GAP}({_NUMBER}){_GAP}({_NUMBER})(?!\S))")
_SETTINGS = {"unit": ("m",), "coordinate type": ("cartesian",), "reference ellipsoid": ("wgs", "grs")}


def _numbers(path: Path, number: int, line: str, start: int, count: int) -> Array:
    words = re.sub(r"(?<=[0-9])-", " -", line[start:]).split()  # a minus sign may fill the gap between two fields
    is_cut = (
        len(words) == count
        and not line.endswith("\n")
        and len(words[-1].partition(".")[2]) < len(words[-2].partition(".")[2])
    )
    if len(words) < count or is_cut:
        raise cut_off(path, number)
    return np.array(read_floats(path, number, words[:count]))


def _decimals(word: str) -> int:
    return len(word.partition(".")[2])


def _start_of_coordinates(line: str) -> int | None:
    """Where a record's three coordinates start, or None if that cannot be told.

    Columns do not tell: a name may overrun its sixteen places, and a Korean letter takes one place or two. A name may
    also end in a number. But coordinates are written to equal decimals, and stand apart from the name.
    """
    equal = []
    apart = []
    for found in _THREE_NUMBERS.finditer(line):
        before = line[_NAME.start : found.start()]
        if before.strip():
            if len(set(map(_decimals, found.groups()))) == 1:
                equal.append(found.start())
            if before.endswith("  ") and len(before.encode("cp949", "replace")) >= _NAME.stop - _NAME.start:
                apart.append(found.start())
    both = [start for start in equal if start in apart]
    if both:
        return both[0]
    starts = equal or apart
    return starts[0] if len(starts) == 1 else None


def _named(path: Path, number: int, line: str) -> tuple[str, Array, str]:
    """A record's name, its three coordinates in metres, and the text from there on."""
    start = _start_of_coordinates(line)
    if start is None:
        if not line.endswith("\n"):
            raise cut_off(path, number)
        raise line_error(
            path, number, tr("the name and three coordinates cannot be told apart. Export the file again.")
        )
    return line[_NAME.start : start].strip(), _numbers(path, number, line, start, 3), line[start:]


def _check_setting(path: Path, number: int, line: str) -> None:
    key, _, value = line[2:].lower().partition(":")
    allowed = _SETTINGS.get(key.strip())
    if allowed and not (value.strip() in allowed or (len(allowed) > 1 and value.strip().startswith(allowed))):
        problem = tr("“{text}” is not read. Export Cartesian WGS 84 coordinates in metres.", text=excerpt(line[2:]))
        raise line_error(path, number, problem)


def read_ski(path: Path, lines: list[str]) -> BaselineSet:
    survey = BaselineSet({}, [], [], [])
    base = ""
    unraised = []
    awaits_covariance = False
    for number, line in enumerate(lines, 1):
        tag = line[:2]
        if tag == "@%":
            _check_setting(path, number, line)
        elif tag in ("@#", "@+"):
            name, xyz, rest = _named(path, number, line)
            name = survey.add(Station(name, xyz, given=bool(re.search(r"\s(CTRL|REF)\b", rest))), path)
            base = name if tag == "@+" else ""
            awaits_covariance = False
        elif tag == "@-":
            rover, difference, _ = _named(path, number, line)
            if not base:
                raise line_error(path, number, tr("the vector lacks a station or a component. Export the file again."))
            survey.stations.setdefault(rover, Station(rover, None))
            survey.vectors.append(Vector(base, rover, difference, None, "", path.name))
            awaits_covariance = True
        elif tag == "@=" and awaits_covariance:
            values = _numbers(path, number, line, 2, 7)
            covariance = values[0] ** 2 * values[[[1, 2, 3], [2, 4, 5], [3, 5, 6]],]
            survey.vectors[-1] = survey.vectors[-1]._replace(covariance=covariance)
            awaits_covariance = False
        elif tag == "@;" and survey.vectors and not _numbers(path, number, f"{line}\n", 2, 1)[0]:
            unraised.append(survey.vectors[-1].end)
    if not survey.vectors:
        raise line_error(path, len(lines), tr("the file ends without a GNSS vector. It may be cut off."))
    if unraised:
        names = listing(list(dict.fromkeys(unraised)))
        survey.warnings.append(
            tr("{file}: the antenna height is zero at {names}. Check that.", file=path.name, names=names)
        )
    return survey
