"""The steps of article 28: test the vectors with one point fixed, check the known points there, and then hold all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .. import adjustment
from ..ellipsoids import WGS84, local_axes
from ..messages import refusal
from ..numerics.arrays import Array, Progress, no_progress, stage
from ..numerics.statistics import chi_square_quantile
from . import network
from .control import Control, rough_positions
from .network import Adjustment, Vectors

_LINEAR = 2.0  # metres; over a step this long the ellipsoid falls 0.0003 mm from its tangent
_MOST_PASSES = 10
_PUBLISHED_ERROR = 0.005  # metres that any known point is allowed, before it is blamed
_LEFT_OUT = 1e6  # times its covariance; a blunder then only keeps the network in one piece


class GnssAdjustment(NamedTuple):
    """`free` has one point fixed and `final` all. Arrays of the control have its rows."""

    free: Adjustment
    final: Adjustment
    outliers: list[list[int]]
    """Vectors that fail with one point fixed, the worst first. Within a group no test can choose."""
    origins: list[int]
    """The stations that `free` holds."""
    misfits: Array
    """Known minus computed in `free`, as north, east and up."""
    sides: Array
    """The fewest vectors from an origin."""
    control: adjustment.ControlTest
    unchecked: Array
    """Stations whose error would not show in any residual."""


class _Survey:
    def __init__(self, names: Sequence[str], control: Control, vectors: Vectors, progress: Progress) -> None:
        self.vectors = vectors
        self.nodes = np.column_stack([vectors.start, vectors.end])
        self.xyz, self.part = rough_positions(names, control, vectors)
        self.ordering = adjustment.order_nodes(len(names), self.nodes, progress)

    def held(self, control: Control) -> Array:
        held = np.zeros(self.xyz.shape, dtype=bool)
        held[control.stations] = control.fixed
        return held

    def adjust(self, control: Control, progress: Progress) -> Adjustment:
        """A point that keeps only its height moves along the ellipsoid, so a long step is taken again."""
        xyz = self.xyz.copy()
        weighted = control.known & control.held[:, None] & ~control.fixed
        rows = weighted.any(axis=1)
        is_linear = np.isin(control.fixed.sum(axis=1), (0, 3)).all() and control.known[rows].all()
        for _ in range(_MOST_PASSES):
            xyz[control.stations] = control.placed(xyz, control.fixed)
            equations = network.vector_equations(xyz, self.vectors)
            misfits = np.where(weighted, control.misfits(xyz), np.nan)[rows]
            known = adjustment.known_values(equations, control.stations[rows], misfits, control.covariance[rows])
            solution = adjustment.solve(
                self.ordering, equations.followed_by(known), self.held(control), stage(progress, 0, 0.6)
            )
            if is_linear or np.abs(solution.correction).max() < _LINEAR:
                return network.summarise(xyz, self.part, len(self.nodes), solution, stage(progress, 0.6, 1))
            xyz += (solution.correction[:, None] @ local_axes(*WGS84.from_geocentric(xyz)[:2]))[:, 0]
        raise refusal("The adjustment does not settle. Check the names and the system of the known points.")

    def test_control(
        self, control: Control, minimal: Control, free: Adjustment, progress: Progress
    ) -> adjustment.ControlTest:
        """Positions and heights are tested apart, since heights that come through a geoid scatter more."""
        equations = network.vector_equations(free.xyz, self.vectors)
        held = self.held(minimal)
        equations.covariance[free.outliers] *= _LEFT_OUT
        vtpv = (
            adjustment.solve(self.ordering, equations, held, stage(progress, 0, 0.3)).vtpv
            if free.outliers
            else free.vtpv
        )
        scale = max(1.0, vtpv / max(1, free.freedom - 3 * len(free.outliers)))
        equations = equations._replace(covariance=scale * equations.covariance)
        found = adjustment.ControlTest(False, [], [])
        for start, values in ((0.3, np.array([True, True, False])), (0.65, np.array([False, False, True]))):
            rows = np.flatnonzero((control.known & values).any(axis=1))
            misfits = np.where(values, control.misfits(free.xyz), np.nan)[rows]
            covariance = control.covariance[rows] + _PUBLISHED_ERROR**2 * np.eye(3)
            both = equations.followed_by(
                adjustment.known_values(equations, control.stations[rows], misfits, covariance)
            )
            solution = adjustment.solve(self.ordering, both, held & ~values, stage(progress, start, start + 0.2))
            test = adjustment.check_control(
                solution, len(self.nodes), (vtpv / scale, free.freedom), stage(progress, start + 0.2, start + 0.35)
            )
            for suspects, links in zip(test.suspects, test.links):
                if rows[suspects].tolist() not in found.suspects:
                    found.suspects.append(rows[suspects].tolist())
                    found.links.append(links)
            found = found._replace(scattered=found.scattered or test.scattered)
        return found


def _outlier_groups(free: Adjustment, final: Adjustment) -> list[list[int]]:
    """Where the control blames nothing else, it may tell which side of a loop holds the blunder."""
    alike = {row: group for group in free.alike for row in group}
    groups = [alike.get(row, [row]) for row in free.outliers if alike.get(row, [row])[0] == row]
    if set(final.outliers) <= set(free.outliers):
        return [[row for row in group if row in final.outliers] or group for group in groups]
    return groups


def _is_strained(free: Adjustment, final: Adjustment) -> bool:
    """Whether holding all the control raises vᵀPv by more than chance would."""
    freedom = final.freedom - free.freedom
    rise = (final.vtpv - free.vtpv) / max(1.0, free.variance_factor)
    return freedom > 0 and not free.outliers and rise > chi_square_quantile(0.99, freedom)


def adjust_survey(
    names: Sequence[str], control: Control, vectors: Vectors, progress: Progress = no_progress
) -> GnssAdjustment:
    """Each connected part needs a held position and a held height."""
    network.check_count(len(names))
    survey = _Survey(names, control, vectors, stage(progress, 0, 0.1))
    minimal = control.minimal(names, survey.part)
    free = survey.adjust(minimal, stage(progress, 0.1, 0.4))
    test = adjustment.ControlTest(False, [], [])
    if (control.known != minimal.known).any():
        test = survey.test_control(control, minimal, free, stage(progress, 0.4, 0.7))
    suspects = [group[0] for group in test.suspects if len(group) == 1]
    if minimal.known[suspects].any():  # or all the sound points would seem to miss
        minimal = control.minimal(names, survey.part, suspects)
        free = survey.adjust(minimal, stage(progress, 0.7, 0.7))
    is_minimal = (control.fixed == minimal.fixed).all() and (control.fixed == control.known)[control.held].all()
    survey.xyz = free.xyz
    final = free if is_minimal else survey.adjust(control, stage(progress, 0.7, 1))
    origins = control.stations[minimal.known.any(axis=1)].tolist()
    complete = control.stations[control.known.all(axis=1) & control.held].tolist()
    return GnssAdjustment(
        free=free,
        final=final,
        outliers=_outlier_groups(free, final),
        origins=origins,
        misfits=control.misfits(free.xyz),
        sides=adjustment.hops(len(names), survey.nodes, origins)[control.stations],
        control=test if test.disagrees else test._replace(scattered=_is_strained(free, final)),
        unchecked=adjustment.unchecked_nodes(len(names), survey.nodes, final.redundancy, complete + origins),
    )
