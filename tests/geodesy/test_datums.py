"""Datum shifts that carry heights."""

import numpy as np

from korea_geodesy.geodesy import datums


def test_the_shift_in_3d_closes_and_lowers_the_geoid_below_bessel():
    on_bessel = datums.shift_3d(datums.KGD2002, datums.KOREAN_1985, 36.5434, 127.8708, 26.46)
    assert -67 < on_bessel[2] < -55  # the range at Kim's stations
    back = datums.shift_3d(datums.KOREAN_1985, datums.KGD2002, *on_bessel)
    assert np.abs((np.array(back) - [36.5434, 127.8708, 26.46]) * [1e5, 1e5, 1]).max() < 1e-4  # in metres, roughly
