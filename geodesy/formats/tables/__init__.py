"""Tables as people save them: splitting text into cells, finding the header, and telling what each column holds."""

from typing import TYPE_CHECKING

from ...lazy import loader

if TYPE_CHECKING:
    from . import headers as headers
    from . import sheets as sheets
else:
    __getattr__ = loader(__name__)
