import { remembered } from "../../base/remembered";
import { cdsDates, cdsHolidays } from "../../market/cds-dates";
import { type Day, isoDate } from "../../market/dates";
import { recoveryBySeniority } from "../../market/seniority";
import { CdsPosition } from "../../pricing/cds-position";
import { StandardCds } from "../../pricing/standard-cds";
import { ratingColumnsOf, ratingIn } from "../../tables/bonds/rating-columns";
import { MAX_DAYS_STALE } from "../../tables/bonds/quote-dates";
import { BOOK_COLUMNS } from "../../tables/books/book-table";
import { CDS_TRADE_COLUMNS } from "../../tables/cds/cds-columns";
import { holidaysOption, maturityOf } from "../../tables/cds/cds-terms";
import { type CdsTrade, CdsTradeReader } from "../../tables/cds/cds-trades";
import { isSubordinated } from "../../tables/cds/tiers";
import type { Grid } from "../../tables/grid";
import { Table } from "../../tables/table";
import { quotedHazard } from "../cds/cds-markets";
import { curveNameOf } from "../cds/issuer-curves";
import { priceOf } from "../cds/trade-prices";
import {
  type BookContext,
  type HoldingNames,
  type ListedHolding,
  type Valued,
  nameReader,
} from "./holding";

export function cdsHoldings(grid: Grid, context: BookContext): ListedHolding[] {
  const { day, options, report } = context;
  const trades = new Table(grid, CDS_TRADE_COLUMNS, options, report);
  const reader = new CdsTradeReader(trades, options, day);
  const labels = new Table(grid, BOOK_COLUMNS, options, report);
  const ratings = ratingColumnsOf(labels);
  const [issuers, currencies] = [trades.column("issuer"), trades.column("currency")];
  const [industries, prices] = [labels.column("industry"), labels.column("price")];
  const valueOf = cdsValuer(context);

  return trades.rows.map((row) => {
    const readable = nameReader(trades, row);
    return {
      row,
      id: reader.id(row),
      issuer: readable(() => issuers?.label(row)),
      rating: readable(() => ratingIn(ratings, row)),
      industry: readable(() => industries?.text(row)),
      currency: readable(() => currencies?.text(row)?.toUpperCase()),
      value(names) {
        const trade = reader.trade(row);
        if (!isQuoted(trade) && prices?.isFilled(row)) {
          prices.refuse(
            "a CDS is quoted by a spread or an upfront column, not by a price. Move it there.",
          );
        }
        return valueOf(trade, { ...names, rating: ratingIn(ratings, row) ?? names.rating });
      },
    };
  });
}

function isQuoted({ spread, upfront }: CdsTrade): boolean {
  return (spread ?? upfront) !== undefined;
}

/** A trade's own date only says when its tenor ends. It is valued on the model's day. */
function cdsValuer(context: BookContext): (trade: CdsTrade, names: HoldingNames) => Valued {
  const { book, model, rates, credits, options, assumptions, report } = context;
  const holidays = holidaysOption(options, report) ?? model.standardCds?.holidays;
  const contractOf = remembered(
    ({ day, maturity, currency }: { day: Day; maturity: Day; currency?: string }) =>
      new StandardCds(cdsDates(day, maturity, cdsHolidays({ currency, holidays })), rates),
    ({ day, maturity, currency }) => `${day} ${maturity} ${currency}`,
  );

  return (trade, { row, id, rating }) => {
    const notional = book.notional(row, true);
    const day = context.day ?? trade.tradeDate;
    const maturity = maturityOf({ date: trade.maturity }, day, report);
    const currency = trade.currency ?? model.standardCds?.currency;
    const contract = contractOf({ day, maturity, currency });
    if (isQuoted(trade) && Math.abs(day - trade.tradeDate) > MAX_DAYS_STALE) {
      const trouble = `with an earlier or later trade date, whose quote was taken as that of ${isoDate(day)}`;
      report.warnOf("CDS row", trouble, id);
    }

    const { issuer: name, tier, coupon } = trade;
    const [ownCurve, seniorCurve] = [{ tier, currency }, { currency }].map(
      (terms) => name && curveNameOf(credits.named, name, terms),
    );
    const issuer = ownCurve ?? seniorCurve ?? name;
    // As in CDS_PRICE, a trade may name a rating in place of an issuer.
    const isRating =
      issuer && credits.named.findRating(issuer) && !credits.named.knows(`issuer:${issuer}`);
    const credit = credits.find(
      { rating: rating ?? (isRating ? issuer : undefined), issuer },
      contract.years,
      isQuoted(trade),
    );
    const seniority = isSubordinated(tier) ? "subordinated" : undefined;
    const recoveryAt = (senior: number): number =>
      recoveryBySeniority(seniority, senior, assumptions);
    // A curve that was built from subordinated quotes has their recovery already.
    const recovery =
      trade.recovery ?? (ownCurve ? credit.terms.recovery : recoveryAt(credit.terms.recovery));

    const position = new CdsPosition({
      contract,
      coupon,
      recovery,
      recoveryAt,
      quotedHazard: isQuoted(trade) ? quotedHazard(contract, priceOf(trade), recovery) : undefined,
      credit: credit.terms,
    });
    const notes = [credit.note];
    return { notional, position, credit, coupon: 100 * coupon, maturity: isoDate(maturity), notes };
  };
}
