import { checkDeadline } from "../../base/deadline";
import { InputError } from "../../base/input-error";
import type { Report } from "../../base/report";
import type { GivenModel } from "../../engine/model-arguments";
import type { TableRecord } from "../../engine/reply";
import type { RowOf } from "../../engine/results";
import type { Job } from "../../engine/work-budget";
import { isoDate } from "../../market/dates";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import { type CdsValuation, valueCds } from "../../pricing/cds-valuation";
import type { CdsPrice } from "../../pricing/implied-cds-hazard";
import { BASIS_POINT } from "../../pricing/valuation";
import { CDS_TRADE_COLUMNS } from "../../tables/cds/cds-columns";
import type { CdsOptions } from "../../tables/cds/cds-terms";
import { type CdsTrade, CdsTradeReader } from "../../tables/cds/cds-trades";
import { basisPoints } from "../../tables/cds/cds-units";
import { SUBORDINATED_RECOVERY_ADVICE, isSubordinated } from "../../tables/cds/tiers";
import type { Grid } from "../../tables/grid";
import { Table } from "../../tables/table";
import type { GivenRates } from "../hazard/fit-options";
import { type TradingDay, CdsMarkets, quotedHazard } from "./cds-markets";
import { SECONDS_PER_TRADE, TRADES_ADVICE, chargeForCurves } from "./cost";
import { IssuerCurves } from "./issuer-curves";

interface TradeValues {
  trades: Grid;
  rates: GivenRates;
  options: CdsOptions;
  model?: GivenModel;
}

interface Valued {
  valuation: CdsValuation;
  notes: string[];
}

/** A spread and an upfront in one row agree if they are this close, as a share of the spread. */
const QUOTE_AGREEMENT = 0.005;

export function cdsPrices(
  { trades: grid, rates, options, model }: TradeValues,
  report: Report,
  { budget }: Job,
): RowOf<TableRecord>[] {
  const curves = model && new IssuerCurves(model, report);
  const table = new Table(grid, CDS_TRADE_COLUMNS, options, report);
  const reader = new CdsTradeReader(table, options, curves?.day);
  if (!curves && !table.has("upfront") && !table.has("spread")) {
    table.lacks("spread", ", or an upfront column, or give a model");
  }
  table.requireRows();
  budget.spend(table.rows.length * SECONDS_PER_TRADE, TRADES_ADVICE);

  const positions = table.rows.map((row) =>
    table.tryRow(row, () => ({ ...reader.trade(row), notional: reader.protectionBought(row) })),
  );
  const trades = positions.flatMap((trade) => (trade instanceof InputError ? [] : trade));
  const dayCount = new Set(trades.map((trade) => `${trade.tradeDate} ${trade.currency}`)).size;
  chargeForCurves(dayCount, rates, budget);
  const markets = new CdsMarkets(rates, options, { report, budget }, curves?.holidays);
  const dayOf = (trade: CdsTrade): TradingDay =>
    markets.on(trade.tradeDate, trade.currency ?? curves?.currency);
  // With one day and currency, a fault in the rates is the whole call's.
  if (dayCount === 1) dayOf(trades[0]);
  const isMixed = new Set(trades.flatMap(({ currency }) => currency ?? [])).size > 1;
  if (curves && trades.some(({ spread, upfront }) => (spread ?? upfront) !== undefined)) {
    report.warn(
      "The trades were valued on the model's curves, not on their own spreads or upfronts.",
    );
  }

  return table.rows.map((row, index) => {
    checkDeadline();
    const id = reader.id(row);
    const priced = table.tryRow(row, () => {
      const trade = positions[index];
      if (trade instanceof InputError) throw trade;
      const day = dayOf(trade);
      if (isMixed && day.ratesCurrency === undefined) {
        report.warn(
          "The trades are in several currencies, but all were discounted on the same rates. " +
            "Give the rates a currency column.",
          "urgent",
        );
      }
      const { valuation, notes } = curves
        ? valueOnCurve(trade, day, curves)
        : valueOnQuote(trade, day, markets);
      return {
        maturity: isoDate(trade.maturity),
        ...holderColumns(valuation, trade.notional),
        note: notes.filter(Boolean).join(" "),
      };
    });
    return priced instanceof InputError ? { id, note: report.fail(priced) } : { id, ...priced };
  });
}

function valueOnQuote(trade: CdsTrade, day: TradingDay, markets: CdsMarkets): Valued {
  const { coupon, spread, upfront, recovery = USUAL_RECOVERY } = trade;
  const cds = markets.contract(day, trade.maturity);
  const shift = quotedHazard(cds, priceOf(trade), recovery);
  const valuation = valueCds(cds, { coupon, recovery, shift, raisedRates: day.raisedRates() });

  const notes: string[] = [];
  if (upfront !== undefined && spread !== undefined) {
    const isAtOdds = Math.abs(valuation.spread / spread - 1) > QUOTE_AGREEMENT;
    if (isAtOdds) notes.push(`Its upfront was used, and not its spread of ${basisPoints(spread)}.`);
  }
  if (trade.recovery === undefined && isSubordinated(trade.tier)) {
    notes.push(SUBORDINATED_RECOVERY_ADVICE);
  }
  return { valuation, notes };
}

/** The upfront governs, where a row has a spread too: it is the money that changes hands. */
export function priceOf({ spread, upfront, coupon }: CdsTrade): CdsPrice {
  if (upfront !== undefined) return { upfront, coupon };
  if (spread !== undefined) return { spread };
  throw new InputError("it has no spread and no upfront. Give it one of them.");
}

function valueOnCurve(trade: CdsTrade, day: TradingDay, curves: IssuerCurves): Valued {
  const { cds, recovery, notes } = curves.contractOf(trade, day);
  const scenario = { coupon: trade.coupon, recovery, shift: 0, raisedRates: day.raisedRates() };
  return { valuation: valueCds(cds, scenario), notes };
}

/** @param notional Of protection bought; negative if it was sold. */
function holderColumns(valuation: CdsValuation, notional: number): TableRecord {
  const { spread, upfront, accrued, riskyAnnuity, defaultProbability } = valuation;
  const money = (perUnit: number | null): number | null =>
    perUnit === null ? null : notional * perUnit;
  return {
    spreadBp: spread / BASIS_POINT,
    upfront,
    price: 100 * (1 - upfront),
    principal: money(upfront),
    accrued: money(-accrued),
    cash: money(upfront - accrued),
    riskyAnnuity,
    cs01: money(valuation.cs01),
    ir01: money(valuation.ir01),
    recovery01: money(valuation.recovery01),
    jumpToDefault: money(valuation.jumpToDefault),
    defaultProbability,
  };
}
