"""What a column's header says it holds. A role is named after its English column name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import cache

from . import field_book_headers

# Spellings are in lower case, without spaces or punctuation.
SYNONYMS = {
    "name": "점명 점명칭 측점 측점명 기준점명 삼각점 삼각점명 관측점 관측점명 명칭 이름 點名 station stationname point "
    "pointname pointid pt site mark",
    "point_no": "국가지점번호 nationalpointnumber",
    "lat": "위도 측지위도 북위 緯度 latitude geodeticlatitude latdd φ 위도좌표 wgs84위도 grs80위도",
    "lon": "경도 측지경도 동경 經度 経度 longitude long lng geodeticlongitude londd λ 경도좌표 wgs84경도 grs80경도",
    "north": "종선 종선좌표 종좌표 종선x x종선 縱線 북 북좌표 northing n n좌표 xn",
    "east": "횡선 횡선좌표 횡좌표 횡선y y횡선 橫線 동좌표 easting e e좌표 ye",
    "x": "x좌표 좌표x 좌표정보x x좌표값 xcoord xcoordinate coordx posx xpos pointx tmx 평면x 직각좌표x 평면직각좌표x",
    "y": "y좌표 좌표y 좌표정보y y좌표값 ycoord ycoordinate coordy posy ypos pointy tmy 평면y 직각좌표y 평면직각좌표y",
    "z": "z좌표 좌표z zcoord",
    "zone": "원점 투영원점 원점명 원점명칭 좌표원점 원점구분 투영대 原點 origin belt projectionorigin",
    "h_ortho": "표고 정표고 해발 해발고 해발고도 標高 elevation elev orthometric orthometricheight orthoheight ortho",
    "h_ell": "타원체고 타원체높이 楕圓體高 ellipsoidalheight ellipsoidheight ellheight ellh ellipsoidal hae",
    "x_ecef": "지심x x지심 지심좌표x 지심직교좌표x ecefx geocentricx",
    "y_ecef": "지심y y지심 지심좌표y 지심직교좌표y ecefy geocentricy",
    "z_ecef": "지심z z지심 지심좌표z 지심직교좌표z ecefz geocentricz",
    "xi": "ξ 남북편차 남북성분 자오선성분 연직선편차ξ 연직선편차남북",
    "eta": "η 동서편차 동서성분 묘유선성분 연직선편차η 연직선편차동서",
    "sigma_xi": "σξ sdxi xisigma xisd ξ표준편차 표준편차ξ",
    "sigma_eta": "ση sdeta etasigma etasd η표준편차 표준편차η",
    "sigma_h": "σh sdh sigman 높이표준편차",
    "sd_horiz": "수평표준편차 수평위치표준편차 평면표준편차 sdhorizontal sigmahoriz",
    "sd_up": "수직표준편차 표고표준편차 sdvertical sigmaup σu",
    "astro_lat": "천문위도 astronomiclatitude astronomicallatitude astrolatitude latastro",
    "astro_lon": "천문경도 astronomiclongitude astronomicallongitude astrolongitude lonastro",
    "astro_az": "천문방위각 astronomicazimuth astronomicalazimuth astroazimuth",
    "geod_az": "측지방위각 geodeticazimuth geodazimuth",
    "from": "시점 기점 시작점 출발점 기지점 fromstation frompoint start base",
    "to": "종점 끝점 도착점 미지점 tostation topoint end rover",
    "dx": "δx deltax 기선x",
    "dy": "δy deltay 기선y",
    "dz": "δz deltaz 기선z",
    "slope": "사거리 경사거리 기선장 기선길이 slopedistance slopedist",
    **{f"c{pair}": f"cov{pair} q{pair}" for pair in ("xx", "xy", "xz", "yy", "yz", "zz")},
    "block": "블록 블럭 블록명 구역 구역명 지구 지구명 사업지구",
    "from_north": "변환전종선 구종선 종선변환전 sourcenorth oldnorth fromn fromnorthing",
    "from_east": "변환전횡선 구횡선 횡선변환전 sourceeast oldeast frome fromeasting",
    "to_north": "변환후종선 신종선 종선변환후 targetnorth newnorth ton tonorthing",
    "to_east": "변환후횡선 신횡선 횡선변환후 targeteast neweast toe toeasting",
}
# These name a row only when nothing better does.
_SERIALS = ("점번호", "측점번호", "기준점번호", "id", "번호", "no")
BY_PARTS = 4
"""The rank of a header of which only a part names a coordinate, as in 역위도, 엑스좌표_값 or CENTER_X."""
_COORDINATE_PARTS = {
    "lat": r"(?<![경천문])위도(좌표|값|정보)*\b|\b(latitude|lat|la)\b",
    "lon": r"(?<![위천문])경도(좌표|값|정보)*\b|\b(longitude|lon|lng|lot|lo)\b",
    "north": r"종선|\bnorthing\b",
    "east": r"횡선|\beasting\b",
    "x": r"엑스\s*(좌표|축|값|\b)|\b(tm|utmk|gis|map|gps|pos)?x(coor\w*|crd\w*|pos|code)?\b",
    "y": r"와이\s*(좌표|축|값|\b)|\b(tm|utmk|gis|map|gps|pos)?y(coor\w*|crd\w*|pos|code)?\b",
}
# These make it something else than the row's position: an error, a difference, a bound or another kind of coordinate.
_OTHER_PARTS = (
    r"오차|편차|잔차|차이|최[소대]|천문|지심|\b(sd|std|sigma|err\w*|res|d|delta|diff|min|max|astro\w*|ecef)\b|[σδ]"
)
_BRACKETS = re.compile(r"[(\[{<]([^)\]}>]*)[)\]}>]")
_METRES = {"m": 1.0, "미터": 1.0, "km": 1000.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "feet": 0.3048}
_METRES |= {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}  # for covariances
_OTHER_UNITS = {"도", "분", "초", "도분초", "deg", "degree", "degrees", "dms", "dd", "min", "sec", "arcsec"}
_OTHER_UNITS |= {"meter", "metre", "meters", "metres", "단위", "unit", "units"}
_DEGREES = {"gon": 0.9, "grad": 0.9, "mgon": 0.0009, "cc": 0.00009}
_ANGLE_ROLES = ("lat", "lon", "astro_lat", "astro_lon", "astro_az", "geod_az")
_PARTS = {"d": "도|°|degrees?|deg|d", "m": "분|'|′|minutes?|min|m", "s": '초|"|′′|seconds?|sec|s'}


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())


@cache
def _vocabulary() -> dict[str, str]:
    return {_squeezed(word): role for role, words in SYNONYMS.items() for word in (role, *words.split())}


def _tail(header: str) -> str:
    """What stands in the last brackets, else after the last space or underscore."""
    header = unicodedata.normalize("NFKC", header).strip().lower()
    return (_BRACKETS.findall(header) or re.split(r"[\s_/]", header))[-1].strip()


def _by_parts(header: str) -> str:
    """The one coordinate that a word of the header names, if any. Words end where the script or the case changes."""
    spaced = re.sub(
        r"(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=[^A-Za-z])|(?<=[^A-Za-z])(?=[A-Za-z])|_|(?<=[가-힣])(?=\d)", " ", header
    )
    roles = [role for role, pattern in _COORDINATE_PARTS.items() if re.search(pattern, spaced.lower())]
    named = [role for role in roles if role not in ("x", "y")] or roles  # 종선 X is north
    return named[0] if len(named) == 1 and len(header) <= 40 and not re.search(_OTHER_PARTS, spaced.lower()) else ""


def recognise(header: str) -> tuple[str, int] | None:
    """A header's role, and how directly it is named: 0 is the role's own name."""
    header = unicodedata.normalize("NFKC", header).strip()
    words = _vocabulary()
    outside = _BRACKETS.sub("", header).strip()
    if outside == header and (_tail(header) in _METRES or _tail(header) in _OTHER_UNITS):
        outside = re.sub(r"[\s_/]+[^\s_/]+$", "", header)
    if header.lower() in SYNONYMS:
        return header.lower(), 0
    if _squeezed(header) in words:
        return words[_squeezed(header)], 1
    role = words.get(_squeezed(outside)) or _split(header)[0]
    inner = next((words[word] for word in map(_squeezed, _BRACKETS.findall(header)) if word in words), None)
    if role in ("x", "y") and inner in ("north", "east", "lat", "lon"):
        role = inner
    if role:
        return role, 2
    if outside in ("h", "H"):
        return ("h_ell" if outside == "h" else "h_ortho"), 4
    if inner:
        return inner, 3
    if part := _by_parts(header):
        return part, BY_PARTS
    if _squeezed(outside) in _SERIALS:
        return "name", 5 + _SERIALS.index(_squeezed(outside))
    return next(filter(None, (_in_book(header, role) for role in field_book_headers.SPELLINGS)), None)


@cache
def _book_words(role: str) -> dict[str, int]:
    """The spellings of a field book's role, and their ranks."""
    tiers = [role, *field_book_headers.SPELLINGS[role].split("|")]
    return {_squeezed(word): rank for rank, words in enumerate(tiers) for word in words.split()}


