"""Deciding whether the visits of levelling lines that share a name are to one place, or to several.

Joining two places puts heights metres out, while parting one place only loses a check. So a name alone joins only bench
marks, and the others need evidence. The steps go from the surest to the least sure, since each join lets more heights
be compared:

1. A line that starts on the name on which the line before it ended, or that ends on the name on which it started.
2. Bench marks: a name like BM1, a known point, or a name on which lines start or end.
3. Any other proper name, if all its heights agree.
4. The start or end of a line on a temporary name, such as TP5, if the heights agree or nothing else joins the line.
5. Temporary names, if most of those that two lines share agree closely, as when the way back uses the same pegs.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cache
from itertools import count
from math import isnan, nan
from types import MappingProxyType
from typing import NamedTuple

from ..formats.instruments import LevelBook, SetUp
from .level_names import is_bench_mark, is_temporary
from .visits import Places, Visit, list_visits

# How far two heights of one place may differ, in metres.
_MARK_TOLERANCE = 0.05  # wide, so that a poor line is still joined, and shows its misclosure
_INTERMEDIATE_TOLERANCE = 0.01
_BOOK_TOLERANCE = 0.005  # narrow, since on flat ground many turning points are at much the same height
_DIGITAL_TOLERANCE = 0.002

_MOST_VISITS_OF_A_LINE = 2  # out and back; a name that a line uses more often is only a label, such as TP


class NameRules(NamedTuple):
    """What is known of the names beforehand. `same` and `separate` may have the wildcards * and ?."""

    known_heights: Mapping[str, float] = MappingProxyType({})
    """The heights of the known points in metres, by name."""
    same: Collection[str] = ()
    """Names that are one place, whatever the evidence."""
    separate: Collection[str] = ()
    """Names that are another place at each visit, unless one line carries on there from the line before."""
    spellings: Mapping[str, str] = MappingProxyType({})
    """The name to use in place of each other spelling. Such a name is one place."""


class ReusedName(NamedTuple):
    """A name that was visited more than once, and what was decided."""

    name: str
    places: dict[str, list[Visit]]
    """The visits to each place, by the name that it now has."""
    gap: float
    """In metres: for one place, the most that its heights differ; for several, the least. NaN if none compare."""
    is_guess: bool
    """Whether two lines were joined here with nothing but the name to go by."""


def _grouped(visits: Iterable[Visit], key: Callable[[Visit], Hashable]) -> list[list[Visit]]:
    groups = defaultdict(list)
    for visit in visits:
        groups[key(visit)].append(visit)
    return list(groups.values())


def _matches(name: str, patterns: Iterable[str]) -> bool:
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns)


def _is_line_end(visit: Visit) -> bool:
    return visit.is_start or visit.is_end


def _is_numbered_mark(visit: Visit) -> bool:
    """Return whether a line starts or ends on a number that the level has not simply counted up to."""
    if not (_is_line_end(visit) and visit.name.isdecimal()):
        return False
    return not (visit.neighbour.isdecimal() and abs(float(visit.name) - float(visit.neighbour)) == 1)


def _stated_gap(first: Visit, second: Visit) -> float:
    """Return how far the files' own heights of two visits differ, in metres; NaN if either is missing or made up."""
    if first.has_made_up_height or second.has_made_up_height:
        return nan
    return abs(first.sight.stated_height - second.sight.stated_height)


def _main_visit(visits: Sequence[Visit], rules: NameRules) -> Visit:
    """Return the visit whose place keeps the plain name, and so gets any known height.

    Lines start and end on known points, so such a visit is preferred to the first.
    """
    line_ends = list(filter(_is_line_end, visits)) if visits[0].name in rules.known_heights else []
    return [*filter(_is_numbered_mark, visits), *line_ends, *visits][0]


