"""The one rule that finds a table's columns, and the point lists that the command moves."""

import csv
import io
import random

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from controlfit.solver import ControlFitError, fit, read_control, read_points
from controlfit.solver.command import main
from controlfit.solver.output.point_lists import point_file_text
from controlfit.solver.reading import numbers
from controlfit.solver.reading.columns import coordinate_columns
from controlfit.solver.reading.point_files import SurveyPoints
from controlfit.solver.reading.rows import BLOCK
from support.cases import public_file


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "table.txt").write_text(text, encoding="utf-8")
        return tmp_path / "table.txt"

    return write


def warnings(found):
    return [each.code for each in found.notices if each.warning]


@pytest.mark.parametrize(
    ("header", "grid", "degrees"),
    [
        ("Point,Northing,Easting,Pole Height,Elevation", "Easting,Northing,Elevation", None),
        ("Pt,N,E,Height,Elev", "E,N,Elev", None),
        ("Pt,N,E,Target Height,HI,Level", "E,N,Level", None),
        ("Pt,Antenna height,E,N,Ellipsoidal height,Ortho height", "E,N,Ortho height", None),
        ("Pt,E,N,Rod Ht", "E,N", None),
        ("id,Plant E,Plant N,NAVD88 Height", "Plant E,Plant N,NAVD88 Height", None),
        ("OBJECTID,POINT_X,POINT_Y,POINT_Z", "POINT_X,POINT_Y,POINT_Z", None),
        ("id,scale_x,scale_y,N sats,x,y", "x,y", None),
        ("id,Easting (U.S. ft),Northing (U.S. ft)", "Easting (U.S. ft),Northing (U.S. ft)", None),
        ("Pt,Grid E,Grid N,Grid H", "Grid E,Grid N,Grid H", None),
        (
            "Name,Easting,Northing,Elevation,Longitude,Latitude",
            "Easting,Northing,Elevation",
            "Longitude,Latitude,Elevation",
        ),
        (
            "Name,Easting,Northing,Elevation,Longitude,Latitude,Ellipsoidal height,Easting RMS,"
            "Northing RMS,Elevation RMS,Antenna height,Base easting,Base northing,Base elevation",
            "Easting,Northing,Elevation",
            "Longitude,Latitude,Ellipsoidal height",
        ),
        ("id,Lat (d m s),Lon (d m s),E,N,Z", "E,N,Z", "Lon (d m s),Lat (d m s),Z"),
    ],
)
def test_the_columns_of_a_point(header, grid, degrees):
    names = header.split(",")
    for geographic, wanted in ((False, grid), (True, degrees or grid)):
        found = coordinate_columns(names, geographic=geographic)
        assert ",".join(names[index] for index in found.indices.values()) == wanted
        assert not found.notices


def test_a_side_has_its_own_height(file):
    assert coordinate_columns(["from_x", "from_y", "lon", "lat", "z"], side="source").z is None
    assert coordinate_columns(["lon", "lat", "target_x", "target_y"], side="source").degrees
    assert not coordinate_columns(["lon", "lat", "Grid E", "Grid N"], side="source").degrees
    assert read_control(file("x,y,z,E,N,source_z\n1,2,3,4,5,6\n")).source[0, 2] == 6
    found = read_control(file("X (North),Y (East),E,N\n1,2,3,4\n"))
    assert (found.source[0, 0], warnings(found)) == (2, [])


def test_what_is_no_position():
    assert coordinate_columns(["id", "owner", "dx", "dy", "sigma_x", "sigma_y"]) is None
    with pytest.raises(ControlFitError, match="one x and one y"):
        coordinate_columns(["Design E", "Design N", "Staked E", "Staked N"])
    found = coordinate_columns(["x", "y", "Tree height"])
    assert (found.z, warnings(found)) == (None, ["height_column"])


