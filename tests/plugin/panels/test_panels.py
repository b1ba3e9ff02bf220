"""The coordinate panel, the locator and the repair assistant in QGIS's real window, on a simulated town.

helpers/desktop_map.py does the clicking, and leaves its screenshots in the test's folder.
"""

import json

import ezdxf
import numpy as np
import pytest
from desktop_session import play_in_desktop
from examples import algorithm
from osgeo import gdal

from korea_geodesy.processing.tool.choices import keys_of
from support import by_proj, make_layer, save, write, write_raster

pytestmark = pytest.mark.window

CORNER = 198_000, 451_000  # of the first parcel, in EPSG:5174
WORDS = {
    "en_US": {
        "names": ["Base map (simulated)", "Parcels (simulated)"],
        "true": "Central origin, Bessel with 10.405″ (EPSG:5174): 서울 중구",
        "labels": ["North X", "East Y", "Datum shift", "Geoid height (m)"],
        "help": "Walk-through",
    },
    "ko": {
        "names": ["배경지도(모의)", "필지(모의)"],
        "true": "중부원점, 동경측지계(베셀) 10.405″ 보정 (EPSG:5174): 서울 중구",
        "labels": ["종선 X", "횡선 Y", "측지계 변환", "지오이드고 (m)"],
        "help": "따라 하기",
    },
}


def turned_rectangle(west, south, east, north):
    """Return X and Y in EPSG:5174 of a rectangle that is given in the town's own, slightly turned, axes."""
    corners = np.array([west, east, east, west, west]) + 1j * np.array([south, south, north, north, south])
    turned = corners * np.exp(0.2j) + complex(*CORNER)
    return turned.real, turned.imag


def town():
    """Return the rings of 24 by 24 blocks, and those of the parcels: six in each of five blocks at the centre."""
    random = np.random.default_rng(3)
    street_x = np.cumsum(random.uniform(70, 170, 25))
    street_y = np.cumsum(random.uniform(70, 170, 25))
    street_x = street_x - street_x[12]
    street_y = street_y - street_y[12]
    street_width = 16
    blocks = {
        (column, row): (
            street_x[column],
            street_y[row],
            street_x[column + 1] - street_width,
            street_y[row + 1] - street_width,
        )
        for column in range(24)
        for row in range(24)
    }
    parcels = []
    for cell in ((12, 12), (13, 12), (12, 13), (13, 13), (14, 12)):
        west, south, east, north = blocks[cell]
        for left in np.linspace(west, east, 4)[:3]:
            for bottom in (south, (south + north) / 2):
                parcels.append(turned_rectangle(left, bottom, left + (east - west) / 3, bottom + (north - south) / 2))
    return [turned_rectangle(*block) for block in blocks.values()], parcels


def polygons(rings, crs):
    """Return a layer with a polygon for each ring, and a lot number and an area."""
    shapes = ["Polygon((" + ",".join(f"{x:.4f} {y:.4f}" for x, y in zip(*ring)) + "))" for ring in rings]
    return make_layer("Polygon", crs, shapes, 지번=[f"{n}-1" for n in range(len(rings))], 면적=[1.5] * len(rings))


def scan_and_drawing(folder):
    """Write scan.png and plan.dxf, with no CRS. Each is 300 m square, with its south-west corner at CORNER."""
    picture = gdal.GetDriverByName("MEM").Create("", 600, 600, 3)
    picture.GetRasterBand(1).WriteArray(np.indices((600, 600)).sum(axis=0) % 100 + 150)
    picture.SetGeoTransform((CORNER[0], 0.5, 0, CORNER[1] + 300, 0, -0.5))
    gdal.Translate(str(folder / "scan.png"), picture)
    drawing = ezdxf.new()
    drawing.modelspace().add_lwpolyline(np.add(CORNER, [(0, 0), (300, 0), (300, 300), (0, 300)]), close=True)
    drawing.modelspace().add_point(CORNER)
    drawing.saveas(folder / "plan.dxf")


def write_inputs(folder, layer_names):
    """Write the scenario's layers, and its plan: the view, and the places to click, in the map's CRS."""
    blocks, parcels = town()
    save(polygons([by_proj(5174, 3857, *ring) for ring in blocks], "EPSG:3857"), folder / "blocks.gpkg")
    save(polygons(parcels, ""), folder / "parcels.shp")
    save(polygons([ring[::-1] for ring in parcels], "EPSG:5186"), folder / "swapped.gpkg")
    write_raster(folder / "geoid.tif", np.full((9, 9), 23.25), 40, 124, 1)
    scan_and_drawing(folder)
    x, y = by_proj(5174, 3857, *CORNER)
    plan = {
        "names": layer_names,
        "view": [x - 600, y - 400, x + 700, y + 700],
        "as_2097": by_proj(2097, 3857, *CORNER),
        "roughly": by_proj(5174, 3857, CORNER[0] - 45, CORNER[1] + 15),
        "truly": [x, y],
        "in_degrees": by_proj(5174, 4326, *CORNER),
    }
    write(folder / "plan.json", json.dumps(plan))


@pytest.fixture(scope="module", params=list(WORDS))
def seen(request, tmp_path_factory):
    """What the scenario saw in each language, with the expected texts under "words"."""
    language = request.param
    folder = tmp_path_factory.mktemp(f"panels-{language}-")
    write_inputs(folder, WORDS[language]["names"])
    before = {path: path.read_bytes() for path in folder.glob("parcels.*")}
    report = play_in_desktop("desktop_map.py", folder, seconds=300, language=language)
    assert not report["errors"], "\n".join(report["errors"])
    assert {path: path.read_bytes() for path in folder.glob("parcels.*")} == before
    return report["seen"] | {"words": WORDS[language]}


