"""Loading a package's modules on first use, which keeps the plugin's start-up short."""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType


def loader(package: str) -> Callable[[str], ModuleType]:
    """Return a module-level `__getattr__` for the package, which imports the submodule that is asked for."""

    def load(name: str) -> ModuleType:
        path = f"{package}.{name}"
        # A module that has moved has no file at its old path, only a stand-in that `_aliases` puts in sys.modules.
        if name.isidentifier() and (path in sys.modules or find_spec(path)):
            return import_module(path)
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return load
