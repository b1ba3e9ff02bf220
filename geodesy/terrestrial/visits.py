"""The visits of levelling lines to their points, and what is known so far of which visits are to one place.

A *visit* is one stay of the staff. A turning point is one visit, though it is read from two set-ups.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from math import nan
from typing import NamedTuple

from ..formats.instruments import LevelBook, SetUp, Sight
from .level_names import is_made_up


class Visit(NamedTuple):
    """One stay of the staff on a point."""

    number: int
    """Its index among all the visits."""
    sight: Sight
    book: LevelBook
    line: int
    """The index of its line among the lines of all the books."""
    above_start: float
    """Its height above the first point of its line, in metres."""
    is_intermediate: bool = False
    is_start: bool = False
    is_end: bool = False
    neighbour: str = ""
    """The name of its set-up's backsight or, for the start of a line, of the first foresight."""
    has_made_up_height: bool = False
    """Whether its line starts from a round height, such as 0 or 100 m, so that its stated height means nothing."""

    @property
    def name(self) -> str:
        return self.sight.name


def grouped(visits: Iterable[Visit], key: Callable[[Visit], Hashable]) -> list[list[Visit]]:
    """Return the visits in lists of one key each, in the order in which the keys first come."""
    groups = defaultdict(list)
    for visit in visits:
        groups[key(visit)].append(visit)
    return list(groups.values())


def _visits_of_line(book: LevelBook, set_ups: Sequence[SetUp], line: int, first_number: int) -> list[Visit]:
    first = set_ups[0]
    start = Visit(
        number=first_number,
        sight=first.back,
        book=book,
        line=line,
        above_start=0.0,
        has_made_up_height=is_made_up(first.back.stated_height),
    )
    visits = [start._replace(is_start=True, neighbour=first.fore.name if first.fore else "")]
    back_height = 0.0
    for set_up in set_ups:
        for sight in set_up.forward_sights:
            visit = start._replace(
                number=first_number + len(visits),
                sight=sight,
                above_start=back_height + set_up.rise_to(sight),
                is_intermediate=sight is not set_up.fore,
                is_end=sight is set_ups[-1].fore,
                neighbour=set_up.back.name,
            )
            visits.append(visit)
        back_height = visits[-1].above_start
    return visits


def list_visits(books: Sequence[LevelBook]) -> list[list[Visit]]:
    """Return the visits of each line: its start, and then the forward sights of each set-up."""
    lines: list[list[Visit]] = []
    count = 0
    for book in books:
        for set_ups in book.lines:
            lines.append(_visits_of_line(book, set_ups, line=len(lines), first_number=count))
            count += len(lines[-1])
    return lines


class Places:
    """Which visits have been joined as one place, and how the heights of their lines compare as a result.

    Lines that are joined, directly or through others, form a *group*. Heights can be compared only within a group. The
    lines that are tied to known heights are all in one group.
    """

    def __init__(self, lines: Sequence[Sequence[Visit]]) -> None:
        self._same_as = [visit.number for visits in lines for visit in visits]
        self._datum = len(lines)  # a line of no visits, whose start is at the height zero
        self._group_of_line = list(range(len(lines) + 1))
        self._lines_of_group = {line: [line] for line in self._group_of_line}
        self._start_heights = [0.0] * len(self._group_of_line)

    def place(self, visit: Visit) -> int:
        """Return a number that is the same for all the visits to one place."""
        number = visit.number
        while self._same_as[number] != number:
            self._same_as[number] = self._same_as[self._same_as[number]]
            number = self._same_as[number]
        return number

    def group(self, visit: Visit) -> int:
        """Return a number that is the same for all the visits whose heights can be compared."""
        return self._group_of_line[visit.line]

    def height(self, visit: Visit) -> float:
        """Return a visit's height in metres, above a level that is common to its group."""
        return self._start_heights[visit.line] + visit.above_start

    def gap(self, first: Visit, second: Visit) -> float:
        """Return how far two visits differ in height, in metres, or NaN if they cannot be compared."""
        if self.group(first) != self.group(second):
            return nan
        return abs(self.height(first) - self.height(second))

    def _merge_groups(self, first: int, second: int, first_above_second: float) -> None:
        """Make two groups one, given how much a height in the first exceeds the same height in the second."""
        if first == second:
            return
        if len(self._lines_of_group[first]) < len(self._lines_of_group[second]):
            self._merge_groups(second, first, -first_above_second)
            return
        for line in self._lines_of_group.pop(second):
            self._group_of_line[line] = first
            self._start_heights[line] += first_above_second
            self._lines_of_group[first].append(line)

    def join(self, visits: Sequence[Visit]) -> None:
        """Take some visits as one place."""
        for first, second in zip(visits, visits[1:]):
            self._same_as[self.place(second)] = self.place(first)
            self._merge_groups(self.group(first), self.group(second), self.height(first) - self.height(second))

    def tie(self, visit: Visit, known_height: float) -> None:
        """Take a visit to be at a known height."""
        in_datum_group = self._start_heights[self._datum] + known_height
        self._merge_groups(self._group_of_line[self._datum], self.group(visit), in_datum_group - self.height(visit))
