"""Which columns of a table hold its points: the one rule, for files and layers alike."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from ..control import NUMBER_COLUMNS, STANDARD_COLUMNS, TARGET_SIGMA_COLUMNS
from ..errors import ControlFitError
from ..language import listing, quoted, tr
from ..notices import Notice
from .headers import Certainty, Heading, heading, words_of
from .numbers import is_missing, is_numeric

UNUSED = "-"
POINT_MEANINGS = (
    "id",
    "x",
    "y",
    "z",
    "description",
    "weight",
    *TARGET_SIGMA_COLUMNS,
    "role",
    "enable",
)
CONTROL_MEANINGS = ("id", *NUMBER_COLUMNS, "role", "enable", "description")
_FAMILIES = ("xy", "XY", "grid", "degrees")  # of two, the earlier is the source
_NO_IDS = ("fid", "ogc_fid", "objectid", "gid", "cat", "wkt")  # a format's own columns
_GERMAN = re.compile(r"\s*(punkt|pkt|höhe|hoehe)", re.IGNORECASE)
_HEIGHT_H = re.compile(r"\s*H(?![A-Za-z])")

Cells = Callable[[int], Iterable[Any]]  # the values of the column at a index


class ColumnGuess(NamedTuple):
    """A table's ``names``, the meaning guessed for each or "-", and its first rows as text."""

    names: list[str]
    meanings: list[str]
    sample: list[list[str]]


class CoordinateColumns(NamedTuple):
    """The indices, counted from 0, of an east or longitude, a north or latitude, and a height."""

    x: int
    y: int
    z: int | None = None
    family: str = ""
    side: str = ""
    label: str = ""
    notices: tuple[Notice, ...] = ()

    @property
    def degrees(self) -> bool:
        """Whether the names speak of longitude and latitude."""
        return self.family == "degrees"

    @property
    def indices(self) -> dict[str, int]:
        """By axis, without a z that is absent."""
        return {axis: index for axis, index in zip("xyz", self[:3]) if isinstance(index, int)}


def coordinate_groups(names: Sequence[str]) -> list[CoordinateColumns]:
    """Every x and y that belong together, from left to right, each with its height."""
    headings = [heading(name) for name in _as_written(names)]
    groups = sorted(_pairs(headings))
    heights: dict[int, list[int]] = {}
    for index, each in enumerate(headings):
        owner = _owner(index, each, groups) if each.axis == "z" else None
        if owner is not None:
            heights.setdefault(owner, []).append(index)
    groups = [
        group._replace(z=_best_height(heights.get(number, ()), group, names))
        for number, group in enumerate(groups)
    ]
    return [group._replace(notices=_order_notices(group, groups, names)) for group in groups]


def coordinate_columns(
    names: Sequence[str],
    *,
    side: str | None = None,
    geographic: bool = False,
    cells: Cells | None = None,
) -> CoordinateColumns | None:
    """The columns that give each row's position, or None. Raises where several could.

    Args:
        names: The header.
        side: "source" or "target", which picks among the coordinates of a table of pairs.
        geographic: Whether the CRS is in degrees, which picks among eastings and longitudes.
        cells: Gives a column's values, so that empty columns can be passed over.
    """
    groups = every = coordinate_groups(names)
    of_pairs = any(_names_a_side(names[group.x]) for group in every)

    def is_side(group: CoordinateColumns) -> bool:
        return group == sides_of(groups).get(side or "")

    preferences: list[Callable[[CoordinateColumns], bool]] = [
        lambda group: cells is None or is_filled(cells(group.x)),
        lambda group: of_pairs and is_side(group),
        lambda group: group.degrees == geographic,
        is_side,
        lambda group: side is None or group.side in ("", side),
        lambda group: not group.label,
    ]
    for preferred in preferences if len(groups) > 1 else ():
        groups = list(filter(preferred, groups)) or groups
    if len(groups) > 1:
        raise no_single_position(names)
    if not groups:
        return None
    chosen = groups[0]
    # Eastings and longitudes of the same point share their heights.
    held = {group.z for group in every if group != chosen and group.degrees == chosen.degrees}
    free = [p for p, name in enumerate(names) if heading(name).meaning == "z" and p not in held]
    own = [p for p, name in enumerate(names) if heading(name).meaning == f"{side}_z"]
    others = own if of_pairs and len(every) > 1 else own + free
    heights = [index for index in (chosen.z, *others) if index is not None]
    filled = [index for index in heights if cells is None or is_filled(cells(index))]
    chosen = chosen._replace(z=_best_height(filled or heights, chosen, names))
    doubtful = [names[p] for p in free if heading(names[p]).certainty == Certainty.DOUBTFUL]
    if chosen.z is None and doubtful:
        text = tr(
            "The column {column} is not taken for the elevation. If it is that, rename it to z.",
            column=quoted(doubtful[0]),
        )
        return chosen._replace(notices=(*chosen.notices, Notice("height_column", text)))
    return chosen


