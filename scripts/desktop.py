"""Runs a script in desktop QGIS, from the built zip in a new profile, as a user would work it.

The script is a generator, which yields whenever QGIS is to catch up. ``User`` gives it hands.
"""

from __future__ import annotations

import faulthandler
import json
import os
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Generator, Sequence
from pathlib import Path
from typing import Any

from checkout import ROOT
from demo import install

Steps = Generator[None, None, None]
_PATIENCE = 60  # seconds, for one step on a busy machine
_XDOTOOL = "xdotool:"
# Nothing is to go out to the network.
_SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
askToSaveMemoryLayers=false
news-feed\disabled=true
news-feed\items\httpsfeedqgisorg\disabled=true
[plugins]
automatically-check-for-updates=false
[qgis]
checkVersion=false
askToSaveProjectChanges=false
[UI]
UITheme={theme}
"""


def run_in_desktop(
    archive: Path,
    folder: Path,
    script: str,
    *,
    size: tuple[int, int] = (1366, 700),
    theme: str = "default",
    font_dpi: int = 96,
    locale: str = "en",
    real_clicks: bool = False,
    through: Sequence[str] = (),
) -> dict[str, Any]:
    """``script`` is "module:function" of this folder. Gives the facts that its user noted.

    ``real_clicks`` needs an X display and xdotool. ``through`` is a command that runs another QGIS.
    """
    environment = install(archive, folder, locale)
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # as in a normal installation
    with (folder / "profiles/default/QGIS/QGIS3.ini").open("a") as settings:
        settings.write(_SETTINGS.format(theme=theme))
    (folder / "start.py").write_text(
        f"import sys\nsys.path.append({str(ROOT / 'scripts')!r})\nimport desktop\n"
        f"desktop.play({script!r}, {str(folder)!r}, {size!r}, {real_clicks})\n"
    )
    command = [
        *through,
        *_screen(real_clicks),
        f"QT_FONT_DPI={font_dpi}",
        "qgis",
        "--nologo",
        "--noversioncheck",
    ]
    command += ["--profiles-path", str(folder), "--code", str(folder / "start.py")]
    log = []
    with subprocess.Popen(
        command, env=environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as qgis:
        for line in qgis.stdout or ():
            if line.startswith(_XDOTOOL):
                subprocess.run(["xdotool", *json.loads(line.removeprefix(_XDOTOOL))], check=True)
                (folder / "clicked").touch()
            elif line.strip():
                log.append(line)
    if qgis.returncode or not (folder / "facts.json").exists():
        raise RuntimeError(f"QGIS ended with {qgis.returncode}:\n{''.join(log[-60:])}")
    return dict(json.loads((folder / "facts.json").read_text()))


def _screen(real_clicks: bool) -> list[str]:
    """The start of a command that gives QGIS one. It crashes off screen, so it needs Xvfb."""
    if real_clicks:
        return ["env", "QT_QPA_PLATFORM=xcb", f"DISPLAY={os.environ['DISPLAY']}"]
    return ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24", "env", "QT_QPA_PLATFORM=xcb"]


def play(script: str, folder: str, size: tuple[int, int], real_clicks: bool) -> None:
    """Inside QGIS. Any exception, also one in a slot of the plugin, ends the run."""
    from qgis.PyQt.QtCore import QTimer
    from qgis.utils import iface

    user = User(iface, Path(folder), real_clicks)
    faulthandler.enable(2)  # so that a crash tells where

    def fail(*error: Any) -> None:
        os.write(1, "".join(traceback.format_exception(*error)).encode())
        user.picture("failure")
        os._exit(1)

    def steps() -> Steps:
        sys.excepthook = fail
        iface.mainWindow().showNormal()
        iface.mainWindow().setGeometry(0, 24, *size)
        iface.newProject(False)
        yield from user.pause(0.3)
        module, _, function = script.partition(":")
        yield from getattr(__import__(module), function)(user)
        (user.folder / "facts.json").write_text(json.dumps(user.facts))
        iface.newProject(False)
        QTimer.singleShot(0, iface.actionExit().trigger)

    def advance() -> None:
        if not running.gi_running:  # type: ignore[attr-defined]
            faulthandler.dump_traceback_later(_PATIENCE + 10, exit=True, file=2)  # ends a hang
            next(running, None)

    running, timer = steps(), QTimer(iface.mainWindow())
    timer.timeout.connect(advance)
    timer.start(20)


class User:
    """Counts ``actions``: each click, key or typed text is one. ``facts`` go back to the caller."""

    def __init__(self, iface: Any, folder: Path, real_clicks: bool) -> None:
        from qgis.PyQt.QtWidgets import QApplication

        self.iface, self.folder, self.application = iface, folder, QApplication.instance()
        self.facts: dict[str, Any] = {}
        self.actions = 0
        self._real = real_clicks

    @property
    def desktop(self) -> Any:
        """The plugin's part of the window."""
        from qgis.utils import plugins

        return plugins["controlfit"].desktop

    @property
    def dialog(self) -> Any:
        return self.application.activeModalWidget()

    def until(self, condition: Callable[[], object]) -> Steps:
        end = time.monotonic() + _PATIENCE
        while not condition():
            if time.monotonic() > end:
                raise TimeoutError
            yield

    def pause(self, seconds: float) -> Steps:
        end = time.monotonic() + seconds
        yield from self.until(lambda: time.monotonic() > end)

    def settle(self) -> Steps:
        """Wait until nothing is being worked out or drawn."""
        panel = self.desktop.panel
        for _ in range(3):
            yield from self.pause(0.05)
            yield from self.until(lambda: not self.iface.mapCanvas().isDrawing())
            yield from self.until(lambda: panel is None or not panel.is_busy)

    def click(self, widget: Any, point: Any = None) -> Steps:
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtTest import QTest

        point = widget.rect().center() if point is None else point
        place, left = widget.mapToGlobal(point), Qt.MouseButton.LeftButton
        yield from self._act(
            ["mousemove", str(place.x()), str(place.y()), "sleep", "0.2", "click", "1"],
            lambda: QTest.mouseClick(widget, left, Qt.KeyboardModifier.NoModifier, point),
        )

    def click_at(self, canvas: Any, x: float, y: float, slip: int = 3) -> Steps:
        """Near a place on a canvas, which it misses by ``slip`` pixels each way."""
        from qgis.core import QgsPointXY
        from qgis.PyQt.QtCore import QPoint

        pixel = canvas.getCoordinateTransform().transform(QgsPointXY(x, y))
        point = QPoint(round(pixel.x()) + slip, round(pixel.y()) - slip)
        if not canvas.viewport().rect().contains(point):
            raise RuntimeError(f"({x}, {y}) is not in view")
        yield from self.click(canvas.viewport(), point)
        yield from self.settle()

    def press_enter(self) -> Steps:
        """In the dialog that is open, or about to open."""
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtTest import QTest

        yield from self.until(lambda: self.dialog)
        dialog = self.dialog
        yield from self.until(lambda: not self._real or dialog.isActiveWindow())
        widget = dialog.focusWidget() or dialog
        yield from self._act(["key", "Return"], lambda: QTest.keyClick(widget, Qt.Key.Key_Return))
        yield from self.until(lambda: self.dialog is not dialog)

    def picture(self, name: str, widget: Any = None) -> None:
        """Of a widget, or of the window. With real clicks, that is the whole screen."""
        if widget is None and self._real:
            picture = self.application.primaryScreen().grabWindow(0)
        else:
            picture = (widget or self.iface.mainWindow()).grab()
        picture.save(str(self.folder / f"{name}.png"))

    def _act(self, real: list[str], simulated: Callable[[], object]) -> Steps:
        from qgis.PyQt.QtCore import QTimer

        self.actions += 1
        if self._real:
            done = self.folder / "clicked"
            done.unlink(missing_ok=True)
            os.write(1, f"\n{_XDOTOOL}{json.dumps(real)}\n".encode())
            yield from self.until(done.exists)
        else:  # not from here, because a dialog would hold up the script
            QTimer.singleShot(0, simulated)
        yield from self.pause(0.5 if self._real else 0.02)
        yield
