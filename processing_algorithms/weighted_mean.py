"""controlfit:weightedmean"""

from __future__ import annotations

from ..solver.errors import ControlFitError
from ..solver.language import tr, translatable
from .framework import parameters as p
from .framework.algorithm import SURVEY, Algorithm, Values
from .framework.run import Run


class WeightedMean(Algorithm):
    NAME = "weightedmean"
    TITLE = translatable("Weighted mean of repeated points")
    GROUP = SURVEY
    TAGS = translatable("average,mean,merge,repeated,observations,gnss")
    HELP = translatable(
        "Merges the observations that share an id into their weighted mean.\n"
        "pool_sig_x, pool_sig_y and pool_sig_z are the standard deviations of that mean, from the "
        "scatter of all repeated points. Matching carries them into the control. sigma_x, sigma_y "
        "and sigma_z come from the point's own observations alone. All are in metres for a layer "
        "in degrees."
    )

    def declare(self) -> list[p.Parameter]:
        weight = tr(
            "A field, a number or an expression. An observation of weight 0 does not count."
        )
        return [
            p.layer("INPUT", tr("Observations"), tr("One point for each observation."), p.TABLE),
            p.field("ID_FIELD", tr("Id field"), tr("The field that names the points."), "INPUT"),
            p.expression("WEIGHT", tr("Weight"), weight, "INPUT"),
            p.sink("OUTPUT", tr("Mean points"), tr("One point for each id."), p.POINTS),
        ]

    def perform(self, run: Run) -> Values:
        import numpy as np

        from ..solver.survey.weighted_mean import POOLED_SIGMA_COLUMNS, weighted_means
        from .adapters.write.fields import POINT, POINT_Z, new_feature, new_field, point
        from .framework.inputs import InputRecords
        from .framework.outputs import Destination

        records = InputRecords(run, "INPUT", "ID_FIELD")
        if not records.id_field:
            raise ControlFitError(tr("Choose the field that names the points (ID_FIELD)."))
        weights, standard = [1.0] * len(records), records.filled("weight")
        if run.text("WEIGHT"):
            weights = records.evaluate("WEIGHT")
        elif standard:
            weights = records.cells(standard)
            run.say(tr("Standard columns taken: {names}.", names=standard))
        numbers = records.numbers({"weight": (run.text("WEIGHT") or "weight", weights)})
        positions = records.positions()
        crs = records.credible_crs(positions)
        means, notices = weighted_means(records.given_ids, positions, numbers["weight"], crs)
        run.tell(notices)
        with_z = bool(np.isfinite(positions[:, 2]).any())
        fields = [
            new_field("id", str, tr("Point")),
            *(
                new_field(f"sigma_{a}", float, tr("Sigma of the mean {axis}", axis=a))
                for a in "xyz"
            ),
            new_field("count", int, tr("Observations")),
            new_field("weight_sum", float, tr("Sum of the weights")),
            *(
                new_field(name, float, tr("Pooled sigma of the mean {axis}", axis=axis))
                for name, axis in zip(POOLED_SIGMA_COLUMNS, "xyz")
            ),
        ]
        features = (
            new_feature(
                [mean.id, *mean.sigma, mean.observations, mean.weight, *mean.pooled_sigma],
                point(mean.position.tolist(), with_z),
            )
            for mean in means
        )
        Destination(run, "OUTPUT").write(fields, features, POINT_Z if with_z else POINT, crs)
        text = tr("Observations: {observations}. Mean points: {count}.")
        run.say(text.format(observations=len(records), count=len(means)))
        return {}
