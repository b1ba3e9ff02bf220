"""The heights of a traverse: the known ones, their adjustment beside the plan, and what the log says of them."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.messages import listing, tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....tool.job import Job
from ..common.global_test import global_test
from ..common.terrestrial import known_points
from .network import Network

if TYPE_CHECKING:
    from .....geodesy.terrestrial import (
        HeightClosures,
        HeightDifferences,
        KnownPoints,
        PlaneSurvey,
        Traverses,
        TrigHeights,
    )


class Heights(NamedTuple):
    """The orthometric heights of a field book's points, with their checks."""

    values: Array
    """By point, in metres; NaN for a point that has none."""
    errors: Array
    known: KnownPoints
    differences: HeightDifferences
    rows: Array
    """The row of the book that each difference comes from."""
    closures: HeightClosures
    second_adjustment: TrigHeights | None
    """None in a spatial adjustment, which finds the heights together with the plan."""

    @property
    def has_faults(self) -> bool:
        """Whether the second adjustment has failed its χ² test, or has found an outlier or a wrong known height."""
        adjusted = self.second_adjustment.adjusted if self.second_adjustment else None
        if adjusted is None:
            return False
        is_too_high = global_test(adjusted.vtpv, adjusted.freedom).is_too_high
        return is_too_high or bool(adjusted.blame.outliers) or adjusted.blame.control.disagrees

    def labels(self, names: list[str]) -> list[str]:
        """Return what each difference is called in messages, such as "A–B"."""
        runs = self.differences.runs
        return [f"{names[start]}–{names[end]}" for start, end in zip(runs.start.tolist(), runs.end.tolist())]


def _known_heights(network: Network, geoid: Array) -> KnownPoints:
    """Return the heights that are held. `geoid` has the geoid's height at each point above GRS80, or NaN.

    A free network holds its first point that has a rough height, or else its first point at zero.
    """
    listed = network.control.listed
    heights = np.where(np.isnan(listed.orthometric), listed.ellipsoidal - geoid, listed.orthometric)
    if not len(network.known.points) and np.isnan(heights).all():
        first = np.isfinite(network.stations.orthometric).argmax()
        heights[first] = np.nan_to_num(network.stations.orthometric[first])
    return known_points(heights[:, None], network.control.height_errors)


def _ground_lengths(network: Network, plane: PlaneSurvey) -> Array:
    """Return the horizontal length of each observation's line on the ground, from the adjusted coordinates."""
    observed = network.observed
    north, east = plane.adjusted.values[:, :2].T
    start = (north + 1j * east)[observed.station]
    end = (north + 1j * east)[observed.target]
    if network.grid is None or plane.reductions is None:
        return np.asarray(np.abs(end - start))
    height = plane.reductions.heights.values[observed.station]
    return np.asarray(np.abs(end - start) / geodesy.terrestrial.line_scales(network.grid, start, end, height))


def _log_adjustment(log: Log, network: Network, heights: Heights) -> None:
    """Tell the outcome of the second adjustment's tests."""
    trig = heights.second_adjustment
    if trig is None or trig.adjusted is None or not trig.adjusted.freedom:
        return
    blunders = trig.adjusted.blame
    test = global_test(trig.adjusted.vtpv, trig.adjusted.freedom)
    (log.warn if test.is_too_high else log.info)(f"{tr('Heights')}: {test.sentence}")
    labels = heights.labels(network.book.names)
    rows = trig.used[list(dict.fromkeys(row for group in blunders.outliers + blunders.control.links for row in group))]
    if rows.size:
        log.warn(
            "These height differences do not fit the others or the known heights, the worst first: {rows}. Check their "
            "heights of instrument and target, and their zenith angles.",
            rows=listing([f"{labels[row]} ({network.book.place(heights.rows[row])})" for row in rows.tolist()]),
        )
    # A known height that only rivals an observation is left unnamed, since a slip in the field is far more common.
    groups = zip(blunders.control.suspects, blunders.control.links)
    suspects = [trig.known_points[row] for group, links in groups if not links for row in group]
    if suspects:
        log.warn(
            "The known heights of these points do not fit the zenith angles: {names}. Check them, and the heights of "
            "instrument and target there. While they are held, they distort the heights.",
            names=listing([network.book.names[point] for point in suspects]),
        )


