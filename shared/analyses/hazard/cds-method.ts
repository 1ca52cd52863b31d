import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { changedOptions } from "../../engine/options";
import { statisticsOf } from "../../engine/saved-model";
import { isoDate } from "../../market/dates";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import type { CreditCurve } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { sum } from "../../numerics/statistics";
import { type CdsIssuer, readCdsQuotes } from "../../tables/cds/cds-quotes";
import type { CdsOptions } from "../../tables/cds/cds-terms";
import { type Bootstrap, simpleBootstrap, standardBootstrap } from "./cds-bootstraps";
import { CDS_MODEL_OPTIONS, refuseUnusedHolidays, standardCdsOf } from "./cds-options";
import { chargeForQuotes } from "./cost";
import { type GivenRates, type RateFitOptions, FIT_OPTIONS } from "./fit-options";
import type { FitRequest, FitSummary } from "./method";
import { marketRatesOf } from "./rates";

export interface QuoteRequest extends Pick<FitRequest, "source" | "budget" | "onIssuers"> {
  rates: GivenRates;
  options: RateFitOptions & CdsOptions;
  /** It wins over the table's own. */
  recovery?: number;
  /** For quotes that name none, and have no option to name it. */
  currency?: string;
}

export function fitCds(request: FitRequest, report: Report): FitSummary {
  const rates = requireRates(request);
  return bootstrapQuotes({ ...request, rates, recovery: givenRecovery(request) }, report);
}

/** Bootstraps each issuer's quotes. One issuer's failure leaves the others their curves. */
export function bootstrapQuotes(request: QuoteRequest, report: Report): FitSummary {
  const { source, options, recovery } = request;
  const quoted = readCdsQuotes(source, options, report);
  const { issuers, tradeDate } = quoted;
  const currency = options.currency?.toUpperCase() ?? quoted.currency ?? request.currency;
  const quoteDate = tradeDate ?? quoted.quoteDate;
  const market = marketRatesOf(request.rates, request, report, { quoteDate, currency });
  const rates = market.curve;
  request.onIssuers?.(issuers.length);
  chargeForQuotes(issuers, request.budget);

  if (tradeDate === undefined) refuseUnusedHolidays(options);
  const standardCds =
    tradeDate === undefined
      ? undefined
      : standardCdsOf(options, { tradeDate, currency: currency ?? market.currency }, report);
  const forward = Spline.from(rates.forward);
  const bootstrap = standardCds
    ? standardBootstrap(forward, standardCds)
    : simpleBootstrap(forward);

  const curves: CreditCurve[] = [];
  const failures = new Map<string, InputError>();
  for (const issuer of issuers) {
    checkDeadline();
    const curve = curveOf(issuer, bootstrap, recovery);
    if (curve instanceof InputError) {
      failures.set(issuer.name, curve.at({ argument: source.argument }));
      report.leaveOut("issuer", issuer.name, curve);
    } else curves.push(curve);
  }
  if (curves.length === 0) throw [...failures.values()][0];

  return {
    model: { rates, curves, issuers: [], ratios: [], recoverySlope: 0, standardCds },
    statistics: statisticsOf({
      count: sum(curves.map(({ count }) => count)),
      method: "cds",
      curves: curves.length,
      ...(standardCds && { cdsModel: "isda", tradeDate: isoDate(standardCds.tradeDate) }),
    }),
    coefficients: [],
    failures,
  };
}

function requireRates({ rates }: FitRequest): GivenRates {
  if (rates !== undefined) return rates;
  throw new InputError("CDS quotes need rates. Give one rate, such as 0.04, or a table of them.", {
    argument: "rates",
  });
}

/** Refuses what only a fit of bonds could use. */
function givenRecovery({ options, defaultRates, ratings }: FitRequest): number | undefined {
  const { recovery } = options;
  const tables = [...(defaultRates ? ["defaultRates"] : []), ...(ratings ? ["ratings"] : [])];
  const unusable = [
    ...changedOptions(FIT_OPTIONS, options).filter(
      (name) => name !== "recovery" && !(name in CDS_MODEL_OPTIONS),
    ),
    ...tables,
  ];
  if (unusable.length === 0 && recovery !== "implied") return recovery;
  throw new InputError(
    `${unusable[0] ?? "recovery=implied"} is for a fit of bonds, and these are CDS quotes. Remove it.`,
    { argument: tables.includes(unusable[0]) ? unusable[0] : "options" },
  );
}

/** @param given The recovery option, which wins over the table's own. */
function curveOf(
  { name, quotes }: CdsIssuer,
  bootstrap: Bootstrap,
  given: number | undefined,
): CreditCurve | InputError {
  if (quotes instanceof InputError) return quotes;
  const quoted = quotes.find(({ recovery }) => recovery !== undefined)?.recovery;
  const recovery = given ?? quoted ?? USUAL_RECOVERY;
  const hazard = bootstrap(quotes, recovery);
  if (hazard instanceof InputError) return hazard;
  return {
    name,
    kind: "issuer",
    coversNotches: false,
    count: quotes.length,
    lastMaturity: hazard.basis.end,
    hazard: hazard.toData(),
    recovery,
    ratioCentre: [],
    covariance: null,
  };
}
