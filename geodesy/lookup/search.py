"""Systems by what people call them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable

from ..catalogue import FAMILIES, is_old_origin
from ..datums import BESSEL_DATUMS, KGD2002
from ..messages import tr
from ..systems import Family, System, SystemOrFamily

# By the key of a system or of its family. Both languages are searched, whichever is shown.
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


def _squeezed(text: str) -> str:
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", text).lower())


def _words(entry: SystemOrFamily) -> str:
    keys = [entry.key, *(key for key, family in FAMILIES.items() if entry in family.members)]
    words = [entry.title, entry.series, _DATUM_SYNONYMS.get(entry.datum, "")]
    words += [_SYNONYMS.get(key, "") for key in keys]
    words.append("구소삼각 기타원점 지역원점 간" * is_old_origin(entry.key))
    if isinstance(entry, Family):
        words.append("all zones 원점 자동 선택")
    else:
        words += [entry.zone.name, *(f"{spelling}원점" for spelling in entry.zone.spellings[:1])]
        words += [*entry.zone.spellings, "" if entry.is_plane else "경위도 위경도 geographic"]
    return " ".join(map(_squeezed, words))


def matching(text: str, entries: Iterable[SystemOrFamily]) -> list[SystemOrFamily]:
    """The entries whose key, name or synonyms hold every word of the text. One whose very key it is comes first."""
    wanted = list(map(_squeezed, text.split()))
    found = [entry for entry in entries if all(word in _words(entry) for word in wanted)]
    return sorted(found, key=lambda entry: _squeezed(entry.key) not in (_squeezed(text), f"epsg{_squeezed(text)}"))


def spoken_name(system: System, swapped: bool, place: str) -> str:
    """A reading of some coordinates, such as “Central origin, Bessel with 10.405″ (EPSG:5174): 서울 중구”."""
    name = system.title.replace(" · ", ", ")
    return f"{tr('{system}, axes swapped', system=name) if swapped else name}: {place}"
