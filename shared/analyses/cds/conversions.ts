import { type Cell, isBlank, isBlankOrZero } from "../../base/cells";
import { InputError, readAt } from "../../base/input-error";
import { remembered } from "../../base/remembered";
import type { Report } from "../../base/report";
import { numbers, optional } from "../../engine/arguments";
import { Broadcast } from "../../engine/broadcast";
import type { ValuesOf } from "../../engine/definition";
import { options } from "../../engine/options";
import type { ResultValue } from "../../engine/reply";
import type { Job } from "../../engine/work-budget";
import { USUAL_RECOVERY } from "../../models/hazard/market-fit";
import { type StandardCds, parSpreadOf, upfrontOf } from "../../pricing/standard-cds";
import type { Block, Nested } from "../../tables/block";
import {
  currencyOption,
  dateReader,
  isTenor,
  maturityOf,
  readCdsTenor,
} from "../../tables/cds/cds-terms";
import {
  MAX_FRACTION_SPREAD,
  couponOf,
  spreadOf,
  upfrontFractionOf,
} from "../../tables/cds/cds-units";
import { type Written, parseNumber } from "../../tables/numbers";
import { ANY_NUMBER, RECOVERY, blankError } from "../../tables/quantities";
import { LARGEST_USUAL_RATE } from "../../tables/units";
import { REQUIRED_RATES_ARGUMENT } from "../hazard/rates";
import { CdsMarkets, quotedHazard } from "./cds-markets";
import { SECONDS_PER_CONVERSION, TRADES_ADVICE, chargeForCurves } from "./cost";
import { CDS_OPTIONS } from "./options";

/** What follows the spread or the upfront. */
export const CONTRACT_ARGUMENTS = {
  coupon: numbers(
    ANY_NUMBER,
    "The fixed coupon, in basis points (100) or as a fraction (0.01). A bare number between 0.2 and 25 is refused as ambiguous.",
  ),
  maturity: numbers(ANY_NUMBER, 'A standard tenor such as "5Y" or 5, or the maturity date.'),
  tradeDate: numbers(ANY_NUMBER, "The trade date. Protection starts on the next day."),
  rates: REQUIRED_RATES_ARGUMENT,
  recovery: optional(numbers(RECOVERY, "The share of notional recovered on default. Default 0.4.")),
  options: options(CDS_OPTIONS, "currency=EUR"),
};

type ContractValues = ValuesOf<typeof CONTRACT_ARGUMENTS>;

interface Contract {
  cds: StandardCds;
  coupon: number;
  recovery: number;
  /** Whether the coupon was a bare number of basis points. */
  isCouponInBp: boolean;
}

export function cdsUpfronts(
  given: ContractValues & { spread: Block },
  report: Report,
  job: Job,
): Nested<ResultValue> {
  return convert(given.spread, given, { report, job }, (written, contract, cells) => {
    const { cds, coupon, recovery, isCouponInBp } = contract;
    const spread = spreadOf(written, given.options);
    if (isCouponInBp && spread === written.value && spread > LARGEST_USUAL_RATE) {
      cells.warn(
        "with a spread read as a fraction (1 is 10,000 bp) beside a coupon in basis points",
      );
    }
    return upfrontOf(cds.legs(quotedHazard(cds, { spread }, recovery)), coupon, recovery);
  });
}

export function cdsSpreads(
  given: ContractValues & { upfront: Block },
  report: Report,
  job: Job,
): Nested<ResultValue> {
  return convert(given.upfront, given, { report, job }, (written, contract, cells) => {
    const { cds, coupon, recovery } = contract;
    const price = { upfront: upfrontFractionOf(written), coupon };
    const spread = parSpreadOf(cds.legs(quotedHazard(cds, price, recovery)), recovery);
    if (spread > MAX_FRACTION_SPREAD) {
      cells.warn(
        `above ${MAX_FRACTION_SPREAD} (20,000 bp), which CDS_UPFRONT reads as basis points unless spreadUnit=fraction`,
      );
    }
    return spread;
  });
}

/** Reads each cell's contract, and converts its quote. */
function convert(
  quotes: Block,
  given: ContractValues,
  { report, job }: { report: Report; job: Job },
  compute: (quote: Written, contract: Contract, cells: Broadcast) => number,
): Nested<ResultValue> {
  const { coupon, maturity, tradeDate, rates, recovery, options: settings } = given;
  const cells = new Broadcast([quotes, coupon, maturity, tradeDate, recovery], report, job);
  job.budget.spend(cells.rows * cells.columns * SECONDS_PER_CONVERSION, TRADES_ADVICE);
  const dayCount = new Set(tradeDate.cells).size;
  chargeForCurves(dayCount, rates, job.budget);

  const currency = currencyOption(settings);
  const markets = new CdsMarkets(rates, settings, { report, budget: job.budget });
  const readDate = dateReader([...maturity.cells, ...tradeDate.cells], settings, report);
  const dayOf = remembered((cell: Cell) =>
    readAt({ argument: "tradeDate" }, () => readDate(cell, "tradeDate")),
  );
  const termOf = remembered((cell: Cell) =>
    isTenor(cell) && !isBlankOrZero(cell)
      ? readCdsTenor(cell, maturity.findMark)
      : { date: readDate(cell, "maturity") },
  );
  // With one trade date, a fault in it or in the rates is the whole call's.
  if (dayCount === 1) markets.on(dayOf(tradeDate.cells[0]), currency);

  const written = (block: Block): Written => {
    const cell = cells.cell(block);
    if (isBlank(cell)) throw blankError(block.argument);
    return parseNumber(cell, block.argument, block.findMark);
  };
  return cells.values(() => {
    let reading = tradeDate;
    try {
      const day = markets.on(dayOf(cells.cell(tradeDate)), currency);
      reading = maturity;
      const end = maturityOf(termOf(cells.cell(maturity)), day.tradeDate, report);
      reading = coupon;
      const writtenCoupon = written(coupon);
      const contract = {
        cds: markets.contract(day, end),
        coupon: couponOf(writtenCoupon, settings),
        recovery: cells.optional(recovery) ?? USUAL_RECOVERY,
        isCouponInBp: writtenCoupon.unit === "none" && writtenCoupon.value > 1,
      };
      reading = quotes;
      return compute(written(quotes), contract, cells);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A row of the rates is not a row of the result, so it stays in the sentence.
      const argument = error.place.argument ?? reading.argument;
      throw new InputError(error.message, { argument }, error.code);
    }
  });
}
