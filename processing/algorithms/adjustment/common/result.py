"""The outcome of an adjustment, in terms that do not depend on what was observed.

The log, the summary, the map, the control layer and the remarks are all written from an `AdjustmentResult`.
Points are given by their index in `names`, and observations by their index in `observations.labels`.
vᵀPv is the weighted sum of the squared residuals, and w is a residual divided by its own standard deviation.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .....geodesy.messages import mark
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from .global_test import GlobalTest, variance_sentence
from .observations import ObservationTable
from .verdict import Verdict

if TYPE_CHECKING:
    from .....geodesy.adjustment import ControlTest


class Terms(NamedTuple):
    """The few words in which one kind of adjustment differs from another."""

    held_points: str
    """The report's title for the points that are held. It is translated when it is shown."""
    observations: str
    """The report's title for the observations. It is translated when it is shown."""
    observation_in_korean: str
    """What the forms call an observation."""
    weight_columns: str
    """The names of the columns in the table of known points that give their standard deviations, for a message."""
    side_points: str = mark(
        "Intermediate sights are marked as unchecked, since a wrong reading would not show: {rows}."
    )
    """What the log says of the result's `side_points`. It is translated when it is shown."""


class ControlCheck(NamedTuple):
    """How the known points agree with the observations. Each array has a row for each known point."""

    points: Array
    """The index of each known point."""
    axes: Sequence[str]
    """What each column of `misfits` is: "north", "east" or "up"."""
    misfits: Array
    """Known minus computed, in metres; NaN where that is not known."""
    misfit_lengths: Array
    """The length of each misfit, in metres."""
    test: ControlTest
    """The test of the known points.

    Its `suspects` are groups of rows of these arrays. Its `links` has, for each group, the observations that may be
    wrong instead.
    """
    from_one_fixed_point: bool = False
    """Whether all the misfits come from one adjustment with a single point fixed, as in GNSS.

    If not, each known point is compared with where all the other known points put it.
    """
    rivals: Sequence[Sequence[int]] = ()
    """Groups of rows whose known points are not suspect, but could be wrong in place of an outlier."""

    @property
    def suspect_rows(self) -> list[int]:
        """The rows of the known points that disagree with the others, the worst first."""
        return list(dict.fromkeys(row for group in self.test.suspects for row in group))

    @property
    def suspect_points(self) -> Array:
        """The indices of the points in `suspect_rows`."""
        return np.asarray(self.points[self.suspect_rows])


class Chain(NamedTuple):
    """Observations that follow one another, such as the set-ups from one bench mark to the next."""

    label: str
    place: str
    """Where they stand in the user's file."""


class AdjustmentResult(NamedTuple):
    """An adjusted network with all its tests."""

    terms: Terms
    observations: ObservationTable

    values: dict[str, Any]
    """The columns of OUTPUT by their names, each with a value for every point."""
    is_adjusted: Array
    """For each point, whether it has a result. One that was only sighted has none."""
    held: list[int]
    """The known points that were held, whether fixed or weighted."""
    positions: Array
    """Where to draw each point: north and east in `system`, of shape (points, 2); NaN if that is not known."""
    system: Any
    """A system, a datum (the positions are then latitude and longitude), a QGIS CRS, or None."""

    tests: Sequence[GlobalTest]
    """The χ² tests. The last is that of the result. In GNSS, a test with only one point fixed may come before it."""
    variance_factor: float
    """vᵀPv over the degrees of freedom."""
    applied_variance: float
    """The factor by which the stated variances were multiplied, to give those of the result."""
    largest_w: Array
    """For each observation, the size of its largest standardised residual; NaN if nothing checks it."""
    test_scale: float
    """The factor, one or more, by which the stated errors were enlarged to standardise the residuals."""
    outlier_groups: list[list[int]]
    """Groups of observations that fail their test, the worst first. Within a group no test can tell which is wrong."""
    control: ControlCheck
    checks: Sequence[LimitCheck]
    """The misclosures, residuals and standard deviations beside their limits."""

    unchecked_points: Array
    """The points whose error would not show in any residual."""
    unchecked_observations: Sequence[int] = ()
    """Unchecked observations that touch no unchecked point, such as the one angle that orients a loop."""
    parts: Sequence[Array] = ()
    """The points of each connected part, for a kind of network that may be in several."""
    chains: Mapping[int, Chain] = MappingProxyType({})
    """The chain of each outlier that no test can tell from the rest of its chain. Messages name the chain instead."""
    side_points: Sequence[int] = ()
    """The points that were never meant to be checked, such as intermediate sights and side shots."""
    has_height_faults: bool = False
    """Whether a second adjustment, that of a traverse's heights, has failed a test."""

    @property
    def unchecked_network_points(self) -> Array:
        """The unchecked points that are not `side_points`, and so are a weakness of the survey."""
        return np.asarray(self.unchecked_points[~np.isin(self.unchecked_points, self.side_points)])

    @property
    def unchecked_names(self) -> list[str]:
        """The names of the unchecked points. The `side_points` come last, since a long list is cut short."""
        is_side_point = np.isin(self.unchecked_points, self.side_points)
        return self.names_of(self.unchecked_points[np.argsort(is_side_point, kind="stable")])

    @property
    def names(self) -> list[str]:
        """The name of every point."""
        return self.observations.names

    def names_of(self, points: Iterable[int]) -> list[str]:
        """Return the names of some points."""
        return [self.names[point] for point in points]

    def chains_of(self, observations: Iterable[int]) -> list[Chain]:
        """Return the chains of some observations, each chain once. An observation that has none stands for itself."""
        table = self.observations
        named = []
        for observation in observations:
            chain = self.chains.get(observation)
            if chain is None:
                named.append(Chain(label=table.labels[observation], place=table.place(observation)))
            elif chain not in named:
                named.append(chain)
        return named

    def labels_of(self, observations: Iterable[int]) -> list[str]:
        """Return what some observations are called in messages."""
        return [chain.label for chain in self.chains_of(observations)]

    @property
    def final_test(self) -> GlobalTest:
        """The χ² test of the solution that is handed in."""
        return self.tests[-1]

    @property
    def variance_sentence(self) -> str:
        """A sentence that says whether the standard deviations follow the stated errors or the residuals."""
        return variance_sentence(self.final_test, self.applied_variance)

    @property
    def outliers(self) -> list[int]:
        """The outliers, the worst first, and then the observations that may be wrong in place of a suspect point."""
        groups = self.outlier_groups + self.control.test.links
        return list(dict.fromkeys(observation for group in groups for observation in group))

    def worst_first(self) -> list[int]:
        """Return every observation: first the outliers, and then the rest by the size of their w."""
        by_size = np.argsort(-np.nan_to_num(self.largest_w), kind="stable").tolist()
        return list(dict.fromkeys(self.outliers + by_size))

    @property
    def verdict(self) -> Verdict:
        """What the forms say of the job as a whole."""
        return Verdict(
            tests=self.tests,
            checks=self.checks,
            has_outliers=bool(self.outliers),
            control_disagrees=self.control.test.disagrees,
            has_height_faults=self.has_height_faults,
        )
