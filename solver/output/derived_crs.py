"""The WKT2 of a CRS that holds a fit: as an affine step, or as a grid."""

from __future__ import annotations

import re
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import ControlFitError
from ..geodesy import pyproj_thread
from ..geodesy.crs import Crs, horizontal
from ..language import tr
from ..transform.side import Side
from .proj_steps import proj_number

_AGREEMENT = 1e-4  # of a length


def site_crs(name: str, earth: Side, matrix: Array, probes: Array) -> str:
    """``matrix`` (2, 3) takes the site's coordinates to the lengths of the side ``earth``.

    Raise ControlFitError unless PROJ then puts the site's ``probes`` (n, 2) where they belong.
    """
    return pyproj_thread.call(lambda pyproj: _derive(pyproj, name, earth, matrix, probes))


def crs_with_grid(source: Crs, target: Crs, path: str) -> str | None:
    """The source's CRS, which reaches the target's datum by the NTv2 file at ``path``.

    None for a target that does not count from Greenwich: PROJ would leave out its meridian.
    """
    return pyproj_thread.call(lambda pyproj: _bind(pyproj, source, target, path))


def _bind(pyproj: Any, source: Crs, target: Crs, path: str) -> str | None:
    own, other = (horizontal(pyproj.CRS(crs.wkt)) for crs in (source, target))
    if other.prime_meridian.longitude:
        return None
    whole = own.to_json_dict()
    base = whole.get("base_crs", whole)
    # It gets a datum of its own: between two CRSs on one datum, PROJ would skip the grid.
    datum = base.pop("datum", None) or base.pop("datum_ensemble")
    base["datum"] = {key: datum[key] for key in ("ellipsoid", "prime_meridian") if key in datum}
    base["datum"].update(type="GeodeticReferenceFrame", name="ControlFit source datum")
    for part, name in ((base, base["name"]), (whole, whole["name"])):
        part.pop("id", None)
        part["name"] = f"{name} with a ControlFit grid"
    return (
        f"BOUNDCRS[SOURCECRS[{pyproj.CRS.from_json_dict(whole).to_wkt()}],"
        f"TARGETCRS[{other.geodetic_crs.to_wkt()}],"
        'ABRIDGEDTRANSFORMATION["ControlFit grid",METHOD["NTv2",ID["EPSG",9615]],'
        f'PARAMETERFILE["Latitude and longitude difference file","{path}",ID["EPSG",8656]]]]'
    )


def _derive(pyproj: Any, name: str, earth: Side, matrix: Array, probes: Array) -> str:
    whole = pyproj.CRS(earth.crs.wkt) if earth.crs else None
    own = horizontal(whole).to_wkt() if whole else ""
    wkt = _plane_crs(pyproj, own, earth) if own and earth.plane else own
    if not whole or not wkt.startswith("PROJCRS[") or whole.is_bound:
        raise ControlFitError(tr("It needs one side in a projected or a geographic CRS."))
    # A base CRS states no axes. PROJ's versions disagree on whether its id, or the unit of its
    # false easting, brings in feet or northing first. Without both, all take metres, east first.
    base = re.sub(r'^PROJCRS\["', 'BASEPROJCRS["Base of ', wkt[: wkt.index(",CS[")]) + "]"
    base = re.sub(
        r'(PARAMETER\["[^"]*",)([^,]+),LENGTHUNIT\["[^"]*",([^\],]+)\]',
        lambda found: f'{found[1]}{float(found[2]) * float(found[3])!r},LENGTHUNIT["metre",1]',
        base,
    )
    back = np.linalg.inv(np.vstack([matrix * (earth.metres_per_unit or 1.0), [0, 0, 1]]))
    parameters = ",".join(
        f'PARAMETER["{letter}{place}",{proj_number(row[place - 1]).upper()},'
        + ('SCALEUNIT["coefficient",1]' if place else 'LENGTHUNIT["metre",1]')
        + f',ID["EPSG",{code + place}]]'
        for letter, code, row in (("A", 8623, back[0]), ("B", 8639, back[1]))
        for place in range(3)
    )
    derived = (
        f'DERIVEDPROJCRS["{name}",{base},DERIVINGCONVERSION["ControlFit",'
        f'METHOD["Affine parametric transformation",ID["EPSG",9624]],{parameters}],'
        'CS[Cartesian,2],AXIS["x",east,ORDER[1]],AXIS["y",north,ORDER[2]],LENGTHUNIT["metre",1]]'
    )
    way = pyproj.Transformer.from_crs(derived, own, always_xy=True)
    shown = earth.flatten(np.column_stack(way.transform(*probes.T.tolist())))
    if not np.allclose(shown, probes @ matrix[:, :2].T + matrix[:, 2], rtol=0, atol=_AGREEMENT):
        raise ControlFitError(tr("PROJ does not reproduce the fit from such a CRS on this grid."))
    return derived


def _plane_crs(pyproj: Any, geographic: str, side: Side) -> str:
    """The side's local plane as a projected CRS on its own datum."""
    plane, base = side.plane, pyproj.CRS(geographic).to_json_dict()
    if plane is None:
        return geographic
    if len(base["coordinate_system"]["axis"]) > 2:  # the code of a 3D CRS would make it 3D
        del base["coordinate_system"]["axis"][2:]
        base.pop("id", None)
    degree = 'ANGLEUNIT["degree",0.0174532925199433]'
    parameters = (
        ("Latitude of natural origin", plane.latitude, degree, 8801),
        ("Longitude of natural origin", plane.longitude, degree, 8802),
        ("Scale factor at natural origin", 1.0, 'SCALEUNIT["unity",1]', 8805),
        ("False easting", 0.0, 'LENGTHUNIT["metre",1]', 8806),
        ("False northing", 0.0, 'LENGTHUNIT["metre",1]', 8807),
    )
    conversion = pyproj.crs.CoordinateOperation.from_string(
        'CONVERSION["ControlFit plane",METHOD["Oblique Stereographic",ID["EPSG",9809]],'
        + ",".join(
            f'PARAMETER["{title}",{proj_number(value).upper()},{unit},ID["EPSG",{code}]]'
            for title, value, unit, code in parameters
        )
        + "]"
    )
    datum = pyproj.CRS.from_json_dict(base)
    return str(pyproj.crs.ProjectedCRS(conversion, "the site", geodetic_crs=datum).to_wkt())
