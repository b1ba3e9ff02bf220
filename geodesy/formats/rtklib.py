"""RTKLIB solution files (.pos), as its src/solution.c writes them.

Six columns follow Q and ns: three standard deviations in the order of the coordinates, then sign(c)·√|c| of the
covariances first-second, second-third and third-first. The degrees-minutes-seconds form labels the last one sdue,
though it holds up-north as in the degree form.
"""

from __future__ import annotations

import re
from pathlib import Path, PureWindowsPath

import numpy as np

from ..arrays import Array
from ..ellipsoids import WGS84, local_axes
from ..messages import excerpt, tr
from .survey import Station, Survey, Vector, read_floats
from .text import cut_off, line_error

FORMS = {"x-ecef(m)": "xyz", "e-baseline(m)": "enu", "latitude(deg)": "degrees", "latitude(d'\")": "dms"}
_FIXED, _FLOAT = 1, 2
# The file rounds standard deviations to 0.1 mm, which can leave a small covariance matrix not positive definite.
_ROUNDING = 0.00005
_NOT_OBSERVATIONS = re.compile(
    r"\.(\d\d[nglphqcfi]|[ghqlci]?nav|sp3|eph|clk|sbs|ems|atx|erp|dcb)(\.|$)|_[a-z]n\.rnx", re.I
)


def _station_name(file: str) -> str:
    """The four-letter code of a RINEX file name, else its stem."""
    name = PureWindowsPath(file).name
    rinex = re.match(r"(\w{4})(\d{3}[0a-x](\d\d)?\.\d\d[od]|\d\d[a-z]{3}_[rsu]_\d{11})", name, re.IGNORECASE)
    return rinex.group(1).upper() if rinex else re.sub(r"\.\w+(\.(gz|z|zip))?$", "", name, flags=re.IGNORECASE)


def _geocentric(values: Array) -> Array:
    """From rows of latitude, longitude and height, with the angles whole or in three parts each."""
    if values.shape[-1] == 3:
        return WGS84.to_geocentric(*values.T)
    lat, lon = (
        np.copysign(np.abs(part) @ [1, 1 / 60, 1 / 3600], part[..., 0]) for part in (values[..., :3], values[..., 3:6])
    )
    return WGS84.to_geocentric(lat, lon, values[..., 6])


def _words(text: str) -> list[str]:
    return re.sub(r"[,;]", " ", text).split()


def _base(path: Path, header: dict[str, list[tuple[int, str]]], form: str, line: int) -> Array:
    line, text = header.get("ref pos", [(line, "")])[0]
    values = np.array(read_floats(path, line, _words(text)))
    if len(values) in (3, 7):
        base = values if form == "xyz" and len(values) == 3 else _geocentric(values)
        if 6.3e6 < np.linalg.norm(base) < 6.4e6:
            return base
    raise line_error(
        path, line, tr("there is no base position (ref pos). Process in static or kinematic mode, with the header on.")
    )


def _epochs(path: Path, lines: list[str], start: int, form: str) -> Array:
    """Rows of coordinates, Q, ns and the six deviations."""
    extra = 4 if form == "dms" else 0
    expected, rows = len(_words(lines[start - 1].lstrip("% "))) + 1 + extra, []
    for number, line in enumerate(lines[start:], start + 1):
        words = _words(line)
        if line.startswith("%") and any(column in line for column in FORMS):
            raise line_error(path, number, tr("a second solution starts here. Keep one solution to a file."))
        if words and not line.startswith("%"):
            if len(words) < max(expected, 14 + extra):
                raise cut_off(path, number)
            rows.append(read_floats(path, number, words[2 : 13 + extra]))
    if not rows:
        raise line_error(path, len(lines), tr("the file ends without a solution. It may be cut off."))
    return np.array(rows)


