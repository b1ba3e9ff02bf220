"""Speed and memory, each beside its peer in the same run, as the rows of docs/performance.md.

Sections: projections, layers, geoid, network, scaling, cancelling, startup. The data is simulated.
"""

from __future__ import annotations

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import numpy as np

sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))
RANDOM = np.random.default_rng(0)


def best(*works: Callable[[], Any], runs: int = 3) -> list[float]:
    """The works take turns, so that a slow moment of the machine hits them alike."""
    times = np.empty((runs, len(works)))
    for run, (index, work) in ((run, pair) for run in range(runs) for pair in enumerate(works)):
        start = time.perf_counter()
        work()
        times[run, index] = time.perf_counter() - start
    return times.min(axis=0).tolist()


def row(work: str, ours: float, peer_name: str, peer: float, target: str, faster: bool = False) -> None:
    ratio = f"{peer / ours:.2f}× faster" if faster else f"{ours / peer:.2f}× the time"
    print(f"| {work} | {ours:.3f} s | {peer_name} | {peer:.3f} s | {ratio} | {target} |", flush=True)


def alone(work: str, result: str, target: str) -> None:
    print(f"| {work} | {result} | | | | {target} |", flush=True)


def tool(name: str, **parameters: Any) -> Callable[[], Any]:
    given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    return partial(import_module("processing").run, name if ":" in name else f"koreageodesy:{name}", given)


def in_subprocess(name: str, **parameters: Any) -> tuple[float, float]:
    """Seconds for one run in a fresh process, and that process's peak memory in MB."""
    done = subprocess.run(
        [sys.executable, __file__, "--one", name, json.dumps(parameters, default=str)],
        capture_output=True,
        text=True,
        check=True,
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": ""},  # an installed plugin is compiled once
    )
    seconds, megabytes = map(float, done.stdout.split()[-2:])
    return seconds, megabytes


def point_files(folder: Path, count: int) -> tuple[Path, Path]:
    """Points in EPSG:5174, as a CP949 CSV and a GeoPackage."""
    text, package = folder / f"{count}.csv", folder / f"{count}.gpkg"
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


def projections(_: Path) -> None:
    from pyproj import Proj

    catalogue, wkt = (import_module(f"korea_geodesy.geodesy.{name}") for name in ("catalogue", "wkt"))
    lat, lon = RANDOM.uniform(33, 39, 1_000_000), RANDOM.uniform(126, 128, 1_000_000)
    for name, key, target in (("Gauss double", "gauss-central", "3×"), ("Gauss-Krüger", "EPSG:5186", "1.2×")):
        ours, peer = catalogue.find(key).projection, Proj(wkt.definition(catalogue.find(key)))
        east, north = peer(lon, lat)
        works = (
            partial(ours.forward, lat, lon),
            partial(peer, lon, lat),
            partial(ours.inverse, north, east),
            partial(peer, east, north, inverse=True),
        )
        forward, peer_forward, inverse, peer_inverse = best(*works, runs=5)
        row(
            f"{name}, 1M points, with convergence and scale",
            forward,
            "pyproj forward",
            peer_forward,
            f"{target} faster",
            True,
        )
        if key == "EPSG:5186":
            row(
                "the same",
                forward,
                "forward and `get_factors`",
                peer_forward + best(partial(peer.get_factors, lon, lat))[0],
                "5× faster",
                True,
            )
        row(f"{name} inverse", inverse, "pyproj inverse", peer_inverse, "no slower", True)


