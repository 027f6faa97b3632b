"""The verdict and the heights, as a model or a user of the toolbox gets them."""

import numpy as np
import pytest

from support.cases import EXAMPLES
from support.layers import TEMPORARY, column, layer, run, table, vertices
from support.sites import SQUARE, on_the_ground, scattered, surveyed


def job(count=6):
    random = np.random.default_rng(1)
    source = scattered(random, count, heights=True)
    return source, surveyed(source, random)


def test_a_wrong_benchmark_fails_the_chi_square_test():
    source = np.column_stack([SQUARE, [10, 12, 15, 11]])
    target = surveyed(source, np.random.default_rng(1))
    target[1, 2] += 2
    found = run("fit", CONTROL=table(source, target), HEIGHT=2, TARGET_SIGMA_X="0.01")
    assert (found["GRADE"], found["CHI_SQUARE_PASSED"]) == ("bad", False)
    assert found["VERDICT"] in found["log"].text


def test_a_rejected_height_is_counted_and_the_residuals_serve_as_control_again():
    source, target = job()
    target[3, 2] += 2
    found = run("fit", CONTROL=table(source, target), HEIGHT=1, OUTLIERS=1, RESIDUALS=TEMPORARY)
    assert (found["GRADE"], found["OUTLIER_COUNT"], found["DOF"]) == ("caution", 1, 8)
    assert column(found["RESIDUALS"], "vz")[3] == pytest.approx(-2, abs=0.03)

    again = run("fit", CONTROL=found["RESIDUALS"], HEIGHT=1)
    assert again["GRADE"] == "good"
    assert (again["RMSE"], again["RMSE_Z"]) == pytest.approx((found["RMSE"], found["RMSE_Z"]))


@pytest.mark.parametrize(("height", "expected"), [(0, 3000), (1, 415), (3, 3)])
def test_a_drawing_in_millimetres(height, expected):
    source = np.column_stack([SQUARE * 1000, np.zeros(4)])
    target = on_the_ground(source, 0.001)
    target[:, 2] = 412
    drawing = layer("PointZ", [(5000, 5000, 3000)])
    found = run("fitandtransform", INPUT=drawing, CONTROL=table(source, target), HEIGHT=height)
    assert vertices(found["OUTPUT"], "z")[0, 0] == pytest.approx(expected)
    assert found["GRADE"] == "caution"
    assert any("HEIGHT" in warning for warning in found["log"].warnings)


def test_a_point_that_is_off_is_not_judged_but_a_check_point_is():
    source, target = job(8)
    target[2, 0] += 0.4
    control = table(source[:, :2], target[:, :2], id=list("ABCDEFGH"))
    assert run("fit", CONTROL=control, TOLERANCE=0.05, EXCLUDE="C")["GRADE"] == "bad"

    found = run("fit", CONTROL=control, TOLERANCE=0.05, OFF="C", RESIDUALS=TEMPORARY)
    assert (found["GRADE"], found["WITHIN_TOLERANCE"]) == ("good", True)
    assert not found["log"].warnings
    assert column(found["RESIDUALS"], "distance")[2] == pytest.approx(0.4, abs=0.04)
    assert column(found["RESIDUALS"], "in_tol")[1:4] == [True, None, True]


def test_a_benchmark_in_a_file_is_vertical_control(tmp_path):
    (tmp_path / "marks.csv").write_text(
        "id,source_x,source_y,source_z,target_x,target_y,target_z\n"
        "A,0,0,,1000,5000,\nB,200,0,,1200,5000,\nC,200,200,,1200,5200,\nBM,90,60,13,,,425\n"
    )
    found = run(
        "fitandtransform",
        INPUT=layer("PointZ", [(0, 0, 3)]),
        CONTROL=tmp_path / "marks.csv",
        HEIGHT=1,
        RESIDUALS=TEMPORARY,
    )
    assert vertices(found["OUTPUT"], "xyz")[0] == pytest.approx([1000, 5000, 415])
    assert column(found["RESIDUALS"], "role")[3] == "vertical"


def test_a_pdf_report_names_the_job_and_both_inputs(tmp_path):
    drawing = EXAMPLES / "drawing"
    inputs = {"INPUT": drawing / "parcels.csv", "CONTROL": drawing / "control.csv"}
    for suffix in ("pdf", "html"):
        report = tmp_path / f"report.{suffix}"
        run("fitandtransform", **inputs, REPORT=report, JOB_TITLE="Lot 7", PREPARED_BY="Crew 2")
    assert (tmp_path / "report.pdf").read_bytes().startswith(b"%PDF")
    for words in ("Lot 7", "Crew 2", "parcels.csv", "control.csv"):
        assert words in report.read_text(encoding="utf-8")
