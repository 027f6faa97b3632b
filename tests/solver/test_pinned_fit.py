"""Every figure of a fit, against a second adjustment. Release 1.0 gave the same values."""

import json
import re
from functools import cache

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from scipy import interpolate, stats

from controlfit.solver import ControlSet, FitOptions, compare_models, fit, load
from support.pinned import (
    Adjustment,
    agrees,
    height_job,
    inverse_distance,
    near,
    norms,
    rms,
    weighted_job,
)
from support.truth import MODELS, PLANE_MODELS, codes, control, notice

PROBES = np.array([[-300.0, 150, 40], [520, 480, 500], [1250, 1100, 900]])
SQUARE = np.array([[0.0, 0], [200, 0], [200, 200], [0, 200]])
US_FOOT = 1200 / 3937


@cache
def job(model):
    source, target, weights, plain = weighted_job(model, 20 if model == "polynomial3" else 14)
    return fit(source, target, model, weights=weights), plain


def saved(result, folder):
    result.save(folder / "fit.json")
    return json.loads((folder / "fit.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("model", MODELS)
def test_the_fit_as_a_whole(model):
    result, plain = job(model)
    assert result.dof == plain.dof
    assert result.sigma0 == near(plain.sigma0)
    assert result.rmse == near(rms(plain.distances))
    for axis in range(plain.axes):
        assert result.rmse_along(axis) == near(rms(plain.residuals[:, axis]))
    assert result.height_rmse == (near(rms(plain.residuals[:, 2])) if plain.axes == 3 else None)
    assert result.worst == plain.distances.argmax()
    assert result.max_residual == near(plain.distances.max())
    assert result.loo_rmse == near(rms(plain.loo_distances), 1e-4)
    assert result.mean_accuracy == near(plain.sigma0 / np.sum(1 / plain.variance[:, 0]) ** 0.5)
    assert result.point_level == near(plain.level())
    assert result.variance_test is result.check_rmse is result.within_tolerance is None


@pytest.mark.parametrize("model", MODELS)
def test_each_point(model):
    result, plain = job(model)
    assert_allclose(result.residuals, plain.residuals, atol=1e-7)
    assert_allclose(result.fitted[:, : plain.axes], plain.image(plain.source), atol=1e-7, rtol=0)
    assert_allclose(result.distances, plain.distances, atol=1e-7)
    east, north = plain.residuals.T[:2]
    assert_allclose(result.azimuths, (90 - np.degrees(np.arctan2(north, east))) % 360, atol=1e-2)
    assert_allclose(result.redundancy, plain.redundancy, 1e-6)
    assert_allclose(result.loo_distances, plain.loo_distances, 1e-4)
    assert_allclose(result.p_values, plain.p_values, 1e-4)
    assert_allclose(result.standard_errors, plain.standard_errors, 1e-6)
    assert_allclose(result.position_errors, plain.standard_errors * plain.axes**0.5, 1e-6)
    assert_allclose(result.detectable_blunders, plain.detectable(), 1e-3)
    assert result.outliers.tolist() == (plain.p_values < plain.level()).tolist()


def assert_parameters(found, wanted, alpha=0.05):
    for name, (value, sigma, t, p_value) in wanted.items():
        assert found[name].value == pytest.approx(value, abs=1e-4 * sigma), name
        assert (found[name].sigma, found[name].t) == near((sigma, t), 1e-4), name
        assert found[name].p_value == near(p_value, 1e-3), name
        assert found[name].significant is bool(p_value < alpha), name


@pytest.mark.parametrize("model", MODELS)
def test_parameters(model):
    result, plain = job(model)
    assert_parameters(result.parameters, plain.parameters())
    p = {name: figures[0] for name, figures in plain.parameters().items()}
    fixed = {name: each.value for name, each in result.parameters.items() if name not in p}
    if model.startswith("polynomial"):
        assert fixed == near(dict(zip(["x0", "y0"], plain.centre)))
    else:
        assert fixed == ({"scale": 1} if model in ("translation", "rigid") else {})
    scale = p.get("scale", fixed.get("scale"))
    if model == "orthogonal":
        scale = (p["scale_x"] * p["scale_y"]) ** 0.5
    if model == "affine":
        scale = (p["a"] * p["e"] - p["b"] * p["d"]) ** 0.5
    assert result.scale == near(scale, 1e-9)
    assert result.rotation == near(0 if model == "translation" else p.get("rotation"), 1e-8)
    assert result.true_scale is None


@pytest.mark.parametrize("confidence", [80, 95, 99.9])
def test_a_parameter_near_its_expected_value_is_significant_by_the_confidence(confidence):
    source, target = control("translation", 3, 12)
    target = target + (source - 500) * 6e-5
    wanted = Adjustment("affine", source, target).parameters()
    assert any(0.001 < figures[3] < 0.05 for figures in wanted.values())
    assert any(0.05 < figures[3] < 0.2 for figures in wanted.values())
    found = fit(source, target, "affine", confidence=confidence).parameters
    assert_parameters(found, wanted, 1 - confidence / 100)


def test_a_scale_is_tested_against_the_ratio_of_the_units():
    source, target = control("rigid", 1, 10)
    source = source * 1.00002 / US_FOOT
    result = fit(source, target, source_crs="EPSG:3424", target_crs="EPSG:32111")
    wanted = Adjustment("similarity", source, target).parameters(US_FOOT)
    assert_parameters(result.parameters, wanted)
    assert result.parameters["scale"].expected == near(US_FOOT, 1e-12)
    assert result.true_scale == near(wanted["scale"][0] / US_FOOT, 1e-10)
    assert result.unit == "m"


@pytest.mark.parametrize(("model", "held_as"), [("translation",) * 2, ("similarity", "rigid")])
def test_a_fixed_scale_is_applied_after_the_units(model, held_as):
    source, target = control(held_as, 1, 10)
    source = source / 0.9999 / US_FOOT
    crs = {"source_crs": "EPSG:3424", "target_crs": "EPSG:32111"}
    result = fit(source, target, model, fixed_scale=0.9999, **crs)
    plain = Adjustment(held_as, source, target, scale=0.9999 * US_FOOT)
    assert_allclose(result.residuals, plain.residuals, atol=1e-7)
    assert (result.dof, result.true_scale) == (plain.dof, near(0.9999, 1e-12))


@pytest.mark.parametrize("model", ["affine", "polynomial2"])
def test_the_parameters_of_a_mirrored_source_are_those_after_the_mirror(model):
    result, plain = job(model)
    weights = 1 / plain.variance[:, 0]
    mirrored = fit(plain.source * [1, -1], plain.target, model, weights=weights, mirror=True)
    assert_parameters(mirrored.parameters, plain.parameters())
    assert mirrored.value_of("y0") == near(plain.centre[1] if "y0" in result.parameters else None)


def test_the_non_orthogonality_of_a_fit_that_mirrors():
    # The x axis stays, and the y axis goes to 80 degrees clockwise from it.
    source, turn = control("affine", count=6)[0], np.radians(80)
    result = fit(source, source @ [[1, 0], [np.cos(turn), -np.sin(turn)]], "affine")
    assert result.value_of("non_orthogonality") == near(-10)


def test_a_large_blunder_in_a_non_linear_fit_is_tested_by_a_real_refit():
    source, target = control("projective", 1, 9, noise=5)
    target[2] += 90
    plain, result = Adjustment("projective", source, target), fit(source, target, "projective")
    assert result.p_values == near(plain.p_values, 1e-5)
    assert result.loo_distances == near(plain.loo_distances, 1e-5)


@pytest.mark.parametrize("crs", ["EPSG:26918", "EPSG:4269"])
def test_the_published_operation(crs, tmp_path):
    source = control("rigid", 1, 9)[0] + 200_000
    degrees = pyproj.Transformer.from_crs("EPSG:32111", "EPSG:4269", always_xy=True)
    misses = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.8])
    moved = pyproj.Geod(ellps="GRS80").fwd(*degrees.transform(*source.T), np.arange(9) * 99, misses)
    onward = pyproj.Transformer.from_crs("EPSG:4269", crs, always_xy=True)
    target = np.transpose(onward.transform(*moved[:2]))
    result = fit(source, target, source_crs="EPSG:32111", target_crs=crs)
    record = saved(result, tmp_path)["record"]
    assert record["statistics"]["published_rmse"] == near(rms(misses), 1e-3)
    result.write_report(tmp_path / "report.html")
    text = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "by a median 0.500 m" in text
    plain = Adjustment(
        "similarity", source, np.transpose(degrees.transform(*moved[:2], direction="INVERSE"))
    )
    ours = float(text.partition("leaving each point out, by ")[2].split()[0])
    assert ours == near(np.median(plain.loo_distances), 2e-3)


