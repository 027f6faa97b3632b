"""Times apply beside its peers, from GeoPackage to GeoPackage, and the loading of the plugin.

It runs on any supported QGIS. With --share 0.05 --repeats 1 it takes under a minute.
"""

from __future__ import annotations

import argparse
import os
import subprocess
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median

import numpy as np
from checkout import ROOT, load_package
from headless import start_plugin, start_qgis
from osgeo import gdal, ogr, osr
from qgis.core import Qgis
from timing import medians, peak_megabytes

LAYERS = {"points": (200_000, 1), "small polygons": (200_000, 20), "large polygons": (2000, 2000)}
MODELS = ("translation", "similarity", "affine", "projective", "polynomial3", "similarity3d")
NATIVE = {"DELTA_X": 1000, "DELTA_Y": 2000, "SCALE_X": 1.1, "SCALE_Y": 0.9, "ROTATION_Z": 20}
SIZE = 10_000.0
SPLINE_POINTS = 1000


def make_layer(path: Path, count: int, vertices: int, with_z: bool) -> Path:
    random, system = np.random.default_rng(0), osr.SpatialReference()
    system.ImportFromEPSG(32111)
    kind = ogr.wkbPoint if vertices == 1 else ogr.wkbPolygon
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("features", system, ogr.GT_SetModifier(kind, with_z, False))
    layer.CreateField(ogr.FieldDefn("name", ogr.OFTString))
    turn = np.arange(vertices) % max(vertices - 1, 1) * 2 * np.pi / max(vertices - 1, 1)
    ring = 10 * np.column_stack([np.cos(turn), np.sin(turn), 0 * turn])[:, : 2 + with_z]
    words = [kind + 1000 * with_z, *([1, vertices] if vertices > 1 else [])]
    header = b"\x01" + np.array(words, "<u4").tobytes()
    dataset.StartTransaction()
    for row, centre in enumerate(random.uniform(0, SIZE, (count, 2 + with_z))):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, f"feature {row}")
        feature.SetGeometry(
            ogr.CreateGeometryFromWkb(header + (ring + centre).astype("<f8").tobytes())
        )
        layer.CreateFeature(feature)
    dataset.CommitTransaction()
    return path


def control(count: int) -> tuple[np.ndarray, np.ndarray]:
    random = np.random.default_rng(1)
    source = random.uniform(0, SIZE, (count, 3))
    target = source @ [[0.96, 0.28, 0], [-0.28, 0.96, 0], [0, 0, 1]] + 1000
    return source, target + random.normal(0, 0.05, source.shape)


def gcp_arguments(source: np.ndarray, target: np.ndarray) -> list[str]:
    pairs = np.column_stack([source[:, :2], target[:, :2]]).tolist()
    return [word for pair in pairs for word in ("-gcp", *map(str, pair))]


def save_fits(folder: Path) -> None:
    """One of each model, and a thin-plate spline."""
    fit = partial(load_package("solver").fit, target_crs="EPSG:32111")
    for model in MODELS:
        fit(*control(30), model).save(folder / f"{model}.json")
    source, target = (side[:, :2] for side in control(SPLINE_POINTS))
    fit(source, target, "affine", distribution="tps").save(folder / "spline.json")


def run(algorithm: str, given: Path, **parameters: object) -> None:
    import processing

    output = given.with_name("output.gpkg")
    processing.run(algorithm, {"INPUT": str(given), "OUTPUT": str(output), **parameters})
    output.unlink()


def apply(given: Path, model: str) -> None:
    run("controlfit:apply", given, TRANSFORMATION=str(given.with_name(f"{model}.json")))


def ogr2ogr(given: Path, arguments: list[str]) -> None:
    output = given.with_name("output.gpkg")
    subprocess.run(["ogr2ogr", *arguments, output, given], check=True)
    output.unlink()


