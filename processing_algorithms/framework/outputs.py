"""From a run's destination parameters to the writers."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterator

from ..adapters.write.control_table import write_control
from .destination import Destination
from .run import Run

__all__ = ["Destination", "output_path", "text_outputs", "write_control", "write_file"]


def output_path(run: Run, name: str) -> str:
    """The real path of a file or a raster; empty where it is skipped.

    Build it at ``run.staging.file(path)``.
    """
    path = run.target(name)
    if path:
        run.written[name] = path
    return path


def write_file(run: Run, name: str, make: Callable[[], str | bytes]) -> None:
    """``make`` gives the content, unless the output is skipped."""
    if path := output_path(run, name):
        run.staging.write(path, make())


@contextlib.contextmanager
def text_outputs(run: Run, **makers: Callable[[], str | bytes]) -> Iterator[None]:
    for name, make in makers.items():
        write_file(run, name, make)
    yield
