"""Quantiles, and the adjustment itself, against scipy."""

import numpy as np
import pytest
from scipy import interpolate, optimize, spatial, stats

from controlfit.solver import fit
from controlfit.solver.adjustment import distributions as ours
from controlfit.solver.transform.hull import Hull
from support.truth import control

DOFS = [1, 2, 3, 7, 30, 999, 200_000]


@pytest.mark.parametrize("dof", DOFS)
@pytest.mark.parametrize("tail", [0.975, 0.5, 0.05, 1e-4, 1e-9])
def test_quantiles(dof, tail):
    assert stats.chi2.sf(ours.chi_square_critical(tail, dof), dof) == pytest.approx(tail, 1e-6)
    assert ours.chi_square_tail(stats.chi2.isf(tail, dof), dof) == pytest.approx(tail, 1e-6)
    t = stats.t.isf(tail / 2, dof)
    assert ours.t_tail(t, dof) == pytest.approx(2 * stats.t.sf(t, dof), 1e-6)
    for top in (1, 2, 3, 8):
        f = ours.f_critical(tail, top, dof)
        assert stats.f.sf(f, top, dof) == pytest.approx(tail, 1e-6)


@pytest.mark.parametrize("dof", [2, 6, 50, 2000])
def test_noncentrality(dof):
    shift = ours.noncentrality(0.005, 0.8, 2, dof)
    assert stats.ncf.sf(stats.f.isf(0.005, 2, dof), 2, dof, shift) == pytest.approx(0.8, 1e-4)


def projective(p, points):
    lifted = np.column_stack([points, np.ones(len(points))]) @ np.append(p, 1).reshape(3, 3).T
    return lifted[:, :2] / lifted[:, 2:]


def minimum(residuals, start):
    found = optimize.least_squares(residuals, start, x_scale="jac", xtol=1e-15, ftol=1e-15)
    return 2 * found.cost


START = [1.0, -0.4, 5000, 0.5, 0.8, 7000, 1e-4, 1e-4]


def test_projective_minimises_real_residuals():
    source, target = control("projective", noise=8)
    least = minimum(lambda p: (projective(p, source) - target).ravel(), START)
    result = fit(source, target, "projective")
    assert result.sigma0**2 * result.dof == pytest.approx(least, 1e-8)


def test_errors_in_both_is_rigorous():
    source, target = control("projective", noise=4, count=9)
    first, second = np.random.default_rng(3).uniform(1, 5, (2, *source.shape))

    def corrections(unknowns):
        true = unknowns[8:].reshape(-1, 2)
        return np.append(
            (true - source) / first, (projective(unknowns[:8], true) - target) / second
        )

    least = minimum(corrections, np.append(START, source))
    result = fit(source, target, "projective", source_sigma=first, target_sigma=second)
    assert result.sigma0**2 * result.dof == pytest.approx(least, 1e-7)
    assert result.variance_test.upper == pytest.approx(stats.chi2.isf(0.025, 10))


def test_a_points_p_value_is_the_f_test_of_leaving_it_out():
    source, target = control("affine", count=9)
    design = np.column_stack([source, np.ones(9)])
    whole, rest = (np.linalg.lstsq(design[k:], target[k:], rcond=None)[1].sum() for k in (0, 1))
    wanted = stats.f.sf((whole - rest) / 2 / (rest / 10), 2, 10)
    assert fit(source, target, "affine").p_values[0] == pytest.approx(wanted, 1e-6)


def test_a_fit_in_many_blocks_is_the_fit_in_one():
    source, target = control("affine", count=20_001)
    weights = np.random.default_rng(1).uniform(0.5, 2, len(source))
    design = np.column_stack([source - 500, np.ones(len(source))])
    cofactors = np.linalg.inv(design.T * weights @ design)
    residuals = design @ (cofactors @ (design.T * weights @ target)) - target
    variance = (weights @ residuals**2).sum() / (2 * len(source) - 6)
    spread = np.einsum("ni,ij,nj->n", design, cofactors, design)
    result = fit(source, target, "affine", weights=weights)
    assert np.abs(result.residuals - residuals).max() < 1e-8
    assert np.abs(result.redundancy - (1 - weights * spread)).max() < 1e-12
    assert np.abs(result.point_covariance(source)[:, 1, 1] / (variance * spread) - 1).max() < 1e-8


def test_thin_plate_spline():
    source, target = control("affine", noise=1)
    probes = np.random.default_rng(1).uniform(0, 1000, (20, 2))
    wanted = interpolate.RBFInterpolator(source, target, kernel="thin_plate_spline")(probes)
    found = fit(source, target, "affine", distribution="tps").transformation.apply(probes)
    assert np.abs(found - wanted).max() < 1e-6


@pytest.mark.parametrize("seed", range(5))
def test_hull(seed):
    points, probes = np.random.default_rng(seed).normal(0, 1, (2, 60, 2))
    wanted = spatial.Delaunay(points).find_simplex(probes * 2) < 0
    assert (Hull.around(points).outside(probes * 2) == wanted).all()
