"""From a layer's fields and geometry to a control set."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from qgis.core import QgsWkbTypes

from ....solver.control import (
    NUMBER_COLUMNS,
    SOURCE_COLUMNS,
    SOURCE_SIGMA_COLUMNS,
    STANDARD_COLUMNS,
    TARGET_COLUMNS,
    TARGET_SIGMA_COLUMNS,
    ControlSet,
)
from ....solver.errors import ControlFitError
from ....solver.language import listing, tr
from ....solver.notices import Notice, remark
from ....solver.reading.columns import coordinate_groups, is_headerless
from ....solver.reading.control_files import bare_layout, no_header
from ....solver.reading.headers import heading
from ....solver.reading.pair_columns import (
    attribute_columns,
    columns_taken,
    convert_sigmas,
    role_of_switch,
    side_columns,
)
from ..crs import crs_from_text, wkt_of
from .records import Records

SIDES = {"source": SOURCE_COLUMNS, "target": TARGET_COLUMNS}
_ONE = (*SOURCE_COLUMNS, *SOURCE_SIGMA_COLUMNS, "source_crs")
_OTHER = (*TARGET_COLUMNS, *TARGET_SIGMA_COLUMNS, "target_crs")
_OPPOSITE = {**dict(zip(_ONE, _OTHER)), **dict(zip(_OTHER, _ONE))}


@dataclass
class Choices:
    """What the user has settled about a control layer. The column rule finds the rest.

    Attributes:
        fields: The field for a standard column.
        values: For a standard column, an expression's text and its n values.
        unwanted: Standard columns that are not to be looked for.
        consumed: Fields that an expression has used, and that are not to be guessed at again.
        crs: The CRS of "source" and "target", as text.
    """

    fields: dict[str, str] = field(default_factory=dict)
    values: dict[str, tuple[str, Sequence[Any]]] = field(default_factory=dict)
    unwanted: set[str] = field(default_factory=set)
    consumed: set[str] = field(default_factory=set)
    crs: dict[str, str | None] = field(default_factory=dict)


def control_indices(records: Records, choices: Choices, notices: list[Notice]) -> dict[str, int]:
    """The index of each standard column among the fields. A side without any is the geometry."""
    chosen = {name: records.names.index(each) for name, each in choices.fields.items()}
    # Where the target's fields are the source, the other standard columns change sides too.
    turned = any(
        choices.fields.get(x, "").lower() == _OPPOSITE[x] for x in ("source_x", "target_x")
    )
    settled = {*chosen, *choices.values, *choices.unwanted}
    settled |= {"enable"} if "role" in settled else set()
    names = []
    for index, name in enumerate(records.names):
        plain = name.strip().lower()
        if plain in STANDARD_COLUMNS:
            name = _OPPOSITE.get(plain, plain) if turned else plain
        elif index in chosen.values() or name in choices.consumed:
            name = ""
        names.append("" if heading(name).meaning in settled else name)
    indices = attribute_columns(names, records.column, notices)
    indices.pop("id", None)
    if records.id_field:
        indices["id"] = records.names.index(records.id_field)
    for name in (*SOURCE_COLUMNS, *TARGET_COLUMNS):
        if name in names and (name[-1] != "z" or records.filled(records.names[names.index(name)])):
            indices[name] = names.index(name)
    indices = {**{m: at for m, at in indices.items() if m not in settled}, **chosen}
    if len(_drawn(indices)) > _sides_in_geometry(records):
        indices = {**_guessed_sides(records, indices, notices), **indices}
    return indices


def control_of_layer(
    records: Records, indices: Mapping[str, int], choices: Choices, decimal: str = "detect"
) -> ControlSet:
    """The pairs, with the CRS of each side as far as the choices and the layer give it."""
    drawn = _drawn(indices)
    if len(drawn) > _sides_in_geometry(records):
        raise _lacks_pairs(records)
    fields = {name: records.names[index] for name, index in indices.items()}
    cells = {name: (each, records.cells(each)) for name, each in fields.items()}
    numeric = {**{m: cells[m] for m in cells if m in NUMBER_COLUMNS}, **choices.values}
    columns: dict[str, Any] = records.numbers(numeric, decimal)
    notices: list[Notice] = []
    guessed = {m: name for m, name in fields.items() if m not in choices.fields}
    convert_sigmas(columns, lambda name: guessed.get(name, ""), notices)
    for side in drawn:
        for name, values in zip(SIDES[side], records.vertices(last=side == "target").T):
            columns.setdefault(name, values)
    wanted = (m for m in fields if m not in columns and not choices.crs.get(m.removesuffix("_crs")))
    columns.update({name: records.texts(fields[name]) for name in wanted})
    if "enable" in columns:
        columns.setdefault("role", list(map(role_of_switch, columns["enable"])))
    records.note(notices)
    control = ControlSet.from_columns(columns, records.notices)

    def system(side: str, in_column: str | None) -> str | None:
        text = choices.crs.get(side) or (in_column and crs_from_text(in_column).text)
        return text or (wkt_of(records.source.sourceCrs()) if side in drawn else None)

    return replace(
        control,
        source_crs=system("source", control.source_crs),
        target_crs=system("target", control.target_crs),
    )


def fields_taken(
    records: Records, indices: Mapping[str, int], chosen: Collection[str]
) -> list[Notice]:
    """A remark on the fields that were taken without being chosen."""
    found = {name: index for name, index in indices.items() if name not in chosen}
    names = ", ".join(records.names[index] for index in sorted(found.values()))
    standard = [remark("columns", tr("Standard columns taken: {names}.", names=names))]
    return columns_taken(records.names, found) or (standard if found else [])


def _drawn(indices: Mapping[str, int]) -> list[str]:
    return [side for side in SIDES if f"{side}_x" not in indices and f"{side}_y" not in indices]


def _sides_in_geometry(records: Records) -> int:
    kinds = QgsWkbTypes.GeometryType
    return {kinds.PointGeometry: 1, kinds.LineGeometry: 2}.get(records.kind, 0)


def _guessed_sides(
    records: Records, known: Mapping[str, int], notices: list[Notice]
) -> dict[str, int]:
    """As the importer would, for the sides that neither standard names nor the geometry give."""
    lacking, names = _drawn(known), records.names
    if len(lacking) == 1:
        free = [each for each in coordinate_groups(names) if each.x not in known.values()]
        notices += free[0].notices if len(free) == 1 else ()
        axes = free[0].indices if len(free) == 1 else {}
        return {f"{lacking[0]}_{axis}": index for axis, index in axes.items()}
    if not is_headerless(names):
        return side_columns(names, notices)
    layout = bare_layout(len(names), lambda index: records.texts(names[index])) or ()
    notices += [no_header(layout)] if layout else []
    return {meaning: index for index, meaning in enumerate(layout)}


def _lacks_pairs(records: Records) -> ControlFitError:
    return ControlFitError(
        tr(
            "The control layer {layer} does not give both sides of each pair. To make pairs, open "
            "the panel with the ControlFit button on the toolbar, or run Match two point layers. "
            "If the layer does hold them, choose their fields under the advanced parameters "
            "(SOURCE_X and SOURCE_Y, TARGET_X and TARGET_Y). Its fields are: {fields}.",
            layer=records.title,
            fields=listing(records.names) or tr("none"),
        )
    )
