"""The repair assistant, which finds the true system of a misplaced layer and reprojects it.

A candidate is one system, with an order of the axes, that the layer may really be in. It fits if the evidence allows
it. The outline is the layer's shapes, drawn on the map where the selected candidate puts them.

The tool `identifysystem` ranks the candidates. If several fit, the user adds evidence in one of two ways. A trusted
layer is a layer of the same things that is known to be in the right place. A pair is two clicks on the map: a corner of
the layer, and then that corner's true place.

The tool `reprojectlayer` or `reprojectraster` then makes the new layer.
"""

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
from .canvas import Marks, Picker, map_points, map_system, zoom_to
from .misplaced import CandidateSystem
from .runner import Outcome, Runner
from .system_box import SystemBox
from .widgets import MessageLabel, layer_box, push_button, side_by_side

_TEMPORARY = "TEMPORARY_OUTPUT"
_COARSEST_PIXEL = 25.0  # metres; a click is good to a pixel or two
_NEARBY_VIEWS = 3  # a candidate is near if it puts the layer in a box this many times the size of the view
# An outline is a speck, too small to judge, if it spans less than a twentieth of the view while the map is zoomed out
# beyond 1:25,000.
_SPECKS_ACROSS_VIEW = 20
_SPECK_SCALE = 25_000


def _require_fine_map(pixel_size: float) -> None:
    """Raise GeodesyError if `pixel_size`, the metres of ground in a pixel, is too large for an accurate click."""
    if pixel_size > _COARSEST_PIXEL:
        raise refusal("The map is zoomed out too far for a click to be accurate to 50 m. Zoom in, and click again.")


def _can_be_repaired(layer: QgsMapLayer | None) -> bool:
    """Return whether the layer is a vector layer with geometry, or a raster that GDAL reads."""
    if layer is None or not layer.isSpatial():
        return False
    return isinstance(layer, QgsVectorLayer) or layer.providerType() == "gdal"


