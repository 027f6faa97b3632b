"""controlfit:comparemodels"""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputDefinition, QgsProcessingOutputNumber

from ..solver.language import tr, translatable
from ..solver.models import MODEL_NAMES, model_named
from .fit_parts import declarations
from .framework import parameters as p
from .framework.algorithm import TRANSFORM, Algorithm, Values
from .framework.run import Run

if TYPE_CHECKING:
    from ..solver.fitting.comparison import Comparison
    from ..solver.fitting.distribution_comparison import DistributionComparison


class CompareModels(Algorithm):
    NAME = "comparemodels"
    TITLE = translatable("Compare models")
    GROUP = TRANSFORM
    TAGS = translatable("choose,model,f-test,cross-validation,leave-one-out")
    HELP = translatable(
        "Fits every model that the control can bear, and recommends the simplest that the data "
        "supports.\n"
        "A richer model always has smaller residuals. It is better only if the F-test says that "
        "its gain is beyond chance, and it predicts points that were left out more closely.\n"
        "For that model it also compares the ways of distributing the residuals, by how far each "
        "misses points that were left out."
    )

    def declare(self) -> list[p.Parameter]:
        table = p.sink("OUTPUT", tr("Model comparison"), tr("One row for each model."), p.TABLE)
        distributions = p.sink(
            "DISTRIBUTIONS",
            tr("Distribution comparison"),
            tr("One row for each way of distributing the recommended model's residuals."),
            p.TABLE,
        )
        return [declarations.control(), *declarations.settings(), table, p.optional(distributions)]

    def declare_values(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("RECOMMENDED", tr("Number of the recommended model")),
            QgsProcessingOutputNumber(
                "RECOMMENDED_DISTRIBUTION", tr("Number of the recommended distribution")
            ),
        ]

    def perform(self, run: Run) -> Values:
        from ..solver.fitting.comparison import compare_models
        from .fit_parts.control_layer import ControlLayer
        from .fit_parts.options import fit_options

        comparison = compare_models(ControlLayer(run).read(), fit_options(run, "similarity"))
        return {
            "RECOMMENDED": _show_models(run, comparison),
            "RECOMMENDED_DISTRIBUTION": _show_distributions(run, comparison.distributions),
        }


def _show_models(run: Run, comparison: Comparison) -> int:
    from ..solver.digits import length
    from .adapters.write.fields import new_feature, new_field
    from .framework.outputs import Destination

    best = comparison.recommended
    fields = [
        new_field("model", str, tr("Model")),
        new_field("number", int, tr("Model number")),
        new_field("parameters", int, tr("Parameters")),
        new_field("dof", int, tr("Degrees of freedom")),
        new_field("sigma0", float, tr("Sigma0 (standard error of unit weight)")),
        new_field("rmse", float, tr("RMSE")),
        new_field("loo_rmse", float, tr("Leave-one-out RMSE")),
        new_field("against", str, tr("Tested against")),
        new_field("f_value", float, "F"),
        new_field("p_value", float, tr("p-value")),
        new_field("best", bool, tr("Recommended")),
    ]
    rows = [
        [
            each.model.name,
            MODEL_NAMES.index(each.model.name),
            each.result.model.parameter_count,
            each.result.dof,
            each.result.sigma0,
            each.result.rmse,
            each.result.loo_rmse,
            each.against and each.against.name,
            each.f_value,
            each.p_value,
            each is best,
        ]
        for each in comparison.candidates
    ]
    Destination(run, "OUTPUT").write(fields, map(new_feature, rows))
    run.tell(comparison.notices)
    for name, reason in comparison.refused.items():
        title = tr(model_named(name).title)
        run.say(tr("Not fitted: {model}. {reason}", model=title, reason=reason))
    run.say("")
    for each in comparison.candidates:
        miss = length(each.result.loo_rmse, each.result.unit)
        run.say(tr("{model}: leave-one-out RMSE {value}", model=tr(each.model.title), value=miss))
    run.say(tr("Recommended model: {model}", model=tr(best.model.title)))
    return MODEL_NAMES.index(best.model.name)


def _show_distributions(run: Run, comparison: DistributionComparison) -> int:
    from ..solver.digits import length
    from ..solver.fitting.distribution_comparison import distribution_title
    from ..solver.fitting.options import DISTRIBUTIONS
    from .adapters.write.fields import new_feature, new_field
    from .framework.outputs import Destination

    best = comparison.recommended
    fields = [
        new_field("method", str, tr("Distribution")),
        new_field("number", int, tr("Distribution number")),
        new_field("model", str, tr("Model")),
        new_field("loo_median", float, tr("Median leave-one-out miss")),
        new_field("loo_rmse95", float, tr("RMSE of the smallest 95% of the misses")),
        new_field("acc_95", float, tr("Distance within which 95% of new points would land")),
        new_field("folds", bool, tr("May fold the map")),
        new_field("best", bool, tr("Recommended")),
    ]
    rows = [
        [
            each.name,
            DISTRIBUTIONS.index(each.name),
            each.result.model.name,
            each.median_miss,
            each.trimmed_rmse,
            each.result.accuracy_95,
            each.folds,
            each is best,
        ]
        for each in comparison.candidates
    ]
    Destination(run, "DISTRIBUTIONS").write(fields, map(new_feature, rows))
    run.say("")
    for name, reason in comparison.refused.items():
        run.say(tr("Not fitted: {model}. {reason}", model=distribution_title(name), reason=reason))
    for each in comparison.candidates:
        line = tr(
            "{method}: median leave-one-out miss {median}, 95% within {distance}",
            method=each.title,
            median=length(each.median_miss, each.result.unit),
            distance=length(each.result.accuracy_95, each.result.unit),
        )
        run.say(tr("{figures}; it may fold the map", figures=line) if each.folds else line)
    run.say(tr("Recommended distribution: {method}", method=best.title))
    return DISTRIBUTIONS.index(best.name)
