"""The places that a typed position may mean, in each of its spellings."""

import pytest

from korea_geodesy.geodesy import catalogue, lookup
from korea_geodesy.geodesy.datums import KGD2002
from korea_geodesy.geodesy.messages import GeodesyError
from support import by_proj

SEOUL_CITY_HALL = 37 + 33 / 60 + 59.4 / 3600, 126 + 58 / 60 + 40.8 / 3600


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
    readings = lookup.read(text, catalogue.find("5174"))  # a plane system says nothing of their datum
    assert [reading.system.key for reading in readings] == ["EPSG:4737", "EPSG:4162", "EPSG:5132"]
    assert (readings[0].latitude, readings[0].longitude) == pytest.approx(SEOUL_CITY_HALL, abs=1e-9)


def test_an_unknown_system_gives_the_readings_on_land():
    readings = lookup.read("451000 198000")
    in_seoul = {reading.system.key for reading in readings if "서울" in reading.title}
    assert in_seoul == {"EPSG:5174", "EPSG:2097", "EPSG:5181"}
    assert not any("at sea" in reading.title for reading in readings)
    assert "Central origin, Bessel with 10.405″ (EPSG:5174): 서울 " in [reading.title[:52] for reading in readings]


def test_the_other_axis_order_is_offered_and_named():
    (only,) = lookup.read("953900 1952000 5179")
    assert only.north == 1952000
    assert only.swapped
    assert "axes swapped" in only.title
    assert [reading.swapped for reading in lookup.read("190000 389000 5174")] == [False, True]  # Busan, or Hwaseong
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
