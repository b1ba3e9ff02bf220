"""Reading RTKLIB solution files (.pos), as its src/solution.c writes them. Each gives one baseline.

A header of lines that start with % ends in the headings of the columns. Each line after it is an epoch: two words for
the time, the coordinates in one of four forms, the quality Q, and the number of satellites ns.

Six more columns follow, here called the deviations. Three are standard deviations, in the order of the coordinates. The
other three are sign(c)·√|c|, where c is the covariance of the first coordinate with the second, of the second with the
third, and of the third with the first. The degrees-minutes-seconds form labels the last column sdue, though it holds
the up-north term, as in the degree form.

An epoch is fixed if its carrier-phase ambiguities were resolved to whole numbers, and float if they were not. A static
solution refines one position from epoch to epoch, and a kinematic one gives each epoch its own position. Wander is the
greatest distance of an epoch from the result. `survey` is the set that collects the file's notes and warnings.
"""

from __future__ import annotations

import re
from datetime import date
from pathlib import Path, PureWindowsPath
from typing import NamedTuple

import numpy as np

from ...ellipsoids import WGS84, local_axes
from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import cut_off, line_error
from .records import BaselineSet, Station, Vector, read_floats

FORMS = {"x-ecef(m)": "xyz", "e-baseline(m)": "enu", "latitude(deg)": "degrees", "latitude(d'\")": "dms"}
"""The form of the coordinates, by the heading of their first column."""

# Counts of the words on an epoch's line, if each coordinate is one word. The columns age and ratio follow the
# deviations, and velocities may follow those.
_TIME_WORDS = 2
_WORDS_TO_LAST_DEVIATION = 13
_WORDS_WITHOUT_VELOCITIES = 15
_EXTRA_DMS_WORDS = 4  # the minutes and seconds of both angles
# Indices into a row of `_read_epochs`, counted from the end since the coordinates take three columns or seven.
_QUALITY = -8
_FIRST_DEVIATION = -6
# The values of Q that are used.
_FIXED = 1
_FLOAT = 2

# These are in metres.
# The file rounds standard deviations to 0.1 mm, which can leave a small covariance matrix not positive definite.
_ROUNDING = 0.00005
_AT_REST = 0.001  # from one epoch to the next
_NOTICED_WANDER = 0.2
_LEAST_EARTH_RADIUS = 6.3e6
_GREATEST_EARTH_RADIUS = 6.4e6
_LONGEST_VECTOR = 1.3e7  # a little over the Earth's diameter

_NOTICED_WANDER_SIGMAS = 5
_FEWEST_EPOCHS_FOR_SCATTER = 10

# The modes Kinematic, DGPS, Static-Start and Moving-Base. Static-Start turns kinematic at its first fix.
_KINEMATIC_MODE = re.compile("kinema|dgps|start|moving", re.IGNORECASE)

# Input files that hold something other than observations.
_NOT_OBSERVATIONS = re.compile(
    r"\.(\d\d[nglphqcfi]"  # a RINEX 2 extension, the year and a letter, for navigation, clock or ionosphere data
    r"|[ghqlci]?nav"  # RTKLIB's own extensions for navigation data
    r"|sp3|eph|clk|sbs|ems|atx|erp|dcb)"  # orbits, clocks, SBAS messages, antennas, Earth rotation and code biases
    r"(\.|$)"  # a further extension may follow, such as .gz
    r"|_[a-z]n\.rnx",  # a RINEX 3 navigation file
    re.IGNORECASE,
)
# The standard name of an observation file. Its first group is the four characters of the mark.
_RINEX_NAME = re.compile(
    r"(\w{4})"
    r"(\d{3}[0a-x](\d\d)?\.\d\d[od]"  # RINEX 2: day of the year, session, perhaps minutes, and then year and type
    r"|\d\d[a-z]{3}_[rsu]_\d{11})",  # RINEX 3: monument and receiver, country, source, and starting time
    re.IGNORECASE,
)
# As RINEX 2, but with a name of any length. Its first two groups are that name and the day of the year.
_LONG_RINEX_NAME = re.compile(r"(.+?)_?(\d{3})[0a-x](\d\d)?\.\d\d[od]", re.IGNORECASE)
_EXTENSION = re.compile(r"\.\w+(\.(gz|z|zip))?$", re.IGNORECASE)  # with that of its compression, if any
# A date and time at the end of a name, to the minute or the second: _202401311230 or _raw_20240131123000.
_TIME_STAMP = re.compile(r"(?<=.)_(raw_)?20\d{10}(\d\d)?$")


