"""Brings i18n/korea_geodesy_ko.ts up to date with the source, keeping the translations it has.

Qt's own lupdate files strings by class, and the core has neither Qt nor such classes.
"""

from __future__ import annotations

import ast
import re
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
KOREAN = ROOT / "i18n" / "korea_geodesy_ko.ts"
_TRANSLATING = ("tr", "mark", "refusal", "info", "warn")
_PARAMETER = r"parameters\.(table|layer|file|raster|choice|system|number|text|flag|layer_output|raster_output)"


def source_strings() -> list[str]:
    """Every literal passed to a call that translates, and the labels of the shipped model's parameters."""
    found: list[str] = []
    for path in sorted(
        path for package in ("geodesy", "processing", "plugin") for path in (ROOT / package).rglob("*.py")
    ):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            name = getattr(call.func, "id", "") or getattr(call.func, "attr", "")
            if name in _TRANSLATING and isinstance(call.args[0], ast.Constant):
                found.append(str(call.args[0].value))
            if re.fullmatch(_PARAMETER, "parameters." * (path.name == "parameters.py") + ast.unparse(call.func)):
                found += [str(text.value) for text in call.args[1:3] if isinstance(text, ast.Constant)]
    for model in sorted((ROOT / "processing" / "models").glob("*.model3")):
        labels = ElementTree.parse(model).iterfind(".//*[@name='parameterDefinitions']/*/*[@name='description']")
        found += sorted(label.get("value", "") for label in labels)
    return list(dict.fromkeys(found))


def translations() -> dict[str, str]:
    """Each English string and its Korean, which is empty where it is unfinished."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(KOREAN).iter("message")
    }


def fields(text: str) -> list[str]:
    """The {fields} that a translation has to keep."""
    return sorted(set(re.findall(r"\{[^}]*\}", text)))


def write(known: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ko", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "KoreaGeodesy"
    for text in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if known.get(text) else {"type": "unfinished"}
        ).text = known.get(text)
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, encoding="unicode")
    KOREAN.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    write(translations())
    print(f"{sum(not text for text in translations().values())} strings to translate in {KOREAN.name}")
