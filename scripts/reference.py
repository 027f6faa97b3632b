"""Writes docs/reference.md from the algorithms themselves, and from runs of them."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

from checkout import ROOT
from headless import start_plugin, start_qgis

PAGE = ROOT / "docs/reference.md"
_HEAD = """# Reference: algorithms, parameters and fields

`make docs` writes this page from the code, and a test keeps the two alike. These ids, names and
numbers keep working in later releases. A value that does not apply is NULL.
"""
_EXAMPLES = ROOT / "examples"
_CONTROL = {"CONTROL": _EXAMPLES / "drawing/control.csv"}
_POINTS = _EXAMPLES / "boundary/stations.csv"
_RUNS: dict[str, dict[str, Any]] = {
    "fit": {"CONTROL": ROOT / "tests/cases/similarity3d.csv", "MODEL": 8},
    "comparemodels": _CONTROL,
    "matchpoints": {"SOURCE": _POINTS, "TARGET": _POINTS},
    "importcontrol": {"INPUT": _CONTROL["CONTROL"]},
    "importpoints": {"INPUT": _EXAMPLES / "ground/marks.txt"},
    "weightedmean": {"INPUT": _POINTS},
    "stakeout": {"INPUT": _POINTS, "STATIONS": _POINTS},
}


def reference() -> str:
    from qgis.core import QgsApplication

    provider = QgsApplication.processingRegistry().providerById("controlfit")
    algorithms = sorted(provider.algorithms(), key=lambda each: (each.name() != "fit", each.name()))
    fit = algorithms[0]
    sections = [_section(each, None if each is fit else fit) for each in algorithms]
    return "\n".join([_HEAD, *sections])


def _section(algorithm: Any, fit: Any) -> str:
    """What it shares with ``fit`` is not repeated."""
    fits = fit is not None and algorithm.parameterDefinition("CONTROL") is not None
    lines = [f"## controlfit:{algorithm.name()}\n", f"{algorithm.shortDescription()}\n"]
    parameters = algorithm.parameterDefinitions()
    values = [
        o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
    ]
    if fits:
        lacking = [
            p.name()
            for p in fit.parameterDefinitions()
            if not algorithm.parameterDefinition(p.name())
        ]
        but = f", but for {', '.join(lacking)}" if lacking else ", and its values"
        lines.append(f"It has the parameters of controlfit:fit{but}. It adds:\n")
        parameters = [each for each in parameters if not fit.parameterDefinition(each.name())]
        values = [each for each in values if not fit.outputDefinition(each.name())]
    lines += ["| Parameter | Type | Meaning |", "|---|---|---|", *map(_parameter, parameters), ""]
    if values:
        rows = (f"| `{each.name()}` | {each.description()} |" for each in values)
        lines += ["| Value | Meaning |", "|---|---|", *rows, ""]
    return "\n".join(lines + _fields(algorithm))


def _parameter(parameter: Any) -> str:
    kind, default = parameter.type(), parameter.defaultValue()
    optional = parameter.flags() & type(parameter).Flag.FlagOptional
    kind += ", optional" if optional else "" if default is None else f", default {default}"
    meaning = f"{parameter.description()}. {parameter.help()}"
    if parameter.type() == "enum":
        meaning += "".join(f"<br>{n}: {text}" for n, text in enumerate(parameter.options()))
    return f"| `{parameter.name()}` | {kind} | {meaning} |"


def _fields(algorithm: Any) -> list[str]:
    import processing

    if algorithm.name() not in _RUNS:
        return []
    sinks = [p.name() for p in algorithm.parameterDefinitions() if p.type() == "sink"]
    given = {name: str(value) for name, value in _RUNS[algorithm.name()].items()}
    results = processing.run(algorithm.id(), {**given, **dict.fromkeys(sinks, "memory:")})
    listed = {
        sink: [f"`{name}`" for name in results[sink].fields().names() if "WKT" not in name]
        for sink in sinks
    }
    return [f"Fields of `{sink}`: {', '.join(names)}.\n" for sink, names in listed.items()]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        kept = start_qgis(Path(profile)), start_plugin()
        PAGE.write_text(reference(), encoding="utf-8")
