"""Where a new set of directions starts among a station's readings, in a book that does not number its sets.

A wrong break hides an error, since the new set's zero absorbs it. A missed break shows, as large residuals. So a set
goes on unless something says that the circle has moved, and a break on weak evidence is a `Doubt`.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ..numerics.arrays import wrap_degrees
from .pointings import SAME_READING, Doubt, Pointing, without_half_turns

_LEAST_RESET = 10 / 60  # degrees; nobody sets the circle on by less, so a smaller shift is a slip of the instrument


class _Decision(NamedTuple):
    starts_set: bool
    doubt: Doubt | None = None


class _OpenSet:
    """The set that is being read. It began at `start` of the station's `pointings`."""

    def __init__(self, pointings: Sequence[Pointing], start: int) -> None:
        self.pointings = pointings
        self.start = start
        self.first_of_target: dict[Hashable, Pointing] = {pointings[start].target: pointings[start]}

    def add(self, at: int) -> None:
        self.first_of_target.setdefault(self.pointings[at].target, self.pointings[at])

    def decide(self, at: int) -> _Decision:
        """Whether the pointing at this position starts another set."""
        earlier = self.first_of_target.get(self.pointings[at].target)
        if earlier is None:
            return self._on_new_target(at)
        if self._is_at_new_height(at):
            return _Decision(starts_set=True)
        if self.pointings[at].agrees_with(earlier):
            return _Decision(starts_set=self._is_repeated_from(at))
        return self._on_disagreement(at, earlier)

    def _is_at_new_height(self, at: int) -> bool:
        """Whether the instrument's height changes here and then stays. One odd row is no set-up."""
        pointing = self.pointings[at]
        later = self.pointings[at + 1 : at + 2]
        has_changed = pointing.has_other_height_than(self.pointings[at - 1])
        return has_changed and bool(later) and not later[0].has_other_height_than(pointing)

    def _is_repeated_from(self, at: int) -> bool:
        """Whether the whole set is read again from here, in the same order and faces: a new round on the same zero."""
        if len(self.first_of_target) < 2 or 2 * at - self.start > len(self.pointings):
            return False
        pairs = ((self.pointings[self.start + step], self.pointings[at + step]) for step in range(at - self.start))
        return all(
            first.target == again.target and abs(wrap_degrees(again.booked - first.booked)) < 90
            for first, again in pairs
        )

    def _next_shift(self, at: int) -> float | None:
        """By how many degrees the next reading of any of this set's targets is off. None if no such reading tells."""
        for position in range(at + 1, len(self.pointings)):
            later = self.pointings[position]
            if later.target in self.first_of_target:
                # A reading of exactly zero may be a further setting of the circle, which says nothing of this one.
                return None if later.is_zeroed else later.shift_from(self.first_of_target[later.target])
        return None

    def _on_disagreement(self, at: int, earlier: Pointing) -> _Decision:
        """A target is read again, at another value: the circle was set anew, or has slipped, or this is misbooked."""
        pointing = self.pointings[at]
        shift = pointing.shift_from(earlier)
        next_shift = self._next_shift(at)
        if next_shift is not None and abs(next_shift) < SAME_READING:
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        is_last = at == len(self.pointings) - 1
        is_half_turn = abs(shift) > 180 - SAME_READING
        if is_last and not is_half_turn:  # a closing reading; alone in a set, it would check nothing
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        if pointing.is_zeroed:
            return _Decision(starts_set=True)
        # Half turns are left out of the comparison, since one of the two may lack its zenith angle.
        is_confirmed = next_shift is not None and abs(without_half_turns(next_shift - shift)) < SAME_READING
        only_this_target_follows = all(later.target == pointing.target for later in self.pointings[at + 1 : at + 2])
        if abs(shift) < _LEAST_RESET and (only_this_target_follows or not is_confirmed):
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        return _Decision(starts_set=True, doubt=None if is_confirmed else Doubt.NEW_ZERO)

    def _on_new_target(self, at: int) -> _Decision:
        """It is a new backsight if the instrument was set up again. A second zero and a new height are the signs."""
        pointing = self.pointings[at]
        is_at_new_height = self._is_at_new_height(at)
        is_second_zero = pointing.is_zeroed and any(first.is_zeroed for first in self.first_of_target.values())
        if not (is_at_new_height or is_second_zero):
            return _Decision(starts_set=False)
        if is_at_new_height and pointing.is_zeroed:
            return _Decision(starts_set=True)
        next_shift = self._next_shift(at)
        if next_shift is not None:
            return _Decision(starts_set=abs(next_shift) >= SAME_READING)
        both_sets_have_an_angle = len(self.first_of_target) > 1 and at < len(self.pointings) - 1
        if pointing.may_be_backsight and both_sets_have_an_angle:
            return _Decision(starts_set=True, doubt=Doubt.NEW_SET_UP)
        return _Decision(starts_set=False, doubt=Doubt.SAME_SET_UP)


def split_into_sets(pointings: Sequence[Pointing]) -> tuple[list[Sequence[Pointing]], dict[int, Doubt]]:
    """The sets among a station's successive readings; and by row, what is in doubt."""
    sets: list[Sequence[Pointing]] = []
    doubts: dict[int, Doubt] = {}
    current = _OpenSet(pointings, 0)
    for at in range(1, len(pointings)):
        decision = current.decide(at)
        if decision.doubt is not None:
            doubts[pointings[at].row] = decision.doubt
        if decision.starts_set:
            sets.append(pointings[current.start : at])
            current = _OpenSet(pointings, at)
        else:
            current.add(at)
    sets.append(pointings[current.start :])
    return sets, doubts
