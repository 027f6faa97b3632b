"""Every value and field of the algorithms, against a second adjustment. So it was in 1.0 too."""

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from scipy import spatial, stats

from support.layers import TEMPORARY, column, layer, run, table, vertices
from support.pinned import Adjustment, agrees, height_job, near, norms, rms, weighted_job
from support.truth import MODELS, PLANE_MODELS, control

US_FOOT = 1200 / 3937


def said(result):
    return dict(line.split(": ", 1) for line in result["log"].lines if ": " in line)


@pytest.mark.parametrize("model", ["rigid", "projective", "similarity3d"])
def test_the_values_and_fields_of_a_fit(model):
    source, target, weights, plain = weighted_job(model)
    tolerance = float(np.median(plain.distances))
    result = run(
        "fit",
        CONTROL=table(source, target, weight=weights),
        MODEL=MODELS.index(model),
        TOLERANCE=tolerance,
        RESIDUALS=TEMPORARY,
        RESIDUAL_VECTORS=TEMPORARY,
    )
    p, fitted = plain.derived(plain.values), plain.image(source)
    values = {
        "RMSE": rms(plain.distances),
        **dict.fromkeys(["RMSE_Z", "TRUE_SCALE", "CHECK_RMSE", "CHI_SQUARE_PASSED"]),
        **{f"RMSE_{axis}": rms(each) for axis, each in zip("XYZ", plain.residuals.T)},
        "SIGMA0": plain.sigma0,
        "DOF": plain.dof,
        "SCALE": 1 if model == "rigid" else p.get("scale"),
        "ROTATION": p.get("rotation"),
        "MAX_RESIDUAL": plain.distances.max(),
        "LOO_RMSE": rms(plain.loo_distances),
        "OUTLIER_COUNT": 0,
    }
    assert {name: result[name] for name in values} == near(values, 1e-5)
    assert result["WITHIN_TOLERANCE"] is False
    fields = {
        "weight": weights,
        **{f"source_{axis}": each for axis, each in zip("xyz", source.T)},
        **{f"target_{axis}": each for axis, each in zip("xyz", target.T)},
        **{f"v{axis}": each for axis, each in zip("xyz", plain.residuals.T)},
        "distance": plain.distances,
        "azimuth": np.degrees(np.arctan2(*plain.residuals.T[:2])) % 360,
        "redundancy": plain.redundancy,
        "p_value": plain.p_values,
        "loo_dist": plain.loo_distances,
        "std_error": plain.standard_errors,
        "pos_error": plain.standard_errors * plain.axes**0.5,
        "mdb": plain.detectable(),
        **dict(zip(["ell_major", "ell_minor", "ell_azim"], plain.ellipses(source))),
    }
    for output in (result["RESIDUALS"], result["RESIDUAL_VECTORS"]):
        for name, wanted in fields.items():
            assert column(output, name) == near(wanted, 1e-3), name
        for axis, wanted in zip("xyz", fitted.T):
            assert column(output, f"fit_{axis}") == near(wanted, 1e-10)
        assert column(output, "in_tol") == (plain.distances <= tolerance).tolist()
        assert column(output, "outlier") == [False] * 14
    assert_allclose(vertices(result["RESIDUALS"]), target[:, :2], rtol=0)
    assert_allclose(vertices(result["RESIDUAL_VECTORS"])[1::2], fitted[:, :2], rtol=0, atol=1e-7)


@pytest.mark.parametrize("sigma", [0.008, 0.02, 0.06])
def test_the_chi_square_test(sigma):
    source, target = control("similarity", 1, 12)
    plain = Adjustment("similarity", source, target, sigma**2)
    lower, upper = stats.chi2.interval(0.95, plain.dof)
    passed = bool(lower < plain.omega < upper)
    result = run("fit", CONTROL=table(source, target), TARGET_SIGMA_X=str(sigma))
    assert result["CHI_SQUARE_PASSED"] is passed is (sigma == 0.02)
    assert f"Chi-square test {'passed' if passed else 'failed'}" in result["log"].text


