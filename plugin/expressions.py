"""Functions for the field calculator. A NULL argument gives NULL."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from html import escape
from typing import Any, NamedTuple

from qgis.core import QgsExpression, QgsExpressionFunction

from .. import geodesy
from ..geodesy import catalogue
from ..geodesy.ellipsoids import ELLIPSOIDS, WGS84
from ..geodesy.formats.angles import format_angle, parse_angle
from ..geodesy.formats.numbers import parse_number
from ..geodesy.messages import mark, refusal, tr
from ..geodesy.projections import Projected
from ..geodesy.systems import Family
from ..processing.base.compat import is_null


def _degrees(value: Any, axis: str = "") -> float:
    return parse_angle(value, axis) if isinstance(value, str) else float(value)


def _meridian_arc(from_lat: Any, to_lat: Any, ellipsoid: str) -> float:
    if ellipsoid not in ELLIPSOIDS:
        raise refusal(
            "“{value}” is not a choice of {name}. Use one of: {keys}.",
            value=ellipsoid,
            name="ellipsoid",
            keys=", ".join(ELLIPSOIDS),
        )
    start = _degrees(from_lat, "lat")
    end = _degrees(to_lat, "lat")
    if max(abs(start), abs(end)) > 90:
        raise refusal("there is no such latitude and longitude.")
    return float(geodesy.meridian.arc_length(ELLIPSOIDS[ellipsoid], start, end))


def _projected(lat: Any, lon: Any, key: str) -> Projected:
    system = catalogue.find(str(key))
    latitude = _degrees(lat, "lat")
    longitude = _degrees(lon, "lon")
    return system.from_geographic(latitude, longitude, system.zone_of(latitude, longitude))


def _convert(north: Any, east: Any, source: Any, target: Any) -> list[float] | None:
    systems = [catalogue.find(str(key)) for key in (source, target)]
    for system in systems:
        if isinstance(system, Family):
            raise refusal(
                "{family} has several zones. Name one, such as {key}.", family=system.key, key=system.members[1].key
            )
    if systems[0].is_plane:
        north, east = (parse_number(value) if isinstance(value, str) else float(value) for value in (north, east))
    else:
        north = _degrees(north, "lat")
        east = _degrees(east, "lon")
    moved = geodesy.conversion.convert(systems[0], systems[1], north, east)
    return [float(moved.north), float(moved.east)] if math.isfinite(moved.north) else None


def _point_number(lat: Any, lon: Any) -> str | None:
    return geodesy.lookup.point_numbers(_degrees(lat, "lat"), _degrees(lon, "lon"))[0]


def _map_sheet(lat: Any, lon: Any, scale: Any) -> str | None:
    return geodesy.lookup.map_sheets(_degrees(lat, "lat"), _degrees(lon, "lon"), int(scale))[0]


def _moved(formula: str) -> Callable[[Any, Any, Any], float]:
    def move(distance: Any, geoid_height: Any, lat: Any) -> float:
        return float(
            getattr(geodesy.distances, formula)(
                float(distance), float(geoid_height), WGS84.mean_radius(_degrees(lat, "lat"))
            )
        )

    return move


class ExpressionFunction(NamedTuple):
    """`defaults` belong to the last of the arguments."""

    name: str
    arguments: tuple[str, ...]
    defaults: tuple[Any, ...]
    compute: Callable[..., Any]
    summary: str
    example: str


FUNCTIONS = (
    ExpressionFunction(
        "kg_meridian_arc",
        ("from_lat", "to_lat", "ellipsoid"),
        ("grs80",),
        _meridian_arc,
        mark(
            "Metres along the meridian between two latitudes. The ellipsoid is grs80, wgs84, bessel or bessel-statute."
        ),
        "kg_meridian_arc(0, 38, 'bessel') → 4207077.708",
    ),
    ExpressionFunction(
        "kg_to_dms",
        ("degrees", "decimals"),
        (5,),
        lambda degrees, decimals: format_angle(_degrees(degrees), min(max(int(decimals), 0), 9)),
        mark("Decimal degrees as degrees, minutes and seconds."),
        "kg_to_dms(37.5043, 2) → 37°30'15.48\"",
    ),
    ExpressionFunction(
        "kg_from_dms",
        ("text", "packed"),
        (False,),
        lambda text, packed: parse_angle(str(text), packed=bool(packed)),
        mark("Decimal degrees of an angle in any usual spelling. With packed, a bare number is read as DD.MMSS."),
        "kg_from_dms('37도 30분 15.48초') → 37.5043",
    ),
    ExpressionFunction(
        "kg_convergence",
        ("lat", "lon", "system"),
        (),
        lambda *arguments: float(_projected(*arguments).convergence),
        mark(
            "Meridian convergence in degrees, positive east of the central meridian. The position is on the system's "
            "own datum."
        ),
        "kg_convergence(37.5, 127.5, 'EPSG:5186') → 0.304386",
    ),
    ExpressionFunction(
        "kg_scale",
        ("lat", "lon", "system"),
        (),
        lambda *arguments: float(_projected(*arguments).scale),
        mark("Point scale factor. The position is on the system's own datum."),
        "kg_scale(37.5, 127.5, 'EPSG:5186') → 1.000024",
    ),
    ExpressionFunction(
        "kg_distance_on_geoid",
        ("distance", "geoid_height", "lat"),
        (36.5,),
        _moved("ellipsoid_to_geoid"),
        mark(
            "A distance on the ellipsoid moved to the geoid. The geoid height is signed: about +25 m on KGD2002, −60 "
            "m on Bessel."
        ),
        "kg_distance_on_geoid(10000, 25) → 10000.039",
    ),
    ExpressionFunction(
        "kg_distance_on_ellipsoid",
        ("distance", "geoid_height", "lat"),
        (36.5,),
        _moved("geoid_to_ellipsoid"),
        mark(
            "A distance on the geoid moved to the ellipsoid. The geoid height is signed: about +25 m on KGD2002, −60 "
            "m on Bessel."
        ),
        "kg_distance_on_ellipsoid(10000, -60) → 10000.094",
    ),
    ExpressionFunction(
        "kg_point_number",
        ("lat", "lon"),
        (),
        _point_number,
        mark("The national point number of a position on KGD2002 or WGS 84. NULL outside its grid."),
        "kg_point_number(37.46613, 126.9619) → 다사52414090",
    ),
    ExpressionFunction(
        "kg_map_sheet",
        ("lat", "lon", "scale"),
        (5000,),
        _map_sheet,
        mark("The number of the map sheet of a position on KGD2002 or WGS 84. The scale is 5000, 25000 or 50000."),
        "kg_map_sheet(34.61, 127.54) → 34707052",
    ),
    ExpressionFunction(
        "kg_convert",
        ("north", "east", "source", "target"),
        (),
        _convert,
        mark(
            "An array of north and east, or latitude and longitude, in the target system. Between Bessel and KGD2002 "
            "it is good to about 1 m. NULL far outside Korea."
        ),
        "kg_convert(451000, 198000, 5181, 5186)[0] → 551000.000",
    ),
)


class _Function(QgsExpressionFunction):
    def __init__(self, definition: ExpressionFunction) -> None:
        self._compute = definition.compute
        needed = len(definition.arguments) - len(definition.defaults)
        optional = list(zip(definition.arguments[needed:], definition.defaults))
        parameters = [self.Parameter(name) for name in definition.arguments[:needed]]
        parameters += [self.Parameter(name, True, default) for name, default in optional]
        syntax = ", ".join([*definition.arguments[:needed], *(f"[{name}={default!r}]" for name, default in optional)])
        help_text = (
            f"<h3>{definition.name}</h3><p>{escape(tr(definition.summary))}</p>"
            f"<p><code>{definition.name}({escape(syntax)})</code></p><p><code>{escape(definition.example)}</code></p>"
        )
        super().__init__(definition.name, parameters, tr("Korea Geodesy"), help_text)

    def func(self, values: Sequence[Any], context: Any, parent: QgsExpression, node: Any) -> Any:
        if any(map(is_null, values)):
            return None
        try:
            result = self._compute(*values)
        except (ValueError, TypeError, OverflowError) as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None
        return None if isinstance(result, float) and not math.isfinite(result) else result

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def register() -> list[QgsExpressionFunction]:
    """QGIS does not own the functions, so the caller must keep them until it unregisters them."""
    return [function for function in map(_Function, FUNCTIONS) if QgsExpression.registerFunction(function)]


def unregister(functions: Sequence[QgsExpressionFunction]) -> None:
    for function in functions:
        QgsExpression.unregisterFunction(function.name())
