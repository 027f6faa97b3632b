"""Times applyraster beside gdalwarp, on one colour image with the same control.

Both write a tiled GeoTIFF on the same grid, with the same resampling and compression. gdalwarp
runs within this process, as gdal.Warp, so that neither pays for a start.
"""

from __future__ import annotations

import argparse
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from checkout import load_package
from headless import start_plugin, start_qgis
from osgeo import gdal
from timing import medians

# Our fit, gdalwarp's option for it, RESAMPLING and COMPRESSION
ROWS = (
    ({"model": "polynomial2"}, "-order 2", 0, 0),
    ({"model": "polynomial2"}, "-order 2", 0, 2),
    ({"model": "polynomial2"}, "-order 2", 1, 0),
    ({"model": "affine", "distribution": "tps"}, "-tps", 0, 0),
)


def make_image(path: Path, size: int) -> None:
    """Lines on grainy paper."""
    random = np.random.default_rng(0)
    image = gdal.GetDriverByName("GTiff").Create(str(path), size, size, 3, options=["TILED=YES"])
    for top in range(0, size, 512):
        rows, columns = np.ogrid[top : min(top + 512, size), :size]
        ink = (rows % 97 < 3) | ((columns + rows // 3) % 131 < 3)
        grey = np.where(ink, 50, 220).astype(np.uint8) + random.integers(0, 8, ink.shape, np.uint8)
        image.WriteRaster(0, top, size, len(grey), np.stack([grey, grey - 8, grey - 30]).tobytes())


def control(size: int) -> tuple[Any, Any]:
    """25 points on a sheet that is turned by 10 degrees and bent by a few pixels."""
    random, steps = np.random.default_rng(0), np.linspace(0.03, 0.97, 5)
    unit = (steps[:, None] - 1j * steps).ravel()
    noise = random.normal(0, 0.5, 25) + 1j * random.normal(0, 0.5, 25)
    moved = (size * (unit + 0.002 * unit.conj() ** 2) + noise) * 0.25 * np.exp(1j * np.radians(10))
    moved += 500_000 + 5_000_000j
    return size * np.column_stack([unit.real, unit.imag]), np.column_stack([moved.real, moved.imag])


def compare(folder: Path, size: int, repeats: int, row: tuple[Any, str, int, int]) -> None:
    import processing

    fitting, method, resampling, compression = row
    source, target = control(size)
    scan, fit, ours, theirs = (str(folder / n) for n in ("scan.tif", "fit.json", "a.tif", "b.tif"))
    load_package("solver").fit(source, target, **fitting).save(fit)
    settings = {"INPUT": scan, "TRANSFORMATION": fit, "OUTPUT": ours}
    settings.update(RESAMPLING=str(resampling), COMPRESSION=str(compression))
    kernel, packing = (
        ("near", "bilinear")[resampling],
        ("DEFLATE -co ZLEVEL=3", "", "NONE")[compression],
    )
    points = [gdal.GCP(*to, 0, x, -y) for (x, y), to in zip(source.tolist(), target.tolist())]

    def gdalwarp() -> None:
        done = gdal.Open(ours)
        left, step, _, top, _, _ = done.GetGeoTransform()
        width, height = done.RasterXSize, done.RasterYSize
        grid = f"-te {left} {top - step * height} {left + step * width} {top} -ts {width} {height}"
        options = f"{method} -r {kernel} {grid} -co TILED=YES -co COMPRESS={packing}"
        Path(theirs).unlink(missing_ok=True)
        gdal.Warp(theirs, gdal.Translate("", scan, format="VRT", GCPs=points), options=options)

    cpu = {"ours": 0.0, "gdalwarp": 0.0}

    def counted(name: str, job: Callable[[], object]) -> None:
        started = time.process_time()
        job()
        cpu[name] += time.process_time() - started

    jobs: dict[str, Callable[[], object]] = {
        "ours": partial(processing.run, "controlfit:applyraster", settings),
        "gdalwarp": gdalwarp,
    }
    seconds = medians({name: partial(counted, name, job) for name, job in jobs.items()}, repeats)
    print(
        f"warp {size} x {size}, {method}, {kernel}, {packing.split()[0]}: {seconds['ours']:.2f} s; "
        f"gdalwarp {seconds['gdalwarp']:.2f} s; ratio {seconds['ours'] / seconds['gdalwarp']:.2f} "
        f"(in CPU time {cpu['ours'] / cpu['gdalwarp']:.2f})",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=10_000, help="pixels along each side")
    parser.add_argument("--repeats", type=int, default=3)
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        kept = start_qgis(folder / "profile"), start_plugin()
        print(f"GDAL {gdal.__version__}")
        make_image(folder / "scan.tif", given.size)
        for row in ROWS:
            compare(folder, given.size, given.repeats, row)
        kept[1].unload()


if __name__ == "__main__":
    main()
