"""Start and unload, the menu, the samples and the expression functions."""

import sys
from unittest.mock import Mock

import numpy as np
import pytest
from pyproj import Proj
from qgis.core import QgsApplication, QgsExpression, QgsProject, QgsRasterLayer
from qgis.PyQt.QtWidgets import QMainWindow, QMenu

from korea_geodesy.plugin import expressions, samples
from korea_geodesy.processing.base.compat import is_null
from support import by_proj, degrees, in_own_process, run, write_raster


@pytest.fixture
def desktop(plugin):
    plugin.unload()
    window = QMainWindow()
    menu = QMenu()
    iface = Mock(mainWindow=lambda: window, pluginMenu=lambda: menu, addToolBar=window.addToolBar)
    yield sys.modules["korea_geodesy"].classFactory(iface), iface
    plugin.initProcessing()


def test_load_unload_and_reload_leave_nothing_behind(desktop):
    started, iface = desktop

    def state():
        return (
            QgsApplication.processingRegistry().providerById("koreageodesy") is not None,
            sum(function.name().startswith("kg_") for function in QgsExpression.Functions()),
            len(iface.pluginMenu().actions()),
            len(QgsApplication.coordinateReferenceSystemRegistry().userCrsList()),
        )

    for _ in range(2):
        started.initProcessing()
        started.initGui()
        assert state() == (True, 10, 1, 30)
        started.unload()
        assert state() == (False, 0, 0, 30)


def test_the_menu_styles_a_users_own_geoid(desktop, tmp_path):
    started, iface = desktop
    layer = iface.activeLayer.return_value = QgsRasterLayer(
        str(write_raster(tmp_path / "a.tif", np.array([[21.0, 25], [27, 30]]), 38, 126, 1))
    )
    started.initGui()
    next(
        action for action in iface.pluginMenu().actions()[0].menu().actions() if "geoid style" in action.text()
    ).trigger()
    started.unload()
    assert layer.renderer().classificationMin() == 21
    assert layer.renderer().classificationMax() == 30


def test_the_samples_run_with_no_further_choice():
    project = QgsProject()
    book, levelling, known, stations, baselines, deflections, points = samples.load(project)
    assert run("adjustsurvey", OBSERVATIONS=book, CONTROL=known, GRID="EPSG:5186").warnings == ""
    assert run("adjustlevels", OBSERVATIONS=levelling, CONTROL=known).warnings == ""
    assert [layer.featureCount() for layer in (stations, baselines, deflections, points)] == [5, 4, 24, 133]
    assert points.extent().yMaximum() == pytest.approx(degrees("38 19 45.007"))
    assert "Simulated" in deflections.name()
    assert len(run("reprojectpoints", INPUT=points).rows()) == 133
    assert run("fitastrogeoid", INPUT=deflections)["REJECTED_COUNT"] == 0
    assert run("reducebaselines", STATIONS=stations, BASELINES=baselines).rows()[0]["dist_wgs"] == pytest.approx(
        56228.689, abs=0.001
    )


def test_start_up_leaves_the_heavy_imports_for_first_use(tmp_path):
    assert in_own_process("start_up", tmp_path) == []


FACTORS = Proj("EPSG:5186").get_factors(127.5, 37.5)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("kg_meridian_arc(0, '38-00-00', 'bessel-statute')", 4207077.707760),
        ("kg_to_dms(-0.5, decimals:=1)", "-0°30'00.0\""),
        ("kg_from_dms('37도 30분 18초')", 37.505),
        ("kg_from_dms(37.3018, true)", 37.505),
        ("kg_convergence(37.5, 127.5, 'belts-2010')", FACTORS.meridian_convergence),
        ("kg_scale(37.5, 127.5, 'EPSG:5186')", FACTORS.meridional_scale),
        ("kg_convert(451000, '198,000', 'EPSG:5174', 5186)", by_proj(5174, 5186, 198000, 451000)[::-1]),
        ("kg_map_sheet('34-37-00', 127.54, 50000)", "34707"),
        ("round(kg_distance_on_ellipsoid(5000, -75), 3)", 5000.059),
        ("round(kg_distance_on_geoid(5000.059, -75, 36), 3)", 5000),
    ],
)
def test_expression_functions(text, expected):
    assert QgsExpression(text).evaluate() == (
        expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-12, abs=1e-8)
    )


@pytest.mark.parametrize("function", expressions.FUNCTIONS, ids=lambda function: function.name)
def test_each_functions_help_tells_the_truth(function):
    call, shown = function.example.split(" → ")
    value = QgsExpression(call).evaluate()
    assert (value if isinstance(value, str) else f"{value:.{len(shown.partition('.')[2])}f}") == shown
    assert function.summary[:20] in QgsExpression.Functions()[QgsExpression.functionIndex(function.name)].helpText()


def test_null_gives_null_and_a_bad_argument_an_error():
    assert is_null(QgsExpression("kg_to_dms(NULL)").evaluate())
    for text, message in (("kg_from_dms('37-75-0')", "75 minutes"), ("kg_scale(37, 127, 'nope')", "nope")):
        expression = QgsExpression(text)
        expression.evaluate()
        assert message in expression.evalErrorString()
