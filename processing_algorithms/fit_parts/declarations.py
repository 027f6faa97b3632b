"""The parameters and outputs of a fit."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputBoolean,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ...solver.language import tr
from ...solver.models import MODEL_NAMES, MODELS
from ..framework import parameters as p
from ..framework.parameters import Parameter


def control() -> Parameter:
    help_text = tr(
        "One feature for each pair: points with the other side's coordinates in fields, a table "
        "with both sides, or lines from source to target. Fields named id, source_x, source_y, "
        "target_x, target_y, weight, sigma_x and role are found by themselves."
    )
    return p.layer("CONTROL", tr("Control points"), help_text, p.TABLE)


def model() -> Parameter:
    help_text = tr(
        "A similarity shifts, rotates and scales, and so keeps shapes. An affine model also "
        "stretches, as old paper does. If in doubt, run Compare models."
    )
    options = [
        tr("{model} (fewest points: {count})", model=tr(each.title), count=each.minimum_points)
        for each in MODELS
    ]
    return p.choice("MODEL", tr("Model"), help_text, options, MODEL_NAMES.index("similarity"))


def settings() -> list[Parameter]:
    """All the parameters of a fit but CONTROL and MODEL, the everyday ones first."""
    source_crs, target_crs = systems()
    rare = (*_columns(), source_crs, *_roles(), *_sigmas(), *_refinements(), *_heights())
    return [target_crs, *_everyday(), *p.advanced(*rare, _distribution(), p.decimal_mark())]


def destinations() -> list[Parameter]:
    residuals = p.sink(
        "RESIDUALS",
        tr("Residuals"),
        tr("A point at each target, with its miss and its tests. It can serve as control again."),
        p.POINTS,
    )
    vectors = p.sink(
        "RESIDUAL_VECTORS",
        tr("Residual vectors"),
        tr("A line from each target to where the fit puts its source, at true length."),
        p.LINES,
    )
    return [
        *p.advanced(
            p.text("JOB_TITLE", tr("Job title"), tr("Text for the report.")),
            p.text("PREPARED_BY", tr("Prepared by"), tr("Text for the report.")),
        ),
        p.optional(residuals),
        p.optional(vectors, by_default=False),
        p.report(
            tr("Report"),
            tr("The verdict, the plot and the tests. A name that ends in .pdf gives a PDF."),
            pdf=True,
        ),
        p.transformation_output(),
    ]


def values() -> list[QgsProcessingOutputDefinition]:
    numbers = {
        "RMSE": tr("RMSE"),
        "RMSE_X": tr("RMSE in {axis}", axis="X"),
        "RMSE_Y": tr("RMSE in {axis}", axis="Y"),
        "RMSE_Z": tr("RMSE in {axis}", axis="Z"),
        "SIGMA0": tr("Sigma0 (standard error of unit weight)"),
        "DOF": tr("Degrees of freedom"),
        "SCALE": tr("Scale, in target units per source unit"),
        "TRUE_SCALE": tr("Scale without the ratio of the units"),
        "ROTATION": tr("Rotation, counter-clockwise in degrees"),
        "MAX_RESIDUAL": tr("Largest residual"),
        "CHECK_RMSE": tr("RMSE of check points"),
        "LOO_RMSE": tr("Leave-one-out RMSE"),
        "ACCURACY_95": tr("Distance within which 95% of new points would land"),
        "OUTLIER_COUNT": tr("Number of outliers"),
    }
    return [
        *(QgsProcessingOutputNumber(name, label) for name, label in numbers.items()),
        QgsProcessingOutputBoolean("CHI_SQUARE_PASSED", tr("Chi-square test passed")),
        QgsProcessingOutputBoolean("WITHIN_TOLERANCE", tr("Within tolerance")),
        QgsProcessingOutputString("GRADE", tr("Grade: good, caution or bad")),
        QgsProcessingOutputString("VERDICT", tr("Verdict")),
        QgsProcessingOutputString("PROJ_PIPELINE", tr("PROJ pipeline")),
    ]


def systems() -> list[Parameter]:
    return [
        p.crs(
            "SOURCE_CRS",
            tr("Source CRS"),
            tr("The CRS of the source coordinates. Leave it empty for a drawing or a scan."),
        ),
        p.crs(
            "TARGET_CRS",
            tr("Target CRS"),
            tr("The CRS of the target coordinates, and so of the outputs."),
        ),
    ]


def _everyday() -> list[Parameter]:
    outliers = p.choice(
        "OUTLIERS",
        tr("Outliers"),
        tr(
            "Flag only names outliers and keeps them in the fit. Reject takes out the worst and "
            "refits, until none is left. The robust fit also withstands many blunders at once."
        ),
        [tr("Flag only"), tr("Reject and refit"), tr("Robust fit")],
    )
    tolerance = p.number(
        "TOLERANCE",
        tr("Tolerance"),
        tr("The longest residual that passes, in target units; in metres if those are degrees."),
        decimals=6,
    )
    tolerance.setMinimum(0)
    weight = tr(
        "A field, a number, or a CASE over classes of evidence. A weight w is a variance of 1/w, "
        "and weight 0 makes a check point."
    )
    off = tr(
        "Ids, separated by commas. These points are left out: their misses are shown, but not "
        "judged."
    )
    return [
        p.expression("WEIGHT", tr("Weight"), weight, "CONTROL"),
        p.text("OFF", tr("Points to switch off"), off),
        outliers,
        tolerance,
    ]


def _columns() -> list[Parameter]:
    def coordinate(side: str, label: str, axis: str) -> Parameter:
        help_text = tr(
            "x is east and y is north. Left empty, it is the field {column}, or else the geometry.",
            column=f"{side}_{axis}".lower(),
        )
        return p.field(f"{side}_{axis.upper()}", label, help_text, "CONTROL")

    return [
        p.field("ID_FIELD", tr("Id field"), tr("The field that names the points."), "CONTROL"),
        *(coordinate("SOURCE", tr("Source {axis}", axis=axis), axis) for axis in "xyz"),
        *(coordinate("TARGET", tr("Target {axis}", axis=axis), axis) for axis in "XYZ"),
    ]


def _roles() -> list[Parameter]:
    role = tr(
        "A field that holds control, horizontal, vertical, check or off. Horizontal control serves "
        "the plan alone, and vertical control the heights. A check point is judged but not fitted."
    )
    return [
        p.field("ROLE_FIELD", tr("Role field"), role, "CONTROL"),
        p.text(
            "EXCLUDE",
            tr("Check points"),
            tr("Ids, separated by commas. These are not fitted, but their misses are judged."),
        ),
    ]


def _sigmas() -> list[Parameter]:
    target = tr(
        "A standard deviation in target units; metres for degrees. X alone serves every axis."
    )
    source = tr(
        "A standard deviation in source units; metres for degrees. x alone serves every axis. "
        "With it, the fit allows for errors on both sides."
    )
    return [
        *(
            p.expression(
                f"TARGET_SIGMA_{a}", tr("Sigma of target {axis}", axis=a), target, "CONTROL"
            )
            for a in "XYZ"
        ),
        *(
            p.expression(
                f"SOURCE_SIGMA_{a.upper()}", tr("Sigma of source {axis}", axis=a), source, "CONTROL"
            )
            for a in "xyz"
        ),
    ]


def _refinements() -> list[Parameter]:
    confidence = p.number(
        "CONFIDENCE",
        tr("Confidence (%)"),
        tr("At 95, about one clean control set in twenty has a point flagged."),
        decimals=4,
        default=95,
    )
    confidence.setMinimum(50)
    confidence.setMaximum(99.9999)
    scale = p.number(
        "FIXED_SCALE",
        tr("Fixed scale"),
        tr(
            "Holds the true scale at this value, such as a combined factor. "
            "Where both CRSs are known, the ratio of their units is applied as well."
        ),
        decimals=12,
    )
    scale.setMinimum(0)
    return [
        confidence,
        scale,
        p.switch(
            "MIRROR",
            tr("Source is mirrored"),
            tr("For a source whose axes are mirrored, as with image rows counted downward."),
        ),
    ]


def _heights() -> list[Parameter]:
    height = p.choice(
        "HEIGHT",
        tr("Heights"),
        tr("What a plane model does to Z. A shift or a plane needs a Z on both sides."),
        [tr("Keep Z"), tr("Fit a shift"), tr("Fit a tilted plane"), tr("Only convert the unit")],
    )
    factor = p.number(
        "HEIGHT_FACTOR",
        tr("Height factor"),
        tr(
            "Target height units per source height unit, such as 0.3048 from feet to metres. "
            "Left empty, it is found from the CRSs and the control."
        ),
        decimals=12,
    )
    tolerance = p.number(
        "HEIGHT_TOLERANCE",
        tr("Height tolerance"),
        tr("The largest height residual that passes, in the unit of the target's heights."),
        decimals=6,
    )
    tolerance.setMinimum(0)
    return [height, factor, tolerance]


def _distribution() -> Parameter:
    return p.choice(
        "DISTRIBUTION",
        tr("Distribute the residuals"),
        tr(
            "Bends the result to follow distortion that neighbouring points share. Collocation "
            "filters the control's noise, and usually predicts best. With the others the control "
            "lands exactly."
        ),
        [
            tr("No"),
            tr("Inverse distance"),
            tr("Thin-plate spline"),
            tr("Least-squares collocation"),
            tr("Triangles"),
        ],
    )
