"""Other software reproduces our coordinates from what we hand it."""

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import fit
from controlfit.solver.output.exports import derived_crs, proj_pipeline, st_affine
from support.truth import MODELS, control

PROBES = np.random.default_rng(0).uniform(-200, 1200, (20, 3))


def by_proj(transformation, points):
    pipeline = pyproj.Transformer.from_pipeline(proj_pipeline(transformation).text)
    return np.column_stack(pipeline.transform(*points.T))


@pytest.mark.parametrize("model", [name for name in MODELS if name != "projective"])
@pytest.mark.parametrize("offset", [0, 8e6, -8e6])
@pytest.mark.parametrize("mirror", [False, True])
def test_pipeline(model, offset, mirror):
    source, target = control(model, degrees=140)
    source[:, 1] *= -1 if mirror else 1
    transformation = fit(source + offset, target - offset, model, mirror=mirror).transformation
    points = PROBES + offset
    assert_allclose(by_proj(transformation, points), transformation.apply(points), 0, 1e-4)


@pytest.mark.parametrize("model", ["similarity", "polynomial2"])
def test_pipeline_with_degrees_and_heights(model):
    source, target = control("similarity3d")
    scale, corner = np.array([1e-5, 1e-5, 1]), np.array([-74, 40, 0])
    systems = {"source_crs": "EPSG:4267", "target_crs": "EPSG:4269"}
    result = fit(source * scale + corner, target * scale + corner, model, height="plane", **systems)
    points = PROBES * scale + corner
    misses = (by_proj(result.transformation, points) - result.transformation.apply(points)) / scale
    assert np.abs(misses).max() < 1e-4


def test_what_proj_cannot_express_has_a_reason():
    source, target = control("projective")
    for options, words in (
        ({"model": "projective"}, "projective"),
        ({"distribution": "idw"}, "grid"),
    ):
        text, reason = proj_pipeline(fit(source, target, **options).transformation)
        assert text is None
        assert words in reason


def test_st_affine_follows_the_order_of_postgis():
    transformation = fit(*control("affine"), "affine").transformation
    a, b, d, e, xoff, yoff = map(float, st_affine(transformation).text[16:-1].split(","))
    assert_allclose([3 * a + 7 * b + xoff, 3 * d + 7 * e + yoff], transformation.apply([3, 7]))


@pytest.mark.parametrize(
    ("crs", "corner"),
    [
        ("EPSG:32111", [170_000, 200_000]),
        ("EPSG:3424", [560_000, 690_000]),  # US survey feet
        ("EPSG:2223", [700_000, 900_000]),  # international feet
        ("EPSG:31467", [3_500_000, 5_400_000]),  # northing first
    ],
)
@pytest.mark.parametrize("model", ["translation", "similarity", "affine"])
def test_the_wkt_shows_the_source_in_place(crs, corner, model):
    source, target = control(model)
    transformation = fit(source, target + corner, model, target_crs=crs).transformation
    way = pyproj.Transformer.from_crs(derived_crs(transformation).text, crs, always_xy=True)
    shown = np.column_stack(way.transform(*source.T))
    assert_allclose(shown, transformation.apply(source), 0, 1e-4)
