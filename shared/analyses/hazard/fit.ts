import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { counted } from "../../base/wording";
import { isoDate } from "../../market/dates";
import { assumptionsOf } from "../../pricing/assumptions";
import { BondTable } from "../../tables/bonds/bond-table";
import { isCdsTable } from "../../tables/cds/cds-quotes";
import { isRateTable } from "../../tables/rates/rates";
import { noGovernmentBonds, readBondMarket } from "../bonds/bond-market";
import { fitCds } from "./cds-method";
import { standardCdsOfBonds } from "./cds-options";
import { fitByMarket } from "./market-method";
import type { BondFitRequest, FitRequest, FitSummary } from "./method";
import { fitByPaper } from "./paper-method";
import { rateCurveOf } from "./rates";
import { type HazardParameters, type SavedHazard, sealHazard } from "./saved-hazard";

export interface HazardFit {
  saved: SavedHazard;
  /** The issuers whose quotes gave no curve, and why. */
  failures?: ReadonlyMap<string, InputError>;
}

/** From a table of quotes to a saved model, with all that the user should know in the report. */
export function fitHazard(request: FitRequest, report: Report): HazardFit {
  const seal = (
    { model, statistics, coefficients }: FitSummary,
    conventions: HazardParameters["conventions"],
  ): SavedHazard =>
    sealHazard({
      statistics,
      coefficients,
      warnings: report.warnings,
      parameters: { ...model, conventions, assumptions: assumptionsOf(request.options) },
    });

  if (isCdsTable(request.source, request.options)) {
    const summary = fitCds(request, report);
    return { saved: seal(summary, null), failures: summary.failures };
  }
  const fitBonds = bondMethodOf(request);
  const bondRequest = bondFitRequest(bondTableOf(request, report), request, report);
  const { conventions } = bondRequest.market;
  const settlement = isoDate(conventions.settlement);
  const summary = fitBonds(bondRequest, report);
  summary.model.standardCds = bondRequest.standardCds;
  return { saved: seal(summary, { ...conventions, settlement }), failures: summary.failures };
}

export function bondMethodOf({
  options,
  defaultRates,
}: Pick<FitRequest, "options" | "defaultRates">): typeof fitByMarket {
  if (defaultRates === undefined) return options.method === "paper" ? fitByPaper : fitByMarket;
  if (options.method !== "market") return fitByPaper;
  throw new InputError(
    "defaultRates constrain the curves of the paper method, but method is market. Remove one of them.",
    { argument: "defaultRates" },
  );
}

/** @throws InputError if the source is a table of interest rates. */
export function bondTableOf(
  { source, ratings, schedules, options }: Omit<FitRequest, "budget">,
  report: Report,
): BondTable {
  const { argument } = source;
  if (isRateTable(source, options)) {
    throw new InputError(
      `${argument} is a table of interest rates, not of bonds or CDS quotes. Give it as rates, ` +
        'or to RATE_CURVE. If it does hold CDS spreads, set "spreadUnit=bp".',
      { argument },
    );
  }
  return new BondTable(source, options, report, { ratings, schedules });
}

/** The table's current rows as one day's market, with that day's rates. */
export function bondFitRequest(
  bonds: BondTable,
  request: Pick<FitRequest, "rates" | "defaultRates" | "options" | "budget">,
  report: Report,
): BondFitRequest {
  const { rates, defaultRates, options, budget } = request;
  const { argument } = bonds.table;
  const market = readBondMarket(bonds, options, report);
  const governmentCount = market.governments.length;
  if (rates === undefined && governmentCount === 0) {
    throw noGovernmentBonds(
      argument,
      "Give rates, such as 0.04 or a file of government yields",
      report,
    );
  }
  if (rates !== undefined && governmentCount > 0) {
    report.warn(`rates were used in place of ${counted(governmentCount, "government bond")}.`);
  }
  const { settlement } = market.conventions;
  const { quoteDate } = market;
  const currency = bonds.rows.map((row) => bonds.conventions.currency(row)).find(Boolean);
  const standardCds = standardCdsOfBonds(
    options,
    { day: quoteDate ?? settlement, currency },
    report,
  );
  const givenRates =
    rates === undefined
      ? undefined
      : rateCurveOf(rates, request, report, { quoteDate, settlement, currency });
  const hasPool = bonds.writtenIssuers === undefined && bonds.column("issuer") !== undefined;
  return { argument, market, hasPool, givenRates, standardCds, defaultRates, options, budget };
}
