"""Running one of the plugin's tools in the background, for a panel."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
)

from ...geodesy.messages import tr


class Outcome(NamedTuple):
    """What a run gave.

    `layers` are the temporary outputs, by the name of their parameter, and `warnings` are those of the tool's log.

    There are no layers if the run failed, or if the user cancelled it in QGIS's task manager. Only the text of
    `warnings` tells the two apart. After a failure, the first warning is the error. After a cancel, the warnings are
    those logged until then or, if there were none, "The run was cancelled."
    """

    layers: dict[str, QgsMapLayer]
    warnings: list[str]


class _Feedback(QgsProcessingFeedback):
    """Collects the warnings of a run.

    An error replaces the warnings collected so far, since it matters more to the user. Any later warning is appended
    after the error.
    """

    def __init__(self) -> None:
        super().__init__(False)  # do not copy the messages to QGIS's message log
        self.warnings: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.warnings = [text.strip()]


def _take_layers(results: dict[str, Any], context: QgsProcessingContext) -> dict[str, QgsMapLayer]:
    """Return the layers among a tool's results, by name.

    The layers are taken out of `context`, which would otherwise delete them when it is deleted.
    """
    layers = {}
    for name, value in results.items():
        if not isinstance(value, str):
            continue
        layer = context.takeResultLayer(value)
        if value.endswith(".tif"):  # a temporary raster is a file
            layer = QgsRasterLayer(value)
        if layer is not None:
            layers[name] = layer
    return layers


class Runner:
    """Runs tools as QGIS tasks. A new run cancels the one before, and only the latest reports its outcome."""

    def __init__(self) -> None:
        self._latest: _Feedback | None = None  # of the run whose outcome is awaited; None if there is no such run
        # A task does not own its context or feedback, so they are kept here until it ends.
        self._running: dict[_Feedback, tuple[QgsProcessingAlgRunnerTask, QgsProcessingContext]] = {}

    def cancel(self) -> None:
        """Ask the latest run to stop. Its `on_done` is then never called."""
        if self._latest is not None:
            self._latest.cancel()
        self._latest = None

    def close(self) -> None:
        """Cancel the latest run and wait for all runs to stop, since they use code that is about to be unloaded."""
        self.cancel()
        while self._running:
            QgsApplication.processEvents()

    def start(self, tool: str, parameters: dict[str, Any], on_done: Callable[[Outcome], None]) -> None:
        """Start a tool, named by its id without the provider. `on_done` gets the outcome, on the main thread."""
        self.cancel()
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        feedback = _Feedback()
        self._latest = feedback
        algorithm = QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool}")
        task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
        self._running[feedback] = (task, context)
        task.executed.connect(partial(self._finish, feedback, on_done))
        QgsApplication.taskManager().addTask(task)

    def _finish(self, feedback: _Feedback, on_done: Callable[[Outcome], None], _succeeded: bool, results: Any) -> None:
        """Forget a run that has ended, and report its outcome if it is still the latest."""
        _, context = self._running.pop(feedback)
        if feedback is not self._latest:
            return
        self._latest = None
        layers = _take_layers(results, context)
        warnings = feedback.warnings
        if not layers and not warnings:
            warnings = [tr("The run was cancelled.")]
        on_done(Outcome(layers=layers, warnings=warnings))
