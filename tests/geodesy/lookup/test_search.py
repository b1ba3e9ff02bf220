"""The search for a system by its name, code or synonym."""

import pytest

from korea_geodesy.geodesy import catalogue, lookup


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
    matches = lookup.matching(text, catalogue.CATALOGUE.values())
    assert matches[0].key == first
    assert len(matches) == count
