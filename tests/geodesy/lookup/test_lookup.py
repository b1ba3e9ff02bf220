"""Typed positions, national point numbers, map sheets and the search for a system."""

import numpy as np
import pytest

from korea_geodesy.geodesy import catalogue, lookup
from korea_geodesy.geodesy.datums import KGD2002
from korea_geodesy.geodesy.messages import GeodesyError
from support import by_proj

HALL = 37 + 33 / 60 + 59.4 / 3600, 126 + 58 / 60 + 40.8 / 3600


def test_the_published_point_number():
    """The south-west corner of 다사52414090 is 37.46609N 126.96184E."""
    assert lookup.point_numbers([37.46613, 37.46604], [126.9619, 126.96178]) == ["다사52414090", "다사52404089"]
    north, east = lookup.read_point_number("다사 5241-4090")
    assert by_proj(5179, 4737, east - 5, north - 5) == pytest.approx((126.96184, 37.46609), abs=6e-6)


def test_any_point_comes_back_within_its_square():
    lon, lat = np.random.default_rng(0).uniform([124.6, 33.1], [131.9, 38.6], (500, 2)).T
    read = np.array([lookup.read_point_number(number) for number in lookup.point_numbers(lat, lon)])
    assert np.abs(read - np.transpose(by_proj(4737, 5179, lon, lat)[::-1])).max() <= 5
    assert lookup.point_numbers([30, 36, np.nan], [127, 123, 127]) == [None] * 3


def test_the_published_sheet_and_its_edges():
    """34707052 spans 34°36′ to 34°37′30″ north, and 127°31′30″ to 127°33′ east."""
    assert lookup.read_map_sheet("34707052") == pytest.approx((127.525, 34.6, 127.55, 34.625))
    assert lookup.map_sheets([34.6, 34.625, 34.61], [127.525, 127.53, 127.55]) == ["34707052", "34707042", "34707053"]
    assert [lookup.map_sheets(34.61, 127.54, scale)[0] for scale in (25000, 50000)] == ["347073", "34707"]
    assert lookup.map_sheets([37.24, 37.24, np.nan], [131.87, 135, 127]) == ["37116005", None, None]


@pytest.mark.parametrize("scale", [5000, 25000, 50000])
def test_every_sheet_holds_its_points(scale):
    lon, lat = np.random.default_rng(1).uniform([124, 33], [132, 39], (300, 2)).T
    sheets = map(lookup.read_map_sheet, lookup.map_sheets(lat, lon, scale))
    assert all(sheet.contains(*place) for sheet, *place in zip(sheets, lat, lon))


@pytest.mark.parametrize(
    "text",
    [
        "451000 198000 5174",
        "451000,198000,5174",
        "451,000.0 198,000.0 EPSG:5174",
        "451 000,0; 198 000,0; 5174",
        "451.000,0 198.000,0 epsg 5174",
        "451 000 198 000 5174",
        "X=451000 Y=198000 5174",
        "Y: 198000, X: 451000 (5174)",
        "횡선 198000 종선 451000 5174",
        "종선 X 451000 횡선 Y 198000 5174",
        "E198000 N451000 5174",
        "４５１０００　１９８０００ 5174",
        "P1\t451000\t198000\t35.2\t5174",
        "서울 1\t451000\t198000\t5174",
        "7 451000 198000 5174",
        "451000m 198000m 5174",
        "POINT(198000 451000) 5174",
        "(451000, 198000) 5174",
        "451000\n198000 5174",
        "451000 198000 cadastral-central",
    ],
)
def test_plane_spellings(text):
    first = lookup.read(text)[0]
    assert first.north == 451000
    assert first.east == 198000
    assert first.on(KGD2002)[::-1] == pytest.approx(by_proj(5174, 4737, 198000, 451000), abs=1e-7)


