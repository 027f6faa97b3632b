"""A table means the same however it arrives: as a file or a layer, from CSV, XLSX or ODS."""

import pytest
from numpy.testing import assert_allclose
from qgis.core import QgsFeature, QgsProcessingFeatureSourceDefinition, QgsVectorLayer

from controlfit.processing_algorithms.adapters.read.control import (
    control_from,
    guess_control_columns,
)
from controlfit.processing_algorithms.adapters.read.faithful import faithful_source
from controlfit.processing_algorithms.adapters.read.files import holds_pairs
from controlfit.processing_algorithms.adapters.read.points import guess_point_columns, points_from
from controlfit.solver.survey.matching import pair_by_id
from support.layers import TEMPORARY, column, in_project, layer, refusal, run, vertices
from support.moving import fit_file
from support.workbooks import workbook

WAYS = ("csv", "text layer", "xlsx", "ods")
SQUARE = [(0, 0), (200, 0), (200, 200), (0, 200)]
HEADER = ["Pt", "Local E", "Local N", "Grid E", "Grid N"]


def pairs(ids="ABCD", *more):
    """A pure shift by 1000.5, 2000.25."""
    return [
        [i, x, y, x + 1000.5, y + 2000.25, *rest] for i, (x, y), *rest in zip(ids, SQUARE, *more)
    ]


@pytest.fixture
def arrive(tmp_path):
    """The rows as a user would have them. A CSV is typed, and so has no quoting."""

    def make(way, rows, name="table", encoding="utf-8", mark=",", options=""):
        if way in ("xlsx", "ods"):
            return QgsVectorLayer(str(workbook(tmp_path / f"{name}.{way}", Sheet=rows)), name)
        path = tmp_path / f"{name}.csv"
        lines = (mark.join("" if cell is None else str(cell) for cell in row) for row in rows)
        path.write_bytes("\r\n".join(lines).encode(encoding))
        if way == "csv":
            return QgsVectorLayer(str(path), name)
        options = options or "geomType=none"
        uri = f"{path.as_uri()}?type=csv&delimiter={mark}&detectTypes=yes&{options}"
        return QgsVectorLayer(uri, name, "delimitedtext")

    return make


def fitted(control, **more):
    result = run("fit", CONTROL=control, RESIDUALS=TEMPORARY, **more)
    return result["RESIDUALS"], result["log"]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    "above",
    [
        [HEADER],
        [["Control for job 2024-17"], [], HEADER],
        [[None, "Source", None, "Target", None], ["Pt", "E", "N", "E", "N"]],
        [["Point", "E27", "N27", "E83", "N83"]],
        [],
    ],
)
def test_control_is_read_as_the_importer_reads_it(way, above, arrive):
    made = arrive(way, above + pairs())
    path = made.source().partition("?")[0].removeprefix("file://")
    for control in (made, run("importcontrol", INPUT=path)["OUTPUT"]):
        residuals, _ = fitted(control)
        assert column(residuals, "id") == list("ABCD")
        assert column(residuals, "source_x") == [0, 200, 200, 0]
        assert column(residuals, "target_y") == [2000.25, 2000.25, 2200.25, 2200.25]


@pytest.mark.parametrize("way", WAYS)
def test_the_upper_row_says_which_side(way, arrive):
    above = [[None, "Target", None, "Source", None], ["Pt", "x", "y", "E", "N"]]
    assert column(fitted(arrive(way, above + pairs()))[0], "target_x") == [0, 200, 200, 0]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("title", [[], [["Control for job 17"]]])
def test_names_that_differ_only_in_case_or_not_at_all(way, title, arrive):
    small_first = arrive(way, [*title, ["id", "x", "y", "X", "Y"], *pairs()])
    assert column(fitted(small_first)[0], "source_x") == [0, 200, 200, 0]
    small_last = arrive(way, [*title, ["id", "X", "Y", "x", "y"], *pairs()], "last")
    assert column(fitted(small_last)[0], "target_x") == [0, 200, 200, 0]
    twice = arrive(way, [*title, ["id", "E", "N", "E", "N"], *pairs()], "twice")
    assert "both sides" in refusal("fit", CONTROL=twice)
    assert "one x and one y" in refusal("exportpoints", INPUT=twice)


