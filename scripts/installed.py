"""The built ZIP, unpacked into an empty profile and run through qgis_process."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def build_zip(folder: Path) -> Path:
    subprocess.run([ROOT / "scripts" / "package", folder / "korea_geodesy.zip"], check=True, stdout=subprocess.DEVNULL)
    return folder / "korea_geodesy.zip"


class Profile:
    def __init__(self, folder: Path, archive: Path, language: str = "en_US") -> None:
        self._folder = folder
        with zipfile.ZipFile(archive) as packed:
            packed.extractall(folder / "plugins")
        settings = folder / "profiles" / "default" / "QGIS"
        settings.mkdir(parents=True)
        (settings / "QGIS3.ini").write_text(f"[locale]\noverrideFlag=true\nuserLocale={language}\n")
        self.call("plugins", "enable", "korea_geodesy")

    def call(self, *arguments: str, check: bool = True) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper script passes an option that its own program refuses.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = os.environ | {
            "PATH": os.defpath,  # or QGIS's Python could take another installation's library for its own
            "LC_ALL": "C.UTF-8",
            "QGIS_CUSTOM_CONFIG_PATH": str(self._folder),
            "QGIS_PLUGINPATH": str(self._folder / "plugins"),
            "QT_QPA_PLATFORM": "offscreen",
        }
        done = subprocess.run(
            [program, *arguments], env=environment, cwd=self._folder, capture_output=True, encoding="utf-8"
        )
        if check and done.returncode:
            raise RuntimeError(f"qgis_process {' '.join(arguments)} failed:\n{done.stdout}\n{done.stderr}")
        return done

    def run(self, tool: str, **parameters: Any) -> dict[str, Any]:
        """The tool's results."""
        done = self.call(
            "run", f"koreageodesy:{tool}", "--json", "--", *(f"{key}={value}" for key, value in parameters.items())
        )
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
