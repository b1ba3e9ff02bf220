"""Fitting an output's column names and values to its format.

An output has the columns that it keeps from the input, and then those that the tool adds. Only the kept ones are ever
renamed. A value is *spoiled* if the format cuts it short, or lacks some of its letters.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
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
_FORMULA_STARTS = ("=", "+", "-", "@")


class KeptColumns(NamedTuple):
    """The input's columns that an output keeps. By default there are none."""

    fields: Sequence[QgsField] = ()
    """The input's fields, in their order."""
    name_column: int | None = None
    """The index of the field that holds point names. None if there is no such field."""
    key_columns: Sequence[int] = ()
    """The indices of the fields that make up the input's primary key."""
    texts: Callable[[], Iterable[str]] = tuple
    """Returns every cell of text in the input, so that an encoding can be chosen that holds them all."""


def _alternative_names(original: str, limits: TextLimits) -> Iterator[str]:
    """Yield, without end and the best first, other names for a column whose own name is taken."""
    if headers.is_bare_height(original):
        # H is the orthometric height and h the ellipsoidal, but the names clash if case is ignored. So the column is
        # called h_ortho or h_ell, which keeps the meaning that a name such as H_1 would lose.
        recognised = headers.recognise(original)
        yield recognised[0] if recognised else ""
    for number in count(1):
        yield limits.name(original, f"_{number}")


def kept_names(originals: Sequence[str], reserved: Sequence[str], limits: TextLimits = _UNLIMITED) -> list[str]:
    """Return the name that each of the input's columns gets in an output.

    A name is cut to the format's `limits`. If it then clashes with a `reserved` name or an earlier column's, ignoring
    case, it gets a suffix such as _1.
    """
    taken = {name.lower() for name in reserved}
    input_names = {name.lower() for name in originals}

    def is_free(alternative: str) -> bool:
        # The new name must not be that of a later column either, which would then have to be renamed too.
        return alternative.lower() not in taken and alternative.lower() not in input_names

    names = []
    for original in originals:
        name = limits.name(original)
        if name.lower() in taken:
            name = next(filter(is_free, _alternative_names(original, limits)))
        taken.add(name.lower())
        names.append(name)
    return names


def _reserved_names(suffix: str, kept: KeptColumns, added: Sequence[Column]) -> list[str]:
    """Return the names that the input's columns may not have: the tool's own, and those that the format uses."""
    reserved = [column.name for column in added]
    if suffix in (".gpkg", ".sqlite"):
        # These formats take a column called fid as their key, and refuse repeats in it. So the input's fid may keep its
        # name only if it was the input's whole key, and is therefore unique.
        key_names = [kept.fields[index].name().lower() for index in kept.key_columns]
        reserved += [name for name in ("fid", "geom") if key_names != [name]]
    return reserved


def _escape_formula(value: Any) -> Any:
    """Return a cell as it is, but with an apostrophe before text that a spreadsheet would run as a formula."""
    is_formula = (
        isinstance(value, str) and value.lstrip()[:1] in _FORMULA_STARTS and len(value) > 1 and not is_numeric(value)
    )
    return f"'{value}" if is_formula else value


def _python_values(column: Any) -> Sequence[Any]:
    """Return a numpy array as a list, with None for NaN and infinity. Any other sequence is returned as it is."""
    if not isinstance(column, np.ndarray):
        return column
    if column.dtype.kind == "f" and not np.isfinite(column).all():
        return [value if math.isfinite(value) else None for value in column.tolist()]
    return column.tolist()


