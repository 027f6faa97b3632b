"""Files appear whole and together, or not at all."""

import os

import pytest

from controlfit.solver.errors import ControlFitError
from controlfit.solver.output.files import StagedFiles, write_text


def texts(folder):
    return {path.name: path.is_file() and path.read_text() for path in folder.iterdir()}


def test_nothing_appears_before_the_end(tmp_path):
    (tmp_path / "a.txt").write_text("old")
    with StagedFiles() as files:
        files.write(tmp_path / "a.txt", "new")
        files.write(tmp_path / "b.pdf", b"bytes")
        assert (tmp_path / "a.txt").read_text() == "old"
        assert not (tmp_path / "b.pdf").exists()
    assert texts(tmp_path) == {"a.txt": "new", "b.pdf": "bytes"}


@pytest.mark.parametrize("fault", [ValueError, KeyboardInterrupt])
def test_a_failure_leaves_the_folder_as_it_was(fault, tmp_path):
    def work():
        with StagedFiles() as files:
            files.write(tmp_path / "a.txt", "new")
            raise fault

    (tmp_path / "a.txt").write_text("old")
    with pytest.raises(fault):
        work()
    assert texts(tmp_path) == {"a.txt": "old"}


def test_a_link_and_its_files_permissions_are_kept(tmp_path):
    real, link = tmp_path / "real.txt", tmp_path / "link.txt"
    real.write_text("old")
    real.chmod(0o640)
    link.symlink_to(real)
    write_text(link, "new")
    assert (link.is_symlink(), real.read_text(), real.stat().st_mode & 0o777) == (
        True,
        "new",
        0o640,
    )


@pytest.mark.parametrize("failing", range(5))
def test_a_file_with_sidecars_is_never_half_old_and_half_new(failing, monkeypatch, tmp_path):
    old = dict.fromkeys(["a.shp", "a.dbf", "a.qix"], "old")
    for name, text in old.items():
        (tmp_path / name).write_text(text)
    steps = []

    def replace(path, to, real=os.replace):
        seen = {name: text for name, text in texts(tmp_path).items() if text}
        assert "a.shp" not in seen or seen == old  # as a kill at this moment would leave it
        steps.extend([path] if path != to else [])
        if path != to and len(steps) == failing + 1:
            raise OSError(5, "Input/output error")
        real(path, to)

    def work():
        with StagedFiles() as files:
            scratch = files.path(tmp_path / "a.shp", [tmp_path / "a.dbf", tmp_path / "a.qix"])
            for suffix in ("shp", "dbf"):
                with open(scratch[:-3] + suffix, "w") as file:
                    file.write("new")

    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(ControlFitError, match="Input/output error"):
        work()
    assert texts(tmp_path) == old
    work()
    assert texts(tmp_path) == {"a.shp": "new", "a.dbf": "new"}
