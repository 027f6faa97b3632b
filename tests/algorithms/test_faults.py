"""A run that fails or is cancelled leaves no result, and harms no input."""

import contextlib
import resource
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
)
from qgis.PyQt.QtCore import QLocale

from support.cases import CASE_FOLDER, CASES
from support.layers import (
    TEMPORARY,
    AtTheEnd,
    Log,
    algorithm,
    exact_control,
    layer,
    refusal,
    run,
    saved_fit,
    table,
)
from support.truth import control


def many_points():
    return layer("Point", [[n % 1000, n % 777] for n in range(12_000)], note=["x" * 50] * 12_000)


def everything_into(folder, suffix="gpkg"):
    names = {"OUTPUT": f"o.{suffix}", "RESIDUALS": "r.gpkg", "REPORT": "r.html"}
    return {"TRANSFORMATION": folder / "t.json", **{k: folder / v for k, v in names.items()}}


@contextlib.contextmanager
def disk_full_after(size):
    """Writes fail beyond this size of file, as they do on a full disk."""
    before = (
        resource.getrlimit(resource.RLIMIT_FSIZE),
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN),
    )
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[0][1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before[0])
        signal.signal(signal.SIGXFSZ, before[1])


def test_a_cancelled_run_leaves_nothing(tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(lambda percent: (seen.append(percent), log.cancel()))
    settings = {"INPUT": many_points(), "CONTROL": exact_control("affine"), "log": log}
    assert "Cancelled" in refusal("fitandtransform", **settings, **everything_into(tmp_path))
    assert len(seen) == 1
    assert 0 < seen[0] < 100
    assert not list(tmp_path.iterdir())


def test_a_fit_can_be_cancelled_too():
    class Impatient(Log):
        def pushInfo(self, text):
            self.cancel()

    assert "Cancelled" in refusal("fit", log=Impatient(), CONTROL=exact_control("affine"))


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv"])
def test_a_full_disk(suffix, tmp_path, capfd):
    settings = {"INPUT": many_points(), "CONTROL": exact_control("affine")}
    with capfd.disabled(), disk_full_after(300_000):
        message = refusal("fitandtransform", **settings, **everything_into(tmp_path, suffix))
    assert "Cannot write" in message
    assert not list(tmp_path.iterdir())


def test_an_old_report_survives_a_failed_write(tmp_path, capfd):
    report, pairs = tmp_path / "r.html", exact_control("affine")
    report.write_text("signed last year")
    with capfd.disabled(), disk_full_after(1000):
        assert "Cannot write" in refusal("fit", CONTROL=pairs, REPORT=report)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["signed last year"]


@pytest.mark.parametrize("name", ["OUTPUT", "RESIDUALS", "REPORT", "TRANSFORMATION"])
def test_an_unwritable_folder(name, tmp_path):
    outputs = everything_into(tmp_path)
    outputs[name] = f"/proc/{outputs[name].name}"
    settings = {"INPUT": layer("Point", [[1, 2]]), "CONTROL": exact_control("affine")}
    assert "Cannot write /proc/" in refusal("fitandtransform", **settings, **outputs)
    assert not list(tmp_path.iterdir())


def test_a_damaged_transformation(tmp_path):
    path = saved_fit(tmp_path)
    path.write_bytes(path.read_bytes()[:500])
    assert "cut short" in refusal("apply", INPUT=layer("Point", [[1, 2]]), TRANSFORMATION=path)


def test_german_number_formats():
    before = QLocale()
    QLocale.setDefault(QLocale("de_DE"))
    try:
        result = run("fit", CONTROL=CASE_FOLDER / "conformal.csv", TARGET_SIGMA_X=0.125)
    finally:
        QLocale.setDefault(before)
    assert result["SIGMA0"] == pytest.approx(8 * CASES["conformal"]["expected"]["sigma0"])


def test_thirty_runs_with_pyproj_on_background_threads():
    source, target = control("rigid")
    results, kept = [], []
    for number in range(30):
        parameters = {
            "INPUT": layer("Point", source + 200_000),
            "CONTROL": table(source + 200_000, (1 + number / 1000) * target + 200_000),
            "SOURCE_CRS": "EPSG:32111",
            "TARGET_CRS": f"EPSG:{32601 + number}",
            **dict.fromkeys(("OUTPUT", "RESIDUALS", "REPORT", "TRANSFORMATION"), TEMPORARY),
        }
        kept.append((algorithm("fitandtransform"), parameters, QgsProcessingContext(), Log()))
        task = QgsProcessingAlgRunnerTask(*kept[-1])
        task.executed.connect(lambda done, values: results.append(done and values["SCALE"]))
        QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 600
    while len(results) < 30 and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    assert all(results), [each[-1].text for each in kept]
    assert sorted(results) == pytest.approx([1 + n / 1000 for n in range(30)], abs=1e-4)


@pytest.mark.parametrize("where", ["column", "parameter"])
def test_an_outputs_crs_outlives_the_thread_that_wrote_it(where):
    code = {"column": "EPSG:2056", "parameter": "EPSG:27700"}[where]  # which no other test makes
    pairs = table(*control("rigid"), **({"target_crs": [code] * 25} if where == "column" else {}))
    parameters = {"CONTROL": pairs, "RESIDUALS": TEMPORARY, "TARGET_CRS": None}
    parameters.update({"TARGET_CRS": code} if where == "parameter" else {})
    fit, context, log = algorithm("fit"), QgsProcessingContext(), Log()
    finished, shown = threading.Event(), threading.Event()

    def work():
        fit.runPrepared(parameters, context, log)
        finished.set()
        shown.wait()

    assert fit.prepare(parameters, context, log)
    thread = threading.Thread(target=work)
    thread.start()
    while thread.is_alive() and not finished.wait(0.01):
        QgsApplication.processEvents()
    crs = QgsCoordinateReferenceSystem(code)
    assert crs.toProj()
    shown.set()
    thread.join()
    time.sleep(0.2)  # for the thread's own clean-up, which follows the join
    with ThreadPoolExecutor() as later:
        assert later.submit(crs.toWkt).result()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_an_older_output_outlasts_a_failure(suffix, tmp_path):
    settings = {"CONTROL": exact_control("affine"), "OUTPUT": tmp_path / f"old.{suffix}"}
    for _ in range(2):
        run("fitandtransform", INPUT=layer("Point", [[1, 2]]), **settings)
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    refusal("fitandtransform", INPUT=many_points(), log=AtTheEnd(), **settings)
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_a_cancel_at_the_end_takes_just_its_own_table_away(tmp_path):
    job, log = tmp_path / "job.gpkg", AtTheEnd()
    settings = {"INPUT": many_points(), "TRANSFORMATION": saved_fit(tmp_path)}
    run("apply", OUTPUT=job, **settings)
    assert "Cancelled" in refusal("apply", log=log, OUTPUT=f"{job}|layername=new", **settings)
    dataset = ogr.Open(str(job))
    assert [each.GetName() for each in dataset] == ["job"]
    assert dataset.ExecuteSQL("SELECT count(*) FROM rtree_job_geom").GetNextFeature()[0] == 12_000


def test_a_file_geodatabase_outlasts_a_failure(tmp_path):
    folder = tmp_path / "job.gdb"
    settings = {"CONTROL": exact_control("affine"), "OUTPUT": folder, "TARGET_CRS": "EPSG:32111"}
    for _ in range(2):
        run("fitandtransform", INPUT=layer("Point", [[1, 2]]), **settings)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    refusal("fitandtransform", INPUT=many_points(), log=AtTheEnd(), **settings)
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
    assert list(tmp_path.iterdir()) == [folder]


def test_a_file_that_qgis_cannot_open_is_not_called_missing(tmp_path):
    path = tmp_path / "scan.points"
    path.write_text("mapX,mapY,pixelX,pixelY,enable\n10,20,1,-2,1\n")
    assert "Import a control file" in refusal("fit", CONTROL=path)
    assert "not found" in refusal("fit", CONTROL=tmp_path / "other.points")
    log = Log()  # a model does not check its steps' parameters first
    assert not algorithm("fit").run({"CONTROL": str(path)}, QgsProcessingContext(), log)[1]
    assert "Import a control file" in log.text
