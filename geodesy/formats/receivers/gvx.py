"""GNSS Vector Exchange files, after the schema of the US National Geodetic Survey. Vectors are mark to mark."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

import numpy as np

from ...ellipsoids import WGS84
from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import line_error
from .records import BaselineSet, Station, Vector, read_floats

_SOLUTIONS = {"Fixed": "fixed", "Float": "float", "Code": "float"}


class _Record(NamedTuple):
    """A child of the root. Its `fields` are by the last two tags of their path, such as ECEF_DELTAS/DX."""

    tag: str
    line: int
    fields: dict[str, str]


def _records(path: Path, text: str) -> list[_Record]:
    parser = expat.ParserCreate()
    records = list[_Record]()
    tags = list[str]()
    pieces = list[str]()

    def start(tag: str, _attributes: object) -> None:
        tags.append(tag.rpartition(":")[2])
        pieces.clear()
        if len(tags) == 2:
            records.append(_Record(tags[1], parser.CurrentLineNumber, {}))

    def end(_tag: str) -> None:
        if len(tags) > 2:
            records[-1].fields["/".join(tags[2:][-2:])] = "".join(pieces).strip()
        tags.pop()

    def declared(*_: object) -> None:
        raise expat.ExpatError("DOCTYPE")

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = pieces.append
    parser.StartDoctypeDeclHandler = declared
    try:
        parser.Parse(text.lstrip(), True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        problem = tr("the XML is broken or cut off ({error}). Export the file again.", error=error)
        raise line_error(path, parser.CurrentLineNumber, problem) from None
    return records


def _numbers(path: Path, record: _Record, group: str, names: str) -> Array | None:
    """None if the record lacks the whole group."""
    words = [record.fields.get(f"{group}/{name}", "") for name in names.split()]
    return np.array(read_floats(path, record.line, words)) if any(words) else None


def _station(path: Path, record: _Record) -> Station:
    xyz = _numbers(path, record, "GEOCENTRIC_COORDINATES", "X Y Z")
    geodetic = _numbers(path, record, "GEODETIC_COORDINATES", "LATITUDE LONGITUDE ELLIPSOIDAL_HEIGHT")
    if xyz is None and geodetic is not None:
        xyz = WGS84.to_geocentric(*geodetic)
    name = record.fields.get("NAME") or record.fields.get("ID", "")
    return Station(name, xyz, given=xyz is not None and record.fields.get("POINT_TYPE") == "Keyed-in")


def _covariance(path: Path, record: _Record) -> Array | None:
    values = _numbers(path, record, "CORRELATION_MATRIX", "SDX SDY SDZ PXY PXZ PYZ")
    if values is None:
        return None
    correlation = np.append(values[3:], 1)[[[3, 0, 1], [0, 3, 2], [1, 2, 3]],]
    return np.asarray(correlation * np.outer(values[:3], values[:3]))


def read_gvx(path: Path, text: str) -> BaselineSet:
    """Each occupation is a POINT of its own; those of one name are one station."""
    records = _records(path, text)
    survey = BaselineSet({}, [], [], [])
    points: dict[str, tuple[str, str]] = {}
    for record in records:
        unit = record.fields.get("LINEAR_UNIT/NAME", "meters")
        if unit.lower() not in ("meters", "metres"):
            problem = tr("the unit “{unit}” is unknown. Export the file in metres.", unit=excerpt(unit))
            raise line_error(path, record.line, problem)
        if record.tag == "POINT":
            station = survey.add(_station(path, record), path)
            points[record.fields.get("ID", "")] = station, _SOLUTIONS.get(record.fields.get("POINT_TYPE", ""), "")
    for record in (record for record in records if record.tag == "GNSS_VECTOR"):
        start, end = (points.get(record.fields.get(f"{side}_POINT_ID", "")) for side in ("INITIAL", "TERMINAL"))
        difference = _numbers(path, record, "ECEF_DELTAS", "DX DY DZ")
        if start is None or end is None or difference is None:
            raise line_error(path, record.line, tr("the vector lacks a station or a component. Export the file again."))
        survey.vectors.append(Vector(start[0], end[0], difference, _covariance(path, record), end[1], path.name))
    if any(record.tag == "SESSION" for record in records):
        survey.warnings.append(
            tr("{file}: correlations between the vectors of a session are not used.", file=path.name)
        )
    if not survey.vectors:
        raise line_error(path, text.count("\n") + 1, tr("the file ends without a GNSS vector. It may be cut off."))
    return survey
