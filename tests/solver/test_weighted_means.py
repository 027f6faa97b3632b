"""Pooled sigmas, and observations that lie far from their namesakes."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.solver.survey.weighted_mean import weighted_means


def means_of(ids, points, weights=None):
    weights = np.ones(len(ids)) if weights is None else np.array(weights, float)
    return weighted_means(list(ids), np.array(points, float), weights)


def job(seed, count=6, shots=2, sigma=0.01, decimals=3):
    random = np.random.default_rng(seed)
    true = np.repeat(random.uniform(0, 300, (count, 3)), shots, axis=0)
    ids = [f"P{row // shots}" for row in range(len(true))]
    return ids, (true + random.normal(0, sigma, true.shape)).round(decimals)


def test_the_pooled_variance_by_hand():
    points = [[0, 0, 1], [0, 0.04, 1.06], [50, 0, 2], [50.04, 0, 2], [9, 90, np.nan]]
    means, notices = means_of("aabbc", points, [1, 1, 3, 1, 2])
    plan = (2 * 0.02**2 + 3 * 0.01**2 + 0.03**2) / 4
    height = 2 * 0.03**2 / 2
    wanted = np.sqrt([[plan, plan, height]] / np.array([[2], [4], [2]]))
    wanted[2, 2] = np.nan
    assert_allclose([mean.pooled_sigma for mean in means], wanted)
    assert means[0].sigma[0] == 0
    assert notices == []


def test_shots_that_agree_to_the_last_digit_have_a_sigma():
    means, _ = means_of("aabb", [[1.234, 2.345, 3.456]] * 2 + [[7.001, 8.002, 9.003]] * 2)
    assert_allclose(means[0].pooled_sigma, 0.0005 / 2**0.5)


def test_without_repeats_there_are_no_sigmas():
    means, (notice,) = means_of("ab", [[1, 2, 3], [4, 5, 6]])
    assert np.isnan(means[0].pooled_sigma).all()
    assert not notice.warning


@pytest.mark.parametrize(("sigma", "decimals"), [(0.01, 3), (0.002, 2)])
def test_clean_jobs_are_quiet_and_their_sigmas_true(sigma, decimals):
    found = [means_of(*job(seed, sigma=sigma, decimals=decimals)) for seed in range(150)]
    sigmas = np.array([[mean.pooled_sigma for mean in means] for means, _ in found])
    assert (sigmas > 0).all()
    assert sum(bool(notices) for _, notices in found) <= 6
    if decimals == 3:
        assert np.sqrt(np.mean(sigmas**2)) == pytest.approx(sigma / 2**0.5, rel=0.05)


@pytest.mark.parametrize("axis", [0, 2])
@pytest.mark.parametrize("wrong", [[3], [3, 8]])
@pytest.mark.parametrize("shots", [2, 3])
def test_far_shots_are_named_and_stay_out_of_the_pool(shots, wrong, axis):
    for seed in range(10):
        ids, points = job(seed, shots=shots)
        points[wrong, axis] += 0.5
        means, notices = means_of(ids, points)
        assert [notice.points[0] for notice in notices] == [ids[row] for row in wrong]
        assert ("row 4 " in notices[0].text) == (shots == 3)
        assert ("in height" in notices[0].text) == (axis == 2)
        assert means[0].pooled_sigma.max() < 0.02


def test_two_marks_with_one_id_among_single_shots():
    _, (notice,) = means_of("abca", [[0, 0, 0], [100, 0, 0], [0, 100, 0], [30, 40, 0]])
    assert "point a are 50.0 apart" in notice.text