def _in_book(header: str, role: str) -> tuple[str, int] | None:
    plain = unicodedata.normalize("NFKC", header).strip().lower()
    words = _book_words(role)
    unit = _tail(plain)
    has_unit = is_unit(unit) or unit in _DEGREES
    bare = plain.rpartition(unit)[0] if unit and has_unit else re.sub("(?<=[각값])도$|(?<=_)d$", "", plain)
    stems = [plain, bare, _BRACKETS.sub("", plain)]
    ranks = [words[stem] + 3 * (at == 2) for at, stem in enumerate(map(_squeezed, stems)) if stem in words]
    return (role, min(ranks)) if ranks else None


def candidates(headers: Sequence[str], role: str) -> list[int]:
    """The columns that name a role most directly. More than one is a doubt for the user to settle."""
    roles = [
        _in_book(header, role) if role in field_book_headers.SPELLINGS else recognise(header) for header in headers
    ]
    ranked = [
        (found[1], index)
        for index, found in enumerate(roles)
        if found and found[0] == role and angle_part(headers[index]) not in ("m", "s")
    ]
    return [index for rank, index in ranked if rank == min(ranked)[0]]


def sighted_points(headers: Sequence[str]) -> list[str]:
    """The headers that name points, if these are a total station's. In a level book, 후시 is a reading."""
    found = {role: candidates(headers, role) for role in ("station", "back", "target", *field_book_headers.ANGLES)}
    is_book = found["station"] and found["target"] and any(found[role] for role in field_book_headers.ANGLES)
    return [headers[at] for role in ("station", "back", "target") for at in found[role] if is_book]


