"""Lets the host cancel long work."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from .errors import CancelledError
from .language import tr

T = TypeVar("T")

_cancelled: ContextVar[Callable[[], bool]] = ContextVar("cancelled", default=lambda: False)


@contextmanager
def cancellable(cancelled: Callable[[], bool]) -> Iterator[None]:
    """Within this block, on this thread, the solver stops once ``cancelled()`` is true."""
    token = _cancelled.set(cancelled)
    try:
        yield
    finally:
        _cancelled.reset(token)


def checkpoint() -> None:
    """Raise CancelledError if the user has asked to stop."""
    if _cancelled.get()():
        raise CancelledError(tr("Cancelled. The run has no result."))


def outcome(future: Future[T]) -> T:
    """Wait for work on another thread, while still answering a cancel."""
    while not wait([future], timeout=0.1).done:
        checkpoint()
    return future.result()


def aside(work: Callable[[], T]) -> T:
    """Do one long call that has no checkpoint of its own, such as a LAPACK solve."""
    future: Future[T] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return outcome(future)
