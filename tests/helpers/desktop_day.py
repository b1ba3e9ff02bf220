"""A user's day in one QGIS window. It runs inside QGIS, and reports what it sees to test_in_desktop.py."""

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

PLAN = json.loads(Path(os.environ["PLAN"]).read_text())
FOLDER = Path(os.environ["PLAN"]).parent
PROJECT = QgsProject.instance()


def system(wkt):
    reference = osr.SpatialReference(wkt)
    return wkt and reference.ExportToProj4().partition(" +towgs84")[0].partition(" +units")[0]


def on_map(layer):
    """The CRS, and the cells or the shapes and numbers."""
    crs = system(layer.crs().toWkt())
    if isinstance(layer, QgsRasterLayer):
        block = layer.dataProvider().block(1, layer.extent(), layer.width(), layer.height())
        return crs, bytes(block.data()).hex()
    rows = [
        [
            [[point.x(), point.y()] for point in row.geometry().vertices()][:1],
            [cell for cell in row if type(cell) is float],
        ]
        for row in layer.getFeatures()
    ]
    return crs, rows


def on_disk(layer):
    path, _, table = layer.source().partition("|layername=")
    dataset = gdal.OpenEx(path)
    if isinstance(layer, QgsRasterLayer):
        return system(dataset.GetProjection()), bytes(dataset.ReadRaster()).hex()
    stored = dataset.GetLayerByName(table) if table else dataset.GetLayer(0)
    rows = []
    for row in stored:
        shape = row.GetGeometryRef()
        while shape and shape.GetGeometryCount():
            shape = shape.GetGeometryRef(0)
        rows.append(
            [[shape.GetPoint_2D(0)] if shape else [], [cell for cell in row.items().values() if type(cell) is float]]
        )
    return system(stored.GetSpatialRef().ExportToWkt() if stored.GetSpatialRef() else ""), rows


def results():
    """Each loaded result of the plan, as the map has it and as its file has it."""
    layers = [layer for layer in PROJECT.mapLayers().values() if layer.source().startswith(str(FOLDER / "out"))]
    return [
        {"source": layer.source(), "id": layer.id(), "map": on_map(layer), "disk": on_disk(layer)}
        for layer in sorted(layers, key=lambda layer: layer.source())
    ]


def loaded(file):
    return next(layer for layer in PROJECT.mapLayers().values() if layer.source() == str(FOLDER / "out" / file))


def dialog_values(tool, values):
    """A dialog takes a choice by its position."""
    algorithm = QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool}")
    keys = {name: algorithm.parameterDefinition(name).metadata().get("keys") for name in values}
    return {name: keys[name].index(value) if keys[name] else value for name, value in values.items()}


def run(tool, **values):
    outcome = yield from driver.run_dialog(tool, dialog_values(tool, values))
    if not outcome.get("succeeded"):
        driver.ERRORS.append(f"{tool} failed: {outcome['log']}")
    return outcome


def planned(part):
    for tool, values in part["runs"]:
        yield from run(tool, **values)
    yield from driver.run_batch("reprojectpoints", [dialog_values("reprojectpoints", row) for row in part["batch"]])
    return results()


def legend(layer):
    model = iface.layerTreeView().layerTreeModel()
    return [node.data(0) for node in model.layerLegendNodes(PROJECT.layerTreeRoot().findLayer(layer))]


def first_steps(seen):
    """The samples, and a CRS that nothing has used yet by every route that builds one."""
    yield from driver.trigger(0)
    points, deflections = (PROJECT.mapLayersByName(name)[0] for name in PLAN["samples"])
    for _ in range(2):
        yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5186")
    yield from run("fitastrogeoid", INPUT=deflections, FILTER="x(transform($geometry, 'EPSG:4162', 'EPSG:5178')) > 0")
    nodes = [node for node in PROJECT.layerTreeRoot().findLayers() if node.layer().isSpatial()]
    seen["tree"] = [node.name() for node in nodes if node.isVisible()]
    seen["labelled"] = [node.name() for node in nodes if getattr(node.layer(), "labelsEnabled", bool)()]
    seen["legend"] = legend(PROJECT.mapLayersByName("Geoid")[0])
    yield from run("reprojectpoints", INPUT=points, TARGET="proposed-3")
    yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5183", OUTPUT=str(FOLDER / "first.gpkg"))
    seen["refusal"] = (yield from driver.run_dialog("fitastrogeoid", {"INPUT": points}))["log"].rpartition("}")[2]
    model = QgsProcessingModelAlgorithm()
    model.fromFile(PLAN["model"])
    model.setProvider(QgsApplication.processingRegistry().providerById("model"))
    seen["model"] = (yield from driver.run_dialog(model, {})).get("succeeded")
    return points


def day():
    seen = {}
    driver.lock_open_files()
    points = yield from first_steps(seen)
    seen["first"] = yield from planned(PLAN["first"])
    loaded("points.shp").renderer().symbol().setColor(QColor("#ff00ff"))
    PROJECT.write(str(FOLDER / "day.qgz"))

    yield from driver.pause(40)  # QGIS's workers retire after 30 idle seconds
    seen["dead"] = [code for code in PLAN["codes"] if not QgsCoordinateReferenceSystem(code).toWkt()] + [
        layer.name() for layer in PROJECT.mapLayers().values() if layer.crs().isValid() and not layer.crs().toWkt()
    ]
    yield from run("reprojectpoints", INPUT=points, TARGET="EPSG:5186", OUTPUT=str(FOLDER / "later.shp"))
    native = processing.run("native:reprojectlayer", {"INPUT": points, "TARGET_CRS": "EPSG:5186", "OUTPUT": "memory:"})
    seen["native"] = native["OUTPUT"].extent().yMaximum()
    seen["second"] = yield from planned(PLAN["second"])
    seen["reports"] = [result.name for result in resultsList.getResults()]

    for layer in [layer for layer in PROJECT.mapLayers().values() if layer.providerType() == "memory"]:
        PROJECT.removeMapLayer(layer)
    PROJECT.write()
    PROJECT.read(str(FOLDER / "day.qgz"))
    yield from driver.settled()
    seen["reopened"] = results()
    seen["third"] = yield from planned(PLAN["third"])
    geoid = loaded("geoid.tif")
    statistics = geoid.dataProvider().bandStatistics(1)
    seen["stretch"] = [geoid.renderer().classificationMin(), statistics.minimumValue]
    seen["colour"] = loaded("points.shp").renderer().symbol().color().name()
    return seen


driver.start(day(), FOLDER / "report.json")
