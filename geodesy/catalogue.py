"""Every Korean coordinate system, in one table that feeds the drop-downs, the custom CRSs and the manual.

Saved models store a choice by its position in CATALOGUE, so new entries go at its end.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf

from .areas import NEAR_KOREA, SOUTH_KOREA, Area
from .datums import KGD2002, KOREAN_1985, OLD_LONGITUDE_OFFSET, TOKYO_1892, WGS84, Datum
from .ellipsoids import BESSEL
from .formats.angles import parse_angle
from .messages import mark, refusal, tr
from .projections import GaussDouble, GaussKrueger, Transverse
from .systems import Family, ForeignProjection, System, SystemOrFamily, Zone

# The strait between Jeju and the Chuja islands, where the Jeju zones end.
_JEJU_LIMIT = 33.8

_BELTS = {
    "west": (125, mark("West origin"), ("서부", "서", "西", "西部", "west", "western", "w", "125")),
    "central": (127, mark("Central origin"), ("중부", "중", "中", "中部", "central", "centre", "center", "c", "127")),
    "east": (129, mark("East origin"), ("동부", "동", "東", "東部", "east", "eastern", "e", "129")),
    "eastsea": (131, mark("East Sea origin"), ("동해", "東海", "울릉", "동해울릉", "eastsea", "131")),
    "jeju": (127, mark("Central origin, Jeju"), ("제주", "濟州", "중부제주", "jeju", "centraljeju")),
}

# Numeral, origin, and the latitudes that the zone covers. Choi's zone map is lost; the limits are this project's.
_PROPOSED_ZONES = (
    ("I", 38, 125, 37, 39),
    ("II", 38, 127, 37, 39),
    ("III", 38, 129, 37, 39),
    ("IV", 36, 125, 34, 37),
    ("V", 36, 127, 34, 37),
    ("VI", 36, 129, 34, 37),
    ("VII", 34, 126, 33, 34),
    ("VIII", 38, 131, 37, 39),
)

# From annex 2 of the Enforcement Decree of the Spatial Data Act (공간정보관리법 시행령). Longitudes are the 1910s ones.
_OLD_ORIGINS = {
    "mangsan": (mark("Mangsan origin"), "망산", "37-43-07.060", "126-22-24.596"),
    "gyeyang": (mark("Gyeyang origin"), "계양", "37-33-01.124", "126-42-49.685"),
    "jobon": (mark("Jobon origin"), "조본", "37-26-35.262", "127-14-07.397"),
    "gari": (mark("Gari origin"), "가리", "37-25-30.532", "126-51-59.430"),
    "deunggyeong": (mark("Deunggyeong origin"), "등경", "37-11-52.885", "126-51-32.845"),
    "gocho": (mark("Gocho origin"), "고초", "37-09-03.530", "127-14-41.585"),
    "yulgok": (mark("Yulgok origin"), "율곡", "35-57-21.322", "128-57-30.916"),
    "hyeonchang": (mark("Hyeonchang origin"), "현창", "35-51-46.967", "128-46-03.947"),
    "guam": (mark("Guam origin"), "구암", "35-51-30.878", "128-35-46.186"),
    "geumsan": (mark("Geumsan origin"), "금산", "35-43-46.532", "128-17-26.070"),
    "sora": (mark("Sora origin"), "소라", "35-39-58.199", "128-43-36.841"),
}
_WHOLE_COUNTRY = Zone("", SOUTH_KOREA)


def _belts(
    key: str,
    series: str,
    datum: Datum,
    codes: Sequence[int] = (),
    kind: type[Transverse] = GaussKrueger,
    false_origin: tuple[float, float] = (500000, 200000),
    offset: float = 0.0,
    jeju: bool = True,
) -> Family:
    """The 2° belts on 38°N, in the order west, central, east, East Sea and Jeju."""
    members = []
    for index, (belt, (meridian, name, spellings)) in enumerate(list(_BELTS.items())[: 5 if jeju else 4]):
        south = _JEJU_LIMIT if jeju and belt == "central" else SOUTH_KOREA.south
        north = _JEJU_LIMIT if belt == "jeju" else SOUTH_KOREA.north
        zone = Zone(name, Area(meridian - 1 + offset, south, meridian + 1 + offset, north), spellings)
        false_north = false_origin[0] + (50000 if belt == "jeju" else 0)
        projection = kind(datum.ellipsoid, 38, meridian + offset, 1.0, false_north, false_origin[1])
        members.append(System(f"EPSG:{codes[index]}" if codes else f"{key}-{belt}", series, datum, zone, projection))
    edges = (-inf, 126 + offset, 128 + offset, 130 + offset, inf)
    claims = [(4, Area(edges[1], -inf, edges[2], _JEJU_LIMIT))] if jeju else []
    claims += [(index, Area(edges[index], -inf, edges[index + 1], inf)) for index in range(4)]
    return Family(key, series, tuple(members), tuple(claims))


def _proposed() -> Family:
    series = mark("Choi's proposed zones")
    offset = OLD_LONGITUDE_OFFSET
    members = []
    for number, (numeral, latitude, meridian, south, north) in enumerate(_PROPOSED_ZONES, 1):
        area = Area(meridian - 1 + offset, south, meridian + 1 + offset, north)
        projection = GaussKrueger(BESSEL, latitude, meridian + offset, 0.9999)
        zone = Zone(numeral, area, (str(number), numeral.lower()))
        members.append(System(f"proposed-{number}", series, KOREAN_1985, zone, projection))
    edges = (-inf, 126 + offset, 128 + offset, inf)
    claims = [(7, Area(130 + offset, -inf, inf, inf)), (6, Area(-inf, -inf, inf, 34))]
    claims += [(index, Area(edges[index], 37, edges[index + 1], inf)) for index in range(3)]
    claims += [(3 + index, Area(edges[index], 34, edges[index + 1], 37)) for index in range(3)]
    return Family("proposed", series, tuple(members), tuple(claims))


def _nationwide(key: str, series: str, datum: Datum, *parameters: float) -> System:
    return System(key, series, datum, _WHOLE_COUNTRY, GaussKrueger(datum.ellipsoid, 38, *parameters))


def _old_origin(name: str, title: str, korean: str, latitude: str, longitude: str) -> System:
    """The decree names no projection. Within a district, any conformal one gives the same to a millimetre."""
    lat = parse_angle(latitude)
    lon = parse_angle(longitude) + OLD_LONGITUDE_OFFSET
    zone = Zone(title, Area(lon, lat, lon, lat).grown(0.3), (korean,))
    return System(f"old-{name}", mark("Old local triangulation"), KOREAN_1985, zone, GaussKrueger(BESSEL, lat, lon))


def _with_members(*families: Family) -> Iterator[SystemOrFamily]:
    for family in families:
        yield family
        yield from family.members


def geographic(datum: Datum) -> System:
    """Latitude and longitude on a datum."""
    key = datum.definition if datum.definition.startswith("EPSG:") else ""
    return System(key, datum.name, datum, Zone(mark("Latitude and longitude"), NEAR_KOREA))


_OLD = OLD_LONGITUDE_OFFSET
_BELTS_2010 = _belts(
    "belts-2010", mark("KGD2002, 2010 belts"), KGD2002, range(5185, 5189), false_origin=(600000, 200000), jeju=False
)
_BELTS_2002 = _belts("belts-2002", mark("KGD2002, 2002 belts"), KGD2002, (5180, 5181, 5183, 5184, 5182))
_MODIFIED = _belts("modified", mark("Bessel with 10.405″"), KOREAN_1985, (5173, 5174, 5176, 5177, 5175), offset=_OLD)
_BESSEL = _belts("bessel", mark("Bessel without 10.405″"), KOREAN_1985, (2098, 2097, 2096, 5167, 5168))
_TOKYO = _belts("", TOKYO_1892.name, TOKYO_1892, range(5169, 5173), jeju=False)
_GAUSS = _belts("gauss", mark("Gauss double, no false origin"), KOREAN_1985, (), GaussDouble, (0, 0), _OLD, jeju=False)
_CADASTRAL = _belts("cadastral", mark("Gauss double, cadastral"), KOREAN_1985, (), GaussDouble, offset=_OLD)
_PROPOSED = _proposed()
_WEB_MERCATOR = ForeignProjection("+proj=webmerc +ellps=WGS84", WGS84.ellipsoid)

_ENTRIES: tuple[SystemOrFamily, ...] = (
    *_with_members(_BELTS_2010),
    _nationwide("EPSG:5179", mark("UTM-K, KGD2002"), KGD2002, 127.5, 0.9996, 2000000, 1000000),
    *(geographic(datum) for datum in (WGS84, KGD2002, KOREAN_1985, TOKYO_1892)),
    *_with_members(_BELTS_2002, _MODIFIED, _BESSEL, _GAUSS, _CADASTRAL, _PROPOSED),
    *_TOKYO.members,
    _nationwide("EPSG:5178", mark("UTM-K, Bessel"), KOREAN_1985, 127.5, 0.9996, 2000000, 1000000),
    _nationwide("katec", mark("KATEC, car navigation"), KOREAN_1985, 128, 0.9999, 600000, 400000),
    System("EPSG:3857", mark("Web Mercator"), WGS84, _WHOLE_COUNTRY, _WEB_MERCATOR),
    _nationwide("wcongnamul", mark("Kakao's WCONGNAMUL"), KGD2002, 127, 2.5, 1250000, 500000),  # EPSG:5181 times 2.5
    *(_old_origin(name, *origin) for name, origin in _OLD_ORIGINS.items()),
)

CATALOGUE: dict[str, SystemOrFamily] = {entry.key: entry for entry in _ENTRIES}
SYSTEMS = {key: entry for key, entry in CATALOGUE.items() if isinstance(entry, System)}
FAMILIES = {key: entry for key, entry in CATALOGUE.items() if isinstance(entry, Family)}
CUSTOM_SYSTEMS = {key: system for key, system in SYSTEMS.items() if not key.startswith("EPSG:")}


def find(key: str) -> SystemOrFamily:
    """The system or family with this key, in any case, or with this bare EPSG code."""
    for known, entry in CATALOGUE.items():
        if key.strip().lower() in (known.lower(), known.removeprefix("EPSG:")):
            return entry
    raise refusal("“{key}” is not a known system. Use one of: {keys}.", key=key, keys=", ".join(CATALOGUE))


def is_old_origin(key: str) -> bool:
    """Whether it is one of the eleven of the old local triangulation (구소삼각), which are good to metres only."""
    return key.startswith("old-")


def in_gan(system: SystemOrFamily) -> SystemOrFamily:
    """The same plane system with its coordinates in 간, of 20/11 m."""
    series = tr("{system}, in 간", system=tr(system.series))
    if isinstance(system, Family):
        members = tuple(member for each in system.members for member in in_gan(each).members)
        return system._replace(series=series, members=members)
    grid = system.projection
    ratio = 11 / 20
    if not isinstance(grid, Transverse):
        raise refusal("{system} cannot be in 간. Check SOURCE and SOURCE_UNIT.", system=system.title)
    scaled = {name: getattr(grid, name) * ratio for name in ("scale_factor", "false_north", "false_east")}
    return system._replace(series=series, projection=replace(grid, **scaled))
