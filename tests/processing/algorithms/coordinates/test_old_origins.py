"""The eleven origins of the old local triangulation. No real coordinates on them are at hand."""

import numpy as np
import pytest

from korea_geodesy.geodesy import catalogue
from support import OLD, by_proj, degrees, make_layer, read_csv, reference, refusal, run, vertices, write

LOCAL = np.array([(0.0, 0.0), (1500.0, -2200.0), (-3000.0, 400.0)])


def by_definition(lat, lon, points):
    """Return local points as east and north in EPSG:5186, computed by PROJ from the origin that the decree gives."""
    plane = f"+proj=tmerc +lat_0={degrees(lat)} +lon_0={degrees(lon) + OLD} +ellps=bessel"
    return np.transpose(by_proj(4162, 5186, *by_proj(plane, "+proj=longlat +ellps=bessel", *points.T)))


GYEYANG = by_definition("37-33-01.124", "126-42-49.685", LOCAL)


def test_each_origin_is_the_decrees():
    rows = read_csv(reference("korea/old_origins.csv"))
    assert [row["key"] for row in rows] == list(filter(catalogue.is_old_origin, catalogue.SYSTEMS))
    for row in rows:
        result = run("reprojectlayer", INPUT=make_layer("Point", "", LOCAL), SOURCE=row["key"])
        assert vertices(result.rows()) == pytest.approx(by_definition(row["lat"], row["lon"], LOCAL), abs=0.001)


@pytest.mark.parametrize("tool", ["reprojectpoints", "reprojectlayer"])
def test_gan_is_a_choice_and_each_use_warns(tool):
    layer = make_layer("Point", "", LOCAL * 11 / 20)
    result = run(tool, INPUT=layer, SOURCE="old-gyeyang", SOURCE_UNIT="gan", TARGET="EPSG:5186")
    assert vertices(result.rows()) == pytest.approx(GYEYANG, abs=0.001)
    there = run(tool, INPUT=result["OUTPUT"], TARGET="old-gyeyang")
    assert vertices(there.rows()) == pytest.approx(LOCAL, abs=0.01)
    back = run(tool, INPUT=there["OUTPUT"], TARGET="EPSG:5186")  # by the layer's own CRS
    assert vertices(back.rows()) == pytest.approx(GYEYANG, abs=0.01)
    for conversion in (result, there, back):
        assert conversion.warnings.count("good to metres only") == 1
        assert "Fit a local transformation" in conversion.warnings
    assert "cannot be in 간" in refusal(tool, INPUT=layer, SOURCE="EPSG:4162", SOURCE_UNIT="gan")


def test_a_table_with_negative_coordinates(tmp_path):
    table = write(tmp_path / "a.csv", "점명,종선,횡선\n" + "".join(f"P,{north},{east}\n" for east, north in LOCAL))
    result = run("reprojectpoints", INPUT=table, SOURCE="old-gyeyang", TARGET="EPSG:5186")
    assert vertices(result.rows()) == pytest.approx(GYEYANG, abs=0.001)


def test_they_are_identified_only_by_evidence():
    usual = run("identifysystem", INPUT=make_layer("Point", "", LOCAL + np.array([198_000, 451_000])))
    assert not [row for row in usual.rows() if row["system"].startswith("old-")]
    small = make_layer("Point", "", LOCAL)
    assert not run("identifysystem", INPUT=small)["BEST"]
    result = run("identifysystem", INPUT=small, REFERENCE=make_layer("Point", "EPSG:5186", GYEYANG + 2))
    assert result["BEST"] == "old-gyeyang"
    assert "good to metres only" in result.warnings
