"""Writes the simulated files that the benchmark measures on.

QGIS makes some of them, so these functions run inside it. Each writes into the folder that it is given.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

RANDOM = np.random.default_rng(0)


class PointFiles(NamedTuple):
    """The same points, as a CSV in CP949 and as a GeoPackage."""

    csv: Path
    geopackage: Path


def prepared_run(tool: str, **parameters: Any) -> Callable[[], Any]:
    """Return a function that runs a tool and returns its results. An id without a provider is one of ours."""
    algorithm_id = tool if ":" in tool else f"koreageodesy:{tool}"
    values = {name: str(value) if isinstance(value, Path) else value for name, value in parameters.items()}
    return partial(import_module("processing").run, algorithm_id, values)


def points_from_table(csv: Path, output: Path | str) -> Any:
    """Make a layer of the CSV of `point_files` with QGIS's own tool, and return the tool's output."""
    address = f"{csv.as_uri()}?type=csv&encoding=CP949&geomType=none"
    table = import_module("qgis.core").QgsVectorLayer(address, "table", "delimitedtext")
    run = prepared_run(
        "native:createpointslayerfromtable",
        INPUT=table,
        XFIELD="횡선",
        YFIELD="종선",
        TARGET_CRS="EPSG:5174",
        OUTPUT=output,
    )
    return run()["OUTPUT"]


def point_files(folder: Path, count: int) -> PointFiles:
    """Write random points in EPSG:5174, unless the folder already has that many, and return their files."""
    files = PointFiles(csv=folder / f"{count}.csv", geopackage=folder / f"{count}.gpkg")
    if not files.csv.exists():
        points = RANDOM.uniform([2e5, 13e4, 0], [5e5, 27e4, 900], (count, 3)).tolist()
        with files.csv.open("w", encoding="cp949") as stream:
            stream.write("점명,종선,횡선,표고\n")
            for number, (north, east, height) in enumerate(points):
                stream.write(f"기준점{number},{north:.3f},{east:.3f},{height:.2f}\n")
        points_from_table(files.csv, files.geopackage)
    return files


def parcel_file(folder: Path, count: int) -> Path:
    """Write a GeoPackage of small polygons in EPSG:5174, and return its path."""
    path = folder / f"parcels{count}.gpkg"
    centres = point_files(folder, count).geopackage
    buffer = prepared_run("native:buffer", INPUT=centres, DISTANCE=10, SEGMENTS=2, OUTPUT=path)
    buffer()
    return path


def common_points(folder: Path, count: int) -> Path:
    """Write a table of points that are known in both EPSG:5174 and 5186, and return its path."""
    simulated = import_module("simulated")
    return simulated.common_point_table(folder / "common.csv", *simulated.district(count))


def field_book(folder: Path, side: int, blunder: float = 0.0) -> dict[str, Path]:
    """Write a survey of `side` by `side` points in EPSG:5186, and return the tables by their parameter's name.

    The corners are known. Each point has a set of four directions and two distances. One direction in the middle is
    wrong by `blunder` degrees.
    """
    books = import_module("field_books")
    write_csv = import_module("support").write_csv
    places, sights = books.mesh(side, side)
    observations = books.observe(places, *sights, seed=0)
    second_half = observations[len(observations) // 2 :]
    middle_direction = next(row for row in second_half if "direction" in row)
    middle_direction["direction"] -= blunder
    corners = [f"P{row}-{column}" for row in (0, side - 1) for column in (0, side - 1)]
    control = []
    for name in corners:
        place = places[name] + 420_000 + 200_000j
        control.append({"name": name, "north": place.real, "east": place.imag, "h_ell": 0})
    tables = {"OBSERVATIONS": observations, "CONTROL": control}
    return {name: write_csv(folder / f"{name}.csv", **books.as_columns(rows)) for name, rows in tables.items()}


def detail_survey(folder: Path, stations: int, shots: int) -> dict[str, Path]:
    """Write a Topcon GTS-7 file of a level route due north, with `shots` side shots from each of its stations.

    Return it and its known points by their parameter's name. The route's first two points and its last two are known.
    """
    side = 100  # metres
    lines = ["JOB     detail,", "UNITS   M,D"]
    for station in range(1, stations + 1):
        lines.append(f"STN     T{station},1.500,TP")
        lines += [f"BS      T{station - 1},1.500", f"SD      180.00000,90.00000,{side:.4f}"]
        lines += [f"FS      T{station + 1},1.500,TP", f"SD      0.00000,90.00000,{side:.4f}"]
        for shot in range(shots):
            direction = f"{RANDOM.integers(360)}.{RANDOM.integers(60):02}000"
            lines.append(f"SS      {station * shots + shot},1.800,EP")
            lines.append(f"SD      {direction},89.30000,{RANDOM.uniform(5, 80):.4f}")
    observations = folder / "detail.gt7"
    observations.write_text("\n".join(lines) + "\n")
    known = [f"T{number},{420_000 + side * number},200000,50\n" for number in (0, 1, stations, stations + 1)]
    control = folder / "route_ends.csv"
    control.write_text("name,north,east,h_ortho\n" + "".join(known))
    return {"OBSERVATIONS": observations, "CONTROL": control}


def level_book(folder: Path, side: int) -> dict[str, Path]:
    """Write the lines of `field_book` as levelled out and back, and return the tables by their parameter's name."""
    _, sights = import_module("field_books").mesh(side, side)
    lines = ["from,to,dh,length\n"]
    for kind, start, end in map(str.split, sights):
        if kind == "direction":
            lines.append(f"{start},{end},{RANDOM.normal(0, 0.0004):.4f},200\n")
    observations = folder / "levels.csv"
    observations.write_text("".join(lines))
    control = folder / "marks.csv"
    control.write_text(f"name,h_ortho\nP0-0,0\nP{side - 1}-{side - 1},0\n")
    return {"OBSERVATIONS": observations, "CONTROL": control}


def drawing_file(folder: Path, megabytes: int) -> Path:
    """Write a DXF with every kind of entity, repeated until the file has about that size, and return its path."""
    path = folder / "drawing.dxf"
    import_module("drawings").survey(198_000, 451_000, "R2000").saveas(path)
    head, section_start, rest = path.read_bytes().partition(b"\nENTITIES\n")
    entities, section_end, tail = rest.partition(b"  0\nENDSEC\n")
    copies = megabytes * 10**6 // len(entities)
    path.write_bytes(head + section_start + entities * copies + section_end + tail)
    return path


def photo_file(folder: Path, side: int) -> Path:
    """Write a square GeoTIFF of RGB noise, with `side` pixels of 25 cm each way and no CRS, and return its path."""
    path = folder / "photo.tif"
    photo = import_module("osgeo.gdal").GetDriverByName("GTiff").Create(str(path), side, side, 3)
    photo.SetGeoTransform((179_000, 0.25, 0, 445_000, 0, -0.25))
    for band in (1, 2, 3):
        photo.GetRasterBand(band).WriteArray(RANDOM.integers(0, 256, (side, side), dtype=np.uint8))
    photo.FlushCache()
    return path
