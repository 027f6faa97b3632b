"""matchpoints, importcontrol and importpoints."""

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.spatial import distance_matrix

from support.cases import CASES, case_points, public_file
from support.layers import TEMPORARY, column, layer, refusal, run, vertices

BY_ID = {"SOURCE_ID": "name", "TARGET_ID": "name", "UNMATCHED": TEMPORARY}


def named(*names, **more):
    return layer("Point", [[1000 + n, 2000 + n * n] for n in range(len(names))], name=names, **more)


def test_ids_are_text():
    source, target = named(" a1 ", "67.150", "007", "b"), named("B", "A1", "67.15", "7", "c")
    result = run("matchpoints", SOURCE=source, TARGET=target, **BY_ID)
    assert column(result["OUTPUT"], "id") == ["a1", "b"]
    assert column(result["OUTPUT"], "target_x") == [1001, 1000]
    assert column(result["UNMATCHED"], "id") == ["67.150", "007", "67.15", "7", "c"]
    assert "67.150 / 67.15, 007 / 7" in result["log"].warnings[0]


def test_a_repeated_id_is_named():
    message = refusal("matchpoints", SOURCE=named("a", "b", "B "), TARGET=named("a"), **BY_ID)
    assert "repeated: b" in message


def test_it_says_what_it_needs():
    unnamed = layer("Point", [[1, 2]])
    assert "id field" in refusal("matchpoints", SOURCE=named("a"), TARGET=unnamed)


def test_weights_sigmas_attributes_and_both_crss_are_kept():
    old, new = case_points("nad27_to_nad83")
    ids = list("abcde")
    source = layer("Point", old, "EPSG:32011", id=ids, sigma_x=[0.1] * 5, kind=["s"] * 5)
    target = layer("Point", new, "EPSG:32111", ID=ids, Weight=[1, 6, 5, 2, 3], kind=["t"] * 5)
    pairs = run("matchpoints", SOURCE=source, TARGET=target)["OUTPUT"]
    names = ("src_sig_x", "sigma_x", "source_crs", "target_crs", "kind", "source_kind")
    assert [column(pairs, name)[0] for name in names] == [
        0.1,
        None,
        "EPSG:32011",
        "EPSG:32111",
        "t",
        "s",
    ]
    result = run("fit", CONTROL=pairs, MODEL=4, SOURCE_SIGMA_X=0, TARGET_SIGMA_X=1)
    assert result["SIGMA0"] == pytest.approx(CASES["nad27_to_nad83"]["expected"]["sigma0"])


@pytest.mark.parametrize("limit", [5, 30, 1e9])
def test_mutual_nearest_neighbours(limit):
    source, target = np.random.default_rng(0).uniform(1000, 2000, (2, 300, 2))
    gaps = distance_matrix(source, target)
    nearest = gaps.argmin(axis=1)
    wanted = (gaps.argmin(axis=0)[nearest] == np.arange(300)) & (gaps.min(axis=1) <= limit)
    layers = {"SOURCE": layer("Point", source), "TARGET": layer("Point", target)}
    pairs = run("matchpoints", MAX_DISTANCE=limit, **layers)["OUTPUT"]
    assert_allclose(column(pairs, "source_x"), source[wanted, 0])
    assert_allclose(vertices(pairs), target[nearest[wanted]])


def test_an_imported_file_is_control_with_no_further_settings(tmp_path):
    path = tmp_path / "scan.points"
    path.write_text(
        "#CRS: EPSG:32111\nmapX,mapY,pixelX,pixelY,enable\n"
        "200000,200000,0,0,1\n200200,200000,100,0,1\n1,2,3,4,0\n"
    )
    pairs = run("importcontrol", INPUT=path)["OUTPUT"]
    assert column(pairs, "role") == ["control", "control", "off"]
    result = run("fit", CONTROL=pairs, RESIDUALS=TEMPORARY)
    assert (result["SCALE"], result["RESIDUALS"].crs().authid()) == (pytest.approx(2), "EPSG:32111")


def test_five_bare_columns_need_the_format(tmp_path):
    path = tmp_path / "links.txt"
    path.write_text("1 20 30 40 1\n2 21 35 47 1\n3 29 31 42 0\n")
    assert "FORMAT" in refusal("importcontrol", INPUT=path)
    assert column(run("importcontrol", INPUT=path, FORMAT=2)["OUTPUT"], "source_x") == [20, 21, 29]
    assert column(run("importcontrol", INPUT=path, FORMAT=3)["OUTPUT"], "source_x") == [1, 2, 3]


def test_real_georeferencer_files():
    geology = run("importcontrol", INPUT=public_file("geology_map.points"))["OUTPUT"]
    assert geology.featureCount() == 4
    assert run("fit", CONTROL=geology, MODEL=4)["RMSE"] < 1e-3
    satellite = run("importcontrol", INPUT=public_file("satellite_degrees.points"))["OUTPUT"]
    assert satellite.featureCount() == 43
    assert satellite.crs().isGeographic()
    assert run("fit", CONTROL=satellite, MODEL=6)["RMSE"] > 10  # metres, and not degrees


@pytest.mark.parametrize(("order", "first"), [(0, [2000, 1000, 5]), (1, [1000, 2000, 5])])
def test_import_points(order, first, tmp_path):
    path = tmp_path / "job.txt"
    path.write_text('007,1000,2000,5,1/2" pin, bent\nA,1001,2001,,\n')
    points = run("importpoints", INPUT=path, ORDER=order, CRS="EPSG:32111")["OUTPUT"]
    assert column(points, "id") == ["007", "A"]
    assert column(points, "description") == ['1/2" pin, bent', ""]
    assert_allclose(vertices(points, "xyz"), [first, [first[0] + 1, first[1] + 1, np.nan]])
    assert points.crs().authid() == "EPSG:32111"


def test_a_real_point_file():
    path = public_file("park_pnezd.asc")
    wanted = np.loadtxt(path, delimiter=",", usecols=(2, 1, 3), comments=None)
    assert len(wanted) == 1311
    assert_allclose(vertices(run("importpoints", INPUT=path)["OUTPUT"], "xyz"), wanted, rtol=0)
