r"""Does four everyday jobs in desktop QGIS, counts their actions, and keeps pictures of them.

    xvfb-run -s "-screen 0 1366x768x24" \
        sh -c "openbox & python3 scripts/desktop_jobs.py --real-clicks"

The tests run the same jobs with simulated clicks, and check the coordinates that come out.
"""

from __future__ import annotations

import argparse
import csv
import shutil
import sys
from pathlib import Path
from typing import Any

from build_zip import build
from checkout import ROOT
from desktop import Steps, User, run_in_desktop
from desktop_tour import tour

# Corners of examples/site/plan.dxf, and of the scan, with the ids of their surveyed points.
DRAWN = {"101": (1000, 500), "102": (1121.7, 509.5), "104": (1109.9, 634.6), "105": (994.2, 618.3)}
SCANNED = {"P1": (30.6, -430.3), "P3": (670.4, -430.1), "P8": (670.8, -120.4), "P9": (30.3, -30.6)}
BAD_STATION = "1+153.662"


def all_jobs(user: User) -> Steps:
    early = ("controlfit.plugin.panel", "controlfit.plugin.job", "controlfit.solver.api")
    user.facts["window"] = {"loaded_at_start": [name for name in sys.modules if name in early]}
    for job in (found_pairs, clicked_pairs, two_point_files, scan):
        if user.desktop.panel is not None:
            user.desktop.panel.close()
        user.iface.newProject(False)
        user.iface.messageBar().clearWidgets()
        folder = Path(shutil.copytree(ROOT / "examples", user.folder / job.__name__))
        user.actions = 0
        yield from job(user, folder)
        yield from user.settle()
        user.picture(f"{job.__name__}_end")
        user.facts[job.__name__] = _facts(user)
    yield from tour(user, user.facts["window"])


def found_pairs(user: User, folder: Path) -> Steps:
    yield from open_panel_on(user, folder / "site/plan.dxf", folder / "site/survey.csv")
    user.picture("found_pairs_start")
    yield from user.click(user.desktop.panel.pairs_bar.find)
    yield from _move(user, "found_pairs")


def clicked_pairs(user: User, folder: Path) -> Steps:
    yield from open_panel_on(user, folder / "site/plan.dxf", folder / "site/survey.csv")
    yield from click_pairs(user, DRAWN, "Point", slip=3)
    yield from _move(user, "clicked_pairs")


def two_point_files(user: User, folder: Path) -> Steps:
    with (folder / "road/stations.csv").open() as stations:
        rows = list(csv.reader(stations))[1:]
    for name, place in (("built", 3), ("design", 1)):
        lines = (f"{row[0]},{row[place]},{row[place + 1]}\n" for row in rows)
        (folder / f"{name}.csv").write_text("Station,E,N\n" + "".join(lines))
    yield from open_panel_on(user, folder / "built.csv", folder / "design.csv")
    panel = user.desktop.panel
    yield from user.click(panel.pairs_bar.match)
    yield from user.settle()
    user.picture("two_point_files_dialog", user.dialog)
    yield from user.press_enter()
    yield from user.settle()
    user.picture("two_point_files_bad")
    yield from turn_off(user, BAD_STATION)
    yield from user.click(panel.finish_bar.report)
    yield from user.press_enter()


def scan(user: User, folder: Path) -> Steps:
    survey = folder / "drawing/surveyed_corners.csv"
    shutil.copy(folder / "site/survey.prj", survey.with_suffix(".prj"))
    yield from open_panel_on(user, folder / "scan/plan.png", survey)
    yield from click_pairs(user, SCANNED, "id", slip=0)
    yield from _move(user, "scan")


def open_panel_on(user: User, *files: Path) -> Steps:
    """Load the files as QGIS does when they are dropped on it, and press the plugin's button."""
    from qgis.core import QgsProject

    from controlfit.plugin.examples import layers_in

    for path in files:
        QgsProject.instance().addMapLayers(layers_in(path))
        yield from user.settle()
    yield from user.click(user.iface.pluginToolBar().widgetForAction(user.desktop.action))
    yield from user.until(lambda: user.desktop.panel)
    yield from user.settle()


def click_pairs(user: User, sources: dict[str, Any], id_field: str, slip: int) -> Steps:
    panel, canvas = user.desktop.panel, user.iface.mapCanvas()
    survey = {each[id_field]: each.geometry() for each in panel.session.survey.getFeatures()}
    for number, (name, source) in enumerate(sources.items(), 1):
        yield from user.click_at(panel.source.view, source[0], source[1], slip)
        if number == 3:
            user.picture(f"predicted_{name}")
        target = canvas.mapSettings().layerToMapCoordinates(
            panel.session.survey, survey[name].asPoint()
        )
        yield from user.click_at(canvas, *target)


def turn_off(user: User, name: str) -> Steps:
    """By the box in its row."""
    from qgis.PyQt.QtCore import QPoint

    panel = user.desktop.panel
    index = panel.table.model().index(panel.session.state.control.ids.index(name), 0)
    cell = panel.table.visualRect(index)
    yield from user.click(panel.table.viewport(), QPoint(cell.left() + 10, cell.center().y()))
    yield from user.settle()


def _move(user: User, job: str) -> Steps:
    yield from user.settle()
    user.picture(f"{job}_fitted")
    yield from user.click(user.desktop.panel.finish_bar.move_layers)
    yield from user.until(lambda: user.dialog)
    if user.dialog.inherits("QMessageBox"):  # coarse clicks on a scan can look like a blunder
        yield from user.click(user.dialog.button(user.dialog.StandardButton.Yes))
    yield from user.press_enter()


def _facts(user: User) -> dict[str, Any]:
    from qgis.core import QgsProject

    panel, view = user.desktop.panel, user.iface.mapCanvas().extent()
    state, outcome = panel.session.state, panel.session.outcome
    return {
        "actions": user.actions,
        "grade": panel.verdict.grade,
        "message": panel.next_step.label.text(),
        "bar": [item.text() for item in user.iface.messageBar().items()],
        "statuses": dict(zip(state.control.ids, outcome.statuses)),
        "largest": outcome.result.max_residual,
        "layers": [layer.source() for layer in QgsProject.instance().mapLayers().values()],
        "view": [view.xMinimum(), view.yMinimum(), view.xMaximum(), view.yMaximum()],
        "window": [user.iface.mainWindow().width(), user.iface.mainWindow().height()],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--real-clicks", action="store_true", help="by xdotool, on $DISPLAY")
    parser.add_argument("--theme", default="default", help="such as 'Night Mapping'")
    parser.add_argument("--locale", default="en")
    parser.add_argument("--through", nargs="*", default=(), help="a command that runs another QGIS")
    folder = ROOT / "build/desktop"
    shutil.rmtree(folder, ignore_errors=True)
    archive = build(folder / "controlfit.zip")
    facts = run_in_desktop(archive, folder, "desktop_jobs:all_jobs", **vars(parser.parse_args()))
    print(facts.pop("window"))
    for job, found in facts.items():
        print(f"{job}: {found['actions']} actions, {found['grade']}. {found['message']}")
    print(f"The pictures are in {folder}.")


if __name__ == "__main__":
    main()
