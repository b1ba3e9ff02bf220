"""Speed and memory, each beside its peer in the same run, as the rows of docs/performance.md.

Everything is measured inside the QGIS desktop, since the libraries that QGIS links change how fast numpy is.
Sections: projections, layers, geoid, network, terrestrial, conversion, scaling, cancelling, startup.
The data is simulated.
"""

from __future__ import annotations

import json
import os
import platform
import subprocess
import sys
import tempfile
import time
import traceback
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import installed
import numpy as np
from benchmark_inputs import (
    RANDOM,
    common_points,
    csv_layer,
    drawing_file,
    field_book,
    level_book,
    parcel_file,
    photo_file,
    point_files,
    tool,
)

sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))


def medians(*works: Callable[[], Any], runs: int = 9) -> list[float]:
    """The works take turns, so that a slow moment of the machine hits them alike."""
    times = np.empty((runs, len(works)))
    for run, (index, work) in ((run, pair) for run in range(runs) for pair in enumerate(works)):
        start = time.perf_counter()
        work()
        times[run, index] = time.perf_counter() - start
    return np.median(times, axis=0).tolist()


def row(work: str, ours: float, peer_name: str, peer: float, target: str, faster: bool = False) -> None:
    ratio = f"{peer / ours:.2f}× faster" if faster else f"{ours / peer:.2f}× the time"
    print(f"| {work} | {ours:.3f} s | {peer_name} | {peer:.3f} s | {ratio} | {target} |", flush=True)


def alone(work: str, result: str, target: str) -> None:
    print(f"| {work} | {result} | | | | {target} |", flush=True)


def in_qgis(folder: Path, task: dict[str, Any], **variables: str) -> str:
    """What `inside` prints for a task, in a fresh QGIS. The folder holds the ZIP and the profile."""
    profile = installed.Profile(folder / task.get("profile", "profile"), folder / "korea_geodesy.zip", enabled=False)
    with tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch, "start.py")
        printed = Path(scratch, "printed")
        paths = [str(bootstrap.ROOT / "scripts"), *map(str, bootstrap.ROOT.glob("build/venv/lib/*/site-packages"))]
        call = f"benchmark.inside({str(folder)!r}, {json.dumps(task, default=str)!r}, {str(printed)!r})"
        script.write_text(f"import sys; sys.path += {paths!r}; import benchmark; {call}")
        done = profile.desktop(script, 3600, PYTHONDONTWRITEBYTECODE="", **variables)
        if done.returncode:
            raise RuntimeError(done.stderr)
        return printed.read_text()


def one_run(folder: Path, name: str, preload: str = "", **parameters: Any) -> tuple[float, float]:
    """Seconds for one run in a fresh QGIS, and that process's peak memory in MB."""
    seconds, megabytes = in_qgis(folder, {"tool": name, "parameters": parameters}, LD_PRELOAD=preload).split()
    return float(seconds), float(megabytes)


def beside_preloaded(folder: Path, work: str, target: str, name: str, **parameters: Any) -> None:
    """The peer is the same run with OpenBLAS forced ahead of the BLAS that QGIS links."""
    seconds, megabytes = one_run(folder, name, **parameters)
    preloaded, _ = one_run(folder, name, "libopenblas.so.0", **parameters)
    row(f"{work}, {megabytes:.0f} MB", seconds, "OpenBLAS preloaded", preloaded, f"{target}, 1.4× the time")


def projections(_: Path) -> None:
    from pyproj import Proj

    catalogue, wkt = (import_module(f"korea_geodesy.geodesy.{name}") for name in ("catalogue", "wkt"))
    lat = RANDOM.uniform(33, 39, 1_000_000)
    lon = RANDOM.uniform(126, 128, 1_000_000)
    for name, key, target in (("Gauss double", "gauss-central", "3×"), ("Gauss-Krüger", "EPSG:5186", "1.2×")):
        ours = catalogue.find(key).projection
        peer = Proj(wkt.definition(catalogue.find(key)))
        east, north = peer(lon, lat)
        works = (
            partial(ours.forward, lat, lon),
            partial(peer, lon, lat),
            partial(ours.inverse, north, east),
            partial(peer, east, north, inverse=True),
        )
        forward, peer_forward, inverse, peer_inverse = medians(*works)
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
                peer_forward + medians(partial(peer.get_factors, lon, lat))[0],
                "5× faster",
                True,
            )
        row(f"{name} inverse", inverse, "pyproj inverse", peer_inverse, "no slower", True)


