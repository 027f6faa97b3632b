"""What the names in a header mean."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..control import STANDARD_COLUMNS

_SIDES = {
    "source": "source src from pixel old local input image img original 1",
    "target": "target tgt to map new dest dst destination grid world output 2",
}
# Axes that belong together form a family.
_AXES = {
    ("x", "xy"): "x",
    ("y", "xy"): "y",
    ("x", "grid"): "e east easting eastings rechtswert ostwert este",
    ("y", "grid"): "n north northing northings hochwert nordwert norte",
    ("x", "degrees"): "lon long lng longitude",
    ("y", "degrees"): "lat latitude",
    ("x", "fit"): "fitx",
    ("y", "fit"): "fity",
    ("z", ""): "z fitz h el elev elevation height level höhe cota",
}
_OTHERS = {
    "id": "id p pt pnt point pointid pointno pointnumber pointname ptid ptno pid name no nr num "
    "number station label gcp link # punkt punktnummer punto",
    "weight": "weight weights w wt gewicht peso",
    "role": "role",
    "enable": "enable enabled status use used active",
    "description": "description desc descr d code note notes comment remark remarks",
    "sigma_x": "sigma sd std stdev sigx sx sdx stdx sigmae sde sigmaeast targetsigma targetsigmax",
    "sigma_y": "sigy sy sdy stdy sigman sdn sigmanorth targetsigmay",
    "sigma_z": "sigz sz sdz stdz sigmah sdh targetsigmaz",
    "src_sig_x": "sourcesigma srcsigma sourcesigmax srcsigmax",
    "src_sig_y": "sourcesigmay srcsigmay",
    "src_sig_z": "sourcesigmaz srcsigmaz",
}
_UNIT_SPELLINGS = {
    "m": "m metre metres meter meters",
    "mm": "mm",
    "cm": "cm",
    "ft": "ft feet foot usft ftus ift sft",
    "": "deg degrees dd dms ° px pixels",
}
UNITS = {word: unit for unit, words in _UNIT_SPELLINGS.items() for word in words.split()}


class Heading(NamedTuple):
    """``meaning`` is a standard column, "enable", "description", or a bare axis: x, y or z."""

    meaning: str | None
    family: str = ""
    unit: str = ""


@lru_cache(maxsize=1)
def _vocabulary() -> dict[str, Heading]:
    known = {word: Heading(name) for name, words in _OTHERS.items() for word in words.split()}
    for (axis, family), words in _AXES.items():
        for word in words.split():
            for spelling in (word, f"{word}coord", f"{word}coordinate", f"coord{word}"):
                known[spelling] = Heading(axis, family)
            for side, labels in _SIDES.items():
                for label in labels.split():
                    known[word + label] = Heading(f"{side}_{axis}", family)
                    if not label.isdigit():
                        known[label + word] = known[word + label]
    known.update({name.replace("_", ""): Heading(name) for name in STANDARD_COLUMNS})
    return known


def heading(cell: str) -> Heading:
    """Case, spaces, punctuation and a unit make no difference, but for x and y against X and Y."""
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", cell[:100])
    words = re.findall(r"[^\W_]+|^#$", re.sub(r"[(\[][^()\[\]]*[)\]]", "", cell[:100]))
    units = [re.sub(r"[\s.]|survey|^in ", "", text.lower()) for text in brackets]
    if len(words) > 1 and words[-1].lower() in UNITS:
        units.append(words.pop().lower())
    name = "".join(words)
    # A bracket may name the side, as in "X (source)".
    found = next(
        (
            _vocabulary()[key]
            for key in [*(name.lower() + text for text in units), name.lower()]
            if key in _vocabulary()
        ),
        Heading(None),
    )
    family = "XY" if found.family == "xy" and name in ("X", "Y") else found.family
    return Heading(found.meaning, family, next((UNITS[u] for u in units if u in UNITS), ""))


def names_coordinates(cells: Sequence[str]) -> bool:
    """Whether these cells name an x and a y."""
    axes = {(heading(cell).meaning or "").split("_")[-1] for cell in cells[:200] if cell}
    return {"x", "y"} <= axes


def families(headings: Sequence[Heading]) -> dict[str, list[int]]:
    """The columns of each family of bare axes that has an x and a y. A z joins the last family."""
    found: dict[str, list[int]] = {}
    family = None
    for place, each in enumerate(headings):
        if each.meaning in ("x", "y"):
            family = each.family
        elif each.meaning and each.meaning.startswith(("source_", "target_")):
            family = None
        if each.meaning in ("x", "y", "z") and family:
            found.setdefault(family, []).append(place)
    return {
        family: places
        for family, places in found.items()
        if {"x", "y"} <= {headings[place].meaning for place in places}
    }


def with_sides(headings: Sequence[Heading]) -> list[str | None]:
    """The meanings, with bare axes given to the source or the target where the names decide it."""
    meanings = [each.meaning for each in headings]
    sides = [side for side in _SIDES if f"{side}_x" not in meanings]
    bare = families(headings)
    order = [family for family in ("xy", "XY", "grid", "degrees") if family in bare]
    # Eastings beside longitudes could go either way.
    if len(order) == len(sides) and order != ["grid", "degrees"]:
        for side, family in zip(sides, order):
            for place in bare[family]:
                meanings[place] = f"{side}_{meanings[place]}"
    return [None if meaning in ("x", "y", "z") else meaning for meaning in meanings]
