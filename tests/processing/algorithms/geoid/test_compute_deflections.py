"""computedeflections, on a case that can be worked by hand."""

import pytest

from support import (
    run,
    write,
)


def test_deflections_and_the_laplace_condition(tmp_path):
    text = "lat,lon,astro_lat,astro_lon,astro_az,geod_az\n60,10,60-00-03,10-00-08,0-00-05,359-59-58\n"
    text += "60,10,60-00-03,10-00-08,90,\n60,10,61,10,,\n"
    result = run("computedeflections", INPUT=write(tmp_path / "a.csv", text), SOURCE="EPSG:4326")
    first, second = result.rows()
    assert [first[key] for key in ("xi", "eta", "laplace", "misclosure", "along_az")] == pytest.approx(
        [3, 4, 4 * 3**0.5, 7 - 4 * 3**0.5, 3], abs=1e-4
    )
    assert second["along_az"] == pytest.approx(4)
    assert second["misclosure"] is None
    assert result["REJECTED_COUNT"] == 1
