"""An output appears whole or not at all. Until then, what it replaces is untouched."""

import contextlib
import os
import signal
import sqlite3
import subprocess
import sys
import time

import pytest
from osgeo import ogr
from qgis.core import (
    QgsMarkerSymbol,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
)
from qgis.PyQt.QtXml import QDomDocument

from controlfit.processing_algorithms.adapters.write.fields import (
    POINT,
    new_feature,
    new_field,
    point,
)
from controlfit.processing_algorithms.adapters.write.layer_output import LayerOutput
from controlfit.processing_algorithms.adapters.write.staging import Staging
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
    shapes,
    vertices,
)
from support.truth import true_map


def points(count):
    return layer("Point", [[n % 1000, n % 777] for n in range(count)], n=list(range(count)))


def sql(path, query):
    with contextlib.closing(sqlite3.connect(path)) as database:
        return database.execute(query).fetchall()


@pytest.fixture
def job(tmp_path):
    """A GeoPackage with the tables "lots" and "other", of one point each."""
    path = tmp_path / "job.gpkg"
    tables = {"OUTPUT": f"{path}|layername=lots", "RESIDUALS": f"{path}|layername=other"}
    run("fitandtransform", INPUT=points(1), CONTROL=exact_control("similarity"), **tables)
    return path


@pytest.mark.parametrize("name", ["RESIDUALS", "REPORT", "TRANSFORMATION"])
@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        ("typo/x.csv", "folder does not exist"),
        ("x" * 300 + ".csv", "too long"),
        ("a.csv", "not an"),
    ],
    ids=["folder", "name", "no file"],
)
def test_every_place_is_checked_before_any_work(name, mistake, words, job, tmp_path):
    (tmp_path / "a.csv").mkdir()
    before, log = contents(tmp_path), Log()
    outputs = {"OUTPUT": f"ogr:dbname='{job}' table=\"lots\" (geom)", name: tmp_path / mistake}
    settings = {"INPUT": points(5), "CONTROL": exact_control("affine"), "log": log}
    message = refusal("fitandtransform", **settings, **outputs)
    assert words in message
    assert str(tmp_path / mistake) in message
    assert not log.lines
    assert contents(tmp_path) == before


KILLED = """
import os, signal, sys
from pathlib import Path
sys.path[:0] = sys.argv[3:]
from headless import start_plugin, start_qgis
folder, moment = Path(sys.argv[1]), sys.argv[2]
kept = start_qgis(folder.parent / "profile"), start_plugin()
from controlfit.processing_algorithms.adapters.write.table_swap import TableSwap
from support.layers import Log, exact_control, layer, run
die, log = lambda *_: os.kill(os.getpid(), signal.SIGKILL), Log()
log.progressChanged.connect(lambda percent: moment == "writing" and percent > 50 and die())
TableSwap.commit = die
table, file = f"{folder}/job.gpkg|layername=lots", folder / "old.csv"
run(
    "fitandtransform",
    log=log,
    INPUT=layer("Point", [[n % 999, 1] for n in range(6000)], note=["x" * 900] * 6000),
    CONTROL=exact_control("affine"),
    OUTPUT=file if moment == "writing" else table,
    RESIDUALS=table if moment == "writing" else file,
    REPORT=folder / "new.html",
)
"""


@pytest.mark.parametrize("moment", ["writing", "replacing the table"])
def test_a_killed_run_leaves_the_older_outputs(moment, job, tmp_path):
    folder = tmp_path / "outputs"
    folder.mkdir()
    job = job.rename(folder / job.name)
    (folder / "old.csv").write_text("signed last year")
    before = job.read_bytes()
    ended = subprocess.run([sys.executable, "-c", KILLED, folder, moment, *sys.path], check=False)
    assert ended.returncode == -signal.SIGKILL
    assert [path.stat().st_size > 0 for path in folder.glob(".*/old.csv")] == [True]
    assert sql(job, "SELECT count(*) FROM lots") == [(1,)]
    assert job.read_bytes() == before
    assert (folder / "old.csv").read_text() == "signed last year"
    assert not (folder / "new.html").exists()

    def left_after_a_run():
        saved_fit(folder)
        return list(folder.glob(".*"))

    assert left_after_a_run()  # for all that one can tell, another run is still at work there
    for path in [*folder.glob(".*"), *folder.glob(".*/*")]:
        os.utime(path, (time.time() - 2 * 86400,) * 2)
    assert not left_after_a_run()


