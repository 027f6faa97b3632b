"""A file as people save it gives the same result as a clean one, or a clear error."""

import itertools
import random

import numpy as np
import pyproj
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from controlfit.solver import ControlFitError, read_control, read_points
from controlfit.solver.output.tables import csv_text
from controlfit.solver.reading.text import MAX_MEGABYTES

IDS = ("Mühle", "007", "67.150")
VALUES = np.array(
    [
        [121.62, -128.07, 1049422.4, 51089.25],
        [141.23, 187.72, 1049413.95, 49659.3],
        [-175.8, 1135.73, 1049244.95, 49884.95],
    ]
)
HEADERS = [
    "id,source_x,source_y,target_x,target_y",
    "ID,Source X (m),Source Y (m),TARGET_X [m],Target Y [m]",
    "Point,from_x,from_y,to_x,to_y",
    "name,x,y,X,Y",
    "Nr,x,y,E,N",
]
STYLES = {
    "plain": lambda v: f"{v:.2f}",
    "thousands": lambda v: f"{v:,.2f}",
    "comma": lambda v: f"{v:.2f}".replace(".", ","),
    "german": lambda v: f"{v:,.2f}".translate(str.maketrans(",.", ".,")),
    "typeset": lambda v: f"{v:,.2f}".replace(",", "\u202f").replace("-", "−"),
}


