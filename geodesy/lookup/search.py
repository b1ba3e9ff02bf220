"""Finding systems by what people call them, and naming them in a list of choices."""

from __future__ import annotations

from collections.abc import Iterable

from ..catalogue import FAMILIES, is_old_origin
from ..datums import BESSEL_DATUMS, KGD2002
from ..formats.text import letters_and_digits
from ..messages import tr
from ..systems import Family, System, SystemOrFamily

# Other words for a system, by its key or that of its family. Korean and English words are both searched, whatever the
# language of the interface.
_SYNONYMS = {
    "belts-2010": "60만 600000 2010 현행 신좌표 수치지형도",
    "belts-2002": "50만 500000 2002",
    "modified": "보정 수정 10.405 modified corrected 연속지적도",
    "bessel": "미보정 uncorrected",
    "gauss": "가우스상사이중투영 gauss schreiber 삼각점",
    "cadastral": "가우스상사이중투영 gauss schreiber 지적 cadastre",
    "proposed": "최재화 제안 8계 choi",
    "EPSG:4326": "gps gnss wgs84 구글 google",
    "EPSG:5178": "utmk",
    "EPSG:5179": "utmk 단일평면 네이버 naver 도로명주소 국가지점번호",
    "EPSG:5181": "카카오 다음 kakao daum wtm",
    "EPSG:3857": "웹메르카토르 구글 브이월드 google vworld osm pseudo 900913",
    "katec": "카텍 내비게이션 tm128",
    "wcongnamul": "콩나물 카카오 다음 kakao daum",
}
_DATUM_SYNONYMS = {
    KGD2002: "세계측지계 grs80 itrf2000 korea2000 kgd2002",
    **dict.fromkeys(BESSEL_DATUMS, "동경측지계 지역측지계 베셀 구좌표 bessel tokyo"),
}
_OLD_ORIGIN_SYNONYMS = "구소삼각 기타원점 지역원점 간"
_FAMILY_SYNONYMS = "all zones 원점 자동 선택"
_GEOGRAPHIC_SYNONYMS = "경위도 위경도 geographic"


def _searchable_text(entry: SystemOrFamily) -> str:
    """Return all the names and synonyms of a system or family, as one text in which to look for words."""
    family_keys = [key for key, family in FAMILIES.items() if entry in family.members]
    names = [entry.title, entry.series, _DATUM_SYNONYMS.get(entry.datum, "")]
    names += [_SYNONYMS.get(key, "") for key in (entry.key, *family_keys)]
    if is_old_origin(entry.key):
        names.append(_OLD_ORIGIN_SYNONYMS)
    if isinstance(entry, Family):
        names.append(_FAMILY_SYNONYMS)
    else:
        names += [entry.zone.name, *entry.zone.spellings]
        if entry.zone.spellings:
            names.append(f"{entry.zone.spellings[0]}원점")
        if not entry.is_plane:
            names.append(_GEOGRAPHIC_SYNONYMS)
    return " ".join(letters_and_digits(name) for name in names)


def matching(text: str, entries: Iterable[SystemOrFamily]) -> list[SystemOrFamily]:
    """Return the entries whose key, name or synonyms contain every word of `text`, ignoring case and punctuation.

    The entries keep their order, except that an entry whose key or EPSG code is the whole text comes first.
    """
    words = [letters_and_digits(word) for word in text.split()]
    whole_text = letters_and_digits(text)
    exact_matches = []
    other_matches = []
    for entry in entries:
        if not all(word in _searchable_text(entry) for word in words):
            continue
        if letters_and_digits(entry.key) in (whole_text, f"epsg{whole_text}"):
            exact_matches.append(entry)
        else:
            other_matches.append(entry)
    return exact_matches + other_matches


def reading_title(system: System, swapped: bool, place: str) -> str:
    """Return a title for one way to read coordinates: the system, and the `place` where it puts them.

    An example is “Central origin, Bessel with 10.405″ (EPSG:5174): 서울 중구”. `swapped` adds “axes swapped”.
    """
    name = system.title.replace(" · ", ", ")
    if swapped:
        name = tr("{system}, axes swapped", system=name)
    return f"{name}: {place}"
