"""The outputs of one run: where each goes, and publishing all of them or none."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProcessingContext

from ...geodesy.messages import GeodesyError, refusal
from ..base.log import Log
from . import loaded
from .places import Place
from .staging import Stage, publish_all
from .styling import PendingStyle


class Destination(NamedTuple):
    """Where the user wants one output."""

    name: str
    claim: Callable[[], str]
    """Gives QGIS's name for the file, and has it loaded afterwards if the user wants that."""
    open_sink: Callable[..., tuple[Any, str]]
    """Has QGIS open it for some fields, geometry type and CRS. Gives the sink, and QGIS's name for it."""
    place: Place | None = None
    """None for a temporary output or a database server."""
    is_temporary: bool = False
    is_appended: bool = False
    encoding: str = ""
    """Empty unless the user chose one."""
    is_loaded: bool = False

    @property
    def suffix(self) -> str:
        """The format of a file that we write ourselves; empty where QGIS writes in place."""
        return self.place.suffix if self.place and not self.is_appended else ""


def _refuse_overlap(name: str, place: Place, taken: Mapping[str, Place]) -> None:
    for other, used in taken.items():
        if place.overlaps(used):
            raise refusal(
                "{name} would overwrite {other}: both are {file}. Choose another file.",
                name=name,
                other=other,
                file=place,
            )


def _refuse_unfit(name: str, place: Place) -> None:
    words = {"name": name, "file": place}
    if place.suffix == ".dbf" and place.path.with_suffix(".shp").exists():
        raise refusal(
            "{name} cannot be written to {file}, which holds the attributes of a shapefile. Choose another name.",
            **words,
        )
    if (place.path.is_dir() and place.suffix != ".gdb") or not place.path.parent.is_dir():
        raise refusal("{name} cannot be written to {file}. Choose a file in a folder that exists.", **words)


class Outputs:
    """`inputs` are the places that must not be overwritten, by the names of their parameters."""

    def __init__(
        self, log: Log, context: QgsProcessingContext, wanted: Iterable[Destination], inputs: Mapping[str, Place]
    ) -> None:
        self.log = log
        self.context = context
        self.wanted = {destination.name: destination for destination in wanted}
        self.results: dict[str, Any] = {}
        self.styles: list[PendingStyle] = []
        self.closers: list[Callable[[bool], None]] = []
        """Called before publishing with True, and when cleaning up with False."""
        self._inputs = inputs
        self._stages: list[Stage] = []
        self._published = False
        taken = dict(inputs)
        for name, destination in self.wanted.items():
            if destination.place:
                _refuse_overlap(name, destination.place, taken)
                _refuse_unfit(name, destination.place)
                taken[name] = destination.place

    def stage(self, name: str) -> Path:
        """The path to write a file output to. Its final place becomes the result."""
        self.results[name] = self.wanted[name].claim()
        claimed = Place(Path(self.results[name]))
        place = self.wanted[name].place or claimed
        if place != claimed:
            self.rename_result(name, str(place))
        self._stages.append(Stage(name, place))
        return self._stages[-1].path

    def write_text(self, name: str, text: str) -> None:
        if name in self.wanted:
            self.stage(name).write_text(text, encoding="utf-8", errors="replace")

    def rename_result(self, name: str, new: str) -> None:
        old = self.results[name]
        loading = self.context.layersToLoadOnCompletion()
        self.results[name] = new
        if old in loading and old != new:
            self.context.addLayerToLoadOnCompletion(new, loading[old])
            loaded.do_not_load(self.context, [old])

    def publish(self) -> None:
        for close in self.closers:
            close(True)
        for stage in self._stages:
            stage.check_room()
            for place in stage.replaced():  # a.tab brings an a.dat, which may be the input
                _refuse_overlap(stage.name, place, self._inputs)
        with loaded.let_go([place for stage in self._stages for place in stage.replaced()], self.context):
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
            results = [value for value in self.results.values() if isinstance(value, str)]
            loaded.do_not_load(self.context, results + [style.destination for style in self.styles])