def test_a_cancel_keeps_the_table_that_was_to_be_replaced(job, tmp_path):
    settings, log = {"INPUT": points(3), "TRANSFORMATION": saved_fit(tmp_path)}, AtTheEnd()
    before = contents(tmp_path)
    assert "Cancelled" in refusal("apply", log=log, OUTPUT=f"{job}|layername=lots", **settings)
    assert contents(tmp_path) == before


def test_a_cancel_while_the_table_is_copied(job, tmp_path):
    class LateCancel(Log):
        def isCanceled(self):
            return os.path.exists(f"{job}-journal") and "Features transformed" in self.text

    settings = {"INPUT": points(3000), "TRANSFORMATION": saved_fit(tmp_path), "log": LateCancel()}
    assert "Cancelled" in refusal("apply", OUTPUT=f"{job}|layername=lots", **settings)
    assert sql(job, "SELECT count(*) FROM lots") == [(1,)]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["job.gpkg", "similarity.json"]


@pytest.mark.parametrize("crs", [None, "EPSG:32111"])
def test_a_replaced_table_is_as_good_as_a_new_file(crs, job, tmp_path):
    wkts = ["Point Z(1 2 3)", "LineString M(1 2 3, 4 5 6)", "CircularString(0 0, 1 1, 2 0)", None]
    given = mixed_layer(tmp_path / "in.gpkg", wkts, ok=[True, False, None, True], Név=["é"] * 4)
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS=crs)}
    neighbour = in_project(opened(f"{job}|layername=other"))
    fresh, replaced = (
        opened(run("apply", OUTPUT=output, **settings)["OUTPUT"])
        for output in (tmp_path / "lots.gpkg", f"{job}|layername=LOTS")
    )
    for query in (
        "SELECT fid, ok, Név FROM lots",
        "SELECT name, type FROM pragma_table_info('lots')",
        "SELECT id FROM rtree_lots_geom ORDER BY id",
        "SELECT geometry_type_name, srs_id, z, m FROM gpkg_geometry_columns "
        "WHERE table_name LIKE 'lots'",
    ):
        assert sql(job, query) == sql(tmp_path / "lots.gpkg", query) != []
    assert [each.asWkb() for each in shapes(replaced)] == [each.asWkb() for each in shapes(fresh)]
    assert replaced.crs() == fresh.crs()
    assert len(shapes(neighbour)) == 25
    assert sql(job, "PRAGMA integrity_check") == [("ok",)]


