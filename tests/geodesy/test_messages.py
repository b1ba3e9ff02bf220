"""Korean particles in a message take the form that fits the value before them."""

import pytest

from korea_geodesy.geodesy.messages import tr


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("성과표", "를 가 는 와 로"),
        ("“삼각점”", "을 이 은 과 으로"),
        ("파일", "을 이 은 과 로"),
        ("점.csv", "를 가 는 와 로"),
        ("a.kml", "을 이 은 과 로"),
        ("a.geojson", "을 이 은 과 으로"),
        ("UTF-8", "을 이 은 과 로"),
        ("CP949", "를 가 는 와 로"),
        ("EPSG:5186", "을 이 은 과 으로"),
        ("KATEC", "을 이 은 과 으로"),
        ("베셀 (EPSG:5174)", "을 이 은 과 로"),
    ],
)
def test_a_particle_follows_the_sound_before_it(word, expected):
    open_forms = ("을(를)", "이(가)", "은(는)", "와(과)", "(으)로")
    messages = [tr("{word}" + open_form + " 끝", word=word) for open_form in open_forms]
    assert messages == [f"{word}{particle} 끝" for particle in expected.split()]
