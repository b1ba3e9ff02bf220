"""The manual in a window of its own, since Windows has no program for Markdown files."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from ..geodesy.messages import tr

_DOCS = Path(__file__).parents[1] / "docs"


class Manual(QDialog):
    """It opens on the walk-through in the user's language."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Korea Geodesy"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(860, 700)
        page = QTextBrowser(self, objectName="KoreaGeodesyManual", openExternalLinks=True)
        page.document().setDocumentMargin(16)
        page.setSource(QUrl.fromLocalFile(str(_DOCS / tr("guide.md"))))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close, self)
        buttons.rejected.connect(self.close)
        back = buttons.addButton(tr("Back"), QDialogButtonBox.ButtonRole.ResetRole)
        back.setEnabled(False)
        back.clicked.connect(page.backward)
        page.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.addWidget(page)
        layout.addWidget(buttons)
