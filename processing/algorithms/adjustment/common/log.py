"""What the log says of an adjustment: from the global test, through the blunders and the control, to the limits.

In the result's `control.test`, `suspects` is a list of groups, each of rows of `control.points`. One known point in
each group is wrong, but no test can tell which. `links` has, for each group, the observations that may be wrong
instead. `scattered` means that the known points fit badly even without the suspects.
"""

from __future__ import annotations

import numpy as np

from .....geodesy.messages import listing, tr
from ....base.log import Log
from .result import AdjustmentResult


def _log_global_tests(log: Log, result: AdjustmentResult) -> None:
    for test in result.tests:
        if test.has_passed:
            log.info(test.sentence)
        else:
            log.warn(test.sentence)
    log.info(result.variance_sentence)


def _log_parts(log: Log, result: AdjustmentResult) -> None:
    """Warn if the network falls into parts that no observation connects."""
    if len(result.parts) > 1:
        parts = [f"[{listing(result.names_of(part))}]" for part in result.parts]
        log.warn(
            "The network is disconnected, so each of these parts is adjusted to its own fixed stations: {parts}.",
            parts=listing(parts),
        )


def _log_outliers(log: Log, result: AdjustmentResult) -> None:
    chains = result.chains_of(outlier for group in result.outlier_groups for outlier in group)
    outliers = [f"{chain.label} ({chain.place})" for chain in chains]
    if outliers:
        log.warn(f"{tr('Outliers, the worst first')}: {listing(outliers)}.")
    for group in result.outlier_groups:
        labels = result.labels_of(group)
        if len(labels) > 1:
            log.warn(
                "The blunder could be in any of {lines}. Add observations to find out which one is wrong.",
                lines=listing(labels),
            )


def _log_rivals(log: Log, result: AdjustmentResult) -> None:
    control = result.control
    rows = list(dict.fromkeys(row for group in control.rivals for row in group))
    if rows:
        log.warn(
            "If the outliers prove to be right, check the coordinates of {points}. An error there would look the same.",
            points=listing(result.names_of(control.points[rows])),
        )


def _log_misfits(log: Log, result: AdjustmentResult) -> None:
    """List the known points' misfits, the largest first, if the misfits are those with one point fixed."""
    control = result.control
    if control.from_one_fixed_point and len(control.points) > 1:
        names = result.names_of(control.points)
        largest_first = np.argsort(-control.misfit_lengths).tolist()
        misfits = [f"{names[row]} {1000 * control.misfit_lengths[row]:.0f} mm" for row in largest_first]
        log.info("Misfits of the known points, with one fixed: {rows}.", rows=listing(misfits))


def _log_suspect_control(log: Log, result: AdjustmentResult) -> None:
    control = result.control
    for rows, links in zip(control.test.suspects, control.test.links):
        points = listing(result.names_of(control.points[rows]))
        if len(rows) > 1:
            log.warn(
                "The known points {points} disagree, and cannot be told apart: one of them is wrong. Tie the network "
                "to another known point.",
                points=points,
            )
        else:
            log.warn(
                "The known point {points} disagrees with the other control. Check its coordinates, its mark and the "
                "instrument's height there, or leave it out. While it is held, it distorts the result.",
                points=points,
            )
        if links:
            log.warn(
                "The error may be in the observations {lines} instead of in {points}, because nothing else checks "
                "those observations. Repeat them to find out.",
                points=points,
                lines=listing(result.labels_of(links)),
            )


def _log_scattered_control(log: Log, result: AdjustmentResult) -> None:
    control = result.control
    if not control.test.scattered:
        return
    if control.test.suspects:
        log.warn("The other known points disagree among themselves too. See the control check.")
    else:
        log.warn(
            "The control disagrees within itself by up to {mm:.0f} mm, and no single known point is the cause. If the "
            "known points are no more accurate than that, give their standard deviations ({columns}) so that they are "
            "weighted instead of fixed. Do not remove observations because of this disagreement.",
            columns=result.terms.weight_columns,
            mm=1000 * np.fmax.reduce(control.misfit_lengths, initial=0),
        )


def _log_unchecked(log: Log, result: AdjustmentResult) -> None:
    if result.side_points:
        log.info(result.terms.side_points, rows=listing(result.names_of(result.side_points)))
    if len(result.unchecked_network_points):
        log.warn(
            "Nothing checks these stations, so a wrong instrument height or any other blunder would not show: {rows}. "
            "Observe each from another station.",
            rows=listing(result.names_of(result.unchecked_network_points), most=100),
        )
    # With no redundancy at all, the global test has already said that nothing is checked.
    if result.final_test.freedom and result.unchecked_observations:
        log.warn(
            "Nothing checks these observations, so an error in any of them would change the result without being "
            "detected: {rows}.",
            rows=listing(result.labels_of(result.unchecked_observations)),
        )


def log_result(log: Log, result: AdjustmentResult) -> None:
    """Write the outcome of every test to the log. Whatever has failed is a warning."""
    _log_global_tests(log, result)
    _log_parts(log, result)
    _log_outliers(log, result)
    _log_rivals(log, result)
    _log_misfits(log, result)
    _log_suspect_control(log, result)
    _log_scattered_control(log, result)
    _log_unchecked(log, result)
    for check in result.checks:
        log.warn(check.warning())  # the text is empty, and so is not logged, if nothing is over its limit
