"""The panel's state, with no window."""

import json
from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose

from controlfit.plugin.job import stored
from controlfit.plugin.job.job import Job
from controlfit.plugin.job.outcome import Drawing, control_to_fit, fit_job, recommended_model
from controlfit.plugin.job.state import End, State
from controlfit.solver import ControlFitError, ControlSet
from support.cases import ROOT

SQUARE = np.array([[0, 0], [200, 0], [200, 200], [0, 200]], float)


def square(targets=SQUARE + 1000, **settings):
    return State(ControlSet.of(SQUARE, targets, ids="ABCD", **settings))


def test_residuals_keep_their_rows_around_an_unfinished_pair():
    state = State().adding([(End((5, 5, 0)), End())])
    state = state.adding([(End((x, y, 0)), End((x + 0.4 * (x + y == 0), y, 0))) for x, y in SQUARE])
    outcome = fit_job(state.choosing(model="translation"), Drawing())
    assert_allclose(outcome.residuals[:, 0], [np.nan, -0.3, 0.1, 0.1, 0.1], atol=1e-9)
    assert outcome.statuses[0] == ""
    assert [n.points for n in outcome.result.notices if n.code == "incomplete"] == [("CP1",)]


def test_too_few_pairs_are_no_error_but_bad_ones_are():
    assert (fit_job(square().without([1, 2, 3]), Drawing()).error, State().control.ids) == ("", ())
    assert "B" in fit_job(square().setting([1], "weight", -1.0), Drawing()).error


def test_a_point_comes_back_in_its_role():
    off = square(roles=["control", "check", "horizontal", "off"]).switching([1, 2], False)
    assert off.control.roles.tolist() == ["control", "off", "off", "off"]
    roles = stored.state_of(stored.text_of(off)).switching(range(4), True).control.roles
    assert roles.tolist() == ["control", "check", "horizontal", "control"]


def test_new_ids_are_free():
    state = State().adding([(End(), End(attributes={"id": "CP2"}))]).adding([(End(), End())] * 2)
    assert state.control.ids == ("CP2", "CP3", "CP4")


@pytest.mark.parametrize("seed", range(5))
def test_any_edits_can_be_undone_redone_and_stored(seed):
    random, job = np.random.default_rng(seed), Job()
    job.open(square())
    texts = [stored.text_of(job.state)]
    for _ in range(25):
        state, end = job.state, End(tuple(random.normal(size=3) * 1e6), {"id": "ä'<\n"})
        row = int(random.integers(len(state.control)))
        edits = [
            state.adding([(end, end)]),
            state.moving(row, "target", end),
            state.switching([row], bool(random.integers(2))),
            state.setting([row], "sigma_x", random.random()),
            state.choosing(tolerance=random.random()),
            state.without([row] if len(state.control) > 1 else []),
        ]
        job.change(edits[random.integers(len(edits))])
        texts.append(stored.text_of(job.state))
        assert np.array_equal(
            stored.state_of(texts[-1]).control.target, job.state.control.target, True
        )
    for step, expected in ((job.undo, texts[-2::-1]), (job.redo, texts[1:])):
        for text in expected:
            step()
            assert stored.text_of(job.state) == text


def test_undo_first_lets_go_of_a_waiting_source():
    job = Job()
    job.change(square())
    job.begin_pair(End((1, 2, 3)))
    job.undo()
    assert (job.pending, len(job.state.control)) == (None, 4)


def test_a_flat_drawing_has_heights_only_when_they_are_fitted():
    state = square().setting(range(4), "source_z", 0.0).setting(range(4), "target_z", 31.0)
    flat = Drawing.of([("plan", np.array([[0, 0, 0], [9, 9, 0]]))])
    assert np.isnan(control_to_fit(state, flat).source[:, 2]).all()
    assert not control_to_fit(replace(state, origin="pairs.csv"), flat).source[:, 2].any()
    result = fit_job(state.choosing(height="shift"), flat).result
    assert_allclose(result.transformation.apply([[9, 9, 0]]), [[1009, 1009, 31]])


def test_layers_far_from_the_sources_are_bad():
    drawing = Drawing.of([("plan", np.pad(SQUARE + 5e6, ((0, 0), (0, 1))))])
    result = fit_job(square(), drawing).result
    assert result.verdict.grade == "bad"
    assert any('"plan"' in text for text in result.warnings)


def test_the_recommended_model():
    random = np.random.default_rng(1)
    source = random.uniform(0, 500, (12, 2))
    control = ControlSet.of(
        source,
        source * [1.0, 1.01]
        + [[0.02]] * source[:, ::-1] * [1, 0]
        + random.normal(0, 0.01, (12, 2)),
    )
    assert recommended_model(State(control), Drawing()) == "affine"


def test_version_1_opens_whole():
    state = stored.state_of((ROOT / "tests/fixtures/panel/version1.json").read_text())
    control = state.control
    assert (control.ids, control.descriptions[0]) == (("A", "Mühle", "C", "D"), '5/8" rebar')
    assert control.roles.tolist() == ["control", "control", "check", "off"]
    assert_allclose(control.target[1], [174400.125, 212000, 31.5])
    assert_allclose([control.weights[1], *control.target_sigma[0]], [4, 0.01, np.nan, 0.03])
    assert (control.source_crs, control.target_crs) == (None, "EPSG:32111")
    assert (control.notices[0].code, control.notices[0].warning) == ("axis_order", True)
    assert (state.options.model, state.options.tolerance, state.max_distance) == (
        "rigid",
        0.03,
        0.2,
    )
    assert (state.layers, state.survey, state.origin) == (("plan_1",), "survey_2", "pairs.csv")
    assert state.former_roles == {"D": "horizontal"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{", "damaged"),
        ("[]", "damaged"),
        ('{"version": 1}', "damaged"),
        ('{"version": 2}', "later"),
    ],
)
def test_what_cannot_be_opened_says_so(text, words):
    with pytest.raises(ControlFitError, match=words):
        stored.state_of(text)


def test_what_is_stored_is_strict_json():
    text = stored.text_of(replace(square(), origin="x"))
    assert json.loads(text, parse_constant=pytest.fail)["version"] == 1
