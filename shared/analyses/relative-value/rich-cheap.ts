import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { TableRecord } from "../../engine/reply";
import { type RowOf, NOT_APPLICABLE } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { Credit } from "../../models/hazard/credit";
import { bondPricer } from "../../models/hazard/credit-readings";
import type { LeftOutError } from "../../models/hazard/left-out-errors";
import type { HazardModel } from "../../models/hazard/model";
import { Spline } from "../../numerics/spline";
import { type Assumptions, assumptionsOf, hullWhiteOf } from "../../pricing/assumptions";
import { projected } from "../../pricing/build-schedule";
import { optionAdjustedSpread } from "../../pricing/spreads";
import { BASIS_POINT } from "../../pricing/valuation";
import { yieldToWorst } from "../../pricing/yields";
import { detailReader } from "../bonds/bond-details";
import type { MarketBond } from "../bonds/bond-market";
import { SHORT_YEARS } from "../bonds/tenors";
import { chargeForBonds } from "../curves/cost";
import { bondFitRequest, bondTableOf } from "../hazard/fit";
import { fitOptionsWith } from "../hazard/fit-options";
import { estimateMarket } from "../hazard/market-method";
import type { MarketValues } from "./market-values";
import { Peers } from "./peers";

export function richAndCheap(
  { bonds: source, ...given }: MarketValues,
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const options = fitOptionsWith(given.options);
  const table = bondTableOf({ ...given, source, options }, report);
  const request = bondFitRequest(table, { rates: given.rates, options, budget }, report);
  chargeForBonds(table, budget);
  const { fit } = estimateMarket(request, report);

  const compare = comparer(fit.model, assumptionsOf(options));
  const { corporates } = request.market;
  const peers = new Peers(corporates, fit);
  const detailsOf = detailReader(table, ["issuer", "rating", "coupon", "maturity"]);

  const rows = corporates.map((bond): RowOf<TableRecord> => {
    checkDeadline();
    const { id, row, rating, schedule } = bond;
    const { error, note } = peers.ofIssuer(bond);
    const values = table.table.tryRow(row, () => compare(bond, error));
    const notes = [
      values instanceof InputError && report.fail(values),
      note,
      peers.isAloneInRating(bond) && "No other issuer has its rating.",
      schedule.years < SHORT_YEARS &&
        "It matures within three months, which magnifies any price error.",
    ];
    const details = detailsOf(bond);
    return {
      id,
      ...details,
      rating: details.rating || (rating ?? NOT_APPLICABLE),
      price: bond.price,
      ...(!(values instanceof InputError) && values),
      note: notes.filter(Boolean).join(" "),
    };
  });
  return rows.sort(
    (a, b) =>
      descending(a.cheapToIssuerBp, b.cheapToIssuerBp) ||
      descending(a.cheapToRatingBp, b.cheapToRatingBp),
  );
}

/** Each gap is in yield to worst, as BOND_PRICE's cheapnessBp is. */
function comparer(
  model: HazardModel,
  assumptions: Assumptions,
): (bond: MarketBond, leftOut?: LeftOutError) => TableRecord {
  const rates = Spline.from(model.rates.forward);
  const curves = new Map(
    model.curves.flatMap((curve) => (curve.kind === "rating" ? [[curve.name, curve]] : [])),
  );
  return ({ schedule, dirtyPrice, rating, ratios }, leftOut) => {
    const payments = projected(schedule, rates);
    const marketYield = yieldToWorst(payments, dirtyPrice).yield;
    const cheapTo = (modelValue: number): number =>
      (marketYield - yieldToWorst(payments, modelValue).yield) / BASIS_POINT;
    const curve = curves.get(rating ?? "");
    const pricer =
      curve && bondPricer(schedule, new Credit(model, curve, undefined, ratios), assumptions);
    const { spread } = optionAdjustedSpread(schedule, rates, dirtyPrice, hullWhiteOf(assumptions));
    return {
      oasBp: spread / BASIS_POINT,
      cheapToIssuerBp: leftOut ? cheapTo(dirtyPrice + leftOut.price) : NOT_APPLICABLE,
      cheapToRatingBp: pricer ? cheapTo(pricer.valueOn(rates)) : NOT_APPLICABLE,
      score: leftOut?.score ?? NOT_APPLICABLE,
    };
  };
}

/** Largest first, and what is no number last. */
function descending(a: unknown, b: unknown): number {
  const size = (value: unknown): number => (typeof value === "number" ? value : -Number.MAX_VALUE);
  return Math.sign(size(b) - size(a));
}
