"""A user's day in one QGIS window. It runs inside QGIS, and reports what it sees to test_in_desktop.py.

The test's plan.json has three rounds of runs, which write to the same files while their layers are loaded.
"""

import json
import os
import sys
from pathlib import Path

sys.path.append(os.environ["HELPERS"])

import desktop_driver as driver
import processing
from osgeo import gdal, osr
from processing.core.ProcessingResults import resultsList
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtGui import QColor
from qgis.utils import iface

FOLDER = Path(os.environ["FOLDER"])
PLAN = json.loads((FOLDER / "plan.json").read_text())
PROJECT = QgsProject.instance()


def projection_of(wkt):
    """Return a CRS as a PROJ string without its datum shift and units, or an empty string for no CRS."""
    if not wkt:
        return ""
    definition = osr.SpatialReference(wkt).ExportToProj4()
    return definition.partition(" +towgs84")[0].partition(" +units")[0]


def floats_among(cells):
    return [cell for cell in cells if type(cell) is float]


def on_map(layer):
    """Return a layer's CRS and content as QGIS has them: a raster's cells, or each row's first vertex and numbers."""
    crs = projection_of(layer.crs().toWkt())
    if isinstance(layer, QgsRasterLayer):
        block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
        return crs, bytes(block.data()).hex()
    rows = []
    for feature in layer.getFeatures():
        vertices = [[point.x(), point.y()] for point in feature.geometry().vertices()]
        rows.append([vertices[:1], floats_among(feature)])
    return crs, rows


def on_disk(layer):
    """Return the same as `on_map`, as GDAL reads it afresh from the layer's file."""
    path, _, table_name = layer.source().partition("|layername=")
    dataset = gdal.OpenEx(path)
    if isinstance(layer, QgsRasterLayer):
        return projection_of(dataset.GetProjection()), bytes(dataset.ReadRaster()).hex()
    table = dataset.GetLayerByName(table_name) if table_name else dataset.GetLayer(0)
    rows = []
    for feature in table:
        shape = feature.GetGeometryRef()
        while shape and shape.GetGeometryCount():
            shape = shape.GetGeometryRef(0)
        first_vertex = [shape.GetPoint_2D(0)] if shape else []
        rows.append([first_vertex, floats_among(feature.items().values())])
    wkt = table.GetSpatialRef().ExportToWkt() if table.GetSpatialRef() else ""
    return projection_of(wkt), rows


def loaded_results():
    """Return each loaded result of the plan, as the map has it and as its file has it."""
    layers = [layer for layer in PROJECT.mapLayers().values() if layer.source().startswith(str(FOLDER / "out"))]
    return [
        {"source": layer.source(), "id": layer.id(), "map": on_map(layer), "disk": on_disk(layer)}
        for layer in sorted(layers, key=lambda layer: layer.source())
    ]


def layer_of(file):
    """Return the loaded layer of a file of the plan's results."""
    return next(layer for layer in PROJECT.mapLayers().values() if layer.source() == str(FOLDER / "out" / file))


def dialog_values(tool, values):
    """Return parameters with each choice's key replaced by its position, which is what a dialog takes."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool}")
    keys = {name: algorithm.parameterDefinition(name).metadata().get("keys") for name in values}
    return {name: keys[name].index(value) if keys[name] else value for name, value in values.items()}


def run(tool, **values):
    """Run a tool through its dialog, and count a failure as an error."""
    outcome = yield from driver.run_dialog(tool, dialog_values(tool, values))
    if not outcome.get("succeeded"):
        driver.ERRORS.append(f"{tool} failed: {outcome['log']}")
    return outcome


def play_round(plan):
    """Do the runs and the batch of one round of the plan, and return `loaded_results`."""
    for tool, values in plan["runs"]:
        yield from run(tool, **values)
    yield from driver.run_batch("reprojectpoints", [dialog_values("reprojectpoints", row) for row in plan["batch"]])
    return loaded_results()


def legend(layer):
    """Return the texts under a layer in the Layers panel."""
    model = iface.layerTreeView().layerTreeModel()
    return [node.data(0) for node in model.layerLegendNodes(PROJECT.layerTreeRoot().findLayer(layer))]


def has_labels(layer):
    return not isinstance(layer, QgsRasterLayer) and layer.labelsEnabled()


def dead_crss():
    """Return the plan's codes, and the names of the layers, whose CRS has lost its definition."""
    codes = [code for code in PLAN["codes"] if not QgsCoordinateReferenceSystem(code).toWkt()]
    layers = [layer for layer in PROJECT.mapLayers().values() if layer.crs().isValid() and not layer.crs().toWkt()]
    return codes + [layer.name() for layer in layers]


