"""Which district a place is in, and which districts an address means."""

import pytest

from korea_geodesy.geodesy import identify


@pytest.mark.parametrize(
    ("lat", "lon", "name"),
    [
        (35.163, 129.163, "부산 해운대구"),
        (33.25, 126.56, "제주 서귀포시"),
        (37.48, 130.9, "경북 울릉군"),
        (35.25, 129.77, "at sea"),
    ],
)
def test_a_place_is_named(lat, lon, name):
    assert f"°E ({name}" in identify.districts.place_name(lat, lon)


def test_north_korea_is_not_called_sea():
    assert identify.districts.locality(39.03, 125.75) == "at sea or outside South Korea"


@pytest.mark.parametrize(
    ("address", "titles"),
    [
        ("부산광역시 중구 중앙대로 1", {"부산 중구"}),
        ("(04524) 서울시 중구 세종대로 110", {"서울 중구"}),
        ("전북특별자치도 전주시 완산구 효자로", {"전북 전주시 완산구"}),
        ("경기도 광주시 행정타운로", {"경기 광주시"}),
        ("제주특별자치도", {"제주 제주시", "제주 서귀포시"}),
    ],
)
def test_an_address_means_its_districts(address, titles):
    assert {district.title for district in identify.districts.districts_from_addresses([[address]])[0]} == titles


def test_names_that_start_like_places_are_no_addresses():
    assert identify.districts.districts_from_addresses([["서울식당", "부산횟집", "가람"]]) == []
