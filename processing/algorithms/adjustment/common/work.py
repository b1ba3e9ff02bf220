"""An adjusted book, of a traverse or of levelling, and what the log says of it."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .....geodesy.messages import listing
from .....geodesy.numerics.arrays import Array
from ....presentation.limits import LimitCheck
from ....tool.job import Job
from . import control_check
from .book import Book
from .verdict import GlobalTest, Verdict

if TYPE_CHECKING:
    from .....geodesy.adjustment import Circuit
    from .....geodesy.terrestrial import AdjustedNetwork, KnownPoints


def way_names(names: Sequence[str], ways: Sequence[Circuit]) -> Array:
    return np.array(["–".join(names[at] for at in way.nodes) for way in ways], dtype=object)


def are_loops(ways: Sequence[Circuit]) -> Array:
    return np.array([way.nodes[0] == way.nodes[-1] for way in ways], dtype=bool)


class Work(NamedTuple):
    """`places` are rows of north and east in `system`, and NaN for a point that cannot be drawn."""

    job: Job
    book: Book
    known: KnownPoints
    adjusted: AdjustedNetwork
    checks: Sequence[LimitCheck]
    places: Array
    system: Any

    def names_of(self, points: Collection[int]) -> list[str]:
        return [self.book.names[at] for at in points]

    @property
    def is_known(self) -> Array:
        return np.isin(np.arange(len(self.book.names)), self.known.points)

    @property
    def suspects(self) -> list[int]:
        return control_check.suspect_rows(self.adjusted.blame.control)

    @property
    def outliers(self) -> list[int]:
        """With those that may be to blame in place of a known point."""
        blame = self.adjusted.blame
        return list(dict.fromkeys(row for group in blame.outliers + blame.control.links for row in group))

    @property
    def verdict(self) -> Verdict:
        return Verdict(
            tests=[GlobalTest(self.adjusted.vtpv, self.adjusted.freedom)],
            checks=self.checks,
            has_outliers=bool(self.outliers),
            control_disagrees=self.adjusted.blame.control.disagrees,
        )

    def worst_first(self, among: Array) -> list[int]:
        """The observations of a mask."""
        by_size = np.argsort(-np.nan_to_num(np.abs(self.adjusted.standardised)), kind="stable").tolist()
        return [row for row in dict.fromkeys(self.outliers + by_size) if among[row]]

    def global_test(self) -> tuple[bool, str]:
        adjusted = self.adjusted
        at_fault = adjusted.blame.control.disagrees and not self.outliers
        return control_check.global_test(adjusted.vtpv, adjusted.freedom, at_fault)

    def variance_used(self) -> str:
        adjusted = self.adjusted
        return control_check.variance_used(adjusted.vtpv, adjusted.freedom, adjusted.applied_variance)

    def tell(self, weights: str) -> None:
        """`weights` is the column that weights the control."""
        job = self.job
        book = self.book
        adjusted = self.adjusted
        blame = self.adjusted.blame
        job.results.update(DOF=adjusted.freedom, VTPV=adjusted.vtpv)
        passed, sentence = self.global_test()
        (job.log.info if passed else job.log.warn)(sentence)
        job.log.info(self.variance_used())
        label = book.labels.__getitem__
        control_check.tell_of_outliers(job, blame.outliers, label, book.place)
        spread = np.fmax.reduce(np.linalg.norm(blame.misfits, axis=1), initial=0)
        control_check.tell_of_control(job, blame.control, self.names_of(self.known.points), spread, label, weights)
        control_check.tell_of_unchecked(job, book.names, adjusted.unchecked)
        if adjusted.freedom and len(adjusted.unchecked_observations):
            job.log.warn(
                "Nothing checks these observations, and an error in one would move the result unseen: {rows}.",
                rows=listing(list(map(label, adjusted.unchecked_observations))),
            )
        for check in self.checks:
            job.log.warn(check.warning())
