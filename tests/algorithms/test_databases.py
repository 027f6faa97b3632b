"""Tables in a database. SpatiaLite needs no server, and Processing writes it as it does PostGIS."""

import contextlib
import json
import sqlite3

import pytest
from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer

from controlfit.processing_algorithms.adapters.locations import location_of_destination
from support.layers import Log, column, in_project, layer, refusal, run, saved_fit, vertices
from support.truth import true_map


class Database:
    def __init__(self, path):
        self.path = str(path)
        ogr.GetDriverByName("SQLite").CreateDataSource(self.path, ["SPATIALITE=YES"])

    def uri(self, table, more=""):
        return f"dbname='{self.path}' {more} table=\"{table}\" (geom)"

    def output(self, table, more=""):
        return f"spatialite://{self.uri(table, more)}"

    def layer(self, table):
        return in_project(QgsVectorLayer(self.uri(table), table, "spatialite"))

    def names(self):
        """Of its tables, indexes and triggers."""
        with contextlib.closing(sqlite3.connect(self.path)) as connection:
            return {name for (name,) in connection.execute("SELECT name FROM sqlite_master")}


@pytest.fixture
def database(tmp_path):
    return Database(tmp_path / "job.sqlite")


@pytest.fixture
def settings(tmp_path):
    return {"TRANSFORMATION": saved_fit(tmp_path, TARGET_CRS="EPSG:32111")}


def test_a_table_gets_everything(database, settings):
    points = [[1, 2, 3], [500, 600, 7]]
    given = layer("PointZ", points, id=["007", "007"], geom=["a", "b"], found=[True, False])
    run("apply", INPUT=given, OUTPUT=database.output("moved", "key='id'"), **settings)
    moved = database.layer("moved")
    assert vertices(moved) == pytest.approx(true_map("similarity", points), abs=1e-8)
    assert vertices(moved, "z").tolist() == [[3], [7]]
    values = [column(moved, name) for name in ("old_id", "old_geom", "found")]
    assert values == [["007", "007"], ["a", "b"], [1, 0]]


def test_arcs_are_densified_for_spatialite(database, settings):
    given = layer("CompoundCurve", ["CompoundCurve(CircularString(0 0, 10 10, 20 0))"])
    run("apply", INPUT=given, OUTPUT=database.output("arc"), **settings)
    offsets = vertices(database.layer("arc")) - true_map("similarity", [[10, 0]])
    assert len(offsets) > 50
    assert (offsets**2).sum(axis=1) == pytest.approx(12**2)


def test_a_table_is_not_written_over_itself(database, settings):
    run("apply", INPUT=layer("Point", [[1, 2]]), OUTPUT=database.output("a"), **settings)
    given = database.layer("a")
    assert "also an input" in refusal("apply", INPUT=given, OUTPUT=database.output("a"), **settings)
    run("apply", INPUT=given, OUTPUT=database.output("b"), INVERSE=True, **settings)
    assert vertices(database.layer("b"))[0] == pytest.approx([1, 2])


def test_a_refused_row_is_an_error(database, settings, tmp_path):
    shapes = [("Point", [1000, 2, 3]), ("LineString", [[1, 2, 3], [4, 5, 6]])]
    features = [{"type": "Feature", "geometry": {"type": t, "coordinates": c}} for t, c in shapes]
    path = tmp_path / "mixed.geojson"
    path.write_text(json.dumps({"type": "FeatureCollection", "features": features}))
    before = database.names()
    assert "Cannot write" in refusal("apply", INPUT=path, OUTPUT=database.output("t"), **settings)
    assert database.names() == before


def test_a_table_is_replaced_only_by_a_run_that_succeeds(database, settings):
    log, points = Log(), layer("Point", [[n, 1] for n in range(3000)])
    run("apply", INPUT=layer("Point", [[1, 2]]), OUTPUT=database.output("t"), **settings)
    before = database.names()
    log.progressChanged.connect(lambda percent: percent > 50 and log.cancel())
    message = refusal("apply", log=log, INPUT=points, OUTPUT=database.output("t"), **settings)
    assert "Cancelled" in message
    assert (database.names(), len(vertices(database.layer("t")))) == (before, 1)
    run("apply", INPUT=layer("Point", [[1, 2]] * 2), OUTPUT=database.output("t"), **settings)
    replaced = database.layer("t")
    assert replaced.dataProvider().addFeatures([with_a_point(replaced)])[0]
    assert (database.names(), len(vertices(replaced))) == (before, 3)


def with_a_point(table):
    feature = QgsFeature(table.fields())
    feature.setGeometry(QgsGeometry.fromWkt("Point(1 2)"))
    return feature


def test_a_name_that_spatialite_forbids(database, settings):
    given, output = layer("Point", [[1, 2]]), database.output("O'Brien")
    assert "no quote" in refusal("apply", INPUT=given, OUTPUT=output, **settings)


def test_a_database_that_is_not_there(settings, tmp_path):
    output = f"spatialite://dbname='{tmp_path}/typo.sqlite' table=\"t\" (geom)"
    assert "Cannot write" in refusal(
        "apply", INPUT=layer("Point", [[1, 2]]), OUTPUT=output, **settings
    )
    assert not (tmp_path / "typo.sqlite").exists()


@pytest.mark.parametrize(
    ("other", "same"),
    [
        ("postgis:dbname='job' table=\"lots\" (geom)", True),
        ("postgres://service='office' table=\"lots\"", True),
        ("postgres://dbname='archive' table=\"lots\"", False),
        ('postgres://dbname=\'job\' table="old"."lots"', False),
    ],
)
def test_one_table_on_a_server_has_many_spellings(other, same):
    table = location_of_destination(
        "postgres://dbname='job' password='x' table=\"public\".\"lots\""
    )
    assert table.overlaps(location_of_destination(other)) == same
    assert table.name == "job (lots)"