def sides_of(groups: Sequence[CoordinateColumns]) -> dict[str, CoordinateColumns]:
    """The source and the target, as far as the names decide them."""
    found: dict[str, CoordinateColumns] = {}
    for side in ("source", "target"):
        named = [group for group in groups if group.side == side]
        if len(named) > 1:
            return {}
        found.update(zip([side], named))
    open_sides = [side for side in ("source", "target") if side not in found]
    bare = [group for group in groups if not group.side and group.family in _FAMILIES]
    if len(bare) > len(open_sides):
        bare = [group for group in bare if not group.label]
    bare.sort(key=lambda group: _FAMILIES.index(group.family))
    if not open_sides or len(bare) != len(open_sides):
        return found
    both = {**found, **dict(zip(open_sides, bare))}
    source, target = both["source"], both["target"]
    if len(bare) == 2 and source.family == target.family:
        # As with N27,E27,N83,E83: numbers that rise from left to right are older and newer.
        years = [[int(word) for word in group.label.split() if word.isdigit()] for group in bare]
        return both if years[0] and years[0] < years[1] else found
    if len(bare) == 2 and (source.family, target.family) == ("grid", "degrees"):
        return found  # eastings beside longitudes could go either way
    # Wherever they stand, a small x and y are the source, as is "Site E" beside "Grid E".
    is_named = "source" in found or (len(bare) == 1 and bare[0].label)
    return both if is_named or bare[0].family == "xy" or source.x < target.x else found


def id_column(names: Sequence[str], cells: Cells | None = None) -> int | None:
    """The index of the ids: a column that says so, or an unknown first one of distinct values."""
    named = [index for index, name in enumerate(names) if heading(name).meaning == "id"]
    exact = [index for index in named if names[index].strip().lower() == "id"]
    if cells is None:
        return next(iter(exact + named), None)
    filled = [index for index in exact + named if is_filled(cells(index))]
    if filled and (len(filled) == 1 or filled[0] in exact):
        return filled[0]
    if filled:
        return next((index for index in filled if _distinct(cells(index))), filled[0])
    first = next((p for p, name in enumerate(names) if name.strip().lower() not in _NO_IDS), None)
    if first is not None and heading(names[first]).meaning is None and not is_headerless(names):
        is_name = (isinstance(cell, (str, int)) or _is_whole(cell) for cell in cells(first))
        if all(is_name) and _distinct(cells(first)):
            return first
    return next(iter(exact), None)


def description_column(names: Sequence[str], cells: Cells | None = None) -> int | None:
    """The index of the descriptions. A code or a note serves where there is nothing better."""
    named = [index for index, name in enumerate(names) if heading(name).meaning == "description"]
    named.sort(key=lambda index: "desc" not in names[index].lower())
    filled = [index for index in named if cells is None or is_filled(cells(index))]
    return next(iter(filled + named), None)


def height_column(names: Sequence[str]) -> int | None:
    """The index of the elevations, whether or not the table has an x and a y."""
    heights = [index for index, name in enumerate(names) if heading(name).meaning == "z"]
    return _best_height(heights, CoordinateColumns(0, 0), names)


def is_headerless(names: Sequence[str]) -> bool:
    """Whether a layer's names were made up by its provider, or are really its first row."""
    made_up = all(re.fullmatch(r"field_?\d+", name, re.IGNORECASE) for name in names)
    return bool(names) and (made_up or sum(map(is_numeric, names)) > 1)


def names_coordinates(names: Sequence[str]) -> bool:
    """Whether these cells name an x and a y."""
    headings = [heading(name) for name in names[:200] if name]
    sure = {each.axis for each in headings if each.certainty == Certainty.SURE}
    return {"x", "y"} <= sure or bool(_pairs(headings))


def is_filled(cells: Iterable[Any]) -> bool:
    """Whether a column holds any value."""
    return any(cell is not None and not is_missing(str(cell)) for cell in cells)