@pytest.mark.parametrize("way", WAYS)
def test_sigmas_switches_and_descriptions(way, arrive):
    notes = ["nail", '5/8" rebar', "stone", '1/2" x 24" pin']
    rows = pairs("ABCD", [10, 20, 10, 10], [1, 1, 0, 1], notes)
    residuals, log = fitted(arrive(way, [[*HEADER, "sigma (mm)", "enable", "Note"], *rows]))
    assert_allclose(column(residuals, "sigma_x"), [0.01, 0.02, 0.01, 0.01])
    assert column(residuals, "role") == ["control", "control", "off", "control"]
    assert column(residuals, "description") == notes
    assert "sigma_x = sigma (mm)" in log.text


def test_a_status_of_words_and_a_sigma_in_a_weight_are_left_alone(arrive):
    rows = pairs("ABCD", ["found", "set", "found", "set"], [1, 2, 1, 1])
    made = arrive("csv", [[*HEADER, "status", "sigma"], *rows])
    residuals, _ = fitted(made, WEIGHT='1 / "sigma" ^ 2')
    assert column(residuals, "role") == ["control"] * 4
    assert column(residuals, "weight") == [1, 0.25, 1, 1]
    assert column(residuals, "sigma_x") == [None] * 4


@pytest.mark.parametrize("way", WAYS)
def test_exclude_takes_the_id_and_not_the_row(way, arrive):
    made = arrive(way, [["Point", *HEADER[1:]], *pairs([2, 3, 4, 1])])
    residuals, _ = fitted(made, EXCLUDE="1")
    assert column(residuals, "id") == ["2", "3", "4", "1"]
    assert column(residuals, "role") == ["control", "control", "control", "check"]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("ids", [["66.1", "66.10", "007", "7"], ["Mühle", "Möhle", "3", "4"]])
def test_ids_are_kept_apart(way, ids, arrive):
    made = arrive(way, [HEADER, *pairs(ids)], encoding="cp1252")
    assert column(fitted(made)[0], "id") == ids


@pytest.mark.parametrize("way", ["xlsx", "ods"])
def test_numbers_among_ids_in_a_workbook(way, arrive):
    assert column(fitted(arrive(way, [HEADER, *pairs([66.1, "A", 4, 5])]))[0], "id") == [
        "66.1",
        "A",
        "4",
        "5",
    ]
    _, log = fitted(arrive(way, [HEADER, *pairs([66.1, 66.10, 4, 5])], "merged"))
    assert "stored as numbers" in log.warnings[0]


def test_garbled_ids_name_their_cause():
    made = layer("Point", SQUARE, id=["M\ufffdhle", "M\ufffdhle", "c", "d"])
    log = run("exportpoints", INPUT=made)["log"]
    assert "encoding" in log.warnings[0]


@pytest.mark.parametrize(("encoding", "mark"), [("utf-8-sig", "\t"), ("cp1252", ";")])
def test_csv_as_excel_saves_it(encoding, mark, arrive):
    rows = [[str(cell).replace(".", ",") for cell in row] for row in pairs("ÄBCD")]
    residuals, _ = fitted(arrive("csv", [HEADER, *rows], encoding=encoding, mark=mark))
    assert column(residuals, "id") == list("ÄBCD")
    assert column(residuals, "target_x") == [1000.5, 1200.5, 1200.5, 1000.5]


NOTED = [
    ["id", "x", "y", "kind", "note"],
    ["a", 0, 0, 1, "nail"],
    ["b", 200, 0, 2, '5/8" rebar'],
    ["c", 200, 200, 1, "stone, broken"],
    ["d", 0, 200, 2, '1/2" pin'],
    ["e", 50, 60, 1, "mag"],
    ["f", 70, 80, 2, "hub"],
]
ON_THE_MAP = {"options": "xField=x&yField=y&crs=EPSG:32111"}


def exported(source):
    result = run("exportpoints", INPUT=source, ORDER=1, DECIMALS=0)
    found = points_from(result["OUTPUT"], order="PENZD")
    return found, result["log"]