def first_steps(seen):
    """Load the samples, and reach a CRS that nothing has used yet by every route that builds one.

    Return the sample of points.
    """
    yield from driver.choose_menu_entry(driver.LOAD_SAMPLES)
    points, deflections = (PROJECT.mapLayersByName(name)[0] for name in PLAN["samples"])
    for _ in range(2):
        yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5186")
    yield from run("fitastrogeoid", INPUT=deflections, FILTER="x(transform($geometry, 'EPSG:4162', 'EPSG:5178')) > 0")
    nodes = [node for node in PROJECT.layerTreeRoot().findLayers() if node.layer().isSpatial()]
    seen["tree"] = [node.name() for node in nodes if node.isVisible()]
    seen["labelled"] = [node.name() for node in nodes if has_labels(node.layer())]
    seen["legend"] = legend(PROJECT.mapLayersByName("Geoid")[0])
    yield from run("reprojectpoints", INPUT=points, TARGET="proposed-3")
    yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5183", OUTPUT=str(FOLDER / "first.gpkg"))
    refused = yield from driver.run_dialog("fitastrogeoid", {"INPUT": points})
    seen["refusal"] = refused["log"].rpartition("}")[2]  # what follows the log's list of parameters
    model = QgsProcessingModelAlgorithm()
    model.fromFile(PLAN["model"])
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    model_outcome = yield from driver.run_dialog(model, {})
    seen["model"] = model_outcome.get("succeeded")
    return points


def day():
    """Play the three rounds, with an idle spell after the first and a reopened project after the second."""
    seen = {}
    driver.lock_open_files()
    points = yield from first_steps(seen)
    seen["first"] = yield from play_round(PLAN["first"])
    layer_of("points.shp").renderer().symbol().setColor(QColor("#ff00ff"))
    PROJECT.write(str(FOLDER / "day.qgz"))

    yield from driver.pause(40)  # QGIS's workers retire after 30 idle seconds
    seen["dead"] = dead_crss()
    yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5186", OUTPUT=str(FOLDER / "later.shp"))
    native = processing.run("native:reprojectlayer", {"INPUT": points, "TARGET_CRS": "EPSG:5186", "OUTPUT": "memory:"})
    seen["native"] = native["OUTPUT"].extent().yMaximum()
    seen["second"] = yield from play_round(PLAN["second"])
    seen["reports"] = [result.name for result in resultsList.getResults()]

    for layer in [layer for layer in PROJECT.mapLayers().values() if layer.providerType() == "memory"]:
        PROJECT.removeMapLayer(layer)
    PROJECT.write()
    PROJECT.read(str(FOLDER / "day.qgz"))
    yield from driver.wait_until_idle()
    seen["reopened"] = loaded_results()
    seen["third"] = yield from play_round(PLAN["third"])
    geoid = layer_of("geoid.tif")
    statistics = geoid.dataProvider().bandStatistics(1)
    seen["stretch"] = [geoid.renderer().classificationMin(), statistics.minimumValue]
    seen["colour"] = layer_of("points.shp").renderer().symbol().color().name()
    return seen


driver.start(day(), FOLDER / "report.json")
