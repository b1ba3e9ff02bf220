"""meridianarc, against the tables of Park, Kim and Ahn."""

import pytest

from support import refusal, run


def test_meridian_arc_and_its_terms(tmp_path):
    to_38_north = run("meridianarc", FROM_LAT=0, TO_LAT="38-00-00", REPORT=tmp_path / "r.html")
    assert to_38_north["LENGTH"] == pytest.approx(4207077.707760, abs=1e-6)
    report = (tmp_path / "r.html").read_text()
    for term in ("4222583.5449", "-15513.707628", "7.854237", "0.016189", "0.000000003438892"):  # Park's table 9
        assert term in report
    quadrant = run("meridianarc", FROM_LAT=90, TO_LAT=0, ELLIPSOID="grs80")
    assert quadrant["LENGTH"] == pytest.approx(-10001965.7293, abs=1e-4)  # Moritz's value for GRS80
    simplified_minus_full = run("meridianarc", FORMULA="simplified")["LENGTH"] - run("meridianarc")["LENGTH"]
    assert 1e-7 < abs(simplified_minus_full) < 1e-5
    assert "TO_LAT" in refusal("meridianarc", TO_LAT=91)


def test_a_latitude_beyond_the_pole_is_called_one():
    assert "there is no such latitude" in refusal("meridianarc", FROM_LAT="0", TO_LAT="91")
