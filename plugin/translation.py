"""Showing the plugin in QGIS's language. Whatever has no translation stays English."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..geodesy.messages import set_translator

CONTEXT = "KoreaGeodesy"
_FOLDER = Path(__file__).parents[1] / "i18n"


class Translation:
    """Installs the translation for QGIS's language, both in Qt and in `geodesy.messages`, which works without Qt."""

    def __init__(self) -> None:
        self._translator = QTranslator()
        # translation() also follows the --lang option, but is empty outside the desktop application.
        language = QgsApplication.instance().translation() or QgsApplication.locale()
        if self._translator.load(str(_FOLDER / f"korea_geodesy_{language[:2]}.qm")):
            QCoreApplication.installTranslator(self._translator)
            set_translator(lambda text: QCoreApplication.translate(CONTEXT, text))

    def remove(self) -> None:
        """Uninstall the translation, so that messages are English again."""
        set_translator(None)
        QCoreApplication.removeTranslator(self._translator)
