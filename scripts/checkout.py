"""Imports from the checkout, which is the package ``controlfit`` whatever its folder is called."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path
from types import ModuleType

ROOT = Path(__file__).resolve().parent.parent


def load_package(module: str = "") -> ModuleType:
    """``controlfit``, or a module in it."""
    if "controlfit" not in sys.modules:
        spec = importlib.util.spec_from_file_location("controlfit", ROOT / "__init__.py")
        if spec is None or spec.loader is None:
            raise ImportError(f"{ROOT} is not a package")
        sys.modules["controlfit"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["controlfit"])
    return importlib.import_module(f"controlfit.{module}".rstrip("."))


def source_files() -> list[Path]:
    """The Python files that the plugin ships."""
    folders = ("plugin", "processing_algorithms", "solver")
    inside = [path for folder in folders for path in sorted((ROOT / folder).rglob("*.py"))]
    return [ROOT / "__init__.py", *inside]
