"""How well the backsight and foresight distances balance, and the report of that and of over-long sights.

A level whose line of sight is tilted errs in proportion to the backsight's distance minus the foresight's. That
*balance* has no limit in the regulation, which only asks that the two be kept as equal as they can be.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .....geodesy.messages import tr
from .....geodesy.numerics.arrays import Array
from ....base.log import Log
from ....presentation.limits import LimitCheck
from ....presentation.report import Report, TableColumn
from .read import LevelObservations
from .sections import Sections


class SightBalance(NamedTuple):
    """The sight distances of the sections that have them all, with a value in metres for each."""

    labels: list[str]
    back: Array
    """The sum of the distances to the backsights."""
    fore: Array
    worst: Array
    """The largest difference between the two distances of one set-up."""


def sight_balance(read: LevelObservations, sections: Sections) -> SightBalance:
    """Return the balance of each section whose set-ups all have both distances."""
    back, fore = read.sight_distances.T
    worst = np.zeros(len(sections.labels))
    is_in_section = sections.of_run >= 0
    np.fmax.at(worst, sections.of_run[is_in_section], np.abs(back - fore)[is_in_section])
    measured = np.flatnonzero(np.isfinite(sections.summed(back + fore)))
    return SightBalance(
        labels=[sections.labels[section] for section in measured],
        back=sections.summed(back)[measured],
        fore=sections.summed(fore)[measured],
        worst=worst[measured],
    )


def log_balance(log: Log, balance: SightBalance) -> None:
    """Name the section that is furthest out of balance."""
    if balance.labels:
        differences = balance.back - balance.fore
        section = np.abs(differences).argmax()
        log.info(
            "The balance of backsight and foresight distances is worst in {section}, at {metres:+.1f} m. In one "
            "set-up they differ by up to {worst:.1f} m.",
            section=balance.labels[section],
            metres=differences[section],
            worst=balance.worst.max(),
        )


def add_sights(report: Report, balance: SightBalance, lengths: LimitCheck) -> None:
    """Add the balance of each section to a report, and the set-ups that have a sight over the limit."""
    if balance.labels:
        report.heading(tr("Balance of backsight and foresight distances"))
        report.table(
            TableColumn(tr("Stations"), balance.labels),
            TableColumn(f"{tr('Backsight distance')} (m)", balance.back, 1),
            TableColumn(f"{tr('Forward distance')} (m)", balance.fore, 1),
            TableColumn(f"{tr('Back minus fore')} (m)", balance.back - balance.fore, 1),
            TableColumn(f"{tr('Largest in one set-up')} (m)", balance.worst, 1),
        )
    failed = np.flatnonzero(lengths.failed)
    too_long = lengths._replace(
        names=[lengths.names[row] for row in failed], values=lengths.values[failed], limits=lengths.limits[failed]
    )
    too_long.add_to(report, tr("Observation"), [tr("Backsight distance"), tr("Forward distance")])
