"""Loading a package's modules on first use, which keeps the plugin's start-up short."""

from __future__ import annotations

from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType


def loader(package: str) -> Callable[[str], ModuleType]:
    """A module-level `__getattr__` for the package."""

    def load(name: str) -> ModuleType:
        if not name.isidentifier() or find_spec(f"{package}.{name}") is None:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        return import_module(f"{package}.{name}")

    return load
