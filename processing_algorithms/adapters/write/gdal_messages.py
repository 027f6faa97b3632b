"""GDAL's warnings and failures, whether or not it is set to raise them."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterator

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
        except SystemError as error:  # GDAL's bindings take every message for UTF-8
            self._hear(gdal.CE_Warning, 0, _undecoded(error))
        finally:
            gdal.PopErrorHandler()
        if any("is locked" in failure for failure in self._failures):
            raise in_use(self.name)
        if self._failures:
            raise cannot_write(self.name, self._failures[0])

    def _hear(self, level: int, code: int, message: str) -> None:
        heard = self._failures if level >= gdal.CE_Failure else self.warnings
        if level >= gdal.CE_Warning and len(heard) < _SHOWN and not _HARMLESS.search(message):
            heard.append(message)


def _undecoded(error: SystemError) -> str:
    cause: BaseException | None = error
    while cause is not None:
        if isinstance(cause, UnicodeDecodeError):
            return cause.object.decode("cp1252", "replace")
        cause = cause.__cause__ or cause.__context__
    raise error
