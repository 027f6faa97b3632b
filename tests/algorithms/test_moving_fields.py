"""Whatever describes a position moves with it, or the log names it."""

import csv

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose
from qgis.core import (
    QgsGeometry,
    QgsPalLayerSettings,
    QgsProperty,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsVectorLayerUtils,
)

from support.layers import column, in_project, layer, opened, refusal, run, table, vertices
from support.moving import CORNERS, fit_file, turned

PLACES = [[10.25, 20.5], [70.75, 40.125]]
EAST, NORTH = np.transpose(PLACES).tolist()


def columns(output, *names):
    return np.array([column(output, name) for name in names], float).T


def raised(folder, by=5):
    source = np.column_stack([CORNERS, [1, 2, 3, 4, 9]])
    return fit_file(folder, source, np.column_stack([turned(source), source[:, 2] + by]), HEIGHT=1)


@pytest.mark.parametrize(
    ("text", "x", "y"),
    [
        ("id,x,y\nA,5,5\nB,10,20\n", "x", "y"),
        ("id,Northing,Easting\nA,5,5\nB,20,10\n", "Easting", "Northing"),
        ("id;Rechtswert;Hochwert\nA;5,0;5,00\nB;10,000;20\n", "Rechtswert", "Hochwert"),
    ],
)
@pytest.mark.parametrize("name", ["out.csv", "out.gpkg", None])
def test_a_table_without_geometry_is_moved(text, x, y, name, tmp_path):
    (tmp_path / "in.csv").write_text(text)
    place = {"OUTPUT": tmp_path / name} if name else {}
    result = run("apply", INPUT=tmp_path / "in.csv", TRANSFORMATION=fit_file(tmp_path), **place)
    assert_allclose(columns(result["OUTPUT"], x, y), turned([[5, 5], [10, 20]]), rtol=0, atol=1e-9)
    assert column(result["OUTPUT"], "id") == ["A", "B"]
    assert f'move with it: "{x}", "{y}"' in result["log"].text
    assert not result["log"].warnings


@pytest.mark.parametrize("suffix", ["shp", "dxf", "fgb"])
def test_a_table_becomes_points_where_the_format_needs_them(suffix, tmp_path):
    given, path = layer("None", E=["5.5"], N=["7"], Z=["3.25"]), tmp_path / f"out.{suffix}"
    for fit, z in ((fit_file, 3.25), (raised, 8.25)):
        run("apply", INPUT=given, TRANSFORMATION=fit(tmp_path), OUTPUT=path)
        assert_allclose(vertices(path, "xyz"), [[*turned([[5.5, 7]])[0], z]])


def test_a_table_without_coordinates_is_refused_until_they_are_chosen(tmp_path):
    given, fit = layer("None", a=[5], b=[7], c=[1]), raised(tmp_path)
    assert "X_FIELD" in refusal("apply", INPUT=given, TRANSFORMATION=fit)
    assert "no field" in refusal("apply", INPUT=given, TRANSFORMATION=fit, X_FIELD="q")
    assert "both" in refusal("apply", INPUT=given, TRANSFORMATION=fit, X_FIELD="a")
    assert "different" in refusal(
        "apply", INPUT=given, TRANSFORMATION=fit, X_FIELD="a", Y_FIELD="a"
    )
    moved = run("apply", INPUT=given, TRANSFORMATION=fit, X_FIELD="b", Y_FIELD="a", Z_FIELD="c")
    assert_allclose(columns(moved["OUTPUT"], "b", "a", "c"), [[*turned([[7, 5]])[0], 6]])


def test_a_row_with_half_a_position_is_named(tmp_path):
    given = layer("None", id=["A", "B", "C"], x=[5.0, 6.0, None], y=[5.0, None, None])
    result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), UNCERTAINTY=True)
    assert column(result["OUTPUT"], "x") == pytest.approx([turned([[5, 5]])[0, 0], 6, None])
    assert column(result["OUTPUT"], "outside") == [False, None, None]
    assert ['2 ("B")' in each and '"C"' not in each for each in result["log"].warnings] == [True]