def test_a_job_with_units_heights_a_check_point_and_a_blunder():
    source, target = height_job()
    source *= 1.2001 / US_FOOT
    source[:, 2] /= 1.2001
    target[0, 1] += 1
    result = run(
        "fit",
        CONTROL=table(source, target),
        SOURCE_CRS="EPSG:3424",
        TARGET_CRS="EPSG:32111",
        OUTLIERS=1,
        HEIGHT=2,
        EXCLUDE="12",
        TOLERANCE=0.1,
        RESIDUALS=TEMPORARY,
    )
    plan = Adjustment("similarity", source[1:11, :2], target[1:11, :2])
    rises = target[:, 2:] - US_FOOT * source[:, 2:]
    heights = Adjustment("height_plane", source[1:11, :2], rises[1:11])
    p, misses = plan.derived(plan.values), norms(plan.image(source) - target[:, :2])
    assert (result["SCALE"], result["TRUE_SCALE"]) == near(
        (p["scale"], p["scale"] / US_FOOT), 1e-10
    )
    assert (result["RMSE_Z"], result["CHECK_RMSE"]) == near((rms(heights.distances), misses[11]))
    assert (result["OUTLIER_COUNT"], result["WITHIN_TOLERANCE"]) == (1, True)
    points = result["RESIDUALS"]
    assert column(points, "vz") == near((heights.image(source) - rises)[:, 0])
    assert column(points, "outlier") == [True] + [False] * 11
    assert column(points, "in_tol") == [False] + [True] * 11
    assert column(points, "role") == ["rejected"] + ["control"] * 10 + ["check"]
    whole = Adjustment("similarity", source[:11, :2], target[:11, :2])
    assert column(points, "p_value")[0] == near(whole.p_values[0], 1e-4)
    scale, ppm = said(result)["Scale"].rstrip(")").split(" (")
    assert agrees(scale, p["scale"])
    assert agrees(ppm, (p["scale"] / US_FOOT - 1) * 1e6)
    assert agrees(said(result)["Rotation (counter-clockwise)"], p["rotation"])
    assert agrees(said(result)["RMSE"], rms(plan.distances))
    assert said(result)["Within the tolerance of 0.1 m"].startswith("11 of 11")


@pytest.mark.parametrize("model", ["orthogonal", "projective"])
@pytest.mark.parametrize("inverse", [False, True])
def test_the_uncertainty_of_moved_features(model, inverse, tmp_path):
    source, target, weights, plain = weighted_job(model)
    path, pairs = tmp_path / "fit.json", table(source, target, weight=weights)
    run("fit", CONTROL=pairs, MODEL=MODELS.index(model), TRANSFORMATION=path)
    ends = np.random.default_rng(4).uniform(-100, 1100, (24, 2))
    ends[:6] = source.mean(axis=0) + ends[:6] / 20
    given = plain.image(ends) if inverse else ends
    lines = ["LineString({} {}, {} {})".format(*pair) for pair in given.reshape(-1, 4).tolist()]
    moved = run(
        "apply",
        INPUT=layer("LineString", lines),
        TRANSFORMATION=path,
        INVERSE=inverse,
        UNCERTAINTY=True,
    )["OUTPUT"]
    covariances = (plain.inverse_covariance if inverse else plain.covariance)(ends)
    variances = np.einsum("nii->ni", covariances).reshape(-1, 2, 2)
    worst = variances[np.arange(12), variances.sum(axis=2).argmax(axis=1)]
    assert column(moved, "fit_sig_x") == near(worst[:, 0] ** 0.5, 1e-5)
    assert column(moved, "fit_sig_y") == near(worst[:, 1] ** 0.5, 1e-5)
    outside = (spatial.Delaunay(source).find_simplex(ends) < 0).reshape(-1, 2).any(axis=1)
    assert column(moved, "outside") == outside.tolist()
    assert_allclose(vertices(moved), ends if inverse else plain.image(ends), rtol=0, atol=1e-6)


def test_the_comparison_of_models():
    source, target = control("orthogonal", 1, 9)
    result = run("comparemodels", CONTROL=table(source, target))
    plain = [Adjustment(model, source, target) for model in PLANE_MODELS[:6]]
    found = {
        name: column(result["OUTPUT"], name)[:6]
        for name in ("number", "parameters", "dof", "sigma0", "rmse", "loo_rmse", "best")
    }
    assert found == {
        "number": [0, 1, 2, 3, 4, 5],
        "parameters": [2, 3, 4, 5, 6, 8],
        "dof": [16, 15, 14, 13, 12, 10],
        "sigma0": near([each.sigma0 for each in plain]),
        "rmse": near([rms(each.distances) for each in plain]),
        "loo_rmse": near([rms(each.loo_distances) for each in plain], 1e-5),
        "best": [False, False, False, True, False, False],
    }
    assert result["RECOMMENDED"] == 3
    f_value = (plain[4].omega - plain[5].omega) / 2 / plain[5].sigma0 ** 2
    assert column(result["OUTPUT"], "f_value")[5] == near(f_value, 1e-5)
    assert column(result["OUTPUT"], "p_value")[5] == near(stats.f.sf(f_value, 2, 10), 1e-5)


