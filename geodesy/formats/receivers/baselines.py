"""Reading baseline files of any known format, and joining them into one set of stations and vectors.

A mark is the physical point that a station stands for. `joined` is the set made from the files read so far. A station
is `given` if someone entered its position, as against a program computing it.

An RTKLIB file holds one vector, from a base to a rover, and names neither station. Their names are guessed from file
names. A generic name, such as "rover", does not tell one mark from another.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import chain, count, islice
from pathlib import Path

import numpy as np

from ...gnss import duplicate_vectors
from ...gnss.network import Vectors
from ...messages import listing, tr
from ...numerics.arrays import Progress, no_progress
from ..text import detect_encoding, line_error, read_lines
from .gvx import read_gvx
from .records import BaselineSet, Station, Vector
from .rtklib import read_pos
from .ski import read_ski
from .tdef import read_tdef

# All four are in metres.
# A receiver's own position for a base can be this far off, and still be the same mark.
_SAME_MARK = 30.0
# Two solutions from one base agree to centimetres if they are of one mark.
_SAME_SOLUTION = 1.0
# A new name this near to another station may be a second name for its mark.
_SAME_SPOT = 0.3
# Two bases this near have been given the same coordinates.
_SAME_ENTERED_POSITION = 0.005

_GENERIC_NAMES = ("rover", "base", "ref", "rov")
_HEAD_CHARACTERS = 8192
_LINES_BETWEEN_CANCEL_CHECKS = 20_000

# The patterns by which each format is recognised in the first characters of a file.
_GVX_ROOT = re.compile(r"<(\w+:)?GVX\b")  # with or without a namespace prefix
_TDEF_SECTION = re.compile(r"^\s*\[general\]\s*$", re.IGNORECASE | re.MULTILINE)
_SKI_RECORD = re.compile("^@[%#+]", re.MULTILINE)  # a setting, a point or a base
_UNREAD_FORMATS = {
    "SINEX": r"\A%=SNX",
    "RINEX": r"RINEX VERSION|CRINEX VERS",  # plain or compact
    "NMEA": r"\$G[PNLA](GGA|RMC),",  # a position from GPS, several systems, GLONASS or Galileo
    "Trimble JobXML": r"<JOBFile\b",
    "LandXML": r"<LandXML\b",
}


def _choose_line_reader(path: Path, head: str) -> Callable[[Path, list[str]], BaselineSet]:
    """Return the reader for a file other than GVX that starts with `head`. Raises GeodesyError if there is none."""
    for name, pattern in _UNREAD_FORMATS.items():
        if re.search(pattern, head):
            problem = tr(
                "this is a {format} file, which is not read. Export baselines as TDEF, GVX, SKI-ASCII or RTKLIB .pos.",
                format=name,
            )
            raise line_error(path, 1, problem)
    if _TDEF_SECTION.search(head):
        return read_tdef
    if _SKI_RECORD.search(head):
        return read_ski
    if head.startswith("%"):
        return read_pos
    raise line_error(path, 1, tr("this is neither TDEF, GVX nor SKI-ASCII, nor an RTKLIB .pos file with its header."))


def _read_file(path: Path, check_cancel: Callable[[], None]) -> tuple[BaselineSet, bool]:
    """Return what one file holds, and whether its station names are only guessed from file names."""
    encoding = detect_encoding(path, lambda _: check_cancel())
    with path.open(encoding=encoding, errors="replace") as stream:
        head = stream.read(_HEAD_CHARACTERS).lstrip()
        if _GVX_ROOT.search(head):
            return read_gvx(path, head + stream.read()), False
    reader = _choose_line_reader(path, head)
    unread_lines = read_lines(path, encoding)
    lines = []
    while more_lines := list(islice(unread_lines, _LINES_BETWEEN_CANCEL_CHECKS)):
        check_cancel()
        lines += more_lines
    return reader(path, lines), reader is read_pos


def _entered_at_same_position(station: Station, joined: BaselineSet) -> str:
    """Return the name of the first station that was entered with this station's position, or an empty string."""
    for earlier in joined.stations.values():
        if earlier.given and station.distance_to(earlier) < _SAME_ENTERED_POSITION:
            return earlier.name
    return ""


def _name_without_clash(station: Station, path: Path, joined: BaselineSet, limit: float) -> str:
    """Return the station's name, with a suffix if an earlier station of that name is over `limit` metres away.

    The suffix is the stem of the file's name or, if that name clashes too, a number from 2.
    """
    numbered_names = (f"{station.name}_{number}" for number in count(2))
    names = chain([station.name, f"{station.name}_{path.stem}"], numbered_names)
    # The distance is NaN if either has no position, and then they count as one station.
    return next(
        name for name in names if name not in joined.stations or not station.distance_to(joined.stations[name]) > limit
    )