def compare(folder: Path, share: float, repeats: int) -> None:
    print("| Layer | Model | apply (s) | native (s) | Ratio | -gcp (s) | Ratio |")
    arguments = ["-order", "1", *gcp_arguments(*control(30))]
    for name, (count, vertices) in LAYERS.items():
        shape = round(count * share), vertices
        for with_z, models in ((False, MODELS[:-1]), (True, MODELS[-1:])):
            given = make_layer(folder / f"{name} {with_z}.gpkg", *shape, with_z)
            jobs: dict[str, Callable[[], None]] = {m: partial(apply, given, m) for m in models}
            jobs["native"] = partial(run, "native:affinetransform", given, **NATIVE)
            jobs["ogr2ogr"] = partial(ogr2ogr, given, arguments)
            times = medians(jobs, repeats)
            for model in models:
                ours, peers = times[model], (times["native"], times["ogr2ogr"])
                cells = " | ".join(f"{peer:.2f} | {ours / peer:.2f}" for peer in peers)
                print(f"| {name} | {model} | {ours:.2f} | {cells} |", flush=True)


def spline(folder: Path, share: float, repeats: int) -> None:
    """The parcels are a tenth as many, since every vertex meets every control point."""
    print(f"| Thin-plate spline of {SPLINE_POINTS} points | apply (s) | -tps (s) | Ratio |")
    arguments = ["-tps", *gcp_arguments(*control(SPLINE_POINTS))]
    for name, count, vertices in (("points", 200_000, 1), ("small polygons", 20_000, 20)):
        count = round(count * share)
        given = make_layer(folder / f"spline {name}.gpkg", count, vertices, False)
        jobs = {"ours": partial(apply, given, "spline"), "peer": partial(ogr2ogr, given, arguments)}
        ours, peer = medians(jobs, repeats).values()
        print(f"| {count} {name} | {ours:.2f} | {peer:.2f} | {ours / peer:.2f} |", flush=True)


def growth(folder: Path, share: float, repeats: int) -> None:
    counts = [round(20_000 * share) * factor for factor in (1, 10)]
    layers = {str(n): make_layer(folder / f"{n}.gpkg", n, 20, False) for n in counts}
    times = medians({n: partial(apply, given, "affine") for n, given in layers.items()}, repeats)
    for count, given in layers.items():
        print(
            f"{count} polygons: {times[count]:.2f} s, peak memory {_fresh('memory', given):.0f} MB"
        )
    few, many = times.values()
    print(f"Ten times the features: {many / few:.1f} times the time")


def loading(folder: Path) -> None:
    if not (ROOT / "dist/controlfit.zip").exists():
        print("Loading the plugin is not measured: run make zip first.")
        return
    zipfile.ZipFile(ROOT / "dist/controlfit.zip").extractall(folder)
    first, *repeats = (_fresh("loading", folder) for _ in range(8))
    print(f"Loading the plugin: {median(repeats):.0f} ms; {first:.0f} ms at the first start")


def _fresh(measure: str, path: Path) -> float:
    """Take one measure in a new process."""
    command = [sys.executable, __file__, "--measure", measure, str(path)]
    environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": ""}
    return float(subprocess.run(command, env=environment, capture_output=True, check=True).stdout)


def main(folder: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--share", type=float, default=1.0, help="of the usual numbers of features")
    parser.add_argument("--measure", nargs=2, help=argparse.SUPPRESS)
    given = parser.parse_args()
    measure, path = given.measure or ("", "")
    kept = [start_qgis(folder / "profile")]
    started = time.perf_counter()
    if measure == "loading":
        sys.path.insert(0, path)
        __import__("controlfit")
    kept.append(start_plugin())
    if measure == "loading":
        print(1000 * (time.perf_counter() - started))
    elif measure == "memory":
        apply(Path(path), "affine")
        print(peak_megabytes())
    else:
        print(f"QGIS {Qgis.version()}, GDAL {gdal.__version__}")
        save_fits(folder)
        for table in (compare, spline, growth):
            table(folder, given.share, given.repeats)
        loading(folder)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
