"""One of our tools, run in the background for a panel."""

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
    """`layers` are the temporary outputs by name. There are none if the run failed, and then `warnings` say why."""

    layers: dict[str, QgsMapLayer]
    warnings: list[str]


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__(False)
        self.warnings: list[str] = []

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.warnings = [text.strip()]


class Runner:
    """Only the latest run is answered."""

    def __init__(self) -> None:
        self._latest: _Feedback | None = None
        self._running: dict[_Feedback, tuple[QgsProcessingAlgRunnerTask, QgsProcessingContext]] = {}

    def cancel(self) -> None:
        if self._latest is not None:
            self._latest.cancel()
        self._latest = None

    def close(self) -> None:
        """Wait for the runs to stop, since they use what the plugin is about to unload."""
        self.cancel()
        while self._running:
            QgsApplication.processEvents()

    def start(self, tool: str, values: dict[str, Any], done: Callable[[Outcome], None]) -> None:
        self.cancel()
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        self._latest = feedback = _Feedback()
        algorithm = QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{tool}")
        task = QgsProcessingAlgRunnerTask(algorithm, values, context, feedback)
        self._running[feedback] = task, context
        task.executed.connect(partial(self._finish, feedback, done))
        QgsApplication.taskManager().addTask(task)

    def _finish(self, feedback: _Feedback, done: Callable[[Outcome], None], _succeeded: bool, results: Any) -> None:
        _, context = self._running.pop(feedback)
        if feedback is not self._latest:
            return
        self._latest = None
        taken = {name: context.takeResultLayer(value) for name, value in results.items() if isinstance(value, str)}
        layers = {name: layer for name, layer in taken.items() if layer is not None}
        layers |= {name: QgsRasterLayer(results[name]) for name in taken if results[name].endswith(".tif")}
        done(Outcome(layers, feedback.warnings or ([] if layers else [tr("The run was cancelled.")])))
