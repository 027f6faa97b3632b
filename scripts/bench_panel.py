"""Times the panel: QGIS's start, a refit until it is painted, and the preview of a large layer."""

from __future__ import annotations

import argparse
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from statistics import median

import numpy as np
from build_zip import build
from desktop import Steps, User, run_in_desktop

_SIDE = 20.0  # metres from parcel to parcel


def start(user: User) -> Steps:
    """Loading and starting the plugin anew, with its compiled files in place."""
    from qgis import utils

    times = []
    for _ in range(7):
        utils.unloadPlugin("controlfit")
        yield from user.pause(0.1)
        began = time.perf_counter()
        if not (utils.loadPlugin("controlfit") and utils.startPlugin("controlfit")):
            raise RuntimeError("The plugin did not start.")
        times.append(time.perf_counter() - began)
    user.facts["Added to QGIS's start"] = median(times)


def measure(user: User) -> Steps:
    yield from start(user)
    from qgis.core import QgsProject, QgsVectorLayer

    from controlfit.solver import ControlSet

    layer = QgsVectorLayer(str(user.folder / "parcels.gpkg"), "parcels")
    panel = user.desktop.open_panel()
    session, random = panel.session, np.random.default_rng(0)
    source = random.uniform(0, layer.extent().width(), (50, 2))
    target = source @ [[0.8, 0.6], [-0.6, 0.8]] + 170_000 + random.normal(0, 0.01, source.shape)
    control = ControlSet.of(source, target, target_crs="EPSG:32111")
    session.job.change(replace(session.state, control=control))
    panel.views.zoom_to_pairs()
    yield from user.settle()
    yield from _refits(user, "Refit of 50 pairs, until it is painted")

    QgsProject.instance().addMapLayer(layer)
    QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)
    yield from user.settle()
    name, band = f"{layer.featureCount()} parcels", panel.views.preview.bands[0]
    began = time.perf_counter()
    session.tick([layer.id()])
    stalls = [time.perf_counter() - began]
    yield from _watch(lambda: band.numberOfVertices() > 0, stalls, user)
    user.facts[f"First preview of {name}"] = time.perf_counter() - began
    user.facts["Longest pause of the window meanwhile"] = max(stalls)
    yield from user.settle()
    yield from _refits(user, f"Refit of 50 pairs with the preview of {name}")


def _refits(user: User, label: str) -> Steps:
    """From turning a point off or on, until the table, verdict, marks and preview are painted."""
    from qgis.PyQt.QtCore import QEventLoop

    session, times = user.desktop.panel.session, []
    for turn in range(15):
        began = time.perf_counter()
        session.job.change(session.state.switching([0], on=bool(turn % 2)))
        while session.background.is_running("fit", "preview"):
            user.application.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)
        user.application.processEvents()
        times.append(time.perf_counter() - began)
        yield from user.settle()
    session.job.change(session.state.switching([0], on=True))
    user.facts[label] = median(times)


def _watch(condition: Callable[[], bool], stalls: list[float], user: User) -> Steps:
    """Wait, and note the time between the turns that the script gets, which are 20 ms apart."""
    for _ in user.until(condition):
        began = time.perf_counter()
        yield
        stalls.append(time.perf_counter() - began)


def write_parcels(path: Path, count: int) -> None:
    columns = int(count**0.5)
    with path.with_suffix(".csv").open("w") as file:
        file.write("id,WKT\n")
        for number in range(count):
            x, y = _SIDE * (number % columns), _SIDE * (number // columns)
            ring = f"{x} {y},{x + 18} {y},{x + 18} {y + 18},{x} {y + 18},{x} {y}"
            file.write(f'{number},"POLYGON(({ring}))"\n')
    command = ["ogr2ogr", "-a_srs", "EPSG:32111", "-nlt", "POLYGON", "-select", "id"]
    subprocess.run([*command, str(path), str(path.with_suffix(".csv"))], check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--features", type=int, default=200_000)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_parcels(folder / "parcels.gpkg", parser.parse_args().features)
        facts = run_in_desktop(build(folder / "controlfit.zip"), folder, "bench_panel:measure")
    for label, seconds in facts.items():
        print(f"{label}: {1000 * seconds:.0f} ms")


if __name__ == "__main__":
    main()