@pytest.mark.parametrize(
    "text",
    [
        "37-33-59.4 126-58-40.8",
        "37 33 59.4 126 58 40.8",
        "37:33:59.4,126:58:40.8",
        "37.5665, 126.978",
        "126.978 37.5665",
        "37°33′59.4″N 126°58′40.8″E",
        "37°33'59.4\"N126°58'40.8\"E",
        "북위 37도 33분 59.4초 동경 126도 58분 40.8초",
        "37,5665 126,978",
        "경도: 126.978 위도: 37.5665",
        "N37.5665 E126.978",
        "37.5665 126.978 38.2",
        "37 33.99 126 58.68",
        "126 58 40.8 37 33 59.4",
    ],
)
def test_angle_spellings(text):
    found = lookup.read(text, catalogue.find("5174"))  # a plane system says nothing of their datum
    assert [one.system.key for one in found] == ["EPSG:4737", "EPSG:4162", "EPSG:5132"]
    assert (found[0].latitude, found[0].longitude) == pytest.approx(HALL, abs=1e-9)


def test_an_unknown_system_gives_the_readings_on_land():
    found = lookup.read("451000 198000")
    in_seoul = {one.system.key for one in found if "서울" in one.title}
    assert in_seoul == {"EPSG:5174", "EPSG:2097", "EPSG:5181"}
    assert not any("at sea" in one.title for one in found)
    assert "Central origin, Bessel with 10.405″ (EPSG:5174): 서울 " in [one.title[:52] for one in found]


def test_the_other_axis_order_is_offered_and_named():
    (only,) = lookup.read("953900 1952000 5179")
    assert only.north == 1952000
    assert only.swapped
    assert "axes swapped" in only.title
    assert [one.swapped for one in lookup.read("190000 389000 5174")] == [False, True]  # Busan, or Hwaseong
    assert len(lookup.read("N 190000 E 389000 5174")) == 1
    assert lookup.read("4159000 321000 32652")[0].on(KGD2002)[::-1] == pytest.approx(
        by_proj(32652, 4326, 321e3, 4159e3)
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "not a position"),
        ("서울", "not a position"),
        ("37-75-00 127-00-00", "75 minutes"),
        ("다사5241409", "eight digits"),
        ("34717052", "map sheet"),
        ("34707101", "map sheet"),
        ("9451000 9198000 5174", "far outside"),
        ("37.5 127 5174", "in degrees"),
        ("451000 198000 4326", "in degrees"),
        ("48.85 2.35 4326", "degrees|outside"),
        ("451000 198000 9998", "PROJ"),
        ("1 2\n3 4\n5 6", "more than one"),
        ("N 451000 N 198000", "not a position"),
    ],
)
def test_what_is_no_position_is_refused(text, message):
    with pytest.raises(GeodesyError, match=message):
        lookup.read(text)


def test_a_description_says_when_it_crossed_datums():
    systems = [catalogue.find(key) for key in ("belts-2010", "5174", "5176")]
    place, new, old, eastern = lookup.describe(lookup.read("451000 198000 5174")[0], systems)
    east, north = by_proj(5174, 5186, 198000, 451000)
    assert new.coordinates == f"{north:.3f}\t{east:.3f}"
    assert "EPSG:5186" in new.title
    assert old.coordinates == "451000.000\t198000.000"
    cautions = [[fact.text for fact in part.facts if fact.caution] for part in (place, new, old, eastern)]
    assert cautions == [["good to about 1 m"], ["good to about 1 m"], [], ["outside this zone"]]
    dokdo = lookup.describe(lookup.read("37.24 131.87")[0], systems[1:2])[1]
    assert any("metres off" in fact.text for fact in dokdo.facts)


@pytest.mark.parametrize(
    ("text", "first", "count"),
    [
        ("5174", "EPSG:5174", 1),
        ("중부 60만", "EPSG:5186", 1),
        ("네이버", "EPSG:5179", 1),
        ("utm-k bessel", "EPSG:5178", 1),
        ("최재화", "proposed", 9),
        ("카카오", "EPSG:5181", 2),
        ("동부원점 세계측지계", "EPSG:5187", 2),
        ("GPS", "EPSG:4326", 1),
    ],
)
def test_systems_are_found_by_name_code_and_synonym(text, first, count):
    found = lookup.matching(text, catalogue.CATALOGUE.values())
    assert found[0].key == first
    assert len(found) == count
