"""The steps in which article 28 of the public survey regulation (공공측량 작업규정) adjusts a GNSS survey.

1. The vectors are adjusted with one point fixed, and tested for outliers.
2. The known points are tested against that network.
3. All the known points are held, which gives the result.

The adjustment of step 1 is called `free`, and that of step 3 `final`. The `minimal` control is what step 1 fixes: one
position and one height in each connected part of the network. The stations that give them are the origins. `xyz` is
geocentric coordinates in metres, and vᵀPv is the weighted sum of the squared residuals.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..adjustment.snooping import LEFT_OUT_VARIANCE_FACTOR
from ..ellipsoids import WGS84, local_axes
from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from ..numerics.statistics import chi_square_quantile
from . import network
from .control import Control, rough_positions
from .network import Adjustment, Vectors

# Metres. A shorter correction needs no further pass: over this step the ellipsoid falls 0.0003 mm from its tangent.
_LONGEST_LINEAR_STEP = 2.0
_MOST_PASSES = 10
# Metres. The standard deviation that any known point is allowed in the test, on top of the one that it states.
_PUBLISHED_ERROR = 0.005

# Masks of north, east and up.
_POSITION = np.array([True, True, False])
_HEIGHT = np.array([False, False, True])


class GnssAdjustment(NamedTuple):
    """A GNSS survey after all three steps. `misfits` and `sides` have a row for each row of the control."""

    free: Adjustment
    """The adjustment with one position and one height fixed in each connected part."""
    final: Adjustment
    """The adjustment with all the control held. The outliers and the suspect points are still in it."""
    outliers: list[list[int]]
    """Groups of vectors that fail the test in `free`, the worst first. No test can choose within a group."""
    origins: list[int]
    """The stations that `free` holds."""
    misfits: Array
    """Each known point minus its place in `free`, as north, east and up in metres. NaN where a value is not known."""
    sides: Array
    """A count for each known point: the fewest vectors that lead to it from an origin."""
    control: adjustment.ControlTest
    """The test of the known points."""
    unchecked: Array
    """The stations whose error would not show in any residual."""


class _VectorNetwork:
    """The vectors of a survey, ready to be adjusted several times with different control."""

    def __init__(self, names: Sequence[str], control: Control, vectors: Vectors, progress: Progress) -> None:
        self.vectors = vectors
        self.nodes = np.column_stack([vectors.start, vectors.end])
        self.approximate_xyz, self.part = rough_positions(names, control, vectors)
        self.ordering = adjustment.order_nodes(len(names), self.nodes, progress)

    def _held_unknowns(self, control: Control) -> Array:
        """Return a (stations, 3) mask of the north, east and up that this control fixes."""
        held = np.zeros(self.approximate_xyz.shape, dtype=bool)
        held[control.stations] = control.fixed
        return held

    def adjust(self, control: Control, progress: Progress) -> Adjustment:
        """Return the network adjusted with this control. Raises GeodesyError if the passes do not converge.

        A point that is held only in part, as by its height, has to move along the ellipsoid and not along its tangent.
        So where there is such a point, a large correction is followed by another pass.
        """
        xyz = self.approximate_xyz.copy()
        held = self._held_unknowns(control)
        is_weighted_value = control.known & control.held[:, None] & ~control.fixed
        is_weighted_point = is_weighted_value.any(axis=1)
        is_all_or_nothing_fixed = np.isin(control.fixed.sum(axis=1), (0, 3))
        is_linear = is_all_or_nothing_fixed.all() and control.known[is_weighted_point].all()
        for _ in range(_MOST_PASSES):
            xyz[control.stations] = control.placed(xyz, control.fixed)
            equations = network.vector_equations(xyz, self.vectors)
            misfits = np.where(is_weighted_value, control.misfits(xyz), np.nan)
            control_equations = adjustment.known_point_equations(
                like=equations,
                nodes=control.stations[is_weighted_point],
                misclosure=misfits[is_weighted_point],
                covariance=control.covariance[is_weighted_point],
            )
            all_equations = equations.followed_by(control_equations)
            solution = adjustment.solve(self.ordering, all_equations, held, stage(progress, 0, 0.6))
            if is_linear or np.abs(solution.correction).max() < _LONGEST_LINEAR_STEP:
                return network.summarise(xyz, self.part, len(self.nodes), solution, stage(progress, 0.6, 1))
            latitude, longitude, _ = WGS84.from_geocentric(xyz)
            xyz += (solution.correction[:, None] @ local_axes(latitude, longitude))[:, 0]
        raise refusal(
            "The adjustment does not converge. Check the names and the coordinate system of the known points."
        )

    def _sound_equations(self, free: Adjustment, held: Array, progress: Progress) -> tuple[adjustment.Equations, float]:
        """Return the equations of the vectors without the outliers of `free`, and their vᵀPv.

        If the vectors scatter more than their covariances say, the covariances are scaled up to match, which scales
        vᵀPv down.
        """
        equations = network.vector_equations(free.xyz, self.vectors)
        vtpv = free.vtpv
        if free.outliers:
            equations.covariance[free.outliers] *= LEFT_OUT_VARIANCE_FACTOR
            vtpv = adjustment.solve(self.ordering, equations, held, progress).vtpv
        freedom = max(1, free.freedom - 3 * len(free.outliers))
        variance_factor = max(1.0, vtpv / freedom)
        return equations._replace(covariance=variance_factor * equations.covariance), vtpv / variance_factor

    def test_control(
        self, control: Control, minimal: Control, free: Adjustment, progress: Progress
    ) -> adjustment.ControlTest:
        """Test the known points against `free`, the adjustment that holds only the `minimal` control.

        Positions and heights are tested separately, since heights that come through a geoid scatter more. The suspects
        are rows of `control`.
        """
        held = self._held_unknowns(minimal)
        equations, vtpv = self._sound_equations(free, held, stage(progress, 0, 0.3))
        scattered = False
        suspects: list[list[int]] = []
        links: list[list[int]] = []
        for share_done, is_tested in ((0.3, _POSITION), (0.65, _HEIGHT)):
            rows = np.flatnonzero((control.known & is_tested).any(axis=1))
            control_equations = adjustment.known_point_equations(
                like=equations,
                nodes=control.stations[rows],
                misclosure=np.where(is_tested, control.misfits(free.xyz), np.nan)[rows],
                covariance=control.covariance[rows] + _PUBLISHED_ERROR**2 * np.eye(3),
            )
            all_equations = equations.followed_by(control_equations)
            still_held = held & ~is_tested
            solving_progress = stage(progress, share_done, share_done + 0.2)
            solution = adjustment.solve(self.ordering, all_equations, still_held, solving_progress)
            test = adjustment.check_control(
                solution, len(self.nodes), (vtpv, free.freedom), stage(progress, share_done + 0.2, share_done + 0.35)
            )
            for group, group_links in zip(test.suspects, test.links):
                group_rows = rows[group].tolist()
                if group_rows not in suspects:
                    suspects.append(group_rows)
                    links.append(group_links)
            scattered = scattered or test.scattered
        return adjustment.ControlTest(scattered=scattered, suspects=suspects, links=links)


def _outlier_groups(free: Adjustment, final: Adjustment) -> list[list[int]]:
    """Return the outliers of `free` in groups within which no test can choose, the worst first.

    Holding all the control can tell which side of a lone loop holds the blunder. So a group is narrowed down to its
    members that are also outliers in `final`, but only if `final` has no outliers that `free` lacks.
    """
    group_of = {row: group for group in free.alike for row in group}
    final_adds_no_outliers = set(final.outliers) <= set(free.outliers)
    groups = []
    for row in free.outliers:
        group = group_of.get(row, [row])
        if row != group[0]:
            continue
        confirmed = [member for member in group if member in final.outliers]
        if confirmed and final_adds_no_outliers:
            groups.append(confirmed)
        else:
            groups.append(group)
    return groups


def _is_strained(free: Adjustment, final: Adjustment) -> bool:
    """Return whether holding all the control raises vᵀPv by more than chance would, at 1%.

    It is False if the vectors have outliers of their own.
    """
    added_freedom = final.freedom - free.freedom
    if added_freedom <= 0 or free.outliers:
        return False
    added_vtpv = (final.vtpv - free.vtpv) / max(1.0, free.variance_factor)
    return added_vtpv > chi_square_quantile(0.99, added_freedom)


def _holds_no_more_than(control: Control, minimal: Control) -> bool:
    """Return whether `control` fixes just the values that `minimal` does, and weights none."""
    fixes_the_same = (control.fixed == minimal.fixed).all()
    weights_nothing = (control.fixed == control.known)[control.held].all()
    return bool(fixes_the_same and weights_nothing)


def adjust_survey(
    names: Sequence[str], control: Control, vectors: Vectors, progress: Progress = no_progress
) -> GnssAdjustment:
    """Test the vectors, test the known points, and adjust the network with all the control held.

    `names` are the stations' names, for messages. Raises GeodesyError if a connected part lacks a held position or a
    held height, or if the network is too large or cannot be solved.
    """
    network.check_count(len(names))
    survey = _VectorNetwork(names, control, vectors, stage(progress, 0, 0.1))
    minimal = control.minimal(names, survey.part)
    free = survey.adjust(minimal, stage(progress, 0.1, 0.4))

    has_spare_control = (control.known != minimal.known).any()
    if has_spare_control:
        control_test = survey.test_control(control, minimal, free, stage(progress, 0.4, 0.7))
    else:
        control_test = adjustment.ControlTest(scattered=False, suspects=[], links=[])
    # If the fixed point is itself wrong, all the sound ones would seem to miss. Another is then fixed in its place.
    sure_suspects = [group[0] for group in control_test.suspects if len(group) == 1]
    if minimal.known[sure_suspects].any():
        minimal = control.minimal(names, survey.part, shunned=sure_suspects)
        free = survey.adjust(minimal, stage(progress, 0.7, 0.7))

    survey.approximate_xyz = free.xyz
    final = free if _holds_no_more_than(control, minimal) else survey.adjust(control, stage(progress, 0.7, 1))
    if not control_test.disagrees:
        control_test = control_test._replace(scattered=_is_strained(free, final))

    origins = control.stations[minimal.known.any(axis=1)].tolist()
    fully_held = control.stations[control.known.all(axis=1) & control.held].tolist()
    return GnssAdjustment(
        free=free,
        final=final,
        outliers=_outlier_groups(free, final),
        origins=origins,
        misfits=control.misfits(free.xyz),
        sides=adjustment.hops(len(names), survey.nodes, origins)[control.stations],
        control=control_test,
        unchecked=adjustment.unchecked_nodes(len(names), survey.nodes, final.redundancy, fully_held + origins),
    )
