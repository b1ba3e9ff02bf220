"""From a CRS definition to a system, seeing through the defective definitions that Korean data carries."""

from __future__ import annotations

import re
from typing import NamedTuple

from .. import catalogue, proj
from ..areas import NEAR_KOREA
from ..datums import KGD2002, KOREAN_1985, TOKYO_1892, WGS84, Datum
from ..messages import refusal, tr
from ..projections import GaussDouble, Transverse
from ..systems import ForeignProjection, System, Zone

_DATUM_NAMES = (
    (r"tokyo1892", TOKYO_1892),
    (r"korea\w*1985", KOREAN_1985),
    (r"korea\w*200[02]|kgd2002|geocentricdatumofkorea", KGD2002),
    (r"^d?(wgs(19)?84|worldgeodeticsystem1984)", WGS84),
)
_NAMELESS = r"^$|unknown|unnamed|notspecified|bessel|grs(19)?80|user|custom"
# Every published translation from Bessel in Korea or Japan lies within 60 m of this one.
_KOREAN_TRANSLATION = (-135.0, 495.0, 680.0)


class Recognised(NamedTuple):
    """The system to use, and what was wrong with the definition; empty when nothing was."""

    system: System
    defect: str = ""


def _same_projection(found: proj.Description, projection: object) -> bool:
    if not isinstance(projection, Transverse) or found.unit != 1:
        return False
    method = "gaussschreibertransversemercator" if isinstance(projection, GaussDouble) else "transversemercator"
    # Files round the meridian 127.002890277...; 127.00289 is 2.5 cm from it, and means the same.
    expected = (
        ("8801", projection.origin_latitude, 1e-9),
        ("8802", projection.central_meridian, 5e-7),
        ("8805", projection.scale_factor, 1e-10),
        ("8806", projection.false_east, 1e-4),
        ("8807", projection.false_north, 1e-4),
    )
    return _letters(found.method) == method and all(
        code in found.parameters and abs(found.parameters[code] - value) <= slack for code, value, slack in expected
    )


def _letters(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())


def _on_datum(found: proj.Description, datum: Datum) -> System:
    if not found.projected_wkt:
        return catalogue.geographic(datum)
    for system in catalogue.SYSTEMS.values():
        if system.datum == datum and _same_projection(found, system.projection):
            return system
    projection = ForeignProjection(found.projected_wkt, datum.ellipsoid, found.unit)
    return System("", found.name, datum, Zone("", NEAR_KOREA), projection)


def _intended_datum(found: proj.Description, named: Datum | None) -> tuple[Datum | None, str]:
    """The Korean datum that a definition stands for though it does not say so properly, and the defect."""
    name = _letters(found.datum_name)
    axis = found.ellipsoid.semimajor_axis
    nameless = bool(re.search(_NAMELESS, name))
    origin = found.parameters.get("8801", 38.0), found.parameters.get("8802", 127.0)
    in_korea = not found.projected_wkt or ("8802" in found.parameters and bool(NEAR_KOREA.contains(38, origin[1])))
    if in_korea and abs(axis - KOREAN_1985.ellipsoid.semimajor_axis) < 0.5:
        if any(found.towgs84):
            if all(abs(given - usual) < 60 for given, usual in zip(found.towgs84, _KOREAN_TRANSLATION)):
                return named or KOREAN_1985, tr("it has a +towgs84 shift, which can be 17 m from the national one")
        elif named is None and nameless:
            return KOREAN_1985, tr("it names only the Bessel ellipsoid, which loses the 360 m datum shift")
        elif named is not None and found.towgs84:
            return named, tr("its datum shift is all zeros")
        elif named is None and ("korea" in name or (found.projected_wkt and origin[0] == 38)):
            return KOREAN_1985, tr("it puts Korean coordinates on Bessel under another datum's name")
    grs80 = abs(axis - KGD2002.ellipsoid.semimajor_axis) < 0.01 and found.ellipsoid.flattening > 0
    if (
        in_korea
        and grs80
        and named is None
        and not any(found.towgs84)
        and (nameless or re.search("(itrf|terrestrialreferenceframe)2000", name))
    ):
        return KGD2002, tr("it does not name the Korean datum")
    return None, ""


def recognise(definition: str, repair: bool = True) -> Recognised:
    """The system that a code, WKT or PROJ string stands for.

    With `repair`, a defective definition of a Korean system gives the right system. Without it, a definition that
    carries its own datum shift is taken as written, and one that would lose the shift is refused.
    """
    if definition.upper() in catalogue.SYSTEMS:
        return Recognised(catalogue.SYSTEMS[definition.upper()])
    found = proj.describe(definition)
    named = next((datum for pattern, datum in _DATUM_NAMES if re.search(pattern, _letters(found.datum_name))), None)
    if named is not None and abs(named.ellipsoid.semimajor_axis - found.ellipsoid.semimajor_axis) > 0.5:
        named = None
    intended, defect = _intended_datum(found, named)
    if intended is not None and (repair or intended == KGD2002):
        return Recognised(_on_datum(found, intended), defect)
    if intended is not None and not any(found.towgs84):
        raise refusal(
            "The CRS “{name}” cannot be used, because {defect}. Choose {system} from the list instead.",
            name=found.name,
            defect=defect,
            system=system.title if (system := _on_datum(found, intended)).key else tr("a system"),
        )
    if named is None or any(found.towgs84):
        named = Datum(found.geographic_wkt, found.datum_name, found.ellipsoid)
    return Recognised(_on_datum(found, named), defect)
