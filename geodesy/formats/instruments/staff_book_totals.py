"""Telling the rows of totals and checks in a staff book from its rows of readings.

A total that passed for a turning point would put every later height metres out. So it is known by its label, or else by
its figures.
"""

from __future__ import annotations

import re
from math import isnan

from ..text import letters_and_digits

_TOLERANCE = 0.00051  # metres

# These match the letters and digits of a label, in lower case.
_TOTAL = re.compile(r"(?:[합소총누중]|금회|[0-9]*[쪽면])?계[0-9]*[mσ]?|총?합|合?計|σ|(?:sub|page|grand)?totals?|sums?")
_WORKING = re.compile(
    r"[전차]?면?이월|[후전]시합?계|검산.*|(?:고저|표고|높이|교|폐합|(?:폐합|허용)?오)차m*|허용범위m*"
    r"|σ.+|[bc]f|(?:brought|carried)forward|(?:arithmetic)?check|misclosure|error|difference"
)


def _words(label: str) -> str:
    return letters_and_digits(label.replace("∑", "Σ"))


def labels_total(label: str) -> bool:
    """Return whether a cell labels a row of totals, as 계 and Sub-total do."""
    return bool(_TOTAL.fullmatch(_words(label)))


def labels_working(label: str) -> bool:
    """Return whether a cell labels the surveyor's own check or a sum carried forward, with figures under any column."""
    return bool(_WORKING.fullmatch(_words(label)))


class _Sums:
    """The sums of some rows' readings, in metres."""

    def __init__(self) -> None:
        self.backsight_count = 0
        self.back = 0.0
        self.fore = 0.0
        self._turning = 0.0  # of the foresights that a backsight has followed
        self._last_fore = 0.0  # the latest foresight, until a backsight follows it

    def add(self, back: float, fore: float) -> None:
        if not isnan(fore):
            self.fore += fore
            self._last_fore = fore
        if not isnan(back):
            self.backsight_count += 1
            self.back += back
            self._turning += self._last_fore
            self._last_fore = 0.0

    def has_back(self, total: float) -> bool:
        """Return whether a figure is the sum of the backsights."""
        return abs(total - self.back) < _TOLERANCE

    def has_fore(self, total: float) -> bool:
        """Return whether a figure is the sum of the foresights.

        Where intermediate sights share the column of the foresights, a total may count them or leave them out.
        """
        return any(abs(total - own) < _TOLERANCE for own in (self.fore, self._turning, self._turning + self._last_fore))


class RunningTotals:
    """The sums of the readings since the last row of totals, and since the top of the book. A total may be either."""

    def __init__(self) -> None:
        self.page = _Sums()
        self._book = _Sums()

    def add(self, back: float, fore: float) -> None:
        """Add a row's readings, in metres. NaN is a blank."""
        self.page.add(back, fore)
        self._book.add(back, fore)

    def start_page(self) -> None:
        self.page = _Sums()

    def has_back(self, total: float) -> bool:
        """Return whether a figure is a sum of the backsights."""
        return self.page.has_back(total) or self._book.has_back(total)

    def has_fore(self, total: float) -> bool:
        """Return whether a figure is a sum of the foresights."""
        return self.page.has_fore(total) or self._book.has_fore(total)

    def are_totals(self, back: float, fore: float) -> bool:
        """Return whether a row's two figures are the sums of several rows above it, whatever its label."""
        return any(
            sums.backsight_count > 1 and sums.has_back(back) and sums.has_fore(fore) for sums in (self.page, self._book)
        )
