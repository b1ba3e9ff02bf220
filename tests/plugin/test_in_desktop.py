"""The tools in QGIS's real window, through their real dialogs. helpers/desktop_day.py does the clicking."""

import json

import pytest
from desktop_session import play_in_desktop
from examples import PLACES, TOOLS, example, file_outputs, survey_layer

from support import SAMPLES, by_proj, chain_model, opened, save, write

pytestmark = pytest.mark.window

# No layer of the samples or the examples is in any of these.
CODES = [f"EPSG:{code}" for code in (5186, 5178, 5183, 5184, 5185, 5187, 32652, 2096, 5180)]
GEOID = {"INPUT": str(SAMPLES / "simulated_deflections.csv"), "SOURCE": "EPSG:4162", "CELL_SIZE": 10}


def plan(folder, number, target):
    """Write the inputs of round 0, 1 or 2, and return its runs and its batch.

    Each round writes to the same outputs as the one before, from other points. The first two run every tool.
    """
    inputs = folder / f"in{number}"
    out = folder / "out"
    inputs.mkdir()
    points = str(save(survey_layer(shapes=[(x + number / 100, y) for x, y in PLACES]), inputs / "측점 목록.gpkg"))
    changes = {
        "createzones": {"FAMILY": ("proposed", "belts-2010", "gauss")[number]},
        "mapdistortion": {"SYSTEM": target},
        "reducebaselines": {"BASELINES": None},
        "reprojectpoints": {"TARGET": target},
        "applytransformation": {"TARGET": target},
    }
    runs = []
    if number < 2:
        for tool in TOOLS:
            runs.append((tool, example(tool, inputs) | file_outputs(tool, out / tool) | changes.get(tool, {})))
    runs += [
        ("reprojectpoints", {"INPUT": points, "TARGET": target, "OUTPUT": str(out / "points.shp")}),
        ("fitastrogeoid", GEOID | {"ORIGIN_HEIGHT": 20 * number, "OUTPUT": str(out / "geoid.tif")}),
    ]
    for table in ("첫째", "둘째"):
        address = f"ogr:dbname='{out / 'project.gpkg'}' table=\"{table}\" (geom)"
        runs.append(("reprojectlayer", {"INPUT": points, "TARGET": target, "OUTPUT": address}))
    batch = [{"INPUT": points, "TARGET": target, "OUTPUT": str(out / f"batch.{kind}")} for kind in ("gpkg", "shp")]
    return {"runs": runs, "batch": batch}


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    """What the scenario saw, with its "errors" and its "folder"."""
    folder = tmp_path_factory.mktemp("day")
    unused = save(survey_layer(crs="EPSG:5185", shapes=[(2e5 + 900 * n, 5e5) for n in range(6)]), folder / "5185.gpkg")
    model = chain_model(
        reprojectpoints={"INPUT": str(unused), "TARGET": "other", "TARGET_CRS": "EPSG:32652"},
        identifysystem={"INPUT": str(unused), "NEAR": "200000,500000 [EPSG:5187]"},
        reprojectlayer={"INPUT": str(unused), "TARGET": "EPSG:2096"},
        mapdistortion={"EXTENT": "190000,210000,400000,420000 [EPSG:5184]"},
    )
    model.toFile(str(folder / "routes.model3"))
    steps = {
        "samples": ["First-order triangulation points", "Simulated deflections"],
        "codes": CODES,
        "model": str(folder / "routes.model3"),
        "first": plan(folder, 0, "EPSG:5180"),
        "second": plan(folder, 1, "gauss-central"),
        "third": plan(folder, 2, "EPSG:5179"),
    }
    write(folder / "plan.json", json.dumps(steps))
    report = play_in_desktop("desktop_day.py", folder, seconds=900)
    assert report["seen"], "\n".join(report["errors"])
    return report["seen"] | {"errors": report["errors"], "folder": folder}


def test_every_run_succeeded_and_no_python_error_was_logged(day):
    assert not day["errors"], "\n\n".join(day["errors"])
    assert day["model"]


def test_no_crs_dies_with_the_workers(day):
    assert day["dead"] == []
    assert opened(day["folder"] / "later.shp").crs().authid() == "EPSG:5186"
    assert day["native"] == pytest.approx(opened(day["folder"] / "later.shp").extent().yMaximum(), abs=0.01)


@pytest.mark.parametrize("moment", ["first", "second", "reopened", "third"])
def test_the_map_shows_what_the_files_hold(day, moment):
    assert len(day[moment]) >= 30
    assert [layer["source"] for layer in day[moment] if layer["map"] != layer["disk"]] == []


def test_a_second_run_changes_the_loaded_layers_and_adds_none(day):
    first = {layer["id"]: layer for layer in day["first"]}
    second = {layer["id"]: layer for layer in day["second"]}
    assert set(first) == set(second)
    changed = " ".join(layer["source"] for key, layer in second.items() if layer["map"] != first[key]["map"])
    for name in ("points.shp", "geoid.tif", "첫째", "둘째", "batch.gpkg", "batch.shp", "createzones", "mapdistortion"):
        assert name in changed


def test_the_last_result_is_where_proj_puts_it(day):
    crs, rows = next(layer["map"] for layer in day["third"] if layer["source"].endswith("points.shp"))
    assert "+x_0=1000000" in crs
    (first_vertex,), _ = rows[0]
    assert first_vertex == pytest.approx(by_proj(4737, 5179, PLACES[0][0] + 0.02, PLACES[0][1]), abs=0.001)


def test_the_users_style_stays_and_ours_follows_the_result(day):
    assert day["colour"] == "#ff00ff"
    lowest_colour, lowest_value = day["stretch"]
    assert lowest_colour == pytest.approx(lowest_value, abs=0.01)


def test_the_map_can_be_read(day):
    assert day["tree"][-1] == "Geoid"
    assert day["tree"][-2].startswith("Coastline")
    assert {"Geoid contours", "Residuals"} <= set(day["tree"])
    assert day["labelled"].count("Reprojected points") == 1
    assert "First-order triangulation points" not in day["labelled"]
    assert day["legend"][0] == "Geoid height (m)"
    assert {"Report: Fit a geoid", "Report: Adjust a network"} <= set(day["reports"])


def test_messages_name_parameters_by_their_labels(day):
    assert "“Deflection ξ, north (″) column”" in day["refusal"]
    assert "XI_FIELD" not in day["refusal"]
