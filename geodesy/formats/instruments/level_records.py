"""What a staff book or a digital level's file holds, in one form for every format.

The level stands at a *set-up*. From there it reads a staff on a point of known height, the *backsight*, and a staff on
the next point, the *foresight*. The level then moves on, and that *turning point* is the next backsight. Any other
point that is read from a set-up is an *intermediate sight*. An unbroken chain of set-ups is a *line*.

All values are in metres, and NaN where the file gives none. A `line_number` is a line of the file or a row of the
sheet, counted from 1.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import nan
from typing import NamedTuple


class Sight(NamedTuple):
    """One staff, as it was read from one set-up."""

    name: str
    """The point that the staff stood on."""
    reading: float
    """The mean of its readings. It is negative for a staff that was held upside down, as against a ceiling."""
    line_number: int
    distance: float = nan
    """From the level to the staff."""
    stated_height: float = nan
    """The height that the file itself gives the point."""
    stated_rise: float = nan
    """The rise (승), or the fall (강) as a negative number, that a staff book gives on this row."""
    note: str = ""
    """The point's code, or the book's remark."""
    result_line_number: int = 0
    """The line that has `stated_height`, if a level recorded that apart from the reading; else zero."""


class SetUp(NamedTuple):
    """All that was read from one position of the level."""

    back: Sight
    fore: Sight | None
    """None if the line ends with intermediate sights."""
    intermediates: Sequence[Sight] = ()
    length: float = nan
    """From the backsight to the foresight, by way of the level."""
    stated_collimation: float = nan
    """The height of the line of sight (기계고) that a staff book gives."""

    @property
    def forward_sights(self) -> list[Sight]:
        """The intermediate sights, and then the foresight if there is one."""
        return [*self.intermediates, self.fore] if self.fore else list(self.intermediates)

    def rise_to(self, sight: Sight) -> float:
        """Return the height of a sighted point minus that of the backsight's point."""
        return self.back.reading - sight.reading


class LevelBook(NamedTuple):
    """One staff book, or one file of a digital level."""

    title: str
    """The name of the file, with that of the sheet if it has several."""
    format: str
    """The name of its format, in the user's language."""
    lines: list[list[SetUp]]
    """The set-ups of each line. No line is empty, and each backsight is on the point of the foresight before it."""
    rounding: float
    """How far the file's own heights may differ from those that its readings give, by rounding alone."""
    is_typed: bool = False
    """Whether a person worked out its heights, and not an instrument."""
    notes: Sequence[str] = ()
    """What the user should know of how it was read, in the user's language."""
    warnings: Sequence[str] = ()
    """What was left out or is in doubt, in the user's language."""

    @property
    def set_ups(self) -> list[SetUp]:
        """The set-ups of all its lines, in order."""
        return [set_up for line in self.lines for set_up in line]

    @property
    def sights(self) -> list[Sight]:
        """The backsight and then the forward sights of each set-up. A turning point has one of each."""
        return [sight for set_up in self.set_ups for sight in (set_up.back, *set_up.forward_sights)]
