"""The manual's commands and snippets run as written. CI itself runs those of make and pip."""

import re
import shutil
import subprocess
import sys

import pytest
from demo import QGIS_PROCESS, install

from support.cases import EXAMPLES, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def snippets(page):
    found = re.findall(r"^```(sh|python)\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)
    return [(kind, code) for kind, code in found if not code.startswith(("make ", "pip "))]


@pytest.mark.parametrize("page", filter(snippets, PAGES), ids=lambda page: page.name)
def test_snippets(page, archive, tmp_path):
    environment, tools = install(archive, tmp_path), tmp_path / "tools"
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    shutil.copytree(ROOT / "solver", tools / "controlfit_solver")
    commands = {
        "qgis_process": shutil.which(QGIS_PROCESS),
        "controlfit": f"{sys.executable} -m controlfit_solver",
    }
    for name, command in commands.items():
        (tools / name).write_text(f'#!/bin/sh\nexec {command} "$@"\n')
        (tools / name).chmod(0o755)
    environment.update(PATH=f"{tools}:{environment['PATH']}", PYTHONPATH=str(tools))
    for kind, code in snippets(page):
        command = ["sh", "-ec", code] if kind == "sh" else [sys.executable, "-c", code]
        done = subprocess.run(command, env=environment, cwd=tmp_path, capture_output=True)
        assert done.returncode == 0, (code, done.stderr.decode())


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