def test_a_tie_is_listed_by_place_and_nothing_is_chosen_for_the_user(seen):
    rows = seen["tie"]["rows"]
    assert any(row.startswith(seen["words"]["true"]) for row in rows[:3])
    assert not seen["tie"]["can_repair"]
    assert rows[-1].startswith("▸")
    assert not [row for row in rows[:-1] if "at sea" in row or "바다" in row]


def test_five_clicks_repair_a_layer_without_a_prj(seen):
    assert [row.startswith(seen["words"]["true"]) for row in seen["settled"] if row[0] != "▸"] == [True]
    result = seen["by_pair"]
    assert result["clicks"] == 5
    assert result["count"] == 30
    assert result["crs"] == "EPSG:5186"
    assert result["corner"] == pytest.approx(by_proj(5174, 5186, *CORNER), abs=0.001)
    assert result["name"] == seen["words"]["names"][1]
    assert result["colour"] == "#ffe08a"
    assert result["shown"] == [True, False]
    assert result["fields"] == ["지번", "면적", "computed"]
    assert "1 m" in result["said"]


def test_a_trusted_layer_settles_a_second_one(seen):
    assert seen["by_layer"]["corner"] == pytest.approx(by_proj(5174, 5186, *CORNER), abs=0.001)
    assert "color" in seen["no_corner"]
    candidates, can_repair = seen["after_removal"]
    assert candidates == []
    assert can_repair is False


@pytest.mark.parametrize("name", ["scan", "plan"])
def test_a_raster_and_a_drawing_are_repaired_too(seen, name):
    crs, *corner, said = seen[name]
    assert crs == "EPSG:5186"
    assert corner == pytest.approx(by_proj(5174, 5186, *CORNER), abs=0.25)
    assert "EPSG:5174" in said
    assert ("DXF" in said) == (name == "plan")


def test_a_map_in_degrees_has_to_be_fine_enough_for_a_click_on_a_raster(seen):
    coarse, fine = seen["coarse"]
    assert "50 m" in coarse
    assert "50 m" not in fine
    assert "color" not in fine


def test_text_that_names_no_system_stops_a_panel(seen):
    assert "“9999”" in seen["no_target"]["said"]
    assert seen["no_target"]["added"] == 0
    assert "“9999”" in seen["no_system"]["said"]
    assert not seen["no_system"]["can_go"]


def test_a_typed_position_is_shown_in_the_pinned_systems(seen):
    assert len(seen["unknown"]["rows"]) > 3
    assert not seen["unknown"]["can_go"]
    north, east, shift, geoid = seen["words"]["labels"]
    place_section, belt_section, _, bessel_section, last_section = seen["typed"]["facts"]
    _, place = place_section
    title, new = belt_section
    _, old = bessel_section
    last_title, _ = last_section
    x, y = by_proj(5174, 5186, *CORNER)
    assert "EPSG:5186" in title
    assert new[north] == f"{y:.3f}"
    assert new[east] == f"{x:.3f}"
    assert "1 m" in new[shift]
    assert old[north] == "451000.000"
    assert shift not in old
    assert place[geoid] == "23.250"
    assert "katec" in last_title
    assert seen["copied"] == f"{y:.3f}\t{x:.3f}"
    assert seen["typed"]["centre"] == pytest.approx(by_proj(5174, 3857, *CORNER), abs=0.01)


def test_a_click_snaps(seen):
    north, east = seen["words"]["labels"][:2]
    old = next(values for title, values in seen["clicked"] if "EPSG:5174" in title)
    assert (float(old[east]), float(old[north])) == pytest.approx(CORNER, abs=0.01)


def test_the_locator_goes_to_each_kind_of_position(seen):
    places = [(5174, *CORNER), (4737, 126.978, 37.5665), (5179, 952415, 1940905), (4737, 127.5375, 34.6125)]
    assert seen["located"] == pytest.approx(np.array([by_proj(code, 3857, x, y) for code, x, y in places]), abs=0.2)


def test_things_can_be_found(seen):
    assert not seen["failed_on_samples"], "\n".join(seen["failed_on_samples"].values())
    keys = keys_of(algorithm("reprojectpoints").parameterDefinition("TARGET"))
    assert [keys[position] for position in seen["positions"]] == ["EPSG:5174", "EPSG:5179"]
    assert 2 < len(seen["matches"]) < 15
    assert seen["picker"] == 8
    assert seen["help"].startswith(seen["words"]["help"])


def test_unloading_leaves_nothing_and_choices_persist(seen):
    assert len(seen["loaded"]["widgets"]) >= 5
    assert seen["loaded"]["filters"] == 1
    assert seen["loaded"]["drawn"] > seen["drawn_at_start"]
    assert seen["loaded"]["tools"]
    assert seen["unloaded"] == {"widgets": [], "drawn": seen["drawn_at_start"], "tools": 0, "filters": 0}
    system, geoid, *pinned = seen["kept"]
    assert system == "EPSG:5174"
    assert geoid == "geoid"
    assert [title.rpartition("(")[2] for title in pinned] == ["EPSG:5179)", "EPSG:5174)", "katec)"]
