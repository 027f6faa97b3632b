"""GDAL's warnings and failures, whether or not it is set to raise them."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator
from typing import Any

from osgeo import gdal

from ....solver.output.files import cannot_write, in_use

_HARMLESS = re.compile("not normally allowed by the GeoPackage")  # a single part among multi-parts
_SHOWN = 3


class GdalMessages:
    """Some drivers tell of a failed write or a cut value, yet return success.

    ``name`` is the output's, for messages.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.warnings: list[str] = []
        self._failures: list[str] = []

    @contextlib.contextmanager
    def checked(self) -> Iterator[None]:
        """Raise ControlFitError if GDAL fails within the block, on this thread."""
        gdal.PushErrorHandler(self._hear)
        try:
            yield
        except RuntimeError as error:
            self._failures.append(str(error))
        finally:
            gdal.PopErrorHandler()
        if any("is locked" in failure for failure in self._failures):
            raise in_use(self.name)
        if self._failures:
            raise cannot_write(self.name, self._failures[0])

    def _hear(self, *told: Any) -> None:
        """GDAL's bindings take every message for UTF-8. For one that is not, they call this with
        no arguments and an exception pending, which would end the run unless it is displaced."""
        try:
            level, _, message = told
        except Exception:
            level, message = gdal.GetLastErrorType(), _decoded(gdal.GetLastErrorMsg())
        heard = self._failures if level >= gdal.CE_Failure else self.warnings
        if level >= gdal.CE_Warning and len(heard) < _SHOWN and not _HARMLESS.search(message):
            heard.append(message)


def _decoded(message: str | bytes) -> str:
    raw = message.encode("utf-8", "surrogateescape") if isinstance(message, str) else message
    return raw.decode("cp1252", "replace")
