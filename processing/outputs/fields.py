"""An output's fields and cells: the input's columns, then ours, as far as the format holds them."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from itertools import compress, count
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField, QgsFields

from ...geodesy.formats.tables import headers
from ...geodesy.formats.tables.layout import is_numeric
from ...geodesy.messages import excerpt, listing
from ..base.compat import make_field
from ..base.log import Log
from . import formats
from .columns import Column
from .destinations import Destination
from .formats import TextLimits

_UNLIMITED = TextLimits()


class Kept(NamedTuple):
    """The input's columns that an output keeps. `texts` goes through their cells of text."""

    fields: Sequence[QgsField] = ()
    name_column: int | None = None
    key_columns: Sequence[int] = ()
    texts: Callable[[], Iterable[str]] = tuple


def kept_names(originals: Sequence[str], reserved: Sequence[str], limits: TextLimits = _UNLIMITED) -> list[str]:
    """The input's column names, each with a suffix if it clashes, ignoring case, with ours or an earlier one."""
    taken = {name.lower() for name in reserved}
    names = []
    later = {name.lower() for name in originals}
    for original in originals:
        name = limits.name(original)
        if name.lower() in taken:
            # H beside h keeps its meaning, where a mere number would lose it.
            role = [(headers.recognise(original) or ("",))[0]] if headers.is_bare_height(original) else []
            spares = (spare for number in count(1) for spare in (*role, limits.name(original, f"_{number}")))
            name = next(spare for spare in spares if spare.lower() not in taken and spare.lower() not in later)
        taken.add(name.lower())
        names.append(name)
    return names


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    risky = (
        isinstance(value, str)
        and value.lstrip()[:1] in ("=", "+", "-", "@")
        and len(value) > 1
        and not is_numeric(value)
    )
    return f"'{value}" if risky else value


def _values(column: Any) -> Sequence[Any]:
    if not isinstance(column, np.ndarray):
        return column
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        return [value if math.isfinite(value) else None for value in column.tolist()]
    return column.tolist()


class Fields:
    """`name_field` is what the input's column of point names is called here; empty if there is none."""

    def __init__(self, log: Log, destination: Destination, kept: Kept, added: Sequence[Column]) -> None:
        self._log = log
        self._suffix = destination.suffix
        self._is_temporary = destination.is_temporary
        originals = [field.name() for field in kept.fields]
        self.limits = formats.text_limits(self._suffix, destination.encoding, originals, kept.texts())
        self._words = {"name": destination.name, "format": self._suffix, "encoding": self.limits.encoding}
        self._spoiled: Counter[str] = Counter()
        self._examples: dict[str, str] = {}
        reserved = [column.name for column in added]
        if self._suffix in (".gpkg", ".sqlite"):  # they take a column called fid as their key, and refuse repeats
            keys = [originals[index].lower() for index in kept.key_columns]
            reserved += [key for key in ("fid", "geom") if keys != [key]]
        names = kept_names(originals, reserved, self.limits)
        if cut := [f"{old} → {new}" for old, new in zip(originals, names) if self.limits.name(old) != old]:
            log.warn(
                "{name}: these column names do not fit a {format} file in {encoding}: {columns}. A GeoPackage keeps "
                "them whole.",
                columns=listing(cut, most=30),
                **self._words,
            )
        self.name_field = "" if kept.name_column is None else names[kept.name_column]
        self.fields = QgsFields()
        for field, name in zip(kept.fields, names):
            self.fields.append(self._copy(field, name))
        for column in added:
            self.fields.append(make_field(column.name, column.kind))

    def _copy(self, field: QgsField, name: str) -> QgsField:
        copy = QgsField(field)
        copy.setName(_inert(name) if self._suffix in formats.TEXT else name)
        # An earlier result's north must not pass for the new one. A temporary layer drops aliases, with a warning each.
        if name != field.name() or self._is_temporary:
            copy.setAlias("")
        if self._suffix in formats.MAPINFO and field.length() and field.type() == make_field("", str).type():
            copy.setLength(self.limits.value_bytes)
        return copy

    def cells(self, columns: Sequence[Any], keep: Sequence[bool]) -> list[Sequence[Any]]:
        """Each column's values as the format holds them. Those that change in the rows to `keep` are counted."""
        cells = [_values(column) for column in columns]
        if self._suffix in formats.TEXT:
            cells = [list(map(_inert, column)) for column in cells]
        for at, name in enumerate(() if self.limits == _UNLIMITED else self.fields.names()):
            fitted = [self.limits.value(value) if type(value) is str else value for value in cells[at]]
            for old, new in compress(zip(cells[at], fitted), keep):
                if old is not new and old != new:
                    self._spoiled[name] += 1
                    self._examples.setdefault(name, excerpt(old, 30))
            cells[at] = fitted
        return cells

    def warn_of_spoiled_values(self) -> None:
        if self._spoiled:
            self._log.warn(
                "{name}: a {format} file in {encoding} cuts these values short, or writes ? for letters that it lacks: "
                "{values}. A GeoPackage keeps them whole.",
                values=listing([f"{name} ×{rows} (“{self._examples[name]}”)" for name, rows in self._spoiled.items()]),
                **self._words,
            )
