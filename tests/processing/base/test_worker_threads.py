"""Runs that involve other threads. Each is a function of helpers/in_process.py, and runs in a process of its own."""

import pytest

from support import in_own_process

pytestmark = pytest.mark.slow


def test_a_crs_that_another_tool_has_broken_is_an_error(tmp_path):
    assert "has lost the definition of EPSG:5186" in in_own_process("dead_crs", tmp_path)
    assert not (tmp_path / "a.shp").exists()


def test_a_script_that_waits_for_its_own_thread_is_served(tmp_path):
    assert in_own_process("joined_thread", tmp_path) == 133
