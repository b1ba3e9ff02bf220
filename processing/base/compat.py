"""What differs between QGIS 3.22 and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt import QtCore

_FIELD_TYPES = {
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    str: ("QString", "String"),
    bool: ("Bool", "Bool"),
}


def make_field(name: str, kind: type) -> QgsField:
    """A field for float, int, str or bool values."""
    modern, old = _FIELD_TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, modern))
    return QgsField(name, getattr(QtCore.QVariant, old))


def layer_filters(kinds: Any) -> Any:
    """One filter, or several joined with |, as a layer box takes them."""
    return Qgis.LayerFilters(kinds) if Qgis.QGIS_VERSION_INT >= 33400 else kinds


def is_null(value: Any) -> bool:
    """NULL is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def to_wkt(crs: QgsCoordinateReferenceSystem, remembered: bool = True) -> str:
    """QGIS remembers the one-line form, and gives it even after the CRS has lost its definition."""
    if Qgis.QGIS_VERSION_INT >= 33600:
        return crs.toWkt(Qgis.CrsWktVariant.Preferred, not remembered)
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED, not remembered)
