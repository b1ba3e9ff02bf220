"""The repair assistant's list of candidates: the systems that a misplaced layer may really be in.

A candidate fits if the evidence allows it. It is at sea if it puts the layer in no district of South Korea, and on land
otherwise.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QListWidgetItem, QWidget

from ...geodesy.messages import tr
from .misplaced import CandidateSystem
from .widgets import PlaceList

_FOLDED = "▸"
_UNFOLDED = "▾"


class CandidateList(PlaceList):
    """Lists the candidates that fit and put the layer on land. The others are folded away under two headings.

    If no candidate fits on land, the candidates that fit at sea are listed at the top instead of being folded away.
    """

    def __init__(self, parent: QWidget) -> None:
        super().__init__("candidates", parent)
        self._candidate_by_row: list[CandidateSystem | None] = []  # None in the row of a heading
        self._rows_under_heading: dict[int, range] = {}
        self.itemClicked.connect(self._toggle_group)

    def current(self) -> CandidateSystem | None:
        """Return the selected candidate, or None."""
        row = self.chosen_row()
        return None if row is None else self._candidate_by_row[row]

    def show_candidates(self, candidates: Sequence[CandidateSystem]) -> None:
        """Replace the list, keeping the given order under each heading. If only one candidate fits, select it."""
        self.clear()
        self._candidate_by_row = []
        self._rows_under_heading = {}
        fitting = [candidate for candidate in candidates if candidate.fits]
        shown = [candidate for candidate in fitting if not candidate.at_sea]
        if not shown:
            shown = fitting
        self._add_rows(shown)
        folded = [candidate for candidate in candidates if candidate not in shown]
        on_land = [candidate for candidate in folded if not candidate.at_sea]
        at_sea = [candidate for candidate in folded if candidate.at_sea]
        self._add_folded_group(tr("Unlikely ({count})", count=len(on_land)), on_land)
        self._add_folded_group(tr("At sea or abroad ({count})", count=len(at_sea)), at_sea)
        if len(fitting) == 1:
            self.setCurrentRow(0)

    def _add_rows(self, candidates: Sequence[CandidateSystem]) -> None:
        self._candidate_by_row += candidates
        self.add_titles(candidate.title for candidate in candidates)

    def _add_folded_group(self, title: str, candidates: Sequence[CandidateSystem]) -> None:
        """Add a heading with the candidates hidden under it, unless there are none."""
        if not candidates:
            return
        heading_row = self.count()
        first_row = heading_row + 1
        self._rows_under_heading[heading_row] = range(first_row, first_row + len(candidates))
        self._candidate_by_row.append(None)
        heading = QListWidgetItem(f"{_FOLDED} {title}", self)
        heading.setFlags(Qt.ItemFlag.ItemIsEnabled)
        heading.setForeground(self.palette().link())
        self._add_rows(candidates)
        self._toggle_group(heading)

    def _toggle_group(self, item: QListWidgetItem) -> None:
        """Fold or unfold the rows under an item, if that item is a heading."""
        rows = self._rows_under_heading.get(self.row(item))
        if not rows:
            return
        hide = not self.isRowHidden(rows[0])
        arrow = _FOLDED if hide else _UNFOLDED
        item.setText(arrow + item.text()[1:])
        for row in rows:
            self.setRowHidden(row, hide)
