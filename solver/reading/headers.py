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
    ("x", "grid"): "e east easting eastings rechtswert rechts ostwert ost este",
    ("y", "grid"): "n north northing northings hochwert hoch nordwert nord norte",
    ("x", "degrees"): "lon long lng longitude",
    ("y", "degrees"): "lat latitude",
    ("x", "fit"): "fitx",
    ("y", "fit"): "fity",
    ("z", ""): "z fitz h el elev elevation height altitude alt rl level höhe cota",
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
# With one of these words, a name such as "sigma east" or "antenna height" is no coordinate.
_NO_COORDINATE = re.compile(
    r"^(d|v|sd)$|sig|std|dev|rms|err|res|delta|diff|acc|prec|shift|off|ant|instr|rod|prism|geoid"
)
_UNIT_SPELLINGS = {
    "m": "m metre metres meter meters",
    "mm": "mm",
    "cm": "cm",
    "in": "in inch inches",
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
    found = _by_telling_word(cell[:100], found)
    family = "XY" if found.family == "xy" and name in ("X", "Y") else found.family
    return Heading(found.meaning, family, next((UNITS[u] for u in units if u in UNITS), ""))


def _by_telling_word(cell: str, found: Heading) -> Heading:
    """A word such as easting explains an unknown name, and overrules a letter: "Y (east)" is x."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"([a-z])([A-Z])", r"\1 \2", cell).lower())
    named = (_vocabulary().get(word, Heading(None)) for word in words if len(word) > 2)
    axes = {each for each in named if each.meaning in ("x", "y", "z")}
    if len(axes) != 1 or any(map(_NO_COORDINATE.search, words)):
        return found
    axis = axes.pop()
    if found.meaning is None:
        return axis
    if found.meaning[-1] in "xy" and "sig" not in found.meaning and axis.meaning != "z":
        return found._replace(meaning=f"{found.meaning[:-1]}{axis.meaning}")
    return found


def names_coordinates(cells: Sequence[str]) -> bool:
    """Whether these cells name an x and a y."""
    axes = {(heading(cell).meaning or "").split("_")[-1] for cell in cells[:200] if cell}
    return {"x", "y"} <= axes


def families(headings: Sequence[Heading]) -> dict[str, list[int]]:
    """The columns of each side that is named, and of each family of bare axes with an x and a y.

    A bare z joins the coordinates before it, or else the first after it.
    """
    found: dict[str, list[int]] = {}
    heights: list[tuple[int, str | None]] = []
    group: str | None = None
    for place, (meaning, family, _) in enumerate(headings):
        if meaning == "z":
            heights.append((place, group))
        elif meaning in ("x", "y") or (meaning or "")[:-2] in _SIDES:
            group = (meaning or "")[:-2] or family
            found.setdefault(group, []).append(place)
    for place, group in heights if found else ():
        places = found[group or next(iter(found))]
        if "z" not in _axes(headings, places):
            places.append(place)
    return {name: places for name, places in found.items() if {"x", "y"} <= _axes(headings, places)}


def with_sides(headings: Sequence[Heading]) -> list[str | None]:
    """The meanings, with bare axes given to the source or the target where the names decide it."""
    groups = families(headings)
    bare = [family for family in ("xy", "XY", "grid", "degrees") if family in groups]
    open_sides = [side for side in _SIDES if side not in groups]
    # Eastings beside longitudes could go either way.
    if len(bare) == len(open_sides) > 0 and bare != ["grid", "degrees"]:
        both = {**groups, **{side: groups[family] for side, family in zip(open_sides, bare)}}
        # Only a small x and y say that they are the source wherever they stand.
        if "source" in groups or bare[0] == "xy" or both["source"] < both["target"]:
            groups = both
    meanings = [None if each.meaning in ("x", "y", "z") else each.meaning for each in headings]
    for side in _SIDES:
        for place in groups.get(side, ()):
            meanings[place] = f"{side}_{str(headings[place].meaning)[-1]}"
    return meanings


def _axes(headings: Sequence[Heading], places: Sequence[int]) -> set[str]:
    return {str(headings[place].meaning)[-1] for place in places}