def test_a_mirror_negates_y_before_the_equations():
    _, plain = job("orthogonal")
    weights = 1 / plain.variance[:, 0]
    result = fit(plain.source * [1, -1], plain.target, "orthogonal", weights=weights, mirror=True)
    assert_parameters(result.parameters, plain.parameters())
    probes = PROBES[:, :2]
    assert_allclose(result.point_covariance(probes * [1, -1]), plain.covariance(probes), 1e-5)


@pytest.mark.parametrize("model", MODELS)
def test_other_points(model):
    result, plain = job(model)
    probes = PROBES[:, : plain.axes]
    assert_allclose(result.transformation.apply(probes), plain.image(probes), rtol=0, atol=1e-6)
    assert_allclose(result.transformation.inverse().apply(plain.image(probes)), probes, atol=1e-6)
    assert_allclose(result.point_covariance(probes), plain.covariance(probes), 1e-5, 1e-12)


@pytest.mark.parametrize("model", ["rigid", "projective", "similarity3d"])
def test_the_saved_record(model, tmp_path):
    result, plain = job(model)
    record = saved(result, tmp_path)
    points, statistics = record["record"]["points"], record["record"]["statistics"]
    major, minor, azimuth = plain.ellipses(plain.source)
    assert points["ell_major"] == near(major, 1e-5)
    assert points["ell_minor"] == near(minor, 1e-5)
    assert points["ell_azim"] == pytest.approx(azimuth, abs=1e-2)
    for axis, name in enumerate("xyz"[: plain.axes]):
        assert statistics[f"rmse_{name}"] == near(rms(plain.residuals[:, axis]))
    assert statistics["mean_accuracy"] == near(result.mean_accuracy)
    for name, figures in plain.parameters().items():
        entry = record["parameters"][name]
        assert [entry[key] for key in ("value", "sigma", "t", "p_value")] == near(figures, 1e-3)
        assert statistics.get(name, figures[0]) == near(figures[0])
    probes = PROBES[:, : plain.axes]
    assert_allclose(
        load(tmp_path / "fit.json").transformation.apply(probes), plain.image(probes), 0, 1e-6
    )


