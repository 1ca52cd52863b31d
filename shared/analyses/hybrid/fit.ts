import { range } from "../../base/collections";
import type { Report } from "../../base/report";
import { statisticsOf } from "../../engine/saved-model";
import { WorkBudget } from "../../engine/work-budget";
import type { Grid } from "../../tables/grid";
import { laterBy, readHistories } from "../../tables/panels/histories";
import { MacroTable } from "../../tables/panels/macro";
import type { Observation } from "../../tables/panels/observations";
import { PanelTable } from "../../tables/panels/panel-table";
import { type Spender, chargeForHorizons, chargeForReading } from "./cost";
import { readFeatureValues } from "./feature-values";
import type { PdFitOptions } from "./fit-options";
import { splitByPeriod, testStatistics } from "./hold-out";
import { type HorizonFit, fitHorizon } from "./horizon-fit";
import { atLaterHorizon, horizonStep } from "./horizons";
import { type SavedHybrid, sealHybrid } from "./saved-hybrid";
import { scorer } from "./scorer";
import { specify } from "./specification";
import { trainingOf } from "./training-rows";

/**
 * Horizon k is a fit of its own: of the outcome in the firm's row k − 1 periods later, on today's
 * features. This is the discrete form of Duan, Sun and Wang's forward intensity.
 */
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
  chargeForReading(table.table.rows.length, specification, options.horizons, budget);

  const histories = readHistories(table, specification, report);
  const { observations, periodLength } = histories;
  const step = options.horizons > 1 ? horizonStep(table, histories, report) : 0;
  const split = splitByPeriod(observations, table, options, report);
  const values = readFeatureValues(split.training, specification, inputs, options, report);
  const groupPart = specification.group ? table.partOf(specification.group) : "";

  const fitAt = (horizon: number, own: Report, spender: Spender): HorizonFit => {
    const targetOf = (start: Observation): Observation | undefined =>
      laterBy(start, (horizon - 1) * step);
    // An outcome from after the training periods would let the fit see what it is tested on.
    const targets =
      horizon === 1
        ? values.observations
        : values.observations
            .map(targetOf)
            .map((later) => (later && split.isTraining(later) ? later : undefined));
    const training = trainingOf(values, targets, { specification, table, options }, own);
    const fit = fitHorizon(training, groupPart, options, own, spender);
    if (split.test) {
      const scoreOf = scorer(fit.equation, inputs, own);
      fit.statistics.push(...testStatistics(split.test, targetOf, { scoreOf, table }, own));
    }
    return fit;
  };

  const first = fitAt(1, report, chargeForHorizons(options.horizons, budget));
  // The first horizon has paid for these.
  const later = range(options.horizons - 1, 2).map((horizon) =>
    atLaterHorizon(horizon, report, (own) => fitAt(horizon, own, new WorkBudget())),
  );
  const fits = [first, ...later];
  const prefixed = (index: number, name: string): string =>
    index === 0 ? name : `h${index + 1}:${name}`;
  const settings = statisticsOf({
    link: options.link,
    weight: specification.weight?.header.text,
    horizons: later.length > 0 ? options.horizons : undefined,
  });

  const isCounted = observations.find(({ period }) => period)?.period?.unit === "count";
  return sealHybrid({
    statistics: fits.flatMap(({ statistics, effectStatistics }, index) =>
      [...statistics, ...effectStatistics, ...(index === 0 ? settings : [])].map(
        ({ name, value }) => ({ name: prefixed(index, name), value }),
      ),
    ),
    coefficients: fits.flatMap(({ coefficients }, index) =>
      coefficients.map((each) => ({ ...each, term: prefixed(index, each.term) })),
    ),
    warnings: report.warnings,
    parameters: {
      link: options.link,
      ...first.equation,
      periodLength:
        periodLength === null
          ? null
          : { size: periodLength, unit: isCounted ? "counts" : "months" },
      macroSpacing: inputs.macro?.spacing ?? null,
      missing: options.missing,
      later: later.length > 0 ? later.map(({ equation }) => equation) : undefined,
    },
  });
}
