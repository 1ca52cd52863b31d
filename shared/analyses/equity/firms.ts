import type { Report } from "../../base/report";
import { numbers, optional } from "../../engine/arguments";
import { Broadcast } from "../../engine/broadcast";
import { type ValuesOf } from "../../engine/definition";
import type { ResultValue, TableRecord } from "../../engine/reply";
import { type RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import {
  type Outlook,
  debtMeasures,
  defaultProbability,
  distanceToDefault,
  swampingTerms,
} from "../../models/merton/measures";
import {
  type Assets,
  type Firm,
  riskNeutralDistance,
  solveAssets,
} from "../../models/merton/solve";
import type { Nested } from "../../tables/block";
import { AMOUNT, FORBEARANCE, RATE, VOLATILITY, YEARS } from "../../tables/quantities";

export const FIRM_ARGUMENTS = {
  equity: numbers(
    AMOUNT,
    "The market value of the firm's shares, in the same currency and unit as debt.",
  ),
  equityVol: numbers(VOLATILITY, "Annualised equity volatility, as a fraction: 0.8 for 80%."),
  debt: numbers(
    AMOUNT,
    "The debt due at the horizon. The firm defaults if its assets are then worth less than this.",
  ),
  rate: numbers(RATE, "The risk-free rate, continuously compounded, as a fraction: 0.05 for 5%."),
  horizon: optional(numbers(YEARS, "Years until the debt is due. Default 1.")),
  forbearance: optional(
    numbers(
      FORBEARANCE,
      "The default point as a share of the debt, if lenders tolerate some insolvency. The " +
        "default is 1, for none. Funaki's 0.92 to 0.98 were fitted to property firms, and can " +
        "erase all the risk of a highly levered firm.",
    ),
  ),
  drift: optional(
    numbers(
      RATE,
      "The expected annual growth of the assets, as a fraction. By default it is the risk-free " +
        "rate, which gives a risk-neutral result.",
    ),
  ),
};

type FirmValues = ValuesOf<typeof FIRM_ARGUMENTS>;

/** The warning for each of `swampingTerms`. */
export const SWAMPED_BY = {
  forbearance: "where forbearance moves the distance to default by more than 1",
  drift: "where drift moves the distance to default by more than 1",
};

export function defaultProbabilities(
  given: FirmValues,
  report: Report,
  job: Job,
): Nested<ResultValue> {
  const cells = broadcast(given, report, job);
  return cells.values(() => defaultProbability(distanceIn(given, cells)));
}

export function distancesToDefault(
  given: FirmValues,
  report: Report,
  job: Job,
): Nested<ResultValue> {
  const cells = broadcast(given, report, job);
  return cells.values(() => distanceIn(given, cells));
}

export function mertonRows(given: FirmValues, report: Report, job: Job): RowOf<TableRecord>[] {
  const cells = broadcast(given, report, job);
  return cells.map<RowOf<TableRecord>>(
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
}

function broadcast(given: FirmValues, report: Report, job: Job): Broadcast {
  const { equity, equityVol, debt, rate, horizon, forbearance, drift } = given;
  return new Broadcast([equity, equityVol, debt, rate, horizon, forbearance, drift], report, job);
}

/** The firm in the cell that is being worked out. */
export function firmIn(given: Pick<FirmValues, keyof Firm>, cells: Broadcast): Firm {
  return {
    equity: cells.number(given.equity),
    equityVol: cells.number(given.equityVol),
    debt: cells.number(given.debt),
    rate: cells.number(given.rate),
    horizon: cells.optional(given.horizon) ?? 1,
  };
}

function distanceIn(given: FirmValues, cells: Broadcast): number {
  const isRiskNeutral = !given.forbearance && !given.drift;
  return isRiskNeutral
    ? riskNeutralDistance(firmIn(given, cells))
    : solveFirm(given, cells).distance;
}

function solveFirm(
  given: FirmValues,
  cells: Broadcast,
): { firm: Firm; assets: Assets; distance: number } {
  const firm = firmIn(given, cells);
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
