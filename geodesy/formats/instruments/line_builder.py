"""Putting a digital level's records together into set-ups and lines, whatever its make.

A level reads each staff once (BF) or twice (BFFB, BBFF, BFBF, FBBF), and may reverse the order at every other set-up.
So the order is not relied on: a set-up is complete when it has as many foresights as backsights. The level then records
a *result*, which is the height that it has computed for the foresight.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isnan, nan
from pathlib import Path
from statistics import fmean

from ...messages import GeodesyError, listing, mark, refusal, tr
from ..text import line_error
from .level_records import LevelBook, SetUp, Sight

_MOST_READINGS_OF_A_STAFF = 2
# A level computes with more digits than it records, so a result may differ from the readings by this many last digits.
_ROUNDING_IN_STEPS = 2.5
# In metres. It covers an intermediate sight that the level referred to one backsight of two, and not to their mean.
_LEAST_ROUNDING = 0.0003
_LARGEST_RISE_DIFFERENCE = 0.001  # metres between the two rises of a set-up; our own choice, and only for a warning


def _mean_sight(readings: dict[int, Sight]) -> Sight:
    """Return the mean of a staff's readings, under the name and the line number of the last one."""
    sights = list(readings.values())
    distances = [sight.distance for sight in sights if sight.distance > 0]
    return sights[-1]._replace(
        reading=fmean(sight.reading for sight in sights), distance=fmean(distances) if distances else nan
    )


@dataclass
class _OpenSetUp:
    """The set-up that is being read. The readings of a staff are keyed by 0 for the first and 1 for the second."""

    backs: dict[int, Sight] = field(default_factory=dict)
    fores: dict[int, Sight] = field(default_factory=dict)
    intermediates: list[Sight] = field(default_factory=list)
    result: float = nan
    result_line_number: int = 0

    @property
    def is_empty(self) -> bool:
        return not (self.backs or self.fores)

    @property
    def has_result(self) -> bool:
        return not isnan(self.result)

    @property
    def rise_difference(self) -> float:
        """How far the rises of the first and the second readings differ, in metres; zero if there are not two."""
        rises = [back.reading - self.fores[key].reading for key, back in self.backs.items() if key in self.fores]
        return max(rises, default=0) - min(rises, default=0)

    @property
    def is_complete(self) -> bool:
        return len(self.backs) == len(self.fores) > 0

    @property
    def first_line_number(self) -> int:
        return min(sight.line_number for sight in (*self.backs.values(), *self.fores.values()))