class _Decisions:
    """Takes the steps of this module's docstring, and keeps their outcome in `places` and `guesses`."""

    def __init__(self, lines: list[list[Visit]], rules: NameRules) -> None:
        self._lines = lines
        self._rules = rules
        self.places = Places(lines)
        self.guesses: set[str] = set()
        all_visits = (visit for visits in lines for visit in visits)
        self.by_name = {visits[0].name: visits for visits in _grouped(all_visits, lambda visit: visit.name)}
        self._undecided = {name: visits for name, visits in self.by_name.items() if not _matches(name, rules.separate)}

    def decide(self) -> None:
        self._join_chains()
        self._join_bench_marks()
        for name, visits in self._undecided.items():
            if not is_temporary(name) or name in self._rules.known_heights:
                self._join_proper_name(visits)
        for visits in self._undecided.values():
            for end in filter(_is_line_end, visits):
                self._join_line_end(end, visits)
        self._join_shared_pegs()

    def _join_chains(self) -> None:
        chain_start = previous_end = None
        for visits in self._lines:
            start = visits[0]
            end = next(visit for visit in reversed(visits) if not visit.is_intermediate)
            if previous_end and previous_end.name == start.name and previous_end.book is start.book:
                self.places.join([previous_end, start])
            else:
                chain_start = start
            if chain_start and chain_start.name == end.name and end.name in self._undecided:
                self.places.join([chain_start, end])
            previous_end = end

    def _join_bench_marks(self) -> None:
        rules = self._rules
        for name, visits in list(self._undecided.items()):
            is_stated = _matches(name, rules.same) or name in rules.spellings.values()
            is_mark = is_bench_mark(name) or name in rules.known_heights or any(map(_is_line_end, visits))
            if is_stated or (is_mark and not is_temporary(name)):
                self.places.join(self._undecided.pop(name))
            else:
                self.places.join(list(filter(_is_numbered_mark, visits)))
        for name, height in rules.known_heights.items():
            if name in self.by_name:
                self.places.tie(_main_visit(self.by_name[name], rules), height)

    def _join_by_name_alone(self, first: Visit, second: Visit) -> None:
        """Join two visits whose heights cannot be compared, unless the files' own heights tell them apart."""
        stated_gap = _stated_gap(first, second)
        if not stated_gap > _MARK_TOLERANCE:
            self.places.join([first, second])
            if isnan(stated_gap):
                self.guesses.add(first.name)

    def _join_proper_name(self, visits: list[Visit]) -> None:
        places = self.places
        tolerance = _INTERMEDIATE_TOLERANCE if any(visit.is_intermediate for visit in visits) else _MARK_TOLERANCE
        groups = _grouped(visits, places.group)
        heights = [[places.height(visit) for visit in group] for group in groups]
        # If any disagree, the name is a label, such as 맨홀, and those that agree may do so by chance.
        if any(max(of_group) - min(of_group) > tolerance for of_group in heights):
            return
        for group in groups:
            places.join(group)
        turning_points = [visit for visit in visits if not visit.is_intermediate]
        for first, second in zip(turning_points, turning_points[1:]):
            if places.group(first) != places.group(second):
                self._join_by_name_alone(first, second)

    def _join_line_end(self, end: Visit, visits: list[Visit]) -> None:
        places = self.places
        others = [visit for visit in visits if visit is not end]
        if any(places.place(other) == places.place(end) for other in others):
            return
        comparable = [other for other in others if places.group(other) == places.group(end)]
        nearest = min(comparable, key=lambda other: places.gap(end, other), default=None)
        if nearest and places.gap(end, nearest) <= _MARK_TOLERANCE:
            places.join([nearest, end])
        elif end.is_start:
            unjoined = [other for other in others if places.group(other) != places.group(end)]
            # A line starts from a point that was levelled before it, but the files may be given in any order.
            earlier = [other for other in unjoined if other.number < end.number]
            candidates = earlier[::-1] + [other for other in unjoined if other.is_end]
            agreeing = [other for other in candidates if _stated_gap(end, other) <= _MARK_TOLERANCE]
            if candidates:
                self._join_by_name_alone((agreeing or candidates)[0], end)

    def _agree_closely(self, first: Visit, second: Visit) -> bool:
        tolerance = _BOOK_TOLERANCE if first.book.is_typed or second.book.is_typed else _DIGITAL_TOLERANCE
        return first is not second and self.places.gap(first, second) <= tolerance + 1e-9

    def _join_shared_pegs(self) -> None:
        places = self.places
        pegs: list[dict[str, list[Visit]]] = [{} for _ in self._lines]  # by line and name
        for name, visits in self._undecided.items():
            for of_line in _grouped(visits, lambda visit: visit.line):
                if is_temporary(name) and len(of_line) <= _MOST_VISITS_OF_A_LINE:
                    pegs[of_line[0].line][name] = of_line
        places_of_line = [set(map(places.place, visits)) for visits in self._lines]

        @cache
        def share_pegs(line: int, other_line: int) -> bool:
            agreements = [
                any(self._agree_closely(first, second) for first in visits for second in pegs[other_line][name])
                for name, visits in pegs[line].items()
                if name in pegs[other_line] and len(set(map(places.place, visits + pegs[other_line][name]))) > 1
            ]
            meet = not places_of_line[line].isdisjoint(places_of_line[other_line])
            return meet and 2 * sum(agreements) >= len(agreements)

        pairs = []
        for name, visits in self._undecided.items():
            on_pegs = [visit for visit in visits if name in pegs[visit.line]]
            by_height = sorted(on_pegs, key=lambda visit: (places.group(visit), places.height(visit)))
            for lower, upper in zip(by_height, by_height[1:]):
                if self._agree_closely(lower, upper) and share_pegs(lower.line, upper.line):
                    pairs.append([lower, upper])
        for pair in pairs:
            places.join(pair)


