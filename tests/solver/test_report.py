"""The HTML report."""

from html.parser import HTMLParser

import pytest

from controlfit.solver import FitOptions, fit, fit_control, read_control
from controlfit.solver.survey.angles import bearing, direction, dms
from support.cases import CASE_FOLDER, CASES
from support.truth import MODELS, control


class Page(HTMLParser):
    def __init__(self, result, folder, inputs=None):
        super().__init__()
        self.tags, self.attributes, self.texts = [], set(), []
        result.write_report(folder / "report.html", inputs)
        self.html = (folder / "report.html").read_text(encoding="utf-8")
        self.feed(self.html)
        self.text = " ".join(self.texts)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes.update(name for name, _ in attributes)

    def handle_data(self, data):
        self.texts.append(data)


def test_the_road(tmp_path):
    pairs = read_control(CASE_FOLDER / "road_as_built.csv")
    page = Page(fit_control(pairs, FitOptions(outliers="reject", tolerance=0.02)), tmp_path)
    in_order = ["Fitted after rejecting: 1+153.662", "of residual", "Signed", "Significant"]
    in_order += ["Chi-square", "Rejected by the blunder test", "Redundancy", "X = a x", "+proj="]
    places = [page.text.index(words) for words in in_order]
    assert places == sorted(places)
    assert "5°13'26." in page.text  # the arctangent of the expected b over a
    assert page.html.count('class="error"') == 6
    assert not page.attributes & {"src", "href"}


def test_users_text_stays_text(tmp_path):
    evil = '</pre></svg><script>"&{x}'
    source, target = control("similarity", count=8)
    target[0] += 3
    result = fit(source, target, ids=[evil, *"bcdefgh"], outliers="reject")
    page = Page(result, tmp_path, {evil: evil})
    assert "script" not in page.tags
    assert page.text.count(evil) >= 4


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
    assert page.tags[: page.tags.index("details")].count("tr") < 250


def test_angles_carry_when_they_round():
    almost = 59.96 / 3600 + 59 / 60
    assert dms(-(12 + almost), 1) == "-13°00'00.0\""
    assert direction(359 + almost) == "0°00'00\""
    assert bearing(179 + almost) == "S 0°00'00\" E"
