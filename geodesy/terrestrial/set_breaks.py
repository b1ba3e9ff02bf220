"""Where a new set of directions starts among a station's readings, in a book that does not number its sets.

A wrong break hides an error, since the new set's zero absorbs it. A missed break shows, as large residuals. So a set
goes on unless something says that the circle has moved, and a break on weak evidence is a `Doubt`.

A set is a run of readings that share one zero of the circle. A pointing is one row of the book, and its `position` is
its index among the station's pointings. It is zeroed if it is booked as exactly 0°. A shift is the difference in
degrees between two readings of the same target.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from ..numerics.arrays import wrap_degrees
from .pointings import SAME_READING, Doubt, Pointing, without_half_turns

# Degrees. Nobody advances the circle between sets by less, so a smaller shift is a slip of the instrument.
_LEAST_RESET = 10 / 60


class _Decision(NamedTuple):
    """Whether a pointing starts a new set, and what is in doubt about that, if anything."""

    starts_set: bool
    doubt: Doubt | None = None


class _OpenSet:
    """The set that is being read. It began at the position `start` among all the station's `pointings`."""

    def __init__(self, pointings: Sequence[Pointing], start: int) -> None:
        self.pointings = pointings
        self.start = start
        self.first_of_target: dict[Hashable, Pointing] = {pointings[start].target: pointings[start]}

    def add(self, position: int) -> None:
        """Take the pointing at this position into the set."""
        self.first_of_target.setdefault(self.pointings[position].target, self.pointings[position])

    def decide(self, position: int) -> _Decision:
        """Decide whether the pointing at this position starts another set."""
        earlier = self.first_of_target.get(self.pointings[position].target)
        if earlier is None:
            return self._on_new_target(position)
        if self._is_at_new_height(position):
            return _Decision(starts_set=True)
        if self.pointings[position].agrees_with(earlier):
            return _Decision(starts_set=self._is_repeated_from(position))
        return self._on_disagreement(position, earlier)

    def _is_last(self, position: int) -> bool:
        return position == len(self.pointings) - 1

    def _is_at_new_height(self, position: int) -> bool:
        """Return whether the instrument's height changes here and then stays. One odd row is not a new set-up."""
        if self._is_last(position):
            return False
        pointing = self.pointings[position]
        has_changed = pointing.has_other_height_than(self.pointings[position - 1])
        changes_again = self.pointings[position + 1].has_other_height_than(pointing)
        return has_changed and not changes_again

    def _is_repeated_from(self, position: int) -> bool:
        """Return whether the whole set is read again from here, in the same order and faces.

        That is a new round on the same zero.
        """
        set_length = position - self.start
        if len(self.first_of_target) < 2 or position + set_length > len(self.pointings):
            return False
        pairs = ((self.pointings[self.start + step], self.pointings[position + step]) for step in range(set_length))
        return all(
            first.target == again.target and abs(wrap_degrees(again.booked - first.booked)) < 90
            for first, again in pairs
        )

    def _next_shift(self, position: int) -> float | None:
        """Return the shift of the next pointing after `position` whose target is already in this set.

        The shift is from the set's first reading of that target. It is None if there is no such pointing, or if that
        pointing is zeroed.
        """
        for later_position in range(position + 1, len(self.pointings)):
            later = self.pointings[later_position]
            if later.target in self.first_of_target:
                # A reading of exactly zero may be a further setting of the circle, which says nothing of this one.
                return None if later.is_zeroed else later.shift_from(self.first_of_target[later.target])
        return None

    def _on_disagreement(self, position: int, earlier: Pointing) -> _Decision:
        """Decide on a target that is read again, at another value than the `earlier` one.

        Either the circle was set anew, or it has slipped, or this reading is misbooked.
        """
        pointing = self.pointings[position]
        shift = pointing.shift_from(earlier)
        next_shift = self._next_shift(position)
        circle_has_not_moved = next_shift is not None and abs(next_shift) < SAME_READING
        if circle_has_not_moved:
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        is_last = self._is_last(position)
        is_half_turn = abs(shift) > 180 - SAME_READING
        if is_last and not is_half_turn:  # a closing reading; alone in a set, it would check nothing
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        if pointing.is_zeroed:
            return _Decision(starts_set=True)
        # Half turns are left out of the comparison, since one of the two may lack its zenith angle.
        is_confirmed = next_shift is not None and abs(without_half_turns(next_shift - shift)) < SAME_READING
        other_target_follows = not is_last and self.pointings[position + 1].target != pointing.target
        # A small shift starts a set only if a later reading has the same shift and the round goes on to another target.
        if abs(shift) < _LEAST_RESET and not (is_confirmed and other_target_follows):
            return _Decision(starts_set=False, doubt=Doubt.MISCLOSED)
        return _Decision(starts_set=True, doubt=None if is_confirmed else Doubt.NEW_ZERO)

    def _on_new_target(self, position: int) -> _Decision:
        """Decide on a target that the set has not had yet.

        The target is a new backsight if the instrument was set up again. The signs of that are a second reading of
        exactly zero, and a new height of the instrument.
        """
        pointing = self.pointings[position]
        is_at_new_height = self._is_at_new_height(position)
        is_second_zero = pointing.is_zeroed and any(first.is_zeroed for first in self.first_of_target.values())
        if not (is_at_new_height or is_second_zero):
            return _Decision(starts_set=False)
        if is_at_new_height and pointing.is_zeroed:
            return _Decision(starts_set=True)
        next_shift = self._next_shift(position)
        if next_shift is not None:
            return _Decision(starts_set=abs(next_shift) >= SAME_READING)
        both_sets_have_an_angle = len(self.first_of_target) > 1 and not self._is_last(position)
        if pointing.may_be_backsight and both_sets_have_an_angle:
            return _Decision(starts_set=True, doubt=Doubt.NEW_SET_UP)
        return _Decision(starts_set=False, doubt=Doubt.SAME_SET_UP)


def split_into_sets(pointings: Sequence[Pointing]) -> tuple[list[Sequence[Pointing]], dict[int, Doubt]]:
    """Return the sets among a station's successive readings, and by row what is in doubt. There must be a reading."""
    sets: list[Sequence[Pointing]] = []
    doubts: dict[int, Doubt] = {}
    open_set = _OpenSet(pointings, 0)
    for position in range(1, len(pointings)):
        decision = open_set.decide(position)
        if decision.doubt is not None:
            doubts[pointings[position].row] = decision.doubt
        if decision.starts_set:
            sets.append(pointings[open_set.start : position])
            open_set = _OpenSet(pointings, position)
        else:
            open_set.add(position)
    sets.append(pointings[open_set.start :])
    return sets, doubts
