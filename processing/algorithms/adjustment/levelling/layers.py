"""Writing the layers of adjusted levelling.

A section is the line between two marks, and a run is one levelling of it in one direction.
"""

from __future__ import annotations

import numpy as np

from ....tool.job import Job
from ..common import layers
from .adjust import LevellingSurvey
from .columns import POINT_COLUMNS_OF_SET_UPS
from .limits import checked_lengths


def _write_residuals(job: Job, survey: LevellingSurvey) -> None:
    """Write RESIDUALS: each row's residual v, standardised residual w and redundancy number r."""
    observations = survey.result.observations
    solution = survey.solution
    # A row may hold a run out and a run back. Its residual is shown in the direction out, from the row's `from` to its
    # `to`, so the residual of a run back changes its sign.
    is_run_out = survey.runs.start == observations.ends[observations.rows, 0]
    sign = np.where(is_run_out, 1, -1)
    values = layers.values_by_row(
        survey.result,
        among=np.ones(len(sign), dtype=bool),
        v_up=sign * solution.residuals,
        w_up=sign * solution.standardised,
        r_up=solution.redundancy,
    )
    layers.write_residuals(job, survey.result, values)


def _write_loops(job: Job, survey: LevellingSurvey) -> None:
    """Write LOOPS: the routes between bench marks, then the loops, and then the sections that were run again."""
    runs = survey.sections.runs
    checks = survey.checks.misclosures
    circuits = [circuit.nodes for circuit in survey.sections.closures.ways]
    # Each row of `repeats` has the index of a section's first run, and that of a later run.
    sections = [[runs.start[first_run], runs.end[first_run]] for first_run in survey.sections.closures.repeats[:, 0]]
    values = {
        "stations": [name for check in checks for name in check.names],
        "kind": [kind for kind, check in zip(("route", "loop", "repeat"), checks) for _ in check.names],
        "length": np.concatenate(checked_lengths(survey.sections.closures)),
        "misclos_mm": 1000 * np.concatenate([check.values[:, 0] for check in checks]),
        "limit_mm": 1000 * np.concatenate([check.limits for check in checks]),
        "over_limit": np.concatenate([check.failed for check in checks]),
    }
    layers.write_loops(job, survey.result, circuits + sections, values)


def write_layers(job: Job, survey: LevellingSurvey) -> None:
    """Write OUTPUT, RESIDUALS, LOOPS and CONTROL_CHECK."""
    without = [] if survey.set_ups else [column.name for column in POINT_COLUMNS_OF_SET_UPS]
    if not np.isfinite(survey.result.values["h_ell"]).any():
        without.append("h_ell")
    layers.write_points(job, survey.result, without=without)
    _write_residuals(job, survey)
    _write_loops(job, survey)
    layers.write_control(job, survey.result)
