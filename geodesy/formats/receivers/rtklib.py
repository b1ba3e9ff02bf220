"""RTKLIB solution files (.pos), as its src/solution.c writes them.

Six columns follow Q and ns: three standard deviations in the order of the coordinates, then sign(c)·√|c| of the
covariances first-second, second-third and third-first. The degrees-minutes-seconds form labels the last one sdue,
though it holds up-north as in the degree form.
"""

from __future__ import annotations

import re
from datetime import date
from pathlib import Path, PureWindowsPath

import numpy as np

from ...ellipsoids import WGS84, local_axes
from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

FORMS = {"x-ecef(m)": "xyz", "e-baseline(m)": "enu", "latitude(deg)": "degrees", "latitude(d'\")": "dms"}
_QUALITY = -8  # the column Q of an epoch, counted from the end since the coordinates vary in number
_FIXED = 1
_FLOAT = 2
# The file rounds standard deviations to 0.1 mm, which can leave a small covariance matrix not positive definite.
_ROUNDING = 0.00005
_AT_REST = 0.001  # metres from one epoch to the next
_KINEMATIC = re.compile("kinema|dgps|start|moving", re.IGNORECASE)
_NOT_OBSERVATIONS = re.compile(
    r"\.(\d\d[nglphqcfi]|[ghqlci]?nav|sp3|eph|clk|sbs|ems|atx|erp|dcb)(\.|$)|_[a-z]n\.rnx", re.I
)


def _station_name(file: str, day: int | None) -> str:
    """The mark that a file is named after. `day` is that of the year, on which it was observed."""
    name = PureWindowsPath(file).name
    rinex = re.match(r"(\w{4})(\d{3}[0a-x](\d\d)?\.\d\d[od]|\d\d[a-z]{3}_[rsu]_\d{11})", name, re.IGNORECASE)
    if rinex:
        return rinex.group(1).upper()
    # Emlid and others keep a longer name before the day and the session, or put the date and time after it.
    session = re.match(r"(.+?)_?(\d{3})[0a-x](\d\d)?\.\d\d[od]", name, re.IGNORECASE)
    if session and day is not None and abs(int(session[2]) - day) <= 1:
        return session[1]
    stem = re.sub(r"\.\w+(\.(gz|z|zip))?$", "", name, flags=re.IGNORECASE)
    return re.sub(r"(?<=.)_(raw_)?20\d{10}(\d\d)?$", "", stem)


def _day(header: dict[str, list[tuple[int, str]]]) -> int | None:
    try:
        return date.fromisoformat(header["obs start"][0][1][:10].replace("/", "-")).timetuple().tm_yday
    except (KeyError, ValueError):
        return None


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
    expected = len(_words(lines[start - 1].lstrip("% "))) + 1 + extra
    rows = list[list[float]]()
    for number, line in enumerate(lines[start:], start + 1):
        words = _words(line)
        if line.startswith("%") and any(column in line for column in FORMS):
            raise line_error(path, number, tr("a second solution starts here. Keep one solution to a file."))
        if words and not line.startswith("%"):
            if not rows and line.endswith("\n") and len(words) == 15 + extra:
                expected = len(words)  # the header may name velocities that the rows lack
            if len(words) < max(expected, 14 + extra):
                raise cut_off(path, number)
            rows.append(read_floats(path, number, words[2 : 13 + extra]))
    if not rows:
        raise line_error(path, len(lines), tr("the file ends without a solution. It may be cut off."))
    return np.array(rows)


