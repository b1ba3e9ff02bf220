"""Layers that are on the map while a run replaces their files.

Such a layer is first *released*, which means made to close its old file, since Windows cannot replace a file that is
open. Afterwards it opens the new file. It keeps its id, name, style and filter, so joins and print layouts that use it
go on working.

A `Place` is a whole file, or one table of a GeoPackage.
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


def _project(context: QgsProcessingContext) -> QgsProject:
    """Return the project of a run, or the open project if the run has none."""
    return context.project() or QgsProject.instance()


def _reads(layer: QgsMapLayer, place: Place) -> bool:
    """Return whether a layer's data comes from a place."""
    path = source_path(layer)
    if not path or not same_file(path, place.path):
        return False
    return place.overlaps(Place(path, source_table(layer)))


def layers_reading(
    places: Sequence[Place], context: QgsProcessingContext, include_temporary: bool = False
) -> list[QgsMapLayer]:
    """Return the project's layers whose data comes from any of the places.

    With `include_temporary`, the layers that Processing holds in the `context` are searched too.
    """
    layers = list(_project(context).mapLayers().values())
    if include_temporary:
        layers += context.temporaryLayerStore().mapLayers().values()
    return [layer for layer in layers if any(_reads(layer, place) for place in places)]


def do_not_load(context: QgsProcessingContext, sources: Sequence[object]) -> None:
    """Take results, given by path or layer id, off the list of layers that QGIS loads when the run ends."""
    to_load = context.layersToLoadOnCompletion()
    if any(source in to_load for source in sources):
        remaining = {source: details for source, details in to_load.items() if source not in sources}
        context.setLayersToLoadOnCompletion(remaining)


class _ReleasedLayer(NamedTuple):
    """A layer that has let go of its file: its id, the source to open again, and the CRS and style that it had."""

    layer_id: str
    source: str
    crs: QgsCoordinateReferenceSystem
    style: QgsMapLayerStyle


def _set_source(layer: QgsMapLayer, source: str) -> None:
    """Make a layer read from another source, without loading that source's default style."""
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), layer.providerType(), options, False)


def _source_to_reopen(layer: QgsMapLayer, places: Sequence[Place]) -> str:
    """Return a source that will still lead to a layer's data once the places have been replaced.

    A table that is replaced moves to the end of its GeoPackage. So a layer that finds its table by position has to ask
    for it by name from then on.
    """
    source = str(layer.source())
    replaces_a_table = any(place.table for place in places)
    if not replaces_a_table or "|layername=" in source:
        return source
    table = source_table(layer)
    if not table:
        return source
    path, *options = source.split("|")
    other_options = [option for option in options if not option.startswith("layerid=")]
    return "|".join([path, f"layername={table}", *other_options])


def _release(places: Sequence[Place], context: QgsProcessingContext) -> list[_ReleasedLayer]:
    """Make every layer that reads the places close its file. If one is being edited, refuse before touching any."""
    layers = layers_reading(places, context, include_temporary=True)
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
        source = _source_to_reopen(layer, places)
        released.append(_ReleasedLayer(layer_id=layer.id(), source=source, crs=layer.crs(), style=style))
        layer.reload()  # or QGIS would hand out its cached connection again
        _set_source(layer, "")
    return released


def _reopen(released: list[_ReleasedLayer], context: QgsProcessingContext, were_replaced: bool) -> None:
    """Make released layers read their files again, in the style that they had.

    If the files `were_replaced`, a layer takes the CRS of its new file and loses its selection. If not, it gets back
    the CRS that it had.
    """
    for layer_id, source, crs, style in released:
        layer = _project(context).mapLayer(layer_id) or context.getMapLayer(layer_id)
        if layer is None:  # it was removed meanwhile
            continue
        _set_source(layer, source)
        if not layer.isValid() and ".shp" in source:  # a shapefile without shapes is just its .dbf
            stem, _, options = source.rpartition(".shp")
            _set_source(layer, f"{stem}.dbf{options}")
        layer.reload()  # a map that was being drawn may have opened a connection in between
        style.writeToLayer(layer)
        if not were_replaced:
            layer.setCrs(crs)
        elif isinstance(layer, QgsVectorLayer):
            layer.removeSelection()
        layer.triggerRepaint()


@contextmanager
def layers_released(places: Sequence[Place], context: QgsProcessingContext) -> Iterator[None]:
    """Have every layer that reads the places close its file for the `with` block, and open it again afterwards.

    Raises a refusal if one of those layers is being edited.
    """
    released = []
    if places:
        released = on_main_thread(lambda: _release(places, context), context)
    were_replaced = False
    try:
        yield
        were_replaced = True
    finally:
        if released:
            on_main_thread(lambda: _reopen(released, context, were_replaced), context)
