"""A thin-plate spline through many points, which sums its far nodes by series."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import RBFInterpolator

from controlfit.solver import fit
from support.distortions import site, waves


@pytest.mark.parametrize("width", [1, 0.05])
def test_it_is_scipys_spline_near_and_far_and_a_shared_vertex_stays_shared(width):
    source, _, target = site(waves, 400)
    source = source * [1, width]
    transformation = fit(source, target, "affine", distribution="tps").transformation
    points = np.random.default_rng(0).uniform(-700, 1700, (1500, 2))
    moved = transformation.apply(points)
    assert_allclose(moved, RBFInterpolator(source, target)(points), rtol=0, atol=1e-6)
    assert_allclose(transformation.apply(source), target, rtol=0, atol=1e-8)
    assert_allclose(transformation.inverse().apply(moved), points, rtol=0, atol=1e-6)
    assert_array_equal(transformation.apply(points[::-7]), moved[::-7])
    assert_array_equal([transformation.apply(point) for point in points[:40]], moved[:40])
    assert np.isnan(transformation.apply([[np.nan, 1]])).all()
