"""What the benchmark measures. Each section runs inside QGIS, works in the folder it is given, and prints its rows."""

from __future__ import annotations

import os
import subprocess
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import numpy as np
from benchmark_inputs import (
    RANDOM,
    common_points,
    detail_survey,
    drawing_file,
    field_book,
    level_book,
    parcel_file,
    photo_file,
    point_files,
    points_from_table,
    prepared_run,
)
from benchmark_timing import (
    compare_with_openblas,
    cost_of_run,
    in_fresh_qgis,
    median_seconds,
    print_comparison,
    print_result,
)


def projections(_: Path) -> None:
    """Time both projections on a million points, beside pyproj."""
    from pyproj import Proj

    catalogue = import_module("korea_geodesy.geodesy.catalogue")
    wkt = import_module("korea_geodesy.geodesy.wkt")
    lat = RANDOM.uniform(33, 39, 1_000_000)
    lon = RANDOM.uniform(126, 128, 1_000_000)
    for name, key, target in (("Gauss double", "gauss-central", "3×"), ("Gauss-Krüger", "EPSG:5186", "1.2×")):
        system = catalogue.find(key)
        ours = system.projection
        peer = Proj(wkt.definition(system))
        east, north = peer(lon, lat)
        forward, peer_forward, inverse, peer_inverse = median_seconds(
            partial(ours.forward, lat, lon),
            partial(peer, lon, lat),
            partial(ours.inverse, north, east),
            partial(peer, east, north, inverse=True),
        )
        title = f"{name}, 1M points, with convergence and scale"
        print_comparison(title, forward, "pyproj forward", peer_forward, f"{target} faster", faster=True)
        if key == "EPSG:5186":
            (peer_factors,) = median_seconds(partial(peer.get_factors, lon, lat))
            peer_total = peer_forward + peer_factors
            print_comparison("the same", forward, "forward and `get_factors`", peer_total, "5× faster", faster=True)
        print_comparison(f"{name} inverse", inverse, "pyproj inverse", peer_inverse, "no slower", faster=True)


def _time_reprojection(folder: Path) -> None:
    points = point_files(folder, 200_000)
    parcels = parcel_file(folder, 100_000)
    our_run = partial(prepared_run, TARGET="EPSG:5186", OUTPUT=folder / "out.gpkg")
    native_run = partial(prepared_run, "native:reprojectlayer", TARGET_CRS="EPSG:5186", OUTPUT=folder / "out.gpkg")

    def native_from_csv() -> None:
        reproject = native_run(INPUT=points_from_table(points.csv, "memory:"))
        reproject()

    ours, peer = median_seconds(
        our_run("reprojectpoints", INPUT=points.geopackage), native_run(INPUT=points.geopackage)
    )
    title = "`reprojectpoints`, 200k points, GeoPackage to GeoPackage"
    print_comparison(title, ours, "`native:reprojectlayer`", peer, "1.2× the time")
    ours, peer = median_seconds(our_run("reprojectpoints", INPUT=points.csv, SOURCE="EPSG:5174"), native_from_csv)
    print_comparison("the same from a CP949 CSV", ours, "points from table, then reproject", peer, "no slower")
    ours, peer = median_seconds(our_run("reprojectlayer", INPUT=parcels), native_run(INPUT=parcels))
    print_comparison("`reprojectlayer`, 100k parcels", ours, "`native:reprojectlayer`", peer, "1.2× the time")


def _time_baseline_reduction(folder: Path) -> None:
    write_csv = import_module("support").write_csv
    station_count = 1000
    lat, lon = import_module("simulated").scattered(station_count)
    stations = write_csv(
        folder / "stations.csv",
        name=range(station_count),
        lat=lat,
        lon=lon,
        h_ell=np.full(station_count, 125.0),
        h_ortho=np.full(station_count, 100.0),
    )
    start = RANDOM.integers(0, station_count, 100_000)
    end = (start + RANDOM.integers(1, station_count, len(start))) % station_count
    pairs = write_csv(folder / "pairs.csv", **{"from": start, "to": end})
    lines = folder / "lines.gpkg"
    ours, peer = median_seconds(
        prepared_run("reducebaselines", STATIONS=stations, BASELINES=pairs, OUTPUT=lines),
        prepared_run("native:savefeatures", INPUT=lines, OUTPUT=folder / "out.gpkg"),
    )
    print_comparison("`reducebaselines`, 100k lines", ours, "copying those lines", peer, "2× the time")