def _gap(places: Places, visits: Sequence[Visit], is_one_place: bool) -> float:
    """Return the value of `ReusedName.gap`."""
    groups = [sorted(group, key=places.height) for group in _grouped(visits, places.group) if len(group) > 1]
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
        back_name = next(remaining, "") if set_up.fore else ""
        fore = set_up.fore._replace(name=back_name) if set_up.fore else None
        renamed.append(set_up._replace(back=back, fore=fore, intermediates=intermediates))
    return renamed


def _renamed(books: Sequence[LevelBook], name_of: Callable[[Visit], str]) -> list[LevelBook]:
    visits = iter(list_visits(books))
    return [
        book._replace(lines=[_renamed_line(line, map(name_of, next(visits))) for line in book.lines]) for book in books
    ]


def name_places(books: Sequence[LevelBook], rules: NameRules) -> tuple[list[LevelBook], list[ReusedName]]:
    """Return the books with one name for each place, and what was decided of each name that was visited again.

    If a name stands for several places, one keeps it, and the others are called like "TP1 (2)".
    """
    books = _renamed(books, lambda visit: rules.spellings.get(visit.name, visit.name) or f"@{visit.sight.line_number}")
    decisions = _Decisions(list_visits(books), rules)
    decisions.decide()
    places = decisions.places
    reused = []
    for name, visits in decisions.by_name.items():
        if len(visits) == 1:
            continue
        numbered_names = (f"{name} ({number})" for number in count(2))
        free_names = (numbered for numbered in numbered_names if numbered not in decisions.by_name)
        main_place = places.place(_main_visit(visits, rules))
        visits_by_name = {
            name if places.place(group[0]) == main_place else next(free_names): group
            for group in _grouped(visits, places.place)
        }
        gap = _gap(places, visits, is_one_place=len(visits_by_name) == 1)
        reused.append(ReusedName(name=name, places=visits_by_name, gap=gap, is_guess=name in decisions.guesses))
    new_names = {visit.number: name for entry in reused for name, visits in entry.places.items() for visit in visits}
    return _renamed(books, lambda visit: new_names.get(visit.number, visit.name)), reused
