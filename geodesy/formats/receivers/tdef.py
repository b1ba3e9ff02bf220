"""Reading Trimble data exchange files (TDEF).

A file has a [General] section of settings, and then records of the form key=fields. Trimble publishes no
specification; the fields are those of Trimble Business Center's exports:

    Station=2:id:name:latitude:longitude:ellipsoidal height:north:east:elevation:...
    LLCoord=1:id:name:latitude:longitude:ellipsoidal height:elevation:...
    Vector=1:id:from:to:dX:dY:dZ:XX:XY:XZ:YY:YZ:ZZ:antenna:antenna:method:ratio:rms:variance:start and end:status:...

A Station has the position that the program computed, and an LLCoord has a position that the surveyor keyed in. The
elevation is the orthometric height. Vectors are mark to mark if they join the points on the ground, and not the
antennas.
"""

from __future__ import annotations

import math
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...ellipsoids import WGS84
from ...messages import GeodesyError, excerpt, listing, tr
from ...numerics.arrays import Array
from ..angles import parse_angle
from ..text import cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

_METRES_PER_UNIT = {
    **dict.fromkeys(("meters", "metres", "meter", "metre"), 1.0),
    **dict.fromkeys(("ussurveyfeet", "ussurveyfoot", "usfeet"), 1200 / 3937),
    **dict.fromkeys(("internationalfeet", "internationalfoot", "feet"), 0.3048),
}
_SAME_HEIGHT = 0.0005  # metres

# The indices of the fields of a point.
_NAME = 2
_POSITION = slice(3, 6)
_KEYED_ELEVATION = 6
_COMPUTED_ELEVATION = 8
# The indices of the fields of a vector.
_ENDS = slice(2, 4)
_DIFFERENCE = slice(4, 7)
_COVARIANCE = slice(7, 13)
_FIRST_ANTENNA = 13
_STATUS = 23


class _Setting(NamedTuple):
    """A value of the [General] section, and the line that it is on."""

    line: int
    value: str


def _ellipsoidal_height(xyz: Array) -> float:
    return float(WGS84.from_geocentric(xyz)[2])


def _solution(fields: list[str]) -> str:
    """Return how a vector's ambiguities were solved: "fixed" or "float", or empty if its fields do not say."""
    if any(field.lower() == "float" for field in fields[_STATUS:]):
        return "float"
    return "fixed" if "Fixed" in fields else ""


