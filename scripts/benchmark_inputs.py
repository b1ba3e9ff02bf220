"""The simulated files that the benchmark measures on. QGIS makes some of them, so they are written inside it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np

RANDOM = np.random.default_rng(0)


def tool(name: str, **parameters: Any) -> Callable[[], Any]:
    given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return partial(import_module("processing").run, name if ":" in name else f"koreageodesy:{name}", given)


def point_files(folder: Path, count: int) -> tuple[Path, Path]:
    """Points in EPSG:5174, as a CP949 CSV and a GeoPackage."""
    text = folder / f"{count}.csv"
    package = folder / f"{count}.gpkg"
    if not text.exists():
        with text.open("w", encoding="cp949") as stream:
            stream.write("점명,종선,횡선,표고\n")
            points = RANDOM.uniform([2e5, 13e4, 0], [5e5, 27e4, 900], (count, 3)).tolist()
            stream.writelines(
                f"기준점{n},{north:.3f},{east:.3f},{up:.2f}\n" for n, (north, east, up) in enumerate(points)
            )
        tool(
            "native:createpointslayerfromtable",
            INPUT=csv_layer(text),
            XFIELD="횡선",
            YFIELD="종선",
            TARGET_CRS="EPSG:5174",
            OUTPUT=package,
        )()
    return text, package


def csv_layer(path: Path) -> Any:
    return import_module("qgis.core").QgsVectorLayer(
        f"{path.as_uri()}?type=csv&encoding=CP949&geomType=none", "table", "delimitedtext"
    )


def parcel_file(folder: Path, count: int) -> Path:
    path = folder / f"parcels{count}.gpkg"
    tool("native:buffer", INPUT=point_files(folder, count)[1], DISTANCE=10, SEGMENTS=2, OUTPUT=path)()
    return path


def common_points(folder: Path, count: int) -> Path:
    simulated = import_module("simulated")
    return simulated.common_point_table(folder / "common.csv", *simulated.district(count))


def field_book(folder: Path, side: int, blunder: float = 0.0) -> dict[str, Path]:
    """A square of points in EPSG:5186, known at its corners, each with a set of four directions and two distances."""
    books = import_module("field_books")
    write_csv = import_module("support").write_csv
    places, sights = books.mesh(side, side)
    rows = books.observe(places, *sights, seed=0)
    next(row for row in rows[len(rows) // 2 :] if "direction" in row)["direction"] -= blunder
    known = {
        name: places[name] + 420_000 + 200_000j for name in (f"P{r}-{c}" for r in (0, side - 1) for c in (0, side - 1))
    }
    control = [{"name": name, "north": place.real, "east": place.imag, "h_ell": 0} for name, place in known.items()]
    tables = {"OBSERVATIONS": rows, "CONTROL": control}
    return {name: write_csv(folder / f"{name}.csv", **books.as_columns(table)) for name, table in tables.items()}


def level_book(folder: Path, side: int) -> dict[str, Path]:
    """The sides of such a square, levelled out and back."""
    _, sights = import_module("field_books").mesh(side, side)
    runs = [sight.split()[1:] for sight in sights if sight.startswith("direction")]
    rows = [f"{start},{end},{RANDOM.normal(0, 0.0004):.4f},200\n" for start, end in runs]
    (book := folder / "levels.csv").write_text("from,to,dh,length\n" + "".join(rows))
    (control := folder / "marks.csv").write_text(f"name,h_ortho\nP0-0,0\nP{side - 1}-{side - 1},0\n")
    return {"OBSERVATIONS": book, "CONTROL": control}


def drawing_file(folder: Path, megabytes: int) -> Path:
    """A drawing of every kind of entity, with its model space repeated."""
    import_module("drawings").survey(198_000, 451_000, "R2000").saveas(path := folder / "drawing.dxf")
    head, mark, rest = path.read_bytes().partition(b"\nENTITIES\n")
    body, end, tail = rest.partition(b"  0\nENDSEC\n")
    path.write_bytes(head + mark + body * (megabytes * 10**6 // len(body)) + end + tail)
    return path


def photo_file(folder: Path, side: int) -> Path:
    gdal = import_module("osgeo.gdal")
    photo = gdal.GetDriverByName("GTiff").Create(str(path := folder / "photo.tif"), side, side, 3)
    photo.SetGeoTransform((179_000, 0.25, 0, 445_000, 0, -0.25))
    for band in (1, 2, 3):
        photo.GetRasterBand(band).WriteArray(RANDOM.integers(0, 256, (side, side), dtype=np.uint8))
    photo.FlushCache()
    return path
