"""Writes the simulated field book, levelling and known points of samples/. Run it with the tests' Python.

Eleven invented points near Daejeon are observed in space through PROJ alone, under a level geoid, with seeded noise.
"""

from __future__ import annotations

import csv
import sys
from importlib import import_module
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "tests" / "helpers"))

in_space = import_module("field_books").in_space

# The heights of the geoid, the instrument and the reflector, in metres.
GEOID = 24.5
INSTRUMENT = 1.52
REFLECTOR = 1.6
POINTS = {  # north and east in EPSG:5186, and the orthometric height
    "K1": (417_480.215, 229_630.482, 92.418),
    "K2": (417_902.637, 230_011.954, 71.265),
    "K3": (418_516.380, 231_190.746, 88.731),
    "K4": (419_034.902, 231_452.118, 131.054),
    "T1": (418_088.420, 230_231.377, 74.902),
    "T2": (418_130.951, 230_512.064, 81.337),
    "T3": (418_347.118, 230_698.529, 96.580),
    "T4": (418_352.774, 230_968.213, 90.146),
    "T5": (417_911.306, 230_655.840, 69.873),
    "T6": (417_925.689, 230_941.025, 66.419),
    "T7": (418_127.532, 231_088.691, 77.708),
}
KNOWN_POINTS = ["K1", "K2", "K3", "K4"]
# Two traverses. The first and last point of each are only sighted, for orientation.
ROUTE = ["K1", "K2", "T1", "T2", "T3", "T4", "K3", "K4"]
BRANCH = ["T1", "T2", "T5", "T6", "T7", "T4", "K3"]

# The standard deviations of the noise.
_SD_ANGLE = 3 / 3600  # degrees
_SD_ZENITH = 5 / 3600  # degrees
_SD_SLOPE = 0.003  # metres
_SD_LEVELLING = 0.0008  # metres over 1 km
_DETOUR = 1.15  # the length of a levelling run, against the straight line


def dashed(degrees: float) -> str:
    """Return an angle to the whole second, as a field book writes it: 123-04-05."""
    minutes, seconds = divmod(round(degrees * 3600), 60)
    return f"{minutes // 60}-{minutes % 60:02}-{seconds:02}"


def field_book(random: Any) -> list[list[Any]]:
    """Return the header and rows of both traverses.

    The columns are station, backsight, target, angle, slope distance, zenith angle, and the heights of the instrument
    and the reflector.
    """
    places = {name: complex(north, east) for name, (north, east, _) in POINTS.items()}
    heights = {name: height + GEOID for name, (_, _, height) in POINTS.items()}
    rows: list[list[Any]] = [["기계점", "후시", "시준점", "수평각", "사거리", "천정각", "기계고", "시준고"]]
    for traverse in (ROUTE, BRANCH):
        for back, station, target in zip(traverse, traverse[1:], traverse[2:]):
            sights = [(station, back), (station, target)]
            backsight, foresight = in_space("EPSG:5186", places, heights, sights, INSTRUMENT, REFLECTOR)
            angle = (foresight["direction"] - backsight["direction"] + random.normal(0, _SD_ANGLE)) % 360
            slope = foresight["slope"] + random.normal(0, _SD_SLOPE)
            zenith = foresight["zenith"] + random.normal(0, _SD_ZENITH)
            if target == traverse[-1]:
                distance_cells: list[Any] = ["", "", "", ""]
            else:
                distance_cells = [f"{slope:.3f}", dashed(zenith), INSTRUMENT, REFLECTOR]
            rows.append([station, back, target, dashed(angle), *distance_cells])
    return rows


def levelling(random: Any) -> list[list[Any]]:
    """Return the header and rows of the levelling: from, to, the rise out and back, and the length in metres."""
    rows: list[list[Any]] = [["시점", "종점", "고저차(왕)", "고저차(복)", "거리(m)"]]
    for start, end in [*pairwise(ROUTE), *pairwise(BRANCH[1:-1])]:
        north, east, rise = np.subtract(POINTS[end], POINTS[start])
        length = round(_DETOUR * np.hypot(north, east))
        out, back = rise + random.normal(0, _SD_LEVELLING * np.sqrt(length / 1000), 2)
        rows.append([start, end, f"{out:.4f}", f"{-back:.4f}", length])
    return rows


def known_points() -> list[list[Any]]:
    """Return the header and rows of the known points: name, north, east, orthometric and ellipsoidal height."""
    rows: list[list[Any]] = [["점명", "종선", "횡선", "표고", "타원체고"]]
    for name in KNOWN_POINTS:
        north, east, height = POINTS[name]
        rows.append([name, f"{north:.3f}", f"{east:.3f}", f"{height:.3f}", f"{height + GEOID:.3f}"])
    return rows


def main() -> None:
    """Write the three sample files."""
    random = np.random.default_rng(1)
    tables = {"field_book": field_book(random), "levelling": levelling(random), "known_points": known_points()}
    for name, rows in tables.items():
        with (ROOT / "samples" / f"simulated_{name}.csv").open("w", encoding="utf-8-sig", newline="") as stream:
            csv.writer(stream, lineterminator="\n").writerows(rows)


if __name__ == "__main__":
    main()