class _PosHeader(NamedTuple):
    """The header of a solution file."""

    form: str
    """The form of the coordinates: one of the values of FORMS."""
    last_line: int
    """The number of the line with the headings of the columns."""
    entries: dict[str, list[tuple[int, str]]]
    """For each key, the line number and the value of each line "% key : value"."""

    def values(self, key: str) -> list[str]:
        return [value for _, value in self.entries.get(key, [])]

    def first_value(self, key: str) -> str:
        """Return the first value of a key, or an empty string if the header lacks it."""
        return next(iter(self.values(key)), "")


def _read_header(path: Path, lines: list[str]) -> _PosHeader:
    """Return the header.

    Raises GeodesyError if the column headings are missing, or if the heights might not be ellipsoidal on WGS 84.
    """
    entries: dict[str, list[tuple[int, str]]] = {}
    for line_number, line in enumerate(lines, 1):
        form = next((form for heading, form in FORMS.items() if heading in line), "")
        if form:
            break
        if re.search(r"height=(tokyo|wgs84/geodetic)", line, re.IGNORECASE):
            problem = tr(
                "the solution is not in WGS84 with ellipsoidal heights. In RTKLIB, choose WGS84 and ellipsoidal "
                "heights, and write the file again."
            )
            raise line_error(path, line_number, problem)
        key, _, value = line.lstrip("% ").partition(":")
        entries.setdefault(key.strip(), []).append((line_number, value.strip()))
    else:
        raise line_error(path, len(lines), tr("the file ends without a solution. It may be cut off."))
    says_ellipsoidal = any(re.search("height=wgs84/ellipsoidal", line, re.IGNORECASE) for line in lines[:line_number])
    if form in ("degrees", "dms") and not says_ellipsoidal:
        problem = tr(
            "the file does not say whether its heights are ellipsoidal or geodetic, which differ by tens of metres. "
            "Write it again with the header on, or in X, Y and Z."
        )
        raise line_error(path, line_number, problem)
    return _PosHeader(form=form, last_line=line_number, entries=entries)


def _day_of_year(header: _PosHeader) -> int | None:
    """Return the day of the year on which the observations start, or None if the header does not say."""
    start_date = header.first_value("obs start")[: len("YYYY/MM/DD")]
    try:
        return date.fromisoformat(start_date.replace("/", "-")).timetuple().tm_yday
    except ValueError:
        return None


def _station_name(file: str, day_of_year: int | None) -> str:
    """Return the name of the mark that an observation file is named after, given the day on which it was observed."""
    name = PureWindowsPath(file).name  # this splits at either kind of slash
    if standard_name := _RINEX_NAME.match(name):
        return standard_name[1].upper()
    # Emlid and others keep a longer name before the day and the session, or put the date and time after it.
    long_name = _LONG_RINEX_NAME.match(name)
    if long_name and day_of_year is not None and abs(int(long_name[2]) - day_of_year) <= 1:
        return long_name[1]
    return _TIME_STAMP.sub("", _EXTENSION.sub("", name))


def _base_and_rover_names(path: Path, header: _PosHeader) -> tuple[str, str]:
    """Return the names of the base and the rover, after their observation files or else after the solution file."""
    day_of_year = _day_of_year(header)
    observation_files = [file for file in header.values("inp file") if not _NOT_OBSERVATIONS.search(file)]
    names = [_station_name(file, day_of_year) for file in observation_files]
    rover, base = [*names, "", ""][:2]  # RTKLIB takes the rover's file first
    rover = excerpt(rover or path.stem)
    if base in ("", rover):
        base = f"{path.stem}_base"
    return excerpt(base), rover


def _degrees(parts: Array) -> Array:
    """Return angles in degrees from rows of degrees, minutes and seconds. The degrees bear the sign, even as -0."""
    return np.asarray(np.copysign(np.abs(parts) @ [1, 1 / 60, 1 / 3600], parts[..., 0]))


def _geocentric(values: Array) -> Array:
    """Return geocentric positions in metres, from rows of latitude, longitude and height.

    Each angle is either one column of degrees, or three columns of degrees, minutes and seconds.
    """
    if values.shape[-1] == 3:
        return WGS84.to_geocentric(*values.T)
    return WGS84.to_geocentric(_degrees(values[..., :3]), _degrees(values[..., 3:6]), values[..., 6])


def _words(text: str) -> list[str]:
    """Split a line at white space, commas and semicolons."""
    return re.sub(r"[,;]", " ", text).split()


def _base_position(path: Path, header: _PosHeader) -> Array:
    """Return the base's geocentric position in metres. Raises GeodesyError unless the header has one on the Earth."""
    line_number, text = header.entries.get("ref pos", [(header.last_line, "")])[0]
    values = np.array(read_floats(path, line_number, _words(text)))
    if len(values) in (3, 3 + _EXTRA_DMS_WORDS):
        is_geocentric = header.form == "xyz" and len(values) == 3
        base = values if is_geocentric else _geocentric(values)
        if _LEAST_EARTH_RADIUS < np.linalg.norm(base) < _GREATEST_EARTH_RADIUS:
            return base
    problem = tr("there is no base position (ref pos). Process in static or kinematic mode, with the header on.")
    raise line_error(path, line_number, problem)