def layers(folder: Path) -> None:
    (text, package) = point_files(folder, 200_000)
    out = folder / "out.gpkg"
    parcels = parcel_file(folder, 100_000)
    ours = partial(tool, TARGET="EPSG:5186", OUTPUT=out)
    native = partial(tool, "native:reprojectlayer", TARGET_CRS="EPSG:5186", OUTPUT=out)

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

    first, second = medians(ours("reprojectpoints", INPUT=package), native(INPUT=package))
    row(
        "`reprojectpoints`, 200k points, GeoPackage to GeoPackage",
        first,
        "`native:reprojectlayer`",
        second,
        "1.2× the time",
    )
    first, second = medians(ours("reprojectpoints", INPUT=text, SOURCE="EPSG:5174"), native_text)
    row("the same from a CP949 CSV", first, "points from table, then reproject", second, "no slower")
    first, second = medians(ours("reprojectlayer", INPUT=parcels), native(INPUT=parcels))
    row("`reprojectlayer`, 100k parcels", first, "`native:reprojectlayer`", second, "1.2× the time")

    simulated = import_module("simulated")
    support = import_module("support")
    lat, lon = simulated.scattered(1000)
    stations = support.write_csv(
        folder / "stations.csv", name=range(1000), lat=lat, lon=lon, h_ell=125 + 0 * lat, h_ortho=100 + 0 * lat
    )
    start = RANDOM.integers(0, 1000, 100_000)
    pairs = support.write_csv(
        folder / "pairs.csv", **{"from": start, "to": (start + RANDOM.integers(1, 1000, len(start))) % 1000}
    )
    lines = folder / "lines.gpkg"
    first, second = medians(
        tool("reducebaselines", STATIONS=stations, BASELINES=pairs, OUTPUT=lines),
        tool("native:savefeatures", INPUT=lines, OUTPUT=out),
    )
    row("`reducebaselines`, 100k lines", first, "copying those lines", second, "2× the time")


def geoid(folder: Path) -> None:
    simulated = import_module("simulated")
    beside_preloaded(
        folder,
        "collocation, 1,000 stations, 1′ grid of 124-132°E 33-39°N with errors",
        "60 s, 2 GB",
        "fitastrogeoid",
        INPUT=simulated.deflection_table(folder / "deflections.csv", simulated.hills, 1000, 0.3),
        SOURCE="EPSG:4737",
        METHOD="collocation",
        EXTENT="124,132,33,39 [EPSG:4737]",
        OUTPUT=folder / "geoid.tif",
        SIGMA=folder / "sigma.tif",
    )


def network(folder: Path) -> None:
    simulated = import_module("simulated")
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "ELLIPSES", "LOOPS")}
    outputs |= {"CONTROL_CHECK": folder / "check.gpkg", "REPORT": folder / "r.html", "SHEET": folder / "s.xlsx"}
    for network, known, target in (
        (simulated.network(1200, 4000), 10, "2.8 s"),
        (simulated.network(3000, 10000), 10, "16 s"),
        (simulated.network(10000, 33000), 10, "60 s, 1 GB"),
        (simulated.radial_network(10000, 3), 3, "60 s, 1 GB"),
    ):
        tables = simulated.network_tables(folder, *network, known=known)
        work = f"`adjustnetwork`, {len(network[0]):,} stations, {len(network[1]):,} vectors, {known} known"
        given = {"CONTROL": tables["STATIONS"], "BASELINES": tables["BASELINES"]}
        beside_preloaded(folder, work, target, "adjustnetwork", **given, **outputs)
    if data := os.environ.get("KOREA_GEODESY_REFERENCE_DATA"):
        tables, fixed, _ = import_module("czech").czech_tables(Path(data, "gnss", "dopnul.xml"), folder)
        work = "`adjustnetwork`, GNU Gama's 5,589 real vectors"
        beside_preloaded(folder, work, "10 s", "adjustnetwork", **tables, **outputs, FIXED=",".join(fixed))


