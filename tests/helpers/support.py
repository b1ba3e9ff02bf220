"""Running the tools, and making their inputs."""

import csv
import json
import os
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from pyproj import Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from korea_geodesy.processing.base.compat import is_null, make_field

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
AS_SAVED = ROOT / "tests" / "data" / "as-saved"
REAL_FILES = ROOT / "tests" / "data" / "real-files"
SILENT = ROOT / "tests" / "data" / "silent"
OLD = 10.405 / 3600
TEMPORARY = "TEMPORARY_OUTPUT"


def reference(name):
    folder = os.environ.get("KOREA_GEODESY_REFERENCE_DATA")
    if not folder:
        pytest.skip("needs other people's data: set KOREA_GEODESY_REFERENCE_DATA")
    return Path(folder) / name


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos = []
        self.warnings = []
        self.errors = []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Result(dict):
    info = warnings = ""

    def rows(self, name="OUTPUT"):
        return rows_of(self[name])

    def column(self, field, name="OUTPUT"):
        return np.array([row[field] for row in self.rows(name)], dtype=float)


def run(tool, log=None, **parameters):
    """Through processing.run. Paths become text, and OUTPUT and REJECTED are temporary unless given."""
    import processing

    log = log or Log()
    given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    result = Result(
        processing.run(f"koreageodesy:{tool}", {"OUTPUT": TEMPORARY, "REJECTED": TEMPORARY} | given, feedback=log)
    )
    result.info = "\n".join(log.infos)
    result.warnings = "\n".join(log.warnings)
    return result


def run_and_load(tool, **parameters):
    """As the dialog does, into the current project."""
    import processing
    from processing.gui import Postprocessing

    Postprocessing.iface = None  # QGIS 3.44 cannot take pytest-qgis's stand-in
    return processing.runAndLoadResults(f"koreageodesy:{tool}", parameters, feedback=Log())


def refusal(tool, **parameters):
    """The message of a run that has to fail cleanly."""
    with pytest.raises(QgsProcessingException) as caught:
        run(tool, **parameters)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return str(caught.value)


def chain_model(**steps):
    """A model whose output is its last tool's. A value that names an earlier tool is that tool's OUTPUT."""
    model = QgsProcessingModelAlgorithm("chain")
    source = QgsProcessingModelChildParameterSource
    for tool, inputs in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"koreageodesy:{tool}")
        child.setChildId(tool)
        for name, value in inputs.items():
            given = source.fromChildOutput(value, "OUTPUT") if value in steps else source.fromStaticValue(value)
            child.addParameterSources(name, [given])
        if tool == list(steps)[-1]:
            output = QgsProcessingModelOutput("result")
            output.setChildId(tool)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"result": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    return model


def opened(source):
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer", "ogr")
    assert layer.isValid()
    return layer


def rows_of(source):
    """Each feature as a dict, with its geometry under 'geometry'."""
    layer = opened(source)
    return [
        {name: None if is_null(value) else value for name, value in zip(layer.fields().names(), feature.attributes())}
        | {"geometry": feature.geometry()}
        for feature in layer.getFeatures()
    ]


def vertices(rows):
    return np.array([(vertex.x(), vertex.y()) for row in rows for vertex in row["geometry"].vertices()])


def make_layer(kind, crs, shapes, **columns):
    """A memory layer of WKT shapes, or of (x, y) points."""
    layer = QgsVectorLayer(kind, "made", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs) if isinstance(crs, str) else crs)
    columns = {name: np.asarray(values).tolist() for name, values in columns.items()}
    layer.dataProvider().addAttributes([make_field(name, type(values[0])) for name, values in columns.items()])
    layer.updateFields()
    features = []
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([values[row] for values in columns.values()])
        if shape is not None:
            feature.setGeometry(
                QgsGeometry.fromWkt(shape if isinstance(shape, str) else "POINT({:.17g} {:.17g})".format(*shape))
            )
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def save(layer, path, encoding="UTF-8"):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.fileEncoding = encoding
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)[0]
    return path


def write_csv(path, **columns):
    with path.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream).writerows(
            [list(columns), *zip(*(np.asarray(values, dtype=object).tolist() for values in columns.values()))]
        )
    return path


def write(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    return path


def read_csv(path):
    with path.open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def degrees(text):
    return sum(float(part) / 60**place for place, part in enumerate(text.replace("-", " ").split()))


def by_proj(source, target, x, y):
    return Transformer.from_crs(source, target, always_xy=True).transform(x, y)


def shift_3d(source, target):
    """PROJ's own operation, without the two steps that hold the height still."""
    flat = Transformer.from_crs(source, target, always_xy=True).definition
    return Transformer.from_pipeline(re.sub(r"step (inv )?proj=(push|pop) v_3", "", flat))


def write_raster(path, values, north, west, step, crs=4737, no_data=None):
    """A GeoTIFF whose first cell is centred on (north, west)."""
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), values.shape[1], values.shape[0], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((west - step / 2, step, 0, north + step / 2, 0, -step))
    system = osr.SpatialReference()
    system.ImportFromEPSG(crs)
    dataset.SetSpatialRef(system)
    if no_data is not None:
        dataset.GetRasterBand(1).SetNoDataValue(no_data)
    dataset.GetRasterBand(1).WriteArray(values)
    dataset.FlushCache()
    return path


def read_raster(path):
    """Latitudes as a column, longitudes as a row, and values with NaN for no data."""
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    rows, columns = np.ogrid[: values.shape[0], : values.shape[1]]
    return north + (rows + 0.5) * height, west + (columns + 0.5) * width, values


def sample_raster(path, lat, lon):
    """Bilinear values by PROJ's vgridshift."""
    lat = np.asarray(lat, dtype=float).tolist()
    lon = np.asarray(lon, dtype=float).tolist()
    return np.array(
        Transformer.from_pipeline(f"+proj=vgridshift +grids={path} +multiplier=1").transform(
            lon, lat, [0.0] * len(lat)
        )[2]
    )


def in_own_process(check, folder, **environment):
    """The result of a function of in_process.py."""
    command = [sys.executable, str(Path(__file__).with_name("in_process.py")), check, str(folder)]
    done = subprocess.run(command, env=os.environ | environment, capture_output=True, errors="replace", timeout=900)
    assert done.returncode == 0, done.stderr[-3000:]
    return json.loads(done.stdout.splitlines()[-1])
