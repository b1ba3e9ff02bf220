"""South Korea's districts: which one a place is in, and which ones an address means.

districts.csv gives each of the 250 districts of 2018 as a box, rounded outwards to 0.01°, and a point inside. It is
derived from the boundaries of Statistics Korea (KOSTAT), under the Korea Open Government Licence, type 1. Boxes
overlap, so near a border a place may get the neighbour's name, and near a coast the sea may get the coast's.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..areas import Area, place, sphere_distance
from ..messages import tr

# South of the border and west of Tsushima, what is in no district is sea.
_SEAS = (Area(123.0, 31.0, 128.5, 37.6), Area(128.5, 34.8, 131.0, 38.6), Area(131.0, 35.8, 132.5, 38.6))
_LONG_NAMES = {
    "충청북": "충북",
    "충청남": "충남",
    "전라북": "전북",
    "전라남": "전남",
    "경상북": "경북",
    "경상남": "경남",
}
_KIND_OF_PROVINCE = r"(?:통합)?(?:특별|광역|직할)?(?:자치)?[시도]?"


class District(NamedTuple):
    province: str
    name: str
    english: str
    box: Area
    latitude: float
    longitude: float

    @property
    def title(self) -> str:
        return f"{self.province} {re.sub('(?<=..시)(?=.+구$)', ' ', self.name)}"


@cache
def _districts() -> tuple[District, ...]:
    with Path(__file__).with_name("districts.csv").open(encoding="utf-8-sig", newline="") as stream:
        return tuple(
            District(
                province=row["province"],
                name=row["district"],
                english=row["english"],
                box=Area(*(float(row[side]) for side in Area._fields)),
                latitude=float(row["lat"]),
                longitude=float(row["lon"]),
            )
            for row in csv.DictReader(stream)
        )


def district_at(latitude: float, longitude: float) -> District | None:
    """Of the boxes that hold a place, the one whose middle and inner point are nearest, allowing for its size."""

    def remoteness(district: District) -> float:
        west, south, east, north = district.box
        points = np.array([[district.latitude, district.longitude], [(south + north) / 2, (west + east) / 2]])
        size = sphere_distance(south, west, north, east)
        return float(sphere_distance(latitude, longitude, *points.T).sum() / np.sqrt(size))

    holding = (
        district
        for district in _districts()
        if district.box.south <= latitude <= district.box.north and district.box.west <= longitude <= district.box.east
    )
    return min(holding, key=remoteness, default=None)


def locality(latitude: float, longitude: float) -> str:
    """The district's name, or that the place is at sea."""
    if (district := district_at(latitude, longitude)) is not None:
        in_english = tr("at sea").isascii()
        return f"{district.title}, {district.english}" if in_english else district.title
    return (
        tr("at sea") if any(sea.contains(latitude, longitude) for sea in _SEAS) else tr("at sea or outside South Korea")
    )


def place_name(latitude: float, longitude: float) -> str:
    """A position for a message, such as 37.57°N 126.98°E (서울 중구) or 35.25°N 129.77°E (at sea)."""
    return f"{place(latitude, longitude)} ({locality(latitude, longitude)})"


@cache
def _by_word() -> dict[str, frozenset[District]]:
    """Districts by their own names, and by the name of the city that they divide."""
    found: dict[str, set[District]] = {}
    for district in _districts():
        for word in {district.name, *district.title.split()[1:]}:
            found.setdefault(word, set()).add(district)
    return {word: frozenset(districts) for word, districts in found.items()}


def _province(word: str) -> frozenset[District]:
    """Empty unless the word is a province in some spelling: 서울, 서울시, 전라북도, 전북특별자치도."""
    for long_name, short_name in _LONG_NAMES.items():
        word = word.replace(long_name, short_name)
    found = re.fullmatch(rf"(..)(..)??{_KIND_OF_PROVINCE}", word)
    names = set(filter(None, found.groups())) if found else set()
    provinces = frozenset(district for district in _districts() if district.province in names)
    return provinces if {district.province for district in provinces} == names else frozenset()


@lru_cache(maxsize=4096)
def _meant(words: tuple[str, ...]) -> frozenset[District]:
    if not words:
        return frozenset()
    # 광주시 is a province and a city of another, and 제주시 a city in the province of that name.
    meant = _province(words[0]) | _by_word().get(words[0], frozenset())
    for word in words[1:] if meant else ():
        named = _by_word().get(word, frozenset())
        if not named & meant and len(named) == 1 and len(meant) > 5:  # 군위군 has changed province
            return meant | named
        meant = named & meant or meant
    return meant


def _of_address(text: str) -> frozenset[District]:
    words = re.findall("[가-힣]+", re.sub(r"^\W*(?:우\W*)?[0-9-]{5,7}|^\s*대한민국", "", text)[:40])
    return _meant(tuple(word for at, word in enumerate(words[:3]) if not at or word[-1] in "시군구"))


def _agreed(readings: Iterable[frozenset[District]]) -> frozenset[District]:
    """What a row's columns agree on. Where they differ, any of them."""
    agreed: frozenset[District] = frozenset()
    for reading in filter(None, readings):
        agreed = agreed & reading or agreed | reading
    return agreed


def addressed(columns: Iterable[Sequence[object]]) -> list[frozenset[District]]:
    """The districts that each row may be in, by the columns that mostly hold addresses, provinces or districts.

    A district that is not known, or has been renamed, stands for its whole province. Empty if no column is such.
    """
    used = []
    for cells in columns:
        readings = [_of_address(cell) if isinstance(cell, str) else None for cell in cells]
        if sum(map(bool, readings)) > sum(reading is not None for reading in readings) / 2:
            used.append([reading or frozenset() for reading in readings])
    return [_agreed(row) for row in zip(*used)]