def _read_epochs(path: Path, lines: list[str], header: _PosHeader) -> Array:
    """Return a row for each epoch: its coordinates, Q, ns and the six deviations."""
    extra_words = _EXTRA_DMS_WORDS if header.form == "dms" else 0
    headings = _words(lines[header.last_line - 1].lstrip("% "))
    expected_words = len(headings) + 1 + extra_words  # the two words of the time have one heading
    fewest_words = _WORDS_TO_LAST_DEVIATION + extra_words + 1  # a word after the last deviation shows that it is whole
    epochs: list[list[float]] = []
    for line_number, line in enumerate(lines[header.last_line :], header.last_line + 1):
        if line.startswith("%"):
            if any(heading in line for heading in FORMS):
                raise line_error(path, line_number, tr("a second solution starts here. Keep one solution to a file."))
            continue
        words = _words(line)
        if not words:
            continue
        if not epochs and line.endswith("\n") and len(words) == _WORDS_WITHOUT_VELOCITIES + extra_words:
            expected_words = len(words)  # the header may name velocities that the rows lack
        if len(words) < max(expected_words, fewest_words):
            raise cut_off(path, line_number)
        epochs.append(read_floats(path, line_number, words[_TIME_WORDS : _WORDS_TO_LAST_DEVIATION + extra_words]))
    if not epochs:
        raise line_error(path, len(lines), tr("the file ends without a solution. It may be cut off."))
    return np.array(epochs)


def _epoch_vectors(epochs: Array, base: Array, form: str) -> tuple[Array, Array]:
    """Return each epoch's geocentric vector from the base, (n, 3) in metres, and its covariance, (n, 3, 3) in m²."""
    coordinates = epochs[:, :_QUALITY]
    signed_roots = epochs[:, _FIRST_DEVIATION:]
    terms = signed_roots * np.abs(signed_roots)
    # The six terms are those of the rows and columns 11, 22, 33, 12, 23 and 31.
    covariances = terms[:, [[0, 3, 5], [3, 1, 4], [5, 4, 2]]]
    if form == "xyz":
        return coordinates - base, covariances
    if form == "enu":
        north_east_up = local_axes(*WGS84.from_geocentric(base)[:2])
        east_north_up = north_east_up[[1, 0, 2]]
        return coordinates @ east_north_up, east_north_up.T @ covariances @ east_north_up
    rover = _geocentric(coordinates)
    rover_axes = local_axes(*WGS84.from_geocentric(rover)[:2])
    return rover - base, rover_axes.transpose(0, 2, 1) @ covariances @ rover_axes


