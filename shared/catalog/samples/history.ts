import type { Cell } from "../../base/cells";
import { range } from "../../base/collections";
import { dayOf, isoDate } from "../../market/dates";

const DAYS = 500;
const DAYS_PER_QUARTER = 63;
const FIRST_MONDAY = dayOf(2023, 1, 2);

/**
 * A made-up firm over two years of weekdays: calm at first, then sliding to default as its shares
 * fall, swing wider, and its debt grows. Debt is given once a quarter.
 */
export function slidingFirm(): Cell[][] {
  const rows = range(DAYS).map((day) => {
    const distress = (day / DAYS) ** 4;
    // The sine of a square wanders like noise, and is the same at every run.
    const swing = (0.018 + 0.12 * distress) * Math.sin(day * day);
    return [
      "Made-up Quince Mills",
      isoDate(FIRST_MONDAY + day + 2 * Math.floor(day / 5)),
      Math.round(4000 * Math.exp(swing - 3 * distress)),
      day % DAYS_PER_QUARTER === 0 ? 6000 + 2 * day : null,
      0.03,
    ];
  });
  return [["firm", "date", "equity", "debt", "rate"], ...rows];
}
