"""PROJ, given our grid files, lands where we do."""

import json
import struct
from pathlib import Path

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose

from controlfit.solver import ControlFitError, fit
from controlfit.solver.command.main import main
from controlfit.solver.geodesy.crs import describe, horizontal
from controlfit.solver.output import grid_ntv2
from controlfit.solver.output.grid import export_grid
from controlfit.solver.output.record import saved_form
from support.earth import by_pipeline, codes, degrees_of, project, site

JERSEY = (-74.5, 40.2)


def on(crs, local, place):
    if crs is None:
        return local
    plan = horizontal(pyproj.CRS(crs))
    base = plan.geodetic_crs
    meridian = base.prime_meridian
    greenwich = np.degrees(meridian.longitude * meridian.unit_conversion_factor)
    angles = np.radians(degrees_of(local[:, :2], place) - [greenwich, 0])
    angles /= base.axis_info[0].unit_conversion_factor
    return np.column_stack([project(base, plan, angles), local[:, 2:]])


def job(source_crs, target_crs, place=JERSEY, size=4000, count=14, rough=0.03, **options):
    """A fit with a datum shift and some distortion, and points within its control."""
    local = site(count, size)
    shifted = local + np.random.default_rng(3).normal([35, -8, 2], rough, local.shape)
    source, target = on(source_crs, local, place), on(target_crs, shifted, place)
    result = fit(source, target, source_crs=source_crs, target_crs=target_crs, **options)
    return result, np.vstack([source, on(source_crs, site(300, size * 1.3, 7), place)])


def exported(result, path, spacing=None):
    grid = export_grid(saved_form(result, {}), str(path), spacing)
    Path(path).write_bytes(grid.content)
    return grid


def metres_between(side, first, second):
    apart = side.flatten(first)[:, :2] - side.flatten(second)[:, :2]
    return np.hypot(*apart.T).max() * (side.metres_per_unit or 1)


@pytest.mark.parametrize(
    ("source", "target", "place"),
    [
        ("EPSG:32011", "EPSG:32111", JERSEY),  # US feet to metres
        ("EPSG:4267", "EPSG:4269", JERSEY),
        ("EPSG:4267", "EPSG:3424+6360", JERSEY),
        ("EPSG:32111", "EPSG:32111", JERSEY),
        ("EPSG:4979", "EPSG:32618", JERSEY),
        ("EPSG:31467", "EPSG:25832", (9.5, 50)),  # northing first
        ("EPSG:27572", "EPSG:2154", (2, 47)),  # grads from Paris
        ("EPSG:4171", "EPSG:4807", (2, 47)),
        ("EPSG:2053", "EPSG:32735", (29.5, -26)),  # westing and southing
        ("EPSG:27700", "EPSG:4258", (0, 52)),
        ("EPSG:3460", "EPSG:32760", (180, -17)),
    ],
)
def test_ntv2_between_all_kinds_of_crs(source, target, place, tmp_path):
    result, points = job(source, target, place, model="polynomial2")
    grid, way = exported(result, tmp_path / "shift.gsb"), result.transformation
    moved = by_pipeline(grid.pipeline, points)
    assert metres_between(way.target, moved, way.apply(points)) <= 1.1 * grid.worst_difference
    assert grid.worst_difference < 0.0012
    assert codes(grid) == []
    if target == "EPSG:4807":
        assert grid.crs is None
    else:
        bound = project(grid.crs, horizontal(pyproj.CRS(target)), points[:, :2])
        assert metres_between(way.target, bound, moved) < 3e-4  # PROJ rounds the Paris meridian
    back = by_pipeline(grid.pipeline, moved, direction="INVERSE")
    assert metres_between(way.source, back, points) < 0.001


@pytest.mark.parametrize(
    "options",
    [{"model": "translation"}, {"model": "projective"}]
    + [{"distribution": name} for name in ("idw", "tps", "collocation", "triangles")],
    ids=str,
)
def test_ntv2_of_each_kind_of_fit(options, tmp_path):
    result, points = job("EPSG:32011", "EPSG:32111", count=8, rough=0.02, **options)
    grid, way = exported(result, tmp_path / "a shift+.gsb"), result.transformation
    found = metres_between(way.target, by_pipeline(grid.pipeline, points), way.apply(points))
    assert found <= 1.1 * grid.worst_difference < 0.0012


def test_the_reported_difference_is_what_proj_shows(tmp_path):
    result, _ = job("EPSG:32011", "EPSG:32111", distribution="tps", rough=0.3)
    grid, way = exported(result, tmp_path / "coarse.gsb", 400), result.transformation
    points = on("EPSG:32011", site(20_000, 4400, 9), JERSEY)
    found = metres_between(way.target, by_pipeline(grid.pipeline, points), way.apply(points))
    assert found == pytest.approx(grid.worst_difference, rel=0.1)
    assert "leave the spacing empty" in grid.notices[0].text
    assert codes(grid) == ["coarse_grid"]


def test_the_size_is_limited(tmp_path, monkeypatch):
    result, _ = job("EPSG:32011", "EPSG:32111", distribution="triangles", rough=0.3)
    with pytest.raises(ControlFitError, match=r"more than 1000000 nodes. Give 6\.\d+ m"):
        exported(result, tmp_path / "fine.gsb", 1)
    monkeypatch.setattr(grid_ntv2, "MOST_NODES", 2000)
    grid = exported(result, tmp_path / "limited.gsb")
    assert 0.9 * 2000 * 16 < len(grid.content) <= 2023 * 16
    assert "largest size" in grid.notices[0].text


