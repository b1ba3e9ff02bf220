"""The outputs of one run: where each goes, and publishing all of them or none."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsSettings

from ...geodesy.messages import GeodesyError, tr
from ..base.compat import is_null
from ..tool.capture import Input, plain_value
from . import loaded
from .formats import is_known
from .places import Place
from .staging import Stage, publish_all
from .styling import PendingStyle

_NOT_A_FILE = re.compile(r"[A-Za-z_]{2,}:|/vsi|TEMPORARY_OUTPUT$|$")
_PACKAGE_TABLE = re.compile(r"""ogr:dbname='(.*\.gpkg)' table="([^"]*)".*|(.*\.gpkg)\|layername=(.*)""", re.IGNORECASE)


def is_unchosen_encoding(encoding: str) -> bool:
    """Until the user chooses one, QGIS 3.44 on Linux and macOS fills in UTF-8 where 3.22 says “System”."""
    return encoding.upper() == "UTF-8" and QgsSettings().value("Processing/encoding", "System") == "System"


class Outputs:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        inputs: dict[str, Input],
    ) -> None:
        self._tool, self._parameters, self._context = tool, parameters, context
        self.results: dict[str, Any] = {}
        self.styles: list[PendingStyle] = []
        self.closers: list[Callable[[bool], None]] = []
        """Called before publishing with True, and when cleaning up with False."""
        self._stages: list[Stage] = []
        self._published = False
        self._inputs = {name: Place(origin.path, origin.sheet) for name, origin in inputs.items() if origin.path}
        self._refuse_clashes()

    def destination(self, name: str) -> str:
        """What the parameter says; empty for an output that is not wanted."""
        value = self._parameters.get(name)
        value = plain_value(
            value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value, self._context
        )
        return "" if is_null(value) else str(value)

    def wanted(self, name: str) -> bool:
        return bool(self.destination(name))

    def is_temporary(self, name: str) -> bool:
        return self.destination(name).startswith(("TEMPORARY_OUTPUT", "memory:"))

    def _place(self, name: str) -> Place | None:
        text = self.destination(name)
        if table := _PACKAGE_TABLE.fullmatch(text):
            return Place(Path(re.sub(r"\\(['\\])", r"\1", table[1]) if table[1] else table[3]), table[2] or table[4])
        if _NOT_A_FILE.match(text):
            return None
        definition, path = self._tool.parameterDefinition(name), Path(text)
        has_format = is_known(path.suffix) if definition.type() == "sink" else bool(path.suffix)
        return Place(path if has_format else Path(f"{text}.{definition.defaultFileExtension()}"))

    def encoding(self, name: str) -> str:
        """The encoding that the user chose for a layer; empty if none."""
        value = self._parameters.get(name)
        options = value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
        default = self._context.defaultEncoding()
        chosen = options.get("fileEncoding") or ("" if is_unchosen_encoding(default) else default)
        return "" if chosen.lower() == "system" else str(chosen)

    def staged_place(self, name: str) -> Place | None:
        """None for temporary layers, database servers and appending, which QGIS writes in place."""
        value = self._parameters.get(name)
        return (
            None
            if isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
            else self._place(name)
        )

    @staticmethod
    def _refuse_overlap(name: str, place: Place, taken: dict[str, Place]) -> None:
        if other := next((other for other, used in taken.items() if place.overlaps(used)), None):
            raise GeodesyError(
                tr(
                    "{name} would overwrite {other}: both are {file}. Choose another file.",
                    name=name,
                    other=other,
                    file=place,
                )
            )

    def _refuse_clashes(self) -> None:
        taken = dict(self._inputs)
        for name in (definition.name() for definition in self._tool.destinationParameterDefinitions()):
            if (place := self._place(name)) is None:
                continue
            self._refuse_overlap(name, place, taken)
            if place.suffix == ".dbf" and place.path.with_suffix(".shp").exists():
                raise GeodesyError(
                    tr(
                        "{name} cannot be written to {file}, which holds the attributes of a shapefile. Choose "
                        "another name.",
                        name=name,
                        file=place,
                    )
                )
            if (place.path.is_dir() and place.suffix != ".gdb") or not place.path.parent.is_dir():
                raise GeodesyError(
                    tr(
                        "{name} cannot be written to {file}. Choose a file in a folder that exists.",
                        name=name,
                        file=place,
                    )
                )
            taken[name] = place

    def stage(self, name: str) -> Path:
        """The path to write a file output to. Its final place becomes the result."""
        is_layer = self._tool.parameterDefinition(name).type() != "fileDestination"
        resolve = self._tool.parameterAsOutputLayer if is_layer else self._tool.parameterAsFileOutput
        self.results[name] = resolve(self._parameters, name, self._context)
        place = self._place(name) or Place(Path(self.results[name]))
        if place != Place(Path(self.results[name])):
            self.rename_result(name, str(place))
        self._stages.append(Stage(name, place))
        return self._stages[-1].path

    def write_text(self, name: str, text: str) -> None:
        self.stage(name).write_text(text, encoding="utf-8", errors="replace")

    def rename_result(self, name: str, new: str) -> None:
        old, loading = self.results[name], self._context.layersToLoadOnCompletion()
        self.results[name] = new
        if old in loading and old != new:
            self._context.addLayerToLoadOnCompletion(new, loading[old])
            self.do_not_load(old)

    def do_not_load(self, *destinations: Any) -> None:
        loaded.do_not_load(self._context, destinations)

    def publish(self) -> None:
        for close in self.closers:
            close(True)
        for stage in self._stages:
            stage.check_room()
            for place in stage.replaced():  # a.tab brings an a.dat, which may be the input
                self._refuse_overlap(stage.name, place, self._inputs)
        with loaded.let_go([place for stage in self._stages for place in stage.replaced()], self._context):
            publish_all(self._stages)
        self._published = True

    def clean_up(self) -> None:
        for close in self.closers:
            with suppress(GeodesyError):
                close(False)
        self.closers.clear()
        for stage in self._stages:
            stage.discard()
        if not self._published:
            self.do_not_load(*(value for value in self.results.values() if isinstance(value, str)))
