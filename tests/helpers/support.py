"""What most tests share: running the tools, making their inputs, reading their outputs, and asking PROJ."""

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
MORE_FILES = ROOT / "tests" / "data" / "more-files"
INSTRUMENTS = ROOT / "tests" / "data" / "instruments"
SILENT = ROOT / "tests" / "data" / "silent"
OLD = 10.405 / 3600  # degrees to add to an old Korean longitude
TEMPORARY = "TEMPORARY_OUTPUT"


def reference(name):
    """Return the path of a file of the reference data. Skip the test if that data is not there."""
    folder = os.environ.get("KOREA_GEODESY_REFERENCE_DATA")
    if not folder:
        pytest.skip("needs other people's data: set KOREA_GEODESY_REFERENCE_DATA")
    return Path(folder) / name


class Log(QgsProcessingFeedback):
    """Feedback that keeps a run's messages in the lists `infos`, `warnings` and `errors`."""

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
    """A tool's results by name. `info` and `warnings` are its log, with a line for each message."""

    info = ""
    warnings = ""

    def rows(self, name="OUTPUT"):
        """Return the features of an output, as `rows_of` does."""
        return rows_of(self[name])

    def column(self, field, name="OUTPUT"):
        """Return a column of an output as an array of floats, with NaN for NULL."""
        return np.array([row[field] for row in self.rows(name)], dtype=float)


def run(tool, log=None, **parameters):
    """Run one of our tools through processing.run, and return its `Result`.

    Paths become text, and OUTPUT and REJECTED are temporary unless given.
    """
    import processing

    if log is None:
        log = Log()
    given = {key: str(value) if isinstance(value, Path) else value for key, value in parameters.items()}
    defaults = {"OUTPUT": TEMPORARY, "REJECTED": TEMPORARY}
    result = Result(processing.run(f"koreageodesy:{tool}", defaults | given, feedback=log))
    result.info = "\n".join(log.infos)
    result.warnings = "\n".join(log.warnings)
    return result


def run_and_load(tool, **parameters):
    """Run one of our tools and load its outputs into the current project, as its dialog does."""
    import processing
    from processing.gui import Postprocessing

    Postprocessing.iface = None  # QGIS 3.44 cannot take pytest-qgis's stand-in
    return processing.runAndLoadResults(f"koreageodesy:{tool}", parameters, feedback=Log())


def refusal(tool, **parameters):
    """Run a tool that has to fail without a traceback, and return its message."""
    with pytest.raises(QgsProcessingException) as caught:
        run(tool, **parameters)
    assert "Traceback" not in str(caught.value), str(caught.value)
    return str(caught.value)


def chain_model(**steps):
    """Return a model of our tools, given as each tool's id with its parameters. Its output is the last tool's.

    A value that names an earlier tool stands for that tool's OUTPUT.
    """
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
    """Return a valid vector layer, from a layer or a file's path."""
    layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source), "layer", "ogr")
    assert layer.isValid()
    return layer


def rows_of(source):
    """Return each feature of a layer or file as a dict, with None for NULL and its geometry under "geometry"."""
    layer = opened(source)
    names = layer.fields().names()
    rows = []
    for feature in layer.getFeatures():
        row = {name: None if is_null(value) else value for name, value in zip(names, feature.attributes())}
        row["geometry"] = feature.geometry()
        rows.append(row)
    return rows


def vertices(rows):
    """Return X and Y of every vertex of the rows of `rows_of`, as an array of shape (n, 2)."""
    return np.array([(vertex.x(), vertex.y()) for row in rows for vertex in row["geometry"].vertices()])


def make_layer(kind, crs, shapes, **columns):
    """Return a memory layer of a geometry type such as "Point". A shape is WKT, an (x, y) point, or None.

    Each column takes its type from its first value.
    """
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
            wkt = shape if isinstance(shape, str) else "POINT({:.17g} {:.17g})".format(*shape)
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    added, _ = layer.dataProvider().addFeatures(features)
    assert added
    return layer


def save(layer, path, encoding="UTF-8"):
    """Write a layer in the format of the path's extension, and return the path."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.fileEncoding = encoding
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    error, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)
    assert not error
    return path


def write_csv(path, **columns):
    """Write columns of values under their names as a CSV in UTF-8, and return the path."""
    cells_by_column = [np.asarray(values, dtype=object).tolist() for values in columns.values()]
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.writer(stream)
        writer.writerow(list(columns))
        writer.writerows(zip(*cells_by_column))
    return path


def write(path, text, encoding="utf-8"):
    """Write text with its line ends as they are, and return the path."""
    path.write_bytes(text.encode(encoding))
    return path


def read_csv(path):
    """Return the rows of a CSV in UTF-8 as dicts of text."""
    with path.open(encoding="utf-8-sig") as stream:
        return list(csv.DictReader(stream))


def degrees(text):
    """Return the decimal degrees of a positive angle such as "37-30-15.48" or "37 30 15.48"."""
    return sum(float(part) / 60**place for place, part in enumerate(text.replace("-", " ").split()))


def by_proj(source, target, x, y):
    """Return X (east or longitude) and Y (north or latitude) converted from one CRS to another by PROJ."""
    return Transformer.from_crs(source, target, always_xy=True).transform(x, y)


def shift_3d(source, target):
    """Return PROJ's transformer between two CRSs, without the two steps that hold the height still."""
    definition = Transformer.from_crs(source, target, always_xy=True).definition
    return Transformer.from_pipeline(re.sub(r"step (inv )?proj=(push|pop) v_3", "", definition))


def write_raster(path, values, north, west, step, crs=4737, no_data=None):
    """Write a GeoTIFF of square cells whose first is centred on `north` and `west`, and return the path.

    `crs` is an EPSG code, and `step` is in its units.
    """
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
    """Return the latitudes of a raster's cell centres as a column, their longitudes as a row, and its values.

    A cell with no data is NaN.
    """
    dataset = gdal.Open(str(path))
    west, width, _, north, _, height = dataset.GetGeoTransform()
    values = dataset.ReadAsArray().astype(float)
    values[values == dataset.GetRasterBand(1).GetNoDataValue()] = np.nan
    rows, columns = np.ogrid[: values.shape[0], : values.shape[1]]
    return north + (rows + 0.5) * height, west + (columns + 0.5) * width, values


def sample_raster(path, lat, lon):
    """Return a raster's values at some positions, interpolated bilinearly by PROJ's vgridshift."""
    latitudes = np.asarray(lat, dtype=float).tolist()
    longitudes = np.asarray(lon, dtype=float).tolist()
    add_grid = Transformer.from_pipeline(f"+proj=vgridshift +grids={path} +multiplier=1")
    _, _, values = add_grid.transform(longitudes, latitudes, [0.0] * len(latitudes))
    return np.array(values)


def in_own_process(check, folder, **environment):
    """Run the function of in_process.py that `check` names in a new process, and return its result."""
    command = [sys.executable, str(Path(__file__).with_name("in_process.py")), check, str(folder)]
    process = subprocess.run(command, env=os.environ | environment, capture_output=True, errors="replace", timeout=900)
    assert process.returncode == 0, process.stderr[-3000:]
    return json.loads(process.stdout.splitlines()[-1])
