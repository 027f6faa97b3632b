"""The old way to a raster output, which is written in place."""

from __future__ import annotations

import contextlib
import os

from ...framework.run import Run


def claim(run: Run, path: str) -> None:
    def settle(succeeded: bool) -> None:
        for name in () if succeeded else (path, f"{path}.aux.xml"):
            with contextlib.suppress(OSError):
                os.remove(name)

    run.at_end(settle)