@pytest.mark.parametrize(("sigma", "passed"), [(0.008, False), (0.02, True), (0.06, False)])
@pytest.mark.parametrize("confidence", [90, 99])
def test_the_chi_square_test(sigma, passed, confidence):
    source, target, weights, _ = weighted_job("affine")
    sigmas = sigma * np.random.default_rng(0).uniform(0.7, 1.4, target.shape)
    plain = Adjustment("affine", source, target, sigmas**2 / weights[:, None])
    options = {"weights": weights, "target_sigma": sigmas, "confidence": confidence}
    result = fit(source, target, "affine", **options)
    test, (lower, upper) = result.variance_test, stats.chi2.interval(confidence / 100, plain.dof)
    assert (test.statistic, test.lower, test.upper) == near((plain.omega, lower, upper))
    tail = min(stats.chi2.cdf(plain.omega, plain.dof), stats.chi2.sf(plain.omega, plain.dof))
    assert test.p_value == near(2 * tail, 1e-4)
    assert bool(test.passed) is bool(lower < plain.omega < upper) is passed
    assert result.sigma0 == near(plain.sigma0)
    assert_allclose(result.standard_errors, plain.standard_errors, 1e-6)
    assert_allclose(result.redundancy, plain.redundancy, 1e-6)
    assert_allclose(result.p_values, plain.p_values, 1e-5)
    assert result.point_level == near(plain.level(confidence / 100))