def _is_static(path: Path, survey: BaselineSet, vectors: Array, mode: str) -> bool:
    """Return whether a solution is static.

    `mode` is the header's positioning mode. If it is empty, the solution counts as static when the later half of the
    epochs' `vectors` hardly move, since a static solution comes to rest. `survey` then gets a note or a warning.
    """
    if mode:
        return not _KINEMATIC_MODE.search(mode)
    later_half = vectors[(len(vectors) - 1) // 2 :]
    steps = np.linalg.norm(np.diff(later_half, axis=0), axis=1)
    if not steps.size or np.median(steps) < _AT_REST:
        survey.notes.append(
            tr(
                "{file} does not state its positioning mode. The positions of its epochs converge, so it is taken as "
                "static.",
                file=path.name,
            )
        )
        return True
    survey.warnings.append(
        tr(
            "{file} does not state its positioning mode. The positions of its epochs scatter, so it "
            "is taken as kinematic.",
            file=path.name,
        )
    )
    return False


def _allow_for_rounding(covariance: Array) -> Array:
    """Return a covariance with no variance, in any direction, below that of the file's rounding.

    If the least variance is more negative than rounding could explain, the covariance is returned as it is.
    """
    least_variance = np.linalg.eigvalsh(covariance)[0]
    explained_by_rounding = 4 * _ROUNDING * np.sqrt(np.abs(covariance).max())
    if -explained_by_rounding < least_variance < _ROUNDING**2:
        return np.asarray(covariance + np.eye(3) * (_ROUNDING**2 - least_variance))
    return covariance


def _combine_epochs(
    path: Path, survey: BaselineSet, vectors: Array, covariances: Array, mode: str
) -> tuple[Array, Array]:
    """Return one vector and its covariance from those of the usable epochs, and note in `survey` how it was chosen."""
    if _is_static(path, survey, vectors, mode):
        survey.notes.append(tr("{file}: static solution; took the last epoch of the best quality.", file=path.name))
        vector = vectors[-1]
        covariance = covariances[-1]
        settled_vectors = vectors[len(vectors) // 2 :]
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
        settled_vectors = vectors
        is_impossible = np.linalg.eigvalsh(covariance)[0] <= 0
        if is_impossible and len(vectors) >= _FEWEST_EPOCHS_FOR_SCATTER:
            covariance = np.cov(vectors.T)
            survey.warnings.append(
                tr(
                    "{file}: the covariance in the file is not valid, so a covariance is computed from the scatter of "
                    "the epochs instead.",
                    file=path.name,
                )
            )
    wander = float(np.linalg.norm(settled_vectors - vector, axis=1).max())
    sigma = np.sqrt(np.abs(np.trace(covariance)))
    if wander > max(_NOTICED_WANDER, _NOTICED_WANDER_SIGMAS * sigma):
        survey.warnings.append(
            tr(
                "{file}: epochs lie up to {metres:.2f} m from the result. The rover may have moved.",
                file=path.name,
                metres=wander,
            )
        )
    return vector, _allow_for_rounding(covariance)


def _usable_epochs(path: Path, survey: BaselineSet, epochs: Array, mode: str) -> tuple[Array, str]:
    """Return the epochs to take the vector from, and whether to call the solution "fixed" or "float".

    `epochs` holds only fixed and float epochs. If the last is fixed, the fixed epochs are used.

    A fix that does not last to the end may be a false one, which claims millimetres and is centimetres off. So such a
    solution is called float. Its fixed epochs are still used if they are more than half of all, or if `mode` is
    kinematic, since the last epoch of a kinematic solution does not sum up the earlier ones. Otherwise the float epochs
    are used.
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
    if is_fixed.mean() > 0.5 or _KINEMATIC_MODE.search(mode):
        return epochs[is_fixed], "float"
    return epochs[~is_fixed], "float"


def _warn_of_antenna_heights(path: Path, survey: BaselineSet, header: _PosHeader) -> None:
    """Warn if the header gives no antenna heights, or gives the rover's as zero."""
    # Antenna 1 is the rover's. Each line ends in the antenna's offsets from its mark, in brackets.
    antennas = header.values("antenna1") + header.values("antenna2")
    has_offset = [bool(re.search("[1-9]", antenna.rpartition("(")[2])) for antenna in antennas]
    if not antennas:
        survey.warnings.append(
            tr(
                "{file} states no antenna heights, so the vector may join the antennas instead of the marks. To show "
                "the heights, write the file again with RTKLIB's output of processing options turned on.",
                file=path.name,
            )
        )
    elif not any(has_offset):
        survey.warnings.append(
            tr(
                "{file}: both antenna heights are zero, so the vector may join the antennas instead of the marks.",
                file=path.name,
            )
        )
    elif not has_offset[0]:
        survey.warnings.append(
            tr(
                "{file}: the rover's antenna height is zero. Check that the height was entered when the baseline was "
                "processed.",
                file=path.name,
            )
        )


def read_pos(path: Path, lines: list[str]) -> BaselineSet:
    """Return the one baseline, from base to rover, in the lines of a solution file. `path` only names the file.

    Its vector is that of the last usable epoch if the solution is static, and the mean of the usable epochs if it is
    kinematic. Raises GeodesyError if the file is broken, has no base position, has no fixed or float epoch, or might
    not be in WGS 84 with ellipsoidal heights.
    """
    header = _read_header(path, lines)
    base = _base_position(path, header)
    all_epochs = _read_epochs(path, lines, header)
    phase_epochs = all_epochs[np.isin(all_epochs[:, _QUALITY], (_FIXED, _FLOAT))]
    if not len(phase_epochs):
        raise line_error(path, len(lines), tr("no epoch is fixed or float. Process the data with carrier phase."))

    survey = BaselineSet.empty()
    mode = header.first_value("pos mode")
    usable_epochs, solution = _usable_epochs(path, survey, phase_epochs, mode)
    vectors, covariances = _epoch_vectors(usable_epochs, base, header.form)
    difference, covariance = _combine_epochs(path, survey, vectors, covariances, mode)
    if not np.linalg.norm(difference) < _LONGEST_VECTOR:
        raise line_error(
            path,
            len(lines),
            tr("the solution gives an impossible position for the rover. Check the coordinates in the file."),
        )
    _warn_of_antenna_heights(path, survey, header)

    base_name, rover_name = _base_and_rover_names(path, header)
    survey.stations[base_name] = Station(name=base_name, xyz=base, given=True)
    survey.stations[rover_name] = Station(name=rover_name, xyz=base + difference)
    vector = Vector(
        start=base_name, end=rover_name, difference=difference, covariance=covariance, solution=solution, file=path.name
    )
    survey.vectors.append(vector)
    return survey
