"""A run uses the system that its dialog shows. helpers/desktop_typing.py does the typing, in Korean QGIS."""

import pytest
from desktop_session import play_in_desktop

from support import SAMPLES, run

pytestmark = pytest.mark.window


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    """What the scenario saw, by the text that it typed or by the tool."""
    report = play_in_desktop("desktop_typing.py", tmp_path_factory.mktemp("typing"), seconds=300, language="ko")
    assert not report["errors"], "\n".join(report["errors"])
    return report["seen"]


@pytest.mark.parametrize("typed", ["5179", "5187", "5174", "5186", "batch 5179", "batch 5187"])
def test_the_result_is_in_the_system_that_the_box_shows(seen, typed):
    code = f"EPSG:{typed[-4:]}"
    assert seen[typed]["shown"].endswith(f"({code})")
    assert seen[typed]["crs"] == code


@pytest.mark.parametrize("typed", ["9999", "5", "중부"])
def test_text_that_names_no_one_system_stays_and_stops_the_run(seen, typed):
    assert seen[typed]["shown"] == typed
    assert not seen[typed]["ran"]
    assert "좌표계" in seen[typed]["objection"]


def test_such_text_stops_its_row_of_a_batch(seen):
    assert seen["batch 9999"] == {"shown": "9999", "crs": None}
    assert "좌표계" in seen["batch objection"]


def test_such_text_leaves_the_list_once_a_system_is_chosen(seen):
    assert seen["choices"] == 0


def test_the_other_tools_take_a_typed_system(seen):
    for tool, code in (("fitastrogeoid", 4162), ("reducebaselines", 5179), ("adjustsurvey", 5186)):
        assert seen[tool]["ran"]
        assert not seen[tool]["ran_with_no_system"]
        assert seen[tool]["shown"].endswith(f"(EPSG:{code})")
    assert seen["adjustsurvey"]["crs"] == "EPSG:5186"
    tables = {"STATIONS": SAMPLES / "gps_stations.csv", "BASELINES": SAMPLES / "gps_baselines.csv"}
    scripted = run("reducebaselines", **tables, GRID="EPSG:5179").column("dist_grid")[0]
    assert seen["reducebaselines"]["numbers"]["dist_grid"] == pytest.approx(scripted, abs=1e-6)


def test_a_box_takes_no_text_once_the_plugin_is_gone(seen):
    assert seen["editable"] == [True, False]
