"""A form never shows a pass that the report denies."""

import numpy as np
import openpyxl
import pytest

from support import ROOT, SAMPLES, SILENT, run, write, write_raster

CONTROL = ROOT / "tests" / "data" / "control"
KNOWN = SAMPLES / "simulated_known_points.csv"


def top_rows(result):
    """The text in the first row of each sheet."""
    return [" ".join(filter(None, next(sheet.values))) for sheet in openpyxl.load_workbook(result["SHEET"])]


def check_results(result):
    sheet = openpyxl.load_workbook(result["SHEET"])["GNSS높이측량 성과표"]
    return {row[0]: row[-1] for row in sheet.values if row[0] in ("N1", "N2", "N3", "N4")}


@pytest.fixture
def gnss(tmp_path):
    def adjusted(geoid_slope=0.0, **changes):
        """The network was simulated under a flat geoid. The slope is in metres for each degree of longitude."""
        heights = np.tile(24.5 + geoid_slope * (np.arange(124, 133) - 127.35), (9, 1))
        given = {"BASELINES": CONTROL / "baselines.csv", "CONTROL": CONTROL / "result_sheet.csv", "GRID": "EPSG:5186"}
        given["GEOID"] = write_raster(tmp_path / "geoid.tif", heights, 40, 124, 1)
        return run("adjustnetwork", **given, SHEET=tmp_path / "a.xlsx", **changes)

    return adjusted


def test_a_gnss_job_that_passes_has_its_marks(gnss):
    result = gnss()
    assert top_rows(result) == ["[별표 41]", "[별표 13]", "[별표 4]"]
    assert list(check_results(result).values()) == ["O"] * 4


def test_a_gnss_job_that_fails_its_test_has_none(gnss):
    result = gnss(geoid_slope=2.0)
    assert "failed" in result.warnings
    assert [f"부적합: χ² 검정 불합격(vᵀPv {result['VTPV']:.1f} > 50.7)" in top for top in top_rows(result)] == [
        True
    ] * 3
    assert list(check_results(result).values()) == ["보류"] * 4


def test_a_limit_that_is_exceeded_fails_the_job(gnss):
    assert ["부적합: 허용범위 초과" in top for top in top_rows(gnss(LIMIT_SLOPE=5))] == [True] * 3
    assert list(check_results(gnss(LIMIT_HEIGHT=0.1)).values()) == ["X"] * 4


def test_a_traverse_and_levelling_say_so_too(tmp_path):
    sheet = {"SHEET": tmp_path / "a.xlsx"}
    failed = run("adjustsurvey", OBSERVATIONS=SILENT / "reread_misbooked.csv", CONTROL=SILENT / "known.csv", **sheet)
    assert ["부적합: χ² 검정 불합격" in top for top in top_rows(failed)] == [True, True]
    failed = run("adjustlevels", OBSERVATIONS=SILENT / "levels_rounding.csv", CLASS="class1", **sheet)
    assert ["부적합" in top and "허용범위 초과 1건" in top for top in top_rows(failed)] == [True, True]
    passed = run("adjustlevels", OBSERVATIONS=SAMPLES / "simulated_levelling.csv", CONTROL=KNOWN, **sheet)
    assert top_rows(passed) == ["수준점 성과표", "[별표 7]"]


def test_a_job_that_nothing_checks_has_not_passed(tmp_path):
    book = write(tmp_path / "a.csv", "from,to,dh,length\nA,B,1,500")
    assert all("미점검" in top for top in top_rows(run("adjustlevels", OBSERVATIONS=book, SHEET=tmp_path / "a.xlsx")))