@pytest.mark.parametrize("names", [("E", "N"), ("Y", "X"), ("field_2", "field_3")])
def test_columns_that_repeat_the_geometry_move_with_it(names, tmp_path):
    given = layer("Point", PLACES, area=[3.5, 4.5], **dict(zip(names, np.round([EAST, NORTH], 2))))
    path = tmp_path / "out.csv"
    log = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path), OUTPUT=path)["log"]
    rows = list(csv.DictReader(path.open(encoding="utf-8-sig")))
    found = [[float(row[name]) for name in names] for row in rows]
    assert_allclose(found, turned(np.round(PLACES, 2)), rtol=0, atol=1e-9)
    assert [float(row["area"]) for row in rows] == [3.5, 4.5]
    assert "move with it" in log.text
    assert not log.warnings


def test_other_coordinates_stay_and_are_named(tmp_path):
    given = layer("Point", PLACES, x=EAST, y=NORTH, Longitude=[-74.1, -74.2], Latitude=[40.1, 40.2])
    result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))
    assert_allclose(columns(result["OUTPUT"], "x", "y"), turned(PLACES))
    assert column(result["OUTPUT"], "Latitude") == [40.1, 40.2]
    assert ['"Longitude", "Latitude"' in each for each in result["log"].warnings] == [True]


def test_a_cell_that_is_no_number_stops_only_what_needs_it(tmp_path):
    cells = {"Point": [f"P{n}" for n in range(300)], "x": ["5.5"] * 299 + ["?"], "y": ["7"] * 300}
    given, fit = layer("Point", [[5.5, 7]] * 300, **cells), fit_file(tmp_path)
    result = run("apply", INPUT=given, TRANSFORMATION=fit)
    assert [column(result["OUTPUT"], name) for name in "xy"] == [cells["x"], cells["y"]]
    assert "point P299" in result["log"].warnings[0]
    assert "P299" in refusal("apply", INPUT=given, TRANSFORMATION=fit, X_FIELD="x", Y_FIELD="y")
    assert "P299" in refusal("apply", INPUT=layer("None", **cells), TRANSFORMATION=fit)


def test_the_sides_of_a_box_are_named(tmp_path):
    sides = {"n": [1], "area": [5.5], "left": [0], "top": [10], "xmax": [10], "cy": [3.3]}
    given = layer("Polygon", ["Polygon((0 0, 10 0, 10 10, 0 0))"], **sides)
    (warning,) = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))["log"].warnings
    assert 'were: "left", "top", "xmax", "cy".' in warning


def test_the_centre_of_an_area_moves_too(tmp_path):
    given = layer("Polygon", ["Polygon((0 0, 30 0, 0 30, 0 0))"], x=[10], y=[10])
    moved = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))["OUTPUT"]
    assert_allclose(columns(moved, "x", "y"), turned([[10, 10]]))


def test_a_wkt_column_and_the_columns_of_delimited_text(tmp_path):
    fit, path = fit_file(tmp_path), tmp_path / "in.csv"
    path.write_text('WKT,a,b,note\n"POINT (5 7)",5,7,(old)\n')
    moved = run("apply", INPUT=path, TRANSFORMATION=fit)["OUTPUT"]
    point = QgsGeometry.fromWkt(column(moved, "WKT")[0]).asPoint()
    assert_allclose([[point.x(), point.y()]], turned([[5, 7]]))
    assert (column(moved, "a"), column(moved, "note")) == (["5"], ["(old)"])
    text = QgsVectorLayer(f"{path.as_uri()}?xField=a&yField=b", "text", "delimitedtext")
    moved = run("apply", INPUT=text, TRANSFORMATION=fit)["OUTPUT"]
    assert_allclose(columns(moved, "a", "b"), turned([[5, 7]]))


def test_labels_that_were_placed_by_hand_come_along(tmp_path):
    given, settings = layer("Point", PLACES, u=[30.0, None], v=[9.0, None]), QgsPalLayerSettings()
    for key, name in ((settings.Property.PositionX, "u"), (settings.Property.PositionY, "v")):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromField(name))
    given.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    given.setLabelsEnabled(True)
    result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))
    assert_allclose(columns(result["OUTPUT"], "u", "v"), turned([[30, 9], [np.nan, np.nan]]))
    assert not result["log"].warnings


