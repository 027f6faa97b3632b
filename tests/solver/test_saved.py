"""Saved transformations: those of each released format open, and damaged ones do not."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from controlfit.solver import ControlFitError, fit, load
from support.cases import FIXTURES
from support.truth import MODELS, control, true_map

VERSION_1 = FIXTURES / "version1"
VERSION_2 = FIXTURES / "version2"
PROBES = np.array([[10.0, 20, 30], [900, 450, 5]])


@pytest.mark.parametrize("model", MODELS)
def test_version_1_of_each_model(model):
    saved = load(VERSION_1 / f"{model}.json")
    wanted = true_map(model, PROBES)
    assert_allclose(saved.transformation.apply(PROBES)[:, : wanted.shape[1]], wanted, 0, 1e-6)
    assert saved.point_covariance(PROBES).shape[0] == 2
    assert saved.record["points"]["id"][0] == "1"


@pytest.mark.parametrize("name", ["degrees_idw_heights", "mirrored_tps"])
def test_version_1_with_spreading_lands_its_own_control(name):
    saved = load(VERSION_1 / f"{name}.json")
    source, target = control_of(saved)
    assert_allclose(saved.transformation.apply(source), target, rtol=0, atol=1e-9)


def test_version_1_of_ground_to_grid():
    transformation = load(VERSION_1 / "ground_to_grid.json").transformation
    assert_allclose(transformation.apply([1100, 2000]), [1099.99, 2000])
    assert transformation.reaches.crs.code == "EPSG:32111"


def control_of(saved):
    points = saved.record["points"]
    return (np.array([points[f"{s}_{a}"] for a in "xyz"], float).T for s in ("source", "target"))


def test_version_1_with_a_distribution_tells_its_noise():
    saved = load(VERSION_1 / "mirrored_tps.json")
    source, _ = control_of(saved)
    variances = np.einsum("nii->n", saved.point_covariance(source)) / 2
    assert variances.mean() > 0.5 * saved.sigma0**2  # the spline copies each point's noise


@pytest.mark.parametrize("name", ["triangles", "depths"])
def test_version_2_lands_its_own_control(name):
    saved = load(VERSION_2 / f"{name}.json")
    source, target = control_of(saved)
    assert_allclose(saved.transformation.apply(source), target, rtol=0, atol=1e-9)
    assert_allclose(saved.transformation.inverse().apply(target), source, rtol=0, atol=1e-6)


def test_version_2_of_collocation_is_the_sum_that_the_manual_gives():
    path = VERSION_2 / "collocation.json"
    entry = json.loads(path.read_text(encoding="utf-8"))["transformation"]["mapping"]["spread"]
    nodes, weights = np.array(entry["nodes"]), np.array(entry["coefficients"])
    points = nodes + 0.02
    distances = np.hypot(*(points[:, None] - nodes).T).T
    t = distances / entry["reach"]
    covariances = entry["variance"] * np.exp(-t) * [1, 1 + t, 1 + t + t * t / 3][entry["order"] - 1]
    for *centre, radius, variance in entry["patches"]:
        here, there = (
            np.maximum(1 - (np.hypot(*(each - centre).T) / radius) ** 4, 0) ** 2
            for each in (points, nodes)
        )
        covariances += variance * np.outer(here, there) * np.exp(-distances / (2 * radius))
    saved = load(path)
    source, target = (each[:, :2] for each in control_of(saved))
    assert entry["patches"]
    assert_allclose(saved.transformation.mapping.distribution.at(points), covariances @ weights)
    assert_allclose(saved.transformation.apply(source), target, rtol=0, atol=0.03)


@pytest.mark.parametrize("model", ["affine", "similarity3d"])
@pytest.mark.parametrize(
    ("way", "version"), [("none", 1), ("idw", 1), ("tps", 1), ("collocation", 2), ("triangles", 2)]
)
def test_a_file_has_the_oldest_version_that_holds_it_whole(model, way, version, tmp_path):
    source, target = control(model)
    result = fit(source, target, model, weights=np.arange(1, 26), distribution=way)
    result.save(tmp_path / "fit.json")
    saved = load(tmp_path / "fit.json")
    assert json.loads(saved.text())["version"] == version
    assert_array_equal(saved.transformation.apply(PROBES), result.transformation.apply(PROBES))
    assert_allclose(saved.point_covariance(PROBES), result.point_covariance(PROBES), 1e-9)


@pytest.mark.parametrize("name", ["triangles", "collocation"])
@pytest.mark.parametrize("nonsense", [None, "text", [[1]], -1, [10**6]])
def test_no_entry_of_a_distribution_can_be_spoilt_unnoticed(name, nonsense, tmp_path):
    text = (VERSION_2 / f"{name}.json").read_text(encoding="utf-8")
    for key in json.loads(text)["transformation"]["mapping"]["spread"]:
        document = json.loads(text)
        document["transformation"]["mapping"]["spread"][key] = nonsense
        (tmp_path / "spoilt.json").write_text(json.dumps(document))
        with pytest.raises(ControlFitError, match="damaged"):
            load(tmp_path / "spoilt.json")


def edited(tmp_path, change):
    document = json.loads((VERSION_1 / "affine.json").read_text(encoding="utf-8"))
    change(document)
    (tmp_path / "edited.json").write_text(json.dumps(document))
    return tmp_path / "edited.json"


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: d.update(version=3), "version 3, from a newer"),
        (lambda d: d.update(format="other"), "not a ControlFit transformation"),
        (lambda d: d.pop("transformation"), '"transformation" is missing'),
        (lambda d: d["parameters"]["a"].update(value=2), "changed after it was saved"),
        (lambda d: d["transformation"]["mapping"].update(coefficients=[1] * 6), "singular"),
        (lambda d: d["transformation"]["mapping"].update(coefficients=[1]), '"coefficients"'),
        (lambda d: d["transformation"]["mapping"].update(model="spline"), '"spline"'),
    ],
)
def test_refusals(change, message, tmp_path):
    with pytest.raises(ControlFitError, match=message):
        load(edited(tmp_path, change))


@pytest.mark.parametrize("nonsense", [None, "text", [], {"a": 1}, -1e300, float("nan")])
def test_no_entry_can_be_spoilt_unnoticed(nonsense, tmp_path):
    whole = json.loads((VERSION_1 / "affine.json").read_text(encoding="utf-8"))["transformation"]
    changes = [lambda d, k=key: d["transformation"].update({k: nonsense}) for key in whole]
    changes += [
        lambda d, k=key: d["transformation"]["mapping"].update({k: nonsense})
        for key in whole["mapping"]
    ]
    for change in changes:
        path = edited(tmp_path, change)
        if json.loads(path.read_text())["transformation"] != whole:
            with pytest.raises(ControlFitError, match="damaged"):
                load(path)


def test_cut_short_anywhere(tmp_path):
    data = (VERSION_1 / "affine.json").read_bytes()
    for size in range(0, len(data) - 2, 97):
        (tmp_path / "cut.json").write_bytes(data[:size])
        with pytest.raises(ControlFitError, match="cut short"):
            load(tmp_path / "cut.json")
