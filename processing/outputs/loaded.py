"""Layers that are on the map while a run replaces their files.

They let go of the old files first, since Windows cannot replace a file that is open, and open the new ones afterwards.
They keep their id, name, style and filter, so joins and layouts follow.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsProcessingContext,
    QgsProject,
    QgsVectorLayer,
)

from ...geodesy.messages import refusal
from ..base.layer_files import source_path, source_table
from ..base.main_thread import on_main_thread
from .places import Place, same_file


def showing(places: Sequence[Place], context: QgsProcessingContext, temporary: bool = False) -> list[QgsMapLayer]:
    """The project's layers that read any of the places; with `temporary`, the context's own too."""
    stores = [context.project() or QgsProject.instance(), *([context.temporaryLayerStore()] if temporary else [])]

    def reads(layer: QgsMapLayer, place: Place) -> bool:
        path = source_path(layer)
        return bool(path and same_file(path, place.path) and place.overlaps(Place(path, source_table(layer))))

    layers = (layer for store in stores for layer in store.mapLayers().values())
    return [layer for layer in layers if any(reads(layer, place) for place in places)]


def do_not_load(context: QgsProcessingContext, destinations: Sequence[object]) -> None:
    loading = context.layersToLoadOnCompletion()
    if any(destination in loading for destination in destinations):
        context.setLayersToLoadOnCompletion({key: value for key, value in loading.items() if key not in destinations})


class _Released(NamedTuple):
    layer_id: str
    source: str
    crs: QgsCoordinateReferenceSystem
    style: QgsMapLayerStyle


def _point_at(layer: QgsMapLayer, source: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), layer.providerType(), options, False)


def _lasting_source(layer: QgsMapLayer, places: Sequence[Place]) -> str:
    """A table that is replaced moves to the end of its GeoPackage, so it has to be asked for by name."""
    path, *options = layer.source().split("|")
    if not any(place.table for place in places) or "|layername=" in layer.source() or not source_table(layer):
        return str(layer.source())
    options = [option for option in options if not option.startswith("layerid=")]
    return "|".join([path, f"layername={source_table(layer)}", *options])


def _release(places: Sequence[Place], context: QgsProcessingContext) -> list[_Released]:
    layers = showing(places, context, temporary=True)
    for layer in layers:
        if isinstance(layer, QgsVectorLayer) and layer.isEditable():
            raise refusal(
                "The layer “{layer}” is being edited, and its file would be replaced. Stop editing it, or choose "
                "another file.",
                layer=layer.name(),
            )
    released = []
    for layer in layers:
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        released.append(_Released(layer.id(), _lasting_source(layer, places), layer.crs(), style))
        layer.reload()  # or QGIS would hand out its cached connection again
        _point_at(layer, "")
    return released


def _reopen(released: list[_Released], context: QgsProcessingContext, replaced: bool) -> None:
    for layer_id, source, crs, style in released:
        layer = (context.project() or QgsProject.instance()).mapLayer(layer_id) or context.getMapLayer(layer_id)
        if layer is None:  # removed meanwhile
            continue
        _point_at(layer, source)
        if not layer.isValid() and ".shp" in source:  # a shapefile without shapes is just its .dbf
            _point_at(layer, ".dbf".join(source.rsplit(".shp", 1)))
        layer.reload()  # a map that was being drawn may have opened a connection in between
        style.writeToLayer(layer)
        if not replaced:
            layer.setCrs(crs)
        elif isinstance(layer, QgsVectorLayer):
            layer.removeSelection()
        layer.triggerRepaint()


@contextmanager
def let_go(places: Sequence[Place], context: QgsProcessingContext) -> Iterator[None]:
    """No layer has the places open within the block."""
    released = on_main_thread(lambda: _release(places, context), context) if places else []
    replaced = False
    try:
        yield
        replaced = True
    finally:
        if released:
            on_main_thread(lambda: _reopen(released, context, replaced), context)
