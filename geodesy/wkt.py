"""CRS definitions for the catalogue's systems, as EPSG codes or well-known text (WKT).

A system without an EPSG code is called custom. It is written as WKT2 that is based on EPSG's geographic CRS for its
datum. That is the one form which keeps the datum shift through QGIS's registry, GeoPackage and shapefile; a PROJ string
drops the shift of 360 m with no warning.
"""

from __future__ import annotations

from typing import NamedTuple

from .datums import KGD2002, KOREAN_1985, SHIFT_AREA
from .projections import GaussDouble, Transverse
from .systems import Family, System, SystemOrFamily

_DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
_METRE = 'LENGTHUNIT["metre",1]'
_UNITY = 'SCALEUNIT["unity",1]'


class _BaseCrs(NamedTuple):
    """A geographic CRS as the EPSG registry words it. `ellipsoid` is the name, semi-major axis and 1/f, as WKT."""

    name: str
    datum_name: str
    ellipsoid: str


_BASES = {
    KOREAN_1985: _BaseCrs(
        name="Korean 1985", datum_name="Korean Datum 1985", ellipsoid='"Bessel 1841",6377397.155,299.1528128'
    ),
    KGD2002: _BaseCrs(
        name="KGD2002", datum_name="Korean Geodetic Datum 2002", ellipsoid='"GRS 1980",6378137,298.257222101'
    ),
}


def _base_clause(system: System) -> str:
    """Return the BASEGEOGCRS clause for a system on Korean 1985 or KGD2002."""
    base = _BASES[system.datum]
    epsg_code = system.datum.definition.removeprefix("EPSG:")
    return (
        f'BASEGEOGCRS["{base.name}",DATUM["{base.datum_name}",ELLIPSOID[{base.ellipsoid},{_METRE}]],'
        f'PRIMEM["Greenwich",0,{_DEGREE}],ID["EPSG",{epsg_code}]]'
    )


def _parameter_clause(name: str, value: float, unit: str, epsg_code: int) -> str:
    return f'PARAMETER["{name}",{value:.15g},{unit},ID["EPSG",{epsg_code}]]'


def _conversion_clause(name: str, projection: Transverse) -> str:
    """Return the CONVERSION clause, which holds the projection's method and parameters."""
    if isinstance(projection, GaussDouble):
        method = 'METHOD["Gauss Schreiber Transverse Mercator"]'
    else:
        method = 'METHOD["Transverse Mercator",ID["EPSG",9807]]'
    parameters = [
        _parameter_clause("Latitude of natural origin", projection.origin_latitude, _DEGREE, epsg_code=8801),
        _parameter_clause("Longitude of natural origin", projection.central_meridian, _DEGREE, epsg_code=8802),
        _parameter_clause("Scale factor at natural origin", projection.scale_factor, _UNITY, epsg_code=8805),
        _parameter_clause("False easting", projection.false_east, _METRE, epsg_code=8806),
        _parameter_clause("False northing", projection.false_north, _METRE, epsg_code=8807),
    ]
    return f'CONVERSION["{name}",{method},{",".join(parameters)}]'


def crs_name(system: System) -> str:
    """Return the name inside a custom system's WKT. It is stored in users' files, so it is never translated."""
    return f"{_BASES[system.datum].name} / Korea Geodesy {system.key}"


def definition(system: SystemOrFamily) -> str:
    """Return the CRS of a system: its EPSG code if it has one, and otherwise WKT2 with east as the first axis.

    A family has no single plane CRS, so it gives the geographic CRS of its datum. A system whose projection is neither
    Gauss double nor Gauss-Krüger gives its key, which may be empty. WKT2 can be written only for a system on Korean
    1985 or KGD2002.
    """
    if isinstance(system, Family) or system.projection is None:
        return system.datum.definition
    if system.key.startswith("EPSG:") or not isinstance(system.projection, Transverse):
        return system.key
    conversion = _conversion_clause(system.key, system.projection)
    axes = f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1],{_METRE}],AXIS["(N)",north,ORDER[2],{_METRE}]'
    return f'PROJCRS["{crs_name(system)}",{_base_clause(system)},{conversion},{axes}]'


def definition_with_area(system: System) -> str:
    """Return a custom system's WKT2 with an area of use, which is that of the national datum shift.

    Where a CRS states no area, GDAL shifts only the points inside the shift's area, and leaves the outlying islands of
    Marado and Dokdo 400 m off. Where a CRS states an area inside the shift's, GDAL shifts every point. The EPSG systems
    state such an area already.
    """
    area = SHIFT_AREA
    usage = f'USAGE[SCOPE["Surveying"],BBOX[{area.south},{area.west},{area.north},{area.east}]]'
    without_closing_bracket = definition(system)[:-1]
    return f"{without_closing_bracket},{usage}]"
