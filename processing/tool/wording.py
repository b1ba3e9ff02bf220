"""Putting the labels of parameters into messages.

Messages name parameters as scripts do, such as SOURCE. A user of the QGIS window knows them only by their labels.
"""

from __future__ import annotations

import re

from qgis import utils
from qgis.core import QgsProcessingAlgorithm

from ...geodesy import _particles as particles

_PARAMETER_NAME = re.compile(
    r"(?<![^\s(])"  # at the start, or after a space or an opening bracket
    r"(?P<name>[A-Z][A-Z_0-9]+)"
    r"(?![A-Za-z0-9_/\\”]|\.\w| \[)"  # not part of a word, path, quotation or file name, and not labelled already
    r"(?P<particle>으로|[을를이가은는와과로])?"
)


def in_window() -> bool:
    """Return whether this is running in the QGIS window, rather than under qgis_process or in a standalone script."""
    return type(utils.iface).__module__.startswith("qgis.")


def with_labels(tool: QgsProcessingAlgorithm, message: str) -> str:
    """Return a message with the labels of the parameters that it names.

    In the window, SOURCE becomes “Source system”, and a Korean particle after it, such as 을 or 를, is changed to fit.
    Outside the window, the first mention becomes SOURCE [Source system], and later ones stay as they are.
    """
    # A message may point to another tool's parameter. This tool comes last, so that its own labels win.
    other_tools = tool.provider().algorithms() if in_window() and tool.provider() else []
    labels = {
        definition.name(): definition.description()
        for algorithm in [*other_tools, tool]
        for definition in algorithm.parameterDefinitions()
    }

    def labelled(match: re.Match[str]) -> str:
        name = match["name"]
        particle = match["particle"] or ""
        if name not in labels:
            return match[0]
        if in_window():
            return particles.choose_particles(f"“{labels[name]}”{particles.OPEN_FORMS.get(particle, '')}")
        return f"{name} [{labels.pop(name)}]{particle}"

    return _PARAMETER_NAME.sub(labelled, message)
