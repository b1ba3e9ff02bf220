import sys
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE / "helpers"), str(HERE.parent / "scripts")]
# Neither our processing/ nor tests/processing/ may shadow QGIS's.
sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != HERE]

import bootstrap  # noqa: E402

bootstrap.load_package()


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    bootstrap.prepare_profile()
    started = bootstrap.start_plugin()
    yield started
    started.unload()