def test_the_crs_or_an_empty_column_picks_the_degrees(file):
    path = file("Name,Easting,Northing,Elevation,Longitude,Latitude\nA,500000,4000000,7,15,36.1\n")
    assert read_points(path).points.tolist() == [[500000, 4000000, 7]]
    assert read_points(path, crs="EPSG:4326").points.tolist() == [[15, 36.1, 7]]
    path = file("Name,Easting,Northing,Elevation,Longitude,Latitude\nA,,,7,15,36.1\n")
    assert read_points(path).points.tolist() == [[15, 36.1, 7]]


@pytest.mark.parametrize("order", ["PNEZD", "PENZD"])
def test_y_before_x_warns_and_its_cure_works(order, file):
    path = file("Punkt;Y;X;H\n1;2600000,5;1200000,5;400\n")
    assert "rename" in read_points(path, order).notices[0].text
    cured = read_points(path, order, columns=["id", "x", "y", "z"])
    assert (cured.points.tolist(), warnings(cured)) == ([[2600000.5, 1200000.5, 400]], [])
    renamed = read_points(file("Punkt;E;N;H\n1;2600000,5;1200000,5;400\n"), order)
    assert (renamed.points.tolist(), warnings(renamed)) == (cured.points.tolist(), [])


def test_one_named_side_settles_the_other(file):
    found = read_control(file("Pt,Grid N,Grid E,Site N,Site E\nA,4,3,2,1\n"))
    assert (found.source[0, 0], found.target[0, 0], warnings(found)) == (1, 3, ["sides_guessed"])
    assert not warnings(read_control(file("Pt,Site N,Site E,Grid N,Grid E\nA,2,1,4,3\n")))
    found = read_control(file("Nr;Rechts neu;Hoch neu;Rechts alt;Hoch alt\n1;3;4;1;2\n"))
    assert (found.source[0, 0], found.target[0, 0], warnings(found)) == (1, 3, [])


def test_y_before_x_in_control(file):
    assert "axis_order" in warnings(read_control(file("Nr;Y alt;X alt;Y neu;X neu\n1;1;2;3;4\n")))
    assert "axis_order" in warnings(read_control(file("Nr;y;x;Y;X\n1;1;2;3;4\n")))
    assert not warnings(read_control(file("id,source_y,source_x,target_y,target_x\n1,1,2,3,4\n")))


@pytest.mark.parametrize(
    ("text", "ids", "first"),
    [
        (
            "30.5557 48.3188 3.5465\n23.9325 21.5202 1.7207\n",
            ["1", "2"],
            [30.5557, 48.3188, 3.5465],
        ),
        ("30.5 48.3 3.5\n23.9 21.5 1.7\n", ["1", "2"], [30.5, 48.3, 3.5]),
        ("-5;2;3\n7;2;3\n", ["1", "2"], [-5, 2, 3]),
        ("5000.25,3000.75\n5001.25,3001.75\n", ["1", "2"], [5000.25, 3000.75, np.nan]),
        (
            "66.1,5000.125,3000.45\n66.10,5001.125,3001.45\n",
            ["66.1", "66.10"],
            [5000.125, 3000.45, np.nan],
        ),
        ("12,5000.25,3000.75\n3,5001.25,3001.75\n", ["12", "3"], [5000.25, 3000.75, np.nan]),
        ("Mark,E,N\nA,1,2\nA,1,2\n", ["A", "A"], [1, 2, np.nan]),
        ("N1,10.5,20.5,3\nE2,11.5,21.5,4\n", ["N1", "E2"], [10.5, 20.5, 3]),
    ],
)
def test_with_or_without_ids(text, ids, first, file):
    found = read_points(file(text), "PENZD")
    assert found.ids == ids
    assert_array_equal(found.points[0], first)


def test_real_lists_without_ids():
    path = public_file("model3d_source.txt")
    assert_array_equal(read_points(path, "PENZD").points, np.loadtxt(path))


def test_the_real_list_of_ngs():
    columns = ["id", "-", "-", "source_y", "source_x", "-", "-", "target_y", "target_x", "-"]
    found = read_control(public_file("ngs_dc_nad27_nad83.txt"), columns=columns)
    assert len(found) == 555
    assert_allclose(found.target[0, 1], 38 + 49 / 60 + 55.37624 / 3600, rtol=1e-14)


