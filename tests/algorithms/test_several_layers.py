"""A job of several layers moves as one."""

import shutil

import pytest
from numpy.testing import assert_allclose
from osgeo import ogr
from qgis.core import QgsProperty
from qgis.PyQt.QtGui import QColor

from support.layers import Log, column, in_project, layer, opened, refusal, run, vertices
from support.moving import fit_file, loaded, turned

SHAPES = {"marks": "POINT (5 5)", "O'Brien": "LINESTRING (0 0,9 9)", "Gärten": "POINT (7 1)"}


@pytest.fixture
def job(tmp_path):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "job.gpkg"))
    for name, wkt in SHAPES.items():
        shape = ogr.CreateGeometryFromWkt(wkt)
        table = dataset.CreateLayer(name, geom_type=shape.GetGeometryType())
        feature = ogr.Feature(table.GetLayerDefn())
        feature.SetGeometry(shape)
        table.CreateFeature(feature)
    return tmp_path / "job.gpkg"


def tables(path):
    dataset = ogr.Open(str(path))
    return [each.GetName() for each in dataset if each.GetName() != "layer_styles"]


def named(made, name):
    made.setName(name)
    return in_project(made)


def test_a_path_means_all_its_layers(job, tmp_path):
    fit, there, back = fit_file(tmp_path), tmp_path / "there.gpkg", tmp_path / "back.gpkg"
    result = run("applylayers", INPUTS=[str(job)], TRANSFORMATION=fit, OUTPUT=there)
    run("applylayers", INPUTS=str(there), TRANSFORMATION=fit, INVERSE=True, OUTPUT=back)
    assert (result["OUTPUT"], result["log"].warnings) == (str(there), [])
    assert tables(there) == tables(back) == list(SHAPES)
    for name in SHAPES:
        given = vertices(f"{job}|layername={name}")
        assert_allclose(vertices(f"{there}|layername={name}"), turned(given))
        assert_allclose(vertices(f"{back}|layername={name}"), given, atol=1e-9)


def test_names_styles_and_turned_symbols_arrive(tmp_path):
    signs = named(layer("Point", [[5, 5]], r=[10.0]), "Signs")
    signs.renderer().symbol().setColor(QColor("#123456"))
    signs.renderer().symbol().setDataDefinedAngle(QgsProperty.fromField("r"))
    twin, owners = named(layer("Point", [[6, 6]]), "signs"), named(layer("None", n=["Ng"]), "a|b")
    path, given = tmp_path / "out.gpkg", [signs, twin.id(), owners]
    found = loaded("applylayers", INPUTS=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=path)
    assert (
        sorted(each.name() for each in found) == sorted(tables(path)) == ["Signs", "a_b", "signs2"]
    )
    for moved in (opened(f"{path}|layername=Signs"), next(f for f in found if f.name() == "Signs")):
        assert moved.renderer().symbol().color().name() == "#123456"
        assert column(moved, "r") == [340]
    assert column(f"{path}|layername=a_b", "n") == ["Ng"]

    again = tmp_path / "again.gpkg"
    run("applylayers", INPUTS=[str(path)], TRANSFORMATION=fit_file(tmp_path), OUTPUT=again)
    assert opened(f"{again}|layername=Signs").renderer().symbol().color().name() == "#123456"
    assert column(f"{again}|layername=Signs", "r") == [310]


def test_no_input_is_overwritten_or_passed_over(job, tmp_path):
    fit, before = fit_file(tmp_path), job.read_bytes()
    inputs = [layer("Point", [[1, 1]]), f"{job}|layername=Gärten"]
    assert "input" in refusal("applylayers", INPUTS=inputs, TRANSFORMATION=fit, OUTPUT=job)
    assert job.read_bytes() == before
    assert "GeoPackage" in refusal(
        "applylayers", INPUTS=inputs, TRANSFORMATION=fit, OUTPUT=tmp_path / "out.shp"
    )
    refusal("applylayers", INPUTS=[*inputs, str(tmp_path / "gone.shp")], TRANSFORMATION=fit)


def test_a_failure_in_the_last_layer_leaves_the_old_file(job, tmp_path):
    fit, before = fit_file(tmp_path), job.read_bytes()
    inputs = [layer("Point", [[1, 1]]), layer("None", x=["1"], y=["north"])]
    assert "north" in refusal("applylayers", INPUTS=inputs, TRANSFORMATION=fit, OUTPUT=job)
    assert job.read_bytes() == before
    assert sorted(each.name for each in tmp_path.iterdir()) == ["fit.json", "job.gpkg"]


def test_progress_runs_once_through_all_layers(job, tmp_path):
    log, seen = Log(), []
    log.progressChanged.connect(seen.append)
    run("applylayers", log, INPUTS=[str(job)], TRANSFORMATION=fit_file(tmp_path))
    assert seen == sorted(seen)
    assert any(30 < each < 70 for each in seen)


def test_apply_names_the_layers_that_it_leaves(job, tmp_path):
    result = run("apply", INPUT=job, TRANSFORMATION=fit_file(tmp_path))
    assert result["OUTPUT"].name() == "marks (moved)"
    (warning,) = result["log"].warnings
    assert '"marks" is taken. These are not moved: "O\'Brien", "Gärten"' in warning
    log = run("apply", INPUT=f"{job}|layername=Gärten", TRANSFORMATION=fit_file(tmp_path))["log"]
    assert '"Gärten" is taken' in log.text
    assert not log.warnings


def test_an_output_loads_under_its_inputs_name(tmp_path):
    given = named(layer("Point", [[5, 5]]), "Manholes")
    (moved,) = loaded("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))
    assert moved.name() == "Manholes (moved)"


def test_a_folder_and_a_zip_of_shapefiles(tmp_path):
    fit, folder, path = fit_file(tmp_path), tmp_path / "job", tmp_path / "out.gpkg"
    folder.mkdir()
    for name in "ab":
        run(
            "apply",
            INPUT=layer("Point", [[1, 1]]),
            TRANSFORMATION=fit,
            OUTPUT=folder / f"{name}.shp",
        )
    for given in (folder, shutil.make_archive(folder, "zip", folder)):
        run("applylayers", INPUTS=[str(given)], TRANSFORMATION=fit, INVERSE=True, OUTPUT=path)
        assert sorted(tables(path)) == ["a", "b"]
        assert_allclose(vertices(f"{path}|layername=b"), [[1, 1]])


def test_a_workbooks_cover_is_passed_over(tmp_path):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "book.xlsx"))
    for name, headings in (("Cover", "a"), ("Day1", "EN")):
        sheet = book.CreateLayer(name)
        sheet.CreateFields([ogr.FieldDefn(each, ogr.OFTReal) for each in headings])
        row = ogr.Feature(sheet.GetLayerDefn())
        for each in headings:
            row[each] = 5.5
        sheet.CreateFeature(row)
    del row, sheet, book
    result = run("apply", INPUT=tmp_path / "book.xlsx", TRANSFORMATION=fit_file(tmp_path))
    assert column(result["OUTPUT"], "E") == pytest.approx([turned([[5.5, 5.5]])[0, 0]])
    assert '"Day1" is taken' in result["log"].warnings[0]
