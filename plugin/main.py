"""The plugin object that QGIS starts and unloads."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import Qgis, QgsApplication, QgsLayerTreeNode, QgsMessageLog, QgsProject

from ..geodesy import proj
from ..geodesy.messages import GeodesyError
from ..processing.base import user_crs
from ..processing.presentation import legends
from ..processing.provider import Provider
from . import expressions
from .translation import Translation

if TYPE_CHECKING:
    from .docks import Docks
    from .menu import Menu


def _title_raster_legends(group: QgsLayerTreeNode, first: int, last: int) -> None:
    """Give the legends of the plugin's rasters their titles, whenever layers are added to the layer tree.

    This serves results that are opened again from their files. `first` and `last` are the indices of the first and the
    last new node in `group`.
    """
    for node in group.children()[first : last + 1]:
        legends.set_legend_titles(node)


class KoreaGeodesyPlugin:
    """Adds everything that the plugin offers to QGIS, and takes it away again.

    `iface` is None under qgis_process, which calls only `initProcessing`.
    """

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translation: Translation | None = None
        self._provider: Provider | None = None
        self._functions: list[Any] = []
        self._menu: Menu | None = None
        self._docks: Docks | None = None

    def initProcessing(self) -> None:
        """Start what needs no window: translation, tools, expression functions and custom CRSs.

        A second call does nothing.
        """
        if self._provider is not None:
            return
        self._translation = Translation()
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._functions = expressions.register()
        QgsProject.instance().layerTreeRoot().addedChildren.connect(_title_raster_legends)
        try:
            user_crs.register_at_start()
        except GeodesyError as error:  # the tools work without the custom CRSs
            QgsMessageLog.logMessage(str(error), "Korea Geodesy", Qgis.MessageLevel.Warning)

    def initGui(self) -> None:
        """Start the whole plugin in the desktop application, with its toolbar and menu."""
        from .docks import Docks
        from .menu import Menu

        self.initProcessing()
        self._docks = Docks(self._iface)
        self._menu = Menu(self._iface, self._docks.actions)

    def unload(self) -> None:
        """Remove all that the plugin added, except the custom CRSs: saved projects refer to them."""
        if self._menu is not None:
            self._menu.remove()
        if self._docks is not None:
            self._docks.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("koreageodesy")
            QgsProject.instance().layerTreeRoot().addedChildren.disconnect(_title_raster_legends)
        if self._translation is not None:
            self._translation.remove()
        expressions.unregister(self._functions)
        proj.shutdown()
        self._menu = None
        self._docks = None
        self._provider = None
        self._translation = None
        self._functions = []
