"""Collecting the records of a total station's file, in their order, into sets of measurements and points.

Each format's reader turns its records into calls of one `FileBuilder`. A set-up is all that follows one record of a
station or a backsight.
"""

from __future__ import annotations

import cmath
import math
from pathlib import Path

from ....messages import excerpt, listing, tr
from . import polar
from .records import NOT_RECORDED, Measurement, PointKind, StationFile, StoredPoint
from .reused_names import number_reused_shots
from .set_ups import Backsight, SetUp, measured_sets


class FileBuilder:
    """The state of a file that is being read. The two heights, in metres, hold until the reader changes them."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.instrument_height = NOT_RECORDED
        self.target_height = NOT_RECORDED
        self.set_ups: list[SetUp] = []
        self._points: list[StoredPoint] = []
        self._warnings: list[str] = []
        self._unread_lines: dict[str, list[int]] = {}

    def warn(self, text: str) -> None:
        """Add a warning, which is already translated. The file's name is put before it."""
        self._warnings.append(f"{self.path.name}: {text}")

    def warn_of_assumed_units(self) -> None:
        """Warn that a file which has no record of its units was read in the usual ones."""
        self.warn(tr("it does not state its units, so metres and DDD.MMSS are assumed."))

    def pass_over(self, line_number: int, kind: str) -> None:
        """Note a record that is not understood. `kind` is its type, as the file writes it."""
        self._unread_lines.setdefault(excerpt(kind, most=24), []).append(line_number)

    def occupy(self, line_number: int, name: str, orientation: float = NOT_RECORDED) -> None:
        """Start a set-up. `name` may be empty. `orientation` is the bearing of the circle's zero, if the file says."""
        self.set_ups.append(SetUp(line_number=line_number, station=name, orientation=orientation))

    @property
    def set_up(self) -> SetUp:
        """The current set-up. If the file has named no station so far, one without a name is started."""
        if not self.set_ups:
            self.occupy(0, "")
        return self.set_ups[-1]

    def place_station(self, line_number: int, north: float, east: float, height: float, code: str = "") -> None:
        """Give the current station the coordinates that are recorded with it. NaN stands for none."""
        if math.isfinite(north + east):
            name = self.set_up.station
            self.set_up.position = StoredPoint(line_number, name, north, east, height, PointKind.STATION, code)

    def orient(self, line_number: int, backsight: str, azimuth: float, circle: float) -> None:
        """Record the backsight, its azimuth, and what the circle read on it. Each may be empty or NaN."""
        earlier = self.set_up
        if earlier.measurements:
            self.occupy(line_number, earlier.station)
            self.set_up.position = earlier.position
        self.set_up.backsight = Backsight(line_number=line_number, name=backsight, azimuth=azimuth, circle=circle)
        self.set_up.orientation = (azimuth - circle) % 360

    def measure(self, measurement: Measurement, height_difference: float = NOT_RECORDED) -> None:
        """Add a measurement to the current set-up, at the current heights of instrument and target.

        `height_difference`, from the instrument to the prism, may stand in for a zenith angle.
        """
        complete = measurement._replace(
            # Instruments write zero for no distance.
            slope=measurement.slope or NOT_RECORDED,
            horizontal=measurement.horizontal or NOT_RECORDED,
            instrument_height=self.instrument_height,
            target_height=self.target_height,
        )
        self.set_up.measurements.append(polar.with_vertical_part(complete, height_difference))

    def place_target(self, line_number: int, north: float, east: float, height: float) -> None:
        """Give the latest measurement's target the coordinates that the instrument computed. NaN stands for none."""
        if math.isfinite(north + east):
            latest = self.set_up.measurements[-1]
            point = StoredPoint(line_number, latest.target, north, east, height, PointKind.COMPUTED, latest.code)
            self.set_up.computed[len(self.set_up.measurements) - 1] = point

    def store(self, point: StoredPoint) -> None:
        """Add a point that has a record of its own, unless it has neither a position nor a height."""
        if math.isfinite(point.north + point.east) or math.isfinite(point.height):
            self._points.append(point)

    def _has_swapped_axes(self) -> bool:
        """Return whether the recorded azimuths fit the coordinates only when north and east are exchanged."""
        places = {point.name: point.place for point in self._points}
        fits_as_read = []
        fits_swapped = []
        for set_up in self.set_ups:
            if set_up.backsight is None or set_up.backsight.name not in places:
                continue
            station = set_up.position.place if set_up.position else places.get(set_up.station, cmath.nan)
            azimuth = math.degrees(cmath.phase(places[set_up.backsight.name] - station))
            fits_as_read.append(polar.turn(azimuth - set_up.backsight.azimuth) < polar.SAME_ANGLE)
            fits_swapped.append(polar.turn(90 - azimuth - set_up.backsight.azimuth) < polar.SAME_ANGLE)
        # An azimuth of zero is what an instrument records when none was set, so it proves nothing.
        has_azimuth = any(set_up.backsight and set_up.backsight.azimuth > 0 for set_up in self.set_ups)
        return has_azimuth and any(fits_swapped) and not any(fits_as_read)

    def _warn_of_unread_records(self) -> None:
        if not self._unread_lines:
            return
        kinds = [
            tr("“{kind}” ×{count} (first at line {line})", kind=kind, count=len(lines), line=lines[0])
            for kind, lines in self._unread_lines.items()
        ]
        text = tr(
            "{count} records are not understood, and are left out: {kinds}. If one holds an offset or a correction, "
            "it is not applied.",
            count=sum(map(len, self._unread_lines.values())),
            kinds=listing(kinds, most=20),
        )
        self.warn(text)

    def finish(self, format_name: str) -> StationFile:
        """Return all that has been collected."""
        self._warn_of_unread_records()
        has_swapped_axes = self._has_swapped_axes()
        sets, points_of_set_ups = measured_sets(self.path, self.set_ups, self.warn)
        points = self._points + points_of_set_ups
        if has_swapped_axes:
            self.warn(tr("its azimuths fit its coordinates only with north and east exchanged, so they are exchanged."))
            points = [point._replace(north=point.east, east=point.north) for point in points]
        as_named = StationFile(
            title=self.path.name, format=format_name, sets=sets, points=points, warnings=self._warnings
        )
        (file,) = number_reused_shots([as_named])
        return file._replace(points=_without_repeats(file.points))


def _without_repeats(points: list[StoredPoint]) -> list[StoredPoint]:
    """Return the points in the order of the file, with the first record of each name and every new entry of it.

    A point that was entered with a height of zero takes the height that it has when it is occupied later.
    """
    kept: list[StoredPoint] = []
    latest_index: dict[str, int] = {}
    for point in sorted(points, key=lambda point: point.line_number):
        index = latest_index.get(point.name)
        if index is None or (point.kind == PointKind.ENTERED and _differ(point, kept[index])):
            latest_index[point.name] = len(kept)
            kept.append(point)
        elif point.kind == PointKind.ENTERED:
            kept[index] = kept[index]._replace(kind=PointKind.ENTERED)
        elif point.kind == PointKind.STATION and kept[index].height == 0:
            kept[index] = kept[index]._replace(height=point.height)
    return kept


def _differ(first: StoredPoint, second: StoredPoint) -> bool:
    """Return whether two records give a point different coordinates or heights."""
    differences = (first.north - second.north, first.east - second.east, first.height - second.height)
    return any(abs(difference) > 0 for difference in differences)
