"""Known files that are no tables of coordinates, and would give nonsense if read as one."""

from __future__ import annotations

import re
from typing import NoReturn

from ...errors import ControlFitError
from ...language import tr
from ..cells import count_numeric, delimiters_in, split, trimmed
from ..columns import names_coordinates
from ..headers import words_of
from ..text import File
from .format import Format

# What one of the first lines begins with.
_SIGNATURES = {
    "Sokkia SDR": r"\W?00[A-Z]{2}SDR|0[289](?:TP|KI|CO|F1|F2|MC)[ \d]{4}.{30}",
    "Trimble DC": r"\W?00[A-Z]{2}(?:SC|TSC)\b",
    "Trimble JobXML": r".*<JOBFile\b",
    "Trimble job": r".{0,40}Trimble (?:General Survey|Survey Controller|Access).{0,10}Job",
    "TDS/Carlson RW5": r"JB,NM|MO,AD\d|(?:SS|TR|BD|FD),OP[^,]*,FP|(?:OC,OP|SP,PN|GPS,PN)[^,]*,[NL]",
    "Nikon RAW": r"CO,.*(?:Nikon|RAW data)|SS(?:,[^,]*){5},\d\d?:\d\d:\d\d",
    "Topcon GTS": r"GTS-\d+\s+v\d|_['+][^_]*_|UNITS\s+[MF],[DG]$",
    "Zeiss/Trimble M5": r"For[ _](?:M5|R4|R5)\|",
    "Leica IDEX": r"HEADER$(?=\n *VERSION)|THEODOLITE$",
    "Geodimeter": r"(?:\d\d?=.*\n){3}",
    "Autodesk field book (FBK)": r"(?:F[12] +VA|AD +VA|NEZ|ZD +VA) +\S+ +[-\d]",
    "STAR*NET": r"\.(?:UNITS|ORDER|[23]D)\b|(?:M|DV|TB|DB|SS) +\S+-\S+ +\d+-\d+-\d",
    "RINEX": r".*(?:RINEX VERSION / TYPE|CRINEX VERS)",
    "NMEA": r"\$G[A-Z]{4},",
    "RTKLIB": r"% +(?:program +:|GPST +|UTC +)",
    "LAS": r"LASF",
}
# QGIS opens these as layers.
_LAYERS = {
    "DXF": r"0\nSECTION$|AutoCAD Binary DXF",
    "GPX": r".*<gpx\b",
    "KML": r".*<kml\b",
    "JSON": r'[{\[]\s*["{\[]',
    "GeoPackage/SQLite": r"SQLite format 3",
    "Shapefile": r"\x00\x00'\n?\x00",
}
_SUFFIXES = {
    ".rw5": "TDS/Carlson RW5",
    ".sdr": "Sokkia SDR",
    ".fbk": "Autodesk field book (FBK)",
    ".gt7": "Topcon GTS",
    ".gts7": "Topcon GTS",
    ".jxl": "Trimble JobXML",
}
_BINARY_SUFFIXES = {
    ".crd": "Carlson CRD",
    ".job": "Trimble/TDS job",
    ".t02": "Trimble T02",
    ".xcf": "Leica DBX",
}
_RECORD = re.compile(r"(SS|ST|STN|BS|FS|BK|BKB|OC|TR|SD|HV|HD|XYZ|MP|UP|CO|LS|F1|F2)[,\s]")
_ANGLES = {"hz", "ha", "va", "za", "zenith", "zenit", "angle", "bearing", "azimuth", "richtung"}
_DISTANCES = {"sd", "hd", "dist", "distance", "slope", "distanz", "strecke", "distancia"}


def _refusal(file: File) -> str | None:
    lines = file.first_lines[:60]
    start = "\n".join(line[:2000] for line in lines) + "\n"

    def named(signatures: dict[str, str]) -> str | None:
        found = (name for name, mark in signatures.items() if re.search(f"(?m)^(?:{mark})", start))
        return next(found, None)

    name = named(_SIGNATURES) or _SUFFIXES.get(file.suffix)
    name = name or (_BINARY_SUFFIXES.get(file.suffix) if file.is_binary else None)
    if name:
        text = tr(
            "This file has the format {format}, which ControlFit does not read. Export its "
            "coordinates as CSV (PNEZD), LandXML or Leica GSI."
        )
        return text.format(format=name)
    if name := named(_LAYERS):
        text = tr("This file has the format {format}. Add it to QGIS as a layer, and use that.")
        return text.format(format=name)
    if start.startswith("<") and re.match(r"<[?!\w][^\n,;\t]*>", start):
        return tr("This is an XML file, but not LandXML. Export its coordinates as CSV (PNEZD).")
    if _has_records(lines) or any(map(_heads_observations, lines[:20], lines[1:])):
        return tr(
            "This file holds an instrument's raw observations, and ControlFit reads only "
            "coordinates. Compute the points, and export them as CSV (PNEZD)."
        )
    return None


def _has_records(lines: list[str]) -> bool:
    """Whether most lines start with a few codes, such as SS for a side shot, and not with ids."""
    codes = [found[1] for found in map(_RECORD.match, lines) if found]
    return 2 * len(codes) > len(lines) and len(codes) > len(set(codes)) + 1


def _heads_observations(line: str, below: str) -> bool:
    mark = delimiters_in(line)[0]
    names, words = trimmed(split(line[:2000], mark)), set(words_of(line[:2000]))
    as_wide = mark != " " or len(names) <= len(split(below[:2000], mark)) + 3
    telling = words & _ANGLES and words & _DISTANCES and not line.startswith("#")
    numbers_below = count_numeric(split(below[:2000], mark)) > 1
    return bool(
        telling
        and as_wide
        and numbers_below
        and len(names) > 2
        and not (count_numeric(names) or names_coordinates(names))
    )


def _refuse(file: File, needed: int) -> NoReturn:
    raise ControlFitError(_refusal(file))


FORMAT = Format(lambda file: _refusal(file) is not None, _refuse)
