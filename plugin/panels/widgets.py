"""What the two docks share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from html import escape

from qgis.core import QgsMapLayerProxyModel
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QListWidget, QListWidgetItem, QPushButton, QSizePolicy, QWidget

from ...processing.base.compat import layer_filters
from ...processing.presentation.vector_styles import RED


class PlaceList(QListWidget):
    """Readings of coordinates, with the key and the place on a second line. Qt's own wrapping cuts Korean short."""

    def __init__(self, name: str, parent: QWidget) -> None:
        super().__init__(parent, objectName=name, alternatingRowColors=True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def add_titles(self, titles: Iterable[str]) -> None:
        for title in titles:
            item = QListWidgetItem("\n(".join(title.rsplit(" (", 1)), self)
            item.setToolTip(title)
            item.setSizeHint(QSize(0, round(2.7 * self.fontMetrics().lineSpacing())))

    def chosen_row(self) -> int | None:
        """Qt makes the first row current when the list gets the focus, which is no choice of the user's."""
        return self.row(self.selectedItems()[0]) if self.selectedItems() else None


class Message(QLabel):
    """Takes no room while it has nothing to say."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()

    def say(self, text: str = "", warning: str = "") -> None:
        lines = [escape(text), warning and f'<span style="color:{RED}">{escape(warning)}</span>']
        self.setText("<br>".join(filter(None, lines)).replace("\n", "<br>"))
        self.setVisible(bool(text or warning))


def button(title: str, name: str, pressed: Callable[..., object], checkable: bool = False) -> QPushButton:
    """`pressed` is given the new state of a `checkable` one."""
    made = QPushButton(title, objectName=name, checkable=checkable)
    made.clicked.connect(pressed if checkable else lambda: pressed())
    return made


def layer_box(kinds: QgsMapLayerProxyModel.Filter, name: str) -> QgsMapLayerComboBox:
    """It starts on no layer."""
    box = QgsMapLayerComboBox(objectName=name)
    box.setFilters(layer_filters(kinds))
    box.setAllowEmptyLayer(True)
    box.setLayer(None)
    box.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return box


def row(*widgets: QWidget) -> QHBoxLayout:
    layout = QHBoxLayout()
    for widget in widgets:
        layout.addWidget(widget)
    return layout
