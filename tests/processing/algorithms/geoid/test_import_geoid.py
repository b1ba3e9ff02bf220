"""importgeoid: each form of grid keeps its values on their nodes, and a damaged one is refused."""

import numpy as np
import pytest
from osgeo import gdal

from support import (
    read_raster,
    reference,
    refusal,
    run,
    sample_raster,
    write,
)

GRID = {(lat, lon): 20 + 3 * (lat - 35) + lon - 127 for lat in (36, 35.5, 35) for lon in (127, 127.25, 127.5, 127.75)}


@pytest.mark.parametrize(
    "text",
    [
        "35 36 127 127.75 0.5 0.25\n" + " ".join(map(str, GRID.values())),
        "35 36.004 127 127.75\n0.5 0.25\n\n" + "\n".join(map(str, GRID.values())),
        "".join(f"{lat} {lon} {GRID[lat, lon]}\n" for lat, lon in sorted(GRID, key=hash)),
        "경도,위도,지오이드고\n" + "".join(f"{lon},{lat},{value}\r\n" for (lat, lon), value in GRID.items()),
        "ncols 4\nnrows 3\nxllcenter 127\nyllcenter 35\ndx 0.25\ndy 0.5\n" + " ".join(map(str, GRID.values())) + "\n",
    ],
    ids=["gri", "rounded bound", "points", "longitude first", "through GDAL"],
)
def test_imported_values_stay_on_their_nodes(tmp_path, text):
    output = run("importgeoid", INPUT=write(tmp_path / "geoid.dat", text))["OUTPUT"]
    lat, lon, values = read_raster(output)
    assert values.shape == (3, 4)
    assert np.abs(values - (20 + 3 * (lat - 35) + lon - 127)).max() < 1e-5
    assert gdal.Open(output).GetSpatialRef().GetAuthorityCode(None) == "4737"


def test_the_national_header_and_no_data(tmp_path):
    text = "32 42.99392 123 131.998 0.01636 0.01636\n9999 " + "25 " * 550 + "\n" + ("25 " * 551 + "\n") * 672
    lat, lon, values = read_raster(run("importgeoid", INPUT=write(tmp_path / "a.gri", text))["OUTPUT"])
    assert lat[-1, 0] == pytest.approx(32)
    assert lon[0, 0] == pytest.approx(123)
    assert lon[0, -1] == pytest.approx(131.998)
    assert np.isnan(values).sum() == 1
    assert values.shape == (673, 551)
    assert "cut off" in refusal("importgeoid", INPUT=write(tmp_path / "a.gri", text[:-30]))
    assert "regular grid" in refusal(
        "importgeoid", INPUT=write(tmp_path / "a.txt", "35 127 1\n35.4 127.1 2\n36 128 3\n35.1 127.77 2\n")
    )


def test_real_grids():
    kngeoid = run("importgeoid", INPUT=reference("geoid/KNGeoid18.tif"))
    assert sample_raster(kngeoid["OUTPUT"], [35.58649477], [127.76366518]) == pytest.approx(27.4376, abs=1e-4)
    terrain = run("importgeoid", INPUT=reference("geoid/nmdtm5"), SOURCE="EPSG:4326")
    lat, lon, values = read_raster(terrain["OUTPUT"])
    assert (lat[0, 0], lon[0, 0]) == pytest.approx((34.94583333, -107.95416667), abs=1e-7)
    assert values.ravel().tolist() == pytest.approx(
        [float(word) for word in reference("geoid/nmdtm5").read_text().split()[6:]]
    )
    assert "no geoid does" in terrain.warnings


@pytest.mark.parametrize(
    ("header", "shape", "north"),
    [("32 43 123 123.1636 0.01636 0.01636", (673, 11), 42.99392), ("33 39 124 125 0.0167 0.0167", (361, 61), 39)],
)
def test_rounded_bounds_and_steps_and_a_cut_last_number(tmp_path, header, shape, north):
    text = header + "\n" + ("25.1234 " * (shape[1] - 1) + "25.1234\n") * shape[0]
    lat, _, values = read_raster(run("importgeoid", INPUT=write(tmp_path / "a.gri", text))["OUTPUT"])
    assert values.shape == shape
    assert lat[0, 0] == pytest.approx(north, abs=1e-9)
    assert "cut off" in refusal("importgeoid", INPUT=write(tmp_path / "a.gri", text[:-7]))
