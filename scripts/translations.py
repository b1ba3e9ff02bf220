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
_PACKAGES = ("geodesy", "processing", "plugin")
# These translate their first argument.
_TRANSLATING_FUNCTIONS = ("tr", "mark", "refusal", "info", "warn")
# These translate their second and third: a parameter's label and its help.
_PARAMETER_MAKERS = r"parameters\.(tables?|layer|file|raster|choice|system|number|text|flag|layer_output|raster_output)"
_PARAMETERS_MODULE = ROOT / "processing" / "tool" / "parameters.py"


def _function_name(call: ast.Call) -> str:
    """Return the last part of the name that is called, such as "warn" for `log.warn(…)`."""
    if isinstance(call.func, ast.Name):
        return call.func.id
    if isinstance(call.func, ast.Attribute):
        return call.func.attr
    return ""


def _strings_in_module(path: Path) -> list[str]:
    """Return the literals that a Python file passes to calls that translate, in the order of the calls."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
    # Within their own module, the makers of parameters are called without its name.
    module_prefix = "parameters." if path == _PARAMETERS_MODULE else ""
    arguments: list[ast.expr] = []
    for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
        if _function_name(call) in _TRANSLATING_FUNCTIONS:
            arguments.append(call.args[0])
        if re.fullmatch(_PARAMETER_MAKERS, module_prefix + ast.unparse(call.func)):
            arguments += call.args[1:3]
    return [str(argument.value) for argument in arguments if isinstance(argument, ast.Constant)]


def _labels_in_model(path: Path) -> list[str]:
    """Return the labels of a Processing model's parameters, sorted."""
    labels = ElementTree.parse(path).iterfind(".//*[@name='parameterDefinitions']/*/*[@name='description']")
    return sorted(label.get("value", "") for label in labels)


def source_strings() -> list[str]:
    """Return each English string that needs a translation, once: those of the source, then of the shipped model."""
    modules = sorted(path for package in _PACKAGES for path in (ROOT / package).rglob("*.py"))
    strings: list[str] = []
    for module in modules:
        strings += _strings_in_module(module)
    for model in sorted((ROOT / "processing" / "models").glob("*.model3")):
        strings += _labels_in_model(model)
    return list(dict.fromkeys(strings))


def translations() -> dict[str, str]:
    """Return each English string of the file with its Korean, which is empty where it is unfinished."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(KOREAN).iter("message")
    }


def fields(text: str) -> list[str]:
    """Return the {fields} of a text, sorted. A translation has to keep them."""
    return sorted(set(re.findall(r"\{[^}]*\}", text)))


def write(known: dict[str, str]) -> None:
    """Write the file anew for the source's strings. `known` maps English to Korean; the rest is marked unfinished."""
    root = ElementTree.Element("TS", version="2.1", language="ko", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "KoreaGeodesy"
    for text in source_strings():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        translation = ElementTree.SubElement(message, "translation")
        translation.text = known.get(text)
        if not translation.text:
            translation.set("type", "unfinished")
    ElementTree.indent(root, "")
    body = ElementTree.tostring(root, encoding="unicode")
    KOREAN.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', encoding="utf-8")


if __name__ == "__main__":
    write(translations())
    unfinished = [english for english, korean in translations().items() if not korean]
    print(f"{len(unfinished)} strings to translate in {KOREAN.name}")
