"""What the forms of an adjustment say of the job as a whole. Like the forms, it is in Korean in any locale.

The forms are the sheets that are handed in. vᵀPv is the weighted sum of the squared residuals, which a χ² test compares
with a lower and an upper limit.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .....geodesy.numerics.statistics import chi_square_range
from ....presentation.limits import LimitCheck
from .global_test import GlobalTest


class Verdict(NamedTuple):
    """The outcomes of all the tests and checks that can count against a job."""

    tests: Sequence[GlobalTest]
    """The χ² tests. The last is that of the final adjustment.

    A GNSS survey may have an earlier test, of the vectors alone with one point fixed. A vᵀPv that is too high there
    counts even if the final test passes. Holding more control cannot mend a bad vector, but it adds degrees of
    freedom, which raise the upper limit and can hide the fault.
    """
    checks: Sequence[LimitCheck]
    """The misclosures, residuals and standard deviations, each with its limit."""
    has_outliers: bool
    """Whether any observation is an outlier, or may be wrong in place of a suspect known point."""
    control_disagrees: bool
    """Whether a known point is suspect, or the known points fit the observations badly as a whole."""
    has_height_faults: bool = False
    """Whether the heights of a traverse, which are adjusted apart from its plan, have failed a test."""

    @property
    def doubts_every_point(self) -> bool:
        """Whether no adjusted point may be marked as passed, even if its own standard deviation is within the limit.

        That is so after a vᵀPv that is too high, an outlier or disagreeing control, because least squares spreads such
        a fault over the whole network. An exceeded limit alone does not count.
        """
        return any(test.is_too_high for test in self.tests) or self.has_outliers or self.control_disagrees

    @property
    def _count_over_limit(self) -> int:
        return sum(int(check.failed.sum()) for check in self.checks)

    def _failures(self) -> list[str]:
        """Return the words for a failed χ² test and for exceeded limits, which make a job unfit (부적합)."""
        failures = []
        failed_tests = [test for test in self.tests if test.is_too_high]
        if failed_tests:
            # If both tests fail, the banner quotes that of the final adjustment.
            test = failed_tests[-1]
            _, upper_limit = chi_square_range(test.freedom)
            failures.append(f"χ² 검정 불합격(vᵀPv {test.vtpv:.1f} > {upper_limit:.1f})")
        if self._count_over_limit:
            failures.append(f"허용범위 초과 {self._count_over_limit}건")
        return failures

    def _suspicions(self) -> list[str]:
        """Return the words for outliers and for disagreeing known points, which call for a review (확인 필요)."""
        suspicions = []
        if self.has_outliers:
            suspicions.append("이상값으로 판정된 관측 있음")
        if self.control_disagrees:
            suspicions.append("기지점 성과가 서로 맞지 않음")
        if self.has_height_faults:
            suspicions.append("표고 조정이 검정을 통과하지 못함")
        return suspicions

    def alert(self) -> str:
        """Return the banner for the top of each sheet: unfit, to be reviewed or unchecked. It is empty after a pass."""
        failures = self._failures()
        suspicions = self._suspicions()
        if failures:
            return f"점검 결과 부적합: {', '.join(failures + suspicions)}"
        if suspicions:
            return f"확인 필요: {', '.join(suspicions)}"
        if not self.tests[-1].freedom:
            return "미점검: 잉여관측이 없어 결과를 점검하지 못함"
        return ""

    def remarks(self) -> list[str]:
        """Return the lines for the foot of a sheet."""
        remarks = []
        if self._count_over_limit:
            remarks.append(f"허용범위 초과: {self._count_over_limit}건")
        # A vᵀPv that is too low faults the stated errors and not the survey, so it gets no banner.
        if any(test.is_too_low for test in self.tests):
            remarks.append("χ² 검정의 하한에 못 미침: 입력한 오차가 실제보다 큼")
        return remarks
