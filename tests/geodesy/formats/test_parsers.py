"""Seeded property tests: format then parse, and arbitrary text raises only our own error."""

import math
import random

import numpy as np
import pytest
from fuzzing import PARSERS, fuzz

from korea_geodesy.geodesy.formats.angles import format_angle, format_angles, parse_angle
from korea_geodesy.geodesy.formats.numbers import parse_number
from korea_geodesy.geodesy.formats.tables import headers
from korea_geodesy.geodesy.formats.tables.delimited import DelimitedFile
from korea_geodesy.geodesy.formats.tables.sheets import Sheet
from korea_geodesy.geodesy.messages import GeodesyError

WIDE = str.maketrans("0123456789.-", "０１２３４５６７８９．－")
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
        d = draw.choice([0, draw.randrange(180)])
        m = draw.randrange(60)
        s = draw.randrange(60_000) / 1000
        west = draw.random() < 0.5
        text = draw.choice(SPELLINGS).format(
            d=d, m=m, s=s, sign=draw.choice("-−") * west, letter="EW"[west], word=("동경", "서경")[west]
        )
        expected = (d + m / 60 + s / 3600) * (-1 if west else 1)
        for variant in (text, text.translate(WIDE), text.replace(".", ","), f"  {text} "):
            assert parse_angle(variant, "lon") == pytest.approx(expected, abs=1e-12), variant
        assert parse_angle(f"{'-' * west}{d}.{m:02}{round(s * 1000):05}", packed=True) == pytest.approx(
            expected, abs=1e-12
        )


def test_formatted_angles_come_back():
    angles = np.random.default_rng(2).uniform(-180, 180, 2000)
    assert np.abs([parse_angle(text) for text in format_angles(angles)] - angles).max() * 3600 <= 5.001e-6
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


def test_numbers_in_every_spelling_come_back():
    draw = random.Random(3)
    for _ in range(3000):
        places = draw.randrange(6)
        value = round(draw.uniform(-1, 1) * 10 ** draw.randrange(9), places)
        grouped = f"{value:+,.{places}f}"
        plain = f"{value:.{places}f}"
        for text in (
            grouped,
            plain,
            plain.translate(WIDE),
            grouped.replace("-", "−"),
            grouped.replace(",", "\u00a0"),
            f"{value:.15e}",
        ):
            assert parse_number(text) == pytest.approx(value, rel=1e-14), text
        assert parse_number(plain.replace(".", ","), ",") == value
        if places:
            assert parse_number(grouped.translate(str.maketrans(",.", ".,")), ",") == value


@pytest.mark.parametrize(
    "text", ["1_000", "12,34,567", "1.2.3", "1 2", "inf", "1e999", "--1", "(12)", "12-", ".", "0x10", "١٢", ".e5"]
)
def test_bad_numbers(text):
    with pytest.raises(GeodesyError):
        parse_number(text)


def test_nothing_and_doubt():
    assert all(math.isnan(parse(text)) for text in ("", "-", "#N/A", "－") for parse in (parse_number, parse_angle))
    for text, decimal in (("1,234", ""), ("1.234", ",")):
        with pytest.raises(GeodesyError, match="DECIMAL"):
            parse_number(text, decimal)


@pytest.mark.parametrize(
    ("role", "spellings"),
    [
        ("lat", ["위도", "LATITUDE", "Lat (deg)", "위 도", "위도(B)", "WGS84(위도)", "lat_deg"]),
        ("north", ["종선", "종선좌표(X)", "X(종선)", "X (N)", "Northing [m]"]),
        ("x", ["X좌표", "좌표정보(X)", "X(m)", "Ｘ", "POINT_X"]),
        ("h_ortho", ["표고", "표고(m)", "H", "H(m)", "H Ortho", "표고(h)"]),
        ("h_ell", ["타원체고", "h", "Ellipsoidal height (m)", "타원체고(H)"]),
        ("x_ecef", ["지심X", "X_ECEF", "X Ecef", "X(지심)"]),
        ("zone", ["투영원점", "원점", "Origin"]),
        (None, ["높이", "lat_error", "north_official", "비고"]),
    ],
)
def test_headers(role, spellings):
    assert [(headers.recognise(text) or [None])[0] for text in spellings] == [role] * len(spellings)


@pytest.mark.parametrize("name", PARSERS)
def test_mangled_input_raises_only_our_own_error(name, tmp_path):
    accepted, refused = fuzz(name, tmp_path, range(600))
    assert accepted
    assert refused


@pytest.mark.parametrize(
    "odd",
    ['"a,b",1,2', '"a\nb",1,2', '",1,2', 'a,",2', "", "name,x,y", "a,1", "a,1,2,3\nb,1", "합계,1,2", " a, 1 ,2", ",,"],
)
@pytest.mark.parametrize("line", [3, 4096, 4097, 5000])
def test_splitting_many_lines_at_once_gives_what_one_at_a_time_does(tmp_path, odd, line, monkeypatch):
    rows = ["name,x,y", *(f"p{number},{number}.5,7" for number in range(4999))]
    rows.insert(line, odd)
    (tmp_path / "a.csv").write_text("\n".join(rows), encoding="utf-8")
    file = DelimitedFile(tmp_path / "a.csv", "utf-8")

    def read(**way):
        try:
            chunks = list(Sheet(file.records, **way).chunks())
        except GeodesyError as error:
            return str(error)
        return [(*row, one.faults.get(at)) for one in chunks for at, row in enumerate(zip(one.lines, *one.columns))]

    fast = read(blocks=file.blocks)
    monkeypatch.setattr("korea_geodesy.geodesy.formats.tables.sheets._MOST_KEPT", 1000)
    assert fast == read(blocks=file.blocks) == read()