@pytest.mark.parametrize("suffix", ["gpkg", "sqlite", "xlsx", "gdb"])
@pytest.mark.parametrize("spelling", ["{}|layername={}", "ogr:dbname='{}' table=\"{}\" (geom)"])
def test_tables_are_added_and_replaced(suffix, spelling, tmp_path):
    path, name = tmp_path / f"job.1.{suffix}", "O'Brien" if suffix == "gpkg" else "lots"
    settings = {"TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS="EPSG:32111")}
    for table, count in ((name, 2), ("other", 3), (name, 4)):
        made = run("apply", INPUT=points(count), OUTPUT=spelling.format(path, table), **settings)
        assert column(made["OUTPUT"], "n") == list(range(count))
    dataset = ogr.Open(str(path))
    assert {each.GetName(): len(each) for each in dataset} == {name: 4, "other": 3}


def test_a_file_that_is_no_geopackage_is_not_given_a_table(tmp_path):
    (tmp_path / "job.gpkg").write_text("notes")
    settings = {"INPUT": points(1), "TRANSFORMATION": saved_fit(tmp_path)}
    assert "Cannot write" in refusal("apply", OUTPUT=f"{tmp_path}/job.gpkg|layername=a", **settings)
    assert (tmp_path / "job.gpkg").read_text() == "notes"


def test_an_older_files_sidecars_go_with_it(tmp_path):
    settings = {
        "INPUT": points(2),
        "CONTROL": exact_control("affine"),
        "OUTPUT": tmp_path / "a.shp",
    }
    run("fitandtransform", TARGET_CRS="EPSG:32111", **settings)
    (tmp_path / "a.qix").write_text("an index of the old shapes")
    (tmp_path / "a.qml").write_text("the user's style")
    run("fitandtransform", **settings)
    left = {path.suffix for path in tmp_path.iterdir()}
    assert left == {".shp", ".shx", ".dbf", ".cpg", ".qml"}


@pytest.mark.parametrize("name", ["a.json", "a.db", "a.mif", "a.SHP", "a.GPKG", "o'neil: 2.csv"])
def test_the_file_has_the_name_that_was_asked_for(name, tmp_path):
    settings = {"INPUT": points(2), "TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS="EPSG:32111")}
    for _ in range(2):
        assert run("apply", OUTPUT=tmp_path / name, **settings)["OUTPUT"] == str(tmp_path / name)
    assert (tmp_path / name).is_file()
    expected = true_map("similarity", [[0, 0], [1, 1]])
    assert vertices(tmp_path / name) == pytest.approx(expected, abs=1e-3)


def appending_to(target):
    remapping, output = QgsRemappingSinkDefinition(), QgsProcessingOutputLayerDefinition(target)
    remapping.addMappedField("n", QgsProperty.fromField("n"))
    output.setRemappingDefinition(remapping)
    return output


@pytest.mark.parametrize("name", ["job.gpkg|layername=lots", "lots.shp"])
def test_features_join_a_layer_only_when_the_run_succeeds(name, job, tmp_path):
    target, log = str(tmp_path / name), AtTheEnd()
    settings = {"TRANSFORMATION": saved_fit(tmp_path), "INPUT": points(3)}
    run("apply", OUTPUT=target, **settings)
    in_project(opened(target))
    assert "Cancelled" in refusal("apply", log=log, OUTPUT=appending_to(target), **settings)
    run("apply", OUTPUT=appending_to(target), **settings)
    assert column(target, "n") == [0, 1, 2, 0, 1, 2]


def test_one_refused_feature_keeps_all_from_joining(job, tmp_path):
    sql(job, "CREATE UNIQUE INDEX once ON lots (n)")
    given, target = layer("Point", [[1, 2]] * 3, n=[5, 6, 0]), f"{job}|layername=lots"
    settings = {"INPUT": given, "TRANSFORMATION": saved_fit(tmp_path)}
    assert "UNIQUE" in refusal("apply", OUTPUT=appending_to(target), **settings)
    assert column(target, "n") == [0]


@pytest.mark.parametrize("whole", [True, False])
def test_styled_tables_are_written_without_a_run(whole, job):
    styled, document = points(1), QDomDocument()
    styled.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": "#123456"}))
    styled.exportNamedStyle(document)
    for _ in range(2):
        before = job.read_bytes()
        with Staging(QgsProcessingFeedback()) as staging:
            file = LayerOutput(staging, str(job))
            for name in ("lots", "O'Brien"):
                table = (
                    file.table(name) if whole else LayerOutput(staging, f"{job}|layername={name}")
                )
                table.write([new_field("n", int)], [new_feature([4], point([1, 2]))], POINT)
                table.save_style(document.toString())
            assert job.read_bytes() == before
    names = {name for (name,) in sql(job, "SELECT table_name FROM gpkg_contents")}
    assert names == {"lots", "O'Brien", "layer_styles", *([] if whole else ["other"])}
    assert sql(job, "SELECT count(*) FROM layer_styles") == [(2,)]
    loaded = opened(table.identifier)
    assert loaded.renderer().symbol().color().name() == "#123456"
