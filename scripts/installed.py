"""The built ZIP, unpacked into an empty profile and run through qgis_process or in the desktop."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
# The news feed's key differs between versions.
_SETTINGS = """[locale]
overrideFlag=true
userLocale={language}
[PythonPlugins]
korea_geodesy={enabled}
processing=true
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[plugins]
automatically-check-for-updates=false
"""


def build_zip(folder: Path) -> Path:
    subprocess.run([ROOT / "scripts" / "package", folder / "korea_geodesy.zip"], check=True, stdout=subprocess.DEVNULL)
    return folder / "korea_geodesy.zip"


class Profile:
    def __init__(self, folder: Path, archive: Path, language: str = "en_US", enabled: bool = True) -> None:
        self._folder = folder
        if folder.joinpath("plugins").exists():  # made before
            return
        with zipfile.ZipFile(archive) as packed:
            packed.extractall(folder / "plugins")
        settings = folder / "profiles" / "default" / "QGIS"
        settings.mkdir(parents=True)
        (settings / "QGIS3.ini").write_text(_SETTINGS.format(language=language, enabled=str(enabled).lower()))

    def _start(self, command: list[str], **variables: str) -> subprocess.CompletedProcess[str]:
        environment = os.environ | {
            "PATH": os.defpath,  # or QGIS's Python could take another installation's library for its own
            "LC_ALL": "C.UTF-8",
            "QGIS_CUSTOM_CONFIG_PATH": str(self._folder),
            "QGIS_PLUGINPATH": str(self._folder / "plugins"),
            "QT_QPA_PLATFORM": "offscreen",
        }
        return subprocess.run(
            command,
            env=environment | variables,
            cwd=self._folder,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )

    def desktop(self, script: Path, seconds: int, **variables: str) -> subprocess.CompletedProcess[str]:
        """Run a script in QGIS's own window, on a virtual screen. The script has to end the process."""
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1500x1000x24", "timeout", str(seconds)]
        program = ["qgis", "--profiles-path", str(self._folder), "--nologo", "--noversioncheck", "--code", str(script)]
        return self._start(screen + program, QT_QPA_PLATFORM="xcb", **variables)

    def call(self, *arguments: str, check: bool = True) -> subprocess.CompletedProcess[str]:
        # Debian 12's wrapper script passes an option that its own program refuses.
        done = self._start([shutil.which("qgis_process.bin") or "qgis_process", *arguments])
        if check and done.returncode:
            raise RuntimeError(f"qgis_process {' '.join(arguments)} failed:\n{done.stdout}\n{done.stderr}")
        return done

    def run(self, tool: str, **parameters: Any) -> dict[str, Any]:
        """The tool's results."""
        done = self.call(
            "run", f"koreageodesy:{tool}", "--json", "--", *(f"{key}={value}" for key, value in parameters.items())
        )
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
