"""controlfit apply on a DXF. Expected places come from complex arithmetic on the fit's truth."""

import importlib.util
from collections import Counter

import ezdxf
import numpy as np
import pytest
from checkout import ROOT
from ezdxf import disassemble
from ezdxf.math import Vec2, Vec3
from numpy.testing import assert_allclose

from controlfit.solver import fit
from controlfit.solver.command import main

CONTROL = np.array([-900 - 900j, 9000 - 800j, 8000 + 9000j, -700 + 7000j])
SHIFT = 500_000 + 5_000_000j
TURN = np.exp(1j * np.radians(30))


def xy(points):
    return np.column_stack([np.real(points), np.imag(points)])


def z(point):
    return complex(point[0], point[1])


def plan():
    """A small floor plan in millimetres, with one of each usual entity."""
    drawing = ezdxf.new("R2010", setup=True)
    model, door = drawing.modelspace(), drawing.blocks.new("DOOR")
    door.add_arc((0, 0), 900, 0, 90)
    door.add_line((0, 0), (0, 900))
    model.add_line((0, 0, 250), (6000, 0, 250), {"layer": "Wände", "color": 3})
    model.add_arc((3000, 4000), 3000, 10, 170)
    model.add_arc((-3000, 1000), 500, 10, 170, dxfattribs={"extrusion": (0, 0, -1)})
    model.add_circle((1000, 1000), 150)
    model.add_ellipse((2000, 2000), (400, 100), 0.5, 0.3, 2.0)
    corners = [(0, 0, 0), (0, 4000, 0.4), (500, 4500, 0)]
    model.add_lwpolyline(corners, "xyb", dxfattribs={"const_width": 20})
    model.add_polyline2d(corners, "xyb")
    model.add_spline([(0, 0), (300, 500), (900, 200), (1500, 900)])
    model.add_text("Küche", dxfattribs={"insert": (500, 500), "height": 200, "rotation": 10})
    model.add_mtext("a {\\H400;big} {\\H2x;word}", {"insert": (500, 900), "char_height": 200})
    model.add_blockref("DOOR", (4000, 0), {"rotation": 15}).add_attrib("NO", "7", (4100, 100))
    model.add_blockref("DOOR", (0, 6000)).grid((2, 3), (1000, 1200))
    hatch = model.add_hatch()
    hatch.paths.add_polyline_path([(100, 100), (900, 100), (900, 700, 0.3), (100, 700)])
    hatch.set_pattern_fill("MINE", definition=[[45, (100, 200), (-50, 50), [80, -20]]])
    model.add_linear_dim((0, -600), (0, 0), (6000, 0), dimstyle="Standard").render()
    return drawing


@pytest.fixture
def apply(tmp_path, capsys):
    def run(drawing, factor=0.001 * TURN, *flags, source=CONTROL, heights=None, **fitting):
        """The exit status, the moved drawing, and the messages."""
        given, output = tmp_path / "in.dxf", tmp_path / "out.dxf"
        given.write_bytes(drawing) if isinstance(drawing, bytes) else drawing.saveas(given)
        moved = factor * (source.conj() if fitting.get("mirror") else source) + SHIFT
        sides = xy(source), xy(moved)
        if heights:
            sides = [np.column_stack(each) for each in zip(sides, heights)]
        fit(*sides, **fitting).save(tmp_path / "fit.json")
        status = main(
            ["apply", str(tmp_path / "fit.json"), str(given), "--output", str(output), *flags]
        )
        return status, ezdxf.readfile(output) if output.exists() else None, capsys.readouterr().err

    return run


def first(drawing, kind):
    return drawing.modelspace().query(kind)[0]


def strokes(drawing):
    """Points along everything that is drawn, within blocks and dimensions too."""
    found = []
    for entity in disassemble.recursive_decompose(drawing.modelspace()):
        kind = entity.dxftype()
        is_polyline = kind in ("LWPOLYLINE", "POLYLINE")
        for part in entity.virtual_entities() if is_polyline else [entity]:
            if part.dxftype() == "LINE":
                found.append([part.dxf.start, part.dxf.end])
            elif part.dxftype() == "ARC":
                found.append(list(part.vertices(part.angles(3))))
            elif part.dxftype() == "ELLIPSE":
                found.append(list(part.vertices(part.params(3))))
        if kind in ("TEXT", "ATTRIB"):
            found.append([entity.ocs().to_wcs(entity.dxf.insert)])
        elif kind == "MTEXT":
            found.append([entity.dxf.insert])
        elif kind == "SPLINE":
            found.append([Vec3(point) for point in entity.fit_points])
        elif kind == "HATCH":
            found.append([entity.ocs().to_wcs(Vec3(v[:2])) for v in entity.paths[0].vertices])
    return [np.array([z(point) for point in stroke]) for stroke in found]


