"""Reports and saved transformations, which appear only when the whole run has succeeded."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator

from ....solver.monitor import checkpoint
from ....solver.output.files import staged
from ...framework.run import Run
from ..locations import destination_text


@contextlib.contextmanager
def text_outputs(run: Run, **makers: Callable[[], str]) -> Iterator[None]:
    """Each keyword is a file destination, with what makes its text unless it is skipped."""
    paths = {
        name: run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)
        for name in makers
        if destination_text(run, name)
    }
    with staged({path: makers[name]() for name, path in paths.items()}):
        yield
        checkpoint()
    run.written.update(paths)
