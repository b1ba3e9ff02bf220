"""Every use of pyproj: running pipelines, measuring geodesics, and taking a CRS apart. No other module may import it.

pyproj 3.7 ties its context to the thread that uses it, and crashes when Qt reuses a thread whose Python state is
gone (https://github.com/pyproj4/pyproj/issues/1509). Processing's background tasks are such threads. So every pyproj
object is imported, made, used and dropped on one thread that Python owns, and only plain values leave it.

Each function that needs pyproj raises `GeodesyError` if it is missing, or if PROJ rejects a definition.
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
    """What a CRS definition says, in plain values."""

    name: str
    datum_name: str
    ellipsoid: Ellipsoid
    geographic_wkt: str
    """The geographic CRS on which the definition is based, with any datum shift that the definition carries."""
    projected_wkt: str
    """The projected CRS, without any datum shift. Empty for a geographic CRS."""
    method: str
    """The name of the projection's method. Empty for a geographic CRS."""
    parameters: dict[str, float]
    """The projection's parameters by their EPSG codes, in degrees, metres or ratios."""
    unit: float
    """Metres in one unit of the plane coordinates; 1.0 for a geographic CRS."""
    towgs84: tuple[float, ...]
    """The numbers of the definition's own `+towgs84` shift. Empty if it has none."""


class Operation(NamedTuple):
    """A datum transformation that PROJ chose."""

    name: str
    accuracy: float
    """Metres; negative when unknown."""
    pipeline: str
    """The PROJ pipeline, which takes and gives longitude before latitude."""
    area: Area | None
    """The area of use, or None if it states none."""


def _result_or_problem(function: Callable[..., Any], arguments: tuple[Any, ...]) -> tuple[Any, str]:
    """Call `function`, and return the pair (its result, ""), or if it fails the pair (None, the error's message).

    An exception would carry pyproj objects to the calling thread in its traceback, so only its text is handed over.
    """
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
    """Make `function` run on pyproj's thread while its caller waits. It then takes positional arguments only."""

    @wraps(function)
    def call(*arguments: Any) -> Any:
        global _executor
        with _lock:
            if _executor is None:
                _executor = ThreadPoolExecutor(max_workers=1, thread_name_prefix="korea-geodesy-proj")
            future = _executor.submit(_result_or_problem, function, arguments)
        result, problem = future.result()
        if problem:
            raise GeodesyError(problem)
        return result

    return cast(_Function, call)


def shutdown() -> None:
    """Drop pyproj's objects and end its thread. The next use of this module starts another."""
    global _executor
    with _lock:
        if _executor is not None:
            _executor.submit(_transformer.cache_clear)
            _executor.shutdown()
            _executor = None


@lru_cache(maxsize=32)
def _transformer(definition: str) -> Any:
    """Return pyproj's transformer for a pipeline, or for the projection of a WKT2 CRS. Call it on pyproj's thread."""
    from pyproj import CRS, Transformer

    if not definition.startswith("PROJCRS"):
        return Transformer.from_pipeline(definition)
    crs = CRS(definition)
    return Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)


def _pyproj_input(axes: list[Array]) -> list[Any]:
    """Return the arrays, with each one-element array turned into a list.

    pyproj would convert such an array to a scalar, and numpy deprecates that conversion.
    """
    return [axis.tolist() if axis.size == 1 else axis for axis in axes]


@_on_proj_thread
def _transform_flat_arrays(definition: str, direction: str, axes: list[Array]) -> list[Array]:
    transformed = _transformer(definition).transform(*_pyproj_input(axes), direction=direction)
    return [np.asarray(axis, dtype=float) for axis in transformed]


def transform(definition: str, *coordinates: ArrayLike, inverse: bool = False) -> list[Array]:
    """Run a PROJ pipeline, or the projection of a WKT2 CRS, and return an array for each coordinate given.

    `coordinates` are in PROJ's order: east or longitude, north or latitude, and perhaps height. They are broadcast to
    one shape, which the results keep. A point that PROJ cannot transform gives NaN.
    """
    axes = floats(*coordinates)
    shape = axes[0].shape
    direction = "INVERSE" if inverse else "FORWARD"
    transformed = _transform_flat_arrays(definition, direction, [axis.flatten() for axis in axes])
    return [np.where(np.isfinite(axis), axis, np.nan).reshape(shape) for axis in transformed]


@_on_proj_thread
def _geodesic_of_flat_arrays(ellipsoid: Ellipsoid, ends: list[Array]) -> tuple[Array, Array]:
    from pyproj import Geod

    from_lon, from_lat, to_lon, to_lat = _pyproj_input(ends)
    geod = Geod(a=ellipsoid.semimajor_axis, f=ellipsoid.flattening)
    azimuth, _, length = geod.inv(from_lon, from_lat, to_lon, to_lat)
    return np.asarray(length), np.asarray(azimuth)


