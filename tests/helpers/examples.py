"""One working run of every tool, for the tests that hold over all of them."""

import shutil

import numpy as np
from simulated import TDEF, network, network_tables

from support import INSTRUMENTS, REAL_FILES, ROOT, SAMPLES, make_layer, save, write, write_raster

TOOLS = [
    "reprojectpoints", "checkpoints", "importtable", "identifysystem", "reprojectlayer", "fittransformation",
    "applytransformation", "computedeflections", "fitastrogeoid", "importgeoid", "convertheights", "importbaselines",
    "adjustnetwork", "reducebaselines", "registersystems", "createzones", "mapdistortion", "meridianarc",
    "reprojectdrawing", "reprojectraster", "adjustsurvey", "adjustlevels", "importobservations",
]  # fmt: skip
KNOWN = {"CONTROL": SAMPLES / "simulated_known_points.csv"}
# The tools whose INPUT can be `survey_layer`.
_TAKE_POINTS_AS_INPUT = (
    "reprojectpoints", "checkpoints", "identifysystem", "reprojectlayer", "fittransformation", "applytransformation",
    "computedeflections", "fitastrogeoid", "convertheights",
)  # fmt: skip
# Longitude and latitude.
PLACES = [(127.0, 37.5), (127.4, 37.1), (126.8, 36.4), (127.7, 36.9), (127.2, 36.1), (127.6, 37.7)]


def survey_layer(kind="Point", crs="EPSG:4737", shapes=PLACES, **changes):
    """Return a memory layer of six points, with every column that some tool wants of its main table.

    `changes` replace or add columns. The columns describe `PLACES`, whatever the `shapes` are.
    """
    lon, lat = np.array(PLACES).T
    north = 600_000 + (lat - 38) * 111_000
    east = 200_000 + (lon - 127) * 89_000
    columns = {
        "name": [f"S{n}" for n in range(6)],
        "lat": lat,
        "lon": lon,
        "north": north,
        "east": east,
        "h_ell": 100 + lat,
        "h_ortho": 75 + lat,
        "astro_lat": lat + 0.001 * lat / 37,
        "astro_lon": lon - 0.001,
        "from_north": north,
        "from_east": east,
        "to_north": north + 5,
        "to_east": east,
    }
    return make_layer(kind, crs, shapes, **columns | changes)


def main_table(tool):
    """Return the name of the tool's parameter that takes `survey_layer`, or None."""
    if tool in ("adjustnetwork", "reducebaselines"):
        return "STATIONS"
    return "INPUT" if tool in _TAKE_POINTS_AS_INPUT else None


def example(tool, folder):
    """Write the inputs of a working run into a folder, and return its parameters, without outputs.

    Paths are given as text. The files' names have Korean letters and spaces on purpose.
    """
    folder.mkdir(parents=True, exist_ok=True)
    points = folder / "측점 목록.gpkg"
    if not points.exists():
        save(survey_layer(), points)
    parameters = {main_table(tool): points} if main_table(tool) else {}
    # These are functions, so that only this tool's files are written.
    other_inputs = {
        "checkpoints": lambda: {"SOURCE": "EPSG:5186"},
        "importtable": lambda: {"INPUT": write(folder / "표 하나.csv", (SAMPLES / "gps_stations.csv").read_text())},
        "fittransformation": lambda: {"SOURCE": "EPSG:5186", "TARGET": "EPSG:5186"},
        "applytransformation": lambda: {
            "TRANSFORMATION": ROOT / "tests/data/stored/transformation-1.json",
            "NORTH_FIELD": "north",
            "EAST_FIELD": "east",
        },
        "importgeoid": lambda: {"INPUT": write(folder / "지오 이드.gri", "35 36 127 129 1 1\n1 2 3\n4 5 6\n")},
        "convertheights": lambda: {"GEOID": write_raster(folder / "지오 이드.tif", np.full((9, 9), 25.0), 40, 124, 1)},
        "importbaselines": lambda: {"INPUT": [str(write(folder / "기선 파일.asc", TDEF))]},
        "adjustnetwork": lambda: {
            "BASELINES": network_tables(folder, *network(6, 12))["BASELINES"],
            "GRID": "EPSG:5186",
        },
        "reducebaselines": lambda: {"GRID": "EPSG:5174"},
        "reprojectdrawing": lambda: {
            "INPUT": shutil.copy(REAL_FILES / "parcel_949.dxf", folder),
            "SOURCE": "EPSG:5174",
        },
        "reprojectraster": lambda: {"INPUT": write_raster(folder / "표고 모형.tif", np.eye(90), 37.6, 127, 0.001)},
        "adjustsurvey": lambda: {"OBSERVATIONS": SAMPLES / "simulated_field_book.csv", **KNOWN, "GRID": "EPSG:5186"},
        "adjustlevels": lambda: {"OBSERVATIONS": SAMPLES / "simulated_levelling.csv", **KNOWN},
        "importobservations": lambda: {"INPUT": INSTRUMENTS / "hi_book.csv"},
        "mapdistortion": lambda: {"CELL_SIZE": 10},
        "reprojectpoints": lambda: {"TARGET": "EPSG:5174"},
        "reprojectlayer": lambda: {"TARGET": "EPSG:5174"},
    }
    if tool in other_inputs:
        parameters |= other_inputs[tool]()
    return {key: value if isinstance(value, (list, int)) else str(value) for key, value in parameters.items()}


def algorithm(tool):
    """Return the registered algorithm of one of our tools."""
    from qgis.core import QgsApplication

    return QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool}")


def file_outputs(tool, folder, vector="gpkg"):
    """Return parameters that send every output of the tool to a file in the folder. Layers get the suffix `vector`."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = {}
    for output in algorithm(tool).destinationParameterDefinitions():
        extension = vector if output.type() == "sink" else output.defaultFileExtension()
        paths[output.name()] = str(folder / f"결과 {output.name()}.{extension}")
    return paths