@pytest.mark.parametrize("mirror", [False, True])
@pytest.mark.parametrize("factor", [TURN, 0.001 * TURN, -1.0004j])
def test_every_entity_stays_what_it_is_and_lands_in_its_place(factor, mirror, apply):
    before = plan()
    status, after, said = apply(before, factor, mirror=mirror)
    assert status == 0
    kinds = [[(e.dxftype(), e.dxf.handle) for e in each.modelspace()] for each in (before, after)]
    assert kinds[0] == kinds[1]
    assert ("Warning" in said) == ("texts are mirrored" in said) == mirror
    old, new = strokes(before), strokes(after)
    assert len(old) == len(new) > 25
    for stroke, moved in zip(old, new):
        expected = factor * (stroke.conj() if mirror else stroke) + SHIFT
        assert min(abs(moved - expected).max(), abs(moved[::-1] - expected).max()) < 1e-6
    assert not after.audit().has_errors


def test_sizes_angles_and_looks(apply):
    _, after, _ = apply(plan(), target_crs="EPSG:32633")
    line, text = first(after, "LINE").dxf, first(after, "TEXT").dxf
    assert (line.layer, line.color, line.start.z) == ("Wände", 3, 250)
    assert (text.text, text.height, text.rotation) == (
        "Küche",
        pytest.approx(0.2),
        pytest.approx(40),
    )
    assert first(after, "CIRCLE").dxf.radius == pytest.approx(0.15)
    assert first(after, "LWPOLYLINE").dxf.const_width == pytest.approx(0.02)
    _, big, word = first(after, "MTEXT").text.split("\\H")
    assert (float(big.split(";")[0]), word) == (pytest.approx(0.4), "2x;word}")
    assert (after.header["$INSUNITS"], after.header["$LTSCALE"]) == (6, pytest.approx(0.001))


def test_a_hatch_keeps_its_pattern(apply):
    hatch = first(apply(plan())[1], "HATCH")
    (line,) = hatch.pattern.lines
    assert (line.angle, hatch.dxf.pattern_angle) == pytest.approx((75, 30))
    assert abs(z(line.base_point) - (0.001 * TURN * (100 + 200j) + SHIFT)) < 1e-6
    assert z(line.offset) == pytest.approx(0.001 * TURN * (-50 + 50j))
    assert_allclose([*line.dash_length_items, hatch.dxf.pattern_scale], [0.08, -0.02, 0.001])


def test_a_dimension_keeps_its_number_when_it_is_drawn_again(apply):
    before = plan()
    first(before, "DIMENSION").dxf.discard("angle")
    dimension = first(apply(before)[1], "DIMENSION")
    style = dimension.override()
    assert dimension.get_measurement() == pytest.approx(6)
    assert (style["dimlfac"], style["dimscale"]) == pytest.approx((1000, 0.001))


def test_dimensions_that_share_a_picture_each_move_once(apply):
    before = plan()
    original = first(before, "DIMENSION")
    attributes = original.dxfattribs(drop={"handle", "owner"})
    before.modelspace().new_entity("DIMENSION", {**attributes, "insert": (0, 100, 0)})
    start = z(original.get_geometry_block().query("LINE")[0].dxf.start)
    for dimension, offset in zip(apply(before)[1].modelspace().query("DIMENSION"), (0, 100j)):
        line = next(part for part in dimension.virtual_entities() if part.dxftype() == "LINE")
        assert abs(z(line.dxf.start) - (0.001 * TURN * (start + offset) + SHIFT)) < 1e-6


def test_a_sheet_shows_what_it_showed(apply):
    before = plan()
    before.header["$EXTMIN"] = before.modelspace().dxf.extmin = (0, 0, 0)
    before.header["$EXTMAX"] = before.modelspace().dxf.extmax = (6000, 4000, 0)
    sheet = before.layout("Layout1")
    sheet.add_viewport((100, 100), (150, 100), (3000, 2000), 5000).dxf.id = 2
    sheet.add_line((0, 0), (297, 0))
    after = apply(before)[1]
    view = after.layout("Layout1").query("VIEWPORT")[-1].dxf
    seen = z(view.view_target_point) + z(Vec2(view.view_center_point).rotate_deg(30))
    assert abs(seen - (TURN * (3 + 2j) + SHIFT)) < 1e-6
    assert (view.view_height, view.view_twist_angle) == pytest.approx((5, 330))
    assert after.layout("Layout1").query("LINE")[0].dxf.end == (297, 0, 0)
    assert_allclose(after.header["$EXTMIN"][:2], [499_998, 5_000_000], rtol=0, atol=1e-6)


def test_heights_and_the_inverse(apply):
    heights = [0, 1000, 2000, 500], [412, 413, 414, 412.5]
    fitting = {"heights": heights, "height": "shift", "height_factor": 0.001}
    after = apply(plan(), **fitting)[1]
    assert first(after, "LINE").dxf.end.z == pytest.approx(412.25)
    assert first(after, "CIRCLE").dxf.center.z == pytest.approx(412)
    back = apply(after, 0.001 * TURN, "--inverse", **fitting)[1]
    assert_allclose(first(back, "LINE").dxf.end.xyz, [6000, 0, 250], atol=1e-4)


