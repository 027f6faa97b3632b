"""The one way to call pyproj.

pyproj 3.7 crashes when Qt's pooled threads call it repeatedly. So every call runs on one thread
that Python made, and no pyproj object leaves that thread.
"""

from __future__ import annotations

import importlib.util
import os
import threading
import warnings
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any, TypeVar

from ..errors import ControlFitError
from ..language import tr
from ..monitor import outcome

T = TypeVar("T")

_lock = threading.Lock()
_worker: ThreadPoolExecutor | None = None
_new_folders: list[str] = []
_folders: set[str] = set()
_own = threading.local()  # so that what is kept also ends on that thread
_MOST_KEPT = 16


def is_available() -> bool:
    """Whether pyproj is installed."""
    try:
        return importlib.util.find_spec("pyproj") is not None
    except (ImportError, ValueError):
        return False


def call(work: Callable[[Any], T]) -> T:
    """Run ``work(pyproj)``. It must return plain values."""
    global _worker
    if not is_available():
        raise ControlFitError(tr("This needs the Python package pyproj, which is not installed."))
    with _lock:
        _worker = _worker or ThreadPoolExecutor(1, "controlfit-pyproj")
        future = _worker.submit(_guarded, work)
    result, failure = outcome(future)
    if failure is not None:
        raise ControlFitError(failure)
    return result


def kept(key: str, make: Callable[[], T]) -> T:
    """Within ``call``: a pyproj object that is slow to make, made once for each key."""
    store = vars(_own)
    if key not in store:
        if len(store) >= _MOST_KEPT:
            store.clear()
        store[key] = make()
    found: T = store[key]
    return found


def look_for_grids_in(folders: Iterable[str]) -> None:
    """Have PROJ search these folders too, after its own."""
    with _lock:
        _new_folders.extend(each for each in folders if each not in _folders)
        _folders.update(_new_folders)


def close() -> None:
    """End the thread. The next call starts another."""
    global _worker
    with _lock:
        worker, _worker = _worker, None
    if worker is not None:
        worker.shutdown()


def _guarded(work: Callable[[Any], Any]) -> tuple[Any, str | None]:
    # A failure crosses as text: a traceback would carry pyproj objects with it.
    try:
        import pyproj

        while _new_folders:
            folder = _new_folders.pop(0)
            if folder not in pyproj.datadir.get_data_dir().split(os.pathsep):
                pyproj.datadir.append_data_dir(folder)
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="pyproj")
            return work(pyproj), None
    except ControlFitError as error:
        return None, str(error)
    except (ImportError, RuntimeError) as error:  # pyproj's own errors are RuntimeErrors
        return None, tr("PROJ reports: {message}", message=str(error)[:300])
