"""Baseline files from processing software, into stations and baselines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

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

_COVARIANCES = [number(name, f"C{name[1:]}", "m²", 12, "covariance") for name in shared.COVARIANCES]
_PROVENANCE = (text("solution", mark("Solution"), "fixed or float"), text("file", mark("File")))


class ImportBaselines(Tool):
    ID = "importbaselines"
    GROUP = "gnss"
    TITLE = mark("Import baselines")
    HELP = mark(
        "Reads Trimble data exchange (TDEF), GVX, Leica SKI-ASCII and RTKLIB .pos files into stations and baselines "
        "with covariances, ready for “Adjust a network” and “Reduce baselines”. The format is told from the content.\n"
        "A static RTKLIB solution gives its last fixed epoch, and a kinematic one the mean of its fixed epochs. "
        "Trimble vectors must be mark to mark."
    )
    KEYWORDS = "gps,gnss,trimble,tdef,gvx,leica,ski,rtklib,pos,vector,기선,기선해석,가져오기,수신기"
    COLUMNS = {
        "STATIONS": (
            columns.NAME,
            *shared.POSITION,
            columns.ORTHOMETRIC_HEIGHT._replace(meaning="the file's elevation"),
        ),
        "BASELINES": (*shared.ENDS, *shared.VECTOR, *_COVARIANCES, *_PROVENANCE),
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
        if not job.input_files():
            raise refusal("No file was given. Choose one or more in INPUT.")
        survey = geodesy.formats.receivers.baselines.read_baselines(job.input_files(), stage(job.log.progress, 0, 0.9))
        for note in survey.notes:
            job.log.info(note)
        for warning in survey.warnings:
            job.log.warn(warning)
        stations = list(survey.stations.values())
        xyz = np.array([np.full(3, np.nan) if station.xyz is None else station.xyz for station in stations])
        values = shared.position_values(xyz)
        values |= {"name": list(survey.stations), "h_ortho": np.array([station.h_ortho for station in stations])}
        points = wkb.points(values["lon"], values["lat"])
        writer = job.layer("STATIONS", POINT, datums.WGS84)
        writer.style = vector_styles.triangles("name")
        writer.write(values, [b"" if station.xyz is None else point for station, point in zip(stations, points)])
        self._write_baselines(job, survey, xyz)

    @staticmethod
    def _write_baselines(job: Job, survey: geodesy.formats.receivers.records.BaselineSet, xyz: Array) -> None:
        starts, ends, differences, covariances, solutions, files = zip(*survey.vectors)
        upper = [np.full(6, np.nan) if matrix is None else matrix[np.triu_indices(3)] for matrix in covariances]
        values = {"from": starts, "to": ends, "solution": solutions, "file": files}
        values |= shared.by_axis("dx dy dz", np.array(differences))
        values |= shared.by_axis(" ".join(shared.COVARIANCES), np.array(upper))
        index = {name: row for row, name in enumerate(survey.stations)}
        start, end = (np.array([index[name] for name in side]) for side in (starts, ends))
        writer = job.layer("BASELINES", LINE, datums.WGS84)
        writer.style = shared.plain_lines
        writer.write(values, shared.lines_between(xyz, start, end))