@pytest.mark.parametrize("model", ["similarity", "affine"])
def test_errors_on_both_sides(model):
    source, target = control(model, 4, 9, noise=0.5)
    first, second = np.random.default_rng(3).uniform(0.1, 0.6, (2, *source.shape))
    weights = np.linspace(0.5, 2, 9)
    plain = Adjustment(
        model, source, target, second**2 / weights[:, None], first**2 / weights[:, None]
    )
    result = fit(source, target, model, source_sigma=first, target_sigma=second, weights=weights)
    assert result.sigma0 == near(plain.sigma0)
    assert_allclose(result.residuals, plain.residuals, atol=1e-6)
    assert_parameters(result.parameters, plain.parameters())


@pytest.mark.parametrize("outliers", ["reject", "robust"])
def test_a_rejected_point_is_tested_as_if_it_were_in(outliers):
    source, target, weights, _ = weighted_job("affine", 10)
    source[0], target[0] = 1500, job("affine")[1].image(np.array([[1500.0, 1500]]))[0] + 0.4
    whole = Adjustment("affine", source, target, 1 / weights[:, None])
    rest = whole.refits[0]
    result = fit(source, target, "affine", weights=weights, outliers=outliers)
    assert result.rejected.tolist() == result.outliers.tolist() == [True] + [False] * 9
    assert whole.redundancy[0] < 0.4  # so its leverage matters
    assert result.p_values == near([whole.p_values[0], *rest.p_values], 1e-5)
    assert result.loo_distances == near([whole.loo_distances[0], *rest.loo_distances])
    assert (result.dof, result.worst) == (rest.dof, 1 + rest.distances.argmax())
    assert (result.rmse, result.loo_rmse) == near((rms(rest.distances), rms(rest.loo_distances)))
    assert result.rmse_along(1) == near(rms(rest.residuals[:, 1]))


@pytest.mark.parametrize("margin", [0.95, 1.05])
@pytest.mark.parametrize("outliers", ["flag", "reject"])
def test_a_point_fails_just_below_the_level(margin, outliers):
    source, target = control("similarity", 2, 12)
    target[4, 0] += 0.1
    chance = Adjustment("similarity", source, target).p_values[4]
    confidence = 100 * (1 - chance / margin) ** 12
    result = fit(source, target, confidence=confidence, outliers=outliers)
    assert np.flatnonzero(result.outliers).tolist() == ([4] if margin < 1 else [])
    assert result.rejected[4] == (margin < 1 and outliers == "reject")


def test_check_points_are_measured_and_judged_but_not_fitted():
    source, target = control("similarity", 1, 14)
    target[13] += 5
    plain = Adjustment("similarity", source[:10], target[:10])
    misses = norms(plain.image(source) - target)
    given = {"roles": ["control"] * 11 + ["check", "check", "off"], "weights": np.arange(14) != 10}
    for tolerance in (np.median(misses[:13]) * 1.001, *misses[:13].max() * np.array([0.99, 1.01])):
        result = fit(source, target, tolerance=tolerance, **given)
        assert result.in_tolerance[:13].tolist() == (misses[:13] <= tolerance).tolist()
        assert result.within_tolerance is bool(misses[:13].max() <= tolerance)
    assert np.flatnonzero(result.checks).tolist() == [10, 11, 12]
    assert (result.rmse, result.check_rmse) == near((rms(misses[:10]), rms(misses[10:13])))
    assert result.distances == near(misses)
    assert result.loo_distances[10:] == near(misses[10:])
    assert result.max_residual == near(misses[:10].max())
    assert np.isnan([result.p_values[10:], result.redundancy[10:]]).all()


