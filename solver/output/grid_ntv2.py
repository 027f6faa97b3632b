"""An NTv2 file: shifts of longitude and latitude, at the nodes of a regular grid."""

from __future__ import annotations

import math
import struct
from datetime import datetime, timezone
from functools import partial
from typing import Any

import numpy as np

from ..arrays import Array, blocks, finite_rows, lengths
from ..digits import fixed, length
from ..errors import ControlFitError
from ..geodesy.crs import Crs
from ..geodesy.projection import from_degrees, projection_steps, to_degrees
from ..language import tr
from ..notices import Notice, remark
from ..transform.hull import Hull
from ..transform.transformation import Transformation
from .derived_crs import crs_with_grid
from .grid_file import MARGIN, GridFile, heights_left_out
from .grid_lattice import Lattice, Shift, metres_at
from .proj_steps import pipeline, proj_path, undone
from .saved import SavedTransformation

MOST_NODES = 1_000_000  # 16 MB
_AIM = 0.001  # metres
_LEAST_MARGIN = 100.0  # metres
_DATUM_SHIFT = 2000.0  # metres; none is larger
_FIRST_CELLS = 12  # across


def ntv2(saved: SavedTransformation, hull: Hull, path: str, spacing: float | None) -> GridFile:
    """For a plane fit with both CRSs. ``spacing`` is in metres; None chooses it."""
    transformation = saved.transformation
    source, target = transformation.source.crs, transformation.target.crs
    if not (source and target and all(c.projected or c.geographic for c in (source, target))):
        raise ControlFitError(
            tr(
                "NTv2 shifts longitudes and latitudes, so the fit needs a source CRS and a target "
                "CRS that are tied to the Earth. Set both and fit again, or distribute the "
                "residuals by triangles and end the name in .json."
            )
        )
    grid_step = f"+proj=hgridshift +grids={proj_path(path)}"
    shift = partial(_shifts, transformation, source, target)
    box = _box(to_degrees(source, transformation.source.restore(_around(hull))), shift)
    points = saved.record.get("points", {})
    marks = np.array([points.get("source_x", []), points.get("source_y", [])], float).T
    marks = _beside(to_degrees(source, marks[finite_rows(marks)]), box[0])
    marks = marks[((marks >= box[0]) & (marks <= box[1])).all(axis=1)]
    lattice = _chosen(box, shift, marks) if spacing is None else _given(box, shift, spacing)
    exact, worst = lattice.worst(marks)
    content = _header(lattice, source, target) + _records(lattice) + _entry("END", "")
    steps = [*undone(projection_steps(source)), grid_step, *projection_steps(target)]
    notices = _notices(lattice, len(content), exact, worst)
    notices += [heights_left_out()] if transformation.height is not None else []
    return GridFile(content, pipeline(steps), worst, notices, crs_with_grid(source, target, path))


def _around(hull: Hull) -> Array:
    """Points (n, 2) all along the hull, whose sides are curves in degrees."""
    shares = np.linspace(0, 1, 9)[:, None, None]
    return (shares * hull.corners + (1 - shares) * np.roll(hull.corners, 1, axis=0)).reshape(-1, 2)


def _box(outline: Array, shift: Shift) -> Array:
    """The south-west and north-east corners (2, 2) of the grid."""
    outline = _beside(outline, outline[0])
    metres, shifts = metres_at(outline.mean(axis=0)), shift(outline)
    margin = max(MARGIN * float((np.ptp(outline, axis=0) * metres).max()), _LEAST_MARGIN)
    if lengths(shifts * metres).max() < _DATUM_SHIFT:
        outline = np.vstack([outline, outline + shifts])  # where PROJ's inverse starts to look
    box = np.array([outline.min(axis=0) - margin / metres, outline.max(axis=0) + margin / metres])
    if np.abs(box[:, 1]).max() > 89:
        raise ControlFitError(tr("An NTv2 grid cannot reach so near a pole."))
    return box


def _beside(positions: Array, other: Array) -> Array:
    """The positions (n, 2), with longitudes on the same side of the date line as ``other``."""
    return positions - 360 * np.round((positions - other) / 360) * [1, 0]


def _shifts(transformation: Transformation, source: Crs, target: Crs, positions: Array) -> Array:
    shifts = np.empty_like(positions)
    for rows in blocks(len(positions)):
        moved = transformation.apply_or_nan(from_degrees(source, positions[rows]))
        with np.errstate(invalid="ignore"):
            shifts[rows] = _beside(to_degrees(target, moved), positions[rows]) - positions[rows]
    if not np.isfinite(shifts).all():
        raise ControlFitError(
            tr(
                "The transformation, or one of its CRSs, has no value in part of the grid's area. "
                "Check both CRSs, or choose a simpler model."
            )
        )
    return shifts