def layers(folder: Path) -> None:
    """Time the tools that read and write large layers, beside QGIS's own."""
    _time_reprojection(folder)
    _time_baseline_reduction(folder)


def geoid(folder: Path) -> None:
    """Time a geoid by collocation over the whole country."""
    simulated = import_module("simulated")
    parameters = {
        "INPUT": simulated.deflection_table(folder / "deflections.csv", simulated.hills, count=1000, noise=0.3),
        "SOURCE": "EPSG:4737",
        "METHOD": "collocation",
        "EXTENT": "124,132,33,39 [EPSG:4737]",
        "OUTPUT": folder / "geoid.tif",
        "SIGMA": folder / "sigma.tif",
    }
    title = "collocation, 1,000 stations, 1′ grid of 124-132°E 33-39°N with errors"
    compare_with_openblas(folder, title, "60 s, 2 GB", "fitastrogeoid", parameters)


def network(folder: Path) -> None:
    """Time the adjustment of GNSS networks with every output, and of a real one if the reference data is there."""
    simulated = import_module("simulated")
    outputs: dict[str, Any] = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "ELLIPSES", "LOOPS")}
    outputs |= {"CONTROL_CHECK": folder / "check.gpkg", "REPORT": folder / "r.html", "SHEET": folder / "s.xlsx"}
    for (xyz, start, end, difference), known, target in (
        (simulated.network(1200, 4000), 10, "2.8 s"),
        (simulated.network(3000, 10000), 10, "16 s"),
        (simulated.network(10000, 33000), 10, "60 s, 1 GB"),
        (simulated.radial_network(10000, 3), 3, "60 s, 1 GB"),
    ):
        tables = simulated.network_tables(folder, xyz, start, end, difference, known=known)
        title = f"`adjustnetwork`, {len(xyz):,} stations, {len(start):,} vectors, {known} known"
        inputs = {"CONTROL": tables["STATIONS"], "BASELINES": tables["BASELINES"]}
        compare_with_openblas(folder, title, target, "adjustnetwork", inputs | outputs)
    if data := os.environ.get("KOREA_GEODESY_REFERENCE_DATA"):
        tables, fixed, _ = import_module("czech").czech_tables(Path(data, "gnss", "dopnul.xml"), folder)
        title = "`adjustnetwork`, GNU Gama's 5,589 real vectors"
        compare_with_openblas(folder, title, "10 s", "adjustnetwork", tables | outputs | {"FIXED": ",".join(fixed)})


def terrestrial(folder: Path) -> None:
    """Time the adjustment of a large survey, with and without a blunder, of a detail survey, and of levelling."""
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "LOOPS", "CONTROL_CHECK")}
    outputs |= {"REPORT": folder / "r.html", "SHEET": folder / "s.xlsx"}
    for title, blunder in (
        ("`adjustsurvey`, 2,025 points, 11,880 observations", 0),
        ("the same with a blunder of 10°", 10),
    ):
        tables = field_book(folder, side=45, blunder=blunder)
        parameters = {**tables, "GRID": "EPSG:5186", "ELLIPSES": folder / "ellipses.gpkg", **outputs}
        compare_with_openblas(folder, title, "20 s", "adjustsurvey", parameters)
    tables = detail_survey(folder, stations=40, shots=500)
    for model in ("plane", "spatial"):
        parameters = {**tables, "GRID": "EPSG:5186", "MODEL": model, "ELLIPSES": folder / "ellipses.gpkg", **outputs}
        compare_with_openblas(folder, f"`adjustsurvey`, 20,000 side shots, {model}", "20 s", "adjustsurvey", parameters)
    title = "`adjustlevels`, 2,025 points, 7,920 runs"
    compare_with_openblas(folder, title, "20 s", "adjustlevels", level_book(folder, side=45) | outputs)