def test_heights_in_columns(tmp_path):
    fit = raised(tmp_path)
    flat = layer("Point", PLACES, E=EAST, N=NORTH, Elevation=[7.0, None])
    moved = run("apply", INPUT=flat, TRANSFORMATION=fit)["OUTPUT"]
    assert column(moved, "Elevation") == pytest.approx([12, None])
    contour = layer("LineStringZ", ["LineStringZ(0 0 7, 9 9 7)"], elev=[7], height=[1.5])
    result = run("apply", INPUT=contour, TRANSFORMATION=fit)
    assert_allclose(columns(result["OUTPUT"], "elev", "height"), [[12, 1.5]])
    assert ['"height"' in each for each in result["log"].warnings] == [True]


def test_columns_are_reprojected_with_their_layer():
    way = pyproj.Transformer.from_crs("EPSG:32111", "EPSG:4269", always_xy=True)
    lon, lat = way.transform(200_050, 200_060)
    given = layer("Point", [[lon, lat]], "EPSG:4269", lon=[lon], lat=[lat], bearing=[0.0])
    pairs = {"CONTROL": table(CORNERS + 2e5, CORNERS + 2e5 + 7), "SOURCE_CRS": "EPSG:32111"}
    result = run("fitandtransform", INPUT=given, **pairs)
    assert_allclose(columns(result["OUTPUT"], "lon", "lat"), [[lon, lat]], rtol=0)
    assert 'were: "lon", "lat"' in result["log"].text
    chosen = {"X_FIELD": "lon", "Y_FIELD": "lat", "AZIMUTH_FIELDS": "bearing"}
    result = run("fitandtransform", INPUT=given, **chosen, **pairs)
    moved = result["OUTPUT"]
    assert "not degrees" in result["log"].text
    assert_allclose(columns(moved, "lon", "lat"), [[200_057, 200_067]], rtol=0, atol=1e-5)
    convergence = pyproj.Proj("EPSG:32111").get_factors(lon, lat).meridian_convergence
    assert column(moved, "bearing") == pytest.approx([360 - convergence], abs=1e-4)


@pytest.mark.parametrize(
    ("target", "settings", "angle", "azimuth"),
    [
        (turned(CORNERS), {}, 40, 340),
        (turned(CORNERS), {"INVERSE": True}, 340, 40),
        (CORNERS * [-1, 1], {}, 170, 350),
        (CORNERS * [1, -1], {}, 350, 170),
        (CORNERS * [2, 1], {}, 5.0383688, 19.4254001),  # atan(tan 10° / 2), atan(2 tan 10°)
    ],
)
def test_angles_turn(target, settings, angle, azimuth, tmp_path):
    given = layer("Point", PLACES, a=[10, None], b=["10", "10°0'0\""])
    fields = {"ANGLE_FIELDS": ["a"], "AZIMUTH_FIELDS": "b", **settings}
    fit = fit_file(tmp_path, target=target, MODEL=4)
    moved = run("apply", INPUT=given, TRANSFORMATION=fit, **fields)["OUTPUT"]
    assert column(moved, "a") == pytest.approx([angle, None], abs=1e-7)
    assert column(moved, "b") == pytest.approx([azimuth] * 2, abs=1e-7)


def test_angles_turn_at_each_features_place(tmp_path):
    source = np.random.default_rng(0).uniform(0, 100, (12, 2))
    target = np.column_stack([source[:, 0], source[:, 1] + source[:, 0] ** 2 / 100])  # slope x / 50
    fit = fit_file(tmp_path, source, target, MODEL=6)
    given = layer("None", x=[0.0, 50.0], y=[9.0, 9.0], a=[0.0, 0.0])
    moved = run("apply", INPUT=given, TRANSFORMATION=fit, ANGLE_FIELDS="a")["OUTPUT"]
    assert (np.array(column(moved, "a")) + 1) % 360 == pytest.approx([1, 46], abs=1e-6)


def test_a_style_says_which_fields_turn(tmp_path):
    given = layer("Point", PLACES[:1], cw=[10.0], ccw=[10.0], rad=[1.0], rotation=[5.0], n=[1])
    given.renderer().symbol().setDataDefinedAngle(QgsProperty.fromField("cw"))
    settings = QgsPalLayerSettings()
    key = QgsPalLayerSettings.Property.LabelRotation

    def moved_with_labels(expression):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
        given.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        given.setLabelsEnabled(True)
        result = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))
        return columns(result["OUTPUT"], "cw", "ccw", "rad", "rotation")[0], result["log"]

    values, log = moved_with_labels('360 - "ccw"')
    assert_allclose(values, [340, 40, 1, 5])
    assert 'not turned: "rotation"' in log.text
    assert not log.warnings
    values, log = moved_with_labels('degrees("rad")')
    assert_allclose(values, [340, 10, 1, 5])
    assert 'not turned: "rad", "rotation"' in log.warnings[0]


