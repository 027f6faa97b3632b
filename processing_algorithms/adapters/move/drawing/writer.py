"""Writes a moved drawing as a DXF, with its CAD layers, colours and texts."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import Any

from osgeo import ogr
from qgis.core import QgsFeature, QgsGeometry

from .....solver.geodesy.crs import Crs
from .....solver.language import tr
from .....solver.monitor import checkpoint
from .....solver.output.files import cannot_write, writing
from ...nulls import is_null
from ...read.records import text_of
from ...write.gdal_messages import GdalMessages
from ...write.layer_output import LayerOutput
from ..mover import Mover
from .entities import Appearance

_TOKEN = re.compile(rb"controlfit-(\d+)")
_LONGEST = 240  # characters in one group; the format allows 250
_UNITS = {"m": 6, "ft": 2, "US ft": 2}  # codes of $INSUNITS; 0 is none


def write_drawing(mover: Mover, output: LayerOutput) -> set[Any]:
    """The mover's layer must have the fields of a drawing. Gives the WKB types in the file."""
    name, path = output.location.name if output.location else "", output.staged_file()
    draft, words = os.path.join(output.staging.scratch_folder(), "draft.dxf"), _Words()
    messages = GdalMessages(name)
    types: set[Any] = set()
    on_paper = False
    with messages.checked():
        dataset = ogr.GetDriverByName("DXF").CreateDataSource(draft)
        layer = dataset.CreateLayer("entities")
    try:
        for batch in mover.batches():
            on_paper |= any(each["PaperSpace"] in (1, True) for each in batch.features)
            with messages.checked():
                for feature in batch.features:
                    types.update(_add(layer, feature, words))
    finally:
        with messages.checked():
            del layer, dataset
    with writing(name):
        _complete(draft, path, words, mover.move.transformation.output_side.crs, name)
    mover.feedback.pushWarning(
        tr(
            "{path} has the drawing's CAD layers, colours and texts. Blocks and dimensions are "
            "exploded, arcs are chords, patterned hatches are outlines, and all CAD layers are on. "
            "To keep those, use the command controlfit apply.",
            path=name,
        )
    )
    if on_paper:
        text = tr("What was in paper space, such as a title block, is now in its model space.")
        mover.feedback.pushWarning(f"{name}: {text}")
    return types


class _Words:
    """GDAL cuts long texts, and garbles names beyond ASCII. It is given tokens for them."""

    def __init__(self) -> None:
        self.texts: list[str] = []
        self._numbers: dict[str, int] = {}

    def token(self, text: str) -> str:
        if text not in self._numbers:
            self._numbers[text] = len(self.texts)
            self.texts.append(text)
        return f"controlfit-{self._numbers[text]}"


def _add(layer: Any, feature: QgsFeature, words: _Words) -> Iterator[Any]:
    """Gives the WKB type of each entity as it is written."""
    look = Appearance(*(None if is_null(feature[n]) else feature[n] for n in Appearance._fields))  # type: ignore[arg-type]
    entity = ogr.Feature(layer.GetLayerDefn())
    name = text_of(feature["Layer"]) or "0"
    entity["Layer"] = name if name == "0" else words.token(re.sub(r'[<>/":;?*|=\r\n]', "_", name))
    if look.dashes and feature.fields().lookupField("Linetype") >= 0:
        entity["Linetype"] = re.sub(r"[^\w-]", "_", text_of(feature["Linetype"]), flags=re.ASCII)
    text = "" if is_null(feature["Text"]) else str(feature["Text"])
    entity.SetStyleString(look.style(words.token(text) if look.text_height is not None else ""))
    for part in _parts(feature.geometry(), look.fill == "solid"):
        entity.SetGeometry(ogr.CreateGeometryFromWkb(part.asWkb().data()))
        entity.SetFID(ogr.NullFID)
        if layer.CreateFeature(entity):
            raise RuntimeError(tr("a feature was refused"))
        yield part.wkbType()


def _parts(geometry: QgsGeometry, filled: bool) -> Iterator[QgsGeometry]:
    """Single geometries. GDAL would fill every polygon, so one that is not becomes its rings."""
    if geometry.isEmpty():
        return
    if geometry.isMultipart():
        for part in geometry.asGeometryCollection():
            yield from _parts(part, filled)
    elif geometry.constGet().dimension() == 2 and not filled:
        yield from _parts(QgsGeometry(geometry.constGet().boundary()), filled)
    else:
        yield geometry


def _complete(draft: str, path: str, words: _Words, crs: Crs | None, name: str) -> None:
    """Copy the draft, with the words in place of their tokens, and the unit of the CRS."""
    last = b""
    with open(draft, "rb") as lines, open(path, "wb") as file:
        for code, line in zip(lines, lines):
            checkpoint()
            token, groups = _TOKEN.fullmatch(line.strip()), code + line
            if last == b"$INSUNITS":
                groups = code + b"%d\n" % _UNITS.get(crs.unit if crs else "", 0)
            elif token and int(code) == 1:
                groups = _text_groups(words.texts[int(token[1])])
            elif token:
                groups = code + b"".join(map(_encoded, words.texts[int(token[1])])) + b"\n"
            file.write(groups)
            last = line.strip()
    if last != b"EOF":
        raise cannot_write(name, tr("the disk is full"))


def _text_groups(text: str) -> bytes:
    """An MTEXT's string: pieces with code 3, and the last with code 1."""
    escapes = {"\\": b"\\\\", "{": b"\\{", "}": b"\\}", "\n": b"\\P", "^": b"^ ", "\r": b""}
    pieces = [b""]
    for letter in text:
        if len(pieces[-1]) >= _LONGEST:
            pieces.append(b"")
        pieces[-1] += escapes.get(letter, _encoded(letter))
    return b"".join(b"  3\n" + piece + b"\n" for piece in pieces[:-1]) + b"  1\n%b\n" % pieces[-1]


def _encoded(letter: str) -> bytes:
    """In the code page that GDAL's header names, else as an escape."""
    plain = ord(letter) < 0x80 or 0xA0 <= ord(letter) <= 0xFF
    return letter.encode("cp1252") if plain else b"\\U+%04X" % ord(letter)