def _log_gaps(log: Log, network: Network, heights: Heights, is_adjusted: Array) -> None:
    """Say which points have no height."""
    book = network.book
    if not len(heights.known.points):
        log.info(
            "No known point has an orthometric height, so no heights are computed. Give CONTROL a column h_ortho, or "
            "h_ell with a GRID and a GEOID."
        )
        return
    without_height = np.flatnonzero(is_adjusted & np.isnan(heights.values))
    if without_height.size:
        log.info(
            "No zenith angle ties these points to a known height, so they get none: {names}.",
            names=listing([book.names[point] for point in without_height]),
        )


def _warn_of_doubtful_sights(log: Log, network: Network, heights: Heights) -> None:
    """Name the stations whose height rests on angles alone, and the sights that lack a taped height."""
    book = network.book
    runs = heights.differences.runs
    has_height = np.isfinite(heights.values)
    by_angles_alone = has_height & geodesy.terrestrial.need_unmeasured_sights(
        len(book.names), heights.differences, heights.known
    )
    # In space, a baseline or a distance on a row of its own may fix such a station just as well.
    has_other_ties = network.is_spatial and (network.vectors is not None or not heights.differences.is_measured.any())
    stations = np.intersect1d(np.flatnonzero(by_angles_alone), runs.start)
    if stations.size and not has_other_ties:
        log.warn(
            "The heights of these stations rest on zenith angles that have no distance: {names}. If those sights were "
            "not aimed at the booked height of the target, these heights and all that follow from them are wrong.",
            names=listing([book.names[station] for station in stations]),
        )
    is_used = heights.differences.is_measured | by_angles_alone[runs.start] | by_angles_alone[runs.end]
    gives_height = is_used & has_height[runs.end]
    rows = heights.rows[gives_height & book.lacks_height[heights.rows]]
    if rows.size:
        log.warn(
            "The height of the instrument or of the target is missing, and is taken as zero: {rows}. Unless both were "
            "the same, or the missing one was zero, the heights that rest on these sights are wrong.",
            rows=listing([book.place(row) for row in rows.tolist()]),
        )


def find_heights(job: Job, network: Network, plane: PlaneSurvey, closures: Traverses) -> Heights:
    """Return the heights: those of a spatial adjustment, or else those of a second adjustment of the zenith angles."""
    names = network.book.names
    known = _known_heights(network, network.geoid_above_grs80(plane.reductions))
    differences = geodesy.terrestrial.height_differences(
        network.observed,
        network.rows,
        _ground_lengths(network, plane),
        refraction=job.number("REFRACTION"),
        height_error=job.number("SIGMA_HEIGHTS") / 1000,
    )
    rows = network.rows[differences.observations]
    second_adjustment = None
    if network.is_spatial:
        values = plane.adjusted.values[:, 2]
        errors = np.sqrt(np.abs(plane.adjusted.covariance[:, 2, 2]))
        if not len(known.points):  # the heights were adjusted above the ellipsoid, or not at all
            values = np.full(len(names), np.nan)
    else:
        labels = geodesy.terrestrial.Labels(names, lambda row: network.book.place(rows[row]))
        second_adjustment = geodesy.terrestrial.adjust_heights(labels, differences, known, job.log.check_cancel)
        values = second_adjustment.values
        errors = second_adjustment.errors
    has_vertical_observations = bool(network.observed.ties_heights.any())
    if not has_vertical_observations:
        values = np.where(np.isfinite(network.control.listed.orthometric), values, np.nan)
    heights = Heights(
        values=values,
        errors=np.where(np.isnan(values), np.nan, errors),
        known=known,
        differences=differences,
        rows=rows,
        closures=geodesy.terrestrial.close_heights(differences, closures.ways, known),
        second_adjustment=second_adjustment,
    )
    if has_vertical_observations:
        _log_adjustment(job.log, network, heights)
        _log_gaps(job.log, network, heights, np.isfinite(plane.adjusted.values[:, 0]))
        _warn_of_doubtful_sights(job.log, network, heights)
    return heights