def test_the_layout_of_an_ntv2_file(tmp_path):
    east = np.array([[-74, 40], [-73.9, 40], [-74, 40.1]])
    crs = {"source_crs": "EPSG:4267", "target_crs": "EPSG:4269"}
    result = fit(east, east + np.array([2, 1]) / 3600, "affine", **crs)
    data = exported(result, tmp_path / "a.gsb").content
    header = {
        data[at : at + 8].decode().strip(): data[at + 8 : at + 16] for at in range(0, 352, 16)
    }
    south, north, right, left, rise, run = (
        struct.unpack("<d", header[name])[0]
        for name in ("S_LAT", "N_LAT", "E_LONG", "W_LONG", "LAT_INC", "LONG_INC")
    )
    assert south < 40 * 3600 < north
    assert right < 73.9 * 3600 < 74 * 3600 < left
    count = ((north - south) / rise + 1) * ((left - right) / run + 1)
    assert struct.unpack("<i4x", header["GS_COUNT"])[0] == pytest.approx(count)
    assert struct.unpack("<d", header["MAJOR_F"])[0] == 6378206.4
    assert len(data) == 16 * (23 + round(count))
    assert struct.unpack("<2f", data[352:360]) == pytest.approx((1, -2), abs=0.01)
    assert data[-16:].startswith(b"END")


@pytest.mark.parametrize(
    ("source", "target", "options"),
    [
        (None, None, {}),
        (None, "EPSG:32111", {"model": "affine", "height": "shift"}),
        ("EPSG:32011", "EPSG:32111", {"model": "rigid", "height": "plane", "height_factor": 0.5}),
        ("EPSG:4267", "EPSG:4269", {"model": "affine", "height": "unit"}),
        ("EPSG:4267", "EPSG:3424", {"model": "polynomial2"}),
        ("EPSG:32111", "EPSG:4269", {"model": "projective"}),
    ],
)
def test_tinshift(source, target, options, tmp_path):
    result, points = job(source, target, distribution="triangles", **options)
    grid, way = exported(result, tmp_path / "my mesh.json"), result.transformation
    moved, wanted = by_pipeline(grid.pipeline, points), way.apply(points)
    assert metres_between(way.target, moved, wanted) < 1e-4
    assert_allclose(moved[:, 2], wanted[:, 2], 0, 1e-4)
    assert (
        metres_between(way.source, by_pipeline(grid.pipeline, moved, direction="INVERSE"), points)
        < 1e-4
    )
    assert codes(grid) == []
    named = json.loads(grid.content).get("output_crs")
    assert named == (target if target and not describe(target).geographic else None)


def test_tinshift_of_a_mirrored_regular_grid(tmp_path):
    source = np.stack(np.meshgrid(np.arange(5.0), np.arange(4.0)), axis=2).reshape(-1, 2) * 100
    target = source * [1, -1] + np.random.default_rng(0).normal(8e6, 0.2, source.shape)
    result = fit(source, target, mirror=True, distribution="triangles")
    grid = exported(result, tmp_path / "mesh.json")
    assert_allclose(by_pipeline(grid.pipeline, source), target, 0, 1e-4)
    assert codes(grid) == []


@pytest.mark.parametrize("name", ["heights.gsb", "heights.json"])
def test_heights_that_a_grid_cannot_carry_are_named(name, tmp_path):
    roles = ["control"] * 12 + ["vertical"] * 2
    options = {"distribution": "triangles", "height": "shift", "roles": roles}
    result, _ = job("EPSG:32111", "EPSG:26918", **options)
    assert "grid_heights" in codes(exported(result, tmp_path / name, 500))


@pytest.mark.parametrize(
    ("name", "options", "words"),
    [
        ("a.tif", {}, "must end in .gsb"),
        ("a.json", {"distribution": "tps"}, "by triangles"),
        ("a.gsb", {"model": "similarity3d"}, "3D model"),
        ("a,b.gsb", {}, "without commas"),
        ("a.json", {"distribution": "triangles", "model": "polynomial3", "rough": 30}, "bends"),
    ],
)
def test_refusals(name, options, words, tmp_path):
    with pytest.raises(ControlFitError, match=words):
        exported(job("EPSG:32011", "EPSG:32111", **options)[0], tmp_path / name)


def test_the_command(tmp_path, capsys):
    result, points = job("EPSG:32011", "EPSG:32111", distribution="triangles")
    saved, path = str(tmp_path / "fit.json"), str(tmp_path / "mesh.json")
    result.save(saved)
    assert main(["exportgrid", saved, "--output", path]) == 0
    moved = by_pipeline(capsys.readouterr().out.strip(), points)
    assert_allclose(moved, result.transformation.apply(points), 0, 1e-4)
    assert main(["exportgrid", saved, "--output", saved]) == 1
    job(None, "EPSG:32111")[0].save(saved)
    assert main(["exportgrid", saved, "--output", str(tmp_path / "a.gsb")]) == 1
    assert "needs a source CRS" in capsys.readouterr().err
    assert sorted(each.name for each in tmp_path.iterdir()) == ["fit.json", "mesh.json"]
