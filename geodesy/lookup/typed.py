"""Splitting a typed or pasted line into two coordinates, each in any spelling that a table's cell may have.

As in Korean surveying, the label X is taken for north and Y for east. But GIS software uses the two labels the other
way round, so they suggest an order without settling it.
"""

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

# What may stand between the two coordinates, the surest first. A space or a comma may also stand inside a coordinate,
# so a bare space or comma is tried only if the separators before it give no pair.
_SEPARATORS = (
    r"\s*[\t\n;|/]\s*|\s*,\s+",  # a tab, a new line, ; | or /, or a comma with a space after it
    r"\s+",
    r",",
    r"(?<=[NSns])(?=[0-9])|(?<=[0-9\"″])(?=[EWYewy][=:]?[0-9])",  # nothing, as in 37.5N127.0E or X451000Y198000
)
_GAP = r"[\s,;|/]+"
_WORD = r"[^\s,;|/]+"
_LABELLED = re.compile(r"(?P<label>[^0-9+=:-]+?)\s*[=:]?\s*(?P<value>[+-]?\s*[0-9].*)", re.DOTALL)
_BARE_NUMBER = re.compile(r"[+-]?[0-9]*[.,]?[0-9]*")
_LAST_WORD = re.compile(rf"(?P<rest>.*?){_GAP}(?P<word>{_WORD})", re.DOTALL)
# A name is the first word, or the whole first cell of three or more that are divided by tabs.
_LEADING_NAME = re.compile(rf"(?P<name>[^\t]+(?=\t.+\t)|{_WORD}){_GAP}(?P<rest>.*)", re.DOTALL)
_WKT_POINT = re.compile(r"point\s*z?\s*\(\s*(?P<east>\S+)\s+(?P<north>[^\s)]+)[^)]*\)", re.IGNORECASE)

# The axis that each of these roles of a header stands for.
_AXIS_OF_ROLE = {"north": "north", "lat": "north", "east": "east", "lon": "east"}
_LARGEST_ANGLE = 360  # degrees
_GREATEST_HEIGHT = 2000.0  # metres; a third number beyond this is no height in Korea


class Coordinate(NamedTuple):
    """One of the two coordinates on a line."""

    value: float
    axis: str
    """Its axis: "north" or "east" if a label or hemisphere says so, "x" or "y" for the labels X and Y, else empty."""
    is_angle: bool
    """Whether its spelling shows it to be an angle, as 37°30′ and 37.5N do. False for a bare number such as 37.5."""


class Pair(NamedTuple):
    """One way to read a line as two coordinates, in metres or degrees."""

    north: float
    east: float
    order_is_certain: bool
    """False if the two may be the other way round."""
    is_angle: bool
    """Whether the spelling of either coordinate shows it to be an angle."""
    ignored: str = ""
    """A point's name or height that stood beside the coordinates, and was passed over. Empty if there was none."""


def _role_of(label: str) -> str:
    """Return the role that a label would have as a table's header, such as "lat" or "x". Empty if it has none."""
    recognised = headers.recognise(label)
    if recognised is None:
        return ""
    role, _ = recognised
    return role


def _read_angle(text: str, labelled_axis: str) -> Coordinate | None:
    """Return the text as an angle in degrees, or None if it is no angle.

    If the text can be only a latitude or only a longitude, as with 37.5N, that sets its axis. Otherwise the axis is
    `labelled_axis`, which is what the coordinate's label said.
    """
    degrees_by_role = {}
    for role in ("lat", "lon"):
        with suppress(GeodesyError):
            degrees_by_role[role] = parse_angle(text, role)
    if not degrees_by_role:
        return None
    first_role, degrees = next(iter(degrees_by_role.items()))
    if math.isnan(degrees):
        return None
    axis = _AXIS_OF_ROLE[first_role] if len(degrees_by_role) == 1 else labelled_axis
    return Coordinate(value=degrees, axis=axis, is_angle=_BARE_NUMBER.fullmatch(text) is None)


