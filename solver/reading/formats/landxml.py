"""The CgPoints of a LandXML file: northing, easting and elevation.

The plugin repository allows no XML parser, and these few tags need none. Nothing is ever fetched
or expanded: a file that declares entities is refused.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...errors import ControlFitError
from ...geodesy.crs import FOOT, US_FOOT
from ...language import listing, quoted, tr
from ...monitor import checkpoint
from ...notices import Notice
from ..table import POINT_HEADER, Table
from ..text import File
from ..units import ANY_FOOT, METRE, Unit
from .format import Format

_UNITS = {
    "meter": METRE,
    "millimeter": Unit("mm", 0.001),
    "centimeter": Unit("cm", 0.01),
    "kilometer": Unit("km", 1000.0),
    "foot": Unit("ft", FOOT),
    "ussurveyfoot": Unit("US ft", US_FOOT),
    "feet": ANY_FOOT,
    "inch": Unit("in", FOOT / 12),
}
_ROOT = re.compile(r"<(\w+:)?LandXML[\s>]|<!DOCTYPE\s+(\w+:)?LandXML")
_MARKUP = re.compile(
    r"<(?:!--|!\[CDATA\[|!|\?|(?:\w+:)?(CgPoint|Metric|Imperial|CoordinateSystem)(?=[\s/>]))"
)
_ENDINGS = {"<!--": "-->", "<![CDATA[": "]]>", "<?": "?>"}
_ATTRIBUTE = re.compile(r"""\s+([\w:.-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')""")
_TAG_END = re.compile(r"\s*(/?)>")
_CONTENT = re.compile(r"([^<]*)(?:<!\[CDATA\[([^<\]]*)\]\]>\s*)?</")
_ENTITIES = {"amp": "&", "lt": "<", "gt": ">", "quot": '"', "apos": "'"}


class _Element(NamedTuple):
    line: int
    name: str
    attributes: dict[str, str]
    text: str


def _recognises(file: File) -> bool:
    lines = file.first_lines
    return bool(lines) and lines[0].startswith("<") and bool(_ROOT.search("\n".join(lines) + "\n"))


def _read(file: File, needed: int) -> Table:
    declared = re.match(r"""<\?xml[^>]*encoding=["']([\w-]+)""", file.first_lines[0])
    if declared and not file.encoding and not declared[1].lower().startswith("utf"):
        file.encoding = declared[1]
    text = file.text()
    facts: dict[str, str] = {}
    unplaced: list[str] = []

    def rows() -> Iterator[tuple[int, list[str]]]:
        count = 0
        for line, name, attributes, content in _elements(text.content):
            if name != "CgPoint":
                facts.update(attributes)
            elif content.strip():
                count += 1
                yield line, _row(line, attributes, content)
            elif "pntRef" not in attributes:  # which lists a point again, in a group
                unplaced.append(attributes.get("name") or str(line))
        if not re.search(r"</(\w+:)?LandXML\s*>", text.content[-2000:]):
            raise _damaged(text.content.count("\n") + 1)
        if not count:
            raise ControlFitError(
                tr("This LandXML file holds no CgPoints. Export it again with its points.")
            )

    table = Table.of(POINT_HEADER, rows(), guessed_encoding=text.guessed_encoding)
    code = facts.get("epsgCode", "").upper().removeprefix("EPSG:")
    table.crs = f"EPSG:{code}" if code.isdigit() and int(code) else facts.get("ogcWktCode")
    if "linearUnit" in facts:
        plan = _unit(facts["linearUnit"])
        height = _unit(facts.get("elevationUnit", facts["linearUnit"]))
        table.units = plan, plan if height == ANY_FOOT and plan.is_foot else height
    if unplaced:
        note = tr("Left out, for want of coordinates: {points}.", points=listing(unplaced))
        table.notices.append(Notice("skipped_lines", note))
    return table


def _row(line: int, attributes: dict[str, str], content: str) -> list[str]:
    numbers = content.split()
    if len(numbers) not in (2, 3):
        raise _damaged(line)
    north, east, height = [*numbers, ""][:3]
    name = attributes.get("name") or attributes.get("oID", "")
    return [name, east, north, height, attributes.get("desc") or attributes.get("code", "")]


def _elements(text: str) -> Iterator[_Element]:
    """Those that matter here, in one pass, with comments passed over."""
    at, line, counted = 0, 1, 0
    while found := _MARKUP.search(text, at):
        checkpoint()
        line, counted, at = (
            line + text.count("\n", counted, found.start()),
            found.start(),
            found.end(),
        )
        if found[0] in _ENDINGS:
            at = text.find(_ENDINGS[found[0]], at)
            if at < 0:
                raise _damaged(line)
        elif found[0] == "<!":
            if text.startswith("ENTITY", at):
                raise _has_entities()
        else:
            attributes = {}
            while each := _ATTRIBUTE.match(text, at):
                attributes[each[1]], at = _unescaped(each[2] or each[3] or "").strip(), each.end()
            end = _TAG_END.match(text, at)
            has_content = end and not end[1] and found[1] == "CgPoint"
            content = _CONTENT.match(text, end.end()) if end and has_content else None
            if not end or (has_content and not content):
                raise _damaged(line)
            inside = _unescaped(content[1]) + (content[2] or "") if content else ""
            yield _Element(line, found[1], attributes, inside)


def _unescaped(text: str) -> str:
    def letter(found: re.Match[str]) -> str:
        number = re.fullmatch(r"#(\d{1,7})|#x([\da-fA-F]{1,6})", found[1])
        code = (int(number[1]) if number[1] else int(number[2], 16)) if number else 0
        if found[1] not in _ENTITIES and not 0 < code < 0x110000:
            raise _has_entities()
        return _ENTITIES.get(found[1]) or chr(code)

    return re.sub(r"&(#?[\w.-]{1,64});", letter, text) if "&" in text else text


def _unit(name: str) -> Unit:
    if name.lower() not in _UNITS:
        raise ControlFitError(
            tr("The unit {unit} is not known. Export the file in metres.", unit=quoted(name))
        )
    return _UNITS[name.lower()]


def _has_entities() -> ControlFitError:
    return ControlFitError(
        tr("This LandXML file uses XML entities, which are not read. Export it without them.")
    )


def _damaged(line: int) -> ControlFitError:
    return ControlFitError(
        tr("This LandXML file is damaged or cut short at line {line}. Export it again.", line=line)
    )


FORMAT = Format(_recognises, _read)
