"""The sections between marks, by which levelling is judged, and their misclosures.

Each run of a table of height differences is a section. Set-ups are first joined into sections, across their turning
points. A circuit is a route from one known point to another, or a loop.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..... import geodesy
from .....geodesy.numerics.arrays import Array, Progress
from ..common.result import Chain
from .read import LevelObservations
from .weights import Weights

if TYPE_CHECKING:
    from .....geodesy.terrestrial import KnownPoints, LevelClosures, Runs


class Sections(NamedTuple):
    """The sections of a network, with their misclosures. Lengths and errors are in metres."""

    runs: Runs
    """A run for each levelling of a section. Its length may be an assumed one."""
    labels: list[str]
    """What each of `runs` is called."""
    rounding_variances: Array
    """For each of `runs`, the variance that rounding alone gives it, in m²."""
    of_run: Array
    """For each run that was read, the index of its section in `runs`; -1 for a side shot."""
    is_mark: Array
    """For each point, whether sections end on it."""
    closures: LevelClosures
    """The misclosures. Its lengths are measured ones, and NaN where any is missing."""
    limit_lengths: tuple[Array, Array]
    """The lengths that set the limits of the circuits and of the repeats, whether measured or assumed."""

    @property
    def has_assumed_length(self) -> tuple[Array, Array]:
        """For each circuit and for each repeat, whether its limit is set by a length that is partly assumed."""
        circuit_lengths, repeat_lengths = self.limit_lengths
        return (
            np.isnan(self.closures.length) & np.isfinite(circuit_lengths),
            np.isnan(self.closures.repeat_length) & np.isfinite(repeat_lengths),
        )

    def summed(self, by_run: Array) -> Array:
        """Return the sum over each section of a quantity that is given for each run that was read."""
        is_in_section = self.of_run >= 0
        return np.bincount(self.of_run[is_in_section], by_run[is_in_section])


def close_sections(read: LevelObservations, weights: Weights, known: KnownPoints, progress: Progress) -> Sections:
    """Return the sections of the runs that were read, with their misclosures."""
    names = read.observations.names
    is_adjusted = ~read.is_side_shot
    runs = read.runs._replace(length=weights.lengths, error=weights.errors).only(is_adjusted)
    if read.set_ups is None:
        is_mark = np.ones(len(names), dtype=bool)
    else:
        routes = read.set_ups.rows.routes[read.observations.rows[is_adjusted]]
        is_mark = geodesy.terrestrial.set_ups.find_marks(names, runs, routes, known.points)
    section_runs, section_of_run = geodesy.terrestrial.set_ups.join_sections(runs, is_mark)
    of_run = np.full(len(is_adjusted), -1)
    of_run[is_adjusted] = section_of_run

    closures = geodesy.terrestrial.close_levels(len(names), section_runs, known, progress)
    limit_lengths = (closures.length, closures.repeat_length)
    # An assumed length sets a limit, but is not shown as if it had been measured.
    is_assumed = np.isnan(read.runs.length) & np.isfinite(weights.lengths)
    assumed_in_circuit, assumed_in_repeat = closures.summed(np.bincount(section_of_run, is_assumed[is_adjusted]))
    closures = closures._replace(
        length=np.where(assumed_in_circuit, np.nan, closures.length),
        repeat_length=np.where(assumed_in_repeat, np.nan, closures.repeat_length),
    )
    return Sections(
        runs=section_runs,
        labels=[f"{names[start]}–{names[end]}" for start, end in zip(section_runs.start, section_runs.end)],
        rounding_variances=np.bincount(section_of_run, weights.rounding_errors[is_adjusted] ** 2),
        of_run=of_run,
        is_mark=is_mark,
        closures=closures,
        limit_lengths=limit_lengths,
    )


def outlier_chains(read: LevelObservations, sections: Sections, outliers: Sequence[int]) -> dict[int, Chain]:
    """Return, for each set-up of a section whose set-ups are all outliers, that section as a chain."""
    observations = read.observations
    is_outlier = np.isin(np.arange(len(sections.of_run)), outliers)
    chains = {}
    for section in np.flatnonzero(sections.summed(~is_outlier) == 0).tolist():
        runs = np.flatnonzero(sections.of_run == section).tolist()
        if len(runs) > 1:
            # A place reads "file, line 12", and the file need not be named twice.
            _, _, last_line = observations.place(runs[-1]).rpartition(", ")
            place = f"{observations.place(runs[0])} – {last_line}"
            chains.update(dict.fromkeys(runs, Chain(label=sections.labels[section], place=place)))
    return chains