@pytest.mark.parametrize(
    ("way", "how"), [("csv", {}), ("text layer", {}), ("text layer", ON_THE_MAP)]
)
def test_an_inch_mark_loses_no_row_and_keeps_filter_and_selection(way, how, arrive):
    made = in_project(arrive(way, NOTED, **how))
    found, _ = exported(made)
    assert found.ids == list("abcdef")
    assert found.descriptions == [row[4] for row in NOTED[1:]]
    assert_allclose(found.points[:, :2], [row[1:3] for row in NOTED[1:]])

    assert made.setSubsetString("\"kind\" = '2'")
    assert exported(made)[0].ids == list("bdf")
    assert exported(QgsProcessingFeatureSourceDefinition(made.id(), featureLimit=2))[0].ids == [
        "b",
        "d",
    ]

    made.setSubsetString("")
    made.selectByExpression("\"id\" IN ('a', 'f')")
    assert exported(QgsProcessingFeatureSourceDefinition(made.id(), True))[0].ids == ["a", "f"]


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("header", ["id,x,y,X,Y", "id,x,y,x,y"])
def test_a_repeated_heading_blanks_no_coordinate(way, header, arrive, tmp_path):
    run("fit", CONTROL=arrive("csv", [HEADER, *pairs()]), TRANSFORMATION=tmp_path / "fit.json")
    made = arrive(way, [header.split(","), ["A", 5, 6, 7, 8]], "twice")
    moved = run("apply", INPUT=made, TRANSFORMATION=tmp_path / "fit.json", X_FIELD="x", Y_FIELD="y")
    (feature,) = moved["OUTPUT"].getFeatures()
    assert_allclose(list(map(float, feature.attributes()[1:])), [1005.5, 2006.25, 7, 8])


def test_ids_codes_and_heights_are_no_truths_or_dates(arrive):
    rows = [["Pt", "E", "N", "Z", "code"], [0, 5.5, 6.5, 0, "T"], [1, 7.5, 8.5, 1, "F"]]
    mended = faithful_source(arrive("text layer", rows), [])
    assert [str(each) for each in column(mended, "Z")] == ["0", "1"]
    found = points_from(mended)
    assert (found.ids, found.descriptions) == (["0", "1"], ["T", "F"])
    dated = [["Pt", "E", "N"], ["2024-01-05", 5.5, 6.5], ["2024-01-06", 7.5, 8.5]]
    assert points_from(arrive("text layer", dated, "dated")).ids == ["2024-01-05", "2024-01-06"]


def test_a_mended_table_has_clean_names_and_whole_numbers(arrive):
    rows = [["Point", "East", "North"], [1, 5.5, 6.5], [2, 7.5, 8.5]]
    assert (
        faithful_source(arrive("text layer", rows, encoding="utf-16"), []).fields().names()
        == rows[0]
    )
    assert list(
        map(repr, column(faithful_source(arrive("xlsx", [["Job"], *rows]), []), "Point"))
    ) == ["1", "2"]


def test_a_sound_layer_is_left_to_its_provider(arrive, tmp_path):
    rows = [["id", "x", "y", "note"], [1, 2.5, 3, '"5/8"" rebar, bent"'], [2, 4, 5, '"two\nlines"']]
    for way, how in (
        ("csv", {}),
        ("text layer", {}),
        ("text layer", ON_THE_MAP),
        ("xlsx", {}),
        ("ods", {}),
    ):
        made, notices = arrive(way, rows, **how), []
        assert faithful_source(made, notices) is made, way
        assert not notices


@pytest.mark.parametrize("way", ["csv", "text layer"])
def test_shapes_in_wkt_come_back_with_their_rows(way, arrive):
    rows = [
        ["WKT", "note"],
        ['"LINESTRING (0 0, 1 1)"', '5/8" rebar'],
        ['"LINESTRING (2 2, 3 3)"', "b"],
    ]
    mended = faithful_source(arrive(way, rows, options="wktField=WKT"), [])
    assert column(mended, "note") == ['5/8" rebar', "b"]
    assert_allclose(vertices(mended), [[0, 0], [1, 1], [2, 2], [3, 3]])


def test_what_cannot_be_mended_stops(arrive):
    edited = arrive("csv", NOTED)
    edited.startEditing()
    edited.addFeature(QgsFeature(edited.fields()))
    assert "unsaved edits" in refusal("exportpoints", INPUT=edited)
    edited.rollBack()
    typo = arrive("text layer", [NOTED[0], NOTED[1], ["b", "2O0", 0, 1, "x"]], "typo", **ON_THE_MAP)
    assert "left them out: 3." in refusal("exportpoints", INPUT=typo)
    for way in ("csv", "text layer"):
        halves = arrive(way, [["id", "x", "y"], ["a", 1, 2], ["b", "1,5", "2,5"]], "halves")
        assert "Line 3 has 5 columns" in refusal("exportpoints", INPUT=halves)


