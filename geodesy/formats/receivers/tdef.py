"""Trimble data exchange files (TDEF).

Trimble publishes no specification; the fields are those of Trimble Business Center's exports:

    Station=2:id:name:latitude:longitude:ellipsoidal height:north:east:elevation:...
    LLCoord=1:id:name:latitude:longitude:ellipsoidal height:elevation:...
    Vector=1:id:from:to:dX:dY:dZ:XX:XY:XZ:YY:YZ:ZZ:antenna:antenna:method:ratio:rms:variance:start and end:status:...
"""

from __future__ import annotations

import math
import re
from pathlib import Path

import numpy as np

from ...ellipsoids import WGS84
from ...messages import GeodesyError, excerpt, listing, tr
from ..angles import parse_angle
from ..text import cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

_METRES = dict.fromkeys(("meters", "metres", "meter", "metre"), 1.0)
_METRES |= dict.fromkeys(("ussurveyfeet", "ussurveyfoot", "usfeet"), 1200 / 3937)
_METRES |= dict.fromkeys(("internationalfeet", "internationalfoot", "feet"), 0.3048)
_STATUS = 23


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.survey = BaselineSet({}, [], [], [])
        self.header: dict[str, tuple[int, str]] = {}
        self.widths: dict[str, int] = {}

    def setting(self, key: str, default: str) -> str:
        return self.header.get(key, (0, default))[1]

    def unit(self, key: str) -> float:
        name = self.setting(key, "meters")
        letters = re.sub(r"[^a-z]", "", name.lower())
        if letters not in _METRES:
            problem = tr("the unit “{unit}” is unknown. Export the file in metres.", unit=excerpt(name))
            raise line_error(self.path, self.header[key][0], problem)
        if _METRES[letters] != 1:
            self.guess(tr("lengths in “{unit}” are taken as {metres:.7f} m each", unit=name, metres=_METRES[letters]))
        return _METRES[letters]

    def guess(self, what: str) -> None:
        text = tr("{file}: {what}. That is a guess, never checked against a real file.", file=self.path.name, what=what)
        if text not in self.survey.warnings:
            self.survey.warnings.append(text)

    def fields(self, line: int, key: str, text: str, least: int, ended: bool) -> list[str]:
        missing = self.setting("missingvalue", "?")
        fields = [field.strip() for field in text.split(self.setting("separator", ":") or "\t")]
        if len(fields) < least or (not ended and len(fields) < self.widths.get(key, 0)):
            raise cut_off(self.path, line)
        self.widths[key] = len(fields)
        return ["" if field == missing else field for field in fields]

    def station(self, line: int, fields: list[str], keyed: bool) -> None:
        name = fields[2]
        position = fields[3:6]
        elevation = fields[6 if keyed else 8]
        known = self.survey.stations.get(name, Station(name, None))
        unit = self.unit("elevationheightunits")
        if elevation:
            known = known._replace(h_ortho=read_floats(self.path, line, [elevation])[0] * unit)
        if keyed and all(position[:2]) and not position[2] and known.xyz is not None:
            position[2] = repr(float(WGS84.from_geocentric(known.xyz)[2]) / unit)
            self.survey.warnings.append(
                tr(
                    "{file}: {name} is keyed in without an ellipsoidal height, so the computed one is kept.",
                    file=self.path.name,
                    name=name,
                )
            )
        if all(position) and (keyed or not known.given):
            angles = self.setting("angularunits", "degrees").lower()
            if angles not in ("degrees", "dms"):
                problem = tr("the unit “{unit}” is unknown. Export the file in degrees.", unit=excerpt(angles))
                raise line_error(self.path, self.header["angularunits"][0], problem)
            if angles == "dms":
                self.guess(tr("its angles are taken as DD.MMSS"))
            try:
                lat, lon = (parse_angle(text, axis, angles == "dms") for text, axis in zip(position, ("lat", "lon")))
            except GeodesyError as error:
                raise line_error(self.path, line, f"{excerpt(' '.join(position[:2]))}: {error}") from None
            if not (abs(lat) <= 90 and math.isfinite(lon)):
                raise line_error(self.path, line, tr("there is no such latitude and longitude."))
            height = read_floats(self.path, line, position[2:])[0] * unit
            if keyed and not elevation and known.xyz is not None:  # the elevation was that of the computed height
                rise = height - float(WGS84.from_geocentric(known.xyz)[2])
                known = known._replace(h_ortho=known.h_ortho + rise * (abs(rise) > 0.0005))
            known = known._replace(xyz=WGS84.to_geocentric(lat, lon, height), given=keyed)
        if name:
            self.survey.stations[name] = known

    def vector(self, line: int, fields: list[str]) -> None:
        if not all(fields[2:7]):
            raise line_error(self.path, line, tr("the vector lacks a station or a component. Export the file again."))
        if fields[_STATUS : _STATUS + 1] == ["D"]:
            what = tr(
                "the vector of line {line} has the status D, which is taken as disabled, so it is left out", line=line
            )
            self.guess(what)
            return
        unit = self.unit("distanceunits")
        covariance = None
        if all(fields[7:13]):
            covariance = (
                np.array(read_floats(self.path, line, fields[7:13]))[[[0, 1, 2], [1, 3, 4], [2, 4, 5]],] * unit**2
            )
        difference = np.array(read_floats(self.path, line, fields[4:7])) * unit
        solution = "float" if "float" in map(str.lower, fields[_STATUS:]) else "fixed" if "Fixed" in fields else ""
        self.survey.vectors.append(Vector(fields[2], fields[3], difference, covariance, solution, self.path.name))
        for name in fields[2:4]:
            self.survey.stations.setdefault(name, Station(name, None))


def read_tdef(path: Path, lines: list[str]) -> BaselineSet:
    """Stations and vectors. A keyed-in position replaces the computed one, since it is the surveyor's control."""
    reader = _Reader(path)
    section = ""
    on_grid: list[str] = []
    for number, line in enumerate(lines, 1):
        key, equals, text = line.strip().partition("=")
        key = key.strip().lower()
        ended = line.endswith("\n")
        if key.startswith("[") and key.endswith("]"):
            section = key
        elif key and not equals and not ended:
            raise cut_off(path, number)
        elif section == "[general]":
            reader.header[key] = number, text.strip()
        elif key in ("station", "llcoord"):
            reader.station(
                number, reader.fields(number, key, text, 7 if key == "llcoord" else 9, ended), key == "llcoord"
            )
        elif key == "gridcoord":
            on_grid.append(reader.fields(number, key, text, 3, ended)[2])
        elif key == "vector":
            reader.vector(number, reader.fields(number, key, text, 14 if ended else _STATUS + 1, ended))
            if not ended:
                reader.survey.warnings.append(
                    tr("{file} ends at a vector; check that none is missing.", file=path.name)
                )
    if on_grid:
        reader.survey.warnings.append(
            tr(
                "{file}: the GridCoord control of {names} is not read, because the file does not define its grid. Give "
                "those points to “Adjust a network” as known points.",
                file=path.name,
                names=listing(on_grid),
            )
        )
    line_number, kind = reader.header.get("gpsvectors", (0, ""))
    if not kind:
        reader.survey.warnings.append(
            tr("{file} does not say that its vectors are mark to mark. Check the antenna heights.", file=path.name)
        )
    elif kind.lower() != "marktomark":
        problem = tr("the vectors are {kind}, not mark to mark. Export them as MarkToMark.", kind=excerpt(kind))
        raise line_error(path, line_number, problem)
    if not reader.survey.vectors:
        raise line_error(path, len(lines), tr("the file ends without a GNSS vector. It may be cut off."))
    return reader.survey
