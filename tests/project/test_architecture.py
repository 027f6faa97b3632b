"""Imports are relative, run one way, and form no circle."""

import ast
import graphlib

from checkout import ROOT, source_files

LAYERS = ["solver", "processing_algorithms", "plugin", "__init__.py"]


def running(node):
    """The nodes below this one, but for those that only a type checker reads."""
    for child in ast.iter_child_nodes(node):
        if not (isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING"):
            yield child
            yield from running(child)


def imports(path, walk=ast.walk):
    """The project's files, and the outside packages, that a file imports."""
    inside, outside = set(), set()
    for node in walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            outside.update(alias.name.split(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            outside.add(node.module.split(".")[0])
        elif isinstance(node, ast.ImportFrom):
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                options = base / f"{alias.name}.py", base.with_suffix(".py"), base / "__init__.py"
                inside.add(next(option for option in options if option.is_file()))
    return inside, outside


def level(path):
    return LAYERS.index(path.relative_to(ROOT).parts[0])


def test_imports_run_one_way():
    for path in source_files():
        inside, outside = imports(path)
        assert all(level(other) <= level(path) for other in inside), path
        assert not outside & {"scipy", "PyQt5", "PyQt6", "controlfit", *LAYERS}, path
        assert level(path) or not outside & {"qgis", "osgeo"}, path
        assert "pyproj" not in outside or path.name == "pyproj_thread.py", path


def test_only_the_processing_glue_knows_a_run():
    """So that the panel can call the adapters, with plain arguments and a feedback."""
    adapters = ROOT / "processing_algorithms" / "adapters"
    paths = list(adapters.rglob("*.py"))
    assert paths
    for path in paths:
        for other in imports(path)[0]:
            assert adapters in other.parents or level(other) == 0, (path, other)


def test_there_is_no_circle():
    graph = {path: imports(path, running)[0] for path in source_files()}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(graph)


def test_the_wheel_lists_every_package():
    listed = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    for marker in (ROOT / "solver").glob("*/__init__.py"):
        assert f'"controlfit_solver.{marker.parent.name}"' in listed
