"""Giving each place of some levelling lines a name of its own, where the books use one name for several."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import count
from math import nan
from typing import NamedTuple

from ..formats.instruments import LevelBook, SetUp
from ..numerics.arrays import Progress, no_progress
from .name_evidence import MARK_TOLERANCE, NameDecisions, NameRules, main_visit
from .visits import Places, Visit, grouped, list_visits


class ReusedName(NamedTuple):
    """A name that was visited more than once, and what was decided."""

    name: str
    places: dict[str, list[Visit]]
    """The visits to each place, by the name that it now has."""
    gap: float
    """In metres: for one place, the most that its heights differ; for several, the least. NaN if none compare."""
    is_guess: bool
    """Whether two lines were joined here with nothing but the name to go by."""

    @property
    def is_strained(self) -> bool:
        """Whether it is taken as one place though its heights disagree by more than poor levelling would explain."""
        return len(self.places) == 1 and self.gap > MARK_TOLERANCE


def _gap(places: Places, visits: Sequence[Visit], is_one_place: bool) -> float:
    """Return the value of `ReusedName.gap`."""
    groups = [sorted(group, key=places.height) for group in grouped(visits, places.group) if len(group) > 1]
    if is_one_place:
        return max((places.gap(group[0], group[-1]) for group in groups), default=nan)
    neighbours = (pair for group in groups for pair in zip(group, group[1:]))
    return min((places.gap(*pair) for pair in neighbours if len(set(map(places.place, pair))) > 1), default=nan)


def _renamed_line(line: Sequence[SetUp], names: Iterable[str]) -> list[SetUp]:
    """Return a line with new names, which are given in the order of its visits."""
    remaining = iter(names)
    back_name = next(remaining)
    renamed = []
    for set_up in line:
        back = set_up.back._replace(name=back_name)
        intermediates = [sight._replace(name=next(remaining)) for sight in set_up.intermediates]
        back_name = next(remaining) if set_up.fore else ""
        fore = set_up.fore._replace(name=back_name) if set_up.fore else None
        renamed.append(set_up._replace(back=back, fore=fore, intermediates=intermediates))
    return renamed


def _renamed(books: Sequence[LevelBook], name_of: Callable[[Visit], str]) -> list[LevelBook]:
    visits = iter(list_visits(books))
    return [
        book._replace(lines=[_renamed_line(line, map(name_of, next(visits))) for line in book.lines]) for book in books
    ]


def name_places(
    books: Sequence[LevelBook], rules: NameRules, progress: Progress = no_progress
) -> tuple[list[LevelBook], list[ReusedName]]:
    """Return the books with one name for each place, and what was decided of each name that was visited again.

    If a name stands for several places, one keeps it, and the others are called like "TP1 (2)". `progress` is only
    called with 0, so that the user can cancel.
    """
    books = _renamed(books, lambda visit: rules.spellings.get(visit.name, visit.name) or f"@{visit.sight.line_number}")
    decisions = NameDecisions(list_visits(books), rules)
    decisions.decide(progress)
    places = decisions.places
    reused = []
    for name, visits in decisions.by_name.items():
        if len(visits) == 1:
            continue
        numbered_names = (f"{name} ({number})" for number in count(2))
        free_names = (numbered for numbered in numbered_names if numbered not in decisions.by_name)
        main_place = places.place(main_visit(visits, rules))
        visits_by_name = {
            name if places.place(group[0]) == main_place else next(free_names): group
            for group in grouped(visits, places.place)
        }
        gap = _gap(places, visits, is_one_place=len(visits_by_name) == 1)
        reused.append(ReusedName(name=name, places=visits_by_name, gap=gap, is_guess=name in decisions.guesses))
    new_names = {visit.number: name for entry in reused for name, visits in entry.places.items() for visit in visits}
    return _renamed(books, lambda visit: new_names.get(visit.number, visit.name)), reused
