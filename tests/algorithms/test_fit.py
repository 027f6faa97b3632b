"""The control layer, the fit parameters and the fit outputs."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsProperty

from support.cases import CASE_FOLDER, CASES, assert_parameters, case_points
from support.layers import (
    TEMPORARY,
    column,
    columns_of,
    layer,
    refusal,
    run,
    spaced,
    table,
    vertices,
)
from support.truth import MODELS, control, true_map

SOURCE, TARGET = control("similarity", noise=0, count=5)
ROAD = CASE_FOLDER / "road_as_built.csv"


def printed(value):
    """A published figure, to half of its last digit."""
    return pytest.approx(
        value, abs=0.51 * 10 ** -len(repr(float(value)).removesuffix("0").split(".")[1])
    )


@pytest.mark.parametrize("name", CASES)
def test_published_case(name, tmp_path):
    case, path = CASES[name], tmp_path / "fit.json"
    expected, published = case["expected"], case.get("published", {})
    points = {key: each["source"] for key, each in expected.get("points", {}).items()}
    kind = "PointZ" if case["model"] == "similarity3d" else "Point"
    result = run(
        "fitandtransform",
        INPUT=layer(kind, list(points.values())),
        CONTROL=CASE_FOLDER / f"{name}.csv",
        MODEL=MODELS.index(case["model"]),
        RESIDUALS=TEMPORARY,
        TRANSFORMATION=path,
        UNCERTAINTY=True,
    )
    assert (result["DOF"], result["SIGMA0"]) == pytest.approx((expected["dof"], expected["sigma0"]))
    found = json.loads(path.read_text(encoding="utf-8"))["parameters"]
    assert_parameters(case, {key: (each["value"], each["sigma"]) for key, each in found.items()})
    residuals = zip(*(column(result["RESIDUALS"], field) for field in ("id", "vx", "vy")))
    for point, *residual in residuals:
        assert residual == pytest.approx(expected["residuals"][point][:2], abs=2e-6)
    sigmas = zip(column(result["OUTPUT"], "fit_sig_x"), column(result["OUTPUT"], "fit_sig_y"))
    for key, moved, sigma in zip(points, vertices(result["OUTPUT"]), sigmas):
        assert moved == pytest.approx(expected["points"][key]["target"][:2], abs=1e-5)
        wanted = expected["points"][key]["sigma"] or [None] * 2
        assert sigma == pytest.approx(wanted[:2], rel=1e-4, abs=1e-6)
        for value, figure in zip(moved, published.get("points", {}).get(key, ())):
            assert value == printed(figure)
    for key, figure in published.items():
        if key in found and not isinstance(figure, str):
            assert found[key]["value"] == printed(figure), key


def four_forms():
    links = [f"LineString({spaced(a)}, 5 5, {spaced(b)})" for a, b in zip(SOURCE, TARGET)]
    return {
        "target fields": (
            layer("Point", SOURCE, "EPSG:32111", E=TARGET[:, 0], N=TARGET[:, 1]),
            {"TARGET_X": "E", "TARGET_Y": "N"},
            "",
        ),
        "source fields": (
            layer("Point", TARGET, "EPSG:32111", **columns_of("Source", SOURCE)),
            {},
            "EPSG:32111",
        ),
        "table": (table(SOURCE, TARGET), {"TARGET_CRS": "EPSG:26918"}, "EPSG:26918"),
        "links": (layer("LineString", links, "EPSG:32111"), {}, "EPSG:32111"),
    }


@pytest.mark.parametrize("form", ["target fields", "source fields", "table", "links"])
def test_the_four_forms_of_control(form):
    pairs, settings, crs = four_forms()[form]
    points = layer("Point", [[300, 400]], "EPSG:32111")
    result = run("fitandtransform", INPUT=points, CONTROL=pairs, RESIDUALS=TEMPORARY, **settings)
    assert_allclose(vertices(result["OUTPUT"]), true_map("similarity", [[300, 400]]))
    assert_allclose(vertices(result["RESIDUALS"]), TARGET)
    assert (result["SCALE"], result["ROTATION"]) == pytest.approx((1.2, 25))
    assert result["OUTPUT"].crs().authid() == result["RESIDUALS"].crs().authid() == crs
    assert column(result["RESIDUALS"], "id") == list("12345")


def test_a_link_of_no_length_holds_a_point():
    links = ["LineString(0 0, 0 0)", "LineString(1000 0, 0 1000)"]
    assert run("fit", CONTROL=layer("LineString", links))["ROTATION"] == pytest.approx(90)


def test_the_road_and_its_residuals_as_control_again():
    plain = run("fit", CONTROL=ROAD, TOLERANCE=0.02, RESIDUALS=TEMPORARY)
    assert (plain["OUTLIER_COUNT"], plain["WITHIN_TOLERANCE"]) == (1, False)
    assert sum(column(plain["RESIDUALS"], "in_tol")) == 2
    assert plain["RMSE_X"] == printed(0.069)
    assert "1+153.662" in plain["log"].warnings[0]
    result = run("fit", CONTROL=ROAD, TOLERANCE=0.02, OUTLIERS=1, RESIDUALS=TEMPORARY)
    assert result["WITHIN_TOLERANCE"] is True
    assert column(result["RESIDUALS"], "role")[3] == "rejected"
    assert column(result["RESIDUALS"], "outlier") == [False] * 3 + [True] + [False] * 3
    sigma0 = pytest.approx(CASES["road_without_blunder"]["expected"]["sigma0"])
    assert run("fit", CONTROL=result["RESIDUALS"])["SIGMA0"] == sigma0
    excluded = run("fit", CONTROL=ROAD, EXCLUDE=" 1+153.662, ")
    assert (excluded["SIGMA0"], excluded["CHECK_RMSE"]) == (sigma0, printed(0.199))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson"])
def test_saved_residuals_serve_as_control(suffix, tmp_path):
    path, ids = tmp_path / f"residuals.{suffix}", ["=A1", "007", "ü", "-x", "5"]
    pairs = table(*control("similarity", count=5), id=ids, weight=[1.0, 2, 3, 4, 5])
    first = run("fit", CONTROL=pairs, RESIDUALS=path, TARGET_CRS="EPSG:32111")
    again = run("fit", CONTROL=path, RESIDUALS=TEMPORARY)
    assert again["SIGMA0"] == pytest.approx(first["SIGMA0"])
    assert column(again["RESIDUALS"], "id") == ids
    assert again["RESIDUALS"].crs().authid() == "EPSG:32111"
    assert suffix != "csv" or "'=A1" in path.read_text(encoding="utf-8")


def test_residuals_fitted_the_other_way_round_change_sides_whole():
    pairs = table(SOURCE, TARGET, source_crs=["EPSG:32111"] * 5, target_crs=["EPSG:26918"] * 5)
    fields = {"SOURCE_X": "target_x", "SOURCE_Y": "target_y"}
    result = run("fit", CONTROL=pairs, RESIDUALS=TEMPORARY, **fields)
    assert result["ROTATION"] == pytest.approx(-25)
    assert result["RESIDUALS"].crs().authid() == "EPSG:32111"


@pytest.mark.parametrize("weight", ["CASE WHEN kind = 'natural' THEN 3 ELSE 1 END", "the weight"])
def test_weight_expression(weight):
    more = {"kind": ["natural", "record", "record"], "the weight": ["3,0", "1", "1"]}
    result = run("fit", CONTROL=table(*case_points("map_weighted"), **more), WEIGHT=weight)
    assert result["SIGMA0"] == pytest.approx(CASES["map_weighted"]["expected"]["sigma0"])


def test_a_given_sigma_x_serves_every_axis():
    plain = run("fit", CONTROL=table(*case_points("affine_sigmas")), MODEL=4)
    given = run("fit", CONTROL=CASE_FOLDER / "affine_sigmas.csv", MODEL=4, TARGET_SIGMA_X=0.5)
    assert given["SIGMA0"] == pytest.approx(2 * plain["SIGMA0"])


def test_text_fields_follow_the_readers_rules():
    pairs = layer(
        "None",
        source_x=["0", "1.000,5"],
        source_y=["0", "0"],
        target_x=["−10,5", "1.990,5"],
        target_y=["7", "7"],
    )
    assert run("fit", CONTROL=pairs)["SCALE"] == pytest.approx(2)


def test_a_row_without_a_target_is_named_and_left_out():
    pairs = layer("Point", [*TARGET[:4], None], id=list("ABCDE"), **columns_of("source", SOURCE))
    result = run("fit", CONTROL=pairs)
    assert result["DOF"] == 4
    assert "want of a target: E" in result["log"].text


def test_no_redundancy_gives_nulls():
    result = run("fit", CONTROL=CASE_FOLDER / "map_two_points.csv", RESIDUALS=TEMPORARY)
    assert [result[name] for name in ("RMSE", "SIGMA0", "MAX_RESIDUAL", "DOF")] == [None] * 3 + [0]
    assert column(result["RESIDUALS"], "p_value") == [None, None]
    assert "no redundancy" in result["log"].warnings[0]


def test_vectors_run_from_the_given_to_the_fitted_position():
    result = run("fit", CONTROL=ROAD, RESIDUAL_VECTORS=TEMPORARY)
    ends = vertices(result["RESIDUAL_VECTORS"])
    wanted = list(CASES["road_as_built"]["expected"]["residuals"].values())
    assert_allclose(ends[1::2] - ends[::2], wanted, atol=2e-6)


def test_the_log_ends_with_the_summary():
    ending = "\n".join(run("fit", CONTROL=ROAD, TARGET_CRS="EPSG:32736")["log"].lines[-10:])
    for words in ("Similarity", "7 of 7", "RMSE: 0.0692 m", "ppm", "5°13'", "1+153.662", "Next:"):
        assert words in ending


@pytest.mark.parametrize(
    ("settings", "words"),
    [
        ({"EXCLUDE": "nowhere"}, 'no point "nowhere"'),
        ({"WEIGHT": "-1"}, "negative at: 0+000.000"),
        ({"WEIGHT": "1 +"}, "WEIGHT"),
        ({"WEIGHT": '"missing"'}, "missing"),
        ({"WEIGHT": "NULL"}, "NULL at every point"),
        ({"TARGET_SIGMA_X": "'wide'"}, '"wide" is not a number'),
        ({"SOURCE_X": "nothing"}, 'no field "nothing"'),
        ({"SOURCE_X": "source_y"}, "need a field each"),
        ({"MODEL": 7}, "Too few"),
        ({"MODEL": 8}, "needs a Z"),
        ({"TARGET_CRS": "EPSG:999999"}, "TARGET_CRS"),
    ],
)
def test_bad_settings(settings, words):
    assert words in refusal("fit", CONTROL=ROAD, **settings)


def test_bad_layers():
    assert "TARGET_X" in refusal("fit", CONTROL=layer("Point", SOURCE))
    assert "Too few" in refusal("fit", CONTROL=layer("LineString", []))
    lacking = layer("Point", TARGET, source_x=[None, 1.0, 2, 3, 4], source_y=SOURCE[:, 1])
    assert "(NULL) or not finite at: 1." in refusal("fit", CONTROL=lacking)
    many = layer("MultiPoint", ["MultiPoint(0 0, 1 1)"] * 5, **columns_of("source", SOURCE))
    assert "several parts" in refusal("fit", CONTROL=many)


def test_compare_models():
    source, target = control("affine", count=8)
    result = run("comparemodels", CONTROL=table(source, target))
    rows = result["OUTPUT"]
    assert result["RECOMMENDED"] == 4
    assert column(rows, "model") == MODELS[:7]
    assert column(rows, "dof") == [14, 13, 12, 11, 10, 8, 4]
    squares = np.array(column(rows, "sigma0")) ** 2 * column(rows, "dof")
    wanted = (squares[4] - squares[6]) / 6 / (squares[6] / 4)
    assert column(rows, "f_value")[6] == pytest.approx(wanted)
    assert "Not fitted: Third-order polynomial" in result["log"].text


def test_values_that_scripts_pass():
    pairs = table(*case_points("map_weighted"), w=[3, 1, 1])
    result = run("fit", CONTROL=pairs, WEIGHT=QgsProperty.fromField("w"))
    assert result["SIGMA0"] == pytest.approx(CASES["map_weighted"]["expected"]["sigma0"])
    assert "TARGET_CRS" in refusal("fit", CONTROL=pairs, TARGET_CRS=32111)
    assert "TOLERANCE" in refusal("fit", CONTROL=pairs, TOLERANCE=QgsProperty.fromExpression("1 +"))


@pytest.mark.parametrize("output", [TEMPORARY, "r.gpkg", "r.csv"])
def test_a_clean_fit_warns_of_nothing_and_keeps_a_compound_crs(output, tmp_path):
    output = output if output == TEMPORARY else tmp_path / output
    result = run("fit", CONTROL=table(SOURCE, TARGET), TARGET_CRS="EPSG:7405", RESIDUALS=output)
    assert result["log"].warnings == []
    assert column(result["RESIDUALS"], "target_crs")[0] == "EPSG:7405"
