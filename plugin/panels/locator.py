"""`kg` in QGIS's locator bar."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult, QgsSettings

from ... import geodesy
from ...geodesy.messages import GeodesyError, tr


def claim_prefix() -> None:
    """QGIS drops a plugin's prefix of under three letters, unless it is the user's own setting. Its key has moved."""
    for key in ("gui/locator_filters/prefix_koreageodesy", "locator-filters/items/koreageodesy/prefix"):
        if not QgsSettings().value(key, "", str):
            QgsSettings().setValue(key, "kg")


class PositionFilter(QgsLocatorFilter):
    """`go` is given the text, and which of its readings was chosen."""

    def __init__(self, go: Callable[[str, int], None]) -> None:
        super().__init__()
        self._go = go
        self.setUseWithoutPrefix(False)

    def clone(self) -> PositionFilter:
        return PositionFilter(self._go)

    def name(self) -> str:
        return "koreageodesy"

    def displayName(self) -> str:
        return tr("Korean coordinates")

    def description(self) -> str:
        return tr("Coordinates, a national point number or a map sheet")

    def prefix(self) -> str:
        return "kgeo"

    def flags(self) -> Any:
        """On the main thread: it takes a few hundredths of a second."""
        return QgsLocatorFilter.Flag.FlagFast

    def _offer(self, title: str, description: str, data: str) -> None:
        result = QgsLocatorResult(self, title, data)
        result.description = description
        self.resultFetched.emit(result)

    def fetchResults(self, string: str, context: Any, feedback: Any) -> None:
        try:
            readings = geodesy.lookup.read(string)
        except GeodesyError as error:
            if string.strip():
                self._offer(str(error), "", "")
            return
        # QGIS 3.40 puts the lowest score first. Equal scores are sorted by their text in every version.
        for number, reading in enumerate(readings):
            rank = f"{number + 1:0{len(str(len(readings)))}}. " * (len(readings) > 1)
            self._offer(rank + reading.title, reading.note, f"{number} {string}")

    def triggerResult(self, result: QgsLocatorResult) -> None:
        data = result.userData() if callable(result.userData) else result.userData
        if data:
            number, _, text = data.partition(" ")
            self._go(text, int(number))
