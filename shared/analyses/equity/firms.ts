import type { Report } from "../../base/report";
import { numbers, optional } from "../../engine/arguments";
import { Broadcast } from "../../engine/broadcast";
import { type ValuesOf, declare } from "../../engine/definition";
import { options } from "../../engine/options";
import { type RowOf, rows, values } from "../../engine/results";
import { OUTPUT_OPTIONS } from "../../engine/table-options";
import {
  type Outlook,
  debtMeasures,
  defaultProbability,
  distanceToDefault,
  swampingTerms,
} from "../../models/merton/measures";
import { type Assets, type Firm, solveAssets } from "../../models/merton/solve";
import { AMOUNT, FORBEARANCE, RATE, VOLATILITY, YEARS } from "../../tables/quantities";

const FIRM_ARGUMENTS = {
  equity: numbers(AMOUNT, "The market value of the firm's shares, in the same money as debt."),
  equityVol: numbers(VOLATILITY, "The shares' volatility a year, as a fraction: 0.8 for 80%."),
  debt: numbers(AMOUNT, "The debt due at the horizon: the point at which the firm defaults."),
  rate: numbers(
    RATE,
    "The risk-free rate, continuously compounded, as a fraction. Excel may send a single empty " +
      "cell as 0, which is then read as a rate of zero.",
  ),
  horizon: optional(numbers(YEARS, "Years until the debt is due. Default 1.")),
  forbearance: optional(
    numbers(
      FORBEARANCE,
      "The share of the debt at which lenders stop waiting, up to 1 (the default). Funaki's 0.92 " +
        "to 0.98 were fitted to property firms; on a highly levered firm they can erase all risk.",
    ),
  ),
  drift: optional(
    numbers(
      RATE,
      "The assets' expected growth a year, as a fraction. Default: the rate, for a risk-neutral " +
        "result. Excel may send a single empty cell as 0, which is then read as no growth.",
    ),
  ),
};

type FirmValues = ValuesOf<typeof FIRM_ARGUMENTS>;

/** The warning for each of `swampingTerms`. */
export const SWAMPED_BY = {
  forbearance: "where forbearance moves the distance to default by more than 1",
  drift: "where drift moves the distance to default by more than 1",
};

const EXAMPLE = { equity: 3, equityVol: 0.8, debt: 10, rate: 0.05 };

export const EDP = declare({
  name: "EDP",
  summary:
    "The probability that a firm defaults by the horizon, from the value and volatility of its " +
    "shares (Merton's model, with Funaki's forbearance).",
  arguments: FIRM_ARGUMENTS,
  result: values("A probability from 0 to 1, for each cell of the arguments."),
  division: "rows",
  example: { formula: "=EDP(3, 0.8, 10, 0.05)", arguments: () => EXAMPLE },
  run(given, report) {
    const cells = broadcast(given, report);
    return cells.values(() => defaultProbability(solveFirm(given, cells).distance));
  },
});

export const DISTANCE_TO_DEFAULT = declare({
  name: "DISTANCE_TO_DEFAULT",
  summary:
    "How many standard deviations a firm's assets are expected to end above its default point.",
  arguments: FIRM_ARGUMENTS,
  result: values("Standard deviations, for each cell of the arguments. EDP is N(−distance)."),
  division: "rows",
  example: { formula: "=DISTANCE_TO_DEFAULT(3, 0.8, 10, 0.05)", arguments: () => EXAMPLE },
  run(given, report) {
    const cells = broadcast(given, report);
    return cells.values(() => solveFirm(given, cells).distance);
  },
});

const MERTON_COLUMNS = {
  assetValue: "The market value of the assets, in the money of equity.",
  assetVol: "The assets' volatility a year.",
  distanceToDefault: "In standard deviations.",
  edp: "The probability of default by the horizon.",
  debtValue: "assetValue less equity.",
  spread: "The debt's continuous yield less the rate. Risk-neutral, without forbearance.",
  recovery: "The expected share of the debt repaid, given default. Likewise.",
};

export const MERTON = declare({
  name: "MERTON",
  summary:
    "All that Merton's model says of a firm: its assets, default risk, and its debt's worth.",
  arguments: { ...FIRM_ARGUMENTS, options: options(OUTPUT_OPTIONS, "columns=edp,spread") },
  result: rows("A row for each firm. A block of firms is read row by row.", MERTON_COLUMNS),
  division: "rows",
  example: { formula: "=MERTON(3, 0.8, 10, 0.05)", arguments: () => EXAMPLE },
  run(given, report) {
    const cells = broadcast(given, report);
    return cells.map<RowOf<typeof MERTON_COLUMNS>>(
      () => {
        const { firm, assets, distance } = solveFirm(given, cells);
        return {
          assetValue: assets.assetValue,
          assetVol: assets.assetVol,
          distanceToDefault: distance,
          edp: defaultProbability(distance),
          ...debtMeasures(firm, assets),
        };
      },
      ({ reason }) => ({ note: reason }),
    );
  },
});

function broadcast(given: FirmValues, report: Report): Broadcast {
  const { equity, equityVol, debt, rate, horizon, forbearance, drift } = given;
  return new Broadcast([equity, equityVol, debt, rate, horizon, forbearance, drift], report);
}

function solveFirm(
  given: FirmValues,
  cells: Broadcast,
): { firm: Firm; assets: Assets; distance: number } {
  const firm: Firm = {
    equity: cells.number(given.equity),
    equityVol: cells.number(given.equityVol),
    debt: cells.number(given.debt),
    rate: cells.number(given.rate),
    horizon: cells.optional(given.horizon) ?? 1,
  };
  const outlook: Outlook = {
    forbearance: cells.optional(given.forbearance) ?? 1,
    drift: cells.optional(given.drift) ?? firm.rate,
  };
  const assets = solveAssets(firm);
  if (given.forbearance || given.drift) {
    for (const term of swampingTerms(firm, assets, outlook)) cells.warn(SWAMPED_BY[term]);
  }
  return { firm, assets, distance: distanceToDefault(firm, assets, outlook) };
}
