"""Finding where the heights that a staff book or a level states differ from those that its readings give.

Such a difference is a *slip*. A slip at a turning point is carried into every later height, so each figure is compared
with the figures before it, and the slip is named once.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import isnan, nan
from typing import NamedTuple

from ..formats.instruments import LevelBook, SetUp, Sight

_CENTIMETRE = 0.01


class Slip(NamedTuple):
    """A figure that does not follow from the readings."""

    sight: Sight
    """The row that has it."""
    quantity: str
    """What it is: "height", "collimation" or "rise"."""
    stated: float
    computed: float
    """What the readings give in its place, in metres."""


class _Figure(NamedTuple):
    """A height that a line states."""

    sight: Sight
    quantity: str
    stated: float
    above_start: float
    """The same height by the readings, counted from the line's first point."""
    is_carried: bool
    """Whether the later heights are worked out from it."""


def _figures(line: Sequence[SetUp]) -> Iterator[_Figure]:
    """Yield the heights of a line in the order in which they are worked out. One that is not stated is NaN."""
    above_start = 0.0
    for set_up in line:
        back = set_up.back
        yield _Figure(back, "height", back.stated_height, above_start, is_carried=True)
        yield _Figure(back, "collimation", set_up.stated_collimation, above_start + back.reading, is_carried=True)
        for sight in set_up.forward_sights:
            height = above_start + set_up.rise_to(sight)
            yield _Figure(sight, "height", sight.stated_height, height, is_carried=sight is set_up.fore)
        if set_up.fore:
            above_start += set_up.rise_to(set_up.fore)


def _are_whole_centimetres(figures: Sequence[_Figure]) -> bool:
    return all(abs(figure.stated - round(figure.stated, 2)) < 1e-9 for figure in figures)


def _height_slips(line: Sequence[SetUp], book: LevelBook) -> Iterator[Slip]:
    figures = [figure for figure in _figures(line) if not isnan(figure.stated)]
    # A book may round all its heights to centimetres, or only those of its intermediate sights.
    carried_rounding = intermediate_rounding = book.rounding
    if book.is_typed and _are_whole_centimetres([figure for figure in figures if figure.quantity == "height"]):
        carried_rounding = intermediate_rounding = _CENTIMETRE
    elif book.is_typed and _are_whole_centimetres([figure for figure in figures if not figure.is_carried]):
        intermediate_rounding = _CENTIMETRE / 2

    # Each figure implies a height for the line's first point, which is the same throughout if there is no slip.
    first_start = carried_start = nan
    for figure in figures:
        start = figure.stated - figure.above_start
        if isnan(first_start):
            first_start = carried_start = start
        rounding = carried_rounding if figure.is_carried else intermediate_rounding
        if min(abs(start - first_start), abs(start - carried_start)) > rounding + 1e-9:
            yield Slip(figure.sight, figure.quantity, figure.stated, computed=carried_start + figure.above_start)
        if figure.is_carried:
            carried_start = start


def _rise_slips(set_up: SetUp, rounding: float) -> Iterator[Slip]:
    """Yield the rises and falls that are taken neither from the backsight nor from the row above. Books do both."""
    reading_above = set_up.back.reading
    for sight in sorted(set_up.forward_sights, key=lambda sight: sight.line_number):
        from_above = reading_above - sight.reading
        if min(abs(sight.stated_rise - rise) for rise in (set_up.rise_to(sight), from_above)) > rounding:
            yield Slip(sight, "rise", sight.stated_rise, computed=set_up.rise_to(sight))
        reading_above = sight.reading


def find_slips(book: LevelBook) -> list[Slip]:
    """Return the slips of a book, from the top down. A row has at most one: the first that was worked out."""
    slips = [slip for set_up in book.set_ups for slip in _rise_slips(set_up, book.rounding)]
    slips += [slip for line in book.lines for slip in _height_slips(line, book)]
    first_by_row = {slip.sight.line_number: slip for slip in reversed(slips)}
    return [first_by_row[line_number] for line_number in sorted(first_by_row)]
