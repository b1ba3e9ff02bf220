"""Finding shots that have the names of earlier shots from another set-up, as when the numbering starts again at 1.

The test needs no coordinates: if two sets measured the same points, those points are as far apart in both. A name is
trusted to be one point if it is ever occupied, or has coordinates that were entered.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from ....messages import listing, tr
from . import polar
from .records import MeasuredSet, PointKind, StationFile

# Metres by which a distance to a trusted point must differ between two sets, for its other end to be two points.
_GROSS_DIFFERENCE = 1.0
# Metres within which a distance between two shots is the same in both sets, and the fewest shots that can be judged so.
_SAME_DISTANCE = 0.2
_FEWEST_SHARED_SHOTS = 3

_Figure = dict[str, complex]
"""The station and the measured targets of a set by name, as north + i·east from the station on the set's own circle."""


def _figure(measured: MeasuredSet) -> _Figure:
    figure = {measured.station: 0j}
    for measurement in measured.measurements:
        chord = polar.chord(measurement, 0)
        if math.isfinite(abs(chord)):
            figure.setdefault(measurement.target, chord)
    return figure


def _other_points(earlier: _Figure, later: _Figure, shots: list[str], trusted: set[str]) -> list[str]:
    """Return those of the `shots`, which both figures have, that are other points in the later figure."""

    def difference(first: str, second: str) -> float:
        return abs(abs(earlier[first] - earlier[second]) - abs(later[first] - later[second]))

    anchors = [name for name in later if name in trusted and name in earlier]
    # The median keeps one wrong anchor among several from parting every shot.
    by_anchors = [
        shot
        for shot in shots
        if anchors and sorted(difference(shot, anchor) for anchor in anchors)[len(anchors) // 2] > _GROSS_DIFFERENCE
    ]
    disagreeing = sum(difference(first, second) > _SAME_DISTANCE for first, second in zip(shots, shots[1:]))
    most_disagree = len(shots) >= _FEWEST_SHARED_SHOTS and disagreeing > 0.75 * (len(shots) - 1)
    return shots if most_disagree else by_anchors


class _Numbering:
    """The points that each name has stood for so far."""

    def __init__(self, files: Sequence[StationFile]) -> None:
        self._trusted = {measured.station for file in files for measured in file.sets}
        self._trusted.update(point.name for file in files for point in file.points if point.kind == PointKind.ENTERED)
        self._taken = self._trusted | {measurement.target for file in files for measurement in file.measurements}
        self._figures: list[_Figure] = []
        # By a name in the files: the figure that last had it, and what its point is called.
        self._latest: dict[str, tuple[int, str]] = {}

    def _numbered(self, name: str) -> str:
        number = 2
        while (numbered := f"{name} ({number})") in self._taken:
            number += 1
        self._taken.add(numbered)
        return numbered

    def new_names(self, measured: MeasuredSet) -> dict[str, str]:
        """Take the next set, and return what its shots are to be called, where that differs from the file."""
        figure = _figure(measured)
        shots = [name for name in figure if name not in self._trusted]
        shared_with: dict[int, list[str]] = {}
        names = {}
        for shot in shots:
            index, names[shot] = self._latest.get(shot, (-1, shot))
            if index >= 0:
                shared_with.setdefault(index, []).append(shot)
        for index, shared in shared_with.items():
            for shot in _other_points(self._figures[index], figure, shared, self._trusted):
                names[shot] = self._numbered(shot)
        self._latest.update({shot: (len(self._figures), name) for shot, name in names.items()})
        self._figures.append(figure)
        return {shot: name for shot, name in names.items() if name != shot}


def _with_numbered_shots(file: StationFile, numbering: _Numbering) -> StationFile:
    sets = []
    points = file.points
    first_lines: dict[str, int] = {}
    for measured in file.sets:
        new_names = numbering.new_names(measured)
        measurements = []
        for measurement in measured.measurements:
            name = new_names.get(measurement.target, measurement.target)
            measurements.append(measurement._replace(target=name))
            if name != measurement.target:
                first_lines.setdefault(name, measurement.line_number)
        sets.append(measured._replace(measurements=measurements))
        if new_names:
            # A shot's coordinates stand on its own line, or on the next.
            lines = range(measurements[0].line_number, measurements[-1].line_number + 2)
            points = [
                point._replace(name=new_names.get(point.name, point.name)) if point.line_number in lines else point
                for point in points
            ]
    warnings = file.warnings
    if first_lines:
        warnings = [*warnings, f"{file.title}: {numbering_warning(first_lines)}"]
    return file._replace(sets=sets, points=points, warnings=warnings)


def numbering_warning(first_lines: dict[str, int]) -> str:
    """Return the warning for points that were given a numbered name. `first_lines` has each one's line."""
    return tr(
        "a name is used again for a point somewhere else, so the later point is numbered: {names}. If it is the same "
        "point, join the names in SAME_NAMES.",
        names=listing([f"{name} ({tr('line {number}', number=line)})" for name, line in first_lines.items()]),
    )


def number_reused_shots(files: Sequence[StationFile]) -> list[StationFile]:
    """Return the files of one job with a name of its own, such as "7 (2)", for each shot that reuses a name.

    A file in which a shot is numbered gets a warning that says so.
    """
    numbering = _Numbering(files)
    return [_with_numbered_shots(file, numbering) for file in files]