def test_a_check_point_alone_can_fail_the_tolerance():
    source, target = control("similarity", 1, 9)
    target[8] += 0.1
    result = fit(source, target, roles=["control"] * 8 + ["check"], tolerance=0.09)
    assert result.in_tolerance.tolist() == [1] * 8 + [0]
    assert result.within_tolerance is False


def test_an_exact_fit_has_no_statistics():
    result = fit(SQUARE[:2], SQUARE[:2] * 2 + 7, target_sigma=0.01, tolerance=0.1)
    assert (result.dof, result.scale) == (0, near(2))
    for name in ("rmse", "sigma0", "max_residual", "loo_rmse", "mean_accuracy", "variance_test"):
        assert getattr(result, name) is None
    assert result.within_tolerance is result.parameters["scale"].significant is None
    assert result.redundancy.tolist() == [0, 0]
    assert np.isnan(result.point_covariance(SQUARE)).all()


@pytest.mark.parametrize("height", ["shift", "plane"])
@pytest.mark.parametrize("factor", [1, US_FOOT])
def test_heights(height, factor):
    source, target = height_job()
    source /= factor
    weights, rises = np.linspace(0.5, 2, 12), target[:, 2:] - factor * source[:, 2:]
    plain = Adjustment(f"height_{height}", source[:, :2], rises, 1 / weights[:, None])
    crs = {} if factor == 1 else {"source_crs": "EPSG:3424", "target_crs": "EPSG:32111"}
    result = fit(source, target, weights=weights, height=height, **crs)
    assert_allclose(result.height_residuals, plain.residuals[:, 0], atol=1e-8)
    assert result.height_rmse == near(rms(plain.distances))
    assert_parameters(result.height_parameters, plain.parameters())
    moved = result.transformation.apply(PROBES)
    assert moved[:, 2] == near(factor * PROBES[:, 2] + plain.image(PROBES)[:, 0], 1e-9)
    assert_allclose(result.transformation.inverse().apply(moved), PROBES, atol=1e-7)


def test_heights_take_the_sigmas_of_both_sides():
    source, target = height_job()
    source /= US_FOOT
    first, second = np.random.default_rng(1).uniform(0.02, 0.1, (2, 12, 3))
    variance = (US_FOOT * first[:, 2:]) ** 2 + second[:, 2:] ** 2
    rises = target[:, 2:] - US_FOOT * source[:, 2:]
    plain = Adjustment("height_plane", source[:, :2], rises, variance)
    crs = {"source_crs": "EPSG:3424", "target_crs": "EPSG:32111"}
    result = fit(source, target, source_sigma=first, target_sigma=second, height="plane", **crs)
    assert_parameters(result.height_parameters, plain.parameters())


def spline(nodes, values, points):
    return interpolate.RBFInterpolator(nodes, values, kernel="thin_plate_spline")(points)


@pytest.mark.parametrize("model", ["similarity", "projective"])
@pytest.mark.parametrize(("name", "surface"), [("idw", inverse_distance), ("tps", spline)])
def test_distributed_residuals(model, name, surface):
    _, plain = job(model)

    def bent(adjustment, points):
        return adjustment.image(points) - surface(adjustment.source, adjustment.residuals, points)

    probes = PROBES[:, :2]
    source, target = np.vstack([plain.source, probes]), np.vstack([plain.target, probes + 5000])
    weights = np.append(1 / plain.variance[:, 0], [0, 0, 0])
    result = fit(source, target, model, weights=weights, distribution=name)
    assert_allclose(result.transformation.apply(probes), bent(plain, probes), rtol=0, atol=1e-6)
    assert_allclose(result.transformation.apply(plain.source), plain.target, rtol=0, atol=1e-7)
    assert_allclose(result.transformation.inverse().apply(bent(plain, probes)), probes, atol=1e-6)
    images = [bent(refit, plain.source[[row]])[0] for row, refit in enumerate(plain.refits)]
    assert result.loo_distances == near(norms([*images, *bent(plain, probes)] - target), 1e-4)
    assert result.rmse == near(rms(plain.distances))


