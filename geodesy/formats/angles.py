"""Angles in decimal degrees or degrees, minutes and seconds, in every usual spelling."""

from __future__ import annotations

import math
import re

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array
from .numbers import is_missing, plain_text

_MARKS = str.maketrans(
    {**dict.fromkeys("º˚도度", "°"), **dict.fromkeys("′’‘´`분分", "'"), **dict.fromkeys("″”“˝〃초秒", '"'), ",": "."}
)
_WORDS = {"북위": "N", "남위": "S", "동경": "E", "서경": "W", "北緯": "N", "南緯": "S", "東經": "E", "西經": "W"}
_WORDS.update({word: word[0] for word in ("NORTH", "SOUTH", "EAST", "WEST")})
_WORD = re.compile("|".join(_WORDS))
_LETTERS = re.compile(r"([^DMS]*[0-9]) ?D ?([0-9.]+) ?M ?(?:([0-9.]+) ?S)?(.*)")
_NUMBER = r"([0-9]{1,3}(?:\.[0-9]*)?)"
_ANGLE = re.compile(
    rf"([NSEW]?) ?([+-]?) ?{_NUMBER}"
    rf"(?:(?: ?[°:-] ?| ){_NUMBER}(?:(?: ?[':-] ?| ){_NUMBER} ?\"?| ?'?)| ?°?) ?([NSEW]?)"
)
_EXPONENT_FORM = re.compile(r"[+-]?[0-9]+\.?[0-9]*E[+-]?[0-9]{1,2}")
_HEMISPHERES = {"lat": "NS", "lon": "EW", "": "NSEW"}


def parse_angle(text: str, axis: str = "", packed: bool = False) -> float:
    """Degrees; NaN for a cell that stands for nothing.

    `axis` is "lat" or "lon" to check hemisphere letters. With `packed`, a bare number is DD.MMSSsss.
    """
    spelled = " ".join(plain_text(text).upper().translate(_MARKS).replace("''", '"').split())
    spelled = _WORD.sub(lambda word: _WORDS[word.group()], spelled)
    if "D" in spelled and (lettered := _LETTERS.fullmatch(spelled)):
        spelled = " ".join(part.strip() for part in lettered.groups() if part)
    if _EXPONENT_FORM.fullmatch(spelled):
        spelled = f"{float(spelled):.13f}"
    # Result sheets also put the mark before the decimals: 15".5
    match = _ANGLE.fullmatch(re.sub(r'"(\.[0-9]+)', r'\1"', spelled))
    if match is None:
        if is_missing(text):
            return math.nan
        raise refusal("not an angle; write 37.5043 or 37-30-15.5")
    before, sign, degrees, minutes, seconds, after = match.groups()
    if packed and minutes is None and "°" not in spelled:
        degrees, _, digits = degrees.partition(".")
        minutes = digits.ljust(2, "0")[:2]
        seconds = f"{digits[2:4].ljust(2, '0')}.{digits[4:]}"
    if (minutes and "." in degrees) or (seconds and "." in minutes):
        raise refusal("only the last part of an angle may have decimals")
    if float(minutes or 0) >= 60:
        raise refusal("{minutes} minutes is not under 60", minutes=minutes)
    if float(seconds or 0) >= 60:
        raise refusal("{seconds} seconds is not under 60", seconds=seconds)
    hemisphere = before + after
    if len(hemisphere) > 1 or (hemisphere and sign == "-"):
        raise refusal("its sign or hemisphere is given twice")
    if hemisphere not in _HEMISPHERES[axis]:
        raise refusal("its hemisphere belongs to the other axis; latitude and longitude may be swapped")
    value = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    return -value if sign == "-" or hemisphere in ("S", "W") else value


def format_angles(degrees: Array, decimals: int = 5) -> list[str | None]:
    """Each angle as 37°30'15.50000", rounded with carry; None for NaN."""
    finite = np.abs(degrees) < 1e5
    per_second = 10**decimals
    ticks = np.round(np.abs(np.where(finite, degrees, 0)) * 3600 * per_second).astype(np.int64)
    minutes, seconds = np.divmod(ticks, 60 * per_second)
    template = f"%s%d°%02d'%0{decimals + 3 if decimals else 2}.{decimals}f\""
    parts = np.where((degrees < 0) & (ticks > 0), "-", ""), minutes // 60, minutes % 60, seconds / per_second
    rows = zip(*(part.tolist() for part in parts))
    return [template % row if valid else None for row, valid in zip(rows, finite.tolist())]


def format_angle(degrees: float, decimals: int = 5) -> str | None:
    """One angle, as `format_angles` writes it."""
    return format_angles(np.array([degrees], dtype=float), decimals)[0]
