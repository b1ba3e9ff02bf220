"""Systems typed into the real dialogs. It runs inside QGIS, and reports to test_typed_systems.py."""

import os
import sys
from pathlib import Path

sys.path.append(os.environ["HELPERS"])

import desktop_driver as driver
import processing
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis import utils
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QTabWidget
from qgis.utils import iface

FOLDER = Path(os.environ["FOLDER"])
PROJECT = QgsProject.instance()


def opened(dialog):
    """Show a dialog, give it the keyboard, and return it."""
    dialog.show()
    dialog.activateWindow()
    yield from driver.wait_until_idle()
    return dialog


def type_system(box, text, ending):
    """Type into a drop-down. `ending` is "enter", "tab", or "nothing", after which the box keeps the focus."""
    yield from driver.type_into(box, text, enter=ending == "enter")
    if popup := QApplication.activePopupWidget():
        QTest.keyClick(popup, Qt.Key.Key_Escape)
    if ending == "tab":
        QTest.keyClick(box, Qt.Key.Key_Tab)
    yield from driver.wait_until_idle()


def press_run(dialog):
    """Press Run, wait for the end, and turn back to the parameters. The dialog stays open."""
    dialog.runButton().click()
    yield from driver.wait_until_idle()
    while not dialog.runButton().isEnabled() and dialog.cancelButton().isEnabled():
        yield
    yield from driver.wait_until_idle()
    dialog.findChild(QTabWidget).setCurrentIndex(0)


def objection(dialog):
    """Return the text in a dialog's message bar, or an empty string."""
    item = dialog.messageBar().currentItem()
    return item.text() if item else ""


def run_typed(dialog, parameter, text, ending="enter"):
    """Type a system for a parameter, press Run, and return what the dialog shows and what the run gave.

    The "crs" of the output and the "numbers" of its first row are None if there is no such layer.
    """
    box = driver.drop_down_of(dialog.mainWidget().wrappers[parameter])
    results = {}
    dialog.algorithmFinished.connect(lambda _, outputs: results.update(outputs))
    yield from type_system(box, text, ending)
    yield from press_run(dialog)
    dialog.grab().save(str(FOLDER / f"{dialog.algorithm().name()} {text}.png"))
    layer = PROJECT.mapLayer(results.get("OUTPUT", ""))
    crs = None
    numbers = None
    if layer is not None:
        crs = layer.crs().authid()
        first_row = next(layer.getFeatures())
        numbers = {name: cell for name, cell in zip(first_row.fields().names(), first_row) if type(cell) is float}
    return {
        "shown": box.currentText(),
        "ran": bool(results),
        "crs": crs,
        "numbers": numbers,
        "objection": objection(dialog),
    }


def one_dialog_again_and_again(seen, points):
    """Run one dialog with one typed target after another, good and bad."""
    dialog = yield from opened(processing.createAlgorithmDialog("koreageodesy:reprojectpoints", {"INPUT": points}))
    yield from press_run(dialog)
    for text, ending in (
        ("5179", "enter"),
        ("5187", "tab"),
        ("5174", "nothing"),
        ("9999", "enter"),
        ("5", "tab"),
        ("중부", "nothing"),
        ("5186", "nothing"),
    ):
        seen[text] = yield from run_typed(dialog, "TARGET", text, ending)
    box = driver.drop_down_of(dialog.mainWidget().wrappers["TARGET"])
    seen["choices"] = box.count() - len(dialog.algorithm().parameterDefinition("TARGET").options())
    dialog.close()


def batch(seen, points):
    """Type a target into each of three rows of a batch. The second names no system."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("koreageodesy:reprojectpoints")
    dialog = yield from opened(BatchAlgorithmDialog(algorithm, parent=iface.mainWindow()))
    panel = dialog.mainWidget()
    texts = ("5179", "9999", "5187")
    while panel.batchRowCount() < len(texts):
        panel.addRow()
    column = panel.parameter_to_column
    boxes = []
    for row, text in enumerate(texts):
        panel.wrappers[row][column["INPUT"]].setParameterValue(
            points.id(), processing.tools.dataobjects.createContext()
        )
        panel.tblParameters.cellWidget(row + 1, column["OUTPUT"]).setValue(str(FOLDER / f"batch {text}.gpkg"))
        boxes.append(driver.drop_down_of(panel.wrappers[row][column["TARGET"]]))
        yield from type_system(boxes[-1], text, "nothing")
    yield from press_run(dialog)
    dialog.grab().save(str(FOLDER / "batch.png"))
    for text, box in zip(texts, boxes):
        path = FOLDER / f"batch {text}.gpkg"
        crs = QgsVectorLayer(str(path)).crs().authid() if path.exists() else None
        seen[f"batch {text}"] = {"shown": box.currentText(), "crs": crs}
    seen["batch objection"] = objection(dialog)
    dialog.close()


def other_tools(seen):
    """Run three more tools on their samples: first with text that names no system, and then with a code."""
    iface.setActiveLayer(None)
    known = next(layer for layer in PROJECT.mapLayers().values() if "known_points" in layer.source())
    for tool, values, parameter, text in (
        ("fitastrogeoid", {}, "SOURCE", "4162"),
        ("reducebaselines", {}, "GRID", "5179"),
        ("adjustsurvey", {"CONTROL": known}, "GRID", "5186"),
    ):
        dialog = yield from opened(processing.createAlgorithmDialog(f"koreageodesy:{tool}", values))
        refused = yield from run_typed(dialog, parameter, "없는 좌표계")
        accepted = yield from run_typed(dialog, parameter, text)
        seen[tool] = accepted | {"ran_with_no_system": refused["ran"]}
        dialog.close()


def session():
    """Play every part, then unload the plugin while a dialog is open. Return what was seen."""
    seen = {}
    yield from driver.choose_menu_entry(driver.LOAD_SAMPLES)
    points = iface.activeLayer()
    yield from one_dialog_again_and_again(seen, points)
    yield from batch(seen, points)
    yield from other_tools(seen)
    dialog = yield from opened(processing.createAlgorithmDialog("koreageodesy:mapdistortion", {}))
    box = driver.drop_down_of(dialog.mainWidget().wrappers["SYSTEM"])
    seen["editable"] = [box.isEditable()]
    utils.unloadPlugin("korea_geodesy")
    seen["editable"].append(box.isEditable())
    return seen


driver.start(session(), FOLDER / "report.json")
