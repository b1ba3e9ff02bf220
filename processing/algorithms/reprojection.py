"""The conversion that the reprojection tools share, with what it tells the user along the way."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ... import geodesy
from ...geodesy import datums
from ...geodesy.numerics.arrays import Array
from ...geodesy.systems import SystemOrFamily
from ..base.log import Log, Tally

ZONE_MARGIN = 1e-6  # degrees, about 0.1 m, by which a position may lie outside its zone without a warning


class Reprojection:
    """Converts batches of positions to a target system, and notes the rows for which the result is doubtful.

    The constructor logs each step of the conversion. Call `finish` after the last batch, to give the warnings.
    """

    def __init__(self, log: Log, source: SystemOrFamily, target: SystemOrFamily) -> None:
        self._log = log
        self._source = source
        self._target = target
        self._outside_zone = Tally()
        self._outside_shift = Tally()
        for step in geodesy.conversion.describe(source, target):
            log.info(step)

    def convert(
        self, latitude: Array, longitude: Array, label: Callable[[int], str], owner: Array | None = None
    ) -> geodesy.conversion.Converted:
        """Return positions, given in degrees on the source's datum, in the target system; NaN where that fails.

        `label` takes a row's index, and returns its name for a warning. If a row has several positions, as a polygon
        has vertices, `owner` gives the row of each position. If `owner` is None, each position is a row.
        """
        moved = geodesy.conversion.from_geographic(self._source.datum, self._target, latitude, longitude)
        beyond_shift = datums.outside_area(self._source.datum, self._target.datum, latitude, longitude)
        beyond_zone = ~self._target.in_zone(moved.latitude, moved.longitude, moved.zone, ZONE_MARGIN)
        for tally, outside in ((self._outside_shift, beyond_shift), (self._outside_zone, beyond_zone)):
            points = np.flatnonzero(outside & np.isfinite(moved.north))
            rows = points if owner is None else np.unique(owner[points])
            tally.add(rows, label)
        return moved

    def finish(self) -> None:
        """Warn of the rows that were outside the target's zone, or outside the datum shift's area of use."""
        if self._outside_zone.count:
            self._log.warn(
                "These features lie outside their zone of the target system {system}, where the scale error grows: "
                "{rows}.",
                system=self._target.title,
                rows=self._outside_zone,
            )
        if self._outside_shift.count:
            self._log.warn(
                "These features lie outside the datum shift's area of use, so their positions may be metres off: "
                "{rows}.",
                rows=self._outside_shift,
            )
