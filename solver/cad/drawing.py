"""The way in, which works without ezdxf far enough to say that it is needed."""

from __future__ import annotations

import importlib.util
from pathlib import Path

from ..errors import ControlFitError
from ..language import tr
from ..notices import Notice
from ..output.files import StagedFiles, writing
from ..output.saved import SavedTransformation
from .similarity import Similarity


def move_drawing(
    saved: SavedTransformation, path: str, output: str | None, inverse: bool = False
) -> list[Notice]:
    """Write the DXF at ``path`` to ``output``, with every entity of its model space moved.

    Arcs, blocks, dimensions and hatches stay what they are. The notices name what did not move.
    """
    if not output or Path(output).suffix.lower() != ".dxf":
        raise ControlFitError(tr("A drawing is written as a drawing. Give --output a .dxf file."))
    transformation = saved.transformation.inverse() if inverse else saved.transformation
    similarity = Similarity.of(transformation)
    if importlib.util.find_spec("ezdxf") is None:
        raise ControlFitError(
            tr(
                "Moving a DXF needs the package ezdxf. Install it, or this program with its extra: "
                "pip install 'controlfit-solver[cad]'."
            )
        )
    from .document import Document

    with StagedFiles() as files:
        scratch, document = files.path(output), Document(path)
        notices = document.placement(transformation, saved.precision)
        notices += document.move(similarity, transformation.output_side.metres_per_unit)
        with writing(output):
            return notices + document.save(scratch)
