"""Where outputs go. A file is written in a hidden folder beside its place, and moved there if the run succeeds."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingOutputLayerDefinition

from ...geodesy.messages import GeodesyError, tr
from ..compat import is_null
from ..tables.inputs import Input, plain_value
from .styling import PendingStyle

_PROVIDER_PREFIX = re.compile(r"[A-Za-z_]{2,}:")
_DATABASE_TABLE = re.compile(r"""ogr:dbname='(.*)' table="([^"]*)".*""")
# Files that describe the old content of an output, and would mislead about the new.
_STALE_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm")
_STALE_SHAPEFILE_SUFFIXES = (".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx")


def write_failure(name: str, detail: object) -> GeodesyError:
    return GeodesyError(
        tr(
            "{name} could not be written: {detail}. Check the disk, or choose another file or format.",
            name=name,
            detail=detail,
        )
    )


def _same_file(first: Path, second: Path) -> bool:
    return first.samefile(second) if first.exists() and second.exists() else first.resolve() == second.resolve()


class Outputs:
    """The outputs of one run."""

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
        self._staged: dict[Path, Path] = {}
        self._published = False
        self._refuse_clashes(inputs)

    def destination(self, name: str) -> str:
        """What the parameter says; empty for an output that is not wanted."""
        value = self._parameters.get(name)
        value = plain_value(
            value.sink if isinstance(value, QgsProcessingOutputLayerDefinition) else value, self._context
        )
        return "" if is_null(value) else str(value)

    def wanted(self, name: str) -> bool:
        return bool(self.destination(name))

    def is_plain_file(self, name: str) -> bool:
        """False for temporary layers, databases and appending, which QGIS handles in place."""
        text, value = self.destination(name), self._parameters.get(name)
        appending = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
        return bool(Path(text).suffix) and not (
            _PROVIDER_PREFIX.match(text) or text.startswith("/vsi") or "|" in text or appending
        )

    def _refuse_clashes(self, inputs: dict[str, Input]) -> None:
        taken = [(name, origin.path, origin.sheet) for name, origin in inputs.items() if origin.path]
        for definition in self._tool.destinationParameterDefinitions():
            name, text = definition.name(), self.destination(definition.name())
            in_database = _DATABASE_TABLE.fullmatch(text)
            if not text or text == "TEMPORARY_OUTPUT" or (_PROVIDER_PREFIX.match(text) and not in_database):
                continue
            path, layer = (Path(in_database[1]), in_database[2]) if in_database else (Path(text.partition("|")[0]), "")
            if not path.suffix:
                path = path.with_name(f"{path.name}.{definition.defaultFileExtension()}")
            for other, other_path, other_layer in taken:
                twin = (
                    other_path.with_suffix(path.suffix)
                    if {path.suffix.lower(), other_path.suffix.lower()} == {".shp", ".dbf"}
                    else other_path
                )
                if _same_file(path, twin) and (not layer or layer.lower() == (other_layer or other_path.stem).lower()):
                    raise GeodesyError(
                        tr(
                            "{name} would overwrite {other}: both are {file}. Choose another file.",
                            name=name,
                            other=other,
                            file=path,
                        )
                    )
            if not text.startswith("/vsi") and (path.is_dir() or not path.parent.is_dir()):
                raise GeodesyError(
                    tr(
                        "{name} cannot be written to {file}. Choose a file in a folder that exists.",
                        name=name,
                        file=path,
                    )
                )
            taken.append((name, path, layer))

    def stage(self, name: str) -> Path:
        """The path to write a file output to. Its final path becomes the result."""
        is_layer = self._tool.parameterDefinition(name).type() != "fileDestination"
        resolve = self._tool.parameterAsOutputLayer if is_layer else self._tool.parameterAsFileOutput
        self.results[name] = resolve(self._parameters, name, self._context)
        final = Path(self.results[name])
        folder = final.parent / f".korea-geodesy-{os.urandom(6).hex()}"
        folder.mkdir()
        self._staged[folder] = final
        return folder / final.name

    def write_text(self, name: str, text: str) -> None:
        self.stage(name).write_text(text, encoding="utf-8", errors="replace")

    def rename_result(self, name: str, suffix: str) -> None:
        """For a driver that wrote a file with another suffix than it was given."""
        old, loading = self.results[name], self._context.layersToLoadOnCompletion()
        self.results[name] = str(Path(old).with_suffix(suffix))
        if old in loading:
            self._context.addLayerToLoadOnCompletion(self.results[name], loading[old])
            self.do_not_load(old)

    def do_not_load(self, *destinations: Any) -> None:
        loading = self._context.layersToLoadOnCompletion()
        if any(destination in loading for destination in destinations):
            self._context.setLayersToLoadOnCompletion(
                {key: value for key, value in loading.items() if key not in destinations}
            )

    def publish(self) -> None:
        for close in self.closers:
            close(True)
        for folder, final in self._staged.items():
            stale = [Path(f"{final}{ending}") for ending in _STALE_ENDINGS]
            stale += [
                final.with_suffix(suffix) for suffix in _STALE_SHAPEFILE_SUFFIXES if final.suffix.lower() == ".shp"
            ]
            written = sorted(folder.iterdir(), key=lambda path: path.name != final.name)
            try:
                for path in written:
                    path.replace(final.parent / path.name)
                for path in stale:
                    if path.name not in (new.name for new in written):
                        path.unlink(missing_ok=True)
            except OSError:
                raise GeodesyError(
                    tr("{file} could not be replaced. Close it in QGIS or Excel, or choose another file.", file=final)
                ) from None
        self._published = True

    def clean_up(self) -> None:
        for close in self.closers:
            with suppress(GeodesyError):
                close(False)
        self.closers.clear()
        for folder in self._staged:
            shutil.rmtree(folder, ignore_errors=True)
        if not self._published:
            self.do_not_load(*(value for value in self.results.values() if isinstance(value, str)))
