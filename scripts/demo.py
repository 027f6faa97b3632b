"""Installs the zip in a scratch profile, and runs the bundled drawing through qgis_process."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
import zipfile
from pathlib import Path

from checkout import ROOT

# Debian 12's qgis_process is a wrapper that passes an option which the program rejects.
QGIS_PROCESS = shutil.which("qgis_process.bin") or "qgis_process"


def install(archive: Path, folder: Path, locale: str = "en") -> dict[str, str]:
    """Make a profile with the plugin enabled. Gives the environment in which QGIS uses it."""
    profile = folder / "profiles/default"
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(profile / "python/plugins")
    (profile / "QGIS").mkdir()
    (profile / "QGIS/QGIS3.ini").write_text(
        f"[PythonPlugins]\ncontrolfit=true\n[locale]\noverrideFlag=true\nuserLocale={locale}\n"
    )
    return {
        **{name: value for name, value in os.environ.items() if name != "VIRTUAL_ENV"},
        # QGIS's Python finds its packages by the first python3 on the path.
        "PATH": os.pathsep.join(["/usr/bin", os.environ["PATH"]]),
        "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        "XDG_RUNTIME_DIR": str(folder),
        "QT_QPA_PLATFORM": "offscreen",
    }


def main() -> None:
    results = ROOT / "build/demo"
    shutil.rmtree(results, ignore_errors=True)
    results.mkdir(parents=True)
    parameters = {
        "INPUT": ROOT / "examples/drawing/parcels.csv",
        "CONTROL": ROOT / "examples/drawing/control.csv",
        "OUTLIERS": 1,
        "TOLERANCE": 0.03,
        "OUTPUT": results / "parcels.gpkg",
        "RESIDUALS": results / "residuals.gpkg",
        "REPORT": results / "report.html",
        "TRANSFORMATION": results / "transformation.json",
    }
    command = [QGIS_PROCESS, "run", "controlfit:fitandtransform", "--"]
    command += [f"{name}={value}" for name, value in parameters.items()]
    with tempfile.TemporaryDirectory() as folder:
        environment = install(ROOT / "dist/controlfit.zip", Path(folder))
        subprocess.run(command, env=environment, check=True)
    print(f"\nThe outputs are in {results}. Open report.html first.")


if __name__ == "__main__":
    main()
