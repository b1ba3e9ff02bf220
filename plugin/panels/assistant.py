"""The repair assistant: `identifysystem`, and then `reprojectlayer`, worked from the map."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsMapLayer,
    QgsMapLayerProxyModel,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsDockWidget
from qgis.PyQt.QtWidgets import QFormLayout, QVBoxLayout, QWidget

from ... import geodesy
from ...geodesy import catalogue, datums
from ...geodesy.areas import sphere_distance
from ...geodesy.datums import KGD2002
from ...geodesy.messages import GeodesyError, refusal, tr
from ...geodesy.systems import System
from ...processing.tool.choices import is_single, system_options
from . import misplaced
from .candidates import CandidateList
from .canvas import Marks, Picker, map_system, on_map, zoom_to
from .misplaced import CandidateSystem
from .runner import Outcome, Runner
from .system_box import SystemBox
from .widgets import Message, button, layer_box, row

_TEMPORARY = "TEMPORARY_OUTPUT"
_COARSEST_PIXEL = 25.0  # metres; a click is good to a pixel or two


def _require_fine_map(pixel_size: float) -> None:
    """Refuse a click on a map whose pixels cover too many metres."""
    if pixel_size > _COARSEST_PIXEL:
        raise refusal("The map is too coarse to place it within 50 m. Zoom in, and click again.")


class RepairAssistant(QgsDockWidget):
    def __init__(self, iface: Any) -> None:
        super().__init__(tr("Repair assistant"), iface.mainWindow())
        self.setObjectName("KoreaGeodesyRepair")
        self._iface = iface
        self._canvas = iface.mapCanvas()
        self._runner = Runner()
        self._picker = Picker(self._canvas)
        self._outline = Marks(self._canvas)
        self._corner_mark = Marks(self._canvas)
        self._layer: QgsMapLayer | None = None
        self._corner: QgsPointXY | None = None
        self._pair: dict[str, Any] = {}
        self._is_settled = False
        self._build()
        self._layers.activated.connect(lambda: self.start(self._layers.currentLayer()))
        self._trusted.activated.connect(self._on_trusted)
        self._list.itemSelectionChanged.connect(self._on_candidate)
        self._picker.picked.connect(self._on_click)
        self._picker.deactivated.connect(self._on_picker_left)
        self._canvas.destinationCrsChanged.connect(self._draw)
        self.closed.connect(self._reset)
        QgsProject.instance().layerWillBeRemoved[str].connect(self._on_removal)

    def _build(self) -> None:
        body = QWidget(self)
        self._layers = layer_box(
            QgsMapLayerProxyModel.Filter.HasGeometry | QgsMapLayerProxyModel.Filter.RasterLayer, "layer"
        )
        self._message = Message(body)
        self._list = CandidateList(body)
        self._pick = button(tr("Click a corner, then its true place"), "pair", self._ask_for_pair, checkable=True)
        self._trusted = layer_box(QgsMapLayerProxyModel.Filter.HasGeometry, "trusted")
        self._target = SystemBox(system_options("auto", keep=is_single), body)
        self._repair = button(tr("Repair"), "repair", self._start_repair)
        advanced = QgsCollapsibleGroupBoxBasic(tr("Advanced"), body)
        QFormLayout(advanced).addRow(tr("Target system"), self._target)
        advanced.setCollapsed(True)
        above = QFormLayout()
        below = QFormLayout()
        layout = QVBoxLayout(body)
        above.addRow(tr("Layer"), self._layers)
        below.addRow(tr("Trusted layer"), self._trusted)
        layout.addLayout(above)
        layout.addWidget(self._message)
        layout.addWidget(self._list, 1)
        layout.addLayout(row(self._pick))
        layout.addLayout(below)
        layout.addWidget(advanced)
        layout.addWidget(self._repair)
        self.setWidget(body)

    def remove(self) -> None:
        QgsProject.instance().layerWillBeRemoved[str].disconnect(self._on_removal)
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self._reset()
        self._runner.close()
        self._picker.deleteLater()

    def _reset(self) -> None:
        self._runner.cancel()
        self._picker.switch(False)
        self._layer = None
        self._pair = {}
        self._layers.setLayer(None)
        self._trusted.setLayer(None)
        self._list.show_candidates([])
        self._on_candidate()
        self._pick.setEnabled(False)
        self._message.say(tr("Choose the layer that is in the wrong place."))

    def _on_removal(self, layer_id: str) -> None:
        trusted = self._trusted.currentLayer()
        if self._layer is not None and self._layer.id() == layer_id:
            self._reset()
        elif trusted is not None and trusted.id() == layer_id:
            self._trusted.setLayer(None)  # or QGIS would move on to the next layer

    def start(self, layer: Any) -> None:
        self._reset()
        if (
            layer is not None
            and layer.isSpatial()
            and (isinstance(layer, QgsVectorLayer) or layer.providerType() == "gdal")
        ):
            self._layer = layer
            self._layers.setLayer(layer)
            self._trusted.setExceptedLayerList([layer])
            self._trusted.setLayer(None)
            self._identify()
        elif isinstance(layer, QgsVectorLayer):
            text = tr(
                "{table} has no geometry. For coordinates in columns, use “Reproject points”.", table=layer.name()
            )
            self._message.say(warning=text)

    def _on_trusted(self) -> None:
        self._pair = {}
        if self._layer is not None:
            self._identify()

    def _identify(self) -> None:
        self._picker.switch(False)
        self._list.show_candidates([])
        self._on_candidate()
        self._message.say(tr("Trying every system…"))
        values = {"INPUT": self._layer, "REFERENCE": self._trusted.currentLayer(), "OUTPUT": _TEMPORARY}
        self._runner.start("identifysystem", values | self._pair, self._on_ranking)

    def _in_view(self, candidate: CandidateSystem) -> bool:
        with suppress(GeodesyError):
            (point,) = on_map(self._canvas, KGD2002, [candidate.latitude], [candidate.longitude])
            return bool(self._canvas.extent().scaled(3).contains(point))
        return False

    def _on_ranking(self, outcome: Outcome) -> None:
        if "OUTPUT" not in outcome.layers:
            self._message.say(warning=" ".join(outcome.warnings))
            return
        candidates = list(map(CandidateSystem.of, outcome.layers["OUTPUT"].getFeatures()))
        fitting = [one for one in candidates if one.fits]
        self._is_settled = len(fitting) == 1
        meant, defect = misplaced.defective_label(self._layer)
        candidates.sort(key=lambda one: ((one.system, one.swapped) != (meant, False), not self._in_view(one)))
        self._list.show_candidates(candidates)
        self._pick.setEnabled(bool(candidates))
        if self._is_settled:
            self._message.say(tr("One system fits. Check its outline on the map, and press Repair."))
        elif fitting:
            self._ask_for_pair(True)
            text = tr(
                "{count} systems fit. Select one to see its outline. To be sure, click a corner of the outline or the "
                "layer, and then where it truly is.",
                count=len(fitting),
            )
            self._message.say(text, defect)
        else:
            self._message.say(warning=outcome.warnings[-1])

    def _map_or_target(self, candidate: CandidateSystem) -> System:
        """A project without a CRS draws the repaired layer's own coordinates."""
        try:
            return map_system(self._canvas)
        except GeodesyError:
            return self._target_of(candidate)

    def _draw(self) -> list[QgsGeometry]:
        self._outline.clear()
        candidate = self._list.current()
        if candidate is None or self._layer is None:
            return []
        shapes = misplaced.outline(self._layer, candidate, self._map_or_target(candidate))
        if shapes:
            self._outline.outline(shapes)
        return shapes

    def _on_candidate(self) -> None:
        """The map moves only if it has to, so that look-alikes can be compared in one view."""
        self._repair.setEnabled(self._list.current() is not None)
        shapes = self._draw()
        if shapes:
            extent = QgsGeometry.collectGeometry(shapes).boundingBox()
            view = self._canvas.extent()
            is_speck = max(extent.width(), extent.height()) < view.width() / 20 and self._canvas.scale() > 25_000
            if is_speck or not view.intersects(extent):
                zoom_to(self._canvas, extent)

    def _ask_for_pair(self, asking: bool) -> None:
        self._picker.switch(asking)
        self._pick.setChecked(asking)
        if asking:
            self._message.say(tr("Click a corner of the layer or of the outline."))

    def _on_picker_left(self) -> None:
        self._corner = None
        self._corner_mark.clear()
        self._pick.setChecked(False)

    def _on_click(self, point: QgsPointXY, snapped: bool) -> None:
        try:
            if self._corner is None:
                self._take_corner(point)
            else:
                self._take_true_place(self._corner, point, snapped)
        except GeodesyError as error:
            self._message.say(warning=str(error))

    def _take_corner(self, point: QgsPointXY) -> None:
        found = misplaced.corner_at(self._canvas, self._layer, self._list.current(), point)
        if found is None:
            raise refusal("There is no corner there. Click a corner of the layer or of the outline.")
        # A vector's corner is snapped to its vertex. A raster's is only as good as the click.
        if isinstance(self._layer, QgsRasterLayer):
            _require_fine_map(found.pixel_size)
        self._corner = found.in_layer
        self._corner_mark.cross(found.on_map)
        self._message.say(tr("Now click where that corner truly is. The wheel zooms, and the middle button pans."))

    def _take_true_place(self, corner: QgsPointXY, point: QgsPointXY, snapped: bool) -> None:
        system = map_system(self._canvas)
        pixel = self._canvas.mapUnitsPerPixel()
        place, beside = (geodesy.lookup.in_system(system, point.y() + up, point.x()).on(KGD2002) for up in (0, pixel))
        if not snapped:
            _require_fine_map(float(sphere_distance(*place, *beside)))
        self._pair = {"CORNER": f"{corner.x()!r},{corner.y()!r}", "NEAR": f"{place[1]!r},{place[0]!r}"}
        self._identify()

    def _target_of(self, candidate: CandidateSystem) -> System:
        """Unless one is chosen: the project's, if that is one of today's grids, and else the layer's own belt."""
        if chosen := catalogue.SYSTEMS.get(self._target.currentData()):
            return chosen
        belts = catalogue.FAMILIES["belts-2010"]
        project = catalogue.SYSTEMS.get(QgsProject.instance().crs().authid())
        if project and project.is_plane and project.datum == KGD2002:
            return project
        return belts.members[int(belts.zone_of(candidate.latitude, candidate.longitude))]

    def _start_repair(self) -> None:
        candidate = self._list.current()
        if candidate is None:
            return
        try:
            self._target.key()
        except GeodesyError as error:
            self._message.say(warning=f"{tr('Target system')}: {error}")
            return
        self._picker.switch(False)
        self._repair.setEnabled(False)
        self._message.say(tr("Repairing…"))
        values = {"INPUT": self._layer, "SOURCE": candidate.system.key, "TARGET": self._target_of(candidate).key}
        values |= {"SWAP_AXES": candidate.swapped, "OUTPUT": _TEMPORARY, "REJECTED": _TEMPORARY}
        tool = "reprojectraster" if isinstance(self._layer, QgsRasterLayer) else "reprojectlayer"
        self._runner.start(tool, values, partial(self._on_repaired, candidate))

    def _on_repaired(self, candidate: CandidateSystem, outcome: Outcome) -> None:
        if "OUTPUT" not in outcome.layers:
            self._message.say(warning=" ".join(outcome.warnings))
            self._repair.setEnabled(True)
            return
        repaired = outcome.layers["OUTPUT"]
        rejected = outcome.layers.get("REJECTED")
        is_drawing = ".dxf" in self._layer.source().lower() if self._layer is not None else False
        misplaced.replace(self._layer, repaired)
        if rejected is not None and rejected.featureCount():
            rejected.setName(tr("Rejected rows"))
            QgsProject.instance().addMapLayer(rejected)
        self._iface.setActiveLayer(repaired)
        self._reset()
        text = tr(
            "“{layer}” is repaired from {system}, and the original is hidden. The file is unchanged. The new layer is "
            "temporary: to keep it, right-click it and save it.",
            layer=repaired.name(),
            system=candidate.system.title,
        )
        if is_drawing:
            text += " " + tr("For a DXF that keeps its layers, labels, blocks and heights, use “Reproject a drawing”.")
        steps = datums.steps(candidate.system.datum, self._target_of(candidate).datum)
        doubt = (
            [] if self._is_settled and candidate.fits else [tr("That system was your choice; no evidence settled it.")]
        )
        self._message.say("\n".join([text, *(step.describe() for step in steps)]), "\n".join(doubt + outcome.warnings))