def _vectors(epochs: Array, base: Array, form: str) -> tuple[Array, Array]:
    """Geocentric vector and covariance of each epoch."""
    coordinates = epochs[:, :_QUALITY]
    roots = epochs[:, -6:]
    covariance = (roots * np.abs(roots))[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    if form == "xyz":
        return coordinates - base, covariance
    if form == "enu":
        axes = local_axes(*WGS84.from_geocentric(base)[:2])[[1, 0, 2]]
        return coordinates @ axes, axes.T @ covariance @ axes
    rover = _geocentric(coordinates)
    axes = local_axes(*WGS84.from_geocentric(rover)[:2])
    return rover - base, axes.transpose(0, 2, 1) @ covariance @ axes


def _is_static(path: Path, survey: BaselineSet, vectors: Array, mode: str) -> bool:
    """Static-Start turns kinematic at its first fix. Without a mode, the epochs tell: a static filter comes to rest."""
    if mode:
        return not _KINEMATIC.search(mode)
    steps = np.linalg.norm(np.diff(vectors[(len(vectors) - 1) // 2 :], axis=0), axis=1)
    if not steps.size or np.median(steps) < _AT_REST:
        survey.notes.append(
            tr("{file} names no mode. Its epochs come to rest, so it is taken as static.", file=path.name)
        )
        return True
    survey.warnings.append(tr("{file} names no mode. Its epochs scatter, so it is taken as kinematic.", file=path.name))
    return False


def _settle(path: Path, survey: BaselineSet, vectors: Array, covariances: Array, mode: str) -> tuple[Array, Array]:
    """One vector from the usable epochs."""
    if _is_static(path, survey, vectors, mode):
        survey.notes.append(tr("{file}: static solution; took the last epoch of the best quality.", file=path.name))
        vector = vectors[-1]
        covariance = covariances[-1]
        later = vectors[len(vectors) // 2 :]
    else:
        survey.notes.append(
            tr(
                "{file}: kinematic solution; took the mean of {count} epochs. Epochs are correlated, so the covariance "
                "is their mean covariance, not divided by their number.",
                file=path.name,
                count=len(vectors),
            )
        )
        vector = vectors.mean(axis=0)
        covariance = covariances.mean(axis=0)
        later = vectors
        if np.linalg.eigvalsh(covariance)[0] <= 0 and len(vectors) >= 10:
            covariance = np.cov(vectors.T)
            survey.warnings.append(
                tr("{file}: its stated covariance is impossible, so the scatter of its epochs is used.", file=path.name)
            )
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


def _usable_epochs(path: Path, survey: BaselineSet, epochs: Array, mode: str) -> tuple[Array, str]:
    """The epochs to take the vector from, and `fixed` or `float`. `epochs` are each one or the other.

    A fix that does not last to the end may be a false one, which claims millimetres and is centimetres off. So such a
    solution is never called fixed. Its fixed epochs still serve if they are the greater part, or if it is kinematic,
    since there the last epoch does not sum up the earlier ones.
    """
    is_fixed = epochs[:, _QUALITY] == _FIXED
    if is_fixed[-1]:
        return epochs[is_fixed], "fixed"
    if not is_fixed.any():
        return epochs, "float"
    survey.warnings.append(
        tr(
            "{file}: {fixed} of {count} epochs are fixed, but the solution ends float, so the fix is not "
            "confirmed. Observe longer, or process again without the bad epochs.",
            file=path.name,
            fixed=int(is_fixed.sum()),
            count=len(epochs),
        )
    )
    takes_fixed = is_fixed.mean() > 0.5 or _KINEMATIC.search(mode)
    return epochs[is_fixed if takes_fixed else ~is_fixed], "float"


def read_pos(path: Path, lines: list[str]) -> BaselineSet:
    """One baseline from base to rover: the last usable epoch if static, and the mean of them if kinematic."""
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
    if form in ("degrees", "dms") and not any(
        re.search("height=wgs84/ellipsoidal", text, re.I) for text in lines[:start]
    ):
        problem = tr(
            "the file does not say whether its heights are ellipsoidal or geodetic, which differ by tens of metres. "
            "Write it again with the header on, or in X, Y and Z."
        )
        raise line_error(path, start, problem)
    base = _base(path, header, form, start)
    epochs = _epochs(path, lines, start, form)
    epochs = epochs[np.isin(epochs[:, _QUALITY], (_FIXED, _FLOAT))]
    if not len(epochs):
        raise line_error(path, len(lines), tr("no epoch is fixed or float. Process the data with carrier phase."))
    survey = BaselineSet({}, [], [], [])
    mode = header.get("pos mode", [(0, "")])[0][1]
    epochs, solution = _usable_epochs(path, survey, epochs, mode)
    vector, covariance = _settle(path, survey, *_vectors(epochs, base, form), mode)
    if not np.linalg.norm(vector) < 1.3e7:
        raise line_error(path, len(lines), tr("there is no such latitude and longitude."))
    offsets = [re.findall(r"[1-9]", text.rpartition("(")[2]) for n in "12" for _, text in header.get(f"antenna{n}", [])]
    if not offsets:
        survey.warnings.append(
            tr(
                "{file} states no antenna heights, so the vector may run from antenna to antenna. Write it with the "
                "options on, to show them.",
                file=path.name,
            )
        )
    elif not any(offsets):
        survey.warnings.append(
            tr("{file}: both antenna heights are zero, so the vector may run from antenna to antenna.", file=path.name)
        )
    elif not offsets[0]:
        survey.warnings.append(tr("{file}: the rover's antenna height is zero. Check that.", file=path.name))
    inputs = [
        _station_name(file, _day(header))
        for _, file in header.get("inp file", [])
        if not _NOT_OBSERVATIONS.search(file)
    ]
    rover_name = excerpt(inputs[0] if inputs and inputs[0] else path.stem)
    base_name = excerpt(inputs[1] if len(inputs) > 1 and inputs[1] not in ("", rover_name) else f"{path.stem}_base")
    survey.stations[base_name] = Station(base_name, base, given=True)
    survey.stations[rover_name] = Station(rover_name, base + vector)
    survey.vectors.append(Vector(base_name, rover_name, vector, covariance, solution, path.name))
    return survey
