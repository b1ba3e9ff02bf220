"""The outputs of one run: where each is to go, and putting either all of them in place or none.

An output is first *staged*, which means written in a hidden folder. When the whole run has succeeded it is *published*,
which means moved to the place that the user chose. A `Place` is a whole file, or one table of a GeoPackage.
"""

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
    """Where the user wants one output, and how."""

    name: str
    """The name of the output's parameter, such as OUTPUT."""
    claim: Callable[[], str]
    """Returns QGIS's name for the file, and tells QGIS to load it after the run if the user wants that."""
    open_sink: Callable[..., tuple[Any, str]]
    """Has QGIS open the output, given its fields, geometry type and CRS. Returns the sink, and QGIS's name for it."""
    place: Place | None = None
    """The file, or the table of a GeoPackage. None for a temporary output or a database server."""
    is_temporary: bool = False
    """Whether it is a layer in memory or a temporary file."""
    is_appended: bool = False
    """Whether the rows are to be added to a layer that exists."""
    encoding: str = ""
    """The encoding of its text. Empty unless the user chose one."""
    is_loaded: bool = False
    """Whether it is to be loaded onto the map after the run."""

    @property
    def suffix(self) -> str:
        """The file's suffix in lower case, such as ".gpkg".

        It is empty for a temporary output, a database server and a layer that is appended to. QGIS writes such layers
        itself, without staging.
        """
        if self.place is None or self.is_appended:
            return ""
        return self.place.suffix


def _refuse_overlap(name: str, place: Place, taken: Mapping[str, Place]) -> None:
    """Refuse the output `name` if it would overwrite a place that is `taken` by another parameter."""
    for other_name, other_place in taken.items():
        if place.overlaps(other_place):
            raise refusal(
                "{name} would overwrite {other}: both are {file}. Choose another file.",
                name=name,
                other=other_name,
                file=place,
            )


def _refuse_unwritable(name: str, place: Place) -> None:
    """Refuse the output `name` if its place is part of a shapefile, is a folder, or is in a folder that is missing."""
    if place.suffix == ".dbf" and place.path.with_suffix(".shp").exists():
        raise refusal(
            "{name} cannot be written to {file}, which holds the attributes of a shapefile. Choose another name.",
            name=name,
            file=place,
        )
    is_folder = place.path.is_dir() and place.suffix != ".gdb"  # a geodatabase is a folder, and may be replaced
    if is_folder or not place.path.parent.is_dir():
        raise refusal(
            "{name} cannot be written to {file}. Choose a file in a folder that exists.", name=name, file=place
        )


class Outputs:
    """All the outputs of one run. Call `publish` if the run succeeds, and then `clean_up` in any case.

    `wanted` are the outputs that the user asked for. `inputs` are the places that must not be overwritten, by the names
    of their parameters. Raises a refusal if an output would overwrite an input or another output, or cannot be written
    where it is wanted.
    """

    def __init__(
        self, log: Log, context: QgsProcessingContext, wanted: Iterable[Destination], inputs: Mapping[str, Place]
    ) -> None:
        self.log = log
        self.context = context
        self.wanted = {destination.name: destination for destination in wanted}
        """The outputs that the user asked for, by the names of their parameters."""
        self.results: dict[str, Any] = {}
        """What the tool returns to Processing, by name: the path or layer id of each output, and any other values."""
        self.styles: list[PendingStyle] = []
        """The finished layers and rasters, which are styled after the run."""
        self.closers: list[Callable[[bool], None]] = []
        """A function for each writer that closes it. `publish` calls it with True, and `clean_up` with False."""
        self._inputs = inputs
        self._stages: list[Stage] = []
        self._is_published = False
        taken = dict(inputs)
        for name, destination in self.wanted.items():
            if destination.place:
                _refuse_overlap(name, destination.place, taken)
                _refuse_unwritable(name, destination.place)
                taken[name] = destination.place

    def stage(self, name: str) -> Path:
        """Return the path, in a hidden folder, to which the file of a wanted output is to be written.

        The place to which `publish` will move the file is entered in `results`.
        """
        destination = self.wanted[name]
        self.results[name] = destination.claim()
        claimed_place = Place(Path(self.results[name]))
        place = destination.place or claimed_place
        if place != claimed_place:  # QGIS's name differs from ours, as it does for a table of a GeoPackage
            self.rename_result(name, str(place))
        stage = Stage(name, place)
        self._stages.append(stage)
        return stage.path

    def write_text(self, name: str, text: str) -> None:
        """Write an output that is a text file, in UTF-8. Does nothing if the output is not wanted."""
        if name in self.wanted:
            self.stage(name).write_text(text, encoding="utf-8", errors="replace")

    def rename_result(self, name: str, new_source: str) -> None:
        """Change the path that is returned for an output. If QGIS was to load the old path, it loads the new one."""
        old_source = self.results[name]
        to_load = self.context.layersToLoadOnCompletion()
        self.results[name] = new_source
        if old_source in to_load and old_source != new_source:
            self.context.addLayerToLoadOnCompletion(new_source, to_load[old_source])
            loaded.do_not_load(self.context, [old_source])

    def publish(self) -> None:
        """Close every writer, and move every staged file to its place. If one fails, none is moved, and this raises."""
        for close in self.closers:
            close(True)
        for stage in self._stages:
            stage.check_disk_space()
            # Only now are all the files known. An output a.tab comes with an a.dat, which may be the input.
            for place in stage.replaced_places():
                _refuse_overlap(stage.name, place, self._inputs)
        replaced_places = [place for stage in self._stages for place in stage.replaced_places()]
        with loaded.layers_released(replaced_places, self.context):
            publish_all(self._stages)
        self._is_published = True

    def clean_up(self) -> None:
        """Close what is still open, and remove the hidden folders. After a failed run, QGIS is told to load nothing."""
        for close in self.closers:
            with suppress(GeodesyError):
                close(False)
        self.closers.clear()
        for stage in self._stages:
            stage.discard()
        if not self._is_published:
            sources = [value for value in self.results.values() if isinstance(value, str)]
            sources += [style.destination for style in self.styles]
            loaded.do_not_load(self.context, sources)
