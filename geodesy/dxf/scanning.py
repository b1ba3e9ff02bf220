"""The first pass through a drawing: where it lies, and what has to be known of its blocks before anything is moved.

Model space is the drawing itself, as against its sheets for printing. A block is a named set of entities, which an
INSERT draws. A block is incomplete if it also draws at unknown places, as an external reference does.
"""

from __future__ import annotations

from contextlib import suppress
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from .blocks import UNKNOWN_EXTENT, BlockDefinition, BlockExtent, Insertion, measure_blocks
from .entities import DIMENSIONS, EntityReader
from .inserts import is_near_origin
from .records import DxfRecord, read_batches

_LARGEST_SAMPLE = 2000
_EXTERNAL_FLAG = 4  # marks a BLOCK that is a reference to another file


class Drawing(NamedTuple):
    """What `scan_drawing` has found in the file at `path`. Names of blocks are in upper case."""

    path: Path
    places: Array
    """A sample of where model space draws, as complex numbers X + iY. It is empty if nothing there can be moved."""
    blocks: dict[bytes, BlockExtent]
    """Where each block draws, by its name."""
    pictures: set[bytes]
    """The names of the blocks in which the dimensions of model space are drawn."""
    is_geolocated: bool = False
    """Whether the drawing has a GEODATA object, which ties it to a coordinate system."""


class _EntitySample:
    """A sample of the entities of model space, taken at even steps through the file.

    When the sample is full, every second entity is dropped and the step is doubled. An entity is kept as its first
    point. An INSERT is kept as an `Insertion`, since where it draws is known only when its block has been measured.
    """

    def __init__(self) -> None:
        self._entities: list[complex | Insertion] = []
        self._entities_seen = 0
        self._step = 1

    def wants_next(self) -> bool:
        """Count one more entity, and return whether it should be added."""
        self._entities_seen += 1
        return self._entities_seen % self._step == 0

    def add(self, entity: complex | Insertion) -> None:
        self._entities.append(entity)
        if len(self._entities) == _LARGEST_SAMPLE:
            self._entities = self._entities[1::2]
            self._step *= 2

    def places(self, extents: dict[bytes, BlockExtent]) -> Array:
        """Return where the sampled entities are drawn, given the extent of each block by name.

        The INSERT of an incomplete block is left out if it seems to draw near 0, 0. If no point of its block is known,
        it serves only when there is nothing else.
        """
        sure = []
        unsure = []
        for entity in self._entities:
            if not isinstance(entity, Insertion):
                sure.append(entity)
                continue
            extent = extents.get(entity.name, UNKNOWN_EXTENT)
            place = entity.in_world(extent.middle)
            if not extent.is_complete and is_near_origin(place):
                continue
            if extent.is_complete or extent.outermost:
                sure.append(place)
            else:
                unsure.append(place)
        return np.array(sure if sure else unsure, dtype=complex)


def _add_to_block(definition: BlockDefinition, record: DxfRecord, reader: EntityReader) -> None:
    """Add an entity to the block that it lies in. One that cannot be read makes the block incomplete."""
    try:
        if record.kind == b"INSERT":
            definition.insertions.append(Insertion.from_record(record))
        elif record.kind not in (b"ATTDEF", b"ENDBLK"):  # an attribute is drawn by each insert, not by the block
            definition.points += reader.places_of(record)
    except ValueError:
        definition.is_complete = False


def _offer_to_sample(sample: _EntitySample, record: DxfRecord, reader: EntityReader) -> None:
    """Add an entity of model space to the sample, if it falls on the sample's step."""
    if record.kind == b"POLYLINE":
        reader.places_of(record)  # gives no place, but tells the reader the plane of the vertices that follow
        return
    if record.kind == b"SEQEND" or not sample.wants_next():
        return
    if record.kind == b"INSERT":
        sample.add(Insertion.from_record(record))
    elif places := reader.places_of(record):
        sample.add(places[0])


def scan_drawing(path: Path, progress: Progress = no_progress) -> Drawing:
    """Read a text DXF through once, and return what `move_drawing` needs to know of it.

    Raises GeodesyError if the file is no text DXF, or is cut off.
    """
    definitions: dict[bytes, BlockDefinition] = {}
    pictures: set[bytes] = set()
    sample = _EntitySample()
    # This reader serves only for `places_of`, which needs no blocks and no sample.
    reader = EntityReader(extents={}, places=np.zeros(1, dtype=complex))
    is_geolocated = False
    for record in chain.from_iterable(records for _, records in read_batches(path, progress)):
        with suppress(ValueError):  # what is broken or unknown is reported when the drawing is moved
            if record.kind == b"GEODATA":
                is_geolocated = True
            elif record.kind == b"BLOCK":
                is_external = record.flags & _EXTERNAL_FLAG
                definitions[record.name] = BlockDefinition(base=record.place(), is_complete=not is_external)
            elif record.section == b"BLOCKS" and record.block in definitions:
                _add_to_block(definitions[record.block], record, reader)
            elif record.section == b"ENTITIES" and not record.on_paper:
                if record.kind in DIMENSIONS and record.name:
                    pictures.add(record.name)
                _offer_to_sample(sample, record, reader)
    extents = measure_blocks(definitions)
    return Drawing(
        path=path, places=sample.places(extents), blocks=extents, pictures=pictures, is_geolocated=is_geolocated
    )
