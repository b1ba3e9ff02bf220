"""Network paths and the limit on a path's length, as far as they can be shown without Windows."""

import errno
import sqlite3
from contextlib import closing
from pathlib import Path, PureWindowsPath

import pytest

from korea_geodesy.processing.base.layer_files import read_only_address
from korea_geodesy.processing.tool.destinations import _place
from support import SILENT, refusal, run

POINTS = {"INPUT": SILENT / "two_points.csv", "SOURCE": "EPSG:4737"}
NETWORK_PATH = r"\\nas\survey\a b.gpkg"


def test_sqlite_gets_a_network_path_with_no_host(tmp_path):
    assert read_only_address(PureWindowsPath(NETWORK_PATH)) == "file:////nas/survey/a%20b.gpkg?mode=ro"
    assert read_only_address(PureWindowsPath(r"C:\a.gpkg")) == "file:///C:/a.gpkg?mode=ro"
    path = run("reprojectpoints", **POINTS, OUTPUT=tmp_path / "100% #1 성과.gpkg")["OUTPUT"]
    with closing(sqlite3.connect(read_only_address(Path(f"/{path}")), uri=True)) as database:
        assert database.execute("SELECT count(*) FROM gpkg_geometry_columns").fetchone() == (1,)


@pytest.mark.parametrize("written", [NETWORK_PATH, NETWORK_PATH.replace("\\", "\\\\")])
def test_a_table_in_a_package_on_the_network_keeps_its_server(written):
    assert str(_place(f"ogr:dbname='{written}' table=\"t\" (geom)", None).path) == NETWORK_PATH


def test_a_path_that_leaves_no_room_is_refused_with_the_cure(tmp_path, monkeypatch):
    touch = Path.touch

    def touch_as_on_windows(path):
        if len(str(path)) > 259:
            raise FileNotFoundError(errno.ENOENT, "No such file or directory", str(path))
        touch(path)

    def path_of_length(count):
        """Return a path of `count` characters, of which the slash and the suffix take six."""
        return tmp_path / ("a" * (count - len(str(tmp_path)) - 6) + ".gpkg")

    assert len(run("reprojectpoints", **POINTS, OUTPUT=path_of_length(250)).rows()) == 2
    path_of_length(250).unlink()
    monkeypatch.setattr(Path, "touch", touch_as_on_windows)
    assert "at least 9 characters shorter" in refusal("reprojectpoints", **POINTS, OUTPUT=path_of_length(250))
    assert not list(tmp_path.iterdir())
    assert len(run("reprojectpoints", **POINTS, OUTPUT=path_of_length(241)).rows()) == 2