@pytest.mark.parametrize("columns", [None, ["source_y", "source_x", "target_y", "target_x"]])
@pytest.mark.parametrize(
    "header", ["N27,E27,N83,E83", "N1 E1 N2 E2", "NAD27 N,NAD27 E,NAD83 N,NAD83 E"]
)
def test_a_header_that_looks_like_latitudes(header, columns, file):
    row = "20,10,40,30" if "," in header else "20 10 40 30"
    found = read_control(file(f"{header}\n{row}\n"), columns=columns)
    assert [*found.source[:, :2].ravel(), *found.target[:, :2].ravel()] == [10, 20, 30, 40]


def test_whole_degrees_are_still_data(file):
    found = read_control(file("10,20,W74,N40\n30,20,W73,N40\n"))
    assert found.target[:, :2].tolist() == [[-74, 40], [-73, 40]]


@pytest.mark.parametrize(
    "header",
    [
        ",Target,,Source,\nPt,x,y,E,N",
        ",,Target,,Source\nPt,x,y,E,N",
        "Point,Grid,Grid,Local,Local\n,E,N,E,N",
        ";Ziel;;Quelle;\nNr;x;y;x;y",
        "    Target   Source\nPt  x  y    E  N",
        ",,,Source,\nPt,x,y,E,N",
        "Control,National grid,,Local grid,\nPt,x,y,E,N",
        "Job,Old Mill,,Date,May\nPt,E,N,x,y",
    ],
)
def test_an_upper_row_names_the_sides(header, file):
    mark = next(each for each in ",; " if each in header)
    found = read_control(file(f"{header}\n{mark.join('A3412')}\n"))
    assert (found.ids, *found.source[0, :2], *found.target[0, :2]) == (("A",), 1, 2, 3, 4)


def test_a_title_or_an_unknown_upper_row_names_no_side(file):
    assert read_control(file("Target,,Source,\nx,y,E,N\n1,2,3,4\n")).source[0, 0] == 3
    assert read_control(file("Grid control,,,\nx,y,E,N\n1,2,3,4\n")).source[0, 0] == 1
    assert warnings(read_control(file(",State,,Site,\nPt,x,y,E,N\nA,1,2,3,4\n"))) == [
        "sides_guessed"
    ]
    with pytest.raises(ControlFitError, match="COLUMNS"):
        read_control(file("E83,N83,E27,N27\n1,2,3,4\n"))


def test_roles_benchmarks_and_descriptions_reach_the_control(file):
    found = read_control(
        file(
            "id,x,y,z,X,Y,Z,role,description\n"
            "BM,5,5,1,,,11,,bolt, in wall\n"
            'A,0,0,1,3,4,11,Horizontal,5/8" rebar\n'
            "B,9,0,1,12,4,11,vertical,\n"
        )
    ).paired()
    assert_array_equal(found.target[0], [np.nan, np.nan, 11])
    assert list(found.roles) == ["control", "horizontal", "vertical"]
    assert found.descriptions == ("bolt, in wall", '5/8" rebar', "")


def test_the_quick_way_reads_as_the_careful_one(monkeypatch):
    chance = random.Random(0)

    def outcome(columns, decimal):
        notices = []
        try:
            return str(numbers.parse_columns(columns, str, notices, decimal)), notices
        except ControlFitError as error:
            return str(error)

    def cell(mark):
        whole = chance.choice(["", "0", "7", "012", "123", "1234", "-45"])
        return whole + chance.choice(
            ["", *(mark + part for part in ("", "5", "250", "250", "1234"))]
        )

    cases = []
    for _ in range(2000):
        marks = chance.choice([".,", "..", ",,"])
        columns = [numbers.Column("c", [cell(mark) for _ in range(2)]) for mark in marks]
        cases.append((columns, chance.choice(numbers.DECIMALS)))
    quick = [outcome(*case) for case in cases]
    monkeypatch.setattr(numbers, "_read_at_once", lambda *_: False)
    assert quick == [outcome(*case) for case in cases]


