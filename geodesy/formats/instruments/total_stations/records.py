"""What every total station's file is read into. Angles are degrees and lengths metres; NaN is a value not recorded."""

from __future__ import annotations

from enum import Enum
from typing import NamedTuple

NOT_RECORDED = float("nan")


class Measurement(NamedTuple):
    """One pointing of the telescope at a target."""

    line_number: int
    target: str
    direction: float
    """The reading of the horizontal circle, clockwise, in the face in which it was taken."""
    zenith: float = NOT_RECORDED
    """The zenith angle. It is over 180° in face right."""
    slope: float = NOT_RECORDED
    """The slope distance, with the prism constant and the atmospheric correction applied."""
    horizontal: float = NOT_RECORDED
    """The horizontal distance, if the file has no slope distance and nothing to compute one from."""
    instrument_height: float = NOT_RECORDED
    target_height: float = NOT_RECORDED
    code: str = ""

    @property
    def is_face_right(self) -> bool:
        """Whether the zenith angle shows that the telescope was reversed."""
        return self.zenith > 180


class MeasuredSet(NamedTuple):
    """Measurements from one station that share one zero of the horizontal circle."""

    station: str
    measurements: list[Measurement]
    orientation: float = NOT_RECORDED
    """The bearing of the circle's zero, as the instrument had it."""


class PointKind(Enum):
    """How a file came by a point's coordinates. The value is what a table calls it."""

    ENTERED = "entered"
    """They were keyed in or uploaded, as those of known points are."""
    STATION = "station"
    """They were recorded when the point was occupied, and are often the instrument's own rough values."""
    COMPUTED = "computed"
    """The instrument computed them from a measurement."""


class StoredPoint(NamedTuple):
    """A point to which the file gives coordinates."""

    line_number: int
    name: str
    north: float
    east: float
    height: float
    kind: PointKind
    code: str = ""

    @property
    def place(self) -> complex:
        """North + i·east."""
        return complex(self.north, self.east)


class StationFile(NamedTuple):
    """All that a total station's file holds."""

    title: str
    """The file's name."""
    format: str
    sets: list[MeasuredSet]
    """In the order of the work. None is empty."""
    points: list[StoredPoint]
    warnings: list[str]
    """What was not understood or had to be assumed, in the user's language."""

    @property
    def measurements(self) -> list[Measurement]:
        """The measurements of all the sets."""
        return [measurement for measured in self.sets for measurement in measured.measurements]
