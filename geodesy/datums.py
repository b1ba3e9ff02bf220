"""Korea's datums and the shifts between them.

    Tokyo 1892 (the 1910s longitudes) to Korean 1985   add 10.405″ to the longitude, about 260 m; exact
    Korean 1985 to KGD2002                             the national shift, about 360 m; good to about 1 m
    KGD2002 to WGS 84                                  taken as equal; good to about 1 m

Tokyo 1892 and Korean 1985 are on the Bessel ellipsoid. Any datum other than these four is called foreign.

PROJ runs every shift. Between these four datums the operation is the one above, and for a foreign datum PROJ chooses.
"""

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

SHIFT_AREA = Area(west=124.53, south=33.14, east=131.01, north=38.64)
"""The area of use of the national shift, EPSG:5189. It leaves out Dokdo and Marado."""

# The latitude and longitude for which PROJ is asked to choose the shift of a foreign datum.
_MIDDLE_OF_KOREA = (36.5, 127.8)


class Datum(NamedTuple):
    """A geodetic datum. `definition` is its geographic CRS, as an EPSG code or WKT. `name` is not yet translated."""

    definition: str
    name: str
    ellipsoid: ellipsoids.Ellipsoid

    @property
    def title(self) -> str:
        """The datum's name in the user's language."""
        return tr(self.name)

    @property
    def is_geocentric(self) -> bool:
        """Whether its ellipsoidal heights are, within a metre or two, those that GNSS gives.

        This is judged by the ellipsoid alone, which must have the size of GRS80 and must not be a sphere.
        """
        has_axis_of_grs80 = abs(self.ellipsoid.semimajor_axis - ellipsoids.GRS80.semimajor_axis) < 1  # metre
        return has_axis_of_grs80 and self.ellipsoid.flattening > 0


TOKYO_1892 = Datum("EPSG:5132", mark("Bessel, 1910s longitudes"), ellipsoids.BESSEL)
KOREAN_1985 = Datum("EPSG:4162", mark("Bessel, Korean 1985"), ellipsoids.BESSEL)
KGD2002 = Datum("EPSG:4737", mark("KGD2002"), ellipsoids.GRS80)
WGS84 = Datum("EPSG:4326", mark("WGS 84"), ellipsoids.WGS84)
BESSEL_DATUMS = (TOKYO_1892, KOREAN_1985)

_NATIONAL_SCALE_PPM = 6.342

# The parameters of EPSG:5189, and of EPSG:5191 to WGS 84. They are written out because EPSG's own operation is
# two-dimensional and would leave heights unshifted.
_NATIONAL_SHIFT = (
    "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step +proj=cart +ellps=bessel"
    " +step +proj=molobadekas +x=-145.907 +y=505.034 +z=685.756 +rx=-1.162 +ry=2.347 +rz=1.592"
    f" +s={_NATIONAL_SCALE_PPM} +px=-3159521.31 +py=4068151.32 +pz=3748113.85 +convention=coordinate_frame"
    " +step +inv +proj=cart +ellps={ellipsoid} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
)
_NATIONAL_ACCURACY = 1.0  # metres


class Step(NamedTuple):
    """One step of the shift from one datum to another."""

    source: Datum
    target: Datum
    method: str
    """The name of the method, untranslated."""
    accuracy: float
    """Metres: zero for an exact step, and negative when unknown."""
    pipeline: str
    """The PROJ pipeline, which takes and gives longitude and latitude in degrees."""
    area: Area | None = None
    """The area of use, or None if the step states none."""
    inverse: bool = False
    """Whether the pipeline has to run backwards to lead from `source` to `target`."""

    def describe(self) -> str:
        """Return a translated sentence that names the datums, the method and its accuracy."""
        if self.accuracy > 0:
            accuracy = tr("good to about {metres:g} m", metres=self.accuracy)
        elif self.accuracy == 0:
            accuracy = tr("exact")
        else:
            accuracy = tr("accuracy unknown")
        return tr(
            "Datum shift from {source} to {target} by {method}: {accuracy}.",
            source=self.source.title,
            target=self.target.title,
            method=tr(self.method),
            accuracy=accuracy,
        )

    def reversed(self) -> Step:
        """Return the same step in the opposite direction."""
        return self._replace(source=self.target, target=self.source, inverse=not self.inverse)


def _national_step(target: Datum, method: str, proj_ellipsoid: str) -> Step:
    """Return the national shift from Korean 1985 to `target`, whose ellipsoid PROJ knows as `proj_ellipsoid`."""
    return Step(
        source=KOREAN_1985,
        target=target,
        method=method,
        accuracy=_NATIONAL_ACCURACY,
        pipeline=_NATIONAL_SHIFT.format(ellipsoid=proj_ellipsoid),
        area=SHIFT_AREA,
    )