# The truth, seed, count and noise, and what is recommended. In the last four, one clause decides:
# the shared level, the leave-one-out RMSE, and whether that is less than half.
COMPARED = [
    ("orthogonal", 2, 9, 0.02, "orthogonal"),
    ("similarity", 5, 9, 0.02, "similarity"),
    ("polynomial2", 0, 9, 1, "rigid"),
    ("polynomial2", 2, 9, 1, "projective"),
    ("polynomial2", 2, 13, 0.02, "polynomial2"),
]
SIMPLER = dict(zip(PLANE_MODELS[1:], [*PLANE_MODELS[:5], "affine", "polynomial2"]))


def f_test(simple, rich):
    extra = simple.dof - rich.dof
    f_value = (simple.omega - rich.omega) / extra / rich.sigma0**2
    return f_value, stats.f.sf(f_value, extra, rich.dof)


def simpler_than(model):
    return [SIMPLER[model], *simpler_than(SIMPLER[model])] if model in SIMPLER else []


def is_beaten(simple, adjustments):
    richer = [each for each in adjustments if simple.model in simpler_than(each.model)]
    return any(
        f_test(simple, rich)[1] < 0.05 / len(richer)
        and rms(rich.loo_distances) < rms(simple.loo_distances)
        for rich in richer
    )


@pytest.mark.parametrize(("truth", "seed", "count", "noise", "recommended"), COMPARED)
def test_the_comparison_of_models(truth, seed, count, noise, recommended):
    source, target = control(truth, seed, count, noise)
    models = PLANE_MODELS[: None if count > 10 else -1]
    comparison = compare_models(ControlSet.of(source, target), FitOptions())
    plain = {model: Adjustment(model, source, target) for model in models}
    best, *rivals = [each for each in plain.values() if not is_beaten(each, plain.values())]
    for rival in rivals:
        nested = best.model in simpler_than(rival.model)
        if not nested and rms(rival.loo_distances) < rms(best.loo_distances) / 2:
            best = rival
    assert comparison.recommended.model.name == best.model == recommended
    assert [each.model.name for each in comparison.candidates] == models
    for each in comparison.candidates[1:]:
        rich, simple = plain[each.model.name], plain[SIMPLER[each.model.name]]
        assert each.against.name == simple.model
        assert (each.f_value, each.p_value) == near(f_test(simple, rich), 1e-3)


def figures_in(result, code):
    return re.findall(r"\d+\.?\d*", notice(result, code))


def test_figures_in_warnings():
    source = np.array([[0, 0], [400, 10], [800, -10], [1000, 0], [200, -4.0]])
    extents = np.linalg.svd(source - source.mean(axis=0))[1]
    result = fit(source, source * 1.2 + 9, "affine")
    assert agrees(figures_in(result, "nearly_collinear")[0], 100 * extents[1] / extents[0])

    for side, warned in ((11_200, False), (11_400, True)):  # the corners lie 7.92 and 8.06 km out
        feet = SQUARE / 200 * side / US_FOOT + 400_000
        result = fit(feet - 900, feet, target_crs="EPSG:3424")
        assert ("wide_area" in codes(result)) is warned
    assert figures_in(result, "wide_area")[0] == "8.1"

    result = fit([*SQUARE, [0, 0]], [*(SQUARE + 5), [5.3, 5.4]])
    assert figures_in(result, "two_targets") == ["1", "5", "0.500"]

    result = fit(SQUARE, SQUARE * 0.3048 + 9, "rigid")
    assert figures_in(result, "units")[:2] == ["1", "0.3048"]
