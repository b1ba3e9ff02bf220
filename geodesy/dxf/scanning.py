"""A first reading of a drawing: where it lies, and what has to be known of its blocks before anything is moved."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..numerics.arrays import Array, Progress, no_progress
from .blocks import UNDEFINED, Block, Definition, Insertion, measure_blocks
from .entities import DIMENSIONS, Reader
from .inserts import is_near_origin
from .records import Record, batches

_SAMPLE = 2000
_EXTERNAL = 4  # the flag of a block that is another file


class Drawing(NamedTuple):
    """`places` are a sample of model space. `pictures` are the blocks in which its dimensions are drawn.

    `is_geolocated` says that it has a GEODATA object, which ties it to a coordinate system.
    """

    path: Path
    places: Array
    blocks: dict[bytes, Block]
    pictures: set[bytes]
    is_geolocated: bool = False


class _Sample:
    """Entities at even steps through model space, however many it has."""

    def __init__(self) -> None:
        self.items: list[complex | Insertion] = []
        self._seen = 0
        self._step = 1

    def wants_next(self) -> bool:
        self._seen += 1
        return self._seen % self._step == 0

    def add(self, item: complex | Insertion) -> None:
        self.items.append(item)
        if len(self.items) == _SAMPLE:
            self.items = self.items[1::2]
            self._step *= 2

    def places(self, blocks: dict[bytes, Block]) -> Array:
        """Where the entities are drawn. An insert of an unknown block serves only if there is nothing else."""
        sure = []
        unsure = []
        for item in self.items:
            if not isinstance(item, Insertion):
                sure.append(item)
                continue
            block = blocks.get(item.name, UNDEFINED)
            place = item.in_world(block.middle)
            if block.is_complete or (block.outermost and not is_near_origin(place)):
                sure.append(place)
            elif not is_near_origin(place):
                unsure.append(place)
        return np.array(sure or unsure, dtype=complex)


def _add_to_block(definition: Definition, record: Record, reader: Reader) -> None:
    try:
        if record.kind == b"INSERT":
            definition.insertions.append(Insertion.of(record))
        elif record.kind not in (b"ATTDEF", b"ENDBLK"):  # an attribute is drawn by each insert, not by the block
            definition.points += reader.places_of(record)
    except ValueError:
        definition.is_complete = False


def _add_to_sample(sample: _Sample, record: Record, reader: Reader) -> None:
    if record.kind == b"POLYLINE":  # it has no place, but its vertices lie in its plane
        reader.places_of(record)
    elif record.kind == b"INSERT":
        if sample.wants_next():
            sample.add(Insertion.of(record))
    elif record.kind != b"SEQEND" and sample.wants_next():
        for place in reader.places_of(record)[:1]:
            sample.add(place)


def scan_drawing(path: Path, progress: Progress = no_progress) -> Drawing:
    """Read a text DXF through once. Raises GeodesyError if it is none, or is cut off."""
    definitions: dict[bytes, Definition] = {}
    pictures: set[bytes] = set()
    sample = _Sample()
    reader = Reader({}, np.zeros(1, dtype=complex))  # only for `places_of`, which needs no blocks and no sample
    is_geolocated = False
    for record in (record for _, records in batches(path, progress) for record in records):
        with suppress(ValueError):  # what is broken or unknown is named when the drawing is moved
            if record.kind == b"GEODATA":
                is_geolocated = True
            elif record.kind == b"BLOCK":
                is_external = int(record.number(70)) & _EXTERNAL
                definitions[record.text(2).upper()] = Definition(record.place(), is_complete=not is_external)
            elif record.section == b"BLOCKS" and record.block in definitions:
                _add_to_block(definitions[record.block], record, reader)
            elif record.section == b"ENTITIES" and not record.on_paper:
                if record.kind in DIMENSIONS:
                    pictures.add(record.text(2).upper())
                _add_to_sample(sample, record, reader)
    blocks = measure_blocks(definitions)
    return Drawing(
        path=path, places=sample.places(blocks), blocks=blocks, pictures=pictures - {b""}, is_geolocated=is_geolocated
    )
