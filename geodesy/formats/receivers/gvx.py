"""Reading GNSS Vector Exchange (GVX) files, after the XML schema of the US National Geodetic Survey.

Their vectors are mark to mark: they join the points on the ground, and not the antennas. An occupation is one setting
up of a receiver on a station.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

import numpy as np

from ...ellipsoids import WGS84
from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import line_error
from ..xml_records import XmlRecord, parse_records
from .records import BaselineSet, Station, Vector, read_floats

_SOLUTION_OF_POINT_TYPE = {"Fixed": "fixed", "Float": "float", "Code": "float"}
_RECORD_DEPTH = 2  # the root element is at depth 1


class _Occupation(NamedTuple):
    """One POINT of the file: the name of its station, and the solution of any vector that ends on this POINT.

    `solution` says how the ambiguities were solved: "fixed" or "float", or empty if the file does not say.
    """

    station: str
    solution: str


def _read_group(path: Path, record: XmlRecord, group: str, tags: tuple[str, ...]) -> Array | None:
    """Return the numbers under `tags` in the element `group` of a record, or None if it has none of them."""
    words = [record.fields.get(f"{group}/{tag}", "") for tag in tags]
    return np.array(read_floats(path, record.line, words)) if any(words) else None


def _read_station(path: Path, record: XmlRecord) -> Station:
    """Return the station of a POINT. Geocentric coordinates are preferred to geodetic ones."""
    xyz = _read_group(path, record, "GEOCENTRIC_COORDINATES", ("X", "Y", "Z"))
    geodetic = _read_group(path, record, "GEODETIC_COORDINATES", ("LATITUDE", "LONGITUDE", "ELLIPSOIDAL_HEIGHT"))
    if xyz is None and geodetic is not None:
        xyz = WGS84.to_geocentric(*geodetic)
    name = record.fields.get("NAME") or record.fields.get("ID", "")
    return Station(name=name, xyz=xyz, given=xyz is not None and record.fields.get("POINT_TYPE") == "Keyed-in")


def _read_covariance(path: Path, record: XmlRecord) -> Array | None:
    """Return a vector's covariance in m², from its standard deviations and correlations, or None if it has none."""
    values = _read_group(path, record, "CORRELATION_MATRIX", ("SDX", "SDY", "SDZ", "PXY", "PXZ", "PYZ"))
    if values is None:
        return None
    deviations = values[:3]
    xy, xz, yz = values[3:]
    correlation = np.array([[1, xy, xz], [xy, 1, yz], [xz, yz, 1]])
    return np.asarray(correlation * np.outer(deviations, deviations))


def _read_vector(path: Path, record: XmlRecord, occupations: dict[str, _Occupation]) -> Vector:
    """Return the vector of a GNSS_VECTOR. `occupations` are the file's points by their ID."""
    start = occupations.get(record.fields.get("INITIAL_POINT_ID", ""))
    end = occupations.get(record.fields.get("TERMINAL_POINT_ID", ""))
    difference = _read_group(path, record, "ECEF_DELTAS", ("DX", "DY", "DZ"))
    if start is None or end is None or difference is None:
        raise line_error(path, record.line, tr("the vector lacks a station or a component. Export the file again."))
    return Vector(
        start=start.station,
        end=end.station,
        difference=difference,
        covariance=_read_covariance(path, record),
        solution=end.solution,
        file=path.name,
    )


def read_gvx(path: Path, text: str) -> BaselineSet:
    """Return the stations and vectors in the text of a GVX file. `path` only names the file.

    Each occupation is a POINT of its own, and POINTs of the same name are one station. Raises GeodesyError if the file
    is broken, is not in metres, or has no vector.
    """
    records = parse_records(path, text.lstrip(), _RECORD_DEPTH)
    survey = BaselineSet.empty()
    occupations: dict[str, _Occupation] = {}
    for record in records:
        unit = record.fields.get("LINEAR_UNIT/NAME", "meters")
        if unit.lower() not in ("meters", "metres"):
            problem = tr("the unit “{unit}” is unknown. Export the file in metres.", unit=excerpt(unit))
            raise line_error(path, record.line, problem)
        if record.tag == "POINT":
            name = survey.add(_read_station(path, record), path)
            solution = _SOLUTION_OF_POINT_TYPE.get(record.fields.get("POINT_TYPE", ""), "")
            occupations[record.fields.get("ID", "")] = _Occupation(station=name, solution=solution)
    survey.vectors.extend(_read_vector(path, record, occupations) for record in records if record.tag == "GNSS_VECTOR")
    if any(record.tag == "SESSION" for record in records):
        survey.warnings.append(
            tr("{file}: correlations between the vectors of a session are not used.", file=path.name)
        )
    if not survey.vectors:
        raise line_error(path, text.count("\n") + 1, tr("the file ends without a GNSS vector. It may be cut off."))
    return survey
