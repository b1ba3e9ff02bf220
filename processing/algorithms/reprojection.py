"""What the two reprojection tools tell the user: each step, and the points that stray beyond a zone or the shift."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ... import geodesy
from ...geodesy import datums
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import SystemOrFamily
from ..base.log import Log, Tally


class Reprojection:
    def __init__(self, log: Log, source: SystemOrFamily, target: SystemOrFamily) -> None:
        self._log = log
        self._source = source
        self._target = target
        self._outside_zone = Tally()
        self._outside_shift = Tally()
        for line in geodesy.conversion.describe(source, target):
            log.info(line)

    def convert(
        self, latitude: Array, longitude: Array, label: Callable[[int], str], owner: Array | None = None
    ) -> geodesy.conversion.Converted:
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
            self._log.warn(
                "Outside their zone of the target {system}, where the scale error grows: {rows}.",
                system=self._target.title,
                rows=self._outside_zone,
            )
        if self._outside_shift.count:
            self._log.warn(
                "Outside the datum shift's area of use, where it may be metres off: {rows}.", rows=self._outside_shift
            )
