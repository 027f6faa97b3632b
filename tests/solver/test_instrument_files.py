"""Leica GSI, LandXML and OpenDroneMap lists; and the files that are refused by name."""

import random

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from controlfit.solver import ControlFitError, read_control, read_points

GSI8 = "110001+000000A1 81..00+01000500 82..00-02000250 83..00+00100125 71....+0000NAIL\r\n"
GSI16 = "*110002+0000000000000017 81..16+0000026000001234 82..16+0000012000005678 \n"
OBSERVED = "110003+00000018 21.322+03496940 22.322+09364360 31..00+00030485\n"
LANDXML = """<?xml version="1.0" encoding="{encoding}"?>
<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">
<Units><Imperial linearUnit="{unit}"/></Units>{crs}
<!-- <CgPoint name="old">1 2 3</CgPoint> -->
<CgPoints><CgPoint desc='5/8" rebar &amp; cap > M&#252;hle' name="007">
  3937 7874 393.7
</CgPoint><CgPoint name="Bö" code="IP">1.234 2.345</CgPoint></CgPoints>
<CgPoints name="group"><CgPoint pntRef="007"/></CgPoints>
</LandXML>"""
DRONE = "WGS84 UTM 32N\n5 6 7 1 2 a.jpg\n8 9 NaN 1 2 a.jpg\n5.0 6 7 3 4 b.jpg\n"


@pytest.fixture
def file(tmp_path):
    def write(content, name="job.txt", encoding="utf-8"):
        (tmp_path / name).write_bytes(content.encode(encoding))
        return tmp_path / name

    return write


def landxml(unit="USSurveyFoot", crs="", encoding="UTF-8"):
    return LANDXML.format(unit=unit, crs=crs, encoding=encoding)


@pytest.mark.parametrize("order", ["PNEZD", "PENZD"])
def test_gsi(order, file):
    found = read_points(file(GSI8 + "410002+00000013 42....+000TREES\n" + GSI16), order)
    assert (found.ids, found.descriptions, found.notices) == (["A1", "17"], ["NAIL", ""], [])
    assert_array_equal(
        found.points, [[1000.5, -2000.25, 100.125], [2600000.1234, 1200000.5678, np.nan]]
    )


@pytest.mark.parametrize(
    ("code", "east", "feet"),
    [
        ("0", 1000.5, False),
        ("1", 1000.5, True),
        ("6", 100.05, False),
        ("7", 100.05, True),
        ("8", 10.005, False),
    ],
)
def test_gsi_units(code, east, feet, file):
    path = file(GSI8.replace("..00", f"..0{code}"))
    found = read_points(path)
    assert (found.points[0, 0], any("feet" in each.text for each in found.notices)) == (east, feet)
    assert read_points(path, crs="EPSG:32111").points[0, 0] == pytest.approx(east * 0.3048**feet)
    in_feet = east if feet else east * 3937 / 1200
    assert read_points(path, crs="EPSG:3424").points[0, 0] == pytest.approx(in_feet, rel=1e-12)


def test_gsi_with_some_observations(file):
    found = read_points(file(GSI8 + OBSERVED + GSI16))
    assert "lines 2" in found.notices[0].text


@pytest.mark.parametrize("encoding", ["UTF-8", "ISO-8859-1", "UTF-16"])
def test_landxml(encoding, file):
    found = read_points(file(landxml(encoding=encoding), encoding=encoding), decimal="comma")
    assert (found.ids, found.descriptions) == (["007", "Bö"], ['5/8" rebar & cap > Mühle', "IP"])
    assert_array_equal(found.points, [[7874, 3937, 393.7], [2.345, 1.234, np.nan]])
    assert [(each.warning, "US ft" in each.text) for each in found.notices] == [(False, True)]


def test_landxml_units_and_crs(file):
    found = read_points(file(landxml(crs='<CoordinateSystem epsgCode="32111"/>')))
    assert found.crs == "EPSG:32111"
    assert_allclose(found.points[0], [2400, 1200, 120], rtol=1e-14)
    found = read_points(file(landxml()), crs="EPSG:26913+6360")
    assert_allclose(found.points[0], [2400, 1200, 393.7], rtol=1e-14)
    found = read_points(file(landxml("foot")), crs="EPSG:3424")
    assert (found.points[0, 0], found.notices[0].warning) == (7874, True)


