"""Which columns of a table hold its pairs, and the control set that they make."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from ..control import (
    CONTROL,
    NUMBER_COLUMNS,
    OFF,
    ROLES,
    SOURCE_SIGMA_COLUMNS,
    STANDARD_COLUMNS,
    TARGET_SIGMA_COLUMNS,
)
from ..errors import ControlFitError
from ..geodesy.crs import FOOT
from ..language import listing, quoted, tr
from ..notices import Notice, Severity, remark
from ..survey.weighted_mean import POOLED_SIGMA_COLUMNS
from .columns import (
    UNUSED,
    Cells,
    coordinate_groups,
    description_column,
    id_column,
    is_filled,
    sides_of,
)
from .headers import heading
from .numbers import is_numeric

PLANE = ("source_x", "source_y", "target_x", "target_y")
SPACE = ("source_x", "source_y", "source_z", "target_x", "target_y", "target_z")
_ANGLES = {"hz", "ha", "va", "za"}
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": FOOT, "in": FOOT / 12}
_SWITCHES = {
    **dict.fromkeys(("", "true", "yes", "y", "on", "ja", "wahr", "sí", "si", "verdadero"), CONTROL),
    **dict.fromkeys(("false", "no", "n", "nein", "falsch", "falso", "rejected"), OFF),
}


def pair_columns(names: Sequence[str], cells: Cells, notices: list[Notice]) -> dict[str, int]:
    """The index of each meaning that the header shows. A side may be missing."""
    return {**attribute_columns(names, cells, notices), **side_columns(names, notices)}


def side_columns(names: Sequence[str], notices: list[Notice]) -> dict[str, int]:
    """The indices of the source's and the target's coordinates."""
    found: dict[str, int] = {}
    groups = coordinate_groups(names)
    exact = {group.side for group in groups if _is_standard(names[group.x])}
    sides = sides_of([g for g in groups if g.side not in exact or _is_standard(names[g.x])])
    for side, group in sides.items():
        found.update({f"{side}_{axis}": index for axis, index in group.indices.items()})
        notices += group.notices
    for index, name in enumerate(names):
        height = heading(name)
        if height.side and height.axis == "z" and height.side in sides:
            held = found.get(f"{height.side}_z")
            if held is None or not heading(names[held]).side:
                found[f"{height.side}_z"] = index
    source, target = sides.get("source"), sides.get("target")
    if (
        source
        and target
        and source.label
        and not source.side
        and (
            source.x > target.x if target.side else target.label and source.family != target.family
        )
    ):
        text = tr(
            "The names do not say which side is the source, so {column} is taken for it. If that "
            "is wrong, name the columns (COLUMNS, --columns) or choose the fields.",
            column=quoted(names[found["source_x"]]),
        )
        notices.append(Notice("sides_guessed", text))
    return found


def attribute_columns(names: Sequence[str], cells: Cells, notices: list[Notice]) -> dict[str, int]:
    """The indices of the id, description, weight, sigmas, role, switch and CRSs."""
    found: dict[str, int] = {}
    lowered = [name.strip().lower() for name in names]
    for index, name in enumerate(names):
        meaning = heading(name).meaning
        if not meaning or heading(name).axis or meaning in ("id", "description"):
            continue
        # A standard column, even an empty one, leaves nothing to guess.
        standard = "role" if meaning == "enable" else meaning
        if (standard in lowered and lowered[index] != standard) or not is_filled(cells(index)):
            continue
        if lowered[index].startswith("sd") and _ANGLES.intersection(lowered):
            continue  # beside angles, it is a slope distance
        if meaning in NUMBER_COLUMNS and not _is_standard(name):
            if not any(is_numeric(str(cell)) for cell in cells(index)):
                continue  # such as a column "W" of remarks
            if meaning in found:
                raise _rivals(names[found[meaning]], name)
        found.setdefault(meaning, index)
    switch = found.get("enable")
    if switch is not None and not _is_switch(names[switch], cells(switch), notices):
        del found["enable"]
    pooled = [lowered.index(name) for name in POOLED_SIGMA_COLUMNS if name in lowered]
    if len(pooled) == 3 and is_filled(cells(pooled[0])):  # those of two shots alone may be zero
        found.update(zip(TARGET_SIGMA_COLUMNS, pooled))
    for meaning, rule in (("id", id_column), ("description", description_column)):
        text_index = rule(names, cells)
        if text_index is not None:
            found[meaning] = text_index
    return found


def named_columns(columns: Sequence[str], cells: Cells) -> dict[str, int]:
    """The indices that a user's own list gives: a name for each column, or "-"."""
    found = pair_columns(columns, cells, [])
    for index, name in enumerate(columns):
        meaning = heading(name).meaning
        if meaning is None and name.strip() not in ("", UNUSED):
            raise unclear_header(columns)
        if meaning == "enable" and "role" not in found:
            found.setdefault(meaning, index)
    return {meaning: index for meaning, index in found.items() if heading(columns[index]).meaning}


