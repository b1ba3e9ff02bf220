"""Working QGIS's real window from a script given to --code. A scenario is a generator, which yields to the window."""

import faulthandler
import gc
import json
import os
import sys
import time
import traceback
from pathlib import Path

import processing
from qgis.core import Qgis, QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QStandardItem
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QListView, QMessageBox, QTextEdit, QToolButton
from qgis.utils import iface

ERRORS = []


def pause(seconds):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        yield


def settled():
    """Garbage is collected too, as it is at any moment of a user's day."""
    gc.collect()
    yield from pause(0.1)
    while QgsApplication.taskManager().countActiveTasks() or iface.mapCanvas().isDrawing():
        yield


def type_into(widget, text, enter=False):
    """Korean is pasted, since QTest has no keys for it."""
    widget.setFocus()
    yield
    gc.collect()
    QTest.keyClick(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    if text.isascii():
        QTest.keyClicks(widget, text)
    else:
        QApplication.clipboard().setText(text)
        QTest.keyClick(widget, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    yield from pause(0.6)
    if enter:
        QTest.keyClick(QApplication.activePopupWidget() or widget, Qt.Key.Key_Return)
    yield from settled()


def press_run(dialog, picture=None):
    """Returns the dialog's log."""
    dialog.show()
    yield
    gc.collect()
    dialog.runButton().click()
    yield
    while not dialog.runButton().isEnabled() and dialog.cancelButton().isEnabled():
        yield
    yield from settled()
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    if picture:
        dialog.grab().save(str(picture))
    dialog.close()
    if "Traceback" in log:
        ERRORS.append(log)
    return log


def pick_files(dialog, name, paths):
    """QGIS's dialog cannot be handed a list of files, so they are ticked in its picker."""
    known = dialog.findChildren(QListView)
    dialog.mainWidget().wrappers[name].wrappedWidget().findChild(QToolButton).click()
    (picker,) = (view for view in dialog.findChildren(QListView) if view not in known)
    for path in paths:
        item = QStandardItem(path)
        item.setData(path, Qt.ItemDataRole.UserRole)
        picker.model().appendRow(item)
        item.setCheckState(Qt.CheckState.Checked)


def run_dialog(tool, values, picture=None):
    """Returns the results, with the log under `log`."""
    dialog = processing.createAlgorithmDialog(f"koreageodesy:{tool}" if isinstance(tool, str) else tool, values)
    dialog.show()
    for name, paths in values.items():
        if isinstance(paths, list):
            pick_files(dialog, name, paths)
    outcome = {}
    dialog.algorithmFinished.connect(lambda succeeded, results: outcome.update(results, succeeded=succeeded))
    outcome["log"] = yield from press_run(dialog, picture)
    return outcome


def run_batch(tool, rows):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"koreageodesy:{tool}")
    dialog = BatchAlgorithmDialog(algorithm, parent=iface.mainWindow())
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    while panel.batchRowCount() < len(rows):
        panel.addRow()
    for row, values in enumerate(rows):
        for name, value in values.items():
            column = panel.parameter_to_column[name]
            if algorithm.parameterDefinition(name).isDestination():
                panel.tblParameters.cellWidget(row + 1, column).setValue(value)
            else:
                panel.wrappers[row][column].setParameterValue(value, processing.tools.dataobjects.createContext())
    return (yield from press_run(dialog))


def trigger(position):
    """An entry of the plugin's menu."""
    menu = next(action.menu() for action in iface.pluginMenu().actions() if "Korea Geodesy" in action.text())
    menu.actions()[position].trigger()
    yield from settled()


def lock_open_files():
    """As Windows does: a file that is open cannot be moved or replaced."""
    replace = os.replace

    def strict(source, target):
        held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
        for path in (source, target):
            if os.path.realpath(path) in held:
                raise PermissionError(13, "in use", str(path))
        replace(source, target)

    os.replace = strict


def start(scenario, report):
    """Run the scenario, write what it returns and every error to `report` as JSON, and end the process."""

    def logged(message, tag, level):
        if (
            "Traceback" in message
            or "korea_geodesy" in message
            or (level == Qgis.MessageLevel.Critical and "Python" in tag)
        ):
            ERRORS.append(message)

    def step():
        try:
            next(scenario)
        except BaseException as end:
            if not isinstance(end, StopIteration):
                ERRORS.append(traceback.format_exc())
            Path(report).write_text(json.dumps({"errors": ERRORS, "seen": getattr(end, "value", None)}, default=str))
            QgsProject.instance().clear()
            os._exit(0)
        QTimer.singleShot(20, step)

    def dismiss():
        if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
            ERRORS.append(f"QGIS asked: {box.text()}")
            box.reject()
        QTimer.singleShot(500, dismiss)

    faulthandler.enable(sys.__stderr__)
    sys.excepthook = lambda *error: ERRORS.append("".join(traceback.format_exception(*error)))
    QgsApplication.messageLog().messageReceived.connect(logged)
    QTimer.singleShot(500, dismiss)
    QTimer.singleShot(500, step)
