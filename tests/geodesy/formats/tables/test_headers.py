"""A column's role is recognised from its header, in Korean and in English."""

import pytest

from korea_geodesy.geodesy.formats.tables import headers


@pytest.mark.parametrize(
    ("role", "spellings"),
    [
        ("lat", ["위도", "LATITUDE", "Lat (deg)", "위 도", "위도(B)", "WGS84(위도)", "lat_deg"]),
        ("north", ["종선", "종선좌표(X)", "X(종선)", "X (N)", "Northing [m]"]),
        ("x", ["X좌표", "좌표정보(X)", "X(m)", "Ｘ", "POINT_X"]),
        ("h_ortho", ["표고", "표고(m)", "H", "H(m)", "H Ortho", "표고(h)"]),
        ("h_ell", ["타원체고", "h", "Ellipsoidal height (m)", "타원체고(H)"]),
        ("x_ecef", ["지심X", "X_ECEF", "X Ecef", "X(지심)"]),
        ("zone", ["투영원점", "원점", "Origin"]),
        (None, ["높이", "lat_error", "north_official", "비고"]),
    ],
)
def test_headers(role, spellings):
    for spelling in spellings:
        recognised_role, _rank = headers.recognise(spelling) or (None, None)
        assert recognised_role == role, spelling
