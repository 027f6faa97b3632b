"""How a CAD entity looks: as fields, and as the style string in which GDAL holds it."""

from __future__ import annotations

import re
from typing import NamedTuple

from qgis.core import QgsField, QgsFields

from .....solver.language import tr
from ...write.fields import new_field

_STYLE = re.compile(r"(\w+)\((.*)\)", re.DOTALL)
_PARAMETER = re.compile(r'(\w+):(?:"([^"]*)"|([^,]*))')


class Appearance(NamedTuple):
    """The fields that a drawing gets. Those of a text are None for any other entity.

    Attributes:
        color: As #rrggbb.
        hidden: Whether its CAD layer is off or frozen.
        line_width: In millimetres on paper.
        dashes: Lengths of dash and gap in turn, in map units, separated by semicolons.
        fill: "solid" or "pattern", for an area that is filled.
        text_height: That of a capital letter, in map units.
        text_angle: In degrees counter-clockwise from east.
        text_anchor: Left, centre, right are 1 to 3 on the baseline, 4 to 6 in the middle, 7 to 9
            at the top, and 10 to 12 at the bottom.
    """

    color: str | None = None
    hidden: bool = False
    line_width: float | None = None
    dashes: str | None = None
    fill: str | None = None
    text_height: float | None = None
    text_angle: float | None = None
    text_anchor: int | None = None
    text_font: str | None = None

    @classmethod
    def from_style(cls, style: str, text: str, scale: float) -> tuple[Appearance, complex]:
        """With the way from a text's start to its anchor, as x + iy.

        ``text`` is the entity's Text. Dashes are multiplied by ``scale``.
        """
        escaped = text.replace('"', '\\"')
        found = _STYLE.fullmatch(style.replace(f't:"{escaped}"', "", 1))
        if found is None:
            return cls(), 0j
        tool, values = found[1], {key: a or b for key, a, b in _PARAMETER.findall(found[2])}
        color = values.get("c") or values.get("fc") or ""
        plain = cls(color[:7] or None, color[7:] == "00")
        if tool == "BRUSH":
            return plain._replace(fill="solid" if text.upper() in ("", "SOLID") else "pattern"), 0j
        if tool == "LABEL":
            height, angle, x, y = (_number(values.get(key, "0")) for key in ("s", "a", "dx", "dy"))
            anchor, font = int(values.get("p", 1)), values.get("f")
            lettered = plain._replace(
                text_height=height, text_angle=angle, text_anchor=anchor, text_font=font
            )
            return lettered, complex(x, y)
        dashes = ";".join(f"{_number(each) * scale:.6g}" for each in values.get("p", "").split())
        width = _number(values["w"]) if "w" in values else None
        return plain._replace(line_width=width, dashes=dashes or None), 0j

    def style(self, text: str) -> str:
        """For GDAL's writer. ``text`` must hold no quotation mark or backslash."""
        color = self.color or "#000000"
        if self.text_height is not None:
            font = re.sub(r"[^\w -]", "", self.text_font or "Arial", flags=re.ASCII)
            size = f"s:{self.text_height!r}g,a:{self.text_angle or 0.0!r},p:{self.text_anchor or 1}"
            return f'LABEL(f:"{font}",t:"{text}",{size},c:{color})'
        if self.fill == "solid":
            return f"BRUSH(fc:{color})"
        width = f",w:{self.line_width!r}g" if self.line_width else ""
        dashes = ',p:"{}g"'.format(self.dashes.replace(";", "g ")) if self.dashes else ""
        return f"PEN(c:{color}{width}{dashes})"


def appearance_fields() -> list[QgsField]:
    """In the order of Appearance."""
    kinds = (
        (str, tr("Colour")),
        (bool, tr("Hidden")),
        (float, tr("Line weight (mm)")),
        (str, tr("Dashes")),
        (str, tr("Fill")),
        (float, tr("Text height")),
        (float, tr("Text angle")),
        (int, tr("Text anchor")),
        (str, tr("Font")),
    )
    return [new_field(name, *kind) for name, kind in zip(Appearance._fields, kinds)]


def is_drawing(fields: QgsFields) -> bool:
    """Whether a layer with these fields is a drawing, or was one."""
    named = {"Layer", "PaperSpace", "Text", *Appearance._fields} <= set(fields.names())
    return named and bool(fields.field("text_height").isNumeric())


def _number(text: str) -> float:
    return float(text.rstrip("gpxtcmin") or 0)
