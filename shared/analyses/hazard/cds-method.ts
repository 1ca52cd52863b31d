import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import { rounded } from "../../base/wording";
import { changedOptions } from "../../engine/options";
import { statisticsOf } from "../../engine/saved-model";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import type { CreditCurve } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { sum } from "../../numerics/statistics";
import { bootstrapHazard } from "../../pricing/simple-cds-bootstrap";
import { type CdsIssuer, readCdsQuotes } from "../../tables/cds/cds-quotes";
import { chargeForQuotes } from "./cost";
import { FIT_OPTIONS } from "./fit-options";
import type { FitRequest, FitSummary } from "./method";
import { rateCurveOf } from "./rates";

/** Bootstraps each issuer's quotes. One issuer's failure leaves the others their curves. */
export function fitCds(request: FitRequest, report: Report): FitSummary {
  const { source, options } = request;
  const givenRates = requireRates(request);
  const recovery = givenRecovery(request);
  const { issuers, quoteDate } = readCdsQuotes(source, options, report);
  const rates = rateCurveOf(givenRates, request, report, { quoteDate });
  request.onIssuers?.(issuers.length);
  chargeForQuotes(issuers, request.budget);

  const forward = Spline.from(rates.forward);
  const curves: CreditCurve[] = [];
  const failures = new Map<string, InputError>();
  for (const issuer of issuers) {
    checkDeadline();
    const curve = curveOf(issuer, forward, recovery);
    if (curve instanceof InputError) {
      failures.set(issuer.name, curve.at({ argument: source.argument }));
      report.leaveOut("issuer", issuer.name, curve);
    } else curves.push(curve);
  }
  if (curves.length === 0) throw [...failures.values()][0];

  return {
    model: { rates, curves, issuers: [], ratios: [], recoverySlope: 0 },
    statistics: statisticsOf({
      count: sum(curves.map(({ count }) => count)),
      method: "cds",
      curves: curves.length,
    }),
    coefficients: [],
    failures,
  };
}

function requireRates({ rates }: FitRequest): NonNullable<FitRequest["rates"]> {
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
    ...changedOptions(FIT_OPTIONS, options).filter((name) => name !== "recovery"),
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
  rates: Spline,
  given: number | undefined,
): CreditCurve | InputError {
  if (quotes instanceof InputError) return quotes;
  const quoted = quotes.find(({ recovery }) => recovery !== undefined)?.recovery;
  const recovery = given ?? quoted ?? USUAL_RECOVERY;
  const hazard = bootstrapHazard(quotes, rates, recovery);
  if (hazard instanceof Spline) {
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

  const { quote, nearest } = hazard;
  const basisPoints = (spread: number): string => `${rounded(1e4 * spread, 6)} bp`;
  const trouble =
    quote.spread < nearest
      ? `needs a negative hazard: the shorter quotes allow no less than ${basisPoints(nearest)}`
      : `is more than any hazard gives, which is ${basisPoints(nearest)} at this recovery`;
  return new InputError(
    `the spread of ${basisPoints(quote.spread)} at ${rounded(quote.tenor)} years ${trouble}. ` +
      "Check the quotes and their unit.",
    { row: quote.row.number },
    "no-solution",
  );
}
