"""In Korean, no label or help of a dialog is left in English, as one would be if the list of strings missed it."""

import re

import pytest
import translations

from korea_geodesy.geodesy.messages import set_translator
from korea_geodesy.processing.provider import TOOLS


@pytest.fixture
def in_korean():
    korean = translations.translations()
    set_translator(lambda text: korean.get(text, text))
    yield
    set_translator(None)


@pytest.mark.parametrize("tool_class", TOOLS, ids=lambda tool_class: tool_class.ID)
def test_every_label_and_help_is_in_korean(tool_class, in_korean):
    tool = tool_class()
    tool.initAlgorithm()
    texts = [tool.displayName(), tool.shortHelpString()]
    for parameter in tool.parameterDefinitions():
        texts += [parameter.description(), parameter.help()]
    assert [text for text in texts if text and not re.search("[가-힣]", text)] == []
