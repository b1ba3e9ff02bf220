import doctest
import re

import pytest
import reference_pages

from support import ROOT, SAMPLES

PAGES = [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md"), SAMPLES / "README.md"]


def test_the_generated_pages_are_current():
    for page, text in reference_pages.pages().items():
        assert page.read_text(encoding="utf-8") == text, "run scripts/generate"


def test_the_python_examples(monkeypatch):
    monkeypatch.chdir(SAMPLES)
    failed, attempted = doctest.testfile(str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8")
    assert failed == 0
    assert attempted > 10


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_named_tests_exist(page):
    text = page.read_text(encoding="utf-8")
    tests = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("tests/**/test_*.py"))
    assert [link for link in re.findall(r"\]\(([^)#:]+)[#)]", text) if not (page.parent / link).exists()] == []
    assert [name for name in re.findall(r"`(test_\w+)`", text) if f"def {name}(" not in tests] == []