class LineBuilder:
    """Collects the records of one file, in their order. `finish` returns them as a book.

    Any method raises GeodesyError if the records so far cannot be a set-up, since some must have been lost.
    """

    def __init__(self, path: Path) -> None:
        self._path = path
        self._line: list[SetUp] = []
        self._lines = [self._line]
        self._open = _OpenSetUp()
        self._readings_per_staff = 0
        self._may_alternate = True
        self._start_height = nan
        self._reading_step = 0.0
        self._renamed: list[str] = []
        self._unfinished: list[int] = []
        self._unsteady: list[str] = []
        self.rejected: list[int] = []
        """The line numbers of the readings that were rejected, or were replaced by later ones."""
        self.unused: list[int] = []
        """The line numbers of the readings that belong to no line."""

    @property
    def _rounding(self) -> float:
        return max(_ROUNDING_IN_STEPS * self._reading_step, _LEAST_ROUNDING)

    def _lost_records(self, line_number: int) -> GeodesyError:
        problem = tr(
            "a reading is missing here, so the set-ups do not join. Export the file again, or delete the whole of this "
            "levelling line from it."
        )
        return line_error(self._path, line_number, problem)

    def start_line(self, readings_per_staff: int = 0, may_alternate: bool = True) -> list[SetUp]:
        """End the line that is open and start another, which is returned.

        `readings_per_staff` is 0 if it is not known. `may_alternate` says that a set-up may open with its foresight.
        """
        self.end_line()
        self._may_alternate = may_alternate
        self._readings_per_staff = readings_per_staff
        return self._line

    def end_line(self) -> list[SetUp]:
        """End the line that is open, and return it. A set-up that was given up is left out."""
        self._close_set_up()
        ended = self._line
        self._line = []
        self._lines.append(self._line)
        self._start_height = nan
        return ended

    def resume_line(self, line: list[SetUp], readings_per_staff: int) -> None:
        """Carry on a line that `start_line` returned, and that has been ended since."""
        self.start_line(readings_per_staff)
        if line and line[-1].fore:
            self._line = line

    @property
    def has_backsight(self) -> bool:
        """Whether there is a set-up to which an intermediate sight can belong."""
        return bool(self._open.backs)

    def add_reading(self, sight: Sight, is_back: bool, step: float, position: int | None = None) -> None:
        """Add a backsight or a foresight. `step` is the value of the reading's last digit, in metres.

        `position` is 0 or 1 if the file says that this is the staff's first or second reading.
        """
        self._reading_step = max(self._reading_step, step)
        staff = self._open.backs if is_back else self._open.fores
        earlier = None if position is None else staff.get(position)
        # After a result, a reading that can open a set-up does so, even under the name of the last one.
        is_new_start = self._open.has_result and position == 0 and (is_back or self._may_alternate)
        is_read_again = earlier is not None and earlier.name == sight.name and not is_new_start
        starts_next_set_up = self._open.is_complete and (
            self._open.has_result or len(staff) == self._readings_per_staff
        )
        is_one_too_many = earlier is not None or len(staff) == (self._readings_per_staff or _MOST_READINGS_OF_A_STAFF)
        if earlier and is_read_again:
            self.rejected.append(earlier.line_number)
            self._open.result = nan
        elif starts_next_set_up:
            self._close_set_up()
            staff = self._open.backs if is_back else self._open.fores
        elif is_one_too_many:
            raise self._lost_records(sight.line_number)
        staff[len(staff) if position is None else position] = sight

    def add_intermediate(self, sight: Sight) -> None:
        """Add an intermediate sight to the set-up of the last backsight."""
        if self.has_backsight:
            self._open.intermediates.append(sight)
        else:
            self.unused.append(sight.line_number)

    def add_height(self, height: float, line_number: int) -> None:
        """Add a height that the level has recorded: the result of a set-up, or that from which a line starts."""
        if self._open.has_result:
            self.end_line()
        if self._open.is_complete:
            self._open.result = height
            self._open.result_line_number = line_number
        elif self._open.fores or (self._open.backs and self._line):
            raise self._lost_records(line_number)
        elif not self._line:
            self._start_height = height

    def _close_set_up(self) -> None:
        """Move the open set-up to the end of its line."""
        closed = self._open
        self._open = _OpenSetUp()
        if closed.is_complete:
            back = _mean_sight(closed.backs)
            fore = _mean_sight(closed.fores)
            fore = fore._replace(stated_height=closed.result, result_line_number=closed.result_line_number)
            length = back.distance + fore.distance
            self._append(SetUp(back=back, fore=fore, intermediates=closed.intermediates, length=length))
            if closed.rise_difference > max(_LARGEST_RISE_DIFFERENCE, self._rounding):
                self._unsteady.append(f"{closed.first_line_number} ({1000 * closed.rise_difference:.1f} mm)")
            return
        if closed.intermediates:
            self._append(SetUp(back=_mean_sight(closed.backs), fore=None, intermediates=closed.intermediates))
        if closed.fores or (closed.backs and not closed.intermediates):
            self._unfinished.append(closed.first_line_number)

    def _append(self, set_up: SetUp) -> None:
        """Add a set-up to the open line, with its backsight on the point and at the height of the last foresight."""
        back = set_up.back
        previous = self._line[-1] if self._line else None
        if previous is None or previous.fore is None:
            if not isnan(self._start_height):
                back = back._replace(stated_height=self._start_height)
        elif back.name == previous.fore.name:
            back = back._replace(stated_height=previous.fore.stated_height)
        elif back.name == previous.back.name and self._follows_from(previous.back, set_up):
            # The level went back a step and measured the set-up again. Its intermediate sights still hold.
            self._line.pop()
            self.rejected += [previous.back.line_number, previous.fore.line_number]
            if previous.intermediates:
                self._lines.append([previous._replace(fore=None, length=nan)])
            back = back._replace(stated_height=previous.back.stated_height)
        elif self._follows_from(previous.fore, set_up):
            self._renamed.append(f"{back.name} → {previous.fore.name} ({back.line_number})")
            back = back._replace(name=previous.fore.name, stated_height=previous.fore.stated_height)
        else:
            raise self._lost_records(back.line_number)
        self._line.append(set_up._replace(back=back))

    def _follows_from(self, point: Sight, set_up: SetUp) -> bool:
        """Return whether the level's own heights show that a set-up's backsight was on the point of another sight."""
        return any(
            abs(point.stated_height + set_up.rise_to(sight) - sight.stated_height) <= self._rounding
            for sight in set_up.forward_sights
        )

    def _refuse_if_cut_off(self) -> None:
        last = self._open
        is_whole = last.has_result or (last.is_complete and len(last.backs) >= self._readings_per_staff)
        ends_with_intermediates = bool(last.intermediates) and not last.fores
        if not (last.is_empty or is_whole or ends_with_intermediates):
            problem = tr(
                "the file ends in the middle of the set-up that starts here. Export it again. If the set-up was given "
                "up, delete it from the file."
            )
            raise line_error(self._path, last.first_line_number, problem)

    def _warnings(self) -> list[str]:
        templates: dict[str, Sequence[object]] = {
            mark("{file}: unfinished set-ups are left out, at lines {items}."): self._unfinished,
            mark("{file}: readings that belong to no levelling line are left out, at lines {items}."): self.unused,
            mark(
                "{file}: some backsights are not named as the foresight before them. The level's heights show that "
                "they are the same points, so they are renamed (with their lines): {items}."
            ): self._renamed,
            mark(
                "{file}: the two rises of a set-up disagree, at lines {items}. Their mean is used; observe those "
                "set-ups again."
            ): self._unsteady,
        }
        file = self._path.name
        return [tr(template, file=file, items=listing(items)) for template, items in templates.items() if items]

    def finish(self, format_name: str, notes: Sequence[str] = (), warnings: Sequence[str] = ()) -> LevelBook:
        """Return the book, with the reader's own `notes` and `warnings`. Raises GeodesyError if it has no set-up."""
        self._refuse_if_cut_off()
        self.end_line()
        file = self._path.name
        lines = [line for line in self._lines if line]
        if not lines:
            raise refusal("{file} holds no complete set-up. Export the job that has the levelling lines.", file=file)
        all_notes = list(notes)
        if self.rejected:
            rejected = listing(sorted(self.rejected))
            all_notes.append(tr("{file}: rejected readings are left out, at lines {items}.", file=file, items=rejected))
        return LevelBook(
            title=file,
            format=format_name,
            lines=lines,
            rounding=self._rounding,
            notes=all_notes,
            warnings=[*warnings, *self._warnings()],
        )