def _given(box: Array, shift: Shift, spacing: float) -> Lattice:
    lattice = Lattice.over(box, spacing, shift)
    if lattice.count > MOST_NODES:
        text = tr("That spacing needs more than {limit} nodes. Give {least} m or more, or none.")
        least = length(1.01 * _finest(box, shift))
        raise ControlFitError(text.format(limit=MOST_NODES, least=least))
    return lattice


def _chosen(box: Array, shift: Shift, marks: Array) -> Lattice:
    """The coarsest lattice, of those tried, that keeps within the aim; else the finest allowed."""
    finest = _finest(box, shift)
    spacing = float(_sides(box).max()) / _FIRST_CELLS
    while True:
        lattice = Lattice.over(box, max(spacing, finest), shift)
        worst = lattice.worst(marks)[0] if spacing > finest else 0.0
        if worst <= _AIM:
            return lattice
        # Where the shifts are smooth, the difference falls with the square of the spacing.
        spacing *= min(0.7, 0.9 * math.sqrt(_AIM / worst))
        spacing = finest if spacing < 1.4 * finest else spacing


def _finest(box: Array, shift: Shift) -> float:
    spacing = math.sqrt(np.prod(_sides(box)) / MOST_NODES)
    while Lattice.over(box, spacing, shift).count > MOST_NODES:
        spacing *= 1.005
    return spacing


def _sides(box: Array) -> Array:
    return (box[1] - box[0]) * metres_at(box.mean(axis=0))


def _notices(lattice: Lattice, size: int, exact: float, worst: float) -> list[Notice]:
    west, south = lattice.corner
    east, north = lattice.corner + lattice.cells * lattice.step
    text = tr(
        "The grid has {columns} by {rows} nodes, {spacing} apart, in {size} MB. It covers "
        "longitude {west} to {east} and latitude {south} to {north}. The worst difference from "
        "the fit that was measured is {worst}.",
        columns=int(lattice.cells[0]) + 1,
        rows=int(lattice.cells[1]) + 1,
        spacing=length(lattice.spacing, "m"),
        size=length(size / 1e6),
        worst=length(round(worst * 1000, 3), "mm"),
        west=fixed(west, 4),
        east=fixed(east, 4),
        south=fixed(south, 4),
        north=fixed(north, 4),
    )
    if worst <= 2 * _AIM:
        return [remark("grid", text)]
    if worst > 2 * exact:
        cause = tr("The shifts are too large for the digits of NTv2: check the source CRS.")
    elif lattice.count < 0.9 * MOST_NODES:
        cause = tr("For about a millimetre, leave the spacing empty.")
    else:
        cause = tr(
            "The grid is at its largest size. Triangles in a tinshift file (.json) are exact; "
            "a smoother distribution or a smaller area would also come closer."
        )
    return [Notice("coarse_grid", f"{text} {cause}")]


def _header(lattice: Lattice, source: Crs, target: Crs) -> bytes:
    """That of the file and that of its one grid. NTv2 counts seconds, and longitudes westward."""
    far = lattice.corner + lattice.cells * lattice.step
    seconds = np.round(3600 * np.array([lattice.corner, far, lattice.step]), 3)
    (west, south), (east, north), step = seconds
    today = datetime.now(timezone.utc).strftime("%Y%m%d")
    entries: dict[str, Any] = {"NUM_OREC": 11, "NUM_SREC": 11, "NUM_FILE": 1}
    entries.update(GS_TYPE="SECONDS", VERSION="NTv2.0")
    entries.update(SYSTEM_F=_short_name(source), SYSTEM_T=_short_name(target))
    for end, crs in (("F", source), ("T", target)):
        entries[f"MAJOR_{end}"] = float(crs.semi_major or 0.0)
        entries[f"MINOR_{end}"] = entries[f"MAJOR_{end}"] * (1 - (crs.flattening or 0.0))
    entries.update(SUB_NAME="CTRLFIT", PARENT="NONE", CREATED=today, UPDATED=today)
    entries.update(S_LAT=south, N_LAT=north, E_LONG=-east, W_LONG=-west)
    entries.update(LAT_INC=step[1], LONG_INC=step[0], GS_COUNT=int(lattice.count))
    return b"".join(_entry(name, value) for name, value in entries.items())


def _short_name(crs: Crs) -> str:
    return crs.name.split(" / ")[0]


def _entry(name: str, value: str | int | float) -> bytes:
    if isinstance(value, str):
        return f"{name:8}{value[:8]:8}".encode("ascii", "replace")
    return f"{name:8}".encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)


def _records(lattice: Lattice) -> bytes:
    """From the south-east, row by row: both shifts, and -1 for each unknown accuracy."""
    seconds = lattice.seconds[:, ::-1]
    records = np.full((*seconds.shape[:2], 4), -1, "<f4")
    records[:, :, 0], records[:, :, 1] = seconds[:, :, 1], -seconds[:, :, 0]
    return records.tobytes()
