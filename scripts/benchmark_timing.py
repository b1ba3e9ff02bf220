"""How the benchmark times its work, starts a fresh QGIS for it, and prints a row of its table."""

from __future__ import annotations

import json
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import bootstrap
import installed
import numpy as np

_TIME_LIMIT = 3600  # seconds for one QGIS


class RunCost(NamedTuple):
    """The `seconds` that one run took, and the peak memory of its whole process in `megabytes`."""

    seconds: float
    megabytes: float


def median_seconds(*functions: Callable[[], Any], runs: int = 9) -> list[float]:
    """Return the median time of each function. They take turns, so that a slow moment hits them all alike."""
    seconds = np.empty((runs, len(functions)))
    for run in range(runs):
        for index, function in enumerate(functions):
            start = time.perf_counter()
            function()
            seconds[run, index] = time.perf_counter() - start
    return np.median(seconds, axis=0).tolist()


def print_comparison(title: str, ours: float, peer_name: str, peer: float, target: str, faster: bool = False) -> None:
    """Print a row that sets our seconds beside a peer's. With `faster`, the ratio is of speeds and not of times."""
    ratio = f"{peer / ours:.2f}× faster" if faster else f"{ours / peer:.2f}× the time"
    print(f"| {title} | {ours:.3f} s | {peer_name} | {peer:.3f} s | {ratio} | {target} |", flush=True)


def print_result(title: str, result: str, target: str) -> None:
    """Print a row for work that has no peer."""
    print(f"| {title} | {result} | | | | {target} |", flush=True)


def in_fresh_qgis(folder: Path, task: dict[str, Any], **variables: str) -> str:
    """Have `benchmark.run_task` do a task in a new QGIS desktop, and return what it printed.

    `folder` holds the plugin's ZIP and the profile, whose name the task may give under "profile". `variables` are
    added to the environment. Raises RuntimeError if the task fails.
    """
    profile_folder = folder / task.get("profile", "profile")
    profile = installed.Profile(profile_folder, folder / "korea_geodesy.zip", enabled=False)
    with tempfile.TemporaryDirectory() as scratch:
        script = Path(scratch, "start.py")
        printed = Path(scratch, "printed")
        paths = [str(bootstrap.ROOT / "scripts"), *map(str, bootstrap.ROOT.glob("build/venv/lib/*/site-packages"))]
        call = f"benchmark.run_task({str(folder)!r}, {json.dumps(task, default=str)!r}, {str(printed)!r})"
        script.write_text(f"import sys; sys.path += {paths!r}; import benchmark; {call}")
        process = profile.desktop(script, _TIME_LIMIT, PYTHONDONTWRITEBYTECODE="", **variables)
        if process.returncode:
            raise RuntimeError(process.stderr)
        return printed.read_text()


def cost_of_run(folder: Path, tool: str, parameters: dict[str, Any], preload: str = "") -> RunCost:
    """Return the time and memory of one run of a tool in a fresh QGIS. `preload` is a library for LD_PRELOAD."""
    seconds, megabytes = in_fresh_qgis(folder, {"tool": tool, "parameters": parameters}, LD_PRELOAD=preload).split()
    return RunCost(seconds=float(seconds), megabytes=float(megabytes))


def compare_with_openblas(folder: Path, title: str, target: str, tool: str, parameters: dict[str, Any]) -> None:
    """Print a row whose peer is the same run with OpenBLAS forced ahead of the BLAS that QGIS links."""
    ours = cost_of_run(folder, tool, parameters)
    preloaded = cost_of_run(folder, tool, parameters, preload="libopenblas.so.0")
    print_comparison(
        f"{title}, {ours.megabytes:.0f} MB",
        ours.seconds,
        "OpenBLAS preloaded",
        preloaded.seconds,
        f"{target}, 1.4× the time",
    )
