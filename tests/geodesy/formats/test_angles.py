"""Angles are read in every usual spelling, come back as they were written, and are refused if malformed."""

import math
import random

import numpy as np
import pytest

from korea_geodesy.geodesy.formats.angles import format_angle, format_angles, parse_angle
from korea_geodesy.geodesy.messages import GeodesyError

FULL_WIDTH = str.maketrans("0123456789.-", "０１２３４５６７８９．－")
SPELLINGS = [
    "{sign}{d}-{m:02}-{s}",
    "{sign}{d} {m} {s}",
    "{sign}{d}:{m:02}:{s}",
    "{sign}{d}°{m}'{s}\"",
    "{sign}{d}˚ {m}’ {s}”",
    "{sign}{d}º{m}'{s}''",
    "{d}°{m}′{s}″{letter}",
    "{letter}{d}:{m}:{s}",
    "{word} {d}도 {m}분 {s}초",
    "{d}d{m}m{s}s {letter}",
]


def test_angles_in_every_spelling_come_back():
    draw = random.Random(1)
    for _ in range(3000):
        degrees = draw.choice([0, draw.randrange(180)])
        minutes = draw.randrange(60)
        seconds = draw.randrange(60_000) / 1000
        is_west = draw.random() < 0.5
        spelling = draw.choice(SPELLINGS)
        minus = draw.choice("-−")
        expected = degrees + minutes / 60 + seconds / 3600
        packed = f"{degrees}.{minutes:02}{round(seconds * 1000):05}"
        if is_west:
            text = spelling.format(d=degrees, m=minutes, s=seconds, sign=minus, letter="W", word="서경")
            expected = -expected
            packed = f"-{packed}"
        else:
            text = spelling.format(d=degrees, m=minutes, s=seconds, sign="", letter="E", word="동경")
        for variant in (text, text.translate(FULL_WIDTH), text.replace(".", ","), f"  {text} "):
            assert parse_angle(variant, "lon") == pytest.approx(expected, abs=1e-12), variant
        assert parse_angle(packed, packed=True) == pytest.approx(expected, abs=1e-12)


def test_formatted_angles_come_back():
    angles = np.random.default_rng(2).uniform(-180, 180, 2000)
    read_back = [parse_angle(text) for text in format_angles(angles)]
    assert np.abs(read_back - angles).max() * 3600 <= 5.001e-6
    assert [format_angle(value, 2) for value in (36.9999999, -0.5, -1e-9, math.nan)] == [
        "37°00'00.00\"",
        "-0°30'00.00\"",
        "0°00'00.00\"",
        None,
    ]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-0°30'", -0.5),
        ("37°30.5'", 37 + 30.5 / 60),
        ("3.75E1", 37.5),
        ("37°30'18\".0", 37.505),
        ("37.5 S", -37.5),
        ("37.3015", 37.3015),
    ],
)
def test_particular_angles(text, value):
    assert parse_angle(text) == pytest.approx(value)


@pytest.mark.parametrize(
    "text",
    [
        "37-75-15",
        "37-30-60",
        "37.5-30",
        "-37S",
        "N37S",
        "37E",
        '37°15"',
        "373015.5",
        "37.30.15",
        "37-30-15-2",
        "inf",
        "1e999",
        "2024-01-05",
    ],
)
def test_bad_latitudes(text):
    with pytest.raises(GeodesyError):
        parse_angle(text, "lat")
