"""A GeoPackage that the plugin writes itself has the right rows, extent and spatial index."""

import sqlite3
from contextlib import closing

from osgeo import ogr
from qgis.core import QgsRectangle

from support import make_layer, opened, rows_of, run, save


def test_our_geopackages_are_whole(tmp_path):
    shapes = [
        "MULTIPOLYGON(((127 37,127.1 37,127 37.1,127 37)))",
        None,
        "MULTIPOLYGON EMPTY",
        "POLYGON((128 36,128.1 36,128 36.2,128 36))",
    ]
    layer = make_layer(
        "MultiPolygon",
        "EPSG:4737",
        shapes,
        **{'a "b"': ["가", "'", "", "x"], "n": [1, 2, 2**40, 4], "ok": [True, False] * 2},
    )
    source = opened(save(layer, tmp_path / "in.gpkg"))
    source.dataProvider().changeAttributeValues({1: {2: None}})
    path = run("reprojectlayer", INPUT=source, TARGET="EPSG:4737", OUTPUT=tmp_path / "it's 결과.gpkg")["OUTPUT"]
    assert [row | {"geometry": row["geometry"].asWkt()} for row in rows_of(path)] == [
        row | {"geometry": row["geometry"].asWkt()} for row in rows_of(source)
    ]
    assert opened(path).extent().toString(4) == QgsRectangle(127, 36, 128.1, 37.1).toString(4)
    assert [feature.id() for feature in opened(path).getFeatures(QgsRectangle(127.9, 35.9, 128.2, 36.1))] == [4]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute('SELECT id FROM "rtree_it\'s 결과_geom" ORDER BY id').fetchall() == [(1,), (4,)]
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)
    dataset = ogr.Open(path)
    assert dataset.GetLayer(0).GetFeatureCount() == 4
