"""What the two reprojection tools tell the user: each step, and the points that stray beyond a zone or the shift."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from ... import geodesy
from ...geodesy import datums
from ...geodesy.arrays import Array
from ...geodesy.messages import tr
from ...geodesy.systems import SystemOrFamily
from ..tool.job import Job, Tally

if TYPE_CHECKING:
    from ...geodesy.conversion import Converted


class Reprojection:
    def __init__(self, job: Job, source: SystemOrFamily, target: SystemOrFamily) -> None:
        self._job, self._source, self._target = job, source, target
        self._outside_zone, self._outside_shift = Tally(), Tally()
        for line in geodesy.conversion.describe(source, target):
            job.info(line)

    def convert(
        self, latitude: Array, longitude: Array, label: Callable[[int], str], owner: Array | None = None
    ) -> Converted:
        """Convert positions on the source's datum. `owner` gives the row of each, when a row has many."""
        moved = geodesy.conversion.from_geographic(self._source.datum, self._target, latitude, longitude)
        beyond_shift = datums.outside_area(self._source.datum, self._target.datum, latitude, longitude)
        beyond_zone = ~self._target.in_zone(moved.latitude, moved.longitude, moved.zone, 1e-6)
        for tally, outside in ((self._outside_shift, beyond_shift), (self._outside_zone, beyond_zone)):
            points = np.flatnonzero(outside & np.isfinite(moved.north))
            tally.add(points if owner is None else np.unique(owner[points]), label)
        return moved

    def finish(self) -> None:
        if self._outside_zone.count:
            self._job.warn(
                tr(
                    "Outside their zone of the target {system}, where the scale error grows: {rows}.",
                    system=self._target.label,
                    rows=self._outside_zone,
                )
            )
        if self._outside_shift.count:
            self._job.warn(
                tr(
                    "Outside the datum shift's area of use, where it may be metres off: {rows}.",
                    rows=self._outside_shift,
                )
            )
