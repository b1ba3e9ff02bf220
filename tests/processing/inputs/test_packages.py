"""Reading a GeoPackage straight from SQLite gives the same rows as reading it through QGIS."""

import struct
from pathlib import Path

import pytest
from osgeo import ogr

from support import make_layer, opened, rows_of, run, save


@pytest.mark.parametrize(
    "change",
    [
        "SET n = n",
        "SET n = NULL, name = NULL, height = NULL",
        "SET geom = NULL",
        "SET n = 'seven'",
        "SET name = CAST(x'ff41' AS TEXT)",
        f"SET geom = x'4750000000001281{struct.pack('>BIdd', 0, 1, 127.5, 36.5).hex()}'",
    ],
    ids=["plain", "nulls", "no shape", "wrong type", "bad text", "big-endian"],
)
def test_a_geopackage_is_read_as_qgis_reads_it(tmp_path, change, monkeypatch):
    from korea_geodesy.processing.inputs import packages

    monkeypatch.setattr(packages, "BATCH_SIZE", 3)
    numbers = range(10)
    columns = {
        "n": list(numbers),
        "name": [f"점{number}" for number in numbers],
        "height": [number / 7 for number in numbers],
    }
    path = save(
        make_layer("Point", "EPSG:4737", [f"POINT(127.{number} 37)" for number in numbers], **columns),
        tmp_path / "a.gpkg",
    )
    dataset = ogr.Open(str(path), update=True)
    table = dataset.GetLayer(0).GetName()
    dataset.ExecuteSQL(f'DELETE FROM "{table}" WHERE fid = 2')
    dataset.ExecuteSQL(f'UPDATE "{table}" {change} WHERE fid = 6')
    del dataset
    layer = opened(path)
    direct = list(packages.plain_rows(Path(path), table, list(layer.fields()), layer.wkbType()))
    batch_ids = [None if rows is None else rows.ids for rows in direct]
    if change.startswith(("SET n = n", "SET n = NULL")):
        assert batch_ids == [[1, 3, 4], [5, 6, 7], [8, 9, 10]]
    else:
        assert batch_ids == [[1, 3, 4], None]  # QGIS takes over at the batch with the changed row
    result = run("reprojectlayer", INPUT=layer, TARGET="EPSG:4737", OUTPUT=tmp_path / "out.gpkg")["OUTPUT"]
    ours, theirs = (
        [row | {"geometry": row["geometry"].asWkt(9), "fid": 0} for row in rows_of(source)]
        for source in (result, layer)
    )
    assert ours == theirs