def test_the_factors_of_grid_to_ground():
    origin, grid = (205_000, 260_000), pyproj.Proj("EPSG:32111")
    longitude, latitude = grid(*origin, inverse=True)
    factors, shape = grid.get_factors(longitude, latitude), pyproj.Geod(ellps="GRS80")
    radius = shape.b / (1 - shape.es * np.sin(np.radians(latitude)) ** 2)  # Gauss's mean radius
    elevation = radius / (radius + 1600)
    given = layer("Point", [[206_000, 262_000]], "EPSG:32111")
    result = run("gridtoground", INPUT=given, ORIGIN="205000,260000", ELLIPSOID_HEIGHT=1600)
    combined = factors.meridional_scale * elevation
    assert result["GRID_FACTOR"] == near(factors.meridional_scale, 1e-9)
    assert result["ELEVATION_FACTOR"] == near(elevation, 1e-11)
    assert result["COMBINED_FACTOR"] == near(combined, 1e-9)
    assert result["CONVERGENCE"] == near(factors.meridian_convergence)
    assert vertices(result["OUTPUT"])[0] - origin == near([1000 / combined, 2000 / combined], 1e-9)


def test_the_change_of_scale_far_from_the_origin():
    grid, places = pyproj.Proj("EPSG:32111"), [(150_000, 260_000), (230_000, 260_000)]
    near_by, far = (
        grid.get_factors(*grid(*each, inverse=True)).meridional_scale for each in places
    )
    given = layer("Point", places[1:], "EPSG:32111")
    log = run("gridtoground", INPUT=given, ORIGIN="150000,260000", ELLIPSOID_HEIGHT=9)["log"]
    assert agrees(log.text.partition("reaches ")[2], 80_000)
    assert agrees(log.text.partition("differs by ")[2], (far / near_by - 1) * 1e6)


def test_a_feature_is_far_outside_once_it_is_farther_from_the_hull_than_that_is_across():
    square = np.array([[0.0, 0], [300, 0], [300, 400], [0, 400]])  # 500 across
    given = layer("Point", [[150, 200], [790, 200], [810, 200], [150, -510]])
    log = run("fitandtransform", INPUT=given, CONTROL=table(square, square + 9))["log"]
    assert "far outside the control's hull: 2." in log.text


def test_the_fields_of_a_weighted_mean():
    shots, weights = np.array([[10, 20, 5], [10.3, 19.9, 5.4], [9.8, 20.1, 4.4]]), [1.0, 2.0, 4.0]
    seen = layer("PointZ", shots, id=["a"] * 3, w=weights)
    means = run("weightedmean", INPUT=seen, WEIGHT="w")["OUTPUT"]
    mean = np.average(shots, axis=0, weights=weights)
    sigmas = np.sqrt(np.average((shots - mean) ** 2, axis=0, weights=weights) / 2)
    assert_allclose(vertices(means, "xyz"), [mean])
    assert [column(means, f"sigma_{axis}")[0] for axis in "xyz"] == near(sigmas)
    assert (column(means, "count"), column(means, "weight_sum")) == ([3], [7])


def test_the_fields_of_a_stake_out_in_each_quadrant():
    # The 3-4-5 triangle has angles of 36°52'11.6" and 53°07'48.4".
    points = layer("Point", [[103, 204], [108, 194], [91, 188], [84, 212]])
    stations = layer("Point", [[100, 200], [400, 200]], id=["S", "B"])
    lines = run("stakeout", INPUT=points, STATIONS=stations, OCCUPIED="S")["OUTPUT"]
    azimuths = np.degrees(np.arctan(3 / 4)) + np.array([0, 90, 180, 270])
    assert column(lines, "distance") == near([5, 10, 15, 20])
    assert column(lines, "azimuth") == near(azimuths)
    assert column(lines, "angle") == near((azimuths - 90) % 360)
    assert column(lines, "backsight") == ["B"] * 4
    assert column(lines, "azim_dms") == [f"{whole}°52'12\"" for whole in (36, 126, 216, 306)]
    assert column(lines, "angle_dms") == [f"{whole}°52'12\"" for whole in (306, 36, 126, 216)]
    small, large = "36°52'12\"", "53°07'48\""
    assert column(lines, "bearing") == [
        f"N {small} E",
        f"S {large} E",
        f"S {small} W",
        f"N {large} W",
    ]