def terrestrial(folder: Path) -> None:
    outputs = {name: folder / f"{name}.gpkg" for name in ("OUTPUT", "RESIDUALS", "LOOPS", "CONTROL_CHECK")}
    outputs |= {"REPORT": folder / "r.html", "SHEET": folder / "s.xlsx"}
    survey = {"GRID": "EPSG:5186", "ELLIPSES": folder / "ellipses.gpkg", **outputs}
    for work, blunder in (
        ("`adjustsurvey`, 2,025 points, 11,880 observations", 0),
        ("the same with a blunder of 10°", 10),
    ):
        beside_preloaded(folder, work, "20 s", "adjustsurvey", **field_book(folder, 45, blunder), **survey)
    work = "`adjustlevels`, 2,025 points, 7,920 runs"
    beside_preloaded(folder, work, "20 s", "adjustlevels", **level_book(folder, 45), **outputs)


def conversion(folder: Path) -> None:
    systems = {"SOURCE": "EPSG:5174", "TARGET": "EPSG:5186"}
    fit: dict[str, Any] = {"INPUT": common_points(folder, 5000), "MODEL": "collocation", "OUTPUT": folder / "t.json"}
    seconds, megabytes = one_run(folder, "fittransformation", **fit, REPORT=folder / "r.html")
    alone("`fittransformation`, collocation of 5,000 points", f"{seconds:.1f} s, {megabytes:.0f} MB", "60 s")
    for size in (10, 100):
        given: dict[str, Any] = {"INPUT": drawing_file(folder, size), "OUTPUT": folder / "out.dxf"}
        seconds, megabytes = one_run(folder, "reprojectdrawing", **given, **systems)
        alone(f"`reprojectdrawing`, {size} MB", f"{seconds:.1f} s, {megabytes:.0f} MB", "streams")
    photo = photo_file(folder, 8000)
    out = folder / "out.tif"
    for ours, theirs in (("nearest", "near"), ("cubic", "cubic")):
        command = ["gdalwarp", "-q", "-overwrite", "-s_srs", "EPSG:5174", "-t_srs", "EPSG:5186", "-r", theirs]
        first, second = medians(
            tool("reprojectraster", INPUT=photo, **systems, RESAMPLING=ours, OUTPUT=out),
            partial(subprocess.run, [*command, photo, folder / "peer.tif"], check=True),
            runs=5,
        )
        row(f"`reprojectraster`, 8,000² RGB, {ours}", first, "gdalwarp", second, "1.2× the time")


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
        common: dict[str, Any] = {
            "SOURCE": "EPSG:5174",
            "TARGET": "EPSG:5186",
            "TARGET_CRS": "EPSG:5186",
            "GEOID": raster,
            "TRANSFORMATION": stored,
            "OUTPUT": folder / "out.gpkg",
        }
        small, large = (
            one_run(folder, name, INPUT=point_files(folder, count)[kind], **common) for count in (200_000, 2_000_000)
        )
        result = f"{large[0] / small[0]:.1f}× the time, {large[1] - small[1]:+.0f} MB"
        alone(
            f"`{name}`, {('CSV', 'GeoPackage')[kind]}, 2M rows against 200k",
            result,
            "the peer" if ":" in name else "11×, +100 MB",
        )
    seconds, _ = one_run(folder, "identifysystem", INPUT=point_files(folder, 2_000_000)[1], OUTPUT=folder / "out.gpkg")
    alone("`identifysystem`, 2M features", f"{seconds:.1f} s", "seconds")


