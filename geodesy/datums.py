"""Korea's datums and the shifts between them. Shifts run in PROJ, pinned to the national transformation."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import ellipsoids, proj
from .areas import Area
from .messages import mark, refusal, tr
from .numerics.arrays import Array, floats

OLD_LONGITUDE_OFFSET = 10.405 / 3600
"""Degrees by which the longitudes of the 1910s survey fall short of Korean 1985."""

SHIFT_AREA = Area(124.53, 33.14, 131.01, 38.64)
"""The area of use of EPSG:5189. It leaves out Dokdo and Marado."""

_MIDDLE_OF_KOREA = (36.5, 127.8)


class Datum(NamedTuple):
    """A geodetic datum. `definition` is its geographic CRS, as an EPSG code or WKT."""

    definition: str
    name: str
    ellipsoid: ellipsoids.Ellipsoid

    @property
    def title(self) -> str:
        return tr(self.name)

    @property
    def is_geocentric(self) -> bool:
        """Whether its ellipsoidal heights are, within a metre or two, those that GNSS gives."""
        return (
            abs(self.ellipsoid.semimajor_axis - ellipsoids.GRS80.semimajor_axis) < 1 and self.ellipsoid.flattening > 0
        )


TOKYO_1892 = Datum("EPSG:5132", mark("Bessel, 1910s longitudes"), ellipsoids.BESSEL)
KOREAN_1985 = Datum("EPSG:4162", mark("Bessel, Korean 1985"), ellipsoids.BESSEL)
KGD2002 = Datum("EPSG:4737", mark("KGD2002"), ellipsoids.GRS80)
WGS84 = Datum("EPSG:4326", mark("WGS 84"), ellipsoids.WGS84)
BESSEL_DATUMS = (TOKYO_1892, KOREAN_1985)

_NATIONAL_SCALE = 6.342  # ppm

# The parameters of EPSG:5189, and of EPSG:5191 to WGS 84. They are written out because EPSG's own operation is
# two-dimensional and would leave heights unshifted.
_NATIONAL_SHIFT = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=bessel"
    f" +step +proj=molobadekas +x=-145.907 +y=505.034 +z=685.756 +rx=-1.162 +ry=2.347 +rz=1.592 +s={_NATIONAL_SCALE}"
    " +px=-3159521.31 +py=4068151.32 +pz=3748113.85 +convention=coordinate_frame"
    " +step +inv +proj=cart +ellps={ellipsoid} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
)


class Step(NamedTuple):
    """One step of a shift. `accuracy` is in metres: zero for an exact step, negative when unknown."""

    source: Datum
    target: Datum
    method: str
    accuracy: float
    pipeline: str
    area: Area | None = None
    inverse: bool = False

    def describe(self) -> str:
        if self.accuracy > 0:
            accuracy = tr("good to about {metres:g} m", metres=self.accuracy)
        else:
            accuracy = tr("accuracy unknown") if self.accuracy else tr("exact")
        return tr(
            "Datum shift from {source} to {target} by {method}: {accuracy}.",
            source=self.source.title,
            target=self.target.title,
            method=tr(self.method),
            accuracy=accuracy,
        )

    def reversed(self) -> Step:
        return self._replace(source=self.target, target=self.source, inverse=not self.inverse)


def _from_bessel(source: Datum, target: Datum) -> tuple[Step, ...]:
    if source == TOKYO_1892:
        pipeline = f"+proj=affine +xoff={OLD_LONGITUDE_OFFSET!r}"
        offset = Step(source, KOREAN_1985, mark("the 10.405″ longitude correction"), 0.0, pipeline)
        return (offset, *steps(KOREAN_1985, target))
    if target == KGD2002:
        pipeline = _NATIONAL_SHIFT.format(ellipsoid="GRS80")
        return (Step(source, target, "Molodensky-Badekas, EPSG:5189", 1.0, pipeline, area=SHIFT_AREA),)
    pipeline = _NATIONAL_SHIFT.format(ellipsoid="WGS84")
    national = Step(source, WGS84, "Molodensky-Badekas, EPSG:5189 = EPSG:5191", 1.0, pipeline, area=SHIFT_AREA)
    return (national, *steps(WGS84, target))


@lru_cache(maxsize=64)
def steps(source: Datum, target: Datum) -> tuple[Step, ...]:
    """The steps from one datum to another. Raises where PROJ could only guess."""
    if source == target:
        return ()
    if source in BESSEL_DATUMS and target != TOKYO_1892:
        return _from_bessel(source, target)
    if target in BESSEL_DATUMS:
        return tuple(step.reversed() for step in reversed(_from_bessel(target, source)))
    if {source, target} == {KGD2002, WGS84}:
        return (Step(source, target, mark("taking the two as equal"), 1.0, "+proj=noop"),)
    operation = proj.best_operation(source.definition, target.definition, *_MIDDLE_OF_KOREA)
    if operation is not None:
        return (Step(source, target, *operation),)
    if WGS84 not in (source, target):
        return steps(source, WGS84) + steps(WGS84, target)
    raise refusal(
        "No datum shift is known between {source} and {target}, and leaving it out could put points hundreds of "
        "metres off. Choose a system from the list, or a CRS that names its datum.",
        source=source.title,
        target=target.title,
    )


def shift(source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
    """Shift positions at height zero, as PROJ and QGIS do. There and back misses by 5 mm."""
    lat, lon = floats(latitude, longitude)
    for step in steps(source, target):
        lon, lat = proj.transform(step.pipeline, lon, lat, inverse=step.inverse)
    return lat, lon


def unshift(source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
    """The positions on `source` that `shift` takes to these on `target`, without the 5 mm of a shift back."""
    lat, lon = shift(target, source, latitude, longitude)
    again = shift(target, source, *shift(source, target, lat, lon))
    return 2 * lat - again[0], 2 * lon - again[1]


def shift_3d(
    source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike
) -> tuple[Array, Array, Array]:
    """Shift positions together with their ellipsoidal heights."""
    lat, lon, up = floats(latitude, longitude, height)
    for step in steps(source, target):
        if "push" in step.pipeline or "gridshift" in step.pipeline:
            raise refusal(
                "The shift from {source} to {target} does not carry heights. Give all inputs on one datum.",
                source=step.source.title,
                target=step.target.title,
            )
        lon, lat, up = proj.transform(step.pipeline, lon, lat, up, inverse=step.inverse)
    return lat, lon, up


def length_scale(datum: Datum) -> float:
    """What a true length is multiplied by, to fit a datum's coordinates as the national shift defines them.

    It is 6.3 ppm under one on Bessel, and one on any other datum.
    """
    return 1 / (1 + _NATIONAL_SCALE / 1e6) if datum in BESSEL_DATUMS else 1.0


def outside_area(source: Datum, target: Datum, latitude: Array, longitude: Array) -> Array:
    """Which points lie outside the area of use of the shift between two datums."""
    outside = np.zeros(np.shape(latitude), dtype=bool)
    for step in steps(source, target):
        if step.area:
            outside |= ~step.area.contains(latitude, longitude)
    return outside
