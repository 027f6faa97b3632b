"""What goes wrong on Windows and on network drives, emulated."""

import contextlib
import os
import shutil
import sqlite3
import tempfile

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsVectorLayer

from controlfit.processing_algorithms.adapters.write.fields import new_feature, point
from support.layers import (
    AtTheEnd,
    Log,
    column,
    contents,
    exact_control,
    in_project,
    layer,
    mixed_layer,
    opened,
    refusal,
    run,
    saved_fit,
)

NAMES = ["Łąka", "12°30'", "Mühle", "測点"]


@pytest.fixture
def code_page():
    context = QgsProcessingContext()
    context.setDefaultEncoding("windows-1252")
    return context


@pytest.fixture
def open_files_are_held(monkeypatch, tmp_path):
    """As on Windows, a file that is open can be neither renamed, replaced nor removed."""

    def is_open(path):
        held = [os.path.realpath(f"/proc/self/fd/{each}") for each in os.listdir("/proc/self/fd")]
        return any(f"{each}/".startswith(f"{os.path.realpath(path)}/") for each in held)

    def refusing(act):
        def attempt(*paths, dir_fd=None):
            base = "" if dir_fd is None else f"/proc/self/fd/{dir_fd}"
            paths = [os.path.join(base, path) for path in paths]
            if any(map(is_open, paths)):
                raise PermissionError(13, "The process cannot access the file", paths[0])
            act(*paths)

        return attempt

    for name in ("replace", "rename", "remove", "unlink"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))
    monkeypatch.setattr("controlfit.solver.output.files._WAITS", ())
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))


def with_encoding(path, encoding):
    output = QgsProcessingOutputLayerDefinition(str(path))
    output.createOptions = {"fileEncoding": encoding}
    return output


@pytest.mark.parametrize("suffix", ["shp", "csv", "gpkg", "geojson"])
@pytest.mark.parametrize("asked", [None, "System", "windows-1252"])  # as the dialog asks
def test_every_letter_survives_the_code_page(suffix, asked, code_page, tmp_path):
    path, given = tmp_path / f"Łąka.{suffix}", layer("Point", [[1, 2]] * 4, Höhe=NAMES)
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path), "context": code_page}
    run("apply", OUTPUT=with_encoding(path, asked) if asked else path, **settings)
    dataset = ogr.Open(str(path))
    assert [feature["Höhe"] for feature in dataset[0]] == column(path, "Höhe") == NAMES


@pytest.mark.parametrize(("name", "start"), [("Mühle", b"\xef\xbb\xbfWKT,"), ("Mill", b"WKT,")])
def test_excel_can_tell_that_a_csv_is_unicode(name, start, tmp_path):
    given, path = layer("Point", [[1, 2]], name=[name]), tmp_path / "a.csv"
    run("apply", INPUT=given, TRANSFORMATION=saved_fit(tmp_path), OUTPUT=path)
    assert path.read_bytes().startswith(start)


def test_text_that_fills_its_field_is_not_cut(code_page, tmp_path):
    given = QgsVectorLayer("Point?field=Höhenüberg:string(4)", "full", "memory")
    given.dataProvider().addFeatures([new_feature(["Łąka"], point([1, 2]))])
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path), "context": code_page}
    moved = opened(run("apply", OUTPUT=tmp_path / "a.shp", **settings)["OUTPUT"])
    (name,) = moved.fields().names()
    assert "Höhenüberg".startswith(name)
    assert column(moved, name) == ["Łąka"]


def test_mapinfo_gets_the_code_page_that_it_reads(code_page, tmp_path):
    settings = {"TRANSFORMATION": saved_fit(tmp_path), "context": code_page}
    settings["OUTPUT"] = tmp_path / "a.mif"
    run("apply", INPUT=layer("Point", [[1, 2]], name=["Mühle"]), **settings)
    assert "Łąka" in refusal("apply", INPUT=layer("Point", [[1, 2]], name=["Łąka"]), **settings)
    assert b"M\xfchle" in (tmp_path / "a.mid").read_bytes()


