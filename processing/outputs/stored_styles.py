"""Saving a result's style with its file, without ever replacing a style of the user's.

A style may be on a layer, in a .qml file beside the layer's file, or inside a GeoPackage. The plugin *signs* its own
styles with a digest (a hash) of their content. A style with no signature, or one that has changed since it was signed,
is the user's.
"""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from itertools import filterfalse
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ..base.layer_files import source_path, source_table
from . import geopackages
from .places import Place

_SIGNATURE_PROPERTY = "korea_geodesy/signature"
_DIGEST_LENGTH = 24  # hexadecimal digits
_QML_INDENT = 2


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:_DIGEST_LENGTH]


def _xml_lines(node: Any) -> Iterator[str]:
    """Yield the names and attributes of an XML tree in a fixed order. Qt 5 writes attributes in a random one."""
    yield node.nodeName()
    attribute_map = node.attributes()
    attributes = [attribute_map.item(index) for index in range(len(attribute_map))]
    yield from sorted(f"{attribute.nodeName()}={attribute.nodeValue()}" for attribute in attributes)
    for index in range(len(node.childNodes())):
        yield from _xml_lines(node.childNodes().at(index))


def _style_digest(layer: QgsMapLayer) -> str:
    """Return a digest of a layer's symbols and labels, leaving out the number of QGIS's version."""
    document = QDomDocument()
    categories = QgsMapLayer.StyleCategory.Symbology | QgsMapLayer.StyleCategory.Labeling
    layer.exportNamedStyle(document, QgsReadWriteContext(), categories)
    document.documentElement().removeAttribute("version")
    return _digest("\n".join(_xml_lines(document.documentElement())))


def sign(layer: QgsMapLayer) -> None:
    """Mark a layer's present symbols and labels as the plugin's own."""
    layer.setCustomProperty(_SIGNATURE_PROPERTY, _style_digest(layer))


def is_untouched(layer: QgsMapLayer) -> bool:
    """Return whether a layer's symbols and labels are still as they were when the plugin signed them."""
    return bool(layer.customProperty(_SIGNATURE_PROPERTY) == _style_digest(layer))


def _signed(qml: str) -> str:
    """Return the text of a style, followed by a comment that holds its digest."""
    return f"{qml}<!-- Korea Geodesy {_digest(qml)} -->\n"


def is_ours(qml: str) -> bool:
    """Return whether the text of a saved style was signed by the plugin, and has not changed since."""
    before_signature, _, _ = qml.rpartition("<!--")
    return _signed(before_signature) == qml


def _users_style(table: Place | None, qml_path: Path) -> str | None:
    """Return the first style of the user's that is saved for a GeoPackage's `table` or in a .qml file, or None."""
    saved = geopackages.saved_styles(table) if table else []
    if qml_path.is_file():
        saved.append(qml_path.read_bytes().decode(errors="replace"))
    return next(filterfalse(is_ours, saved), None)


def save_or_load_style(layer: QgsMapLayer) -> bool:
    """Save a layer's style with its file, unless the user has saved one there. In that case load the user's.

    Returns False if the user's style was loaded, and else True. A GeoPackage holds the style itself, and any other file
    gets a .qml beside it. Nothing is saved for a layer that has no file. Raises OSError if a file cannot be read or
    written.
    """
    path = source_path(layer)
    if path is None:
        return True
    qml_path = path.with_suffix(".qml")
    table = Place(path, source_table(layer)) if path.suffix.lower() == ".gpkg" else None
    users_qml = _users_style(table, qml_path)
    document = QDomDocument()

    if users_qml is not None:
        document.setContent(users_qml)
        layer.importNamedStyle(document)
        if table:
            geopackages.replace_styles(table, is_outdated=is_ours, qml="")
        return False

    layer.exportNamedStyle(document)
    our_qml = _signed(document.toString(_QML_INDENT))
    if table:
        geopackages.replace_styles(table, is_outdated=is_ours, qml=our_qml)
    else:
        qml_path.write_bytes(our_qml.encode())
    return True
