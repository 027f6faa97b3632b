"""A transformation in the words of PROJ, PostGIS and WKT."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..geodesy import pyproj_thread
from ..geodesy.crs import DEGREE, Crs, horizontal
from ..geodesy.plane import LocalPlane
from ..language import tr
from ..models.polynomial import Polynomial
from ..transform.mapping import Mapping
from ..transform.transformation import Transformation


class Export(NamedTuple):
    """The definition, or None and the reason that there is none."""

    text: str | None
    reason: str = ""


def exports(transformation: Transformation) -> dict[str, Export]:
    return {
        "proj_pipeline": proj_pipeline(transformation),
        "st_affine": st_affine(transformation),
        "wkt2": derived_crs(transformation),
    }


def proj_pipeline(transformation: Transformation) -> Export:
    """It takes and gives x east and y north, in each CRS's own unit."""
    mapping = transformation.mapping
    if mapping.spread is not None:
        return Export(None, tr("PROJ cannot express spread residuals without a grid file."))
    matrix = _spatial_matrix(replace(transformation, inverted=False))
    if matrix is not None:
        steps = [_affine_step(matrix)]
    elif not isinstance(mapping.model, Polynomial):
        return Export(None, tr("PROJ has no projective transformation."))
    elif transformation.inverted:
        return Export(None, tr("The inverse of a polynomial is not a polynomial."))
    else:
        steps = _polynomial_steps(mapping, mapping.model, _height_row(transformation))
    if transformation.source.plane:
        steps = _plane_steps(transformation.source.plane) + steps
    if transformation.target.plane:
        steps += _undone(_plane_steps(transformation.target.plane))
    steps = _undone(steps) if transformation.inverted else steps
    return Export(" +step ".join(["+proj=pipeline", *steps]))


def st_affine(transformation: Transformation) -> Export:
    """The call, with the twelve-argument form where Z changes too."""
    plan, matrix = transformation.matrix(), _spatial_matrix(transformation)
    if plan is None or matrix is None:
        return Export(None, _not_affine())
    if not transformation.needs_z and transformation.height is None:
        matrix = plan
    arguments = ", ".join(map(_number, [*matrix[:, :-1].ravel(), *matrix[:, -1]]))
    return Export(f"ST_Affine(geom, {arguments})")


def derived_crs(transformation: Transformation) -> Export:
    """A CRS which, assigned to the untouched source data, shows it in place."""
    matrix, crs = transformation.matrix(), transformation.output_side.crs
    if matrix is None or transformation.needs_z:
        return Export(None, _not_affine())
    if crs is None:
        return Export(None, tr("It needs a projected target CRS."))
    centre = transformation.mapping.frame.source_centre
    centre = transformation.inverse().apply(centre) if transformation.inverted else centre
    try:
        return Export(pyproj_thread.call(lambda pyproj: _derive(pyproj, crs, matrix, centre)))
    except ControlFitError as error:
        return Export(None, str(error))


def _not_affine() -> str:
    return tr(
        "It exists only for plane models from translation to affine, without spreading or degrees."
    )


def _number(value: float) -> str:
    # PROJ takes a plus sign, even in an exponent, for the start of the next parameter.
    return repr(float(value) + 0.0).replace("e+", "e")


def _height_row(transformation: Transformation) -> Array:
    """Z as a row of a 3 x 4 matrix on the source."""
    height = transformation.height
    plane = height.mapping.matrix() if height else None
    if height is None or plane is None:
        return np.array([0.0, 0.0, 1.0, 0.0])
    return np.insert(plane[0], 2, height.ratio)


def _spatial_matrix(transformation: Transformation) -> Array | None:
    """The 3 x 4 matrix between the two sides' lengths, heights included."""
    matrix = transformation.mapping.matrix()
    if matrix is None:
        return None
    if len(matrix) == 2:
        matrix = np.vstack([np.insert(matrix, 2, 0.0, axis=1), _height_row(transformation)])
    return (
        np.linalg.inv(np.vstack([matrix, [0, 0, 0, 1]]))[:3] if transformation.inverted else matrix
    )


