"""The plugin's entries in the Plugins menu."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis import processing
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QMenu

from ..geodesy.messages import GeodesyError, tr
from ..processing.base import user_crs
from ..processing.presentation import legends, raster_styles
from ..processing.tool.base import ICONS
from . import samples

MODEL = Path(__file__).parents[1] / "processing" / "models" / "import_adjust_reduce.model3"
_MAIN_TOOLS = ("reprojectpoints", "identifysystem", "fitastrogeoid", "adjustsurvey", "reducebaselines")


def load_model() -> QgsProcessingModelAlgorithm:
    """Return the plugin's Processing model, which imports, adjusts and reduces baselines, in the user's language."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(MODEL))
    # QGIS's dialog crashes on an algorithm that has no provider.
    model.setProvider(QgsApplication.processingRegistry().providerById("koreageodesy"))
    model.setName(tr("Import, adjust and reduce baselines"))
    for definition in model.parameterDefinitions():
        definition.setDescription(tr(definition.description()))
    adjustment = QgsApplication.processingRegistry().algorithmById("koreageodesy:adjustnetwork")
    # The model borrows the adjustment tool's lists of systems, which are already translated.
    for name in ("CONTROL_SOURCE", "GRID"):
        model.parameterDefinition(name).setOptions(adjustment.parameterDefinition(name).options())
    _translate_steps(model)
    return model


def _translate_steps(model: QgsProcessingModelAlgorithm) -> None:
    """Translate the description of each step of a model, and the names of its outputs."""
    for step in model.childAlgorithms().values():
        outputs = {tr(name): output for name, output in step.modelOutputs().items()}
        for translated_name, output in outputs.items():
            output.setDescription(translated_name)
        step.setModelOutputs(outputs)
        step.setDescription(tr(step.description()))
        model.setChildAlgorithm(step)
    model.updateDestinationParameters()


def _open_dialog(algorithm: Any) -> None:
    processing.execAlgorithmDialog(algorithm, {})


class Menu:
    """The Korea Geodesy submenu, and what its entries do. `panel_actions` are the actions that open the panels."""

    def __init__(self, iface: Any, panel_actions: list[Any]) -> None:
        self._iface = iface
        menu = QMenu(tr("Korea Geodesy"), iface.mainWindow())
        self._menu = menu
        menu.setIcon(QIcon(str(ICONS / "plugin.svg")))
        menu.addAction(tr("Load the samples"), self.load_samples)
        menu.addSeparator()
        menu.addActions(panel_actions)
        menu.addSeparator()
        for name in _MAIN_TOOLS:
            tool = QgsApplication.processingRegistry().algorithmById(f"koreageodesy:{name}")
            menu.addAction(tool.icon(), f"{tool.displayName()}…", partial(_open_dialog, tool.id()))
        menu.addAction(f"{tr('Import, adjust and reduce baselines')}…", lambda: _open_dialog(load_model()))
        menu.addSeparator()
        menu.addAction(tr("Apply the geoid style to the selected raster"), self.style_geoid)
        menu.addAction(tr("Register the custom coordinate systems"), self.register_systems)
        menu.addAction(tr("Remove the custom coordinate systems"), self.remove_systems)
        menu.addSeparator()
        menu.addAction(QgsApplication.getThemeIcon("/mActionHelpContents.svg"), tr("Help"), self.show_manual)
        iface.pluginMenu().addMenu(menu)

    def remove(self) -> None:
        """Take the submenu out of the Plugins menu."""
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._menu.deleteLater()

    def _show_success(self, message: str) -> None:
        self._iface.messageBar().pushSuccess(tr("Korea Geodesy"), message)

    def _show_warning(self, message: str) -> None:
        self._iface.messageBar().pushWarning(tr("Korea Geodesy"), message)

    def show_manual(self) -> None:
        """Open the manual in a new window."""
        from .manual import Manual

        Manual(self._menu).show()

    def load_samples(self) -> None:
        """Add the samples to the project, select the last of them and zoom to it."""
        layers = samples.load(QgsProject.instance())
        self._iface.setActiveLayer(layers[-1])
        QTimer.singleShot(0, self._iface.zoomToActiveLayer)  # after QGIS's own zoom to a project's first layers
        self._show_success(tr("Open a tool from this menu and press Run."))

    def style_geoid(self) -> None:
        """Give the active raster the colours of a geoid, stretched over the values of its first band."""
        layer = self._iface.activeLayer()
        if not isinstance(layer, QgsRasterLayer):
            self._show_warning(tr("Select a geoid raster in the Layers panel first."))
            return
        statistics = layer.dataProvider().bandStatistics(1)
        apply_style = raster_styles.geoid(statistics.minimumValue, statistics.maximumValue)
        apply_style(layer)
        legends.set_legend_titles(QgsProject.instance().layerTreeRoot())
        layer.triggerRepaint()

    def register_systems(self) -> None:
        """Add the systems that have no EPSG code to the user's custom CRSs."""
        try:
            count = len(user_crs.register())
        except GeodesyError as error:
            self._show_warning(str(error))
            return
        self._show_success(tr("{count} systems are in the CRS picker; search for “Korea Geodesy”.", count=count))

    def remove_systems(self) -> None:
        """Take the plugin's systems out of the user's custom CRSs."""
        count = user_crs.remove()
        self._show_success(
            tr(
                "{count} custom coordinate systems were removed. Layers that were saved in those systems can still be "
                "opened.",
                count=count,
            )
        )
