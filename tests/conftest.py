import gc
import sys
from pathlib import Path

import hypothesis
import pytest
from qgis.core import QgsMapLayer
from qgis.PyQt import sip

HERE = Path(__file__).resolve().parent
sys.path[:0] = [str(HERE / "helpers"), str(HERE.parent / "scripts")]
# Neither our processing/ nor tests/processing/ may shadow QGIS's.
sys.path[:] = [entry for entry in sys.path if Path(entry).resolve() != HERE]

import bootstrap  # noqa: E402

bootstrap.load_package()
# Property tests draw the same examples in every run, and do not fail for being slow on a busy machine.
hypothesis.settings.register_profile(
    "repeatable", derandomize=True, deadline=None, suppress_health_check=[hypothesis.HealthCheck.too_slow]
)
hypothesis.settings.load_profile("repeatable")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    bootstrap.prepare_profile()
    started = bootstrap.start_plugin()
    yield started
    started.unload()
    # A layer that outlives exitQgis closes its file through a GDAL driver that is gone, and crashes the interpreter.
    gc.collect()
    for layer in [found for found in gc.get_objects() if issubclass(type(found), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)
