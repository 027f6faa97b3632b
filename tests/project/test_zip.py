"""The zip: what it holds, and how it behaves once installed outside the checkout."""

import configparser
import re
import subprocess
import sys
import zipfile

import pytest
from build_zip import build
from demo import QGIS_PROCESS, install
from manual_html import html_page
from screenshots import PICTURES

from controlfit.plugin.manual import page_about
from controlfit.processing_algorithms import ALGORITHMS
from controlfit.solver import __version__
from support.cases import CASE_FOLDER, ROOT

RELOAD = """
import sys, threading
from pathlib import Path
from headless import start_qgis
application = start_qgis(Path(sys.argv[1]))
import processing, qgis.utils
from qgis.core import QgsProcessingFeedback
plugins = sys.argv[1] + "/profiles/default/python/plugins"
sys.path.append(plugins)
qgis.utils.plugin_paths = [plugins]
qgis.utils.updateAvailablePlugins()
path = list(sys.path)
for _ in range(2):
    assert qgis.utils.loadPlugin("controlfit") and qgis.utils.startProcessingPlugin("controlfit")
    assert "controlfit.solver.api" not in sys.modules, "the solver is to load on first use"
    settings = {"CONTROL": sys.argv[2], "TARGET_CRS": "EPSG:32111", "REPORT": "TEMPORARY_OUTPUT"}
    assert processing.run("controlfit:fit", settings, feedback=QgsProcessingFeedback())["DOF"] == 2
    assert sys.modules["controlfit"].__file__.startswith(plugins)
    assert qgis.utils.unloadPlugin("controlfit")
    assert application.processingRegistry().providerById("controlfit") is None
    left = [name for name in sys.modules if name.startswith(("controlfit", "solver", "plugin."))]
    assert (left, threading.active_count(), sys.path) == ([], 1, path), left
print("clean")
"""


def metadata_of(archive):
    parser = configparser.ConfigParser()
    parser.read_string(zipfile.ZipFile(archive).read("controlfit/metadata.txt").decode())
    return dict(parser["general"])


def test_it_meets_the_rules_of_the_plugin_repository(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert {name.split("/")[0] for name in names} == {"controlfit"}
    assert {"controlfit/LICENSE", "controlfit/i18n/controlfit_de.qm"} <= set(names)
    assert not [name for name in names if "test" in name or "/." in name or ".pyc" in name]
    metadata = metadata_of(archive)
    assert all(metadata[key] for key in ("name", "description", "about", "author", "email"))
    assert (metadata["version"], metadata["qgismaximumversion"]) == (__version__, "4.99")
    assert f"controlfit/{metadata['icon']}" in names
    assert "repository" not in metadata


def test_packaging_takes_the_address(tmp_path):
    address = "https://example.org/a%20b"
    assert metadata_of(build(tmp_path / "a.zip", {"repository": address}))["repository"] == address


def test_unloading_leaves_nothing_behind(archive, tmp_path):
    environment = {**install(archive, tmp_path), "PYTHONPATH": str(ROOT / "scripts")}
    command = [sys.executable, "-c", RELOAD, tmp_path, CASE_FOLDER / "conformal.csv"]
    done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True, text=True)
    assert "clean" in done.stdout, done.stderr


@pytest.mark.parametrize(
    ("locale", "label", "error", "heading"),
    [
        ("en", "Control points", "Too few control points", "Transformation report"),
        ("de_AT", "Passpunkte", "Zu wenige Passpunkte", "Transformationsbericht"),
        ("es", "Puntos de control", "Faltan puntos de control", "Informe de la transformación"),
    ],
)
def test_qgis_process_in_each_language(archive, tmp_path, locale, label, error, heading):
    environment = {**install(archive, tmp_path, locale), "LC_ALL": "C.UTF-8"}

    def printed(*arguments):
        command = [QGIS_PROCESS, *arguments]
        done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True)
        return done.returncode, (done.stdout + done.stderr).decode()

    fit = "run", "controlfit:fit", "--", f"CONTROL={CASE_FOLDER / 'conformal.csv'}"
    assert f"CONTROL: {label}" in printed("help", "controlfit:fit")[1]
    code, text = printed(*fit, "MODEL=7")
    assert (code, error in text, "Traceback" in text) == (1, True, False), text
    report = tmp_path / "Prüfung año.html"
    assert printed(*fit, f"REPORT={report}")[0] == 0
    assert f"<h1>{heading}</h1>" in report.read_text(encoding="utf-8")


def test_the_manual_is_whole_and_needs_no_network(archive, tmp_path):
    zipfile.ZipFile(archive).extractall(tmp_path)
    docs = tmp_path / "controlfit/docs"
    for name in {"index", "panel", *(page_about(each.NAME) for each in ALGORITHMS)}:
        assert (docs / f"{name}.html").is_file()
    for page in (tmp_path / "controlfit").rglob("*.html"):
        text = page.read_text(encoding="utf-8")
        prose = re.sub(r"<code>.*?</code>|<style>.*?</style>", "", text, flags=re.DOTALL)
        assert not re.findall(r".{0,20}(?:\*\*|`|\]\(|\|--|&lt;br).{0,20}", prose), page.name
        for kind, path, anchor in re.findall(r'(href|src)="([^"#]*)#?([^"]*)"', text):
            target = page.parent / path if path else page
            assert (kind == "href" and "://" in path) or target.exists(), (page.name, path)
            if anchor and target.exists():
                assert f'id="{anchor}"' in target.read_text(encoding="utf-8"), (page.name, anchor)


def test_markdown_becomes_html():
    text = "# A & B\n1. **Run** `x<y`\n   now\n2. [See](../README.md#manual)\n\n"
    text += "| a |\n|---|\n| *b* \\| c |\n"
    assert html_page("docs/a.md", text).splitlines()[-4:-1] == [
        '<h1 id="a--b">A &amp; B</h1>',
        '<ol start="1"><li><strong>Run</strong> <code>x&lt;y</code>    now</li>'
        '<li><a href="index.html#manual">See</a></li></ol>',
        "<table><tr><th>a</th></tr><tr><td><em>b</em> | c</td></tr></table>",
    ]


def test_a_script_makes_every_picture():
    assert {path.stem for path in (ROOT / "docs/images").iterdir()} == set(PICTURES)
