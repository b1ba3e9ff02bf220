"""Every Korean coordinate system, in one table that feeds the drop-downs, the custom CRSs and the manual.

A belt is one of the zones, 2° wide, whose origins lie on 38°N at 125°E, 127°E, 129°E and 131°E. A series is the name
that the zones of one family share. A family's claims are the areas by which a point is given to one of its zones: the
first area that holds the point wins.

The 1910s longitudes are those of the survey of the 1910s. They are 10.405″ less than the longitudes of the same places
on the datum Korean 1985; `OLD_LONGITUDE_OFFSET` is that amount in degrees.

Saved models store a choice by its position in CATALOGUE, so new entries go at its end.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import inf
from typing import NamedTuple

from .areas import NEAR_KOREA, SOUTH_KOREA, Area
from .datums import KGD2002, KOREAN_1985, OLD_LONGITUDE_OFFSET, TOKYO_1892, WGS84, Datum
from .ellipsoids import BESSEL
from .formats.angles import parse_angle
from .messages import mark, refusal, tr
from .projections import GaussDouble, GaussKrueger, Transverse
from .systems import Family, ForeignProjection, System, SystemOrFamily, Zone

_ORIGIN_LATITUDE = 38  # of every belt and every nationwide system

# The strait between Jeju and the Chuja islands, where the Jeju zones end.
_JEJU_LIMIT = 33.8
# Most of Jeju lies more than 500 km south of the origin, so its zones have a larger false northing.
_JEJU_EXTRA_NORTHING = 50000

_GAN_PER_METRE = 11 / 20  # the gan (간) is an old unit of length


class _Belt(NamedTuple):
    """A belt's central meridian in degrees, its untranslated name, and the ways in which tables spell it."""

    meridian: int
    name: str
    spellings: tuple[str, ...]


_BELTS = {
    "west": _Belt(125, mark("West origin"), ("서부", "서", "西", "西部", "west", "western", "w", "125")),
    "central": _Belt(
        127, mark("Central origin"), ("중부", "중", "中", "中部", "central", "centre", "center", "c", "127")
    ),
    "east": _Belt(129, mark("East origin"), ("동부", "동", "東", "東部", "east", "eastern", "e", "129")),
    "eastsea": _Belt(131, mark("East Sea origin"), ("동해", "東海", "울릉", "동해울릉", "eastsea", "131")),
    "jeju": _Belt(127, mark("Central origin, Jeju"), ("제주", "濟州", "중부제주", "jeju", "centraljeju")),
}

# The eight zones that Choi Jae-Hwa proposes in "A Study on the Plane Rectangular Coordinate in Korea". The columns are
# the numeral, the latitude and longitude of the origin, and the southern and northern limits, all in degrees. His zone
# map is lost, so the limits are this project's.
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
_PROPOSED_SCALE_FACTOR = 0.9999

# The origins of the old local triangulation (구소삼각), from annex 2 of the Enforcement Decree of the Spatial Data Act
# (공간정보관리법 시행령). The columns are the title, the Korean name, the latitude, and the 1910s longitude. The angles
# are degrees-minutes-seconds.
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
_OLD_ORIGIN_REACH = 0.3  # degrees from an old origin to each side of its zone

_WHOLE_COUNTRY = Zone(name="", area=SOUTH_KOREA)


def _belt_zone(belt_key: str, meridian_offset: float, has_jeju: bool) -> Zone:
    """Return the zone of a belt, 1° to either side of its meridian. A Jeju zone is cut from the central belt."""
    belt = _BELTS[belt_key]
    area = Area(
        west=belt.meridian - 1 + meridian_offset,
        south=_JEJU_LIMIT if has_jeju and belt_key == "central" else SOUTH_KOREA.south,
        east=belt.meridian + 1 + meridian_offset,
        north=_JEJU_LIMIT if belt_key == "jeju" else SOUTH_KOREA.north,
    )
    return Zone(name=belt.name, area=area, spellings=belt.spellings)


