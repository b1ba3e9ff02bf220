"""Runs the tests' fuzzer for longer, and on new seeds."""

from __future__ import annotations

import sys
import tempfile
import time
import warnings
from importlib import import_module
from pathlib import Path

import bootstrap


def main() -> None:
    bootstrap.load_package()
    sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))
    fuzzing = import_module("fuzzing")
    seconds = float(sys.argv[1]) if sys.argv[1:] else 180
    warnings.simplefilter("error", RuntimeWarning)
    for name in sys.argv[2:] or fuzzing.PARSERS:
        first = seed = int(time.time()) * 1000
        end = time.monotonic() + seconds
        with tempfile.TemporaryDirectory() as folder:
            while time.monotonic() < end:
                fuzzing.fuzz(name, Path(folder), range(seed, seed := seed + 200))
        print(f"{name}: {seed - first:,} inputs, each read or refused cleanly", flush=True)


if __name__ == "__main__":
    main()
