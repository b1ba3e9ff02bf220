"""Layers that are written as DXF, with ezdxf as the independent reader."""

import ezdxf
import numpy as np
import pytest
from qgis.core import QgsProject

from support import ROOT, SAMPLES, by_proj, make_layer, read_csv, refusal, run, run_and_load, write

POINTS = {"INPUT": SAMPLES / "first_order_points.csv", "SOURCE": "EPSG:5132"}
SITE = "점명,위도,경도,표고\n도근 1,37.5,127.01,35.25\n똠é,37.501,127.012,\n"


def read_model_space(path):
    """Return the entities of a drawing, which must pass ezdxf's audit."""
    document = ezdxf.readfile(path)
    assert not document.audit().has_errors
    return document.modelspace()


def texts_on_layer(space, layer):
    """Return the texts on one CAD layer, with their escaped letters decoded."""
    return [ezdxf.decode_dxf_unicode(text.dxf.text) for text in space.query(f"TEXT[layer=='{layer}']")]


def point_coordinates(space):
    """Return the east, north and height of each point, as an array of shape (points, 3)."""
    return np.array([point.dxf.location.xyz for point in space.query("POINT")])


def test_the_triangulation_points_with_their_names(tmp_path):
    space = read_model_space(run("reprojectpoints", **POINTS, TARGET="EPSG:5186", OUTPUT=tmp_path / "o.dxf")["OUTPUT"])
    rows = run("reprojectpoints", **POINTS, TARGET="EPSG:5186").rows()
    assert len(rows) == 133
    expected = np.array([(row["east"], row["north"]) for row in rows])
    assert point_coordinates(space)[:, :2] == pytest.approx(expected, abs=1e-6)
    assert texts_on_layer(space, "NAMES") == [next(iter(row.values())) for row in read_csv(POINTS["INPUT"])]
    assert space.doc.header["$EXTMIN"][:2] == pytest.approx(point_coordinates(space).min(axis=0)[:2])


def test_a_site_is_drawn_in_its_zone_with_korean_names_and_heights(tmp_path):
    parameters = {
        "INPUT": str(write(tmp_path / "a.csv", SITE)),
        "SOURCE": "EPSG:4737",
        "OUTPUT": str(tmp_path / "o.dxf"),
    }
    for _ in range(2):
        run_and_load("reprojectpoints", **parameters)
    space = read_model_space(tmp_path / "o.dxf")
    assert point_coordinates(space)[0] == pytest.approx([*by_proj(4737, 5186, 127.01, 37.5), 35.25], abs=1e-6)
    assert texts_on_layer(space, "NAMES") == ["도근 1", "똠é"]
    assert texts_on_layer(space, "HEIGHTS") == ["35.250"]
    (layer,) = QgsProject.instance().mapLayers().values()
    assert layer.crs().authid() == "EPSG:5186"
    assert "도근 1" in [row["Text"] for row in layer.getFeatures()]
    QgsProject.instance().clear()


def test_gnss_stations_are_drawn_on_their_grid(tmp_path):
    control = ROOT / "tests" / "data" / "control"
    parameters = {"BASELINES": control / "baselines.csv", "STATIONS": control / "stations.csv", "GRID": "EPSG:5186"}
    result = run("adjustnetwork", **parameters, OUTPUT=tmp_path / "o.dxf", LOOPS=tmp_path / "loops.dxf")
    space = read_model_space(result["OUTPUT"])
    assert point_coordinates(space)[0, :2] == pytest.approx([230_000, 420_000], abs=0.001)
    assert texts_on_layer(space, "NAMES")[0] == "U1"
    assert result.warnings.count("drawn in degrees") == 1


def test_polygons_keep_their_rings(tmp_path):
    outer_ring = "(200000 500000,200040 500000,200040 500030,200000 500000)"
    inner_ring = "(200030 500005,200035 500005,200035 500010,200030 500005)"
    parcel = f"Polygon({outer_ring},{inner_ring})"
    layer = make_layer("Polygon", "EPSG:5186", [parcel, None], name=["12-3", "없음"])
    space = read_model_space(
        run("reprojectlayer", INPUT=layer, TARGET="EPSG:5186", OUTPUT=tmp_path / "o.dxf")["OUTPUT"]
    )
    outer, hole = space.query("POLYLINE")
    assert outer.is_closed
    assert hole.is_closed
    assert texts_on_layer(space, "NAMES") == ["12-3"]
    corners = [point.xyz[:2] for point in outer.points()]
    assert corners == pytest.approx(np.array([(200000, 500000), (200040, 500000), (200040, 500030)]), abs=1e-6)


def test_what_a_drawing_cannot_hold_is_refused(tmp_path):
    output = {"OUTPUT": tmp_path / "o.dxf"}
    assert "several zones" in refusal("reprojectpoints", **POINTS, TARGET="belts-2010", **output)
    assert "table with no shapes" in refusal("adjustlevels", OBSERVATIONS=SAMPLES / "simulated_levelling.csv", **output)
    assert not list(tmp_path.iterdir())