def _affine_step(matrix: Array) -> str:
    terms = [f"+{axis}off={_number(shift)}" for axis, shift in zip("xyz", matrix[:, 3]) if shift]
    terms += [
        f"+s{row + 1}{column + 1}={_number(value)}"
        for (row, column), value in np.ndenumerate(matrix[:, :3])
        if value != (row == column)
    ]
    return " ".join(["+proj=affine", *terms])


def _polynomial_steps(mapping: Mapping, model: Polynomial, height: Array) -> list[str]:
    frame, degree = mapping.frame, model.degree
    factors = frame.signs / frame.source_scale
    reduce = np.column_stack([np.diag(factors), [0, 0], -frame.source_centre * factors])
    rows = mapping.coefficients.reshape(2, -1) * frame.target_scale
    rows[:, 0] += frame.target_centre
    east, north = (dict(zip(model.powers, row)) for row in rows)
    # Horner's scheme lists each axis's terms with its own coordinate's power running fastest.
    order = [(own, other) for other in range(degree + 1) for own in range(degree + 1 - other)]
    u = ",".join(_number(east[own, other]) for own, other in order)
    v = ",".join(_number(north[other, own]) for own, other in order)
    horner = (
        f"+proj=horner +ellps=GRS80 +deg={degree} +range=1e9 +fwd_origin=0,0 +fwd_u={u} +fwd_v={v}"
    )
    return [_affine_step(np.vstack([reduce, height])), horner]


def _plane_steps(plane: LocalPlane) -> list[str]:
    unit = "deg" if plane.unit_size == DEGREE else _number(plane.unit_size)
    projection = (
        f"+proj=sterea +lat_0={_number(plane.latitude)} +lon_0={_number(plane.longitude)} "
        f"+a={_number(plane.semi_major)} +f={_number(plane.flattening)}"
    )
    over = "" if plane.wraps else " +over"
    return [f"+proj=unitconvert +xy_in={unit} +xy_out=rad", projection + over]


def _undone(steps: list[str]) -> list[str]:
    return [step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(steps)]


def _derive(pyproj: Any, crs: Crs, matrix: Array, centre: Array) -> str:
    whole = pyproj.CRS(crs.wkt)
    wkt = horizontal(whole).to_wkt()
    if not wkt.startswith("PROJCRS[") or whole.is_bound:
        raise ControlFitError(tr("It needs a projected target CRS."))
    # A base CRS states no axes. PROJ's versions disagree on whether its id, or the unit of its
    # false easting, brings in feet or northing first. Without both, all take metres, east first.
    base = re.sub(r'^PROJCRS\["', 'BASEPROJCRS["Base of ', wkt[: wkt.index(",CS[")]) + "]"
    base = re.sub(
        r'(PARAMETER\["[^"]*",)([^,]+),LENGTHUNIT\["[^"]*",([^\],]+)\]',
        lambda found: f'{found[1]}{float(found[2]) * float(found[3])!r},LENGTHUNIT["metre",1]',
        base,
    )
    back = np.linalg.inv(np.vstack([matrix * crs.unit_size, [0, 0, 1]]))
    parameters = ",".join(
        f'PARAMETER["{letter}{place}",{_number(row[place - 1]).upper()},'
        + ('SCALEUNIT["coefficient",1]' if place else 'LENGTHUNIT["metre",1]')
        + f',ID["EPSG",{code + place}]]'
        for letter, code, row in (("A", 8623, back[0]), ("B", 8639, back[1]))
        for place in range(3)
    )
    derived = (
        f'DERIVEDPROJCRS["ControlFit source",{base},DERIVINGCONVERSION["ControlFit",'
        f'METHOD["Affine parametric transformation",ID["EPSG",9624]],{parameters}],'
        'CS[Cartesian,2],AXIS["x",east,ORDER[1]],AXIS["y",north,ORDER[2]],LENGTHUNIT["metre",1]]'
    )
    shown = pyproj.Transformer.from_crs(derived, wkt, always_xy=True).transform(*centre.tolist())
    if not np.allclose(shown, matrix @ np.append(centre, 1), rtol=0, atol=1e-4):
        raise ControlFitError(tr("PROJ does not reproduce the fit from such a CRS on this grid."))
    return derived
