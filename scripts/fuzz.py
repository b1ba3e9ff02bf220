"""Runs the tests' fuzzer for longer, and on new seeds.

The first argument is the seconds for each parser. Any others name the parsers; the default is all of them.
"""

from __future__ import annotations

import sys
import tempfile
import time
import warnings
from importlib import import_module
from pathlib import Path

import bootstrap

_DEFAULT_SECONDS = 180
_SEEDS_PER_ROUND = 200  # between looks at the clock


def main() -> None:
    """Fuzz each parser in turn. An input that is neither read nor refused ends the script with its seed."""
    bootstrap.load_package()
    sys.path.append(str(bootstrap.ROOT / "tests" / "helpers"))
    fuzzing = import_module("fuzzing")
    seconds = float(sys.argv[1]) if len(sys.argv) > 1 else _DEFAULT_SECONDS
    parser_names = sys.argv[2:] if len(sys.argv) > 2 else fuzzing.PARSERS
    warnings.simplefilter("error", RuntimeWarning)
    for name in parser_names:
        first_seed = int(time.time()) * 1000
        next_seed = first_seed
        deadline = time.monotonic() + seconds
        with tempfile.TemporaryDirectory() as folder:
            while time.monotonic() < deadline:
                fuzzing.fuzz(name, Path(folder), range(next_seed, next_seed + _SEEDS_PER_ROUND))
                next_seed += _SEEDS_PER_ROUND
        print(f"{name}: {next_seed - first_seed:,} inputs, each read or refused cleanly", flush=True)


if __name__ == "__main__":
    main()
