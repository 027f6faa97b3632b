"""What one name in a header means."""

from __future__ import annotations

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from ..control import STANDARD_COLUMNS

_SIDES = {
    "source": "source src from pixel old local input image img original drawing drawn cad dwg "
    "scan quelle lokal von alt origen 1",
    "target": "target tgt to map new dest dst destination grid world output ziel neu nach "
    "destino 2",
}
SIDE_OF = {word: side for side, words in _SIDES.items() for word in words.split()}
# Axes that belong together form a family.
_AXES = {
    ("x", "xy"): "x",
    ("y", "xy"): "y",
    ("x", "grid"): "e east easting eastings rechtswert rechts ostwert ost este",
    ("y", "grid"): "n north northing northings hochwert hoch nordwert nord norte",
    ("x", "degrees"): "lon long lng longitude längengrad longitud",
    ("y", "degrees"): "lat latitude breitengrad latitud",
    ("x", "fit"): "fitx",
    ("y", "fit"): "fity",
    ("z", "elevation"): "z fitz el elev elevation altitude alt rl cota elevación elevacion",
    ("z", "height"): "h ht hgt height level höhe hoehe altura",
}
_OTHERS = {
    "id": "id p pt pnt point pointid pointno pointnr pointnum pointnumber pointname ptid ptno "
    "ptnum ptname pid name no nr num number station stationid stationname stn label gcp gcpid "
    "gcpname gcplabel link # punkt punktnummer punktnr punktname pkt pktnr nummer punto nombre",
    "weight": "weight weights w wt gewicht peso",
    "role": "role",
    "enable": "enable enabled status use used active",
    "description": "description desc descr descriptio rawdescription fulldescription d code "
    "pointcode featurecode note notes comment remark remarks beschreibung bemerkung descripción "
    "descripcion código codigo",
    "sigma_x": "sigma sd std stdev sigx sx sdx stdx sigmae sde sigmaeast targetsigma targetsigmax",
    "sigma_y": "sigy sy sdy stdy sigman sdn sigmanorth targetsigmay",
    "sigma_z": "sigz sz sdz stdz sigmah sdh targetsigmaz",
    "src_sig_x": "sourcesigma srcsigma sourcesigmax srcsigmax",
    "src_sig_y": "sourcesigmay srcsigmay",
    "src_sig_z": "sourcesigmaz srcsigmaz",
}
# With one of these words, a name such as "sigma east" or "pole height" is no coordinate.
_NO_COORDINATE = re.compile(
    r"sd|(sig|std|dev|rms|err|resid|delta|diff|accur|prec|shift|offset|anten|instr|prism|geoid|pole"
    r"|staff|reflect|mask|angle|scale|size|veloc|dist|quality).*"
)
_NO_COORDINATE_UNLESS_BRACKETED = {*"dvs", "res", "ant", "rod", "off", "acc", "min", "max", "var"}
# These words show that a "height" or a "level" is one above a datum, and not that of a tree.
_ABOVE_DATUM = re.compile(
    r"\d+|(orth|ell|ground|msl|amsl|sea|datum|navd|ngvd|cgvd|ahd|odn|nap|nn|nhn|dhhn|egm|wgs|etrs"
    r"|nad|gps|gnss|normal|point|final|adj|reduced|survey|spot|terrain).*"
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
_NO_LABEL = {*UNITS, "us", "coord", "coordinate", "koord", "koordinate"}


class Certainty(IntEnum):
    """How well a name shows that its column is a coordinate."""

    SURE = 0
    DOUBTFUL = 1  # a height of something unknown
    ONLY_IN_PAIRS = 2  # a letter with a label: "N sats" is nothing, but "N27" beside "E27" is


class Heading(NamedTuple):
    """``meaning`` is a standard column, "enable", "description", or a bare axis: x, y or z.

    ``label`` is what a coordinate's name says beside its axis and unit, such as "nad 27".
    ``is_letter`` marks a mere x or y, by which some mean the northing and the easting.
    """

    meaning: str | None
    family: str = ""
    unit: str = ""
    label: str = ""
    certainty: Certainty = Certainty.SURE
    is_letter: bool = False

    @property
    def axis(self) -> str:
        """x, y or z for a coordinate, and else nothing."""
        found = re.fullmatch(r"(?:source_|target_)?([xyz])", self.meaning or "")
        return found[1] if found else ""

    @property
    def side(self) -> str:
        """source or target, for a coordinate whose name says which."""
        return (self.meaning or "")[:-2] if self.axis else ""


@lru_cache(maxsize=1)
def _vocabulary() -> dict[str, Heading]:
    known = {name.replace("_", ""): Heading(name) for name in STANDARD_COLUMNS}
    known.update({word: Heading(name) for name, words in _OTHERS.items() for word in words.split()})
    for (axis, family), words in _AXES.items():
        for word in words.split():
            for spelling in (word, f"{word}coord", f"{word}coordinate", f"coord{word}"):
                known[spelling] = Heading(axis, family, is_letter=family == "xy")
            for label, side in SIDE_OF.items():
                known[word + label] = known[word]._replace(meaning=f"{side}_{axis}")
                if not label.isdigit():
                    known[label + word] = known[word + label]
    # Ordinary words that happen to spell a letter and a side.
    return {word: each for word, each in known.items() if word not in ("toe", "ton", "zto")}


@lru_cache(maxsize=1024)
def heading(cell: str) -> Heading:
    """Case, spaces, punctuation and a unit make no difference, but for x and y against X and Y."""
    cell = cell[:100]
    brackets = re.findall(r"[(\[]([^()\[\]]*)[)\]]", cell)
    words = re.findall(r"[^\W_]+|^#$", re.sub(r"[(\[][^()\[\]]*[)\]]", "", cell))
    units = [re.sub(r"[\s.]|survey|^in ", "", text.lower()) for text in brackets]
    if len(words) > 1 and words[-1].lower() in UNITS:
        units.append(words.pop().lower())
    name = "".join(words).lower()
    # A bracket may name the side, as in "X (source)".
    keys = [*(name + text for text in units), name]
    found = next((_vocabulary()[key] for key in keys if key in _vocabulary()), Heading(None))
    if found.meaning is None or found.axis:
        found = _by_words(cell, found)
    if found.family == "xy" and not found.side and re.search(r"(?<![A-Z])[XY](?![a-z])", cell):
        found = found._replace(family="XY")
    return found._replace(unit=next((UNITS[u] for u in units if u in UNITS), ""))


def words_of(cell: str) -> list[str]:
    """In lower case, split also between letters and digits, and in camel case."""
    return re.findall(r"[^\W\d_]+|\d+", re.sub(r"([a-z])([A-Z])", r"\1 \2", cell).lower())


def _by_words(cell: str, found: Heading) -> Heading:
    """A word such as easting explains an unknown name, and overrules a letter: "Y (east)" is x."""
    words = [word for word in words_of(cell) if word not in _NO_LABEL]
    named = {word: _vocabulary().get(word, Heading(None)) for word in words}
    axes = {word: each for word, each in named.items() if each.meaning in ("x", "y", "z")}
    telling = {each for word, each in axes.items() if len(word) > 2 or word == "ht"}
    others = [word for word in words if word not in axes]
    candidates = telling or set(axes.values())
    if any(map(_NO_COORDINATE.fullmatch, others)):
        return Heading(None) if axes else found
    if not found.meaning and _NO_COORDINATE_UNLESS_BRACKETED.intersection(others):
        return found  # but "Lat (d m s)" is a latitude
    if len({each.axis for each in candidates}) != 1:
        return found
    axis = min(candidates)._replace(label=" ".join(others))
    if found.meaning:
        overruled = telling and "z" not in (axis.axis, found.axis)
        meaning = found.meaning[:-1] + axis.axis
        found = found._replace(meaning=meaning, is_letter=False) if overruled else found
        return found._replace(label=axis.label)
    sides = {SIDE_OF[word] for word in others if word in SIDE_OF and not word.isdigit()}
    sides = {"source"} if {"local", "grid"} <= set(others) else sides
    if len(sides) == 1:
        return axis._replace(meaning=f"{sides.pop()}_{axis.axis}")
    if axis.axis == "z" and any(map(_ABOVE_DATUM.fullmatch, others)):
        return axis
    if not telling:
        return axis._replace(certainty=Certainty.ONLY_IN_PAIRS)
    return axis._replace(certainty=Certainty.DOUBTFUL) if axis.family == "height" else axis