class OutputFields:
    """The fields of one output: those `kept` from the input, then those `added` by the tool.

    Creating it warns of the names that the format cuts short.
    """

    def __init__(self, log: Log, destination: Destination, kept: KeptColumns, added: Sequence[Column]) -> None:
        self._log = log
        self._output = destination.name
        self._suffix = destination.suffix
        self._is_temporary = destination.is_temporary
        # By column name: how many values the format has changed, and the first of them.
        self._spoiled_counts: Counter[str] = Counter()
        self._spoiled_examples: dict[str, str] = {}

        originals = [field.name() for field in kept.fields]
        self.limits = formats.text_limits(self._suffix, destination.encoding, originals, kept.texts())
        """The encoding that the output is written in, and the room that it has for text."""
        names = kept_names(originals, _reserved_names(self._suffix, kept, added), self.limits)
        self._warn_of_cut_names(originals, names)
        self.name_field = "" if kept.name_column is None else names[kept.name_column]
        """What the input's column of point names is called in the output. Empty if there is none."""
        self.fields = QgsFields()
        for field, name in zip(kept.fields, names):
            self.fields.append(self._kept_field(field, name))
        for column in added:
            self.fields.append(make_field(column.name, column.kind))

    def _warn_of_cut_names(self, originals: Sequence[str], names: Sequence[str]) -> None:
        changes = [f"{old} → {new}" for old, new in zip(originals, names) if self.limits.name(old) != old]
        if changes:
            self._log.warn(
                "{name}: these column names do not fit a {format} file in {encoding}, and are shortened: {columns}. A "
                "GeoPackage keeps them whole.",
                name=self._output,
                format=self._suffix,
                encoding=self.limits.encoding,
                columns=listing(changes, most=30),
            )

    def _kept_field(self, field: QgsField, name: str) -> QgsField:
        """Return a copy of one of the input's fields, under its `name` in the output."""
        copy = QgsField(field)
        copy.setName(_escape_formula(name) if self._suffix in formats.TEXT else name)
        # A renamed column loses its alias, or an earlier result's north would pass for the new one. A temporary layer
        # drops every alias anyway, and would warn of each.
        if name != field.name() or self._is_temporary:
            copy.setAlias("")
        # A MapInfo field is cut to its declared width, so a text field is given the most that the format allows.
        if self._suffix in formats.MAPINFO and field.length() and field.type() == make_field("", str).type():
            copy.setLength(self.limits.value_bytes)
        return copy

    def cells(self, columns: Sequence[Any], keep: Sequence[bool]) -> list[Sequence[Any]]:
        """Return the values of each column, in the order of `fields`, as the format can hold them.

        Every row is returned. `keep` marks those that will be written, and only they count for
        `warn_of_spoiled_values`.
        """
        cells = [_python_values(column) for column in columns]
        if self._suffix in formats.TEXT:
            cells = [list(map(_escape_formula, column)) for column in cells]
        if self.limits != _UNLIMITED:
            for index, name in enumerate(self.fields.names()):
                cells[index] = self._fit_text(name, cells[index], keep)
        return cells

    def _fit_text(self, name: str, values: Sequence[Any], keep: Sequence[bool]) -> list[Any]:
        """Return the values of the column `name` with their text fitted to the format, and count those that change."""
        fitted = [self.limits.value(value) if type(value) is str else value for value in values]
        for old, new in compress(zip(values, fitted), keep):
            if old is not new and old != new:  # the first test passes over a NaN, which differs from itself
                self._spoiled_counts[name] += 1
                self._spoiled_examples.setdefault(name, excerpt(old, 30))
        return fitted

    def warn_of_spoiled_values(self) -> None:
        """Warn, once for all rows, of the values that the format has cut short or could not encode."""
        if not self._spoiled_counts:
            return
        summaries = [
            f"{name} ×{rows} (“{self._spoiled_examples[name]}”)" for name, rows in self._spoiled_counts.items()
        ]
        self._log.warn(
            "{name}: a {format} file in {encoding} cuts these values short, or writes ? for letters that it lacks: "
            "{values}. A GeoPackage keeps them whole.",
            name=self._output,
            format=self._suffix,
            encoding=self.limits.encoding,
            values=listing(summaries),
        )
