"""The systems without an EPSG code, as custom CRSs in the user's profile."""

import json

import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from korea_geodesy.geodesy import wkt
from korea_geodesy.geodesy.catalogue import CUSTOM_SYSTEMS
from korea_geodesy.processing.base import user_crs
from support import ROOT, by_proj, in_own_process, make_layer, rows_of, run, vertices

pytestmark = pytest.mark.slow


def user_crs_names():
    """Return the name of each custom CRS in the profile, by its id."""
    return {entry.id: entry.name for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()}


def register_systems():
    """Run `registersystems`, and return each system's USER: identifier by its key."""
    return dict(pair.split("=") for pair in run("registersystems")["USER_IDS"].split(","))


def test_starting_again_adds_nothing():
    before = user_crs_names()
    user_crs.register_at_start()
    assert len(register_systems()) == 30
    assert user_crs_names() == before
    assert len(before) == 30


def test_removing_takes_ours_alone_and_lasts_until_they_are_asked_for():
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    twin = registry.addUserCrs(
        QgsCoordinateReferenceSystem.fromWkt(wkt.definition(CUSTOM_SYSTEMS["katec"])), "my KATEC"
    )
    namesake = registry.addUserCrs(
        QgsCoordinateReferenceSystem.fromProj("+proj=tmerc +lon_0=126.3 +ellps=GRS80"), "Korea Geodesy katec"
    )
    assert user_crs.remove() == 30
    user_crs.register_at_start()
    assert set(user_crs_names()) == {twin, namesake}
    assert len(register_systems()) == 30
    assert len(user_crs_names()) == 32
    assert registry.removeUserCrs(twin)
    assert registry.removeUserCrs(namesake)


def test_the_names_of_the_first_release_are_brought_up_to_date_under_their_ids():
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    before = user_crs_names()
    stored = json.loads((ROOT / "tests/data/stored/user-crs-1.json").read_text())
    for key, identifier in register_systems().items():
        if f"Korea Geodesy {key}" in stored:
            crs = QgsCoordinateReferenceSystem.fromWkt(stored[f"Korea Geodesy {key}"])
            assert registry.updateUserCrs(int(identifier.removeprefix("USER:")), crs, f"Korea Geodesy {key}")
    assert set(stored) <= set(user_crs_names().values())
    user_crs.register_at_start()
    assert user_crs_names() == before
    assert sum("최재화" in name for name in before.values()) == 8
    assert sum("제안" in name for name in before.values()) == 8


def test_qgiss_own_reprojection_agrees():
    import processing

    for key, identifier in register_systems().items():
        projection = CUSTOM_SYSTEMS[key].projection
        layer = make_layer("Point", identifier, [(projection.false_east - 20_000, projection.false_north - 40_000)])
        native = processing.run(
            "native:reprojectlayer", {"INPUT": layer, "TARGET_CRS": "EPSG:5186", "OUTPUT": "memory:"}
        )
        ours = run("reprojectpoints", INPUT=layer, TARGET="EPSG:5186")
        assert f"({key})" in ours.info
        assert vertices(ours.rows()) == pytest.approx(vertices(rows_of(native["OUTPUT"])), abs=0.001), key


def test_saved_layers_overlay_in_a_fresh_profile_without_the_plugin(tmp_path):
    layer = make_layer("Point", "EPSG:4162", [(127.2, 36.6)])
    for key in ("gauss-central", "cadastral-central", "proposed-5", "katec"):
        for kind in ("gpkg", "shp"):
            run("reprojectpoints", INPUT=layer, TARGET=key, OUTPUT=tmp_path / f"{key}.{kind}")
            assert f"({key})" in run("reprojectpoints", INPUT=tmp_path / f"{key}.{kind}").info
    places = in_own_process("without_plugin", tmp_path)
    assert len(places) == 8
    assert places == dict.fromkeys(places, pytest.approx(by_proj(4162, 5186, 127.2, 36.6), abs=0.001))
