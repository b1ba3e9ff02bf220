"""The log of a run: its messages, its progress bar, and the user's Cancel button."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsProcessingFeedback

from ...geodesy.messages import listing, tr

_MAX_EXAMPLES = 8


class Cancelled(Exception):
    """Raised by `Log.progress` when the user has cancelled. `Tool` catches it and discards the run's outputs."""


class Log:
    """Shows a run's messages and progress to the user, and keeps the messages for the report. A tool uses `job.log`.

    Write a message as an English literal with {named} fields, and pass the values by keyword:

        log.warn("{table} has no heights.", table=table.title)

    It is translated and filled in as by `tr`. The literal is collected for translation, so it cannot be an f-string.

    `notes` and `warnings` hold the messages of `info` and of `warn` so far, as they were shown. `reword` is applied to
    each message after translation; `Tool` uses it to put in the labels of parameters. Without a `feedback`, messages
    are only kept.
    """

    def __init__(self, feedback: QgsProcessingFeedback | None = None, reword: Callable[[str], str] = str) -> None:
        self._feedback = feedback or QgsProcessingFeedback()
        self.reword = reword
        self._percent = 0
        self.notes: list[str] = []
        self.warnings: list[str] = []

    def info(self, text: str, /, **values: object) -> None:
        """Translate a message, fill its fields from `values`, and show it as information."""
        message = self.reword(tr(text, **values))
        self.notes.append(message)
        self._feedback.pushInfo(message)

    def warn(self, text: str, /, **values: object) -> None:
        """Translate a message, fill its fields from `values`, and show it as a warning.

        A warning that was already shown is not repeated. An empty message is ignored, so the result of a check that
        returns a message or "" can be passed straight in.
        """
        message = self.reword(tr(text, **values))
        if message and message not in self.warnings:
            self.warnings.append(message)
            self._feedback.pushWarning(message)

    def silent(self) -> Log:
        """Return a log that shows nothing but can still be cancelled, for a first look at an input."""
        return _SilentLog(self._feedback)

    @property
    def cancelled(self) -> bool:
        """Whether the user has asked to stop the run."""
        return bool(self._feedback.isCanceled())

    def progress(self, fraction: float) -> None:
        """Move the progress bar to `fraction`, from 0 to 1, and raise Cancelled if the user has cancelled.

        The bar never moves back. Pass this method to the core's long functions as their progress callback.
        """
        if self.cancelled:
            raise Cancelled
        percent = int(100 * fraction)
        if percent > self._percent:
            self._percent = min(100, percent)
            self._feedback.setProgress(self._percent)

    def check_cancel(self, _fraction: float = 0.0) -> None:
        """Raise Cancelled if the user has cancelled, without moving the progress bar.

        The argument is ignored. It lets this method serve as a progress callback.
        """
        self.progress(0)


class _SilentLog(Log):
    def info(self, text: str, /, **values: object) -> None:
        pass

    def warn(self, text: str, /, **values: object) -> None:
        pass


class Tally:
    """Counts the rows that share a problem and keeps the first few as examples, so that one warning covers them all.

    In a message, a tally reads as its examples followed by the number of other rows.
    """

    def __init__(self) -> None:
        self.count = 0
        self.examples: list[str] = []

    def add(self, rows: Any, label: Callable[[Any], str]) -> None:
        """Count some more rows.

        `rows` is a list or array, usually of row indexes and never a mask. `label` turns one of its items into the text
        of an example, as `Batch.label` does.
        """
        self.count += len(rows)
        room = max(0, _MAX_EXAMPLES - len(self.examples))
        self.examples += [label(row) for row in rows[:room]]

    def __str__(self) -> str:
        return listing(self.examples, self.count)
