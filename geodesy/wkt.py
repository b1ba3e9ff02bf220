"""CRS definitions for the catalogue's systems.

A system without an EPSG code is written as WKT2 on the EPSG base of its datum. That is the one form which keeps the
datum shift through QGIS's registry, GeoPackage and shapefile; a PROJ string loses it, and 360 m, in silence.
"""

from __future__ import annotations

from .datums import KGD2002, KOREAN_1985, SHIFT_AREA
from .projections import GaussDouble, Transverse
from .systems import Family, System, SystemOrFamily

_DEGREE = 'ANGLEUNIT["degree",0.0174532925199433]'
_METRE = 'LENGTHUNIT["metre",1]'
_BASES = {
    KOREAN_1985: ("Korean 1985", "Korean Datum 1985", '"Bessel 1841",6377397.155,299.1528128'),
    KGD2002: ("KGD2002", "Korean Geodetic Datum 2002", '"GRS 1980",6378137,298.257222101'),
}


def _base(system: System) -> str:
    name, datum, ellipsoid = _BASES[system.datum]
    return (
        f'BASEGEOGCRS["{name}",DATUM["{datum}",ELLIPSOID[{ellipsoid},{_METRE}]],'
        f'PRIMEM["Greenwich",0,{_DEGREE}],ID["EPSG",{system.datum.definition.removeprefix("EPSG:")}]]'
    )


def crs_name(system: System) -> str:
    """The name inside a custom system's WKT. It is stored in users' files, so it is never translated."""
    return f"{_BASES[system.datum][0]} / Korea Geodesy {system.key}"


def definition(system: SystemOrFamily) -> str:
    """An EPSG code or WKT2. A family has no plane CRS, and gives the geographic one of its datum."""
    if isinstance(system, Family) or system.projection is None:
        return system.datum.definition
    projection = system.projection
    if system.key.startswith("EPSG:") or not isinstance(projection, Transverse):
        return system.key
    if isinstance(projection, GaussDouble):
        method = 'METHOD["Gauss Schreiber Transverse Mercator"]'
    else:
        method = 'METHOD["Transverse Mercator",ID["EPSG",9807]]'
    parameters = ",".join(
        f'PARAMETER["{name}",{value:.15g},{unit},ID["EPSG",{code}]]'
        for name, value, unit, code in (
            ("Latitude of natural origin", projection.origin_latitude, _DEGREE, 8801),
            ("Longitude of natural origin", projection.central_meridian, _DEGREE, 8802),
            ("Scale factor at natural origin", projection.scale_factor, 'SCALEUNIT["unity",1]', 8805),
            ("False easting", projection.false_east, _METRE, 8806),
            ("False northing", projection.false_north, _METRE, 8807),
        )
    )
    return (
        f'PROJCRS["{crs_name(system)}",{_base(system)},CONVERSION["{system.key}",{method},{parameters}],'
        f'CS[Cartesian,2],AXIS["(E)",east,ORDER[1],{_METRE}],AXIS["(N)",north,ORDER[2],{_METRE}]]'
    )


def definition_with_area(system: System) -> str:
    """A custom system's WKT2 with the datum shift's area as its own, as the EPSG systems have theirs inside it.

    Where a CRS states no area, GDAL shifts only points inside the shift's, and leaves Marado and Dokdo 400 m off.
    """
    area = SHIFT_AREA
    return (
        f'{definition(system)[:-1]},USAGE[SCOPE["Surveying"],BBOX[{area.south},{area.west},{area.north},{area.east}]]]'
    )
