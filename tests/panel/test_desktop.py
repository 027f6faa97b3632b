"""Everyday jobs in desktop QGIS, from the built zip, through the real widgets and canvases."""

import numpy as np
import pytest
from build_zip import build
from desktop import run_in_desktop
from desktop_jobs import BAD_STATION, SCANNED
from numpy.testing import assert_allclose
from osgeo import gdal, ogr
from qgis.core import QgsGeometry

from support.cases import EXAMPLES
from support.example_site import in_place


def vertices_in(path):
    """Those of its straight lines and its points."""
    found, data = [], ogr.Open(str(path))
    for table in data:
        for feature in filter(ogr.Feature.GetGeometryRef, table):
            geometry = QgsGeometry.fromWkt(feature.GetGeometryRef().ExportToIsoWkt())
            vertices = [(each.x(), each.y()) for each in geometry.vertices()]
            found += vertices if len(vertices) < 10 else []
    return np.array(found)


def check_drawing(folder, facts):
    placed = folder / "site/plan_placed.gpkg"
    found, expected = vertices_in(placed), in_place(vertices_in(EXAMPLES / "site/plan.dxf"))
    assert len(expected) > 40
    assert max(np.hypot(*(found - each).T).min() for each in expected) < 0.03
    assert sum(str(placed) in source for source in facts["layers"]) == 2
    west, south, east, north = facts["view"]
    assert ((found > [west, south]) & (found < [east, north])).all()
    assert min(east - west, north - south) < 300
    data = ogr.Open(str(placed))
    assert {data[table].GetSpatialRef().GetAuthorityCode(None) for table in (0, 1)} == {"32111"}
    assert facts["grade"] == "good"


def check_scan(folder):
    raster = gdal.Open(str(folder / "scan/plan_placed.tif"))
    rows = np.loadtxt(EXAMPLES / "scan/plan.points", delimiter=",", skiprows=2)
    placed = [gdal.ApplyGeoTransform(raster.GetGeoTransform(), x, -y) for x, y in rows[:, 2:4]]
    assert_allclose(placed, rows[:, :2], atol=1.5, rtol=0)  # a screen pixel covers 1.5 m
    assert raster.GetSpatialRef().GetAuthorityCode(None) == "32111"


def test_the_four_jobs_the_menu_and_the_message_bar(tmp_path):
    """One test, because it takes one start of QGIS."""
    archive = build(tmp_path / "controlfit.zip")
    facts = run_in_desktop(archive, tmp_path, "desktop_jobs:all_jobs")
    for job, most in {
        "found_pairs": 8,
        "clicked_pairs": 16,
        "two_point_files": 12,
        "scan": 16,
    }.items():
        assert facts[job]["actions"] <= most
        assert facts[job]["window"] == [1366, 700]
    for job in ("found_pairs", "clicked_pairs"):
        check_drawing(tmp_path / job, facts[job])
    assert list(facts["found_pairs"]["statuses"]) == [str(name) for name in range(101, 111)]
    assert list(facts["scan"]["statuses"]) == list(SCANNED)
    check_scan(tmp_path / "scan")

    road = facts["two_point_files"]
    assert [name for name, status in road["statuses"].items() if status != "used"] == [BAD_STATION]
    assert road["largest"] == pytest.approx(0.0033, abs=0.0001)
    assert next((tmp_path / "two_point_files").glob("*.pdf")).read_bytes().startswith(b"%PDF")

    window = facts["window"]
    assert window["loaded_at_start"] == []
    assert window["algorithms"] == 15
    assert window["help"].startswith("<!DOCTYPE html>")
    assert window["examples"] == {"drawing": [2, 0], "scan": [1, 0], "road": [0, 7]}
    assert BAD_STATION in window["verdict"]
    assert window["opened"].endswith("report.html")
    assert window["pairs_after_reload"] == window["pairs_after_reopening"] == 7
    assert window["left_after_unload"] == []