def _read_coordinate(text: str, decimal_mark: str) -> Coordinate | None:
    """Return the text as a length or an angle, which may follow a label. None if it is no coordinate."""
    text = text.strip(" ,")
    axis = ""
    labelled = _LABELLED.fullmatch(text)
    role = _role_of(labelled["label"]) if labelled else ""
    if labelled and role:
        if role not in (*_AXIS_OF_ROLE, "x", "y"):
            return None
        axis = _AXIS_OF_ROLE.get(role, role)
        text = labelled["value"]
    without_unit = re.sub(r"(?<=[0-9]) ?m$", "", text)
    with suppress(GeodesyError):
        value = parse_number(without_unit, decimal_mark)
        if abs(value) > _LARGEST_ANGLE:
            return Coordinate(value=value, axis=axis, is_angle=False)
    return _read_angle(text, axis)


def _has_decimal_comma(text: str) -> bool:
    classified = classify(text)
    if classified is None:
        return False
    style, _ = classified
    return style is Style.COMMA


def _read_pair(first_text: str, second_text: str) -> Pair | None:
    """Return the two halves of a line as a pair, or None unless they are coordinates that go together."""
    decimal_mark = "," if _has_decimal_comma(first_text) or _has_decimal_comma(second_text) else "."
    first = _read_coordinate(first_text, decimal_mark)
    second = _read_coordinate(second_text, decimal_mark)
    if first is None or second is None:
        return None
    if first.axis and first.axis == second.axis:  # such as two latitudes
        return None
    is_angle = first.is_angle or second.is_angle
    if is_angle and max(abs(first.value), abs(second.value)) > _LARGEST_ANGLE:  # an angle beside a length
        return None
    order_is_certain = first.axis in ("north", "east") or second.axis in ("north", "east")
    if first.axis in ("east", "y") or second.axis in ("north", "x"):
        return Pair(north=second.value, east=first.value, order_is_certain=order_is_certain, is_angle=is_angle)
    return Pair(north=first.value, east=second.value, order_is_certain=order_is_certain, is_angle=is_angle)


def _split_into_pairs(text: str) -> list[Pair]:
    """Return every distinct pair that the text gives when it is cut in two, at the surest separator that gives any."""
    for separator in _SEPARATORS:
        distinct_pairs = []
        for gap in re.finditer(separator, text):
            pair = _read_pair(text[: gap.start()], text[gap.end() :])
            if pair is not None and pair not in distinct_pairs:
                distinct_pairs.append(pair)
        if distinct_pairs:
            return distinct_pairs
    return []


def _is_height(text: str) -> bool:
    """Return whether a word, such as 35.2 or H=35.2m, could be a height in Korea."""
    number = re.sub(r"^[HhZz][=:]?|m$", "", text)
    try:
        return abs(parse_number(number)) < _GREATEST_HEIGHT
    except GeodesyError:
        return False


def _trimmed_versions(text: str) -> Iterator[tuple[str, str]]:
    """Yield pairs of (the remaining text, what was cut from it), from the most literal to the least.

    First nothing is cut. Then, where the text allows, a height at its end is cut, then a name at its start, then both.
    """
    versions = [(text, "")]
    ending = _LAST_WORD.fullmatch(text)
    if ending and _is_height(ending["word"]):
        versions.append((ending["rest"], ending["word"]))
    yield from versions
    for version, height in versions:
        start = _LEADING_NAME.fullmatch(version)
        if start and _role_of(start["name"]) not in _AXIS_OF_ROLE:
            ignored = f"{start['name']}, {height}" if height else start["name"]
            yield start["rest"], ignored


def pairs(text: str) -> Iterator[list[Pair]]:
    """Yield the ways to read a line as two coordinates, in groups. Nothing is yielded if there is no way.

    A group is a list of the pairs that pass over the same words. The first group takes the line most literally; later
    groups pass over a height or a point's name. Without labels, north is taken to come first, except in a WKT point.
    """
    point = _WKT_POINT.fullmatch(text)
    if point:
        text = f"Y={point['east']} X={point['north']}"
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip()
    for trimmed, ignored in _trimmed_versions(text):
        group = _split_into_pairs(trimmed)
        if group:
            yield [pair._replace(ignored=ignored) for pair in group]
