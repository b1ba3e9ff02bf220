"""Side shots, against an independent adjustment that has them as unknowns."""

import itertools

import dense_adjustment
import ezdxf
import numpy as np
import pytest
from dense_adjustment import by_station, simulate
from qgis.core import QgsExpression, QgsExpressionContext, QgsProject, QgsRenderContext
from traverse_jobs import DAEJEON, DAEJEON_GRID, DEVIATIONS, adjust, by_name, listed

from support import INSTRUMENTS, TEMPORARY, read_csv, run_and_load

NETWORK = {"A": (0, 0, 0), "B": (300, 40, 0), "P": (120, 160, 0), "Q": (-50, 220, 0)}
SHOTS = {str(number): (40.0 * number - 100, 300 - 55.0 * number, 0) for number in range(1, 10)}
TO_SHOTS = [
    *(f"P {name} direction distance" for name in "123"),
    *(f"Q {name} angle P distance" for name in "456"),
    *(f"P {name} angle A distance" for name in "789"),
]
BOOK = by_station(
    simulate(
        NETWORK | SHOTS,
        [f"{a} {b} direction distance" for a, b in itertools.permutations(NETWORK, 2)] + TO_SHOTS,
        seed=4,
    )
)


@pytest.mark.parametrize("is_free", [False, True])
def test_shots_come_out_as_if_they_were_adjusted(tmp_path, is_free):
    tables = {"STATIONS": listed(NETWORK, NETWORK)} if is_free else {"CONTROL": listed(NETWORK, "AB")}
    result = adjust(tmp_path, BOOK, **tables)
    expected, vtpv = dense_adjustment.adjust(
        BOOK, NETWORK | SHOTS, () if is_free else "AB", 2, NETWORK if is_free else None
    )
    for name, (position, deviations) in expected.items():
        assert by_name(result)[name][:2] == pytest.approx(position, abs=1e-5)
        assert by_name(result, DEVIATIONS)[name][:2] == pytest.approx(
            deviations * (vtpv / result["DOF"]) ** 0.5, rel=1e-3
        )


def test_the_errors_of_a_free_network_are_relative_to_all_its_points(tmp_path):
    result = adjust(tmp_path, BOOK)
    places = {name: (north, east, 0) for name, (north, east, _) in by_name(result).items()}
    fitted_to_all = adjust(tmp_path, BOOK, STATIONS=listed(places, places))
    for name, deviations in by_name(fitted_to_all, DEVIATIONS).items():
        assert by_name(result, DEVIATIONS)[name][:2] == pytest.approx(deviations[:2], rel=1e-3)


def test_shots_are_a_class_of_their_own_and_no_fault(tmp_path):
    result = adjust(tmp_path, BOOK, CONTROL=listed(NETWORK, "AB"), LIMIT_DIRECTION=0)
    assert [row["kind"] for row in result.rows()] == ["known"] * 2 + ["new"] * 2 + ["shot"] * 9
    assert result.warnings == ""
    assert set(result["UNCHECKED"].split(",")) == set(SHOTS)
    assert len(result.rows("RESIDUALS")) == len(BOOK)


def test_the_height_of_a_shot_has_the_errors_of_its_station_its_sight_and_the_tape(tmp_path):
    points = {"A": (0, 0, 10), "B": (300, 0, 10), "S": (0, 200, 10), "T": (0, -100, 10)}
    book = simulate(
        points, ["A B direction", "A S direction slope zenith", "A T direction slope zenith"], h_inst=1, h_target=1
    )
    result = adjust(tmp_path, book, CONTROL=listed(points, "AB", sd_up=0.004), SIGMA_HEIGHTS=2)
    assert by_name(result, ["sd_up"])["S"] == pytest.approx(np.linalg.norm([0.004, 200 * np.radians(3 / 3600), 0.002]))


def test_a_drawing_has_names_heights_and_codes_on_layers_of_their_own(tmp_path):
    adjust(tmp_path, DAEJEON, **DAEJEON_GRID, OUTPUT=tmp_path / "a.dxf")
    drawing = ezdxf.readfile(tmp_path / "a.dxf").modelspace()
    points = read_csv(INSTRUMENTS / "daejeon_truth.csv")
    for layer, column in (("NAMES", "name"), ("HEIGHTS", "h_ortho"), ("CODES", "code")):
        texts = [text.dxf.text for text in drawing.query(f'TEXT[layer=="{layer}"]')]
        assert sorted(texts) == sorted(point[column] for point in points)


def loaded_layer(output):
    result = run_and_load("adjustsurvey", OBSERVATIONS=str(DAEJEON), OUTPUT=TEMPORARY, ELLIPSES=TEMPORARY)
    return QgsProject.instance().mapLayer(result[output])


def test_shots_are_styled_and_labelled_apart():
    layer = loaded_layer("OUTPUT")
    assert "Side shot" in [rule.label() for rule in layer.renderer().rootRule().children()]
    context = QgsExpressionContext()
    context.setFeature(next(layer.getFeatures("name = '1004'")))
    assert QgsExpression(layer.labeling().settings().fieldName).evaluate(context) == "1004 전주\n65.94"


def test_the_ellipses_of_shots_are_switched_off_on_the_map():
    layer = loaded_layer("ELLIPSES")
    context = QgsRenderContext()
    context.expressionContext().appendScope(layer.createExpressionContextScope())
    renderer = layer.renderer().clone()
    renderer.startRender(context, layer.fields())
    drawn = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        drawn += [feature["name"]] * renderer.willRenderFeature(feature, context)
    renderer.stopRender(context)
    assert layer.featureCount() == 11
    assert sorted(drawn) == ["T1", "T2", "T3"]
