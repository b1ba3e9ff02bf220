"""The ZIP, the pip package, the translation and the shape of the source."""

import ast
import configparser
import re
import shutil
import subprocess
import sys
import zipfile
from graphlib import TopologicalSorter

import pytest
import translations
from installed import Profile, build_zip

from support import ROOT, SAMPLES, rows_of

PACKAGES = ("geodesy", "processing", "plugin")


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return build_zip(tmp_path_factory.mktemp("dist"))


@pytest.mark.slow
def test_the_zip_has_what_the_repository_wants_and_no_more(archive):
    with zipfile.ZipFile(archive) as packed:
        names = [name for name in packed.namelist() if not name.endswith("/")]
        metadata = configparser.ConfigParser()
        metadata.read_string(packed.read("korea_geodesy/metadata.txt").decode())
    assert all(name.startswith("korea_geodesy/") for name in names)
    inside = {name.removeprefix("korea_geodesy/") for name in names}
    assert {"LICENSE", "__init__.py", "i18n/korea_geodesy_ko.qm", metadata["general"]["icon"]} <= inside
    assert {str(path.relative_to(ROOT)) for package in PACKAGES for path in (ROOT / package).rglob("*.py")} <= inside
    assert [name for name in names if re.search(r"tests?/|__pycache__|/\.|\.(pyc|so|dll|exe)$|scripts/", name)] == []
    assert all(
        metadata["general"][key] for key in ("name", "qgisMinimumVersion", "description", "about", "version", "author")
    )
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()
    assert metadata["general"]["changelog"].startswith(metadata["general"]["version"])
    for changelog in ("CHANGELOG.md", "CHANGELOG.ko.md"):
        assert changelog in inside
        assert f"## {metadata['general']['version']}" in (ROOT / changelog).read_text()


@pytest.mark.parametrize(
    "command",
    [["bandit", "-q", "-r"], ["flake8", "--isolated", "--select=QGS1,QGS3,QGS4", "--extend-ignore=QGS105"]],
    ids=["bandit", "flake8-qgis"],
)
@pytest.mark.slow
def test_the_checkers_find_nothing(archive, tmp_path, command):
    shutil.unpack_archive(archive, tmp_path)
    done = subprocess.run(
        [sys.executable, "-m", *command, "korea_geodesy"], cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout


@pytest.mark.slow
def test_a_tool_runs_from_the_zip_in_an_empty_profile(archive, tmp_path):
    inputs = {"STATIONS": SAMPLES / "gps_stations.csv", "BASELINES": SAMPLES / "gps_baselines.csv"}
    result = Profile(tmp_path, archive).run("reducebaselines", **inputs, GRID="EPSG:5186", OUTPUT=tmp_path / "a.gpkg")
    assert rows_of(result["OUTPUT"])[0]["dist_geoid"] == pytest.approx(56228.932, abs=0.001)


@pytest.mark.slow
def test_it_speaks_korean_from_the_zip(archive, tmp_path):
    profile = Profile(tmp_path, archive, "ko")
    stations = {"INPUT": SAMPLES / "simulated_deflections.csv", "SOURCE": "EPSG:4162", "OUTPUT": tmp_path / "a.tif"}
    profile.run("fitastrogeoid", **stations, REPORT=tmp_path / "r.html")
    assert all(word in (tmp_path / "r.html").read_text() for word in ("연직선편차", "지오이드", "잔차"))
    assert "점 좌표 변환" in profile.call("help", "koreageodesy:reprojectpoints").stdout
    failed = profile.call("run", "koreageodesy:meridianarc", "--", "FROM_LAT=0", "TO_LAT=37-75-00", check=False)
    assert failed.returncode
    assert "75분" in failed.stdout + failed.stderr  # the core's own message


def test_no_translation_is_missing_or_stale():
    korean = translations.translations()
    assert list(korean) == translations.source_strings(), "run scripts/generate"
    assert [english for english, text in korean.items() if not text] == []
    assert [
        english for english, text in korean.items() if translations.fields(text) != translations.fields(english)
    ] == []


@pytest.mark.slow
def test_pip_gives_the_core_without_qgis(tmp_path):
    shutil.copytree(ROOT, tmp_path / "clone", ignore=shutil.ignore_patterns("build", "dist", ".git"))
    install = [
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--no-build-isolation",
        "--target",
        tmp_path / "site",
        tmp_path / "clone",
    ]
    subprocess.run([sys.executable, *install], check=True)
    program = (
        "import pkgutil, pyproj, sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n"
        "import numpy.typing; del numpy.typing.NDArray  # as in numpy 1.20\n"
        "from korea_geodesy import geodesy\n"
        "for module in pkgutil.walk_packages(geodesy.__path__, geodesy.__name__ + '.'): __import__(module.name)\n"
        "print(geodesy.conversion.convert('EPSG:4737', 'EPSG:5186', 38, 127).north.round(3))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=tmp_path / "site", text=True) == "600000.0\n"
    assert not (tmp_path / "site" / "korea_geodesy" / "processing").exists()


def imports(path):
    """Absolute names of what a file imports."""
    package = ["korea_geodesy", *path.relative_to(ROOT).parts[:-1]]
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = [*(package[: len(package) - node.level + 1] if node.level else ()), *filter(None, [node.module])]
            yield from (".".join([*base, alias.name]) for alias in node.names)


@pytest.mark.parametrize("package", PACKAGES)
def test_imports_run_one_way(package):
    allowed = [
        *sys.stdlib_module_names,
        "numpy",
        *(f"korea_geodesy.{lower}" for lower in PACKAGES[: PACKAGES.index(package) + 1]),
    ]
    allowed += {"geodesy": [], "processing": ["qgis", "osgeo", "xlrd"], "plugin": ["qgis"]}[package]
    for path in (ROOT / package).rglob("*.py"):
        prefixes = tuple(f"{name}." for name in allowed + ["pyproj"] * (path.name == "proj.py"))
        assert [name for name in imports(path) if not f"{name}.".startswith(prefixes)] == [], path


LEVELS = {"provider": 0, "algorithms": 1, "tool": 2, "inputs": 3, "outputs": 3, "presentation": 4, "base": 5}


def modules_of_processing():
    """Each module, and those of processing/ that it imports."""
    paths = {
        ".".join(path.relative_to(ROOT / "processing").with_suffix("").parts): path
        for path in ROOT.glob("processing/**/*.py")
    }
    for module, path in paths.items():
        names = (name.removeprefix("korea_geodesy.processing.") for name in imports(path))
        yield module, {found for name in names for found in (name, name.rpartition(".")[0]) if found in paths}


def test_imports_run_one_way_inside_processing():
    graph = dict(modules_of_processing())
    for module, used in graph.items():
        for part, other in ((module.split("."), name.split(".")) for name in used):
            assert part[0] == other[0] or LEVELS[part[0]] < LEVELS[other[0]], (part, other)
            if other[0] == "algorithms" and len(other) > 2:
                assert part[1] == other[1] or (part[1], other[1]) == ("adjustment", "baselines"), (part, other)
    TopologicalSorter(graph).prepare()  # raises on a cycle


def test_only_the_framework_reads_parameters():
    for path in ROOT.glob("processing/**/*.py"):
        assert path.parent.name == "tool" or not re.search(r"parameterAs|parameterDefinition", path.read_text()), path