@pytest.mark.parametrize("way", WAYS)
def test_tables_are_matched_by_their_columns(way, arrive):
    local = [
        ["Pt", "x", "y", "z", "sigma", "Code"],
        *([i, *at, 5, 0.5, "old"] for i, at in zip("ABCD", SQUARE)),
    ]
    local.append(["BM", 100, 100, 7, 0.5, None])
    grid = [["Name", "Northing", "Easting", "Pole Height", "Elevation", "Description"]]
    grid += [
        [i, y + 2000, x + 1000, 2, 105, "nail" if i == "A" else None]
        for i, (x, y) in zip("ABCD", SQUARE)
    ]
    grid.append(["BM", None, None, 2, 107, "bolt"])
    control = run("matchpoints", SOURCE=arrive(way, local, "one"), TARGET=arrive(way, grid, "two"))[
        "OUTPUT"
    ]
    assert column(control, "target_x") == [1000, 1200, 1200, 1000, None]
    assert column(control, "target_z") == [105, 105, 105, 105, 107]
    residuals, _ = fitted(control, HEIGHT=1, TARGET_SIGMA_X=0.01)
    assert column(residuals, "role")[-1] == "vertical"
    assert column(residuals, "description") == ["nail", "old", "old", "old", "bolt"]
    assert column(residuals, "src_sig_x") == [0.5] * 5
    assert control_from(control).target_sigma.tolist() != [[0.5] * 3] * 5


def test_a_table_without_coordinates_is_refused(arrive):
    owners = arrive("csv", [["id", "owner"], ["A", "Smith"]])
    assert "id, owner" in refusal("matchpoints", SOURCE=owners, TARGET=owners)
    half = arrive("csv", [["id", "x", "y"], ["A", 1, 2], ["B", 1, None]], "half")
    assert "lack an x or a y: B" in refusal("matchpoints", SOURCE=half, TARGET=half)
    message = refusal("fit", CONTROL=layer("Point", SQUARE))
    assert "ControlFit button on the toolbar" in message


def test_a_flat_layer_gives_the_heights_in_its_columns(arrive):
    rows = [["id", "x", "y", "Elev"], ["a", 1, 2, 30], ["bm", None, None, 31]]
    found = points_from(arrive("text layer", rows, **ON_THE_MAP))
    assert found.points[:, 2].tolist() == [30, 31]


def test_a_benchmark_survives_import_and_matching(tmp_path):
    old, new = tmp_path / "old.txt", tmp_path / "new.txt"
    old.write_text("BM,50,50,7\nA,0,0,5,a\nB,0,200,5,b\nC,200,0,5,c\n")
    new.write_text("BM,,,107\nA,10,10,105,a\nB,10,210,105,b\nC,210,10,105,c\n")
    source, target = (run("importpoints", INPUT=path)["OUTPUT"] for path in (old, new))
    residuals, _ = fitted(run("matchpoints", SOURCE=source, TARGET=target)["OUTPUT"], HEIGHT=1)
    assert (column(residuals, "role")[0], column(residuals, "target_z")[0]) == ("vertical", 107)
    assert pair_by_id(points_from(old), points_from(new)).target[0, 2] == 107


def test_pooled_sigmas_are_carried():
    pooled = {f"pool_sig_{axis}": [0.01, 0.01] for axis in "xy"}
    means = layer(
        "Point",
        SQUARE[:2],
        id=["a", "b"],
        sigma_x=[0.0, 0.1],
        sigma_z=[0.0, 0.1],
        pool_sig_z=[None] * 2,
        **pooled,
    )
    plain = layer("Point", SQUARE[2:], id=["a", "b"])
    control = run("matchpoints", SOURCE=plain, TARGET=means)["OUTPUT"]
    assert (column(control, "sigma_x"), column(control, "sigma_z")) == ([0.01] * 2, [None] * 2)
    control = run("matchpoints", SOURCE=means, TARGET=plain)["OUTPUT"]
    assert column(control, "src_sig_y") == [0.01] * 2
    assert column(fitted(control, TARGET_SIGMA_Z=1)[0], "sigma_x") == [None] * 2


