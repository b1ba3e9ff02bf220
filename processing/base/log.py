"""What a run tells its user, and how the user stops it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...geodesy.messages import listing, tr


class Cancelled(Exception):
    """The user stopped the run."""


class Log:
    """`info` and `warn` translate a message and fill its fields, as `tr` does. `reword` then sees each one."""

    def __init__(self, feedback: QgsProcessingFeedback | None = None, reword: Callable[[str], str] = str) -> None:
        self._feedback = feedback or QgsProcessingFeedback()
        self.reword = reword
        self._percent = 0
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, text: str, /, **values: object) -> None:
        self.notes.append(self.reword(tr(text, **values)))
        self._feedback.pushInfo(self.notes[-1])

    def warn(self, text: str, /, **values: object) -> None:
        """An empty message is no warning."""
        message = self.reword(tr(text, **values))
        if message and message not in self.warnings:
            self.warnings.append(message)
            self._feedback.pushWarning(message)

    @property
    def cancelled(self) -> bool:
        return bool(self._feedback.isCanceled())

    def progress(self, fraction: float) -> None:
        """Show progress, which never goes back, and raise if the user has cancelled."""
        if self.cancelled:
            raise Cancelled
        if int(100 * fraction) > self._percent:
            self._percent = min(100, int(100 * fraction))
            self._feedback.setProgress(self._percent)

    def check_cancel(self, _fraction: float = 0.0) -> None:
        """Stands for `progress` in a step that is not to move the bar."""
        self.progress(0)


class Tally:
    """Counts rows that share a problem and remembers the first few, so that one warning serves for all."""

    def __init__(self) -> None:
        self.count = 0
        self.examples: list[str] = []

    def add(self, rows: Any, label: Callable[[Any], str]) -> None:
        """`rows` are positions, and `label` names one."""
        self.count += len(rows)
        self.examples += [label(row) for row in rows[: max(0, 8 - len(self.examples))]]

    def __str__(self) -> str:
        return listing(self.examples, self.count)
