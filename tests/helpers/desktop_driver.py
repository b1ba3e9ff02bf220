"""Working QGIS's real window from a script that is given to its --code option.

A scenario is a generator. Each `yield` lets the window handle its events, so the steps here that wait are called
with `yield from`. Whatever goes wrong is collected in `ERRORS`.
"""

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
from qgis.PyQt.QtWidgets import QApplication, QComboBox, QListView, QMessageBox, QTextEdit, QToolButton
from qgis.utils import iface

ERRORS = []
# Positions in the plugin's menu.
LOAD_SAMPLES = 0
HELP = -1


def pause(seconds):
    """Wait for some seconds, while the window keeps running."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        yield


def wait_until_idle():
    """Wait until no task is running and the map is drawn.

    Garbage is collected too, as it may be at any moment of a user's day.
    """
    gc.collect()
    yield from pause(0.1)
    while QgsApplication.taskManager().countActiveTasks() or iface.mapCanvas().isDrawing():
        yield


def type_into(widget, text, enter=False):
    """Replace a widget's text by typing, and with `enter` press Enter. Korean is pasted: QTest has no keys for it."""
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
    yield from wait_until_idle()


def press_run(dialog, picture=None):
    """Run a Processing dialog to its end, close it, and return its log. `picture` is a path for a screenshot."""
    dialog.show()
    yield
    gc.collect()
    dialog.runButton().click()
    yield
    while not dialog.runButton().isEnabled() and dialog.cancelButton().isEnabled():
        yield
    yield from wait_until_idle()
    log = dialog.findChild(QTextEdit, "txtLog").toPlainText()
    if picture:
        dialog.grab().save(str(picture))
    dialog.close()
    if "Traceback" in log:
        ERRORS.append(log)
    return log


def drop_down_of(wrapper):
    """Return the drop-down that a Processing dialog shows for a parameter, given the parameter's wrapper."""
    widget = wrapper.wrappedWidget()
    return widget if isinstance(widget, QComboBox) else widget.findChild(QComboBox)


def pick_files(dialog, name, paths):
    """Tick files in the picker of the parameter `name`, since QGIS's dialog cannot be handed a list of them."""
    views_before = dialog.findChildren(QListView)
    dialog.mainWidget().wrappers[name].wrappedWidget().findChild(QToolButton).click()
    (picker,) = (view for view in dialog.findChildren(QListView) if view not in views_before)
    for path in paths:
        item = QStandardItem(path)
        item.setData(path, Qt.ItemDataRole.UserRole)
        picker.model().appendRow(item)
        item.setCheckState(Qt.CheckState.Checked)


def run_dialog(tool, values, picture=None):
    """Run a model, or one of our tools by its id, through its dialog.

    Return the results, with the log under "log". If the run started, "succeeded" says how it ended.
    """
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
    """Run a tool through the batch dialog, with a dict of parameters for each row, and return the log."""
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


def choose_menu_entry(position):
    """Choose the entry at a position in the plugin's menu."""
    menu = next(action.menu() for action in iface.pluginMenu().actions() if "Korea Geodesy" in action.text())
    menu.actions()[position].trigger()
    yield from wait_until_idle()


def lock_open_files():
    """Make `os.replace` behave as on Windows, where a file that is open cannot be moved or replaced."""
    replace = os.replace

    def replace_unless_open(source, target):
        open_files = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
        for path in (source, target):
            if os.path.realpath(path) in open_files:
                raise PermissionError(13, "in use", str(path))
        replace(source, target)

    os.replace = replace_unless_open


def _record_python_error(message, tag, level):
    """Keep a message of QGIS's log if it tells of a failure in Python."""
    is_critical_in_python = level == Qgis.MessageLevel.Critical and "Python" in tag
    if "Traceback" in message or "korea_geodesy" in message or is_critical_in_python:
        ERRORS.append(message)


def _dismiss_message_boxes():
    """Close a message box, which would wait for ever, and count it as an error. Look again twice a second."""
    modal = QApplication.activeModalWidget()
    if isinstance(modal, QMessageBox):
        ERRORS.append(f"QGIS asked: {modal.text()}")
        modal.reject()
    QTimer.singleShot(500, _dismiss_message_boxes)


def start(scenario, report):
    """Run the scenario, write what it returns and every error to the file `report` as JSON, and end the process."""

    def finish(seen):
        Path(report).write_text(json.dumps({"errors": ERRORS, "seen": seen}, default=str))
        QgsProject.instance().clear()
        os._exit(0)

    def step():
        try:
            next(scenario)
        except StopIteration as end:
            finish(end.value)
        except BaseException:
            ERRORS.append(traceback.format_exc())
            finish(None)
        QTimer.singleShot(20, step)

    faulthandler.enable(sys.__stderr__)
    sys.excepthook = lambda *error: ERRORS.append("".join(traceback.format_exception(*error)))
    QgsApplication.messageLog().messageReceived.connect(_record_python_error)
    QTimer.singleShot(500, _dismiss_message_boxes)
    QTimer.singleShot(500, step)
