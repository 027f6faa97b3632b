"""The transformation models. A new one is one class, and one entry at the end of MODELS."""

from __future__ import annotations

from .affine import Affine, Orthogonal
from .base import Model
from .conformal import Rigid, Similarity, Translation
from .height import HeightPlane, HeightShift
from .polynomial import Polynomial2, Polynomial3
from .projective import Projective
from .spatial import Rigid3D, Similarity3D

# A model's place here is its MODEL number in Processing.
MODELS: tuple[Model, ...] = (
    Translation(),
    Rigid(),
    Similarity(),
    Orthogonal(),
    Affine(),
    Projective(),
    Polynomial2(),
    Polynomial3(),
    Similarity3D(),
)
MODEL_NAMES = tuple(model.name for model in MODELS)

# Reached through FIXED_SCALE and HEIGHT.
_BY_NAME = {model.name: model for model in (*MODELS, Rigid3D(), HeightShift(), HeightPlane())}


def model_named(name: str) -> Model:
    """The model with this solver name."""
    return _BY_NAME[name]
