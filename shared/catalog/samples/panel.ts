import type { Cell } from "../../base/cells";
import { range } from "../../base/collections";
import { rounded } from "../../base/wording";
import { neglog } from "../../models/hybrid/neglog";
import { logistic } from "../../numerics/logistic";
import { sampleDraws } from "./draws";

const HEADER = ["firm", "year", "industry", "distanceToDefault", "roa", "leverage"];
const INDUSTRIES = ["Manufacturing", "Property", "Retail"];
const INDUSTRY_EFFECTS = [0, 0.7, 0.3];
const FIRST_YEAR = 2017;
const YEARS = 8;
const ROWS = 999;

/** Made-up firm-years, with defaults drawn from a known logit. No such firms exist. */
export function samplePanel(): Cell[][] {
  const { uniform, normal } = sampleDraws(20_010_911);
  const rows: Cell[][] = [];
  for (let firm = 1; rows.length < ROWS; firm++) {
    const industry = firm % INDUSTRIES.length;
    let health = normal();
    for (let year = FIRST_YEAR; year < FIRST_YEAR + YEARS; year++) {
      health = 0.7 * health + 0.7 * normal();
      const distance = rounded(3 + 1.2 * health + 0.6 * normal(), 3);
      const roa = rounded(0.03 + 0.03 * health + 0.05 * normal(), 2);
      const leverage = rounded(logistic(0.2 - 0.4 * health + 0.7 * normal()), 2);
      const score =
        -3 - 0.7 * distance - 8 * neglog(roa) + 2 * leverage + INDUSTRY_EFFECTS[industry];
      const fails = uniform() < logistic(score);
      rows.push([
        `Made-up firm ${firm}`,
        year,
        INDUSTRIES[industry],
        distance,
        roa,
        leverage,
        Number(fails),
      ]);
      if (fails) break;
    }
  }
  return [[...HEADER, "default"], ...rows.slice(0, ROWS)];
}

/** Twenty made-up firms, from weak to strong. */
export function sampleFirms(): Cell[][] {
  const firms = range(20).map((step) => [
    `Made-up new firm ${step + 1}`,
    FIRST_YEAR + YEARS,
    INDUSTRIES[step % INDUSTRIES.length],
    step / 4,
    (step - 6) / 200,
    (40 - step) / 50,
  ]);
  return [HEADER, ...firms];
}

/** Five years of two made-up firms, one recovering and one declining. */
export function samplePath(): Cell[][] {
  const pathOf = (firm: string, start: number, change: number): Cell[][] =>
    range(5).map((step) => [
      firm,
      FIRST_YEAR + YEARS + step,
      "Retail",
      start + change * step,
      0.02,
      0.6,
    ]);
  return [HEADER, ...pathOf("Made-up recovery", 1, 0.75), ...pathOf("Made-up decline", 4, -0.75)];
}
