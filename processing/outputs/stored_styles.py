"""Telling the plugin's own styles from the user's, on a layer, beside a file and inside a GeoPackage.

Ours carry a digest of their content. Any other is the user's, and is never replaced.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from itertools import filterfalse
from typing import Any

from qgis.core import QgsMapLayer, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ..base.layer_files import source_path, source_table
from . import geopackages
from .places import Place

_SIGNATURE = "korea_geodesy/signature"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:24]


def _words(node: Any) -> Iterator[str]:
    """An XML tree in a fixed order. Qt 5 writes attributes in a random one."""
    attributes = node.attributes()
    yield node.nodeName()
    yield from sorted(f"{(item := attributes.item(at)).nodeName()}={item.nodeValue()}" for at in range(len(attributes)))
    for at in range(len(node.childNodes())):
        yield from _words(node.childNodes().at(at))


def _look(layer: QgsMapLayer) -> str:
    document = QDomDocument()
    categories = QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    document.documentElement().removeAttribute("version")
    return _digest("\n".join(_words(document.documentElement())))


def sign(layer: QgsMapLayer) -> None:
    layer.setCustomProperty(_SIGNATURE, _look(layer))


def is_untouched(layer: QgsMapLayer) -> bool:
    """Whether its symbols and labels are still as the plugin set them."""
    return bool(layer.customProperty(_SIGNATURE) == _look(layer))


def _signed(text: str) -> str:
    return f"{text}<!-- Korea Geodesy {_digest(text)} -->\n"


def is_ours(qml: str) -> bool:
    return _signed(qml.rpartition("<!--")[0]) == qml


def store(layer: QgsMapLayer) -> bool:
    """Save the layer's style with its file. If the user has one there, load that instead, and return False."""
    path = source_path(layer)
    if path is None:
        return True
    beside = path.with_suffix(".qml")
    table = Place(path, source_table(layer)) if path.suffix.lower() == ".gpkg" else None
    saved = geopackages.styles(table) if table else []
    saved += [beside.read_bytes().decode(errors="replace")] if beside.is_file() else []
    users = next(filterfalse(is_ours, saved), None)
    document = QDomDocument()
    if users is None:
        layer.exportNamedStyle(document)
    else:
        document.setContent(users)
        layer.importNamedStyle(document)
    ours = _signed(document.toString(2)) if users is None else ""
    if table:
        geopackages.replace_styles(table, is_ours, ours)
    elif ours:
        beside.write_bytes(ours.encode())
    return users is None