def test_a_script_may_choose_a_code_page_that_holds_the_text(code_page, tmp_path):
    path = tmp_path / "a.csv"
    settings = {"TRANSFORMATION": saved_fit(tmp_path), "context": code_page}
    settings["OUTPUT"] = with_encoding(path, "windows-1250")
    run("apply", INPUT=layer("Point", [[1, 2]], name=["Łąka"]), **settings)
    assert "測点" in refusal("apply", INPUT=layer("Point", [[1, 2]], name=["測点"]), **settings)
    assert b"\xa3\xb9ka" in path.read_bytes()


@pytest.mark.parametrize("asked", ["windows-1252", "ISO-8859-15"])
def test_a_gdal_warning_with_an_umlaut(asked, code_page, tmp_path):
    given, path = layer("Point", [[1, 2]] * 2, note=["für " * 99, "ü"]), tmp_path / "a.shp"
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path), "context": code_page}
    (warning,) = run("apply", OUTPUT=with_encoding(path, asked), **settings)["log"].warnings
    assert "für für" in warning
    assert "truncated" in warning
    assert column(path, "note")[1] == "ü"


def test_inode_0_does_not_make_two_files_the_same(monkeypatch, tmp_path):
    def without_inode(*arguments, real=os.stat, **more):
        found = real(*arguments, **more)
        times = {name: getattr(found, name) for name in dir(found) if "time" in name}
        return os.stat_result((found[0], 0, *found[2:]), times)

    fit, first, second = saved_fit(tmp_path), tmp_path / "a.gpkg", tmp_path / "b.gpkg"
    for path in (first, second):
        run("apply", INPUT=layer("Point", [[1, 2]], n=[path.stem]), TRANSFORMATION=fit, OUTPUT=path)
    monkeypatch.setattr(os, "stat", without_inode)
    monkeypatch.setattr(
        os, "lstat", lambda *a, real=os.lstat, **k: without_inode(*a, real=real, **k)
    )
    monkeypatch.setattr(os, "fstat", lambda fd, real=os.fstat: without_inode(fd, real=real))
    run("apply", INPUT=first, TRANSFORMATION=fit, OUTPUT=second)
    assert column(second, "n") == ["a"]
    again = f"{tmp_path}/../{tmp_path.name}/a.gpkg"
    assert "also an input" in refusal("apply", INPUT=first, TRANSFORMATION=fit, OUTPUT=again)


def test_a_drive_that_reports_no_space_is_not_full(monkeypatch, tmp_path):
    monkeypatch.setattr(os, "statvfs", lambda path: os.statvfs_result((0,) * 10))
    assert shutil.disk_usage(tmp_path).free == 0
    settings = {"INPUT": layer("Point", [[1, 2]], n=[5]), "TRANSFORMATION": saved_fit(tmp_path)}
    assert column(run("apply", OUTPUT=tmp_path / "a.gpkg", **settings)["OUTPUT"], "n") == [5]


@pytest.fixture
def job(tmp_path):
    """The parameters of a job that has been run once."""
    names = {"OUTPUT": "a.shp", "RESIDUALS": "a.gpkg|layername=r", "REPORT": "a.html"}
    settings = {name: str(tmp_path / file) for name, file in names.items()}
    settings.update(INPUT=layer("Point", [[1, 2]], n=[1]), CONTROL=exact_control("affine"))
    run("fitandtransform", **settings)
    return {**settings, "INPUT": layer("Point", [[3, 4]], n=[2])}


@pytest.mark.parametrize("name", ["OUTPUT", "RESIDUALS"])
def test_an_output_that_is_open_in_the_project(name, job, project):
    shown = in_project(opened(job[name]))
    shown.setName("Last week")
    message = refusal("fitandtransform", **job)
    assert '"Last week"' in message
    assert "close it" in message
    project.removeMapLayer(shown)
    assert column(run("fitandtransform", **job)["OUTPUT"], "n") == [2]


def test_a_table_can_join_a_geopackage_whose_other_table_is_open(tmp_path):
    path = tmp_path / "job.gpkg"
    settings = {"INPUT": layer("Point", [[1, 2]], n=[1]), "TRANSFORMATION": saved_fit(tmp_path)}
    in_project(opened(run("apply", OUTPUT=path, **settings)["OUTPUT"]))
    assert column(run("apply", OUTPUT=f"{path}|layername=new", **settings)["OUTPUT"], "n") == [1]
    assert "close it" in refusal("apply", OUTPUT=f"{path}|layername=job", **settings)