def test_a_style_beside_a_file_counts_too(tmp_path):
    fit, path = fit_file(tmp_path), tmp_path / "signs.geojson"
    path.write_text(
        '{"type": "Feature", "properties": {"r": 10}, '
        '"geometry": {"type": "Point", "coordinates": [5, 5]}}'
    )
    styled = QgsVectorLayer(str(path))
    styled.renderer().symbol().setDataDefinedAngle(QgsProperty.fromField("r"))
    styled.saveNamedStyle(str(path.with_suffix(".qml")))
    assert column(run("apply", INPUT=path, TRANSFORMATION=fit)["OUTPUT"], "r") == [340]


@pytest.mark.parametrize("name", ["out.gpkg", "out.shp", None])
def test_unsaved_new_features_move_like_the_rest(name, tmp_path):
    fit, path = fit_file(tmp_path), tmp_path / "in.gpkg"
    given = layer("Point", PLACES, fid=[4, 7])
    run("apply", INPUT=given, TRANSFORMATION=fit, INVERSE=True, OUTPUT=path)
    stored = in_project(opened(path))
    stored.startEditing()
    for wkt in ("Point(1 2)", "Point(3 4)"):
        stored.addFeature(QgsVectorLayerUtils.createFeature(stored, QgsGeometry.fromWkt(wkt)))
    place = {"OUTPUT": tmp_path / name} if name else {}
    moved = run("apply", INPUT=stored, TRANSFORMATION=fit, **place)["OUTPUT"]
    stored.rollBack()
    order = np.argsort(column(moved, "fid"))
    assert sorted(column(moved, "fid")) == [4, 7, 8, 9]
    assert_allclose(vertices(moved)[order], [*PLACES, *turned([[1, 2], [3, 4]])])


@pytest.mark.parametrize(("z", "scale", "warned"), [(3, 0.3048, 1), (0, 0.001, 0), (3, 1.0002, 0)])
def test_z_that_keeps_its_unit_is_warned_of(z, scale, warned, tmp_path):
    fit = fit_file(tmp_path, target=turned(CORNERS, scale=scale))
    for given in (layer("PointZ", [[5, 5, z]]), layer("None", x=[5], y=[5], z=[z])):
        warnings = run("apply", INPUT=given, TRANSFORMATION=fit)["log"].warnings
        assert ["(HEIGHT)" in each for each in warnings] == [True] * warned


def test_apply_repeats_that_the_controls_heights_differ(tmp_path):
    source = np.column_stack([CORNERS, [1, 2, 3, 4, 9]])
    fit = fit_file(tmp_path, source, np.add(source, [9, 9, 581]))
    log = run("apply", INPUT=layer("PointZ", [[5, 5, 3]]), TRANSFORMATION=fit)["log"]
    assert ["(HEIGHT)" in each for each in log.warnings] == [True]
    assert not run("apply", INPUT=layer("Point", [[5, 5]]), TRANSFORMATION=fit)["log"].warnings


@pytest.mark.parametrize("geometry", [True, False])
def test_a_layer_far_from_its_control_is_a_mistake(geometry, tmp_path):
    given = layer("Point", [[5e5, 4e6]]) if geometry else layer("None", x=[5e5], y=[4e6])
    result = run("fitandtransform", INPUT=given, CONTROL=table(CORNERS, turned(CORNERS)))
    assert result["GRADE"] == "bad"
    log = run("apply", INPUT=given, TRANSFORMATION=fit_file(tmp_path))["log"]
    assert ["from the control points" in each for each in log.warnings] == [True]


def test_features_beyond_a_fold_are_warned_of(tmp_path):
    source = np.random.default_rng(0).uniform(0, 100, (12, 2))
    target = source - source**2 / 300 * [1, 0]  # x turns back at 150
    fit = fit_file(tmp_path, source, target, MODEL=6)
    for x, warned in ((50, False), (160, True)):
        log = run("apply", INPUT=layer("Point", [[x, 50]]), TRANSFORMATION=fit)["log"]
        assert any("fold" in each for each in log.warnings) == warned
