"""Lets a run on a background thread have something done on QGIS's main thread."""

from __future__ import annotations

import threading
from collections.abc import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

_PATIENCE = 3.0  # seconds; a script may hold the main thread until the run ends


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work = work
        self.done = threading.Event()

    @pyqtSlot()
    def perform(self) -> None:
        try:
            self._work()
        finally:
            _overdue.discard(self)
            self.done.set()


_overdue: set[_Errand] = set()


def try_on_main_thread(work: Callable[[], object]) -> None:
    """Do the work there and wait for it, unless that thread does not answer."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
    elif not _overdue:
        errand = _Errand(work)
        errand.moveToThread(main)
        errand.sent.connect(errand.perform, Qt.ConnectionType.QueuedConnection)
        errand.sent.emit()
        if not errand.done.wait(_PATIENCE):
            _overdue.add(errand)
            if errand.done.is_set():
                _overdue.discard(errand)
