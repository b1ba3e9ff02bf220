"""A header that is no known name as a whole is recognised by its parts."""

import pytest

from korea_geodesy.geodesy.formats.tables import headers


@pytest.mark.parametrize(
    ("header", "role"),
    [("역위도", "lat"), ("정류장 경도", "lon"), ("엑스좌표_값", "x"), ("와이좌표_값", "y"), ("X좌표(GRS80TM)", "x")],
)
def test_a_header_is_recognised_by_its_parts(header, role):
    assert headers.recognise(header)[0] == role
