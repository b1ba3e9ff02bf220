"""One output that holds several layers, as the tables of a GeoPackage."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingUtils

from . import loaded
from .destinations import Destination, Outputs
from .layers import LayerLayout, LayerWriter
from .places import Place

_UNFIT_START = re.compile(r"^(?=\W|gpkg|sqlite_|$)", re.IGNORECASE)  # for a table's name


def holds_layers(destination: Destination) -> bool:
    """A temporary output does if it is going to be loaded. A model or a script expects it to be one layer."""
    is_package = destination.suffix == ".gpkg" and not (destination.place and destination.place.table)
    return is_package or (destination.is_temporary and destination.is_loaded)


class Bundle:
    def __init__(self, outputs: Outputs, name: str) -> None:
        self._outputs = outputs
        self._name = name
        destination = outputs.wanted[name]
        if destination.place is None:
            file = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
            outputs.wanted[name] = destination._replace(place=Place(Path(file)), is_temporary=False)
        self._path = outputs.stage(name)
        self._loading = outputs.context.layersToLoadOnCompletion().get(outputs.results[name])
        loaded.do_not_load(outputs.context, [outputs.results[name]])

    @contextmanager
    def layer(self, title: str, layout: LayerLayout) -> Iterator[LayerWriter]:
        """A writer of one table, which joins the package when the block ends."""
        table = _UNFIT_START.sub("_", title.replace("|", "_"), count=1)
        outputs = self._outputs
        place = Place(self._path, table)
        destination = outputs.wanted[self._name]._replace(place=place, claim=lambda: str(place))
        own = Outputs(outputs.log, outputs.context, [destination], {})
        try:
            yield LayerWriter(own, self._name, layout)
            own.publish()
        finally:
            own.clean_up()
        result = str(Place(Path(outputs.results[self._name]), table))
        outputs.styles += [style._replace(destination=result) for style in own.styles]
        if self._loading is not None:
            details = QgsProcessingContext.LayerDetails(title, self._loading.project, self._name)
            details.forceName = True
            outputs.context.addLayerToLoadOnCompletion(result, details)
