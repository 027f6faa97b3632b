"""The controlfit command, and the solver's independence."""

import csv
import json
import shutil
import subprocess
import sys

import pytest

from controlfit.solver import fit
from controlfit.solver.command import main
from controlfit.solver.errors import CancelledError
from controlfit.solver.monitor import cancellable
from support.cases import CASE_FOLDER, CASES, ROOT
from support.truth import control

CONTROL = str(CASE_FOLDER / "conformal.csv")


def test_fit_apply_and_back(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(["fit", CONTROL, "--save", "fit.json", "--report", "fit.html", "--json"]) == 0
    expected = CASES["conformal"]["expected"]
    assert json.loads(capsys.readouterr().out)["sigma0"] == pytest.approx(expected["sigma0"])
    assert "<svg" in (tmp_path / "fit.html").read_text(encoding="utf-8")
    (tmp_path / "points.csv").write_text("id;x;y;note\n=A1;174,148;-120,2620;a,b\n")
    assert main(["apply", "fit.json", "points.csv", "--output", "moved.csv"]) == 0
    assert main(["apply", "fit.json", "moved.csv", "--output", "back.csv", "--inverse"]) == 0
    for name, side in (("moved.csv", "target"), ("back.csv", "source")):
        (row,) = csv.DictReader((tmp_path / name).read_text().splitlines())
        assert [float(row[a]) for a in "xy"] == pytest.approx(
            expected["points"]["1"][side], abs=1e-5
        )
        assert (row["id"], row["note"]) == ("'=A1", "a,b")


def test_a_moved_table_of_source_columns_comes_back(tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "points.csv").write_text("source_x,source_y\n174.148,-120.262\n")
    assert main(["fit", CONTROL, "--save", "fit.json"]) == 0
    assert main(["apply", "fit.json", "points.csv", "--output", "moved.csv"]) == 0
    assert main(["apply", "fit.json", "moved.csv", "--inverse"]) == 0
    last = capsys.readouterr().out.splitlines()[-1]
    assert [float(cell) for cell in last.split(",")] == pytest.approx([174.148, -120.262])


def test_a_pnezd_file_keeps_its_order(tmp_path, capsys):
    saved, points = str(tmp_path / "fit.json"), tmp_path / "points.txt"
    fit([[0, 0]], [[1000, 0]], "translation").save(saved)
    points.write_text("007,10,20,30,pin\n")
    assert main(["apply", saved, str(points), "--order", "pnezd"]) == 0
    assert capsys.readouterr().out.splitlines()[1] == "007,10.0,1020.0,30.0,pin"


def test_a_height_fit_warns_of_a_file_without_z(tmp_path, capsys):
    saved, points = str(tmp_path / "fit.json"), tmp_path / "points.csv"
    fit([[0, 0, 0]], [[0, 0, 5]], "translation", height="shift").save(saved)
    points.write_text("x,y,cover\n1,2,3\n")
    assert main(["apply", saved, str(points)]) == 0
    printed = capsys.readouterr()
    assert "no column named z" in printed.err
    assert printed.out.splitlines()[1] == "1.0,2.0,3"


def test_a_reader_that_has_had_enough_gets_no_traceback(tmp_path):
    saved, points = str(tmp_path / "fit.json"), tmp_path / "points.csv"
    fit([[0, 0]], [[1, 0]], "translation").save(saved)
    points.write_text("x,y\n" + "0,0\n" * 50_000)
    command = [sys.executable, "-m", "solver", "apply", saved, str(points)]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as run:
        run.stdout.close()
        assert b"Error" not in run.stderr.read()
    assert run.returncode == 141


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["fit", "missing.csv"], "Cannot read missing.csv"),
        (["fit", CONTROL, "--model", "projective"], "Too few"),
        (["fit", CONTROL, "--save", CONTROL], "also an input"),
        (["apply", CONTROL, CONTROL], "not a ControlFit transformation"),
    ],
)
def test_errors(arguments, words, capsys):
    assert main(arguments) == 1
    assert words in capsys.readouterr().err


def test_the_solver_fits_without_qgis_qt_scipy_or_pyproj(tmp_path):
    shutil.copytree(ROOT / "solver", tmp_path / "controlfit_solver")
    script = (
        "import sys\n"
        "sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6', 'osgeo', 'scipy']))\n"
        "sys.modules['pyproj'] = None\n"
        "from controlfit_solver.command import main\n"
        f"sys.exit(main(['fit', {CONTROL!r}, '--save', 'a.json', '--report', 'a.html']))"
    )
    printed = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path)
    assert b"Scale: 4.51962" in printed


@pytest.mark.parametrize("options", [{"outliers": "robust"}, {"distribution": "tps"}])
def test_a_long_fit_stops_at_a_cancel(options):
    asked = []
    with cancellable(lambda: asked.append(1) or len(asked) > 3), pytest.raises(CancelledError):
        fit(*control("affine", count=1500), "affine", **options)
    assert len(asked) == 4


def test_the_spline_refuses_past_its_limit():
    with pytest.raises(ValueError, match="at most 2000"):
        fit(*control("affine", count=2001), distribution="tps")
