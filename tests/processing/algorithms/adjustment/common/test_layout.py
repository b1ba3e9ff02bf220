"""The three adjustments have one shape, so that any of them can be copied to make a fourth."""

import pytest

from support import ROOT

ADJUSTMENT = ROOT / "processing" / "algorithms" / "adjustment"
KINDS = sorted(path.parent.name for path in ADJUSTMENT.glob("*/tool.py"))
FILES = {"tool", "columns", "read", "control", "adjust", "limits", "layers", "report", "forms"}


def test_there_are_three_kinds():
    assert KINDS == ["gnss", "levelling", "traverse"]


@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_has_the_files_that_the_contributors_page_lists(kind):
    assert {path.stem for path in (ADJUSTMENT / kind).glob("*.py")} >= FILES


@pytest.mark.parametrize("folder", ["common", *KINDS])
def test_nothing_imports_from_another_kind(folder):
    source = "".join(path.read_text(encoding="utf-8") for path in (ADJUSTMENT / folder).glob("*.py"))
    assert [kind for kind in KINDS if f"from ..{kind}" in source] == []
