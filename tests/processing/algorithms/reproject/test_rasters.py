"""reprojectraster, and identification of rasters and drawings."""

import numpy as np
import pytest
from drawings import survey
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer
from simulated import common_point_table, district

from support import ROOT, by_proj, make_layer, refusal, run, vertices, write

WEST = 179_000.0
NORTH = 445_000.0
MARKS = np.array([(30, 40), (170, 260), (100, 150)])  # rows and columns


def sheet(path, values=None, corner=(WEST, NORTH), cell=0.25, epsg=None, prepare=None):
    """Write a raster with a world file, and return its path.

    Without `values`, it is ones with marks of 2, 3 and 4 that are three cells wide. `prepare` may alter its first band.
    """
    if values is None:
        values = np.ones((1, 200, 300), dtype=np.uint8)
        for number, (row, column) in enumerate(MARKS, 2):
            values[0, row - 1 : row + 2, column - 1 : column + 2] = number
    kind = gdal.GetDataTypeByName({"uint8": "Byte"}.get(values.dtype.name, values.dtype.name))
    picture = gdal.GetDriverByName("MEM").Create("", values.shape[2], values.shape[1], len(values), kind)
    for number, band in enumerate(values, 1):
        picture.GetRasterBand(number).WriteArray(band)
    if epsg:
        system = osr.SpatialReference()
        system.ImportFromEPSG(epsg)
        picture.SetSpatialRef(system)
    if prepare:
        prepare(picture.GetRasterBand(1))
    gdal.Translate(str(path), picture)
    write(path.with_suffix(".wld"), f"{cell}\n0\n0\n{-cell}\n{corner[0] + cell / 2}\n{corner[1] - cell / 2}\n")
    return path


def marks(corner=(WEST, NORTH), cell=0.25):
    """Return the X and Y of the middle of each mark."""
    return corner + (MARKS[:, ::-1] + 0.5) * [cell, -cell]


def cells_off(path, expected):
    """Return the farthest that the middle of a mark is from where it should be, in cells."""
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    values = dataset.ReadAsArray()
    weights = values if values.ndim == 3 else values == np.array([2, 3, 4])[:, None, None]
    cells = np.indices(values.shape[-2:]).reshape(2, -1)[::-1] + 0.5
    middles = np.array([np.average(cells, axis=1, weights=weight.ravel()) for weight in weights])
    return np.abs(middles - (expected - [west, north]) / [width, height]).max()


@pytest.fixture
def warp(tmp_path):
    """A function that runs reprojectraster. Pass `refusal` as `how` to expect a refusal."""

    def warped(path, how=run, **more):
        return how("reprojectraster", **{"INPUT": path, "OUTPUT": tmp_path / "결과.tif"} | more)

    return warped


@pytest.mark.parametrize(
    ("source", "target", "corner", "cell"),
    [
        ("EPSG:5174", "EPSG:5186", (WEST, NORTH), 0.25),
        ("EPSG:5174", "EPSG:5186", (WEST, NORTH), 0.01),
        ("EPSG:2097", "EPSG:5179", (WEST, NORTH), 0.25),
        ("EPSG:5186", "EPSG:5174", (WEST, NORTH + 100_000), 0.05),
        ("cadastral-jeju", "EPSG:3857", (156_000, 50_000), 0.25),
        ("EPSG:5174", "EPSG:4737", (WEST, NORTH), 0.25),
        ("EPSG:4162", "katec", (127.1, 37.5), 1e-5),
        ("EPSG:3857", "cadastral-central", (14_112_485, 4_508_751), 0.25),
        ("old-gyeyang", "EPSG:5186", (-500, 900), 0.25),
        ("EPSG:5174", "EPSG:5187", (150_000, 400_000), 300),
    ],
)
def test_a_mark_lands_where_reprojectpoints_puts_it(warp, tmp_path, source, target, corner, cell):
    """Each mark is one cell of a band of its own, and blending shows where it went to a fraction of a cell."""
    values = np.zeros((3, 200, 300), dtype=np.uint8)
    values[(range(3), *MARKS.T)] = 255
    path = sheet(tmp_path / "도곽.png", values, corner, cell)
    result = warp(path, SOURCE=source, TARGET=target, RESAMPLING="bilinear")
    points = run("reprojectpoints", INPUT=make_layer("Point", "", marks(corner, cell)), SOURCE=source, TARGET=target)
    assert cells_off(result["OUTPUT"], vertices(points.rows())) < 0.05
    assert QgsRasterLayer(result["OUTPUT"]).crs() == points["OUTPUT"].crs()


def test_a_right_crs_is_used_and_a_wrong_one_overridden(warp, tmp_path):
    expected = np.transpose(by_proj(5174, 5186, *marks().T))
    assert cells_off(warp(sheet(tmp_path / "a.tif", epsg=5174))["OUTPUT"], expected) <= 0.5
    assert cells_off(warp(sheet(tmp_path / "b.tif", epsg=5186), SOURCE="EPSG:5174")["OUTPUT"], expected) <= 0.5
    assert "SOURCE" in warp(sheet(tmp_path / "c.png"), refusal)


def test_a_world_file_with_the_surveyors_x_first(warp, tmp_path):
    path = sheet(tmp_path / "a.png")
    write(path.with_suffix(".wld"), f"0\n0.25\n-0.25\n0\n{NORTH - 0.125}\n{WEST + 0.125}\n")
    result = warp(path, SOURCE="EPSG:5174", SWAP_AXES=True)
    assert cells_off(result["OUTPUT"], np.transpose(by_proj(5174, 5186, *marks().T))) <= 0.5


