"""The stated accuracy and covariances are true, with every distribution of the residuals."""

import numpy as np
import pytest
from measure_nad27 import by_folds, read_marks
from numpy.testing import assert_allclose
from scipy import stats

from controlfit.solver import ControlSet, FitOptions, SavedTransformation, compare_models, fit, load
from support.cases import public_file
from support.distortions import NOISE, flat, misses, rough, site, waves
from support.truth import codes, notice, rate

WAYS = ["idw", "tps", "collocation", "triangles"]


def squared_errors(result, source, truth):
    errors = result.transformation.apply(source) - truth
    weighed = np.linalg.solve(result.point_covariance(source), errors[:, :, None])[:, :, 0]
    return (errors * weighed).sum(axis=1)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("field", [flat, waves, rough])
def test_the_95_percent_ellipse_holds_the_truth_and_is_not_idly_wide(field, way):
    squares = []
    for seed, count in enumerate([8, 12, 20, 30, 50] * 3):
        source, truth, target = site(field, count + 60, seed)
        result = fit(source[:count], target[:count], "affine", distribution=way)
        squares += squared_errors(result, source[count:], truth[count:]).tolist()
    inside = np.array(squares) < stats.chi2.ppf(0.95, 2)
    assert rate(f"{field.__name__}, {way}: within the ellipse", inside) >= 0.9
    assert np.median(squares) > 0.3 * stats.chi2.median(2)


def test_it_holds_among_many_marks_and_beside_a_blunder():
    source, truth, target = site(waves, 1200)
    target[0] += 1
    source[-1] = source[0] + 1
    truth[-1] = truth[0] + 1
    result = fit(source[:700], target[:700], "affine", distribution="triangles")
    squares = squared_errors(result, source[700:], truth[700:])
    assert np.mean(squares < stats.chi2.ppf(0.95, 2)) > 0.9 and 0.7 < np.median(squares) < 2.5
    assert np.trace(result.point_covariance(source[-1:])[0]) > 1


@pytest.mark.parametrize("way", ["idw", "triangles"])
def test_it_shows_distortion_whose_marks_were_rejected_also_from_a_file(way, tmp_path):
    source, _, target = site(flat, 100)
    group = np.argsort(np.hypot(*(source - [700, 300]).T))[:8]
    target[group, 0] += 0.3
    result = fit(source, target, "affine", outliers="robust", distribution=way)
    result.save(tmp_path / "fit.json")
    assert result.rejected[group].all()
    variances = load(tmp_path / "fit.json").point_covariance(source[group])[:, 0, 0]
    assert np.median(variances) ** 0.5 == pytest.approx(0.3, rel=0.1)


@pytest.mark.parametrize("way", WAYS)
def test_the_inverse_carries_the_covariance_back(way):
    source, truth, _ = site(waves, 30)
    result = fit(source, 2 * (source + truth - truth.round(1)), distribution=way)
    back = SavedTransformation(result.transformation.inverse(), result.precision)
    points = source[:5] + 40
    found = back.point_covariance(result.transformation.apply(points))
    wanted = result.point_covariance(points) / 4
    assert_allclose(found, wanted, atol=0.02 * wanted.max())


def test_from_twenty_points_it_is_read_from_the_misses_with_the_rejected():
    source, _, target = site(flat, 39)
    target[:2] += [[0.3, 0], [0, 0.5]]
    result = fit(source, target, "affine", outliers="reject")
    rest = fit(source[2:], target[2:], "affine")
    # The 38th of 39 is exceeded by a 40th with a chance of 2 in 40.
    assert result.accuracy_95 == pytest.approx(misses(rest, source, target)[0])
    assert result.accuracy.from_misses
    assert f"within {result.accuracy_95:.3f} units" in result.summary()


def test_with_few_points_it_follows_from_the_model_and_says_so():
    source, _, target = site(flat, 7)
    design = np.column_stack([np.ones(7), source])
    variance = np.linalg.lstsq(design, target, rcond=None)[1].sum() / 8
    result = fit(source, target, "affine")
    wanted = np.sqrt(variance * (1 + 3 / 7) * 2 * stats.f.ppf(0.95, 2, 8))
    assert result.accuracy_95 == pytest.approx(wanted)
    assert not result.accuracy.from_misses
    assert "judging by the model" in result.summary()
    with_sigmas = fit(source, target, "affine", target_sigma=0.1)
    assert with_sigmas.accuracy_95 == pytest.approx(0.1 * stats.chi.ppf(0.95, 2))
    assert fit(source[:3], target[:3], "affine").accuracy_95 is None


@pytest.mark.parametrize(
    ("count", "way"), [(6, "none"), (12, "none"), (25, "none"), (10, "idw"), (30, "triangles")]
)
def test_it_holds_95_percent_of_new_points(count, way):
    inside = []
    for seed in range(40):
        source, _, target = site(flat, count + 50, seed)
        result = fit(source[:count], target[:count], distribution=way, model="affine")
        inside += (misses(result, source[count:], target[count:]) < result.accuracy_95).tolist()
    assert 0.9 <= rate(f"{count} points, {way}: within ACCURACY_95", inside) <= 0.99


def test_control_that_is_listed_twice_does_not_claim_to_be_perfect():
    source, _, target = (np.tile(each, (2, 1)) for each in site(flat, 20))
    assert fit(source, target, "affine", distribution="idw").accuracy_95 > NOISE


def test_a_distribution_that_predicts_worse_is_warned_of():
    source, _, target = site(flat, 60)
    result, plain = (fit(source, target, "affine", distribution=way) for way in ("tps", "none"))
    figures = f"{result.loo_rmse:.4f} with it, and {plain.loo_rmse:.4f} without"
    assert figures in notice(result, "distribution_worse")
    assert result.verdict.grade == "caution"
    source, _, target = site(waves, 60)
    assert not codes(fit(source, target, "affine", distribution="tps"))


def test_so_are_heights():
    source, _, target = site(waves, 60)
    heights = np.random.default_rng(0).normal(50, NOISE, (60, 1))
    pairs = np.hstack([source, 0 * heights]), np.hstack([target, heights])
    result = fit(*pairs, "affine", height="shift", height_factor=1, distribution="tps")
    assert codes(result) == {"height_distribution_worse"}


@pytest.mark.parametrize(("field", "best"), [(flat, "none"), (waves, "collocation")])
def test_the_comparison_recommends_what_predicts_best(field, best):
    source, _, target = site(field, 60)
    comparison = compare_models(ControlSet.of(source, target), FitOptions(outliers="reject"))
    found = comparison.distributions
    assert [each.name for each in found.candidates] == ["none", *WAYS]
    assert found.recommended.name == best
    model = comparison.recommended.model.name
    direct = fit(source, target, model, outliers="reject", distribution="idw")
    ordered = np.sort(direct.loo_distances)
    assert found.candidates[1].median_miss == pytest.approx(np.median(ordered))
    assert found.candidates[1].trimmed_rmse == pytest.approx(np.sqrt(np.mean(ordered[:57] ** 2)))


@pytest.mark.parametrize("way", ["none", *WAYS])
def test_the_washington_marks(way):
    found, stated = by_folds(*read_marks(public_file("ngs_dc_nad27_nad83.txt")), way)
    assert 0.92 <= np.mean(found <= stated) <= 0.98
    if way == "collocation":
        assert (np.percentile(found, [50, 95]) <= [0.028, 0.19]).all()
