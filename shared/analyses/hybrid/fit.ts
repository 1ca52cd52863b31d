import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { statisticsOf } from "../../engine/saved-model";
import { WorkBudget } from "../../engine/work-budget";
import { clusteredCovariance } from "../../models/hybrid/clustered-errors";
import { sizeOf } from "../../models/hybrid/design";
import { type PanelEstimate, estimate } from "../../models/hybrid/estimate";
import { FitFailure } from "../../models/hybrid/fit-failure";
import type { Feature, Panel } from "../../models/hybrid/panel";
import { selectFeatures } from "../../models/hybrid/selection";
import type { Grid } from "../../tables/grid";
import { readHistories } from "../../tables/panels/histories";
import { MacroTable } from "../../tables/panels/macro";
import { PanelTable } from "../../tables/panels/panel-table";
import { chargeForFit, chargeForReading, chargeForSelection, requireModestSize } from "./cost";
import { allOf, explain } from "./diagnoses";
import { checkClasses, effectScope, warnOfEffects } from "./effects";
import type { PdFitOptions } from "./fit-options";
import { fitStatistics } from "./fit-statistics";
import { coefficientsOf, interceptOf, termOf } from "./fitted-terms";
import { splitByPeriod, testStatistics } from "./hold-out";
import { type HybridParameters, type SavedHybrid, sealHybrid } from "./saved-hybrid";
import { specify } from "./specification";
import { type Training, readTraining } from "./training-rows";

export function fitPanel(
  grid: Grid,
  macroGrid: Grid | undefined,
  options: PdFitOptions,
  report: Report,
  budget: WorkBudget,
): SavedHybrid {
  const expected = [options.outcome, ...(options.features ?? [])];
  const table = new PanelTable(grid, expected, options, report);
  const inputs = { panel: table, macro: macroGrid && new MacroTable(macroGrid, options, report) };
  const specification = specify(inputs, options, report);
  chargeForReading(table.table.rows.length, specification, budget);

  const { observations, periodLength } = readHistories(table, specification.outcome, report);
  const split = splitByPeriod(observations, table, options, report);
  const training = readTraining(split.training, specification, inputs, options, report);
  checkClasses(training.panel, options, report);
  const { panel, fitted } = fitTraining(training, options, report, budget);

  const { groups, clusters } = panel;
  const groupPart = specification.group ? table.partOf(specification.group) : "";
  if (groups) warnOfEffects(fitted, groups, groupPart, options, report);
  const isCounted = observations.some(({ period }) => period?.unit === "count");
  const parameters: HybridParameters = {
    link: options.link,
    intercept: interceptOf(fitted),
    ...termsOf(panel, fitted, groupPart, training),
    periodLength:
      periodLength === null ? null : { size: periodLength, unit: isCounted ? "counts" : "months" },
    macroSpacing: inputs.macro?.spacing ?? null,
  };

  const covariance = clusters
    ? clusteredCovariance(fitted.maximum, clusters)
    : fitted.maximum.covariance;
  const statistics = [
    ...fitStatistics(fitted),
    ...(split.test ? testStatistics(split.test, parameters, inputs, report) : []),
    ...statisticsOf({
      effectStdDev: parameters.random?.deviation,
      effectScope: parameters.random?.scope,
      groups: groups?.labels.length,
      clusters: clusters?.labels.length,
      link: options.link,
    }),
  ];
  const coefficients = coefficientsOf(fitted, covariance);
  return sealHybrid({ statistics, coefficients, warnings: report.warnings, parameters });
}

/** Chooses the features, if asked to, and fits them. */
function fitTraining(
  training: Training,
  options: PdFitOptions,
  report: Report,
  budget: WorkBudget,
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
): Pick<HybridParameters, "terms" | "random"> {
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