def _belt_claims(meridian_offset: float, has_jeju: bool) -> tuple[tuple[int, Area], ...]:
    """Return the claims of a family of belts, as pairs of a member's index and its area.

    The belts meet at 126°E, 128°E and 130°E, each moved east by `meridian_offset` degrees.
    """
    at_126 = 126 + meridian_offset
    at_128 = 128 + meridian_offset
    at_130 = 130 + meridian_offset
    areas = {}
    if has_jeju:  # first, so that it wins over the central belt
        areas["jeju"] = Area(west=at_126, south=-inf, east=at_128, north=_JEJU_LIMIT)
    areas["west"] = Area(west=-inf, south=-inf, east=at_126, north=inf)
    areas["central"] = Area(west=at_126, south=-inf, east=at_128, north=inf)
    areas["east"] = Area(west=at_128, south=-inf, east=at_130, north=inf)
    areas["eastsea"] = Area(west=at_130, south=-inf, east=inf, north=inf)
    belt_keys = list(_BELTS)
    return tuple((belt_keys.index(belt_key), area) for belt_key, area in areas.items())


def _belt_family(
    key: str,
    series: str,
    datum: Datum,
    *,
    epsg_codes: Sequence[int] = (),
    projection_class: type[Transverse] = GaussKrueger,
    false_north: float = 500000,
    false_east: float = 200000,
    meridian_offset: float = 0.0,
    has_jeju: bool = True,
) -> Family:
    """Return a family of belts, in the order west, central, east, East Sea and, if it has one, Jeju.

    `epsg_codes` are the members' codes in that order. Without them, members get keys such as gauss-central.
    `meridian_offset` moves every meridian and boundary east, in degrees.
    """
    belt_keys = [belt_key for belt_key in _BELTS if has_jeju or belt_key != "jeju"]
    members = []
    for index, belt_key in enumerate(belt_keys):
        extra_northing = _JEJU_EXTRA_NORTHING if belt_key == "jeju" else 0
        projection = projection_class(
            ellipsoid=datum.ellipsoid,
            origin_latitude=_ORIGIN_LATITUDE,
            central_meridian=_BELTS[belt_key].meridian + meridian_offset,
            false_north=false_north + extra_northing,
            false_east=false_east,
        )
        member_key = f"EPSG:{epsg_codes[index]}" if epsg_codes else f"{key}-{belt_key}"
        zone = _belt_zone(belt_key, meridian_offset, has_jeju)
        members.append(System(key=member_key, series=series, datum=datum, zone=zone, projection=projection))
    return Family(key=key, series=series, members=tuple(members), claims=_belt_claims(meridian_offset, has_jeju))


def _proposed_claims() -> tuple[tuple[int, Area], ...]:
    """Return the claims of Choi's zones, as pairs of a member's index and its area.

    VIII and VII come first, so they win where areas overlap. The other six meet at 37°N, 126°E and 128°E.
    """
    at_126 = 126 + OLD_LONGITUDE_OFFSET
    at_128 = 128 + OLD_LONGITUDE_OFFSET
    at_130 = 130 + OLD_LONGITUDE_OFFSET
    areas = {
        "VIII": Area(west=at_130, south=-inf, east=inf, north=inf),
        "VII": Area(west=-inf, south=-inf, east=inf, north=34),
        "I": Area(west=-inf, south=37, east=at_126, north=inf),
        "II": Area(west=at_126, south=37, east=at_128, north=inf),
        "III": Area(west=at_128, south=37, east=inf, north=inf),
        "IV": Area(west=-inf, south=34, east=at_126, north=37),
        "V": Area(west=at_126, south=34, east=at_128, north=37),
        "VI": Area(west=at_128, south=34, east=inf, north=37),
    }
    numerals = [numeral for numeral, *_ in _PROPOSED_ZONES]
    return tuple((numerals.index(numeral), area) for numeral, area in areas.items())