class _TdefReader:
    """Reads one file. Give each line to `read_line`, and then call `finish`."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._survey = BaselineSet.empty()
        self._section = ""
        self._settings: dict[str, _Setting] = {}
        self._field_counts: dict[str, int] = {}  # the number of fields in the last record with each key
        self._grid_control: list[str] = []  # the names in GridCoord records, whose coordinates are not read

    def _setting(self, key: str, default: str) -> str:
        return self._settings[key].value if key in self._settings else default

    def _warn_of_guess(self, what: str) -> None:
        """Warn, only once, that something is read in a way that no real file has confirmed."""
        text = tr(
            "{file}: {what}. That is a guess about the TDEF format, which has not been tested on a real file. Check "
            "the result.",
            file=self._path.name,
            what=what,
        )
        if text not in self._survey.warnings:
            self._survey.warnings.append(text)

    def _metres_per_unit(self, key: str) -> float:
        """Return the metres in the unit of length that a setting names. Raises GeodesyError if it is unknown."""
        unit = self._setting(key, "meters")
        letters = re.sub(r"[^a-z]", "", unit.lower())
        if letters not in _METRES_PER_UNIT:
            problem = tr("the unit “{unit}” is unknown. Export the file in metres.", unit=excerpt(unit))
            raise line_error(self._path, self._settings[key].line, problem)
        metres = _METRES_PER_UNIT[letters]
        if metres != 1:
            self._warn_of_guess(tr("lengths in “{unit}” are taken as {metres:.7f} m each", unit=unit, metres=metres))
        return metres

    def _split_fields(self, line: int, key: str, text: str, last_needed: int, has_line_end: bool) -> list[str]:
        """Return the fields of a record, with an empty string for each missing value.

        Raises GeodesyError if the record is cut off. It is cut off if it lacks the field with the index `last_needed`,
        or if it has no line end and has fewer fields than the previous record with the same key.
        """
        separator = self._setting("separator", ":") or "\t"  # empty if it was a tab, trimmed as white space
        fields = [field.strip() for field in text.split(separator)]
        is_shorter_than_last = len(fields) < self._field_counts.get(key, 0)
        if len(fields) <= last_needed or (is_shorter_than_last and not has_line_end):
            raise cut_off(self._path, line)
        self._field_counts[key] = len(fields)
        missing_value = self._setting("missingvalue", "?")
        return ["" if field == missing_value else field for field in fields]

    def _read_lat_lon(self, line: int, lat_text: str, lon_text: str) -> tuple[float, float]:
        """Return a latitude and a longitude in degrees, from the file's unit of angle."""
        unit = self._setting("angularunits", "degrees").lower()
        if unit not in ("degrees", "dms"):
            problem = tr("the unit “{unit}” is unknown. Export the file in degrees.", unit=excerpt(unit))
            raise line_error(self._path, self._settings["angularunits"].line, problem)
        is_packed = unit == "dms"
        if is_packed:
            self._warn_of_guess(tr("its angles are taken as DD.MMSS"))
        try:
            lat = parse_angle(lat_text, "lat", is_packed)
            lon = parse_angle(lon_text, "lon", is_packed)
        except GeodesyError as error:
            quoted = excerpt(f"{lat_text} {lon_text}")
            raise line_error(self._path, line, f"{quoted}: {error}") from None
        if not (abs(lat) <= 90 and math.isfinite(lon)):
            raise line_error(
                self._path,
                line,
                tr("there is no such latitude and longitude."),
            )
        return lat, lon

    def _read_station(self, line: int, fields: list[str], is_keyed: bool) -> None:
        """Add a Station or, if `is_keyed`, an LLCoord. A computed position never replaces one that was keyed in."""
        name = fields[_NAME]
        lat_text, lon_text, height_text = fields[_POSITION]
        elevation_text = fields[_KEYED_ELEVATION if is_keyed else _COMPUTED_ELEVATION]
        station = self._survey.stations.get(name, Station(name=name, xyz=None))
        metres_per_unit = self._metres_per_unit("elevationheightunits")
        if elevation_text:
            (elevation,) = read_floats(self._path, line, [elevation_text])
            station = station._replace(h_ortho=elevation * metres_per_unit)
        if is_keyed and lat_text and lon_text and not height_text and station.xyz is not None:
            height_text = repr(_ellipsoidal_height(station.xyz) / metres_per_unit)
            self._survey.warnings.append(
                tr(
                    "{file}: the coordinates of {name} were keyed in without an ellipsoidal height, so its computed "
                    "ellipsoidal height is used.",
                    file=self._path.name,
                    name=name,
                )
            )
        if lat_text and lon_text and height_text and (is_keyed or not station.given):
            lat, lon = self._read_lat_lon(line, lat_text, lon_text)
            height = read_floats(self._path, line, [height_text])[0] * metres_per_unit
            if is_keyed and not elevation_text and station.xyz is not None:
                # The elevation went with the computed ellipsoidal height, so it changes by as much as that height does.
                rise = height - _ellipsoidal_height(station.xyz)
                if abs(rise) > _SAME_HEIGHT:
                    station = station._replace(h_ortho=station.h_ortho + rise)
            station = station._replace(xyz=WGS84.to_geocentric(lat, lon, height), given=is_keyed)
        if name:
            self._survey.stations[name] = station

    def _read_vector(self, line: int, fields: list[str]) -> None:
        """Add a vector, and each of its two stations that is new. A disabled vector adds nothing but a warning."""
        if not all(fields[_ENDS]) or not all(fields[_DIFFERENCE]):
            raise line_error(self._path, line, tr("the vector lacks a station or a component. Export the file again."))
        if len(fields) > _STATUS and fields[_STATUS] == "D":
            what = tr(
                "the vector of line {line} has the status D, which is taken as disabled, so it is left out", line=line
            )
            self._warn_of_guess(what)
            return
        metres_per_unit = self._metres_per_unit("distanceunits")
        covariance = None
        if all(fields[_COVARIANCE]):
            xx, xy, xz, yy, yz, zz = read_floats(self._path, line, fields[_COVARIANCE])
            covariance = np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]) * metres_per_unit**2
        start, end = fields[_ENDS]
        vector = Vector(
            start=start,
            end=end,
            difference=np.array(read_floats(self._path, line, fields[_DIFFERENCE])) * metres_per_unit,
            covariance=covariance,
            solution=_solution(fields),
            file=self._path.name,
        )
        self._survey.vectors.append(vector)
        for name in (start, end):
            self._survey.stations.setdefault(name, Station(name=name, xyz=None))

    def read_line(self, line: int, text: str) -> None:
        """Read one line, whose number is `line`. A record of an unknown kind is passed over."""
        has_line_end = text.endswith("\n")
        key, equals_sign, value = text.strip().partition("=")
        key = key.strip().lower()
        if key.startswith("[") and key.endswith("]"):
            self._section = key
        elif key and not equals_sign and not has_line_end:
            raise cut_off(self._path, line)
        elif self._section == "[general]":
            self._settings[key] = _Setting(line=line, value=value.strip())
        elif key == "station":
            fields = self._split_fields(line, key, value, _COMPUTED_ELEVATION, has_line_end)
            self._read_station(line, fields, is_keyed=False)
        elif key == "llcoord":
            fields = self._split_fields(line, key, value, _KEYED_ELEVATION, has_line_end)
            self._read_station(line, fields, is_keyed=True)
        elif key == "gridcoord":
            fields = self._split_fields(line, key, value, _NAME, has_line_end)
            self._grid_control.append(fields[_NAME])
        elif key == "vector":
            # Without a line end the record may be cut off, so it must reach the status, which could disable it.
            last_needed = _FIRST_ANTENNA if has_line_end else _STATUS
            self._read_vector(line, self._split_fields(line, key, value, last_needed, has_line_end))
            if not has_line_end:
                self._survey.warnings.append(
                    tr(
                        "{file} ends abruptly on a vector's line, so it may be incomplete. Check that no vector is "
                        "missing.",
                        file=self._path.name,
                    )
                )

    def _check_mark_to_mark(self) -> None:
        """Raise GeodesyError if the file says that its vectors are not mark to mark, and warn if it does not say."""
        kind = self._setting("gpsvectors", "")
        if not kind:
            self._survey.warnings.append(
                tr(
                    "{file} does not say that its vectors are mark to mark. Check the antenna heights.",
                    file=self._path.name,
                )
            )
        elif kind.lower() != "marktomark":
            problem = tr("the vectors are {kind}, not mark to mark. Export them as MarkToMark.", kind=excerpt(kind))
            raise line_error(self._path, self._settings["gpsvectors"].line, problem)

    def finish(self, last_line: int) -> BaselineSet:
        """Check the file as a whole, and return what it holds."""
        if self._grid_control:
            self._survey.warnings.append(
                tr(
                    "{file}: the grid coordinates (GridCoord) of {names} are not read, because the file does not "
                    "define their coordinate system. Give those points to “Adjust a network” as known points.",
                    file=self._path.name,
                    names=listing(self._grid_control),
                )
            )
        self._check_mark_to_mark()
        if not self._survey.vectors:
            raise line_error(self._path, last_line, tr("the file ends without a GNSS vector. It may be cut off."))
        return self._survey


def read_tdef(path: Path, lines: list[str]) -> BaselineSet:
    """Return the stations and vectors in the lines of a TDEF file. `path` only names the file.

    A keyed-in position replaces the computed one, since it is the surveyor's control. Raises GeodesyError if the file
    is broken, has an unknown unit, has no vector, or says that its vectors are not mark to mark.
    """
    reader = _TdefReader(path)
    for line, text in enumerate(lines, 1):
        reader.read_line(line, text)
    return reader.finish(last_line=len(lines))