def layers(folder: Path) -> None:
    (text, package), out, parcels = point_files(folder, 200_000), folder / "out.gpkg", parcel_file(folder, 100_000)
    ours, native = (
        partial(tool, TARGET="EPSG:5186", OUTPUT=out),
        partial(tool, "native:reprojectlayer", TARGET_CRS="EPSG:5186", OUTPUT=out),
    )

    def native_text() -> None:
        points = tool(
            "native:createpointslayerfromtable",
            INPUT=csv_layer(text),
            XFIELD="횡선",
            YFIELD="종선",
            TARGET_CRS="EPSG:5174",
            OUTPUT="memory:",
        )()
        native(INPUT=points["OUTPUT"])()

    first, second = best(ours("reprojectpoints", INPUT=package), native(INPUT=package))
    row(
        "`reprojectpoints`, 200k points, GeoPackage to GeoPackage",
        first,
        "`native:reprojectlayer`",
        second,
        "1.2× the time",
    )
    first, second = best(ours("reprojectpoints", INPUT=text, SOURCE="EPSG:5174"), native_text)
    row("the same from a CP949 CSV", first, "points from table, then reproject", second, "no slower")
    first, second = best(ours("reprojectlayer", INPUT=parcels), native(INPUT=parcels))
    row("`reprojectlayer`, 100k parcels", first, "`native:reprojectlayer`", second, "1.2× the time")

    simulated, support = import_module("simulated"), import_module("support")
    lat, lon = simulated.scattered(1000)
    stations = support.write_csv(
        folder / "stations.csv", name=range(1000), lat=lat, lon=lon, h_ell=125 + 0 * lat, h_ortho=100 + 0 * lat
    )
    start = RANDOM.integers(0, 1000, 100_000)
    pairs = support.write_csv(
        folder / "pairs.csv", **{"from": start, "to": (start + RANDOM.integers(1, 1000, len(start))) % 1000}
    )
    lines = folder / "lines.gpkg"
    first, second = best(
        tool("reducebaselines", STATIONS=stations, BASELINES=pairs, OUTPUT=lines),
        tool("native:savefeatures", INPUT=lines, OUTPUT=out),
    )
    row("`reducebaselines`, 100k lines", first, "copying those lines", second, "2× the time")


def geoid(folder: Path) -> None:
    simulated, support = import_module("simulated"), import_module("support")
    fit: Any = partial(
        dict,
        INPUT=bootstrap.ROOT / "samples" / "simulated_deflections.csv",
        SOURCE="EPSG:4162",
        OUTPUT=folder / "geoid.tif",
    )
    values, extent = RANDOM.normal(size=(2000, 2000)), "126,129.998,34.5,38.498 [EPSG:4162]"
    first, second = best(
        tool("fitastrogeoid", **fit(EXTENT=extent, CELL_SIZE=0.12)),
        partial(support.write_raster, folder / "peer.tif", values, 38.5, 126, 0.002),
        runs=5,
    )
    row("polynomial geoid, 2,000 × 2,000 cells", first, "writing that raster with GDAL", second, "3× the time")
    table = simulated.deflection_table(folder / "deflections.csv", simulated.hills, 1000, 0.3)
    country = fit(
        INPUT=table,
        SOURCE="EPSG:4737",
        METHOD="collocation",
        EXTENT="124,132,33,39 [EPSG:4737]",
        SIGMA=folder / "sigma.tif",
    )
    alone(
        "collocation, 1,000 stations, 1′ grid of 124-132°E 33-39°N with errors",
        "{:.1f} s, {:.0f} MB".format(*in_subprocess("fitastrogeoid", **country)),
        "60 s, 2 GB",
    )


def network(folder: Path) -> None:
    simulated = import_module("simulated")
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "ELLIPSES", "LOOPS")} | {
        "REPORT": folder / "r.html"
    }
    for stations, vectors, target in ((1200, 4000, "30 s"), (3000, 10000, "2 GB")):
        tables = simulated.network_tables(folder, *simulated.network(stations, vectors))
        alone(
            f"`adjustnetwork`, {stations:,} stations, {vectors:,} vectors",
            "{:.1f} s, {:.0f} MB".format(*in_subprocess("adjustnetwork", **tables, **outputs)),
            target,
        )
    if data := os.environ.get("KOREA_GEODESY_REFERENCE_DATA"):
        tables, fixed, _ = import_module("czech").czech_tables(Path(data, "gnss", "dopnul.xml"), folder)
        alone(
            "`adjustnetwork`, GNU Gama's 5,589 real vectors",
            "{:.1f} s, {:.0f} MB".format(*in_subprocess("adjustnetwork", **tables, **outputs, FIXED=",".join(fixed))),
            "10 s",
        )


def scaling(folder: Path) -> None:
    raster = import_module("support").write_raster(folder / "flat.tif", np.full((9, 9), 25.0), 40, 124, 1)
    stored = bootstrap.ROOT / "tests" / "data" / "stored" / "transformation-1.json"
    for name, kind in (
        ("reprojectpoints", 0),
        ("reprojectpoints", 1),
        ("importtable", 0),
        ("convertheights", 0),
        ("reprojectlayer", 1),
        ("applytransformation", 1),
        ("native:reprojectlayer", 1),
    ):
        common = {
            "SOURCE": "EPSG:5174",
            "TARGET": "EPSG:5186",
            "TARGET_CRS": "EPSG:5186",
            "GEOID": raster,
            "TRANSFORMATION": stored,
            "OUTPUT": folder / "out.gpkg",
        }
        small, large = (
            in_subprocess(name, INPUT=point_files(folder, count)[kind], **common) for count in (200_000, 2_000_000)
        )
        result = f"{large[0] / small[0]:.1f}× the time, {large[1] - small[1]:+.0f} MB"
        alone(
            f"`{name}`, {('CSV', 'GeoPackage')[kind]}, 2M rows against 200k",
            result,
            "the peer" if ":" in name else "11×, +100 MB",
        )
    seconds, _ = in_subprocess("identifysystem", INPUT=point_files(folder, 2_000_000)[1], OUTPUT=folder / "out.gpkg")
    alone("`identifysystem`, 2M features", f"{seconds:.1f} s", "seconds")