def cancelling(folder: Path) -> None:
    """The longest stretch of each run in which a cancel would go unnoticed."""
    simulated = import_module("simulated")
    log = import_module("korea_geodesy.processing.base.log").Log
    asking = log.cancelled
    moments = []

    def cancelled(self: Any) -> bool:
        moments.append(time.perf_counter())
        return bool(asking.fget(self))

    text, package = point_files(folder, 200_000)
    stations = simulated.deflection_table(folder / "many.csv", simulated.hills, 5000, 0.3)
    geoid = {"INPUT": stations, "SOURCE": "EPSG:4737", "SIGMA": folder / "sigma.tif", "OUTPUT": folder / "geoid.tif"}
    tables = simulated.network_tables(folder, *simulated.network(10000, 33000), known=10)
    tables |= {"CONTROL": tables["STATIONS"], "SHEET": folder / "s.xlsx", "LOOPS": folder / "loops.gpkg"}
    out = {"OUTPUT": folder / "out.gpkg", "REPORT": folder / "r.html"}
    log.cancelled = property(cancelled)
    for title, work in {
        "`reprojectpoints`, 200k rows of CSV": tool("reprojectpoints", INPUT=text, SOURCE="EPSG:5174", **out),
        "`identifysystem`, 200k features and as many in `REFERENCE`": tool(
            "identifysystem", INPUT=package, REFERENCE=package, **out
        ),
        "collocation, 10,000 observations": tool("fitastrogeoid", **geoid, METHOD="collocation", CELL_SIZE=5),
        "polynomial geoid, 20M cells with contours": tool(
            "fitastrogeoid", **geoid, CELL_SIZE=0.052, CONTOURS=folder / "out.gpkg"
        ),
        "`adjustnetwork`, 10,000 stations": tool("adjustnetwork", **tables, **out),
        "`adjustsurvey`, 2,025 points": tool("adjustsurvey", **field_book(folder, 45), SHEET=tables["SHEET"], **out),
        "`fittransformation`, collocation of 5,000 points": tool(
            "fittransformation", INPUT=common_points(folder, 5000), MODEL="collocation", OUTPUT=folder / "t.json"
        ),
        "`reprojectdrawing`, 30 MB": tool(
            "reprojectdrawing", INPUT=drawing_file(folder, 30), SOURCE="EPSG:5174", OUTPUT=folder / "out.dxf"
        ),
        "`reprojectraster`, 8,000² RGB": tool(
            "reprojectraster", INPUT=photo_file(folder, 8000), SOURCE="EPSG:5174", OUTPUT=folder / "out.tif"
        ),
    }.items():
        moments[:] = [time.perf_counter()]
        work()
        alone(f"longest wait for a cancel: {title}", f"{np.diff(moments).max():.2f} s", "1 s")
    log.cancelled = asking


def startup(folder: Path) -> None:
    """The first start registers the CRSs and compiles the modules; later ones are what users wait for."""
    times = [float(in_qgis(folder, {"profile": "unused"})) for _ in range(6)]
    alone(
        "plugin start-up, added to QGIS with Processing",
        f"{1000 * min(times[1:]):.0f} ms ({1000 * times[0]:.0f} ms the first time)",
        "100 ms",
    )


SECTIONS = (projections, layers, geoid, network, terrestrial, conversion, scaling, cancelling, startup)


def _measure(folder: Path, task: dict[str, Any]) -> None:
    utils = import_module("qgis.utils")
    start = time.perf_counter()
    if not (utils.loadPlugin("korea_geodesy") and utils.startPlugin("korea_geodesy")):
        raise RuntimeError("The plugin did not start.")
    if "tool" in task:
        (seconds,) = medians(tool(task["tool"], **task["parameters"]), runs=1)
        print(seconds, int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 1024)
    elif "section" in task:
        globals()[task["section"]](folder)
    else:
        print(time.perf_counter() - start)


def inside(folder: str, task: str, printed: str) -> None:
    """The part that runs in QGIS, which it ends."""
    try:
        with open(printed, "w") as stream, redirect_stdout(stream):
            _measure(Path(folder), json.loads(task))
    except Exception:
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    os._exit(0)


def main() -> None:
    known = [section.__name__ for section in SECTIONS]
    if not set(sys.argv[1:]) <= set(known):
        sys.exit(f"Name any of these sections, or none for all: {', '.join(known)}.")
    processor = Path("/proc/cpuinfo").read_text().partition("model name")[2].splitlines()[0].strip("\t :")
    versions = import_module("qgis.core").Qgis.QGIS_VERSION, np.__version__, import_module("pyproj").__version__
    print(
        f"{processor}, {os.cpu_count()} cores; Python {platform.python_version()},",
        "QGIS {}, numpy {}, pyproj {}\n".format(*versions),
    )
    print("| Work | Ours | Peer | Peer's time | Ratio | Target |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        installed.build_zip(Path(scratch))
        for section in sys.argv[1:] or known:
            print(in_qgis(Path(scratch), {"section": section}), end="", flush=True)


if __name__ == "__main__":
    main()
