"""Deciding whether the visits of levelling lines that share a name are to one place, or to several.

Joining two places puts heights metres out, while parting one place only loses a check. So a name alone joins only bench
marks, and the others need evidence. The steps go from the surest to the least sure, since each join lets more heights
be compared:

1. A line that starts on the name on which the line before it ended, or that ends on the name on which it started.
2. Bench marks: a name like BM1, a known point, or a proper name where lines start or end on it. A plain number on
   which lines start or end, unless its heights are grossly apart.
3. Any other proper name, if all its heights agree.
4. The start or end of a line on a temporary name, such as TP5, if the heights agree or nothing else joins the line.
5. Temporary names, if the way back or a second run used the same pegs, so that half of them or more agree closely.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from fnmatch import fnmatchcase
from functools import cache
from math import isnan, nan
from types import MappingProxyType
from typing import NamedTuple

from ..numerics.arrays import Progress
from .level_names import is_bench_mark, is_label, is_made_up, is_temporary
from .visits import Places, Visit, grouped

# How far two heights of one place may differ, in metres.
_GROSS_GAP = 0.3  # beyond this, a reused name is likelier than a blunder
MARK_TOLERANCE = 0.05  # wide, so that a poor line is still joined, and shows its misclosure
_INTERMEDIATE_TOLERANCE = 0.01
_BOOK_TOLERANCE = 0.005  # narrow, since on flat ground many turning points are at much the same height
_DIGITAL_TOLERANCE = 0.002
_LONE_PEG_SHARE = 0.4  # of those two, if no other peg of the lines bears the agreement out

_MOST_VISITS_OF_A_LINE = 2  # out and back; a name that a line uses more often is only a label, such as TP


class NameRules(NamedTuple):
    """What is known of the names beforehand. `same` and `separate` may have the wildcards * and ?."""

    known_heights: Mapping[str, float] = MappingProxyType({})
    """The heights of the known points in metres, by name."""
    same: Collection[str] = ()
    """Names that are one place, whatever the evidence."""
    separate: Collection[str] = ()
    """Names that are another place at each visit. A wildcard does not part a line from the one that it carries on."""
    spellings: Mapping[str, str] = MappingProxyType({})
    """The name to use in place of each other spelling. Such a name is one place."""


def _matches(name: str, patterns: Iterable[str]) -> bool:
    return any(name == pattern or fnmatchcase(name, pattern) for pattern in patterns)


def _is_line_end(visit: Visit) -> bool:
    return visit.is_start or visit.is_end


def _is_numbered_mark(visit: Visit) -> bool:
    """Return whether a line starts or ends on a number that the level has not simply counted up to."""
    if not (_is_line_end(visit) and visit.name.isdecimal()):
        return False
    return not (visit.neighbour.isdecimal() and abs(float(visit.name) - float(visit.neighbour)) == 1)


def _follows_its_name(visit: Visit) -> bool:
    """Return whether a set-up has this name at both its ends, which shows that the name is used for several places."""
    return visit.neighbour == visit.name and not visit.is_intermediate


def _stated_gap(first: Visit, second: Visit) -> float:
    """Return how far the files' own heights of two visits differ, in metres, or NaN if that is no evidence.

    From a made-up start, a difference means nothing. Equal heights still show that one was copied from the other,
    unless they are the made-up height itself.
    """
    gap = abs(first.sight.stated_height - second.sight.stated_height)
    is_copied = gap <= _DIGITAL_TOLERANCE and not is_made_up(first.sight.stated_height)
    return nan if (first.has_made_up_height or second.has_made_up_height) and not is_copied else gap


def main_visit(visits: Sequence[Visit], rules: NameRules) -> Visit:
    """Return the visit whose place keeps the plain name, and so gets any known height.

    Lines start and end on known points, so such a visit is preferred to the first.
    """
    line_ends = list(filter(_is_line_end, visits)) if visits[0].name in rules.known_heights else []
    return [*filter(_is_numbered_mark, visits), *line_ends, *visits][0]


class NameDecisions:
    """Takes the steps of this module's docstring, and keeps their outcome in `places` and `guesses`."""

    def __init__(self, lines: list[list[Visit]], rules: NameRules) -> None:
        self._lines = lines
        self._rules = rules
        self.places = Places(lines)
        self.guesses: set[str] = set()
        all_visits = (visit for visits in lines for visit in visits)
        self.by_name = {visits[0].name: visits for visits in grouped(all_visits, lambda visit: visit.name)}
        self._undecided = {name: visits for name, visits in self.by_name.items() if self._may_be_one_place(name)}

    def _is_stated_as_same(self, name: str) -> bool:
        return _matches(name, self._rules.same) or name in self._rules.spellings.values()

    def _may_be_one_place(self, name: str) -> bool:
        return not _matches(name, self._rules.separate) and (self._is_stated_as_same(name) or not is_label(name))

    def decide(self, progress: Progress) -> None:
        """Take all five steps. `progress` is only called with 0, so that the user can cancel."""
        self._join_chains()
        self._join_bench_marks()
        for name, visits in self._undecided.items():
            progress(0)
            self._join_line_marks(visits)
            if not is_temporary(name) or name in self._rules.known_heights:
                self._join_proper_name(visits)
        for visits in self._undecided.values():
            for end in filter(_is_line_end, visits):
                progress(0)
                self._join_line_end(end, visits)
        self._join_shared_pegs()

    def _join_chains(self) -> None:
        """Join each line to the one that it carries on, and a chain of lines that closes to its start (step 1)."""
        chain_start = previous_end = None
        for visits in self._lines:
            start = visits[0]
            end = next(visit for visit in reversed(visits) if not visit.is_intermediate)
            if previous_end and previous_end.name == start.name and start.name not in self._rules.separate:
                self.places.join([previous_end, start])
            else:
                chain_start = start
            if chain_start and chain_start.name == end.name and end.name in self._undecided:
                self.places.join([chain_start, end])
            previous_end = end

    def _join_bench_marks(self) -> None:
        """Join the visits to each bench mark, and tie the lines to the known heights (step 2)."""
        rules = self._rules
        for name, visits in list(self._undecided.items()):
            is_known_mark = name in rules.known_heights and not is_temporary(name)
            if self._is_stated_as_same(name) or is_bench_mark(name) or is_known_mark:
                self.places.join(self._undecided.pop(name))
            elif not is_temporary(name):
                self.places.join(list(filter(_is_line_end, visits)))
        for name, height in rules.known_heights.items():
            if name in self.by_name:
                self.places.tie(main_visit(self.by_name[name], rules), height)

    def _join_by_name_alone(self, first: Visit, second: Visit, despite_heights: bool = False) -> None:
        """Join two visits whose heights cannot be compared, unless the files' own heights tell them apart."""
        stated_gap = _stated_gap(first, second)
        if stated_gap <= MARK_TOLERANCE:
            self.places.join([first, second])
        elif isnan(stated_gap) or despite_heights:
            self.places.join([first, second])
            self.guesses.add(first.name)

    def _join_line_marks(self, visits: list[Visit]) -> None:
        """Join the visits to a name that some line starts or ends on, as a mark, unless they are grossly apart."""
        if is_temporary(visits[0].name):
            marks = list(filter(_is_numbered_mark, visits))
        else:
            marks = sorted(visits, key=_is_line_end, reverse=True) if any(map(_is_line_end, visits)) else []
        for visit in marks[1:]:
            gap = self.places.gap(marks[0], visit)
            starts_there = marks[0].is_start or visit.is_start
            if gap <= _GROSS_GAP or (isnan(gap) and starts_there and not is_temporary(visit.name)):
                self.places.join([marks[0], visit])
            elif isnan(gap):
                # The height that a line starts from may be made up, round or not.
                self._join_by_name_alone(marks[0], visit, despite_heights=starts_there)

    def _join_proper_name(self, visits: list[Visit]) -> None:
        """Join the visits to one proper name, unless any of their heights disagree (step 3)."""
        places = self.places
        if any(map(_follows_its_name, visits)):
            return
        tolerance = _INTERMEDIATE_TOLERANCE if any(visit.is_intermediate for visit in visits) else MARK_TOLERANCE
        groups = grouped(visits, places.group)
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
        """Join the start or end of a line to the likeliest of the other visits to its name, if any (step 4)."""
        places = self.places
        others = [visit for visit in visits if visit is not end]
        if any(places.place(other) == places.place(end) for other in others):
            return
        comparable = [other for other in others if places.group(other) == places.group(end)]
        nearest = min(comparable, key=lambda other: places.gap(end, other), default=None)
        if nearest and places.gap(end, nearest) <= MARK_TOLERANCE:
            places.join([nearest, end])
        elif end.is_start:
            unjoined = [other for other in others if places.group(other) != places.group(end)]
            # A line starts from a point that was levelled before it, but the files may be given in any order.
            earlier = [other for other in unjoined if other.number < end.number]
            candidates = earlier[::-1] + [other for other in unjoined if other.is_end]
            agreeing = [other for other in candidates if _stated_gap(end, other) <= MARK_TOLERANCE]
            if candidates:
                self._join_by_name_alone((agreeing or candidates)[0], end)

    def _agree_closely(self, first: Visit, second: Visit, share: float = 1.0) -> bool:
        """Return whether two visits differ by no more than a `share` of the tolerance for pegs."""
        tolerance = _BOOK_TOLERANCE if first.book.is_typed or second.book.is_typed else _DIGITAL_TOLERANCE
        return first is not second and self.places.gap(first, second) <= share * tolerance + 1e-9

    def _pegs_by_line(self) -> list[dict[str, list[Visit]]]:
        """Return, for each line, the visits to each of its temporary names that might be shared."""
        pegs: list[dict[str, list[Visit]]] = [{} for _ in self._lines]
        for name, visits in self._undecided.items():
            if not is_temporary(name):
                continue
            for of_line in grouped(visits, lambda visit: visit.line):
                if len(of_line) <= _MOST_VISITS_OF_A_LINE and not any(map(_follows_its_name, of_line)):
                    pegs[of_line[0].line][name] = of_line
        return pegs

    def _join_shared_pegs(self) -> None:
        """Join the temporary names of two lines between the same marks, or of one line, if they used the same pegs.

        Say that both have TP1 to TP4. If TP1 and TP2 agree closely, those two are joined. If only TP1 does, that is
        taken for chance.
        """
        places = self.places
        pegs = self._pegs_by_line()
        places_of_line = [set(map(places.place, visits)) for visits in self._lines]

        @cache
        def agreeing_pegs(line: int, other_line: int) -> int:
            """Return how many of the names that two lines share agree, or zero if fewer than half do."""
            if len(places_of_line[line] & places_of_line[other_line]) < 2:
                return 0
            agreements = [
                any(self._agree_closely(first, second) for first in visits for second in pegs[other_line][name])
                for name, visits in pegs[line].items()
                if name in pegs[other_line] and len(set(map(places.place, visits + pegs[other_line][name]))) > 1
            ]
            return sum(agreements) if 2 * sum(agreements) >= len(agreements) else 0

        pairs = []
        for name, visits in self._undecided.items():
            on_pegs = [visit for visit in visits if name in pegs[visit.line]]
            by_height = sorted(on_pegs, key=lambda visit: (places.group(visit), places.height(visit)))
            for lower, upper in zip(by_height, by_height[1:]):
                agreeing = agreeing_pegs(lower.line, upper.line) if self._agree_closely(lower, upper) else 0
                if agreeing > 1 or (agreeing == 1 and self._agree_closely(lower, upper, _LONE_PEG_SHARE)):
                    pairs.append([lower, upper])
        for pair in pairs:
            places.join(pair)