@pytest.fixture
def file(tmp_path):
    def write(content, name="control.txt"):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def typed(chance, delimiter, style):
    """The same three pairs, in one of the ways that people write them."""

    def joined(cells):
        return delimiter.join(f'"{c}"' if delimiter in c else c for c in cells)

    lines = [joined(chance.choice(HEADERS).split(","))]
    for name, row in zip(IDS, VALUES):
        lines.append(joined([name, *map(STYLES[style], row)]))
        lines += chance.choice([[], [], [""], ["# checked 3 May"], [delimiter * 4]])
    title = chance.choice([[], ["Control for job 2024-17, sheet 3"], ["Job 12", ""]])
    text = chance.choice(["\n", "\r\n", "\r"]).join(title + lines) + chance.choice(["", "\n"])
    legacy = ["cp1252"] * (style != "typeset")
    return text.encode(chance.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", *legacy]))


@pytest.mark.parametrize(("delimiter", "style"), list(itertools.product(",;\t ", STYLES)))
def test_every_spelling_reads_the_same(delimiter, style, file):
    chance = random.Random(0)
    for _ in range(25):
        data = typed(chance, delimiter, style)
        found = read_control(file(data))
        assert found.ids == IDS, data
        assert_array_equal(np.hstack([found.source[:, :2], found.target[:, :2]]), VALUES)


@pytest.mark.parametrize("reader", [read_control, read_points])
def test_damaged_files_give_a_result_or_a_clear_error(reader, file):
    chance, outcomes = random.Random(1), set()
    pieces = [b",", b";", b"\t", b" ", b'"', b"\n", b"#", b"\xff", b"\0", b"1e999", b"-", b"x", b""]
    for _ in range(1500):
        data = bytearray(typed(chance, chance.choice(",;\t "), chance.choice(list(STYLES))))
        for _ in range(chance.randrange(1, 6)):
            at = chance.randrange(len(data) + 1)
            data[at : at + chance.choice([0, 1, 1, 5, 40])] = chance.choice(pieces)
        try:
            outcomes.add(bool(reader(file(bytes(data))).ids))
        except ControlFitError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


@pytest.mark.parametrize(
    "text",
    [
        "mapX\tmapY\tpixelX\tpixelY\n30\t40\t10\t-20\n31\t41\t11\t-21\n",
        "mapX,mapY,pixelX,pixelY,enable\n30,40,10,-20,1\n31,41,11,-21,1\n",
        "#CRS: \nmapX,mapY,sourceX,sourceY,enable,dX,dY,residual\n30,40,10,-20,1,9,9,9\n",
        "10 -20 30 40\n11 -21 31 41\n",
        "1\t10\t-20\t30\t40\n2\t11\t-21\t31\t41\n",
        "# Ground Control Points File\n#   east north east north (1=ok)\n10 -20 30 40 1\n",
        "# target status\n#  east north east north (1=ok)\n#-----\n#\n  10 -20  30 40  1\n",
        "N,E,y,x\n40,30,-20,10\n",
    ],
)
def test_formats(text, file):
    found = read_control(file(text))
    assert [*found.source[0, :2], *found.target[0, :2]] == [10, -20, 30, 40]
    assert found.roles[0] == "control"


def test_grass_in_3d(file):
    found = read_control(file("1 2 3 4 5 6 1\n7 8 9 1 2 3 0\n"), "grass")
    assert_array_equal(found.target, [[4, 5, 6], [1, 2, 3]])
    assert list(found.roles) == ["control", "off"]


def test_a_crs_line_in_latin_1_or_nonsense(file):
    rows = "\nmapX,mapY,pixelX,pixelY\n30,40,10,-20\n"
    wkt = '#CRS: GEOGCS["Réseau",DATUM["x",SPHEROID["y",6378137,298.257]],PRIMEM["G",0],'
    wkt += 'UNIT["degree",'
    found = read_control(file(f"{wkt}0.0174532925199433]]{rows}".encode("latin-1")))
    assert "Réseau" in found.target_crs
    assert read_control(file(f"#CRS: nonsense{rows}")).target_crs is None


@pytest.mark.parametrize(
    "pair",
    [
        "76°59'16.5\"W;38°49'54\"N",
        "-76 59 16.5;38 49 54",
        "W0765916.5;N384954.0",
        "76° 59′ 16,5″ W;38:49:54",
    ],
)
def test_dms(pair, file):
    found = read_control(file(f"x;y;lon;lat\n1;2;{pair}\n"))
    assert_allclose(found.target[0, :2], [-(76 + 59 / 60 + 16.5 / 3600), 38 + 49 / 60 + 54 / 3600])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("x;y;X;Y\n1,234;2;3;4\n", r"Line 2.*1,234.*ambiguous.*DECIMAL"),
        ("1 20 30 40 1\n2 21 35 47 1\n", r"Line 1.*ambiguous.*FORMAT"),
        ("1 20.5 30 40\n2 21.5 35 47\n3 25.5 31 42\n", r"4 columns.*ambiguous.*FORMAT"),
        ("x,y,X,Y\n1,2,3,4\n1,5,2,3,4\n", "Line 3 has 5 columns"),
        ("x,y,X,Y\n1,2,3,4\n1,2,3,4O\n", r'Line 3, column Y: "4O"'),
        ("x;y;lon;lat\n1;2;38°49'N;76°59'W\n", "other axis"),
        ("a,b,c,d\n1,2,3,4\n", "COLUMNS"),
        ("", "no points"),
        ("PK\x03\x04", "not a text file"),
    ],
)
def test_what_is_unclear_stops(text, message, file):
    with pytest.raises(ControlFitError, match=message):
        read_control(file(text))


def test_the_column_or_an_option_settles_a_separator(file):
    assert read_control(file("x;y;X;Y\n1,234;2;3;4\n5,6;2;3;4\n")).source[0, 0] == 1.234
    assert read_control(file("x;y;X;Y\n1,234;2;3;4\n"), decimal="point").source[0, 0] == 1234


def test_code_pages(file):
    text = "id,x,y,X,Y\nЖук,1,2,3,4\n"
    assert read_control(file(text.encode("cp1251")), encoding="cp1251").ids == ("Жук",)
    assert "ENCODING" in read_control(file(text.encode("cp1251"))).notices[-1].text
    pasted = text.encode() + "ë,1,2,3,4".encode("cp1252")
    assert read_control(file(pasted)).ids == ("Жук", "ë")


def test_a_row_of_totals_is_no_point(file):
    found = read_points(file("1,10.5,20.5,3,a\n2,11.5,21.5,4,b\nTotal,22,42,7,\n"))
    assert found.ids == ["1", "2"]
    assert "line 3" in found.notices[0].text


