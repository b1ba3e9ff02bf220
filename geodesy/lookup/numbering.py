"""National point numbers (국가지점번호) and the numbers of map sheets (도엽번호). Positions are on KGD2002."""

from __future__ import annotations

import re
import unicodedata

import numpy as np
from numpy.typing import ArrayLike

from ..areas import Area
from ..catalogue import SYSTEMS
from ..formats.numbers import plain_text
from ..messages import refusal
from ..numerics.arrays import floats

POINT_NUMBER_SYSTEM = SYSTEMS["EPSG:5179"]
_LETTERS = "가나다라마바사아자차카타파하"
_GRID_NORTH = 1_300_000
_GRID_EAST = 700_000
_SQUARE = 10  # metres
_SQUARES_IN_A_LETTER = 10_000
_POINT_NUMBER = re.compile(f"([{_LETTERS}])([{_LETTERS}])([0-9]{{4}})([0-9]{{4}})")

# A number holds only the last digit of the longitude, so it names one place in ten degrees.
_NUMBERED = Area(123.0, 31.0, 133.0, 44.0)
_DIVISIONS = {50_000: (1, 0), 25_000: (2, 1), 5_000: (10, 3)}
"""By scale: the parts that each side of a 15′ square has, and the digits that number them."""
_ON_THE_LINE = 1e-8  # of a square or a sheet: a point this near a boundary is on it, and goes north or east


def point_numbers(latitude: ArrayLike, longitude: ArrayLike) -> list[str | None]:
    """The 10 m square that each position is in, such as 다사52414090. None outside the lettered grid."""
    plane = POINT_NUMBER_SYSTEM.from_geographic(*map(np.ravel, floats(latitude, longitude)))
    squares = np.floor(np.array([plane.east - _GRID_EAST, plane.north - _GRID_NORTH]) / _SQUARE + _ON_THE_LINE)
    inside = np.asarray(((squares >= 0) & (squares < len(_LETTERS) * _SQUARES_IN_A_LETTER)).all(axis=0))
    letters, digits = np.divmod(np.where(inside, squares, 0).astype(int), _SQUARES_IN_A_LETTER)
    return [
        f"{_LETTERS[column]}{_LETTERS[row]}{east:04d}{north:04d}" if valid else None
        for column, row, east, north, valid in zip(*letters.tolist(), *digits.tolist(), inside.tolist())
    ]


def read_point_number(text: str) -> tuple[float, float]:
    """North and east in EPSG:5179 of the square's middle, which is within 7.1 m of any point in it."""
    found = _POINT_NUMBER.fullmatch(re.sub(r"[\s.,_-]", "", plain_text(unicodedata.normalize("NFC", text))))
    if found is None:
        raise refusal("not a national point number; write two letters and eight digits, such as 다사52414090")
    east = _LETTERS.index(found[1]) * _SQUARES_IN_A_LETTER + int(found[3])
    north = _LETTERS.index(found[2]) * _SQUARES_IN_A_LETTER + int(found[4])
    return _GRID_NORTH + (north + 0.5) * _SQUARE, _GRID_EAST + (east + 0.5) * _SQUARE


def map_sheets(latitude: ArrayLike, longitude: ArrayLike, scale: int = 5000) -> list[str | None]:
    """The sheet of each position at 1:5,000, 1:25,000 or 1:50,000, such as 34707052. None far from Korea."""
    if scale not in _DIVISIONS:
        raise refusal("Map sheets are numbered at the scales 5000, 25000 and 50000. Use one of those.")
    parts, digits = _DIVISIONS[scale]
    lat, lon = map(np.ravel, floats(latitude, longitude))
    inside = _NUMBERED.contains(lat, lon) & (lon < _NUMBERED.east)
    steps = np.floor(np.where(inside, [lat, lon], 0) * 4 * parts + _ON_THE_LINE).astype(int)
    degrees, within = np.divmod(steps, 4 * parts)
    within[0] = 4 * parts - 1 - within[0]  # rows count from the north
    square, part = np.divmod(within, parts)
    numbers = (degrees[0] * 10 + degrees[1] % 10) * 100 + square[0] * 4 + square[1] + 1
    if digits:
        numbers = numbers * 10**digits + part[0] * parts + part[1] + 1
    return [str(number) if valid else None for number, valid in zip(numbers.tolist(), inside.tolist())]


def read_map_sheet(text: str) -> Area:
    """The bounds of a sheet whose number has five, six or eight digits."""
    found = re.fullmatch("([0-9]{2})([0-9])([0-9]{2})([0-9]{3}|[0-9]?)", re.sub(r"[\s-]", "", plain_text(text)))
    if found:
        parts = next(parts for parts, digits in _DIVISIONS.values() if digits == len(found[4]))
        latitude = int(found[1])
        longitude = _NUMBERED.west + (int(found[2]) - _NUMBERED.west) % 10
        square = int(found[3]) - 1
        part = int(found[4] or 1) - 1
        if _NUMBERED.south <= latitude < _NUMBERED.north and 0 <= square < 16 and 0 <= part < parts**2:
            size = 0.25 / parts
            north = latitude + 1 - 0.25 * (square // 4) - size * (part // parts)
            west = longitude + 0.25 * (square % 4) + size * (part % parts)
            return Area(west=west, south=north - size, east=west + size, north=north)
    raise refusal("not the number of a map sheet; write five, six or eight digits, such as 34707052")
