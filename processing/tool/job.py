"""One run of a tool: its parameter values, its log, its progress and its outputs."""

from __future__ import annotations

import math
import re
from pathlib import Path
from types import TracebackType
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ...geodesy.formats.angles import parse_angle
from ...geodesy.messages import GeodesyError, listing, tr
from ..base.compat import is_null
from ..outputs.destinations import Outputs
from . import choices
from .capture import Input


class Cancelled(Exception):
    """The user stopped the run."""


def with_labels(tool: QgsProcessingAlgorithm, message: str) -> str:
    """Messages name parameters as scripts do. Add the label that the dialog shows, once for each."""
    labels = {definition.name(): definition.description() for definition in tool.parameterDefinitions()}

    def labelled(word: re.Match[str]) -> str:
        label = labels.pop(word.group(), "")
        return f"{word.group()} [{label}]" if label else word.group()

    return re.sub(r"(?<![^\s])[A-Z][A-Z_]+(?![A-Za-z0-9_/\\”]|\.\w)", labelled, message)


class Tally:
    """Counts rows that share a problem and remembers the first few, so that one warning serves for all."""

    def __init__(self) -> None:
        self.count = 0
        self.examples: list[str] = []

    def add(self, rows: Any, label: Any) -> None:
        """`rows` are positions, and `label` names one."""
        self.count += len(rows)
        self.examples += [label(row) for row in rows[: max(0, 8 - len(self.examples))]]

    def __str__(self) -> str:
        return listing(self.examples, self.count)


class Job:
    """As a context manager it publishes the outputs if the block succeeds, and discards them if not."""

    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        inputs: dict[str, Input],
    ) -> None:
        self.tool, self.parameters, self.context, self.inputs = tool, parameters, context, inputs
        self._feedback, self._percent = feedback, 0
        self.notes: list[str] = []
        self.warnings: list[str] = []
        self.outputs = Outputs(tool, parameters, context, inputs)

    def __enter__(self) -> Job:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        try:
            if error is None:
                self.progress(1)
                self.outputs.publish()
        finally:
            self.outputs.clean_up()

    def info(self, message: str) -> None:
        self.notes.append(message)
        self._feedback.pushInfo(message)

    def warn(self, message: str) -> None:
        """An empty message is no warning."""
        message = with_labels(self.tool, message)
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

    def given(self, name: str) -> bool:
        value = self.parameters.get(name)
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def text(self, name: str) -> str:
        return str(self.tool.parameterAsString(self.parameters, name, self.context)).strip()

    def path(self, name: str) -> Path:
        return Path(self.tool.parameterAsFile(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.tool.parameterAsBoolean(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        value = float(self.tool.parameterAsDouble(self.parameters, name, self.context))
        if not math.isfinite(value):
            raise GeodesyError(f"{name}: {tr('not a finite number')}")
        return value

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def choice(self, name: str) -> str:
        keys = choices.keys_of(self.tool.parameterDefinition(name))
        return keys[self.tool.parameterAsEnum(self.parameters, name, self.context)]

    def angle(self, name: str, axis: str) -> float:
        """A latitude or longitude typed in any spelling."""
        try:
            value = parse_angle(self.text(name), axis)
            if not abs(value) <= (90 if axis == "lat" else 180):
                raise GeodesyError(tr("there is no such latitude and longitude."))
        except GeodesyError as error:
            raise GeodesyError(f"{name} “{self.text(name)}”: {error}") from None
        return value