def geodesic(
    ellipsoid: Ellipsoid, from_lat: ArrayLike, from_lon: ArrayLike, to_lat: ArrayLike, to_lon: ArrayLike
) -> tuple[Array, Array]:
    """Return the length of each geodesic in metres, and its azimuth at the start in degrees from 0 to 360."""
    ends = floats(from_lon, from_lat, to_lon, to_lat)
    shape = ends[0].shape
    length, azimuth = _geodesic_of_flat_arrays(ellipsoid, [axis.flatten() for axis in ends])
    return length.reshape(shape), azimuth.reshape(shape) % 360


def _horizontal_part(crs: Any) -> tuple[Any, Any]:
    """Return two things: the plain horizontal CRS inside `crs`, and the bound CRS around it (None if there is none).

    A compound CRS wraps another CRS to add heights. A bound CRS wraps one to add a datum shift, such as `+towgs84`.
    """
    bound = None
    while crs.is_bound or crs.is_compound:
        if crs.is_bound:
            bound = crs
            crs = crs.source_crs
        else:
            crs = crs.sub_crs_list[0]
    return crs, bound


def _is_in_greenwich_degrees(geodetic_crs: Any) -> bool:
    if geodetic_crs is None or not geodetic_crs.is_geographic or geodetic_crs.prime_meridian.longitude:
        return False
    radians_per_unit = geodetic_crs.axis_info[0].unit_conversion_factor
    return bool(np.isclose(radians_per_unit, np.radians(1)))


def _projection_parameters(projection: Any) -> dict[str, float]:
    """Return the parameters of pyproj's projection by their EPSG codes, in degrees, metres or ratios."""
    parameters = {}
    for parameter in projection.params:
        value = parameter.value * parameter.unit_conversion_factor
        if parameter.unit_category == "angular":
            value = np.degrees(value)
        parameters[parameter.code] = float(value)
    return parameters


@_on_proj_thread
def describe(definition: str) -> Description:
    """Take apart a CRS that is given as WKT, a PROJ string or a code. A vertical part is ignored.

    Raises `GeodesyError` unless it is a plane or geographic CRS whose datum counts degrees from Greenwich.
    """
    from pyproj import CRS
    from pyproj.crs.crs import BoundCRS

    crs, bound = _horizontal_part(CRS(definition))
    base = crs.geodetic_crs
    if not _is_in_greenwich_degrees(base):
        raise refusal(
            "{name} cannot be used. Choose a plane or geographic system whose longitudes are measured in degrees from "
            "Greenwich.",
            name=crs.name,
        )
    base_with_shift = base
    towgs84 = ()
    if bound:
        base_with_shift = BoundCRS(base, bound.target_crs, bound.coordinate_operation)
        towgs84 = tuple(bound.coordinate_operation.towgs84)
    ellipsoid = Ellipsoid(
        name=base.ellipsoid.name,
        semimajor_axis=base.ellipsoid.semi_major_metre,
        inverse_flattening=base.ellipsoid.inverse_flattening or np.inf,  # PROJ gives zero for a sphere
    )
    projection = crs.coordinate_operation if crs.is_projected else None
    return Description(
        name=crs.name,
        datum_name=base.datum.name,
        ellipsoid=ellipsoid,
        geographic_wkt=base_with_shift.to_wkt(),
        projected_wkt=crs.to_wkt() if projection else "",
        method=projection.method_name if projection else "",
        parameters=_projection_parameters(projection) if projection else {},
        unit=crs.axis_info[0].unit_conversion_factor if projection else 1.0,
        towgs84=towgs84,
    )


def _operation_of(transformer: Any) -> Operation:
    """Return pyproj's transformer as plain values. The name leaves out the steps that only swap axes."""
    step_names = [name for name in transformer.description.split(" + ") if "axis order" not in name]
    return Operation(
        name=" + ".join(step_names),
        accuracy=transformer.accuracy,
        pipeline=transformer.definition,
        area=Area(*transformer.area_of_use.bounds) if transformer.area_of_use else None,
    )


def _accuracy_or_infinity(operation: Operation) -> float:
    return operation.accuracy if operation.accuracy >= 0 else np.inf


@_on_proj_thread
def best_operation(source: str, target: str, latitude: float, longitude: float) -> Operation | None:
    """Return the most accurate operation between two geographic CRSs, among those that are meant for a given place.

    If no operation's area of use holds the place, return the first operation that PROJ lists. A "ballpark" operation,
    which leaves out the datum shift, never counts; the result is None if PROJ has only such operations.
    """
    from pyproj.transformer import TransformerGroup

    operations = [
        _operation_of(transformer)
        for transformer in TransformerGroup(source, target, always_xy=True).transformers
        if "ballpark" not in transformer.description.lower()
    ]
    if not operations:
        return None
    local = [operation for operation in operations if operation.area and operation.area.contains(latitude, longitude)]
    return min(local, key=_accuracy_or_infinity, default=operations[0])


@_on_proj_thread
def pipeline_of(definition: str) -> str:
    """Return the projection of a WKT2 CRS as a pipeline that takes longitude and latitude in degrees."""
    return str(_transformer(definition).definition)