def conversion(folder: Path) -> None:
    """Time a local transformation, and the conversion of drawings and of a photograph."""
    fit_parameters = {
        "INPUT": common_points(folder, 5000),
        "MODEL": "collocation",
        "OUTPUT": folder / "t.json",
        "REPORT": folder / "r.html",
    }
    seconds, megabytes = cost_of_run(folder, "fittransformation", fit_parameters)
    print_result("`fittransformation`, collocation of 5,000 points", f"{seconds:.1f} s, {megabytes:.0f} MB", "60 s")

    systems = {"SOURCE": "EPSG:5174", "TARGET": "EPSG:5186"}
    for file_size in (10, 100):
        drawing_parameters = {"INPUT": drawing_file(folder, file_size), "OUTPUT": folder / "out.dxf", **systems}
        seconds, megabytes = cost_of_run(folder, "reprojectdrawing", drawing_parameters)
        print_result(f"`reprojectdrawing`, {file_size} MB", f"{seconds:.1f} s, {megabytes:.0f} MB", "streams")

    photo = photo_file(folder, 8000)
    for resampling, gdal_resampling in (("nearest", "near"), ("cubic", "cubic")):
        command = ["gdalwarp", "-q", "-overwrite", "-s_srs", "EPSG:5174", "-t_srs", "EPSG:5186", "-r", gdal_resampling]
        ours, peer = median_seconds(
            prepared_run("reprojectraster", INPUT=photo, **systems, RESAMPLING=resampling, OUTPUT=folder / "out.tif"),
            partial(subprocess.run, [*command, photo, folder / "peer.tif"], check=True),
            runs=5,
        )
        print_comparison(f"`reprojectraster`, 8,000² RGB, {resampling}", ours, "gdalwarp", peer, "1.2× the time")


def scaling(folder: Path) -> None:
    """Measure how time and memory grow with ten times as many rows."""
    # A tool ignores the parameters that it does not have, so one set serves them all.
    parameters = {
        "SOURCE": "EPSG:5174",
        "TARGET": "EPSG:5186",
        "TARGET_CRS": "EPSG:5186",
        "GEOID": import_module("support").write_raster(folder / "flat.tif", np.full((9, 9), 25.0), 40, 124, 1),
        "TRANSFORMATION": bootstrap.ROOT / "tests" / "data" / "stored" / "transformation-1.json",
        "OUTPUT": folder / "out.gpkg",
    }
    for tool, file_format in (
        ("reprojectpoints", "CSV"),
        ("reprojectpoints", "GeoPackage"),
        ("importtable", "CSV"),
        ("convertheights", "CSV"),
        ("reprojectlayer", "GeoPackage"),
        ("applytransformation", "GeoPackage"),
        ("native:reprojectlayer", "GeoPackage"),
    ):
        costs = []
        for count in (200_000, 2_000_000):
            files = point_files(folder, count)
            points = files.csv if file_format == "CSV" else files.geopackage
            costs.append(cost_of_run(folder, tool, {"INPUT": points, **parameters}))
        small, large = costs
        growth = f"{large.seconds / small.seconds:.1f}× the time, {large.megabytes - small.megabytes:+.0f} MB"
        target = "the peer" if tool.startswith("native:") else "11×, +100 MB"
        print_result(f"`{tool}`, {file_format}, 2M rows against 200k", growth, target)
    largest = point_files(folder, 2_000_000).geopackage
    cost = cost_of_run(folder, "identifysystem", {"INPUT": largest, "OUTPUT": folder / "out.gpkg"})
    print_result("`identifysystem`, 2M features", f"{cost.seconds:.1f} s", "seconds")


