"""From a file's table to single points."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, finite_rows
from ..control import NUMBER_COLUMNS, SOURCE_SIGMA_COLUMNS, TARGET_SIGMA_COLUMNS
from ..errors import ControlFitError
from ..geodesy import pyproj_thread
from ..geodesy.crs import Crs, describe
from ..language import listing, tr
from ..notices import Notice
from .columns import (
    ColumnGuess,
)
from .formats import table_of
from .headers import heading
from .pair_columns import convert_sigmas, meanings_of, role_of_switch
from .point_columns import point_indices
from .table import POINT_HEADER, Table
from .text import File
from .units import in_units_of, stated_crs


@dataclass(frozen=True, eq=False)
class SurveyPoints:
    """The n points of a file or a layer.

    Attributes:
        ids: Their names, as text. A point without one has its row's number.
        points: Coordinates (n, 3): east, north and elevation, in the unit of the CRS, or else of
            the file. NaN is unknown; a benchmark may have only its elevation.
        descriptions: A text for each, which may be empty.
        notices: What was guessed or passed over.
        crs: As text that PROJ reads, or None.
        sigmas: Standard deviations (n, 3) with NaN for unknown, or None where there are none.
        weights: (n,), or None.
        roles: A text for each, such as "check" or "off"; or None.
    """

    ids: list[str]
    points: Array
    descriptions: list[str]
    notices: list[Notice]
    crs: str | None = None
    sigmas: Array | None = None
    weights: Array | None = None
    roles: list[str] | None = None

    def __repr__(self) -> str:
        return f"<SurveyPoints of {len(self.ids)} points>"

    def as_table(self, order: str) -> PointTable:
        """The points as the five columns of a file in the order "PNEZD" or "PENZD"."""
        columns = [self.ids, [], [], [], self.descriptions]
        indices = {"x": order.index("E"), "y": order.index("N"), "z": 3}
        return PointTable(header_in(order), columns, indices, self.points, self.ids, self.notices)

    def attributes(self) -> dict[str, Any]:
        """All but the coordinates, as columns (n,) under their standard names."""
        sigmas = zip(TARGET_SIGMA_COLUMNS, () if self.sigmas is None else self.sigmas.T)
        optional = {"weight": self.weights, **dict(sigmas), "role": self.roles}
        given = {name: values for name, values in optional.items() if values is not None}
        return {"id": self.ids, "description": self.descriptions, **given}

    @classmethod
    def from_columns(
        cls, columns: Mapping[str, Any], points: Array, notices: list[Notice], crs: str | None
    ) -> SurveyPoints:
        """From coordinates (n, 3), and what ``attribute_columns`` found beside them."""
        unknown, blank = np.full(len(points), np.nan), [""] * len(points)
        given = (n for n in (TARGET_SIGMA_COLUMNS, SOURCE_SIGMA_COLUMNS) if columns.keys() & n)
        sigmas = [columns.get(name, unknown) for name in next(given, ())]
        switches = list(map(role_of_switch, columns["enable"])) if "enable" in columns else None
        return cls(
            [name.strip() or str(row) for row, name in enumerate(columns.get("id", blank), 1)],
            points,
            columns.get("description", blank),
            notices,
            crs,
            np.column_stack(sigmas) if sigmas else None,
            columns.get("weight"),
            columns.get("role", switches),
        )


class PointTable(NamedTuple):
    """``places`` says which ``columns`` are x, y and z. Their values are in ``points`` (n, 3)."""

    header: Sequence[str]
    columns: Sequence[Sequence[object]]
    places: dict[str, int]
    points: Array
    row_names: Sequence[str]
    notices: list[Notice]


def header_in(order: str) -> list[str]:
    """The names of a point file's five columns."""
    return [POINT_HEADER["PENZD".index(letter)] for letter in order]


