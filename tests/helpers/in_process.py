"""Checks that need a QGIS of their own. `support.in_own_process` runs them as: in_process.py CHECK FOLDER.

CHECK names a function here, whose result is printed as a line of JSON. The functions import what they need
themselves, since QGIS and the plugin have to be started first.
"""

import json
import os
import resource
import sys
from functools import partial
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "scripts"))

import bootstrap


def _run_as_tasks(tool, folder):
    """Run a tool's example as tasks, three in a row and then two at once. Return True or the errors for each."""
    from examples import algorithm, example, file_outputs
    from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject
    from qgis.PyQt.QtCore import QCoreApplication, QEventLoop

    from support import Log

    inputs = example(tool, folder / "in")
    outcomes = []
    started = []  # keeps each task's context and log alive

    def record(log, succeeded, results):
        outcomes.append(True if succeeded and results else log.errors)

    for tasks_at_once in (1, 1, 1, 2):
        for _ in range(tasks_at_once):
            context = QgsProcessingContext()
            log = Log()
            context.setProject(QgsProject.instance())
            outputs = file_outputs(tool, folder / f"{tool}{len(started)}")
            task = QgsProcessingAlgRunnerTask(algorithm(tool), inputs | outputs, context, log)
            task.executed.connect(partial(record, log))
            started.append((context, log))
            QgsApplication.taskManager().addTask(task)
        while len(outcomes) < len(started):
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
    return outcomes


def background(folder):
    """Run every tool as real tasks. Return the version of pyproj, and the outcomes by tool."""
    from examples import TOOLS

    threaded_tools = set(TOOLS) - {"registersystems"}  # that one asks not to be threaded
    outcomes = {tool: _run_as_tasks(tool, folder) for tool in threaded_tools}
    return {"pyproj": sys.modules["pyproj"].__version__, "outcomes": outcomes}


def limits(folder):
    """Return the refusals of inputs over each limit, with 2 GB of address space beyond what QGIS maps at rest."""
    import numpy as np
    from simulated import network_tables

    from support import SAMPLES, refusal, write, write_csv

    many = np.linspace(35, 37, 20_000)
    crowd = write_csv(
        folder / "crowd.csv", name=range(20_000), lat=many, lon=127 + np.sin(many * 99), xi=many, eta=many, h_ell=many
    )
    with (folder / "line.csv").open("w") as stream:
        stream.writelines("1234567,89" * 100_000 for _ in range(50))
    (folder / "huge.vrt").write_text(
        '<VRTDataset rasterXSize="90000" '
        'rasterYSize="90000"><SRS>EPSG:4737</SRS><GeoTransform>124,0.0001,0,41,0,-0.0001</GeoTransform><VRTRasterBand '
        'dataType="Float32" band="1"/></VRTDataset>'
    )
    chain = network_tables(folder, np.array([[6378137.0, 0, 0]]), range(30_000), range(1, 30_001), np.ones((30_000, 3)))
    mapped_pages = int(Path("/proc/self/statm").read_text().split()[0])
    cap = mapped_pages * resource.getpagesize() + 2**31
    resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
    sample = {"INPUT": SAMPLES / "simulated_deflections.csv", "SOURCE": "EPSG:4162"}
    return [
        refusal("fitastrogeoid", **sample, CELL_SIZE=0.001),
        refusal("mapdistortion", CELL_SIZE=0.001),
        refusal("importgeoid", INPUT=write(folder / "a.gri", "0 80 0 170 0.0001 0.0001\n1 2 3\n")),
        refusal("importgeoid", INPUT=folder / "huge.vrt"),
        refusal("fitastrogeoid", **sample, REFERENCE=folder / "huge.vrt"),
        refusal("fitastrogeoid", INPUT=crowd, SOURCE="EPSG:4737", METHOD="collocation"),
        refusal("reducebaselines", STATIONS=crowd),
        refusal("adjustnetwork", **chain),
        refusal("importtable", INPUT=folder / "line.csv"),
        refusal("importgeoid", INPUT=folder / "line.csv"),
        refusal("importbaselines", INPUT=[str(folder / "line.csv")], STATIONS="memory:", BASELINES="memory:"),
    ]


def full_disk(folder):
    """Return the refusals of runs whose files may not grow past 200 kB, and then not to their last few bytes."""
    import signal

    import numpy as np

    from support import refusal, run, write_csv, write_raster

    table = write_csv(folder / "in.csv", lat=np.linspace(35, 37, 20_000), lon=np.full(20_000, 127))
    heights = write_raster(folder / "in.tif", np.eye(500), 37, 127, 0.0001)
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    points = {"INPUT": table, "SOURCE": "EPSG:4737"}
    for name in ("whole.csv", "whole.shp"):
        run("reprojectpoints", **points, OUTPUT=folder / name)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, -1))
    (folder / "out").mkdir()
    messages = [
        refusal("reprojectpoints", INPUT=table, SOURCE="EPSG:4737", OUTPUT=folder / "out" / f"a.{kind}")
        for kind in ("gpkg", "shp", "csv", "xlsx", "geojson")
    ]
    messages.append(refusal("mapdistortion", OUTPUT=folder / "out" / "a.tif"))
    messages.append(refusal("reprojectraster", INPUT=heights, OUTPUT=folder / "out" / "a.tif"))
    for kind, largest in (("csv", "whole.csv"), ("shp", "whole.dbf")):
        resource.setrlimit(resource.RLIMIT_FSIZE, ((folder / largest).stat().st_size - 20, -1))
        messages.append(refusal("reprojectpoints", **points, OUTPUT=folder / "out" / f"a.{kind}"))
    return messages


