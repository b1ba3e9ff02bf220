"""Loads this checkout as the package korea_geodesy, and starts QGIS, for the scripts and the tests."""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def load_package() -> None:
    """Make the checkout importable as `korea_geodesy`, whatever its folder is called.

    The root is taken off `sys.path`, or our processing/ would shadow QGIS's.
    """
    sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != ROOT]
    spec = importlib.util.spec_from_file_location(
        "korea_geodesy", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    if "korea_geodesy" not in sys.modules and spec and spec.loader:
        package = importlib.util.module_from_spec(spec)
        sys.modules["korea_geodesy"] = package
        spec.loader.exec_module(package)


def prepare_profile() -> None:
    """Give the running application the user database that custom CRSs go into, and the Processing framework."""
    from qgis.core import QgsApplication

    database = Path(QgsApplication.qgisUserDatabaseFilePath())
    if not database.exists():
        database.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(QgsApplication.qgisMasterDatabaseFilePath(), database)
    QgsApplication.createDatabase()
    sys.path.append(str(Path(QgsApplication.pkgDataPath(), "python", "plugins")))
    from processing.core.Processing import Processing

    Processing.initialize()


def start_qgis(profile: Path) -> Any:
    """Start QGIS without a window, with its profile in a throwaway folder.

    Return the application, which the caller must keep for as long as it uses QGIS.
    """
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication
    from qgis.PyQt.QtCore import QSettings

    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(profile))
    application = QgsApplication([], True)
    application.initQgis()
    prepare_profile()
    return application


def start_plugin() -> Any:
    """Start the plugin as qgis_process does, without its menu and panels, and return it."""
    load_package()
    plugin = sys.modules["korea_geodesy"].classFactory(None)
    plugin.initProcessing()
    return plugin
