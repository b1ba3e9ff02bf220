"""Baseline files of any known format, joined into one survey."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain, count, islice
from pathlib import Path

import numpy as np

from ...gnss import duplicate_vectors
from ...gnss.network import Vectors
from ...messages import listing, tr
from ...numerics.arrays import Progress, no_progress
from ..text import detect_encoding, line_error, read_lines
from .gvx import read_gvx
from .records import BaselineSet, Station
from .rtklib import read_pos
from .ski import read_ski
from .tdef import read_tdef

# A receiver's own position for a base can be this far off, in metres, and still be the same mark.
_SAME_MARK = 30.0
_SAME_SPOT = 0.3
_UNREAD = {
    r"\A%=SNX": "SINEX",
    r"RINEX VERSION|CRINEX VERS": "RINEX",
    r"\$G[PNLA](GGA|RMC),": "NMEA",
    r"<JOBFile\b": "Trimble JobXML",
    r"<LandXML\b": "LandXML",
}
_GENERIC_NAMES = ("rover", "base", "ref", "rov")


def _read(path: Path, progress: Progress) -> tuple[BaselineSet, bool]:
    """The file's survey, and whether its station names are only guessed from file names."""
    encoding = detect_encoding(path, progress)
    with path.open(encoding=encoding, errors="replace") as stream:
        head = stream.read(8192).lstrip()
        if re.search(r"<(\w+:)?GVX\b", head):
            return read_gvx(path, head + stream.read()), False
    if name := next((name for pattern, name in _UNREAD.items() if re.search(pattern, head)), ""):
        problem = tr(
            "this is a {format} file, which is not read. Export baselines as TDEF, GVX, SKI-ASCII or RTKLIB .pos.",
            format=name,
        )
        raise line_error(path, 1, problem)
    if re.search(r"^\s*\[general\]\s*$", head, re.IGNORECASE | re.MULTILINE):
        reader = read_tdef
    elif re.search("^@[%#+]", head, re.MULTILINE):
        reader = read_ski
    elif head.startswith("%"):
        reader = read_pos
    else:
        raise line_error(
            path, 1, tr("this is neither TDEF, GVX nor SKI-ASCII, nor an RTKLIB .pos file with its header.")
        )
    source = read_lines(path, encoding)
    lines = []
    while more := list(islice(source, 20_000)):
        progress(0)
        lines += more
    return reader(path, lines), reader is read_pos


def _joined_name(station: Station, path: Path, whole: BaselineSet, guessed: bool, base: str) -> str:
    """The name of a file's station in the whole survey. `base` is that of the file's base, once it is known."""
    generic = station.name.lower() in _GENERIC_NAMES or station.name == f"{path.stem}_base"
    others = whole.stations.values() if guessed and station.given else ()
    twin = next((known.name for known in others if known.given and station.distance_to(known) < 0.005), "")
    if twin not in ("", station.name):
        if not generic:
            whole.warnings.append(
                tr(
                    "{file}: the base {name} has the position of {other}. Check its ref pos.",
                    file=path.name,
                    name=station.name,
                    other=twin,
                )
            )
        if station.name not in whole.stations or generic:
            return twin
    # Two solutions from one base agree to centimetres if they are of one mark.
    repeated = guessed and any((vector.start, vector.end) == (base, station.name) for vector in whole.vectors)
    limit = 1.0 if generic or repeated else _SAME_MARK
    spares = (f"{station.name}_{number}" for number in count(2))
    name = next(
        name
        for name in chain([station.name, f"{station.name}_{path.stem}"], spares)
        if name not in whole.stations or not station.distance_to(whole.stations[name]) > limit
    )
    if name != station.name:
        whole.warnings.append(
            tr(
                "{file}: {name} lies {metres:.1f} m from an earlier station of that name, and is called {other} here.",
                file=path.name,
                name=station.name,
                metres=station.distance_to(whole.stations[station.name]),
                other=name,
            )
        )
    elif guessed and name not in whole.stations and not station.given:
        near = [known.name for known in whole.stations.values() if station.distance_to(known) < _SAME_SPOT]
        if near:
            text = tr(
                "{file}: {name} lies at {other}. If they are one mark, give them one name in the baselines.",
                file=path.name,
                name=name,
                other=near[0],
            )
            whole.warnings.append(text)
    return name


def _copies(survey: BaselineSet) -> dict[int, int]:
    if not survey.vectors:
        return {}
    starts, ends, differences, covariances, *_ = zip(*survey.vectors)
    stated = [np.full((3, 3), np.nan) if matrix is None else matrix for matrix in covariances]
    return duplicate_vectors(Vectors(*map(np.array, (starts, ends, differences, stated))))


def read_baselines(paths: Sequence[Path], progress: Progress = no_progress) -> BaselineSet:
    """Read and join files. A station keeps its first position, unless a later file has one that was entered."""
    whole = BaselineSet({}, [], [], [])
    for done, path in enumerate(paths):
        progress(done / len(paths))
        part, guessed = _read(path, lambda _, done=done: progress(done / len(paths)))  # type: ignore[misc]
        names: dict[str, str] = {}
        for station in part.stations.values():
            name = names[station.name] = _joined_name(station, path, whole, guessed, next(iter(names.values()), ""))
            whole.add(station._replace(name=name), path)
        whole.vectors.extend(
            vector._replace(start=names[vector.start], end=names[vector.end]) for vector in part.vectors
        )
        whole.notes.extend(part.notes)
        whole.warnings.extend(part.warnings)
    floating = [
        f"{vector.start}–{vector.end} ({vector.file})" for vector in whole.vectors if vector.solution == "float"
    ]
    if floating:
        whole.warnings.append(tr("Float solutions only, good to decimetres at best: {lines}.", lines=listing(floating)))
    if again := _copies(whole):
        lines = [f"{vector.start}–{vector.end} ({vector.file})" for vector in map(whole.vectors.__getitem__, again)]
        whole.warnings.append(
            tr("These vectors are given twice, and an adjustment will use each once: {lines}.", lines=listing(lines))
        )
    return whole
