import { checkDeadline } from "../../base/deadline";
import { type InputError, asInputError } from "../../base/input-error";
import { once } from "../../base/once";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import type { WorkBudget } from "../../engine/work-budget";
import { cdsDates, cdsHolidays } from "../../market/cds-dates";
import type { Day } from "../../market/dates";
import type { Curve } from "../../numerics/curve";
import { Spline } from "../../numerics/spline";
import { type CdsMarket, type CdsPrice, impliedHazard } from "../../pricing/implied-cds-hazard";
import { StandardCds } from "../../pricing/standard-cds";
import { type CdsOptions, holidaysOption } from "../../tables/cds/cds-terms";
import type { GivenRates } from "../hazard/fit-options";
import { marketRatesOf } from "../hazard/rates";
import { unreachablePrice, upfrontAboveLoss } from "../hazard/unreachable-cds";

/** The rates and business days of one trade date and currency. */
export interface TradingDay extends CdsMarket {
  /** With every quoted rate one basis point higher. */
  raisedRates: () => Curve;
  /** The currency that the rates themselves name, if they do. */
  ratesCurrency?: string;
}

/** Standard maturities are few. This bounds the memory of a call whose maturities all differ. */
const MAX_CONTRACTS_KEPT = 2000;

/** The markets of one call. Rows that share a day share its curve, and its failure too. */
export class CdsMarkets {
  private readonly days: (key: [Day, string | undefined]) => TradingDay | InputError;
  private readonly contracts = new Map<TradingDay, Map<Day, StandardCds>>();
  private contractsKept = 0;

  /** @param usualHolidays Those to use if the option names none. */
  constructor(
    rates: GivenRates,
    options: CdsOptions,
    { report, budget }: { report: Report; budget: WorkBudget },
    usualHolidays?: readonly Day[],
  ) {
    const holidays = holidaysOption(options, report) ?? usualHolidays;
    const context = { options, budget };
    const dayOf = (tradeDate: Day, currency: string | undefined): TradingDay => {
      checkDeadline();
      const market = marketRatesOf(rates, context, report, { quoteDate: tradeDate, currency });
      return {
        tradeDate,
        holidays: cdsHolidays({ currency: currency ?? market.currency, holidays }),
        rates: Spline.from(market.curve.forward),
        raisedRates: once(() => Spline.from(market.raised().forward)),
        ratesCurrency: market.currency,
      };
    };
    this.days = remembered(
      ([tradeDate, currency]) => {
        try {
          return dayOf(tradeDate, currency);
        } catch (error) {
          return asInputError(error);
        }
      },
      ([tradeDate, currency]) => (currency === undefined ? tradeDate : `${tradeDate} ${currency}`),
    );
  }

  /** @throws InputError if the rates give no curve for that day and currency. */
  on(tradeDate: Day, currency?: string): TradingDay {
    const day = this.days([tradeDate, currency]);
    if (day instanceof Error) throw day;
    return day;
  }

  /** A contract with no hazard curve, on which a shift is a flat hazard. */
  contract(day: TradingDay, maturity: Day): StandardCds {
    const known = this.contracts.get(day)?.get(maturity);
    if (known) return known;
    if (++this.contractsKept > MAX_CONTRACTS_KEPT) {
      this.contracts.clear();
      this.contractsKept = 1;
    }
    const cds = new StandardCds(cdsDates(day.tradeDate, maturity, day.holidays), day.rates);
    this.contracts.set(
      day,
      (this.contracts.get(day) ?? new Map<Day, StandardCds>()).set(maturity, cds),
    );
    return cds;
  }
}

/** `impliedHazard`, with a reason for the user where there is none. */
export function quotedHazard(cds: StandardCds, price: CdsPrice, recovery: number): number {
  const excess = upfrontAboveLoss(price, recovery);
  if (excess) throw excess;
  const hazard = impliedHazard(cds, price, recovery);
  if (typeof hazard !== "number") throw unreachablePrice(price, hazard);
  return hazard;
}
