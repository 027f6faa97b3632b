"""Makes every picture of the manual again, in desktop QGIS, from the examples alone."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from build_zip import build
from checkout import ROOT
from desktop import Steps, User, run_in_desktop

_WEIGHT = "CASE WHEN evidence = 'natural' THEN 4 WHEN evidence = 'artificial' THEN 2 ELSE 1 END"
# Each page's dialog: the algorithm, the height, and the parameters. A Path is loaded as a layer.
DIALOGS: dict[str, tuple[str, int, dict[str, Any]]] = {
    "drawings": (
        "fitandtransform",
        560,
        {"INPUT": Path("drawing/parcels.csv"), "CONTROL": Path("drawing/control.csv")},
    ),
    "as-built": ("fit", 520, {"CONTROL": Path("road/stations.csv"), "TOLERANCE": 0.02}),
    "boundary": (
        "fitandtransform",
        560,
        {
            "INPUT": Path("boundary/lots.csv"),
            "CONTROL": Path("boundary/monuments.csv"),
            "WEIGHT": _WEIGHT,
        },
    ),
    "finding-pairs": (
        "findpairs",
        520,
        {"SOURCE": Path("site/plan.dxf"), "TARGET": Path("site/survey.csv")},
    ),
    "rasters": (
        "applyraster",
        500,
        {"INPUT": Path("scan/plan.png"), "TRANSFORMATION": "scan.json", "OUTPUT": "plan.tif"},
    ),
    "control": (
        "matchpoints",
        520,
        {
            "SOURCE": Path("drawing/drawn_corners.csv"),
            "TARGET": Path("drawing/surveyed_corners.csv"),
        },
    ),
    "nad27": (
        "fitandtransform",
        560,
        {
            "INPUT": Path("nad27/parcel.csv"),
            "CONTROL": Path("nad27/marks.csv"),
            "MODEL": 4,
            "OUTLIERS": 2,
            "SOURCE_CRS": "EPSG:32011",
            "TARGET_CRS": "EPSG:32111",
        },
    ),
    "exports": ("exportgrid", 340, {"TRANSFORMATION": "datum.json", "OUTPUT": "datum.gsb"}),
    "grid-to-ground": (
        "gridtoground",
        560,
        {
            "INPUT": Path("ground/marks.txt"),
            "ORIGIN": "174999.825,215614.614 [EPSG:32111]",
            "ELLIPSOID_HEIGHT": 20,
        },
    ),
}
PICTURES = (*DIALOGS, "panel", "panel-columns", "report")
_REPORT = {
    "CONTROL": "drawing/control.csv",
    "OUTLIERS": 1,
    "TOLERANCE": 0.03,
    "JOB_TITLE": "Subdivision, record drawing to grid",
    "REPORT": "report.pdf",
}


def take(user: User) -> Steps:
    import processing

    os.chdir(shutil.copytree(ROOT / "examples", user.folder / "examples"))
    for name, (algorithm, height, parameters) in DIALOGS.items():
        user.iface.newProject(False)
        given = {k: _loaded(v) if isinstance(v, Path) else v for k, v in parameters.items()}
        dialog = processing.createAlgorithmDialog(f"controlfit:{algorithm}", given)
        dialog.show()
        dialog.resize(760, height)
        yield from user.pause(0.5)
        user.picture(name, dialog)
        dialog.close()
    processing.run("controlfit:fit", _REPORT)
    yield from _panel(user)


def _panel(user: User) -> Steps:
    from qgis.PyQt.QtWidgets import QDockWidget

    window = user.iface.mainWindow()
    window.findChild(QDockWidget, "Browser").hide()
    window.findChild(QDockWidget, "Layers").setMinimumSize(170, 560)
    user.desktop.open_example("drawing")
    yield from user.settle()
    panel = user.desktop.panel
    yield from user.click(panel.pairs_bar.find)
    yield from user.settle()
    panel.settings.inputs["tolerance"].setValue(0.03)
    yield from user.settle()
    user.iface.messageBar().clearWidgets()
    yield from user.pause(0.5)
    user.picture("panel")
    panel.load_pairs(["scan/plan.points"])
    yield from user.settle()
    user.picture("panel-columns", user.dialog)
    user.dialog.reject()


def _loaded(path: Path) -> Any:
    import processing
    from qgis.core import QgsProject

    from controlfit.plugin.examples import layers_in

    if path.suffix == ".txt":
        parameters = {"INPUT": str(path), "CRS": "EPSG:32111", "OUTPUT": "TEMPORARY_OUTPUT"}
        layer = processing.run("controlfit:importpoints", parameters)["OUTPUT"]
        layer.setName(path.stem)
    else:
        layer = max(layers_in(path.resolve()), key=lambda each: "LineString" in each.source())
    return QgsProject.instance().addMapLayer(layer)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        archive = build(folder / "controlfit.zip")
        run_in_desktop(archive, folder, "screenshots:take", size=(1280, 700), font_dpi=80)
        pdf = folder / "examples/report.pdf"
        subprocess.run(
            ["pdftoppm", "-r", "90", "-png", "-singlefile", pdf, folder / "report"], check=True
        )
        for picture in PICTURES:  # a palette makes them a third of the size
            target = ROOT / f"docs/images/{picture}.png"
            smaller = ["-strip", "+dither", "-colors", "255", f"PNG8:{target}"]
            subprocess.run(["convert", folder / f"{picture}.png", *smaller], check=True)
            print(f"{target.relative_to(ROOT)}: {target.stat().st_size // 1000} kB")


if __name__ == "__main__":
    main()
