"""Work off the main thread, so that the window never freezes."""

from __future__ import annotations

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal

from ...processing_algorithms.adapters.open_readers import release_readers
from ...solver.errors import ControlFitError
from ...solver.monitor import cancellable, checkpoint

_IDLE = 0.1  # seconds


class _Work(NamedTuple):
    future: Future[Any]
    cancelled: threading.Event
    done: Callable[[Any], object]
    failed: Callable[[str], object]


class Background(QObject):
    """Work has a name. New work cancels the old of that name, whose result is never delivered."""

    changed = pyqtSignal()  # some work has started or ended
    refused = pyqtSignal(str)  # a ControlFitError that the work had no handler for
    _ended = pyqtSignal(str, object)

    def __init__(self) -> None:
        super().__init__()
        # The threads last, because a CRS that a thread made first goes hollow when it ends.
        self._threads = ThreadPoolExecutor(6, "controlfit-panel")
        self._running: dict[str, _Work] = {}
        self._unfinished: list[tuple[str, Future[Any]]] = []
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(
        self,
        name: str,
        work: Callable[[], Any],
        done: Callable[[Any], object],
        failed: Callable[[str], object] | None = None,
        patience: float = 0.0,
        idle: bool = False,
    ) -> None:
        """The handlers run on the main thread: at once, if it ends in ``patience`` seconds.

        ``idle`` work waits a moment first, so that it does not slow the painting of an edit.
        """
        self.cancel(name)
        cancelled = threading.Event()

        def run() -> Any:
            try:
                with cancellable(cancelled.is_set):
                    cancelled.wait(_IDLE * idle)
                    checkpoint()
                    return work()
            except Exception as error:
                release_readers(error)
                raise

        future = self._threads.submit(run)
        self._unfinished = [each for each in self._unfinished if not each[1].done()]
        self._unfinished.append((name, future))
        self._running[name] = _Work(future, cancelled, done, failed or self.refused.emit)
        if patience and wait([future], patience).done:
            self._deliver(name, future)
        else:
            future.add_done_callback(lambda ended: self._ended.emit(name, ended))
            self.changed.emit()

    def is_running(self, *names: str) -> bool:
        """Whether any of these is, or without a name, any work at all."""
        return any(name in self._running for name in names or self._running)

    @property
    def names(self) -> list[str]:
        """Of the work that is running."""
        return list(self._running)

    def cancel(self, *names: str) -> None:
        """Stop these, or without a name, all work."""
        for name in names or list(self._running):
            if name in self._running:
                self._running.pop(name).cancelled.set()
                self.changed.emit()

    def halt(self, *names: str) -> None:
        """Stop these, and wait until they have let go of what they were reading."""
        self.cancel(*names)
        wait([future for name, future in self._unfinished if name in names])

    def close(self) -> None:
        self.cancel()
        self._threads.shutdown()

    def _deliver(self, name: str, future: Future[Any]) -> None:
        if name not in self._running or self._running[name].future is not future:
            return
        work = self._running.pop(name)
        self.changed.emit()
        try:
            result = future.result()
        except ControlFitError as error:
            work.failed(str(error))
        else:
            work.done(result)
