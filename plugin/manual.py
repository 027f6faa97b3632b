"""Finds the pages of the manual, which the zip carries as HTML."""

from __future__ import annotations

from pathlib import Path

from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

_DOCS = Path(__file__).resolve().parent.parent / "docs"
_ALGORITHMS = {
    "drawings": ("fitandtransform", "apply", "applylayers"),
    "as-built": ("fit",),
    "rasters": ("applyraster",),
    "distributions": ("comparemodels",),
    "exports": ("exportgrid",),
    "control": ("matchpoints", "importcontrol", "importpoints", "exportpoints"),
    "finding-pairs": ("findpairs",),
    "boundary": ("stakeout", "weightedmean"),
    "grid-to-ground": ("gridtoground",),
}


def page_about(algorithm: str) -> str:
    """The page that shows how an algorithm is used."""
    return next((page for page, names in _ALGORITHMS.items() if algorithm in names), "reference")


def url(page: str) -> str:
    """A file address. A plain checkout has only the Markdown."""
    built = _DOCS / f"{page}.html"
    source = _DOCS.parent / "README.md" if page == "index" else built.with_suffix(".md")
    return (built if built.exists() else source).as_uri()


def show(page: str) -> None:
    """Open a page in the browser."""
    QDesktopServices.openUrl(QUrl(url(page)))
