"""What the forms of an adjustment say of the job as a whole. Like the forms, it is in Korean in any locale."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from .....geodesy.numerics.statistics import chi_square_range
from ....presentation.limits import LimitCheck


class GlobalTest(NamedTuple):
    """The χ² test of one solution."""

    vtpv: float
    freedom: int

    @property
    def is_too_high(self) -> bool:
        return bool(self.freedom) and self.vtpv > chi_square_range(self.freedom)[1]

    @property
    def is_too_low(self) -> bool:
        return bool(self.freedom) and self.vtpv < chi_square_range(self.freedom)[0]


class Verdict(NamedTuple):
    """All that the report holds against a job. The last of `tests` is that of the result."""

    tests: list[GlobalTest]
    checks: Sequence[LimitCheck]
    has_outliers: bool
    control_disagrees: bool

    @property
    def doubts_every_point(self) -> bool:
        """Whether the adjustment itself is in doubt. Least squares spreads a fault over the whole network."""
        return any(test.is_too_high for test in self.tests) or self.has_outliers or self.control_disagrees

    @property
    def _over_limit(self) -> int:
        return sum(int(check.failed.sum()) for check in self.checks)

    def _failures(self) -> list[str]:
        failures = []
        if too_high := [test for test in self.tests if test.is_too_high]:
            vtpv, freedom = too_high[-1]
            failures.append(f"χ² 검정 불합격(vᵀPv {vtpv:.1f} > {chi_square_range(freedom)[1]:.1f})")
        if self._over_limit:
            failures.append(f"허용범위 초과 {self._over_limit}건")
        return failures

    def _suspicions(self) -> list[str]:
        found = {
            "이상값으로 판정된 관측 있음": self.has_outliers,
            "기지점 성과가 서로 맞지 않음": self.control_disagrees,
        }
        return [text for text, is_found in found.items() if is_found]

    def alert(self) -> str:
        """The words for the top of each sheet. Empty for a job that has passed."""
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
        """For the foot of a sheet. A vᵀPv that is too low faults the stated errors, and not the survey."""
        remarks = [f"허용범위 초과: {self._over_limit}건"] if self._over_limit else []
        if any(test.is_too_low for test in self.tests):
            remarks.append("χ² 검정의 하한에 못 미침: 입력한 오차가 실제보다 큼")
        return remarks
