"""The χ² test of a whole adjustment, and the sentences that tell its outcome and how the result's errors were scaled.

The stated errors are the standard deviations that the observations were given before the adjustment.
"""

from __future__ import annotations

from typing import NamedTuple

from .....geodesy.messages import tr
from .....geodesy.numerics.statistics import ENOUGH_FREEDOM, chi_square_range


class GlobalTest(NamedTuple):
    """The two-sided χ² test at 95% of whether the residuals are as large as the stated errors lead one to expect."""

    vtpv: float
    """vᵀPv, the weighted sum of the squared residuals."""
    freedom: int
    """The degrees of freedom. Zero if no observation is redundant."""
    sentence: str = ""
    """The outcome, as the log and the report give it."""

    @property
    def has_passed(self) -> bool:
        """Whether vᵀPv is within its range. A solution with no redundancy has not passed."""
        if not self.freedom:
            return False
        low, high = chi_square_range(self.freedom)
        return low <= self.vtpv <= high

    @property
    def is_too_high(self) -> bool:
        """Whether the residuals are too large, as after a blunder."""
        return bool(self.freedom) and self.vtpv > chi_square_range(self.freedom)[1]

    @property
    def is_too_low(self) -> bool:
        """Whether the residuals are too small for the stated errors."""
        return bool(self.freedom) and self.vtpv < chi_square_range(self.freedom)[0]


def global_test(vtpv: float, freedom: int, control_at_fault: bool = False) -> GlobalTest:
    """Return the test of a solution, with its sentence.

    With `control_at_fault`, the sentence blames the known points if the residuals are too large.
    """
    test = GlobalTest(vtpv=vtpv, freedom=freedom)
    if not freedom:
        sentence = tr(
            "No observation is redundant, so nothing checks the result. Add observations that close a loop, or repeat "
            "some observations."
        )
        return test._replace(sentence=sentence)
    if test.has_passed:
        outcome = tr("passed")
    elif not test.is_too_high:
        outcome = tr("failed on the low side: the stated errors are too large for residuals this small")
    elif control_at_fault:
        outcome = tr("failed: the control does not fit the observations")
    else:
        outcome = tr("failed: there is a blunder, or the stated errors of the observations are too small")
    low, high = chi_square_range(freedom)
    sentence = tr(
        "Global χ² test at 95%, vᵀPv = {vtpv:.4f} against {low:.1f} to {high:.1f}: {verdict}.",
        vtpv=vtpv,
        low=low,
        high=high,
        verdict=outcome,
    )
    return test._replace(sentence=sentence)


def variance_sentence(test: GlobalTest, applied_variance: float) -> str:
    """Return a sentence that says whether the standard deviations follow the stated errors or the residuals.

    `applied_variance` is the factor by which the stated variances were multiplied.
    """
    has_little_freedom = test.freedom < ENOUGH_FREEDOM
    # The residuals alone would give a factor of 1 or less, but there are too few of them to trust that.
    if applied_variance == 1 and has_little_freedom and (test.vtpv <= test.freedom or not test.freedom):
        return tr(
            "Standard deviations are a priori: they are computed from the stated errors of the observations. They are "
            "not scaled down to match the residuals, because the degrees of freedom ({freedom}) are too few to "
            "estimate the variance.",
            freedom=test.freedom,
        )
    sentence = tr(
        "Standard deviations are a posteriori: the stated errors are scaled by {factor:.3g}, the standard deviation of "
        "unit weight.",
        factor=applied_variance**0.5,
    )
    if applied_variance < 1 and has_little_freedom:
        caution = tr(
            "With so few degrees of freedom ({freedom}), the standard deviations may be too small by luck. The error "
            "ellipses are therefore not scaled down.",
            freedom=test.freedom,
        )
        return f"{sentence} {caution}"
    return sentence
