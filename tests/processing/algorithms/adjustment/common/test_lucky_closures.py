"""A closure that is good by luck does not make the points look better than they are."""

import numpy as np
import pytest
from simulated import network_tables

from support import SILENT, TEMPORARY, run, write

ELLIPSE = (-2 * np.log(0.05)) ** 0.5


@pytest.mark.parametrize("book", ["lucky_closure.csv", "lucky_closure_passing.csv"])
def test_a_traverse_keeps_its_stated_errors(tmp_path, book):
    outputs = {"ELLIPSES": TEMPORARY, "REPORT": tmp_path / "r.html"}
    result = run("adjustsurvey", OBSERVATIONS=SILENT / book, CONTROL=SILENT / "known_pair.csv", **outputs)
    across = 700 * np.radians(5 / 3600)
    assert result.rows()[2]["sd_east"] == pytest.approx(across, rel=1e-4)
    assert result.column("semi_major", "ELLIPSES") == pytest.approx([ELLIPSE * across], rel=1e-4)
    assert "are a priori" in result.info
    assert "are a priori" in outputs["REPORT"].read_text()


def test_a_gnss_triangle_keeps_its_stated_errors(tmp_path):
    xyz = np.array([[6378137.0, 0, 0], [6378137, 1000, 0], [6378137, 0, 1000]])
    result = run("adjustnetwork", **network_tables(tmp_path, xyz, [0, 1, 2], [1, 2, 0], xyz[[1, 2, 0]] - xyz, 0.003**2))
    assert result.column("sd_up")[1:] == pytest.approx(0.003 * (2 / 3) ** 0.5)
    assert "are a priori" in result.info


@pytest.mark.parametrize(
    ("column", "stated", "spread", "sd_of_one", "said"),
    [
        ("length", 1000, 0.0001, 0.001, "a priori"),
        ("length", 1000, 0.003, 0.003, "scaled by 3,"),
        ("sd_dh", 0.001, 0.0, 0.001, "a priori"),
        ("sd_dh", 0.001, 0.0005, 0.0005, "too small by luck"),
    ],
)
def test_levelling_says_which_errors_it_used(tmp_path, column, stated, spread, sd_of_one, said):
    """Three runs to one point, whose sample standard deviation is `spread`."""
    rows = [f"A,P,{2 + step * spread},{stated}" for step in (-1, 0, 1)]
    book = write(tmp_path / "book.csv", "\n".join([f"from,to,dh,{column}", *rows]))
    result = run("adjustlevels", OBSERVATIONS=book, CONTROL=write(tmp_path / "known.csv", "name,h_ortho\nA,10"))
    assert result.column("sd_up")[1] == pytest.approx(sd_of_one / 3**0.5)
    assert said in result.info


def test_an_ellipse_keeps_its_size_where_a_books_own_errors_are_scaled_down(tmp_path):
    rows = [f"K1,K2,P,90,{100 + step * 0.001},5,0.01" for step in (-1, 0, 1)]
    book = write(tmp_path / "a.csv", "\n".join(["station,back,target,angle,distance,sd_angle,sd_dist", *rows]))
    result = run("adjustsurvey", OBSERVATIONS=book, CONTROL=SILENT / "known_pair.csv", ELLIPSES=TEMPORARY)
    assert result.rows()[2]["sd_east"] == pytest.approx(0.01 / 3**0.5 * (0.02 / 4) ** 0.5)
    assert result.column("semi_major", "ELLIPSES") == pytest.approx([ELLIPSE * 0.01 / 3**0.5])
