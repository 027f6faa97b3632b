"""The published cases, and the public files that are kept outside the repository."""

import csv
import json
import math
import shutil
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).parent.parent.parent
CASE_FOLDER, FIXTURES, EXAMPLES = ROOT / "tests/cases", ROOT / "tests/fixtures", ROOT / "examples"
CASES = json.loads((CASE_FOLDER / "expected.json").read_text(encoding="utf-8"))


def case_rows(name):
    with open(CASE_FOLDER / f"{name}.csv", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def case_points(name):
    """Source and target in plan."""
    rows = case_rows(name)
    return [
        np.array([[float(row[f"{side}_{axis}"]) for axis in "xy"] for row in rows])
        for side in ("source", "target")
    ]


def public_file(name, copy_to=None):
    path = ROOT.parent / "shared/data" / name
    if not path.exists():
        pytest.skip(f"{name} is not in the repository, and ../shared/data is absent")
    return Path(shutil.copy(path, copy_to)) if copy_to else path


def assert_parameters(case, found):
    """``found`` maps a name to its value and sigma, with angles in degrees."""
    expected = case["expected"]
    for name, wanted in expected["parameters"].items():
        value, sigma = found[name.removesuffix("_rad")]
        unit = math.pi / 180 if name.endswith("_rad") else 1
        miss = value * unit - wanted
        miss = math.remainder(miss, math.tau) if name.endswith("_rad") else miss
        wanted_sigma = expected.get("parameter_sigma", {}).get(name)
        assert abs(miss) <= 1e-10 * abs(wanted) + 1e-4 * (wanted_sigma or 0), name
        assert (sigma and sigma * unit) == pytest.approx(wanted_sigma, rel=1e-4), name
