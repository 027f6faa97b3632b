"""What programs rely on: the names stay, each is explained, and the examples run."""

import doctest
import importlib
import inspect
import json
import re
import sys

import numpy as np
import pytest

from controlfit import solver
from support.cases import FIXTURES, ROOT
from support.public_objects import public_members, public_objects

RELEASED = json.loads((FIXTURES / "public_names_1.0.json").read_text(encoding="utf-8"))
WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted((ROOT / "solver").rglob("*.py"))
    if ">>>" in path.read_text(encoding="utf-8")
]


@pytest.fixture(scope="module")
def objects(tmp_path_factory):
    return {"solver": solver, **public_objects(solver, tmp_path_factory.mktemp("public"))}


@pytest.mark.parametrize("name", RELEASED)
def test_every_released_member_is_still_there(name, objects):
    assert [each for each in RELEASED[name].split() if not hasattr(objects[name], each)] == []


def test_dir_lists_the_public_names_and_each_is_explained():
    assert dir(solver) == sorted(solver.__all__)
    assert [name for name in public_members(solver) if not getattr(solver, name).__doc__] == []


@pytest.mark.parametrize("name", [name for name in RELEASED if name != "solver"])
def test_every_member_is_explained(name, objects):
    kind = type(objects[name])
    fields = {*getattr(kind, "_fields", ()), *getattr(kind, "__dataclass_fields__", ())}

    def explained(member):
        if member in fields or not hasattr(kind, member):
            return re.search(rf"^\s+{member}: |``{member}``", kind.__doc__, re.M)
        return inspect.getattr_static(kind, member).__doc__ or getattr(kind, member).__doc__

    assert [member for member in public_members(objects[name]) if not explained(member)] == []


@pytest.mark.parametrize("module", WITH_EXAMPLES)
def test_examples(module, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "controlfit_solver", solver)  # the wheel's name for it
    monkeypatch.chdir(tmp_path)
    failed, tried = doctest.testmod(importlib.import_module(f"controlfit.{module}"))
    assert (failed, tried > 0) == (0, True)


def test_a_result_is_read_only_and_prints_in_one_line(objects):
    result = objects["result"]
    assert type(objects["compare_models().recommended"].result) is solver.FitResult
    for owner in (result, result.control):
        values = {name: getattr(owner, name) for name in public_members(owner)}
        arrays = {name: each for name, each in values.items() if isinstance(each, np.ndarray)}
        assert len(arrays) > 5
        assert [name for name, array in arrays.items() if array.flags.writeable] == []
    assert len(repr(result)) < 80


def test_a_fit_leaves_the_callers_arrays_alone():
    source = np.array([[0.0, 0, 0], [10, 0, 0], [0, 10, 0]])
    result = solver.fit(source, source + 5)
    source[0] = 3
    assert result.control.source[0].tolist() == [0, 0, 0]