class RepairAssistant(QgsDockWidget):
    """The panel that lists a layer's candidates, outlines the selected one on the map, and repairs the layer."""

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
        self._corner: QgsPointXY | None = None  # the first click of a pair, as the X and Y that the layer stores
        self._pair_parameters: dict[str, Any] = {}  # a finished pair as parameters of `identifysystem`, or empty
        self._only_one_fits = False
        body = QWidget(self)
        self._create_widgets(body)
        self._lay_out(body)
        self.setWidget(body)
        self._connect_signals()

    def _create_widgets(self, body: QWidget) -> None:
        kinds = QgsMapLayerProxyModel.Filter.HasGeometry | QgsMapLayerProxyModel.Filter.RasterLayer
        self._layer_box = layer_box(kinds, "layer")
        self._message = MessageLabel(body)
        self._candidate_list = CandidateList(body)
        self._pair_button = push_button(
            tr("Click a corner, then its true place"), "pair", self._ask_for_pair, checkable=True
        )
        self._trusted_box = layer_box(QgsMapLayerProxyModel.Filter.HasGeometry, "trusted")
        self._target_box = SystemBox(system_options("auto", keep=is_single), body)
        self._repair_button = push_button(tr("Repair"), "repair", self._start_repair)

    def _lay_out(self, body: QWidget) -> None:
        advanced = QgsCollapsibleGroupBoxBasic(tr("Advanced"), body)
        QFormLayout(advanced).addRow(tr("Target system"), self._target_box)
        advanced.setCollapsed(True)
        upper_form = QFormLayout()
        upper_form.addRow(tr("Layer"), self._layer_box)
        lower_form = QFormLayout()
        lower_form.addRow(tr("Trusted layer"), self._trusted_box)
        layout = QVBoxLayout(body)
        layout.addLayout(upper_form)
        layout.addWidget(self._message)
        layout.addWidget(self._candidate_list, stretch=1)
        layout.addLayout(side_by_side(self._pair_button))
        layout.addLayout(lower_form)
        layout.addWidget(advanced)
        layout.addWidget(self._repair_button)

    def _connect_signals(self) -> None:
        self._layer_box.activated.connect(lambda: self.start(self._layer_box.currentLayer()))
        self._trusted_box.activated.connect(self._on_trusted_layer_chosen)
        self._candidate_list.itemSelectionChanged.connect(self._on_candidate_changed)
        self._picker.picked.connect(self._on_map_click)
        self._picker.deactivated.connect(self._on_picker_deactivated)
        self._canvas.destinationCrsChanged.connect(self._draw_outline)
        self.closed.connect(self._reset)
        QgsProject.instance().layerWillBeRemoved[str].connect(self._on_layer_removal)

    def remove(self) -> None:
        """Let go of the project and the map, and wait for any run to stop, before the plugin is unloaded."""
        QgsProject.instance().layerWillBeRemoved[str].disconnect(self._on_layer_removal)
        self._canvas.destinationCrsChanged.disconnect(self._draw_outline)
        self._reset()
        self._runner.close()
        self._picker.deleteLater()

    def _reset(self) -> None:
        """Forget the layer, the trusted layer and the pair of clicks, and ask for a layer."""
        self._runner.cancel()
        self._picker.set_picking(False)
        self._layer = None
        self._pair_parameters = {}
        self._layer_box.setLayer(None)
        self._trusted_box.setLayer(None)
        self._clear_candidates()
        self._pair_button.setEnabled(False)
        self._message.set_message(tr("Choose the layer that is in the wrong place."))

    def _clear_candidates(self) -> None:
        self._candidate_list.show_candidates([])
        self._on_candidate_changed()

    def _on_layer_removal(self, layer_id: str) -> None:
        trusted = self._trusted_box.currentLayer()
        if self._layer is not None and self._layer.id() == layer_id:
            self._reset()
        elif trusted is not None and trusted.id() == layer_id:
            self._trusted_box.setLayer(None)  # or the box would choose the next layer by itself

    def start(self, layer: Any) -> None:
        """Begin afresh with a layer, and rank its candidates. With None or an unsuitable layer, wait for another."""
        self._reset()
        if _can_be_repaired(layer):
            self._layer = layer
            self._layer_box.setLayer(layer)
            self._trusted_box.setExceptedLayerList([layer])
            self._trusted_box.setLayer(None)
            self._start_ranking()
        elif isinstance(layer, QgsVectorLayer):
            text = tr(
                "{table} has no geometry. For coordinates in columns, use “Reproject points”.", table=layer.name()
            )
            self._message.set_message(warning=text)

    def _on_trusted_layer_chosen(self) -> None:
        self._pair_parameters = {}
        if self._layer is not None:
            self._start_ranking()

    def _start_ranking(self) -> None:
        """Run `identifysystem` on the layer, with the trusted layer and the pair of clicks if there are any."""
        self._picker.set_picking(False)
        self._clear_candidates()
        self._message.set_message(tr("Trying every system…"))
        parameters = {"INPUT": self._layer, "REFERENCE": self._trusted_box.currentLayer(), "OUTPUT": _TEMPORARY}
        self._runner.start("identifysystem", parameters | self._pair_parameters, self._on_ranked)

    def _is_near_view(self, candidate: CandidateSystem) -> bool:
        """Return whether the candidate puts the layer in or near what the map shows."""
        with suppress(GeodesyError):
            (point,) = map_points(self._canvas, KGD2002, [candidate.latitude], [candidate.longitude])
            return bool(self._canvas.extent().scaled(_NEARBY_VIEWS).contains(point))
        return False

    def _in_listing_order(self, ranking: list[CandidateSystem], intended: System | None) -> list[CandidateSystem]:
        """Return the candidates with the `intended` system first, then those near the view, then the rest.

        `intended` is the system that the layer's defective CRS was meant to be, or None. Otherwise the order of
        `ranking` is kept.
        """

        def sort_key(candidate: CandidateSystem) -> tuple[bool, bool]:
            is_intended = candidate.system == intended and not candidate.swapped
            return not is_intended, not self._is_near_view(candidate)

        return sorted(ranking, key=sort_key)

    def _on_ranked(self, outcome: Outcome) -> None:
        """List the candidates, and tell the user what to do next."""
        if "OUTPUT" not in outcome.layers:
            self._message.set_message(warning=" ".join(outcome.warnings))
            return
        ranking = [CandidateSystem.from_row(row) for row in outcome.layers["OUTPUT"].getFeatures()]
        fitting = [candidate for candidate in ranking if candidate.fits]
        self._only_one_fits = len(fitting) == 1
        intended, defect = misplaced.crs_defect(self._layer)
        self._candidate_list.show_candidates(self._in_listing_order(ranking, intended))
        self._pair_button.setEnabled(bool(ranking))
        if self._only_one_fits:
            self._message.set_message(tr("One system fits. Check its outline on the map, and press Repair."))
        elif fitting:
            self._ask_for_pair(True)
            text = tr(
                "{count} systems fit. Select one to see the outline of the layer in that system. To find the right "
                "one, click a corner of the outline or of the layer, and then click that corner's true position on "
                "the map.",
                count=len(fitting),
            )
            self._message.set_message(text, warning=defect)
        else:
            self._message.set_message(warning=outcome.warnings[-1])

    def _outline_system(self, candidate: CandidateSystem) -> System:
        """Return the system to draw the outline in: that of the map.

        If the project has no usable CRS, return the system that the layer would be repaired into. A project without a
        CRS draws each layer at its own coordinates, so the repaired layer will appear just there.
        """
        try:
            return map_system(self._canvas)
        except GeodesyError:
            return self._target_system(candidate)

    def _draw_outline(self) -> list[QgsGeometry]:
        """Draw the layer where the selected candidate puts it, and return the shapes that were drawn."""
        self._outline.clear()
        candidate = self._candidate_list.current()
        if candidate is None or self._layer is None:
            return []
        shapes = misplaced.outline(self._layer, candidate, self._outline_system(candidate))
        if shapes:
            self._outline.draw_outline(shapes)
        return shapes

    def _on_candidate_changed(self) -> None:
        """Outline the selected candidate, and zoom to the outline only if it is a speck or out of view.

        The map otherwise stays still, so that candidates which lie close together can be compared in one view.
        """
        self._repair_button.setEnabled(self._candidate_list.current() is not None)
        shapes = self._draw_outline()
        if not shapes:
            return
        extent = QgsGeometry.collectGeometry(shapes).boundingBox()
        view = self._canvas.extent()
        size = max(extent.width(), extent.height())
        is_speck = size < view.width() / _SPECKS_ACROSS_VIEW and self._canvas.scale() > _SPECK_SCALE
        if is_speck or not view.intersects(extent):
            zoom_to(self._canvas, extent)

    def _ask_for_pair(self, asking: bool) -> None:
        """Start or stop waiting for a pair of clicks on the map."""
        self._picker.set_picking(asking)
        self._pair_button.setChecked(asking)
        if asking:
            self._message.set_message(tr("Click a corner of the layer or of the outline."))

    def _on_picker_deactivated(self) -> None:
        self._corner = None
        self._corner_mark.clear()
        self._pair_button.setChecked(False)

    def _on_map_click(self, point: QgsPointXY, snapped: bool) -> None:
        try:
            if self._corner is None:
                self._take_corner(point)
            else:
                self._take_true_place(self._corner, point, snapped)
        except GeodesyError as error:
            self._message.set_message(warning=str(error))

    def _take_corner(self, point: QgsPointXY) -> None:
        """Take the first click of a pair.

        Raises GeodesyError if no corner is near the click or, for a raster, if the map is zoomed out too far.
        """
        corner = misplaced.corner_at(self._canvas, self._layer, self._candidate_list.current(), point)
        if corner is None:
            raise refusal("There is no corner there. Click a corner of the layer or of the outline.")
        # A vector's corner is snapped to its vertex. A raster's is only as good as the click.
        if isinstance(self._layer, QgsRasterLayer):
            _require_fine_map(corner.pixel_size)
        self._corner = corner.in_layer
        self._corner_mark.draw_cross(corner.on_map)
        self._message.set_message(
            tr("Now click where that corner truly is. The wheel zooms, and the middle button pans.")
        )

    def _take_true_place(self, corner: QgsPointXY, point: QgsPointXY, snapped: bool) -> None:
        """Take the second click of a pair, and rank the candidates again.

        `corner` is the first click, as the X and Y that the layer stores. `point` is the second, in the map's CRS.
        Raises GeodesyError if `point` is far outside Korea, or if it was not snapped and the map is zoomed out too far.
        """
        system = map_system(self._canvas)
        latitude, longitude = geodesy.lookup.in_system(system, point.y(), point.x()).on(KGD2002)
        pixel_above = point.y() + self._canvas.mapUnitsPerPixel()
        latitude_above, longitude_above = geodesy.lookup.in_system(system, pixel_above, point.x()).on(KGD2002)
        if not snapped:
            _require_fine_map(float(sphere_distance(latitude, longitude, latitude_above, longitude_above)))
        self._pair_parameters = {"CORNER": f"{corner.x()!r},{corner.y()!r}", "NEAR": f"{longitude!r},{latitude!r}"}
        self._start_ranking()

    def _target_system(self, candidate: CandidateSystem) -> System:
        """Return the system to repair the layer into.

        That is the system chosen in the Target system box. If the box says "Automatic", it is the project's system,
        provided that is a plane system on KGD2002. Failing that, it is the 2010 belt in which the candidate puts the
        layer.
        """
        chosen = catalogue.SYSTEMS.get(self._target_box.currentData())
        if chosen is not None:
            return chosen
        project_system = catalogue.SYSTEMS.get(QgsProject.instance().crs().authid())
        if project_system is not None and project_system.is_plane and project_system.datum == KGD2002:
            return project_system
        belts = catalogue.FAMILIES["belts-2010"]
        zone = int(belts.zone_of(candidate.latitude, candidate.longitude))
        return belts.members[zone]

    def _start_repair(self) -> None:
        """Reproject the layer from the selected candidate's system, in the background."""
        candidate = self._candidate_list.current()
        if candidate is None:
            return
        try:
            self._target_box.key()  # raises if what was typed into the box names no system
        except GeodesyError as error:
            self._message.set_message(warning=f"{tr('Target system')}: {error}")
            return
        self._picker.set_picking(False)
        self._repair_button.setEnabled(False)
        self._message.set_message(tr("Repairing…"))
        parameters = {
            "INPUT": self._layer,
            "SOURCE": candidate.system.key,
            "TARGET": self._target_system(candidate).key,
            "SWAP_AXES": candidate.swapped,
            "OUTPUT": _TEMPORARY,
            "REJECTED": _TEMPORARY,
        }
        tool = "reprojectraster" if isinstance(self._layer, QgsRasterLayer) else "reprojectlayer"
        self._runner.start(tool, parameters, partial(self._on_repaired, candidate))

    def _on_repaired(self, candidate: CandidateSystem, outcome: Outcome) -> None:
        """Put the repaired layer, and any rejected rows, into the project."""
        if "OUTPUT" not in outcome.layers:
            self._message.set_message(warning=" ".join(outcome.warnings))
            self._repair_button.setEnabled(True)
            return
        repaired = outcome.layers["OUTPUT"]
        rejected = outcome.layers.get("REJECTED")
        is_drawing = self._layer is not None and ".dxf" in self._layer.source().lower()
        misplaced.replace(self._layer, repaired)
        if rejected is not None and rejected.featureCount():
            rejected.setName(tr("Rejected rows"))
            QgsProject.instance().addMapLayer(rejected)
        self._iface.setActiveLayer(repaired)
        self._reset()
        self._report_repair(repaired.name(), candidate, is_drawing, outcome.warnings)

    def _report_repair(self, name: str, candidate: CandidateSystem, is_drawing: bool, warnings: list[str]) -> None:
        """Say that the named layer was repaired, with which datum shifts, and with the run's `warnings`.

        One more warning is added unless the candidate was the only one that fitted. `is_drawing` says that the layer
        came from a DXF file.
        """
        text = tr(
            "“{layer}” was repaired by reading its coordinates as {system}, and the original layer is hidden. The "
            "file is unchanged. The new layer is temporary: to keep it, right-click it and save it.",
            layer=name,
            system=candidate.system.title,
        )
        if is_drawing:
            text += " " + tr("For a DXF that keeps its layers, labels, blocks and heights, use “Reproject a drawing”.")
        datum_steps = datums.steps(candidate.system.datum, self._target_system(candidate).datum)
        lines = [text, *(step.describe() for step in datum_steps)]
        is_settled = self._only_one_fits and candidate.fits
        if not is_settled:
            warnings = [
                tr(
                    "You chose this system yourself, and the data does not confirm it. Check the layer's position on "
                    "the map."
                ),
                *warnings,
            ]
        self._message.set_message("\n".join(lines), warning="\n".join(warnings))
