"""Messages name parameters as scripts do. A user of the window knows them by their labels."""

from __future__ import annotations

import re

from qgis import utils
from qgis.core import QgsProcessingAlgorithm

from ...geodesy import _particles as particles

_NAME = re.compile(r"(?<![^\s(])([A-Z][A-Z_0-9]+)(?![A-Za-z0-9_/\\”]|\.\w| \[)(으로|[을를이가은는와과로])?")


def in_window() -> bool:
    """False under qgis_process and in a standalone script."""
    return type(utils.iface).__module__.startswith("qgis.")


def with_labels(tool: QgsProcessingAlgorithm, message: str) -> str:
    """In the window, each name gives way to its label. Elsewhere the label is added, once for each."""
    # A message may point to another tool's parameter.
    tools = [*(tool.provider().algorithms() if in_window() and tool.provider() else ()), tool]
    labels = {definition.name(): definition.description() for one in tools for definition in one.parameterDefinitions()}

    def labelled(found: re.Match[str]) -> str:
        name = found[1]
        particle = found[2] or ""
        if name not in labels:
            return found[0]
        if in_window():
            return particles.settled(f"“{labels[name]}”{particles.OPEN_FORMS.get(particle, '')}")
        return f"{name} [{labels.pop(name)}]{particle}"

    return _NAME.sub(labelled, message)
