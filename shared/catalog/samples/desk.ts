import type { Cell } from "../../base/cells";
import { range } from "../../base/collections";
import { type Day, dayOf, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { Spline } from "../../numerics/spline";
import { buildSchedule } from "../../pricing/build-schedule";
import { flowsOf, riskyValue } from "../../pricing/price-equation";
import { sampleDraws } from "./draws";

// A made-up market over two days, with a book and CDS quotes to match. No such issuers, bonds or
// prices exist.

const DAYS = [dayOf(2025, 6, 19), dayOf(2025, 6, 20)];
const RECOVERY = 0.4;
const BONDS_EACH = 6;

const NAMES = `Alder Birch Cedar Dogwood Elm Fir Gorse Hazel Ivy Juniper Larch Maple Nutmeg Oak Pine
  Quince Rowan Spruce Teak Walnut Yew Aspen Beech Cypress Ebony Holly Laurel Myrtle Olive Poplar
  Redwood Sycamore Tamarind Willow Acacia Banyan Chestnut Hawthorn Linden Magnolia`.split(/\s+/);
const INDUSTRIES = ["Foods", "Power", "Rail", "Retail", "Airlines", "Media", "Steel"];

/** Each rating's hazard today, its rise over thirty years, and its longest bond in years. */
const RATINGS = [
  { rating: "A", hazard: 0.008, rise: 0.022, longest: 25 },
  { rating: "BBB", hazard: 0.016, rise: 0.036, longest: 22 },
  { rating: "BB", hazard: 0.032, rise: 0.06, longest: 14 },
  { rating: "AA", hazard: 0.003, rise: 0.014, longest: 25 },
  { rating: "B", hazard: 0.055, rise: 0.07, longest: 10 },
];

/** Cedar Rail trades wide of its rating, and Dogwood Retail's hazard jumps on the second day. */
const [WIDE, MOVER] = [2, 3];

const line = (start: number, rise: number): Spline =>
  Spline.from({ degree: 1, knots: [0, 30], weights: [start, start + rise] });

interface Issuer {
  name: string;
  ticker: string;
  industry: string;
  grade: (typeof RATINGS)[number];
  /** What its rating's hazard is multiplied by, on each day. */
  factors: number[];
}

function issuers(count: number): Issuer[] {
  const { normal } = sampleDraws(20_250_620);
  return range(count).map((index) => {
    const tree = NAMES[index % NAMES.length];
    const copy = index < NAMES.length ? "" : String(Math.floor(index / NAMES.length) + 1);
    const industry = INDUSTRIES[index % INDUSTRIES.length];
    const factor = index === WIDE ? 1.55 : Math.exp(0.13 * normal());
    const move = index === MOVER ? 1.5 : Math.exp(0.005 + 0.015 * normal());
    return {
      name: `${tree} ${industry} ${copy}`.trim(),
      ticker: tree.slice(0, 4).toUpperCase() + copy,
      industry,
      grade: RATINGS[index % RATINGS.length],
      factors: [factor / move, factor],
    };
  });
}

/** @param error In yield. */
function price(coupon: number, maturity: Day, day: number, hazard: Spline, error = 0): number {
  const terms = { coupon, maturity, settlement: DAYS[day] };
  const schedule = buildSchedule({ ...terms, frequency: 2, dayCount: "ACT/ACT" });
  const rates = line(0.037 + 0.0002 * day + error, 0.016);
  const value = riskyValue(flowsOf(schedule), { rates, hazard, recovery: RECOVERY });
  return Number((value - schedule.accrued).toFixed(3));
}

/** Twelve government bonds, and six for each issuer. */
export function deskMarket(issuerCount = NAMES.length): Cell[][] {
  const { uniform, normal } = sampleDraws(19_740_501);
  const government = [1, 2, 3, 4, 5, 7, 9, 12, 15, 19, 23, 28].map((years) => {
    const [coupon, maturity] = [3.5 + (years % 4) / 4, dayOf(2025 + years, 8, 15)];
    const names = [`GOV ${coupon} ${2025 + years}`, "Government", GOVERNMENT, null];
    const prices = DAYS.map((_, day) => price(coupon, maturity, day, Spline.flat(0)));
    return { names, coupon, maturity, prices };
  });
  const corporate = issuers(issuerCount).flatMap(({ name, ticker, industry, grade, factors }) =>
    range(BONDS_EACH).map((index) => {
      const share = ((index + uniform()) / BONDS_EACH) ** 1.5;
      const year = 2026 + index + Math.floor(share * (grade.longest - BONDS_EACH));
      const maturity = dayOf(year, 1 + Math.floor(12 * uniform()), 15);
      const coupon = Math.round(8 * (3.5 + 60 * grade.hazard + 2 * uniform())) / 8;
      const error = (0.0002 + 0.012 * grade.hazard) * normal();
      const prices = factors.map((factor, day) =>
        price(coupon, maturity, day, line(factor * grade.hazard, factor * grade.rise), error),
      );
      const names = [`${ticker} ${coupon} ${year}`, name, grade.rating, industry];
      return { names, coupon, maturity, prices };
    }),
  );
  const rows = DAYS.map(isoDate).flatMap((date, day) =>
    [...government, ...corporate].map(({ names, coupon, maturity, prices }) => [
      ...[date, ...names, coupon],
      ...[isoDate(maturity), prices[day], date],
    ]),
  );
  const header = "quoteDate id issuer rating industry coupon maturity price settlement".split(" ");
  return [header, ...rows];
}

/** The five-year spread that an issuer's bonds imply, roughly, in basis points. */
function fiveYearSpread({ grade, factors }: Issuer): number {
  return 10_000 * (1 - RECOVERY) * factors[1] * (grade.hazard + grade.rise / 12);
}

/** Eighteen of the market's bonds, one of them short, and protection bought on two issuers. */
export function deskBook(): Cell[][] {
  const lastDay = deskMarket().slice(-NAMES.length * BONDS_EACH);
  const bonds = range(18).map((index) => {
    const [, id, issuer, rating, , coupon, maturity, quote] = lastDay[4 * index + (index % 3)];
    const [notional, side] = [1_000_000 * (2 + ((5 * index) % 7)), index === 7 ? "sell" : "buy"];
    return [id, "bond", issuer, rating, coupon, maturity, quote, null, notional, side];
  });
  const hedges = [1, WIDE].map((index) => {
    const issuer = issuers(NAMES.length)[index];
    const { ticker, name, grade } = issuer;
    const terms = [1, "2030-06-20", null, Math.round(fiveYearSpread(issuer))];
    return [`${ticker} CDS 5Y`, "CDS", name, grade.rating, ...terms, 5_000_000, "buy"];
  });
  const header = "id,type,issuer,rating,coupon (%),maturity,price,spread (bp),notional,side";
  return [header.split(","), ...bonds, ...hedges];
}

export const QUOTED_ISSUERS = 8;

/** Par spreads of the first few issuers, a little either side of what their bonds imply. */
export function deskQuotes(): Cell[][] {
  const rows = issuers(QUOTED_ISSUERS).map((issuer, index) => {
    const level = fiveYearSpread(issuer) * (0.94 + 0.1 * Math.sin(2 * index));
    const spreads = [0.82, 0.92, 1, 1.08, 1.18].map((slope) => Math.round(slope * level));
    return [isoDate(DAYS[1]), issuer.name, ...spreads];
  });
  return [["date", "issuer", "1Y (bp)", "3Y (bp)", "5Y (bp)", "7Y (bp)", "10Y (bp)"], ...rows];
}