def test_the_same_layer_on_both_sides():
    made, other = (layer("Point", SQUARE, id=list("ABCD")) for _ in range(2))
    assert "same layer" in run("matchpoints", SOURCE=made, TARGET=made)["log"].warnings[0]
    assert not run("matchpoints", SOURCE=made, TARGET=other)["log"].warnings


def test_guessed_columns_can_be_seen_and_changed(arrive, tmp_path):
    made = arrive("csv", [["Pt", "a", "b", "c", "f"], *pairs()])
    wanted = ["id", "target_x", "target_y", "source_x", "source_y"]
    for origin in (made, tmp_path / "table.csv"):
        guess = guess_control_columns(origin)
        assert (guess.names[1], guess.meanings, guess.sample[1][1]) == ("a", ["id", *"----"], "200")
        assert control_from(origin, columns=wanted).source[0, 0] == 1000.5
        assert points_from(origin, columns=["id", "-", "-", "y", "x"]).points[0, 0] == 2000.25
    made = arrive("xlsx", [["Nr", "Hoch", "Rechts", "Höhe"], [1, 2, 3, 4]], "points")
    for origin in (made, tmp_path / "points.xlsx"):
        assert guess_point_columns(origin).meanings == ["id", "y", "x", "z"]
    arrive("ods", [HEADER, *pairs()], "pairs")
    assert holds_pairs(str(tmp_path / "pairs.ods"))
    assert not holds_pairs(str(tmp_path / "points.xlsx"))


def test_the_sheet_with_the_pairs_is_taken(tmp_path):
    notes, control = [["Surveyed in May"], ["by AB"]], [HEADER, *pairs()]
    result = run("importcontrol", INPUT=workbook(tmp_path / "a.xlsx", Notes=notes, Control=control))
    assert (result["OUTPUT"].featureCount(), result["log"].warnings) == (4, [])
    assert run("fit", CONTROL=tmp_path / "a.xlsx")["SCALE"] == pytest.approx(1)
    result = run("importcontrol", INPUT=workbook(tmp_path / "b.ods", May=control, June=control[:3]))
    assert '"May" is read, and not "June"' in result["log"].warnings[0]
    second = f"{tmp_path / 'b.ods'}|layername=June"
    assert control_from(QgsVectorLayer(second)).ids == ("A", "B")


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize(
    ("header", "in_doubt"),
    [
        ("Punkt;X;Y;H", True),
        ("Nr;X;Y;H", True),
        ("Pkt;x;y;Code", True),
        ("Punkt;Y;X;H", True),
        ("Punkt;X;Y;Z", False),
        ("id;X;Y;Height", False),
        ("Punkt;E;N;H", False),
    ],
)
def test_an_x_that_may_be_the_northing_warns_wherever_it_is_read(
    way, header, in_doubt, arrive, tmp_path
):
    made = arrive(way, [header.split(";"), ["A", 10.5, 20.5, 3.5]], mark=";")
    path = made.source().partition("?")[0].removeprefix("file://")
    for result in (
        run("importpoints", INPUT=path),
        run("exportpoints", INPUT=made),
        run("apply", INPUT=made, TRANSFORMATION=fit_file(tmp_path)),
        run("matchpoints", SOURCE=made, TARGET=layer("Point", [[1, 2]], id=["A"])),
    ):
        assert sum("Swiss" in each for each in result["log"].warnings) == in_doubt


@pytest.mark.parametrize(
    ("header", "in_doubt"), [("Punkt;X alt;Y alt;X neu;Y neu", True), ("Punkt;x;y;E;N", False)]
)
def test_control_whose_x_may_be_the_northing(header, in_doubt, arrive):
    _, log = fitted(arrive("csv", [header.split(";"), *pairs()], mark=";"))
    assert any("Swiss" in each for each in log.warnings) == in_doubt


def test_a_quoted_text_after_a_space(arrive, tmp_path):
    rows = [["Pt", "E", "N", "Desc"], [1, 5.5, 6.5, '"pin, bent"'], [2, 7.5, 8.5, '"IP"']]
    moved = run("apply", INPUT=arrive("csv", rows, mark=", "), TRANSFORMATION=fit_file(tmp_path))
    assert column(moved["OUTPUT"], "Desc") == ["pin, bent", "IP"]
