"""Reading the lines of a text file."""

import pytest

from korea_geodesy.geodesy.formats.text import read_lines
from korea_geodesy.geodesy.messages import GeodesyError


def test_a_file_that_breaks_its_own_byte_order_mark_is_told_which_encoding_it_claims(tmp_path):
    path = tmp_path / "points.txt"
    path.write_bytes("name\n".encode("utf-8-sig") + "측점\n".encode("cp949"))
    with pytest.raises(GeodesyError, match="not valid utf-8"):
        list(read_lines(path))