@pytest.mark.parametrize("name", ["a.shp", "a.dbf", "a.html"])
@pytest.mark.parametrize("when", ["before", "during"])
def test_an_output_that_is_open_in_another_program(name, when, job, open_files_are_held, tmp_path):
    before = contents(tmp_path)
    with contextlib.ExitStack() as program:

        def hold():
            program.callback(os.close, os.open(tmp_path / name, os.O_RDONLY))

        log = AtTheEnd(hold)
        if when == "before":
            hold()
        message = refusal("fitandtransform", log=log, **job)
    assert f"{name}: it is open" in message
    assert "close it" in message
    assert (not log.lines) == (when == "before")
    assert contents(tmp_path) == before


def test_a_geopackage_that_another_program_has_locked(job, tmp_path):
    with contextlib.closing(sqlite3.connect(tmp_path / "a.gpkg")) as program:
        program.execute("BEGIN IMMEDIATE")
        assert "close it" in refusal("fitandtransform", **job)
    assert column(job["OUTPUT"], "n") == [1]


@pytest.mark.parametrize("name", ["a.gpkg", "a.gpkg|layername=b", "a.shp", "a.csv", "a.xlsx"])
def test_we_hold_no_output_open_ourselves(name, open_files_are_held, tmp_path):
    wkts = ["LineString Z(1 2 3, 4 5 6)", "Point(1 2)" if "gpkg" in name else None]
    given = mixed_layer(tmp_path / "in.gpkg", wkts, n=[1, 2])
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path), "OUTPUT": tmp_path / name}
    for _ in range(2):
        run("apply", **settings)
    before, log = contents(tmp_path), AtTheEnd()
    assert "Cancelled" in refusal("apply", log=log, **settings)
    assert contents(tmp_path) == before
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize(
    ("name", "file"), [("apply", "a.gpkg"), ("apply", "a.dxf"), ("applylayers", "a.gpkg")]
)
@pytest.mark.parametrize("kind", ["DXF", "GPKG"])
def test_nor_one_that_gdal_writes(name, file, kind, open_files_are_held, tmp_path):
    given = str(tmp_path / f"in.{kind.lower()}")
    points = mixed_layer(tmp_path / "points.gpkg", ["Point(1 2)", "Point(3 4)"])
    gdal.VectorTranslate(given, str(points), format=kind, geometryType="POINT")
    settings = {"INPUT": given} if name == "apply" else {"INPUTS": [given]}
    settings.update(TRANSFORMATION=saved_fit(tmp_path), OUTPUT=tmp_path / file)
    for _ in range(2):
        run(name, **settings)
    before = contents(tmp_path)
    assert "Cancelled" in refusal(name, log=AtTheEnd(), **settings)
    assert contents(tmp_path) == before
    assert not list(tmp_path.glob("*controlfit*"))


@pytest.mark.parametrize("ending", ["success", "cancel", "late cancel", "refusal"])
def test_no_scratch_raster_stays(ending, open_files_are_held, tmp_path):
    class Watching(Log):
        def isCanceled(self):
            signs = {"cancel": "*controlfit*/*.tif", "late cancel": ".*/placed.tif"}
            self.stopped = self.stopped or any(tmp_path.glob(signs.get(ending, "none")))
            return self.stopped

    scan, log = tmp_path / "scan.tif", Watching()
    log.stopped = False
    gdal.GetDriverByName("GTiff").Create(str(scan), 60, 60, 1, gdal.GDT_Float32)
    output = tmp_path / ("placed.png" if ending == "refusal" else "placed.tif")
    settings = {"INPUT": scan, "TRANSFORMATION": saved_fit(tmp_path, "polynomial2"), "log": log}
    before = {*tmp_path.iterdir(), tmp_path / "scan.tif.aux.xml"}  # where QGIS keeps statistics
    (run if ending == "success" else refusal)("applyraster", OUTPUT=output, **settings)
    assert set(tmp_path.iterdir()) - before == ({output} if ending == "success" else set())