def read_points(
    path: str | os.PathLike[str],
    order: str = "PNEZD",
    *,
    decimal: str = "detect",
    encoding: str | None = None,
    columns: Sequence[str] | None = None,
    crs: str | None = None,
) -> SurveyPoints:
    """Read points from a table, Leica GSI, LandXML or an OpenDroneMap list.

    Args:
        path: The file.
        order: "PNEZD" (point, northing, easting, elevation, description) or "PENZD". A header or
            the format overrules it.
        decimal: "detect", "point" or "comma".
        encoding: The code page of a file that is not Unicode, such as "cp1250".
        columns: A name for each column, such as "id", "x", "y" and "z", or "-" to pass it over.
        crs: That of the points, in place of the file's own. Degrees pick the longitudes of a file
            that also has eastings. A file that states another unit is converted.

    Returns:
        The n points, with coordinates (n, 3) as east, north and elevation.

    Raises:
        ControlFitError: Where the file can be read in two ways, or not at all.

    Example:
        >>> import pathlib, tempfile
        >>> from controlfit_solver import read_points
        >>> with tempfile.TemporaryDirectory() as folder:
        ...     path = pathlib.Path(folder, "job.txt")
        ...     _ = path.write_text("007,5000.25,2000.5,101.2,iron pin")
        ...     found = read_points(path)
        >>> found.ids, found.points.tolist()
        (['007'], [[2000.5, 5000.25, 101.2]])
    """
    table = table_of(File(path, encoding), 2)
    return points_of(table, order, columns, decimal, describe(crs) if crs else None)


def guess_table_columns(table: Table, order: str = "PNEZD") -> ColumnGuess:
    """What ``points_of`` would take each column for, as far as that is clear."""
    try:
        indices = point_indices(table, order)
    except ControlFitError:
        indices = {}
    width = max(table.width, int(table.rows.widths.max()) if "description" in indices else 0)
    return table.guess(meanings_of(indices, min(width, max(table.width, 5))))


def points_of(
    table: Table,
    order: str = "PNEZD",
    columns: Sequence[str] | None = None,
    decimal: str = "detect",
    crs: Crs | None = None,
) -> SurveyPoints:
    """The points of a table. The arguments are those of ``read_points``."""
    own = None if crs else stated_crs(table.crs, table.notices)
    text = crs.definition if crs else own
    crs = crs or (describe(text) if text and pyproj_thread.is_available() else None)
    indices = point_indices(table, order, columns, geographic=bool(crs and crs.geographic))
    names = columns or table.header or []
    if table.header and text == own and heading(table.name(indices["x"])).side == "source":
        text = crs = table.units = None  # they are the targets'
    numeric = {name: at for name, at in indices.items() if name in (*"xyz", *NUMBER_COLUMNS)}
    points, found = read_positions(table, indices, numeric, len(names), decimal)
    convert_sigmas(found, lambda m: names[indices[re.sub("source_|target_", "", m)]], table.notices)
    found.update({name: table.words(index) for name, index in indices.items() if name not in found})
    refuse_missing(table, ~finite_rows(points[:, :2]) & ~is_benchmark(points))
    points = in_units_of(crs, points, table.units, table.notices)
    return SurveyPoints.from_columns(found, points, table.notices, text)


def read_positions(
    table: Table, indices: Mapping[str, int], numeric: Mapping[str, int], width: int, decimal: str
) -> tuple[Array, dict[str, Any]]:
    """The coordinates (n, 3), and all ``numeric`` columns, once the rows are found to be sound."""
    text = indices.get("description", -1)
    if text == max(indices.values()) and width <= text + 1:
        table.gather_text(text, numeric)
    table.check_width(max(width, max(indices.values()) + 1), max(indices["x"], indices["y"]) + 1)
    found = table.numbers(numeric, decimal)
    unknown = np.full(len(table), np.nan)
    return np.column_stack([found.get(axis, unknown) for axis in "xyz"]), found


def is_benchmark(points: Array) -> Array:
    """Which points (n, 3) have a height, and neither an x nor a y."""
    return np.isnan(points[:, :2]).all(axis=1) & np.isfinite(points[:, 2])


def refuse_missing(table: Table, lacking: Array) -> None:
    """Raise if a mask (n,) picks any row."""
    if lacking.any():
        lines = listing(table.rows.lines[lacking])
        raise ControlFitError(tr("A coordinate is missing on these lines: {lines}.", lines=lines))
