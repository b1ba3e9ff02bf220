"""Two coordinates out of a line that was typed or pasted, in the spellings that a table's cells may have."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ..formats.angles import parse_angle
from ..formats.numbers import Style, classify, parse_number
from ..formats.tables import headers
from ..messages import GeodesyError

# From the surest. A space or a comma may also stand inside a coordinate, so they count only if nothing else divides.
_SEPARATORS = (r"\s*[\t\n;|/]\s*|\s*,\s+", r"\s+", r",", r"(?<=[NSns])(?=[0-9])|(?<=[0-9\"″])(?=[EWYewy][=:]?[0-9])")
_LABEL = re.compile(r"([^0-9+=:-]+?)\s*[=:]?\s*([+-]?\s*[0-9].*)", re.DOTALL)
_SIDES = {"north": "north", "lat": "north", "east": "east", "lon": "east"}
_HIGHEST = 2000.0  # metres; a third number beyond this is no height in Korea
_FIELD = r"[^\s,;|/]+"


class Coordinate(NamedTuple):
    """`side` is north or east if a label or a hemisphere says so, x or y for those labels, and else empty."""

    value: float
    side: str
    is_angle: bool


class Pair(NamedTuple):
    """`certain` is false if the two may be the other way round. `ignored` is a name or a height beside them."""

    north: float
    east: float
    certain: bool
    is_angle: bool
    ignored: str = ""


def _coordinate(text: str, decimal: str) -> Coordinate | None:
    side = ""
    text = text.strip(" ,")
    if (label := _LABEL.fullmatch(text)) and (role := headers.recognise(label[1])):
        if role[0] not in (*_SIDES, "x", "y"):
            return None
        side = _SIDES.get(role[0], role[0])
        text = label[2]
    with suppress(GeodesyError):
        value = parse_number(re.sub(r"(?<=[0-9]) ?m$", "", text), decimal)
        if abs(value) > 360:
            return Coordinate(value, side, is_angle=False)
    angles = {}
    for axis in ("lat", "lon"):
        with suppress(GeodesyError):
            angles[axis] = parse_angle(text, axis)
    value = next(iter(angles.values()), math.nan)
    if math.isnan(value):
        return None
    is_marked = not re.fullmatch(r"[+-]?[0-9]*[.,]?[0-9]*", text)
    return Coordinate(value, _SIDES[next(iter(angles))] if len(angles) == 1 else side, is_marked)


def _pair(*halves: str) -> Pair | None:
    has_comma = any((found := classify(half)) and found[0] is Style.COMMA for half in halves)
    first, second = (_coordinate(half, "," if has_comma else ".") for half in halves)
    if first is None or second is None or (first.side and first.side == second.side):
        return None
    is_angle = first.is_angle or second.is_angle
    if is_angle and max(abs(first.value), abs(second.value)) > 360:
        return None
    certain = bool({first.side, second.side} & {"north", "east"})
    if first.side in ("east", "y") or second.side in ("north", "x"):
        first, second = second, first
    return Pair(north=first.value, east=second.value, certain=certain, is_angle=is_angle)


def _divided(text: str) -> list[Pair]:
    for separator in _SEPARATORS:
        halves = ((text[: gap.start()], text[gap.end() :]) for gap in re.finditer(separator, text))
        if found := [pair for first, second in halves if (pair := _pair(first, second))]:
            return list(dict.fromkeys(found))
    return []


def _is_height(text: str) -> bool:
    with suppress(GeodesyError):
        return abs(parse_number(re.sub(r"^[HhZz][=:]?|m$", "", text))) < _HIGHEST
    return False


def _trimmings(text: str) -> Iterator[tuple[str, str]]:
    """The text and what was cut from it: nothing, a height at its end, a name at its start, and both."""
    yield text, ""
    height = re.fullmatch(rf"(.*?)[\s,;|/]+({_FIELD})", text, re.DOTALL)
    shortened = [(height[1], height[2])] if height and _is_height(height[2]) else []
    yield from shortened
    for rest, cut in [(text, ""), *shortened]:
        name = re.fullmatch(rf"([^\t]+(?=\t.+\t)|{_FIELD})[\s,;|/]+(.*)", rest, re.DOTALL)
        if name and (headers.recognise(name[1]) or ("",))[0] not in _SIDES:
            yield name[2], ", ".join(filter(None, (name[1], cut)))


def pairs(text: str) -> Iterator[list[Pair]]:
    """The ways to read a line, in groups from the most literal. Without labels, north is taken to come first."""
    if point := re.fullmatch(r"point\s*z?\s*\(\s*(\S+)\s+([^\s)]+)[^)]*\)", text, re.IGNORECASE):
        text = f"Y={point[1]} X={point[2]}"
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip()
    for rest, ignored in _trimmings(text):
        if found := _divided(rest):
            yield [pair._replace(ignored=ignored) for pair in found]