@pytest.mark.parametrize("model", ["helmert", "affine", "blocks", "collocation"])
def test_by_a_transformation_file(warp, tmp_path, model):
    table = common_point_table(tmp_path / "a.csv", *district(120, shifts=0.4, waves=0.4))
    file = tmp_path / "t.json"
    run("fittransformation", INPUT=table, MODEL=model, TARGET="EPSG:5186", TOLERANCE=2, OUTPUT=file)
    result = warp(sheet(tmp_path / "a.png", cell=0.1), TRANSFORMATION=file, BLOCK="001")
    points = make_layer("Point", "", marks(cell=0.1), block=["001"] * 3)
    expected = vertices(run("applytransformation", INPUT=points, TRANSFORMATION=file).rows())
    assert cells_off(result["OUTPUT"], expected) <= 0.5
    assert QgsRasterLayer(result["OUTPUT"]).crs().authid() == "EPSG:5186"
    assert "leads to" in warp(tmp_path / "a.png", refusal, TRANSFORMATION=file, BLOCK="001", TARGET="EPSG:5179")


def test_a_palette_and_its_no_data_are_kept(warp, tmp_path):
    def paint(band):
        colours = gdal.ColorTable()
        for number in range(5):
            colours.SetColorEntry(number, (50 * number, 200, 10, 255))
        band.SetColorTable(colours)
        band.SetNoDataValue(0)

    result = warp(sheet(tmp_path / "a.tif", prepare=paint), SOURCE="EPSG:5174", TARGET="EPSG:5187", RESAMPLING="cubic")
    dataset = gdal.Open(result["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert dataset.RasterCount == 1
    assert band.GetNoDataValue() == 0
    assert band.GetColorTable().GetColorEntry(3) == (150, 200, 10, 255)
    assert np.bincount(band.ReadAsArray().ravel())[2:].tolist() == [9, 9, 9]
    assert "palette" in result.warnings


def test_a_photo_keeps_its_bands_and_its_black_and_gets_clear_corners(warp, tmp_path):
    colours = np.zeros((3, 200, 300), dtype=np.uint8)
    colours[1, :100] = 90
    dataset = gdal.Open(warp(sheet(tmp_path / "a.png", colours), SOURCE="EPSG:5174", TARGET="EPSG:5188")["OUTPUT"])
    bands = [dataset.GetRasterBand(number + 1) for number in range(dataset.RasterCount)]
    assert [band.GetColorInterpretation() for band in bands] == [
        gdal.GCI_RedBand,
        gdal.GCI_GreenBand,
        gdal.GCI_BlueBand,
    ]
    shown = bands[0].GetMaskBand().ReadAsArray() > 0
    assert shown.sum() == pytest.approx(200 * 300, rel=0.005)
    assert not shown[0, 0]
    assert bands[0].GetNoDataValue() is None
    assert (bands[1].ReadAsArray()[shown] == 90).mean() == pytest.approx(0.5, abs=0.005)


@pytest.mark.parametrize("no_data", [-9999, None])
def test_heights_are_not_shifted_and_no_hole_or_corner_becomes_a_height(warp, tmp_path, no_data):
    heights = np.full((1, 200, 300), 35.5, dtype=np.float32)
    if no_data is None:
        path = sheet(tmp_path / "a.tif", heights, cell=5)
    else:
        heights[0, 50:60, 50:60] = no_data
        path = sheet(tmp_path / "a.tif", heights, cell=5, prepare=lambda band: band.SetNoDataValue(no_data))
    dataset = gdal.Open(warp(path, SOURCE="EPSG:5174", TARGET="EPSG:5187", RESAMPLING="bilinear")["OUTPUT"])
    band = dataset.GetRasterBand(1)
    assert band.ReadAsArray()[band.GetMaskBand().ReadAsArray() > 0] == pytest.approx(35.5)
    assert band.GetNoDataValue() == pytest.approx(no_data or np.nan, nan_ok=True)


def test_what_cannot_be_warped_gets_a_cure(warp, tmp_path):
    path = sheet(tmp_path / "a.png")
    path.with_suffix(".wld").unlink()
    assert "world file" in warp(path, refusal, SOURCE="EPSG:5174")
    assert "Check SOURCE" in warp(sheet(tmp_path / "b.png", corner=(9e6, 9e6)), refusal, SOURCE="EPSG:5174")
    geoid = write(tmp_path / "g.tif", "")
    geoid.write_bytes((ROOT / "tests/data/stored/geoid-1.tif").read_bytes())
    assert "is a geoid" in warp(geoid, refusal)
    truncated = sheet(tmp_path / "c.tif")
    truncated.write_bytes(truncated.read_bytes()[:30_000])
    assert "c.tif" in warp(truncated, refusal, SOURCE="EPSG:5174")
    assert not (tmp_path / "결과.tif").exists()


def test_identification_takes_a_raster_and_a_drawing(tmp_path):
    survey(WEST, NORTH - 50).saveas(tmp_path / "a.dxf")
    x, y = by_proj(5174, 5186, WEST + 30, NORTH - 20)
    for given in ({"RASTER": sheet(tmp_path / "a.png")}, {"INPUT": tmp_path / "a.png"}, {"INPUT": tmp_path / "a.dxf"}):
        result = run("identifysystem", **given, NEAR=f"{x},{y} [EPSG:5186]", NEAR_DISTANCE=0.03)
        assert result["BEST"] == "EPSG:5174", given
