"""Degrees, published operations, and real marks."""

import numpy as np
import pyproj
import pytest
from measure_nad27 import local_misses, read_marks

from controlfit.solver import fit
from controlfit.solver.geodesy import crs as systems
from controlfit.solver.report.summary import summary
from support.cases import public_file
from support.truth import control


def project(source, target, points):
    way = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return np.column_stack(way.transform(*points.T))


@pytest.mark.parametrize("place", [(-74.2, 40.7), (18.9, 69.6), (180, -17), (0, 0)])
def test_degrees_are_fitted_in_metres(place):
    grid = f"+proj=tmerc +lon_0={place[0]} +lat_0={place[1]} +ellps=WGS84"
    local = control("rigid")[0] - 500
    degrees = project(grid, "EPSG:4326", local)
    moved = local.copy()
    moved[0, 0] += 1
    result = fit(moved, degrees, "rigid", target_crs="EPSG:4326", weights=[0] + [1] * 24)
    assert result.rmse < 1e-5
    assert result.residuals[0] == pytest.approx([1, 0], abs=1e-3)
    assert np.abs(result.transformation.apply(local) - degrees).max() < 1e-9
    back = fit(degrees, local, "rigid", source_crs="EPSG:4326")
    assert np.abs(back.transformation.apply(degrees) - local).max() < 1e-5


def test_the_published_operation_is_named_and_measured():
    # Both grids are on NAD83, so no version of PROJ has a datum shift or a grid file to choose.
    source = control("rigid")[0] + [200_000, 200_000]
    target = project("EPSG:32111", "EPSG:26918", source) + np.array([0.3, 0.4])
    result = fit(source, target, source_crs="EPSG:32111", target_crs="EPSG:26918")
    assert result.published.distances == pytest.approx(0.5, abs=1e-6)
    assert any("UTM zone 18N" in line and "0.500 m" in line for line in summary(result))


def test_a_published_datum_shift_is_applied():
    # ED50 to WGS 84 in Denmark has several operations, of a few metres' accuracy and no grid.
    source = control("rigid")[0] + [500_000, 6_200_000]
    target = project("EPSG:23032", "EPSG:32632", source)
    assert np.linalg.norm(target - source, axis=1).min() > 200
    result = fit(source, target, source_crs="EPSG:23032", target_crs="EPSG:32632")
    assert result.published.distances == pytest.approx(0, abs=1e-6)


def test_without_its_grid_nothing_is_quoted():
    source, target = control("rigid")
    result = fit(
        source + 700_000, target + 200_000, source_crs="EPSG:32011", target_crs="EPSG:32111"
    )
    best = pyproj.transformer.TransformerGroup("EPSG:32011", "EPSG:32111")
    has_grid = any("grids=" in each.definition for each in best.transformers)
    assert (result.published.distances is not None) == has_grid
    assert any("grid is missing" in line for line in summary(result)) != has_grid


@pytest.mark.parametrize("code", [32111, 3424, 2223, 4326, 4979, 4807, 7415, 31467])
@pytest.mark.parametrize("version", ["WKT2_2019", "WKT1_GDAL"])
def test_wkt_is_understood_without_pyproj(code, version):
    crs = pyproj.CRS(code)
    wkt = crs.to_wkt("WKT2_2019" if code == 4979 else version)
    found = systems._from_wkt(wkt)
    assert found.geographic == crs.is_geographic
    assert found.unit_size == pytest.approx(crs.axis_info[0].unit_conversion_factor, rel=1e-12)
    assert found.semi_major == pytest.approx(crs.ellipsoid.semi_major_metre)
    assert found.code == f"EPSG:{code}"


def test_real_marks_are_predicted_within_35_mm():
    misses = local_misses(*read_marks(public_file("ngs_dc_nad27_nad83.txt")))
    assert len(misses) == 555
    assert np.median(misses) <= 0.035
