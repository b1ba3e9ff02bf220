"""South Korea's districts (시, 군 and 구): which one a place is in, and which ones an address may mean.

districts.csv gives each of the 250 districts of 2018 as a box, rounded outwards to 0.01°, and a point inside. It is
derived from the boundaries of Statistics Korea (KOSTAT), under the Korea Open Government Licence, type 1. Boxes
overlap, so a place near a border may be given to the neighbouring district, and a place just offshore to a coastal one.

A province here is a 도 or a metropolitan city. A ward is a 구 within an ordinary city, such as 전주시 완산구; each ward
counts as a district.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..areas import Area, format_position, sphere_distance
from ..messages import tr

# These boxes lie south of North Korea and clear of Tsushima, so a place in them that is in no district is at sea.
_SEAS = (Area(123.0, 31.0, 128.5, 37.6), Area(128.5, 34.8, 131.0, 38.6), Area(131.0, 35.8, 132.5, 38.6))
_PROVINCE_ABBREVIATIONS = {
    "충청북": "충북",
    "충청남": "충남",
    "전라북": "전북",
    "전라남": "전남",
    "경상북": "경북",
    "경상남": "경남",
}
# What may follow a province's short name, such as 특별시, 광역시, 특별자치도 or 도.
_PROVINCE_SUFFIX = r"(?:통합)?(?:특별|광역|직할)?(?:자치)?[시도]?"
# What may stand before the province in an address: a postcode, or the name of the country.
_ADDRESS_PREFIX = r"^\W*(?:우\W*)?[0-9-]{5,7}|^\s*대한민국"
# The place between a city and its ward, as in 전주시완산구.
_BETWEEN_CITY_AND_WARD = "(?<=..시)(?=.+구$)"
_DISTRICT_ENDINGS = "시군구"
# Only the start of an address is read: at most a province, a city and a ward.
_CHARACTERS_READ = 40
_WORDS_READ = 3
_MOST_WARDS_IN_A_CITY = 5


class District(NamedTuple):
    """A district of South Korea.

    `province` is the short Korean name of its province or metropolitan city, such as 서울 or 전북. `name` is its own
    name in Korean, and `english` in English. `box` bounds it, and `latitude` and `longitude` are a point inside it, in
    degrees.
    """

    province: str
    name: str
    english: str
    box: Area
    latitude: float
    longitude: float

    @property
    def title(self) -> str:
        """The full name in Korean, such as 서울 중구 or 전북 전주시 완산구."""
        spaced_name = re.sub(_BETWEEN_CITY_AND_WARD, " ", self.name)
        return f"{self.province} {spaced_name}"


@cache
def _districts() -> tuple[District, ...]:
    """Return every district of districts.csv."""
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
    """Return the district that a place, in degrees, is most likely in; None if it is in no district's box.

    Where boxes overlap, the nearest district is taken. Nearness is measured to the middle of the box and to the point
    inside the district, and a larger district is allowed to be farther away.
    """

    def remoteness(district: District) -> float:
        west, south, east, north = district.box
        inner_point = [district.latitude, district.longitude]
        middle = [(south + north) / 2, (west + east) / 2]
        distances = sphere_distance(latitude, longitude, *np.array([inner_point, middle]).T)
        diagonal = sphere_distance(south, west, north, east)
        return float(distances.sum() / np.sqrt(diagonal))

    containing = (
        district
        for district in _districts()
        if district.box.south <= latitude <= district.box.north and district.box.west <= longitude <= district.box.east
    )
    return min(containing, key=remoteness, default=None)


def locality(latitude: float, longitude: float) -> str:
    """Return the name of the district at a place in degrees, or words to say that it is at sea or abroad.

    The district's English name follows its Korean one if messages are in English.
    """
    district = district_at(latitude, longitude)
    if district is not None:
        # The core is not told the user's language. If a translated message is plain ASCII, the language is English.
        in_english = tr("at sea").isascii()
        return f"{district.title}, {district.english}" if in_english else district.title
    if any(sea.contains(latitude, longitude) for sea in _SEAS):
        return tr("at sea")
    return tr("at sea or outside South Korea")


def place_name(latitude: float, longitude: float) -> str:
    """Return a position as text for a message, such as 37.57°N 126.98°E (서울 중구) or 35.25°N 129.77°E (at sea)."""
    return f"{format_position(latitude, longitude)} ({locality(latitude, longitude)})"


@cache
def _districts_by_name() -> dict[str, frozenset[District]]:
    """Return the districts that each name may mean. A ward of a city is listed under the city's name too."""
    by_name: dict[str, set[District]] = {}
    for district in _districts():
        city_and_ward = district.title.split()[1:]
        for name in {district.name, *city_and_ward}:
            by_name.setdefault(name, set()).add(district)
    return {name: frozenset(districts) for name, districts in by_name.items()}


