"""The one door to pyproj.

pyproj 3.7 ties its context to the thread that uses it, and crashes when Qt reuses a thread whose Python state is
gone (https://github.com/pyproj4/pyproj/issues/1509). Processing's background tasks are such threads. So every pyproj
object is imported, made, used and dropped on one thread that Python owns, and only plain values leave it.
"""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache, wraps
from typing import Any, NamedTuple, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from .areas import Area
from .ellipsoids import Ellipsoid
from .messages import GeodesyError, excerpt, refusal, tr
from .numerics.arrays import Array, floats

_Function = TypeVar("_Function", bound=Callable[..., Any])
_lock = threading.Lock()
_executor: ThreadPoolExecutor | None = None


class Description(NamedTuple):
    """What a CRS definition says. `parameters` maps EPSG parameter codes to degrees, metres or ratios."""

    name: str
    datum_name: str
    ellipsoid: Ellipsoid
    geographic_wkt: str
    projected_wkt: str
    method: str
    parameters: dict[str, float]
    unit: float
    towgs84: tuple[float, ...]


class Operation(NamedTuple):
    """A datum transformation that PROJ chose. `accuracy` is in metres, negative when unknown."""

    name: str
    accuracy: float
    pipeline: str
    area: Area | None


def _guarded(function: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, str]:
    """An exception would carry pyproj objects to the calling thread in its traceback, so return only its text."""
    try:
        from pyproj.exceptions import ProjError
    except ImportError:
        return None, tr("The Python package pyproj is missing. Install it for the Python that QGIS uses.")
    try:
        return function(*arguments), ""
    except GeodesyError as error:
        return None, str(error)
    except ProjError as error:
        return None, tr("PROJ cannot use this coordinate system: {error}. Choose another.", error=excerpt(error, 200))


def _on_proj_thread(function: _Function) -> _Function:
    @wraps(function)
    def call(*arguments: Any) -> Any:
        global _executor
        with _lock:
            _executor = _executor or ThreadPoolExecutor(1, "korea-geodesy-proj")
            future = _executor.submit(_guarded, function, arguments)
        result, problem = future.result()
        if problem:
            raise GeodesyError(problem)
        return result

    return cast(_Function, call)


def shutdown() -> None:
    """Drop pyproj's objects and end its thread. The next call starts another."""
    global _executor
    with _lock:
        if _executor is not None:
            _executor.submit(_transformer.cache_clear)
            _executor.shutdown()
            _executor = None


@lru_cache(maxsize=32)
def _transformer(definition: str) -> Any:
    from pyproj import CRS, Transformer

    if not definition.startswith("PROJCRS"):
        return Transformer.from_pipeline(definition)
    crs = CRS(definition)
    return Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)


@_on_proj_thread
def _transform(definition: str, direction: str, coordinates: list[Array]) -> list[Array]:
    # pyproj would take an array of one element for a scalar, which numpy deprecates.
    given = [axis.tolist() if axis.size == 1 else axis for axis in coordinates]
    return [np.asarray(axis, dtype=float) for axis in _transformer(definition).transform(*given, direction=direction)]


def transform(definition: str, *coordinates: ArrayLike, inverse: bool = False) -> list[Array]:
    """Run a PROJ pipeline, or the projection of a WKT2 CRS, on x, y and perhaps z. Failed points give NaN."""
    axes = floats(*coordinates)
    moved = _transform(definition, "INVERSE" if inverse else "FORWARD", [axis.flatten() for axis in axes])
    return [np.where(np.isfinite(axis), axis, np.nan).reshape(axes[0].shape) for axis in moved]


@_on_proj_thread
def _geodesic(ellipsoid: Ellipsoid, ends: list[Array]) -> tuple[Array, Array]:
    from pyproj import Geod

    given = [axis.tolist() if axis.size == 1 else axis for axis in ends]
    azimuth, _, length = Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening).inv(
        given[0], given[1], given[2], given[3]
    )
    return np.asarray(length), np.asarray(azimuth)


def geodesic(
    ellipsoid: Ellipsoid, from_lat: ArrayLike, from_lon: ArrayLike, to_lat: ArrayLike, to_lon: ArrayLike
) -> tuple[Array, Array]:
    """Length in metres and starting azimuth in degrees, 0 to 360."""
    ends = floats(from_lon, from_lat, to_lon, to_lat)
    length, azimuth = _geodesic(ellipsoid, [axis.flatten() for axis in ends])
    return length.reshape(ends[0].shape), azimuth.reshape(ends[0].shape) % 360


@_on_proj_thread
def describe(definition: str) -> Description:
    """Take apart a CRS given as WKT, a PROJ string or a code."""
    from pyproj import CRS
    from pyproj.crs.crs import BoundCRS

    crs: Any = CRS(definition)
    bound = None
    while crs.is_bound or crs.is_compound:
        bound, crs = (crs, crs.source_crs) if crs.is_bound else (bound, crs.sub_crs_list[0])
    base = crs.geodetic_crs
    if (
        base is None
        or not base.is_geographic
        or base.prime_meridian.longitude
        or not np.isclose(base.axis_info[0].unit_conversion_factor, np.radians(1))
    ):
        raise refusal(
            "{name} is not a plane or geographic system on Greenwich degrees. Choose one that is.", name=crs.name
        )
    conversion = crs.coordinate_operation if crs.is_projected else None
    parameters = {}
    for parameter in conversion.params if conversion else ():
        value = parameter.value * parameter.unit_conversion_factor
        parameters[parameter.code] = float(np.degrees(value) if parameter.unit_category == "angular" else value)
    shape = base.ellipsoid
    return Description(
        crs.name,
        base.datum.name,
        Ellipsoid(shape.name, shape.semi_major_metre, shape.inverse_flattening or np.inf),
        (BoundCRS(base, bound.target_crs, bound.coordinate_operation) if bound else base).to_wkt(),
        crs.to_wkt() if conversion else "",
        conversion.method_name if conversion else "",
        parameters,
        crs.axis_info[0].unit_conversion_factor if conversion else 1.0,
        tuple(bound.coordinate_operation.towgs84) if bound else (),
    )


@_on_proj_thread
def best_operation(source: str, target: str, latitude: float, longitude: float) -> Operation | None:
    """The most accurate operation between two geographic CRSs at a place, else PROJ's first. Never a ballpark guess."""
    from pyproj.transformer import TransformerGroup

    found = [
        Operation(
            " + ".join(part for part in one.description.split(" + ") if "axis order" not in part),
            one.accuracy,
            one.definition,
            Area(*one.area_of_use.bounds) if one.area_of_use else None,
        )
        for one in TransformerGroup(source, target, always_xy=True).transformers
        if "ballpark" not in one.description.lower()
    ]
    local = [one for one in found if one.area and one.area.contains(latitude, longitude)]
    return min(local or found[:1], key=lambda one: one.accuracy if one.accuracy >= 0 else np.inf, default=None)


@_on_proj_thread
def pipeline_of(definition: str) -> str:
    """The projection of a WKT2 CRS as a pipeline from longitude and latitude in degrees."""
    return str(_transformer(definition).definition)