def meanings_of(indices: Mapping[str, int], count: int) -> list[str]:
    """The same as a list of ``count`` meanings, with "-" for a column that has none."""
    at = {index: meaning for meaning, index in indices.items()}
    return [at.get(index, UNUSED) for index in range(count)]


def columns_taken(names: Sequence[str], indices: Mapping[str, int]) -> list[Notice]:
    """A remark on the columns whose meaning is more than their name."""
    taken = {
        meaning: names[index] for meaning, index in sorted(indices.items(), key=lambda e: e[1])
    }
    if all(name.strip().lower() == meaning for meaning, name in taken.items()):
        return []
    pairs = ", ".join(f"{meaning} = {name}" for meaning, name in taken.items())
    return [remark("columns", tr("Columns taken: {names}.", names=pairs))]


def unclear_header(names: Sequence[str]) -> ControlFitError:
    """The error for a header that does not give both sides."""
    return ControlFitError(
        tr(
            "The column names {names} do not show which columns are the source and the target. "
            "Rename them, or name the columns (COLUMNS, --columns), as in "
            "id,source_x,source_y,target_x,target_y.",
            names=listing(map(quoted, names)),
        )
    )


def role_of_switch(cell: str) -> str:
    """The role that a cell of a column such as "enable" gives; its text if that is unknown."""
    if re.fullmatch(r"[-+]?\d{1,9}([.,]0*)?", cell.strip()):
        return CONTROL if int(re.split("[.,]", cell)[0]) > 0 else OFF
    return _SWITCHES.get(cell.strip().lower(), cell.strip().lower())


def convert_sigmas(
    found: dict[str, Any], name_of: Callable[[str], str], notices: list[Notice]
) -> None:
    """Bring sigmas to the unit of their coordinates, where the header gives them another.

    ``name_of`` gives the header of a meaning, or nothing.
    """
    for name in [name for name in found if name in (*TARGET_SIGMA_COLUMNS, *SOURCE_SIGMA_COLUMNS)]:
        unit = heading(name_of(name)).unit
        own = unit and heading(name_of("source_x" if "src" in name else "target_x")).unit
        if unit == own:
            continue
        if not own and unit in ("m", "ft"):
            text = tr("The column {column} is in {unit}, so the coordinates must be too.")
            notices.append(remark("sigma_unit", text.format(column=name, unit=unit)))
        else:
            usual = "ft" if unit == "in" else "m"
            found[name] = found[name] * _METRES[unit] / _METRES[own or usual]
            text = tr(
                "The column {column} is converted from {unit} to {other}.",
                column=name,
                unit=unit,
                other=own or usual,
            )
            notices.append(Notice("sigma_unit", text, Severity.REMARK if own else Severity.CAUTION))


def _is_standard(name: str) -> bool:
    return name.strip().lower() in STANDARD_COLUMNS


def _is_switch(name: str, cells: Iterable[Any], notices: list[Notice]) -> bool:
    """A "status" of found and set switches nothing. A slip under "enable" is an error later."""
    roles = {role_of_switch(str(cell)) for cell in cells if cell is not None}
    if roles <= set(ROLES) or name.strip().lower().startswith("enable"):
        return True
    if OFF in roles:
        text = tr(
            "The column {column} switches no point off, since {value} is neither yes nor no.",
            column=quoted(name),
            value=quoted(min(roles - set(ROLES))),
        )
        notices.append(Notice("unused_switch", text))
    return False


def _rivals(first: str, second: str) -> ControlFitError:
    return ControlFitError(
        tr(
            "The columns {first} and {second} mean the same. Rename one, or name the columns "
            "(COLUMNS, --columns).",
            first=quoted(first),
            second=quoted(second),
        )
    )
