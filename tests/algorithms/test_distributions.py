"""Distributed residuals, through Processing."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import fit
from support.distortions import site, waves
from support.layers import column, layer, refusal, run, table, vertices

WAYS = ["none", "idw", "tps", "collocation", "triangles"]


def points_at(places):
    return layer("Point", [f"POINT({x!r} {y!r})" for x, y in places.tolist()])


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_a_saved_fit_moves_features_and_tells_their_uncertainty(number, tmp_path):
    source, truth, target = site(waves, 160)
    saved = str(tmp_path / "fit.json")
    control = table(source[:60], target[:60])
    fitted = run("fit", CONTROL=control, MODEL=4, DISTRIBUTION=number, TRANSFORMATION=saved)
    moved = run("apply", INPUT=points_at(source[60:]), TRANSFORMATION=saved, UNCERTAINTY=True)
    direct = fit(source[:60], target[:60], "affine", distribution=WAYS[number])
    found = np.reshape(vertices(moved["OUTPUT"]), (-1, 2))
    assert_allclose(found, direct.transformation.apply(source[60:]), rtol=0, atol=1e-8)
    sigmas = np.array([column(moved["OUTPUT"], f"fit_sig_{axis}") for axis in "xy"]).T
    assert 0.5 < np.sqrt(np.mean(((found - truth[60:]) / sigmas) ** 2)) < 1.3
    assert fitted["ACCURACY_95"] == pytest.approx(direct.accuracy_95)
    assert direct.accuracy.sentence in fitted["log"].text


def test_compare_models_compares_the_distributions():
    source, _, target = site(waves, 50)
    result = run("comparemodels", CONTROL=table(source, target), DISTRIBUTIONS="TEMPORARY_OUTPUT")
    rows = result["DISTRIBUTIONS"]
    assert column(rows, "method") == WAYS
    assert column(rows, "number") == [0, 1, 2, 3, 4]
    assert column(rows, "best") == [way == "collocation" for way in WAYS]
    assert column(rows, "folds") == [False] * 5
    assert result["RECOMMENDED_DISTRIBUTION"] == 3
    spline = fit(source, target, column(rows, "model")[2], distribution="tps")
    ordered = np.sort(spline.loo_distances)
    found = [column(rows, name)[2] for name in ("loo_median", "loo_rmse95", "acc_95")]
    wanted = [np.median(ordered), np.sqrt(np.mean(ordered[:48] ** 2)), spline.accuracy_95]
    assert found == pytest.approx(wanted)
    assert "Recommended distribution: Least-squares collocation" in result["log"].text


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("control.csv", "id,source_x,source_y,target_x,target_y\n1,0,0,5,5\n"),
        ("scan.points", "#CRS: \nmapX,mapY,sourceX,sourceY,enable\n5,5,0,0,1\n"),
        ("links.json", '{"type": "FeatureCollection", "features": []}'),
    ],
)
def test_control_given_as_the_transformation_is_told_what_to_do(name, text, tmp_path):
    (tmp_path / name).write_text(text)
    features = points_at(np.zeros((1, 2)))
    message = refusal("apply", INPUT=features, TRANSFORMATION=str(tmp_path / name))
    assert "fit them first, with Fit a transformation" in message
