"""Saved transformations: those of each released format open, and damaged ones do not."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import ControlFitError, load
from support.cases import FIXTURES
from support.truth import MODELS, true_map

VERSION_1 = FIXTURES / "version1"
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
    points = saved.record["points"]
    source, target = (np.array([points[f"{s}_{a}"] for a in "xyz"]).T for s in ("source", "target"))
    assert_allclose(saved.transformation.apply(source), target, rtol=0, atol=1e-9)


def test_version_1_of_ground_to_grid():
    transformation = load(VERSION_1 / "ground_to_grid.json").transformation
    assert_allclose(transformation.apply([1100, 2000]), [1099.99, 2000])
    assert transformation.reaches.crs.code == "EPSG:32111"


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
