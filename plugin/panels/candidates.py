"""The repair assistant's list of candidates."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidgetItem, QWidget

from ...geodesy.messages import tr
from .misplaced import CandidateSystem
from .widgets import PlaceList


class CandidateList(PlaceList):
    """Those that fit and are on land come first. The others are folded away, unless nothing else fits."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__("candidates", parent)
        self._rows: list[CandidateSystem | None] = []
        self._folds: dict[int, range] = {}
        self.itemClicked.connect(self._toggle)

    def current(self) -> CandidateSystem | None:
        row = self.chosen_row()
        return None if row is None else self._rows[row]

    def show_candidates(self, candidates: Sequence[CandidateSystem]) -> None:
        """The only one that fits is selected."""
        self.clear()
        self._rows = []
        self._folds = {}
        fitting = [one for one in candidates if one.fits]
        shown = [one for one in fitting if not one.at_sea] or fitting
        rest = [one for one in candidates if one not in shown]
        self._add(shown)
        on_land = [one for one in rest if not one.at_sea]
        at_sea = [one for one in rest if one.at_sea]
        self._fold(tr("Unlikely ({count})", count=len(on_land)), on_land)
        self._fold(tr("At sea or abroad ({count})", count=len(at_sea)), at_sea)
        if len(fitting) == 1:
            self.setCurrentRow(0)

    def _add(self, candidates: Sequence[CandidateSystem]) -> None:
        self._rows += candidates
        self.add_titles(one.title for one in candidates)

    def _fold(self, title: str, candidates: Sequence[CandidateSystem]) -> None:
        if not candidates:
            return
        self._folds[self.count()] = range(self.count() + 1, self.count() + 1 + len(candidates))
        self._rows.append(None)
        head = QListWidgetItem(f"▸ {title}", self)
        head.setFlags(Qt.ItemFlag.ItemIsEnabled)
        head.setForeground(self.palette().link())
        self._add(candidates)
        self._toggle(head)

    def _toggle(self, item: QListWidgetItem) -> None:
        rows = self._folds.get(self.row(item))
        if rows:
            hidden = not self.isRowHidden(rows[0])
            item.setText(("▸" if hidden else "▾") + item.text()[1:])
            for row in rows:
                self.setRowHidden(row, hidden)
