"""The HTML report."""

import itertools
import re

import numpy as np
import pytest

from controlfit.solver import ControlFitError, FitOptions, fit, fit_control, read_control
from controlfit.solver.command import main
from controlfit.solver.survey.angles import bearing, direction, dms
from support.cases import CASE_FOLDER, CASES
from support.pinned import height_job
from support.reports import Page, points_of
from support.truth import MODELS, control


def test_the_road(tmp_path):
    pairs = read_control(CASE_FOLDER / "road_as_built.csv")
    page = Page(fit_control(pairs, FitOptions(outliers="reject", tolerance=0.02)), tmp_path)
    in_order = ["Fitted after rejecting: 1+153.662", "of residual", "Signed", "Significant"]
    in_order += ["Chi-square", "Rejected by the blunder test", "Redundancy", "X = a x", "+proj="]
    places = [page.text.index(words) for words in in_order]
    assert places == sorted(places)
    assert "5°13'26." in page.text  # the arctangent of the expected b over a
    assert page.tags.count("ellipse") == 6
    assert not page.attributes & {"src", "href"}


def test_users_text_stays_text(tmp_path):
    evil = '</pre></svg><script>"&{x}'
    source, target = control("similarity", count=8)
    target[0] += 3
    texts = {"descriptions": [evil] * 8, "job_title": evil, "prepared_by": evil}
    result = fit(source, target, ids=[evil, *"bcdefgh"], outliers="reject", **texts)
    page = Page(result, tmp_path, {evil: evil})
    assert "script" not in page.tags
    assert page.text.count(evil) >= 14


@pytest.mark.parametrize("name", CASES)
def test_no_case_shows_a_raw_value(name, tmp_path):
    result = fit_control(
        read_control(CASE_FOLDER / f"{name}.csv"), FitOptions(CASES[name]["model"])
    )
    html = Page(result, tmp_path).html
    assert not any(raw in html for raw in ("nan", ">None", " None", "inf<"))


@pytest.mark.parametrize("model", MODELS)
def test_a_model_gives_its_pipeline_or_the_reason(model, tmp_path):
    text = Page(fit(*control(model), model), tmp_path).text
    assert ("PROJ has no projective" if model == "projective" else "+proj=pipeline") in text


def test_ten_thousand_points_stay_readable(tmp_path):
    page = Page(fit(*control("affine", count=10_000), "affine"), tmp_path)
    assert len(page.html) < 2_500_000
    assert page.tags.count("path") < 1300
    assert page.tags[: page.tags.index("details")].count("tr") < 230


def test_the_first_page_can_be_filed_alone(tmp_path):
    job = {"job_title": "Lot 14", "prepared_by": "Survey office", "target_crs": "EPSG:32111"}
    result = fit(*control("similarity", count=8), **job)
    page = Page(result, tmp_path, {"Control points": "marks.csv", "Columns": "id = Pt"})
    first, rest = page.html[page.html.index("<body>") :].split('class="break"')
    wanted = [*job.values(), "marks.csv", result.verdict.headline, result.accuracy.sentence]
    for words in (*wanted, "RMSE is the root", "<svg", "Signed"):
        assert words in first, words
    assert re.match(r"20\d\d-\d\d-\d\d \d\d:\d\d \(UTC[+-]\d\d:\d\d\)", page.fact("Computed on"))
    assert rest.index("id = Pt") < rest.index("Appendix") < rest.index("+proj=")
    assert rest.index("Appendix") < rest.index("DERIVEDPROJCRS")


@pytest.mark.parametrize(
    ("crs", "given", "residual"),
    [
        (None, "XY", "XY"),
        ("EPSG:31467", ("Easting", "Northing"), ("Easting", "Northing")),
        ("EPSG:2053", ("Westing", "Southing"), ("Westing", "Southing")),
        ("EPSG:5513", ("Southing", "Westing"), ("Southing", "Westing")),
        ("EPSG:4326", ("Longitude", "Latitude"), ("East", "North")),
    ],
)
def test_the_axes_have_the_surveyors_names(crs, given, residual, tmp_path):
    source, target = control("similarity", count=5)
    result = fit(source, target / 1e5, target_crs=crs, descriptions=['5/8" rebar', *"bcde"])
    page = Page(result, tmp_path)
    assert list(page.table("Source x")["1"])[3:5] == [f"Target {name}" for name in given]
    assert list(page.table("Status")["1"])[3:5] == [f"Δ{name}" for name in residual]
    assert page.table("Status")["1"]["Description"] == '5/8" rebar'