def no_single_position(names: Sequence[str]) -> ControlFitError:
    """The error for a header with no coordinates, or with too many."""
    return ControlFitError(
        tr(
            "The column names {names} do not show one x and one y. Rename them to x and y.",
            names=listing(map(quoted, names)),
        )
    )


def _names_a_side(name: str) -> bool:
    """A grid is the target beside a local system, but beside a longitude it is just a grid."""
    return bool(heading(name).side) and not re.search("grid|map", name.lower())


def _as_written(names: Sequence[str]) -> list[str]:
    """QGIS calls a second x or X "X_1", which would pass for the source's."""
    lowered = {name.lower() for name in names}
    return [n[:-2] if n.endswith("_1") and n[:-2].lower() in lowered else n for n in names]


def _is_whole(cell: Any) -> bool:
    return cell is None or (isinstance(cell, float) and cell.is_integer())


def _distinct(cells: Iterable[Any]) -> bool:
    texts = ["" if cell is None else str(cell) for cell in cells]
    return any(texts) and len(set(texts)) == len(texts)


def _pairs(headings: Sequence[Heading]) -> list[CoordinateColumns]:
    """Pair the x and y that agree in everything, then the sure ones that differ in a label."""
    found = []
    left = [index for index, each in enumerate(headings) if each.axis in ("x", "y")]
    keys: list[Callable[[Heading], object]] = [
        lambda each: (each.side, each.family, each.label),
        lambda each: each.side or each.family.lower(),
    ]
    for key in keys:
        waiting: dict[tuple[object, str], int] = {}
        for index in left:
            each = headings[index]
            other = waiting.pop((key(each), "y" if each.axis == "x" else "x"), None)
            if other is None:
                waiting.setdefault((key(each), each.axis), index)
                continue
            x, y = (index, other) if each.axis == "x" else (other, index)
            label = each.label if each.label == headings[other].label else ""
            found.append(CoordinateColumns(x, y, None, headings[x].family, each.side, label))
        paired = {index for group in found for index in group[:2]}
        left = [p for p in left if p not in paired and headings[p].certainty == Certainty.SURE]
    return found


def _owner(index: int, height: Heading, groups: Sequence[CoordinateColumns]) -> int | None:
    """A height joins the coordinates of its side or label, else those before it, else the first."""
    for number, group in enumerate(groups):
        if group.side == height.side if height.side else group.label == height.label != "":
            return number
    if height.side or not groups:
        return None
    return max((number for number, group in enumerate(groups) if group.x < index), default=0)


def _best_height(
    indices: Iterable[int], group: CoordinateColumns, names: Sequence[str]
) -> int | None:
    """An elevation before a height; an ellipsoidal height first for degrees, and else last."""

    def rank(index: int) -> tuple[bool, ...]:
        each = heading(names[index])
        return (
            names[index].strip().lower() not in STANDARD_COLUMNS,
            each.label.startswith("ell") != group.degrees,
            each.label not in ("", group.label) and not each.label.startswith("orth"),
            each.family != "elevation",
        )

    def credible(index: int) -> bool:
        each = heading(names[index])
        return each.certainty == Certainty.SURE or each.label == group.label

    return min(filter(credible, indices), key=rank, default=None)


def _order_notices(
    group: CoordinateColumns, groups: Sequence[CoordinateColumns], names: Sequence[str]
) -> tuple[Notice, ...]:
    """In much of Europe, Africa and Asia, X is the northing.

    Those who mean that write Y first, or call the height H, or head the table in German. Beside
    eastings and northings the last two are no sign: there a wrong order would show as a mirror.
    """
    standard = names[group.x].strip().lower() in STANDARD_COLUMNS
    if standard or not heading(names[group.x]).is_letter:
        return ()
    height = "" if group.z is None else names[group.z]
    german = "z" not in words_of(height) and any(map(_GERMAN.match, names))
    geodetic = german or bool(_HEIGHT_H.match(height))
    if group.x < group.y and (not geodetic or any(each.family == "grid" for each in groups)):
        return ()
    text = tr(
        "The column {x} is read as the easting, and {y} as the northing. "
        "If {y} is the easting, as in German and Swiss practice, rename {y} to E and {x} to N, "
        "or name the columns (COLUMNS, --columns) or choose the fields.",
        x=quoted(names[group.x]),
        y=quoted(names[group.y]),
    )
    return (Notice("axis_order", text),)
