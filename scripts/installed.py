"""Running the plugin as a user gets it: built as a ZIP, and unpacked into an empty QGIS profile."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
# The profile's QGIS3.ini. The news feed is switched off twice, since its key differs between versions.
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
    """Build the plugin's ZIP in a folder with scripts/package, and return its path."""
    archive = folder / "korea_geodesy.zip"
    subprocess.run([ROOT / "scripts" / "package", archive], check=True, stdout=subprocess.DEVNULL)
    return archive


class Profile:
    """A QGIS profile in `folder` that has the plugin of the ZIP `archive`. One that is already there is reused.

    `language` is QGIS's locale. If `enabled` is false, QGIS does not start the plugin by itself.
    """

    def __init__(self, folder: Path, archive: Path, language: str = "en_US", enabled: bool = True) -> None:
        self._folder = folder
        if folder.joinpath("plugins").exists():
            return
        with zipfile.ZipFile(archive) as packed:
            packed.extractall(folder / "plugins")
        settings = folder / "profiles" / "default" / "QGIS"
        settings.mkdir(parents=True)
        (settings / "QGIS3.ini").write_text(_SETTINGS.format(language=language, enabled=str(enabled).lower()))

    def _start(self, command: list[str], **variables: str) -> subprocess.CompletedProcess[str]:
        """Run a command in this profile, with more environment variables, and capture its output."""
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
        """Run a script in QGIS's own window, on a virtual screen, with more environment variables.

        The script has to end the process. It is stopped after `seconds`.
        """
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1500x1000x24", "timeout", str(seconds)]
        program = ["qgis", "--profiles-path", str(self._folder), "--nologo", "--noversioncheck", "--code", str(script)]
        return self._start(screen + program, QT_QPA_PLATFORM="xcb", **variables)

    def call(self, *arguments: str, check: bool = True) -> subprocess.CompletedProcess[str]:
        """Run qgis_process with the arguments. With `check`, raise RuntimeError if it fails."""
        # Debian 12's wrapper script passes an option that its own program refuses.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        process = self._start([program, *arguments])
        if check and process.returncode:
            raise RuntimeError(f"qgis_process {' '.join(arguments)} failed:\n{process.stdout}\n{process.stderr}")
        return process

    def run(self, tool: str, **parameters: Any) -> dict[str, Any]:
        """Run one of the plugin's tools through qgis_process, and return its results."""
        assignments = [f"{name}={value}" for name, value in parameters.items()]
        output = self.call("run", f"koreageodesy:{tool}", "--json", "--", *assignments).stdout
        json_text = output[output.index("{") :]
        return json.loads(json_text)["results"]
