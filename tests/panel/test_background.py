"""Work off the main thread."""

import threading
import time

import pytest

from controlfit.plugin.panel.background import Background
from controlfit.solver import ControlFitError
from controlfit.solver.monitor import checkpoint


@pytest.mark.parametrize("refuses", [False, True])
def test_work_that_is_halted_has_closed_what_it_was_reading(refuses, project):
    started, closed = threading.Event(), threading.Event()

    def features():
        try:
            yield from range(10**6)
        finally:
            closed.set()

    def work():
        reading = features()
        for _ in reading:
            started.set()
            if refuses:
                raise ControlFitError("Too many.")
            time.sleep(0.001)
            checkpoint()

    background = Background()
    background.start("read", work, print)
    assert started.wait(30)
    background.halt("read")
    assert closed.is_set()
    background.close()
