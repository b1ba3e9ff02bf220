"""Numbers are read in every usual spelling, and are refused if malformed or if their decimal mark is in doubt."""

import math
import random

import pytest

from korea_geodesy.geodesy.formats.angles import parse_angle
from korea_geodesy.geodesy.formats.numbers import parse_number
from korea_geodesy.geodesy.messages import GeodesyError

FULL_WIDTH = str.maketrans("0123456789.-", "０１２３４５６７８９．－")


def test_numbers_in_every_spelling_come_back():
    draw = random.Random(3)
    for _ in range(3000):
        decimals = draw.randrange(6)
        value = round(draw.uniform(-1, 1) * 10 ** draw.randrange(9), decimals)
        grouped = f"{value:+,.{decimals}f}"
        plain = f"{value:.{decimals}f}"
        for text in (
            grouped,
            plain,
            plain.translate(FULL_WIDTH),
            grouped.replace("-", "−"),
            grouped.replace(",", "\u00a0"),
            f"{value:.15e}",
        ):
            assert parse_number(text) == pytest.approx(value, rel=1e-14), text
        assert parse_number(plain.replace(".", ","), ",") == value
        if decimals:
            assert parse_number(grouped.translate(str.maketrans(",.", ".,")), ",") == value


@pytest.mark.parametrize(
    "text", ["1_000", "12,34,567", "1.2.3", "1 2", "inf", "1e999", "--1", "(12)", "12-", ".", "0x10", "١٢", ".e5"]
)
def test_bad_numbers(text):
    with pytest.raises(GeodesyError):
        parse_number(text)


def test_nothing_and_doubt():
    for text in ("", "-", "#N/A", "－"):
        assert math.isnan(parse_number(text)), text
        assert math.isnan(parse_angle(text)), text
    for text, decimal in (("1,234", ""), ("1.234", ",")):
        with pytest.raises(GeodesyError, match="DECIMAL"):
            parse_number(text, decimal)
