"""Baseline files from processing software, into stations and baselines."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
)

from .... import geodesy
from ....geodesy import datums
from ....geodesy.arrays import stage
from ....geodesy.ellipsoids import WGS84
from ....geodesy.formats import wkb
from ....geodesy.messages import GeodesyError, mark, tr
from ...base import crs
from ...outputs.layers import LINE, POINT, LayerWriter
from ...presentation import vector_styles
from ...tool import parameters
from ...tool.base import Tool
from ...tool.job import Job
from .stations import COVARIANCES, lines_between


class ImportBaselines(Tool):
    ID = "importbaselines"
    TITLE = mark("Import baselines")
    HELP = mark(
        "Reads Trimble data exchange files (TDEF) and RTKLIB .pos solutions into stations and baselines with "
        "covariances, ready for “Adjust a network” and “Reduce baselines”. The format is told from the content.\n"
        "A static RTKLIB solution gives its last fixed epoch, and a kinematic one the mean of its fixed epochs. "
        "Trimble vectors must be mark to mark."
    )
    KEYWORDS = "gps,gnss,trimble,tdef,rtklib,pos,vector,기선,기선해석,가져오기,수신기"

    def define(self) -> Iterator[Any]:
        files = QgsProcessingParameterMultipleLayers("INPUT", tr("Baseline files"), QgsProcessing.SourceType.TypeFile)
        yield parameters.described(files, tr("One or more .asc or .pos files."))
        yield parameters.layer_output(
            "STATIONS", tr("Stations"), tr("Each station once, with the position that the files give it.")
        )
        yield parameters.layer_output(
            "BASELINES", tr("Baselines"), tr("Vectors in metres, and covariances in square metres."), parameters.LINES
        )

    def execute(self, job: Job) -> None:
        paths = list(dict.fromkeys(origin.path.resolve() for origin in job.inputs.values() if origin.path))
        if not paths:
            raise GeodesyError(tr("No file was given. Choose one or more in INPUT."))
        survey = geodesy.formats.baselines.read_baselines(paths, stage(job.progress, 0, 0.9))
        for note in survey.notes:
            job.info(note)
        for warning in survey.warnings:
            job.warn(warning)
        stations, vectors, geographic = list(survey.stations.values()), survey.vectors, crs.qgis_crs(datums.WGS84)
        xyz = np.array([np.full(3, np.nan) if station.xyz is None else station.xyz for station in stations])
        lat, lon, height = WGS84.from_geocentric(xyz)
        added = {"name": str, **dict.fromkeys(("x_ecef", "y_ecef", "z_ecef", "lat", "lon", "h_ell", "h_ortho"), float)}
        writer = LayerWriter(job, "STATIONS", added, POINT, geographic)
        writer.style = vector_styles.triangles("name")
        blobs = [b"" if station.xyz is None else blob for station, blob in zip(stations, wkb.points(lon, lat))]
        writer.write(
            [list(survey.stations), *xyz.T, lat, lon, height, np.array([station.h_ortho for station in stations])],
            blobs,
        )

        starts, ends, differences, covariances, solutions, files = zip(*vectors)
        upper = np.array(
            [np.full(6, np.nan) if matrix is None else matrix[np.triu_indices(3)] for matrix in covariances]
        )
        index = {name: row for row, name in enumerate(survey.stations)}
        added = {
            "from": str,
            "to": str,
            **dict.fromkeys(("dx", "dy", "dz", *COVARIANCES), float),
            "solution": str,
            "file": str,
        }
        writer = LayerWriter(job, "BASELINES", added, LINE, geographic)
        writer.style = vector_styles.baselines(labelled=False)
        blobs = lines_between(xyz, *(np.array([index[name] for name in side]) for side in (starts, ends)))
        writer.write([starts, ends, *np.array(differences).T, *upper.T, solutions, files], blobs)