def test_pnezd_between_spaces(file):
    found = read_points(file('# job\nA1  100.5 200.5 3.5  5/8" rebar, 2 ft N\nA2 101 201 4\n'))
    assert found.descriptions == ['5/8" rebar, 2 ft N', ""]
    assert_array_equal(found.points, [[200.5, 100.5, 3.5], [201, 101, 4]])


def test_limits(file):
    huge = file("")
    with open(huge, "wb") as opened:
        opened.truncate(MAX_MEGABYTES * 1_000_000 + 1)
    with pytest.raises(ControlFitError, match="limit of 200 MB"):
        read_control(huge)
    with pytest.raises(ControlFitError, match="more than 1000000 points"):
        read_control(file("1 2 3 4\n" * 1_100_000))


def test_our_csv_keeps_text_as_text_and_reads_back(file):
    ids = ("=A1", "+1", "-x", "@sum", "'=quoted", "#3", 'a,"b"', "-7", "ü")
    text = csv_text(HEADERS[0].split(","), [(name, 0.1, -2.0, 1 / 3, 4.123) for name in ids])
    assert not any(line.startswith(("=", "+", "@", "-x")) for line in text.splitlines())
    found = read_control(file(text))
    assert found.ids == ids
    assert found.target[0, 0] == 1 / 3


@pytest.mark.parametrize(
    "header",
    [
        "Point,Ground Easting,Ground Northing,Ortho Height",
        "Nr,Ost,Nord,Höhe",
        "Pt,Y (East),X (North),RL",
        "Pt,Easting_USft_NAD83,Northing_USft_NAD83,Altitude",
        "id,Local E,Local N,Elev",
    ],
)
def test_a_header_that_says_east_is_believed(header, file):
    assert_array_equal(
        read_points(file(f"{header}\n1,3000,5000,100\n")).points, [[3000, 5000, 100]]
    )


@pytest.mark.parametrize(
    "text",
    ["Punt,Oost,Noord,Hoogte\n1,3000,5000,100\n", "5000.00,3000.00,100.00,IP\n"],
)
def test_a_doubtful_order_is_warned_of(text, file):
    assert [each.code for each in read_points(file(text)).notices] == ["order"]


@pytest.mark.parametrize(
    ("reader", "text"),
    [
        (read_points, "1,5,000.12,3,000.45"),
        (read_points, "1,950.45,5,200.12,100.2,IP"),
        (read_points, "1,5000,12,3000,45,100,2"),
        (read_points, "1 40 30 15.12 N 74 30 15.12 W 10.0 mon"),
        (read_control, "id x y X Y desc\nCP 1 10.5 20.5 3.5 4.5 nail"),
        (read_control, "id x y X Y desc\nA 10.5 20.5 500 010.5 4 000 020.5 nail"),
        (read_control, "120 340 500010.5 4000020.5 231.5\n520 90 500410.5 4000270.5 233.5"),
        (read_control, "A 1 2 3 4 0.01 0.02\nB 5 6 7 8 0.01 0.02"),
        (read_control, "id,map_x,map_y,easting,northing\n1,1,2,3,4"),
        (read_control, "lon,lat,X,Y\n1,2,3,4"),
        (read_control, "x,y,Lon (DD.MMSS),Lat (DD.MMSS)\n1,2,74.301512,40.301512"),
        (read_control, "x,y,Longitude (W),Latitude (N)\n1,2,74.5,40.5"),
    ],
)
def test_what_could_be_misread_is_refused(reader, text, file):
    with pytest.raises(ControlFitError, match=r"Line \d|COLUMNS"):
        reader(file(text))


def test_a_title_with_numbers_is_no_point(file):
    assert read_points(file("Job 2231 2024\n1 10.5 20.5 3 a\n2 11.5 21.5 4 b\n")).ids == ["1", "2"]


def test_a_crs_line_is_no_commented_point(file):
    wkt = pyproj.CRS(32111).to_wkt()
    found = read_control(file(f"#CRS: {wkt}\nmapX,mapY,pixelX,pixelY\n30,40,10,-20\n"))
    assert found.target_crs == "EPSG:32111"
    assert not any(each.warning for each in found.notices)