def named_system(header: str) -> str:
    """The key of the system that a header states, as 좌표정보x(epsg5174) and 경도(WGS84) do; else empty."""
    squeezed = _squeezed(header)
    if code := re.search(r"epsg([0-9]{4,5})(?![0-9])", squeezed):
        return f"EPSG:{code[1]}"
    if re.search("wgs84(?!tm|utm)", squeezed):
        return "EPSG:4326"
    return "katec" if re.search("katec|카텍", squeezed) else ""


def x_is_east(header: str) -> bool:
    """Whether the header is one that its publisher only uses with X east: the licence files, Seoul's, and ArcGIS's."""
    return bool(re.match("좌표정보[xy]|(엑스|와이)좌표|point[xy]$", _squeezed(header)))


def is_bare_height(header: str) -> bool:
    """Whether only the case of the letter tells an ellipsoidal from an orthometric height."""
    return _BRACKETS.sub("", header).strip() in ("h", "H")


def is_unit(cell: str) -> bool:
    """Whether a cell under a header only gives its unit."""
    return not _squeezed(cell) or _squeezed(cell) in _METRES or _squeezed(cell) in _OTHER_UNITS


def metres_per_unit(header: str) -> float:
    """1000 for X (km); 1 when the header states no other unit."""
    return _METRES.get(_tail(header), 1.0)


def degrees_per_unit(header: str, unstated: float = 1.0) -> float:
    """0.9 for direction (gon)."""
    return _DEGREES.get(_tail(header), unstated)


def _split(header: str) -> tuple[str, str]:
    """The role, if named, and the part of a header for one part of an angle: 위도(분), lat_m, 위도분 or just 분."""
    plain = unicodedata.normalize("NFKC", header).strip().lower()
    for part, endings in _PARTS.items():
        if found := re.fullmatch(rf"(.*?)[\s_(\[]*(?:{endings})[)\]]?(?:_?[0-9])?", plain):
            role = _vocabulary().get(_squeezed(found[1]), "")
            if role in _ANGLE_ROLES or not _squeezed(found[1]):
                return role, part
            if any(_squeezed(found[1]) in _book_words(angle) for angle in field_book_headers.ANGLES):
                return "", part
    return "", ""


def angle_part(header: str) -> str:
    """d, m or s for a column that holds one part of an angle; else empty."""
    return _split(header)[1]


def unread_unit(header: str) -> str:
    """A unit or notation that a header states, but that is never applied unasked; else empty."""
    found = re.search(r"(?<=[(\[])(간|間|dd?\.mmss\w*)(?=[)\]])", header, re.IGNORECASE)
    return found.group() if found else ""
