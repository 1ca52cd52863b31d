import type { Cell } from "../../base/cells";
import { range } from "../../base/collections";
import { type Day, dayOf, isoDate } from "../../market/dates";
import { GOVERNMENT } from "../../market/ratings";
import { flowsAfterLosses } from "../../models/downgrade/expected-loss";
import { Spline } from "../../numerics/spline";
import { clamp } from "../../numerics/statistics";
import { buildSchedule } from "../../pricing/build-schedule";
import { flowsOf, promisedValue } from "../../pricing/price-equation";

const NAMES = "Alder Birch Cedar Dogwood Elm Fir Gorse Hazel Ivy Juniper Larch Maple".split(" ");
const INDUSTRIES = ["Foods", "Machinery"];
const FIRST_YEAR = 2024;
const RATE = 0.035;
const RECOVERY = 0.4;
const HAZARDS: Record<string, number> = { [GOVERNMENT]: 0, A: 0.008, BBB: 0.016 };

/** The month in which an A issuer is cut to BBB. Its bonds cheapen over the year before. */
const DOWNGRADE_MONTHS: Record<string, number> = { Birch: 8, Elm: 15 };

interface Borrower {
  issuer: string;
  rating: string;
  industry: string | null;
  hazard: number;
}

/**
 * A made-up market of 56 bonds: no such issuers, bonds or prices exist. Quoted on the 15th of each
 * of `days` months from January 2024, with a header. Up to 24 days, no bond matures.
 */
export function downgradeMarket(days: number): Cell[][] {
  const government = {
    issuer: "Made-up government",
    rating: GOVERNMENT,
    industry: null,
    hazard: 0,
  };
  const rows = range(days).flatMap((month) => [
    ...range(8).map((k) => quote(government, `GOV-${k + 1}`, 26 + 13 * k, month)),
    ...NAMES.flatMap((name, i) =>
      range(4).map((k) => {
        const id = `${name.slice(0, 3).toUpperCase()}-${k + 1}`;
        return quote(borrowerOf(name, i, month), id, 27 + 24 * k + ((7 * i) % 19), month);
      }),
    ),
  ]);
  const header = "quoteDate id issuer rating industry coupon maturity price settlement".split(" ");
  return [header, ...rows];
}

function borrowerOf(name: string, index: number, month: number): Borrower {
  const firstRating = index < 8 ? "A" : "BBB";
  const monthsLeft = (DOWNGRADE_MONTHS[name] ?? Infinity) - month;
  const slide = clamp(1 - monthsLeft / 13, 0, 1) * (HAZARDS.BBB - HAZARDS.A);
  const industry = index % INDUSTRIES.length;
  const ownFactor = 1 + 0.15 * industry + 0.08 * Math.sin(3 * index + month / 4);
  return {
    issuer: `Made-up ${name}`,
    rating: monthsLeft > 0 ? firstRating : "BBB",
    industry: INDUSTRIES[industry],
    hazard: (HAZARDS[firstRating] + slide) * ownFactor,
  };
}

function quote(borrower: Borrower, id: string, dueMonth: number, month: number): Cell[] {
  const { issuer, rating, industry, hazard } = borrower;
  const [settlement, maturity] = [month, dueMonth].map(middleOfMonth);
  const coupon = 2 + ((5 * dueMonth) % 17) / 4;
  const schedule = buildSchedule({
    coupon,
    maturity,
    settlement,
    frequency: 2,
    dayCount: "ACT/ACT",
  });
  const flows = flowsAfterLosses(
    flowsOf(schedule),
    (years) => -Math.expm1(-hazard * years),
    RECOVERY,
  );
  // The sine of a large product wanders like noise, and is the same at every run.
  const noise = (hazard > 0 ? 0.02 : 0.004) * schedule.years * Math.sin(maturity * (month + 1.5));
  const price = promisedValue(flows, Spline.flat(RATE)) - schedule.accrued + noise;
  const date = isoDate(settlement);
  return [date, id, issuer, rating, industry, coupon, isoDate(maturity), +price.toFixed(3), date];
}

function middleOfMonth(month: number): Day {
  return dayOf(FIRST_YEAR + Math.floor(month / 12), (month % 12) + 1, 15);
}
