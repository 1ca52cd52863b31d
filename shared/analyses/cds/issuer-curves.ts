import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import { type GivenModel, parametersOf, warnOfFitWarnings } from "../../engine/model-arguments";
import { cdsDates } from "../../market/cds-dates";
import { type Day, isoDate, yearsBetween } from "../../market/dates";
import type { Credit } from "../../models/hazard/credit";
import { quoteDayOf } from "../../models/hazard/model";
import type { CdsMarket } from "../../pricing/implied-cds-hazard";
import { StandardCds } from "../../pricing/standard-cds";
import { MAX_DAYS_STALE } from "../../tables/bonds/quote-dates";
import type { CdsTrade } from "../../tables/cds/cds-trades";
import { isSenior } from "../../tables/cds/tiers";
import { extrapolationNote } from "../bonds/tenors";
import { Credits } from "../hazard/credits";
import { HAZARD_MODEL } from "../hazard/saved-hazard";

/** A hazard model, as the source of each trade's default curve. */
export class IssuerCurves {
  /** The day of the model's quotes, if it has one. */
  readonly day?: Day;
  readonly currency?: string;
  readonly holidays?: readonly Day[];
  private readonly credits: Credits;
  private readonly creditNamed: (name: string) => Credit;

  constructor(
    given: GivenModel,
    private readonly report: Report,
  ) {
    const model = parametersOf(given, HAZARD_MODEL);
    warnOfFitWarnings(given, report);
    const { standardCds, conventions } = model;
    this.day = quoteDayOf(model);
    this.currency = standardCds?.currency;
    this.holidays = standardCds?.holidays;
    this.credits = new Credits(model);
    this.creditNamed = remembered((name) => this.credits.creditOfCds(name));
    if (!standardCds && !conventions) {
      report.warn(
        "The model was fitted under cdsModel=simple, so standard contracts will not quite reprice " +
          "its quotes. Give HAZARD_FIT a tradeDate.",
      );
    }
  }

  /** A trade's contract on its issuer's curve. The trade's own recovery wins over the curve's. */
  contractOf(
    trade: CdsTrade,
    { tradeDate, holidays, rates }: CdsMarket,
  ): { cds: StandardCds; recovery: number; notes: string[] } {
    if (this.day !== undefined && Math.abs(tradeDate - this.day) > MAX_DAYS_STALE) {
      const warning = `The model is of ${isoDate(this.day)}, but some trades are over a week from it.`;
      this.report.warn(warning, "urgent");
    }
    const { credit, note } = this.creditOf(trade);
    const years = yearsBetween(tradeDate, trade.maturity);
    return {
      cds: new StandardCds(cdsDates(tradeDate, trade.maturity, holidays), rates, credit.hazard),
      recovery: trade.recovery ?? credit.recovery(years),
      notes: [note ?? "", extrapolationNote(years, credit.curve.lastMaturity)],
    };
  }

  private creditOf({ issuer, tier, currency }: CdsTrade): { credit: Credit; note?: string } {
    if (issuer === undefined) return { credit: this.credits.creditOfCds(undefined) };
    const name = curveNameOf(this.credits, issuer, { tier, currency });
    if (name !== undefined) return { credit: this.creditNamed(name) };
    return {
      credit: this.creditNamed(curveNameOf(this.credits, issuer, { currency }) ?? issuer),
      note: `The model has no ${tier} curve for it, so its issuer's curve was used.`,
    };
  }
}

/** A curve of CDS quotes has its tier and currency after the issuer's name, where they tell it apart. */
export function curveNameOf(
  credits: Credits,
  issuer: string,
  { tier, currency }: { tier?: string; currency?: string },
): string | undefined {
  const name = tier === undefined || isSenior(tier) ? issuer : `${issuer} ${tier}`;
  const names = currency === undefined ? [name] : [`${name} ${currency}`, name];
  return names.find((own) => credits.knows(own));
}