def _long_runs(folder: Path) -> dict[str, Callable[[], Any]]:
    """Return a long run of each heavy tool, by its title."""
    simulated = import_module("simulated")
    points = point_files(folder, 200_000)
    geoid_fit = {
        "INPUT": simulated.deflection_table(folder / "many.csv", simulated.hills, count=5000, noise=0.3),
        "SOURCE": "EPSG:4737",
        "SIGMA": folder / "sigma.tif",
        "OUTPUT": folder / "geoid.tif",
    }
    sheet = folder / "s.xlsx"
    tables = simulated.network_tables(folder, *simulated.network(10000, 33000), known=10)
    outputs = {"OUTPUT": folder / "out.gpkg", "REPORT": folder / "r.html"}
    return {
        "`reprojectpoints`, 200k rows of CSV": prepared_run(
            "reprojectpoints", INPUT=points.csv, SOURCE="EPSG:5174", **outputs
        ),
        "`identifysystem`, 200k features and as many in `REFERENCE`": prepared_run(
            "identifysystem", INPUT=points.geopackage, REFERENCE=points.geopackage, **outputs
        ),
        "collocation, 10,000 observations": prepared_run(
            "fitastrogeoid", **geoid_fit, METHOD="collocation", CELL_SIZE=5
        ),
        "polynomial geoid, 20M cells with contours": prepared_run(
            "fitastrogeoid", **geoid_fit, CELL_SIZE=0.052, CONTOURS=folder / "out.gpkg"
        ),
        "`adjustnetwork`, 10,000 stations": prepared_run(
            "adjustnetwork", **tables, CONTROL=tables["STATIONS"], SHEET=sheet, LOOPS=folder / "loops.gpkg", **outputs
        ),
        "`adjustsurvey`, 2,025 points": prepared_run(
            "adjustsurvey", **field_book(folder, side=45), SHEET=sheet, **outputs
        ),
        "`fittransformation`, collocation of 5,000 points": prepared_run(
            "fittransformation", INPUT=common_points(folder, 5000), MODEL="collocation", OUTPUT=folder / "t.json"
        ),
        "`reprojectdrawing`, 30 MB": prepared_run(
            "reprojectdrawing", INPUT=drawing_file(folder, 30), SOURCE="EPSG:5174", OUTPUT=folder / "out.dxf"
        ),
        "`reprojectraster`, 8,000² RGB": prepared_run(
            "reprojectraster", INPUT=photo_file(folder, 8000), SOURCE="EPSG:5174", OUTPUT=folder / "out.tif"
        ),
    }


def cancelling(folder: Path) -> None:
    """Measure the longest stretch of each run in which a cancel would go unnoticed.

    Tools learn of a cancel through `Log.cancelled`, so that property is replaced by one that notes the time.
    """
    log_class = import_module("korea_geodesy.processing.base.log").Log
    original_property = log_class.cancelled
    check_times: list[float] = []

    def cancelled(log: Any) -> bool:
        check_times.append(time.perf_counter())
        return bool(original_property.fget(log))

    runs = _long_runs(folder)
    log_class.cancelled = property(cancelled)
    for title, run in runs.items():
        check_times[:] = [time.perf_counter()]
        run()
        print_result(f"longest wait for a cancel: {title}", f"{np.diff(check_times).max():.2f} s", "1 s")
    log_class.cancelled = original_property


def startup(folder: Path) -> None:
    """Time the plugin's start in a new profile.

    The first start registers the CRSs and compiles the modules. The later ones are what users wait for.
    """
    first, *later = (float(in_fresh_qgis(folder, {"profile": "unused"})) for _ in range(6))
    result = f"{1000 * min(later):.0f} ms ({1000 * first:.0f} ms the first time)"
    print_result("plugin start-up, added to QGIS with Processing", result, "100 ms")


SECTIONS: dict[str, Callable[[Path], None]] = {
    section.__name__: section
    for section in (projections, layers, geoid, network, terrestrial, conversion, scaling, cancelling, startup)
}
"""Each section, by the name that the command line takes."""