def _steps_from_bessel(source: Datum, target: Datum) -> tuple[Step, ...]:
    """Return the steps from one of `BESSEL_DATUMS` to any other datum but Tokyo 1892."""
    if source == TOKYO_1892:
        longitude_correction = Step(
            source=source,
            target=KOREAN_1985,
            method=mark("the 10.405″ longitude correction"),
            accuracy=0.0,
            pipeline=f"+proj=affine +xoff={OLD_LONGITUDE_OFFSET!r}",
        )
        return (longitude_correction, *steps(KOREAN_1985, target))
    if target == KGD2002:
        return (_national_step(KGD2002, "Molodensky-Badekas, EPSG:5189", "GRS80"),)
    to_wgs84 = _national_step(WGS84, "Molodensky-Badekas, EPSG:5189 = EPSG:5191", "WGS84")
    return (to_wgs84, *steps(WGS84, target))


@lru_cache(maxsize=64)
def steps(source: Datum, target: Datum) -> tuple[Step, ...]:
    """Return the steps that lead from one datum to another, in order. There are none between a datum and itself.

    For a foreign datum PROJ chooses the operation, by way of WGS 84 if it knows no direct one.
    Raises `GeodesyError` if PROJ knows no such operation either.
    """
    if source == target:
        return ()
    if source in BESSEL_DATUMS and target != TOKYO_1892:
        return _steps_from_bessel(source, target)
    if target in BESSEL_DATUMS:
        way_back = _steps_from_bessel(target, source)
        return tuple(step.reversed() for step in reversed(way_back))
    if {source, target} == {KGD2002, WGS84}:
        no_shift = Step(source, target, method=mark("taking the two as equal"), accuracy=1.0, pipeline="+proj=noop")
        return (no_shift,)
    operation = proj.best_operation(source.definition, target.definition, *_MIDDLE_OF_KOREA)
    if operation is not None:
        chosen_by_proj = Step(
            source=source,
            target=target,
            method=operation.name,
            accuracy=operation.accuracy,
            pipeline=operation.pipeline,
            area=operation.area,
        )
        return (chosen_by_proj,)
    if WGS84 not in (source, target):
        return steps(source, WGS84) + steps(WGS84, target)
    raise refusal(
        "No datum shift is known between {source} and {target}, and leaving it out could put points hundreds of "
        "metres off. Choose a system from the list, or a CRS that names its datum.",
        source=source.title,
        target=target.title,
    )


def shift(source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
    """Return the latitude and longitude on `target` of positions on `source`, all in degrees.

    Every point is taken to be at height zero, as PROJ and QGIS take it. So a national shift there and back misses by
    5 mm; `unshift` does not. A point that PROJ cannot shift gives NaN. Raises `GeodesyError` if no shift is known.
    """
    lat, lon = floats(latitude, longitude)
    for step in steps(source, target):
        lon, lat = proj.transform(step.pipeline, lon, lat, inverse=step.inverse)
    return lat, lon


def unshift(source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike) -> tuple[Array, Array]:
    """Return the positions on `source` that `shift(source, target, ...)` takes to the given ones on `target`.

    `shift(target, source, ...)` would miss those positions by 5 mm across the national shift. One more round trip
    measures that miss, which is then subtracted.
    """
    lat, lon = shift(target, source, latitude, longitude)
    lat_on_target, lon_on_target = shift(source, target, lat, lon)
    round_trip_lat, round_trip_lon = shift(target, source, lat_on_target, lon_on_target)
    return 2 * lat - round_trip_lat, 2 * lon - round_trip_lon


def shift_3d(
    source: Datum, target: Datum, latitude: ArrayLike, longitude: ArrayLike, height: ArrayLike
) -> tuple[Array, Array, Array]:
    """Return the latitude, longitude and ellipsoidal height on `target` of points on `source`, in degrees and metres.

    Raises `GeodesyError` if no shift is known, or if one of its steps would leave heights unshifted.
    """
    lat, lon, up = floats(latitude, longitude, height)
    for step in steps(source, target):
        # A "push" step saves the height so as to restore it unchanged, and a "gridshift" step moves positions only.
        if "push" in step.pipeline or "gridshift" in step.pipeline:
            raise refusal(
                "The datum shift from {source} to {target} cannot convert ellipsoidal heights. Give all inputs on the "
                "same datum.",
                source=step.source.title,
                target=step.target.title,
            )
        lon, lat, up = proj.transform(step.pipeline, lon, lat, up, inverse=step.inverse)
    return lat, lon, up


def length_scale(datum: Datum) -> float:
    """Return the factor by which to multiply a true length, so that it agrees with coordinates on a datum.

    The national shift enlarges lengths by 6.3 ppm on the way to KGD2002. So the factor is 6.3 ppm less than 1 on the
    two Bessel datums. It is 1 on any other datum.
    """
    if datum in BESSEL_DATUMS:
        return 1 / (1 + _NATIONAL_SCALE_PPM / 1e6)
    return 1.0


def outside_area(source: Datum, target: Datum, latitude: Array, longitude: Array) -> Array:
    """Return a mask of the points that lie outside the area of use of any step between two datums."""
    outside = np.zeros(np.shape(latitude), dtype=bool)
    for step in steps(source, target):
        if step.area:
            outside |= ~step.area.contains(latitude, longitude)
    return outside
