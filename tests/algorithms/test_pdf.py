"""The report as a PDF."""

import os
import re
import subprocess
import sys

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
)
from qgis.PyQt.QtCore import QEventLoop, QTimer

from controlfit.processing_algorithms.fit_parts.pdf import pdf_bytes
from controlfit.solver import fit, language
from controlfit.solver.report.fit_report import fit_document
from support.cases import ROOT
from support.layers import algorithm, in_project, layer, run, table
from support.pinned import height_job
from support.reports import Page, pdf_pages
from support.truth import control


def printed(result, inputs=None):
    return [" ".join(runs) for runs in pdf_pages(pdf_bytes(fit_document(result, inputs or {})))]


def test_a_report_that_ends_in_pdf_is_one(tmp_path):
    path, job = tmp_path / "Łąka.PDF", {"JOB_TITLE": "Łąka <b>7</b>", "PREPARED_BY": "Büro"}
    result = run("fit", CONTROL=table(*control("similarity", count=3)), REPORT=path, **job)
    content = path.read_bytes()
    assert result["REPORT"] == str(path)
    assert content.startswith(b"%PDF-")
    assert b"/Subtype /Image" not in content  # so the plot is sharp at any size
    first = " ".join(pdf_pages(content)[0])
    for words in (*job.values(), "test layer", result["VERDICT"], "on the map", "Signed"):
        assert words in first


def test_long_tables_repeat_their_heads_on_numbered_pages():
    ids = [f"P{row:03}" for row in range(300)]
    pages = printed(fit(*control("similarity", count=300), ids=ids))
    for number, page in enumerate(pages, 1):
        assert page.endswith(f"Page {number} of {len(pages)}")
        if number > 2 and re.search(r"P\d{3}", page):
            assert page.index("Point ") < re.search(r"P\d{3}", page).start()
    assert re.findall(r"P\d{3}", " ".join(pages[2:]))[-600:] == ids * 2
    assert len(re.findall(r"P\d{3} Used", " ".join(pages[1:]))) == 300


def troubled_job():
    source, target = height_job(30)
    target[:14, 0] += 3
    roles = ["control"] * 27 + ["check", "check", "off"]
    ids = [f"Station-North-{row:04}" for row in range(30)]
    options = {"height": "plane", "tolerance": 0.01, "height_tolerance": 0.01, "target_sigma": 0.01}
    return fit(source, target, "affine", ids=ids, roles=roles, distribution="idw", **options)


def test_the_pdf_holds_every_figure_of_the_html(tmp_path):
    result = troubled_job()
    shown = " ".join(printed(result))
    cells = [cell for rows in Page(result, tmp_path).tables for row in rows for cell in row]
    figures = {cell for cell in cells if re.fullmatch(r"-?\d+\.\d+", cell)}
    assert len(figures) > 300
    assert figures <= set(shown.split())


@pytest.mark.parametrize("longer", [False, True])
def test_the_first_page_keeps_its_plot_and_its_place_to_sign(longer):
    def stretched(text):
        return re.sub(r"{[^}]*}|([a-z]+)", lambda m: m[0] + "ü" * (len(m[1] or "") // 2), text)

    language.install(stretched if longer else None)
    try:
        inputs = dict.fromkeys("AB", "marks (C:\\" + "A long folder\\" * 8 + "marks.csv)")
        first = printed(troubled_job(), inputs)[0]
    finally:
        language.install(None)
    assert re.search("Verdict.*95%.*RMSE.*map.*Signed", first)


def test_a_description_longer_than_a_page_is_printed_whole():
    words = [f"w{number}" for number in range(1500)]
    result = fit(*control("rigid", count=4), descriptions=[" ".join(words), "x" * 300, "", ""])
    shown = " ".join(printed(result))
    assert re.findall(r"\bw\d+", shown) == words
    assert sum(map(len, re.findall(r"\bx+\b", shown))) >= 300


def test_the_pdf_is_made_on_the_worker_thread(tmp_path, project):
    context, feedback, loop = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop()
    context.setProject(project)
    pairs, outcome = in_project(table(*control("similarity", count=8))), []
    parameters = {"CONTROL": pairs.id(), "REPORT": str(tmp_path / "report.pdf")}
    chosen = algorithm("fit")
    task = QgsProcessingAlgRunnerTask(chosen, parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    QTimer.singleShot(60_000, loop.quit)
    loop.exec()
    assert outcome == [True]
    assert "Transformation report" in pdf_pages((tmp_path / "report.pdf").read_bytes())[0]


def test_stake_out_notes_can_be_a_pdf(tmp_path):
    stations = layer("Point", [[100, 200], [400, 200]], id=["S", "B"])
    point, path = layer("Point", [[103, 204]], id=["lot"]), tmp_path / "notes.pdf"
    run("stakeout", INPUT=point, STATIONS=stations, REPORT=path)
    (page,) = map(" ".join, pdf_pages(path.read_bytes()))
    assert (
        "Easting 100.000, northing 200.000. Backsight B: azimuth 90°00'00\", distance 300.000"
        in page
    )
    assert "lot 306°52'12\" 5.000 36°52'12\" N 36°52'12\" E 103.000 204.000" in page


WITHOUT_FONTS = """
from checkout import load_package
from qgis.PyQt.QtGui import QGuiApplication
application = QGuiApplication([])
document = load_package("solver.report.document").Document("Title", [])
load_package("processing_algorithms.fit_parts.pdf").pdf_bytes(document)
"""


def test_without_a_font_there_is_an_error_and_no_blank_pdf(tmp_path):
    (tmp_path / "fonts.conf").write_text("<fontconfig></fontconfig>")
    environment = {**os.environ, "FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    command = [sys.executable, "-c", WITHOUT_FONTS]
    done = subprocess.run(command, env=environment, cwd=ROOT / "scripts", capture_output=True)
    assert b"ControlFitError: Qt finds no font here" in done.stderr
