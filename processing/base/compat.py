"""Wrappers for the calls that differ between QGIS versions, from 3.22 to 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt import QtCore

# For each Python type, its name in QMetaType (QGIS 3.38 and later) and in QVariant (before that).
_FIELD_TYPES = {
    float: ("Double", "Double"),
    int: ("LongLong", "LongLong"),
    str: ("QString", "String"),
    bool: ("Bool", "Bool"),
}


def make_field(name: str, kind: type) -> QgsField:
    """Return a field for values of the type `kind`, which is float, int, str or bool."""
    meta_type, variant_type = _FIELD_TYPES[kind]
    if Qgis.QGIS_VERSION_INT >= 33800:
        return QgsField(name, getattr(QtCore.QMetaType.Type, meta_type))
    return QgsField(name, getattr(QtCore.QVariant, variant_type))


def layer_filters(kinds: Any) -> Any:
    """Return a layer filter, or several joined with |, in the form that this version's layer combo box takes."""
    return Qgis.LayerFilters(kinds) if Qgis.QGIS_VERSION_INT >= 33400 else kinds


def is_null(value: Any) -> bool:
    """Return whether a value is NULL, which is a QVariant on Qt 5 and None on Qt 6."""
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def to_wkt(crs: QgsCoordinateReferenceSystem, remembered: bool = True) -> str:
    """Return the WKT of a CRS.

    QGIS caches the one-line form, and gives it even after the CRS has lost its definition, which happens when the
    thread that built the CRS ends. With `remembered` false, the multi-line form is asked for instead. That is not
    cached, so it is empty if the definition is lost.
    """
    multiline = not remembered
    if Qgis.QGIS_VERSION_INT >= 33600:
        return crs.toWkt(Qgis.CrsWktVariant.Preferred, multiline)
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED, multiline)
