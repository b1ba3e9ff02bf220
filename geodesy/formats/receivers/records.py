"""What the readers of baseline files give: stations and vectors."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import line_error

_SAME_POSITION = 1  # metres
_LARGEST_NUMBER = 1e9  # far beyond any coordinate on the Earth, in metres or in feet


class Station(NamedTuple):
    """A station of a baseline file."""

    name: str
    xyz: Array | None
    """Its geocentric position in metres, or None if the file gives none."""
    h_ortho: float = math.nan
    """Its orthometric height in metres, or NaN if the file gives none."""
    given: bool = False
    """Whether someone entered its position, as against the program computing it."""

    def distance_to(self, other: Station) -> float:
        """Return the straight distance in metres, or NaN unless both stations have a position."""
        return math.nan if self.xyz is None or other.xyz is None else math.dist(self.xyz, other.xyz)


class Vector(NamedTuple):
    """A GNSS baseline, from the station named `start` to the one named `end`."""

    start: str
    end: str
    difference: Array
    """The geocentric position of the end less that of the start, in metres."""
    covariance: Array | None
    """The 3 × 3 covariance of the difference in m², or None if the file gives none."""
    solution: str
    """How its ambiguities were solved: "fixed" or "float", or empty if the file does not say."""
    file: str
    """The name of the file that it was read from."""


class BaselineSet(NamedTuple):
    """The stations, by name, and the vectors of one file or of several.

    `notes` say how the files were read, and `warnings` what may be wrong with them. Both are already translated.
    """

    stations: dict[str, Station]
    vectors: list[Vector]
    notes: list[str]
    warnings: list[str]

    @classmethod
    def empty(cls) -> BaselineSet:
        """Return a new set for a reader to fill."""
        return cls(stations={}, vectors=[], notes=[], warnings=[])

    def add(self, station: Station, path: Path) -> str:
        """Add a station of the file at `path`, and return its name.

        If the set already has a position under that name, it keeps that position, unless that was computed and the new
        one was entered. A warning is added if the two positions are more than a metre apart.
        """
        earlier = self.stations.get(station.name)
        if earlier is None or earlier.xyz is None or (station.given and not earlier.given):
            self.stations[station.name] = station
        distance = math.nan if earlier is None else earlier.distance_to(station)
        if distance > _SAME_POSITION:
            self.warnings.append(
                tr(
                    "{file}: {name} lies {metres:.1f} m from an earlier station of that name, but the two are treated "
                    "as the same station.",
                    file=path.name,
                    name=station.name,
                    metres=distance,
                )
            )
        return station.name


def read_floats(path: Path, line: int, words: list[str]) -> list[float]:
    """Return the numbers that a program wrote as `words`.

    Raises GeodesyError, naming the file and the line, for a word that is no number or is absurdly large.
    """
    values = []
    for word in words:
        try:
            value = float(word)
        except ValueError:
            value = math.nan
        if not abs(value) < _LARGEST_NUMBER:
            raise line_error(path, line, tr("“{text}” is not a number. Export the file again.", text=excerpt(word)))
        values.append(value)
    return values
