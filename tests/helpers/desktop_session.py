"""Starting QGIS's real window from a test, to play a scenario in it. desktop_driver.py is the other end."""

import json
from pathlib import Path

from installed import Profile, build_zip

HELPERS = Path(__file__).resolve().parent


def play_in_desktop(script, folder, seconds, language="en_US"):
    """Install the plugin in a new profile, play one of the desktop_*.py scripts there, and return its report.

    The script finds its inputs in `folder`, and is stopped after `seconds`. The report has what the scenario returned
    under "seen", and every error that occurred under "errors".
    """
    profile = Profile(folder / "profile", build_zip(folder), language)
    process = profile.desktop(HELPERS / script, seconds, HELPERS=str(HELPERS), FOLDER=str(folder))
    report = folder / "report.json"
    assert report.exists(), f"QGIS ended with {process.returncode}: {process.stderr[-3000:]}{process.stdout[:5000]}"
    return json.loads(report.read_text())
