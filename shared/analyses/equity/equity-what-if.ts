import type { Report } from "../../base/report";
import { numbers } from "../../engine/arguments";
import { Broadcast } from "../../engine/broadcast";
import type { ValuesOf } from "../../engine/definition";
import { choice, options } from "../../engine/options";
import type { ResultValue } from "../../engine/reply";
import type { Job } from "../../engine/work-budget";
import { afterEquityChange } from "../../models/merton/equity-shock";
import {
  debtMeasures,
  defaultProbability,
  distanceToDefault,
  swampingTerms,
} from "../../models/merton/measures";
import { solveAssets } from "../../models/merton/solve";
import type { Nested } from "../../tables/block";
import { FIRM_ARGUMENTS, SWAMPED_BY, firmIn } from "./firms";

const { equity, equityVol, debt, rate, horizon, forbearance } = FIRM_ARGUMENTS;

export const WHAT_IF_ARGUMENTS = {
  equity,
  equityVol,
  debt,
  rate,
  equityChange: numbers(
    { above: -1, atMost: 100, percentPast: 1 },
    'The change in the value of the shares, as a fraction: -0.3, or "-30%", for a fall of 30%.',
  ),
  horizon,
  forbearance,
  options: options(
    {
      output: choice(
        ["edp", "spread", "distanceToDefault", "equityVol"],
        "What to return after the change. spread is that of the firm's debt, as a fraction.",
      ),
    },
    "output=spread",
  ),
};

export function equityWhatIf(
  given: ValuesOf<typeof WHAT_IF_ARGUMENTS>,
  report: Report,
  job: Job,
): Nested<ResultValue> {
  const { options: settings, ...blocks } = given;
  const cells = new Broadcast(Object.values(blocks), report, job);
  return cells.values(() => {
    const today = firmIn(given, cells);
    const change = cells.number(given.equityChange);
    const { firm, assets } = afterEquityChange(today, solveAssets(today), change);
    if (settings.output === "equityVol") return firm.equityVol;
    if (settings.output === "spread") return debtMeasures(firm, assets).spread;

    const outlook = { forbearance: cells.optional(given.forbearance) ?? 1, drift: firm.rate };
    for (const term of swampingTerms(firm, assets, outlook)) cells.warn(SWAMPED_BY[term]);
    const distance = distanceToDefault(firm, assets, outlook);
    return settings.output === "edp" ? defaultProbability(distance) : distance;
  });
}