def dead_crs(folder):
    """Return the refusal of a run to a CRS that was first built on a thread which has ended."""
    import threading
    import time

    from qgis.core import QgsCoordinateReferenceSystem

    from support import SAMPLES, refusal

    built = threading.Event()
    used = threading.Event()

    def build_and_wait():
        _kept_until_the_thread_ends = QgsCoordinateReferenceSystem("EPSG:5186")
        built.set()
        used.wait()

    thread = threading.Thread(target=build_and_wait)
    thread.start()
    built.wait()
    crs = QgsCoordinateReferenceSystem("EPSG:5186")
    assert crs.toWkt()
    used.set()
    while crs.toWkt():
        time.sleep(0.05)
    points = {"INPUT": SAMPLES / "first_order_points.csv", "SOURCE": "EPSG:5132"}
    return refusal("reprojectpoints", **points, TARGET="EPSG:5186", OUTPUT=folder / "a.shp")


def joined_thread(folder):
    """Return the number of rows from a run on a thread, while the main thread waits with no event loop."""
    from concurrent.futures import ThreadPoolExecutor

    from support import SAMPLES, run

    points = {"INPUT": SAMPLES / "first_order_points.csv", "SOURCE": "EPSG:5132", "OUTPUT": folder / "a.gpkg"}
    with ThreadPoolExecutor() as pool:
        return len(pool.submit(run, "reprojectpoints", **points).result().rows())


def without_plugin(folder):
    """Return where a fresh profile puts the first point of each of the folder's layers, in EPSG:5186."""
    from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject, QgsVectorLayer

    places = {}
    for path in [*folder.glob("*.gpkg"), *folder.glob("*.shp")]:
        layer = QgsVectorLayer(str(path))
        transform = QgsCoordinateTransform(
            layer.crs(), QgsCoordinateReferenceSystem("EPSG:5186"), QgsProject.instance()
        )
        places[path.name] = list(transform.transform(next(layer.getFeatures()).geometry().asPoint()))
    return places


def every_extension(folder):
    """Write each kind of output in each format that its dialog offers.

    Return the result or refusal of each case, with the files that it left. The case in hand goes to stderr, so that
    a crash shows which it was.
    """
    import re

    from examples import algorithm, example
    from qgis.core import QgsProcessingException

    from support import run

    kinds = {
        "points": ("reprojectpoints", "OUTPUT"),
        "lines": ("adjustsurvey", "RESIDUALS"),
        "polygons": ("createzones", "OUTPUT"),
        "table": ("adjustlevels", "OUTPUT"),
        "no rows": ("reprojectpoints", "REJECTED"),
        "raster": ("mapdistortion", "OUTPUT"),
        "warped raster": ("reprojectraster", "OUTPUT"),
        "drawing": ("reprojectdrawing", "OUTPUT"),
        "sheet": ("adjustlevels", "SHEET"),
        "report": ("adjustlevels", "REPORT"),
        "transformation": ("fittransformation", "OUTPUT"),
    }
    outcomes = {}
    for kind, (tool, output) in kinds.items():
        inputs = example(tool, folder / "in")
        if tool == "reprojectpoints":
            inputs["TARGET"] = "EPSG:5186"
        offered = re.findall(r"\*\.([\w.]+)", algorithm(tool).parameterDefinition(output).createFileFilter())
        for extension in dict.fromkeys(map(str.lower, offered)):
            case = f"{kind} {extension}"
            print(case, file=sys.stderr, flush=True)
            (folder / case).mkdir()
            try:
                outcome = {"result": run(tool, **inputs, **{output: folder / case / f"o.{extension}"})[output]}
            except QgsProcessingException as error:
                outcome = {"refusal": str(error)}
            outcomes[case] = outcome | {"files": [path.name for path in (folder / case).iterdir()]}
    return outcomes


def start_up(folder):
    """Return the heavy modules that were imported by starting the plugin."""
    heavy_modules = (
        "pyproj",
        "korea_geodesy.geodesy.geoid",
        "korea_geodesy.geodesy.gnss.network",
        "korea_geodesy.geodesy.formats.receivers.rtklib",
        "korea_geodesy.processing.algorithms.adjustment.common.result",
    )
    return [name for name in heavy_modules if name in sys.modules]


if __name__ == "__main__":
    check = globals()[sys.argv[1]]
    workspace = Path(sys.argv[2])
    application = bootstrap.start_qgis(workspace / "profile")
    plugin = None if check is without_plugin else bootstrap.start_plugin()
    print(json.dumps(check(workspace)), flush=True)
    os._exit(0)
