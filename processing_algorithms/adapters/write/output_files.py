"""Makes room for an output file, so that a failed run leaves the folder as it was."""

from __future__ import annotations

import os
import shutil
import tempfile

from ....solver.output.files import cannot_write
from ...framework.run import Run
from .formats import sidecars_of


def claim(run: Run, path: str) -> None:
    """Set an older file aside. If the run fails, the new one goes and the older comes back."""
    is_folder = path.lower().endswith(".gdb")  # a File Geodatabase
    exists, remove = (os.path.isdir, shutil.rmtree) if is_folder else (os.path.isfile, os.remove)
    names, shelf = [path, *sidecars_of(path)], ""
    older: dict[str, str] = {}
    claimed = False

    def settle(succeeded: bool) -> None:
        if not succeeded:
            for name in filter(exists, names if claimed else ()):
                remove(name)
            for name, shelved in older.items():
                os.replace(shelved, name)
        if shelf:
            shutil.rmtree(shelf)

    run.at_end(settle)
    try:
        for name in filter(exists, names):
            shelf = shelf or tempfile.mkdtemp(
                "", "replaced-", os.path.dirname(os.path.abspath(path))
            )
            shelved = os.path.join(shelf, os.path.basename(name))
            os.replace(name, shelved)
            older[name] = shelved
    except OSError as error:
        raise cannot_write(path, error.strerror or error) from None
    claimed = True
