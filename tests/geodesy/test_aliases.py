"""Released module paths work in every way that a script may use them, and cost nothing until then."""

import importlib
import pickle
import subprocess
import sys

import pytest
from public_names import CORE

from korea_geodesy import geodesy
from korea_geodesy.geodesy._aliases import ALIASES
from support import ROOT


def resolve(path):
    module, _, name = path.partition(":")
    found = importlib.import_module(f"{CORE}.{module}")
    return getattr(found, name) if name else found


def in_fresh_python(program):
    """What a program prints in a process that has loaded nothing of the core."""
    start = "import bootstrap; bootstrap.load_package()\n"
    return subprocess.check_output([sys.executable, "-c", start + program], cwd=ROOT / "scripts", text=True).strip()


@pytest.mark.parametrize("released", [path for path in ALIASES if ":" in path])
def test_an_old_name_is_the_same_object_as_the_new(released):
    assert resolve(released) is resolve(ALIASES[released])


@pytest.mark.parametrize("released", [path for path in ALIASES if ":" in path])
def test_an_old_name_comes_with_a_star_import(released):
    module, name = released.split(":")
    imported = {}
    exec(f"from {CORE}.{module} import *", imported)
    assert imported[name] is resolve(ALIASES[released])


@pytest.mark.parametrize("released", [path for path in ALIASES if ":" not in path])
def test_an_old_module_has_all_that_the_new_one_has(released):
    today = resolve(ALIASES[released])
    for name in vars(today):
        if not name.startswith("_") and f"{released}:{name}" not in ALIASES:
            assert getattr(resolve(released), name) is getattr(today, name)


@pytest.mark.parametrize(
    "program",
    [
        "from korea_geodesy.geodesy.formats.tdef import read_tdef as found",
        "from korea_geodesy.geodesy.formats.tdef import *; found = read_tdef",
        "from korea_geodesy.geodesy.formats import tdef; found = tdef.read_tdef",
        "import korea_geodesy.geodesy.formats.tdef as tdef; found = tdef.read_tdef",
        "from korea_geodesy import geodesy; found = geodesy.formats.tdef.read_tdef",
    ],
)
def test_each_form_of_import_works_as_a_scripts_first_line(program):
    assert in_fresh_python(f"{program}\nprint(found.__module__)") == f"{CORE}.formats.receivers.tdef"


def test_an_old_path_loads_nothing_until_it_is_used():
    assert in_fresh_python(f"import sys, {CORE}.network; print('numpy' in sys.modules)") == "False"


def test_a_constant_that_is_set_at_its_old_path_takes_effect(monkeypatch):
    monkeypatch.setattr(geodesy.gnss.network, "MAX_STATIONS", 1000)  # so that the real limit is put back
    geodesy.network.MAX_STATIONS = 2
    with pytest.raises(geodesy.messages.GeodesyError, match="limit of 2 stations"):
        geodesy.gnss.network.check_count(3)


def test_a_record_that_was_pickled_under_its_old_path_opens():
    stored = f"c{CORE}.loops\nLoop\n((lF100.0\nF0.001\ntR.".encode()
    assert pickle.loads(stored).ppm == pytest.approx(10)


@pytest.mark.parametrize("module", ["network", "gnss", "formats"])
def test_a_name_that_never_existed_is_an_attribute_error(module):
    assert not hasattr(resolve(module), "no_such_name")
