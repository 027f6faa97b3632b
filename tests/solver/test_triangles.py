"""Residuals distributed in triangles."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import ConvexHull, Delaunay

from controlfit.solver import GeometryError, fit
from controlfit.solver.distribution.triangles.delaunay import delaunay
from support.distortions import site, waves
from support.truth import MODELS, codes, control, notice

GRID = np.mgrid[0:1001:100, 0:701:100].reshape(2, -1).T.astype(float)
TURN = np.array([[0.8, 0.6], [-0.6, 0.8]])
RING = 500 + 400 * np.column_stack([np.cos(np.arange(40) / 6.4), np.sin(np.arange(40) / 6.4)])
SHAPES = {
    "scattered": np.random.default_rng(1).uniform(0, 1000, (400, 2)),
    "grid": GRID,
    "turned grid": GRID @ TURN + [4e5, 5e6],
    "rounded grid": (GRID @ TURN * 1.0123457).round(3),
    "hub": np.vstack([RING, [500, 500]]),
    "corridor": np.random.default_rng(2).uniform(0, 1, (60, 2)) * [5000, 60],
    "one triangle": np.array([[0.0, 0], [900, 100], [300, 800]]),
}


def shifted(source, model="affine", **options):
    target = source + np.random.default_rng(0).normal(0, 0.01, source.shape) + 100
    return fit(source, target, model, distribution="triangles", **options), target


def probes(source, beyond, count=2000):
    low, high = source.min(axis=0) - beyond, source.max(axis=0) + beyond
    return np.random.default_rng(3).uniform(low, high, (count, 2))


@pytest.mark.parametrize("seed", range(3))
def test_inside_the_hull_it_is_scipys_linear_interpolation(seed):
    source, _, target = site(waves, 300, seed)
    points = probes(source, 0)
    wanted = LinearNDInterpolator(source, target)(points)
    inside = np.isfinite(wanted[:, 0])
    found = fit(source, target, "affine", distribution="triangles").transformation.apply(points)
    assert inside.sum() > 1800
    assert_allclose(found[inside], wanted[inside], rtol=0, atol=1e-8)


def test_on_a_grid_it_is_scipys_along_one_diagonal_or_the_other():
    result, target = shifted(GRID)
    points = probes(GRID, 0)
    found = result.transformation.apply(points)
    either = []
    for shear in (np.array([[1, 0], [each, 1]]) for each in (1e-3, -1e-3)):
        wanted = LinearNDInterpolator(GRID @ shear, target)(points @ shear)
        either.append(np.abs(found - wanted).max(axis=1))
    assert np.minimum(*either).max() < 1e-8


@pytest.mark.parametrize("shape", SHAPES)
def test_the_triangles_fill_the_hull_and_their_circles_are_empty(shape):
    points = SHAPES[shape] - SHAPES[shape].mean(axis=0)
    corners = points[delaunay(points)]
    areas = np.linalg.det(corners[:, 1:] - corners[:, :1]) / 2
    assert areas.sum() == pytest.approx(ConvexHull(points).volume)
    offsets = corners[areas > 1e-3, None] - points[:, None]
    lifted = np.concatenate([offsets, (offsets**2).sum(axis=3, keepdims=True)], axis=3)
    assert np.linalg.det(lifted).max() < 1e-12 * np.abs(points).max() ** 4


@pytest.mark.parametrize("shape", SHAPES)
def test_control_lands_and_every_point_comes_back(shape):
    source = SHAPES[shape]
    result, target = shifted(source, "similarity")
    forth = result.transformation
    assert not {"triangle_folds", "spread_folds"} & codes(result)
    assert_allclose(forth.apply(source), target, rtol=0, atol=1e-8)
    hull = source[ConvexHull(source).simplices]
    shares = np.random.default_rng(0).random((50, len(hull), 1))
    on_hull = (hull[:, 0] * shares + hull[:, 1] * (1 - shares)).reshape(-1, 2)
    near_hull = on_hull + np.random.default_rng(1).normal(0, 0.01, on_hull.shape)
    for points in (source, on_hull, near_hull, probes(source, 300), probes(source, 1e5)):
        assert_allclose(forth.inverse().apply(forth.apply(points)), points, rtol=0, atol=1e-6)


@pytest.mark.parametrize("shape", SHAPES)
def test_it_is_linear_in_each_triangle_of_its_mesh_and_so_continuous(shape):
    mapping = shifted(SHAPES[shape], "similarity")[0].transformation.mapping
    vertices, triangles = mapping.distribution.mesh(3.0)
    vertices = mapping.frame.restore_source(vertices)
    shares = np.random.default_rng(0).dirichlet([0.3] * 3, (20, len(triangles)))[..., None]
    points = (shares * vertices[triangles]).sum(axis=2).reshape(-1, 2)
    wanted = (shares * mapping.forward(vertices)[triangles]).sum(axis=2).reshape(-1, 2)
    assert_allclose(mapping.forward(points), wanted, rtol=0, atol=1e-6)
    corners = vertices[triangles] - vertices[0]
    covered = np.linalg.det(corners[:, 1:] - corners[:, :1]).sum() / 2
    assert covered == pytest.approx(ConvexHull(vertices - vertices[0]).volume, rel=1e-5)


def test_outside_it_takes_the_correction_of_the_nearest_place_on_the_hull():
    source = np.array([[0.0, 0], [100, 0], [100, 100], [0, 100]])
    target = source + np.array([[1, 0], [-1, 0], [3, 0], [-3, 0]])
    moved = fit(source, target, "translation", distribution="triangles").transformation.apply
    found = moved([[25, -500], [130, 140], [-9, 75]])
    assert_allclose(found, [[25.5, -500], [133, 140], [-11, 75]])


def test_a_triangle_that_folds_is_named():
    source = np.vstack([GRID, [[450, 300.02]]])
    target = source.copy()
    target[-1, 1] -= 0.05
    source[-1, 0], target[-1, 0] = 400.5, 400.5  # a thin triangle only with a near neighbour
    source, target = (np.vstack([each, [[401, 300]]]) for each in (source, target))
    result = fit(source, target, "translation", distribution="triangles")
    corners = Delaunay(source).simplices
    turned = [
        np.linalg.det(each[corners][:, 1:] - each[corners][:, :1]) for each in (source, target)
    ]
    [folded] = np.sort(corners[turned[0] * turned[1] < 0]) + 1
    assert "({}, {}, {})".format(*folded) in notice(result, "triangle_folds")
    assert result.verdict.grade == "bad"


@pytest.mark.parametrize("shape", ["scattered", "hub", "corridor"])
def test_leaving_a_point_out_is_a_real_refit(shape):
    source = SHAPES[shape][-41:]
    source = source + np.random.default_rng(0).normal(0, 0.5, source.shape)  # off the one circle
    result, target = shifted(source)
    for row in range(len(source)):
        others = np.arange(len(source)) != row
        refit = fit(source[others], target[others], "affine", distribution="triangles")
        miss = np.hypot(*(refit.transformation.apply(source[row]) - target[row]))
        assert result.loo_distances[row] == pytest.approx(miss, abs=1e-8)


@pytest.mark.parametrize("distribution", ["triangles", "collocation"])
@pytest.mark.parametrize("model", MODELS)
def test_each_model_inverts_and_a_shared_vertex_stays_shared(model, distribution):
    source, target = control(model, count=30)
    target[:, 0] += np.sin(source[:, 1] / 150)
    transformation = fit(source, target, model, distribution=distribution).transformation
    points = np.random.default_rng(0).uniform(-100, 1100, (301, source.shape[1]))
    moved = transformation.apply(points)
    assert_allclose(transformation.inverse().apply(moved), points, rtol=0, atol=1e-6)
    assert_array_equal(transformation.apply(points[::-7]), moved[::-7])
    assert_array_equal(transformation.apply(points[5]), moved[5])
    assert np.isnan(transformation.apply(points * np.nan)).all()


def test_the_order_of_the_points_does_not_choose_the_diagonals():
    result, target = shifted(GRID)
    order, points = np.random.default_rng(0).permutation(len(GRID)), probes(GRID, 50)
    again = fit(GRID[order], target[order], "affine", distribution="triangles")
    assert_allclose(
        again.transformation.apply(points), result.transformation.apply(points), 0, 1e-9
    )


def test_a_mirrored_source_has_no_folds_and_heights_land_too():
    source, _, target = site(waves, 40)
    source = np.column_stack([source * [1, -1], np.zeros(40)])
    target = np.column_stack([target, 50 + np.sin(source[:, 0] / 300)])
    result = fit(source, target, "affine", mirror=True, height="shift", distribution="triangles")
    assert "triangle_folds" not in codes(result)
    assert_allclose(result.transformation.apply(source), target, rtol=0, atol=1e-9)


def test_points_on_a_line_are_refused():
    line = np.column_stack([np.arange(5.0), np.arange(5.0)])
    with pytest.raises(GeometryError, match=r"Triangles.*not on one line"):
        fit(line, line + 1, distribution="triangles")
