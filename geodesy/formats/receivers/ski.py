"""Reading Leica's SKI-ASCII baselines.

Each line is a record that starts with a tag of two characters. A name is usually padded to sixteen columns.

    @%Unit: m                       a setting; another is @%Coordinate type: Cartesian
    @#name X Y Z class              a point
    @+name X Y Z                    the base of a baseline
    @-name dX dY dZ                 its rover, and the vector to it
    @=m0 qxx qxy qxz qyy qyz qzz    the vector's covariance, which is m0² times the cofactors q
    @:height                        the base's antenna height
    @;height                        the rover's antenna height
"""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ...messages import excerpt, listing, tr
from ...numerics.arrays import Array
from ..text import count_decimals, cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

_SETTING = "@%"
_POINT = "@#"
_BASE = "@+"
_ROVER = "@-"
_COVARIANCE = "@="
_ROVER_ANTENNA = "@;"
_TAG_LENGTH = 2
_NAME_LENGTH = 16

# A minus sign may fill the gap between two fields, so a field starts after white space or at a minus sign.
_MINUS_AFTER_DIGIT = re.compile(r"(?<=[0-9])-")
_FIELD_START = r"(?:(?<=\s)|(?=-))"
_GAP = r"(?:\s+|(?=-))"
_NUMBER = r"(-?[0-9]+(?:\.[0-9]*)?)"
# Three numbers in a row, the last of which ends a word. It only looks ahead, so that it finds runs that overlap.
_THREE_NUMBERS = re.compile(rf"{_FIELD_START}(?={_NUMBER}{_GAP}{_NUMBER}{_GAP}{_NUMBER}(?!\S))")
# The classes of point whose coordinates were entered: control and reference.
_ENTERED_CLASS = re.compile(r"\s(CTRL|REF)\b")


def _read_numbers(path: Path, line_number: int, text: str, count: int) -> Array:
    """Return the first `count` numbers of the rest of a line. Raises GeodesyError if they are cut off."""
    words = _MINUS_AFTER_DIGIT.sub(" -", text).split()
    ends_with_file = len(words) == count and not text.endswith("\n")
    is_cut_in_last_number = ends_with_file and count_decimals(words[-1]) < count_decimals(words[-2])
    if len(words) < count or is_cut_in_last_number:
        raise cut_off(path, line_number)
    return np.array(read_floats(path, line_number, words[:count]))


def _start_of_coordinates(line: str) -> int | None:
    """Return where a record's three coordinates start, or None if that cannot be told.

    Counting columns does not work: a name may overrun its sixteen, and a Korean letter takes one column or two. A name
    may also end in a number. So two clues are used: the three coordinates have equally many decimals, and they follow a
    name padded with spaces to its full width. The first run of three numbers with both clues is taken. Failing that,
    the only run with equal decimals is taken or, if there is no such run, the only one after a padded name.
    """
    with_equal_decimals = []
    apart_from_name = []
    for match in _THREE_NUMBERS.finditer(line):
        padded_name = line[_TAG_LENGTH : match.start()]
        if not padded_name.strip():
            continue
        if len({count_decimals(number) for number in match.groups()}) == 1:
            with_equal_decimals.append(match.start())
        if padded_name.endswith("  ") and len(padded_name.encode("cp949", "replace")) >= _NAME_LENGTH:
            apart_from_name.append(match.start())
    with_both_clues = [start for start in with_equal_decimals if start in apart_from_name]
    if with_both_clues:
        return with_both_clues[0]
    starts = with_equal_decimals or apart_from_name
    return starts[0] if len(starts) == 1 else None


def _read_named_record(path: Path, line_number: int, line: str) -> tuple[str, Array, str]:
    """Return a record's name, its three coordinates in metres, and all of its text after the name."""
    start = _start_of_coordinates(line)
    if start is None:
        if not line.endswith("\n"):
            raise cut_off(path, line_number)
        problem = tr(
            "the station name and the three coordinates cannot be told apart on this line. Export the file again."
        )
        raise line_error(path, line_number, problem)
    name = line[_TAG_LENGTH:start].strip()
    after_name = line[start:]
    return name, _read_numbers(path, line_number, after_name, count=3), after_name