def cancelling(folder: Path) -> None:
    """The longest stretch of each run in which a cancel would go unnoticed."""
    simulated, job = import_module("simulated"), import_module("korea_geodesy.processing.job").Job
    asking, moments = job.cancelled, []

    def cancelled(self: Any) -> bool:
        moments.append(time.perf_counter())
        return bool(asking.fget(self))

    text, package = point_files(folder, 200_000)
    stations = simulated.deflection_table(folder / "many.csv", simulated.hills, 5000, 0.3)
    geoid = {"INPUT": stations, "SOURCE": "EPSG:4737", "SIGMA": folder / "sigma.tif", "OUTPUT": folder / "geoid.tif"}
    tables = simulated.network_tables(folder, *simulated.network(3000, 10000))
    out = {"OUTPUT": folder / "out.gpkg", "REPORT": folder / "r.html"}
    job.cancelled = property(cancelled)
    for title, work in {
        "`reprojectpoints`, 200k rows of CSV": tool("reprojectpoints", INPUT=text, SOURCE="EPSG:5174", **out),
        "`identifysystem`, 200k features and as many in `REFERENCE`": tool(
            "identifysystem", INPUT=package, REFERENCE=package, **out
        ),
        "collocation, 10,000 observations": tool("fitastrogeoid", **geoid, METHOD="collocation", CELL_SIZE=5),
        "polynomial geoid, 20M cells with contours": tool(
            "fitastrogeoid", **geoid, CELL_SIZE=0.052, CONTOURS=folder / "out.gpkg"
        ),
        "`adjustnetwork`, 3,000 stations": tool("adjustnetwork", **tables, **out),
    }.items():
        moments[:] = [time.perf_counter()]
        work()
        alone(f"longest wait for a cancel: {title}", f"{np.diff(moments).max():.2f} s", "1 s")
    job.cancelled = asking


def startup(folder: Path) -> None:
    """The first start registers the CRSs and compiles the modules; later ones are what users wait for."""
    times = [in_subprocess("startup", profile=folder / "profile")[0] for _ in range(6)]
    alone(
        "plugin start-up, added to QGIS with Processing",
        f"{1000 * min(times[1:]):.0f} ms ({1000 * times[0]:.0f} ms the first time)",
        "100 ms",
    )


SECTIONS = (projections, layers, geoid, network, scaling, cancelling, startup)


def main() -> None:
    known = [section.__name__ for section in SECTIONS]
    if sys.argv[1:2] != ["--one"] and not set(sys.argv[1:]) <= set(known):
        sys.exit(f"Name any of these sections, or none for all: {', '.join(known)}.")
    one = sys.argv[2] if sys.argv[1:2] == ["--one"] else ""
    parameters = json.loads(sys.argv[3]) if one else {}
    with tempfile.TemporaryDirectory() as scratch:
        application = bootstrap.start_qgis(Path(parameters.get("profile", scratch)))
        start = time.perf_counter()
        plugin = bootstrap.start_plugin()
        if one:
            seconds = time.perf_counter() - start if one == "startup" else best(tool(one, **parameters), runs=1)[0]
            peak = Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]
            print(seconds, int(peak) / 1024, flush=True)
        else:
            processor = Path("/proc/cpuinfo").read_text().partition("model name")[2].splitlines()[0].strip("\t :")
            versions = import_module("qgis.core").Qgis.QGIS_VERSION, np.__version__, import_module("pyproj").__version__
            print(
                f"{processor}, {os.cpu_count()} cores; Python {platform.python_version()},",
                "QGIS {}, numpy {}, pyproj {}\n".format(*versions),
            )
            print("| Work | Ours | Peer | Peer's time | Ratio | Target |\n|---|---|---|---|---|---|")
            for section in SECTIONS:
                if section.__name__ in (sys.argv[1:] or [section.__name__]):
                    section(Path(scratch))
        plugin.unload()
        application.exitQgis()


if __name__ == "__main__":
    main()
