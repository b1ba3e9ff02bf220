"""The zone of a family that a point lies in, or that a table names."""

import pytest

from korea_geodesy.geodesy import catalogue
from korea_geodesy.geodesy.messages import GeodesyError
from support import OLD


@pytest.mark.parametrize(
    ("family", "lat", "lon", "key"),
    [
        ("proposed", 37.24, 131.87, "proposed-8"),
        ("proposed", 33.4, 126.5, "proposed-7"),
        ("proposed", 37.96, 124.7, "proposed-1"),
        ("proposed", 37.0, 127.0, "proposed-2"),
        ("proposed", 37.7, 128.9, "proposed-3"),
        ("proposed", 34.7, 125.4, "proposed-4"),
        ("proposed", 36.99, 128 + OLD - 1e-6, "proposed-5"),
        ("proposed", 35.1, 129.0, "proposed-6"),
        ("belts-2010", 33.4, 126.5, "EPSG:5186"),
        ("belts-2010", 36.0, 128.0, "EPSG:5187"),
        ("belts-2002", 33.4, 126.5, "EPSG:5182"),
        ("modified", 33.4, 126.5, "EPSG:5175"),
        ("bessel", 37.5, 130.9, "EPSG:5167"),
        ("bessel", 34.7, 125.4, "EPSG:2098"),
        ("cadastral", 33.4, 126.5, "cadastral-jeju"),
        ("gauss", 33.4, 126.5, "gauss-central"),
    ],
)
def test_the_zone_a_point_lies_in(family, lat, lon, key):
    zones = catalogue.FAMILIES[family]
    assert zones.members[int(zones.zone_of(lat, lon))].key == key


@pytest.mark.parametrize(
    ("family", "key", "spellings"),
    [
        (
            "gauss",
            "gauss-central",
            ["중부", "중부원점", "중부 원점", "中", "Central", "127", "127.0", "127°E", "１２７", "gauss-central"],
        ),
        ("belts-2010", "EPSG:5188", ["동해", "동해원점", "East Sea", "131", "5188", "EPSG:5188", "동해(울릉)원점"]),
        ("cadastral", "cadastral-jeju", ["제주", "제주원점", "Jeju"]),
        ("proposed", "proposed-5", ["V", "v", "Ⅴ", "5", "5.0", "05", "제5계", "zone 5"]),
    ],
)
def test_zone_spellings(family, key, spellings):
    zones = catalogue.FAMILIES[family]
    assert {zones.members[zones.zone_named(text)].key for text in spellings} == {key}


@pytest.mark.parametrize(
    ("family", "text"),
    [("proposed", "127"), ("proposed", "중부"), ("gauss", "5"), ("gauss", "원점"), ("gauss", "127.5")],
)
def test_a_zone_that_is_not_clear_is_refused(family, text):
    with pytest.raises(GeodesyError, match="not a zone"):
        catalogue.FAMILIES[family].zone_named(text)