def test_a_drone_list_without_names(file):
    found = read_points(file(DRONE))
    assert (found.ids, found.crs) == (["1", "2"], "EPSG:32632")
    assert_array_equal(found.points, [[5, 6, 7], [8, 9, np.nan]])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (GSI8 + GSI8[:40], "Line 2.*damaged"),
        (GSI8 + GSI8.replace("..00", "..01"), "mixes metres and feet"),
        ("110001+00000001 84..10+00001000 85..10+00002000\n" + OBSERVED, "GSI.*raw observations"),
        (
            '<!DOCTYPE LandXML [<!ENTITY a "1 2 3">]>\n<LandXML><CgPoint>&a;</CgPoint></LandXML>',
            "entities",
        ),
        ("<LandXML><CgPoint>&a;</CgPoint></LandXML>", "entities"),
        (landxml()[:-60], "cut short"),
        ("<LandXML><Surfaces/></LandXML>", "no CgPoints"),
        (landxml("chain"), "chain"),
        ("EPSG:32632\n5 6 7 1 2 a.jpg A\n5 6.5 7 1 2 b.jpg A\n", "line 2, and another on line 3"),
        (
            "00NMSDR33 V04-04.02     00-000-00 00:00 211111\n08TP  9 510.5 908.8 19.6\n",
            "Sokkia SDR",
        ),
        ("00NMSC V10-70       000001-Jan-20 08:00 113111\n", "Trimble DC"),
        ("JB,NMjob,DT01-02-2020\nMO,AD0,UN1\nSP,PN1,N 5000,E 5000,EL100\n", "RW5"),
        (
            "CO,Nikon RAW data format V2.00\nSS,2,1.500,8.986,107.9916,102.3376,14:00:04,P\n",
            "Nikon",
        ),
        ("GTS-700 v3.0\nSTN 1,1.5,A\nSD 10.1,90.2,33.3\n", "Topcon"),
        ("For M5|Adr     1|PI1     1|Y   10.000 m |X  20.000 m\n", "M5"),
        ("50=JOB\n5=1\n37=1000.5\n38=2000.5\n", "Geodimeter"),
        ('NEZ 1 5000.0 5000.0 100.0 "IP"\nSTN 1 5.2\n', "FBK"),
        (
            "     2.11           OBSERVATION DATA    G (GPS)             RINEX VERSION / TYPE\n",
            "RINEX",
        ),
        ("$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\n", "NMEA"),
        ('<?xml version="1.0"?>\n<JOBFile jobName="a">\n', "JobXML"),
        ('<?xml version="1.0"?>\n<points>\n<p>1 2 3</p>\n</points>\n', "not LandXML"),
        ("Pt,Hz,V,Slope dist\n1,10.5,90.5,33.3\n", "raw observations"),
        ("ST,1,1.5,0.0\nSS,2,1.5,8.9\nSS,3,1.5,7.7\nSS,4,1.5,7.6\n", "raw observations"),
        ("1 2 3 4\n" + "some words\n" * 9, "not a table"),
    ],
)
@pytest.mark.parametrize("reader", [read_points, read_control])
def test_nothing_is_half_read(reader, text, message, file):
    with pytest.raises(ControlFitError, match=message):
        reader(file(text))


def test_ids_that_look_like_record_codes_are_points(file):
    assert len(read_points(file("BS,1.5,2.5,3\nFS,2.5,3.5,3\nST,4.5,2.5,3\n")).ids) == 3


@pytest.mark.parametrize("sound", [GSI8 + GSI16, landxml(), DRONE], ids=["gsi", "landxml", "drone"])
def test_damage_gives_a_result_or_a_clear_error(sound, file):
    chance, outcomes = random.Random(2), set()
    for _ in range(300):
        at = chance.randrange(len(sound))
        text = sound[:at] + chance.choice(["", "<", '"', "\n", "-", "&x;", " "]) + sound[at + 3 :]
        try:
            outcomes.add(bool(read_points(file(text)).ids))
        except ControlFitError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}
