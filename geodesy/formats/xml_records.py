"""Splitting an XML file into flat records that know their line, for readers whose messages point into the file."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple
from xml.parsers import expat

from ..messages import tr
from ..numerics.arrays import Progress, no_progress
from .text import line_error


class XmlRecord(NamedTuple):
    """An element with all that it holds, and the line on which it starts."""

    tag: str
    line: int
    fields: dict[str, str]
    """The text of each element within it.

    The key of a direct child is its tag, such as NAME. The key of a deeper element is its parent's tag and its own,
    such as ECEF_DELTAS/DX.
    """
    attributes: dict[str, str]


def parse_records(path: Path, content: str | bytes, depth: int, progress: Progress = no_progress) -> list[XmlRecord]:
    """Return the elements at one depth, where the root is at depth 1. `path` only names the file in a message.

    Raises GeodesyError if the XML is broken, or declares a document type.
    """
    parser = expat.ParserCreate()
    records: list[XmlRecord] = []
    open_tags: list[str] = []
    texts: list[str] = []

    def start_element(tag: str, attributes: dict[str, str]) -> None:
        open_tags.append(tag.rpartition(":")[2])
        texts.clear()
        if len(open_tags) == depth:
            progress(0)
            records.append(
                XmlRecord(tag=open_tags[-1], line=parser.CurrentLineNumber, fields={}, attributes=attributes)
            )

    def end_element(_tag: str) -> None:
        tags_in_record = open_tags[depth:]
        if tags_in_record:
            key = "/".join(tags_in_record[-2:])
            records[-1].fields[key] = "".join(texts).strip()
        open_tags.pop()

    def refuse_doctype(*_: object) -> None:
        raise expat.ExpatError("DOCTYPE")

    parser.StartElementHandler = start_element
    parser.EndElementHandler = end_element
    parser.CharacterDataHandler = texts.append
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError) as error:
        problem = tr("the XML is broken or cut off ({error}). Export the file again.", error=error)
        raise line_error(path, parser.CurrentLineNumber, problem) from None
    return records