@pytest.mark.parametrize(
    ("model", "truth", "tested"),
    [
        ("similarity", "similarity", []),
        ("similarity", "rigid", ["Scale"]),
        ("similarity", "translation", ["Scale", "Rotation, counter-clockwise"]),
        ("affine", "affine", ["Non-orthogonality"]),
        ("projective", "projective", ["g", "h"]),
        ("polynomial2", "rigid", ["a20", "a11", "a02", "b20", "b11", "b02"]),
    ],
)
def test_only_what_has_an_expected_value_is_tested(model, truth, tested, tmp_path):
    rows = Page(fit(*control(truth), model), tmp_path).table("Parameter")
    assert [name for name, row in rows.items() if row.get("t")] == tested
    assert not any(re.search(r"\d{4}\.", row.get("t", "")) for row in rows.values())


@pytest.mark.parametrize("options", [{}, {"outliers": "reject"}, {"off": "3,4,5,6,7,8,9,10"}])
def test_no_sentence_stands_twice(options, tmp_path):
    source, target = height_job()
    target[2, 0] += 1
    target[3, 2] += 2
    roles = ["control"] * 11 + ["check"]
    result = fit(source, target, roles=roles, height="plane", tolerance=0.1, **options)
    page = Page(result, tmp_path)
    sentences = [each for text in page.texts for each in re.split(r"(?<=\.) |\n", text)]
    sentences = [each for each in sentences if len(each) > 36]
    assert len(sentences) == len(set(sentences))
    for each in result.notices:
        if each.warning and each.headline != result.verdict.headline:
            assert each.text in page.text


def test_every_rejected_point_is_named_however_many(tmp_path):
    source, target = control("similarity", count=1500)
    target[::6] += 5
    page = Page(fit(source, target, outliers="robust"), tmp_path)
    named = page.fact("Rejected by the blunder test").split(", ")
    assert set(named) >= {str(row + 1) for row in range(0, 1500, 6)}


def test_a_blunder_does_not_cost_the_other_points_their_digits(tmp_path):
    source, target = control("similarity", count=30)
    target[0] += 2
    page = Page(fit(source, target, tolerance=0.05), tmp_path)
    assert re.fullmatch(r"0\.\d{3}", page.table("Status")["9"]["Length"])


@pytest.mark.parametrize("count", [3, 12, 40, 300])
def test_labels_keep_clear_of_each_other_and_of_the_markers(count, tmp_path):
    source, target = control("similarity", 1, count)
    source[1], target[1] = source[0] + 1e-3, target[0]  # two marks on one spot
    target[2, 0] += 2 * (count > 3)
    ids = [f"Station {row}" for row in range(count)]
    page = Page(fit(source, target, ids=ids, outliers="reject"), tmp_path)
    boxes = []
    for label in page.shapes["label"]:
        width, x, y = 6.4 * len(label["text"]), float(label["x"]), float(label["y"])
        x -= width * ("text-anchor" in label)
        boxes.append((x, y - 10, x + width, y + 2))
    markers = [np.mean(points_of(each), axis=0) for each in page.shapes["marker"]]
    others = [(x - 4, y - 4, x + 4, y + 4) for x, y in markers]
    for a, b in (*itertools.combinations(boxes, 2), *itertools.product(boxes, others)):
        assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]
    assert all(0 < left < right < 800 for left, _, right, _ in boxes)
    assert "Station 2" in [label["text"] for label in page.shapes["label"]]
    assert len(boxes) == count or (count > 12 and f"{len(boxes)} points are named" in page.text)


def test_a_wild_check_point_does_not_shrink_the_plot_to_a_dot(tmp_path):
    source, target = control("similarity", count=9)
    target[8, 0] += 1e6
    page = Page(fit(source, target, roles=["control"] * 8 + ["check"]), tmp_path)
    assert np.ptp(points_of(page.shapes["hull"][0]), axis=0).max() > 300
    assert "8 of 9 points are drawn" in page.text


def test_a_blunder_test_that_could_not_be_made_says_so(tmp_path):
    assert Page(fit(*control("similarity", count=3)), tmp_path).fact("Blunder test") == "not made"


def test_a_pdf_is_refused_outside_qgis_before_anything_is_written(tmp_path, capsys):
    with pytest.raises(ControlFitError, match=r"in QGIS.*\.html"):
        fit(*control("rigid")).write_report(tmp_path / "report.PDF")
    outputs = ["--save", str(tmp_path / "fit.json"), "--report", str(tmp_path / "report.pdf")]
    assert main(["fit", str(CASE_FOLDER / "road_as_built.csv"), *outputs]) != 0
    assert "ends in .html" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_angles_carry_when_they_round():
    almost = 59.96 / 3600 + 59 / 60
    assert dms(-(12 + almost), 1) == "-13°00'00.0\""
    assert direction(359 + almost) == "0°00'00\""
    assert bearing(179 + almost) == "S 0°00'00\" E"