def _vectors(epochs: Array, base: Array, form: str) -> tuple[Array, Array]:
    """Geocentric vector and covariance of each epoch."""
    coordinates, roots = epochs[:, :-8], epochs[:, -6:]
    covariance = (roots * np.abs(roots))[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    if form == "xyz":
        return coordinates - base, covariance
    if form == "enu":
        axes = local_axes(*WGS84.from_geocentric(base)[:2])[[1, 0, 2]]
        return coordinates @ axes, axes.T @ covariance @ axes
    rover = _geocentric(coordinates)
    axes = local_axes(*WGS84.from_geocentric(rover)[:2])
    return rover - base, axes.transpose(0, 2, 1) @ covariance @ axes


def _settle(path: Path, survey: Survey, vectors: Array, covariances: Array, mode: str) -> tuple[Array, Array]:
    """One vector from the usable epochs."""
    if not re.search("kinema|dgps", mode, re.IGNORECASE):
        assumed = "" if mode else " " + tr("The header names no mode, so static was assumed.")
        survey.notes.append(
            tr("{file}: static solution; took the last epoch of the best quality.", file=path.name) + assumed
        )
        vector, covariance, later = vectors[-1], covariances[-1], vectors[len(vectors) // 2 :]
    else:
        survey.notes.append(
            tr(
                "{file}: kinematic solution; took the mean of {count} epochs. Epochs are correlated, so the covariance "
                "is their mean covariance, not divided by their number.",
                file=path.name,
                count=len(vectors),
            )
        )
        vector, covariance, later = vectors.mean(axis=0), covariances.mean(axis=0), vectors
    wander = float(np.linalg.norm(later - vector, axis=1).max())
    if wander > max(0.2, 5 * np.sqrt(np.abs(np.trace(covariance)))):
        survey.warnings.append(
            tr(
                "{file}: epochs lie up to {metres:.2f} m from the result. The rover may have moved.",
                file=path.name,
                metres=wander,
            )
        )
    smallest = np.linalg.eigvalsh(covariance)[0]
    if -4 * _ROUNDING * np.sqrt(np.abs(covariance).max()) < smallest < _ROUNDING**2:
        covariance = covariance + np.eye(3) * (_ROUNDING**2 - smallest)
    return vector, covariance


def read_pos(path: Path, lines: list[str]) -> Survey:
    """One baseline from base to rover: the last fixed epoch if static, the mean of the fixed epochs if kinematic."""
    header: dict[str, list[tuple[int, str]]] = {}
    for start, line in enumerate(lines, 1):
        form = next((form for column, form in FORMS.items() if column in line), "")
        if form:
            break
        if re.search(r"height=(tokyo|wgs84/geodetic)", line, re.IGNORECASE):
            raise line_error(
                path, start, tr("the solution is not in WGS84 with ellipsoidal heights. Write it again so.")
            )
        key, _, value = line.lstrip("% ").partition(":")
        header.setdefault(key.strip(), []).append((start, value.strip()))
    else:
        raise line_error(path, len(lines), tr("the file ends without a solution. It may be cut off."))
    base, epochs = _base(path, header, form, start), _epochs(path, lines, start, form)
    quality = next((quality for quality in (_FIXED, _FLOAT) if (epochs[:, -8] == quality).any()), None)
    if quality is None:
        raise line_error(path, len(lines), tr("no epoch is fixed or float. Process the data with carrier phase."))
    survey, mode = Survey({}, [], [], []), header.get("pos mode", [(0, "")])[0][1]
    vector, covariance = _settle(path, survey, *_vectors(epochs[epochs[:, -8] == quality], base, form), mode)
    if not np.linalg.norm(vector) < 1.3e7:
        raise line_error(path, len(lines), tr("there is no such latitude and longitude."))
    offsets = [re.findall(r"[1-9]", text.rpartition("(")[2]) for n in "12" for _, text in header.get(f"antenna{n}", [])]
    if offsets and not any(offsets):
        survey.warnings.append(
            tr("{file}: both antenna heights are zero, so the vector may run from antenna to antenna.", file=path.name)
        )
    inputs = [_station_name(file) for _, file in header.get("inp file", []) if not _NOT_OBSERVATIONS.search(file)]
    rover_name = excerpt(inputs[0] if inputs and inputs[0] else path.stem)
    base_name = excerpt(inputs[1] if len(inputs) > 1 and inputs[1] not in ("", rover_name) else f"{path.stem}_base")
    survey.stations[base_name] = Station(base_name, base, given=True)
    survey.stations[rover_name] = Station(rover_name, base + vector)
    survey.vectors.append(
        Vector(base_name, rover_name, vector, covariance, "fixed" if quality == _FIXED else "float", path.name)
    )
    return survey
