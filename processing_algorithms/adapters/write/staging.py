"""The outputs of one job, which appear together when all of it has succeeded, or not at all."""

from __future__ import annotations

import contextlib
import os
import shutil
import tempfile
from collections.abc import Sequence
from typing import Protocol

from qgis.core import QgsProcessingContext, QgsProcessingFeedback

from ....solver.monitor import checkpoint
from ....solver.notices import Notice
from ....solver.output.files import (
    StagedFiles,
    WholeOrNothing,
    identity,
    overwrites_input,
    remove_folder,
    writing,
)
from ..locations import Location
from ..log import tell
from . import database_tables
from .appending import layer_to_join
from .formats import sidecars_of
from .project_layers import refuse_loaded, reveal_new_tables
from .table_swap import TableSwap, check_writable


class Delivery(Protocol):
    """An output that is no file of its own: a database's table, or features for an older layer."""

    def commit(self) -> None: ...

    def discard(self) -> None: ...


class Staging(WholeOrNothing):
    """Use it in a ``with`` block, or call ``commit`` and then, in any case, ``discard``.

    The context owns the outputs that are in memory, and knows the project. No sidecar that
    a writer makes will replace a file of ``inputs``.
    """

    def __init__(
        self, feedback: QgsProcessingFeedback, context: QgsProcessingContext | None = None
    ) -> None:
        self.feedback, self.context = feedback, context or QgsProcessingContext()
        self.inputs: list[Location] = []
        self._files = StagedFiles()
        self._swaps: dict[object, TableSwap] = {}
        self._whole: set[object] = set()  # files whose scratch is to hold all their tables
        self._deliveries: dict[Location, Delivery] = {}
        self._folders: list[str] = []
        self._told: set[str] = set()

    def check(self, location: Location, appends: bool = False) -> None:
        """Raise ControlFitError if an output cannot go there. Call this before any work."""
        if appends:
            layer_to_join(location)
        elif location.provider:
            database_tables.check(location)
        elif self.merges(location):
            refuse_loaded(self.context.project(), location)
            self.container(location)
        else:
            refuse_loaded(self.context.project(), Location(location.path))
            self.file(location.path)

    def file(self, path: str) -> str:
        """Where to build a file, with its sidecars. It must be closed before the commit."""
        return path if _is_virtual(path) else self._files.path(path, sidecars_of(path))

    def clear(self, path: str) -> None:
        """Start a file afresh."""
        if not _is_virtual(path):
            self._files.clear(path)

    def write(self, path: str, content: str | bytes) -> None:
        """A whole file. Text is written as UTF-8."""
        self._files.write(path, content)

    def container(self, location: Location) -> str:
        """The file in which to build a table. The other tables of its real file stay."""
        path, key = location.path, identity(location.path)
        if self.merges(location):
            if key not in self._swaps:
                check_writable(path)
                self._swaps[key] = TableSwap(path, self._files.scratch(path))
            return self._swaps[key].scratch
        scratch = self.file(path)
        if key not in self._whole and os.path.isfile(path) and os.path.getsize(path):
            self._whole.add(key)
            with writing(path):
                for older in filter(os.path.isfile, [path, *sidecars_of(path)]):
                    shutil.copy(older, os.path.dirname(scratch))
        return scratch

    def merges(self, location: Location) -> bool:
        """Whether this is a table that will be copied into a file which stays where it is."""
        path = location.path
        has_tables = os.path.exists(path) and (os.path.isdir(path) or os.path.getsize(path) > 0)
        is_table = bool(location.table) and location.format.transactions
        return is_table and has_tables and identity(path) not in self._whole

    def replace_whole(self, path: str) -> None:
        """The tables that are built for this file will be all that it holds."""
        self._whole.add(identity(path))

    def deliver(self, location: Location, delivery: Delivery) -> None:
        """At the commit, and in place of an earlier delivery to this location."""
        if location in self._deliveries:
            self._deliveries[location].discard()
        self._deliveries[location] = delivery

    def scratch_folder(self) -> str:
        """A folder for working files, which goes when the job ends."""
        self._folders.append(tempfile.mkdtemp(prefix="controlfit-"))
        return self._folders[-1]

    def tell_once(self, notices: Sequence[Notice]) -> None:
        """What holds for several outputs is said for the first."""
        tell(self.feedback, [notice for notice in notices if notice.text not in self._told])
        self._told.update(notice.text for notice in notices)

    def commit(self) -> None:
        """Put everything in place. What is likeliest to fail goes first."""
        swaps = [swap for swap in self._swaps.values() if os.path.exists(swap.scratch)]
        for sidecar in self._files.new_sidecars():
            if any(identity(sidecar) in each.files() for each in self.inputs):
                raise overwrites_input(sidecar)
        self._files.prepare()
        checkpoint()
        for delivery in self._deliveries.values():
            delivery.commit()
        for swap in swaps:
            swap.prepare(lambda: not self._deliveries and self.feedback.isCanceled())
        for swap in swaps:
            swap.commit()
        self._files.commit()
        for swap in swaps:
            reveal_new_tables(self.context.project(), swap.path)

    def discard(self) -> None:
        """Remove whatever was not put in place."""
        with contextlib.ExitStack() as steps:
            steps.callback(self._files.discard)
            while self._folders:
                steps.callback(remove_folder, self._folders.pop())
            for pending in (self._swaps, self._deliveries):
                while pending:
                    steps.callback(pending.popitem()[1].discard)


def _is_virtual(path: str) -> bool:
    """GDAL's own file systems, such as /vsimem, are written directly."""
    return path.startswith("/vsi")
