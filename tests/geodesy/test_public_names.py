"""Scripts that were written for a released core still run: its names, parameters and record fields are all there."""

import importlib
import json
from functools import reduce

import pytest
from public_names import CORE, describe

from support import ROOT

RELEASES = sorted((ROOT / "tests" / "data" / "stored").glob("core-names-*.json"))


def breaks(released, today):
    """Why a call that fitted `released` may not fit `today`, or None."""
    before = released.get("parameters", [])
    after = today.get("parameters", [])
    if after[: len(before)] != before:
        return f"the parameters {before} have become {after}"
    added = after[len(before) :]
    if any("=" not in parameter for parameter in added):
        return f"one of the new parameters {added} has no default"
    if released.get("is_tuple") and not today.get("is_tuple"):
        return "the record is no longer a named tuple"
    if not released.get("members", {}).items() <= today.get("members", {}).items():
        return "a member of the enumeration has changed"
    return None


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_every_released_name_is_at_its_path_and_takes_the_same_arguments(release):
    names = json.loads(release.read_text(encoding="utf-8"))
    assert len(names) > 300
    broken = {}
    for path, released in names.items():
        module, name = path.split(":")
        try:
            thing = reduce(getattr, name.split("."), importlib.import_module(f"{CORE}.{module}"))
        except (ImportError, AttributeError) as error:
            broken[path] = str(error)
            continue
        if reason := breaks(released, describe(thing)):
            broken[path] = reason
    assert broken == {}


@pytest.mark.parametrize("today", [["b", "a=1"], ["a"], ["a", "b=2"], ["a", "b=1", "c"]])
def test_the_comparison_sees_a_changed_signature(today):
    assert breaks({"parameters": ["a", "b=1"]}, {"parameters": today})