def _districts_of_province(word: str) -> frozenset[District]:
    """Return the districts of a province in any spelling, such as 서울시 or 전라북도; empty for any other word."""
    for long_name, short_name in _PROVINCE_ABBREVIATIONS.items():
        word = word.replace(long_name, short_name)
    # A short name has two syllables, and a word may join the names of two provinces.
    match = re.fullmatch(rf"(..)(..)??{_PROVINCE_SUFFIX}", word)
    if match is None:
        return frozenset()
    provinces = {name for name in match.groups() if name}
    districts = frozenset(district for district in _districts() if district.province in provinces)
    all_are_provinces = {district.province for district in districts} == provinces
    return districts if all_are_provinces else frozenset()


@lru_cache(maxsize=4096)
def _districts_of_words(words: tuple[str, ...]) -> frozenset[District]:
    """Return the districts that the first words of an address may mean. Each further word narrows the set down."""
    if not words:
        return frozenset()
    # The first word may be a province or a district. 광주시 is both a metropolitan city and a city in 경기, and 제주시
    # may be read as the province 제주 or as the city in it.
    possible = _districts_of_province(words[0]) | _districts_by_name().get(words[0], frozenset())
    if not possible:
        return possible
    for word in words[1:]:
        named = _districts_by_name().get(word, frozenset())
        if named & possible:
            possible = named & possible
        elif len(named) == 1 and len(possible) > _MOST_WARDS_IN_A_CITY:
            # `possible` is too large for one city's wards, so it is a province, and the word names one district outside
            # that province. The district may have changed province since 2018, as 군위군 has, so both are kept.
            return possible | named
    return possible


def _districts_of_address(address: str) -> frozenset[District]:
    """Return the districts that an address may mean; empty if the text is no address."""
    start = re.sub(_ADDRESS_PREFIX, "", address)[:_CHARACTERS_READ]
    words = re.findall("[가-힣]+", start)[:_WORDS_READ]
    district_words = [word for word in words[1:] if word[-1] in _DISTRICT_ENDINGS]
    return _districts_of_words((*words[:1], *district_words))


def _combine_columns(districts_by_column: Iterable[frozenset[District]]) -> frozenset[District]:
    """Return the districts that a row's columns agree on. Columns that contradict each other pool their districts."""
    possible: frozenset[District] = frozenset()
    for districts in districts_by_column:
        if possible & districts:
            possible &= districts
        elif districts:
            possible |= districts
    return possible


def districts_from_addresses(columns: Iterable[Sequence[object]]) -> list[frozenset[District]]:
    """Return the districts that each row of a table may be in, according to its addresses.

    `columns` holds the cells of each column. A column is used if more than half of its texts are addresses, provinces
    or districts. The result is an empty list if no column is used, and a row's set is empty if the row names no place.
    An address whose district is not known, or has been renamed, gives every district of its province.
    """
    address_columns = []
    for cells in columns:
        districts_by_row = [_districts_of_address(cell) if isinstance(cell, str) else frozenset() for cell in cells]
        address_count = sum(map(bool, districts_by_row))
        text_count = sum(isinstance(cell, str) for cell in cells)
        if address_count > text_count / 2:
            address_columns.append(districts_by_row)
    return [_combine_columns(row) for row in zip(*address_columns)]
