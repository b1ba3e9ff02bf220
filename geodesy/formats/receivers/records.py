"""What the readers of baseline files give: stations and vectors."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from ...messages import excerpt, tr
from ...numerics.arrays import Array
from ..text import line_error


class Station(NamedTuple):
    """`xyz` is geocentric, or None if the file gives no position. `given` marks a position that someone entered."""

    name: str
    xyz: Array | None
    h_ortho: float = math.nan
    given: bool = False

    def distance_to(self, other: Station) -> float:
        """NaN unless both have a position."""
        return math.nan if self.xyz is None or other.xyz is None else math.dist(self.xyz, other.xyz)


class Vector(NamedTuple):
    """Geocentric differences in metres, with their covariance in m² or None."""

    start: str
    end: str
    difference: Array
    covariance: Array | None
    solution: str
    file: str


class BaselineSet(NamedTuple):
    """`notes` say how the file was read; `warnings`, what may be wrong with it."""

    stations: dict[str, Station]
    vectors: list[Vector]
    notes: list[str]
    warnings: list[str]

    def add(self, station: Station, path: Path) -> str:
        """A name keeps its first position, unless a later one was entered. Returns the name."""
        known = self.stations.get(station.name)
        if known is None or known.xyz is None or (station.given and not known.given):
            self.stations[station.name] = station
        if known and (apart := known.distance_to(station)) > 1:
            self.warnings.append(
                tr(
                    "{file}: {name} lies {metres:.1f} m from an earlier station of that name, and is taken as the "
                    "same.",
                    file=path.name,
                    name=station.name,
                    metres=apart,
                )
            )
        return station.name


def read_floats(path: Path, line: int, words: list[str]) -> list[float]:
    """Machine-written numbers, none of them larger than the Earth."""
    values = []
    for word in words:
        try:
            values.append(float(word))
        except ValueError:
            values.append(math.nan)
        if not abs(values[-1]) < 1e9:
            raise line_error(path, line, tr("“{text}” is not a number. Export the file again.", text=excerpt(word)))
    return values
