"""Leica's SKI-ASCII baselines. A record is a tag of two characters; a name is the sixteen after it.

@%Unit: m                        @%Coordinate type: Cartesian
@#point   X Y Z class            @+base    X Y Z              @-rover   dX dY dZ
@=m0 qxx qxy qxz qyy qyz qzz     @:base's antenna height      @;rover's antenna height
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..messages import excerpt, listing, tr
from .survey import Station, Survey, Vector, read_floats
from .text import cut_off, line_error

_NAME = slice(2, 18)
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


def _named(path: Path, number: int, line: str) -> tuple[str, Array]:
    """A Korean letter takes two of the name's sixteen places if the writer counted bytes."""
    end = _NAME.stop if line.isascii() else next((gap.start() for gap in re.finditer(r"\s+-?[0-9]+\.", line)), 0)
    if not line[_NAME.start : end].strip():
        raise line_error(path, number, tr("the vector lacks a station or a component. Export the file again."))
    return line[_NAME.start : end].strip(), _numbers(path, number, line, end, 3)


def _check_setting(path: Path, number: int, line: str) -> None:
    key, _, value = line[2:].lower().partition(":")
    allowed = _SETTINGS.get(key.strip())
    if allowed and not (value.strip() in allowed or (len(allowed) > 1 and value.strip().startswith(allowed))):
        problem = tr("“{text}” is not read. Export Cartesian WGS 84 coordinates in metres.", text=excerpt(line[2:]))
        raise line_error(path, number, problem)


def read_ski(path: Path, lines: list[str]) -> Survey:
    survey, base, unraised = Survey({}, [], [], []), "", []
    awaits_covariance = False
    for number, line in enumerate(lines, 1):
        tag = line[:2]
        if tag == "@%":
            _check_setting(path, number, line)
        elif tag in ("@#", "@+"):
            name, xyz = _named(path, number, line)
            name = survey.add(Station(name, xyz, given=bool(re.search(r"\s(CTRL|REF)\b", line[_NAME.stop :]))), path)
            base, awaits_covariance = name if tag == "@+" else "", False
        elif tag == "@-":
            rover, difference = _named(path, number, line)
            if not base:
                raise line_error(path, number, tr("the vector lacks a station or a component. Export the file again."))
            survey.stations.setdefault(rover, Station(rover, None))
            survey.vectors.append(Vector(base, rover, difference, None, "", path.name))
            awaits_covariance = True
        elif tag == "@=" and awaits_covariance:
            values = _numbers(path, number, line, 2, 7)
            covariance = values[0] ** 2 * values[[[1, 2, 3], [2, 4, 5], [3, 5, 6]],]
            survey.vectors[-1], awaits_covariance = survey.vectors[-1]._replace(covariance=covariance), False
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
