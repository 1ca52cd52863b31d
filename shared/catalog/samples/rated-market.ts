import type { Cell } from "../../base/cells";
import { range } from "../../base/collections";
import { dayOf, isoDate } from "../../market/dates";
import { AGENCY_DEFAULT_RATES } from "../../market/default-rates";
import { GOVERNMENT } from "../../market/ratings";
import { logistic } from "../../numerics/logistic";
import { Spline } from "../../numerics/spline";
import { buildSchedule } from "../../pricing/build-schedule";
import { flowsOf, riskyValue } from "../../pricing/price-equation";
import { sampleDraws } from "./draws";

const SETTLEMENT = dayOf(2025, 6, 20);
const BONDS_EACH = 14;
const PRICE_NOISE = 0.04;

const CONSTRAINTS = AGENCY_DEFAULT_RATES.filter(({ rating }) =>
  ["A", "BBB", "BB", "B"].includes(rating),
);

/** From `start` today, in a straight line that rises by `rise` in ten years. */
const line = (start: number, rise: number): Spline =>
  Spline.from({ degree: 1, knots: [0, 20], weights: [start, start + 2 * rise] });

/** Moody's one-year default rates for the ratings of `ratedMarket`. */
export function historicalDefaultRates(): Cell[][] {
  return [
    ["rating", "defaultRate"],
    ...CONSTRAINTS.map(({ rating, defaultRate }) => [rating, defaultRate]),
  ];
}

/**
 * A made-up market in which the paper method's assumption holds: each rating's one-year default
 * probability is the historical one. Recovery falls with the rating and with maturity.
 */
export function ratedMarket(): Cell[][] {
  const { uniform, normal } = sampleDraws(20_040_705);
  const rates = line(0.03, 0.012);
  const sectors = [{ rating: GOVERNMENT, defaultRate: 0 }, ...CONSTRAINTS];
  const rows = sectors.flatMap(({ rating, defaultRate }, rank) => {
    const firstYear = -Math.log1p(-defaultRate);
    const rise = rank === 0 ? 0 : 0.006 * rank;
    const hazard = line(firstYear - rise / 20, rise);
    return range(BONDS_EACH).map((index) => {
      const maturity = dayOf(2026 + Math.floor(0.8 * index), 1 + Math.floor(12 * uniform()), 15);
      const coupon = Math.round(8 * (1.5 + rank / 2 + 5 * uniform())) / 8;
      const terms = { coupon, maturity, settlement: SETTLEMENT };
      const schedule = buildSchedule({ ...terms, frequency: 2, dayCount: "ACT/ACT" });
      const recovery = logistic(0.9 - 0.35 * rank - 0.03 * schedule.years);
      const value = riskyValue(flowsOf(schedule), { rates, hazard, recovery });
      const price = Number((value - schedule.accrued + PRICE_NOISE * normal()).toFixed(2));
      const id = `${rating}-${index + 1}`;
      return [id, rating, coupon, isoDate(maturity), price, isoDate(SETTLEMENT)];
    });
  });
  return [["id", "rating", "coupon", "maturity", "price", "settlement"], ...rows];
}
