"""Measures speed and memory, each beside its peer in the same run, and prints the rows of docs/performance.md.

Everything is measured inside the QGIS desktop, since the libraries that QGIS links change how fast numpy is.
Sections: projections, layers, geoid, network, terrestrial, conversion, scaling, cancelling, startup.
The data is simulated.
"""

from __future__ import annotations

import json
import os
import platform
import sys
import tempfile
import time
import traceback
from contextlib import redirect_stdout
from importlib import import_module
from pathlib import Path
from typing import Any

import bootstrap
import installed
import numpy as np
from benchmark_inputs import prepared_run
from benchmark_sections import SECTIONS
from benchmark_timing import in_fresh_qgis, median_seconds

sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))


def _peak_megabytes() -> float:
    """Return the most memory that this process has held."""
    _, _, after_label = Path("/proc/self/status").read_text().partition("VmHWM:")
    kilobytes = int(after_label.split()[0])
    return kilobytes / 1024


def _measure(folder: Path, task: dict[str, Any]) -> None:
    """Start the plugin, and print the figures that the task asks for.

    With a "tool" and its "parameters", those are the seconds and megabytes of one run. With a "section", they are its
    rows. With neither, the figure is the seconds that the plugin took to start.
    """
    utils = import_module("qgis.utils")
    start = time.perf_counter()
    if not (utils.loadPlugin("korea_geodesy") and utils.startPlugin("korea_geodesy")):
        raise RuntimeError("The plugin did not start.")
    if "tool" in task:
        (seconds,) = median_seconds(prepared_run(task["tool"], **task["parameters"]), runs=1)
        print(seconds, _peak_megabytes())
    elif "section" in task:
        run_section = SECTIONS[task["section"]]
        run_section(folder)
    else:
        print(time.perf_counter() - start)


def run_task(folder: str, task_json: str, output_path: str) -> None:
    """Do a task of `in_fresh_qgis` inside QGIS, write what it prints to a file, and end the process."""
    try:
        with open(output_path, "w") as stream, redirect_stdout(stream):
            _measure(Path(folder), json.loads(task_json))
    except Exception:
        os.write(2, traceback.format_exc().encode())
        os._exit(1)
    os._exit(0)


def _describe_machine() -> str:
    """Return a line that names the processor and the versions of the software."""
    _, _, after_label = Path("/proc/cpuinfo").read_text().partition("model name")
    processor = after_label.splitlines()[0].strip("\t :")
    qgis_version = import_module("qgis.core").Qgis.QGIS_VERSION
    pyproj_version = import_module("pyproj").__version__
    return (
        f"{processor}, {os.cpu_count()} cores; Python {platform.python_version()}, "
        f"QGIS {qgis_version}, numpy {np.__version__}, pyproj {pyproj_version}"
    )


def main() -> None:
    """Run the sections that the command line names, or all, each in a QGIS of its own."""
    sections = sys.argv[1:] if len(sys.argv) > 1 else list(SECTIONS)
    if not set(sections) <= set(SECTIONS):
        sys.exit(f"Name any of these sections, or none for all: {', '.join(SECTIONS)}.")
    print(f"{_describe_machine()}\n")
    print("| Work | Ours | Peer | Peer's time | Ratio | Target |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        installed.build_zip(Path(scratch))
        for section in sections:
            print(in_fresh_qgis(Path(scratch), {"section": section}), end="", flush=True)


if __name__ == "__main__":
    main()
