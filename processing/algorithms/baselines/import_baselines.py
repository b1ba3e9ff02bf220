"""The tool that reads the files of GNSS processing software into layers of stations and baselines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterMultipleLayers

from .... import geodesy
from ....geodesy import datums
from ....geodesy.formats import wkb
from ....geodesy.messages import mark, refusal, tr
from ....geodesy.numerics.arrays import Array, stage
from ...outputs import columns
from ...outputs.columns import number, text
from ...outputs.layers import LINE, POINT
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from . import shared

if TYPE_CHECKING:
    from ....geodesy.formats.receivers.records import BaselineSet

_COVARIANCE_COLUMNS = [number(name, f"C{name[1:]}", "m²", 12, "covariance") for name in shared.COVARIANCES]
_PROVENANCE_COLUMNS = (text("solution", mark("Solution"), "fixed or float"), text("file", mark("File")))
_PROGRESS_AFTER_READING = 0.9  # the share of the progress bar that reading the files takes


def _station_coordinates(baselines: BaselineSet) -> Array:
    """Return the stations' geocentric coordinates in metres, of shape (n, 3); NaN where the files give no position."""
    unknown = np.full(3, np.nan)
    return np.array([unknown if station.xyz is None else station.xyz for station in baselines.stations.values()])


def _upper_triangle(covariance: Array | None) -> Array:
    """Return the six distinct elements of a covariance matrix, in the order of their columns; NaN if there is none."""
    if covariance is None:
        return np.full(len(shared.COVARIANCES), np.nan)
    return covariance[np.triu_indices(3)]


def _write_stations(job: Job, baselines: BaselineSet, xyz: Array) -> None:
    """Write STATIONS. A station that has no position gets a row with no geometry."""
    stations = list(baselines.stations.values())
    values = shared.position_values(xyz)
    values["name"] = list(baselines.stations)
    values["h_ortho"] = np.array([station.h_ortho for station in stations])
    points = wkb.points(values["lon"], values["lat"])
    shapes = [b"" if station.xyz is None else point for station, point in zip(stations, points)]
    writer = job.layer("STATIONS", POINT, datums.WGS84)
    writer.style = vector_styles.triangles("name")
    writer.write(values, shapes)


def _write_baselines(job: Job, baselines: BaselineSet, xyz: Array) -> None:
    """Write BASELINES: each vector with its covariance, as a line between its stations."""
    vectors = baselines.vectors
    values: dict[str, Any] = {
        "from": [vector.start for vector in vectors],
        "to": [vector.end for vector in vectors],
        "solution": [vector.solution for vector in vectors],
        "file": [vector.file for vector in vectors],
    }
    differences = np.array([vector.difference for vector in vectors])
    upper_triangles = np.array([_upper_triangle(vector.covariance) for vector in vectors])
    values |= shared.columns_by_name("dx dy dz", differences)
    values |= dict(zip(shared.COVARIANCES, upper_triangles.T))
    row_of_station = {name: row for row, name in enumerate(baselines.stations)}
    start = np.array([row_of_station[vector.start] for vector in vectors])
    end = np.array([row_of_station[vector.end] for vector in vectors])
    writer = job.layer("BASELINES", LINE, datums.WGS84)
    writer.style = shared.style_baselines
    writer.write(values, shared.lines_between(xyz, start, end))


class ImportBaselines(Tool):
    """Read one or more baseline files into the two layers that the adjustment and the reduction take."""

    ID = "importbaselines"
    GROUP = "gnss"
    TITLE = mark("Import baselines")
    HELP = mark(
        "Imports the baselines from your GNSS processing software, as stations and baselines with covariances, ready "
        "for “Adjust a network” and “Reduce baselines”. It reads Trimble data exchange (TDEF), GVX, Leica SKI-ASCII "
        "and RTKLIB .pos files, and recognises the format from the content.\n"
        "From a static RTKLIB solution it takes the last fixed epoch, and from a kinematic one the mean of the fixed "
        "epochs. Trimble vectors must be exported mark to mark."
    )
    KEYWORDS = "gps,gnss,trimble,tdef,gvx,leica,ski,rtklib,pos,vector,기선,기선해석,가져오기,수신기"
    COLUMNS = {
        "STATIONS": (
            columns.NAME,
            *shared.POSITION,
            columns.ORTHOMETRIC_HEIGHT._replace(meaning="the elevation that the baseline file gives"),
        ),
        "BASELINES": (*shared.ENDS, *shared.VECTOR, *_COVARIANCE_COLUMNS, *_PROVENANCE_COLUMNS),
    }

    def define(self) -> Iterator[Any]:
        files = QgsProcessingParameterMultipleLayers("INPUT", tr("Baseline files"), QgsProcessing.SourceType.TypeFile)
        yield parameters.described(files, tr("One or more .asc, .gvx or .pos files."))
        yield parameters.layer_output(
            "STATIONS", "Stations", "Each station once, with the position that the files give it."
        )
        yield parameters.layer_output(
            "BASELINES", "Baselines", "Vectors in metres, and covariances in square metres.", parameters.LINES
        )

    def execute(self, job: Job) -> None:
        paths = job.input_files()
        if not paths:
            raise refusal("No file was given. Choose one or more in INPUT.")
        progress = stage(job.log.progress, 0, _PROGRESS_AFTER_READING)
        baselines = geodesy.formats.receivers.baselines.read_baselines(paths, progress)
        for note in baselines.notes:
            job.log.info(note)
        for warning in baselines.warnings:
            job.log.warn(warning)
        xyz = _station_coordinates(baselines)
        _write_stations(job, baselines, xyz)
        _write_baselines(job, baselines, xyz)
