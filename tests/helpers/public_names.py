"""Describes the core's public names, so that a release can be compared with today's code.

To record a release: python3 public_names.py CHECKOUT > ../data/stored/core-names-N.json
"""

import ast
import dataclasses
import enum
import importlib
import inspect
import json
import runpy
import sys
from pathlib import Path

CORE = "korea_geodesy.geodesy"
# The packages of the first release, in which every module is public. In later ones only `__all__` is.
OPEN_PACKAGES = ("", "formats", "geoid")


def default_of(parameter):
    """A default as text that is the same in every process and under every later name."""
    value = parameter.default
    if value is None or isinstance(value, (bool, int, float, str)) or value == ():
        return repr(value)
    return getattr(value, "__name__", "an object")


def parameters_of(function):
    """Each parameter as `name`, `name=default`, `*name` or `**name`; one that is keyword-only starts with `*, `."""
    described = []
    for parameter in inspect.signature(function).parameters.values():
        prefixes = {parameter.VAR_POSITIONAL: "*", parameter.VAR_KEYWORD: "**", parameter.KEYWORD_ONLY: "*, "}
        text = prefixes.get(parameter.kind, "") + parameter.name
        if parameter.default is not parameter.empty:
            text += f"={default_of(parameter)}"
        described.append(text)
    return described


def describe(thing):
    """What a caller can rely on: the parameters of a function or class, and the fields of a record."""
    if inspect.isclass(thing):
        if issubclass(thing, enum.Enum):
            return {"members": {member.name: repr(member.value) for member in thing}}
        if issubclass(thing, tuple) or dataclasses.is_dataclass(thing):
            return {"parameters": parameters_of(thing), "is_tuple": issubclass(thing, tuple)}
        if "__init__" in vars(thing) and not getattr(thing, "_is_protocol", False):
            return {"parameters": parameters_of(thing)}
    elif inspect.isfunction(inspect.unwrap(thing)) or inspect.ismethod(thing):
        return {"parameters": parameters_of(thing)}
    return {}


def defined_names(path):
    """The names that a module defines itself, as against those that it imports."""
    for statement in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(statement, (ast.FunctionDef, ast.ClassDef)):
            yield statement.name
        elif isinstance(statement, (ast.Assign, ast.AnnAssign)):
            names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
            targets = (node for node in names if node.col_offset < statement.value.col_offset)
            yield from (node.id for node in targets if isinstance(node.ctx, ast.Store))


def public_names(core):
    """Yields (module, name) for everything public in the folder `core`. The module's path is relative to the core."""
    for path in sorted(core.rglob("*.py")):
        package = ".".join(path.relative_to(core).parts[:-1])
        if path.stem == "__init__" and package:
            exported = getattr(importlib.import_module(f"{CORE}.{package}"), "__all__", [])
            yield from ((package, name) for name in exported)
        elif package in OPEN_PACKAGES and not path.stem.startswith("_") and path.stem != "blas":
            module = f"{package}.{path.stem}".lstrip(".")
            yield from ((module, name) for name in defined_names(path) if is_public(module, name))


def is_public(module, name):
    return not name.startswith("_") and hasattr(importlib.import_module(f"{CORE}.{module}"), name)


def snapshot(core):
    """Each public name as `module:name` or `module:Class.member`, with its description."""
    described = {}
    for module, name in public_names(core):
        thing = getattr(importlib.import_module(f"{CORE}.{module}"), name)
        described[f"{module}:{name}"] = describe(thing)
        if inspect.isclass(thing) and thing.__module__.startswith(CORE):
            for member in vars(thing):
                if not member.startswith("_") and member not in getattr(thing, "_fields", ()):
                    described[f"{module}:{name}.{member}"] = describe(getattr(thing, member))
    return described


if __name__ == "__main__":
    checkout = Path(sys.argv[1]).resolve()
    runpy.run_path(str(checkout / "scripts" / "bootstrap.py"))["load_package"]()
    entries = snapshot(checkout / "geodesy").items()
    print("{\n" + ",\n".join(f"{json.dumps(name)}: {json.dumps(facts)}" for name, facts in entries) + "\n}")