def _read_covariance(path: Path, line_number: int, line: str) -> Array:
    """Return the 3 × 3 covariance of a @= record, in m²."""
    m0, xx, xy, xz, yy, yz, zz = _read_numbers(path, line_number, line[_TAG_LENGTH:], count=7)
    cofactors = np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
    return np.asarray(m0**2 * cofactors)


def _read_antenna_height(path: Path, line_number: int, line: str) -> float:
    # `_read_numbers` finds a cut-off number by comparing its decimals with those of the number before it. Here there is
    # only one number, so a line end is added to skip that test.
    return float(_read_numbers(path, line_number, line[_TAG_LENGTH:] + "\n", count=1)[0])


def _check_setting(path: Path, line_number: int, line: str) -> None:
    """Raise GeodesyError for a setting other than metres, Cartesian coordinates, and a WGS or GRS ellipsoid."""
    setting = line[_TAG_LENGTH:]
    key, _, value = (part.strip() for part in setting.lower().partition(":"))
    if (
        (key == "unit" and value != "m")
        or (key == "coordinate type" and value != "cartesian")
        or (key == "reference ellipsoid" and not value.startswith(("wgs", "grs")))
    ):
        problem = tr(
            "the setting “{text}” is not supported. Export Cartesian WGS 84 coordinates in metres.",
            text=excerpt(setting),
        )
        raise line_error(path, line_number, problem)


def read_ski(path: Path, lines: list[str]) -> BaselineSet:
    """Return the stations and vectors in the lines of a SKI-ASCII file. `path` only names the file.

    Raises GeodesyError if the file is broken, has no vector, or is not in metres and Cartesian coordinates on a WGS or
    GRS ellipsoid.
    """
    survey = BaselineSet.empty()
    base = ""
    rovers_at_zero_height = []
    awaits_covariance = False
    for line_number, line in enumerate(lines, 1):
        tag = line[:_TAG_LENGTH]
        if tag == _SETTING:
            _check_setting(path, line_number, line)
        elif tag in (_POINT, _BASE):
            name, xyz, after_name = _read_named_record(path, line_number, line)
            survey.add(Station(name=name, xyz=xyz, given=bool(_ENTERED_CLASS.search(after_name))), path)
            base = name if tag == _BASE else ""
            awaits_covariance = False
        elif tag == _ROVER:
            rover, difference, _ = _read_named_record(path, line_number, line)
            if not base:
                problem = tr("the vector lacks a station or a component. Export the file again.")
                raise line_error(path, line_number, problem)
            survey.stations.setdefault(rover, Station(name=rover, xyz=None))
            survey.vectors.append(
                Vector(start=base, end=rover, difference=difference, covariance=None, solution="", file=path.name)
            )
            awaits_covariance = True
        elif tag == _COVARIANCE and awaits_covariance:
            survey.vectors[-1] = survey.vectors[-1]._replace(covariance=_read_covariance(path, line_number, line))
            awaits_covariance = False
        elif tag == _ROVER_ANTENNA and survey.vectors and _read_antenna_height(path, line_number, line) == 0:
            rovers_at_zero_height.append(survey.vectors[-1].end)
    if not survey.vectors:
        raise line_error(path, len(lines), tr("the file ends without a GNSS vector. It may be cut off."))
    if rovers_at_zero_height:
        names = listing(list(dict.fromkeys(rovers_at_zero_height)))
        survey.warnings.append(
            tr(
                "{file}: the antenna height is zero at {names}. Check that the height was entered when the baselines "
                "were processed.",
                file=path.name,
                names=names,
            )
        )
    return survey
