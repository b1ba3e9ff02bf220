"""National point numbers and the numbers of map sheets."""

import numpy as np
import pytest

from korea_geodesy.geodesy import lookup
from support import by_proj


def test_the_published_point_number():
    """The south-west corner of 다사52414090 is 37.46609N 126.96184E."""
    assert lookup.point_numbers([37.46613, 37.46604], [126.9619, 126.96178]) == ["다사52414090", "다사52404089"]
    north, east = lookup.read_point_number("다사 5241-4090")
    assert by_proj(5179, 4737, east - 5, north - 5) == pytest.approx((126.96184, 37.46609), abs=6e-6)


def test_any_point_comes_back_within_its_square():
    lon, lat = np.random.default_rng(0).uniform([124.6, 33.1], [131.9, 38.6], (500, 2)).T
    middles = np.array([lookup.read_point_number(number) for number in lookup.point_numbers(lat, lon)])
    assert np.abs(middles - np.transpose(by_proj(4737, 5179, lon, lat)[::-1])).max() <= 5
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