def test_a_3d_similarity(apply):
    heights = [0, 1000, 2000, 500], [412, 413, 414, 412.5]
    end = first(apply(plan(), heights=heights, model="similarity3d")[1], "LINE").dxf.end
    assert_allclose([z(end), end.z], [6 * TURN + SHIFT, 412.25], rtol=0, atol=1e-6)


def with_entity(drawing, path, tags):
    drawing.saveas(path)
    return path.read_bytes().replace(
        b"\nENTITIES\n", b"\nENTITIES\n" + "\n".join(tags).encode() + b"\n"
    )


def test_what_cannot_be_moved_is_named_and_kept(apply, tmp_path):
    before = plan()
    before.modelspace().add_circle((0, 0), 9, {"extrusion": (1, 0, 0), "layer": "Pipes"})
    owner = before.modelspace().layout_key
    wall = f"0 AEC_WALL 5 FFF0 330 {owner} 100 AcDbEntity 8 Walls 100 AecDbWall 10 1.0 20 2.0"
    status, after, said = apply(with_entity(before, tmp_path / "a.dxf", wall.split()))
    assert status == 0
    assert 'AEC_WALL on layer "Walls" (handle FFF0)' in said
    assert 'CIRCLE on layer "Pipes"' in said  # upright, it would become an ellipse as Z is kept
    assert f"Entities moved: {len(plan().modelspace())}." in said
    assert len(after.modelspace()) == len(before.modelspace()) + 1


def test_a_file_without_a_header_loses_nothing(apply):
    line = "0 LWPOLYLINE 100 AcDbEntity 8 0 100 AcDbPolyline 90 2 10 0 20 0 10 1000 20 0"
    text = "\n".join(f"0 SECTION 2 ENTITIES {line} 0 ENDSEC 0 EOF".split()) + "\n"
    assert abs(z(first(apply(text.encode())[1], "LWPOLYLINE")[1]) - (TURN + SHIFT)) < 1e-6


def test_an_old_drawing_keeps_its_version_and_its_letters(apply):
    before = ezdxf.new("R12")
    before.encoding = "cp1250"
    before.modelspace().add_text("Łąka", dxfattribs={"insert": (5, 5)})
    after = apply(before)[1]
    assert (after.acad_release, first(after, "TEXT").dxf.text) == ("R12", "Łąka")


def test_a_stale_location_is_removed(apply):
    before = plan()
    before.modelspace().new_geodata()
    _, after, said = apply(before)
    assert after.modelspace().get_geodata() is None
    assert "geographic location" in said


def test_control_of_another_drawing_is_told(apply):
    assert "from the control points" in apply(plan(), source=CONTROL + 9e6)[2]


@pytest.mark.parametrize(
    ("fitting", "words"),
    [
        ({"model": "affine"}, "only under a similarity"),
        ({"distribution": "idw"}, "only under a similarity"),
        ({"height": "plane", "heights": ([0] * 4, [1, 2, 3, 2]), "height_factor": 1}, "tilted"),
    ],
)
def test_a_fit_that_does_not_keep_shapes_is_refused(fitting, words, apply):
    status, after, said = apply(plan(), **fitting)
    assert (status != 0, after) == (True, None)
    assert words in said


def test_a_damaged_file_is_refused(apply, tmp_path):
    plan().saveas(tmp_path / "whole.dxf")
    whole = (tmp_path / "whole.dxf").read_bytes()
    for damaged in (b"", b"id,x,y\n", whole[: whole.index(b"AcDbCircle")]):
        status, after, said = apply(damaged)
        assert (status != 0, after) == (True, None)
        assert "not a whole DXF" in said
    assert not list(tmp_path.glob(".*"))


def test_the_output_must_be_a_drawing_and_ezdxf_must_be_there(apply, monkeypatch, tmp_path):
    assert ".dxf file" in apply(plan(), TURN, "--output", str(tmp_path / "out.csv"))[2]
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    assert "controlfit-solver[cad]" in apply(plan())[2]


def test_a_real_drawing(apply):
    path = ROOT.parent / "shared" / "data" / "drawing.dxf"
    if not path.exists():
        pytest.skip("the public files in ../shared/data are absent")
    before, (_, after, said) = ezdxf.readfile(path), apply(path.read_bytes(), TURN)
    kinds = [Counter(entity.dxftype() for entity in each.modelspace()) for each in (before, after)]
    assert set(kinds[0] - kinds[1]) <= {"3DSOLID"}  # which a later ezdxf puts into a block
    assert len(before.modelspace()) == len(after.modelspace())
    assert "3DSOLID on layer" in said
    expected = TURN * np.concatenate(strokes(before)) + SHIFT
    assert abs(np.concatenate(strokes(after)) - expected).max() < 1e-6
