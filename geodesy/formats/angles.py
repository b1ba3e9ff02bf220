"""Reading and writing angles, in decimal degrees or in degrees, minutes and seconds, in every usual spelling."""

from __future__ import annotations

import math
import re

import numpy as np

from ..messages import refusal
from ..numerics.arrays import Array
from .numbers import is_missing, plain_text

_STANDARD_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚도度", "°"),
        **dict.fromkeys("′’‘´`분分", "'"),
        **dict.fromkeys("″”“˝〃초秒", '"'),
        ",": ".",
    }
)
_HEMISPHERE_LETTERS = {
    **dict.fromkeys(("북위", "北緯", "NORTH"), "N"),
    **dict.fromkeys(("남위", "南緯", "SOUTH"), "S"),
    **dict.fromkeys(("동경", "東經", "EAST"), "E"),
    **dict.fromkeys(("서경", "西經", "WEST"), "W"),
}
_HEMISPHERE_WORD = re.compile("|".join(_HEMISPHERE_LETTERS))
_HEMISPHERES_OF_AXIS = {"lat": "NS", "lon": "EW", "": "NSEW"}

# Letters in place of the marks, as in 37D 30M 15.5S N.
_LETTERED_FORM = re.compile(
    r"([^DMS]*[0-9]) ?D ?"  # the degrees, with any sign or hemisphere before them
    r"([0-9.]+) ?M ?"  # the minutes
    r"(?:([0-9.]+) ?S)?"  # the seconds, if any
    r"(.*)"  # the rest, which may be a hemisphere
)
# Decimal degrees with an exponent, as in 3.75E1, whose E does not mean east.
_EXPONENT_FORM = re.compile(r"[+-]?[0-9]+\.?[0-9]*E[+-]?[0-9]{1,2}")
# Surveyors' result sheets may put the mark of the seconds before their decimals: 15".5
_MARK_BEFORE_DECIMALS = re.compile(r'"(\.[0-9]+)')

_PART = r"([0-9]{1,3}(?:\.[0-9]*)?)"
_AFTER_DEGREES = r"(?: ?[°:-] ?| )"
_AFTER_MINUTES = r"(?: ?[':-] ?| )"
# Seconds, or else only the mark that closes the minutes.
_SECONDS = rf"(?:{_AFTER_MINUTES}{_PART} ?\"?| ?'?)"
# Minutes and what follows them, or else only the mark that closes the degrees.
_MINUTES_AND_SECONDS = rf"(?:{_AFTER_DEGREES}{_PART}{_SECONDS}| ?°?)"
# Its groups are a hemisphere, a sign, the degrees, the minutes, the seconds, and a hemisphere again.
_ANGLE = re.compile(rf"([NSEW]?) ?([+-]?) ?{_PART}{_MINUTES_AND_SECONDS} ?([NSEW]?)")

_LARGEST_WRITTEN = 1e5  # degrees


def _standard_spelling(text: str) -> str:
    """Return the text in the only marks, hemisphere letters and spacing that `_ANGLE` knows."""
    spelling = plain_text(text).upper().translate(_STANDARD_MARKS).replace("''", '"')
    spelling = " ".join(spelling.split())
    spelling = _HEMISPHERE_WORD.sub(lambda word: _HEMISPHERE_LETTERS[word.group()], spelling)
    if "D" in spelling and (lettered := _LETTERED_FORM.fullmatch(spelling)):
        spelling = " ".join(part.strip() for part in lettered.groups() if part)
    if _EXPONENT_FORM.fullmatch(spelling):
        spelling = f"{float(spelling):.13f}"
    return _MARK_BEFORE_DECIMALS.sub(r'\1"', spelling)


def _unpack(number: str) -> tuple[str, str, str]:
    """Split DD.MMSSsss into degrees, minutes and seconds. Digits that are left off count as zeros."""
    degrees, _, digits = number.partition(".")
    minutes = digits[:2].ljust(2, "0")
    whole_seconds = digits[2:4].ljust(2, "0")
    return degrees, minutes, f"{whole_seconds}.{digits[4:]}"


def parse_angle(text: str, axis: str = "", packed: bool = False) -> float:
    """Return the angle that a text spells, in degrees, or NaN for a missing value, such as a blank or #N/A.

    South and west are negative. If `axis` is "lat" or "lon", a hemisphere of the other axis is refused. With `packed`,
    a bare number is read as DD.MMSSsss, so that 37.3015 is 37°30'15".

    Raises GeodesyError if the text is no angle. Its message is a clause, for the caller to put after the quoted text.
    """
    spelling = _standard_spelling(text)
    match = _ANGLE.fullmatch(spelling)
    if match is None:
        if is_missing(text):
            return math.nan
        raise refusal("not an angle; write 37.5043 or 37-30-15.5")
    hemisphere_before, sign, degrees, minutes, seconds, hemisphere_after = match.groups()
    if packed and minutes is None and "°" not in spelling:
        degrees, minutes, seconds = _unpack(degrees)
    if (minutes and "." in degrees) or (seconds and "." in minutes):
        raise refusal("only the last part of an angle may have decimals")
    if float(minutes or 0) >= 60:
        raise refusal("{minutes} minutes is not under 60", minutes=minutes)
    if float(seconds or 0) >= 60:
        raise refusal("{seconds} seconds is not under 60", seconds=seconds)
    hemisphere = hemisphere_before + hemisphere_after
    if len(hemisphere) > 1 or (hemisphere and sign == "-"):
        raise refusal("its sign or hemisphere is given twice")
    if hemisphere not in _HEMISPHERES_OF_AXIS[axis]:
        raise refusal(
            "the hemisphere letter (N, S, E or W) does not suit this coordinate; latitude and longitude may be swapped"
        )
    angle = float(degrees) + float(minutes or 0) / 60 + float(seconds or 0) / 3600
    is_negative = sign == "-" or hemisphere in ("S", "W")
    return -angle if is_negative else angle


def format_angles(degrees: Array, decimals: int = 5) -> list[str | None]:
    """Return each angle as text such as 37°30'15.50000", with `decimals` decimals of a second.

    An angle that is NaN, or 100,000° or more in size, gives None.
    """
    is_valid = np.abs(degrees) < _LARGEST_WRITTEN
    # A tick is one unit of the last decimal. Rounding to ticks before dividing carries 60" over into the minutes.
    ticks_per_second = 10**decimals
    ticks = np.round(np.abs(np.where(is_valid, degrees, 0)) * 3600 * ticks_per_second).astype(np.int64)
    total_minutes, remaining_ticks = np.divmod(ticks, 60 * ticks_per_second)
    whole_degrees, minutes = np.divmod(total_minutes, 60)
    seconds = remaining_ticks / ticks_per_second
    signs = np.where((degrees < 0) & (ticks > 0), "-", "")

    seconds_width = decimals + 3 if decimals else 2  # two digits, and then the point and the decimals
    template = f"%s%d°%02d'%0{seconds_width}.{decimals}f\""
    rows = zip(signs.tolist(), whole_degrees.tolist(), minutes.tolist(), seconds.tolist())
    return [template % row if valid else None for row, valid in zip(rows, is_valid.tolist())]


def format_angle(degrees: float, decimals: int = 5) -> str | None:
    """Return one angle as `format_angles` writes it, or None if it is NaN or too large."""
    return format_angles(np.array([degrees], dtype=float), decimals)[0]
