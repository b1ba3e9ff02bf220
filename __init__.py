"""Korea Geodesy: the entry point that QGIS loads."""

from typing import Any


def classFactory(iface: Any) -> Any:
    """Build the plugin. The import waits until here so that the core needs no QGIS."""
    from .plugin.main import KoreaGeodesyPlugin

    return KoreaGeodesyPlugin(iface)