def _proposed_family() -> Family:
    """Return Choi's eight zones. Their meridians are 1910s longitudes, so on Korean 1985 they lie 10.405″ east."""
    series = mark("Choi's proposed zones")
    offset = OLD_LONGITUDE_OFFSET
    members = []
    for number, (numeral, origin_latitude, meridian, south, north) in enumerate(_PROPOSED_ZONES, 1):
        area = Area(west=meridian - 1 + offset, south=south, east=meridian + 1 + offset, north=north)
        zone = Zone(name=numeral, area=area, spellings=(str(number), numeral.lower()))
        projection = GaussKrueger(BESSEL, origin_latitude, meridian + offset, _PROPOSED_SCALE_FACTOR)
        members.append(
            System(key=f"proposed-{number}", series=series, datum=KOREAN_1985, zone=zone, projection=projection)
        )
    return Family(key="proposed", series=series, members=tuple(members), claims=_proposed_claims())


def _nationwide(
    key: str, series: str, datum: Datum, *, meridian: float, scale_factor: float, false_north: float, false_east: float
) -> System:
    """Return a Gauss-Krüger system that covers the whole country in one zone."""
    projection = GaussKrueger(datum.ellipsoid, _ORIGIN_LATITUDE, meridian, scale_factor, false_north, false_east)
    return System(key=key, series=series, datum=datum, zone=_WHOLE_COUNTRY, projection=projection)


def _utm_k(key: str, series: str, datum: Datum) -> System:
    return _nationwide(key, series, datum, meridian=127.5, scale_factor=0.9996, false_north=2000000, false_east=1000000)


def _old_origin(name: str, title: str, korean_name: str, latitude: str, longitude: str) -> System:
    """Return the system of one row of `_OLD_ORIGINS`.

    The decree names no projection, so Gauss-Krüger stands in. Within a district, any conformal projection gives the
    same coordinates to a millimetre.
    """
    lat = parse_angle(latitude)
    lon = parse_angle(longitude) + OLD_LONGITUDE_OFFSET
    area = Area(west=lon, south=lat, east=lon, north=lat).grown(_OLD_ORIGIN_REACH)
    return System(
        key=f"old-{name}",
        series=mark("Old local triangulation"),
        datum=KOREAN_1985,
        zone=Zone(name=title, area=area, spellings=(korean_name,)),
        projection=GaussKrueger(BESSEL, origin_latitude=lat, central_meridian=lon),
    )


def _with_members(*families: Family) -> Iterator[SystemOrFamily]:
    """Yield each family, followed by its members."""
    for family in families:
        yield family
        yield from family.members


def geographic(datum: Datum) -> System:
    """Return the system of latitude and longitude on a datum. Its key is empty unless the datum has an EPSG code."""
    key = datum.definition if datum.definition.startswith("EPSG:") else ""
    zone = Zone(name=mark("Latitude and longitude"), area=NEAR_KOREA)
    return System(key=key, series=datum.name, datum=datum, zone=zone)


_BELTS_2010 = _belt_family(
    "belts-2010",
    mark("KGD2002, 2010 belts"),
    KGD2002,
    epsg_codes=(5185, 5186, 5187, 5188),
    false_north=600000,
    has_jeju=False,
)
_BELTS_2002 = _belt_family(
    "belts-2002", mark("KGD2002, 2002 belts"), KGD2002, epsg_codes=(5180, 5181, 5183, 5184, 5182)
)
_MODIFIED = _belt_family(
    "modified",
    mark("Bessel with 10.405″"),
    KOREAN_1985,
    epsg_codes=(5173, 5174, 5176, 5177, 5175),
    meridian_offset=OLD_LONGITUDE_OFFSET,
)
_BESSEL = _belt_family("bessel", mark("Bessel without 10.405″"), KOREAN_1985, epsg_codes=(2098, 2097, 2096, 5167, 5168))
# Only its members are in the catalogue, so the family needs no key.
_TOKYO = _belt_family("", TOKYO_1892.name, TOKYO_1892, epsg_codes=(5169, 5170, 5171, 5172), has_jeju=False)
_GAUSS = _belt_family(
    "gauss",
    mark("Gauss double, no false origin"),
    KOREAN_1985,
    projection_class=GaussDouble,
    false_north=0,
    false_east=0,
    meridian_offset=OLD_LONGITUDE_OFFSET,
    has_jeju=False,
)
_CADASTRAL = _belt_family(
    "cadastral",
    mark("Gauss double, cadastral"),
    KOREAN_1985,
    projection_class=GaussDouble,
    meridian_offset=OLD_LONGITUDE_OFFSET,
)
_PROPOSED = _proposed_family()
_KATEC = _nationwide(
    "katec",
    mark("KATEC, car navigation"),
    KOREAN_1985,
    meridian=128,
    scale_factor=0.9999,
    false_north=600000,
    false_east=400000,
)
_WEB_MERCATOR = System(
    key="EPSG:3857",
    series=mark("Web Mercator"),
    datum=WGS84,
    zone=_WHOLE_COUNTRY,
    projection=ForeignProjection("+proj=webmerc +ellps=WGS84", WGS84.ellipsoid),
)
# Its coordinates are those of EPSG:5181 times 2.5.
_WCONGNAMUL = _nationwide(
    "wcongnamul",
    mark("Kakao's WCONGNAMUL"),
    KGD2002,
    meridian=127,
    scale_factor=2.5,
    false_north=1250000,
    false_east=500000,
)

