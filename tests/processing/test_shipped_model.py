"""The Processing model that comes with the plugin, which imports, adjusts and reduces baselines."""

import numpy as np
import pytest
from simulated import TDEF

from korea_geodesy.plugin.menu import load_model
from support import TEMPORARY, Log, rows_of, write, write_raster


def test_the_shipped_model(tmp_path):
    import processing

    model = load_model()
    assert model.create().provider().id() == "koreageodesy"  # its dialog needs one
    parameters = {definition.name(): TEMPORARY for definition in model.destinationParameterDefinitions()}
    parameters |= {
        "INPUT": [str(write(tmp_path / "a.asc", TDEF))],
        "FIXED": "가",
        "GEOID": str(write_raster(tmp_path / "g.tif", np.full((9, 9), 25.0), 40, 124, 1)),
    }
    result = processing.run(model, parameters, feedback=Log())
    lines = rows_of(next(value for key, value in result.items() if "reduced" in key.lower()))
    # The loop misses by 9 mm in X, of which each vector takes a third.
    assert [row["slope"] for row in lines[::2]] == pytest.approx(
        [np.linalg.norm([800.097, 600.2, 10.3]), np.linalg.norm([300.006, 400, 710.6])], abs=1e-6
    )
    assert lines[0]["corr_ppm"] == pytest.approx(25 / 6.3715, abs=0.01)