def _warn_if_at_another_station(station: Station, path: Path, joined: BaselineSet) -> None:
    nearby = [earlier.name for earlier in joined.stations.values() if station.distance_to(earlier) < _SAME_SPOT]
    if nearby:
        joined.warnings.append(
            tr(
                "{file}: {name} is at almost the same position as {other}. If they are the same mark, give them the "
                "same name in the baselines.",
                file=path.name,
                name=station.name,
                other=nearby[0],
            )
        )


def _joined_name(station: Station, path: Path, joined: BaselineSet, is_guessed: bool, base_name: str) -> str:
    """Return the name that a file's station takes among the stations joined so far, and warn of any doubt.

    `is_guessed` says that the station's name comes from a file name. `base_name` is the name that the file's base has
    taken in `joined`, or is empty while the base itself is being named.
    """
    is_generic = station.name.lower() in _GENERIC_NAMES or station.name == f"{path.stem}_base"
    # Bases with guessed names are taken as one station if the same coordinates were entered for them.
    same_base = _entered_at_same_position(station, joined) if is_guessed and station.given else ""
    if same_base and same_base != station.name:
        if not is_generic:
            joined.warnings.append(
                tr(
                    "{file}: the base station {name} has the same coordinates as {other}. Check its ref pos, the base "
                    "position in the file's header.",
                    file=path.name,
                    name=station.name,
                    other=same_base,
                )
            )
        # A telling name that an earlier station already has is not given up, but is checked against that station.
        if is_generic or station.name not in joined.stations:
            return same_base

    is_repeated = is_guessed and any(
        vector.start == base_name and vector.end == station.name for vector in joined.vectors
    )
    # A generic name is no evidence of one mark, and a repeated baseline should agree closely. Both get the tight limit.
    limit = _SAME_SOLUTION if is_generic or is_repeated else _SAME_MARK
    name = _name_without_clash(station, path, joined, limit)
    if name != station.name:
        joined.warnings.append(
            tr(
                "{file}: {name} lies {metres:.1f} m from an earlier station of that name, so it is treated as a "
                "different station and renamed {other}.",
                file=path.name,
                name=station.name,
                metres=station.distance_to(joined.stations[station.name]),
                other=name,
            )
        )
    elif is_guessed and name not in joined.stations and not station.given:
        _warn_if_at_another_station(station, path, joined)
    return name


def _join(joined: BaselineSet, addition: BaselineSet, path: Path, names_are_guessed: bool) -> None:
    """Add what one file holds to `joined`, renaming its stations where that is needed."""
    joined_names: dict[str, str] = {}
    for station in addition.stations.values():
        base_name = next(iter(joined_names.values()), "")  # an RTKLIB solution lists its base first
        name = _joined_name(station, path, joined, names_are_guessed, base_name)
        joined_names[station.name] = name
        joined.add(station._replace(name=name), path)
    for vector in addition.vectors:
        joined.vectors.append(vector._replace(start=joined_names[vector.start], end=joined_names[vector.end]))
    joined.notes.extend(addition.notes)
    joined.warnings.extend(addition.warnings)


def _duplicates(vectors: list[Vector]) -> list[Vector]:
    """Return the vectors that are copies of an earlier vector: the same stations, and the same values."""
    if not vectors:
        return []
    unstated = np.full((3, 3), np.nan)
    arrays = Vectors(
        start=np.array([vector.start for vector in vectors]),
        end=np.array([vector.end for vector in vectors]),
        difference=np.array([vector.difference for vector in vectors]),
        covariance=np.array([unstated if vector.covariance is None else vector.covariance for vector in vectors]),
    )
    return [vectors[index] for index in duplicate_vectors(arrays)]


def _list_vectors(vectors: Iterable[Vector]) -> str:
    """Return the ends and the file of each vector, for a message."""
    return listing([f"{vector.start}–{vector.end} ({vector.file})" for vector in vectors])


def read_baselines(paths: Sequence[Path], progress: Progress = no_progress) -> BaselineSet:
    """Read TDEF, GVX, SKI-ASCII and RTKLIB files, each recognised by its content, and join them into one set.

    A station keeps its first position, unless that was computed and a later file has one that was entered. A name that
    comes again too far away to be the same mark gets a suffix. Float solutions and repeated vectors are kept, with a
    warning.

    Raises GeodesyError for a file that is of another format, or is broken.
    """
    joined = BaselineSet.empty()
    for files_done, path in enumerate(paths):
        report_progress = partial(progress, files_done / len(paths))
        report_progress()
        addition, names_are_guessed = _read_file(path, check_cancel=report_progress)
        _join(joined, addition, path, names_are_guessed)
    float_vectors = [vector for vector in joined.vectors if vector.solution == "float"]
    if float_vectors:
        joined.warnings.append(
            tr("Float solutions only, good to decimetres at best: {lines}.", lines=_list_vectors(float_vectors))
        )
    duplicates = _duplicates(joined.vectors)
    if duplicates:
        joined.warnings.append(
            tr(
                "These vectors are given twice, and an adjustment will use each once: {lines}.",
                lines=_list_vectors(duplicates),
            )
        )
    return joined