@pytest.fixture
def moved(tmp_path, capsys, file):
    """Through a shift by 100, 200."""
    square = np.array([[0, 0], [9000, 0], [0, 9000]])
    fit(square, square + np.array([100, 200]), model="translation").save(tmp_path / "fit.json")

    def move(text, *flags):
        status = main(["apply", str(tmp_path / "fit.json"), str(file(text)), *flags])
        printed = capsys.readouterr()
        return list(csv.reader(io.StringIO(printed.out))) if not status else None, printed.err

    return move


def test_the_command_keeps_every_row_and_text_across_blocks(moved):
    count, notes = 2 * BLOCK + 3, ["nail", '5/8" rebar, bent', "", "=1+1"]
    lines = (f"{n:05},{n % 900}.5,7.25,1.125,{notes[n % 4]}\n" for n in range(count))
    rows, _ = moved("".join(lines), "--order", "pnezd")
    assert rows[0] == ["id", "northing", "easting", "elevation", "description"]
    shown = [*notes[:3], "'=1+1"]
    assert [(row[0], row[4]) for row in rows[1:]] == [
        (f"{n:05}", shown[n % 4]) for n in range(count)
    ]
    wanted = [[n % 900 + 200.5, 107.25, 1.125] for n in range(count)]
    assert_allclose(np.array([row[1:4] for row in rows[1:]], float), wanted, rtol=0, atol=1e-9)


def test_the_command_names_what_stays_behind_or_lies_far_off(moved):
    rows, told = moved("Name,Easting,Northing,Longitude,Latitude\nA,1,2,15,36\n")
    assert_allclose(np.array(rows[1][1:], float), [101, 202, 15, 36])
    assert "not moved: Longitude, Latitude" in told
    assert "Warning" in moved("x,y\n5000000,5000000\n")[1]
    rows, told = moved("1.5 2.5 3.5\n")
    assert (rows[0], told) == (["x", "y", "z"], "")
    assert_allclose(np.array(rows[1], float), [101.5, 202.5, 3.5])
    assert "--order" in moved("A,1,2\n")[1]
    rows, told = moved("Punkt;Y;X\nA;1;2\n", "--columns", "id,x,y")
    assert_allclose(np.array(rows[1][1:], float), [101, 202])
    assert (rows[0], told) == (["Punkt", "fit_x", "fit_y"], "")


def test_a_slope_distance_is_no_sigma(file):
    assert read_points(file("Pt,E,N,Hz,V,SD\n1,2,3,100,90,35.2\n")).sigmas is None
    assert read_points(file("Pt,E,N,SD\n1,2,3,0.02\n")).sigmas[0, 0] == 0.02


def test_pairs_do_not_pass_for_points(file):
    assert read_points(file("#CRS: EPSG:32111\nmapX,mapY,pixelX,pixelY\n30,40,1,-2\n")).crs is None
    with pytest.raises(ControlFitError, match="holds pairs"):
        read_points(file("# Ground Control Points File\n10 20 30 40 1\n"))


@pytest.mark.parametrize("order", ["PNEZD", "PENZD"])
def test_any_exported_list_reads_back(order, file):
    chance = random.Random(3)
    ids = ["007", "66.100", "66.1", "-7", "#3", "N27", "CP 1", "a,b", 'x"y', "'q", "@a", "ü", "1e3"]
    notes = ["", "IP", "12.5", "100", '5/8" rebar', '"a" b', "a, b", "1;2;3", "1 2 3", "1|2|3", "-"]
    for _ in range(400):
        count, decimals = chance.randint(1, 4), chance.choice([0, 1, 3, 4])
        size = chance.choice([900, 5e6])
        points = np.array([[chance.uniform(-size, size) for _ in "xyz"] for _ in range(count)])
        points[:, 2] = np.nan if chance.random() < 0.4 else points[:, 2]
        given = SurveyPoints(chance.sample(ids, count), points, chance.choices(notes, k=count), [])
        text = point_file_text(given, order, decimals, [])
        found = read_points(file(text), order)
        assert (found.ids, found.descriptions) == (given.ids, given.descriptions), text
        assert_allclose(found.points, points, rtol=0, atol=0.51 / 10**decimals, err_msg=text)
