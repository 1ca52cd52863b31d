import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { type Coefficient, type Statistic, statisticsOf } from "../../engine/saved-model";
import { sandwichCovariance } from "../../models/hybrid/sandwich-errors";
import { sizeOf } from "../../models/hybrid/design";
import { type PanelEstimate, estimate } from "../../models/hybrid/estimate";
import { FitFailure } from "../../models/hybrid/fit-failure";
import type { Feature, Panel } from "../../models/hybrid/panel";
import { selectFeatures } from "../../models/hybrid/selection";
import { type Spender, chargeForFit, chargeForSelection, requireModestSize } from "./cost";
import { allOf, explain } from "./diagnoses";
import { checkClasses, effectScope, warnOfEffects } from "./effects";
import type { PdFitOptions } from "./fit-options";
import { fitStatistics } from "./fit-statistics";
import { coefficientsOf, interceptOf, termOf } from "./fitted-terms";
import type { Equation } from "./saved-hybrid";
import type { Training } from "./training-rows";

export interface HorizonFit {
  equation: Equation;
  coefficients: Coefficient[];
  statistics: Statistic[];
  /** Those of the groups and clusters, which FIT_STATS lists after the test's. */
  effectStatistics: Statistic[];
}

/** @param groupPart What the model calls the column of groups. */
export function fitHorizon(
  training: Training,
  groupPart: string,
  options: PdFitOptions,
  report: Report,
  budget: Spender,
): HorizonFit {
  checkClasses(training.panel, options, report);
  const { panel, fitted } = fitTraining(training, options, report, budget);
  const { groups, clusters, weights } = panel;
  if (groups) warnOfEffects(fitted, groups, groupPart, options, report);

  const equation = {
    intercept: interceptOf(fitted),
    ...termsOf(panel, fitted, groupPart, training),
  };
  const covariance =
    clusters || weights ? sandwichCovariance(fitted.maximum, clusters) : fitted.maximum.covariance;
  return {
    equation,
    coefficients: coefficientsOf(fitted, covariance),
    statistics: fitStatistics(fitted),
    effectStatistics: statisticsOf({
      effectStdDev: equation.random?.deviation,
      effectScope: equation.random?.scope,
      groups: groups?.labels.length,
      clusters: clusters?.labels.length,
    }),
  };
}

/** Chooses the features, if asked to, and fits them. */
function fitTraining(
  training: Training,
  options: PdFitOptions,
  report: Report,
  budget: Spender,
): { panel: Panel; fitted: PanelEstimate } {
  const isPeriods = (feature: Feature): boolean => {
    const origin = training.origins.get(feature);
    return origin !== undefined && "kind" in origin && origin.kind === "period";
  };
  // One period's intercept is the model's own.
  const features = training.panel.features.filter(
    (feature) => !isPeriods(feature) || sizeOf(feature) > 0,
  );
  let panel = { ...training.panel, features };
  requireModestSize(panel);

  try {
    if (options.select === "bic") {
      const candidates = features.filter((feature) => !isPeriods(feature));
      const onRound = chargeForSelection(panel, candidates, options, budget);
      const selection = selectFeatures(panel, candidates, options, onRound);
      for (const [{ name }, diagnosis] of selection.refused) {
        const reason = explain(diagnosis, panel, options).replace(/\.$/, "");
        report.warnOf("feature", "that select could not try", `${name}: ${reason}`);
      }
      panel = { ...panel, features: selection.features };
    }
    chargeForFit(panel, options, budget);
    const fitted = estimate(panel, options);
    for (const names of fitted.nearlyCollinear) {
      report.warn(
        `${allOf(names)} are nearly collinear, so their coefficients mean little one by one.`,
      );
    }
    return { panel, fitted };
  } catch (error) {
    if (!(error instanceof FitFailure)) throw error;
    throw new InputError(
      explain(error.diagnosis, panel, options),
      { argument: "panel" },
      "no-solution",
    );
  }
}

function termsOf(
  { features, groups }: Panel,
  { problem, maximum }: PanelEstimate,
  groupPart: string,
  training: Training,
): Pick<Equation, "terms" | "random"> {
  const { blocks, size } = problem.design;
  const { parameters, deviation } = maximum;
  const terms = [...training.origins].flatMap(([feature, origin]) => {
    const index = features.indexOf(feature);
    return index < 0 ? [] : termOf(feature, origin, blocks[index], parameters);
  });
  if (groups === undefined) return { terms, random: null };
  if (deviation !== undefined) {
    return { terms, random: { deviation, scope: effectScope(groups, groupPart, training) } };
  }
  const effects = [...parameters.subarray(size)];
  return {
    terms: [...terms, { kind: "fixed", column: groupPart, labels: groups.labels, effects }],
    random: null,
  };
}