_ENTRIES: tuple[SystemOrFamily, ...] = (
    *_with_members(_BELTS_2010),
    _utm_k("EPSG:5179", mark("UTM-K, KGD2002"), KGD2002),
    *(geographic(datum) for datum in (WGS84, KGD2002, KOREAN_1985, TOKYO_1892)),
    *_with_members(_BELTS_2002, _MODIFIED, _BESSEL, _GAUSS, _CADASTRAL, _PROPOSED),
    *_TOKYO.members,
    _utm_k("EPSG:5178", mark("UTM-K, Bessel"), KOREAN_1985),
    _KATEC,
    _WEB_MERCATOR,
    _WCONGNAMUL,
    *(_old_origin(name, *row) for name, row in _OLD_ORIGINS.items()),
)

CATALOGUE: dict[str, SystemOrFamily] = {entry.key: entry for entry in _ENTRIES}
"""Every system and family by its key, in the order of the drop-downs."""

SYSTEMS = {key: entry for key, entry in CATALOGUE.items() if isinstance(entry, System)}
FAMILIES = {key: entry for key, entry in CATALOGUE.items() if isinstance(entry, Family)}

CUSTOM_SYSTEMS = {key: system for key, system in SYSTEMS.items() if not key.startswith("EPSG:")}
"""The systems that have no EPSG code, which the plugin adds to QGIS as custom CRSs."""


def find(key: str) -> SystemOrFamily:
    """Return the system or family with this key, in upper or lower case, or with this bare EPSG code, such as 5186.

    Raises `GeodesyError`, with a list of the keys, if nothing matches.
    """
    wanted = key.strip().lower()
    for entry_key, entry in CATALOGUE.items():
        if wanted in (entry_key.lower(), entry_key.removeprefix("EPSG:")):
            return entry
    raise refusal("“{key}” is not a known system. Use one of: {keys}.", key=key, keys=", ".join(CATALOGUE))


def is_old_origin(key: str) -> bool:
    """Return whether a key names the system of one of the eleven old local triangulations (구소삼각).

    A conversion from or to such a system may be some metres off.
    """
    return key.startswith("old-")


def in_gan(system: SystemOrFamily) -> SystemOrFamily:
    """Return the same system or family with its coordinates in gan (간), the old unit of 20/11 m. The key stays.

    Raises `GeodesyError` for a geographic system, or for a projection other than Gauss double and Gauss-Krüger.
    """
    series = tr("{system}, in 간", system=tr(system.series))
    if isinstance(system, Family):
        members: list[System] = []
        for member in system.members:
            members += in_gan(member).members
        return system._replace(series=series, members=tuple(members))
    projection = system.projection
    if not isinstance(projection, Transverse):
        raise refusal(
            "Coordinates in {system} cannot be in 간, the old unit of length. Check SOURCE and SOURCE_UNIT.",
            system=system.title,
        )
    projection_in_gan = replace(
        projection,
        scale_factor=projection.scale_factor * _GAN_PER_METRE,
        false_north=projection.false_north * _GAN_PER_METRE,
        false_east=projection.false_east * _GAN_PER_METRE,
    )
    return system._replace(series=series, projection=projection_in_gan)
