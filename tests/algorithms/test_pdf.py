"""The report as a PDF."""

import re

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
from support.layers import algorithm, in_project, run, table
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
